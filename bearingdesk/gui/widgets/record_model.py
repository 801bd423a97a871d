"""A tuple of records as a table model."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import SI, Units, with_unit
from bearingdesk.core.inputs.declaration import Inputs, Spec, parsed, specs
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.fields import options
from bearingdesk.gui.widgets.labels import in_two_lines, tooltip
from bearingdesk.gui.widgets.record_clipboard import as_text_cell, with_plain_numbers

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_FLAGS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False, "": False}


class RecordModel(QAbstractTableModel):
    """Never changes its records: it asks for new ones with `edited`."""

    edited = Signal(object, str)
    complained = Signal()

    def __init__(self, kind: type[Inputs], parent: QObject) -> None:
        super().__init__(parent)
        self.narrow = False  # the headings take one more line
        self.kind, self.units = kind, SI
        self.records: tuple[Any, ...] = ()
        self.names: tuple[str, ...] = ()
        self.refused: tuple[int, str, str, str] | None = None  # row, field, what was typed, why
        self.marked: tuple[int | None, str, str] | None = None  # row (None: all), field, why

    def spec(self, column: int) -> Spec:
        return specs(self.kind)[self.names[column]]

    def show(self, records: tuple[Inputs, ...], units: Units, names: tuple[str, ...]) -> None:
        if (records, units, names) == (self.records, self.units, self.names):
            return
        self.refused, old, new = None, len(self.records), len(records)
        if names != self.names:
            self.beginResetModel()
            self.records, self.units, self.names = records, units, names
            self.endResetModel()
            return
        same_units = units == self.units
        pairs = enumerate(zip(self.records, records, strict=False))
        changed = [row for row, (before, after) in pairs if before is not after or not same_units]
        # No reset, so that the current cell and the scroll position stay.
        if new > old:
            self.beginInsertRows(QModelIndex(), old, new - 1)
        elif new < old:
            self.beginRemoveRows(QModelIndex(), new, old - 1)
        self.records = records
        if new != old:
            self.endInsertRows() if new > old else self.endRemoveRows()
        if not same_units:
            self.units = units
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(names) - 1)
        if changed:
            self.dataChanged.emit(self.index(changed[0], 0), self.index(changed[-1], len(names) - 1))

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.records)

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.names)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def heading(self, column: int, between: str = " ") -> str:
        spec = self.spec(column)
        return f"{spec.label}{between}[{self.units.label(spec.unit)}]" if spec.unit else spec.label

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return section + 1 if role == 0 else None
        if role == 0:
            return self.heading_lines(section, self.narrow)
        return tooltip(self.spec(section).help) if role == Role.ToolTipRole else None

    def heading_lines(self, column: int, narrow: bool) -> str:
        label, line, unit = self.heading(column, "\n").partition("\n")
        return (in_two_lines(label) if narrow else label) + line + unit

    def set_narrow(self, narrow: bool) -> None:
        if narrow != self.narrow:
            self.narrow = narrow
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)

    def text(self, row: int, column: int) -> str:
        spec, value = self.spec(column), getattr(self.records[row], self.names[column])
        if spec.kind == "number":
            return self.units.editable(value, spec.unit)
        if spec.kind == "flag":
            return "yes" if value else "no"
        return str(options(spec).get(value, value) if spec.kind == "choice" else value)

    def data(self, index: Index, role: int = 0) -> Any:
        if role not in _ANSWERED:
            return None
        row, column = index.row(), index.column()
        if role == Role.TextAlignmentRole:
            return _RIGHT if self.spec(column).kind == "number" else None
        refused = self.refused if self.refused and self.refused[:2] == (row, self.names[column]) else None
        if role in (Role.DisplayRole, Role.EditRole):
            return refused[2] if refused else self.text(row, column)
        marked = self.marked if self.marked and self.marked[0] in (row, None) else None
        why = refused[3] if refused else marked[2] if marked and marked[1] == self.names[column] else ""
        if role == Role.ToolTipRole:
            return tooltip(why or self.spec(column).help)
        return theme.status_icon("fail") if why else None

    def value(self, column: int, typed: str) -> Any:
        """What was typed or pasted into a column. An emptied cell takes the default of a new record."""
        spec, word = self.spec(column), typed.strip().casefold()
        if spec.kind == "text":
            return parsed(spec, typed[1:] if typed == as_text_cell(typed[1:]) else typed)
        if spec.kind == "number":
            # Shares are relative, so a spreadsheet's 10 % is 10.
            typed = typed.removesuffix("%") if self.names[column] == "share" else typed
            is_zero = not word and not spec.optional and getattr(self.kind, self.names[column]) == 0
            return 0.0 if is_zero else parsed(spec, typed, self.units)
        known: dict[str, Any] = _FLAGS
        if spec.kind == "choice":
            known = {text.casefold(): key for key, label in options(spec).items() for text in (key, label)}
        if word not in known:
            offered = ", ".join(options(spec).values()) or "yes, no"
            raise InputError(f"{spec.label} must be one of {offered}, not {quoted(typed)}.")
        return known[word]

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row, column, name = index.row(), index.column(), self.names[index.column()]
        self.refused = None
        # The shown figure is rounded, so taking it back unchanged would alter the value.
        if value != (shown := self.text(row, column)):
            try:
                changed = replace(self.records[row], **{name: self.value(column, value)})
            except InputError as error:
                kept = with_unit(shown, self.units.label(self.spec(column).unit)) if shown else "no value"
                self.refused = row, name, value, f"Row {row + 1}: {error} Still calculated with {kept}."
            else:
                records = (*self.records[:row], changed, *self.records[row + 1 :])
                self.edited.emit(records, f"Edit {self.spec(column).label}")
        self.complained.emit()
        return True

    def filled(self, cells: Sequence[tuple[int, int, str]]) -> tuple[Inputs, ...]:
        """The records with text put into cells, and new ones where needed. Raises InputError, naming the cell."""
        changes: dict[int, dict[str, Any]] = {}
        for row, column, typed in cells:
            try:
                changes.setdefault(row, {})[self.names[column]] = self.value(column, typed)
            except InputError as error:
                raise InputError(f"Row {row + 1}: {error}") from None
        records = [*self.records, *[self.kind()] * (max(changes, default=-1) + 1 - len(self.records))]
        return tuple(
            replace(record, **changes[row]) if row in changes else record for row, record in enumerate(records)
        )

    def pasted(self, rows: list[list[str]], top: int, left: int, decimal: str | None) -> tuple[Inputs, ...]:
        """The records with a spreadsheet's cells put in from a cell on. Our own headings choose the columns."""
        headings = [self.heading(column) for column in range(len(self.names))]
        columns: Sequence[int] = range(left, len(self.names))
        if len(rows) > 1 and all(cell in headings for cell in rows[0]):
            columns, rows = [headings.index(cell) for cell in rows[0]], rows[1:]
        if any(cell.strip() for row in rows for cell in row[len(columns) :]):
            raise InputError(f"The clipboard has {max(map(len, rows))} columns; {len(columns)} fit from this cell on.")
        numeric = [index for index, column in enumerate(columns) if self.spec(column).kind == "number"]
        cells: list[tuple[int, int, str]] = []
        for row in with_plain_numbers(rows, numeric, decimal):
            # An empty row among wider ones only parts them, and makes no record.
            if any(row) or len(rows[0]) == 1 or top < len(self.records):
                cells += [(top, column, cell) for column, cell in zip(columns, row, strict=False)]
                top += 1
        return self.filled(cells)

    def spread(self, text: str, cells: Sequence[tuple[int, int]], decimal: str | None) -> tuple[Inputs, ...]:
        """The records with one copied cell put into each of these."""
        numeric = {column for _, column in cells if self.spec(column).kind == "number"}
        ((number,),) = with_plain_numbers([[text]], [0] if numeric else [], decimal)
        return self.filled([(row, column, number if column in numeric else text.strip()) for row, column in cells])


_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ANSWERED = frozenset(
    map(int, (Role.DisplayRole, Role.EditRole, Role.TextAlignmentRole, Role.ToolTipRole, Role.DecorationRole))
)
