"""The range and the ticks of a plot's axis."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import Units, figure
from bearingdesk.core.working.plot import Axis

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def placed(values: Array | Sequence[float], axis: Axis, units: Units) -> Array:
    """Where values lie along an axis: in the display units, or their logarithm. NaN where they cannot be shown."""
    shown = units.convert(np.asarray(values, dtype=float), axis.unit)
    with np.errstate(all="ignore"):
        places = np.log10(shown) if axis.log else shown
    return np.where(np.isfinite(places), places, np.nan)


def place_of(value: float, axis: Axis, units: Units) -> float:
    """As `placed`, for one value."""
    shown = units.convert(float(value), axis.unit)
    return (
        math.nan if not math.isfinite(shown) or (axis.log and shown <= 0) else math.log10(shown) if axis.log else shown
    )


class Scale(NamedTuple):
    """`low` and `high` are places. They are rounded outwards, so that most edits leave the axis as it is drawn."""

    low: float
    high: float
    log: bool

    @classmethod
    def fitting(cls, places: Array, axis: Axis, units: Units) -> "Scale":
        if axis.span:
            low, high = placed(axis.span, axis, units).tolist()
            if low < high:
                return cls(low, high, axis.log)
        places = places[np.isfinite(places)]
        low, high = (float(places.min()), float(places.max())) if places.size else (0.0, 1.0)
        if axis.log:
            step = 0.25 if high - low < 3 else 0.5
            return cls(math.floor(low / step - 0.1) * step, math.ceil(high / step + 0.1) * step, True)
        if 0 < low < high / 2:
            low = 0.0
        step = _round_step(max(high - low, abs(high) * 1e-3, 1e-12) / 12 if high > low else abs(high) / 4 or 1)
        return cls(math.floor(low / step - 0.2) * step if low else 0.0, math.ceil(high / step + 0.2) * step, False)

    def value(self, place: float) -> float:
        return 10 ** min(place, 300) if self.log else place

    def ticks(self, most: int) -> list[tuple[float, str]]:
        """At most about `most` round values, as places with their labels."""
        low, high, most = self.low, self.high, max(most, 2)
        if not self.log:
            step = _round_step((high - low) / most)
            counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
            return [(count * step, figure(count * step, 6)) for count in counts]
        factors = (1, 2, 5) if (high - low) * 3 <= most + 1 else (1, 3) if (high - low) * 2 <= most else (1,)
        if high > 6.5 and high - low > 2:  # such figures are read better as powers
            factors = (1,)
        stride = math.ceil((high - low) / most)
        found = [
            (
                place,
                f"10{str(power).translate(_RAISED)}" if len(factors) == 1 and high > 5 else figure(self.value(place)),
            )
            for power in range(math.floor(low), math.ceil(high) + 1)
            for factor in factors
            if power % stride == 0 and low <= (place := power + math.log10(factor)) <= high
        ]
        return found if len(found) > 1 else [(place, figure(self.value(place), 2)) for place in (low, high)]
