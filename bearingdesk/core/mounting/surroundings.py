"""What Schaeffler asks of the parts around any bearing: shoulders, seats, raceways, and heating to mount it."""

import re
from collections.abc import Iterable

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.methods.lookup import in_band, matching, row_of
from bearingdesk.core.mounting.fits import RING_ON, SOURCE, Fit, Fits
from bearingdesk.core.mounting.job import Job, microns, size
from bearingdesk.core.mounting.zones import grade, grade_of
from bearingdesk.core.working.blocks import Cell, Check, Quantity, Status, Step
from bearingdesk.core.working.formula import Formula

HEATING = Formula("T", "Heating temperature", "20 + 30 + U_max / (0.011 * d)", "°C", "estimate")
CASE_DEPTH = Formula("CHD", "Least depth, case hardened", "max(0.3, 0.078 * D_w)", "mm", source=SOURCE)
SURFACE_DEPTH = Formula(
    "SHD", "Least depth, flame or induction hardened", "max(0.3, 140 * D_w / R_p)", "mm", source=SOURCE
)
PRESSED_COLD_UP_TO_MM = 80.0
_RINGS_STABLE_C, _SEALS_C = 120.0, 100.0
_ABUTMENT = re.compile(r"([dD][abc]1?|r[ab]1?|C[ab])(?:_(min|max|h12|H12))?_mm")
_ABUTMENTS = {"d": "Shaft shoulder", "D": "Housing shoulder", "r": "Fillet", "C": "Gap to the cage"}
_LIMITS = {"min": ", at least", "max": ", at most", "h12": ", h12", "H12": ", H12", None: ""}


def abutments(columns: Iterable[str]) -> dict[str, str]:
    """The columns that are mounting dimensions, with their labels.

    >>> abutments(["da_min_mm", "D1_mm", "ra_max_mm"])
    {'da_min_mm': 'Shaft shoulder da, at least', 'ra_max_mm': 'Fillet ra, at most'}
    """
    found = filter(None, map(_ABUTMENT.fullmatch, columns))
    return {match[0]: f"{_ABUTMENTS[match[0][0]]} {match[1]}{_LIMITS[match[2]]}" for match in found}


def show_shoulders(job: Job, labels: dict[str, str] | None = None, chamfers: str = "radial, not tapered") -> None:
    """`labels` adds or renames columns; an empty label leaves its column out."""
    page, bearing = job.surroundings, job.bearing
    printed = abutments(bearing.figures)
    shown = {column: label for column, label in (printed | (labels or {})).items() if label}
    if not any(column.startswith("r") for column in printed) and not bearing.has("cage-assembly"):
        shown["r_min_mm"] = "Fillet, below the chamfer r min"
    job.figures(page, "Shoulders and fillets", shown, "seats")
    if any(column[0] in "dD" for column in printed) or not chamfers:
        return
    rows = matching(job.tables("general_chamfer_limits"), bearing_type=chamfers, r_min_mm=bearing.get("r_min_mm"))
    for row in in_band(rows, job.bore):
        page.facts("Chamfer", [("Largest radial chamfer of the bearing", size(row["r1_r3_r5_max_mm"]))])
    page.note("The catalogue prints no shoulder diameters here. A shoulder must still carry at the largest chamfer.")


def _form(job: Job, name: str | None, size_mm: float) -> Cell:
    """A form tolerance that is given as a grade, such as IT5/2."""
    found = grade(job.tables, name, size_mm) if name else None
    if found is None:
        return f"{name}: no row for this size" if name else None
    job.surroundings.note(found.doubt, "doubt")
    return microns(found.upper)


def _roughness(job: Job, fit: Fit, grade_name: str) -> Cell:
    name = grade_of(fit.zone) if fit.zone else grade_name
    rows = in_band(matching(job.tables("general_seat_roughness"), diameter_grade=name), fit.seat.size_mm)
    return microns(rows[0]["Ra_max_um"]) if rows else f"{name}: no row"


def _show_by_seat(job: Job, title: str, names: Iterable[str], columns: dict[str, list[Cell]], at: int) -> None:
    """`at` is the place on the page, ahead of the doubts that the cells have raised."""
    page = job.surroundings
    doubts = page.blocks[at:]
    del page.blocks[at:]
    rows = [row for row in zip(names, *columns.values(), strict=True) if any(cell is not None for cell in row[1:])]
    page.table(title, ("At most", *columns), rows)
    page.add(*doubts)


