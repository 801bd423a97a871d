"""Condenses the loads at every instant of a table's cycle into a few load cases that keep life and peaks."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.inputs.cases import Cases, cases_of
from bearingdesk.core.machines.model import direction_of
from bearingdesk.core.machines.rotary_table.dynamics import loads_at, summed, terms_of
from bearingdesk.core.machines.rotary_table.inputs import TableInputs
from bearingdesk.core.machines.rotary_table.motion import Phase, phases_of, profile
from bearingdesk.core.working.wording import on_screen

# With the roller exponent the mean load is on the safe side for balls too, and so is taking Fr and M each alone.
_EXPONENT = 10 / 3
_STRETCHES_OF_A_TURN, _STRETCHES_OF_A_PHASE = 12, 8
_EQUAL = 1 + 1e-9


class Sampled(NamedTuple):
    """A phase with the magnitudes of its loads at each of its instants."""

    phase: Phase
    radial: Array
    axial: float
    moment: Array
    drive_torque: Array


class _Case(NamedTuple):
    name: str
    time_s: float
    speed_rpm: float
    radial: float
    axial: float
    moment: float

    def covers(self, other: "_Case") -> bool:
        return (
            self.axial == other.axial
            and self.radial * _EQUAL >= other.radial
            and self.moment * _EQUAL >= other.moment
            and self.speed_rpm * _EQUAL >= other.speed_rpm
        )


class _Front(NamedTuple):
    """The instants that no other passes in both radial load and moment. Any bearing's worst is among them."""

    name: str
    radial: Array
    axial: float
    moment: Array


class Cycle(NamedTuple):
    sampled: tuple[Sampled, ...]
    fixed: tuple[_Case, ...]
    fronts: tuple[_Front, ...]  # each gives one more case, which depends on the bearing


def _varies(values: Array) -> bool:
    return bool(values.max() > values.min() * _EQUAL)


def _degrees(angle: float) -> str:
    return figure(round(angle, 4), 3 if abs(angle) < 100 else 4).replace("-", "−")


