"""Round figures along a shaft, in the display unit."""

import math
from typing import NamedTuple

from bearingdesk.core.basics.units import Units


class Grid(NamedTuple):
    pitch_mm: float

    @classmethod
    def at_least(cls, length_mm: float, units: Units, factors: tuple[int, ...] = (1, 5, 10)) -> "Grid":
        per_mm = units.convert(1.0, "mm")
        power = 10.0 ** math.floor(math.log10(length_mm * per_mm))
        return cls(next(n * power for n in factors if n * power >= length_mm * per_mm * (1 - 1e-9)) / per_mm)

    def nearest(self, x: float) -> float:
        return round(round(x / self.pitch_mm) * self.pitch_mm, 6) + 0.0

    def beyond(self, x: float, count: int) -> float:
        """The figure so many pitches on; from between two figures, the nearer one that way is the first."""
        way = 1 if count > 0 else -1
        return self.nearest((way * math.floor(way * x / self.pitch_mm + 1e-4) + count) * self.pitch_mm)
