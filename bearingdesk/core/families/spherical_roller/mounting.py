"""Spherical roller bearings, with a cylindrical bore or driven up a taper or a sleeve."""

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.families.spherical_roller import assembly
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.makers.schaeffler.order import sleeves
from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting import advised_fits
from bearingdesk.core.mounting.accuracy import Size, Tolerances, tolerances_from
from bearingdesk.core.mounting.fits import SOURCE, Advice, Fits, Seat, show_fits
from bearingdesk.core.mounting.job import Job, microns, size
from bearingdesk.core.mounting.surroundings import abutments, show_seat_form, show_shoulders
from bearingdesk.core.working.blocks import Column, Step

_BACKING = {"D1_mm": "Housing shoulder, no smaller than D1", "d2_mm": "Shaft shoulder, no larger than d2"}
_SLEEVE = {"l_mm": "Length l", "Dm_mm": "Nut diameter Dm", "Ba_min_mm": "Spacer width Ba, at least"}


def _accuracy(job: Job) -> Tolerances:
    bearing, taper = job.bearing, job.bearing.get("taper")
    found = schaeffler.radial_tolerances(job, "PN")
    if bearing.has("vibratory") or "-T41" in bearing.designation:
        found |= tolerances_from(job.tables("spherical_roller_t41_tolerances"), "quantity", job.bore, job.outer)
    extra = []
    if taper:
        bore = tolerances_from(
            matching(job.tables("general_tapered_bore_tolerances"), taper=taper), "symbol", job.bore, job.outer
        )
        found["delta_dmp"] = bore["delta_dmp"]
        extra.append(Size("Taper: large end less small end", None, bore["delta_d1mp-delta_dmp"]))
    schaeffler.show_accuracy(job, "PN", found, [*schaeffler.ring_sizes(job, found), *extra], schaeffler.CLASSES)
    return found


def _drive_up(job: Job, on_sleeve: bool) -> Step | None:
    """Shows how far the bearing is driven up, and gives the clearance that this takes."""
    page, group = job.fits, schaeffler.chosen_group(job)
    wanted = {
        "clearance_reduction": "Loss of radial clearance",
        "drive_up_on_sleeve" if on_sleeve else "drive_up_on_shaft": "Axial travel",
        f"residual_clearance_{group}": f"Clearance left in {group}",
    }
    found = {title: assembly.drive_up_row(job, quantity) for quantity, title in wanted.items()}
    page.table(
        f"Driving up the {'sleeve' if on_sleeve else 'taper'}",
        ("Item", Column("Least", "mm"), Column("Greatest", "mm")),
        ((title, row["min_mm"], row.get("max_mm")) for title, row in found.items() if row),
    )
    for title in (title for title, row in found.items() if not row):
        page.unavailable(f"{title}: the catalogue's table has no row for it at this size.")
    if not (loss := found["Loss of radial clearance"]):
        return None
    mean = 500 * (loss["min_mm"] + loss["max_mm"])
    return Step(
        "Delta__d",
        "Growth of the inner ring",
        mean,
        "µm",
        source=SOURCE,
        remark="the middle of the range for driving up",
    )


def _sleeve_data(job: Job, sleeve: Row, fits: Fits) -> None:
    page, shaft = job.surroundings, fits["shaft"]
    doubt = " (in doubt)" * (sleeve.get("doubt") == "thread_d2G")
    facts = [(label, size(sleeve.get(column))) for column, label in (abutments(sleeve) | _SLEEVE).items()]
    page.facts(
        f"Shoulders and fillets with {sleeve['sleeve']}",
        [*facts, (f"Thread{doubt}", sleeve.get("thread_d2G"))],
        "seats",
    )
    if doubt:
        page.note(f"{sleeve['sleeve']}: {schaeffler.DOUBTS['thread_d2G']}.", "doubt")
    rows = in_band(matching(job.tables("general_shaft_deviations"), tolerance=shaft.zone), shaft.seat.size_mm)
    if rows and "sleeve_seat_t1_um" in rows[0]:
        page.facts("Shaft under the sleeve", [("Cylindricity t1, at most", microns(rows[0]["sleeve_seat_t1_um"]))])
        if shaft.seat.size_mm > 500 and shaft.zone != "h9":
            page.note(
                "The cylindricity is half of the catalogue's IT5, which over 500 mm is narrower against IT6 than in "
                "all smaller sizes. Check the current ISO 286.",
                "doubt",
            )
    else:
        page.unavailable("Cylindricity of the shaft: the catalogue gives it for h7, h8 and h9 only.")


def _tapered_bore(job: Job, found: Tolerances, ratio: float | None) -> None:
    sleeve = sleeves(job.bearing, job.tables).get(job.ordered["sleeve"])
    job.ask_order(job.fits, "sleeve")
    advised_fits.ask_loading(job)
    seats = [advised_fits.housing_seat(job, found["delta_Dmp"])]
    if sleeve:
        advice = Advice("h7", f"Under the sleeve {sleeve['sleeve']}, which grips a loose shaft. h9 serves too.", "h8")
        seats.insert(0, Seat("shaft", sleeve["shaft_diameter_mm"], advice, clamped=True))
    fits = show_fits(job, *seats)
    if growth := _drive_up(job, bool(sleeve)):
        schaeffler.group_clearance(job, fits, ratio, growth)
    else:
        job.fits.unavailable("Operating clearance: the loss by driving up is not known.")
    advised_fits.explain_advice(job, separable=True)
    page = job.surroundings
    if sleeve:
        _sleeve_data(job, sleeve, fits)
    else:
        show_shoulders(job, _BACKING)
        k = int(job.bearing.get("taper").partition(":")[2])
        large_end = round(job.bore + job.bearing.get("width_mm") / k, 3)
        page.facts(f"Taper 1:{k}", [("Small end d", size(job.bore)), (f"Large end, d + B/{k}", size(large_end))])
    show_seat_form(job, [fits["housing"]], "PN")
    if job.bore >= assembly.HYDRAULIC_FROM_MM:
        page.note("Drive a bearing this large up by the hydraulic method.")
    else:
        page.note(
            "Drive it up with a lock nut."
            if job.bore <= assembly.LOCK_NUT_UP_TO_MM
            else "Drive it up with a hydraulic nut."
        )
    show_assembly(job, fits, assembly.on_taper(job, fits, sleeve or {}))


def fill(job: Job) -> None:
    schaeffler.show_order(job)
    found, ratio = _accuracy(job), schaeffler.axial_ratio(job, "spherical roller")
    if job.bearing.get("taper"):
        _tapered_bore(job, found, ratio)
        return
    fits = schaeffler.general_fits(job, "roller", found)
    schaeffler.group_clearance(job, fits, ratio)
    advised_fits.explain_advice(job, separable=False)
    schaeffler.general_surroundings(job, fits, "PN", _BACKING)
    show_assembly(job, fits, assembly.on_cylinder(job, fits))
