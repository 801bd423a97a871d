"""A required life as it is typed and shown: in hours, revolutions, distance, or years at so many hours a day."""

import re
from typing import Any

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import known_unit, parse_quantity
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import Notation

# The fields of the duty that together hold one required life.
LIFE_FIELDS = ("life_h", "life_Mrev", "life_km", "life_wheel_mm", "life_years", "life_h_per_day", "life_days_per_year")
# In millions of revolutions.
_REVOLUTIONS = {"": 1e-6, "k": 1e-3, "m": 1.0, "mio": 1.0, "million": 1.0, "10⁶": 1.0, "×10⁶": 1.0}
_NUMBER = r"[+-]?[\d.,][\d.,'’ ]*?(?:e[+-]?\d+)?"
_IN_REVOLUTIONS = re.compile(rf"({_NUMBER}) ?(k|m|mio|million|×? ?10⁶|)\.? ?rev(?:s|olutions)?", re.I)
_IN_YEARS = re.compile(rf"({_NUMBER}) ?(?:a|y|yrs?|years?)(?![a-z])(.*)", re.I)
_DAILY = re.compile(
    rf"(?:[ ,@x×*]|at)*({_NUMBER}) ?h(?:ours?)?(?: ?(?:/|a |per ) ?d(?:ay)?)?"
    rf"(?:(?:[ ,x×*]|and|on)+({_NUMBER}) ?d(?:ays?)?(?: ?(?:/|a |per ) ?(?:a|y|yr|year))?)?",
    re.I,
)
_ON_WHEEL = re.compile(r"(.*?[a-z])(?:,? on (?:an? )?| ?@ ?|,? wheel )(.*?)(?: wheels?)?", re.I)
_EXAMPLES = "20000 h, 100 Mrev, 5000 km or 5 years at 8 h/day"


def _years(years: str, rest: str) -> dict[str, float]:
    if not (daily := _DAILY.fullmatch(rest)):
        raise InputError(
            "Say how long it runs each day, as in 5 years at 8 h/day, or 5 years at 16 h/day, 250 days/year."
        )
    days = {"life_days_per_year": parse_quantity(daily[2])} if daily[2] else {}
    return {"life_years": parse_quantity(years), "life_h_per_day": parse_quantity(daily[1]), **days}


def _fields(typed: str, units: Units) -> dict[str, float]:
    if found := _IN_REVOLUTIONS.fullmatch(typed):
        millions = parse_quantity(found[1]) * _REVOLUTIONS[found[2].lower().replace(" ", "")]
        return {"life_Mrev": float(f"{millions:.13g}")}
    if found := _IN_YEARS.fullmatch(typed):
        return _years(*found.groups())
    if found := _ON_WHEEL.fullmatch(typed):
        return {"life_km": parse_quantity(found[1], "km"), "life_wheel_mm": units.parse(found[2], "mm")}
    unit = re.sub(r"^.*[\d.] ?", "", typed)
    # An M alone is more likely millions than metres.
    if unit != "M" and known_unit(unit, "km"):
        return {"life_km": parse_quantity(typed, "km")}
    if unit != typed and unit and not known_unit(unit, "h"):
        raise InputError(f"{quoted(unit)} in {quoted(typed)} is not a unit of life. Write it as in {_EXAMPLES}.")
    return {"life_h": parse_quantity(typed, "h")}


def read_life(typed: str, units: Units) -> dict[str, float | None]:
    """Every one of LIFE_FIELDS. A number alone is in hours.

    >>> from bearingdesk.core.basics.units import SI
    >>> [{k: v for k, v in read_life(text, SI).items() if v} for text in ("2e8 rev", "5 years at 8 h/day")]
    [{'life_Mrev': 200.0}, {'life_years': 5.0, 'life_h_per_day': 8.0}]
    """
    typed = " ".join(typed.split())
    return dict.fromkeys(LIFE_FIELDS) | (_fields(typed, units) if typed else {})


def write_life(duty: Any, units: Units) -> tuple[str, str]:
    if duty.life_Mrev:
        return units.editable(duty.life_Mrev), "Mrev"
    if duty.life_km:
        wheel = f" on {units.editable(duty.life_wheel_mm, 'mm')} {units.label('mm')}" * bool(duty.life_wheel_mm)
        return units.editable(duty.life_km, "km"), units.label("km") + wheel
    if duty.life_years:
        days = f", {units.editable(duty.life_days_per_year)} d/y" * bool(duty.life_days_per_year)
        return units.editable(duty.life_years), f"years, {units.editable(duty.life_h_per_day)} h/d{days}"
    return units.editable(duty.life_h), "h"


_OFFERED = {
    "Hours": "h",
    "Millions of revolutions": "Mrev",
    "Kilometres, of a track roller or a flat roller": "km",
    "Kilometres on a wheel: change its diameter": "km on 600 mm",
    "Years at 8 hours on 250 days": "years, 8 h/d, 250 d/y",
    "Years at 16 hours on 250 days": "years, 16 h/d, 250 d/y",
    "Years, day and night": "years, 24 h/d",
}
REQUIRED_LIFE = Notation(LIFE_FIELDS, read_life, write_life, _OFFERED)
