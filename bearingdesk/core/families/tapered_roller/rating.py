"""Tapered roller bearings: single, two side by side, and matched pairs."""

from bearingdesk.core.basics.arrays import Numbers, Row, Tables
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.installation import PAIR_INPUTS, PARTNER_INPUTS, TILT_INPUTS
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    friction_factors,
    grease_factor,
    opposed_factors,
    sealed_fill,
    size_factors,
    temperature_range,
)
from bearingdesk.core.methods import limits
from bearingdesk.core.methods.equivalent_load import LoadFactors, dynamic_load, static_load
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.inside.two_rows import TwoRows
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.partner import take_partners_force
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

_PAIR_RATING = 1.715


def _factors(row: Row, tables: Tables) -> Factors:
    return (
        size_factors(row)
        | friction_factors(row, tables, "tapered roller")
        | grease_factor(tables, "tapered roller")
        | temperature_range(row, tables("tapered_roller_temperatures"))
        | sealed_fill(row, tables, "")  # the catalogue does not name the grease of JK0S
    )


def pair_factors(row: Row, tables: Tables) -> Factors:
    # kq goes by the seats of one bearing; the pair's poorer cooling is in its speed factor already.
    one = _factors({**row, "width_mm": row["width_mm"] / 2}, tables)
    return _factors(row, tables) | {"heat_transfer": one["heat_transfer"]}


def single_factors(row: Row, tables: Tables) -> Factors:
    return _factors(row, tables) | opposed_factors(row, row["Y"])


def _finish(
    sheet: Sheet,
    rows: TwoRows,
    motion: Motion,
    ratings: LoadRatings,
    dynamic: LoadFactors,
    static: LoadFactors,
    Y: Numbers,
    pair: bool,
) -> None:
    """`Y` is that of one bearing, and `pair` tells two opposed ones."""
    C, C_0 = ratings.C, ratings.C_0
    P = rows.dynamic_load(dynamic_load(sheet, dynamic))
    rated = schaeffler.life(sheet, motion, Part(ratings, P, ROLLER))
    P_0 = rows.static_load(static_load(sheet, static))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=False))
    limits.check_minimum_load(sheet, motion, rows.carried(P), 0.02 * C)
    tilt = sheet.tables("tapered_roller_misalignment")[0]
    light = tilt["max_P_over_C"] * C >= P
    limits.check_misalignment(
        sheet, tilt["max_tilt_arcmin"], light, "The permissible angle holds up to P = 0.2·C only."
    )
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))
    decisive = "max(F_r, 1.21 * Y * F_a)" if pair else "max(F_r, 2 * Y * F_a)"
    schaeffler.running(
        sheet,
        motion,
        rated,
        lambda: FrictionLoad(
            rows.friction_load(schaeffler.decisive_load(sheet, decisive, Y=Y)),
            P_0,
            C_0,
            bearings=2 if pair else ratings.side_by_side,
            side_by_side=ratings.side_by_side,
        ),
    )
    schaeffler.look_inside(sheet, motion, rated, rows)


def rate_single(sheet: Sheet) -> None:
    pair = sheet.installation.opposed
    if not pair:
        take_partners_force(sheet)
    rows = schaeffler.with_contact_angle(sheet, "a pair in O or X")
    if not (motion := schaeffler.start(sheet, may_be_preloaded=pair)):
        return
    e, Y, Y_0 = schaeffler.load_factors(sheet, "e", "Y", "Y_0")
    ratings = schaeffler.load_ratings(sheet, _PAIR_RATING)
    if pair:
        sheet.note("For the pair, Y is 1.12 times that of one bearing up to e and 1.68 times beyond; Y0 is doubled.")
        dynamic, static = LoadFactors(e, 0.67, 1.68 * Y, 1.12 * Y), LoadFactors.constant(2 * Y_0)
    else:
        dynamic, static = LoadFactors(e, 0.4, Y), LoadFactors(1 / (2 * Y_0), 0.5, Y_0)
    _finish(sheet, rows, motion, ratings, dynamic, static, Y, pair)


def rate_matched_pair(sheet: Sheet) -> None:
    rows = TwoRows(sheet)
    if not (motion := schaeffler.start(sheet, may_be_preloaded=True)):
        return
    e, Y_1, Y_2, Y_0 = schaeffler.load_factors(sheet, "e", "Y_1", "Y_2", "Y_0")
    sheet.note("Ratings and factors are those of the whole pair, and so are the loads.")
    ratings = schaeffler.load_ratings(sheet)
    _finish(
        sheet, rows, motion, ratings, LoadFactors(e, 0.67, Y_2, Y_1), LoadFactors.constant(Y_0), Y_2 / 1.68, pair=True
    )


_INPUTS = TILT_INPUTS | {"misalignment_arcmin", "axial_clearance_um"}
SINGLE = schaeffler.rules(
    rate_single, single_factors, _INPUTS | PAIR_INPUTS | PARTNER_INPUTS | {"arrangement"}, ("e", "Y", "Y0"), ()
)
MATCHED_PAIR = schaeffler.rules(rate_matched_pair, pair_factors, _INPUTS, ("e", "Y1", "Y2", "Y0"), ())
