"""Buttons under the verdict, each a change that has been found to mend it."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QWidget

from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.widgets.labels import tooltip

if TYPE_CHECKING:
    from bearingdesk.selection.remedies import Remedy

# They are looked for once the editing pauses.
_PAUSE_MS = 250
_IN_A_ROW = 2


class RemedyBar(QWidget):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._search = document, Latest(self)
        self.buttons: list[QPushButton] = []
        self._offered_for: tuple[object, ...] = ()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._look)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnStretch(_IN_A_ROW, 1)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.hide()
        document.changed.connect(self._withdraw)
        document.rated.connect(self._pause.start)
        self._pause.start()

    def _withdraw(self) -> None:
        """They keep their place, so that the results do not jump at each edit. Another bearing's do not."""
        if self._offered_for != self._bearing():
            self._offer([])
        self._search.cancel()
        self._pause.stop()
        self.setEnabled(False)

    def _bearing(self) -> tuple[object, ...]:
        return self._document.index, self._document.position_index, self._document.position.designation

    def _look(self) -> None:
        outcome, rating = self._document.outcome, self._document.rating
        if outcome and rating and rating.verdict != "pass" and rating.loaded and self.window().isVisible():
            from bearingdesk.selection.remedies import remedies

            self._search.run(partial(remedies, outcome, self._document.position_index), self._offer, self._none)
        else:
            self._none()

    def _none(self, *_: object) -> None:
        self._offer([])

    def _offer(self, remedies: "list[Remedy]") -> None:
        self._offered_for = self._bearing()
        for button in self.buttons:
            button.hide()
            button.deleteLater()
        self.buttons = [QPushButton(remedy.text.replace("&", "&&"), self) for remedy in remedies]
        for index, (button, remedy) in enumerate(zip(self.buttons, remedies, strict=True)):
            button.setToolTip(tooltip(f"Rated with this change, the bearing {remedy.words}."))
            button.clicked.connect(partial(self._take, remedy))
            self._grid.addWidget(button, *divmod(index, _IN_A_ROW))
        self.setEnabled(True)
        self.setVisible(bool(remedies))

    def _take(self, remedy: "Remedy") -> None:
        document = self._document
        document.edit(remedy.text, document.project.with_calculation(document.index, remedy.calculation))
