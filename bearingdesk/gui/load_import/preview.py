"""The first rows of a table, under a choice of meaning and unit for each column."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from bearingdesk.gui import theme
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.importing.reading.columns import IGNORE, Column
from bearingdesk.importing.reading.header import Header
from bearingdesk.tables import Row, cell_text
from bearingdesk.tables.grid import column_letters

_NARROWEST_PX, _WIDEST_PX = 84, 240
_MOST_CELLS = 3000
_ROWS_ABOVE = 4


class Choice(NamedTuple):
    """What a column can be taken for."""

    label: str
    units: Sequence[str] = ()  # the first is taken where none is given
    numeric: bool = True


class Preview(QTableWidget):
    # The place of a column, and what it is now said to be, as "Fr [kN]", or to be multiplied by.
    answered = Signal(int, str)
    scaled = Signal(int, str)

    def __init__(self, help: str, with_factors: bool) -> None:
        super().__init__()
        self.meanings: list[QComboBox] = []
        self.units: list[QComboBox] = []
        self.factors: list[QLineEdit] = []
        self._help, self._titles = help, ("Meaning", "Unit", "Factor")[: 2 + with_factors]
        self._choices: Mapping[str, Choice] = {}
        self.setAccessibleName("First rows of the table")
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)

    def forget(self) -> None:
        self.setRowCount(0)
        self.setColumnCount(0)
        self.meanings, self.units, self.factors = [], [], []

    def show_rows(self, rows: Sequence[Row]) -> None:
        """A table whose headings are not found, so that the user can name their row."""
        self.forget()
        self.setColumnCount(width := min(max((len(row.cells) for row in rows), default=0), 30))
        self.setHorizontalHeaderLabels(list(map(column_letters, range(width))))
        self._number_rows((), rows := rows[:100])
        for place in range(width):
            self._fill(place, 0, rows, numeric=False, read_from=0)

    def show_columns(self, header: Header, columns: Sequence[Column], choices: Mapping[str, Choice]) -> None:
        above = sorted({row.number: row for row in (*header.titles, *header.rows) if row.cells}.items())
        rows = [*(row for _, row in above[-_ROWS_ABOVE:]), *header.body[: max(_MOST_CELLS // len(columns), 5)]]
        # The boxes stay where they can, so that the keyboard does not lose its place.
        if len(columns) != len(self.meanings) or choices != self._choices:
            self._choices = choices
            self._make_boxes(len(columns))
        self._number_rows(self._titles, rows)
        for column in columns:
            self._show_choices(column)
            title = QTableWidgetItem(f"{column_letters(column.place)}: {column.heading}".removesuffix(": "))
            title.setToolTip(tooltip(column.question.text if column.question else column.heading))
            if column.question:
                title.setIcon(theme.status_icon("warn"))
            self.setHorizontalHeaderItem(column.place, title)
            chosen = self.fontMetrics().horizontalAdvance(self.meanings[column.place].currentText()) + 36
            needed = max(self.horizontalHeader().sectionSizeHint(column.place), chosen, _NARROWEST_PX)
            self.setColumnWidth(column.place, min(needed, _WIDEST_PX))
            is_read = column.meaning != IGNORE or column.question
            numeric = column.meaning in choices and choices[column.meaning].numeric
            self._fill(column.place, len(self._titles), rows, numeric, header.body[0].number if is_read else None)

    def ask_about(self, place: int, about: str) -> None:
        """`about` is "meaning", "unit" or "scale". The question may have come up only as the rows were read."""
        box = self.factors[place] if about == "scale" else (self.units if about == "unit" else self.meanings)[place]
        if isinstance(box, QComboBox):
            box.setCurrentIndex(-1)
        self.scrollTo(self.model().index(0, place))
        box.setFocus()

    def _number_rows(self, titles: Sequence[str], rows: Sequence[Row]) -> None:
        self.setRowCount(len(titles) + len(rows))
        self.setVerticalHeaderLabels([*titles, *(str(row.number) for row in rows)])

    def _fill(self, place: int, top: int, rows: Sequence[Row], numeric: bool, read_from: int | None) -> None:
        side = Qt.AlignmentFlag.AlignRight if numeric else Qt.AlignmentFlag.AlignLeft
        for line, row in enumerate(rows, top):
            item = QTableWidgetItem(cell_text(row.cell(place))[:100])
            item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
            if len(item.text()) > 10:
                item.setToolTip(tooltip(item.text()))
            if read_from is None or row.number < read_from:
                item.setForeground(QColor(theme.colours().muted))
            self.setItem(line, place, item)

    def _make_boxes(self, count: int) -> None:
        self.forget()
        self.setColumnCount(count)
        self.setRowCount(len(self._titles))
        before: QWidget = self
        for place in range(count):
            meaning, unit = QComboBox(placeholderText="Choose…"), QComboBox(placeholderText="Choose…")
            meaning.addItem("Ignore", IGNORE)
            for key, choice in self._choices.items():
                meaning.addItem(choice.label, key)
            meaning.setMaxVisibleItems(24)
            meaning.view().setMinimumWidth(_WIDEST_PX)
            meaning.setToolTip(tooltip(self._help))
            unit.setToolTip(tooltip("The unit of the figures in the file. A cell with a unit of its own keeps it."))
            meaning.activated.connect(lambda _, place=place: self._answer(place, with_unit=False))
            unit.activated.connect(lambda _, place=place: self._answer(place, with_unit=True))
            boxes: list[QWidget] = [meaning, unit, *([self._factor_field(place)] if "Factor" in self._titles else [])]
            for line, box in enumerate(boxes):
                box.setAccessibleName(f"{self._titles[line]} of column {column_letters(place)}")
                self.setCellWidget(line, place, box)
                self.setRowHeight(line, meaning.sizeHint().height() + 2)
                self.setTabOrder(before, box)
                before = box
            self.meanings.append(meaning)
            self.units.append(unit)

    def _factor_field(self, place: int) -> QLineEdit:
        field = QLineEdit(alignment=Qt.AlignmentFlag.AlignRight)
        field.setToolTip(
            tooltip("The figures are multiplied by this, such as 0.001 or 1/4096, to be in the unit above.")
        )
        field.textEdited.connect(lambda text: self.scaled.emit(place, text))
        self.factors.append(field)
        return field

    def _show_choices(self, column: Column) -> None:
        meaning, unit = self.meanings[column.place], self.units[column.place]
        about = column.question.about if column.question else ""
        meaning.setCurrentIndex(-1 if about == "meaning" else meaning.findData(column.meaning))
        choice = self._choices.get(column.meaning) if about != "meaning" else None
        units = choice.units if choice else ()
        unit.clear()
        unit.setEnabled(bool(units))
        unit.setPlaceholderText("Choose…" if units else " ")
        if units:
            for name in dict.fromkeys((*units, column.unit or units[0])):
                unit.addItem(name or "parts", name)
            unit.setCurrentIndex(-1 if about == "unit" else unit.findData(column.unit or units[0]))
        for field in self.factors[column.place : column.place + 1]:
            field.setEnabled(bool(units))
            field.setPlaceholderText("?" if about == "scale" else f"{column.scale:g}" * bool(units))

    def _answer(self, place: int, with_unit: bool) -> None:
        unit = self.units[place].currentData() if with_unit else ""
        self.answered.emit(place, (self.meanings[place].currentData() or IGNORE) + f" [{unit}]" * bool(unit))
