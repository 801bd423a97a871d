"""Tapered roller bearings, single and as matched pairs."""

from bearingdesk.core.families.tapered_roller.assembly import build
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting.accuracy import Size, Tolerances, tolerances_from
from bearingdesk.core.mounting.advised_fits import explain_advice
from bearingdesk.core.mounting.clearance import Start, losses, show_operating_clearance
from bearingdesk.core.mounting.fits import RING_ON, Advice, Fits, Seat, show_fits
from bearingdesk.core.mounting.job import Job, microns
from bearingdesk.core.mounting.pair_preload import show_pair_loss
from bearingdesk.core.mounting.tighter_fits import tightened

_INTEGRAL = {
    "snap_ring_capacity_N": "Axial load on the snap ring, at most",
    "pair_clamping_force_max_N": "Clamping force of a pair, at most",
    "Dn_mm": "Groove diameter Dn",
    "Dn_deviation_mm": "Deviation of Dn",
}


def _tolerances(job: Job, name: str) -> Tolerances:
    rows = matching(job.tables("tapered_roller_tolerances"), tolerance_class=name)
    return tolerances_from(rows, "quantity", job.bore, job.outer)


def _accuracy(job: Job, name: str) -> Tolerances:
    bearing, page = job.bearing, job.accuracy
    found = _tolerances(job, name)
    width_class = name if name != "PN" else bearing.get("width_tolerance_class")
    sizes = [size for size in schaeffler.ring_sizes(job, found) if size.title != "Width B"]
    if width_class and not bearing.has("matched-pair"):
        widths = _tolerances(job, width_class)
        mark = f" ({width_class})" * (width_class != name)
        sizes.append(
            Size(
                f"Overall width T{mark}",
                None if bearing.has("integral") else bearing.get("width_mm"),
                widths.get("delta_Ts"),
            )
        )
        sizes.append(Size(f"Inner ring width B{mark}", bearing.get("B_mm"), widths.get("delta_Bs")))
    schaeffler.show_accuracy(job, name, found, sizes, () if name == "inch" else ("PN", "P5"), _tolerances)
    if bearing.has("matched-pair"):
        ends = (microns(bearing.get(f"axial_clearance_{end}_um")) for end in ("min", "max"))
        page.facts("Axial clearance, unmounted", zip(("Least", "Greatest"), ends, strict=True))
        page.unavailable(
            "Width tolerance of the pair: the catalogue gives no figure. It follows from the single bearings' and "
            "from the clearance."
        )
    elif not width_class:
        page.unavailable("Width tolerances: the catalogue names no class for this series.")
    return found


def _integral_fits(job: Job, found: Tolerances) -> Fits:
    job.fits.ask("rotating_ring", "load_direction")
    seats = []
    rings = {"shaft": (job.bore, found.get("delta_dmp")), "housing": (job.outer, found.get("delta_Dmp"))}
    for part, ring in RING_ON.items():
        grips = job.circumferential(ring)
        rows = job.tables("tapered_roller_integral_fits")
        row = next(row for row in rows if row["rotating_load_on"].startswith(ring) == grips)
        advice = Advice(
            row[f"{part}_tolerance"], f"The zone of JK0S for {'circumferential' if grips else 'point'} load."
        )
        seats.append(tightened(job, Seat(part, rings[part][0], advice, rings[part][1], must_grip=grips)))
    return show_fits(job, *seats)


def _clearance(job: Job, fits: Fits) -> None:
    bearing, page = job.bearing, job.fits
    if bearing.has("integral"):
        page.note("A pair of JK0S needs no adjustment: these zones give it its clearance.")
        return
    ratio = schaeffler.axial_ratio(job, "tapered roller, matched pair N11CA")
    low, high = (bearing.get(f"axial_clearance_{end}_um") for end in ("min", "max"))
    if ratio and low is not None and high is not None:
        start = Start("Unmounted, radial", (low / ratio, high / ratio), axial_ratio=ratio)
        show_operating_clearance(job, start, losses(job, fits))
        page.note("The pair's axial clearance is 2.3·Y0 times the radial one. Clamping reduces it further.")
        return
    page.unavailable("Operating clearance: it is set when the bearing is adjusted against its partner.")
    if bearing.get("Y0") and (lost := losses(job, fits)):
        page.add(*lost.steps)
        show_pair_loss(job, lost, matched=False)


def fill(job: Job) -> None:
    bearing = job.bearing
    schaeffler.show_order(job)
    if bearing.has("matched-pair") or bearing.has("integral"):
        job.order.note("Order by the number of single bearings, not of pairs.")
    name = "inch" if bearing.has("inch") else schaeffler.tolerance_class(job)
    found = _accuracy(job, name)
    if bearing.has("integral"):
        fits = _integral_fits(job, found)
        _clearance(job, fits)
    else:
        fits = schaeffler.general_fits(job, "roller", found, adjusted=not bearing.has("matched-pair"))
        _clearance(job, fits)
        explain_advice(job, separable=True)
    if name == "inch":
        job.fits.note(
            "Inch bearings have plus tolerances, so a zone sits looser on the shaft and tighter in the housing than "
            "with a metric bearing. Judge it by the interference."
        )
    schaeffler.general_surroundings(job, fits, name, _INTEGRAL)
    show_assembly(job, fits, build(job, fits))
