"""Radial needle roller bearings: cage assemblies, drawn cups, machined and aligning bearings."""

from functools import partial
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    friction_factors,
    grease_factor,
    sealed_fill,
    size_factors,
    stiffness_factor,
    temperature_range,
)
from bearingdesk.core.makers.schaeffler.raceways import (
    RACEWAY_INPUTS,
    raceway_ratings,
)
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.deflection import deflection
from bearingdesk.core.methods.equivalent_load import (
    dynamic_load_from,
    static_load_from,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lubricant import greased
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.working.formula import Formula

GREASE_KIND = "needle roller and cage assembly, needle roller bearing"
_LEAST_LOAD = 0.02
GREASE_SPEED = Formula("n_G_grease", "Limiting speed with grease", "0.6 * n_G", "1/min")


class _Kind(NamedTuple):
    spacing: float = 0.55
    grease: str = GREASE_KIND
    least_safety: float = 0.0
    minimum_load: float | None = _LEAST_LOAD  # of C
    din617: bool = False
    misalignment_arcmin: float | None = None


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


def _factors(kind: _Kind, row: Row, tables: Tables) -> Factors:
    return (
        size_factors(row, kind.spacing)
        | friction_factors(row, tables, "needle roller")
        | stiffness_factor(row, tables)
        | grease_factor(tables, kind.grease)
        | temperature_range(row, tables(f"{row['family']}_temperature"))
        | sealed_fill(row, tables, "GA08")
        | {"floats": 1}
    )


def _rate(kind: _Kind, sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    directions.refuse_axial_load(sheet)
    if not (motion := schaeffler.start(sheet)):
        return
    ratings = raceway_ratings(sheet, kind.din617)
    P = dynamic_load_from(sheet, "F_r", sheet.Fr)
    rated = schaeffler.life(sheet, motion, Part(ratings, P, ROLLER))
    P_0 = static_load_from(sheet, "F_r", sheet.Fr)
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=False), kind.least_safety)
    if kind.minimum_load:
        limits.check_minimum_load(sheet, motion, P, kind.minimum_load * sheet.bearings["dynamic_rating_N"])
    else:
        sheet.unavailable("Minimum load: the catalogue gives none for cage assemblies. The check takes the others'.")
        limits.check_minimum_load(sheet, motion, P, _LEAST_LOAD * sheet.bearings["dynamic_rating_N"], estimate=True)
    if kind.misalignment_arcmin:
        limits.check_misalignment(sheet, kind.misalignment_arcmin)
        sheet.note("The bearing aligns itself once, at mounting. It must not swivel or wobble.")
    check_speed(sheet, motion)
    schaeffler.running(
        sheet, motion, rated, lambda: FrictionLoad(schaeffler.decisive_load(sheet, "F_r"), P_0, ratings.C_0)
    )
    deflection(sheet)
    if not kind.misalignment_arcmin:
        schaeffler.look_inside(sheet, motion, rated)


def _rules(kind: _Kind, clearances: tuple[str, ...] = ()) -> Rules:
    optional = {"din617_raceway": kind.din617, "misalignment_arcmin": kind.misalignment_arcmin, "clearance_um": True}
    inputs = RACEWAY_INPUTS | {name for name, applies in optional.items() if applies}
    rules = schaeffler.rules(partial(_rate, kind), partial(_factors, kind), inputs, clearances=clearances)
    # The inner model does not cover the aligning bearings.
    return rules._replace(unprinted=()) if kind.misalignment_arcmin else rules


CAGE = _rules(_Kind(spacing=0.8, minimum_load=None))
DRAWN_CUP = _rules(_Kind(spacing=0.8, grease="drawn cup needle roller", least_safety=3.0))
MACHINED = _rules(_Kind(din617=True), ("CN", "C3"))
ALIGNING = _rules(_Kind(din617=True, misalignment_arcmin=180.0), ("CN",))
