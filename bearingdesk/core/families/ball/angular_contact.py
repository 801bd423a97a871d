"""Angular contact ball bearings: single row, alone or side by side, and double row."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.installation import PAIR_INPUTS, PARTNER_INPUTS, TILT_INPUTS
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    ball_fill,
    friction_factors,
    grease_factor,
    opposed_factors,
    size_factors,
)
from bearingdesk.core.methods import limits
from bearingdesk.core.methods.equivalent_load import (
    LoadFactors,
    dynamic_load,
    static_load,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.inside.interior import BALL_FIGURES
from bearingdesk.core.methods.inside.two_rows import TwoRows
from bearingdesk.core.methods.life import BALL
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.methods.lubricant import describes_lubricant, on_factory_grease
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.partner import take_partners_force
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

PAIR_RATING = 1.625
_SYMBOLS = ("e", "X2", "Y2", "Y1")


def angle_factors(row: Row, table: str, tables: Tables) -> Factors:
    """e, X and Y for the bearing's contact angle, named as in "single_static_Y2"."""
    rows = matching(tables(table), contact_angle_deg=row["contact_angle_deg"])
    if not rows:
        angles = ", ".join(dict.fromkeys(f"{printed['contact_angle_deg']:g}°" for printed in tables(table)))
        raise InputError(
            f"This family has load factors for a contact angle of {angles} only.", field="contact_angle_deg"
        )
    return {
        f"{printed['arrangement'].split('_')[0]}_{printed['load']}_{symbol}": printed.get(symbol)
        for printed in rows
        for symbol in _SYMBOLS
    }


def load_factors(sheet: Sheet, key: str) -> LoadFactors:
    return LoadFactors(*(sheet.bearings[f"{key}_{symbol}"] for symbol in _SYMBOLS))


def _factors(row: Row, tables: Tables, rows: str) -> Factors:
    return (
        size_factors(row)
        | friction_factors(row, tables, "angular contact ball")
        | grease_factor(tables, f"angular contact ball, {rows}")
        | ball_fill(row, tables)
        | angle_factors(row, f"{row['family']}_load_factors", tables)
    )


def single_row_factors(row: Row, tables: Tables) -> Factors:
    factors = _factors(row, tables, "single row")
    universal = matching(
        tables("angular_contact_ball_universal_clearance"), series=row["series"], bore_mm=row["bore_mm"]
    )
    factors |= {f"{design['design']}_um": design["axial_clearance_um"] or None for design in universal}
    return factors | opposed_factors(row, factors["single_dynamic_Y2"])


def double_row_factors(row: Row, tables: Tables) -> Factors:
    return _factors(row, tables, "double row")


def _rate(sheet: Sheet, rows: TwoRows, pair: bool, both_ways: bool) -> None:
    if not (motion := schaeffler.start(sheet, may_be_preloaded=both_ways)):
        return
    key = "pair" if pair and both_ways else "single"
    ratings = schaeffler.load_ratings(sheet, PAIR_RATING if pair else None)
    C, C_0 = ratings.C, ratings.C_0
    doubled_C_u = pair & (describes_lubricant(sheet.duty) | on_factory_grease(sheet))
    sheet.note("The catalogue gives no Cu for a pair; it is doubled, like C0.", "estimate", doubled_C_u)
    sheet.results.estimated(doubled_C_u, "a_iso", *LIFE_KEYS)
    P = rows.dynamic_load(dynamic_load(sheet, load_factors(sheet, f"{key}_dynamic")))
    rated = schaeffler.life(sheet, motion, Part(ratings, P, BALL))
    P_0 = rows.static_load(static_load(sheet, load_factors(sheet, f"{key}_static")))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=True))
    limits.check_minimum_load(sheet, motion, rows.carried(P), 0.01 * C)
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))
    sheet.note("The row without the filling slot must take the main load.", where=sheet.bearings.has("filling-slot"))
    count = ratings.side_by_side
    decisive = "max(F_r, 1.4 * F_a - 0.1 * F_r)" if both_ways else "max(F_r, F_a - 0.1 * F_r)"
    schaeffler.running(
        sheet,
        motion,
        rated,
        lambda: FrictionLoad(
            rows.friction_load(schaeffler.decisive_load(sheet, decisive)), P_0, C_0, bearings=count, side_by_side=count
        ),
    )
    schaeffler.look_inside(sheet, motion, rated, rows)


def rate_single_row(sheet: Sheet) -> None:
    installation = sheet.installation
    if not installation.opposed:
        take_partners_force(sheet)
    rows = schaeffler.with_contact_angle(sheet, "a pair in O or X, or a double-row bearing")
    _rate(sheet, rows, installation.paired, both_ways=installation.opposed)


def rate_double_row(sheet: Sheet) -> None:
    _rate(sheet, TwoRows(sheet), pair=False, both_ways=True)


_ANGLE = ("contact_angle_deg",)
SINGLE_ROW = schaeffler.rules(
    rate_single_row,
    single_row_factors,
    {"arrangement"} | PARTNER_INPUTS | PAIR_INPUTS | TILT_INPUTS,
    _ANGLE,
    (),
    BALL_FIGURES,
)
DOUBLE_ROW = schaeffler.rules(
    rate_double_row, double_row_factors, {"axial_clearance_um"} | TILT_INPUTS, _ANGLE, ("C2", "CN", "C3"), BALL_FIGURES
)
