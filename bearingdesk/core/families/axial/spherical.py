"""Axial spherical roller bearings."""

import numpy as np

from bearingdesk.core.basics.arrays import Row, Tables, highest
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.axial.rating import check_oil_speed
from bearingdesk.core.inputs.installation import SUPPORTS
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, friction_factors, size_factors, temperature_range
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import (
    DYNAMIC,
    DYNAMIC_SECTION,
    STATIC,
    STATIC_SECTION,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.static_safety import check_static_safety
from bearingdesk.core.working.formula import Formula

DYNAMIC_LOAD = DYNAMIC._replace(expression="F_a + 1.2 * F_r")
STATIC_LOAD = STATIC._replace(expression="F_a + 2.7 * F_r")
MINIMUM_LOAD = Formula("F_a_min", "Minimum axial load", "0.0005 * C_0 + k_a * (C_0 * n_max / 10**8) ** 2", "N")
_MOST_RADIAL = 0.55


def factors(row: Row, tables: Tables) -> Factors:
    area = np.pi / 4 * (row["outer_diameter_mm"] ** 2 + row["d1_mm"] ** 2 - row["D1_mm"] ** 2 - row["bore_mm"] ** 2)
    # The catalogue does not say which bearings count as large, so all get the smaller angle.
    angle = row_of(tables("axial_spherical_roller_misalignment"), series=row["series"])["large_bearings_deg"]
    return (
        size_factors(row)
        | friction_factors(row, tables, "axial spherical roller", max(area, 1.0))
        | temperature_range(row, tables("axial_spherical_roller_temperature"))
        | {"misalignment_arcmin": angle * 60}
    )


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    text = (
        "This bearing takes a radial load of at most 0.55 times the axial load. Add a radial bearing, or take a "
        "spherical or a tapered roller bearing."
    )
    sheet.checks.unsuited("radial_load", "Radial load", sheet.Fr > _MOST_RADIAL * sheet.Fa * (1 + 1e-9), text)
    directions.check_one_direction(sheet, True, "two opposed bearings")
    if not (motion := schaeffler.start(sheet)):
        return
    ratings = schaeffler.load_ratings(sheet)
    C_0 = ratings.C_0
    sheet.begin(DYNAMIC_SECTION)
    P = sheet.step(DYNAMIC_LOAD, F_a=sheet.Fa, F_r=sheet.Fr)
    rated = schaeffler.life(sheet, motion, Part(ratings, P, ROLLER, axial=True))
    sheet.begin(STATIC_SECTION)
    P_0 = sheet.step(STATIC_LOAD, F_a=sheet.Fa, F_r=sheet.Fr)
    least = sheet.tables("axial_spherical_roller_static_safety")[list(SUPPORTS).index(sheet.installation.support)][
        "S0_min"
    ]
    check_static_safety(sheet, ratings, P_0, 0.0, least)
    valid = (P_0 <= 0.05 * C_0) & (sheet.duty.rotating_ring == "inner")
    beyond = "The permissible angle holds only up to a load of 0.05·C0, with a turning shaft washer."
    limits.check_misalignment(sheet, sheet.bearings["misalignment_arcmin"], valid, beyond)
    sheet.begin("Minimum load")
    fastest = np.nan_to_num(highest(motion.speed))
    least = sheet.step(MINIMUM_LOAD, C_0=C_0, k_a=sheet.figure("k_a", "ka"), n_max=fastest)
    limits.check_minimum_load(sheet, motion._replace(continuous=motion.running), sheet.Fa, least)
    check_oil_speed(sheet, motion)
    sheet.unavailable(
        "Relubrication interval: the catalogue has no factor for these bearings, which normally run in oil."
    )
    schaeffler.running(sheet, motion, rated, lambda: FrictionLoad(schaeffler.decisive_load(sheet, "F_a"), P_0, C_0))
    schaeffler.look_inside(sheet, motion, rated)


AXIAL_SPHERICAL = schaeffler.rules(rate, factors, {"misalignment_arcmin", "support"}, ("ka", "d1_mm", "D1_mm"), ())
