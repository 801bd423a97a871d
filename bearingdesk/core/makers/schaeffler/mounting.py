"""What Schaeffler's families share: the order with its parts, the tolerance tables, and a radial bearing's seats."""

from collections.abc import Callable, Sequence

from bearingdesk.core.makers.schaeffler.designation import explained
from bearingdesk.core.makers.schaeffler.order import sleeves
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.mounting import accuracy, advised_fits
from bearingdesk.core.mounting.accuracy import Grade, Size, Tolerances, tolerances_from
from bearingdesk.core.mounting.clearance import Start, losses, show_operating_clearance
from bearingdesk.core.mounting.fits import Fits, show_fits
from bearingdesk.core.mounting.job import Job, describe_order
from bearingdesk.core.mounting.surroundings import show_heating, show_seat_form, show_shoulders
from bearingdesk.core.mounting.zones import rows_by
from bearingdesk.core.working.blocks import Cell, Column, Step

CLASSES = ("PN", "P6", "P5", "P4", "P2")
# A column that names parts: what they are, and the column of one part's mass.
_PARTS = {
    "hj_ring": ("L-section ring, to locate both ways", "hj_mass_kg"),
    "inner_ring_IR": ("Inner ring", ""),
    "inner_ring_LR": ("Inner ring, wider tolerances", ""),
    "seating_washer": ("Seating washer, one for each spherical face", "seating_washer_mass_kg"),
    "cage_assembly": ("Roller and cage assembly", ""),
    "housing_washer": ("Housing washer", "washer_mass_kg"),
    "shaft_washer": ("Shaft washer", "washer_mass_kg"),
    "bearing_washer": ("Loosely centred washer, for either side", "washer_mass_kg"),
    "snap_ring": ("Snap ring", ""),
    "snap_rings": ("Snap ring", ""),
    "snap_ring_wre": ("Snap ring", ""),
    "retaining_ring_din471": ("Retaining ring to DIN 471", ""),
    "support_bearing": ("Support bearing", ""),
    "lubrication_nipple": ("Drive-in grease nipple", ""),
}
# By the column of a table that a row marks as in doubt.
DOUBTS = {
    "sleeve": "the catalogue prints the same sleeve without the G one row above",
    "sleeve_mass_kg": "its mass is less than half that of the shorter sleeve beside it",
    "thread_d2G": "its thread is printed smaller than its own bore",
    "mass_kg": "its mass is out of line with its dimensions",
}


def _parts(job: Job) -> None:
    bearing, page = job.bearing, job.order
    rows: list[tuple[Cell, ...]] = []
    doubted = []
    for column, (title, mass) in _PARTS.items():
        for name in filter(None, str(bearing.get(column) or "").split(";")):
            ring = row_of(job.tables("needle_inner_rings"), designation=name) if "inner_ring" in column else {}
            if name != bearing.designation:
                rows.append((name, title, ring.get("mass_kg", bearing.get(mass))))
                doubted.append((name, ring.get("doubt")))
    for kind, row in sleeves(bearing, job.tables).items():
        rows.append((row["sleeve"], f"{kind.capitalize()} sleeve", row.get("sleeve_mass_kg")))
        doubted.append((row["sleeve"], row.get("doubt") != "thread_d2G" and row.get("doubt")))
    page.table("Parts that fit it, ordered apart", ("Designation", "Part", Column("Mass", "kg")), rows, role="parts")
    for name, doubt in doubted:
        if doubt:
            page.note(f"{name}: {DOUBTS[doubt]}.", "doubt")
    job.flag_doubts(
        page, ["designation", *_PARTS, *(mass for column, (_, mass) in _PARTS.items() if bearing.get(column))]
    )


def show_other_seals(job: Job, *suffixes: str) -> None:
    """Of the chapter's suffixes, those that change the speed or the grease and have no rows of their own."""
    rows = ((suffix, job.code.suffixes[suffix]["meaning"]) for suffix in suffixes)
    job.order.table("Also made with these seals; ask for their speed limit", ("Suffix", "Meaning"), rows, role="offer")


def show_order(job: Job) -> None:
    prefixes = {row["prefix"]: row["meaning"] for row in job.tables("spindle_prefixes")}
    describe_order(job, explained(job.bearing, job.study.family.title, job.code.suffixes, prefixes))
    _parts(job)


def tolerance_class(job: Job) -> str:
    return "PN" if job.ordered["accuracy"] in ("", "PN") else str(job.ordered["accuracy"])


