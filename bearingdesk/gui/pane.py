"""The base of the window's own panes."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.widgets.tabs import errors_told


class Pane(QWidget):
    """Refreshed once for each edit, when its rating is there or is found to take long. Does nothing while hidden."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self._stale = True
        document.rated.connect(self.outdate)
        document.rater.busy_changed.connect(self._outdate_if)

    def refresh(self) -> None:
        raise NotImplementedError

    def outdate(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._stale = False
            with errors_told():
                self.refresh()

    def _outdate_if(self, busy: bool) -> None:
        if busy:
            self.outdate()