def show_seat_form(job: Job, fits: Iterable[Fit], tolerance_class: str) -> None:
    page = job.surroundings
    columns: dict[str, list[Cell]] = {}
    at = len(page.blocks)
    for fit in fits:
        part = fit.seat.part
        load = "circumferential" if job.circumferential(RING_ON[part]) else "point"
        row = row_of(job.tables("general_seat_form"), tolerance_class=tolerance_class, seat=part, ring_load=load)
        if not row:
            page.unavailable(f"Form of the seats: the catalogue's table has no row for class {tolerance_class}.")
            return
        grades = (f"{row['t1_roundness_grade']}/2", row["t2_parallelism_grade"], row["t3_shoulder_runout_grade"])
        cells = [_form(job, name, fit.seat.size_mm) for name in grades]
        columns[fit.title] = [
            grade_of(fit.zone) if fit.zone else row["diameter_grade"],
            *cells,
            _roughness(job, fit, row["diameter_grade"]),
        ]
    names = ("Grade of the diameter", "Roundness t1", "Parallelism t2", "Runout of the shoulder t3", "Roughness Ra")
    _show_by_seat(job, "Form of the seats", names, columns, at)


def show_surfaces(job: Job, surfaces: dict[str, tuple[Row, float]]) -> None:
    """By title, a row of a chapter's own table of surfaces and the diameter."""
    at = len(job.surroundings.blocks)
    columns: dict[str, list[Cell]] = {
        title: [
            *(_form(job, row.get(column), diameter) for column in ("roundness_max", "parallelism_max")),
            *(microns(row.get(column)) for column in ("Ra_max_um", "Rz_max_um")),
        ]
        for title, (row, diameter) in surfaces.items()
    }
    _show_by_seat(job, "Form and finish", ("Roundness", "Parallelism", "Roughness Ra", "Roughness Rz"), columns, at)


def show_raceway(job: Job, where: str, roller_mm: float | None, hardness: str = "670 to 840 HV") -> None:
    """For rollers that run on the designer's own parts."""
    page = job.surroundings
    page.ask("core_strength_N_per_mm2")
    steels = "100Cr6; case hardened 17MnCr5, 16MnCr5, 16CrNiMo6; flame or induction hardened Cf53, Cf54, 43CrMo4"
    page.facts(f"Raceway on {where}", [("Surface hardness", hardness), ("Steels", steels)], "seats")
    remark = "to 550 HV, after grinding"
    if roller_mm is None:
        remark += "; the rollers' size is not printed, so Dw is the bearing's whole section: on the safe side"
    D_w = roller_mm or (job.outer - job.bore) / 2
    steps = [CASE_DEPTH.step(remark, D_w=D_w)]
    if strength := job.choices.core_strength_N_per_mm2:
        steps.append(SURFACE_DEPTH.step("Rp is the core's yield strength in N/mm²", D_w=D_w, R_p=strength))
    page.add(*(step if roller_mm else step._replace(origin="estimate") for step in steps))
    if not strength:
        page.unavailable("Depth of flame or induction hardening: give the yield strength of the core.")


def heating(job: Job, fits: Fits) -> Step | None:
    """None if the inner ring is never tight."""
    shaft = fits.get("shaft")
    tight = shaft.interference if shaft and not shaft.seat.raceway else None
    if tight is None or tight.greatest <= 0:
        return None
    remark = "a room at 20 °C, a margin of 30 K and the greatest interference; in place of the catalogue's chart"
    return HEATING.step(remark, U_max=tight.greatest, d=job.bore)


def heating_limit_C(job: Job) -> float:
    stands = _SEALS_C if job.bearing.has("sealed") else _RINGS_STABLE_C
    return float(min(stands, job.bearing.get("temperature_max_C") or stands))


def show_heating(job: Job, fits: Fits) -> None:
    page, limit = job.surroundings, heating_limit_C(job)
    if step := heating(job, fits):
        hot, cold = (step.value or 0.0) > limit, job.bore <= PRESSED_COLD_UP_TO_MM
        if hot and cold:
            page.facts("Mounting", [("Onto the shaft", "press it cold"), ("Never heat above", Quantity(limit, "°C"))])
        else:
            text = "Rings, cage or seals do not stand this. Cool the shaft, or ask the maker." * hot
            text += "A bearing this small can also be pressed on cold." * cold
            status: Status = "warn" if hot else "pass"
            page.add(Check("heating", step.title, status, text, step.value, "≤", limit, "°C", estimate=True), step)
            if job.bearing.has("sealed"):
                page.note("Do not heat a sealed bearing in an oil bath.")
    page.note("Give each seat a lead-in of 10 to 15°. Press on the tight ring, never through the rolling elements.")
