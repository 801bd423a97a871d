"""P = X·Fr + Y·Fa, with factors that change where Fa/Fr passes e."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.working.formula import Formula

DYNAMIC_SECTION, STATIC_SECTION = "Dynamic equivalent load", "Static safety"
LOAD_RATIO = Formula("r", "Ratio of axial to radial load", "F_a / F_r", "", "derived")
# Just above e the catalogue's rounded factors can give up to 1 % less than Fr.
DYNAMIC = Formula("P", "Dynamic equivalent load", "max(X * F_r + Y * F_a, F_r)", "N")
STATIC = Formula("P_0", "Static equivalent load", "max(X_0 * F_r + Y_0 * F_a, F_r)", "N")


class LoadFactors(NamedTuple):
    """X1 and Y1 hold while Fa ≤ e·Fr, X2 and Y2 beyond."""

    e: Numbers
    X2: Numbers
    Y2: Numbers
    Y1: Numbers = 0.0

    @classmethod
    def constant(cls, Y: Numbers) -> "LoadFactors":
        return cls(np.nan, 1.0, Y, Y)


def _equivalent(sheet: Sheet, formula: Formula, factors: LoadFactors, index: str) -> Array:
    Fr, Fa = sheet.Fr, sheet.Fa
    if not Fa.any():
        return only_load(sheet, formula, "F_r", Fr, "no axial load")
    X, Y, remark = factors.X2, factors.Y2, ""
    if not np.isnan(factors.e).all():
        if sheet.recorder:
            sheet.step(LOAD_RATIO, F_a=Fa, F_r=Fr)
            sheet.given(f"e{index}", "Limit of that ratio", factors.e)
        beyond = Fa > factors.e * Fr
        X, Y = np.where(beyond, factors.X2, 1.0), np.where(beyond, factors.Y2, factors.Y1)
        remark = "by the side of the limit on which the ratio lies"
    sheet.given(f"X{index}", "Radial factor", X, remark=remark)
    sheet.given(f"Y{index}", "Axial factor", Y)
    return sheet.step(formula, F_r=Fr, F_a=Fa, **{f"X{index}": X, f"Y{index}": Y})


def only_load(sheet: Sheet, formula: Formula, symbol: str, load: Array, remark: str = "") -> Array:
    """The equivalent load of a bearing that is loaded in one direction only, in the section that is open."""
    return sheet.step(formula._replace(expression=symbol), remark, **{symbol: load})


def dynamic_load(sheet: Sheet, factors: LoadFactors) -> Array:
    sheet.begin(DYNAMIC_SECTION)
    return _equivalent(sheet, DYNAMIC, factors, "")


def static_load(sheet: Sheet, factors: LoadFactors) -> Array:
    sheet.begin(STATIC_SECTION)
    return _equivalent(sheet, STATIC, factors, "_0")


def dynamic_load_from(sheet: Sheet, symbol: str, load: Array, remark: str = "") -> Array:
    sheet.begin(DYNAMIC_SECTION)
    return only_load(sheet, DYNAMIC, symbol, load, remark)


def static_load_from(sheet: Sheet, symbol: str, load: Array, section: str = STATIC_SECTION) -> Array:
    sheet.begin(section)
    return only_load(sheet, STATIC, symbol, load)
