"""Makes one run of a logger's channels: puts them on one clock, and turns a position into a speed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.importing.loads.body import refusal
from bearingdesk.importing.loads.columns import LoadColumn

# A channel that covers less of the run than this is told of.
_COVERED = 0.9


@dataclass(frozen=True)
class Samples:
    """Of one channel, NaN where it has none."""

    time: Array
    values: Array
    rows: Array  # of the file

    def taken(self) -> "Samples":
        has = ~np.isnan(self.values)
        return Samples(self.time[has], self.values[has], self.rows[has])


def _unwrapped(column: LoadColumn, steps_deg: Array, span_deg: float, notes: list[str]) -> Array:
    """An encoder starts again after each turn. A jump is that only if it then fits among the other steps."""
    jumps = np.abs(steps_deg) > 180
    if span_deg > 360.001 or not 0 < jumps.sum() <= len(jumps) / 2:
        return steps_deg
    short: Array = steps_deg - 360 * np.sign(steps_deg) * jumps
    if np.abs(short[jumps]).max() > 3 * np.abs(steps_deg[~jumps]).max():
        return steps_deg
    notes.append(f"{column.subject} starts again after a full turn, {jumps.sum():,} time(s). It is read as turning on.")
    return short


def speed_from(column: LoadColumn, samples: Samples, second: float, notes: list[str]) -> Samples:
    """From each sample to the next, in 1/min or m/min. `second` is a second in the unit of the samples' time."""
    taken = samples.taken()
    last = np.append(np.diff(taken.time) != 0, True)
    time, position = taken.time[last], taken.values[last]
    if len(time) < 2:
        raise InputError(f"A speed follows from {column.title} only if that has samples at two times or more.")
    if column.meaning == "angle":
        degrees = position * conversion(column.read_in, "°")[0]
        steps = _unwrapped(column, np.diff(degrees), float(np.ptp(degrees)), notes) / 360
    else:
        steps = np.diff(position) * conversion(column.read_in, "m")[0]
    speeds = np.round(60 * second * steps / np.diff(time), 6)
    notes.append(f"The speed is worked out from {column.title}, from each sample to the next.")
    values = np.full(len(samples.values), np.nan)
    values[~np.isnan(samples.values)] = np.append(speeds, speeds[-1])[np.cumsum(last) - last]
    return replace(samples, values=values)


def _held(samples: Samples, kept: Array) -> Samples:
    has = ~np.isnan(samples.values)
    latest = np.maximum.accumulate(np.where(has, np.arange(len(has)), has.argmax()))[kept]
    return Samples(samples.time[kept], samples.values[latest], samples.rows[latest])


def _in_turn(channels: Mapping[LoadColumn, Samples]) -> dict[LoadColumn, Samples]:
    """Of channels that share their rows. Rows of one time become one, unless a sample would be lost by that."""
    time = next(iter(channels.values())).time
    has = np.array([~np.isnan(samples.values) for samples in channels.values()])
    rows = np.flatnonzero(has.any(axis=0))
    repeated = np.zeros(len(time), dtype=bool)
    for own in map(np.flatnonzero, has):
        repeated[own[:-1]] |= np.diff(time[own]) == 0
    kept = rows[np.append(np.diff(time[rows]) != 0, True) | repeated[rows]]
    return {column: _held(samples, kept) for column, samples in channels.items()}


def _merged(channels: Mapping[LoadColumn, Samples]) -> dict[LoadColumn, Samples]:
    """Of channels that each have a time of their own."""
    taken = {column: replace(samples, time=np.round(samples.time, 9)).taken() for column, samples in channels.items()}
    time, merged = np.unique(np.concatenate([samples.time for samples in taken.values()])), {}
    for column, samples in taken.items():
        # A slow channel may be padded by repeating its sample, time and all.
        steps = np.diff(samples.time)
        if (wrong := ~((steps > 0) | ((steps == 0) & (np.diff(samples.values) == 0)))).any():
            raise refusal(int(samples.rows[wrong.argmax() + 1]), column, "The time of this channel does not go on.")
        latest = np.maximum(np.searchsorted(samples.time, time, "right") - 1, 0)
        merged[column] = Samples(time, samples.values[latest], samples.rows[latest])
    return merged


def on_one_clock(channels: Mapping[LoadColumn, Samples], notes: list[str]) -> dict[LoadColumn, Samples]:
    """Each sample holds until the next of its channel, and the first also before it."""
    first = next(iter(channels.values()))
    shared = all(
        samples.time is first.time or np.array_equal(samples.time, first.time) for samples in channels.values()
    )
    if shared and not any(np.isnan(samples.values).any() for samples in channels.values()):
        return dict(channels)
    result = _in_turn(channels) if shared else _merged(channels)
    notes.append("The channels are not sampled together. Each holds its last sample until its next.")
    time = next(iter(result.values())).time
    for column, samples in channels.items():
        own = samples.taken().time
        covered = np.ptp(own) + (np.median(np.diff(own)) if len(own) > 1 else 0)
        if covered < _COVERED * np.ptp(time):
            notes.append(
                f"{column.subject} has samples for only {100 * covered / np.ptp(time):.0f} % of the run. Its first "
                "and its last are held for the rest."
            )
    return result
