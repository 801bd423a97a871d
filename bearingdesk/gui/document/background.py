"""Runs long work off the GUI thread. A late result never replaces a newer one."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from bearingdesk.core.basics.errors import InputError


def _done(work: Callable[[], Any]) -> Future[Any]:
    future: Future[Any] = Future()
    try:
        future.set_result(work())
    except Exception as error:
        future.set_exception(error)
    return future


class Latest(QObject):
    """One job at a time. Starting another drops the one that waits and the result of the one that runs."""

    busy_changed = Signal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1)
        self._job: tuple[Future[Any], Callable[[Any], None], Callable[[InputError], None]] | None = None
        # Polled: a signal sent from the worker would crash if this object were being destroyed just then.
        self._poll = QTimer(self, interval=2, timerType=Qt.TimerType.PreciseTimer)
        self._poll.timeout.connect(self.deliver)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def run(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], None],
        refused: Callable[[InputError], None],
        patience_s: float = 0.0,
        quick: bool = False,
    ) -> None:
        """`work` must not touch a widget. If it ends within `patience_s`, the answer comes before this returns.

        What is known to be `quick` is done at once: handing it to a thread would take half as long again.
        """
        self.cancel()
        future = _done(work) if quick else self._pool.submit(work)
        self._job = future, done, refused
        try:
            future.exception(patience_s)
        except TimeoutError:
            self.busy_changed.emit(True)
            self._poll.start()
        else:
            self.deliver()

    def cancel(self) -> None:
        job, self._job = self._job, None
        self._poll.stop()
        if job:
            job[0].cancel()
            self.busy_changed.emit(False)

    def deliver(self) -> None:
        """If the job is done."""
        if self._job is None or not self._job[0].done():
            return
        future, done, refused = self._job
        self._job = None
        self._poll.stop()
        self.busy_changed.emit(False)
        try:
            result = future.result()
        except InputError as error:
            refused(error)
        except Exception:
            # The old result must not stay on show as if it were the new one.
            refused(InputError("BearingDesk met an unexpected error in this calculation."))
            raise
        else:
            done(result)
