"""Loads that a bearing cannot carry. Each fails a check that says what kind of bearing would serve."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, in_any_case
from bearingdesk.core.engine.sheet import Sheet

_NO_MOMENT = (
    "A single bearing of this kind carries no moment. Take a cross-roller ring, a double-row bearing, a pair in O, or "
    "two bearings some distance apart (the shaft model turns the moment into their radial loads)."
)
_NO_AXIAL = (
    "This bearing carries no axial load. Give that load to a second, axial bearing, or take a deep groove ball, "
    "tapered, spherical or combined needle roller bearing."
)


def refuse_moment(sheet: Sheet, text: str = _NO_MOMENT, where: Mask = True) -> None:
    if sheet.M.any():
        text += " Neither does a tandem, and a set of deep groove bearings is not rated for one." * (
            text is _NO_MOMENT and sheet.installation.paired
        )
        sheet.checks.unsuited("moment", "Moment", in_any_case(sheet.M > 0) & where, text)


def refuse_torque(sheet: Sheet) -> None:
    text = (
        "A bearing transmits no torque. Take a roller clutch, or leave the torque out if it passes through the shaft."
    )
    sheet.checks.unsuited("torque", "Torque", sheet.cases.torque_Nm > 0, text)


def refuse_axial_load(sheet: Sheet, where: Mask = True, text: str = _NO_AXIAL) -> None:
    sheet.checks.unsuited("axial_load", "Axial load", in_any_case(sheet.Fa > 0) & where, text)


def refuse_radial_load(sheet: Sheet) -> None:
    text = (
        "This bearing carries no radial load. Give that load to a second, radial bearing, or take an axial spherical "
        "roller, tapered roller or angular contact bearing."
    )
    sheet.checks.unsuited("radial_load", "Radial load", sheet.Fr > 0, text)


def check_one_direction(sheet: Sheet, where: Mask, instead: str) -> None:
    """For the bearings that take axial load one way only."""
    axial = sheet.cases.axial_N
    text = f"The axial load changes direction, and this bearing takes it one way only. Take {instead}."
    sheet.checks.unsuited(
        "axial_direction", "Axial load direction", in_any_case(axial > 0) & in_any_case(axial < 0) & where, text
    )


def check_axial_ratio(sheet: Sheet, limit: Numbers, where: Mask, advice: str) -> None:
    """For the bearings that take axial load only beside a larger radial one."""
    if (loaded := sheet.Fa > 0).any():
        ratio = sheet.Fa / sheet.Fr
        sheet.checks.withhold(
            sheet.checks.limit("axial_ratio", "Ratio Fa/Fr", ratio, "≤", limit, "", advice, where=loaded & where)
        )


def ringed_nu(sheet: Sheet) -> Array:
    """The NU bearings that have an HJ ring, and so hold one way."""
    return np.asarray((sheet.bearings.text("ring_for_NU") != "") & sheet.installation.hj_ring)


def ringed_nj(sheet: Sheet) -> Array:
    """The NJ bearings that have their HJ ring, and so hold both ways."""
    return np.asarray((sheet.bearings.text("hj_ring") != "") & sheet.installation.hj_ring)
