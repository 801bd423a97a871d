"""Reads the rows under the header, one at a time and in every spelling."""

import math
import re
from collections.abc import Mapping

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.core.machines.measured_run import held_unit
from bearingdesk.importing.loads.clock_times import ClockTimes
from bearingdesk.importing.loads.columns import LoadColumn, with_stated_unit
from bearingdesk.importing.loads.headings import proper_unit
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.importing.reading.columns import IGNORE, Question
from bearingdesk.importing.reading.header import is_labelled, texts
from bearingdesk.tables import Ambiguity, Cell, Grid, NumberReader, Row, place
from bearingdesk.tables.grid import listed_rows
from bearingdesk.tables.numbers import is_failed_formula

_COMMENT = re.compile(r"(#|//)(\s|[A-Za-z][a-z])")
_FIGURE = re.compile(r"\W*\d")


def refusal(row: int, column: LoadColumn, message: object) -> InputError:
    return InputError(f"{place(row, column.place, column.heading)}: {message}")


def by_field(values: Mapping[LoadColumn, Array]) -> dict[str, tuple[Array, str]]:
    """The figures of each field with their unit. Two components become their resultant."""
    fields: dict[str, tuple[Array, str]] = {}
    for column, figures in values.items():
        # An angle or a position has become a speed by now.
        unit = held_unit(column.field) if column.meaning in ("angle", "position") else column.read_in
        if column.field == "travel_m_per_min":
            figures = np.abs(figures)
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
        self._headings = [list(row.cells) for row in layout.header.rows]
        self._is_series, self._has_gaps = layout.is_series, layout.has_gaps
        self._ragged = len(set(layout.clocks.values())) > 1
        # Columns that seemed empty, and of which the user has therefore not been told.
        self.blank = [
            column.place
            for column in layout.columns
            if column.meaning == IGNORE and not (column.chosen or layout.header.fills(column.place))
        ]
        self._own_units: dict[int, set[str]] = {column.place: set() for column in self._numeric}
        self._times = ClockTimes()
        self._remarks: list[Row] = []
        self._repeats: list[int] = []

    @property
    def notes(self) -> list[str]:
        notes = []
        if self._remarks:
            rows = listed_rows([row.number for row in self._remarks])
            notes.append(f"Not read, for want of any figure: {rows} ({quoted(texts(self._remarks[0])[0])}).")
        if self._repeats:
            notes.append(
                f"The header stands again in {listed_rows(self._repeats)}. The rows around it are read as one table."
            )
        if self._times.start:
            notes.append(f"The time counts from {self._times.start}.")
        return notes

    def check_remarks(self) -> None:
        """Asks if a footnote, too far down to have been seen before, speaks of a unit."""
        lines = [" ".join(texts(row)) for row in self._remarks if row.number > self._header.body[-1].number]
        for column in self._numeric if lines else ():
            is_open = column.field != "share" and column.is_bare(self._header)
            if is_open and (question := with_stated_unit(column, (), lines).question):
                raise column.ambiguity(question)

    def _is_remark(self, row: Row) -> bool:
        if row.cells[0] in self._header.labels or (self._is_series and row.cells[0] != "" and is_labelled(row)):
            return True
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
        if row.cells in self._headings:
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
        short = count <= self._numeric[-1].place and not self._ragged
        if short or (count > self._width and not padded) or self._delimiter == " ":
            hint = " A comma within a number or a name needs quotation marks around the cell."
            raise InputError(
                f"Row {row.number} has {count} cell{'s' * (count > 1)}, but the table has {self._width} columns."
                + hint * (count > self._width and self._delimiter == ",")
            )

    def figure(self, row: Row, column: LoadColumn) -> float:
        """In the column's unit; NaN where a channel was not sampled."""
        cell = row.cell(column.place)
        try:
            return math.nan if cell == "" and self._has_gaps else self.value(cell, column)
        except Ambiguity:
            raise
        except InputError as error:
            raise refusal(row.number, column, error) from None

    def value(self, cell: Cell, column: LoadColumn) -> float:
        is_time = column.meaning == "time"
        may_be_clock = is_time or column.meaning == "share"
        if may_be_clock and (seconds := self._times.seconds(str(cell), dated=is_time)) is not None:
            return seconds * self.factor("s", column, bool(seconds))
        value, typed = self._numbers.split(cell)
        return value * self.factor(typed, column, bool(value))

    def factor(self, typed: str, column: LoadColumn, counts: bool) -> float:
        """From a cell's own unit to the column's. A zero does not count, since it is the same in every unit."""
        own = typed and proper_unit(typed, column.meaning)
        if own is None:
            raise InputError(f"{quoted(typed)} is not a unit of {column.meaning}.")
        if not column.unit and counts:
            self.note_unit(column, own)
        target = column.read_in or (own if own in ("%", "rev") else "h")
        if not own or own == target:
            return 1.0
        if "%" in (own, target):
            raise InputError("The column mixes percent and time.")
        return conversion(own, target, "s" if column.field == "share" else column.read_in)[0]

    def note_unit(self, column: LoadColumn, own: str) -> None:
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
                raise column.ambiguity(Question(question, (f"{column.meaning} [{min(others)}]",), "unit"))
