"""THK cross-roller rings RU, RB, RE, RAU, RA and RA-C."""

from typing import Any

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.cross_roller import rigidity
from bearingdesk.core.families.cross_roller.loads import combined_load, dynamic_load, static_load
from bearingdesk.core.families.cross_roller.plots import PERMITTED_C
from bearingdesk.core.inner.rollers import rollers
from bearingdesk.core.makers import thk
from bearingdesk.core.methods import directions
from bearingdesk.core.methods import life as lives
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.lookup import in_band, matching, row_of
from bearingdesk.core.methods.motion import MOTION_INPUTS, Motion, refuse_linear_motion, rotation
from bearingdesk.core.methods.oscillation import check_swing_life, warn_of_small_swing
from bearingdesk.core.methods.static_safety import STATIC_INPUTS, check_static_safety
from bearingdesk.core.working.formula import Formula

BASIC = Formula("L_10", "Basic rating life under this load", "(C / P_c) ** (10 / 3)", lives.REVOLUTIONS)
MODIFIED = Formula(
    "L_nm", "Modified life under this load", "a_1 * (f_T / f_W * (C / P_c)) ** (10 / 3)", lives.REVOLUTIONS
)
PERMISSIBLE_MOMENT = Formula("M_0", "Permissible static moment", "C_0 * d_p / 2000", "N·m")
PERMISSIBLE_AXIAL_LOAD = Formula("F_a0", "Permissible static axial load", "C_0 / 0.44", "N")
# n·dp in mm/min of the fastest of THK's own worked examples.
_FASTEST_EXAMPLE = 39_000.0
# n·dp of cross-roller bearings with separators (IKO, Crossed Roller Bearings).
_FASTEST_SEALED, _FASTEST_OPEN, _FASTEST_ON_OIL = 60_000.0, 75_000.0, 150_000.0
_RECOMMENDED = "recommended for life and dynamic performance"


def _clearances(row: Row, tables: Tables) -> dict[str, float]:
    """The ends of each class that the size is offered in, as "CC0_min_um"."""
    rows = [r for r in matching(tables("cross_roller_radial_clearance"), series=row["series"]) if r["grades"] != "USP"]
    # An RU is named after its pitch diameter, so a user's copy of one finds its row too.
    own = matching(rows, designation=f"RU{int(row['pitch_diameter_mm'] + 0.5)}")
    rows = own or in_band([r for r in rows if "band_on" in r], row["pitch_diameter_mm"])
    if "thin-5mm" in variant_words(row):
        rows = matching(rows, clearance="C0")
    # The CC0 of an RU is a starting torque, not a length. It is taken as zero clearance.
    return {f"{r['clearance']}_{end}_um": r.get(f"clearance_{end}_um", 0.0) for r in rows for end in ("min", "max")}


def factors(row: Row, tables: Tables) -> dict[str, Any]:
    pitch = row["pitch_diameter_mm"]
    if not row["bore_mm"] < pitch < row["outer_diameter_mm"]:
        raise InputError(
            "The pitch diameter must lie between the bore and the outer diameter.", field="pitch_diameter_mm"
        )
    if row.get("roller_count", 6) % 2 or not 6 <= row.get("roller_count", 6) <= 2000:
        raise InputError("The roller count must be an even number from 6 to 2000.", field="roller_count")
    if row.get("roller_diameter_mm", 0) > pitch / 2:
        raise InputError("The roller diameter is too large for this pitch diameter.", field="roller_diameter_mm")
    given = row.get("roller_diameter_mm"), row.get("roller_count")
    diameter, count = rollers(row["dynamic_rating_N"], row["static_rating_N"], pitch, *given)
    return {"Dw_mm": diameter, "Z": count, "least_swing_deg": 2 * 360 / (count / 2)} | _clearances(row, tables)


def _guide_safety(sheet: Sheet) -> float:
    service = sheet.duty.service
    condition = (
        _RECOMMENDED if service.startswith("precision") else "impact load" if service == "shock" else "normal load"
    )
    row = row_of(sheet.tables("cross_roller_static_safety"), condition=condition)
    return float(row.get("fs_lower_limit_to", row["fs_lower_limit_from"]))


