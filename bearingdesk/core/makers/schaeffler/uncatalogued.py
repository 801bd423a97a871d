"""Order and mounting of the types that only the user's own bearings have."""

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.mounting.job import Job, describe_order
from bearingdesk.core.mounting.order import Choice, Option, OrderCode
from bearingdesk.core.working.blocks import Check

_NOT_AVAILABLE = (
    "Tolerances, fits, operating clearance, shoulders and the assembly sheet: BearingDesk has no mounting rules for "
    "this type. Take them from its maker's catalogue."
)


def plain_order(bearing: Bearing, groups: tuple[str, ...]) -> OrderCode:
    others = (Choice(group, group, group, f"group {group}") for group in groups if group != "CN")
    clearance = Option("clearance", (Choice("", "", "Standard", alias="CN"), *others))
    return OrderCode(bearing.designation, [clearance] if groups else [], "-")


def say_what_is_lacking(job: Job) -> None:
    job.order.unavailable(_NOT_AVAILABLE)
    describe_order(job, [(job.bearing.designation, "The user's own bearing")])
    for field in (field for field in ("shaft_zone", "housing_zone") if job.values[field]):
        job.fits.inputs[field] = {"": "None"}
        job.fits.add(Check(field, "Tolerance zone", "warn", f"{job.values[field]} is not checked for this type."))
