"""THK flat rollers FT and FTW. The load is the vertical one, also for an FTW on its V way."""

from collections.abc import Iterator

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, Row, Tables, highest
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers import thk
from bearingdesk.core.methods import curves, directions
from bearingdesk.core.methods import life as lives
from bearingdesk.core.methods.equivalent_load import (
    DYNAMIC,
    STATIC,
    only_load,
)
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.oscillation import FRETTING
from bearingdesk.core.methods.static_safety import STATIC_INPUTS, check_static_safety
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.plot import Plot
from bearingdesk.core.working.wording import on_screen

_PERMITTED_C = 100.0
# THK gives 1 from 58 to 64 HRC. Below, NBS's table for needle bearings stands in for THK's chart.
_HARDNESS_HRC = (25, 30, 35, 40, 45, 48, 50, 55, 58)
_HARDNESS_FACTOR = (0.11, 0.17, 0.24, 0.32, 0.41, 0.48, 0.55, 0.70, 1.0)
_FRICTION_COEFFICIENT = 0.0025

LOADED_DYNAMIC = Formula("C_l", "Dynamic load rating of the loaded length", "(l_0 / l) ** (3 / 4) * C", "N")
LOADED_STATIC = Formula("C_0l", "Static load rating of the loaded length", "l_0 / l * C_0", "N")
USABLE_STATIC = Formula("C_0", "Static load rating with its factors", "f_H * f_T * f_C * C_0l", "N")
SPEED = Formula("v", "Mean speed", "2 * l_s * n_1 / 1000", "m/min", "derived")
MEAN_SPEED = Formula("v_m", "Mean speed of the cycle", "total(q_i * v_i)", "m/min", "derived")
DISTANCE_SHARE = Formula("u", "Share of the distance", "q * v / v_m", "", "derived")
BASIC = Formula("L_10", "Basic rating life under this load", "100 * (C_l / P) ** (10 / 3)", "km")
MODIFIED = Formula(
    "L_nm", "Modified life under this load", "100 * a_1 * (f_H * f_T * f_C / f_W * (C_l / P)) ** (10 / 3)", "km"
)
HOURS = Formula("L_10h", "Basic rating life in hours", "1000 * L_10 / (60 * v_m)", "h")
MODIFIED_HOURS = Formula("L_nmh", "Modified life in hours", "1000 * L_nm / (60 * v_m)", "h")
CAGE_LENGTH = Formula("L_c", "Cage length", "l_0 + l_s / 2", "mm")
RESISTANCE = Formula("F_v", "Rolling resistance", "mu * P", "N")


def factors(row: Row, tables: Tables) -> dict[str, str]:
    return {"needs": "shaft_raceway;housing_raceway"}


def _hardness_factor(sheet: Sheet) -> tuple[float, bool]:
    """fH and whether it is an estimate."""
    hardness, typed = sheet.installation.hardness_HRC, sheet.installation.hardness_factor
    sheet.checks.flag(
        "hardness", "Raceway hardness", hardness > 64, "THK asks for 58 to 64 HRC, and gives no factor above.", "warn"
    )
    if typed:
        return sheet.given("f_H", "Hardness factor", typed, "", "user"), False
    factor, soft = float(np.interp(hardness, _HARDNESS_HRC, _HARDNESS_FACTOR)), hardness < 58
    text = "THK asks for 58 to 64 HRC. The factor for this softer raceway is an estimate; harden it, or give THK's fH."
    sheet.checks.flag("hardness", "Raceway hardness", soft, text, "warn")
    sheet.note("fH: from NBS's table for needle bearings, in place of THK's chart.", "estimate", soft)
    text = "There is no hardness factor below 25 HRC. The working takes that of 25 HRC, to see if it fails even so."
    sheet.checks.best_case("Soft raceway", hardness < _HARDNESS_HRC[0], text)
    return sheet.given(
        "f_H", "Hardness factor", factor, "", "estimate" if soft else "catalogue", f"{hardness:g} HRC"
    ), soft