def radial_tolerances(job: Job, name: str) -> Tolerances:
    rows = (
        row
        for row in rows_by(job.tables, "general_radial_tolerances", "tolerance_class")[name]
        if "applies_to" not in row
    )
    found = tolerances_from(rows, "symbol", job.bore, job.outer)
    if job.bearing.has("no-inner-ring") or not job.bore:
        return {symbol: found[symbol] for symbol in ("delta_Dmp", "Kea", "Sea", "SD") if symbol in found}
    return found


def ring_sizes(job: Job, found: Tolerances, width_column: str = "width_mm") -> list[Size]:
    nominal = {
        "delta_dmp": ("Bore d", job.bore),
        "delta_Dmp": ("Outer diameter D", job.outer),
        "delta_Bs": ("Width B", job.bearing.get(width_column)),
    }
    return [Size(*nominal[symbol], found[symbol]) for symbol in nominal if symbol in found]


def show_accuracy(
    job: Job,
    chosen: str,
    found: Tolerances,
    sizes: Sequence[Size],
    classes: Sequence[str] = (),
    tolerances: Callable[[Job, str], Tolerances] = radial_tolerances,
    washers: bool = False,
    clearance_direction: str = "Radial",
) -> None:
    """`classes` are those that `tolerances` knows, the coarsest first; `found` are the tolerances as ordered."""
    page, inner = job.accuracy, job.turning_ring == "inner"
    job.ask_order(page, "accuracy")
    page.ask("rotating_ring")
    symbols = ("", "Si" if inner else "Se") if washers else ("Kia", "Sia") if inner else ("Kea", "Sea")
    part = ("shaft washer" if inner else "housing washer") * washers
    made = {choice.value: choice.supply for choice in job.code.options["accuracy"].made}
    grades = []
    for place, name in enumerate(classes or [chosen]):
        limits = found if name == chosen else tolerances(job, name)
        radial, axial = (runout.upper if (runout := limits.get(symbol)) else None for symbol in symbols)
        grades.append(Grade(name, radial, axial, made.get(name, ""), place == 0 or name in made))
    accuracy.check_runout(job, grades, chosen, part)
    accuracy.show_runouts(page, f"Running accuracy in class {chosen}", found)
    accuracy.show_sizes(page, f"Sizes in class {chosen}" if chosen else "Sizes", sizes)
    show_groups(job, clearance_direction)
    accuracy.compare_grades(job, grades, chosen, part)


def chosen_group(job: Job) -> str:
    return str(job.ordered["clearance"] or job.code.standard_group)


def show_groups(job: Job, direction: str) -> None:
    groups = job.code.groups
    job.ask_order(job.accuracy, "clearance")
    job.accuracy.table(
        f"{direction} clearance, unmounted",
        ("Group", Column("Least", "µm"), Column("Greatest", "µm")),
        ((group, *ends) for group, ends in groups.items()),
        ((row, column) for row, group in enumerate(groups) if group == chosen_group(job) for column in range(3)),
        role="class_rows",
    )


def group_clearance(job: Job, fits: Fits, axial_ratio: float | None = None, growth: Step | None = None) -> None:
    """The operating clearance of a bearing that is made in groups of radial clearance."""
    groups, group = job.code.groups, chosen_group(job)
    job.ask_order(job.fits, "clearance")
    if group not in groups:
        job.fits.unavailable(f"Operating clearance: the catalogue's table of {group} has no row for this size.")
        return
    start = Start(f"{group}, unmounted", groups[group], others=groups, axial_ratio=axial_ratio)
    show_operating_clearance(job, start, losses(job, fits, growth=growth))


def axial_ratio(job: Job, bearing_type: str) -> float | None:
    """Axial over radial clearance, for a row of the catalogue's table."""
    row = row_of(job.tables("general_axial_clearance_ratio"), bearing_type=bearing_type)
    multiplier = job.bearing.get(row["multiplier"]) if "multiplier" in row else 1.0
    return row["sa_over_sr_coefficient"] * multiplier if row and multiplier else None


def general_fits(job: Job, kind: advised_fits.Kind, found: Tolerances, adjusted: bool = False) -> Fits:
    advised_fits.ask_loading(job)
    shaft = advised_fits.shaft_seat(job, kind, found.get("delta_dmp"), adjusted)
    return show_fits(job, shaft, advised_fits.housing_seat(job, found.get("delta_Dmp"), adjusted))


def general_surroundings(job: Job, fits: Fits, name: str, labels: dict[str, str] | None = None) -> None:
    show_shoulders(job, labels)
    show_seat_form(job, fits.values(), name)
    show_heating(job, fits)
