"""Reads a time series. Blocks of regular rows go through numpy; any other block is read cell by cell."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.core.inputs.cases import PARTNER
from bearingdesk.core.machines.measured_run import MOST_ROWS, TIME, TimeSeries
from bearingdesk.importing.loads.blocks import BlockReader, Part
from bearingdesk.importing.loads.body import Body, by_field, refusal
from bearingdesk.importing.loads.channels import Samples, on_one_clock, speed_from
from bearingdesk.importing.loads.columns import LoadColumn
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.importing.loads.timing import Clock
from bearingdesk.importing.reading.columns import Question
from bearingdesk.tables import Grid, NumberReader, Row
from bearingdesk.tables.text_grid import TextGrid

Progress = Callable[[float], None]
# So few rows under "time" may as well be cases with their durations.
_FEW_ROWS = 50
_DAY_S = 86_400
# A time beyond each of these is a calendar's, counted from 1970 (or, in 100 ns, from 1601), in this part of a second.
_CALENDARS = {1e18: 1e-9, 1e17: 1e-7, 1e15: 1e-6, 1e12: 1e-3, 1e9: 1.0}
# The years 1982 to 2091, as a spreadsheet counts them.
_SPREADSHEET_DAYS = 30_000, 70_000
_RUNNING = re.compile(r"(?i)stamp|stempel|elapsed|date|uhrzeit|X_Value|__time|시각|时刻|時刻")


def _cell_by_cell(rows: Iterable[Row], layout: Layout, body: Body) -> Part:
    columns, kept = layout.numeric, list(filter(body.holds_figures, rows))
    figures = np.array([[body.figure(row, column) for column in columns] for row in kept]).reshape(-1, len(columns))
    return np.array([row.number for row in kept], dtype=np.int32), list(figures.T)


def _parts(grid: Grid, layout: Layout, body: Body, numbers: NumberReader) -> Iterator[Part]:
    reader = BlockReader(layout, body, numbers)
    if isinstance(grid, TextGrid):
        for first, block in grid.blocks(layout.first_row):
            yield reader.of_text(first, block, grid.delimiter) or _cell_by_cell(
                grid.rows_of(first, block), layout, body
            )
    else:
        rows = grid.rows(layout.first_row)
        while some := list(islice(rows, 5000)):
            yield reader.of_sheet(some) or _cell_by_cell(some, layout, body)


def _read(
    grid: Grid, layout: Layout, body: Body, numbers: NumberReader, progress: Progress
) -> tuple[Array, dict[LoadColumn, Array]]:
    room = grid.last_row - layout.first_row + 1
    if room > MOST_ROWS:
        raise InputError(f"It has {room:,} rows. A time series may have {MOST_ROWS:,}.")
    row_numbers, columns = np.empty(room, dtype=np.int32), {column: np.empty(room) for column in layout.numeric}
    count = 0
    for rows, figures in _parts(grid, layout, body, numbers):
        row_numbers[count : count + len(rows)] = rows
        for target, values in zip(columns.values(), figures, strict=True):
            target[count : count + len(rows)] = values
        count += len(rows)
        progress((int(row_numbers[count - 1]) - layout.first_row + 1) / room if count else 0.0)
    return row_numbers[:count], {column: column.scaled(values[:count]) for column, values in columns.items()}


def _may_be_durations(layout: Layout, time: LoadColumn, values: Array) -> bool:
    """A running time starts at 0, or late compared with how long it runs, or has many even steps."""
    if time.chosen or len(values) > _FEW_ROWS or layout.header.paired or _RUNNING.search(time.heading):
        return False
    steps = np.diff(values)
    is_slow = conversion(time.read_in, "s")[0] >= 60
    if is_slow or any(column.meaning == "name" for column in layout.columns):
        return bool(values[0] > 0) and (is_slow or values[0] < 10 * np.ptp(values) or not layout.is_on_clock(time))
    # A logger puts its time first.
    logged = len(values) >= 12 or (time is layout.numeric[0] and (len(values) >= 6 or steps[0] < 1))
    even = logged and np.allclose(steps, steps[0], rtol=0.05)
    return bool(0 < values[0] < 10 * np.ptp(values)) and not even


def _doubtful_unit(time: LoadColumn, values: Array) -> str:
    """What a time without a unit may be in, other than seconds. A speed that is worked out rests on it."""
    steps = np.diff(values)
    if time.unit or values[0] >= min(_CALENDARS):
        return ""
    if _SPREADSHEET_DAYS[0] < values[0] < _SPREADSHEET_DAYS[1] and steps.max() < 1e-3:
        return "d"
    return "ms" if not (values % 1).any() and (len(values) > _FEW_ROWS or steps.min() > 1) else ""


def _check_times(layout: Layout, time: LoadColumn, values: Array, notes: list[str]) -> None:
    if len(values) < 2:
        raise time.ambiguity(Question(f"A time series needs two rows or more. Is {time.title} a duration?", ("share",)))
    if not (np.diff(values) < 0).any() and _may_be_durations(layout, time, values):
        text = f"Is {time.title} the running time of a series, or the duration of each load case?"
        raise time.ambiguity(Question(text, ("time", "share")))
    derives = any(column.meaning in ("angle", "position") for column in layout.columns)
    if derives and not layout.is_on_clock(time) and (unit := _doubtful_unit(time, values)):
        text = f"The speed follows from {time.title}, which has no unit. Is that in s or in {unit}?"
        raise time.ambiguity(Question(text, ("time [s]", f"time [{unit}]"), "unit"))
    if values[0] > 0 and len(values) <= _FEW_ROWS and not (time.chosen or layout.is_on_clock(time)):
        notes.append(f"The figures of {time.title} are read as the running time, and not as durations.")


def _times(
    layout: Layout, columns: Mapping[LoadColumn, Array], count: int, notes: list[str]
) -> tuple[dict[Clock, Array], str]:
    """The time by each clock, and the unit of them all."""
    times: dict[Clock, Array] = {}
    clocks = list(dict.fromkeys(layout.clocks.values()))
    unit = clocks[0].read_in if len(clocks) == 1 and isinstance(clocks[0], LoadColumn) else "s"
    start, second = 0.0, None
    for clock in clocks:
        if not isinstance(clock, LoadColumn):
            times[clock] = np.round(np.arange(count) * clock, 12)
            notes.append(f"The rows are taken as {clock:.6g} s apart.")
            continue
        values, factor = columns[clock], conversion(clock.read_in, "s")[0]
        _check_times(layout, clock, values, notes)
        if (
            layout.is_on_clock(clock)
            and (midnight := np.diff(values, prepend=values[0]) * factor < -0.9 * _DAY_S).any()
        ):
            values = values + np.cumsum(midnight) * _DAY_S / factor
            notes.append("The time of day passes midnight, and is read as going on.")
        if second is None and values[0] >= min(_CALENDARS):
            start, unit = values[0], "s"
            second = factor if clock.unit else next(part for least, part in _CALENDARS.items() if start >= least)
            notes.append(f"The time counts from {start:.16g}" + f", in steps of {second:g} s" * (second != 1) + ".")
        if second:
            times[clock] = np.round((values - start) * second, 6)
        else:
            times[clock] = values if unit == clock.read_in else values * factor
    return times, unit


def _channels(
    layout: Layout, columns: Mapping[LoadColumn, Array], rows: Array, notes: list[str]
) -> tuple[dict[LoadColumn, Samples], str]:
    times, unit = _times(layout, columns, len(rows), notes)
    channels = {}
    for column, clock in layout.clocks.items():
        samples = Samples(times[clock], columns[column], rows)
        if (sampled := ~np.isnan(samples.values)).sum() == 0:
            raise InputError(f"{column.subject} has no figures.")
        if isinstance(clock, LoadColumn) and (untimed := sampled & np.isnan(samples.time)).any():
            raise refusal(int(rows[untimed.argmax()]), clock, "The cell is empty.")
        if column.meaning in ("angle", "position"):
            samples = speed_from(column, samples, conversion("s", unit)[0], notes)
        channels[column] = samples
    return on_one_clock(channels, notes), unit


def read_series(
    grid: Grid, layout: Layout, numbers: NumberReader, source: str, notes: list[str], progress: Progress
) -> TimeSeries:
    body = Body(grid, layout, numbers)
    with np.errstate(all="ignore"):
        rows, columns = _read(grid, layout, body, numbers, progress)
        body.check_remarks()
        notes = [*notes, *body.notes, *numbers.notes]
        channels, time_unit = _channels(layout, columns, rows, notes)
        first = next(iter(channels.values()))
        fields = by_field({column: samples.values for column, samples in channels.items()})
    figures = {field: values for field, (values, _) in fields.items()} | {TIME: first.time}
    figures |= {field: np.full(len(first.time), value) for field, value in layout.given.items()}
    if PARTNER in figures:
        raise InputError("A measured run cannot have a partner's radial load. Give the Fa that the bearing carries.")
    units = {field: unit for field, (_, unit) in fields.items()} | {TIME: time_unit}
    try:
        return TimeSeries(figures, units, source, list(dict.fromkeys(notes)))
    except InputError as error:
        column = next((column for column in layout.numeric if column.field == error.field), None)
        if error.row is None or column is None:
            raise
        refused = refusal(int(channels.get(column, first).rows[error.row]), column, error)
        if column.field == TIME and len(rows) <= _FEW_ROWS and not column.chosen:
            question = Question(f"{refused} Does the column hold the durations of load cases?", ("share",))
            raise column.ambiguity(question) from None
        raise refused from None
