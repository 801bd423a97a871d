"""The rollers of a cross-roller ring, which THK does not print, worked back from its load ratings."""

import math
from collections.abc import Callable

from bearingdesk.core.inner.load_ratings import roller_factor

COS_45 = math.sqrt(0.5)
# Effective roller length over roller diameter. From 0.8 to 0.9 it moves the rigidity by about 2 %.
LENGTH_RATIO = 0.85


def _count(diameter: float, pitch: float, C0: float) -> float:
    """The rollers that give C0 by ISO 76."""
    return C0 / (44 * (1 - diameter * COS_45 / pitch) * LENGTH_RATIO * diameter**2 * COS_45)


def _dynamic_rating(diameter: float, count: float, pitch: float) -> float:
    """ISO 281, for two rows of half the rollers each."""
    length = (2 * LENGTH_RATIO * diameter * COS_45) ** (7 / 9)
    return float(1.1 * roller_factor(diameter * COS_45 / pitch) * length * (count / 2) ** 0.75 * diameter ** (29 / 27))


def _diameter_where(too_large: Callable[[float], bool], pitch: float) -> float:
    low, high = pitch * 1e-4, pitch * 0.3
    for _ in range(50):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if too_large(middle) else (middle, high)
    return float(f"{low:.7g}")


def rollers(
    C: float, C0: float, pitch: float, diameter: float | None = None, count: float | None = None
) -> tuple[float, int]:
    """Diameter and total count. Whichever is given stands, and the other then follows from C0 alone."""
    if diameter is None and count is not None:
        diameter = _diameter_where(lambda trial: _count(trial, pitch, C0) < count, pitch)
    elif diameter is None:
        diameter = _diameter_where(lambda trial: _dynamic_rating(trial, _count(trial, pitch, C0), pitch) > C, pitch)
    exact = _count(diameter, pitch, C0) if count is None else count
    return diameter, min(max(2 * round(exact / 2), 6), 2000)
