"""Rating life of a duty cycle: damage is summed case by case (Palmgren-Miner)."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, Tables, highest
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs import guides
from bearingdesk.core.inputs.duty import LOAD_FACTORS, SERVICES, Duty
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.working.formula import Formula

BALL, ROLLER = 3.0, 10 / 3
LIFE_INPUTS = frozenset({"load_factor", "reliability_percent", "life_h", "application"})
REVOLUTIONS = "10⁶ rev"

CASE_LIFE = Formula("L_10", "Basic rating life under this load", "(C / P) ** p", REVOLUTIONS)
CYCLE_LIFE = Formula("L_10", "Basic rating life of the cycle", "1 / total(u_i / L_10_i)", REVOLUTIONS)
CYCLE_LOAD = Formula("P_m", "Equivalent load of the cycle", "total(u_i * P_i**p) ** (1 / p)", "N")
CYCLE_MODIFIED = Formula("L_nm", "Modified life of the cycle", "1 / total(u_i / L_nm_i)", REVOLUTIONS)
HOURS = Formula("L_10h", "Basic rating life in hours", "10**6 * L_10 / (60 * n_m)", "h")
MODIFIED_HOURS = Formula("L_nmh", "Modified life in hours", "10**6 * L_nm / (60 * n_m)", "h")
NEEDED_RATING = Formula("C_req", "Load rating that the duty needs", "C * (L_req / L_nmh) ** (1 / p)", "N", "derived")


class Life(NamedTuple):
    """Of each bearing, in the unit of the formulas that made it."""

    load: Array
    basic: Array
    modified: Array
    damage: Array  # of each case, in no unit


class LifeExponent(NamedTuple):
    p: Numbers


def reliability_factor(percent: float, tables: Tables) -> float:
    """a1 from the catalogue's table, and between its rows from the formula of ISO 281:2007."""
    printed = row_of(tables("general_reliability_a1"), reliability_percent=percent)
    return float(printed.get("a1") or 0.95 * (math.log(100 / percent) / math.log(100 / 90)) ** (2 / 3) + 0.05)


def life_factors(sheet: Sheet) -> dict[str, float]:
    """a1 and fW, by their symbols."""
    duty = sheet.duty
    a_1 = reliability_factor(duty.reliability_percent, sheet.tables)
    sheet.given("a_1", "Reliability factor", a_1, "", "standard", f"ISO 281, for {duty.reliability_percent:g} %")
    return {"a_1": a_1, "f_W": sheet.given("f_W", "Load factor", duty.load_factor, "", "user")}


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
        check_life(sheet, sheet.step(MODIFIED_HOURS, L_nm=life.modified, n_m=motion.mean_speed), C, p)
    show_damage(sheet, life)


def _required_life(sheet: Sheet, p: Numbers) -> Numbers:
    duty = sheet.duty
    if duty.life_h or not duty.application:
        return duty.life_h or np.nan
    name = guides.picked("application", duty.application, sheet.tables)
    rows = [row for row in sheet.tables("general_recommended_life") if guides.application_name(row) == name]
    ball, roller = (row_of(rows, rolling_element=kind).get("life_from_h", np.nan) for kind in ("ball", "roller"))
    hours: Array = np.where(p == BALL, ball, roller)
    return sheet.given("L_req", "Required life", hours, "h", remark=f"lower guide value of HR 1 for {name}")


def check_life(sheet: Sheet, hours: Array, C: Numbers, p: Numbers) -> None:
    duty, required = sheet.duty, _required_life(sheet, p)
    sheet.results.put("modified_life_h", hours)
    sheet.results.put("required_life_h", required)
    advice = "Take a bearing with a higher load rating, or lower the load."
    sheet.checks.limit(
        "life", "Life", hours, "≥", required, "h", advice, estimate="modified_life_h" in sheet.results.estimates
    )
    if duty.application and not duty.life_h:
        text = "Only aISO meets this guide life, and the guide values are for the basic life. Take a larger bearing."
        check_other_life(sheet, "basic_life", "Basic life L10h", sheet.results["life_h"], text)
    if sheet.recorder and not np.isnan(required).all():
        needed = sheet.step(NEEDED_RATING, C=C, L_req=required, L_nmh=hours, p=p)
        sheet.results.put("required_dynamic_rating_N", needed, "modified_life_h" in sheet.results.estimates)


def meets_life(sheet: Sheet) -> Array:
    return np.asarray(sheet.results["modified_life_h"] >= sheet.results["required_life_h"])


def check_other_life(sheet: Sheet, id: str, title: str, hours: Numbers, text: str, estimate: bool = False) -> None:
    """The life under the other plausible value of an assumption. It warns only where it would change the verdict."""
    required, where = sheet.results["required_life_h"], meets_life(sheet)
    sheet.checks.limit(
        id, title, hours, "≥", required, "h", text, severity="warn", where=where, estimate=estimate, quiet=True
    )


def check_load_factor(sheet: Sheet, least: float, hours_with: Callable[[float], Numbers]) -> None:
    """Holds fW against the `least` that THK gives for the service."""
    duty = sheet.duty
    if duty.load_factor >= least:
        return
    said = f"THK's load factor fW starts at {least:g} for this service ({SERVICES[duty.service].lower()})"
    if not duty.requires_life:
        sheet.note(f"{said}. The life is rated with {duty.load_factor:g}, and would be shorter.")
    elif meets_life(sheet).any():
        text = f"{said}. Raise it, or choose a smoother service."
        check_other_life(sheet, "load_factor", f"Life with fW = {least:g}", hours_with(least), text)


def check_plain_load_factor(sheet: Sheet, least: float) -> None:
    """For rollers whose life has no aISO, and so goes with a power of fW."""
    hours = sheet.results["modified_life_h"]
    check_load_factor(sheet, least, lambda other: hours * (sheet.duty.load_factor / other) ** ROLLER)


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