def _speeds(sheet: Sheet) -> tuple[Array, Numbers, Array]:
    """Speed in each case, mean speed, and shares of the distance."""
    cases = sheet.cases
    if not cases.timed:
        sheet.unavailable("Life in hours: no stroke is given.")
        return np.full((1, 1), np.nan), np.nan, cases.share
    sheet.begin("Motion")
    speed = sheet.step(SPEED, l_s=cases.stroke_mm, n_1=cases.cycles_per_min) if cases.stroke_mm.any() else 0.0
    speed = speed + cases.travel_m_per_min
    sheet.column("v", "m/min", speed)
    sheet.unavailable("Life: the slide is at rest in every load case.", not speed.any())
    if cases.size == 1:
        return speed, speed, np.where(speed > 0, 1.0, np.nan)
    mean = sheet.step(MEAN_SPEED, "q is the share of the time", q_i=cases.share, v_i=speed)
    return speed, mean, sheet.step(DISTANCE_SHARE, q=cases.share, v=speed, v_m=mean)


def _check_load_factor(sheet: Sheet, speed: Array) -> None:
    bands = sheet.tables("flat_roller_load_factor")
    band = np.searchsorted([row["speed_up_to_m_s"] for row in bands[:-1]], np.nan_to_num(speed) / 60)
    least = np.array([row["fw_min"] for row in bands])[band]
    text = "THK's range of the load factor starts higher at this speed. Raise it, or the life is overstated."
    sheet.checks.limit(
        "load_factor",
        "Load factor for the speed",
        sheet.duty.load_factor,
        "≥",
        least,
        "",
        text,
        severity="warn",
        where=least > 1,
    )


def _check_stroke(sheet: Sheet) -> None:
    """A cage travels half the stroke, so the rollers' tracks meet only from a stroke of twice their pitch."""
    stroke, least = sheet.cases.stroke_mm, 2 * sheet.bearings["roller_pitch_mm"]
    moving = (stroke > 0) & (sheet.cases.cycles_per_min > 0)
    sheet.checks.limit(
        "small_swing", "Stroke against fretting", stroke, "≥", least, "mm", FRETTING, severity="warn", where=moving
    )
    text = "It is not checked, since the pitch of the rollers is not known."
    text += on_screen(" Give it as your own figure.")
    sheet.checks.flag("small_swing", "Stroke against fretting", moving & np.isnan(least), text, "warn")


def _check_lengths(sheet: Sheet, loaded: Numbers) -> None:
    bearings, stroke = sheet.bearings, highest(sheet.cases.stroke_mm)
    cage = loaded
    if stroke.any():
        sheet.begin("Cage")
        cage = sheet.step(CAGE_LENGTH, "the table is as long as the loaded length", l_0=loaded, l_s=stroke)
        sheet.results.put("cage_length_mm", cage)
        sheet.note("The cage can creep under moments or vibration: fit stoppers.")
    single = bearings.is_a("joint", "not joinable")
    advice = "This size cannot be joined. Shorten the table or the stroke, or take another size."
    sheet.checks.limit("cage_length", "Cage length", cage, "≤", bearings["unit_length_mm"], "mm", advice, where=single)
    advice = "The cage does not hold the table over its stroke. Order a longer one, or give the length that is loaded."
    sheet.checks.limit("cage_length", "Cage length as ordered", bearings["ordered_length_mm"], "≥", cage, "mm", advice)
    if bed := sheet.installation.bed_length_mm:
        sheet.checks.limit(
            "bed_length",
            "Table and stroke",
            loaded + stroke,
            "≤",
            bed,
            "mm",
            "The table leaves its bed. Lengthen the bed.",
        )


def _guide_safety(sheet: Sheet) -> float:
    service = sheet.duty.service
    machine = "machine tool" if service.startswith("precision") else "general industrial machinery"
    impact = "yes" if service.endswith("shock") else "no"
    return float(
        row_of(sheet.tables("flat_roller_static_safety"), machine=machine, vibration_or_impact=impact)[
            "fs_lower_limit_to"
        ]
    )


