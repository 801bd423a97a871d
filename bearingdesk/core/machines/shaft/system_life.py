"""The life of a shaft's two bearings together: until the first of them fails."""

from collections.abc import Iterator, Sequence

import numpy as np

from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.methods.life import ROLLER, LifeExponent
from bearingdesk.core.working.blocks import Block, Check, Note, Status, Step
from bearingdesk.core.working.formula import Formula

BASIC = Formula("L_10h", "Basic rating life of the system", "(L_A**-w + L_B**-w) ** (-1 / w)", "h", "derived")
MODIFIED = BASIC._replace(symbol="L_nmh", title="Modified life of the system")
_BALL_SLOPE, _ROLLER_SLOPE = 10 / 9, 9 / 8


def _slope(ratings: Sequence[Rating]) -> tuple[float, str]:
    rollers = [rating.kept(LifeExponent) == (ROLLER,) for rating in ratings]
    if all(rollers):
        return _ROLLER_SLOPE, "9/8 for roller bearings"
    if any(rollers):
        return _BALL_SLOPE, "balls and rollers together: the balls' 10/9, which gives the shorter life"
    return _BALL_SLOPE, "10/9 for ball bearings"


def _check(life: float, required: float, estimate: bool) -> Check:
    text = (
        "Either bearing may be the first to fail, so the two together last less long than the weaker. If the required "
        "life holds for the shaft as a whole, take a stronger bearing."
    )
    met = life >= required
    use = required / life if life else np.inf
    status: Status = "pass" if met else "warn"
    return Check("system_life", "System life", status, text * (not met), life, "≥", required, "h", use, "", estimate)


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
    modified = MODIFIED.step("rests on an estimate" * estimate, L_A=lives[2], L_B=lives[3], w=w)
    yield modified
    required = max(results["required_life_h"] or 0.0 for results in (A, B))
    if required and modified.value is not None:
        yield _check(modified.value, required, estimate)
