"""Order, accuracy and fits of a cross-roller ring."""

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.families.cross_roller.assembly import show_assembly
from bearingdesk.core.families.cross_roller.order import ring_clearance
from bearingdesk.core.families.cross_roller.preload import class_range, show_preload
from bearingdesk.core.families.cross_roller.surroundings import show_surroundings
from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting import accuracy
from bearingdesk.core.mounting.accuracy import Grade, Size, Tolerances
from bearingdesk.core.mounting.clearance import Start, losses, show_operating_clearance
from bearingdesk.core.mounting.fits import Advice, Fit, Fits, Seat, advised_interferences, show_fits
from bearingdesk.core.mounting.job import Job, Ring, describe_order, microns
from bearingdesk.core.mounting.zones import Limits, limits_of
from bearingdesk.core.working.blocks import Check
from bearingdesk.core.working.wording import on_screen

_MODELS = {
    "RU": "one-piece rings with mounting holes",
    "RB": "split outer ring, for a turning inner ring",
    "RE": "split inner ring, for a turning outer ring",
    "RAU": "thin, with one-piece rings",
    "RA": "thin, with a split outer ring",
    "RA-C": "thin, with an outer ring split at one place",
}
_RINGS: tuple[Ring, ...] = ("inner", "outer")
_SYMBOLS = {"inner": ("Kia", "Sia"), "outer": ("Kea", "Sea")}


def _for_size(job: Job, rows: list[Row]) -> list[Row]:
    """A row names the size, or has a band of d or D, or holds for the whole series."""
    named = (row for row in rows if row.get("designation", job.bearing.designation) == job.bearing.designation)
    return [row for row in named if in_band([row], job.outer if row.get("band_on") == "D" else job.bore)]


def _series_rows(job: Job, table: str) -> list[Row]:
    return matching(job.tables(f"cross_roller_{table}"), series=job.bearing.get("series"))


def _grade_name(job: Job, symbol: str) -> str:
    return symbol or ("P5" if job.bearing.get("series") == "RU" else "0")


def _guaranteed_rings(job: Job, runouts: list[Row]) -> list[Ring]:
    if "accuracy_ring" in job.code.fields:
        return [ring for ring in _RINGS if job.ordered["accuracy_ring"] in ("B", "R" if ring == "outer" else "")]
    return [ring for ring in _RINGS if matching(runouts, ring=ring)]


def _runout_grades(job: Job, rows: list[Row], chosen: str) -> list[Grade]:
    grades = []
    supplies = {choice.symbol: choice.supply for choice in job.code.options["accuracy"].made} or {"": ""}
    for symbol, supply in supplies.items():
        name = _grade_name(job, symbol)
        # A PE grade has the runout of its P grade.
        if name == chosen or not name.startswith("PE"):
            row = next(iter(matching(rows, grade=name)), {})
            grades.append(Grade(name, row.get("radial_runout_um"), row.get("axial_runout_um"), supply))
    return sorted(grades, key=lambda grade: -(grade.radial_um or 0) - (grade.axial_um or 0))


def _check_runout(job: Job, runouts: list[Row], rings: list[Ring], grade: str) -> list[Grade]:
    turning = job.turning_ring
    grades = _runout_grades(job, _for_size(job, matching(runouts, ring=turning)), grade)
    accuracy.check_runout(job, grades, grade if turning in rings else "")
    if turning not in rings:
        symbol = "R or B" if turning == "outer" else "B, or with no ring symbol"
        other = "An RE or RU" if turning == "outer" else "An RB or RU"
        remedy = f"Order it with {symbol}." if "accuracy_ring" in job.code.fields else f"{other} gives it."
        text = f"The {turning} ring turns, but as ordered THK guarantees no runout for it. {remedy}"
        job.accuracy.add(Check("accuracy_ring", "Turning ring", "warn", text))
    return grades


def _accuracy(job: Job, grade: str, diameters: dict[str, Limits | None], widths: list[Row], chosen_class: str) -> None:
    page, runouts = job.accuracy, _series_rows(job, "runout")
    job.ask_order(page, "accuracy", "accuracy_ring")
    page.ask("rotating_ring")
    rings = _guaranteed_rings(job, runouts)
    grades = _check_runout(job, runouts, rings, grade)
    found: Tolerances = {}
    for ring in rings:
        row = next(iter(_for_size(job, matching(runouts, ring=ring, grade=grade))), None)
        for symbol, column in zip(_SYMBOLS[ring], ("radial_runout_um", "axial_runout_um"), strict=True):
            found[symbol] = Limits(row[column]) if row else None
    accuracy.show_runouts(page, f"Runout in grade {grade}", found)
    sizes = [Size("Bore d", job.bore, diameters["d"]), Size("Outer diameter D", job.outer, diameters["D"])]
    width = job.bearing.get("width_mm")
    sizes += [Size(f"Width, {ring} ring", width, limits_of(matching(widths, ring=ring))) for ring in _RINGS]
    accuracy.show_sizes(page, f"Sizes in grade {grade}", sizes)
    for row in _for_size(job, matching(job.tables("cross_roller_diameter_tolerance"), grade=grade)):
        if coarser := row.get("taken_from_grade"):
            page.note(
                f"THK gives {row['band_on']} no tolerance of its own in {grade} at this size: grade {coarser} holds."
            )
    if found_range := class_range(job, chosen_class):
        ends = zip(("Least", "Greatest"), map(microns, found_range), strict=True)
        page.facts(f"Radial clearance in {chosen_class} (negative: preload)", ends)
    accuracy.compare_grades(job, grades, grade)


