"""Cylindrical roller bearings: caged, low-friction, full complement and for cable sheaves."""

from bearingdesk.core.families.cylindrical_roller.assembly import build
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.mounting.advised_fits import explain_advice
from bearingdesk.core.mounting.job import Job

_SHEAVE = {
    "d2_mm": "Backing of the seals d2",
    "Ca1_mm": "Ca1, with WRE snap rings",
    "d3_mm": "d3, with WRE snap rings",
    "Ca2_mm": "Ca2, with rings to DIN 471",
}


def _labels(job: Job) -> dict[str, str]:
    bearing = job.bearing
    if bearing.family == "cable_sheave":
        return _SHEAVE
    labels = {"s_mm": "Permitted axial shift s"}
    if bearing.get("axial_function") != "non-locating":
        labels |= {"d1_mm": "Under axial load, back the inner rib to d1", "D1_mm": "and the outer rib to D1"}
    if job.ordered["hj_ring"] and bearing.get("hj_ring"):
        labels |= {"s_mm": "", "da_max_mm": "", "hj_B1_mm": "HJ ring, width B1", "hj_B2_mm": "HJ ring, width B2"}
    return labels


def fill(job: Job) -> None:
    schaeffler.show_order(job)
    found = schaeffler.radial_tolerances(job, "PN")
    schaeffler.show_accuracy(job, "PN", found, schaeffler.ring_sizes(job, found), schaeffler.CLASSES)
    fits = schaeffler.general_fits(job, "roller", found)
    schaeffler.group_clearance(job, fits)
    explain_advice(job, separable=job.bearing.get("axial_function") != "locating")
    schaeffler.general_surroundings(job, fits, "PN", _labels(job))
    if job.bearing.family == "cable_sheave":
        job.surroundings.note("Clamp the split inner ring axially.")
        if not job.circumferential("outer"):
            job.fits.note("In a sheave the outer ring turns, and needs a tight fit. Check which ring is set to turn.")
    show_assembly(job, fits, build(job, fits))
