"""Warnings about where the bearing and the loads came from, whatever the family."""

from collections.abc import Sequence

import numpy as np

from bearingdesk.core.basics.arrays import highest
from bearingdesk.core.engine.rating import EQUIVALENT
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.working.wording import on_screen

# The largest load, as a share of C0, between which a bearing is ever meant to run. A slip of 1000 leaves this range.
_LIGHTEST, _HEAVIEST = 0.002, 2.0
_APART = " — "


def stands_for(typed: str, differences: Sequence[str]) -> str:
    """What a position keeps of a designation that the catalogue lacks.

    >>> stands_for("6205N", ["N means a snap ring groove"])
    '6205N — N means a snap ring groove'
    """
    return _APART.join(filter(None, (" ".join(typed.replace("—", "-").split()), "; also, ".join(differences))))


def typed_designation(stands_for: str) -> str:
    return stands_for.partition(_APART)[0]


def equivalence(rated: str, stands_for: str) -> str:
    typed, _, differences = stands_for.partition(_APART)
    return (
        f"{rated} is taken as the equivalent of {typed}. "
        + f"The designs differ: {differences}. " * bool(differences)
        + "Load ratings, speeds and grease differ between makers: "
        + on_screen("enter its data sheet as your own bearing.", "confirm them from its data sheet.")
    )


def _check_equivalent(sheet: Sheet) -> None:
    other = sheet.bearings.text("stands_for")

    def text() -> str:
        bearing = sheet.bearings.bearings[0]
        whose = "Your own" if bearing.own else f"{bearing.get('maker')}'s"
        return equivalence(f"{whose} {bearing.designation}", other.item())

    sheet.checks.flag(EQUIVALENT, "Rated as an equivalent", other != "", text, "warn")


def _check_assumed_units(sheet: Sheet) -> None:
    if not (assumed := sheet.cases.assumed_units):
        return
    bearings = sheet.bearings
    largest = highest(sheet.Fr + sheet.Fa + 2000 * sheet.M / np.nan_to_num(bearings["outer_diameter_mm"], nan=np.inf))
    share = largest / bearings["static_rating_N"]
    text = (
        f"The file names no unit, so it was read as {', '.join(assumed)}. Such loads are unlikely for this bearing: "
        "check the unit, and import the file again with it."
    )
    unlikely = (share > 0) & ((share < _LIGHTEST) | (share > _HEAVIEST))
    sheet.checks.flag("assumed_unit", "Unit of the loads", unlikely, text, "warn")


def check_origins(sheet: Sheet) -> None:
    _check_equivalent(sheet)
    _check_assumed_units(sheet)
