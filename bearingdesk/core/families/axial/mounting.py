"""Axial ball, cylindrical roller and spherical roller bearings."""

from bearingdesk.core.families.axial.assembly import build
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.methods.lookup import in_band, matching, row_of
from bearingdesk.core.mounting import surroundings
from bearingdesk.core.mounting.accuracy import Size, Tolerances, tolerances_from
from bearingdesk.core.mounting.advised_fits import advice_of, ask_loading
from bearingdesk.core.mounting.fits import Advice, Seat, show_fits
from bearingdesk.core.mounting.job import Job, microns
from bearingdesk.core.mounting.zones import grade

_CLASSES = ("PN", "P6", "P5", "P4")
_CAGE = "axial cylindrical roller and cage assembly"
_TURNING_HOUSING = (
    "The catalogue's zones are for a turning shaft. With a turning housing, seat the housing washer tight and leave "
    "the shaft washer radially free."
)
_LABELS = {
    "axial_ball": {
        "D3_mm": "Seating washer, outer diameter D3",
        "T1_mm": "Height with it T1",
        "T3_mm": "Height with both T3",
    },
    "axial_cylindrical_roller": {"Eb_mm": "Raceway, from diameter Eb", "Ea_mm": "Raceway, to diameter Ea"},
    "axial_spherical_roller": {
        "Db_min_mm": "Relief in the housing Db, at least",
        "db_max_mm": "Spacer sleeve db, at most",
        "db1_max_mm": "Spacer sleeve db1, at most",
        "d1_mm": "For full backing: shaft shoulder d1",
        "D1_mm": "For full backing: housing shoulder D1",
    },
}
_NOTES = {
    "axial_ball": "The shoulders must be rigid, flat and square, and back at least half of each washer.",
    "axial_cylindrical_roller": (
        "Back each washer over its whole face; its raceway is the side with the smaller chamfer. The surface that "
        "guides the cage needs Ra 0.8 and must resist wear."
    ),
    "axial_spherical_roller": "The shoulders must be rigid, flat and square.",
}


def _tolerances(job: Job, name: str) -> Tolerances:
    rows = matching(job.tables("general_axial_tolerances"), tolerance_class=name)
    return tolerances_from(rows, "symbol", job.bore, job.outer)


def _height(job: Job) -> list[Size]:
    """The catalogue has four more columns, and only a lost figure tells which designs they are for."""
    bearing = job.bearing
    if not (bearing.has("complete-bearing") or (bearing.has("single-direction") and bearing.has("flat-washer"))):
        return []
    return [Size("Height T", bearing.get("width_mm"), _tolerances(job, "all")["T"])]


def _ball(job: Job) -> tuple[Advice, Advice]:
    directions = "double" if job.bearing.has("double-direction") else "single"
    accuracy = "high" if job.precise else "normal"
    conditions = (f"{directions} direction bearing", f"{accuracy} running accuracy")
    shaft, housing = (
        advice_of(row_of(job.tables("axial_ball_fits"), condition=c), f"For a {c}." if "bearing" in c else f"For {c}.")
        for c in conditions
    )
    return shaft, housing


def _cylindrical(job: Job) -> tuple[Advice, Advice]:
    alone = job.bearing.has("cage-assembly")
    shaft, housing = (
        advice_of(
            row_of(
                job.tables(f"general_{part}_fits"),
                bearing_type=_CAGE if alone else f"axial cylindrical roller with {part} washer",
            ),
            "For the cage assembly alone." if alone else f"For the {part} washer.",
        )
        for part in ("shaft", "housing")
    )
    return shaft, housing


def _spherical(job: Job) -> tuple[Advice, Advice]:
    ask_loading(job)
    rows = job.tables("axial_spherical_roller_fits")
    combined = bool(job.study.cases.radial_N.any())

    def advice(condition: str, reason: str = "") -> Advice:
        return advice_of(
            in_band(matching(rows, condition=condition), job.bore)[0], reason or f"With radial load: {condition}."
        )

    def loading(washer: str, travelling: bool) -> str:
        return f"{'circumferential' if travelling else 'point'} load on {washer} washer"

    if combined:
        shaft = advice(loading("shaft", job.circumferential("inner")))
        housing = advice(loading("housing", job.circumferential("outer")))
    else:
        shaft = advice(loading("shaft", False), "No radial load travels round the washer, so the zone for point load.")
        load = "heavy load" if job.load_level == "high" else "normal load"
        housing = advice(load, f"Purely axial, {load}: the washer stays radially free.")
    if job.installation.support == "full_and_radial":
        housing = Advice("K7", "The static safety is rated for a housing washer held in K7.")
    return shaft, housing


_ADVICE = {"axial_ball": _ball, "axial_cylindrical_roller": _cylindrical, "axial_spherical_roller": _spherical}


def fill(job: Job) -> None:
    bearing, page, name = job.bearing, job.surroundings, schaeffler.tolerance_class(job)
    alone = bearing.has("cage-assembly")
    schaeffler.show_order(job)
    found = {} if alone else _tolerances(job, name)
    height = _height(job)
    sizes = schaeffler.ring_sizes(job, found) + height
    schaeffler.show_accuracy(job, name, found, sizes, () if alone else _CLASSES, _tolerances, washers=True)
    if bearing.family == "axial_cylindrical_roller":
        rows = (
            (r["part"], f"{r['feature']} {r['symbol']}", r["tolerance"])
            for r in job.tables("axial_cylindrical_roller_tolerances")
        )
        job.accuracy.table("Tolerances of the parts", ("Part", "Size", "Tolerance"), rows)
    if not (alone or height):
        job.accuracy.unavailable("Tolerance of the height: it is known only for flat single direction bearings.")
    shaft, housing = _ADVICE[bearing.family](job)
    if job.turning_ring == "outer" and not job.study.cases.radial_N.any():
        shaft = housing = Advice("", _TURNING_HOUSING)
    fits = show_fits(
        job,
        Seat("shaft", job.bore, shaft, found.get("delta_dmp"), "Washer bore"),
        Seat("housing", job.outer, housing, found.get("delta_Dmp"), "Washer outside"),
    )
    surroundings.show_shoulders(job, _LABELS[bearing.family], chamfers="")
    squareness = {part: grade(job.tables, "IT5", fit.seat.size_mm) for part, fit in fits.items()}
    page.facts(
        "Runout of the shoulders, IT5",
        [(part.capitalize(), microns(it.upper) if it else "no row for this size") for part, it in squareness.items()],
    )
    for limits in filter(None, squareness.values()):
        page.note(limits.doubt, "doubt")
    if alone:
        surroundings.show_raceway(job, "both faces", bearing.get("Dw_mm"))
    else:
        surroundings.show_heating(job, fits)
    page.note(_NOTES[bearing.family])
    show_assembly(job, fits, build(job, fits))
