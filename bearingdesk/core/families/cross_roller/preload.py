"""What each clearance class of a cross-roller ring gains and costs."""

from dataclasses import replace

import numpy as np

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.engine import run as engine
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.families.cross_roller.order import ring_clearance
from bearingdesk.core.families.cross_roller.plots import clearance_plots
from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting.job import Job, microns
from bearingdesk.core.working.blocks import Cell, Quantity
from bearingdesk.core.working.plot import Mark, Plot
from bearingdesk.core.working.wording import on_screen

_RESULTS = (
    "tilt_mrad",
    "mounted_tilt_mrad",
    "moment_rigidity_Nm_per_rad",
    "movement_at_arm_um",
    "clearance_life_factor",
)
_CHECKS = {
    "tilt": "Permitted tilt",
    "mounted_tilt": "Permitted tilt, mounted",
    "deflection": "Permitted deflection",
    "mounted_deflection": "Permitted deflection, mounted",
    "clearance_life": "Required life",
}


def _class_row(job: Job, name: str) -> Row:
    rows = matching(job.tables("cross_roller_radial_clearance"), series=job.bearing.get("series"), clearance=name)
    grades = ("all", "USP" if job.ordered["accuracy"] == "USP" else "not USP")
    banded = in_band((row for row in rows if "band_on" in row), job.bearing.get("pitch_diameter_mm"))
    found = matching(rows, designation=job.bearing.designation) or banded
    return next((row for row in found if row["grades"] in grades), {})


def class_range(job: Job, name: str) -> tuple[float, float] | None:
    """In µm; None where THK gives a starting torque instead, or no row."""
    row = _class_row(job, name)
    return (row["clearance_min_um"], row["clearance_max_um"]) if "clearance_min_um" in row else None


def _rated_in(job: Job, name: str) -> Rating:
    if ring_clearance(job.code, job.values) == name and job.installation.clearance_um is None:
        return job.rating
    installation = replace(job.installation, clearance=name, clearance_um=None)
    return engine.rate(job.study.family, job.bearing, job.study.loads, job.duty, installation, job.tables)


def _column(rating: Rating, row: Row) -> dict[str, Cell]:
    cells: dict[str, Cell] = {
        "Least clearance": microns(row.get("clearance_min_um")),
        "Greatest clearance": microns(row.get("clearance_max_um")),
    }
    for label, end in (("Least", "min"), ("Greatest", "max")):
        torque = row.get(f"starting_torque_{end}_Nm")
        cells[f"{label} starting torque"] = None if torque is None else Quantity(torque, "N·m")
    for key in _RESULTS:
        (label, unit, *_), value = RESULTS[key], rating.results[key]
        cells[label] = None if value is None else Quantity(value, unit, 3)
    statuses = {check.id: check.status for check in rating.checks}
    return cells | {
        label: (name in statuses and ("met" if statuses[name] == "pass" else "missed")) or None
        for name, label in _CHECKS.items()
    }


def _with_both_ends(plot: Plot, ends: tuple[float, float] | None) -> Plot:
    """The rating marks the loose end of the class, where the tilt is judged. Life is worst at either."""
    if ends is None or ends[0] == ends[1] or not plot.marks:
        return plot
    curve = plot.curves[0]
    tight = Mark("tight end", ends[0], float(np.interp(ends[0], curve.x, curve.y)))
    return plot._replace(marks=(tight, plot.marks[0]._replace(label="loose end")))


def show_preload(job: Job) -> None:
    page, installation = job.preload, job.installation
    job.ask_order(page, "clearance")
    page.ask("clearance_um", "surroundings_rigidity_Nm_per_rad", "arm_mm")
    names = [choice.value for choice in job.code.options["clearance"].offered(job.ordered)]
    ratings = {name: _rated_in(job, name) for name in names}
    columns = {name: _column(rating, _class_row(job, name)) for name, rating in ratings.items()}
    typed = installation.clearance_um
    rated = ring_clearance(job.code, job.ordered)
    if typed is not None or (not rated and not installation.clearance):
        rated = "As rated"
        columns = {
            rated: _column(job.rating, dict.fromkeys(("clearance_min_um", "clearance_max_um"), typed or 0.0))
        } | columns
    labels = [
        label
        for label in next(iter(columns.values()), ())
        if any(cells[label] is not None for cells in columns.values())
    ]
    page.table(
        on_screen("The classes", "The class") + " under this duty (estimate)",
        ("Result", *columns),
        ((label, *(cells[label] for cells in columns.values())) for label in labels),
        ((row, place) for place, name in enumerate(columns, 1) if name == rated for row in range(len(labels))),
        role="class_columns",
    )
    plots = [_with_both_ends(plot, class_range(job, rated)) for plot in clearance_plots(job.study)]
    page.add(*plots)
    if len(plots) < 2:
        page.unavailable("Rigidity against clearance: it needs a moment among the loads, and a class that is made.")
    surroundings = "in series with the surroundings" if installation.surroundings_rigidity_Nm_per_rad else "alone"
    page.note(
        f"From a model of the rollers with rigid rings, for the ring {surroundings}. Tilt is at the loose end of each "
        "class and life at its worse end. The verdict on life stays with THK's formula, which ignores clearance.",
        "estimate",
    )
    if "CC0" in names and class_range(job, "CC0") is None:
        page.note(
            "THK defines the CC0 of an RU by its starting torque. It is taken as zero clearance, so what its "
            "preload costs in life is not known."
        )
