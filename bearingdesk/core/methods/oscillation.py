"""Motion that reverses: the risk of fretting, and an estimate of what it costs in life."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, over_cases
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inner.contact import STEEL_MODULUS
from bearingdesk.core.methods.life import BALL, Life, check_other_life, judged_life
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.working.formula import Formula

FRETTING = (
    "The rolling elements do not reach their neighbours' tracks, so the oil film may fail and the raceway fret. The "
    "life formula does not cover that. Long moves in between renew the film; consult the maker."
)
SWING_FACTOR = Formula(
    "f_osc", "Life factor of this swing", "min(phi / phi_c, 1) ** x * (1 - z * (1 - min(phi / 360, 1)))", "",
    "estimate", "short tracks after Rumbarger",
)  # fmt: skip
# What a load zone that never moves round costs, at the most.
_LOAD_ZONE = 0.13


def warn_of_small_swing(sheet: Sheet, motion: Motion) -> None:
    """The least swing is twice the angle between rolling elements, whose number is an estimate."""
    swept = motion.swept_deg
    sheet.checks.limit(
        "small_swing", "Swing against fretting", swept, "≥", sheet.bearings["least_swing_deg"], "°", FRETTING,
        severity="warn", where=(swept > 0) & (swept <= 360), estimate=True,
    )  # fmt: skip


def _dither_deg(least_deg: Array, P: Array, C_0: Array, p: Numbers) -> Array:
    """The swing that moves a contact by its own width. C0 stands for 4200 N/mm² with balls and 4000 with rollers."""
    pressure = np.where(p == BALL, 4200 * np.cbrt(P / C_0), 4000 * np.sqrt(P / C_0))
    return np.asarray(2 * least_deg * pressure / STEEL_MODULUS)


def check_swing_life(sheet: Sheet, motion: Motion, life: Life, P: Array, C_0: Array, p: Numbers) -> None:
    """The life that the verdict rests on stays the catalogue's; this only warns."""
    swinging = (motion.swept_deg > 0) & (motion.swept_deg < 360) & (motion.share > 0)
    if not swinging.any() or not (sheet.recorder or sheet.duty.requires_life):
        return
    least = sheet.bearings["least_swing_deg"]
    dithering = over_cases(np.logical_or, swinging & (motion.swept_deg < _dither_deg(least, P, C_0, p)))
    text = "Life factor of the swing: a contact moves by less than its own width, so wear governs, not fatigue."
    sheet.unavailable(text, dithering)
    if dithering.all():
        return
    sheet.begin("Life under swings (estimate)")
    symbols = {"phi_c": least, "x": np.where(p == BALL, 1 / 10, 1 / 9), "z": _LOAD_ZONE * (sheet.Fr + sheet.M > 0)}
    remark = "z is 0 under a purely axial load"
    by_case = sheet.step(SWING_FACTOR, remark, phi=np.where(swinging, motion.swept_deg, 360.0), **symbols)
    sheet.show_case(life.damage * swinging, "most damage")
    factor = over_cases(np.add, life.damage) / over_cases(np.add, life.damage / np.where(swinging, by_case, 1.0))
    factor = np.where(dithering, np.nan, factor)
    sheet.results.put("oscillation_life_factor", factor, estimate=True)
    text = "A swing loads the same stretch of the raceways again and again. Take a larger bearing."
    check_other_life(sheet, "swing_life", "Life under swings", factor * judged_life(sheet), text, True)
