"""Self-aligning ball bearings, by the 2006 edition of HR 1. The catalogue has none: they are the user's own."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, ball_fill, friction_factors, grease_factor, size_factors
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import LoadFactors, dynamic_load, static_load
from bearingdesk.core.methods.friction import FRICTION_RESULTS, FrictionLoad
from bearingdesk.core.methods.life import BALL
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

_OPEN_ARCMIN, _SEALED_ARCMIN = 4 * 60.0, 1.5 * 60


def factors(row: Row, tables: Tables) -> Factors:
    return (
        size_factors(row)
        | friction_factors(row, tables, "self-aligning ball")
        | grease_factor(tables, "self-aligning ball")
        | ball_fill(row, tables)
        | {"misalignment_arcmin": _SEALED_ARCMIN if "sealed" in variant_words(row) else _OPEN_ARCMIN}
    )


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    if not (motion := schaeffler.start(sheet)):
        return
    e, Y_1, Y_2, Y_0 = schaeffler.load_factors(sheet, "e", "Y_1", "Y_2", "Y_0")
    ratings = schaeffler.load_ratings(sheet)
    P = dynamic_load(sheet, LoadFactors(e, 0.65, Y_2, Y_1))
    rated = schaeffler.life(sheet, motion, Part(ratings, P, BALL))
    P_0 = static_load(sheet, LoadFactors.constant(Y_0))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=True))
    limits.check_minimum_load(sheet, motion, P, 0.01 * ratings.C)
    limits.check_misalignment(sheet, sheet.bearings["misalignment_arcmin"])
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))
    limits.check_sleeve_load(sheet)
    sheet.note("The load factors' formulas, the minimum load and the angle are those of HR 1's edition of 2006.")

    def friction_load() -> FrictionLoad:
        sheet.results.estimated(True, *FRICTION_RESULTS)
        remark = "the catalogue gives none for this type, so P is taken"
        return FrictionLoad(
            sheet.given("P_1", "Decisive load for friction", P, "N", "estimate", remark), P_0, ratings.C_0
        )

    schaeffler.running(sheet, motion, rated, friction_load)


SELF_ALIGNING = schaeffler.rules(
    rate, factors, {"misalignment_arcmin"}, ("e", "Y1", "Y2", "Y0"), ("C2", "CN", "C3", "C4"), unprinted=()
)
