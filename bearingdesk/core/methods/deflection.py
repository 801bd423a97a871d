"""Elastic deflection of the roller bearings for which HR 1 gives a stiffness factor."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import highest
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

STIFFNESS = Formula("c_s", "Stiffness parameter", "K_c * d**0.65", "N^0.84/µm")
DEFLECTION = Formula("delta", "Deflection", "F**0.84 / c_s + s / 2", "µm")
PRELOADED = Formula("delta_a", "Deflection under preload", "(F**0.84 - F_av**0.84) / c_s", "µm")


class Spring(NamedTuple):
    c_s: float
    clearance_um: float
    load_N: float
    axial: bool


def deflection(sheet: Sheet, axial: bool = False) -> None:
    """It decides no verdict."""
    if not sheet.recorder:
        return
    K_c = sheet.bearings["stiffness_Kc"]
    if np.isnan(K_c).all():
        sheet.unavailable("Deflection: the catalogue gives no stiffness factor for this series.")
        return
    sheet.begin("Deflection")
    c_s = sheet.step(STIFFNESS, K_c=sheet.given("K_c", "Stiffness factor", K_c), d=sheet.bearings["bore_mm"])
    load = highest(sheet.Fa if axial else sheet.Fr)
    clearance = 0.0 if axial else max(sheet.installation.clearance_um or 0.0, 0.0)
    remark = "axial, from the unloaded position" if axial else "radial; s is the operating clearance"
    sheet.results.put("deflection_um", sheet.step(DEFLECTION, remark, F=load, c_s=c_s, s=clearance))
    sheet.keep(Spring(float(c_s.item()), clearance, float(load.item()), axial))
    if preload := sheet.installation.preload_N if axial else None:
        delta = sheet.step(PRELOADED, "from the preloaded position", F=load, F_av=preload, c_s=c_s)
        sheet.results.put("deflection_um", delta)
    if not axial and sheet.installation.clearance_um is None:
        how = on_screen(" Give the operating clearance to have half of it added.")
        sheet.note("The deflection is the elastic part alone." + how)
