"""The rolling elements, which no catalogue prints, worked back from the load ratings."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.load_ratings import dynamic_rating, static_factor, static_rating

# Gives the pitch diameter for a roller diameter.
Pitch = Callable[[Numbers], Numbers]
# Beyond these, the ratings do not follow the standards closely enough to tell the elements.
_MOST_FILL_ERROR, _MOST_RATING_ERROR = 0.15, 0.2


class Clues(NamedTuple):
    C: float  # without the maker's premium over ISO 281
    C_0: float
    section: float  # (D − d)/2
    fill: float  # usual for the type
    f_0: float | None = None


class Inferred(NamedTuple):
    geometry: Geometry
    plausible: bool = True
    count_known: bool = True  # well enough for the pass frequencies
    shift: float = 0.0  # of a single row from the middle of its bearing, away from the partner in an O


def with_ball_size(geometry: Geometry, C_0: float) -> Geometry:
    """The balls that give C0 in this number."""
    geometry = geometry._replace(diameter=0.1 * geometry.pitch)
    # f0 depends on the diameter, but weakly.
    for _ in range(8):
        geometry = geometry._replace(diameter=geometry.diameter * np.sqrt(C_0 / static_rating(geometry)))
    return geometry


def with_roller_length(geometry: Geometry, C_0: float) -> Geometry:
    return geometry._replace(length=C_0 / static_rating(geometry._replace(length=1.0)))


def _rating_error(geometry: Geometry, clues: Clues) -> Array:
    return np.asarray(np.log(dynamic_rating(geometry) / clues.C))


def balls(layout: Geometry, clues: Clues) -> Inferred:
    """Every number of balls gets the size that meets C0. The one nearest to C, the usual fill and f0 wins."""
    trials = with_ball_size(layout._replace(per_row=np.arange(5.0, 121)), clues.C_0)
    error, spare = _rating_error(trials, clues), trials.fill - clues.fill
    score = (error / 0.03) ** 2 + (spare / 0.06) ** 2
    if clues.f_0:
        score += ((static_factor(trials.gamma) - clues.f_0) / 0.15) ** 2
    fits = (trials.fill < 0.97) & ((trials.diameter < 0.8 * clues.section) | layout.thrust)
    best = int(np.argmin(score + 1e6 * ~fits))
    plausible = fits[best] and abs(spare[best]) <= _MOST_FILL_ERROR and abs(error[best]) <= _MOST_RATING_ERROR
    count, diameter = (float(np.asarray(values)[best]) for values in (trials.per_row, trials.diameter))
    return Inferred(layout._replace(per_row=count, diameter=diameter), bool(plausible))


def rollers(
    layout: Geometry, clues: Clues, pitch: Pitch, size: float, size_spread: float, rating_spread: float = 0.03
) -> Inferred:
    """The ratings fix the diameter and Z·Lwe; the usual fill gives Z. `size` is the usual diameter over the section."""
    sizes = np.linspace(0.15, 0.95, 321)
    D_w = sizes * clues.section
    D_pw = pitch(D_w) + 0 * D_w
    trials = layout._replace(per_row=clues.fill * np.pi * D_pw / D_w, diameter=D_w, pitch=D_pw)
    with np.errstate(all="ignore"):
        error = _rating_error(with_roller_length(trials, clues.C_0), clues)
    best = int(np.argmin(np.nan_to_num((error / rating_spread) ** 2 + ((sizes - size) / size_spread) ** 2, nan=1e30)))
    found = of_size(layout, float(D_w[best]), float(D_pw[best]), clues.fill)
    return Inferred(found, bool(abs(error[best]) <= _MOST_RATING_ERROR and abs(sizes[best] - size) < 0.3))


def most_elements(diameter: Numbers, pitch: Numbers) -> Array:
    """Of a full complement, not rounded down."""
    return np.asarray(np.pi / np.arcsin(np.minimum(diameter / pitch, 1)))


def of_size(layout: Geometry, diameter: float, pitch: float, fill: float) -> Geometry:
    count = min(round(fill * np.pi * pitch / diameter), int(most_elements(diameter, pitch)))
    return layout._replace(per_row=float(count), diameter=diameter, pitch=pitch)


def full_complement(near: Geometry, pitch: Pitch) -> Geometry:
    """The roller of a stock size near this one that closes the circle best."""
    step = 0.5 if near.diameter < 12 else 1.0
    steps = float(near.diameter) / step
    D_w = step * np.arange(math.ceil(0.88 * steps), math.floor(1.12 * steps) + 1)
    D_w = D_w if D_w.size else np.atleast_1d(near.diameter)
    gap = most_elements(D_w, pitch(D_w)) % 1
    best = float(D_w[np.argmin((gap / 0.08) ** 2 + (np.log(D_w / near.diameter) / 0.05) ** 2)])
    return of_size(near, best, float(pitch(best)), 1.0)
