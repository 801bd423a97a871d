"""Axial ball, cylindrical roller and needle roller bearings. All take axial load only."""

import numpy as np

from bearingdesk.core.basics.arrays import Row, Tables, highest
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    friction_factors,
    grease_factor,
    size_factors,
    stiffness_factor,
    temperature_range,
)
from bearingdesk.core.makers.schaeffler.raceways import RACEWAY_INPUTS, raceway_ratings
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.deflection import deflection
from bearingdesk.core.methods.equivalent_load import (
    dynamic_load_from,
    static_load_from,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.inside.interior import BALL_FIGURES
from bearingdesk.core.methods.life import BALL, ROLLER
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.working.formula import Formula

# Of the speed for oil, as HR 1 has it for the thrust part of a combined needle roller bearing. So is the least load.
_GREASE_SHARE, _LEAST_SHARE_OF_C0 = 0.6, 0.01
WITH_PRELOAD = Formula("F_a", "Axial load with the preload", "F_av + K_a", "N")
MINIMUM_LOAD = Formula("F_a_min", "Minimum axial load", "1000 * A * (n_max / 1000) ** 2", "N")


def _factors(row: Row, tables: Tables, friction_type: str, grease_type: str, limits_of: str = "") -> Factors:
    area = np.pi / 2 * (row["outer_diameter_mm"] ** 2 - row["bore_mm"] ** 2)
    return (
        size_factors(row)
        | friction_factors(row, tables, friction_type, area)
        | stiffness_factor(row, tables)
        | grease_factor(tables, grease_type)
        | temperature_range(row, tables(f"{limits_of or row['family']}_temperature"))
    )


def ball_factors(row: Row, tables: Tables) -> Factors:
    return _factors(row, tables, "axial deep groove ball", "axial deep groove ball")


def roller_factors(row: Row, tables: Tables) -> Factors:
    return _factors(
        row, tables, "axial roller", "axial needle roller, axial cylindrical roller", "axial_cylindrical_roller"
    )


def check_oil_speed(sheet: Sheet, motion: Motion) -> None:
    limit = limits.catalogue_speed(sheet, motion)
    limits.check_speed(sheet, motion, limit)
    on_grease = (motion.speed > 0) & (sheet.duty.lubrication == "grease")
    text = "The limiting speed is printed for oil, and none is known for grease. Choose oil, or ask the maker."
    sheet.checks.limit(
        "grease_speed", "Speed on grease", motion.speed, "≤",
        np.fmin(_GREASE_SHARE * limit, sheet.bearings["reference_speed_rpm"]), "1/min", text,
        severity="warn", where=on_grease, estimate=True,
        if_met="The limiting speed is printed for oil. This is 0.6 of it, and at most the reference speed.",
    )  # fmt: skip
    sheet.note(
        "On a horizontal shaft grease escapes from an axial bearing, and the relubrication estimate does not hold.",
        where=on_grease & (not sheet.upright),
    )


def _start(sheet: Sheet) -> Motion | None:
    directions.refuse_moment(sheet)
    directions.refuse_radial_load(sheet)
    one_way = ~sheet.bearings.has("double-direction")
    directions.check_one_direction(sheet, one_way, "a double direction axial ball bearing, or two opposed bearings")
    return schaeffler.start(sheet)


def _rate(sheet: Sheet, motion: Motion, ratings: LoadRatings, p: float) -> schaeffler.Running:
    rated = schaeffler.life(sheet, motion, Part(ratings, dynamic_load_from(sheet, "F_a", sheet.Fa), p, axial=True))
    P_0 = static_load_from(sheet, "F_a", sheet.Fa)
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=p == BALL))
    check_oil_speed(sheet, motion)
    schaeffler.running(
        sheet, motion, rated, lambda: FrictionLoad(schaeffler.decisive_load(sheet, "F_a"), P_0, ratings.C_0)
    )
    return rated


def rate_ball(sheet: Sheet) -> None:
    if not (motion := _start(sheet)):
        return
    rated = _rate(sheet, motion, schaeffler.load_ratings(sheet), BALL)
    limits.check_misalignment(sheet, np.where(sheet.bearings.has("spherical-washer"), np.nan, 0.0))
    if sheet.cases.timed:
        sheet.begin("Minimum load")
        least = sheet.step(MINIMUM_LOAD, A=sheet.figure("A", "A"), n_max=highest(motion.speed))
        limits.check_minimum_load(sheet, motion._replace(continuous=motion.running), sheet.Fa, least)
    schaeffler.look_inside(sheet, motion, rated)


def _add_preload(sheet: Sheet) -> None:
    """As in HR 1's deflection, the load comes on top of the preload. A partner that is relieved makes it less."""
    if preload := sheet.installation.preload_N:
        sheet.begin("Preload")
        sheet.Fa = sheet.step(WITH_PRELOAD, F_av=preload, K_a=sheet.Fa)
        sheet.cases = sheet.cases._replace(axial_N=sheet.Fa)
        sheet.results.put("preload_N", preload)


def _rate_rollers(sheet: Sheet, motion: Motion) -> schaeffler.Running:
    _add_preload(sheet)
    ratings = raceway_ratings(sheet, din617=False, word="cage-assembly")
    rated = _rate(sheet, motion, ratings, ROLLER)
    sheet.unavailable(
        "Minimum load: the page of the catalogue that gives it was not at hand. The check takes 0.01·C0, as for the "
        "thrust part of an NKXR."
    )
    least = _LEAST_SHARE_OF_C0 * sheet.bearings["static_rating_N"]
    limits.check_minimum_load(sheet, motion, sheet.Fa, least, estimate=True)
    deflection(sheet, axial=True)
    return rated


def rate_roller(sheet: Sheet) -> None:
    if motion := _start(sheet):
        schaeffler.look_inside(sheet, motion, _rate_rollers(sheet, motion))


def rate_needle(sheet: Sheet) -> None:
    if motion := _start(sheet):
        _rate_rollers(sheet, motion)


AXIAL_BALL = schaeffler.rules(rate_ball, ball_factors, {"misalignment_arcmin"}, ("A",), (), BALL_FIGURES)
AXIAL_ROLLER = schaeffler.rules(rate_roller, roller_factors, RACEWAY_INPUTS | {"preload_N"}, (), ())
AXIAL_NEEDLE = AXIAL_ROLLER._replace(rate=rate_needle, unprinted=())
