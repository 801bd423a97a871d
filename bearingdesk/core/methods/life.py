"""Rating life of a duty cycle: damage is summed case by case (Palmgren-Miner)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, highest
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs import guides
from bearingdesk.core.inputs.duty import LOAD_FACTORS, SERVICES, Duty
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.reliability import REACHED, reliability_factor, reliability_reached
from bearingdesk.core.working.formula import Formula

BALL, ROLLER = 3.0, 10 / 3
LIFE_INPUTS = frozenset(
    {"load_factor", "reliability_percent", "life_h", "application", "life_factor", "temperature_factor"}
)
REVOLUTIONS = "10⁶ rev"

CASE_LIFE = Formula("L_10", "Basic rating life under this load", "(C / P) ** p", REVOLUTIONS)
CYCLE_LIFE = Formula("L_10", "Basic rating life of the cycle", "1 / total(u_i / L_10_i)", REVOLUTIONS)
CYCLE_LOAD = Formula("P_m", "Equivalent load of the cycle", "total(u_i * P_i**p) ** (1 / p)", "N")
CYCLE_MODIFIED = Formula("L_nm", "Modified life of the cycle", "1 / total(u_i / L_nm_i)", REVOLUTIONS)
HOURS = Formula("L_10h", "Basic rating life in hours", "10**6 * L_10 / (60 * n_m)", "h")
MODIFIED_HOURS = Formula("L_nmh", "Modified life in hours", "10**6 * L_nm / (60 * n_m)", "h")
DISTANCE = Formula("L_s", "Basic rating life as a distance", "pi * D * L_10", "km")
MODIFIED_DISTANCE = Formula("L_sm", "Modified life as a distance", "pi * D * L_nm", "km")
YEARS = Formula("L_req", "Required life: years, days a year, hours a day", "t_y * t_d * t_h", "h", "user")
REVOLUTIONS_AS_HOURS = Formula("L_reqh", "Required life in hours", "10**6 * L_req / (60 * n_m)", "h", "derived")
DISTANCE_AS_HOURS = REVOLUTIONS_AS_HOURS._replace(expression="10**6 * L_req / (60 * pi * D * n_m)")
NEEDED_RATING = Formula("C_req", "Load rating that the duty needs", "C * (L_req / L_nmh) ** (1 / p)", "N", "derived")


class Life(NamedTuple):
    """Of each bearing, in the unit of the formulas that made it."""

    load: Array
    basic: Array
    modified: Array
    damage: Array  # of each case, in no unit


class LifeExponent(NamedTuple):
    p: Numbers


def life_factors(sheet: Sheet) -> dict[str, float]:
    """a1, fW and any factor of the user's own, by their symbols."""
    duty = sheet.duty
    a_1 = reliability_factor(duty.reliability_percent, sheet.tables)
    sheet.given("a_1", "Reliability factor", a_1, "", "standard", f"ISO 281, for {duty.reliability_percent:g} %")
    a_u = sheet.installation.life_factor
    own = {"a_u": sheet.given("a_u", "Own life factor", a_u, "", "user")} if a_u else {}
    return {"a_1": a_1, **own, "f_W": sheet.given("f_W", "Load factor", duty.load_factor, "", "user")}


def with_own_factor(sheet: Sheet, modified: Formula) -> Formula:
    """The formula of a modified life, to go with `life_factors`."""
    if not sheet.installation.life_factor:
        return modified
    return modified._replace(expression=modified.expression.replace("a_1 * ", "a_1 * a_u * "))


def for_cases(sheet: Sheet, formula: Formula) -> Formula:
    """The life of a case; that of the only case is the bearing's, and is titled so."""
    return formula if sheet.cases.size > 1 else formula._replace(title=formula.title.removesuffix(" under this load"))


def cycle_life(
    sheet: Sheet, share: Array, P: Array, p: Numbers, C: Numbers, basic: Array, modified: Array, unit: str = REVOLUTIONS
) -> Life:
    """Sums the lives of the cases by their shares of the revolutions, or of the distance."""
    sheet.column("P", "N", P)
    sheet.column("Basic life", unit, np.where(share > 0, basic, np.nan) if sheet.recorder else basic)
    sheet.column("Modified life", unit, np.where(share > 0, modified, np.nan) if sheet.recorder else modified)
    if sheet.cases.size == 1:
        return Life(np.where(np.isnan(basic), np.nan, P * share), basic * share, modified * share, share / modified)
    total = sheet.step(CYCLE_LIFE._replace(unit=unit), u_i=share, L_10_i=basic)
    # The mean load follows from the summed life, which spares the ranking a second power of every case.
    load = C / total ** (1 / p)
    if sheet.recorder:
        sheet.step(CYCLE_LOAD, u_i=share, P_i=P, p=p)
    damage = share / modified
    return Life(load, total, sheet.step(CYCLE_MODIFIED._replace(unit=unit), u_i=share, L_nm_i=modified), damage)