def _advice(job: Job, grade: str, chosen_class: str) -> tuple[Advice, Advice]:
    varies = job.load_direction == "indeterminate"
    ring = (
        job.turning_ring
        if varies or job.circumferential(job.turning_ring)
        else next(r for r in _RINGS if r != job.turning_ring)
    )
    load = "large impact and moment" if job.load_level == "high" else "normal"
    wanted = {
        "grades": "USP" if grade == "USP" else "not USP",
        "clearance": chosen_class,
        "rotating_load_on": ring,
        "load": load,
    }
    rows = _series_rows(job, "fits")
    if any(row["load"] != "any" for row in rows):
        job.fits.ask("rotating_ring", "load_direction", "load_level")
    for row in rows:
        if all(row[column] in (value, "any", "all") for column, value in wanted.items()):
            if row["clearance"] == "any":
                reason = f"THK's zones for every {row['series']}."
            else:
                heavy = ", with large impacts and moments" * (row["load"].startswith("large"))
                reason = f"{chosen_class}; the load travels round the {ring} ring{heavy}."
            shaft, _, alternative = row["shaft"].partition(";")
            return Advice(shaft, reason, alternative), Advice(row["housing"], reason)
    none = Advice("", "THK's zones depend on the clearance class, and none is chosen.")
    return none, none


def _check_interference(job: Job, fit: Fit, chosen_class: str) -> None:
    found, part = fit.interference, fit.seat.part
    if found is None or found.greatest <= 0:
        return
    name, title = f"{part}_interference", f"Greatest interference at the {part}"
    advised = max([0.0, *(other.greatest for other in advised_interferences(job, fit.seat))])
    if job.bearing.has("thin-5mm"):
        text = "THK allows the 5 mm ring no interference at all. Measure the ring and match the seat to it."
        job.fits.lead_with(Check(name, title, "warn", text, found.greatest, "≤", 0.0, "µm"))
    elif chosen_class == "CC0" and found.greatest > advised:
        text = "Interference adds to the preload of CC0, and THK asks to avoid it. Take the recommended zone."
        job.fits.lead_with(Check(name, title, "warn", text, found.greatest, "≤", advised, "µm"))
    elif chosen_class == "CC0":
        job.fits.note(
            "Even THK's zones can interfere at their tight ends, and so add to the preload of CC0. To be sure of "
            "the fit, measure the ring and match the seats to it."
        )


def _fits(job: Job, grade: str, diameters: dict[str, Limits | None], chosen_class: str) -> Fits:
    page, job.usual_difference_K = job.fits, 0.0
    job.raceways_mm = (job.bearing.get("pitch_diameter_mm"),) * 2
    job.ask_order(page, "clearance")
    shaft, housing = _advice(job, grade, chosen_class)
    fits = show_fits(
        job, Seat("shaft", job.bore, shaft, diameters["d"]), Seat("housing", job.outer, housing, diameters["D"])
    )
    if job.bearing.has("mounting-holes"):
        page.note("An RU is bolted on, and needs these fits only where it must be located accurately.")
    if grade == "USP" and job.bearing.get("series") != "RU":
        page.note("For USP, THK advises measuring the ring and matching the seats to a slight interference.")
    for fit in fits.values():
        _check_interference(job, fit, chosen_class)
    made = {
        choice.value: ends
        for choice in job.code.options["clearance"].offered(job.ordered)
        if (ends := class_range(job, choice.value))
    }
    if not chosen_class:
        page.unavailable("Operating clearance: no class is chosen.")
        return fits
    # The CC0 of an RU is a starting torque. As in the rating, it counts as zero clearance.
    start = Start(
        f"{chosen_class}, " + ("unmounted" if chosen_class in made else "taken as zero"),
        made.get(chosen_class, (0.0, 0.0)),
        chosen_class == "CC0",
        made,
    )
    show_operating_clearance(job, start, losses(job, fits), estimate=True)
    text = (
        "THK gives no rule for the operating clearance. Schaeffler's is borrowed, with both raceways at the pitch "
        "circle."
    )
    unless = on_screen("unless you type an operating clearance.", "unless an operating clearance is given.")
    page.note(text + " Tilt and life are rated for the unmounted class, " + unless, "estimate")
    return fits


def fill(job: Job) -> None:
    series, grade = job.bearing.get("series"), _grade_name(job, job.ordered["accuracy"])
    chosen_class = ring_clearance(job.code, job.ordered)
    describe_order(job, [(job.bearing.designation, f"Cross-roller ring {series}: {_MODELS[series]}")])
    if not chosen_class:
        job.order.add(Check("order_clearance", "Clearance class", "warn", "The order needs one: choose the class."))
    elif not job.values["clearance"] and "clearance" in job.code.fields:
        job.order.note(
            f"No class is chosen. The code has {chosen_class}, the tightest made, and the ring is rated in it."
        )
    if job.bearing.own:
        job.order.unavailable("Seals, grades and other options: THK's list holds only its own sizes.")
    rows = matching(job.tables("cross_roller_diameter_tolerance"), grade=grade)
    diameters = {symbol: limits_of(_for_size(job, matching(rows, band_on=symbol))) for symbol in "dD"}
    widths = _for_size(job, _series_rows(job, "width_tolerance"))
    _accuracy(job, grade, diameters, widths, chosen_class)
    fits = _fits(job, grade, diameters, chosen_class)
    show_assembly(job, fits, show_surroundings(job, widths))
    if not job.checks_only:
        show_preload(job)
