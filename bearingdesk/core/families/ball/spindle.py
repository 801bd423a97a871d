"""Spindle bearings. They are sized by static safety: the catalogue declares L10 unsuitable for them."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.ball.angular_contact import angle_factors, load_factors
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.precision import NO_LIFE, PRECISION_SAFETY, speed_for_lubricant, static_rating
from bearingdesk.core.methods import limits
from bearingdesk.core.methods.equivalent_load import static_load
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety


def factors(row: Row, tables: Tables) -> schaeffler.Factors:
    # The catalogue has no Y from which the induced axial force would follow.
    opposed = schaeffler.opposed_factors(row, None)
    return (
        schaeffler.size_factors(row)
        | angle_factors(row, "spindle_static_factors", tables)
        | opposed
        | schaeffler.sealed_fill(row, tables, "")
    )


def rate(sheet: Sheet) -> None:
    schaeffler.check_directions(sheet, sheet.installation.arrangement != "single", "a set in O or X")
    if not (motion := schaeffler.start(sheet)):
        return
    sheet.unavailable(NO_LIFE)
    sheet.unavailable("Friction, heat and grease life: the catalogue gives no factors for spindle bearings.")
    sheet.note("The loads are those on one bearing, preload included. It needs a second one, adjusted against it.")
    ratings = static_rating(sheet)
    P_0 = static_load(sheet, load_factors(sheet, "single_static"))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=True), PRECISION_SAFETY)
    limits.check_speed(sheet, motion, speed_for_lubricant(sheet, motion))
    sheet.note(
        "The limiting speed is that of one lightly loaded bearing under spring preload. Rigid preload and sets "
        "lower it.",
        where=motion.speed > 0,
    )


SPINDLE = Rules(
    rate,
    factors,
    schaeffler.STATIC_ONLY_INPUTS,
    (*schaeffler.REQUIRED, "contact_angle_deg"),
)