def show_damage(sheet: Sheet, life: Life) -> None:
    """Closes the life's working on the case that does most damage."""
    if sheet.recorder:
        damage = np.nan_to_num(np.broadcast_to(life.damage, (1, sheet.cases.size))[0])
        sheet.recorder.damage_shares = damage / damage.sum() if damage.any() else damage
        sheet.show_case(damage, "most damage")


def report_life(sheet: Sheet, life: Life, motion: Motion, C: Numbers, p: Numbers) -> None:
    """Sets the results in revolutions and hours, and holds them against the required life.

    `C` is the load rating before the user's raceways have lowered it.
    """
    sheet.keep(LifeExponent(p))
    sheet.results.put("equivalent_load_N", life.load)
    sheet.results.put("life_Mrev", life.basic)
    sheet.results.put("modified_life_Mrev", life.modified)
    if sheet.cases.timed:
        sheet.results.put("life_h", sheet.step(HOURS, L_10=life.basic, n_m=motion.mean_speed))
        sheet.results.put("modified_life_h", sheet.step(MODIFIED_HOURS, L_nm=life.modified, n_m=motion.mean_speed))
    if (D := _wheel_diameter(sheet)) is not None:
        sheet.results.put("life_km", sheet.step(DISTANCE, D=D, L_10=life.basic))
        sheet.results.estimated(sheet.results.estimates.get("life_Mrev", False), "life_km")
        sheet.results.put("modified_life_km", sheet.step(MODIFIED_DISTANCE, D=D, L_nm=life.modified))
    if sheet.cases.timed and sheet.duty.life_measure != "h":
        _revolutions_as_hours(sheet, motion, D)
    check_life(sheet, C, p)
    show_damage(sheet, life)


def _wheel_diameter(sheet: Sheet) -> Numbers | None:
    """Of what rolls along the distance: a track roller itself, or the user's wheel."""
    if sheet.bearings.bearings[0].get("rolls_on_track"):
        sheet.note("The wheel is not used: a track roller rolls on its own.", where=bool(sheet.duty.life_wheel_mm))
        return sheet.bearings["outer_diameter_mm"]
    return sheet.duty.life_wheel_mm


def _revolutions_as_hours(sheet: Sheet, motion: Motion, D: Numbers | None) -> None:
    """Grease life and system life go by hours."""
    duty, n_m = sheet.duty, np.where(motion.mean_speed > 0, motion.mean_speed, np.nan)
    if duty.life_Mrev:
        sheet.results.put("required_life_h", sheet.step(REVOLUTIONS_AS_HOURS, L_req=duty.life_Mrev, n_m=n_m))
    elif duty.life_km and D is not None:
        sheet.results.put("required_life_h", sheet.step(DISTANCE_AS_HOURS, L_req=duty.life_km, D=D, n_m=n_m))


def as_judged(sheet: Sheet, revolutions: Numbers, motion: Motion) -> Numbers:
    """A life in 10⁶ revolutions, in the unit of the required life."""
    if sheet.duty.life_Mrev:
        return revolutions
    if sheet.duty.life_km:
        D = _wheel_diameter(sheet)
        return MODIFIED_DISTANCE(D=np.nan if D is None else D, L_nm=revolutions)
    return MODIFIED_HOURS(L_nm=revolutions, n_m=motion.mean_speed)


def judged_unit(sheet: Sheet) -> str:
    return RESULTS[f"modified_life_{sheet.duty.life_measure}"].unit


def judged_life(sheet: Sheet) -> Numbers:
    """The modified life in the unit of the required life."""
    return sheet.results[f"modified_life_{sheet.duty.life_measure}"]


def required_life(sheet: Sheet) -> Numbers:
    return sheet.results[f"required_life_{sheet.duty.life_measure}"]


def _requirement(sheet: Sheet, p: Numbers) -> Numbers:
    duty = sheet.duty
    if duty.life_years and duty.life_h_per_day:
        return sheet.step(YEARS, t_y=duty.life_years, t_d=duty.life_days_per_year or 365.0, t_h=duty.life_h_per_day)
    if (typed := duty.life_Mrev or duty.life_km or duty.life_h) or not duty.application:
        return typed or np.nan
    name = guides.picked("application", duty.application, sheet.tables)
    rows = [row for row in sheet.tables("general_recommended_life") if guides.application_name(row) == name]
    ball, roller = (row_of(rows, rolling_element=kind).get("life_from_h", np.nan) for kind in ("ball", "roller"))
    hours: Array = np.where(p == BALL, ball, roller)
    return sheet.given("L_req", "Required life", hours, "h", remark=f"lower guide value of HR 1 for {name}")


