"""Whether a bearing holds what it carries along the axis."""

from bearingdesk.core.engine.rating import LOCATION
from bearingdesk.core.engine.sheet import Sheet

# The checks that are about the machine rather than about the bearing.
MACHINE_CHECKS = ("position", LOCATION, "system_life", "belt_tension", "contact", "pair")


def check_location(sheet: Sheet, carried: str, both_ways: bool) -> None:
    bearings, checks = sheet.bearings, sheet.checks
    text = (
        f"This bearing floats, so it does not hold the {carried} axially. Take one with ribs or balls, unless "
        "something else holds it."
    )
    checks.flag(LOCATION, "Axial location", checks.suited & (bearings["floats"] == 1), text, "warn")
    if both_ways:
        with_ring = (bearings.text("hj_ring") != "") & sheet.installation.hj_ring
        text = (
            f"This bearing holds the {carried} axially one way only. Take one that locates, such as an NUP or an NJ "
            "with its HJ ring, or choose the floating arrangement."
        )
        checks.flag(
            LOCATION, "Axial location", checks.suited & (bearings["holds_one_way"] == 1) & ~with_ring, text, "warn"
        )