def _check_motion(sheet: Sheet, motion: Motion, d_p: Array) -> None:
    said = "THK prints no speed limit, but warns of heat in continuous rotation and asks to be consulted."
    advice = f"{said} This figure is no limit of THK's: it is the fastest of THK's own worked examples."
    sheet.checks.limit(
        "speed", "Speed", motion.speed, "≤", _FASTEST_EXAMPLE / d_p, "1/min", advice,
        severity="warn", where=motion.running, if_met=advice,
    )  # fmt: skip
    sheet.note(said, where=not (motion.speed > 0).any())
    sheet.note("THK asks to be consulted on the life under oscillating or very slow motion.")
    warn_of_small_swing(sheet, motion)
    open_limit = _FASTEST_ON_OIL if sheet.duty.lubrication == "oil" else _FASTEST_OPEN
    sealed = sheet.bearings.has("sealed") | (sheet.bearings.text("ordered_seal") != "")
    known = np.where(sealed, _FASTEST_SEALED, open_limit) / d_p
    text = "THK prints no speed limit, and this is beyond IKO's for such rings. Nothing shows that it can run: ask THK."
    sheet.checks.beyond_method("Limiting speed", motion.speed, known, "1/min", text, motion.running)


def _static_safety(sheet: Sheet, ratings: LoadRatings, d_p: Array, R: Array) -> None:
    C_0 = ratings.C_0
    sheet.begin("Static safety")
    if sheet.recorder and sheet.cases.size > 1:
        combined_load(sheet, d_p)
    safety = check_static_safety(sheet, ratings, static_load(sheet, R), _guide_safety(sheet), symbol="f_s")
    recommended = row_of(sheet.tables("cross_roller_static_safety"), condition=_RECOMMENDED)["fs_lower_limit_from"]
    sheet.checks.limit(
        "recommended_static_safety", "THK's advised static safety", safety, "≥", recommended, "",
        "THK recommends this much for a good life and smooth running. Consider a larger ring."
        + " Under impacts its web page now asks at least 5." * sheet.duty.service.endswith("shock"), severity="warn",
        where=sheet.results["required_static_safety"] < recommended,
    )  # fmt: skip
    sheet.begin("Permissible static loads")
    sheet.results.put(
        "permissible_moment_Nm", sheet.step(PERMISSIBLE_MOMENT, "acting alone, at fs = 1", C_0=C_0, d_p=d_p)
    )
    sheet.results.put(
        "permissible_axial_load_N", sheet.step(PERMISSIBLE_AXIAL_LOAD, "acting alone, at fs = 1", C_0=C_0)
    )


def rate(sheet: Sheet) -> None:
    directions.refuse_torque(sheet)
    refuse_linear_motion(sheet)
    if sheet.checks.none_left():
        return
    motion = rotation(sheet)
    sheet.begin("Load ratings")
    C, C_0 = sheet.figure("C", "dynamic_rating_N"), sheet.figure("C_0", "static_rating_N")
    d_p = sheet.figure("d_p", "pitch_diameter_mm")
    sheet.begin("Dynamic equivalent load")
    R = combined_load(sheet, d_p)
    P = dynamic_load(sheet, R)

    sheet.begin("Life")
    basic = sheet.step(lives.for_cases(sheet, BASIC), C=C, P_c=P)
    f_T, hot = thk.temperature_factor(sheet, PERMITTED_C)
    sheet.results.estimated(hot, *LIFE_KEYS)
    symbols = {"f_T": f_T, "C": C, **lives.life_factors(sheet)}
    formula = lives.with_own_factor(sheet, MODIFIED)
    modified = sheet.step(lives.for_cases(sheet, formula), P_c=P, **symbols)
    life = lives.cycle_life(sheet, motion.share, P, lives.ROLLER, C, basic, modified)
    lives.report_life(sheet, life, motion, C, lives.ROLLER)
    lives.check_load_range(sheet, P, C, motion.share)
    lives.check_plain_load_factor(sheet, lives.least_load_factor(sheet.duty, impacts_only=False))
    check_swing_life(sheet, motion, life, P, C_0, lives.ROLLER)
    sheet.unavailable("aISO, friction and heat: THK gives no fatigue limit load and no friction factors.")

    _static_safety(sheet, LoadRatings(C, C_0), d_p, R)
    _check_motion(sheet, motion, d_p)
    rigidity.rate(sheet, motion, P, formula(P_c=1.0, **symbols))


_INPUTS = {"radial_N", "axial_N", "moment_Nm", "temperature_C", "temperature_factor", "max_tilt_mrad", "clearance"}
_INPUTS |= {"clearance_um", "surroundings_rigidity_Nm_per_rad", "arm_mm", "max_deflection_um", "lubrication"}
CROSS_ROLLER = Rules(
    rate,
    factors,
    MOTION_INPUTS | lives.LIFE_INPUTS | STATIC_INPUTS | _INPUTS,
    ("bore_mm", "outer_diameter_mm", "width_mm", "dynamic_rating_N", "static_rating_N", "pitch_diameter_mm"),
    rigidity.CLASSES,
    ("roller_diameter_mm", "roller_count"),
)
