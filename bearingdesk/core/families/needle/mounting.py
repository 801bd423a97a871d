"""Needle roller bearings: cages, drawn cups, machined, aligning and combined bearings."""

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.families.needle import assembly
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.makers.schaeffler.shaft_raceway import (
    enveloping_circle,
    raceway_clearance,
    raceway_seat,
    roller_diameter,
)
from bearingdesk.core.methods.lookup import in_band, matching, row_of
from bearingdesk.core.mounting import advised_fits, surroundings
from bearingdesk.core.mounting.accuracy import Size, Tolerances
from bearingdesk.core.mounting.clearance import Start, losses, show_operating_clearance
from bearingdesk.core.mounting.fits import Advice, Fits, Seat, advised_interferences, show_fits, users_zone
from bearingdesk.core.mounting.job import Job, microns, size
from bearingdesk.core.mounting.zones import Limits, zone
from bearingdesk.core.working.blocks import Check, Column

_SHIFT = {"s_mm": "Permitted axial shift s"}
_CAGE_GUIDES = {
    "db_mm": "Shaft shoulder db, if it guides the cage",
    "Db_mm": "Housing shoulder Db, if it guides the cage",
}
_GUIDED = "Faces that guide the cage need Ra 2 and must resist wear."
_PRESSED_IN = "The press fit alone holds it. Press it in with a mandrel, over a lead-in of 10 to 15° on bore and shaft."
_BOTH_SURFACES = {"shaft raceway": "Shaft raceway", "housing bore": "Housing bore", "shaft under inner ring": "Shaft"}


def _raceway_advice(job: Job, rows: list[Row]) -> tuple[Advice, Row]:
    """The shaft's zone for the clearance wanted, and the row that gives its finish."""
    job.fits.ask("raceway_clearance")
    wanted, banded = job.choices.raceway_clearance, in_band(rows, job.bore)
    row = row_of(banded, clearance=wanted)
    if not row:
        return Advice("", f"The catalogue's table has no row for {wanted} clearance at this size and housing."), next(
            iter(banded), {}
        )
    return Advice(row["shaft_tolerance"], f"For {wanted} operating clearance."), row


def _show_surfaces(job: Job, raceway: bool) -> None:
    rows = {row["surface"]: row for row in job.tables(f"{job.bearing.family}_surfaces")}
    shaft = "shaft raceway" if raceway else "shaft under inner ring"
    diameters = {shaft: job.bore, "housing bore": job.outer}
    surroundings.show_surfaces(
        job, {_BOTH_SURFACES[name]: (rows[name], at) for name, at in diameters.items() if name in rows}
    )


def cage(job: Job) -> None:
    schaeffler.show_order(job)
    width, sorts = job.bearing.get("width_mm"), job.tables("needle_cage_roller_sorts")
    schaeffler.show_accuracy(job, "", {}, [Size("Width Bc", width, Limits(-200, -800))])
    rows = ((row["colour"], row["upper_um"], row["lower_um"]) for row in sorts)
    job.accuracy.table(
        "Roller sorts, one to an assembly", ("Colour", Column("Upper", "µm"), Column("Lower", "µm")), rows
    )
    table = matching(job.tables("needle_cage_raceway"), housing_tolerance=users_zone(job, "housing") or "G6")
    advice, finish = _raceway_advice(job, table)
    housing = Seat(
        "housing", job.outer, Advice("G6", "The shaft's zone is matched to the housing's.", "H6"), raceway=True
    )
    fits = show_fits(job, Seat("shaft", job.bore, advice, raceway=True), housing)
    shaft, bore = fits["shaft"].limits, fits["housing"].limits
    if shaft and bore:
        thickest, thinnest = max(row["upper_um"] for row in sorts), min(row["lower_um"] for row in sorts)
        ends = (bore.low - shaft.upper - 2 * thickest, bore.upper - shaft.low - 2 * thinnest)
        show_operating_clearance(job, Start("Between the raceways, any roller sort", ends), losses(job, fits))
    else:
        job.fits.unavailable("Operating clearance: the limits of a raceway are not known.")
    surroundings.show_raceway(job, "shaft and housing", roller_diameter(job))
    finish = finish or next(iter(in_band(job.tables("needle_cage_raceway"), job.bore)), {})
    surroundings.show_surfaces(job, {"Shaft raceway": (finish, job.bore), "Housing raceway": (finish, job.outer)})
    if room := zone(job.tables, "H12", width):
        job.surroundings.facts(
            "Guide width, H12", [("Least", size(width)), ("Largest", size(width + room.upper / 1000))], "seats"
        )
    job.surroundings.note(f"{_GUIDED} Put a washer between the cage and a snap ring.")
    show_assembly(job, fits, assembly.cage(job))