def _stretches(sampled: Sampled) -> Iterator[_Case]:
    """Parts of a phase, each with its exact time and revolutions, and the mean loads that do the same damage."""
    phase = sampled.phase
    middles = (phase.angle_deg[:, 1:] + phase.angle_deg[:, :-1]) / 2
    part: Array
    edges: Array | None = None
    if not (_varies(sampled.radial) or _varies(sampled.moment)):
        part = np.zeros(middles.shape, dtype=int)
    elif _varies(sampled.radial.sum(axis=1)) or _varies(sampled.moment.sum(axis=1)):
        edges = np.linspace(0, 360, _STRETCHES_OF_A_PHASE + 1)
        part = (middles // edges[1]).astype(int) % _STRETCHES_OF_A_PHASE
    else:
        steps = middles.shape[1]
        most = _STRETCHES_OF_A_TURN if phase.name == "turning" else _STRETCHES_OF_A_PHASE
        count = int(np.clip(phase.travel_deg // 15, 3, most))
        part = np.broadcast_to(np.arange(steps) * count // steps, middles.shape)
        edges = phase.angle_deg[0, np.searchsorted(part[0], np.arange(count + 1))]
    part = part.ravel()
    steps_of = np.bincount(part)

    def mean_load(load: Array) -> Array:
        power = load**_EXPONENT
        total = np.bincount(part, (power[:, 1:] + power[:, :-1]).ravel() / 2)
        return np.asarray((total / np.maximum(steps_of, 1)) ** (1 / _EXPONENT))

    radial, moment = mean_load(sampled.radial), mean_load(sampled.moment)
    times = np.bincount(part, np.broadcast_to(phase.step_s, middles.shape).ravel()) / len(middles)
    for index in np.flatnonzero(steps_of).tolist():
        span = "" if edges is None else f" {_degrees(edges[index])}–{_degrees(edges[index + 1])}°"
        speed = phase.travel_deg * steps_of[index] / part.size / (6 * times[index])
        yield _Case(phase.name + span, times[index], speed, radial[index], sampled.axial, moment[index])


def _front(name: str, group: list[Sampled]) -> _Front:
    radial = np.concatenate([sampled.radial.ravel() for sampled in group])
    moment = np.concatenate([sampled.moment.ravel() for sampled in group])
    # What lies below the moment at the peak radial load, or the other way round, need not be sorted.
    near = (moment >= moment[radial.argmax()]) & (radial >= radial[moment.argmax()])
    order = np.argsort(-radial[near])
    radial, moment = radial[near][order], moment[near][order]
    kept = moment >= np.maximum.accumulate(moment)
    return _Front(name, radial[kept], group[0].axial, moment[kept])


@lru_cache(maxsize=4)
def cycle_of(table: TableInputs) -> Cycle:
    terms = {moving: summed(terms_of(table, moving)) for moving in (True, False)}
    sampled = []
    for phase in phases_of(table):
        loads = loads_at(table, terms[phase.moving], phase.angle_deg, phase.omega, phase.alpha)
        sampled.append(
            Sampled(phase, np.abs(loads.force), float(loads.axial), np.abs(loads.moment), loads.drive_torque)
        )
    cases = [case for part in sampled if part.phase.travel_deg for case in _stretches(part)]
    fronts = []

    def add(case: _Case) -> None:
        if case.time_s or not any(other.covers(case) for other in cases):
            cases.append(case)

    *moving, resting = sorted(sampled, key=lambda part: not part.phase.moving)
    if cases:
        fastest = max(cases, key=lambda case: case.speed_rpm)
        peak = fastest._replace(name="peak speed", time_s=0.0, speed_rpm=profile(table).omega * 30 / np.pi)
        # By this case the rating knows that a swing's peak speed is given.
        (cases.append if table.motion == "swing" else add)(peak)
    for front, time_s in ((_front(resting.phase.name, [resting]), resting.phase.time_s), (_front("moving", moving), 0)):
        by_radial, by_moment = (_Case("", 0, 0, front.radial[end], front.axial, front.moment[end]) for end in (0, -1))
        if by_radial.covers(by_moment) or by_moment.covers(by_radial):
            name = "peak load" if front.name == "moving" else front.name
            add(_Case(name, time_s, 0, by_radial.radial, front.axial, by_moment.moment))
            continue
        add(by_moment._replace(name=f"{front.name}, peak moment", time_s=time_s))
        add(by_radial._replace(name=f"{front.name}, peak radial load"))
        fronts.append(front)
    return Cycle(tuple(sampled), tuple(cases), tuple(fronts))


def combined_load(radial: Array, moment: Array, candidates: BearingSet) -> Array:
    """Fr + 2M/dp, which tells a ring's worst instant."""
    return np.asarray(radial + moment * np.nan_to_num(2000 / candidates["pitch_diameter_mm"]))


def table_cases(table: TableInputs, candidates: BearingSet) -> Cases:
    cycle = cycle_of(table)
    if np.isnan(candidates["pitch_diameter_mm"]).all():
        candidates = candidates.take([0])  # all have the same worst instant
    peaks = [_Case(f"{front.name}, peak of both", 0, 0, 0, front.axial, 0) for front in cycle.fronts]
    names, *columns = zip(*cycle.fixed, *peaks, strict=True)
    time_s, speed, radial, axial, moment = map(np.array, columns)
    if peaks:
        radial, moment = (np.tile(load, (len(candidates), 1)) for load in (radial, moment))
    for column, front in enumerate(cycle.fronts, len(cycle.fixed)):
        worst = combined_load(front.radial, front.moment, candidates).argmax(axis=1)
        radial[:, column], moment[:, column] = front.radial[worst], front.moment[worst]
        # Where it is not known how the two add up, both peaks are taken together.
        other = np.isnan(candidates["pitch_diameter_mm"][:, 0]) | ~np.isnan(candidates["mean_diameter_mm"][:, 0])
        radial[other, column], moment[other, column] = front.radial.max(), front.moment.max()
    motion = {"speed_rpm": speed}
    notes: tuple[str, ...] = ()
    if table.motion == "swing":
        motion = {"swing_deg": table.move_deg * (speed > 0), "cycles_per_min": speed * 180 / table.move_deg}
        notes = (on_screen("Each part of the swing counts with the cycles a minute that give its own speed."),)
    cases = cases_of(time_s, names, notes, radial_N=radial, axial_N=axial, moment_Nm=moment, **motion)
    return cases._replace(upright=abs(table.axis_tilt_deg - 90) > 45)


def load_direction(table: TableInputs, bearing: Bearing) -> str:
    """Whether the load on the rings stands still or turns with the table, while that moves at full speed."""
    terms, (omega, alpha, _) = summed(terms_of(table, moving=True)), profile(table)
    inertial = omega**2 - 1j * alpha * (table.motion != "constant")
    lever = 2000 / (bearing.get("pitch_diameter_mm") or bearing.get("mean_diameter_mm") or np.inf)
    standing = np.abs(terms.standing_force) + lever * np.abs(terms.standing_moment)
    turning = np.abs(terms.turning_force + terms.unbalance * inertial)
    turning += lever * np.abs(terms.turning_moment + terms.moment_unbalance * inertial)
    return direction_of(float(standing), float(turning))
