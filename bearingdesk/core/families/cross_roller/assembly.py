"""The assembly and maintenance sheet of a cross-roller ring."""

from collections.abc import Sequence

from bearingdesk.core.families.cross_roller.bolts import BOLT_CLASS, Joint, strength, torques
from bearingdesk.core.families.cross_roller.surroundings import crosswise
from bearingdesk.core.mounting.assembly import Care, Task, lifting, measuring, show_care, show_steps, show_tasks
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Quantity

_SEATS = {"inner": "onto the shaft", "outer": "into the housing"}


def _split_ring(job: Job) -> str:
    """The ring that is made of two halves; empty if there is none."""
    return next((ring for ring in _SEATS if job.bearing.has(f"split-{ring}")), "")


def _seating(job: Job, fits: Fits) -> list[Task]:
    tasks = [measuring(fits), *lifting(job)]
    if split := _split_ring(job):
        text = (
            f"Do not take the split {split} ring apart, or load its rivets or screws. If its halves are offset, "
            "slacken the screws and align them with a plastic hammer; rivets give way by themselves."
        )
        tasks.append(Task(text))
    tasks.append(Task("Turn the unmarked face, which is the reference, towards the reference face of the machine."))
    if job.ordered["seal"] in ("U", "UT"):
        tasks.append(Task("It has one seal only. Check that this lies on the side that the drawing shows."))
    standing = "outer" if job.turning_ring == "inner" else "inner"
    first = (
        f"Set it {_SEATS[standing]}, and keep it level. Tap evenly round the {standing} ring with a plastic hammer, "
        f"until the sound tells that it is seated. Never strike the {job.turning_ring} ring for this."
    )
    second = f"Fit the {'shaft' if standing == 'outer' else 'housing'}, backing only the {job.turning_ring} ring."
    return [*tasks, Task(first), Task(second)]


def _bolting(job: Job, joints: Sequence[Joint]) -> list[Task]:
    tasks = []
    if not job.bearing.has("mounting-holes"):
        tasks.append(Task("Lay each presser flange on, and rock it to line the holes up. It must clamp its ring."))
    tasks.append(Task("Start all bolts by hand, and check that none binds in its hole."))
    turn = " Turn the one-piece ring a little in between, so that the halves settle." * bool(_split_ring(job))
    tasks.append(Task(f"Tighten crosswise, in three or four passes, with a torque wrench.{turn}"))
    for joint in joints:
        order = "" if joint.number % 2 else f", in the order {crosswise(joint.number)}"
        text = f"{joint.title}: {joint.number} × {joint.bolt} of class {BOLT_CLASS} or better{order}. Finish at"
        tasks.append(Task(text, Quantity(torques(job)[joint.bolt], "N·m")))
    if not all(strength(job, joint).holds for joint in joints):
        tasks.append(Task("By the estimate, these bolts may not hold the load. Ask the designer before it is loaded."))
    if not joints:
        tasks.append(Task("THK gives no bolts for this ring. Take them and their torque from the drawing."))
    return tasks


def _lubricant(job: Job) -> list[Care]:
    way = "the groove in the housing" if job.bearing.has("thin") else "the greasing holes"
    lines = [
        Care("Grease", "It comes filled with lithium soap grease no. 2, and needs no first fill. Mix no other in."),
        Care("Interval", f"Every 3 to 6 months, through {way}, until the grease has spread all round."),
        Care("Refill", "THK gives no quantity: set it on the machine. Torque rises until the excess has come out."),
    ]
    if job.study.cases.swept_deg.any():
        lines.append(Care("Swinging", "To renew the film, turn it right round now and then, or as far as it goes."))
    if job.duty.lubrication == "oil":
        lines.append(Care("Oil", "THK describes grease only. Ask THK about running it in oil."))
    return lines


def show_assembly(job: Job, fits: Fits, joints: Sequence[Joint]) -> None:
    finish = [
        Task("Turn it by hand: it must run evenly."),
        Task("Where chips, coolant or water can reach it, fit a cover or bellows."),
    ]
    show_steps(job, [*_seating(job, fits), *_bolting(job, joints), *finish])
    show_care(job, "Lubricant", _lubricant(job), "lubricant")
    spare = " Keep force off the rivets or screws of the split ring." * bool(_split_ring(job))
    removal = [
        Task("Take the load off, and slacken the bolts crosswise."),
        Task(f"Push each ring off its seat evenly, by that ring only.{spare}"),
    ]
    show_tasks(job, "Removal", removal)
    storage = "Flat, in its packing, indoors, away from heat, cold and damp. After long storage, regrease it."
    show_care(job, "Until it is used", [Care("Storage", storage)])
