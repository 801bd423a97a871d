"""What to report, with which appendices, and on which paper."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import quoted
from bearingdesk.core.basics.units import Units
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.settings import settings
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.project.document import Project
from bearingdesk.report import APPENDICES, PAPERS

_SETTING = "report/paper"
_APPENDIX_SETTING = "report/appendices"
_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


class Order(NamedTuple):
    """All that a report is made from. It is immutable, so another thread may work on it."""

    project: Project
    catalog: Catalog
    units: Units
    paper: str
    appendices: tuple[str, ...] = ()


class Choices(QWidget):
    changed = Signal()

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        count = len(document.project.calculations)
        self.scope, self.paper = QComboBox(), QComboBox()
        if count > 1:
            self.scope.addItem(f"All {count} calculations", False)
        self.scope.addItem(f"This calculation, {quoted(document.calculation.name, 30)}", True)
        self.scope.setEnabled(count > 1)
        for key, title in PAPERS.items():
            self.paper.addItem(title, key)
        usual = "letter" if QLocale.system().territory() in _LETTER_COUNTRIES else "a4"
        self.paper.setCurrentIndex(max(self.paper.findData(settings().value(_SETTING, usual)), 0))
        self.paper.currentIndexChanged.connect(self._remember_paper)

        column, row, ticks = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        column.addLayout(ticks)
        for text, box, tip in (
            ("&Report on", self.scope, "A report on several calculations begins with a summary."),
            ("P&aper", self.paper, "A4 is 210 × 297 mm, Letter 8.5 × 11 in."),
        ):
            label = QLabel(text)
            label.setBuddy(box)
            box.setAccessibleName(text.replace("&", ""))
            box.setToolTip(tip)
            box.currentIndexChanged.connect(self.changed)
            row.addWidget(label)
            row.addWidget(box)
        row.addStretch()

        self.appendices: dict[str, QCheckBox] = {}
        ticked = str(settings().value(_APPENDIX_SETTING, "")).split()
        ticks.addWidget(QLabel("Appendices"))
        for name, (title, holds) in APPENDICES.items():
            tick = self.appendices[name] = QCheckBox(title)
            tick.setToolTip(holds)
            tick.setChecked(name in ticked)
            tick.toggled.connect(self._remember_appendices)
            ticks.addWidget(tick)
        ticks.addStretch()

    def order(self) -> Order:
        document = self._document
        project = document.project
        if self.scope.currentData():
            project = replace(project, calculations=(document.calculation,))
        return Order(project, document.user_catalog, document.units, self.paper.currentData(), self._ticked())

    def _ticked(self) -> tuple[str, ...]:
        return tuple(name for name, tick in self.appendices.items() if tick.isChecked())

    def _remember_appendices(self) -> None:
        settings().setValue(_APPENDIX_SETTING, " ".join(self._ticked()))
        self.changed.emit()

    def _remember_paper(self) -> None:
        settings().setValue(_SETTING, self.paper.currentData())


def ask(document: Document, parent: QWidget | None, title: str, action: str) -> Order | None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    choices = Choices(document)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, dialog)
    buttons.addButton(action, QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    column = QVBoxLayout(dialog)
    column.setSpacing(16)
    column.addWidget(choices)
    column.addWidget(plain_label("Without appendices, the report has two pages for each bearing.", muted=True))
    column.addWidget(buttons)
    order = choices.order() if dialog.exec() else None
    dialog.deleteLater()
    return order
