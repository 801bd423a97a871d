"""A bearing's tolerances, and the grade that a permitted runout needs."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.methods.lookup import in_band
from bearingdesk.core.mounting.job import SIZE_DIGITS, Job, Page
from bearingdesk.core.mounting.order import listed
from bearingdesk.core.mounting.zones import Limits, limits_of
from bearingdesk.core.working.blocks import Cell, Check, Column, Role
from bearingdesk.core.working.wording import on_screen

# By ISO symbol. None: the table gives this quantity, but has no row for the size.
Tolerances = dict[str, Limits | None]
RUNOUTS = {
    "Kia": "Radial runout, inner ring",
    "Kea": "Radial runout, outer ring",
    "Sia": "Axial runout, inner ring",
    "Sea": "Axial runout, outer ring",
    "Sd": "Runout of the inner ring's face",
    "SD": "Inclination of the outside surface",
    "VBs": "Width variation, inner ring",
    "VCs": "Width variation, outer ring",
    "Si": "Thickness variation, shaft washer",
    "Se": "Thickness variation, housing washer",
}
_SIZE_COLUMNS = (
    Column("Upper", "µm"), Column("Lower", "µm"), Column("Largest", "mm", SIZE_DIGITS),
    Column("Least", "mm", SIZE_DIGITS),
)  # fmt: skip


class Size(NamedTuple):
    title: str
    nominal_mm: float | None
    limits: Limits | None
    detail: bool = False


class Grade(NamedTuple):
    name: str
    radial_um: float | None
    axial_um: float | None
    supply: str = ""  # such as "special order"
    listed: bool = True  # False: a class of the standard that the bearing's chapter does not offer


def tolerances_from(rows: Iterable[Row], symbol_column: str, bore_mm: float, outer_mm: float) -> Tolerances:
    """From a table with one quantity a row, whose size band is of the bore or of the outer diameter."""
    found: Tolerances = {}
    for row in rows:
        on_bore = row.get("band_on", row.get("band_of")) in ("d", "bore")
        diameter, symbol = bore_mm if on_bore else outer_mm, row[symbol_column]
        if in_band([row], diameter) or (row.get("includes_over") == "yes" and diameter == row["over_mm"]):
            found[symbol] = limits_of([row])
        else:
            found.setdefault(symbol, None)
    return found


def show_sizes(page: Page, title: str, sizes: Sequence[Size], role: Role = "") -> None:
    """Deviations and limits of size."""
    rows: list[tuple[Cell, ...]] = []
    marked, details = [], []
    for name, nominal, limits, detail in sizes:
        if limits is None:
            continue
        if limits.doubt:
            marked += [(len(rows), column) for column in range(1, 5)]
        details += [len(rows)] * detail
        ends = [None if nominal is None else nominal + end / 1000 for end in (limits.upper, limits.low)]
        rows.append((name + " (in doubt)" * bool(limits.doubt), limits.upper, limits.low, *ends))
    page.table(title, ("Size", *_SIZE_COLUMNS), rows, marked, role, details)
    for name, _, limits, _ in sizes:
        if limits is None:
            page.unavailable(f"{name}: the catalogue's table has no row for this size.")
            continue
        page.note(limits.doubt, "doubt")
        if limits.derived:
            page.note(f"{name} is not in the catalogue's tables. It follows from them by the rules of ISO 286.")


def show_runouts(page: Page, title: str, tolerances: Mapping[str, Limits | None]) -> None:
    given = [(RUNOUTS[symbol], symbol, tolerances[symbol]) for symbol in RUNOUTS if symbol in tolerances]
    rows = [(name, symbol, limits.upper) for name, symbol, limits in given if limits]
    page.table(title, ("Quantity", "Symbol", Column("At most", "µm")), rows)
    if missing := [name.lower() for name, _, limits in given if limits is None]:
        page.unavailable(f"The catalogue's table has no row for this size: {'; '.join(missing)}.")


def _meets(grade: Grade, radial: float | None, axial: float | None) -> bool:
    pairs = ((grade.radial_um, radial), (grade.axial_um, axial))
    return all(permitted is None or (runout is not None and runout <= permitted) for runout, permitted in pairs)


def _advice(grades: Sequence[Grade], radial: float | None, axial: float | None) -> str:
    meeting = [grade for grade in grades if _meets(grade, radial, axial)]
    if offered := [grade for grade in meeting if grade.listed]:
        supply = f" ({offered[0].supply})" * bool(offered[0].supply)
        return f"The coarsest grade that meets the permitted runout is {offered[0].name}{supply}."
    text = "No grade that the catalogue lists for this bearing is known to meet the permitted runout."
    return text + (f" Class {meeting[0].name} would: ask the maker." if meeting else "")


def check_runout(job: Job, grades: Sequence[Grade], chosen: str, part: str = "") -> None:
    """Holds the chosen grade against the permitted runout. `grades` are of the turning ring, the coarsest first."""
    page, part = job.accuracy, part or f"{job.turning_ring} ring"
    radial, axial = job.choices.permitted_runout_um, job.choices.permitted_axial_runout_um
    page.ask("permitted_runout_um", "permitted_axial_runout_um")
    own = next((grade for grade in grades if grade.name == chosen), Grade(chosen, None, None))
    advice = _advice(grades, radial, axial)
    for kind, runout, permitted in (("Radial", own.radial_um, radial), ("Axial", own.axial_um, axial)):
        name, title = f"{kind.lower()}_runout", f"{kind} runout of the {part}"
        if permitted is not None and runout is None:
            text = f"The catalogue gives no such figure for this bearing as ordered, so it is not checked. {advice}"
            page.add(Check(name, title, "warn", text))
        elif permitted is not None and runout is not None:
            met = runout <= permitted
            page.add(
                Check(name, title, "pass" if met else "fail", advice, runout, "≤", permitted, "µm", runout / permitted)
            )


def compare_grades(job: Job, grades: Sequence[Grade], chosen: str, part: str = "") -> None:
    known = [grade for grade in grades if grade.radial_um is not None or grade.axial_um is not None]
    if len(known) < 2:
        return
    job.accuracy.table(
        f"Runout of the {part or job.turning_ring + ' ring'}" + on_screen(", by grade"),
        ("Grade", Column("Radial", "µm"), Column("Axial", "µm"), "Supply"),
        ((g.name, g.radial_um, g.axial_um, (g.supply or "standard") if g.listed else "not listed") for g in known),
        ((row, 0) for row, grade in enumerate(known) if grade.name == chosen),
        role="class_rows",
    )
    if unlisted := [grade.name for grade in known if not grade.listed]:
        job.accuracy.note(on_screen(f"The chapter does not offer this bearing in {listed(unlisted)}: ask the maker."))
