"""The shortlist as a Qt table model. Sorting and filtering are numpy's, in the shortlist; there is no proxy."""

from html import escape
from typing import Any, Literal, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import doubt_notes
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import Status
from bearingdesk.gui.selection.shortlist import Shortlist
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.project.summary import remarks
from bearingdesk.selection.listing import for_position
from bearingdesk.selection.ranked_table import Field, RankedTable

Index = QModelIndex | QPersistentModelIndex
# By ranked_table.grades; the words are short for a narrow column.
_VERDICTS: tuple[tuple[Status, str], ...] = (
    ("pass", "passes"), ("warn", "warning"), ("warn", "unchecked"), ("fail", "fails"),
)  # fmt: skip
# Looking up a member of a Qt enumeration is slow, and a repaint asks hundreds of times.
_DISPLAY, _TOOLTIP = Qt.ItemDataRole.DisplayRole.value, Qt.ItemDataRole.ToolTipRole.value
_CHECK, _SPOKEN = Qt.ItemDataRole.CheckStateRole.value, Qt.ItemDataRole.AccessibleDescriptionRole.value
_ALIGNMENT, _HORIZONTAL = Qt.ItemDataRole.TextAlignmentRole.value, Qt.Orientation.Horizontal
LEFT = (Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter).value
RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value


class Look(NamedTuple):
    text: str
    tone: Literal["text", "muted", "accent"] | Status = "text"
    icon: Status | Literal["unchecked"] | None = None
    tag: str = ""  # a word after the designation
    is_name: bool = False


