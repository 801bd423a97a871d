"""Track rollers: yoke type, stud type and ball bearing types. Their ratings are the effective ones, on a flat track."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, Row, Tables, highest
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.track_roller.mating_track import check_track, track_factors
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, grease_factor, size_factors, temperature_range
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import (
    dynamic_load_from,
    static_load_from,
)
from bearingdesk.core.methods.friction import FRICTION_INPUTS
from bearingdesk.core.methods.grease import check_grease, check_kind_of_lubricant, factory_fill
from bearingdesk.core.methods.grease_life import check_grease_life, estimate_relubrication
from bearingdesk.core.methods.life import BALL, ROLLER
from bearingdesk.core.methods.lookup import matching, row_of
from bearingdesk.core.methods.lubricant import greased
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion, rotation
from bearingdesk.core.methods.oscillation import warn_of_small_swing
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.working.formula import Formula

STROKE_SPEED = Formula("n", "Speed of the roller over the stroke", "2 * H * n_osc / (pi * D)", "1/min", "derived")
TRAVEL_SPEED = Formula("n", "Speed of the roller when travelling", "1000 * v / (pi * D)", "1/min", "derived")
FRICTION_TORQUE = Formula("M_R", "Friction torque", "f * F_r * d_M / 2", "N·mm")
ROLLING_RESISTANCE = Formula("F_v", "Rolling resistance", "2 * (0.05 * F_r + M_R) / D", "N")
_TYRE_MAX_C = 40.0
_LIGHT_LOAD = 0.05  # of C0


def _grease_type(row: Row) -> str:
    elements = row["rolling_elements"]
    if elements.startswith("ball"):
        return f"ball track roller, {elements.split('_')[1]} row"
    if row["series"].startswith("PW"):
        return "track roller PWTR, PWKR"
    kind = (
        "full complement needle rollers" if elements == "needle_full" else "cage or full complement cylindrical rollers"
    )
    return f"yoke or stud track roller, {kind}"


def _fill(row: Row, tables: Tables) -> Factors:
    words, balls = variant_words(row), row["rolling_elements"].startswith("ball")
    # A stud with a nipple is there to be relubricated.
    by_nipple = row["family"] == "stud_track_roller" and "no-relubrication" not in words
    sealed = "sealed" in words
    fill = factory_fill("GA13" if balls else "GA08", tables, for_life=sealed and not by_nipple, shuts_out_oil=sealed)
    return fill | {"sealed_ball": 1, "outer_turns": 1} if balls and sealed else fill


def factors(row: Row, tables: Tables) -> Factors:
    # A stud has no bore; its diameter stands in for one.
    stud = row.get("de_mm") if row["series"] == "ZLE52" else row.get("d1_mm")
    bore = row.get("bore_mm") or stud or row["outer_diameter_mm"] / 2
    return (
        size_factors({**row, "bore_mm": bore})
        | grease_factor(tables, _grease_type(row))
        | temperature_range(row, matching(tables("track_roller_temperature"), family=row["family"]))
        | track_factors(row, tables)
        | _fill(row, tables)
        | {
            "floats": 1,
            "rolls_on_track": 1,
            "life_exponent": BALL if row["rolling_elements"].startswith("ball") else ROLLER,
            "friction_f": row_of(tables("track_roller_friction"), rolling_elements=row["rolling_elements"])["f_max"],
        }
    )


def _motion(sheet: Sheet) -> Motion:
    cases, D = sheet.cases, sheet.bearings["outer_diameter_mm"]
    speed: Numbers = 0.0
    if cases.stroke_mm.any():
        sheet.begin("Stroke")
        speed = sheet.step(STROKE_SPEED, H=cases.stroke_mm, n_osc=cases.cycles_per_min, D=D)
        sheet.show_case(speed, "fastest stroke")
    if cases.travel_m_per_min.any():
        sheet.begin("Travel")
        speed = speed + sheet.step(TRAVEL_SPEED, v=cases.travel_m_per_min, D=D)
        sheet.show_case(cases.travel_m_per_min, "fastest travel")
    swing = cases.stroke_mm * (cases.cycles_per_min > 0) * 360 / (np.pi * D) if cases.stroke_mm.any() else 0.0
    motion = rotation(sheet, speed, swing)
    warn_of_small_swing(sheet, motion)
    return motion


def _check_loads(sheet: Sheet, motion: Motion, C: Array, C_0: Array) -> None:
    bearings, Fr = sheet.bearings, sheet.Fr
    tyre = bearings.has("plastic-tyre")
    sheet.begin("Permissible loads")
    moving, resting = sheet.figure("F_r_per", "Fr_per_N"), sheet.figure("F_0r_per", "F0r_per_N")
    moving = np.where(np.isnan(moving), np.minimum(C, C_0), moving)
    resting = np.where(np.isnan(resting), np.where(tyre, moving, C_0), resting)
    advice = "The outer ring or the stud is overloaded, however long the life. Take a larger roller."
    sheet.checks.limit("dynamic_load", "Load in motion", Fr, "≤", moving, "N", advice, where=motion.running)
    sheet.checks.limit("static_load", "Load at rest", Fr, "≤", resting, "N", advice)
    limits.check_minimum_load(sheet, motion._replace(continuous=motion.running), Fr, C_0 / 60)
    sheet.unavailable("Life and static safety: a roller with a plastic tyre has a permissible load only.", tyre)
    sheet.checks.unchecked(
        "Load above 40 °C",
        tyre & (sheet.temperature > _TYRE_MAX_C),
        "The tyre's permissible load holds up to 40 °C only.",
    )
    sheet.note("The stud carries these loads only when tightened to MA.", where=~np.isnan(bearings["MA_Nm"]))


def _check_speed(sheet: Sheet, motion: Motion, C_0: Array) -> None:
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion, "nDG_rpm", "n_DG"), "Guide speed nDG")
    text = (
        "nDG holds under a load below 0.05·C0, and the catalogue does not say how it falls beyond. This speed makes "
        "as much heat. Take a larger roller, or ask the maker."
    )
    heavy = motion.running & (sheet.Fr > _LIGHT_LOAD * C_0) & (motion.speed <= sheet.bearings["nDG_rpm"])
    sheet.checks.limit(
        "loaded_speed", "Speed under this load", motion.speed, "≤",
        sheet.bearings["nDG_rpm"] * _LIGHT_LOAD * C_0 / sheet.Fr, "1/min", text,
        severity="warn", where=heavy, estimate=True,
    )  # fmt: skip


def _stud_interval(sheet: Sheet, motion: Motion, C_0: Array) -> None:
    """From the catalogue's table for stud types, in hours of work."""
    if not sheet.recorder or not (greased(sheet) & (motion.mean_speed > 0)).any():
        return
    ratio = at(C_0 / highest(sheet.Fr, motion.running), 0)
    percent = at(100 * highest(motion.speed) / sheet.bearings["nDG_rpm"], 0)
    hours = [
        row["working_hours"]
        for row in sheet.tables("stud_track_roller_relubrication")
        if ratio >= row["C0_over_P_from"] and percent <= row["speed_up_to_percent_nDG"]
    ]
    if not hours:
        sheet.unavailable("Relubrication interval: the catalogue's table has none for this load and speed.")
        return
    sheet.begin("Relubrication")
    remark = f"for C0/P = {ratio:.3g} at {percent:.3g} % of nDG, with central lubrication"
    sheet.results.put("relubrication_h", sheet.given("t_R", "Relubrication interval", max(hours), "h", remark=remark))


