"""The first rows of a table, under a choice of meaning and unit for each column."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QTableWidget, QTableWidgetItem, QWidget

from bearingdesk.gui import theme
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.importing.loads.columns import Column
from bearingdesk.importing.loads.headings import IGNORE, MEANINGS
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.tables import cell_text
from bearingdesk.tables.grid import column_letters

_CHOICES = ("Meaning", "Unit")
_WIDEST_PX = 260
_MOST_CELLS = 3000
_MEANING_HELP = (
    "What the column holds. A time makes the table a measured run; a share makes each row a load case. An x and a y "
    "part are summed as vectors."
)


class Preview(QTableWidget):
    # The place of a column, and what it is now said to be, as "Fr [kN]".
    answered = Signal(int, str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.meanings: list[QComboBox] = []
        self.units: list[QComboBox] = []
        self.setAccessibleName("First rows of the table")
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)

    def forget(self) -> None:
        self.setRowCount(0)
        self.setColumnCount(0)
        self.meanings, self.units = [], []

    def show_layout(self, layout: Layout) -> None:
        columns, rows = layout.columns, layout.header.body[: max(_MOST_CELLS // len(layout.columns), 5)]
        # The boxes stay where they can, so that the keyboard does not lose its place.
        if len(columns) != len(self.meanings):
            self._make_boxes(len(columns))
        self.setRowCount(len(_CHOICES) + len(rows))
        self.setVerticalHeaderLabels([*_CHOICES, *(str(row.number) for row in rows)])
        for column in columns:
            self._show_choices(column)
            title = QTableWidgetItem(f"{column_letters(column.place)}: {column.heading}".removesuffix(": "))
            title.setToolTip(tooltip(column.question.text if column.question else column.heading))
            if column.question:
                title.setIcon(theme.status_icon("warn"))
            self.setHorizontalHeaderItem(column.place, title)
            heading = min(self.horizontalHeader().sectionSizeHint(column.place), _WIDEST_PX)
            self.setColumnWidth(column.place, max(self.meanings[column.place].sizeHint().width(), heading))
            numeric = column.meaning not in (IGNORE, "name")
            side = Qt.AlignmentFlag.AlignRight if numeric else Qt.AlignmentFlag.AlignLeft
            for line, row in enumerate(rows, len(_CHOICES)):
                item = QTableWidgetItem(cell_text(row.cell(column.place))[:100])
                item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
                if column.meaning == IGNORE and not column.question:
                    item.setForeground(QColor(theme.colours().muted))
                self.setItem(line, column.place, item)

    def ask_about(self, place: int) -> None:
        unit_is_open = self.meanings[place].currentIndex() >= 0 and self.units[place].currentIndex() < 0
        self.scrollTo(self.model().index(0, place))
        (self.units if unit_is_open else self.meanings)[place].setFocus()

    def _make_boxes(self, count: int) -> None:
        self.forget()
        self.setColumnCount(count)
        self.setRowCount(len(_CHOICES))
        before: QWidget = self
        for place in range(count):
            meaning, unit = QComboBox(placeholderText="Choose…"), QComboBox(placeholderText="Choose…")
            meaning.addItem("Ignore", IGNORE)
            for key, known in MEANINGS.items():
                meaning.addItem(known.label, key)
            meaning.setMaxVisibleItems(meaning.count())
            meaning.setToolTip(tooltip(_MEANING_HELP))
            unit.setToolTip(tooltip("The unit of the figures in the file. A cell with a unit of its own keeps it."))
            meaning.activated.connect(lambda _, place=place: self._answer(place, with_unit=False))
            unit.activated.connect(lambda _, place=place: self._answer(place, with_unit=True))
            for line, box in enumerate((meaning, unit)):
                box.setAccessibleName(f"{_CHOICES[line]} of column {column_letters(place)}")
                self.setCellWidget(line, place, box)
                self.setRowHeight(line, box.sizeHint().height() + 2)
                self.setTabOrder(before, box)
                before = box
            self.meanings.append(meaning)
            self.units.append(unit)

    def _show_choices(self, column: Column) -> None:
        meaning, unit, question = self.meanings[column.place], self.units[column.place], column.question
        settled = question is None or question.about_unit
        meaning.setCurrentIndex(meaning.findData(column.meaning) if settled else -1)
        numeric = settled and column.meaning not in (IGNORE, "name")
        unit.clear()
        unit.setEnabled(numeric)
        unit.setPlaceholderText("Choose…" if numeric else " ")
        if numeric:
            for name in dict.fromkeys((*MEANINGS[column.meaning].units, column.read_in)):
                unit.addItem(name or "parts", name)
            unit.setCurrentIndex(-1 if question else unit.findData(column.read_in))

    def _answer(self, place: int, with_unit: bool) -> None:
        unit = self.units[place].currentData() if with_unit else ""
        self.answered.emit(place, self.meanings[place].currentData() + f" [{unit}]" * bool(unit))