def _pressed_in(job: Job) -> Advice:
    job.fits.ask("housing_material")
    light = job.installation.housing_material != "steel"
    rows = job.tables(f"{job.bearing.family}_fits")
    row, *others = (row for row in rows if row["housing_material"].startswith("steel") != light)
    reason = f"A press fit in {row['housing_material']}."
    if not others:
        return Advice(row["housing_tolerance"], reason)
    other = others[0]["housing_tolerance"]
    return Advice(row["housing_tolerance"], f"{reason} In {others[0]['housing_material']}: {other}.", other)


def drawn_cup(job: Job) -> None:
    schaeffler.show_order(job)
    page, width = job.accuracy, job.bearing.get("width_mm")
    schaeffler.show_accuracy(job, "", {}, [Size("Width C", width, Limits(0, -300))])
    if gauge := row_of(job.tables("drawn_cup_needle_inspection"), Fw_mm=job.bore, D_mm=job.outer):
        ends = [
            ("Enveloping circle, upper", microns(gauge["Fw_upper_um"])),
            ("Enveloping circle, lower", microns(gauge["Fw_lower_um"])),
        ]
        page.facts("Inspection in a ring gauge", [("Bore of the gauge", size(gauge["ring_gauge_bore_mm"])), *ends])
    else:
        page.unavailable("Inspection in a ring gauge: the catalogue's table has no row for this size.")
    page.note("A drawn cup takes its size and form from the housing, so it has no tolerance on diameter or runout.")
    shaft = raceway_seat(job, Advice("h6", "The shaft is the raceway."), "F8")
    fits = show_fits(job, shaft, Seat("housing", job.outer, _pressed_in(job), clamped=True))
    advice = fits["housing"].seat.advice
    if fits["housing"].zone in (advice.zone, advice.alternative):
        raceway_clearance(job, {"shaft": fits["shaft"]}, "Fitted, with Fw in about F8")
    else:
        text = "The cup's bore, its grip and its load rating are known only in the recommended zone."
        job.fits.lead_with(Check("housing_grip", "Housing zone", "warn", text))
    surroundings.show_raceway(job, "the shaft", None, "at least 670 HV")
    _show_surfaces(job, raceway=True)
    job.surroundings.note(f"{_PRESSED_IN} The load ratings need a rigid housing.")
    show_assembly(job, fits, assembly.drawn_cup(job))


def _ring_accuracy(job: Job, found: Tolerances, name: str, width: Size | None = None) -> None:
    sizes = schaeffler.ring_sizes(job, found, "B_mm") + ([width] if width else [])
    if job.bearing.has("no-inner-ring"):
        sizes.insert(0, Size("Enveloping circle Fw, F6", job.bore, enveloping_circle(job, "F6")))
    schaeffler.show_accuracy(job, name, found, sizes, () if width else schaeffler.CLASSES)


def _clearance(job: Job, fits: Fits) -> None:
    if fits["shaft"].seat.raceway:
        raceway_clearance(job, fits, "Unmounted, on the shaft")
        surroundings.show_raceway(job, "the shaft", roller_diameter(job))
    else:
        schaeffler.group_clearance(job, fits)


