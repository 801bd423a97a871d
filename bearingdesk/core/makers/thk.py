"""What THK's cross-roller rings and flat rollers share: the temperature factor and its plot."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.limits import USUAL_MIN_C
from bearingdesk.core.working.plot import Axis, Band, Curve, Mark, Plot

_FULL_UP_TO_C, _CHART_END_C = 100.0, 250.0
_ESTIMATE = (
    "Above 100 °C, fT is a straight line through 0.73 at 200 °C, the lowest figure that other makers give there, in "
    "place of THK's chart."
)


def estimated_temperature_factor(temperature_C: Numbers) -> Array:
    """fT; NaN beyond the end of THK's chart."""
    line = 1 - 0.27 * np.maximum(temperature_C - _FULL_UP_TO_C, 0) / 100
    return np.where(temperature_C > _CHART_END_C, np.nan, line)


def temperature_factor(sheet: Sheet, permitted_C: float) -> tuple[Numbers, bool]:
    """fT and whether it is an estimate. Checks the temperature as well."""
    advice = "THK does not allow service this hot without being asked: consult THK."
    sheet.checks.limit("temperature", "Temperature", sheet.temperature, "≤", permitted_C, "°C", advice)
    sheet.unavailable("Lowest temperature: THK gives none.", sheet.temperature < 0)
    text = "THK gives no lowest one, and this is below what ordinary greases and seals stand. Ask THK."
    sheet.checks.unchecked("Temperature", sheet.temperature < USUAL_MIN_C, text)
    if typed := sheet.installation.temperature_factor:
        return sheet.given("f_T", "Temperature factor", typed, "", "user"), False
    hot = bool(np.any(sheet.temperature > _FULL_UP_TO_C))
    sheet.note(_ESTIMATE, "estimate", hot)
    sheet.unavailable("Temperature factor: THK's chart ends at 250 °C.", sheet.temperature > _CHART_END_C)
    factor = estimated_temperature_factor(sheet.temperature)
    return sheet.given("f_T", "Temperature factor", factor, "", "estimate" if hot else "catalogue"), hot


def temperature_plot(temperature_C: float, typed_factor: float | None, permitted_C: float) -> Plot:
    coldest = min(0.0, temperature_C - 10)
    known, estimated = np.array([coldest, _FULL_UP_TO_C]), np.array([_FULL_UP_TO_C, _CHART_END_C])
    factor = typed_factor or float(estimated_temperature_factor(temperature_C))
    return Plot(
        "temperature",
        "Temperature factor",
        Axis("Temperature", "°C", span=(coldest, max(_CHART_END_C, temperature_C + 10))),
        Axis("Temperature factor fT", span=(min(0.5, factor - 0.05) if factor > 0 else 0.5, 1.1)),
        (
            Curve("THK", known, estimated_temperature_factor(known)),
            Curve("estimate", estimated, estimated_temperature_factor(estimated), "dashed"),
        ),
        marks=(Mark("this duty", temperature_C, factor),) if factor > 0 else (),
        bands=(Band("permitted by THK", coldest, permitted_C),),
        note=f"Estimate: {_ESTIMATE[0].lower()}{_ESTIMATE[1:]}",
    )
