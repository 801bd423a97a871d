"""The lubricant in use: the user's, or the grease that a bearing is filled with at the factory."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, Row
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs import guides
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.viscosity import WALTHER, WALTHER_SLOPE, mineral_viscosity_at_100
from bearingdesk.core.working.wording import on_screen

_VI_95 = "a mineral oil of viscosity index 95"
THICK_GRADE = 220.0
LUBRICANT_INPUTS = frozenset({
    "lubrication", "grease", "viscosity", "viscosity_40", "viscosity_100", "cleanliness", "contamination",
    "ep_additives", "surroundings", "vertical_shaft", "temperature_C",
})  # fmt: skip


class Lubricant(NamedTuple):
    viscosity: Numbers  # at the running temperature; NaN for a bearing whose lubricant is not known
    line: tuple[Numbers, Numbers] | None  # at 40 and 100 °C, where a grade is known
    estimate: Mask
    assumed: Mask = False  # the factory's grease, which the user has not confirmed


def filled(sheet: Sheet) -> Array:
    """The bearings that run on the grease that they come with, whatever the machine's lubricant."""
    return ~np.isnan(sheet.bearings["filled"])


def greased(sheet: Sheet) -> Array:
    return filled(sheet) | (sheet.duty.lubrication == "grease")


def chosen_grease(sheet: Sheet) -> Row:
    if not sheet.duty.grease:
        return {}
    return row_of(sheet.tables("general_greases"), grease=guides.picked("grease", sheet.duty.grease, sheet.tables))


def describes_lubricant(duty: Duty) -> bool:
    return bool(duty.grease or duty.viscosity or duty.viscosity_40)


def on_factory_grease(sheet: Sheet) -> Array:
    """The bearings that are rated on their factory grease, since the user has named no other for them."""
    duty, known = sheet.duty, ~np.isnan(sheet.bearings["grease_nu_40"])
    if duty.lubrication == "oil":
        return known & filled(sheet)
    return known & (not describes_lubricant(duty))


def special_fill(sheet: Sheet) -> Array:
    """The bearings that come filled, and are rated on another grease."""
    duty, bearings = sheet.duty, sheet.bearings
    if duty.lubrication == "oil" or not describes_lubricant(duty):
        return np.zeros((len(bearings), 1), dtype=bool)
    own = bearings.is_a("factory_grease", chosen_grease(sheet).get("grease", "")) & (
        not (duty.viscosity or duty.viscosity_40)
    )
    return filled(sheet) & ~np.isnan(bearings["grease_nu_40"]) & ~own


def _by_grade(sheet: Sheet, nu_40: Numbers, nu_100: Numbers, estimate: Mask) -> Lubricant:
    slope = sheet.step(WALTHER_SLOPE, nu_40=nu_40, nu_100=nu_100)
    viscosity = sheet.step(WALTHER, nu_40=nu_40, vartheta=np.asarray(sheet.temperature), m=slope)
    # Far below the pour point the line runs to infinity.
    return Lubricant(np.minimum(viscosity, 1e9), (nu_40, nu_100), estimate)


def factory_lubricant(sheet: Sheet) -> Lubricant:
    bearings = sheet.bearings
    name = bearings.text("factory_grease")[0, 0]
    nu_40 = sheet.given(
        "nu_40", "Viscosity at 40 °C", bearings["grease_nu_40"], "mm²/s", "estimate", f"the lowest grade of {name}"
    )
    nu_100 = sheet.given("nu_100", "Viscosity at 100 °C", bearings["grease_nu_100"], "mm²/s", "estimate", _VI_95)
    return _by_grade(sheet, nu_40, nu_100, True)


def _users_lubricant(sheet: Sheet) -> Lubricant | None:
    duty, grease = sheet.duty, chosen_grease(sheet)
    if duty.viscosity:
        return Lubricant(sheet.given("nu", "Running viscosity", duty.viscosity, "mm²/s", "user"), None, False)
    if not (nu_40 := duty.viscosity_40 or grease.get("iso_vg_min")):
        return None
    sheet.given("nu_40", "Viscosity at 40 °C", nu_40, "mm²/s", "user" if duty.viscosity_40 else "estimate")
    if not duty.viscosity_40:
        sheet.note(f"Viscosity: the lowest grade that the catalogue gives for {grease['grease']}.", "estimate")
    nu_100 = duty.viscosity_100 or mineral_viscosity_at_100(nu_40)
    sheet.given("nu_100", "Viscosity at 100 °C", nu_100, "mm²/s", "user" if duty.viscosity_100 else "estimate")
    if not duty.viscosity_100:
        sheet.note(f"Viscosity at 100 °C: that of {_VI_95} (ASTM D2270).", "estimate")
    return _by_grade(sheet, nu_40, nu_100, not duty.viscosity_100)


def _either(assumed: Array, factory: Lubricant, users: Lubricant | None) -> Lubricant:
    assert factory.line
    if users is None:
        return factory._replace(viscosity=np.where(assumed, factory.viscosity, np.nan), estimate=assumed)
    at_40, at_100 = (
        np.where(assumed, *ends) for ends in zip(factory.line, users.line or (np.nan, np.nan), strict=True)
    )
    return Lubricant(np.where(assumed, factory.viscosity, users.viscosity), (at_40, at_100), assumed | users.estimate)


def lubricant_in_use(sheet: Sheet) -> Lubricant | None:
    sheet.begin("Lubrication")
    assumed = on_factory_grease(sheet)
    # A filled bearing whose grease is not known is out of the oil's reach all the same.
    unknown = filled(sheet) & ~assumed & (sheet.duty.lubrication == "oil")
    lubricant = None if (assumed | unknown).all() else _users_lubricant(sheet)
    if assumed.any():
        lubricant = _either(assumed, factory_lubricant(sheet), lubricant)._replace(assumed=assumed)
        sheet.note(
            lambda: (
                f"Rated on the factory's grease {sheet.bearings.text('factory_grease').item()}, which may lower "
                "the life and does not raise it."
                + on_screen(" Choose it under Catalogue grease to let aISO count in full.")
            )
        )
    if lubricant is None:
        return None
    if unknown.any():
        lubricant = lubricant._replace(viscosity=np.where(unknown, np.nan, lubricant.viscosity))
    sheet.results.put("viscosity_mm2_per_s", lubricant.viscosity, lubricant.estimate)
    return lubricant


def thick_lubricant(sheet: Sheet) -> Lubricant:
    """As good a film as an ordinary oil or grease gives. It stands in where none is named."""
    return _by_grade(sheet, THICK_GRADE, mineral_viscosity_at_100(THICK_GRADE), True)
