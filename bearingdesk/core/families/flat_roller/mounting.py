"""Order, accuracy and ways of a flat roller."""

from bearingdesk.core.families.flat_roller.assembly import show_assembly
from bearingdesk.core.mounting.accuracy import Size, check_runout, show_sizes
from bearingdesk.core.mounting.job import Job, describe_order, microns, size
from bearingdesk.core.mounting.zones import Limits
from bearingdesk.core.working.blocks import Check, Column, Status
from bearingdesk.core.working.wording import on_screen

_JOINTS = {
    "not joinable": "This size cannot be joined.",
    "joint fitting": "Units are joined on the bed with joint fittings: order the whole length.",
    "built in": "Units have their joints built in: order the whole length.",
}


def _order(job: Job) -> None:
    page, bearing, typed = job.order, job.bearing, job.ordered["cage_length_mm"]
    kind = "two rows, for a 90° V way" if bearing.has("double-row") else "one row"
    describe_order(job, [(job.code.model, f"Flat roller with {kind}")])
    length, needed = typed or bearing.get("unit_length_mm"), job.rating.results["cage_length_mm"]
    page.facts(
        "Cage",
        [("Length as ordered", size(length)), ("Length of one unit", size(bearing.get("unit_length_mm")))],
        role="order",
    )
    if least := needed or job.installation.loaded_length_mm:
        short = length < least - 1e-9
        text = "Give a cage length that holds the table over its whole stroke." * short
        status: Status = "pass" if not short else "fail" if typed else "warn"
        page.lead_with(
            Check(
                "ordered_cage_length", "Cage length as ordered", status, text, length, "≥", least, "mm", least / length
            ),
        )
    if typed and not job.choices.cage_length_mm:
        none = "No cage length is " + on_screen("typed", "given")
        page.note(none + ", so the code has the length that the table and its stroke need.")
    page.note(_JOINTS.get(bearing.get("joint"), ""))
    partners = [
        (row[f"{other}_designation"], way, row[f"{other}_roller_diameter_mm"])
        for own, other, way in (("v", "flat", "flat way"), ("flat", "v", "90° V way"))
        for row in job.tables("flat_roller_combinations")
        if row[f"{own}_designation"] == bearing.designation
    ]
    page.table("Goes with", ("Flat roller", "On the", Column("Roller diameter", "mm")), partners, role="order")


def _accuracy(job: Job) -> None:
    page, grades = job.accuracy, job.tables("flat_roller_grades")
    job.ask_order(page, "accuracy")
    if job.choices.permitted_runout_um or job.choices.permitted_axial_runout_um:
        check_runout(job, [], "", "flat roller")
    index = next(i for i, row in enumerate(grades) if row.get("symbol", "") == job.ordered["accuracy"])
    limits = Limits(grades[index]["diameter_upper_um"], grades[index]["diameter_lower_um"])
    show_sizes(page, "Rollers", [Size("Roller diameter", job.bearing.get("roller_diameter_mm"), limits)])
    page.table(
        "Grades",
        ("Grade", "Symbol", Column("Spread in a cage", "µm"), Column("Upper", "µm"), Column("Lower", "µm")),
        (
            (r["grade"], r.get("symbol"), r["diameter_spread_um"], r["diameter_upper_um"], r["diameter_lower_um"])
            for r in grades
        ),
        [(index, 0), (index, 1)],
        role="class_rows",
    )


def fill(job: Job) -> None:
    _order(job)
    _accuracy(job)
    page = job.surroundings
    page.facts(
        "Raceways",
        [
            ("Surface hardness", "58 to 64 HRC"),
            ("Hardened depth, about", size(2.0)),
            ("Roughness Ra, at most", microns(0.4)),
            ("Ra, if some running-in wear is accepted", microns(0.8)),
            ("Slope, at most", "1 in 10,000"),
            ("Steels", "SUJ2, SK3 to SK6 or S55C, flame or induction hardened"),
        ],
        role="seats",
    )
    page.note("Bolting makes a hardened strip wavy. Grind it bolted down as it will be in the machine.")
    page.note("Guide the cage at its sides, and fit stoppers: it can creep under moments, vibration or its own weight.")
    page.note(
        "A flat roller only pushes. Against a load that lifts or tips the table, set a second one under the way, on a "
        "hold-down strip whose play can be adjusted."
    )
    show_assembly(job)
