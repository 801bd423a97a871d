"""Drawn cup roller clutches."""

import math

from bearingdesk.core.families.needle.assembly import clutch
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.mounting import surroundings
from bearingdesk.core.mounting.fits import Advice, Seat, show_fits
from bearingdesk.core.mounting.job import Job, size
from bearingdesk.core.mounting.zones import Limits
from bearingdesk.core.working.blocks import Check, Quantity
from bearingdesk.core.working.formula import Formula

_SOURCE = "HR 1, Drawn cup roller clutches"
METAL_HOUSING = Formula("D_A", "Least outside diameter of the housing", "D / Q_A", "mm", source=_SOURCE)
PLASTIC_WALL = Formula("s", "Least wall of the plastic housing", "D - F_w", "mm", source=_SOURCE)
_BORE = {"roundness_max": "IT5/2", "parallelism_max": "IT5/2", "Ra_max_um": 0.8}
_HALF_TORQUE = " The alternative carries half the torque."


def _thin_housing(job: Job, material: str) -> None:
    """The catalogue's charts are lost but for the point that each of its examples reads off."""
    row = row_of(job.tables("roller_clutch_thin_housing"), housing_material=material)
    job.surroundings.facts(
        f"A thinner housing of {material}, for part of the torque",
        [
            ("Outside diameter, at least", size(math.ceil(10 * job.outer / row["QA"]) / 10)),
            ("Yield strength, at least", Quantity(row["yield_strength_N_per_mm2"], "N/mm²")),
            ("Torque, at most", Quantity(row["torque_share"] * job.bearing.get("permissible_torque_Nm"), "N·m")),
        ],
    )
    job.surroundings.note("That is one point of the catalogue's chart, for the advised zone. The rating goes by it.")


def _housing(job: Job, springs: str) -> Seat:
    page, rows = job.surroundings, job.tables("roller_clutch_housing_fits")
    if job.bearing.has("knurled"):
        row = row_of(rows, springs=springs, knurled="yes")
        page.add(PLASTIC_WALL.step(D=job.outer, F_w=job.bore))
        limits = Limits(1000 * row["bore_upper_mm"], 1000 * row["bore_lower_mm"])
        return Seat(
            "housing", job.outer, Advice("", "A knurled clutch is for a plastic housing."), clamped=True, limits=limits
        )
    job.fits.ask("housing_material")
    material = job.installation.housing_material
    ratio = row_of(job.tables("roller_clutch_housing_ratio"), housing_material=material)["QA_max"]
    page.add(METAL_HOUSING.step(f"a guide for {material}", D=job.outer, Q_A=ratio))
    if springs == "steel":
        _thin_housing(job, material)
    row = row_of(rows, springs=springs, housing_material="steel or cast iron" if material == "steel" else "light metal")
    relaxed = row.get("tolerance_up_to_half_torque", "")
    advice = Advice(
        row["housing_tolerance"], f"A press fit in {row['housing_material']}.{_HALF_TORQUE * bool(relaxed)}", relaxed
    )
    return Seat("housing", job.outer, advice, clamped=True)


def fill(job: Job) -> None:
    bearing, page = job.bearing, job.surroundings
    schaeffler.show_order(job)
    schaeffler.show_accuracy(job, "", {}, [])
    job.accuracy.unavailable("Tolerances and runout: a drawn cup takes its size and form from the housing.")
    springs = "plastic" if bearing.has("plastic-springs") else "steel"
    shafts = job.tables("roller_clutch_shaft")
    row = row_of(shafts, applies_to=bearing.designation) or row_of(shafts, applies_to=f"{springs}-springs")
    relaxed = row.get("tolerance_up_to_half_torque", "")
    advice = Advice(row["shaft_tolerance"], f"For {springs} springs.{_HALF_TORQUE * bool(relaxed)}", relaxed)
    fits = show_fits(job, Seat("shaft", job.bore, advice, raceway=True), _housing(job, springs))
    for fit in fits.values():
        if fit.zone != fit.seat.advice.zone:
            halved = fit.zone == fit.seat.advice.alternative
            text = "It carries half the permissible torque." if halved else "The catalogue gives no torque for it."
            job.fits.lead_with(
                Check(f"{fit.seat.part}_grip", fit.title, "warn", f"{text} The rating is for the recommended zone.")
            )
    page.facts(
        "Raceway on the shaft", [("Surface hardness", "670 to 840 HV"), ("Case depth, at least", size(0.3))], "seats"
    )
    surroundings.show_surfaces(job, {"Shaft raceway": (row, job.bore), "Housing bore": (_BORE, job.outer)})
    page.note(
        "Chamfer the bore and the shaft at 15°. The press fit alone holds the clutch; mind its clamping direction."
    )
    show_assembly(job, fits, clutch(job))
