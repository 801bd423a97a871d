"""How track rollers are put in."""

from bearingdesk.core.makers.schaeffler import lubrication, seating
from bearingdesk.core.makers.schaeffler.assembly import Build
from bearingdesk.core.methods.lookup import in_band
from bearingdesk.core.mounting.assembly import Care, Task
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Quantity

CLAMPED_SERIES = ("NUTR", "PWTR", "NNTR")
_TRACK = Care("Track", "Lubricate it too, with lithium grease or CLP oil, before it or the roller turns reddish.")


def _refill(job: Job) -> Care:
    letters = job.bearing.get("series").partition("..")[0]
    for row in in_band(job.tables("stud_track_roller_grease_quantity"), job.outer):
        if job.bearing.family == "stud_track_roller" and letters in row["type"].split(";"):
            central = "With fluid grease from a central system, each interval takes"
            return Care("Refill", f"By hand, {lubrication.UNTIL_FRESH}. {central}", lubrication.grams(row["grease_g"]))
    return Care("Refill", f"Use the same grease, {lubrication.UNTIL_FRESH}.")


def _lubricant(job: Job) -> list[Care]:
    if job.bearing.get("greased_for_life"):
        lines, _ = lubrication.grease_lines(job)
    elif lubrication.on_oil(job):
        lines = [lubrication.oil_line(job)]
    elif job.bearing.has("no-relubrication"):
        lines = [lubrication.grease_line(job), Care("Relubrication", "This design cannot be relubricated.")]
    else:
        lines = [lubrication.grease_line(job), _refill(job), lubrication.interval_line(job)]
    return lines if job.bearing.has("plastic-tyre") else [*lines, _TRACK]


def _stud(job: Job) -> list[Task]:
    bearing = job.bearing
    nipple = bearing.family == "stud_track_roller" and not bearing.has("no-relubrication")
    tasks = [Task("Fit the grease nipple, and close the hole that is not used. Use only the parts supplied.")] * nipple
    tasks.append(Task("Push the stud into its bore, by the stud and never by the outer ring."))
    if bearing.has("eccentric-collar"):
        tasks.append(Task("Turn the stud until the roller meets its track."))
    if nipple:
        tasks.append(Task("Keep a radial lubrication hole, marked on the stud's flange, out of the load zone."))
    if not (torque := bearing.get("MA_Nm")):
        return [*tasks, Task("Secure the stud as drawn. The catalogue gives no tightening torque for it.")]
    nut = "8.8" if bearing.family == "ball_track_roller" else "8"
    lock = ", locked against vibration" * job.duty.service.endswith("shock")
    return [*tasks, Task(f"Hold the stud, and tighten a nut of grade {nut}{lock} to", Quantity(torque, "N·m"))]


def _yoke(job: Job, fits: Fits) -> list[Task]:
    bearing = job.bearing
    if bearing.has("no-inner-ring"):
        tasks = [Task("Feed the pin in over its lead-in, turning it and without tilting.")]
    else:
        tasks = seating.onto_shaft(job, fits, "roller")
    if bearing.has("no-axial-guidance"):
        matched = Task("Outer ring and cage are matched: do not mix them with those of another roller.")
        return [
            matched,
            *tasks,
            Task("Fit the parts that guide the outer ring, and lubricate their faces."),
        ]
    clamped = bearing.get("series").startswith(CLAMPED_SERIES)
    return [*tasks, Task("Clamp the inner ring and the side washers." if clamped else "Secure it on both sides.")]


def build(job: Job, fits: Fits) -> Build:
    tasks = _yoke(job, fits) if job.bore else _stud(job)
    if job.bearing.has("end-cover"):
        tasks.append(Task("Close its open side with the cover that comes with it."))
    tasks.append(Task("Check that it stands square to its track, and runs in the track's direction."))
    out = "Draw the pin out, backing the roller near its bore." if job.bore else "Undo the stud, and push it out."
    removal = [Task(f"Take the load off the roller. {out}")]
    return Build(tasks, removal, {}, lubricant=_lubricant(job), on_track=True)
