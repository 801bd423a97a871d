"""The calculations of the project, each with its verdict."""

from dataclasses import replace
from itertools import count, islice

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QVBoxLayout

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import LONGEST_TEXT
from bearingdesk.core.working.blocks import Status
from bearingdesk.gui import theme
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.project.document import Calculation
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.jobs import blank_calculation

Verdict = tuple[Status | None, str]
_PENDING: Verdict = None, "is being calculated"
# Rated together between two updates of the list.
_BATCH = 10
_MOST_ROWS_SHOWN = 4


def _verdict(calculation: Calculation, catalog: Catalog) -> Verdict:
    try:
        judgement = evaluate(calculation, catalog).judgement
    except InputError as error:
        return None, f"cannot be calculated. {error}"
    return judgement.mark, judgement.words


class ProjectList(Pane):
    """`buttons` is the row of its heading."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        # By id, since hashing a calculation reads all of it. Holding the calculation keeps its id from being reused.
        self._verdicts: dict[int, tuple[Calculation, Verdict]] = {}
        self._rows: list[tuple[str, Verdict]] = []
        self._catalog, self._rater = document.catalog, Latest(self)
        self.list = QListWidget(self)
        self.list.setAccessibleName("Calculations")
        self.list.setIconSize(QSize(16, 16))
        self.list.setEditTriggers(QListWidget.EditTrigger.DoubleClicked)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.list.currentRowChanged.connect(self._select)
        self.list.itemChanged.connect(self._take_name)
        self.buttons = QHBoxLayout()
        self.buttons.setSpacing(0)
        self.buttons.addWidget(plain_label("Calculations", bold=True), 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self.buttons)
        layout.addWidget(self.list)

    def add(self) -> None:
        self._insert("Add calculation", blank_calculation(self._free_name("Calculation")))

    def duplicate(self) -> None:
        original = self.document.calculation
        name = self._free_name(f"{original.name[: LONGEST_TEXT - 20]} copy")
        self._insert("Duplicate calculation", replace(original, name=name))

    def rename(self) -> None:
        self.list.setFocus()
        self.list.editItem(self.list.currentItem())

    def remove(self) -> None:
        calculations, index = list(self.document.project.calculations), self.document.index
        del calculations[index]
        self._edit(
            "Remove calculation",
            calculations or [blank_calculation("Calculation")],
            max(min(index, len(calculations) - 1), 0),
        )

    def shift(self, by: int) -> None:
        calculations, index = list(self.document.project.calculations), self.document.index
        if 0 <= index + by < len(calculations):
            calculations.insert(index + by, calculations.pop(index))
            self._edit("Move calculation", calculations, index + by)

    def refresh(self) -> None:
        document, calculations = self.document, self.document.project.calculations
        if document.catalog is not self._catalog:
            self._catalog, self._verdicts = document.catalog, {}
            self._rater.cancel()
        known = self._verdicts = {id(c): self._verdicts[id(c)] for c in calculations if id(c) in self._verdicts}
        if outcome := document.outcome:
            known[id(document.calculation)] = document.calculation, (outcome.judgement.mark, outcome.judgement.words)
        elif document.error:
            known[id(document.calculation)] = document.calculation, (None, f"cannot be calculated. {document.error}")
        self._show_rows([(c.name, known[id(c)][1] if id(c) in known else _PENDING) for c in calculations])
        waiting = list(
            islice((c for c in calculations if id(c) not in known and c is not document.calculation), _BATCH)
        )
        if waiting and not self._rater.busy:
            catalog = self._catalog
            self._rater.run(
                lambda: {id(c): (c, _verdict(c, catalog)) for c in waiting}, self._take_verdicts, lambda _: None
            )

    def _take_verdicts(self, verdicts: dict[int, tuple[Calculation, Verdict]]) -> None:
        self._verdicts |= verdicts
        self.outdate()

    def _show_rows(self, rows: list[tuple[str, Verdict]]) -> None:
        height = self.fontMetrics().height() + 8
        self.list.setFixedHeight(height * min(len(rows), _MOST_ROWS_SHOWN) + 2 * self.list.frameWidth())
        self.list.blockSignals(True)
        while self.list.count() > len(rows):
            self.list.takeItem(self.list.count() - 1)
        for index, row in enumerate(rows):
            if index == self.list.count():
                item = QListWidgetItem(self.list)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setSizeHint(QSize(0, height))
            if self._rows[index : index + 1] != [row]:
                (name, (status, words)), item = row, self.list.item(index)
                item.setText(name)
                item.setIcon(theme.status_icon(status))
                item.setToolTip(tooltip(f"{name}: {words}"))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, words)
        self._rows = rows
        self.list.setCurrentRow(self.document.index)
        self.list.blockSignals(False)

    def _select(self, row: int) -> None:
        if row >= 0 and row != self.document.index:
            self.document.show(self.document.project, row)

    def _take_name(self, item: QListWidgetItem) -> None:
        project, row = self.document.project, self.list.row(item)
        calculation = project.calculations[row]
        name = item.text().strip()[:LONGEST_TEXT] or calculation.name
        self._rows[row] = item.text(), _PENDING
        self.document.edit("Rename calculation", project.with_calculation(row, replace(calculation, name=name)))
        self.outdate()

    def _free_name(self, stem: str) -> str:
        taken = {calculation.name for calculation in self.document.project.calculations}
        return next(name for n in count(1) if (name := stem + f" {n}" * (n > 1)) not in taken)

    def _insert(self, text: str, calculation: Calculation) -> None:
        calculations, index = list(self.document.project.calculations), self.document.index + 1
        calculations.insert(index, calculation)
        self._edit(text, calculations, index)
        self.rename()

    def _edit(self, text: str, calculations: list[Calculation], index: int) -> None:
        self.document.edit(text, replace(self.document.project, calculations=tuple(calculations)), index)
