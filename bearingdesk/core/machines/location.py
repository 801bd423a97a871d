"""Whether a bearing holds what it carries along the axis."""

import numpy as np

from bearingdesk.core.basics.arrays import Mask, anywhere, in_any_case
from bearingdesk.core.engine.rating import LOCATION
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.directions import ringed_nj, ringed_nu
from bearingdesk.core.methods.partner import INDUCED

# The checks that are about the machine rather than about the bearing.
MACHINE_CHECKS: tuple[str, ...] = ("position", LOCATION, "system_life", "belt_tension", "contact", "pair")
MACHINE_CHECKS += ("critical_speed", "shaft_deflection", "shaft_stress", "shaft_temperature")
# ISO 281's, for spindle bearings, whose Y the catalogue does not give.
_Y_AT_25_DEG = 0.87


def check_location(sheet: Sheet, carried: str, both_ways: Mask) -> None:
    bearings, checks = sheet.bearings, sheet.checks
    text = (
        f"This bearing floats, so it does not hold the {carried} axially. Take one with ribs or balls, unless "
        "something else holds it."
    )
    ringed = ringed_nu(sheet)
    checks.flag(LOCATION, "Axial location", checks.suited & (bearings["floats"] == 1) & ~ringed, text, "warn")
    if anywhere(both_ways):
        text = (
            f"This bearing holds the {carried} axially one way only. Take one that locates, such as an NUP or an NJ "
            "with its HJ ring, or hold the other way with a second bearing."
        )
        alone = ((bearings.text("needs") == "partner") & (not sheet.installation.opposed)) | sheet.installation.tandem
        one_way = ((bearings["holds_one_way"] == 1) & ~ringed_nj(sheet)) | alone | ringed
        checks.flag(LOCATION, "Axial location", checks.suited & one_way & both_ways, text, "warn")


def check_seating(sheet: Sheet, carried: str) -> None:
    """A bearing that holds one way will do while the axial load seats it, against the force that Fr induces."""
    induced = INDUCED(F_r=sheet.Fr, Y=np.nan_to_num(sheet.bearings["opposed_Y"], nan=_Y_AT_25_DEG))
    lifting = (sheet.bearings.text("needs") == "partner") * induced
    check_location(sheet, carried, both_ways=in_any_case(sheet.Fa <= lifting))
