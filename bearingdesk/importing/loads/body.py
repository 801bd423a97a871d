"""Reads the rows under the header, one at a time and in every spelling."""

import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.core.machines.measured_run import held_unit
from bearingdesk.importing.loads.columns import Column, Question
from bearingdesk.importing.loads.header import texts
from bearingdesk.importing.loads.headings import IGNORE, proper_unit
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.tables import Ambiguity, Grid, NumberReader, Row, cell_text, place
from bearingdesk.tables.numbers import is_failed_formula

_COMMENT = re.compile(r"(#|//)(\s|[A-Za-z][a-z])")
_FIGURE = re.compile(r"\W*\d")
_CLOCK = re.compile(r"([0-9]{1,6}):([0-5]?[0-9]):([0-5]?[0-9](?:[.,][0-9]+)?)")
_STAMP = re.compile(r"(?:([0-9]{4})[-/.]([0-9]{2})[-/.]([0-9]{2})|([0-9]{2})\.([0-9]{2})\.([0-9]{4}))([ T].+)?")


def listed(rows: Sequence[int]) -> str:
    """
    >>> listed([4]), listed([4, 6])
    ('row 4', 'rows 4, 6')
    """
    more = f" and {len(rows) - 8:,} more" if len(rows) > 8 else ""
    return f"row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:8]))}{more}"


def refusal(row: int, column: Column, message: object) -> InputError:
    return InputError(f"{place(row, column.place, column.heading)}: {message}")


def by_field(values: Mapping[Column, Array]) -> dict[str, tuple[Array, str]]:
    """The figures of each field with their unit. Two components become their resultant."""
    fields: dict[str, tuple[Array, str]] = {}
    for column, figures in values.items():
        unit = column.read_in
        if column.field in fields:
            first, first_unit = fields[column.field]
            unit = held_unit(column.field)
            figures = np.hypot(first * conversion(first_unit, unit)[0], figures * conversion(column.read_in, unit)[0])
        fields[column.field] = figures, unit
    return fields


