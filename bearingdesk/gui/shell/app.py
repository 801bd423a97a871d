"""Starts the window."""

import builtins
import gc
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from bearingdesk import paths
from bearingdesk.gui.shell.system_libraries import missing_libraries_message

if TYPE_CHECKING:
    from bearingdesk.gui.shell.window import MainWindow

FIRST_EXAMPLE = paths.EXAMPLES / "turntable.bdesk"
# The ranking's process starts once the window is up.
_SECOND_PROCESS_MS = 500


def _empty_window() -> "MainWindow":
    from bearingdesk.catalog import Catalog
    from bearingdesk.catalog.own import read_own
    from bearingdesk.gui import dialogs, letterhead, theme
    from bearingdesk.gui.document.edits import Document
    from bearingdesk.gui.settings import settings
    from bearingdesk.gui.shell.window import MainWindow
    from bearingdesk.project.document import Project
    from bearingdesk.project.jobs import blank_calculation

    theme.apply_theme(str(settings().value("theme", "system")))
    own, problems = read_own()
    project = Project(letterhead.new_title_block(), (blank_calculation("Calculation"),))
    window = MainWindow(Document(project, user_catalog=Catalog(own) if own else None))
    if problems:
        dialogs.show_error(window, "\n\n".join(problems[:10]))
    return window


def open_window(path: Path | None) -> "MainWindow":
    """The window, not yet shown, on the project at `path` or else on the first example. Needs a QApplication."""
    window = _empty_window()
    window.file.open(path or FIRST_EXAMPLE)
    return window


def run(path: Path | None) -> int:
    if message := missing_libraries_message():
        print(message, file=sys.stderr)
        return 2
    # Nearly all that start-up makes lives to the end. Collecting among it costs time now, and a pause at later edits.
    gc.disable()
    from PySide6.QtCore import QTimer
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication

    # PySide reads the source of every module that is imported after it, for a naming feature that we do not use.
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
    from bearingdesk.gui.shell.collector import collect_from_event_loop
    from bearingdesk.gui.shell.faults import FaultHandler
    from bearingdesk.gui.widgets.tabs import errors_told

    application = QApplication.instance() or QApplication(sys.argv[:1])
    QApplication.setApplicationName("BearingDesk")
    QApplication.setDesktopFileName("bearingdesk")
    QApplication.setWindowIcon(QIcon(str(paths.RESOURCES / "icons" / "bearingdesk.png")))
    window = _empty_window()
    sys.excepthook = FaultHandler(window, window.file.keep_copy).hook
    # Ctrl+C in the terminal ends the program, instead of being told as an error. The recovery copy stays.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    with errors_told():
        window.file.open(path or FIRST_EXAMPLE)
    window.show()
    QTimer.singleShot(0, window, window.file.offer_recovery)
    QTimer.singleShot(_SECOND_PROCESS_MS, window, window.browser.shortlist.ranker.use_second_process)
    gc.freeze()
    collect_from_event_loop(window)
    return application.exec()
