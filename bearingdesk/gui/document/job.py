"""Runs a long job, such as a report, in a thread of its own behind a progress window."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.gui import dialogs
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.progress import Progress

Result = TypeVar("Result")


class _CancelledError(Exception):
    pass


class _ProgressWindow(QDialog):
    def __init__(
        self,
        parent: QWidget | None,
        title: str,
        future: Future[Any],
        state: Callable[[], tuple[str, int, int]],
        cancellable: bool,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(340)
        self._cancellable = cancellable
        self._state = state  # polled, so that the thread holds no widget
        self._future, self._label, self._bar = future, plain_label("Starting…"), QProgressBar()
        self._bar.setAccessibleName("Progress")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (self._label, self._bar, buttons):
            column.addWidget(widget)
        buttons.setVisible(cancellable)
        timer = QTimer(self)
        timer.timeout.connect(self._follow)
        self.finished.connect(timer.stop)
        timer.start(30)

    def reject(self) -> None:
        if self._cancellable:
            super().reject()

    def _follow(self) -> None:
        text, done, total = self._state()
        self._label.setText(f"{text}…")
        self._bar.setMaximum(total)
        self._bar.setValue(done)
        if self._future.done():
            self.accept()


def run(
    parent: QWidget | None, title: str, work: Callable[[Progress], Result], cancellable: bool = True
) -> Result | None:
    """What `work` returns; None if it was cancelled, or refused with a message that the user has then seen.

    A cancel returns at once. The thread ends at its next word of progress, and its result is dropped.
    """
    future: Future[Result] = Future()
    cancelled = threading.Event()
    state = [("Starting", 0, 0)]

    def progress(text: str, done: int, total: int) -> None:
        if cancelled.is_set():
            raise _CancelledError
        state[0] = text, done, total

    def attempt() -> None:
        try:
            future.set_result(work(progress))
        except BaseException as error:  # a panic in typst is no Exception, and must not leave the window waiting
            future.set_exception(error)

    window = _ProgressWindow(parent, title, future, lambda: state[0], cancellable)
    threading.Thread(target=attempt, daemon=True).start()
    finished = window.exec()
    window.deleteLater()
    if not finished:
        cancelled.set()
        return None
    try:
        return future.result()
    except InputError as error:
        dialogs.show_error(parent, str(error))
        return None
