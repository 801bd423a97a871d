"""How tapered roller bearings are put in."""

from bearingdesk.core.makers.schaeffler import assembly
from bearingdesk.core.makers.schaeffler.assembly import Build, around, usual_build
from bearingdesk.core.mounting.assembly import Task
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Quantity


def _integral(job: Job, fits: Fits) -> Build:
    way = "Set the pair back to back (O), with the seals outwards and the snap ring in the groove between them."
    built = around(usual_build(job, fits, False, {"The pair": "A snap ring holds the outer rings."}), [way])
    clamp = "Clamp the inner rings with the nut or the end cover. Adjust nothing."
    force = job.bearing.get("pair_clamping_force_max_N")
    last = Task(f"{clamp} The clamping force is at most", Quantity(force, "N")) if force else Task(clamp)
    return built._replace(tasks=[*built.tasks, last])


def build(job: Job, fits: Fits) -> Build:
    if job.bearing.has("integral"):
        return _integral(job, fits)
    if job.bearing.has("matched-pair"):
        way = "Keep the rings and the spacer of each pair together, and in their order: face to face (X)."
        order = "Of the outer rings, one goes in ahead of the shaft; the spacer and the other follow it."
        clamp = "Clamp the rings. The spacer sets the clearance: adjust nothing."
        return around(usual_build(job, fits, True, assembly.EITHER_ROLE), [f"{way} {order}"], [clamp])
    way = "Keep the rings of each bearing together. The broad face of each ring takes the axial load."
    way += " Both bearings of the tandem face the same way." * job.installation.tandem
    adjust = (
        "Set the clearance or preload against the opposed bearing. Turn the shaft meanwhile, so that the rollers "
        "settle on their rib, then lock the setting."
    )
    return around(usual_build(job, fits, True, assembly.ONE_SIDE), [way], [adjust])
