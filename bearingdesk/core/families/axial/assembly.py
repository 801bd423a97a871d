"""How axial bearings are put in."""

from bearingdesk.core.makers.schaeffler import seating
from bearingdesk.core.makers.schaeffler.assembly import Build
from bearingdesk.core.mounting.assembly import Task
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job

_LOAD = Task("Bring it under its axial load before it turns fast: unloaded, the rolling elements skid.")
_APART = Task("Take the axial load off, and draw shaft and housing apart. Hold the loose parts.")


def _sorting(job: Job) -> Task:
    bearing = job.bearing
    if bearing.family == "axial_spherical_roller":
        return Task("Lift the housing washer off. Cage and rollers stay on the shaft washer.")
    if bearing.has("double-direction"):
        return Task("The middle washer goes on the shaft, with a ball cage and a housing washer on each side.")
    raceway = " A washer's raceway is the side with the smaller chamfer." * (bearing.family != "axial_ball")
    return Task(f"Tell the washers apart: the shaft washer has the smaller bore.{raceway}")


def build(job: Job, fits: Fits) -> Build:
    bearing = job.bearing
    if bearing.has("cage-assembly"):
        tasks = [Task("Lubricate the cage assembly, and lay it on its guide between the hardened faces."), _LOAD]
        return Build(tasks, [_APART], {}, axial=True)
    seating_washer = Task("Lay a seating washer under each spherical face, and lubricate the sphere.")
    tasks = [
        _sorting(job),
        *[seating_washer] * bearing.has("spherical-washer"),
        *seating.onto_shaft(job, fits, "shaft washer", "shaft washer"),
        *seating.into_housing(job, fits, "housing washer", "housing washer"),
        Task("Bring the parts together, with the rolling elements between the raceways."),
        _LOAD,
    ]
    location = {"Each washer": "Back it on the side away from the rolling elements."}
    if bearing.has("double-direction"):
        location["Middle washer"] = "Clamp it to the shaft."
    removal = [_APART, Task("Take each washer off its seat. If one is tight, pull on that washer only.")]
    return Build(tasks, removal, location, brimful=bearing.family == "axial_spherical_roller", axial=True)
