"""Radial needle roller bearings: cage assemblies, drawn cups, machined and aligning bearings."""

from functools import partial
from typing import NamedTuple

import numpy as np

from bearingdesk.core.arrays import Array, Row, Tables
from bearingdesk.core.families import schaeffler
from bearingdesk.core.families.family import Rules
from bearingdesk.core.formula import Formula
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.deflection import deflection
from bearingdesk.core.methods.equivalent_load import DYNAMIC, STATIC, only_load
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lubricant import greased
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.sheet import Sheet

RACEWAY_INPUTS = {"hardness_HRC", "hardness_factor"}
GREASE_KIND = "needle roller and cage assembly, needle roller bearing"
GREASE_SPEED = Formula("n_G_grease", "Limiting speed with grease", "0.6 * n_G", "1/min")
DYNAMIC_ON_RACEWAY = Formula("C", "Dynamic load rating on this raceway", "f_H * f_D * C_r", "N")
STATIC_ON_RACEWAY = Formula("C_0", "Static load rating on this raceway", "f_H * C_0r", "N")


class _Kind(NamedTuple):
    spacing: float = 0.55
    grease: str = GREASE_KIND
    least_safety: float = 0.0
    minimum_load: float | None = 0.02  # of C
    din617: bool = False
    misalignment_arcmin: float | None = None


def raceway_ratings(sheet: Sheet, din617: bool, word: str = "no-inner-ring") -> tuple[Array, Array]:
    """C and C0, lowered where the raceway is soft or made to DIN 617. Bearings with `word` run on the user's own."""
    installation, bare = sheet.installation, sheet.bearings.has(word)
    C, C_0 = sheet.figure("C", "dynamic_rating_N"), sheet.figure("C_0", "static_rating_N")
    f_H, f_D = installation.hardness_factor or 1.0, 0.85 if din617 and installation.din617_raceway else 1.0
    sheet.note("The ratings need raceways of 58 HRC or more on your own parts, ground to Ra 0.2.", where=bare)
    unknown = installation.hardness_HRC < 58 and not installation.hardness_factor
    sheet.at_best = bare & unknown
    text = (
        "Below 58 HRC the ratings fall by a factor that HR 1 gives as a chart. Read it there and give it as fH. The "
        "working takes the full ratings, to see if the bearing fails even so."
    )
    sheet.unchecked("Soft raceway", sheet.at_best, text)
    unused = ~bare & (unknown or f_H * f_D != 1)
    sheet.note("This bearing brings its own raceways, so the inputs on yours do not matter.", where=unused)
    if f_H * f_D != 1:
        hardness, make = np.where(bare, f_H, 1.0), np.where(bare, f_D, 1.0)
        C = sheet.step(DYNAMIC_ON_RACEWAY, "fD is 0.85 for a raceway to DIN 617", f_H=hardness, f_D=make, C_r=C)
        C_0 = sheet.step(STATIC_ON_RACEWAY, f_H=hardness, C_0r=C_0)
        sheet.dynamic_derating, sheet.static_derating = hardness * make, hardness
    return C, C_0


def check_speed(sheet: Sheet, motion: Motion) -> None:
    if not sheet.cases.timed:
        return
    limit = limits.catalogue_speed(sheet, motion)
    printed_for = sheet.bearings.text("limiting_speed_lubricant")
    reduced = greased(sheet) & (printed_for != "grease")
    assumed = bool((reduced & (printed_for == "")).any())
    if reduced.any():
        formula = GREASE_SPEED._replace(origin="estimate") if assumed else GREASE_SPEED
        limit = np.where(reduced, sheet.step(formula, n_G=limit), limit)
    text = "Limiting speed: the catalogue names no lubricant. It is taken as that for oil, and 0.6 of it for grease."
    sheet.note(text, "estimate", assumed)
    limits.check_speed(sheet, motion, limit, estimate=assumed)


def _factors(kind: _Kind, row: Row, tables: Tables) -> schaeffler.Factors:
    return (
        schaeffler.size_factors(row, kind.spacing)
        | schaeffler.friction_factors(row, tables, "needle roller")
        | schaeffler.stiffness_factor(row, tables)
        | schaeffler.grease_factor(tables, kind.grease)
        | schaeffler.temperature_range(row, tables(f"{row['family']}_temperature"))
        | {"floats": 1}
    )


def _rate(kind: _Kind, sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    directions.refuse_axial_load(sheet)
    if not (motion := schaeffler.start(sheet)):
        return
    C, C_0 = raceway_ratings(sheet, kind.din617)
    sheet.begin("Dynamic equivalent load")
    P = only_load(sheet, DYNAMIC, "F_r", sheet.Fr)
    lubricant = schaeffler.life(sheet, motion, Part(C, P, ROLLER))
    P_0 = only_load(sheet, STATIC, "F_r", sheet.Fr)
    check_static_safety(sheet, C_0, P_0, guide_safety(sheet, ball=False), kind.least_safety)
    if kind.minimum_load:
        limits.check_minimum_load(sheet, motion, P, kind.minimum_load * sheet.bearings["dynamic_rating_N"])
    else:
        sheet.unavailable("Minimum load: the catalogue gives none for cage assemblies.")
    if kind.misalignment_arcmin:
        limits.check_misalignment(sheet, kind.misalignment_arcmin)
        sheet.note("The bearing aligns itself once, at mounting. It must not swivel or wobble.")
    check_speed(sheet, motion)
    schaeffler.running(sheet, motion, lubricant, lambda: FrictionLoad(schaeffler.decisive_load(sheet, "F_r"), P_0, C_0))
    deflection(sheet)


def _rules(kind: _Kind, clearances: tuple[str, ...] = ()) -> Rules:
    optional = {"din617_raceway": kind.din617, "misalignment_arcmin": kind.misalignment_arcmin, "clearance_um": True}
    inputs = RACEWAY_INPUTS | {name for name, applies in optional.items() if applies}
    return schaeffler.rules(partial(_rate, kind), partial(_factors, kind), inputs, clearances=clearances)


RULES = {
    "needle_cage": _rules(_Kind(spacing=0.8, minimum_load=None)),
    "drawn_cup_needle": _rules(_Kind(spacing=0.8, grease="drawn cup needle roller", least_safety=3.0)),
    "machined_needle": _rules(_Kind(din617=True), ("CN", "C3")),
    "aligning_needle": _rules(_Kind(din617=True, misalignment_arcmin=180.0), ("CN",)),
}
