"""Spherical roller bearings."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    friction_factors,
    grease_factor,
    size_factors,
    temperature_range,
)
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import (
    LoadFactors,
    dynamic_load,
    static_load,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lookup import matching, row_of
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety


def factors(row: Row, tables: Tables) -> Factors:
    words = variant_words(row)
    angle = row_of(tables("spherical_roller_misalignment"), design_series=row.get("design_series"))
    sleeves = matching(tables("spherical_roller_sleeves"), bearing=row["designation"])
    return (
        size_factors(row)
        | friction_factors(row, tables, "spherical roller")
        | grease_factor(tables, f"spherical roller {'with' if 'central-rib' in words else 'without'} central rib")
        | temperature_range(row, matching(tables("spherical_roller_temperatures"), cage=row["cage"]))
        | {
            "misalignment_arcmin": angle["max_angle_deg"] * 60 if angle else None,
            "minimum_load_ratio": 0.015 if "x-life" in words else 0.02,
            "needs_oil_if_vertical": 1,
            "sleeves": "; ".join(
                f"{s['kind']} sleeve {s['sleeve']} on a {s['shaft_diameter_mm']:g} mm shaft" for s in sleeves
            )
            or None,
        }
    )


def _decisive_load(sheet: Sheet, e: Array) -> Array:
    if not sheet.Fa.any():
        return schaeffler.decisive_load(sheet, "F_r")
    ratio = sheet.Fa / (e * sheet.Fr)
    load = np.where(ratio <= 1, sheet.Fr * (1 + 0.6 * ratio * ratio * ratio), 1.6 * sheet.Fa / e)
    remark = "Fr·(1 + 0.6·(Fa/(e·Fr))³) up to e, 1.6·Fa/e beyond"
    return sheet.given("P_1", "Decisive load for friction", load, "N", remark=remark)


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    if not (motion := schaeffler.start(sheet)):
        return
    bearings = sheet.bearings
    e, Y_1, Y_2, Y_0 = schaeffler.load_factors(sheet, "e", "Y_1", "Y_2", "Y_0")
    ratings = schaeffler.load_ratings(sheet)
    C, C_0 = ratings.C, ratings.C_0
    P = dynamic_load(sheet, LoadFactors(e, 0.67, Y_2, Y_1))
    rated = schaeffler.life(sheet, motion, Part(ratings, P, ROLLER))
    P_0 = static_load(sheet, LoadFactors.constant(Y_0))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=False))
    limits.check_minimum_load(sheet, motion, P, bearings["minimum_load_ratio"] * C)
    valid = (P < 0.1 * C) & (sheet.duty.rotating_ring == "inner")
    beyond = "The permissible angle holds only below P = 0.1·C, with a turning inner ring."
    limits.check_misalignment(sheet, bearings["misalignment_arcmin"], valid, beyond)
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))
    limits.check_sleeve_load(sheet)
    sheet.note(
        lambda: f"The tapered bore fits: {bearings.text('sleeves').item()}.", where=bearings.text("sleeves") != ""
    )
    schaeffler.running(sheet, motion, rated, lambda: FrictionLoad(_decisive_load(sheet, e), P_0, C_0))
    schaeffler.look_inside(sheet, motion, rated)


SPHERICAL = schaeffler.rules(
    rate, factors, {"misalignment_arcmin"}, ("e", "Y1", "Y2", "Y0", "cage"), ("C2", "CN", "C3", "C4")
)
