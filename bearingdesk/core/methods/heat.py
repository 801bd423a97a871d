"""The heat balance, which gives the thermally safe speed and the running temperature (HR 1, after DIN 732)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, anywhere, highest, lowest
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.friction import POWER, SPEED_TORQUE, FrictionLoad, Torques, friction
from bearingdesk.core.methods.lubricant import Lubricant, filled, special_fill
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.viscosity import viscosity_at
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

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
# HR 1's reference temperature, above which the standard greases begin to age faster.
_USUAL_C = 70.0
_WARMING_K = np.append(np.arange(0.0, 50, 2), np.arange(50.0, 201, 10))[None, :]


def speed_ratio(k_L: Numbers, k_P: Numbers) -> Numbers:
    """The root of kL·fn^(5/3) + kP·fn = 1. The left side is convex, so Newton's method from above converges."""
    f_n = 1 / np.maximum(k_L**0.6, k_P)
    for _ in range(8):
        f_n = f_n - (k_L * f_n ** (5 / 3) + k_P * f_n - 1) / (5 / 3 * k_L * f_n ** (2 / 3) + k_P)
    return f_n


def warn_of_unknown_heat(sheet: Sheet, motion: Motion, where: Mask) -> None:
    """Without a heat balance, the reference speed is all that tells whether the bearing stays cool."""
    text = "The heat is not checked, and at this speed it matters. "
    text += on_screen("Give the lubricant's viscosity, or ask the maker.", "Ask the maker.")
    sheet.checks.limit(
        "thermal_speed", "Speed against the reference speed", motion.speed, "≤", sheet.bearings["reference_speed_rpm"],
        "1/min", text, severity="warn", where=where & (sheet.cases.share > 0), quiet=True,
    )  # fmt: skip


class _Cooling(NamedTuple):
    """The symbols of the heat balance that do not change with the temperature."""

    seats: dict[str, Numbers]
    others: dict[str, Numbers]
    oil_flow: Numbers

    def heat(self, temperature: Numbers) -> Array:
        return HEAT(Q_S=SEAT_HEAT(vartheta=temperature, **self.seats), V_L=self.oil_flow, **self.others)


def _pair_factor(torques: Torques) -> float:
    return PAIR_SPEED_FACTOR if torques.load.bearings > 1 else 1.0


def _spare_heat(
    sheet: Sheet, motion: Motion, line: tuple[Numbers, Numbers], torques: Torques, cooling: _Cooling, trial: Array
) -> Array:
    """As bearings × trial temperatures: what could be carried off beyond the highest power loss."""
    case = np.nan_to_num(torques.power).argmax(axis=1)[:, None]
    n, M_1 = (np.take_along_axis(np.broadcast_to(v, torques.power.shape), case, 1) for v in (motion.speed, torques.M_1))
    M_0 = SPEED_TORQUE(f_0=torques.f_0, d_M=sheet.bearings["mean_diameter_mm"], nu=viscosity_at(trial, *line), n=n)
    return np.asarray(cooling.heat(trial) - POWER(M_0=M_0, M_1=M_1, n=n))


def _check_heat(sheet: Sheet, motion: Motion, lubricant: Lubricant, torques: Torques, Q: Array, where: Mask) -> None:
    if not anywhere(where):
        return
    f_p, judged = _pair_factor(torques), torques.power
    if f_p < 1:
        n, d_M = motion.speed / f_p, sheet.bearings["mean_diameter_mm"]
        judged = POWER(M_0=SPEED_TORQUE(f_0=torques.f_0, d_M=d_M, nu=lubricant.viscosity, n=n), M_1=torques.M_1, n=n)
    sheet.checks.limit(
        "thermal_speed", "Friction heat" + " of the pair, at n/0.8" * (f_p < 1),
        judged if sheet.recorder else highest(judged), "≤", np.where(where, np.maximum(Q, 0), np.nan), "W",
        "The speed is above the thermally safe speed: the bearing will run hotter than the temperature given. Rate it "
        "at its steady running temperature, cool it, or use a thinner lubricant.", severity="warn",
        estimate="power_loss_W" in sheet.results.estimates,
    )  # fmt: skip


def _warm_on_factory_grease(
    sheet: Sheet, motion: Motion, lubricant: Lubricant, torques: Torques, cooling: _Cooling, where: Array
) -> Array:
    """The temperature that such a bearing warms to, rounded up. Up to the usual one, that is no cause for a warning."""
    assert lubricant.line
    trial = sheet.temperature + _WARMING_K
    spare = _spare_heat(sheet, motion, lubricant.line, torques, cooling, trial)
    steady = np.where(where, lowest(np.where(spare >= 0, trial, trial[:, -1:])), np.nan)
    text = "Its own friction heats the bearing beyond the usual. Rate it at that temperature, cool it, or take another."
    sheet.checks.limit(
        "thermal_speed", "Temperature from friction heat", steady, "≤", np.maximum(sheet.temperature, _USUAL_C), "°C",
        text, severity="warn", estimate=True, quiet=True,
    )  # fmt: skip
    return steady


