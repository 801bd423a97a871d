"""The load cases that a machine gives, as a table that cannot be edited."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.working.blocks import Table
from bearingdesk.gui.widgets import exports
from bearingdesk.gui.widgets.labels import tooltip

Index = QModelIndex | QPersistentModelIndex
_NO_LOADS = Table("", (), ())
_PADDING, _LEAST_NAME_WIDTH = 10, 70


class _Model(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.headings: list[str] = []
        self.texts: list[list[str]] = []

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.texts)

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return self.headings[section] if role == 0 and orientation == Qt.Orientation.Horizontal else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.texts[index.row()][index.column()]
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(self.texts[index.row()][0])
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column():
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None


class LoadsView(QTableView):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, wordWrap=False, showGrid=False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self._model, self._table, self._units = _Model(self), _NO_LOADS, SI
        self.setModel(self._model)
        self.setAccessibleName("Resulting loads")
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        copy = self.addAction("Copy table")
        copy.setShortcut(QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        copy.triggered.connect(lambda: exports.copy_table(self._table, self._units))
        self.addAction("Export…").triggered.connect(lambda: exports.save_table(self, self._table, self._units))

    def show_loads(self, table: Table | None, units: Units) -> None:
        self._table, self._units = table or _NO_LOADS, units
        model, position = self._model, self.verticalScrollBar().value()
        model.beginResetModel()
        model.headings = [column.heading(units).replace(" [", "\n[") for column in self._table.columns]
        # A digit less than in the working leaves room for the names.
        model.texts = self._table._replace(columns=tuple(c._replace(digits=3) for c in self._table.columns)).texts(
            units
        )
        model.endResetModel()
        self._fit_columns()
        self.verticalScrollBar().setValue(position)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """The figures get what they need, and the names the rest."""
        model, width_of, rest = self._model, self.fontMetrics().horizontalAdvance, self.viewport().width()
        for column, heading in list(enumerate(model.headings))[1:]:
            longest = max((row[column] for row in model.texts), key=len, default="")
            width = max(map(width_of, (longest, *heading.split("\n")))) + _PADDING
            self.setColumnWidth(column, width)
            rest -= self.columnWidth(column)
        self.setColumnWidth(0, max(rest, _LEAST_NAME_WIDTH))
