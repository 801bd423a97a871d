"""P = X·Fr + Y·Fa, with factors that change where Fa/Fr passes e."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.arrays import Array, Numbers
from bearingdesk.core.formula import Formula
from bearingdesk.core.sheet import Sheet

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
    load: Array = sheet.step(formula, F_r=Fr, F_a=Fa, **{f"X{index}": X, f"Y{index}": Y})
    return load


def only_load(sheet: Sheet, formula: Formula, symbol: str, load: Array, remark: str = "") -> Array:
    """The equivalent load of a bearing that is loaded in one direction only."""
    result: Array = sheet.step(formula._replace(expression=symbol), remark, **{symbol: load})
    return result


def dynamic_load(sheet: Sheet, factors: LoadFactors) -> Array:
    return _equivalent(sheet, DYNAMIC, factors, "")


def static_load(sheet: Sheet, factors: LoadFactors) -> Array:
    return _equivalent(sheet, STATIC, factors, "_0")