def aligning(job: Job) -> None:
    schaeffler.show_order(job)
    raceway = job.bearing.has("no-inner-ring")
    # The outer part is a drawn sleeve, to which the tolerances of an outer ring do not apply.
    found = schaeffler.radial_tolerances(job, "PN")
    found = {symbol: found[symbol] for symbol in ("delta_dmp", "delta_Bs", "Kia") if symbol in found}
    _ring_accuracy(job, found, "PN", Size("Width C", job.bearing.get("C_mm"), Limits(500, -500)))
    if raceway:
        shaft = raceway_seat(job, Advice("h6", "The shaft is the raceway."))
    else:
        advised_fits.ask_loading(job)
        shaft = advised_fits.shaft_seat(job, "needle roller", found["delta_dmp"])
    fits = show_fits(job, shaft, Seat("housing", job.outer, _pressed_in(job)))
    surroundings.show_shoulders(job, _SHIFT, chamfers="")
    _clearance(job, fits)
    _show_surfaces(job, raceway)
    if not raceway:
        advised_fits.explain_advice(job, separable=True)
        surroundings.show_seat_form(job, [fits["shaft"]], "PN")
        surroundings.show_heating(job, fits)
    job.surroundings.note(_PRESSED_IN)
    show_assembly(job, fits, assembly.aligning(job, fits))


def combined(job: Job) -> None:
    schaeffler.show_order(job)
    bearing, raceway = job.bearing, job.bearing.has("no-inner-ring")
    found = schaeffler.radial_tolerances(job, "PN")
    _ring_accuracy(job, found, "PN")
    row, *rigid = matching(job.tables("combined_needle_fits"), series=bearing.get("series"))
    reason = (
        "The chapter's zone; the alternative supports more rigidly." if rigid else "The chapter's zone; none tighter."
    )
    advice = Advice(row["shaft_tolerance"], "The shaft is the raceway." if raceway else reason)
    shaft = raceway_seat(job, advice) if raceway else Seat("shaft", job.bore, advice, found["delta_dmp"])
    housing = Advice(row["housing_tolerance"], reason, rigid[0]["housing_tolerance"] if rigid else "")
    fits = show_fits(job, shaft, Seat("housing", job.outer, housing, found["delta_Dmp"]))
    for fit in () if rigid else fits.values():
        own, advised = fit.interference, advised_interferences(job, fit.seat)
        if own and advised and own.greatest > advised[0].greatest:
            text = f"The catalogue allows no tighter zone than {fit.seat.advice.zone}."
            job.fits.lead_with(Check(f"{fit.seat.part}_interference", fit.title, "fail", text))
    thrust = "D2_max_mm" if bearing.has("end-cap") else "D1_max_mm"
    surroundings.show_shoulders(
        job,
        {thrust: "Axial part, at most; clear it by 0.5 mm", "C2_mm": "Mounting size C2", "D1_mm": "Mounting size D1"},
    )
    _clearance(job, fits)
    _show_surfaces(job, raceway)
    surroundings.show_heating(job, fits)
    if bearing.has("two-directions"):
        job.surroundings.note("Clamp the two inner rings together.")
    show_assembly(job, fits, assembly.combined(job, fits))


def machined(job: Job) -> None:
    schaeffler.show_order(job)
    bearing, name = job.bearing, schaeffler.tolerance_class(job)
    found = schaeffler.radial_tolerances(job, name)
    _ring_accuracy(job, found, name)
    advised_fits.ask_loading(job)
    finish: Row = {}
    if bearing.has("no-inner-ring"):
        table = "machined_needle_no_ribs_raceway" if bearing.has("no-ribs") else "machined_needle_raceway"
        advice, finish = _raceway_advice(job, list(job.tables(table)))
        shaft = raceway_seat(job, advice._replace(reason=f"{advice.reason} The table holds for housings up to K7."))
    else:
        shaft = advised_fits.shaft_seat(job, "needle roller", found["delta_dmp"])
    fits = show_fits(job, shaft, advised_fits.housing_seat(job, found["delta_Dmp"]))
    surroundings.show_shoulders(job, _SHIFT | _CAGE_GUIDES)
    _clearance(job, fits)
    advised_fits.explain_advice(job, separable=True)
    if finish:
        surroundings.show_surfaces(job, {"Shaft raceway": (finish, job.bore)})
    surroundings.show_seat_form(job, (fit for fit in fits.values() if not fit.seat.raceway), name)
    surroundings.show_heating(job, fits)
    if bearing.has("no-ribs"):
        job.surroundings.note(f"{_GUIDED} Outer ring and cage are matched, and must not be mixed with others.")
    show_assembly(job, fits, assembly.machined(job, fits))
