"""What spindle bearings and high precision roller bearings share."""

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.methods import limits
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.lubricant import greased
from bearingdesk.core.methods.motion import Motion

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


def static_rating(sheet: Sheet) -> LoadRatings:
    """C0 alone, since they are given no life."""
    sheet.begin(schaeffler.RATINGS_SECTION)
    return LoadRatings(sheet.bearings["dynamic_rating_N"], sheet.figure("C_0", "static_rating_N"))
