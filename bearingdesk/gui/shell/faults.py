"""An unexpected error is logged and told, and the project stays open."""

import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QWidget

from bearingdesk import paths
from bearingdesk.core.basics.errors import InputError
from bearingdesk.gui import dialogs
from bearingdesk.version import VERSION

_LARGEST_LOG = 1_000_000
# An error in painting comes back as soon as its dialog closes.
_QUIET_S = 30


def _logged(details: str) -> Path | None:
    log = paths.user_folder() / "errors.log"
    with suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        if log.exists() and log.stat().st_size > _LARGEST_LOG:
            log.replace(log.with_suffix(".old.log"))
        versions = f"BearingDesk {VERSION}, Python {sys.version.split()[0]}, Qt {qVersion()}, {sys.platform}"
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} {versions}\n{details}\n")
        return log
    return None


class FaultHandler(QObject):
    """Set `sys.excepthook` to its `hook`."""

    _raised = Signal(str, str)

    def __init__(self, window: QWidget, keep_work: Callable[[], None]) -> None:
        super().__init__(window)
        self._window, self._keep_work = window, keep_work
        self._telling, self._told = False, ("", 0.0)
        # Queued, since the error may come from a paint event, where no dialog can open.
        self._raised.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def hook(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        import traceback

        details = "".join(traceback.format_exception(kind, error, trace))
        if isinstance(error, InputError):
            self._raised.emit(str(error), "")
        elif details != self._told[0] or time.monotonic() > self._told[1] + _QUIET_S:
            self._told = details, time.monotonic()
            log = _logged(details)
            self._raised.emit(
                "BearingDesk met an unexpected error. Your project is still open, but what the window shows may be "
                "out of date: save your work, and start BearingDesk again.\n\n"
                + (f"The details are in {log}." if log else "The log could not be written."),
                details,
            )

    def _tell(self, message: str, details: str) -> None:
        if not self._telling:
            self._telling = True
            try:
                self._keep_work()
            finally:
                dialogs.show_error(self._window, message, details)
                self._telling, self._told = False, (self._told[0], time.monotonic())
