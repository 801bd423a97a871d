"""What gears, belts, loads and masses put on a shaft in each operating state. A vector across it is y + i·z."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import GRAVITY
from bearingdesk.core.machines.shaft.inputs import Belt, Gear, LoadedShaft, OperatingState
from bearingdesk.core.machines.sketching import tagged
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.formula import Formula

TORQUE = Formula("T", "Torque", "30000 * P / (pi * n)", "N·m", "derived")
TANGENTIAL = Formula("F_t", "Tangential force", "2000 * k * T / d", "N", "derived")
SEPARATING = Formula("F_s", "Separating force", "F_t * tan(alpha_n) / cos(beta)", "N", "derived")
# The tooth force is square to the tooth: pushed clockwise, a right-hand tooth is also pushed back towards A.
THRUST = Formula("F_x", "Axial force", "-s * F_t * tan(beta)", "N", "derived")
BEVEL_SEPARATING = SEPARATING._replace(
    expression="F_t * (tan(alpha_n) * cos(delta) / cos(beta) - a * s * tan(beta) * sin(delta))"
)
BEVEL_THRUST = THRUST._replace(
    expression="-F_t * (a * tan(alpha_n) * sin(delta) / cos(beta) + s * tan(beta) * cos(delta))"
)
# Of the normal force, the share that is tangential to each; β is the lead angle.
_WORM_SHARES = {
    "worm": "cos(alpha_n) * sin(beta) + mu * cos(beta)",
    "wheel": "cos(alpha_n) * cos(beta) - mu * sin(beta)",
}
UNBALANCE = Formula("F_u", "Force of the unbalance", "10**-6 * U * (pi * n / 30) ** 2", "N", "derived")
# Gravity along x and y.
DOWN = {"level": (0.0, -1.0), "a_down": (-1.0, 0.0), "b_down": (1.0, 0.0)}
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


def torques(shaft: LoadedShaft) -> Array:
    """Of each state; negative while the power flows backwards."""
    if not shaft.states:
        raise InputError("The shaft has no operating state. Add one.", field="states")
    if not any(state.share for state in shaft.states):
        raise InputError("Every share is zero. Give an operating state a share of the time.", field="states")
    return np.array([_torque(state, row) for row, state in enumerate(shaft.states)])


def rotations(shaft: LoadedShaft) -> Array:
    return np.array([1 if state.rotation == "clockwise" else -1 for state in shaft.states])


def state_names(shaft: LoadedShaft) -> list[str]:
    return [state.name or f"state {number}" for number, state in enumerate(shaft.states, 1)]


def tangential_force(wheel: Gear | Belt, torque: Array) -> Array:
    return np.asarray(TANGENTIAL(k=wheel.power_percent / 100, T=np.abs(torque), d=wheel.pitch_diameter_mm))


def belt_torque(belt: Belt, torque: Array) -> Array:
    return np.full_like(torque, np.abs(torque).max()) if belt.pretensioned else np.abs(torque)


def worm_friction(gear: Gear, torque: Array) -> Array:
    """Negative while the wheel drives the worm."""
    worm_drives = ((gear.kind == "worm") == (gear.role == "driving")) == (torque >= 0)
    return np.where(worm_drives, gear.friction, -gear.friction)


def tooth_formulas(gear: Gear) -> tuple[Formula, Formula]:
    """Of the force away from the mesh, and of the axial one. s is 1 where a right-hand tooth is pushed clockwise."""
    if gear.kind == "bevel":
        return BEVEL_SEPARATING, BEVEL_THRUST
    if gear.kind in _WORM_SHARES:
        own, other = _WORM_SHARES[gear.kind], _WORM_SHARES["wheel" if gear.kind == "worm" else "worm"]
        return (
            SEPARATING._replace(expression=f"F_t * sin(alpha_n) / ({own})"),
            THRUST._replace(expression=f"-s * F_t * ({other}) / ({own})"),
        )
    return SEPARATING._replace(expression="-" * (gear.kind == "internal") + SEPARATING.expression), THRUST


def tooth_symbols(gear: Gear, torque: Array, rotation: Array) -> dict[str, Numbers]:
    # The teeth of a driven gear are pushed the way that it turns, and those of a driving gear against it.
    clockwise = np.sign(rotation * torque) * (1 if gear.role == "driven" else -1)
    angles = {"alpha_n": gear.pressure_angle_deg, "beta": gear.helix_angle_deg, "delta": gear.cone_angle_deg}
    return {name: math.radians(angle) for name, angle in angles.items()} | {
        "F_t": tangential_force(gear, torque),
        "clockwise": clockwise,
        "s": clockwise * (1 if gear.hand == "right" else -1),
        "a": 1.0 if gear.apex == "+x" else -1.0,
        "mu": worm_friction(gear, torque),
    }


def _of_gear(index: int, gear: Gear, torque: Array, rotation: Array) -> Applied:
    symbols, mesh = tooth_symbols(gear, torque, rotation), direction(gear.mesh_angle_deg)
    if gear.kind in _WORM_SHARES:
        locks = any(np.any(Formula("", "", share)(**symbols) <= 1e-9) for share in _WORM_SHARES.values())
        if locks or not gear.helix_angle_deg:
            cause = (
                "it locks itself at this lead angle and friction"
                if gear.helix_angle_deg
                else "give the worm's lead angle, under Helix"
            )
            raise InputError(f"Gear G{index + 1}: {cause}.", field="gears", row=index)
    separating, axial = (formula(**symbols) for formula in tooth_formulas(gear))
    across = mesh * (1j * symbols["clockwise"] * symbols["F_t"] - separating)
    name = tagged("G", index, gear.name)
    return Applied(name, gear.position_mm, axial, across, -mesh * gear.pitch_diameter_mm / 2 * axial)


def _applied(shaft: LoadedShaft) -> Iterator[Applied]:
    torque = torques(shaft)
    none = np.zeros_like(torque)
    for index, gear in enumerate(shaft.gears):
        yield _of_gear(index, gear, torque, rotations(shaft))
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
    along, across = DOWN[shaft.axis]
    for index, mass in enumerate(shaft.masses):
        weight = none + GRAVITY * mass.mass_kg
        yield Applied(tagged("M", index, mass.name), mass.position_mm, along * weight, across * weight + 0j, none)


@lru_cache(maxsize=4)
def unbalances(shaft: LoadedShaft) -> tuple[Applied, ...]:
    """Their forces at one instant. They turn together."""
    speeds = np.array([state.speed_rpm for state in shaft.states])
    return tuple(
        Applied(
            tagged("M", index, mass.name),
            mass.position_mm,
            0 * speeds,
            UNBALANCE(U=mass.unbalance_gmm, n=speeds) * direction(mass.unbalance_angle_deg),
            0 * speeds,
        )
        for index, mass in enumerate(shaft.masses)
        if mass.unbalance_gmm
    )


@lru_cache(maxsize=4)
def applied_loads(shaft: LoadedShaft) -> tuple[Applied, ...]:
    """Gears, belts, point loads and weights, in that order. Raises InputError where a state is incomplete."""
    return tuple(_applied(shaft))
