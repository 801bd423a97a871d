"""The life of a shaft's bearings against their preload, cold and warm."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inner.equilibrium import TRAVEL, Z
from bearingdesk.core.machines.elastic_shaft.inputs import LETTERS
from bearingdesk.core.machines.elastic_shaft.mounts import EXPANSION
from bearingdesk.core.machines.elastic_shaft.solution import USUAL_WARMER_K, Points, Solution
from bearingdesk.core.machines.shaft.system_life import together, weibull_slope
from bearingdesk.core.methods.inside.setting import preload_path
from bearingdesk.core.working.plot import Axis, Curve, Mark, Plot

_SETTINGS = 11


class Adjustment(NamedTuple):
    """Where the shaft's preload is set."""

    support: int
    value: float  # a path in mm, or a spring's force
    spring: bool
    within_pair: bool


def adjustment(solution: Solution) -> Adjustment | None:
    bearings = solution.bearings
    if any(each.setting is None for each in bearings):
        return None
    found = []
    for index, each in enumerate(bearings):
        assert each.setting
        support, opposed = (
            each.support,
            any(other is not each and other.holds(-each.support.side) for other in bearings),
        )
        if support.side and support.spring_N:
            found.append((3, Adjustment(index, support.spring_N, True, False)))
        elif each.is_preloaded_pair:
            spring = float(each.setting.spring_N)
            found.append((2, Adjustment(index, spring or -each.setting.axial.item(), bool(spring), True)))
        elif support.side and each.one_way and opposed:
            found.append((3 if support.preload_um else 1, Adjustment(index, support.preload_um / 1000, False, False)))
    return max(found)[1] if found else None


def preload_forces(solution: Solution, at: Adjustment, values: Array) -> Array:
    """In the cold shaft with no load."""
    if at.spring:
        return values
    none = np.zeros_like(values)
    balance = solution.system_for(Points(none.astype(int) - 1, none, none, none), (at.support, values)).solve()
    return np.asarray(np.abs(balance.bearings[at.support].force[TRAVEL if at.within_pair else Z]))


def _values(solution: Solution, at: Adjustment, rises: list[float], reach: float) -> Array:
    each = solution.bearings[at.support]
    assert each.setting
    if at.spring:
        return np.append(np.linspace(0.1, 3 * reach, _SETTINGS), 1) * at.value
    geometry, places = each.setting.geometry, [support.position_mm for support in solution.shaft.supports]
    # Room for a firm preload, and for all that heat can move the best setting.
    firm = preload_path(geometry, 0.1 * each.C_0 * np.tan(np.minimum(geometry.angle, 0.8))).item()
    along = abs(EXPANSION["steel"] * rises[0] - EXPANSION[solution.shaft.housing_material] * rises[1]) * np.ptp(places)
    across = EXPANSION["steel"] * abs(rises[0] - rises[1]) * (geometry.pitch / np.tan(geometry.angle)).item()
    span = reach * firm + across + along * (not at.within_pair)
    return np.append(np.linspace(min(-span, 1.2 * at.value), max(span, 1.2 * at.value), _SETTINGS), at.value)


def _system_hours(solution: Solution, at: Adjustment, values: Array, rises: list[float]) -> Array:
    """Cold and warm, for each of the values."""
    turns = np.array([state.share * state.speed_rpm for state in solution.shaft.states])
    moving = np.flatnonzero(turns)
    warm, value, state = (grid.ravel() for grid in np.meshgrid([0.0, 1.0], values, moving, indexing="ij"))
    points = Points(state, np.ones(state.size), warm * rises[0], warm * rises[1])
    balance = solution.system_for(points, (at.support, value)).solve()
    lives, rollers = [], []
    for index, each in enumerate(solution.bearings):
        assert each.setting
        tighter = value + each.setting.axial.item() if index == at.support and at.within_pair and not at.spring else 0.0
        damage = turns[moving] / solution.inside(index, points, balance, tighter).life.reshape(2, len(values), -1)
        lives.append(1e6 / 60 * sum(state.share for state in solution.shaft.states) / damage.sum(axis=2))
        rollers.append(each.setting.geometry.kind != "ball")
    return together(lives, weibull_slope(rollers))


def _stiff_enough(solution: Solution, at: Adjustment, values: Array) -> Array:
    """For each of the values, whether the point of interest keeps within its permitted deflection."""
    shaft = solution.shaft
    if shaft.point_mm is None or not shaft.max_deflection_um:
        return np.ones(len(values), dtype=bool)
    points = Points(*(np.tile(column, len(values)) for column in solution.points))
    system = solution.system_for(points, (at.support, values.repeat(len(solution.points.state))))
    there = system.lines(system.solve()).moved_at(shaft.point_mm)
    return np.asarray(there.reshape(len(values), -1).max(axis=1) <= shaft.max_deflection_um)


def _longest(hours: Array, among: Array) -> int:
    among = among & np.isfinite(hours)
    return int(np.nanargmax(np.where(among, hours, np.nan) if among.any() else hours))


def life_against_preload(solution: Solution) -> Plot | None:
    at, shaft = adjustment(solution), solution.shaft
    if at is None or not any(state.share and state.speed_rpm for state in shaft.states):
        return None
    given = (shaft.shaft_temperature_C, shaft.housing_temperature_C) != (None, None)
    rises = solution.rises if given else [USUAL_WARMER_K, 0.0]
    # A heavy load may want more than a firm preload.
    for reach in (1, 3):
        values = np.unique(_values(solution, at, rises, reach))
        with np.errstate(all="ignore"):
            cold, warm = _system_hours(solution, at, values, rises)
        if not np.isfinite(warm).any():
            return None
        stiff = _stiff_enough(solution, at, values)
        near = _longest(warm, stiff)
        if stiff.any() and near < len(values) - 1:
            break
    # The best is sought again between its neighbours.
    closer = np.linspace(values[max(near - 1, 0)], values[min(near + 1, len(values) - 1)], 8)[1:-1]
    with np.errstate(all="ignore"):
        cold, warm = np.hstack([(cold, warm), _system_hours(solution, at, closer, rises)])
    order = np.argsort(values := np.append(values, closer))
    stiff = np.append(stiff, _stiff_enough(solution, at, closer))[order]
    values, cold, warm = values[order], cold[order], warm[order]
    x, best, here = values * (1 if at.spring else 1000), _longest(warm, stiff), int(np.abs(values - at.value).argmin())
    force = preload_forces(solution, at, values[[best]]).item()
    setting = f"a preload of {force:,.0f} N when cold" if force > 1 else "no preload when cold"
    within = " that keeps to the permitted deflection" * bool(stiff.any() and not stiff.all())
    none_does = " No setting here keeps to the permitted deflection." * (not stiff.any())
    name = "Spring" if at.spring else "Preload path"
    return Plot(
        "preload",
        "Life against preload (estimate)",
        Axis(
            f"{name} at {LETTERS[at.support]}" + " (negative: end play)" * (not at.spring), "N" if at.spring else "µm"
        ),
        Axis("Reference life", "h", log=True),
        (Curve("warm" if given else f"shaft {USUAL_WARMER_K:g} K warmer", x, warm), Curve("cold", x, cold, "dashed")),
        marks=(
            Mark("as set", float(x[here]), float((warm if given else cold)[here])),
            Mark("best within the deflection" if within else "longest life", float(x[best]), float(warm[best])),
        ),
        note=f"Of all bearings together, without aISO. The longest life of the warm shaft{within} is with {setting}."
        + none_does,
    )