class CatalogModel(QAbstractTableModel):
    def __init__(self, shortlist: Shortlist, parent: QObject) -> None:
        super().__init__(parent)
        self._shortlist, self._document = shortlist, shortlist.document
        self._table: RankedTable | None = None
        self._rows: list[int] = []
        self._headings: list[str] = []
        self.fields: tuple[Field, ...] = ()
        self._chosen: int | None = None
        # By bearing and field. Writing the figures is most of a repaint.
        self._results: dict[tuple[int, str], Look] = {}
        self._figures: dict[tuple[int, str], Look] = {}
        self._units = self._document.units
        self.compact = False  # the verdict is an icon alone
        self.refresh()

    def refresh(self) -> None:
        """Rows come and go at the end only, so that the view keeps its place and its column widths."""
        shortlist, units, top = self._shortlist, self._document.units, QModelIndex()
        rows, fields = shortlist.rows.tolist(), shortlist.fields
        if len(fields) != len(self.fields):
            self.beginResetModel()
            done = self.endResetModel
        elif len(rows) > len(self._rows):
            self.beginInsertRows(top, len(self._rows), len(rows) - 1)
            done = self.endInsertRows
        elif len(rows) < len(self._rows):
            self.beginRemoveRows(top, len(rows), len(self._rows) - 1)
            done = self.endRemoveRows
        else:
            done = None
        self._forget_looks(shortlist.table)
        self._table, self._rows, self.fields = shortlist.table, rows, fields
        self._chosen = self._table.listing.index(self._document.position.designation) if self._table else None
        before, self._headings = self._headings, [f"{f.symbol}\n{units.label(f.column.unit)}".strip() for f in fields]
        if done:
            done()
        if before != self._headings:
            self.headerDataChanged.emit(_HORIZONTAL, 0, len(fields) - 1)
        if rows:
            self.dataChanged.emit(self.createIndex(0, 0), self.createIndex(len(rows) - 1, len(fields) - 1))

    def _forget_looks(self, table: RankedTable | None) -> None:
        """A new ranking leaves the catalogue's own figures as they were."""
        before, units = self._table, self._document.units
        same_units, self._units = units == self._units, units
        if not (table is before and same_units):
            self._results.clear()
        if not (same_units and before and table and table.has_figures_of(before)):
            self._figures.clear()

    def bearing(self, row: int) -> Bearing:
        assert self._table
        return self._table.listing.bearings[self._rows[row]]

    def row_of(self, designation: str) -> int | None:
        index = self._table.listing.index(designation) if self._table else None
        return self._rows.index(index) if index is not None and index in self._rows else None

    @property
    def chosen_row(self) -> int | None:
        return self._rows.index(self._chosen) if self._chosen in self._rows else None

    def is_chosen(self, row: int) -> bool:
        return self._rows[row] == self._chosen

    def meets_duty(self, row: int) -> bool:
        return bool(self._table and row < len(self._rows) and self._table.meets_duty[self._rows[row]])

    def is_compared(self, row: int) -> bool:
        return self.bearing(row).designation in self._document.position.compared

    def look(self, row: int, column: int) -> Look:
        index, field = self._rows[row], self.fields[column]
        known = self._results if field.is_result else self._figures
        if (look := known.get((index, field.key))) is None:
            look = known[index, field.key] = self._look(index, field)
        if field.is_result and self._shortlist.ranker.stale:
            return Look(look.text, "muted")
        if not self._shortlist.listed[index] and (look.tone == "text" or look.icon):
            return look._replace(tone="muted")
        return look

    def _look(self, index: int, field: Field) -> Look:
        table = self._table
        assert table
        bearing, key, value = table.listing.bearings[index], field.key, table.cell(field.key, index)
        if value is None or value == "":
            return Look("–", "muted")
        if field.is_result and table.ranking and not table.ranking.loaded:
            return Look("–", "muted")
        if key == "verdict":
            status, word = _VERDICTS[table.grades[index]]
            return Look(word, status, "unchecked" if word == "unchecked" else status)
        if key == "designation":
            tag = "own" if bearing.own else "edited" if bearing.changed else "?" if bearing.doubts else ""
            return Look(bearing.designation + " ×2" * int(table.side_by_side[index] > 1), tag=tag, is_name=True)
        if isinstance(value, str):
            return Look(value)
        text = self._document.units.number(value, field.column.unit, field.column.digits)
        if key in bearing.doubts:
            return Look(f"{text} ?", "warn")
        if key in bearing.changed:
            return Look(text, "accent")
        about = field.is_result and table.is_estimate(key, index) and not text.startswith(">")
        return Look(f"≈ {text}" if about else text)

    def _explained(self, row: int, column: int) -> list[str]:
        table, index, field, bearing = self._table, self._rows[row], self.fields[column], self.bearing(row)
        assert table
        value, units, count = table.cell(field.key, index), self._document.units, table.side_by_side[index]
        if field.key == "designation":
            variant = str(bearing.get("variant") or "").replace(";", ", ")
            kind = ", ".join(filter(None, (FAMILIES[bearing.family].title, variant)))
            outside = "The filters leave it out." * (not self._shortlist.listed[index])
            said = remarks(bearing, count, tandem=table.tandem)
            return [bearing.designation, kind, bearing.source, said[:1].upper() + said[1:], outside]
        if field.key == "verdict" and value:
            return [f"Verdict: {value}", f"Governing check: {table.cell('governing', index) or 'none'}"]
        shown = value if isinstance(value, str) else units.text(value, field.column.unit, field.column.digits)
        doubts = dict(zip(bearing.doubts, doubt_notes(bearing), strict=True))
        return [
            f"{field.column.title}: {shown or 'none'}",
            f"In doubt. {doubts[field.key].text}" if field.key in doubts else "",
            "Your figure, in place of the catalogue's." * (field.key in bearing.changed),
            "Of two bearings side by side." * bool(for_position(field.key, 1, count) > 1),
            "An estimate." * (value is not None and field.is_result and table.is_estimate(field.key, index)),
        ]

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.fields)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return self.look(index.row(), index.column()).text
        if role == _CHECK and index.column() == 0:
            return Qt.CheckState.Checked if self.is_compared(index.row()) else Qt.CheckState.Unchecked
        if role in (_TOOLTIP, _SPOKEN):
            lines = list(filter(None, self._explained(index.row(), index.column())))
            return f"<qt>{'<br>'.join(map(escape, lines))}</qt>" if role == _TOOLTIP else "\n".join(lines)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _TOOLTIP, _ALIGNMENT) or orientation != _HORIZONTAL or section >= len(self.fields):
            return None
        field = self.fields[section]
        if role == _ALIGNMENT:
            return LEFT if field.is_text else RIGHT
        if role == _DISPLAY and self.compact and field.key == "verdict":
            return ""
        return self._headings[section] if role == _DISPLAY else tooltip(f"{field.column.title}. {field.help}")
