"""Drawn cup roller clutches, rated by torque. HFL has support bearings, plain or rolling; HF has none."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, size_factors, temperature_range
from bearingdesk.core.makers.schaeffler.raceways import RACEWAY_INPUTS, raceway_ratings
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import (
    DYNAMIC,
    only_load,
    static_load_from,
)
from bearingdesk.core.methods.friction import FRICTION_INPUTS
from bearingdesk.core.methods.grease import check_grease, factory_fill
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion, refuse_linear_motion, rotation
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

# The support bearings run in the drawn cup, so its least static safety holds for them.
_LEAST_SAFETY = 3.0


def factors(row: Row, tables: Tables) -> Factors:
    return (
        size_factors(row)
        | temperature_range(row, tables("roller_clutch_temperature"))
        | factory_fill("GA26", tables, for_life=False, shuts_out_oil=False)
        | {"floats": 1}
    )


def _check_torque(sheet: Sheet) -> None:
    installation = sheet.installation
    sheet.begin("Torque")
    permissible = sheet.figure("M_d_per", "permissible_torque_Nm")
    advice = "Take a larger clutch. The peak torque counts, with the inertia of the accelerated masses."
    sheet.checks.limit("torque", "Torque", sheet.cases.torque_Nm, "≤", permissible, "N·m", advice)
    sheet.note("Never use a roller clutch where its failure could injure someone, and test every new application.")
    sheet.note("The permissible torque needs a stiff housing, and a shaft of 58 HRC or more.")
    sheet.unavailable("Life and idling friction of the clutch itself: the catalogue gives no method.")
    sheet.checks.unchecked(
        "Soft shaft", installation.hardness_HRC < 58, "The catalogue gives no torque on a shaft below 58 HRC."
    )
    if outside := installation.housing_diameter_mm:
        _check_housing(sheet, sheet.bearings["outer_diameter_mm"] / outside, permissible)


def _check_housing(sheet: Sheet, ratio: Array, permissible: Array) -> None:
    """HR 1's chart of the torque in a thin housing was not at hand, but its example gives one point of it."""
    full, thin = (
        row_of(sheet.tables(f"roller_clutch_{table}"), housing_material=sheet.installation.housing_material)
        for table in ("housing_ratio", "thin_housing")
    )
    sheet.given("Q_A", "Housing bore over outside diameter", ratio, "", "derived")
    advice = "HR 1 gives the torque in so thin a housing as a chart only. Thicken the wall."
    too_thin = sheet.checks.limit("housing", "Housing ratio QA", ratio, "≤", thin["QA"], "", advice)
    reduced = (ratio > full["QA_max"] * (1 + 1e-9)) & np.logical_not(too_thin)
    said = f"Above QA = {full['QA_max']:g}, HR 1's example for QA = {thin['QA']:g} is taken: {thin['torque_share']:.0%}"
    sheet.checks.limit(
        "torque", "Torque in a thin housing", sheet.cases.torque_Nm, "≤", thin["torque_share"] * permissible, "N·m",
        f"{said} of the permissible torque. Thicken the wall, or take a larger clutch.", where=reduced,
    )  # fmt: skip
    text = f"{said} of the torque, in a housing with a yield strength of {thin['yield_strength_N_per_mm2']:g} N/mm²."
    sheet.checks.flag("housing", "Thin housing", reduced, f"{text} Make sure that yours has it.", "warn")


def _check_speed(sheet: Sheet, motion: Motion) -> None:
    column, symbol = ("nGW_rpm", "n_GW") if sheet.duty.rotating_ring == "inner" else ("nGA_rpm", "n_GA")
    limit = limits.catalogue_speed(sheet, motion, column, symbol)
    limits.check_speed(sheet, motion, limit)
    text = "Above 0.7 times the limiting speed, ask the maker about the lubrication."
    sheet.checks.flag("high_speed", "High speed", motion.speed > 0.7 * limit, text, "warn")


def _check_temperature(sheet: Sheet) -> None:
    if sheet.duty.lubrication == "grease":
        limits.check_temperature(sheet)
        return
    low, high = sheet.bearings["temperature_min_C"], sheet.bearings["temperature_max_C"]
    outside = (sheet.temperature < low) | (sheet.temperature > high)
    sheet.checks.unchecked(
        "Temperature", outside, "The catalogue's range is for the clutch's grease. For oil, ask the maker."
    )


def _rate_support(sheet: Sheet, motion: Motion) -> None:
    bearings = sheet.bearings
    advice = "The plain bearings take no more. Take an HFL with rolling bearings."
    sheet.checks.limit("radial_load", "Radial load", sheet.Fr, "≤", bearings["Fr_max_N"], "N", advice)
    heat = sheet.Fr * motion.speed
    sheet.checks.limit("radial_heat", "Radial load × speed", heat, "≤", bearings["Fr_n_max_N_rpm"], "N/min", advice)
    if np.isnan(bearings["dynamic_rating_N"]).all():
        check_grease(sheet, motion, sheet.Fr, np.nan)
        return
    sheet.note("Life and static safety are those of the support bearings, not of the clutch.")
    ratings = raceway_ratings(sheet, din617=False, word="rolling-bearing")
    schaeffler.life(sheet, motion, Part(ratings, only_load(sheet, DYNAMIC, "F_r", sheet.Fr), ROLLER))
    check_static_safety(
        sheet, ratings, static_load_from(sheet, "F_r", sheet.Fr), guide_safety(sheet, False), _LEAST_SAFETY
    )


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    directions.refuse_axial_load(sheet)
    refuse_linear_motion(sheet)
    text = "An HF carries no radial load. Put a needle roller bearing beside it, or take an HFL."
    sheet.checks.unsuited("radial_load", "Radial load", (sheet.Fr > 0) & sheet.bearings.has("no-bearing"), text)
    if sheet.checks.none_left():
        return
    motion = rotation(sheet)
    _check_torque(sheet)
    _check_speed(sheet, motion)
    _check_temperature(sheet)
    _rate_support(sheet, motion)


_INPUTS = (schaeffler.INPUTS - FRICTION_INPUTS - {"surroundings", "vertical_shaft"}) | RACEWAY_INPUTS
CLUTCH = schaeffler.rules(rate, factors, clearances=(), unprinted=())._replace(
    inputs=_INPUTS | {"torque_Nm", "rotating_ring", "housing_diameter_mm", "housing_material"},
    required=("bore_mm", "outer_diameter_mm", "width_mm", "permissible_torque_Nm"),
)
