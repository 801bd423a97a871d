"""A shaft on which the rollers run, in place of an inner ring."""

from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting.clearance import Start, losses, show_operating_clearance
from bearingdesk.core.mounting.fits import Advice, Fits, Seat
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.zones import Limits, limits_of


def enveloping_circle(job: Job, zone_name: str) -> Limits | None:
    """Of the circle inside the rollers."""
    return limits_of(
        in_band(matching(job.tables("general_enveloping_circle_deviations"), tolerance=zone_name), job.bore)
    )


def roller_diameter(job: Job) -> float | None:
    raceway = job.bearing.get("Ew_mm") or job.bearing.get("E_mm")
    return (raceway - job.bore) / 2 if raceway and raceway > job.bore else None


def raceway_seat(job: Job, advice: Advice, circle: str = "F6") -> Seat:
    return Seat("shaft", job.bore, advice, enveloping_circle(job, circle), f"Rollers {circle}", raceway=True)


def raceway_clearance(job: Job, fits: Fits, title: str) -> None:
    """The operating clearance, from the play between the shaft and the rollers."""
    if overlap := fits["shaft"].interference:
        show_operating_clearance(job, Start(title, (0.0 - overlap.greatest, 0.0 - overlap.least)), losses(job, fits))
    else:
        job.fits.unavailable("Operating clearance: the limits of the shaft or of the rollers' circle are not known.")