class Body:
    def __init__(self, grid: Grid, layout: Layout, numbers: NumberReader) -> None:
        self._header, self._numbers, self._delimiter = layout.header, numbers, grid.delimiter
        self._numeric, self._width = layout.numeric, len(layout.columns)
        self._headings = list(layout.header.row.cells) if layout.header.row else None
        # Columns that seemed empty, and of which the user has therefore not been told.
        self.blank = [
            column.place
            for column in layout.columns
            if column.meaning == IGNORE and not (column.chosen or layout.header.fills(column.place))
        ]
        self._own_units: dict[int, set[str]] = {column.place: set() for column in self._numeric}
        self._start: datetime | None = None
        self._remarks: list[Row] = []
        self._repeats: list[int] = []

    @property
    def notes(self) -> list[str]:
        notes = []
        if self._remarks:
            rows = listed([row.number for row in self._remarks])
            notes.append(f"Not read, for want of any figure: {rows} ({quoted(texts(self._remarks[0])[0])}).")
        if self._repeats:
            notes.append(
                f"The header stands again in {listed(self._repeats)}. The rows around it are read as one table."
            )
        if self._start:
            notes.append(f"The time counts from {self._start.replace(tzinfo=None)}.")
        return notes

    def _is_remark(self, row: Row) -> bool:
        commented = isinstance(row.cells[0], str) and _COMMENT.match(row.cells[0])
        if not commented and row.cells.count("") < len(row.cells) - 1:
            return False
        first, *others = texts(row)
        if commented:
            return not any(map(_FIGURE.match, others))
        # Several figures in one cell are a row with another delimiter.
        if is_failed_formula(first) or _FIGURE.match(first) or len(re.findall(r"[,;\t|] ?-?\d", first)) > 1:
            return False
        # A lone word under a figure's heading may be a figure gone wrong, unless it stands first in a wider table.
        index = list(row.cells).index(first)
        return index not in self._own_units or (index == self._numeric[0].place and len(self._numeric) > 1)

    def holds_figures(self, row: Row) -> bool:
        """Raises InputError if its cells do not line up with the header."""
        if list(row.cells) == self._headings or (self._header.units and row.cells == self._header.units.cells):
            self._repeats.append(row.number)
            return False
        if self._is_remark(row):
            self._remarks.append(row)
            return False
        if len(row.cells) != self._width and self._delimiter:
            self._check_length(row)
        for index in (*self.blank, *range(self._width, len(row.cells))):
            if row.cell(index) != "":
                raise InputError(f"{place(row.number, index)}: {quoted(row.cell(index))} stands under no heading.")
        return True

    def _check_length(self, row: Row) -> None:
        count = len(row.cells)
        # An empty cell too many may be all that shows of a 1,250 that has fallen in two.
        padded = not any(row.cells[self._width :]) and (
            self._delimiter != "," or count == len(self._header.body[0].cells)
        )
        if count <= self._numeric[-1].place or (count > self._width and not padded) or self._delimiter == " ":
            hint = " A comma within a number or a name needs quotation marks around the cell."
            raise InputError(
                f"Row {row.number} has {count} cell{'s' * (count > 1)}, but the table has {self._width} columns."
                + hint * (count > self._width and self._delimiter == ",")
            )

    def figure(self, row: Row, column: Column) -> float:
        """In the column's unit."""
        cell = row.cell(column.place)
        try:
            if column.meaning in ("time", "share") and (seconds := self._seconds(cell_text(cell), column)) is not None:
                value, typed = seconds, "s"
            else:
                value, typed = self._numbers.split(cell)
            return self._converted(value, typed, column)
        except Ambiguity:
            raise
        except InputError as error:
            raise refusal(row.number, column, error) from None

    def _converted(self, value: float, typed: str, column: Column) -> float:
        own = typed and proper_unit(typed, column.meaning)
        if own is None:
            raise InputError(f"{quoted(typed)} is not a unit of {column.meaning}.")
        if not column.unit and value:
            self.note_unit(column, own)
        target = column.read_in or ("%" if own == "%" else "h")
        if not own or own == target:
            return value
        if "%" in (own, target):
            raise InputError("The column mixes percent and time.")
        return value * conversion(own, target)[0]

    def note_unit(self, column: Column, own: str) -> None:
        """Under a heading without a unit, a bare number among others in kN could be meant either way."""
        seen = self._own_units[column.place]
        if own not in seen:
            seen.add(own)
            others = seen - {"", column.read_in}
            if "%" in others and len(others) > 1:
                raise InputError("The column mixes percent and time.")
            if "" in seen and others:
                question = (
                    f"Some cells of {column.title} are in {min(others)}, and some have no unit. Which have those?"
                )
                raise column.ambiguity(Question(question, (f"{column.meaning} [{min(others)}]",)))

    def _seconds(self, text: str, column: Column) -> float | None:
        """Of a time on the clock, or of a date and time since the first."""
        if clock := _CLOCK.fullmatch(text):
            return 3600 * int(clock[1]) + 60 * int(clock[2]) + float(clock[3].replace(",", "."))
        if column.meaning == "time" and (stamp := _STAMP.fullmatch(text)):
            date = stamp.group(1, 2, 3) if stamp[1] else stamp.group(6, 5, 4)
            try:
                moment = datetime.fromisoformat("-".join(date) + (stamp[7] or ""))
            except ValueError:
                raise InputError(f"{quoted(text)} is not a date and time.") from None
            moment = moment if moment.tzinfo else moment.replace(tzinfo=UTC)
            self._start = self._start or moment
            return (moment - self._start).total_seconds()
        if ":" in text:
            raise InputError(
                f"{quoted(text)} can be read in several ways. Write a number, h:mm:ss or 2025-01-31 h:mm:ss."
            )
        return None
