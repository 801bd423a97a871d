"""How long the grease lasts: for life in a sealed bearing, or until it is relubricated. All of it is an estimate."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, highest, in_any_case
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.grease import special_fill_text
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.lubricant import chosen_grease, greased, special_fill
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

YEAR_H = 8760
_BY_SPEED = "1.4 * 10**9 / (k_f * n_m * d_M) * K_T * K_U * K_S"
RELUBRICATION = Formula(
    "t_R", "Relubrication interval", f"min({_BY_SPEED}, {YEAR_H})", "h", "estimate", "after KRW, for lithium grease"
)
GREASE_LIFE = RELUBRICATION._replace(symbol="t_G", title="Grease life", expression=_BY_SPEED)
SEALED_BALL = Formula(
    "t", "Grease life under this load",
    "10 ** (6.1 - 4.4 * 10**-6 * v - 2.5 * (f - 0.05) - (0.021 - 1.8 * 10**-8 * v) * T)", "h", "estimate", "JTEKT",
)  # fmt: skip
SEALED_CYCLE = Formula("t_G", "Grease life", "K_U * K_S / total(q_i / t_i)", "h", "estimate", "JTEKT")
# The range of JTEKT's formula: T in °C, v = n·dM in mm/min, f = P/C. Below it, the lower end is taken.
_T, _V, _F = (50.0, 120.0), (125_000.0, 500_000.0), (0.05, 0.2)
_LONGEST_H = RESULTS["grease_life_h"].ceiling or np.inf
_USUAL_CONTINUOUS_C = 70.0


def _conditions(sheet: Sheet) -> dict[str, float]:
    duty, factors = sheet.duty, sheet.tables("general_grease_life_factors")
    K_U = row_of(factors, condition=f"{duty.surroundings} environmental influence")["value_min"]
    K_S = row_of(factors, factor="KS")["value_min"] if sheet.upright else 1.0
    return {
        "K_U": sheet.given("K_U", "Factor for damp, vibration and shock", K_U),
        "K_S": sheet.given("K_S", "Factor for a vertical shaft", K_S),
    }


def _by_speed(
    sheet: Sheet, formula: Formula, motion: Motion, k_f: Numbers, temperature: Numbers, limit: Numbers
) -> Array:
    remark = "halved every 15 K above the grease's continuous limit"
    K_T = sheet.given(
        "K_T", "Temperature factor", 0.5 ** (np.maximum(temperature - limit, 0) / 15), "", "estimate", remark
    )
    k_f = sheet.given("k_f", "Bearing type factor", k_f)
    d_M = sheet.bearings["mean_diameter_mm"]
    return sheet.step(formula, k_f=k_f, n_m=motion.mean_speed, d_M=d_M, K_T=K_T, **_conditions(sheet))


def _speed_parameter(sheet: Sheet, motion: Motion) -> Array:
    bearings = sheet.bearings
    outer_turns = (bearings["outer_turns"] == 1) | (sheet.duty.rotating_ring == "outer")
    return np.asarray(motion.speed * np.where(outer_turns, bearings["outer_diameter_mm"], bearings["mean_diameter_mm"]))


def _of_sealed_ball(sheet: Sheet, motion: Motion, load_ratio: Array, temperature: Numbers) -> Array:
    """NaN where a case that takes time lies above the formula's range."""
    v, share = _speed_parameter(sheet, motion), sheet.cases.share * motion.running
    remark = f"v is n·dM, or n·D if the outer ring turns; f is P/C; at least {_V[0]:,.0f}, {_F[0]:g} and {_T[0]:g} °C"
    hours = sheet.step(SEALED_BALL, remark, v=np.clip(v, *_V), f=np.clip(load_ratio, *_F), T=np.clip(temperature, *_T))
    life = sheet.step(SEALED_CYCLE, "q is the share of the time in motion", q_i=share, t_i=hours, **_conditions(sheet))
    sheet.show_case(share / hours, "most ageing")
    beyond = in_any_case((share > 0) & ((v > _V[1]) | (load_ratio > _F[1]) | (temperature > _T[1])))
    return np.where(beyond, np.nan, life)


def _why_none(sheet: Sheet, motion: Motion, load_ratio: Array) -> str:
    timed = motion.running & (sheet.cases.share > 0)
    causes = {
        f"above {_T[1]:g} °C": np.any(sheet.temperature > _T[1]),
        f"above n·dM = {_V[1]:,.0f} mm/min": np.any(highest(_speed_parameter(sheet, motion), timed) > _V[1]),
        f"above P = {_F[1]:g}·C": np.any(highest(load_ratio, timed) > _F[1]),
    }
    where = " and ".join(cause for cause, holds in causes.items() if holds)
    return f"JTEKT's formula gives none {where}." if where else "There is no method for this bearing."


