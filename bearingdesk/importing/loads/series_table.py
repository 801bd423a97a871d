"""Reads a time series. Blocks of plain numbers go through numpy; any other block is read cell by cell."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.measured_run import MOST_ROWS, TIME, TimeSeries
from bearingdesk.importing.loads.body import Body, by_field, refusal
from bearingdesk.importing.loads.columns import Question
from bearingdesk.importing.loads.layout import FEW_ROWS, Layout
from bearingdesk.tables import Grid, NumberReader, Row
from bearingdesk.tables.text_grid import TextGrid

Progress = Callable[[float], None]
# The numbers of some rows, and their figures by column.
Part = tuple[Array, list[Array]]
# Seconds beyond this are a calendar's, counted from 1970.
_CALENDAR_S = 1e9


def _cell_by_cell(rows: Iterable[Row], layout: Layout, body: Body) -> Part:
    columns, kept = layout.numeric, list(filter(body.holds_figures, rows))
    figures = np.array([[body.figure(row, column) for column in columns] for row in kept]).reshape(-1, len(columns))
    return np.array([row.number for row in kept], dtype=np.int32), list(figures.T)


def _at_once(first: int, block: str, delimiter: str, layout: Layout, body: Body, numbers: NumberReader) -> Part | None:
    """None unless every row is whole and every figure plain, so that it agrees with reading cell by cell."""
    if ("." in block or (delimiter != "," and "," in block)) and numbers.mark == ",":
        # A point then groups thousands, which numpy must not take for a decimal point.
        block = block.replace(".", "?") if delimiter == "," else block.replace(".", "?").replace(",", ".")
    lines = block.removesuffix("\n").split("\n")
    width = max(len(layout.columns), len(layout.header.body[0].cells))
    numeric = [column.place for column in layout.numeric]
    kinds = np.dtype([(str(index), "f8" if index in numeric else "U1") for index in range(width)])
    if block.isspace() or "#" in block:
        return None
    try:
        table = np.loadtxt(lines, kinds, None, delimiter.strip(" ") or None, quotechar='"', ndmin=1)
    except ValueError:
        return None
    rows = np.arange(first, first + len(lines), dtype=np.int32)
    if len(table) != len(lines):
        rows = rows[[bool(line) for line in lines]]
    figures = [table[str(index)] for index in numeric]
    blank = (*body.blank, *range(len(layout.columns), width))
    if len(rows) != len(table) or any((table[str(index)] != "").any() for index in blank):
        return None
    if not all(np.isfinite(values).all() for values in figures):
        return None
    for column, values in zip(layout.numeric, figures, strict=True):
        if not column.unit and values.any():
            body.note_unit(column, "")
    return rows, figures


def _parts(grid: Grid, layout: Layout, body: Body, numbers: NumberReader) -> Iterator[Part]:
    if isinstance(grid, TextGrid):
        for first, block in grid.blocks(layout.first_row):
            part = _at_once(first, block, grid.delimiter, layout, body, numbers)
            yield part or _cell_by_cell(grid.rows_of(first, block), layout, body)
    else:
        rows = grid.rows(layout.first_row)
        while some := list(islice(rows, 5000)):
            yield _cell_by_cell(some, layout, body)


def read_series(
    grid: Grid, layout: Layout, numbers: NumberReader, source: str, notes: list[str], progress: Progress
) -> TimeSeries:
    room = grid.last_row - layout.first_row + 1
    if room > MOST_ROWS:
        raise InputError(f"It has {room:,} rows. A time series may have {MOST_ROWS:,}.")
    body, count = Body(grid, layout, numbers), 0
    row_numbers, columns = np.empty(room, dtype=np.int32), {column: np.empty(room) for column in layout.numeric}
    for rows, figures in _parts(grid, layout, body, numbers):
        row_numbers[count : count + len(rows)] = rows
        for target, values in zip(columns.values(), figures, strict=True):
            target[count : count + len(rows)] = values
        count += len(rows)
        progress((int(row_numbers[count - 1]) - layout.first_row + 1) / room if count else 0.0)
    time = next(column for column in layout.numeric if column.field == TIME)
    if count < 2:
        raise time.ambiguity(Question(f"A time series needs two rows or more. Is {time.title} a duration?", ("share",)))
    on_clock = ":" in "".join(layout.header.texts_under(time.place))
    with np.errstate(all="ignore"):
        fields = by_field({column: values[:count] for column, values in columns.items()})
        notes = [*notes, *body.notes, *numbers.notes]
        if (start := columns[time][0]) > 0 and count <= FEW_ROWS and not (time.chosen or on_clock):
            notes.append(f"The figures of {time.title} are read as the running time, and not as durations.")
        if start >= _CALENDAR_S:
            fields[TIME] = np.round(fields[TIME][0] - start, 6), time.read_in
            notes.append(f"The time counts from {start:.16g}.")
    try:
        units = {field: unit for field, (_, unit) in fields.items()}
        return TimeSeries({field: values for field, (values, _) in fields.items()}, units, source, notes)
    except InputError as error:
        if error.row is None:
            raise
        column = next(column for column in layout.numeric if column.field == error.field)
        refused = refusal(int(row_numbers[error.row]), column, error)
        if column is time and count <= FEW_ROWS and not time.chosen:
            question = Question(f"{refused} Does the column hold the durations of load cases?", ("share",))
            raise time.ambiguity(question) from None
        raise refused from None
