"""Friction torque, and the heat balance that gives the thermally safe speed (HR 1, after DIN 732)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, highest
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.results import resting_on
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.lubricant import Lubricant, greased
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.viscosity import viscosity_at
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
SEAT_HEAT = Formula("Q_S", "Heat through the seats", "10**-6 * k_q * A_r * (vartheta - vartheta_u)", "W")
HEAT = Formula("Q", "Heat that friction may make", "Q_S + 28.6 * V_L * Delta__vartheta_L - Q_E", "W")
FILM_PARAMETER = Formula(
    "k_L", "Lubricant film parameter", "10**-10 * (pi / 30) * n_B * f_0 * (nu * n_B) ** (2 / 3) * d_M**3 / Q"
)
LOAD_PARAMETER = Formula("k_P", "Load parameter", "10**-3 * (pi / 30) * n_B * M_1 / Q")
THERMAL_SPEED = Formula("n_th", "Thermally safe speed", "f_p * f_n * n_B", "1/min")
OIL_FLOW = Formula("V_L", "Cooling oil flow needed", "max(N_R + Q_E - Q_S, 0) / (28.6 * Delta__vartheta_L)", "l/min")
# A pair sheds its heat less well than two bearings apart.
PAIR_SPEED_FACTOR = 0.8
_HOTTEST_C = 300.0


class FrictionLoad(NamedTuple):
    P_1: Array  # the decisive load
    P_0: Array  # with C_0, for the series whose f1 depends on the load
    C_0: Array
    rib_torque: Array | None = None  # M2, in N·mm
    bearings: int = 1  # in the unit; each has its own M0
    side_by_side: int = 1  # how many times the seats of the catalogue's row carry off heat


def speed_ratio(k_L: Numbers, k_P: Numbers) -> Numbers:
    """The root of kL·fn^(5/3) + kP·fn = 1. The left side is convex, so Newton's method from above converges."""
    f_n = 1 / np.maximum(k_L**0.6, k_P)
    for _ in range(8):
        f_n = f_n - (k_L * f_n ** (5 / 3) + k_P * f_n - 1) / (5 / 3 * k_L * f_n ** (2 / 3) + k_P)
    return f_n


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


