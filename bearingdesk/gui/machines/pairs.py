"""Offers THK's matching pairs of flat rollers for a slide, each with its verdict."""

from functools import partial

from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.project.document import Calculation
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.machines import flat_roller_pairs


class PairsButton(QToolButton):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent, autoRaise=True)
        self.setText("Matching pairs ")
        self._document = document
        self.setAccessibleName("Matching pairs")
        self.setToolTip("Choose an FTW and an FT together, with rollers that hold the table level.")
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setMenu(QMenu(self))
        self.menu().aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        document, menu = self._document, self.menu()
        menu.clear()
        for calculation in flat_roller_pairs(document.calculation, document.catalog):
            pair = " and ".join(position.designation for position in calculation.positions[:2])
            action = menu.addAction(pair)
            action.triggered.connect(partial(self._choose, pair, calculation))
            try:
                outcome = evaluate(calculation, document.catalog)
            except InputError:
                continue  # the pane says why; the pair can be chosen all the same
            safeties = [safety for rating in outcome.ratings if (safety := rating.results["static_safety"]) is not None]
            figures = f", static safety {document.units.text(min(safeties), '', 3)}" if safeties else ""
            action.setText(f"{pair}: {outcome.judgement.words}{figures}")
            action.setIcon(theme.status_icon(outcome.verdict))

    def _choose(self, pair: str, calculation: Calculation) -> None:
        self._document.edit_calculation(f"Choose {pair}", positions=calculation.positions)