def check_life(sheet: Sheet, C: Numbers, p: Numbers) -> None:
    """Holds the modified life, which is among the results by now, against the required one."""
    duty, measure = sheet.duty, sheet.duty.life_measure
    if f"modified_life_{measure}" not in sheet.results:
        return
    life, required = judged_life(sheet), _requirement(sheet, p)
    estimate = f"modified_life_{measure}" in sheet.results.estimates
    sheet.results.put(f"required_life_{measure}", required)
    advice = "Take a bearing with a higher load rating, or lower the load."
    sheet.checks.limit("life", "Life", life, "≥", required, judged_unit(sheet), advice, estimate=estimate)
    if duty.application and measure == "h" and not (duty.life_h or duty.life_years):
        text = "Only aISO meets this guide life, and the guide values are for the basic life. Take a larger bearing."
        check_other_life(sheet, "basic_life", "Basic life L10h", sheet.results["life_h"], text)
    if (a_u := sheet.installation.life_factor) and a_u > 1:
        text = "Only your own life factor meets the required life. It comes on top of aISO: count nothing twice."
        check_other_life(sheet, "life_factor", "Life without your factor", life / a_u, text, estimate)
    if sheet.recorder and not np.isnan(required).all():
        symbol = {"h": "L_nmh", "Mrev": "L_nm", "km": "L_sm"}[measure]
        formula = NEEDED_RATING._replace(expression=NEEDED_RATING.expression.replace("L_nmh", symbol))
        needed = sheet.step(formula, C=C, L_req=required, p=p, **{symbol: life})
        sheet.results.put("required_dynamic_rating_N", needed, estimate)
        _show_reliability(sheet, life, required, symbol, estimate)


def _show_reliability(sheet: Sheet, life: Numbers, required: Numbers, symbol: str, estimate: bool) -> None:
    percent = sheet.duty.reliability_percent
    used = Formula("a", "Reliability factor that is just met", f"a_1 * L_req / {symbol}", "", "derived")
    a = sheet.step(used, a_1=reliability_factor(percent, sheet.tables), L_req=required, **{symbol: life})
    extended = bool(np.any(a > 1))
    if extended:
        sheet.step(REACHED._replace(origin="estimate"), "the standard ends at 90 %; its curve is extended", a=a)
    else:
        sheet.step(REACHED, a=a)
    reached = reliability_reached(life, required, percent, sheet.tables)
    sheet.results.put("reliability_reached_percent", reached, estimate or extended)


def meets_life(sheet: Sheet) -> Array:
    return np.asarray(judged_life(sheet) >= required_life(sheet))


def check_other_life(
    sheet: Sheet, id: str, title: str, life: Numbers, text: str, estimate: bool = False, quiet: bool = True
) -> None:
    """The life under the other plausible value of an assumption. It warns only where it would change the verdict.

    `life` is in the unit of the required life: see `as_judged`.
    """
    sheet.checks.limit(
        id, title, life, "≥", required_life(sheet), judged_unit(sheet), text,
        severity="warn", where=meets_life(sheet), estimate=estimate, quiet=quiet,
    )  # fmt: skip


def check_load_factor(sheet: Sheet, least: float, life_with: Callable[[float], Numbers]) -> None:
    """Holds fW against the `least` that THK gives for the service."""
    duty = sheet.duty
    if duty.load_factor >= least:
        return
    said = f"THK's load factor fW starts at {least:g} for this service ({SERVICES[duty.service].lower()})"
    if not duty.requires_life:
        sheet.note(f"{said}. The life is rated with {duty.load_factor:g}, and would be shorter.")
    elif meets_life(sheet).any():
        text = f"{said}. Raise it, or choose a smoother service."
        check_other_life(sheet, "load_factor", f"Life with fW = {least:g}", life_with(least), text)


def check_plain_load_factor(sheet: Sheet, least: float) -> None:
    """For rollers whose life has no aISO, and so goes with a power of fW."""
    life = judged_life(sheet)
    check_load_factor(sheet, least, lambda other: life * (sheet.duty.load_factor / other) ** ROLLER)


def least_load_factor(duty: Duty, impacts_only: bool) -> float:
    """Schaeffler's lives, and THK's for flat rollers, allow for ordinary running without a factor for the service."""
    return 1.0 if impacts_only and not duty.service.endswith("shock") else LOAD_FACTORS[duty.service][0]


def check_load_range(sheet: Sheet, P: Array, C: Numbers, share: Array) -> None:
    """ISO 281 and ISO 14728 hold up to half the dynamic load rating. `share` is of the revolutions or the distance."""
    text = "The life formula holds up to half the dynamic load rating. Take a larger bearing, or ask the maker."
    title = "Load for the life formula"
    if not sheet.duty.requires_life:
        # With no motion given, the loads may be meant for the static check alone.
        far = sheet.checks.beyond_method(title, P, C, "N", text, (share > 0) & sheet.cases.timed)
        sheet.note(text, where=bool(sheet.recorder) and (share > 0) & (P > C / 2) & np.logical_not(far))
        return
    load = highest(P, share > 0)
    near = meets_life(sheet) & (load > C / 2)
    if near.any():
        far = sheet.checks.beyond_method(title, load, C, "N", text, near)
        where = near & np.logical_not(far)
        sheet.checks.limit("load_range", title, load, "≤", C / 2, "N", text, severity="warn", where=where)