def rate(sheet: Sheet) -> None:
    cases, installation = sheet.cases, sheet.installation
    directions.refuse_moment(sheet, "A flat roller is rated for an even load. Resolve the moment with the slide model.")
    directions.refuse_axial_load(sheet, text="A flat roller takes one load, square to its way. Give it as Fr.")
    directions.refuse_torque(sheet)
    turning = (cases.speed_rpm > 0) | (cases.swing_deg > 0)
    sheet.checks.unsuited("motion", "Motion", turning, "A flat roller moves in a line. Give a stroke and its cycles.")
    if sheet.checks.none_left():
        return
    speed, mean_speed, share = _speeds(sheet)
    sheet.begin("Load ratings")
    C, C_0 = sheet.figure("C", "dynamic_rating_N"), sheet.figure("C_0", "static_rating_N")
    unit, typed = sheet.figure("l", "unit_length_mm"), installation.loaded_length_mm
    loaded = sheet.given("l_0", "Loaded length", typed or unit, "mm", "user" if typed else "catalogue")
    sheet.note(
        "No loaded length is given, so the unit length is taken. It must be what lies under the table.", where=not typed
    )
    C_l, C_0l = (
        sheet.step(LOADED_DYNAMIC, l_0=loaded, l=unit, C=C),
        sheet.step(LOADED_STATIC, l_0=loaded, l=unit, C_0=C_0),
    )
    (f_H, soft), (f_T, hot) = _hardness_factor(sheet), thk.temperature_factor(sheet, _PERMITTED_C)
    reductions = {
        "f_H": f_H,
        "f_T": f_T,
        "f_C": sheet.given("f_C", "Contact factor", installation.contact_factor, "", "user"),
    }

    sheet.results.estimated(soft or hot, "modified_life_km", "modified_life_h", "static_safety")

    sheet.begin("Life")
    P = only_load(sheet, DYNAMIC, "F_r", sheet.Fr)
    basic = sheet.step(lives.for_cases(sheet, BASIC), C_l=C_l, P=P)
    formula = lives.with_own_factor(sheet, lives.for_cases(sheet, MODIFIED))
    modified = sheet.step(formula, C_l=C_l, P=P, **reductions, **lives.life_factors(sheet))
    life = lives.cycle_life(sheet, share, P, lives.ROLLER, C_l * 100**0.3, basic, modified, "km")
    sheet.results.put("equivalent_load_N", life.load)
    sheet.results.put("life_km", life.basic)
    sheet.results.put("modified_life_km", life.modified)
    if cases.timed:
        sheet.results.put("life_h", sheet.step(HOURS, L_10=life.basic, v_m=mean_speed))
        sheet.results.put("modified_life_h", sheet.step(MODIFIED_HOURS, L_nm=life.modified, v_m=mean_speed))
    lives.check_life(sheet, C, lives.ROLLER)
    lives.show_damage(sheet, life)
    lives.check_load_range(sheet, P, C_l, share)
    lives.check_plain_load_factor(sheet, lives.least_load_factor(sheet.duty, impacts_only=True))

    sheet.begin("Static safety")
    usable = sheet.step(USABLE_STATIC, C_0l=C_0l, **reductions)
    ratings = LoadRatings(C_l, usable, static_derating=usable / C_0)
    check_static_safety(sheet, ratings, only_load(sheet, STATIC, "F_r", sheet.Fr), _guide_safety(sheet), symbol="f_s")
    _check_load_factor(sheet, speed)
    _check_stroke(sheet)
    _check_lengths(sheet, loaded)
    sheet.begin("Friction")
    mu = sheet.given("mu", "Friction coefficient", _FRICTION_COEFFICIENT, remark="the upper figure")
    sheet.results.put("rolling_resistance_N", sheet.step(RESISTANCE, mu=mu, P=highest(P)))


def plots(study: curves.Study) -> Iterator[Plot]:
    return curves.present(
        study.life_against_load,
        lambda: thk.temperature_plot(study.duty.temperature_C, study.installation.temperature_factor, _PERMITTED_C),
        study.safety_against_load,
        study.damage_by_case,
    )


_INPUTS = {"radial_N", "stroke_mm", "cycles_per_min", "temperature_C", "temperature_factor", "loaded_length_mm"}
_INPUTS |= {"bed_length_mm", "contact_factor", "hardness_HRC", "hardness_factor"}
FLAT_ROLLER = Rules(
    rate,
    factors,
    lives.LIFE_INPUTS | STATIC_INPUTS | _INPUTS,
    ("dynamic_rating_N", "static_rating_N", "unit_length_mm"),
)
