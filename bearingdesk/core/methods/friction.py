"""Friction torque and power loss (HR 1)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, highest
from bearingdesk.core.engine.results import resting_on
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.lubricant import Lubricant, greased
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.working.formula import Formula

FRICTION_INPUTS = frozenset(
    {"ambient_C", "oil_flow_l_per_min", "oil_warming_K", "heat_transfer_W_per_m2K", "external_heat_W"}
)
FRICTION_RESULTS = resting_on("friction")
SPEED_TORQUE = Formula(
    "M_0", "Friction torque from speed", "10**-7 * f_0 * d_M**3 * max((nu * n) ** (2 / 3), 160)", "N·mm"
)
LOAD_COEFFICIENT = Formula("f_1", "Friction factor for load", "k * (P_0 / C_0) ** z")
LOAD_TORQUE = Formula("M_1", "Friction torque from load", "f_1 * d_M * P_1", "N·mm")
POWER = Formula("N_R", "Power loss", "(M_0 + M_1) * (n / 9550)", "W")


class FrictionLoad(NamedTuple):
    P_1: Array  # the decisive load
    P_0: Array  # with C_0, for the series whose f1 depends on the load
    C_0: Array
    rib_torque: Array | None = None  # M2, in N·mm
    bearings: int = 1  # in the unit; each has its own M0
    side_by_side: int = 1  # how many times the seats of the catalogue's row carry off heat
    most_rib_torque: Array | None = None  # where M2 is not known


def _load_torque(sheet: Sheet, load: FrictionLoad, d_M: Array) -> Array:
    k, z = sheet.bearings["friction_f1"], sheet.bearings["friction_f1_exponent"]
    if (z > 0).any():
        f_1 = sheet.step(LOAD_COEFFICIENT, k=k, P_0=load.P_0, C_0=load.C_0, z=z)
    else:
        f_1 = sheet.given("f_1", "Friction factor for load", k)
    torque = sheet.step(LOAD_TORQUE, f_1=f_1, d_M=d_M, P_1=load.P_1)
    if load.rib_torque is None:
        return torque
    torque = sheet.given("M_1", "With the ribs' friction M2", torque + load.rib_torque, "N·mm", "derived")
    return torque


class Torques(NamedTuple):
    f_0: Array
    M_1: Array
    power: Array
    load: FrictionLoad


def friction(
    sheet: Sheet, motion: Motion, lubricant: Lubricant, friction_load: Callable[[], FrictionLoad]
) -> Torques | None:
    """`friction_load` works out the decisive load."""
    sheet.begin("Friction")
    bearings, load = sheet.bearings, friction_load()
    f_0 = np.where(greased(sheet), bearings["friction_f0_grease"], bearings["friction_f0_oil"]) * load.bearings
    unknown = np.isnan(f_0 + bearings["friction_f1"])
    text = "Friction and heat: the catalogue has no friction factors for this series and lubricant."
    sheet.unavailable(text, unknown)
    if unknown.all():
        return None
    sheet.results.estimated(lubricant.estimate, *FRICTION_RESULTS)
    d_M = bearings["mean_diameter_mm"]
    sheet.given("f_0", "Friction factor for speed", f_0, remark="twice that of one bearing" * (load.bearings > 1))
    M_0 = sheet.step(SPEED_TORQUE, f_0=f_0, d_M=d_M, nu=lubricant.viscosity, n=motion.speed)
    M_1 = _load_torque(sheet, load, d_M)
    power = sheet.step(POWER, M_0=M_0, M_1=M_1, n=motion.speed)
    sheet.show_case(power, "highest power loss")
    if sheet.recorder:
        sheet.column("Power loss", "W", power)
        sheet.results.put("friction_torque_Nm", highest(M_0 + M_1, motion.running) / 1000)
        sheet.results.put("power_loss_W", highest(power))
        fresh = " Fresh grease raises M0 two to five times." * bool(np.any(greased(sheet)))
        sheet.note("Friction is that of a run-in bearing, without its seals." + fresh)
    return Torques(f_0, M_1, power, load)
