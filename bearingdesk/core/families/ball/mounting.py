"""Deep groove, angular contact and spindle bearings."""

from bearingdesk.core.families.ball.assembly import build
from bearingdesk.core.families.ball.deep_groove import SETS
from bearingdesk.core.families.ball.order import universal_rows
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.methods.lookup import in_band, matching, row_of
from bearingdesk.core.mounting.accuracy import Tolerances, tolerances_from
from bearingdesk.core.mounting.advised_fits import explain_advice
from bearingdesk.core.mounting.clearance import Start, losses, show_operating_clearance
from bearingdesk.core.mounting.fits import Advice, Fits, Seat, show_fits
from bearingdesk.core.mounting.job import Job, microns
from bearingdesk.core.mounting.pair_preload import show_pair_loss
from bearingdesk.core.mounting.zones import limits_of
from bearingdesk.core.working.blocks import Quantity

_NO_RATIO = "Operating clearance: the catalogue gives this series no ratio of axial to radial clearance."
_DOUBLE_ROW_RATIOS = dict.fromkeys(("32", "33"), "32, 33") | dict.fromkeys(("32..-B", "33..-B"), "32..-B, 33..-B")


def _double_row_clearance(job: Job, fits: Fits) -> None:
    series = _DOUBLE_ROW_RATIOS.get(job.bearing.get("series"))
    ratio = schaeffler.axial_ratio(job, f"angular contact ball, double row {series}")
    groups, group = job.code.groups, schaeffler.chosen_group(job)
    job.ask_order(job.fits, "clearance")
    if ratio is None or group not in groups:
        job.fits.unavailable("Operating clearance: the table has no row for this size." if ratio else _NO_RATIO)
        return
    radial = {name: (low / ratio, high / ratio) for name, (low, high) in groups.items()}
    start = Start(f"{group}, unmounted, radial", radial[group], others=radial, axial_ratio=ratio)
    show_operating_clearance(job, start, losses(job, fits))
    job.fits.note(f"The catalogue's clearance is axial, and {ratio:g} times the radial one.")


def _universal_tolerances(job: Job, name: str, found: Tolerances) -> Tolerances:
    widths = matching(job.tables("angular_contact_ball_universal_width_tolerance"), tolerance_class=name)
    bore = schaeffler.radial_tolerances(job, "P5")["delta_dmp"]
    return found | {"delta_dmp": bore, "delta_Bs": limits_of(in_band(widths, job.bore))}


def _pair_loss(job: Job, fits: Fits, matched: bool) -> None:
    """Where the clearance that it is taken from is not known."""
    if lost := losses(job, fits):
        job.fits.add(*lost.steps)
        show_pair_loss(job, lost, matched)


def _pair_clearance(job: Job, fits: Fits, name: str) -> None:
    design, series = job.ordered["matching"], job.bearing.get("series")
    job.ask_order(job.fits, "matching")
    if not design:
        job.fits.unavailable("Operating clearance: it is set when the bearing is adjusted against its partner.")
        _pair_loss(job, fits, matched=False)
        return
    row = row_of(universal_rows(job.bearing, job.tables), design=design)
    spread = next(
        (
            other["plus_um"]
            for other in matching(job.tables("angular_contact_ball_universal_clearance_tolerance"), series=series)
            if name in other["tolerance_class"].split(";") and other["bore_from_mm"] <= job.bore <= other["bore_to_mm"]
        ),
        None,
    )
    least, preload = row["axial_clearance_um"], row.get("preload_max_N")
    job.accuracy.facts(
        f"Unmounted {design} pair (negative: preload)",
        [
            ("Axial clearance, nominal", microns(least)),
            ("Tolerance, upwards", "no row for this size" if spread is None else microns(spread)),
            ("Preload, at most", preload and Quantity(preload, "N")),
        ],
    )
    job.accuracy.note("Universal bearings have the bore of class P5 and a width tolerance of their own.")
    if name not in row["tolerance_class"].split(";"):
        job.accuracy.note(f"The catalogue prints the clearance of {design} for class P5 only.")
    ratio = schaeffler.axial_ratio(job, "angular contact ball, single row 72..-B, 73..-B as a pair")
    if ratio is None or series not in ("72..-B", "73..-B") or spread is None:
        job.fits.unavailable(_NO_RATIO)
        _pair_loss(job, fits, matched=True)
        return
    start = Start(
        f"{design} pair, unmounted, radial", (least / ratio, (least + spread) / ratio), design != "UA", None, ratio
    )
    lost = losses(job, fits)
    show_operating_clearance(job, start, lost)
    if lost:
        show_pair_loss(job, lost, matched=True)


def _spindle(job: Job) -> None:
    found = tolerances_from(job.tables("spindle_tolerances"), "quantity", job.bore, job.outer)
    schaeffler.show_accuracy(job, "P4S", found, schaeffler.ring_sizes(job, found))
    advice = Advice("", "Schaeffler gives the fits of spindle bearings in its catalogue SP 1, not in this one.")
    job.fits.ask("rotating_ring", "load_direction")
    fits = show_fits(
        job, Seat("shaft", job.bore, advice, found["delta_dmp"]), Seat("housing", job.outer, advice, found["delta_Dmp"])
    )
    if all(fit.interference for fit in fits.values()):
        _pair_loss(job, fits, matched=True)
    job.fits.unavailable("Preload forces: they are in catalogue SP 1 too.")
    schaeffler.general_surroundings(job, fits, "P4S")
    if job.bearing.get("series").startswith(("B", "HCB")):
        schaeffler.show_other_seals(job, "2RSD")
    show_assembly(job, fits, build(job, fits))


def fill(job: Job) -> None:
    family, name = job.bearing.family, schaeffler.tolerance_class(job)
    schaeffler.show_order(job)
    if family == "spindle":
        _spindle(job)
        return
    found = schaeffler.radial_tolerances(job, name)
    if job.ordered["matching"]:
        found = _universal_tolerances(job, name, found)
    direction = "Axial" if family == "double_row_angular_contact_ball" else "Radial"
    sizes = schaeffler.ring_sizes(job, found)
    schaeffler.show_accuracy(job, name, found, sizes, schaeffler.CLASSES, clearance_direction=direction)
    fits = schaeffler.general_fits(job, "ball", found, adjusted=family == "angular_contact_ball")
    if family == "deep_groove_ball":
        schaeffler.group_clearance(job, fits)
        if suffix := SETS.get(job.installation.arrangement):
            job.order.note(f"Order the two as one matched set, with the suffix {suffix}. It is made by agreement.")
        if not job.bearing.has("double-row"):
            schaeffler.show_other_seals(job, "Z", "RSR", "BRS", "2BRS")
    elif family == "angular_contact_ball":
        _pair_clearance(job, fits, name)
        if job.installation.paired and not job.ordered["matching"]:
            job.order.note("Two bearings side by side must be matched: order two of UA, UO or UL.")
    else:
        _double_row_clearance(job, fits)
    explain_advice(job, separable=job.bearing.has("split-inner-ring"))
    schaeffler.general_surroundings(job, fits, name, {"Db_max_mm": "Housing shoulder Db, on the side of r1, at most"})
    if job.bearing.has("filling-slot"):
        job.surroundings.note("Mount it so that the row without the filling slot takes the main axial load.")
    show_assembly(job, fits, build(job, fits))
