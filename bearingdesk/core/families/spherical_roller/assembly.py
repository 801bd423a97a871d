"""How spherical roller bearings are put in: on a cylindrical seat, or driven up a taper or a sleeve."""

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.makers.schaeffler import assembly, seating
from bearingdesk.core.makers.schaeffler.assembly import Build, around, usual_build
from bearingdesk.core.methods.lookup import in_band, matching, row_of
from bearingdesk.core.mounting.assembly import Task
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Quantity

LOCK_NUT_UP_TO_MM, HYDRAULIC_FROM_MM = 80.0, 160.0
_SECURE = "Secure the rings as drawn. A non-locating bearing must stay free to slide on its loose seat."
_SQUARE = "Keep the outer ring from swivelling as it goes in."


def _has_holes(job: Job) -> bool:
    return bool(job.bearing.get("ds_mm"))


def drive_up_row(job: Job, quantity: str) -> Row:
    rows = matching(job.tables("spherical_roller_mounting"), taper=job.bearing.get("taper"))
    return row_of(in_band(rows, job.bore), quantity=quantity)


def _drive_up(job: Job, sleeve: Row) -> list[Task]:
    if job.bore <= LOCK_NUT_UP_TO_MM:
        tool = "with the lock nut and a hook wrench"
    elif job.bore < HYDRAULIC_FROM_MM:
        tool = "with a hydraulic nut"
    else:
        tool = "with a hydraulic nut, pumping oil of ISO VG 32 into the fit"
    withdrawal = sleeve.get("kind") == "withdrawal"
    drive = f"Drive the {'sleeve into the bore' if withdrawal else 'bearing up the taper'} {tool}"
    if not (loss := drive_up_row(job, "clearance_reduction")):
        return [Task(f"{drive}. The loss of clearance for this size is not tabulated: ask Schaeffler.")]
    least = job.units.text(loss["min_mm"], "mm")
    tasks = [Task(f"{drive}, until the clearance has fallen by {least} to", Quantity(loss["max_mm"], "mm"))]
    if left := drive_up_row(job, f"residual_clearance_{job.ordered['clearance'] or job.code.standard_group}"):
        tasks.append(Task("Check that the clearance left is at least", Quantity(left["min_mm"], "mm")))
    return tasks


def _removal(job: Job, sleeve: Row) -> list[Task]:
    oil = " Oil of ISO VG 46, pumped into the fit, eases it." * (job.bore >= HYDRAULIC_FROM_MM)
    if sleeve.get("kind") == "withdrawal":
        return [
            Task("Slacken the shaft's nut but leave it on, as the sleeve comes free suddenly."),
            Task(f"Draw the sleeve out with a withdrawal nut or a hydraulic nut.{oil}"),
        ]
    return [
        Task("Unlock the nut. Slacken it by the travel of driving up, and leave it on to catch the bearing."),
        Task(f"Drive the inner ring off the {'sleeve' if sleeve else 'taper'} with a drift or a block.{oil}"),
    ]


def on_taper(job: Job, fits: Fits, sleeve: Row) -> Build:
    """`sleeve` is empty on a tapered shaft."""
    if sleeve.get("kind") == "withdrawal":
        place = f"Set the bearing against the shoulder, and push the sleeve {sleeve['sleeve']} in by hand."
    else:
        place = f"Set the bearing on {'the sleeve ' + sleeve['sleeve'] if sleeve else 'the taper'} by hand."
    tasks = [
        Task("Wash the preservative out of the bore. Measure the clearance over both rows, with a feeler gauge."),
        Task(place),
        *_drive_up(job, sleeve),
        Task("Lock the nut."),
        *seating.into_housing(job, fits, "bearing with its shaft"),
        Task(_SECURE),
    ]
    return Build(tasks, _removal(job, sleeve), assembly.EITHER_ROLE, _has_holes(job))


def on_cylinder(job: Job, fits: Fits) -> Build:
    built = usual_build(job, fits, False, assembly.EITHER_ROLE)
    return around(built, [_SQUARE], [_SECURE])._replace(holes=_has_holes(job))
