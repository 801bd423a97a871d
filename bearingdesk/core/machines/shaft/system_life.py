"""The life of a shaft's bearings together: until the first of them fails."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, anywhere
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.life import ROLLER, LifeExponent, meets_life
from bearingdesk.core.methods.reliability import reliability_of_set, reliability_reached
from bearingdesk.core.working.blocks import Block, Note, Step
from bearingdesk.core.working.formula import Formula

_BALL_SLOPE, _ROLLER_SLOPE = 10 / 9, 9 / 8


def _is_roller(records: Mapping[type, object]) -> Mask:
    exponent = records.get(LifeExponent)
    return isinstance(exponent, LifeExponent) and exponent.p == ROLLER


def weibull_slope(rollers: Sequence[Mask]) -> Array:
    return np.where(reduce(np.logical_and, rollers), _ROLLER_SLOPE, _BALL_SLOPE)


def _formula(lives: Sequence[Numbers | None]) -> tuple[Formula, dict[str, Array]]:
    symbols = {f"L_{chr(ord('A') + index)}": np.asarray(life, dtype=float) for index, life in enumerate(lives)}
    expression = f"({' + '.join(f'{symbol}**-w' for symbol in symbols)}) ** (-1 / w)"
    return Formula("L_nmh", "Modified life of the system", expression, "h", "derived"), symbols


def together(lives: Sequence[Numbers], w: Numbers) -> Array:
    formula, symbols = _formula(lives)
    return formula(w=w, **symbols)


def system_life(ratings: Sequence[Rating]) -> Iterator[Block]:
    basic, modified = ([rating.results[key] for rating in ratings] for key in ("life_h", "modified_life_h"))
    if None in (*basic, *modified):
        yield Note("System life: one of the bearings has no life in hours.", "unavailable")
        return
    rollers = [bool(np.all(_is_roller(rating.records))) for rating in ratings]
    mixed = "balls and rollers together: the balls' 10/9, which gives the shorter life"
    why = "9/8 for roller bearings" if all(rollers) else mixed if any(rollers) else "10/9 for ball bearings"
    yield Step("w", "Weibull slope", w := float(weibull_slope(rollers)), remark=why)
    formula, symbols = _formula(basic)
    yield formula._replace(symbol="L_10h", title="Basic rating life of the system").step("", w=w, **symbols)
    estimate = any("modified_life_h" in rating.estimates for rating in ratings)
    step = formula.step("rests on an estimate" * estimate, w=w, **_formula(modified)[1])
    yield step._replace(origin="estimate") if estimate else step


def check_system_life(sheet: Sheet, others: Sequence[Sheet]) -> None:
    """Each of `others` holds the bearing at another position, once or for each bearing of `sheet`."""
    sheets = sheet, *others
    lives = [np.where(each.checks.suited, each.results["modified_life_h"], np.nan) for each in sheets]
    life = together(lives, slope := weibull_slope([_is_roller(each.records) for each in sheets]))
    estimate = reduce(np.logical_or, (each.results.estimates.get("modified_life_h", False) for each in sheets))
    sheet.results.put("system_life_h", life, estimate)
    text = (
        "Any bearing may be the first to fail, so together they last less long than the weakest. If the required life "
        "holds for the shaft as a whole, take a stronger bearing."
    )
    required = reduce(np.maximum, (each.results["required_life_h"] for each in sheets))
    if sheet.recorder:
        reached = (reliability_reached(each, required, sheet.duty.reliability_percent, sheet.tables) for each in lives)
        sheet.results.put("system_reliability_percent", reliability_of_set(*reached), estimate)
    # Where one of them misses the life alone, its own check says so.
    each_meets = reduce(np.logical_and, map(meets_life, sheets), sheet.checks.suited)
    sheet.checks.limit(
        "system_life", "System life", life, "≥", required, "h", text,
        severity="warn", where=each_meets, estimate=anywhere(estimate),
    )  # fmt: skip
    factors = [max(each.installation.life_factor or 1, 1) for each in sheets]
    if max(factors) > 1:
        plain = together([each / factor for each, factor in zip(lives, factors, strict=True)], slope)
        sheet.checks.limit(
            "life_factor", "System life without your factor", plain, "≥", required, "h",
            "Only your own life factor meets the required life.",
            severity="warn", where=each_meets & (life >= required), estimate=anywhere(estimate), quiet=True,
        )  # fmt: skip
