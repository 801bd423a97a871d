"""A table's motion as phases, each sampled at close instants."""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.rotary_table.inputs import TableInputs
from bearingdesk.core.working.formula import Formula

STEADY_SPEED = Formula("omega", "Angular speed", "pi * n / 30", "rad/s", "derived")
PEAK_SPEED = Formula("omega", "Highest angular speed", "pi * phi / (180 * (t_m - t_a))", "rad/s", "derived")
ACCELERATION = Formula("alpha", "Angular acceleration", "omega / t_a", "rad/s²", "derived")

# A peak that falls between two instants is then missed by less than 1 part in 100,000.
_STEP_DEG = 0.5
_LEAST_STEPS, _MOST_INSTANTS, _MOST_STATIONS = 12, 4400, 360
_TURN = np.linspace(0, 360, round(360 / _STEP_DEG) + 1)


class Phase(NamedTuple):
    """The arrays are stations × instants; a station is a place from which a move starts."""

    name: str
    moving: bool
    time_s: float  # of one move; 0 for what counts in the peaks only
    travel_deg: float
    angle_deg: Array
    omega: Array
    alpha: float
    step_s: Array  # the time from each instant to the next, at equal steps of angle; empty if there is no travel


class Profile(NamedTuple):
    omega: float
    alpha: float
    ramp_s: float


def profile(table: TableInputs) -> Profile:
    if table.motion == "constant":
        omega, ramp = STEADY_SPEED.number(n=table.speed_rpm), table.run_up_s or math.inf
    else:
        ramp = table.ramp_time_s or table.move_time_s / 2
        if ramp > table.move_time_s / 2:
            message = "Accelerating and braking take longer than the move. Give at most half the time of a move."
            raise InputError(message, field="ramp_time_s")
        omega = PEAK_SPEED.number(phi=table.move_deg, t_m=table.move_time_s, t_a=ramp)
    return Profile(omega, ACCELERATION.number(omega=omega, t_a=ramp), ramp)


def stations(table: TableInputs) -> Array:
    """The angles at which moves start. An index that never comes round to its start may start anywhere."""
    if table.motion != "index":
        return np.array([table.start_deg])
    turns = Fraction(table.move_deg / 360).limit_denominator(_MOST_STATIONS)
    # The tolerance lets 51.43° stand for a seventh of a turn.
    count = turns.denominator if math.isclose(turns, table.move_deg / 360, rel_tol=1e-4) else _MOST_STATIONS
    return table.start_deg + 360 * np.arange(count) / count


def _instants(name: str, moving: bool, time_s: float, angles: Array, omega: float = 0, alpha: float = 0) -> Phase:
    return Phase(name, moving, time_s, 0.0, angles[:, None], np.full((len(angles), 1), omega), alpha, np.empty(0))


def _steady(table: TableInputs) -> list[Phase]:
    omega, alpha, _ = profile(table)
    if not omega:
        return [_instants("at rest", False, 1.0, _TURN), _instants("starting", True, 0.0, _TURN)]
    time_s, steps = 60 / table.speed_rpm, len(_TURN) - 1
    turn = _TURN[None, :]
    phases = [Phase("turning", True, time_s, 360, turn, np.full(turn.shape, omega), 0, np.full(steps, time_s / steps))]
    # The loads are linear in the square of the speed, so their peaks lie at the ends of a ramp.
    for name, sign in (("starting", 1), ("stopping", -1))[: 2 if alpha else 1]:
        phases += [_instants(name, True, 0.0, _TURN, speed, sign * alpha) for speed in (0.0, omega)]
    return [*phases, _instants("at rest", False, 0.0, _TURN)]


def _move(table: TableInputs) -> list[Phase]:
    """The way back of a swing has, at each angle, the loads of the way there: it needs no phases of its own."""
    omega, alpha, ramp_s = profile(table)
    starts, swing = stations(table), table.motion == "swing"
    ramp_deg, run_s = math.degrees(omega * ramp_s / 2), table.move_time_s - 2 * ramp_s
    run_deg = math.degrees(omega * run_s)

    def phase(name: str, begin_deg: float, travel_deg: float, time_s: float, sign: int) -> Phase:
        steps = max(_LEAST_STEPS, min(math.ceil(travel_deg / _STEP_DEG), _MOST_INSTANTS // len(starts)))
        way = np.linspace(0, 1, steps + 1)
        speed = np.sqrt(way[::sign]) if sign else np.ones_like(way)
        # On a ramp the speed is proportional to the time.
        step_s = time_s * np.abs(np.diff(speed if sign else way))
        angles = starts[:, None] + begin_deg + travel_deg * way
        omegas = np.broadcast_to(omega * speed, angles.shape)
        return Phase(name, True, time_s, travel_deg, angles, omegas, sign * alpha, step_s)

    stops = np.append(starts, starts + table.move_deg) if swing else starts
    return [
        phase("first ramp" if swing else "ramp up", 0.0, ramp_deg, ramp_s, 1),
        *([phase("full speed", ramp_deg, run_deg, run_s, 0)] if run_s > 0 else []),
        phase("last ramp" if swing else "ramp down", ramp_deg + run_deg, ramp_deg, ramp_s, -1),
        _instants("dwell", False, table.dwell_s, stops),
    ]


def phases_of(table: TableInputs) -> list[Phase]:
    return _steady(table) if table.motion == "constant" else _move(table)
