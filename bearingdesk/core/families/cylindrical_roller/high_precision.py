"""High precision cylindrical roller bearings NN30, sized by static safety."""

import numpy as np

from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.cylindrical_roller import rating as cylindrical_roller
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.precision import NO_LIFE, PRECISION_SAFETY, speed_for_lubricant, static_rating
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.deflection import deflection
from bearingdesk.core.methods.equivalent_load import (
    static_load_from,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.lubricant import lubricant_in_use
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety


def _preload_speed_factor(sheet: Sheet) -> float:
    clearance = sheet.installation.clearance_um
    if clearance is None or clearance >= 0 or not sheet.cases.timed:
        return 1.0
    preload = row_of(sheet.tables("cylindrical_roller_high_precision_speed_factor"), state="preload")
    beyond = clearance < preload["operating_clearance_from_um"]
    sheet.checks.unchecked(
        "Limiting speed", beyond, "The catalogue has no speed factor beyond 5 µm of preload. Ask the maker."
    )
    return float(sheet.given("f_n", "Speed factor under preload", preload["factor_min"], remark="the lower figure"))


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    directions.refuse_axial_load(sheet)
    if not (motion := schaeffler.start(sheet, may_be_preloaded=True)):
        return
    sheet.unavailable(NO_LIFE)
    ratings = static_rating(sheet)
    P_0 = static_load_from(sheet, "F_r", sheet.Fr)
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=False), PRECISION_SAFETY)
    cylindrical_roller.check_lasting_heat(sheet)
    limits.check_speed(sheet, motion, speed_for_lubricant(sheet, motion) * _preload_speed_factor(sheet))
    rated = schaeffler.Running(lubricant_in_use(sheet), Part(ratings, P_0, ROLLER))
    sheet.unavailable("Grease life: the general method does not apply to these bearings.")
    schaeffler.running(sheet, motion, rated, lambda: FrictionLoad(sheet.Fr, P_0, ratings.C_0), np.nan)
    deflection(sheet)
    schaeffler.look_inside(sheet, motion, rated)


_INPUTS = schaeffler.STATIC_ONLY_INPUTS | {"viscosity", "viscosity_40", "viscosity_100", "clearance_um"}
HIGH_PRECISION = schaeffler.rules(rate, cylindrical_roller.factors, clearances=())._replace(inputs=_INPUTS)
