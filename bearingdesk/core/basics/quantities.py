"""Reads typed quantities such as "2,45 kN" and converts between units."""

import math
import re
import unicodedata
from functools import cache

from bearingdesk.core.basics.errors import InputError, quoted

GRAVITY = 9.80665
_LBF = 0.45359237 * GRAVITY
_FORCES = {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf": GRAVITY, "kp": GRAVITY, "tf": 1e3 * GRAVITY}
_FORCES |= {"lbf": _LBF, "lb": _LBF, "lbs": _LBF, "kip": 1e3 * _LBF, "klbf": 1e3 * _LBF, "ozf": _LBF / 16}
_LENGTHS = {"µm": 1e-3, "um": 1e-3, "mm": 1.0, "cm": 10.0, "m": 1e3, "km": 1e6}
_LENGTHS |= {"thou": 0.0254, "mil": 0.0254, "in": 25.4, "inch": 25.4, "ft": 304.8, "mi": 1609344.0}
_ANGLES = {"°": 1.0, "deg": 1.0, "degree": 1.0, "degrees": 1.0, "arcmin": 1 / 60, "′": 1 / 60, "'": 1 / 60}
_ANGLES |= {"arcsec": 1 / 3600, "″": 1 / 3600, '"': 1 / 3600, "rad": 180 / math.pi, "mrad": 0.18 / math.pi}
_ANGLES |= {"µrad": 0.00018 / math.pi, "urad": 0.00018 / math.pi, "rev": 360.0}
_ARMS = ("mm", "cm", "m", "in", "ft")
_MOMENTS = {f"{force}·{arm}": size * _LENGTHS[arm] for force, size in _FORCES.items() for arm in _ARMS}
_MOMENTS |= {f"{arm}·{force}": _LBF * _LENGTHS[arm] for force in ("lbf", "lb", "lbs") for arm in ("in", "ft")}
_RATES = dict.fromkeys(("1/min", "rpm", "min-1", "/min", "r/min", "rev/min", "U/min", "cpm", "cycles/min"), 1.0)
_RATES |= {"1/s": 60.0, "Hz": 60.0, "rps": 60.0, "rev/s": 60.0, "1/h": 1 / 60, "rad/s": 30 / math.pi}
_RATES |= {"°/s": 1 / 6, "deg/s": 1 / 6, "s-1": 60.0, "r/s": 60.0, "r·min-1": 1.0, "rad·s-1": 30 / math.pi}
_TIMES = {"ms": 1e-3, "s": 1.0, "sec": 1.0, "min": 60.0, "h": 3600.0, "hr": 3600.0, "hour": 3600.0, "hours": 3600.0}
_TIMES |= {"µs": 1e-6, "us": 1e-6, "ns": 1e-9, "d": 86400.0}
_MASSES = {"g": 1e-3, "kg": 1.0, "t": 1e3, "lb": 0.45359237, "lbs": 0.45359237, "oz": 0.45359237 / 16}

# Each kind of quantity, with the size of its units against one another.
_KINDS: dict[str, dict[str, float]] = {
    "force": _FORCES,
    "length": _LENGTHS,
    "angle": _ANGLES,
    "moment": _MOMENTS,
    "speed": _RATES,
    "time": _TIMES,
    "mass": _MASSES,
    "moment rigidity": {
        f"{moment}/{angle}": size / _ANGLES[angle]
        for moment, size in _MOMENTS.items()
        for angle in ("rad", "mrad", "arcmin", "deg", "°")
    },
    "travel speed": {"m/min": 1.0, "m/s": 60.0, "mm/s": 0.06, "mm/min": 1e-3, "ft/min": 0.3048, "in/s": 1.524},
    "acceleration": {"m/s²": 1.0, "mm/s²": 1e-3, "ft/s²": 0.3048, "g": GRAVITY},
    "power": {"W": 1.0, "kW": 1e3, "MW": 1e6, "hp": 550 * 0.3048 * _LBF},
    "viscosity": {"mm²/s": 1.0, "cSt": 1.0},
    "pressure": {"N/mm²": 1.0, "MPa": 1.0, "GPa": 1e3, "kgf/mm²": GRAVITY, "ksi": 1e3 * _LBF / 25.4**2},
    "flow": {"l/min": 1.0, "l/h": 1 / 60, "gpm": 3.785411784},
    "inertia": {"kg·m²": 1.0, "kg·cm²": 1e-4, "kg·mm²": 1e-6, "lb·ft²": 0.45359237 * 0.3048**2},
    "temperature difference": {"K": 1.0, "°C": 1.0, "°F": 5 / 9},
    "temperature": {"°C": 1.0, "C": 1.0, "degC": 1.0, "°F": 5 / 9, "F": 5 / 9, "degF": 5 / 9, "K": 1.0},
}
_ZERO_CELSIUS = {"°F": 32.0, "F": 32.0, "degF": 32.0, "K": 273.15}
_QUANTITY = re.compile(r"([+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?|[\d.,]+)(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII)
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}


def _spelling(unit: str) -> str:
    """One spelling for N·m, N*m, N-m, N m and Nm."""
    plain = unicodedata.normalize("NFKC", unit.replace("º", "°")).replace("−", "-")
    return re.sub(r"[\s·⋅∙・*.^×-]", "", plain)


@cache
def _kind(unit: str) -> str:
    if unit == "°C":
        return "temperature"
    return next((kind for kind, units in _KINDS.items() if unit in units), "")


@cache
def _spellings(kind: str) -> dict[str, str]:
    # Case matters after M alone: mN is not MN, and mW is not MW.
    exact = {_spelling(unit): unit for unit in _KINDS[kind]}
    return {key.lower(): unit for key, unit in exact.items() if key[:2] not in ("MN", "MW")} | exact


def known_unit(typed: str, like: str) -> str | None:
    """The proper name of a typed unit that measures the same as `like`; None if there is none.

    >>> known_unit("KNm", "N·m"), known_unit("kg", "N")
    ('kN·m', None)
    """
    key = _spelling(typed)
    if not (kind := _kind(like)):
        return like if key.lower() == _spelling(like).lower() else None
    return _spellings(kind).get(key) or _spellings(kind).get(key.lower())


def conversion(source: str, target: str, like: str | None = None) -> tuple[float, float]:
    """The factor and the offset that take a value from one unit to another."""
    if source == target:
        return 1.0, 0.0
    kind = _kind(like or target)
    factor = _KINDS[kind][source] / _KINDS[kind][target]
    if kind != "temperature":
        return factor, 0.0
    return factor, _ZERO_CELSIUS.get(target, 0.0) - _ZERO_CELSIUS.get(source, 0.0) * factor


def _number(digits: str, typed: str) -> float:
    mantissa, mark, exponent = re.sub("[ '’]", "", digits.lower()).partition("e")
    if "," in mantissa and "." in mantissa:
        decimal = max(",.", key=mantissa.rfind)
        grouping = "," if decimal == "." else "."
        whole, _, fraction = mantissa.rpartition(decimal)
        if not _GROUPED[grouping].fullmatch(whole):
            raise InputError(f"{quoted(typed)} is not a number.")
        mantissa = f"{whole.replace(grouping, '')}.{fraction}"
    elif mantissa.count(",") == 1 and not mark and _GROUPED[","].fullmatch(digits):
        thousand, one = mantissa.replace(",", ""), mantissa.replace(",", ".")
        raise InputError(f"{quoted(typed)} could mean {thousand} or {one}. Write one of those.")
    for grouping in ",.":
        if mantissa.count(grouping) > 1 and _GROUPED[grouping].fullmatch(mantissa):
            mantissa = mantissa.replace(grouping, "")
    try:
        return float(mantissa.replace(",", ".") + mark + exponent)
    except ValueError:
        raise InputError(f"{quoted(typed)} is not a number.") from None


def parse_quantity(typed: str, unit: str = "", bare: str | None = None) -> float:
    """The value in `unit` of a typed quantity. A number without a unit is in `bare`, by default `unit`.

    >>> parse_quantity("2,45 kN", "N"), parse_quantity("176F", "°C"), parse_quantity("1372kN*mm", "N·m")
    (2450.0, 80.0, 1372.0)
    """
    text = " ".join(typed.replace("−", "-").split())
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise InputError(f"{quoted(typed)} is not a number.")
    digits, suffix = match.groups()
    source = known_unit(suffix, unit) if suffix else bare or unit
    if source is None:
        if kind := _kind(unit):
            raise InputError(f"{quoted(suffix)} in {quoted(typed)} is not a unit of {kind}, such as {unit}.")
        raise InputError(f"{quoted(typed)} is not a number{f' in {unit}' if unit else ''}.")
    factor, offset = conversion(source, unit)
    value = _number(digits, typed) * factor + offset
    if not math.isfinite(value):
        raise InputError(f"{quoted(typed)} is too large.")
    # Converting leaves noise in the last bits, which would tip 176 °F over a limit of 80 °C.
    return value if source == unit else float(f"{value:.13g}")
