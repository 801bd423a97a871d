"""Runs long work off the GUI thread. A late result never replaces a newer one."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from bearingdesk.core.errors import InputError


class Latest(QObject):
    """One job at a time. Starting another drops the one that waits and the result of the one that runs."""

    busy_changed = Signal(bool)
    _finished = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1)
        self._job: tuple[Future[Any], Callable[[Any], None], Callable[[InputError], None]] | None = None
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def run(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], None],
        refused: Callable[[InputError], None],
        patience_s: float = 0.0,
    ) -> None:
        """`work` must not touch a widget. If it ends within `patience_s`, the answer comes before this returns."""
        self.cancel()
        future = self._pool.submit(work)
        self._job = future, done, refused
        try:
            future.exception(patience_s)
        except TimeoutError:
            self.busy_changed.emit(True)
            future.add_done_callback(self._announce)
        else:
            self._deliver(future)

    def cancel(self) -> None:
        job, self._job = self._job, None
        if job:
            job[0].cancel()
            self.busy_changed.emit(False)

    def _announce(self, future: Future[Any]) -> None:
        try:
            self._finished.emit(future)
        except RuntimeError:  # the window was closed meanwhile
            return

    def _deliver(self, future: Future[Any]) -> None:
        if self._job is None or self._job[0] is not future:
            return
        _, done, refused = self._job
        self._job = None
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
