"""Track rollers: yoke type, stud type and with balls."""

from bearingdesk.core.families.track_roller.assembly import CLAMPED_SERIES, build
from bearingdesk.core.makers.schaeffler import mounting as schaeffler
from bearingdesk.core.makers.schaeffler.assembly import show_assembly
from bearingdesk.core.makers.schaeffler.shaft_raceway import (
    enveloping_circle,
    raceway_clearance,
    raceway_seat,
    roller_diameter,
)
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting import surroundings
from bearingdesk.core.mounting.accuracy import Size, Tolerances
from bearingdesk.core.mounting.fits import Advice, Fit, Fits, Seat, show_fits
from bearingdesk.core.mounting.job import Job, microns, size
from bearingdesk.core.mounting.zones import Limits, zone

_WIDTH_H12 = ("NATR", "NATV", "NUTR", "PWTR")
_ABUTMENT = {"d2_mm": "Abutment diameter d2, at least"}
_STUD = {
    "G_external_thread": "Thread",
    "g_internal_thread": "Tapped hole in the stud",
    "MA_Nm": "Tightening torque MA",
    "W_mm": "Width across flats W",
    "e_mm": "Eccentricity e",
}


def _zone_name(job: Job, feature: str) -> str:
    """Of the first row for the feature that names the roller's series or one of its words."""
    bearing = job.bearing
    for row in matching(job.tables("track_roller_fits"), family=bearing.family):
        words = row["applies_to"].split(";")
        if row["feature"].startswith(feature) and any(
            w in ("all", bearing.get("series")) or bearing.has(w) for w in words
        ):
            return str(row["tolerance"])
    return ""


def _accuracy(job: Job) -> Tolerances:
    bearing, page, series = job.bearing, job.accuracy, job.bearing.get("series")
    found = schaeffler.radial_tolerances(job, "PN")
    to_iso_7063 = bearing.family == "stud_track_roller" and series.startswith("KR")
    if bearing.has("plastic-tyre") or to_iso_7063:
        found = {symbol: found[symbol] for symbol in ("delta_dmp",) if symbol in found}
    if series.startswith("NNTR"):
        found["delta_Dmp"] = zone(job.tables, "h10", job.outer)
    elif bearing.get("profile") != "cylindrical" and not bearing.has("plastic-tyre"):
        found["delta_Dmp"] = Limits(0, -50)
    if series.startswith(_WIDTH_H12):
        found["delta_Bs"] = zone(job.tables, "h12", bearing.get("width_mm"))
    sizes = schaeffler.ring_sizes(job, found)
    if bearing.has("no-inner-ring"):
        sizes.insert(0, Size("Enveloping circle Fw, F6", job.bore, enveloping_circle(job, "F6")))
    schaeffler.show_accuracy(job, "PN", found, sizes)
    if to_iso_7063:
        page.unavailable("Other tolerances: they follow ISO 7063, which the catalogue does not print.")
    if bearing.has("plastic-tyre"):
        page.unavailable("Tolerances of the plastic tyre: the catalogue gives none.")
    if schaeffler.chosen_group(job) == "C2":
        page.note("The radial clearance is about that of group C2.")
    return found


def _stud(job: Job) -> Fits:
    bearing, page = job.bearing, job.surroundings
    fits: Fits = {}
    feature, diameter = (
        ("collar", bearing.get("de_mm")) if bearing.has("eccentric-collar") else ("stud", bearing.get("d1_mm"))
    )
    own = _zone_name(job, feature)
    if diameter and own:
        advice = Advice(_zone_name(job, "mounting bore"), f"The bore that takes the {feature}.")
        fits = show_fits(
            job, Seat("housing", diameter, advice, zone(job.tables, own, diameter), f"{feature.capitalize()} {own}")
        )
    else:
        job.fits.unavailable("Fit of the stud: its diameter is not known.")
    job.figures(page, "Stud", _ABUTMENT | _STUD, "seats")
    page.facts("Mounting bore", [("Chamfer at 45°, at most", size(0.5))])
    if bearing.get("MA_Nm"):
        nut = "8.8" if bearing.family == "ball_track_roller" else "8"
        page.note(
            f"The stud carries its permissible load only when tightened to MA, or pressed in. Use a nut of grade {nut}."
        )
    if bearing.family == "stud_track_roller":
        page.note("Turn a radial lubrication hole out of the load zone.")
    return fits


def _shaft_raceway(job: Job, shaft: Fit) -> None:
    surroundings.show_raceway(job, "the shaft", roller_diameter(job))
    band = shaft.limits.upper - shaft.limits.low if shaft.limits else None
    shares = [
        ("Roundness, a quarter of the zone", microns(band and band / 4)),
        ("Parallelism, half of it", microns(band and band / 2)),
    ]
    job.surroundings.facts("Form and finish, at most", [*shares, ("Roughness Ra", microns(0.4))])


def _yoke(job: Job, found: Tolerances) -> Fits:
    bearing, page = job.bearing, job.surroundings
    name, raceway = _zone_name(job, "shaft"), bearing.has("no-inner-ring")
    reason = "The shaft is the raceway." if raceway else "The outer ring turns, so the inner ring has point load."
    advice = Advice(name, reason if name else "The catalogue's table has no row for this series.")
    fits = show_fits(
        job, raceway_seat(job, advice) if raceway else Seat("shaft", job.bore, advice, found.get("delta_dmp"))
    )
    job.figures(page, "Shoulders and fillets", _ABUTMENT | {"D1_min_mm": "Side guidance D1, at least"}, "seats")
    if raceway:
        raceway_clearance(job, fits, "On the shaft")
        _shaft_raceway(job, fits["shaft"])
    else:
        schaeffler.group_clearance(job, fits)
        surroundings.show_seat_form(job, fits.values(), "PN")
    if bearing.has("no-axial-guidance"):
        page.note("The adjacent parts must guide the outer ring at its sides; they need Ra 2 and must resist wear.")
    if bearing.get("series").startswith(CLAMPED_SERIES):
        page.note("Clamp the inner ring and the side washers axially.")
    return fits


def fill(job: Job) -> None:
    job.turning_ring, job.load_direction, job.usual_difference_K = "outer", "fixed", 0.0
    schaeffler.show_order(job)
    found = _accuracy(job)
    del job.accuracy.inputs["rotating_ring"]
    fits = _yoke(job, found) if job.bore else _stud(job)
    job.surroundings.note("The pressure on the mating track and its hardening depth are part of the rating.")
    show_assembly(job, fits, build(job, fits))