def _grease_life(sheet: Sheet, motion: Motion, load_ratio: Array, k_f: Numbers, temperature: Numbers) -> Array:
    """Of the factory's grease. A swing counts with its mean speed."""
    bearings = sheet.bearings
    jtekt = bearings["sealed_ball"] == 1
    hours: Numbers = np.nan
    if jtekt.any():
        hours = np.where(jtekt, _of_sealed_ball(sheet, motion, load_ratio, temperature), np.nan)
    if (others := ~jtekt & (bearings["greased_for_life"] == 1)).any():
        limit = np.nan_to_num(bearings["grease_continuous_limit_C"], nan=_USUAL_CONTINUOUS_C)
        hours = np.where(others, _by_speed(sheet, GREASE_LIFE, motion, k_f, temperature, limit), hours)
    return np.asarray(hours)


def check_grease_life(
    sheet: Sheet, motion: Motion, load_ratio: Array, k_f: Numbers, steady_C: Array | None = None
) -> None:
    """`load_ratio` is P/C, and `steady_C` the temperature at which the bearing's own heat would balance."""
    for_life = (sheet.bearings["greased_for_life"] == 1) & (motion.mean_speed > 0)
    if not for_life.any() or not (sheet.recorder or sheet.duty.requires_life):
        return
    sheet.begin("Grease life (estimate)")
    hours = np.where(for_life, _grease_life(sheet, motion, load_ratio, k_f, sheet.temperature), np.nan)
    sheet.results.put("grease_life_h", hours, estimate=True)
    checks, required, none = sheet.checks, sheet.results["required_life_h"], for_life & np.isnan(hours)
    sheet.unavailable(lambda: f"Grease life: {_why_none(sheet, motion, load_ratio)}", none & np.isnan(required))
    checks.flag(
        "grease_life", "Grease life", none & (required > 0),
        lambda: f"It is not checked. {_why_none(sheet, motion, load_ratio)} Ask the maker.", "warn",
    )  # fmt: skip

    def advice() -> str:
        if special_fill(sheet).any():
            return f"{special_fill_text(sheet)} Ask the maker how long that lasts."
        return (
            "The grease wears out before the required life. Run the bearing cooler or slower, take one that you "
            "relubricate, or ask the maker for a special fill."
        )

    checks.limit(
        "grease_life",
        "Grease life",
        hours,
        "≥",
        required,
        "h",
        advice,
        severity="warn",
        estimate=True,
        ceiling=_LONGEST_H,
        if_met="Over so long a time grease also ages at rest. Plan to look at it."
        * bool(np.any(required > _LONGEST_H)),
    )
    if steady_C is not None and (warmer := (hours >= required) & (steady_C > sheet.temperature)).any():
        hot = _grease_life(sheet.aside(), motion, load_ratio, k_f, np.minimum(steady_C, _T[1]))
        text = "Its own friction warms the bearing beyond the temperature given."
        text += on_screen(" Give the one that it will run at.")
        checks.limit(
            "grease_life", "Grease life when warm", hot, "≥", required, "h", text,
            severity="warn", where=warmer, estimate=True, quiet=True,
        )  # fmt: skip
    sheet.note(
        "Grease life: that of the factory's grease, by a rule of thumb. Such rules differ by up to eight times, and "
        f"none holds beyond {_LONGEST_H:,.0f} h.",
        "estimate",
        where=~none,
    )


def estimate_relubrication(sheet: Sheet, motion: Motion, k_f: Numbers) -> None:
    """It decides no verdict."""
    bearings = sheet.bearings
    if not sheet.recorder or not (greased(sheet) & (bearings["sealed_ball"] != 1) & (motion.mean_speed > 0)).any():
        return
    if np.isnan(k_f).all() or bearings.has("no-relubrication").any():
        return
    factory = np.nan_to_num(bearings["grease_continuous_limit_C"], nan=_USUAL_CONTINUOUS_C)
    sheet.begin("Relubrication")
    limit = chosen_grease(sheet).get("continuous_limit_C", factory)
    hours = _by_speed(sheet, RELUBRICATION, motion, k_f, sheet.temperature, limit)
    sheet.results.put("relubrication_h", hours, estimate=True)
    sheet.note(
        "Relubrication interval: a rule of thumb in place of Schaeffler's grease life charts, and at most a year. It "
        "ignores load and swivelling, needs seals that keep the grease in, and decides no verdict.",
        "estimate",
    )
