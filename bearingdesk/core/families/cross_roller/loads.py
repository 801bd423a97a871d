"""THK's equivalent loads of a cross-roller ring."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.working.formula import Formula

COMBINED = Formula("R", "Radial load with the moment's share", "F_r + 2 * M / d_p", "N")
RATIO = Formula("r", "Ratio of the axial load to that", "F_a / R")
DYNAMIC = Formula("P_c", "Dynamic equivalent load", "X * R + Y * F_a", "N")
STATIC = Formula("P_0", "Static equivalent load", "R + 0.44 * F_a", "N")


def _factors(R: Numbers, Fa: Numbers) -> dict[str, Array]:
    mainly_axial = Fa > 1.5 * R
    return {"X": np.where(mainly_axial, 0.67, 1.0), "Y": np.where(mainly_axial, 0.67, 0.45)}


def equivalent_load(Fr: Numbers, Fa: Numbers, M_Nmm: Numbers, d_p: Numbers) -> Numbers:
    """Pc, outside the working."""
    R = COMBINED(F_r=Fr, M=M_Nmm, d_p=d_p)
    return DYNAMIC(R=R, F_a=Fa, **_factors(R, Fa))


def combined_load(sheet: Sheet, d_p: Array) -> Array:
    return sheet.step(COMBINED, "M in N·mm", F_r=sheet.Fr, M=1000 * sheet.M, d_p=d_p)


def dynamic_load(sheet: Sheet, R: Array) -> Array:
    if sheet.recorder and sheet.Fa.any():
        sheet.step(RATIO, F_a=sheet.Fa, R=R)
    remark = "X = 1 and Y = 0.45 up to Fa/R = 1.5; both 0.67 beyond"
    return sheet.step(DYNAMIC, remark, R=R, F_a=sheet.Fa, **_factors(R, sheet.Fa))


def static_load(sheet: Sheet, R: Array) -> Array:
    return sheet.step(STATIC, R=R, F_a=sheet.Fa)
