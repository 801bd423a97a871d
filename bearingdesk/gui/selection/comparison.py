"""The compared bearings side by side, and the sizing of the chosen one."""

from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.working.blocks import Note, Section
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.shortlist import set_compared
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.sections_view import SectionsView
from bearingdesk.project.document import MOST_COMPARED
from bearingdesk.project.evaluate import Outcome
from bearingdesk.selection.comparison import comparison_sections, sizing_sections

_PATIENCE_S = 0.15
_HOW = Section("Comparison", (Note(f"Tick up to {MOST_COMPARED} bearings in the catalogue to see them side by side."),))


def _sections(outcome: Outcome, position: int) -> list[Section]:
    return [*(comparison_sections(outcome, position) or [_HOW]), *sizing_sections(outcome, position)]


class ComparisonPane(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document, self._latest = document, Latest(self)
        self.add, self.remove = QPushButton("Add the chosen", self), QPushButton("Remove", self)
        self.add.setToolTip(tooltip("Keeps the chosen bearing in the comparison when you choose another."))
        self.remove.setToolTip(tooltip("Takes one bearing, or all, out of the comparison."))
        self.remove.setMenu(QMenu(self.remove))
        self.in_report = QCheckBox("In the report", self)
        self.in_report.setToolTip(tooltip("Prints the comparison with this calculation."))
        self.view, self.waiting = SectionsView(self), plain_label("Rating…", muted=True)
        self.view.setAccessibleName("Comparison and sizing")
        top = QHBoxLayout()
        top.setContentsMargins(6, 6, 6, 0)
        for widget in (self.add, self.remove, self.in_report, self.waiting):
            top.addWidget(widget)
        top.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self.view)
        self.add.clicked.connect(lambda: set_compared(document, document.position.designation, True))
        self.remove.menu().aboutToShow.connect(self._offer_removal)
        self.in_report.clicked.connect(
            lambda checked: document.edit_calculation("Comparison in the report", report_comparison=checked)
        )
        document.changed.connect(self._show_inputs)
        document.rated.connect(self._rate)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_inputs()
        self._rate()

    def _show_inputs(self) -> None:
        self._latest.cancel()
        position = self._document.position
        self.add.setEnabled(position.designation not in position.compared and len(position.compared) < MOST_COMPARED)
        self.remove.setEnabled(bool(position.compared))
        self.in_report.setChecked(self._document.calculation.report_comparison)
        self.waiting.setVisible(True)

    def _rate(self) -> None:
        document = self._document
        if not self.isVisible():
            return
        if document.error:
            self._refuse(document.error)
        elif document.outcome:
            work = partial(_sections, document.outcome, document.position_index)
            self._latest.run(work, self._show, self._refuse, _PATIENCE_S)

    def _show(self, sections: list[Section]) -> None:
        self.waiting.setVisible(False)
        self.view.show_sections(sections, self._document.units)

    def _refuse(self, error: InputError) -> None:
        self._show([Section("Comparison", (Note(str(error), "unavailable"),))])

    def _offer_removal(self) -> None:
        menu, document = self.remove.menu(), self._document
        menu.clear()
        for designation in document.position.compared:
            menu.addAction(designation.replace("&", "&&"), partial(set_compared, document, designation, False))
        menu.addSeparator()
        menu.addAction("All", lambda: document.edit_position("Clear the comparison", compared=()))