def friction_and_heat(
    sheet: Sheet, motion: Motion, lubricant: Lubricant, friction_load: Callable[[], FrictionLoad]
) -> None:
    """`friction_load` works out the decisive load."""
    sheet.begin("Friction")
    bearings, duty, load = sheet.bearings, sheet.duty, friction_load()
    f_0 = np.where(greased(sheet), bearings["friction_f0_grease"], bearings["friction_f0_oil"]) * load.bearings
    unknown = np.isnan(f_0 + bearings["friction_f1"])
    sheet.unavailable(
        "Friction and heat: the catalogue has no friction factors for this series and lubricant.", unknown
    )
    if unknown.all():
        return
    sheet.results.estimated(lubricant.estimate, *FRICTION_RESULTS)
    d_M, nu = bearings["mean_diameter_mm"], lubricant.viscosity
    sheet.given("f_0", "Friction factor for speed", f_0, remark="twice that of one bearing" * (load.bearings > 1))
    M_0 = sheet.step(SPEED_TORQUE, f_0=f_0, d_M=d_M, nu=nu, n=motion.speed)
    M_1 = _load_torque(sheet, load, d_M)
    power = sheet.step(POWER, M_0=M_0, M_1=M_1, n=motion.speed)
    sheet.show_case(power, "highest power loss")
    if sheet.recorder:
        sheet.column("Power loss", "W", power)
        sheet.results.put("friction_torque_Nm", highest(M_0 + M_1, motion.running) / 1000)
        sheet.results.put("power_loss_W", highest(power))
        sheet.note("Friction is that of a run-in bearing, without its seals. Fresh grease raises M0 two to five times.")

    rated = ~np.isnan(bearings["reference_speed_rpm"])
    sheet.unavailable("Thermally safe speed and running temperature: the bearing has no reference speed.", ~rated)
    if not rated.any():
        return
    sheet.begin("Heat balance")
    installation = sheet.installation
    k_q = installation.heat_transfer_W_per_m2K or bearings["heat_transfer"]
    sheet.given(
        "k_q", "Heat transfer", k_q, "W/(m²·K)", "user" if installation.heat_transfer_W_per_m2K else "catalogue"
    )
    area = sheet.given("A_r", "Area of the seats", bearings["seat_area_mm2"] * load.side_by_side, "mm²")
    seats = {"k_q": k_q, "A_r": area, "vartheta_u": duty.ambient_C}
    others = {"Delta__vartheta_L": duty.oil_warming_K, "Q_E": installation.external_heat_W}
    Q_S = sheet.step(SEAT_HEAT, vartheta=sheet.temperature, **seats)
    Q = sheet.step(HEAT, Q_S=Q_S, V_L=duty.oil_flow_l_per_min, **others)
    f_p = PAIR_SPEED_FACTOR if load.bearings > 1 else 1.0
    judged = power
    if f_p < 1:
        judged = POWER(M_0=SPEED_TORQUE(f_0=f_0, d_M=d_M, nu=nu, n=motion.speed / f_p), M_1=M_1, n=motion.speed / f_p)
    sheet.checks.limit(
        "thermal_speed", "Friction heat" + " of the pair, at n/0.8" * (f_p < 1),
        judged if sheet.recorder else highest(judged), "≤", np.where(rated, np.maximum(Q, 0), np.nan), "W",
        "The speed is above the thermally safe speed: the bearing will run hotter than the temperature given. "
        "Rate it at "
        "its steady running temperature, cool it, or use a thinner lubricant.", severity="warn",
        estimate="power_loss_W" in sheet.results.estimates,
    )  # fmt: skip
    if not sheet.recorder:
        return

    sheet.results.put(
        "cooling_oil_l_per_min", sheet.step(OIL_FLOW, N_R=highest(power), Q_S=Q_S, **others), lubricant.estimate
    )
    if (Q > 0).all():
        # nB cancels out of the result, so a doubt about it does not matter here.
        n_B = sheet.given("n_B", "Reference speed", bearings["reference_speed_rpm"], "1/min")
        k_L = sheet.step(FILM_PARAMETER, n_B=n_B, f_0=f_0, nu=nu, d_M=d_M, Q=Q)
        k_P = sheet.step(LOAD_PARAMETER, "for the highest M1", n_B=n_B, M_1=highest(M_1, motion.running), Q=Q)
        f_n = sheet.given("f_n", "Speed ratio", speed_ratio(k_L, k_P), remark="the root of kL·fn^(5/3) + kP·fn = 1")
        speed = sheet.step(THERMAL_SPEED, "fp is 0.8 for a pair; nG holds as well", f_p=f_p, f_n=f_n, n_B=n_B)
        sheet.results.put("thermal_speed_rpm", speed)
    else:
        sheet.unavailable("Thermally safe speed: at this temperature the bearing can give off no heat.")

    if lubricant.line is None:
        sheet.unavailable("Steady running temperature: it needs the viscosity at 40 °C, not the running one.")
        return
    case, _ = sheet.recorder.governing(power)
    trial = np.linspace(min(duty.ambient_C, _HOTTEST_C) - 60, _HOTTEST_C, 1500).clip(-100)
    n = at(motion.speed, case)
    made = POWER(
        M_0=SPEED_TORQUE(f_0=f_0, d_M=d_M, nu=viscosity_at(trial, *lubricant.line), n=n), M_1=at(M_1, case), n=n
    )
    spare = (HEAT(Q_S=SEAT_HEAT(vartheta=trial, **seats), V_L=duty.oil_flow_l_per_min, **others) - made)[0]
    steady = float(np.interp(0.0, np.nan_to_num(spare), trial, left=np.nan, right=np.nan))
    if spare[0] > 0 or steady < duty.ambient_C:
        sheet.unavailable(
            "Steady running temperature: the cooling oil could carry off more heat than the bearing makes."
        )
    elif np.isnan(steady):
        sheet.unavailable(f"Steady running temperature: the heat does not balance below {_HOTTEST_C:g} °C.")
    else:
        remark = "where Q equals the highest power loss, with ν following the temperature"
        sheet.given("vartheta_B", "Steady running temperature", steady, "°C", "derived", remark)
        sheet.results.put("running_temperature_C", steady)
