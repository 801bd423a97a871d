"""What gears, belts and point loads put on a shaft in each operating state. A vector across it is y + i·z."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.shaft.inputs import Belt, Gear, OperatingState, ShaftInputs
from bearingdesk.core.machines.sketching import tagged
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.formula import Formula

TORQUE = Formula("T", "Torque", "30000 * P / (pi * n)", "N·m", "derived")
TANGENTIAL = Formula("F_t", "Tangential force", "2000 * k * T / d", "N", "derived")
SEPARATING = Formula("F_s", "Separating force", "F_t * tan(alpha_n) / cos(beta)", "N", "derived")
THRUST = Formula("F_x", "Axial force", "F_t * tan(beta)", "N", "derived")
THRUST_MOMENT = Formula("M", "Moment of the axial force", "F_x * d / 2000", "N·m", "derived")
PULL = Formula("F_b", "Pull on the shaft", "f_b * F_t", "N", "derived")
_LARGEST_TORQUE = 1e12


class Applied(NamedTuple):
    """A load at a place, with a value for each state."""

    name: str
    position_mm: float
    axial: Array
    across: Array
    couple: Array  # Mz − i·My in N·mm, so that it adds to position × across


def _torque(state: OperatingState, row: int) -> float:
    def refused(problem: str) -> InputError:
        return InputError(f"Operating state {row + 1} {problem}", field="states", row=row)

    if state.power_kW is not None and state.torque_Nm is not None:
        raise refused("has a power and a torque. Give one of them.")
    if not state.power_kW:
        return state.torque_Nm or 0.0
    torque = TORQUE.number(P=state.power_kW, n=state.speed_rpm) if state.speed_rpm else math.inf
    if abs(torque) > _LARGEST_TORQUE:
        raise refused("has a power, but no speed to go with it. Give the torque instead.")
    return torque


def torques(shaft: ShaftInputs) -> Array:
    """Of each state; negative while the power flows backwards."""
    if not shaft.states:
        raise InputError("The shaft has no operating state. Add one.", field="states")
    if not any(state.share for state in shaft.states):
        raise InputError("Every share is zero. Give an operating state a share of the time.", field="states")
    return np.array([_torque(state, row) for row, state in enumerate(shaft.states)])


def tangential_force(wheel: Gear | Belt, torque: Array) -> Array:
    return np.asarray(TANGENTIAL(k=wheel.power_percent / 100, T=np.abs(torque), d=wheel.pitch_diameter_mm))


def belt_torque(belt: Belt, torque: Array) -> Array:
    return np.full_like(torque, np.abs(torque).max()) if belt.pretensioned else np.abs(torque)


def _of_gear(name: str, gear: Gear, clockwise_torque: Array) -> Applied:
    F_t, mesh = tangential_force(gear, clockwise_torque), direction(gear.mesh_angle_deg)
    beta, alpha_n = math.radians(gear.helix_angle_deg), math.radians(gear.pressure_angle_deg)
    # The teeth of a driven gear are pushed the way that it turns, and those of a driving gear against it.
    clockwise = np.sign(clockwise_torque) * (1 if gear.role == "driven" else -1)
    # The tooth force is square to the tooth: pushed clockwise, a right-hand tooth is also pushed back towards A.
    axial = THRUST(F_t=F_t, beta=beta) * clockwise * (-1 if gear.hand == "right" else 1)
    across = mesh * (1j * clockwise * F_t - SEPARATING(F_t=F_t, alpha_n=alpha_n, beta=beta))
    return Applied(name, gear.position_mm, axial, across, -mesh * gear.pitch_diameter_mm / 2 * axial)


def _applied(shaft: ShaftInputs) -> Iterator[Applied]:
    torque = torques(shaft)
    none = np.zeros_like(torque)
    clockwise = np.array([1 if state.rotation == "clockwise" else -1 for state in shaft.states])
    for index, gear in enumerate(shaft.gears):
        yield _of_gear(tagged("G", index, gear.name), gear, clockwise * torque)
    for index, belt in enumerate(shaft.belts):
        pull = PULL(f_b=belt.belt_factor, F_t=tangential_force(belt, belt_torque(belt, torque)))
        yield Applied(
            tagged("P", index, belt.name), belt.position_mm, none, pull * direction(belt.pull_angle_deg), none
        )
    for index, load in enumerate(shaft.loads):
        scale = np.array([state.force_percent / 100 if load.scaled else 1.0 for state in shaft.states])
        yield Applied(
            tagged("F", index, load.name),
            load.position_mm,
            scale * load.force_x_N,
            scale * complex(load.force_y_N, load.force_z_N),
            scale * 1000 * complex(load.moment_z_Nm, -load.moment_y_Nm),
        )


@lru_cache(maxsize=4)
def applied_loads(shaft: ShaftInputs) -> tuple[Applied, ...]:
    """Gears, belts and point loads, in that order. Raises InputError where a state is incomplete."""
    return tuple(_applied(shaft))
