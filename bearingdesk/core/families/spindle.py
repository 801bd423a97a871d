"""Spindle bearings. They are sized by static safety: the catalogue declares L10 unsuitable for them."""

import numpy as np

from bearingdesk.core import curves
from bearingdesk.core.arrays import Array, Row, Tables
from bearingdesk.core.families import schaeffler
from bearingdesk.core.families.angular_contact_ball import angle_factors, load_factors
from bearingdesk.core.families.family import Rules
from bearingdesk.core.methods import limits
from bearingdesk.core.methods.equivalent_load import static_load
from bearingdesk.core.methods.lubricant import greased
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.sheet import Sheet

PRECISION_SAFETY = 3.0
NO_LIFE = (
    "Life: the catalogue declares the fatigue life unsuitable for high precision bearings, whose grease life and "
    "contact pressure govern. Size them by static safety."
)


def speed_for_lubricant(sheet: Sheet, motion: Motion) -> Array:
    """The printed nG is for grease; open bearings have a second one for minimal oil lubrication."""
    grease, oil = limits.catalogue_speed(sheet, motion), sheet.bearings["limiting_speed_oil_rpm"]
    on_oil = ~greased(sheet) & ~np.isnan(oil)
    if sheet.cases.timed and on_oil.any():
        sheet.figure("n_G", "limiting_speed_oil_rpm", on_oil)
    return np.where(on_oil, oil, grease)


def factors(row: Row, tables: Tables) -> schaeffler.Factors:
    # The catalogue has no Y from which the induced axial force would follow.
    opposed = schaeffler.opposed_factors(row, None)
    return schaeffler.size_factors(row) | angle_factors(row, "spindle_static_factors", tables) | opposed


def rate(sheet: Sheet) -> None:
    schaeffler.check_directions(sheet, sheet.installation.arrangement != "single", "a set in O or X")
    if not (motion := schaeffler.start(sheet)):
        return
    sheet.unavailable(NO_LIFE)
    sheet.unavailable("Friction, heat and grease life: the catalogue gives no factors for spindle bearings.")
    sheet.note("The loads are those on one bearing, preload included. It needs a second one, adjusted against it.")
    C_0 = sheet.figure("C_0", "static_rating_N")
    sheet.begin("Static safety")
    P_0 = static_load(sheet, load_factors(sheet, "single_static"))
    check_static_safety(sheet, C_0, P_0, guide_safety(sheet, ball=True), PRECISION_SAFETY)
    limits.check_speed(sheet, motion, speed_for_lubricant(sheet, motion))
    sheet.note(
        "The limiting speed is that of one lightly loaded bearing under spring preload. Rigid preload and sets "
        "lower it.",
        where=motion.speed > 0,
    )


RULES = {
    "spindle": Rules(
        rate,
        factors,
        curves.schaeffler_plots,
        schaeffler.STATIC_ONLY_INPUTS,
        (*schaeffler.REQUIRED, "contact_angle_deg"),
    )
}
