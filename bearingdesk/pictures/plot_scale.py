"""The range and the ticks of a plot's axis."""

import math
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import Units, figure
from bearingdesk.core.working.plot import Axis

_MARGIN = 0.04


class Scale(NamedTuple):
    """`low`, `high` and the ticks are in display units; on a logarithmic axis they are exponents of ten."""

    axis: Axis
    units: Units
    low: float
    high: float

    def share(self, values: Array | float) -> Array:
        """0 at the low end and 1 at the high end; NaN for a value that has no place on the axis."""
        return (_along(self.axis, self.units, values) - self.low) / (self.high - self.low)

    def title(self) -> str:
        unit = self.units.label(self.axis.unit)
        return f"{self.axis.title} [{unit}]" if unit else self.axis.title

    def ticks(self, most: int) -> list[tuple[float, str]]:
        """The share and the label of each grid line; a minor one has no label. At most `most` have one."""
        low, high = self.low, self.high
        if not self.axis.log:
            ticks = _round_values(low, high, most, self.units.label(self.axis.unit) == "°")
        elif high - low < 0.8:
            ticks = [(math.log10(value), label) for value, label in _round_values(10**low, 10**high, most) if value]
        else:
            ticks = _decades(low, high, most)
        return [((at - low) / (high - low), label) for at, label in ticks if low - 1e-9 <= at <= high + 1e-9]


def fitted(axis: Axis, units: Units, values: Array, marked: Array) -> Scale:
    """The axis's own span, else one that holds the values. The marked points are always in it."""
    along = _along(axis, units, np.concatenate([axis.span or values, marked]))
    along = along[~np.isnan(along)]
    low, high = (float(along.min()), float(along.max())) if along.size else (0.0, 1.0)
    if not axis.span and not axis.log and 0 < low < high / 2:
        low = 0.0
    if high - low <= 1e-6 * max(abs(low), abs(high), 1e-100):
        half = 0.5 if axis.log else abs(low) / 2 or 1.0
        return Scale(axis, units, low - half if low or axis.log else 0.0, high + half)
    margin = 0.0 if axis.span else _MARGIN * (high - low)
    return Scale(axis, units, low - margin if low or axis.log else 0.0, high + margin)


def _along(axis: Axis, units: Units, values: Array | float) -> Array:
    with np.errstate(all="ignore"):
        shown = units.convert(np.asarray(values, dtype=float), axis.unit)
        along = np.log10(shown) if axis.log else shown
    return np.where(np.isfinite(along), along, np.nan)


def _label(value: float) -> str:
    return figure(value, 7).replace("-", "−").removeprefix("1×")


def _round_values(low: float, high: float, most: int, degrees: bool = False) -> list[tuple[float, str]]:
    least = (high - low) / max(most, 2)
    decade = 10.0 ** math.floor(math.log10(least))
    steps = [15, 30, 45, 90, 180] if degrees and 10 < least <= 180 else [decade * m for m in (1, 2, 5, 10)]
    step = next(step for step in steps if step >= least * (1 - 1e-9))
    return [(n * step, _label(n * step)) for n in range(math.ceil(low / step - 1e-9), math.floor(high / step) + 1)]


def _decades(low: float, high: float, most: int) -> list[tuple[float, str]]:
    every = math.ceil((high - low) / max(most, 2))
    labelled = (1, 2, 5) if 3 * (high - low) <= most or high - low < 1.6 else (1,)
    # Powers throughout or nowhere, so that the labels read as one series.
    powers = labelled == (1,) and (high >= 6 or low <= -4)
    ticks = []
    for power in range(math.floor(low), min(math.floor(high), 307) + 1):
        for multiple in range(1, 10) if high - low <= 6 else (1,):
            label = _power_of_ten(power) if powers else _label(multiple * 10.0**power)
            ticks.append((power + math.log10(multiple), label * (multiple in labelled and power % every == 0)))
    return ticks


def _power_of_ten(power: int) -> str:
    return "10" + str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
