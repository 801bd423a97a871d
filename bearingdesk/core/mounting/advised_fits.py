"""Schaeffler's general recommendations for the seats of radial bearings."""

from typing import Literal

import numpy as np

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting.fits import Advice, Seat
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.tighter_fits import tightened
from bearingdesk.core.mounting.zones import Limits, zone
from bearingdesk.core.working.blocks import Check, Step
from bearingdesk.core.working.wording import on_screen

Kind = Literal["ball", "roller", "needle roller"]
_TRAVELLING = "circumferential or indeterminate"
_HEAVY_BELOW = 6.0  # C/P, for the housing


def advice_of(row: Row, reason: str) -> Advice:
    return Advice(row["tolerance"], reason, row.get("alternative", ""))


def _with_condition(rows: list[Row], words: str) -> Row:
    return next(row for row in rows if words in row["condition"])


def _by_load(job: Job, rows: list[Row]) -> tuple[Row | None, str]:
    """The row for how heavy the load is, and that load in words."""
    level, ratio = job.load_level, job.load_ratio
    edge = next((row["C_over_P_above"] for row in rows if "C_over_P_above" in row), None)
    if edge and ratio and level == "normal" and not job.choices.load_level:
        # The catalogue leaves equality open; it counts as the heavier load.
        column, sign = ("C_over_P_above", ">") if ratio > edge else ("C_over_P_below", "≤")
        varying = sign == ">" and np.count_nonzero(job.rating.damage_shares) > 1
        words = f"C/P {sign} {edge:g}" + " for the mean load (a zone tighter if heavier loads last)" * bool(varying)
        return next((row for row in rows if column in row), None), words
    found = (row for row in rows if level in row["load"].split(";") or (level == "low" and "C_over_P_above" in row))
    row = next(found, None)
    if row and ratio and ratio <= row.get("C_over_P_above", 0):
        text = (
            f"The zone for {level} load holds above C/P = {edge:g}, and this duty has {ratio:.3g}. The ring may creep."
        )
        job.fits.add(Check("load_level", "Load on the seats", "warn", text))
    return row, f"{level} load"


def _finer(job: Job, advice: Advice) -> Advice:
    finer = advice.zone[:-1] + "5"
    if job.precise and zone(job.tables, finer, job.bore):
        return Advice(finer, f"{advice.reason} Grade 5, for high running accuracy.", advice.zone)
    return advice


def _next_row(job: Job, table: list[Row], own: Row) -> Row:
    """For a light load, the size's first row. For a heavy one, the next size's row for such a load."""
    if job.load_level == "low":
        return own
    return next(row for row in table if row.get("over_mm", 0) >= job.bore and "high" in row["load"])


def shaft_advice(job: Job, kind: Kind, adjusted: bool = False) -> Advice:
    table = matching(job.tables("general_shaft_fits"), bearing_group="radial", bearing_type=kind)
    if not job.circumferential("inner"):
        rows = matching(table, ring_load="point")
        if kind == "needle roller":
            return _finer(job, advice_of(rows[0], "Point load on the inner ring; the alternative eases mounting."))
        if adjusted:
            return _finer(job, advice_of(_with_condition(rows, "difficulty"), "Point load; the ring is adjusted."))
        reason = "Point load, so the inner ring may slide. Take h6 if it need not slide easily."
        return _finer(job, advice_of(_with_condition(rows, "easily"), reason))
    rows = in_band(matching(table, ring_load=_TRAVELLING), job.bore)
    row, load = _by_load(job, rows)
    if row is None:
        row = _next_row(job, matching(table, ring_load=_TRAVELLING), rows[0])
        reason = f"The catalogue's table has no row for this size at {load}, so this is the zone of its next row."
        return _finer(job, advice_of(row, reason))
    return _finer(job, advice_of(row, f"Circumferential load on the inner ring, {load}."))


def housing_advice(job: Job, adjusted: bool = False) -> Advice:
    table = matching(job.tables("general_housing_fits"), bearing_group="radial")
    if not job.circumferential("outer"):
        rows = matching(table, ring_load="point")
        if job.precise:
            return advice_of(_with_condition(rows, "difficulty; one-piece"), "Point load; high running accuracy.")
        if adjusted:
            return advice_of(_with_condition(rows, "adjusted"), "Point load; the ring is adjusted.")
        reason = "Point load, so the outer ring may slide. Split housing: H8. Heat through the shaft: G7."
        return advice_of(_with_condition(rows, "easily; one-piece"), reason)
    level, load = job.load_level, f"{job.load_level} load"
    if not job.choices.load_level and (job.load_ratio or _HEAVY_BELOW) < _HEAVY_BELOW:
        level, load = "high", f"C/P < {_HEAVY_BELOW:g}"
    elif not job.choices.load_level and level == "high":
        level, load = "normal", "normal load with shocks"
    row = next(row for row in matching(table, ring_load=_TRAVELLING) if level in row["load"].split(";"))
    reason = f"Circumferential load on the outer ring, {load}." + " Thin-walled housing: P7." * (level == "high")
    if job.precise:
        return Advice(row["alternative"], f"{reason} High running accuracy.", row["tolerance"])
    return advice_of(row, reason)


def shaft_seat(job: Job, kind: Kind, ring: Limits | None, adjusted: bool = False) -> Seat:
    advice = shaft_advice(job, kind, adjusted)
    return tightened(job, Seat("shaft", job.bore, advice, ring, must_grip=job.circumferential("inner")))


def housing_seat(job: Job, ring: Limits | None, adjusted: bool = False) -> Seat:
    advice = housing_advice(job, adjusted)
    return tightened(job, Seat("housing", job.outer, advice, ring, must_grip=job.circumferential("outer")))


def ask_loading(job: Job) -> None:
    job.fits.ask("rotating_ring", "load_direction", "load_level")


def explain_advice(job: Job, separable: bool) -> None:
    """What the general recommendations rest on."""
    page = job.fits
    if ratio := job.load_ratio:
        load = job.rating.results["equivalent_load_N"] or 0.0
        numbers = {"C": ratio * load, "P": load}
        page.add(Step("r", "Load ratio C/P", ratio, "", "C / P", numbers, remark="P of the duty"))
    if not job.choices.load_level:
        page.note(
            "The catalogue ties the load on the seats to C/P only for ball bearings up to 200 mm and for N7. Elsewhere "
            "it is taken as normal, or high for a service with shocks" + on_screen(", until you choose") + "."
        )
    if job.circumferential("inner") and job.circumferential("outer") and not separable:
        page.note("Both rings need a tight fit, which is hard to mount. A bearing that comes apart suits this better.")
    page.note(
        "The catalogue's zones are for a solid steel shaft and a thick steel or cast iron housing."
        + on_screen(" Give a hollow shaft or an aluminium housing under Surroundings.")
        + " Go one zone tighter for an inner ring that runs warmer than its shaft."
    )