def _friction(sheet: Sheet, motion: Motion) -> None:
    bearings = sheet.bearings
    if not sheet.recorder or not motion.running.any():
        return
    sheet.begin("Friction")
    f = sheet.given(
        "f", "Friction coefficient", bearings["friction_f"], remark="the upper figure; without contact seals"
    )
    torque = sheet.step(FRICTION_TORQUE, f=f, F_r=sheet.Fr, d_M=bearings["mean_diameter_mm"])
    sheet.results.put("friction_torque_Nm", highest(torque, motion.running) / 1000)
    sheet.results.put("power_loss_W", highest(torque * motion.speed / 9550))
    if bearings.has("plastic-tyre").any():
        sheet.unavailable("Rolling resistance: the catalogue has no figure for a plastic tyre.")
    else:
        D, remark = bearings["outer_diameter_mm"], "on a track of hardened steel"
        resistance = sheet.step(ROLLING_RESISTANCE, remark, F_r=sheet.Fr, M_R=torque, D=D)
        sheet.results.put("rolling_resistance_N", highest(resistance, motion.running))
    sheet.show_case(sheet.Fr * motion.running, "highest load in motion")
    sheet.unavailable("Thermally safe speed: the method does not apply to track rollers.")


def rate(sheet: Sheet) -> None:
    bearings = sheet.bearings
    directions.refuse_moment(sheet, "A track roller carries no moment. Resolve it into the loads on two rollers.")
    text = "The catalogue gives no axial capacity for track rollers. Guide the carriage sideways with another roller."
    directions.refuse_axial_load(sheet, text=text)
    directions.refuse_torque(sheet)
    if sheet.checks.none_left():
        return
    motion = _motion(sheet)
    limits.check_temperature(sheet)
    check_kind_of_lubricant(sheet)
    ratings = schaeffler.load_ratings(sheet, section="Effective load ratings")
    C, C_0 = ratings.C, ratings.C_0
    if np.isnan(C).all():
        check_grease(sheet, motion, sheet.Fr, C)
    else:
        p = bearings["life_exponent"]
        schaeffler.life(sheet, motion, Part(ratings, dynamic_load_from(sheet, "F_r", sheet.Fr), p))
        # Below 1 the raceways are dented; the general guide values take over for shock and precision.
        guide = 1.0 if sheet.duty.service in ("smooth", "normal") else guide_safety(sheet, p == BALL)
        safety = check_static_safety(sheet, ratings, static_load_from(sheet, "F_r", sheet.Fr), guide)
        sheet.checks.flag("low_static_safety", "Static safety below 2", safety < 2, "Consult the maker.", "warn")
        sheet.note(
            "With a static safety below 8, the catalogue counts a track roller as heavily loaded.", where=safety < 8
        )
    _check_loads(sheet, motion, C, C_0)
    _check_speed(sheet, motion, C_0)
    limits.check_misalignment(sheet, np.where(bearings.is_a("profile", "cylindrical"), 0.1 * 60, 0.25 * 60))
    check_track(sheet, motion)
    _friction(sheet, motion)
    check_grease_life(sheet, motion, sheet.Fr / C, bearings["grease_kf"])
    if bearings.family == "stud_track_roller" and np.isnan(bearings["greased_for_life"]).all():
        _stud_interval(sheet, motion, C_0)
    else:
        estimate_relubrication(sheet, motion, bearings["grease_kf"])


_INPUTS = {"stroke_mm", "travel_m_per_min", "misalignment_arcmin", "track_material", "track_radius_mm", "skew_deg"}
TRACK_ROLLER = schaeffler.rules(rate, factors, clearances=(), unprinted=())._replace(
    inputs=(schaeffler.INPUTS - FRICTION_INPUTS) | _INPUTS,
    required=("outer_diameter_mm", "width_mm", "rolling_elements", "profile"),
)
