"""Deep groove ball bearings, single and double row, alone or as a matched set of two."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables, in_any_case
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.ball.angular_contact import PAIR_RATING
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, ball_fill, friction_factors, grease_factor, size_factors
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import (
    DYNAMIC_SECTION,
    STATIC,
    STATIC_SECTION,
    LoadFactors,
    dynamic_load,
    static_load,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.inside.interior import BALL_FIGURES
from bearingdesk.core.methods.inside.two_rows import TwoRows
from bearingdesk.core.methods.life import BALL
from bearingdesk.core.methods.lookup import matching, row_of
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

# These, and small bearings, take half the axial load of the others (SKF, Rolling Bearings).
_LIGHT_SERIES = ("618", "619", "160", "60")
RELATIVE_AXIAL_LOAD = Formula("x_a", "Relative axial load", "f_0 * F_a / C_0")
# Each bearing takes half of Fr and one all of Fa. Their two lives are joined as ISO 281 joins those of two rows.
_OPPOSED = Formula(
    "P",
    "Dynamic equivalent load of the set",
    "2**0.7 * (P_1 ** (10 / 3) + (F_r / 2) ** (10 / 3)) ** 0.3",
    "N",
    "derived",
)
_ONE_OF_SET = Formula("P_1", "Equivalent load of the bearing that takes Fa", "max(X * F_r / 2 + Y * F_a, F_r / 2)", "N")
_OPPOSED_STATIC = STATIC._replace(expression="max(X_0 * F_r + 2 * Y_0 * F_a, F_r)", origin="derived")
SETS = {"O": "DB", "X": "DF", "tandem": "DT"}


def factors(row: Row, tables: Tables) -> Factors:
    rows = "double row" if row.get("rows") == 2 else "single row"
    # The catalogue does not say what a low and a high load are, so the smallest angle that it names is taken.
    angle = row_of(tables("deep_groove_ball_misalignment"), series=row["series"], load="low").get("from_arcmin")
    light = row["bore_mm"] <= 12 or row["series"] in _LIGHT_SERIES
    return (
        size_factors(row)
        | friction_factors(row, tables, "deep groove ball")
        | grease_factor(tables, f"deep groove ball, {rows}")
        | ball_fill(row, tables)
        | {"misalignment_arcmin": angle, "axial_share_of_C0": 0.25 if light else 0.5}
    )


def _dynamic_load(sheet: Sheet, C_0: Array, opposed: bool) -> Array:
    """`C_0` is that of the bearings that take the axial load."""
    sheet.begin(DYNAMIC_SECTION)
    if not sheet.Fa.any():
        return dynamic_load(sheet, LoadFactors.constant(0.0))
    group = sheet.installation.clearance if sheet.installation.clearance in schaeffler.CLEARANCE_GROUPS else "CN"
    loaded = sheet.Fa > 0
    text = "The balls may ride over the shoulders: this is SKF's limit. Take an angular contact bearing."
    sheet.checks.beyond_method("Axial load", sheet.Fa, sheet.bearings["axial_share_of_C0"] * C_0, "N", text)
    table = matching(sheet.tables("deep_groove_ball_load_factors"), clearance=group)
    if not table:
        text = (
            f"The catalogue has e, X and Y for CN, C3 and C4 only, so there is no life under axial load with {group}."
        )
        sheet.checks.unchecked("Clearance group", loaded, text)
        return np.where(loaded, np.nan, sheet.Fr)
    remark = f"e, X and Y are interpolated from it, for {group}"
    relative = sheet.step(RELATIVE_AXIAL_LOAD, remark, f_0=sheet.figure("f_0", "f0", loaded), F_a=sheet.Fa, C_0=C_0)
    text = "The factors for axial load need f0." + on_screen(" Give it from the data sheet; it lies from 12 to 17.")
    sheet.checks.unchecked("Factor f0", in_any_case(loaded) & np.isnan(sheet.bearings["f0"]), text)
    steps = [row["f0_Fa_over_C0"] for row in table]
    e, Y = (np.interp(relative, steps, [row[column] for row in table]) for column in ("e", "Y"))
    sheet.checks.limit(
        "axial_load", "Relative axial load f0·Fa/C0", relative, "≤", steps[-1], "",
        "The table of factors ends here, and its last row is used. Take an angular contact bearing, or ask the maker.",
        severity="warn", where=in_any_case(loaded),
    )  # fmt: skip
    sheet.note("e, X and Y assume the usual fits: shaft j5 or k5, housing J6.")
    factors = LoadFactors(e, table[0]["X"], Y)
    P = _opposed_load(sheet, factors) if opposed else dynamic_load(sheet, factors)
    return np.where(loaded & np.isnan(relative), np.nan, P)


def _opposed_load(sheet: Sheet, factors: LoadFactors) -> Array:
    beyond = sheet.Fa > sheet.given("e", "Limit of the ratio of Fa to half of Fr", factors.e) * sheet.Fr / 2
    X, Y = np.where(beyond, factors.X2, 1.0), np.where(beyond, factors.Y2, 0.0)
    return sheet.step(_OPPOSED, P_1=sheet.step(_ONE_OF_SET, X=X, Y=Y, F_r=sheet.Fr, F_a=sheet.Fa), F_r=sheet.Fr)


def _static_load(sheet: Sheet, opposed: bool) -> Array:
    printed = sheet.tables("deep_groove_ball_static_factors")[0]
    if not opposed:
        return static_load(sheet, LoadFactors(printed["e"], printed["X2"], printed["Y2"]))
    sheet.begin(STATIC_SECTION)
    remark = "twice that of the bearing that takes half of Fr and all of Fa"
    return sheet.step(_OPPOSED_STATIC, remark, X_0=printed["X2"], Y_0=printed["Y2"], F_r=sheet.Fr, F_a=sheet.Fa)


def _check_set(sheet: Sheet) -> None:
    if sheet.installation.tandem:
        directions.check_one_direction(sheet, True, "a set in O or X")
    text = (
        f"Two such bearings share the load only as a matched set. Order it as {SETS[sheet.installation.arrangement]}, "
        "which is made by agreement, and confirm its ratings: the catalogue prints none."
    )
    sheet.checks.flag("arrangement", "Matched set", True, text, "warn")


def rate_by_catalogue(sheet: Sheet, motion: Motion, rows: TwoRows, paired: bool = False) -> schaeffler.Running:
    ratings = schaeffler.load_ratings(sheet, PAIR_RATING if paired else None)
    opposed = paired and sheet.installation.opposed
    C, C_0, count = ratings.C, ratings.C_0, ratings.side_by_side
    P = rows.dynamic_load(_dynamic_load(sheet, C_0 / 2 if opposed else C_0, opposed))
    rated = schaeffler.life(sheet, motion, Part(ratings, P, BALL))
    P_0 = rows.static_load(_static_load(sheet, opposed))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=True))
    limits.check_minimum_load(sheet, motion, P, 0.01 * C)
    limits.check_misalignment(sheet, np.nan if paired else sheet.bearings["misalignment_arcmin"])
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))

    def friction_load() -> FrictionLoad:
        P_1 = rows.friction_load(schaeffler.decisive_load(sheet, "max(F_r, 3.3 * F_a - 0.1 * F_r)"))
        return FrictionLoad(P_1, P_0, C_0, bearings=count, side_by_side=count)

    schaeffler.running(sheet, motion, rated, friction_load)
    return rated


def rate(sheet: Sheet) -> None:
    if paired := sheet.installation.paired:
        _check_set(sheet)
    rows = TwoRows(sheet, two_rows=not paired and sheet.bearings["rows"] == 2)
    if motion := schaeffler.start(sheet):
        schaeffler.look_inside(sheet, motion, rate_by_catalogue(sheet, motion, rows, paired), rows)


DEEP_GROOVE = schaeffler.rules(
    rate, factors, {"misalignment_arcmin", "arrangement"}, (), ("C2", "CN", "C3", "C4"), BALL_FIGURES
)
