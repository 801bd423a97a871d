"""Four-point contact bearings of 35°, by the 2006 edition of HR 1. The catalogue has none: they are the user's own."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, friction_factors, grease_factor, size_factors
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import LoadFactors, dynamic_load, static_load
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.life import BALL
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

_DYNAMIC, _STATIC = LoadFactors(e=0.95, X2=0.6, Y2=1.07, Y1=0.66), LoadFactors.constant(0.58)
_LEAST_AXIAL_RATIO = 1.2


def factors(row: Row, tables: Tables) -> Factors:
    return (
        size_factors(row)
        | friction_factors(row, tables, "four point contact")
        | grease_factor(tables, "four point contact")
    )


def rate(sheet: Sheet) -> None:
    directions.refuse_moment(sheet)
    if not (motion := schaeffler.start(sheet)):
        return
    ratings = schaeffler.load_ratings(sheet)
    P = dynamic_load(sheet, _DYNAMIC)
    rated = schaeffler.life(sheet, motion, Part(ratings, P, BALL))
    P_0 = static_load(sheet, _STATIC)
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=True))
    sheet.checks.limit(
        "two_point_contact", "Axial load for two-point contact", sheet.Fa, "≥", _LEAST_AXIAL_RATIO * sheet.Fr, "N",
        "With less, the balls touch at three or four points, and slide. Give the radial load to a second bearing.",
        severity="warn", where=motion.running & (sheet.Fr > 0),
    )  # fmt: skip
    limits.check_minimum_load(sheet, motion, P, 0.01 * ratings.C, estimate=True)
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))
    sheet.note("The load factors are those of HR 1's edition of 2006, for a contact angle of 35°.")
    sheet.note("The minimum load is that of the other ball bearings.", "estimate")
    decisive = "1.5 * F_a + 3.6 * F_r"
    schaeffler.running(
        sheet, motion, rated, lambda: FrictionLoad(schaeffler.decisive_load(sheet, decisive), P_0, ratings.C_0)
    )


FOUR_POINT = schaeffler.rules(rate, factors, clearances=("C2", "CN", "C3", "C4"), unprinted=())
