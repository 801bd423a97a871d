"""The assembly and maintenance sheet of a Schaeffler bearing, around the steps that its family gives."""

from collections.abc import Sequence
from typing import NamedTuple

from bearingdesk.core.makers.schaeffler import lubrication, seating
from bearingdesk.core.mounting.assembly import (
    Care,
    Task,
    lifting,
    measuring,
    show_care,
    show_steps,
    show_tasks,
)
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.speed_limits import show_oil_methods, show_seals
from bearingdesk.core.working.blocks import Step

# How the rings are held along the axis, by what the bearing does.
EITHER_ROLE = {
    "As the locating bearing": "Hold both rings on both sides, by parts that carry the axial load.",
    "As the non-locating one": "Hold the tight ring only, and leave the loose one room to slide.",
}
BOTH_SIDES = {"Both rings": "Hold each on both sides, by a shoulder, cover, nut or snap ring."}
ONE_SIDE = {"Both rings": "Back each on the side that takes the axial load. The opposed bearing holds the other way."}
_STORED_BETWEEN_C = (5, 40)


class Build(NamedTuple):
    """What a family adds to the sheet."""

    tasks: Sequence[Task]  # from the unpacked bearing to the secured one
    removal: Sequence[Task]
    location: dict[str, str]
    holes: bool = False  # to relubricate through
    brimful: bool = False  # on grease, it must be filled completely
    axial: bool = False
    lubricant: Sequence[Care] = ()  # where the general rules do not hold
    on_track: bool = False  # a track roller has no housing to seal or to fill


def usual_build(job: Job, fits: Fits, separable: bool, location: dict[str, str]) -> Build:
    tasks = seating.ring_by_ring(job, fits) if separable else seating.whole_bearing(job, fits)
    return Build(tasks, seating.removal(job, fits, separable), location)


def around(build: Build, before: Sequence[str] = (), after: Sequence[str] = ()) -> Build:
    """With further steps; an empty one does not apply."""
    first, last = ([Task(text) for text in texts if text] for texts in (before, after))
    return build._replace(tasks=[*first, *build.tasks, *last])


def _preparation(job: Job, fits: Fits) -> list[Task]:
    unpack = "Oil the seats lightly. Unpack the bearing with dry hands, and check its marking. Never strike a ring."
    return [measuring(fits), Task(unpack), *lifting(job)]


def show_assembly(job: Job, fits: Fits, build: Build) -> None:
    """Also ends the page of the surroundings with what the sheet rests on: axial location, seals and oil supply."""
    job.surroundings.table("Axial location", ("Of", "How"), build.location.items())
    oil = lubrication.on_oil(job)
    if not build.on_track:
        show_seals(job)
        if oil and not build.lubricant:
            show_oil_methods(job, build.axial)
    filled = lubrication.comes_greased(job) and not oil
    finish = "Lubricate it as below, and close the housing. " * (not (filled or build.on_track))
    finish += "Turn it by hand, then watch noise and temperature in a trial run."
    show_steps(job, [*_preparation(job, fits), *build.tasks, Task(finish)])
    working: Sequence[Step] = ()
    if build.lubricant:
        lines = build.lubricant
    elif oil:
        lines = lubrication.oil_lines(job, build.axial)
    else:
        lines, working = lubrication.grease_lines(job, build.holes, build.brimful)
    show_care(job, "Lubricant", lines, "lubricant")
    reuse = "To use it again, pass no force through the rolling elements and use no flame."
    clean = "" if job.bearing.has("sealed") else " Clean, dry and oil it at once."
    show_tasks(job, "Removal", [*build.removal, Task(reuse + clean)])
    coldest, warmest = (job.units.text(end, "°C") for end in _STORED_BETWEEN_C)
    storage = f"In its packing, indoors, at {coldest} to {warmest} and under 65 % humidity, for up to 3 years."
    show_care(job, "Until it is used", [Care("Storage", storage)])
    job.assembly.add(*working)
