"""The lubricant in use: its viscosity, the limits of a catalogue grease, and the relubrication interval."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, Row
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs import guides
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.viscosity import WALTHER, WALTHER_SLOPE, mineral_viscosity_at_100
from bearingdesk.core.working.formula import Formula

LUBRICANT_INPUTS = frozenset({
    "lubrication", "grease", "viscosity", "viscosity_40", "viscosity_100", "cleanliness", "contamination",
    "ep_additives", "surroundings", "vertical_shaft", "temperature_C",
})  # fmt: skip
RELUBRICATION = Formula(
    "t_R", "Relubrication interval", "min(1.4 * 10**9 / (k_f * n_m * d_M) * K_T * K_U * K_S, 8760)", "h", "estimate",
    "after KRW, for lithium grease",
)  # fmt: skip


class Lubricant(NamedTuple):
    viscosity: Numbers  # at the running temperature; NaN for a bearing that it does not reach
    line: tuple[float, float] | None  # at 40 and 100 °C, where the user gave a grade
    estimate: bool


def greased(sheet: Sheet) -> Array:
    result: Array = (
        sheet.bearings.has("sealed") | sheet.bearings.has("sealed-one-side") | (sheet.duty.lubrication == "grease")
    )
    return result


def _grease(sheet: Sheet) -> Row:
    if not sheet.duty.grease:
        return {}
    return row_of(sheet.tables("general_greases"), grease=guides.picked("grease", sheet.duty.grease, sheet.tables))


def lubricant_in_use(sheet: Sheet) -> Lubricant | None:
    duty, grease = sheet.duty, _grease(sheet)
    sheet.begin("Lubrication")
    shut_out = greased(sheet) & (duty.lubrication == "oil" and bool(duty.viscosity or duty.viscosity_40))
    text = (
        "This bearing is sealed and runs on its own grease, not on the oil, so aISO and friction are left out. Choose "
        "grease, and give the viscosity of its base oil."
    )
    rated = ~np.isnan(sheet.bearings["dynamic_rating_N"])
    sheet.checks.flag("lubricant", "Lubricant", shut_out & rated, text, "warn")
    if shut_out.all():
        return None
    if duty.viscosity:
        lubricant = Lubricant(sheet.given("nu", "Running viscosity", duty.viscosity, "mm²/s", "user"), None, False)
    elif nu_40 := duty.viscosity_40 or grease.get("iso_vg_min"):
        sheet.given("nu_40", "Viscosity at 40 °C", nu_40, "mm²/s", "user" if duty.viscosity_40 else "estimate")
        if not duty.viscosity_40:
            sheet.note(f"Viscosity: the lowest grade that the catalogue gives for {grease['grease']}.", "estimate")
        nu_100 = duty.viscosity_100 or mineral_viscosity_at_100(nu_40)
        sheet.given("nu_100", "Viscosity at 100 °C", nu_100, "mm²/s", "user" if duty.viscosity_100 else "estimate")
        if not duty.viscosity_100:
            sheet.note("Viscosity at 100 °C: that of a mineral oil of viscosity index 95 (ASTM D2270).", "estimate")
        slope = sheet.step(WALTHER_SLOPE, nu_40=nu_40, nu_100=nu_100)
        viscosity = sheet.step(WALTHER, nu_40=nu_40, vartheta=np.asarray(sheet.temperature), m=slope)
        # Far below the pour point the line runs to infinity.
        lubricant = Lubricant(np.minimum(viscosity, 1e9), (nu_40, nu_100), not duty.viscosity_100)
    else:
        return None
    if shut_out.any():
        lubricant = lubricant._replace(viscosity=np.where(shut_out, np.nan, lubricant.viscosity))
    sheet.results.put("viscosity_mm2_per_s", lubricant.viscosity, lubricant.estimate)
    return lubricant


def check_grease(sheet: Sheet, motion: Motion, P: Numbers, C: Numbers) -> None:
    """The limits of the catalogue grease, if one is chosen."""
    if not (grease := _grease(sheet)):
        return
    name, temperature = grease["grease"], sheet.temperature
    other = "Choose another grease."
    sheet.checks.limit(
        "grease_temperature",
        f"Highest temperature of {name}",
        temperature,
        "≤",
        grease["temperature_max_C"],
        "°C",
        other,
    )
    sheet.checks.limit(
        "grease_cold", f"Lowest temperature of {name}", temperature, "≥", grease["temperature_min_C"], "°C", other
    )
    sheet.checks.limit(
        "grease_continuous", f"Continuous temperature of {name}", temperature, "≤", grease["continuous_limit_C"], "°C",
        "The grease ages quickly above this. Relubricate more often, or choose another.", severity="warn",
    )  # fmt: skip
    sheet.checks.limit(
        "grease_speed", f"Speed for {name}", motion.speed, "≤",
        grease["speed_parameter_mm_per_min"] / sheet.bearings["mean_diameter_mm"], "1/min",
        "n·dM is above the grease's speed parameter. Choose a faster grease, or oil.", severity="warn",
    )  # fmt: skip
    if grease["base_oil"] == "silicone":
        sheet.checks.limit("grease_load", "Load on silicone grease", P, "≤", 0.03 * C, "N", other, where=motion.running)


def estimate_relubrication(sheet: Sheet, motion: Motion, k_f: Numbers) -> None:
    """It decides no verdict."""
    duty = sheet.duty
    if not sheet.recorder or not greased(sheet).any() or not np.all(motion.mean_speed > 0):
        return
    limit = _grease(sheet).get("continuous_limit_C", 70.0)
    factors = sheet.tables("general_grease_life_factors")
    K_U = row_of(factors, condition=f"{duty.surroundings} environmental influence")["value_min"]
    K_S = row_of(factors, factor="KS")["value_min"] if duty.vertical_shaft else 1.0
    sheet.begin("Relubrication")
    halvings = max(duty.temperature_C - limit, 0) / 15
    K_T = sheet.given(
        "K_T", "Temperature factor", 0.5**halvings, "", "estimate", f"halved every 15 K above {limit:g} °C"
    )
    hours = sheet.step(
        RELUBRICATION,
        "at most a year",
        k_f=sheet.given("k_f", "Bearing type factor", k_f),
        n_m=motion.mean_speed,
        d_M=sheet.bearings["mean_diameter_mm"],
        K_T=K_T,
        K_U=sheet.given("K_U", "Factor for damp, vibration and shock", K_U),
        K_S=sheet.given("K_S", "Factor for a vertical shaft", K_S),
    )
    sheet.results.put("relubrication_h", hours, estimate=True)
    sheet.note(
        "Relubrication interval: a rule of thumb in place of Schaeffler's grease life charts. It ignores load and "
        "swivelling, needs seals that keep the grease in, and decides no verdict. For a bearing greased for life, "
        "read it as a cautious grease life.",
        "estimate",
    )
