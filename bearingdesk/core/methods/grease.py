"""Whether the lubricant suits the bearing, and the limits of a grease."""

from functools import partial
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Mask, Numbers, Row, Tables, anywhere
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.lubricant import chosen_grease, filled, greased, on_factory_grease, special_fill
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.viscosity import mineral_viscosity_at_100

_OTHER = "Choose another grease."
# The columns of the table of greases that hold limits, in the order of _Limits.
_LIMITS = ("temperature_min_C", "temperature_max_C", "continuous_limit_C", "speed_parameter_mm_per_min")
# Of the standard greases, this one stands most.
_ORDINARY = "GA08"


class _Limits(NamedTuple):
    coldest: Numbers
    hottest: Numbers
    continuous: Numbers
    speed_parameter: Numbers


def factory_fill(
    name: str, tables: Tables, for_life: bool, shuts_out_oil: bool = True
) -> dict[str, float | str | None]:
    """The factors of a bearing that comes with this grease. An empty name: the catalogue does not say which."""
    factors: dict[str, float | str | None] = {
        "filled": 1 if shuts_out_oil else None,
        "greased_for_life": 1 if for_life else None,
    }
    if not name:
        return factors
    grease = row_of(tables("general_greases"), grease=name)
    nu_40 = grease["iso_vg_min"]
    line = {"grease_nu_40": nu_40, "grease_nu_100": round(mineral_viscosity_at_100(nu_40), 9)}
    return factors | {"factory_grease": name} | line | {f"grease_{column}": grease[column] for column in _LIMITS}


def _limits_of(grease: Row) -> _Limits:
    return _Limits(*(grease[column] for column in _LIMITS))


def check_kind_of_lubricant(sheet: Sheet) -> None:
    bearings, on_oil = sheet.bearings, sheet.duty.lubrication == "oil"
    if on_oil:
        text = "This bearing runs on the grease inside it, not on the oil, and is rated so. Take an open one."
        sheet.checks.flag("lubricant", "Lubricant", filled(sheet), text, "warn")
        return
    text = "The catalogue has this bearing for oil. Choose oil, or take the design that is made for grease."
    sheet.checks.flag("lubricant", "Lubricant", bearings["needs_oil"] == 1, text, "warn")
    if sheet.upright:
        text = "On a vertical shaft this bearing should run in oil."
        sheet.checks.flag("lubricant", "Lubricant", bearings["needs_oil_if_vertical"] == 1, text, "warn")


def _check_limits(sheet: Sheet, motion: Motion, name: str, limits: _Limits, where: Mask, quiet: bool) -> None:
    checks, temperature = sheet.checks, sheet.temperature
    checks.limit(
        "grease_temperature",
        f"Highest temperature of {name}",
        temperature,
        "≤",
        limits.hottest,
        "°C",
        _OTHER,
        where=where,
        quiet=quiet,
    )
    checks.limit(
        "grease_cold",
        f"Lowest temperature of {name}",
        temperature,
        "≥",
        limits.coldest,
        "°C",
        _OTHER,
        where=where,
        quiet=quiet,
    )
    # A grease life that is held against the required life allows for the heat.
    by_life = (sheet.bearings["greased_for_life"] == 1) & _grease_life_is_held(sheet) & ~special_fill(sheet)
    checks.limit(
        "grease_continuous", f"Continuous temperature of {name}", temperature, "≤", limits.continuous, "°C",
        "The grease ages quickly above this. Relubricate more often, or choose another.",
        severity="warn", where=where & ~by_life, quiet=quiet,
    )  # fmt: skip
    checks.limit(
        "grease_speed", f"Speed for {name}", motion.speed, "≤",
        limits.speed_parameter / sheet.bearings["mean_diameter_mm"], "1/min",
        "n·dM is above the grease's speed parameter. Choose a faster grease, or oil.",
        severity="warn", where=where, quiet=quiet,
    )  # fmt: skip


def _warn_beyond(sheet: Sheet, motion: Motion, id: str, name: str, limits: _Limits, where: Mask, text: str) -> None:
    """For a grease that the bearing may well get, though it is not the one rated."""
    if not anywhere(where):
        return
    speed = limits.speed_parameter / sheet.bearings["mean_diameter_mm"]
    warn = partial(sheet.checks.limit, id, advice=text, severity="warn", where=where, quiet=True)
    warn(f"Continuous temperature of {name}", sheet.temperature, "≤", limits.continuous, "°C")
    warn(f"Lowest temperature of {name}", sheet.temperature, "≥", limits.coldest, "°C")
    warn(f"Speed for {name}", motion.speed, "≤", speed, "1/min")


def _grease_life_is_held(sheet: Sheet) -> bool:
    return sheet.duty.requires_life and sheet.cases.timed


def special_fill_text(sheet: Sheet) -> str:
    name = sheet.bearings.text("factory_grease")[0, 0]
    return f"The bearing comes filled with {name}, which would not do. Order your grease as a special fill."


def check_grease(sheet: Sheet, motion: Motion, P: Numbers, C: Numbers) -> None:
    """The limits of the grease in use: the chosen one, else the factory's, else those of ordinary greases."""
    bearings, chosen = sheet.bearings, chosen_grease(sheet)
    factory = _Limits(*(bearings[f"grease_{column}"] for column in _LIMITS))
    if chosen:
        _check_limits(sheet, motion, chosen["grease"], _limits_of(chosen), True, quiet=False)
        if chosen["base_oil"] == "silicone":
            sheet.checks.limit(
                "grease_load", "Load on silicone grease", P, "≤", 0.03 * C, "N", _OTHER, where=motion.running
            )
    elif (assumed := on_factory_grease(sheet)).any():
        _check_limits(sheet, motion, "the factory's grease", factory, assumed, quiet=True)
    if (special := special_fill(sheet)).any():
        # With a required life, the grease life tells whether the factory's grease stands the heat.
        if _grease_life_is_held(sheet):
            factory = factory._replace(
                continuous=np.where(bearings["greased_for_life"] == 1, factory.hottest, factory.continuous)
            )
        _warn_beyond(sheet, motion, "special_fill", "the factory's grease", factory, special, special_fill_text(sheet))
        sheet.note(lambda: f"A special fill: the bearing comes with {bearings.text('factory_grease').item()}.")
    if not chosen:
        ordinary = _limits_of(row_of(sheet.tables("general_greases"), grease=_ORDINARY))
        text = "No ordinary grease stands this for long. Choose a catalogue grease that does, or oil."
        unnamed = greased(sheet) & np.isnan(bearings["grease_nu_40"])
        _warn_beyond(sheet, motion, "ordinary_grease", "ordinary grease", ordinary, unnamed, text)
