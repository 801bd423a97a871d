"""High precision cylindrical roller bearings NN30, of class SP, on a tapered shaft."""

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.families.cylindrical_roller.assembly import high_precision
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.methods.lookup import in_band
from bearingdesk.core.mounting.accuracy import Size, Tolerances, show_sizes
from bearingdesk.core.mounting.fits import Advice, Seat, show_fits
from bearingdesk.core.mounting.job import Job, microns
from bearingdesk.core.mounting.surroundings import show_shoulders
from bearingdesk.core.mounting.zones import Limits
from bearingdesk.core.working.formula import Formula

TAPER_ANGLE = Formula(
    "AT_D", "Tolerance of the taper, as a difference of diameters",
    "AT_DU + (AT_DO - AT_DU) * (L - L_u) / (L_o - L_u)", "µm", source="HR 1, High precision bearings",
)  # fmt: skip
_FORM = {
    "Roundness t2": "roundness_t2_um", "Cylindricity t1": "cylindricity_t1_um", "Flatness t3": "flatness_t3_um",
    "Axial runout t4": "axial_runout_t4_um", "Coaxiality t5": "coaxiality_t5_um", "Roughness Ra": "Ra_um",
}  # fmt: skip


def _row(job: Job, table: str, size_mm: float) -> Row:
    return next(iter(in_band(job.tables(f"cylindrical_roller_high_precision_{table}"), size_mm)), {})


def _limits(row: Row, stem: str) -> Limits | None:
    return Limits(row[f"{stem}upper_um"], row[f"{stem}lower_um"]) if row else None


def _taper(job: Job, shaft: Row) -> None:
    page, length = job.fits, job.bearing.get("width_mm")
    show_sizes(page, "Shaft, tapered 1:12", [Size("Small end", job.bore, _limits(shaft, "small_end_"))], "seats")
    if row := _row(job, "taper_angle", length):
        ends = {
            "AT_DU": row["ATDU_upper_um"],
            "AT_DO": row["ATDO_upper_um"],
            "L_u": row["over_mm"],
            "L_o": row["up_to_mm"],
        }
        page.add(TAPER_ANGLE.step("upwards only, for a taper as long as the bearing is wide", L=length, **ends))
    else:
        page.unavailable("Tolerance of the taper: the catalogue's table has no row for this length.")
    page.note(
        "The operating clearance is set by driving the inner ring up the taper. The limiting speeds hold from 5 µm of "
        "preload to 5 µm of clearance. Rings of different bearings must not be mixed."
    )


def fill(job: Job) -> None:
    schaeffler.show_order(job)
    inner, outer = _row(job, "inner_ring_tolerance", job.bore), _row(job, "outer_ring_tolerance", job.outer)
    width = _row(job, "width_tolerance", job.bore)
    found: Tolerances = {"delta_dmp": _limits(inner, "delta_dmp_"), "delta_Dmp": _limits(outer, "delta_Ds_")}
    found["delta_Bs"] = _limits(width, "delta_Bs_")
    for row, symbols in ((inner, ("Kia", "Sd", "Sia")), (outer, ("Kea", "SD", "Sea")), (width, ("VBs",))):
        found |= {symbol: Limits(row[f"{symbol}_um"]) if row else None for symbol in symbols}
    taper = Size("Taper: large end less small end", None, _limits(inner, "taper_"))
    schaeffler.show_accuracy(job, "SP", found, [*schaeffler.ring_sizes(job, found), taper])

    shaft, housing = _row(job, "shaft_seat", job.bore), _row(job, "housing_seat", job.outer)
    reason = "The chapter's own deviations for class SP." if housing else "The table has no row for this size."
    seat = Seat("housing", job.outer, Advice("", reason), found["delta_Dmp"], limits=_limits(housing, ""))
    fits = show_fits(job, seat)
    _taper(job, shaft)

    show_shoulders(job, {"Db_min_mm": "Db, to mount and dismount, at least", "s_mm": "Permitted axial shift s"})
    rows = [(name, microns(shaft.get(column)), microns(housing.get(column))) for name, column in _FORM.items()]
    job.surroundings.table("Form of the seats", ("At most", "Shaft", "Housing"), rows)
    show_assembly(job, fits, high_precision(job, fits))
