"""Whether one bearing is better or worse than another, figure by figure: 1, -1, or 0 where neither can be said."""

import math

from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.selection.listing import for_position

# Of a size or a load, the designer is the judge.
_MORE_IS_BETTER = (
    *LIFE_KEYS, "life_h", "reference_life_h", "grease_life_h", "relubrication_h", "static_safety", "viscosity_ratio",
    "a_iso", "moment_rigidity_Nm_per_rad", "radial_stiffness_N_per_um", "axial_stiffness_N_per_um", "lift_off_N",
    "dynamic_rating_N", "static_rating_N", "limiting_speed_rpm",
)  # fmt: skip
_LESS_IS_BETTER = (
    "tilt_mrad", "mounted_tilt_mrad", "deflection_um", "max_contact_pressure_N_per_mm2", "track_pressure_N_per_mm2",
    "friction_torque_Nm", "power_loss_W", "running_temperature_C", "mass_kg",
)  # fmt: skip
# They mean something else for a ball than for a roller, for a radial bearing than for an axial one, and for a pair.
_AMONG_THEIR_KIND = ("dynamic_rating_N", "static_rating_N", "max_contact_pressure_N_per_mm2")
# ISO 281 gains nothing from a thicker film.
_ENOUGH = {"viscosity_ratio": 4.0}
# A smaller difference is within what the methods can claim.
_DIGITS = 3


def _more(value: float | None, first: float | None) -> int:
    if value is None or first is None or figure(value, _DIGITS) == figure(first, _DIGITS):
        return 0
    return (value > first) - (value < first)


def _way(key: str, one: Rating, first: Rating) -> int:
    kinds = {(rating.bearing.family, rating.side_by_side) for rating in (one, first)}
    if key in _AMONG_THEIR_KIND and len(kinds) > 1:
        return 0
    return (key in _MORE_IS_BETTER) - (key in _LESS_IS_BETTER)


def by_verdict(one: Rating, first: Rating) -> int:
    own, other = ((not each.meets_duty, STATUSES.index(each.verdict)) for each in (one, first))
    return (own < other) - (own > other)


def by_utilisation(one: Rating, first: Rating) -> int:
    """Only of the same check."""
    own, other = one.governing, first.governing
    return _more(other.utilisation, own.utilisation) if own and other and own.title == other.title else 0


def by_result(key: str, one: Rating, first: Rating) -> int:
    enough = RESULTS[key].ceiling or _ENOUGH.get(key, math.inf)
    values = (None if (value := each.results[key]) is None else min(value, enough) for each in (one, first))
    return _way(key, one, first) * _more(*values)


def by_figure(column: str, one: Rating, first: Rating) -> int:
    """Not by one that is in doubt, nor of cages whose figures are for units of different lengths."""
    both = one.bearing, first.bearing
    if any(column in each.doubts or each.get(column) is None for each in both):
        return 0
    if len({each.get("unit_length_mm") for each in both}) > 1:
        return 0
    values = (float(for_position(column, each.bearing.get(column), each.side_by_side)) for each in (one, first))
    return _way(column, one, first) * _more(*values)


def fairly(merit: int, one: Rating, first: Rating) -> int:
    """Nothing speaks for a bearing that does not meet the duty. Without a load there is no duty to meet."""
    favoured = one if merit > 0 else first
    return merit if favoured.meets_duty or favoured.judgement.mark is None else 0