def _show_thermal_speed(sheet: Sheet, motion: Motion, lubricant: Lubricant, torques: Torques, Q: Array) -> None:
    if not (Q > 0).all():
        sheet.unavailable("Thermally safe speed: at this temperature the bearing can give off no heat.")
        return
    # nB cancels out of the result, so a doubt about it does not matter here.
    n_B = sheet.given("n_B", "Reference speed", sheet.bearings["reference_speed_rpm"], "1/min")
    d_M = sheet.bearings["mean_diameter_mm"]
    k_L = sheet.step(FILM_PARAMETER, n_B=n_B, f_0=torques.f_0, nu=lubricant.viscosity, d_M=d_M, Q=Q)
    k_P = sheet.step(LOAD_PARAMETER, "for the highest M1", n_B=n_B, M_1=highest(torques.M_1, motion.running), Q=Q)
    f_n = sheet.given("f_n", "Speed ratio", speed_ratio(k_L, k_P), remark="the root of kL·fn^(5/3) + kP·fn = 1")
    speed = sheet.step(
        THERMAL_SPEED, "fp is 0.8 for a pair; nG holds as well", f_p=_pair_factor(torques), f_n=f_n, n_B=n_B
    )
    sheet.results.put("thermal_speed_rpm", speed)


def _show_steady_temperature(
    sheet: Sheet, motion: Motion, lubricant: Lubricant, torques: Torques, cooling: _Cooling
) -> None:
    if lubricant.line is None:
        sheet.unavailable("Steady running temperature: it needs the viscosity at 40 °C, not the running one.")
        return
    ambient = sheet.duty.ambient_C
    trial = np.linspace(min(ambient, _HOTTEST_C) - 60, _HOTTEST_C, 1500).clip(-100)
    spare = _spare_heat(sheet, motion, lubricant.line, torques, cooling, trial)[0]
    steady = float(np.interp(0.0, np.nan_to_num(spare), trial, left=np.nan, right=np.nan))
    if spare[0] > 0 or steady < ambient:
        sheet.unavailable(
            "Steady running temperature: the cooling oil could carry off more heat than the bearing makes."
        )
    elif np.isnan(steady):
        sheet.unavailable(f"Steady running temperature: the heat does not balance below {_HOTTEST_C:g} °C.")
    else:
        remark = "where Q equals the highest power loss, with ν following the temperature"
        sheet.given("vartheta_B", "Steady running temperature", steady, "°C", "derived", remark)
        sheet.results.put("running_temperature_C", steady)


def friction_and_heat(
    sheet: Sheet, motion: Motion, lubricant: Lubricant, friction_load: Callable[[], FrictionLoad]
) -> Array | None:
    """Returns the temperature that the bearings on their factory grease warm to."""
    bearings, duty, installation = sheet.bearings, sheet.duty, sheet.installation
    torques = friction(sheet, motion, lubricant, friction_load)
    warn_of_unknown_heat(sheet, motion, np.isnan(torques.power[:, :1]) if torques else True)
    if not torques:
        return None
    rated = ~np.isnan(bearings["reference_speed_rpm"])
    sheet.unavailable("Thermally safe speed and running temperature: the bearing has no reference speed.", ~rated)
    if not rated.any():
        return None
    sheet.begin("Heat balance")
    typed = installation.heat_transfer_W_per_m2K
    k_q: Numbers = typed or bearings["heat_transfer"]
    sheet.given("k_q", "Heat transfer", k_q, "W/(m²·K)", "user" if typed else "catalogue")
    area = sheet.given("A_r", "Area of the seats", bearings["seat_area_mm2"] * torques.load.side_by_side, "mm²")
    cooling = _Cooling(
        {"k_q": k_q, "A_r": area, "vartheta_u": duty.ambient_C},
        {"Delta__vartheta_L": duty.oil_warming_K, "Q_E": installation.external_heat_W},
        duty.oil_flow_l_per_min * ~filled(sheet),
    )
    text = "The cooling oil is not counted: it does not flow through a bearing that is sealed and filled with grease."
    sheet.note(text, where=filled(sheet) & (duty.oil_flow_l_per_min > 0))
    Q_S = sheet.step(SEAT_HEAT, vartheta=sheet.temperature, **cooling.seats)
    Q = sheet.step(HEAT, Q_S=Q_S, V_L=cooling.oil_flow, **cooling.others)
    own = rated & filled(sheet) & ~special_fill(sheet) & ~np.isnan(lubricant.viscosity * torques.f_0)
    _check_heat(sheet, motion, lubricant, torques, Q, rated & ~own)
    if (ribs := torques.load.most_rib_torque) is not None:
        most = highest(torques.power + POWER(M_0=0.0, M_1=ribs, n=motion.speed))
        sheet.checks.limit(
            "rib_friction", "Friction heat with the ribs, at most", most, "≤", np.maximum(Q, 0), "W",
            "The ribs' friction could make the bearing run hotter." + on_screen(" Give f2 from the catalogue's chart."),
            severity="warn", where=rated & (highest(ribs) > 0), estimate=True, quiet=True,
        )  # fmt: skip
    steady = (
        _warm_on_factory_grease(sheet, motion, lubricant, torques, cooling, own)
        if own.any() and lubricant.line
        else None
    )
    if sheet.recorder:
        if not filled(sheet).any():
            flow = sheet.step(OIL_FLOW, N_R=highest(torques.power), Q_S=Q_S, **cooling.others)
            sheet.results.put("cooling_oil_l_per_min", flow, lubricant.estimate)
        _show_thermal_speed(sheet, motion, lubricant, torques, Q)
        _show_steady_temperature(sheet, motion, lubricant, torques, cooling)
    return steady
