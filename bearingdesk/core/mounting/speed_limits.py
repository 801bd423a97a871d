"""The seals and the ways to supply oil that Schaeffler gives a speed limit for, held against the duty."""

import math

import numpy as np

from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Column, Quantity
from bearingdesk.core.working.formula import Formula

RUBBING_SPEED = Formula("v", "Rubbing speed on the shaft", "pi * d * n / 60000", "m/s", "derived")
SPEED_PARAMETER = Formula("A", "Speed parameter n·dM", "n * (d + D) / 2", "mm/min", "derived")
_SWING_PEAK = 2.0  # over its mean speed, at most: when it only speeds up and brakes


def top_speed(job: Job) -> float:
    """In 1/min; 0 at rest, or where no motion is given."""
    cases = job.study.cases
    return float(np.max(cases.speed_rpm + _SWING_PEAK * cases.cycles_per_min * cases.swing_deg / 180))


def _suits(value: float, limit: float | None) -> str:
    return "suits" if limit is None or value <= limit else "too fast"


def show_seals(job: Job) -> None:
    """For a bearing that needs seals around it."""
    page, speed = job.surroundings, top_speed(job)
    if job.bearing.has("sealed") or not speed or not job.bore:
        return
    step = RUBBING_SPEED.step("at the duty's highest speed, for a seal of the bearing's bore", d=job.bore, n=speed)
    rows = []
    for row in job.tables("general_seal_speeds"):
        if row.get("lubricant", job.duty.lubrication) == job.duty.lubrication:
            limit = row.get("speed_max_m_per_s")
            largest = limit and math.floor(job.bore * limit / RUBBING_SPEED.number(d=job.bore, n=speed))
            rows.append((row["seal"], limit, largest, _suits(step.value or 0.0, limit)))
    columns = ("Seal", Column("Limit", "m/s"), Column("Up to a diameter of", "mm", 3), "This duty")
    too_fast = ((index, 3) for index, row in enumerate(rows) if row[3] != "suits")
    page.table(f"Seals for {job.duty.lubrication}", columns, rows, too_fast)
    page.add(step)


def speed_parameter(job: Job) -> float:
    return SPEED_PARAMETER.number(n=top_speed(job), d=job.bore, D=job.outer)


def oil_limit(job: Job, method: str) -> float:
    return float(row_of(job.tables("general_oil_methods"), method=method)["speed_parameter_max"])


def show_oil_methods(job: Job, axial: bool) -> None:
    if not (reached := speed_parameter(job)):
        return
    rows = []
    for row in job.tables("general_oil_methods"):
        limit = row.get("speed_parameter_max")
        verdict = "avoid on an axial bearing" if axial and row.get("radial_only") else _suits(reached, limit)
        rows.append((row["title"], limit and Quantity(limit, "mm/min"), verdict))
    unsuited = ((index, 2) for index, row in enumerate(rows) if row[2] != "suits")
    job.surroundings.table("Ways to supply the oil", ("Method", "n·dM, at most", "This duty"), rows, unsuited)
    job.surroundings.add(SPEED_PARAMETER.step("at the duty's highest speed", n=top_speed(job), d=job.bore, D=job.outer))
