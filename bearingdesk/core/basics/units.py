"""Display units, and figures rounded to what a method can claim."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple, TypeVar

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.quantities import conversion, parse_quantity

Value = TypeVar("Value", float, Array)
NOT_AVAILABLE = "not available"
# A life beyond these says only that fatigue is no concern.
CEILINGS = {"h": 1e6, "km": 1e9, "mi": 1e9, "10⁶ rev": 1e7}
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN = {raised: plain for plain, raised in _SUPERSCRIPT.items()}


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = 4) -> str:
    """A number to so many significant digits, without trailing zeros.

    >>> figure(226412.7), figure(0.066512, 3), figure(2.5e-7), figure(1372.0)
    ('226,400', '0.0665', '2.5×10⁻⁷', '1372')
    """
    if math.isnan(value):
        return NOT_AVAILABLE
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    mantissa, power = f"{value:.{digits - 1}e}".split("e")
    exponent = int(power)
    if not -5 < exponent < 9:
        return f"{float(mantissa):g}×10{str(exponent).translate(_SUPERSCRIPT)}"
    # Four digits stay ungrouped: 1,250 reads as one and a quarter in half the world.
    text = f"{float(f'{mantissa}e{power}'):{',' if exponent >= 4 else ''}.{max(digits - 1 - exponent, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def with_unit(number: str, unit: str) -> str:
    """Two powers of ten are joined.

    >>> with_unit("2.7×10⁻⁹", "10⁶ rev"), with_unit("343", "10⁶ rev"), with_unit("3000", "1/min")
    ('2.7×10⁻³ rev', '343 × 10⁶ rev', '3000 min⁻¹')
    """
    mantissa, _, power = number.partition("×10")
    if power and unit == "10⁶ rev":
        exponent = int(power.translate(_PLAIN)) + 6
        return f"{mantissa}{f'×10{str(exponent).translate(_SUPERSCRIPT)}' * bool(exponent)} rev"
    # A unit that starts with a digit would read as a second number.
    unit = {"1/min": "min⁻¹", "10⁶ rev": "× 10⁶ rev", "1/mm": "mm⁻¹"}.get(unit, unit)
    return number + unit if unit in ("", "°") else f"{number} {unit}"


_CONVERTED_DIGITS = 5


class Units(NamedTuple):
    """A set of display units. Every `unit` argument is the unit that the value has inside the program."""

    key: str
    title: str
    shown: Mapping[str, str]

    def label(self, unit: str) -> str:
        return self.shown.get(unit, unit)

    def convert(self, value: Value, unit: str) -> Value:
        factor, offset = conversion(unit, self.label(unit), unit)
        return value * factor + offset

    def number(self, value: float | None, unit: str = "", digits: int = 4) -> str:
        """The rounded figure without its unit, for a table cell."""
        if value is None:
            return NOT_AVAILABLE
        shown = self.convert(float(value), unit)
        ceiling = CEILINGS.get(self.label(unit), math.inf)
        return f"> {figure(ceiling)}" if shown > ceiling else figure(shown, digits)

    def text(self, value: float | None, unit: str = "", digits: int = 4) -> str:
        """The rounded figure with its unit."""
        number = self.number(value, unit, digits)
        return number if number == NOT_AVAILABLE else with_unit(number, self.label(unit))

    def editable(self, value: float | None, unit: str = "") -> str:
        """An input as a field shows it: not grouped, and rounded only where its unit is converted."""
        if value is None:
            return ""
        converted = self.convert(float(value), unit)
        # What was typed in these units comes back as it was typed.
        if self.label(unit) != unit and f"{converted:.12g}" != f"{converted:.8g}":
            converted = float(f"{converted:.{_CONVERTED_DIGITS}g}")
        return f"{converted:.12g}"

    def parse(self, typed: str, unit: str = "") -> float:
        """What was typed into a field that shows these units, in `unit`."""
        return parse_quantity(typed, unit, self.label(unit))


_KGF = {"N": "kgf", "N·m": "kgf·m", "N·mm": "kgf·mm", "N·m/rad": "kgf·m/rad", "N/mm²": "kgf/mm²"}
_US = {"N": "lbf", "N·m": "lbf·ft", "N·mm": "lbf·in", "N·m/rad": "lbf·ft/rad", "N/mm²": "ksi", "mm": "in"}
_US |= {"µm": "thou", "km": "mi", "kg": "lb", "°C": "°F", "m/min": "ft/min", "l/min": "gpm", "kW": "hp"}
_US |= {"kg·m²": "lb·ft²", "m/s²": "ft/s²"}

SI = Units("N", "SI (N, N·m)", {})
SI_KN = Units("kN", "SI (kN, N·m)", {"N": "kN", "N·m/rad": "kN·m/rad"})
UNIT_SYSTEMS = {
    units.key: units
    for units in (SI_KN, SI, Units("kgf", "kgf, kgf·m", _KGF), Units("us", "US customary (lbf, in)", _US))
}
