"""The life of a shaft's two bearings together: until the first of them fails."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from bearingdesk.core.basics.arrays import Mask, anywhere
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.life import ROLLER, LifeExponent, meets_life
from bearingdesk.core.working.blocks import Block, Note, Step
from bearingdesk.core.working.formula import Formula

BASIC = Formula("L_10h", "Basic rating life of the system", "(L_A**-w + L_B**-w) ** (-1 / w)", "h", "derived")
MODIFIED = BASIC._replace(symbol="L_nmh", title="Modified life of the system")
_BALL_SLOPE, _ROLLER_SLOPE = 10 / 9, 9 / 8


def _is_roller(records: Mapping[type, object]) -> Mask:
    exponent = records.get(LifeExponent)
    return isinstance(exponent, LifeExponent) and exponent.p == ROLLER


def _slope(ratings: Sequence[Rating]) -> tuple[float, str]:
    rollers = [bool(np.all(_is_roller(rating.records))) for rating in ratings]
    if all(rollers):
        return _ROLLER_SLOPE, "9/8 for roller bearings"
    if any(rollers):
        return _BALL_SLOPE, "balls and rollers together: the balls' 10/9, which gives the shorter life"
    return _BALL_SLOPE, "10/9 for ball bearings"


def system_life(ratings: Sequence[Rating]) -> Iterator[Block]:
    A, B = (rating.results for rating in ratings)
    lives = [results[key] for key in ("life_h", "modified_life_h") for results in (A, B)]
    if None in lives:
        yield Note("System life: one of the two bearings has no life in hours.", "unavailable")
        return
    w, why = _slope(ratings)
    yield Step("w", "Weibull slope", w, remark=why)
    yield BASIC.step(L_A=lives[0], L_B=lives[1], w=w)
    estimate = any("modified_life_h" in rating.estimates for rating in ratings)
    yield MODIFIED.step("rests on an estimate" * estimate, L_A=lives[2], L_B=lives[3], w=w)


def check_system_life(sheet: Sheet, other: Sheet) -> None:
    """`other` holds the bearing at the other position, once or for each bearing of `sheet`."""
    w = np.where(_is_roller(sheet.records) & _is_roller(other.records), _ROLLER_SLOPE, _BALL_SLOPE)
    partner = np.where(other.checks.suited, other.results["modified_life_h"], np.nan)
    life = MODIFIED(L_A=np.asarray(sheet.results["modified_life_h"]), L_B=partner, w=w)
    estimate = sheet.results.estimates.get("modified_life_h", False) | other.results.estimates.get(
        "modified_life_h", False
    )
    sheet.results.put("system_life_h", life, estimate)
    text = (
        "Either bearing may be the first to fail, so the two together last less long than the weaker. If the required "
        "life holds for the shaft as a whole, take a stronger bearing."
    )
    required = np.maximum(sheet.results["required_life_h"], other.results["required_life_h"])
    # Where one of them misses the life alone, its own check says so.
    both = sheet.checks.suited & meets_life(sheet) & meets_life(other)
    sheet.checks.limit(
        "system_life",
        "System life",
        life,
        "≥",
        required,
        "h",
        text,
        severity="warn",
        where=both,
        estimate=anywhere(estimate),
    )
