"""High precision cylindrical roller bearings NN30, sized by static safety."""

import numpy as np

from bearingdesk.core.families import cylindrical_roller, schaeffler
from bearingdesk.core.families.spindle import NO_LIFE, PRECISION_SAFETY, speed_for_lubricant
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.deflection import deflection
from bearingdesk.core.methods.equivalent_load import STATIC, only_load
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.lubricant import lubricant_in_use
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.sheet import Sheet


def _preload_speed_factor(sheet: Sheet) -> float:
    clearance = sheet.installation.clearance_um
    if clearance is None or clearance >= 0 or not sheet.cases.timed:
        return 1.0
    preload = row_of(sheet.tables("cylindrical_roller_high_precision_speed_factor"), state="preload")
    beyond = clearance < preload["operating_clearance_from_um"]
    sheet.unchecked(
        "Limiting speed", beyond, "The catalogue has no speed factor beyond 5 µm of preload. Ask the maker."
    )
    return float(sheet.given("f_n", "Speed factor under preload", preload["factor_min"], remark="the lower figure"))


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    directions.refuse_axial_load(sheet)
    if not (motion := schaeffler.start(sheet, may_be_preloaded=True)):
        return
    sheet.unavailable(NO_LIFE)
    C_0 = sheet.figure("C_0", "static_rating_N")
    sheet.begin("Static safety")
    P_0 = only_load(sheet, STATIC, "F_r", sheet.Fr)
    check_static_safety(sheet, C_0, P_0, guide_safety(sheet, ball=False), PRECISION_SAFETY)
    cylindrical_roller.check_lasting_heat(sheet)
    limits.check_speed(sheet, motion, speed_for_lubricant(sheet, motion) * _preload_speed_factor(sheet))
    lubricant = lubricant_in_use(sheet)
    sheet.unavailable("Grease life: the general method does not apply to these bearings.")
    schaeffler.running(sheet, motion, lubricant, lambda: FrictionLoad(sheet.Fr, P_0, C_0), np.nan)
    deflection(sheet)


_INPUTS = schaeffler.STATIC_ONLY_INPUTS | {"viscosity", "viscosity_40", "viscosity_100", "clearance_um"}
RULES = {
    "cylindrical_roller_high_precision": schaeffler.rules(rate, cylindrical_roller.factors, clearances=())._replace(
        inputs=_INPUTS
    )
}
