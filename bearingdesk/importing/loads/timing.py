"""By which clock each channel of a series goes: a column of time, or a fixed step."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import parse_quantity
from bearingdesk.importing.loads.columns import LoadColumn
from bearingdesk.importing.loads.loggers import stated_step_s
from bearingdesk.importing.reading.columns import IGNORE
from bearingdesk.importing.reading.header import Header, is_figure, texts
from bearingdesk.tables.numbers import looks_like_number

Clock = LoadColumn | float  # or the step in seconds


def _step_s(sample_rate: float | str) -> float:
    try:
        rate = parse_quantity(re.sub(r"(?i)\s*kHz$", "e3", str(sample_rate).strip()), "Hz")
    except InputError as error:
        raise InputError(f"The sample rate: {error}") from None
    if not 1e-9 <= rate <= 1e9:
        raise InputError("The sample rate must be above zero, and at most 10⁹ Hz.")
    return 1 / rate


def cannot_time(header: Header, time: LoadColumn) -> bool:
    """Whether it is empty, or so coarse that it stands still from row to row."""
    cells = header.texts_under(time.place)
    return not cells or any(before == after for before, after in pairwise(cells))


def _are_paired(header: Header, times: Sequence[LoadColumn], channels: Sequence[LoadColumn]) -> bool:
    """As in "time, Fr, time, speed"."""
    places = [time.place for time in times]
    alike = len({re.sub(r"\.\d+$", "", time.heading) for time in times}) == 1
    apart = all(after - before > 1 for before, after in pairwise(places))
    return header.paired or (
        len(times) > 1 and alike and apart and places[0] < channels[0].place < places[-1] < channels[-1].place
    )


def clocks_of(
    header: Header, columns: Sequence[LoadColumn], sample_rate: float | str | None
) -> tuple[list[LoadColumn], dict[LoadColumn, Clock]]:
    """The columns, with each time ignored that no channel goes by, and the clock of each channel."""
    columns = list(columns)
    if header.paired:
        # A channel cannot do without its own time, so that is read even if the user has no use for it.
        for column in columns:
            if column.meaning == IGNORE and column.heading in ("Time", "X_Value"):
                columns[column.place] = replace(column, meaning="time", unit=header.at(column.place).unit, chosen=False)
    times = [column for column in columns if column.meaning == "time"]
    channels = [column for column in columns if column.field not in ("", "name", "share", "time_s")]
    shares = [column for column in columns if column.field == "share"]
    if sample_rate is not None and shares:
        raise InputError(f"Both the sample rate and {shares[0].title} would weight the rows. Leave out one of them.")
    if not channels:
        return columns, {}
    is_table = bool(shares) or (not times and any(column.meaning == "name" for column in columns))
    stated = None if is_table else stated_step_s(header)
    paired, clocks = _are_paired(header, times, channels), dict[LoadColumn, Clock]()
    for channel in channels:
        step = None if shares else header.steps_s.get(channel.place, stated)
        own = [time for time in times if time.place < channel.place][-1:] if paired else times
        own = [time for time in own or times if header.steps_s.get(time.place, step) == step]
        if sample_rate is not None:
            clocks[channel] = _step_s(sample_rate)
        elif own and (step is None or own[0].chosen or not cannot_time(header, own[0])):
            clocks[channel] = own[0]
        elif step:
            clocks[channel] = step
    if clocks and len(clocks) < len(channels):
        first = next(iter(clocks.values()))
        clocks = {channel: clocks.get(channel, first) for channel in channels}
    if paired or header.steps_s or not any(time in clocks.values() for time in times):
        columns = [
            replace(c, meaning=IGNORE, question=None) if c in times and c not in clocks.values() else c for c in columns
        ]
    return columns, clocks


def takes_turns(header: Header, columns: Sequence[LoadColumn]) -> bool:
    """Whether some channel is empty in so many rows that it must be sampled apart from the others."""
    rows = [row for row in header.body if any(map(is_figure, texts(row)))]
    for column in columns:
        cells = header.texts_under(column.place)
        is_channel = column.meaning not in (IGNORE, "name") or (column.chosen and any(map(looks_like_number, cells)))
        if is_channel and sum(row.cell(column.place) == "" for row in rows) >= max(len(rows) / 5, 2):
            return True
    return False
