"""How cylindrical roller bearings are put in."""

from bearingdesk.core.makers.schaeffler import assembly, lubrication, seating
from bearingdesk.core.makers.schaeffler.assembly import Build, around, usual_build
from bearingdesk.core.mounting.assembly import Care, Task
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job

_NO_MIXING = "Keep the rings of each bearing together."
_RETAINED = ("SL1818", "SL1829", "SL1830", "SL1822", "SL1850")


def build(job: Job, fits: Fits) -> Build:
    bearing, function = job.bearing, job.bearing.get("axial_function")
    if bearing.family == "cable_sheave":
        care = "Pass no force through the seals, or through the ring that joins the halves of the inner ring."
        secure = "Fit the snap rings, back the seals up to d2, and clamp the split inner ring."
        return around(usual_build(job, fits, False, assembly.BOTH_SIDES), [care], [secure])
    ring = job.ordered["hj_ring"] and (bearing.get("hj_ring") or bearing.get("ring_for_NU"))
    # The ring adds one direction: an NJ's second, or an NU's first.
    one_way = function == ("non-locating" if ring else "semi-locating")
    retained = bearing.get("series") in _RETAINED
    separable = not retained and (bearing.family == "cylindrical_roller" or function != "locating")
    before = [
        _NO_MIXING * separable,
        "Turn it so that the ribs take the axial load." * one_way,
        "The retainer in the outer ring only keeps the rollers in. Never load it axially." * retained,
    ]
    after = [
        f"Set the ring {ring} against the inner ring." * bool(ring),
        "Set the loose rib washer against the inner ring." * (bearing.get("series") or "").startswith("NUP"),
        "Secure each ring on the side that takes the axial load." if one_way else "Secure both rings on both sides.",
    ]
    built = usual_build(job, fits, separable, assembly.ONE_SIDE if one_way else assembly.BOTH_SIDES)
    return around(built, before, after)._replace(holes="double_row" in bearing.family)


def high_precision(job: Job, fits: Fits) -> Build:
    tasks = [
        Task(f"{_NO_MIXING} Wash the preservative out of the tapered bore."),
        *seating.into_housing(job, fits, "outer ring"),
        Task("Measure the outer raceway. Drive the inner ring up the taper to the clearance on the drawing."),
        Task("Secure the inner ring there. Bring spindle and housing together, turning them. Secure the outer ring."),
    ]
    removal = [
        Task("Draw spindle and housing apart, and take the outer ring out by its own face."),
        Task("Slacken the nut but leave it on, as the ring comes off suddenly. Drive the inner ring off the taper."),
    ]
    built = Build(tasks, removal, assembly.BOTH_SIDES)
    if lubrication.on_oil(job):
        return built
    unknown = Care("Fill and interval", "The general rules do not hold for this bearing. Ask Schaeffler.")
    return built._replace(lubricant=[lubrication.grease_line(job), unknown])
