"""Spindle bearings. The catalogue sizes them by static safety; their life is an estimate from the inner model."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.ball.angular_contact import PAIR_RATING, angle_factors, load_factors
from bearingdesk.core.inner.contact import STEEL_MODULUS
from bearingdesk.core.inner.geometry import Geometry, pass_orders
from bearingdesk.core.inputs.installation import PAIR_INPUTS, TILT_INPUTS
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, opposed_factors, sealed_fill, size_factors
from bearingdesk.core.makers.schaeffler.precision import PRECISION_SAFETY, speed_for_lubricant
from bearingdesk.core.methods import limits
from bearingdesk.core.methods.equivalent_load import (
    DYNAMIC_SECTION,
    dynamic_load_from,
    static_load,
    static_load_from,
)
from bearingdesk.core.methods.grease_life import check_grease_life
from bearingdesk.core.methods.inside.interior import BALL_FIGURES, interior_of
from bearingdesk.core.methods.inside.one_row import reference_load
from bearingdesk.core.methods.inside.setting import INDUCED, row_force
from bearingdesk.core.methods.inside.two_rows import NO_GEOMETRY, TwoRows
from bearingdesk.core.methods.life import BALL, LIFE_INPUTS
from bearingdesk.core.methods.lubricant import LUBRICANT_INPUTS
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

# In t/mm³, which with mm and seconds gives N.
_STEEL, _CERAMIC = 7.85e-9, 3.2e-9
# Of a ball's load. Beyond it, the inner and the outer contact differ too much for one contact angle.
_MOST_CENTRIFUGAL = 0.25
# Of the limiting speed: a rule of thumb for a rigid set, whose preload grows as it warms.
_RIGID_SET_SPEED = 0.5


def factors(row: Row, tables: Tables) -> Factors:
    # The catalogue has no Y from which the induced axial force would follow.
    opposed = opposed_factors(row, None)
    return (
        size_factors(row)
        | angle_factors(row, "spindle_static_factors", tables)
        | opposed
        | sealed_fill(row, tables, "")
    )


def _check_centrifugal_force(sheet: Sheet, motion: Motion, geometry: Geometry, thrust: Array) -> None:
    """`thrust` is the axial force on the less loaded row."""
    mass = np.where(geometry.modulus > 1.01 * STEEL_MODULUS, _CERAMIC, _STEEL) * np.pi / 6 * geometry.diameter**3
    cage = pass_orders(geometry, sheet.duty.rotating_ring == "outer").cage * np.pi / 30
    force = mass * geometry.pitch / 2 * cage**2 * motion.speed**2
    sheet.checks.limit(
        "centrifugal", "Centrifugal force on a ball", force, "≤",
        thrust * (_MOST_CENTRIFUGAL / (geometry.per_row * np.sin(geometry.angle))), "N",
        "The model leaves it out, and at this speed it changes life and stiffness. Ask the maker, or take a hybrid.",
        severity="warn", where=motion.continuous & (thrust > 0), estimate=True, quiet=True,
    )  # fmt: skip


def _preload(rows: TwoRows) -> Array:
    if not rows.inside:
        return np.zeros((1, 1))
    setting = rows.inside.setting
    return np.asarray(setting.spring_N or row_force(setting.geometry, -setting.axial / 2, setting.radial))


def _dynamic_load(sheet: Sheet, rows: TwoRows, geometry: Geometry | None, paired: bool) -> Array:
    sheet.unavailable("Life: " + NO_GEOMETRY, geometry is None)
    if geometry is None:
        return np.asarray(np.nan * sheet.Fr)
    if paired:
        return rows.dynamic_load(dynamic_load_from(sheet, "F_r", sheet.Fr))
    sheet.begin(DYNAMIC_SECTION)
    remark = "the load under which (C/P)³ is the reference life of such a bearing"
    count = 1 + sheet.installation.tandem
    load = count * reference_load(geometry, sheet.Fr / count, sheet.Fa / count)
    return sheet.given("P", "Dynamic equivalent load", load, "N", "estimate", remark)


def rate(sheet: Sheet) -> None:
    paired, tandem = sheet.installation.opposed, sheet.installation.tandem
    rows = schaeffler.with_contact_angle(sheet, "a pair in O or X", always=True)
    if not (motion := schaeffler.start(sheet, may_be_preloaded=paired)):
        return
    interior, preload = interior_of(sheet.bearings), _preload(rows)
    geometry = interior.geometry if interior else None
    ratings = schaeffler.load_ratings(sheet, PAIR_RATING)
    sheet.results.estimated(True, *LIFE_KEYS, "life_Mrev", "life_h", "equivalent_load_N")
    rated = schaeffler.life(sheet, motion, Part(ratings, _dynamic_load(sheet, rows, geometry, paired), BALL))
    sheet.note(
        "Life: from a model of the balls. The catalogue gives none, as grease life and pressure govern such bearings.",
        "estimate",
    )
    text = "These bearings run preloaded, and the life depends on it. Rate a pair in O or X, and give its preload."
    seat = sheet.cases.seat
    is_set = sheet.installation.axial_clearance_um is not None or bool(seat and seat.preloaded)
    unset = (preload <= 0) & (not is_set) & sheet.duty.requires_life
    sheet.checks.flag("preload", "Preload", unset & sheet.checks.suited, text, "warn")
    sheet.note(
        f"The loads are those on {'the tandem' if tandem else 'one bearing'}, preload included.", where=not paired
    )
    if paired:
        P_0 = rows.static_load(static_load_from(sheet, "F_r", sheet.Fr))
    else:
        P_0 = static_load(sheet, load_factors(sheet, "single_static"))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=True), PRECISION_SAFETY)
    limit = speed_for_lubricant(sheet, motion)
    limits.check_speed(sheet, motion, limit)
    text = (
        "The limiting speed is that of one lightly loaded bearing on a spring. A rigid set stands less: ask the maker."
    )
    rigid = tandem or (paired and not sheet.installation.spring_preload) or bool(seat and seat.rigid and not paired)
    sheet.checks.limit(
        "set_speed", "Speed of a rigid set", motion.speed, "≤", _RIGID_SET_SPEED * limit, "1/min", text,
        severity="warn", where=motion.running & rigid, estimate=True,
    )  # fmt: skip
    sheet.note(text, where=(motion.speed > 0) & (not sheet.installation.paired and not rigid))
    if geometry:
        induced = INDUCED * np.tan(geometry.angle) * sheet.Fr
        thrust = np.maximum(preload, induced / 2) if paired else np.maximum(sheet.Fa, induced) / (1 + tandem)
        _check_centrifugal_force(sheet, motion, geometry, thrust)
    sheet.unavailable("Friction and heat: the catalogue gives no factors for spindle bearings.")
    check_grease_life(sheet, motion, rated.load_ratio, np.nan)
    schaeffler.look_inside(sheet, motion, rated, rows)


SPINDLE = Rules(
    rate,
    factors,
    schaeffler.STATIC_ONLY_INPUTS | LIFE_INPUTS | LUBRICANT_INPUTS | PAIR_INPUTS | TILT_INPUTS | {"arrangement"},
    (*schaeffler.REQUIRED, "contact_angle_deg"),
    unprinted=BALL_FIGURES,
)
