"""Needle roller bearings with a thrust part. No formula joins the two: each is rated alone, and the worse governs."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.needle import rating as needle
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    friction_factors,
    grease_factor,
    size_factors,
    temperature_range,
)
from bearingdesk.core.makers.schaeffler.raceways import RACEWAY_INPUTS, raceway_ratings
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.equivalent_load import (
    dynamic_load_from,
    static_load_from,
)
from bearingdesk.core.methods.friction import FRICTION_RESULTS, FrictionLoad
from bearingdesk.core.methods.grease import factory_fill
from bearingdesk.core.methods.life import BALL, ROLLER, Life, report_life, show_damage
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.lubricant import lubricant_in_use
from bearingdesk.core.methods.modified_life import Part, lubricant_film, modified_life, report_film
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.oscillation import check_swing_life
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety

_RADIAL, _THRUST = "radial part", "thrust part"
_LEAST_AXIAL_SAFETY = 1.5


def factors(row: Row, tables: Tables) -> Factors:
    words = variant_words(row)
    rollers = "axial-roller" in words
    # The shorter of the two parts' intervals holds.
    grease = "axial needle roller, axial cylindrical roller" if rollers else "axial deep groove ball"
    # NKXR counts as an axial bearing in the heat balance.
    area = np.pi / 2 * (row.get("D1_max_mm", row["outer_diameter_mm"]) ** 2 - row["bore_mm"] ** 2) if rollers else None
    return (
        size_factors(row)
        | friction_factors(row, tables, "combined", area)
        | grease_factor(tables, needle.GREASE_KIND if "angular-ball" in words else grease)
        | temperature_range(row, tables("combined_needle_temperature"))
        | (factory_fill("GA08", tables, for_life=False) if "greased" in words else {})
        | {"needs_oil": 1 if "greased" not in words and row["series"] in ("NX", "NKXR") else None}
        | {"holds_one_way": 1 if "one-direction" in words else None}
        # The outer diameter is that of the seat; the thrust part beside it may be larger.
        | {"largest_diameter_mm": row.get("D2_max_mm" if "end-cap" in words else "D1_max_mm")}
    )


def _life(sheet: Sheet, motion: Motion, radial: Part, thrust: Part) -> schaeffler.Running:
    lubricant = lubricant_in_use(sheet)
    film = lubricant_film(sheet, motion, lubricant)
    lives, factors = [], []
    for part in (radial, thrust):
        life, factor = modified_life(sheet, part, motion, film)
        lives.append(life)
        factors.append(factor)
        show_damage(sheet, life)
        if sheet.recorder:
            columns = sheet.recorder.columns
            for title in [title for title in ("P", "Basic life", "Modified life", "aISO") if title in columns]:
                if (column := columns.pop(title)) and title in ("P", "Modified life"):
                    columns[f"{title}, {part.name}"] = column
    by_thrust = lives[1].modified < lives[0].modified
    life = Life(*(np.where(by_thrust, of_thrust, of_radial) for of_radial, of_thrust in zip(*lives, strict=True)))
    life = life._replace(basic=np.minimum(lives[0].basic, lives[1].basic))
    governing = _THRUST if by_thrust.all() else _RADIAL
    sheet.note(
        f"Each part is rated alone, since the catalogue gives no formula that joins them. The {governing} governs "
        f"the life."
    )
    sheet.begin("Life of the bearing")
    report_film(sheet, life, motion, film, lubricant, factors[governing == _THRUST])
    C = np.where(by_thrust, thrust.printed_C, radial.printed_C)
    report_life(sheet, life, motion, C, np.where(by_thrust, thrust.p, radial.p))
    schaeffler.check_assumptions(sheet, motion, (radial, thrust), lubricant)
    P, C_0, p = (
        np.where(by_thrust, *both)
        for both in ((thrust.P, radial.P), (thrust.ratings.C_0, radial.ratings.C_0), (thrust.p, radial.p))
    )
    check_swing_life(sheet, motion, life, P, C_0, p)
    return schaeffler.Running(lubricant, radial)


def _friction_load(sheet: Sheet, C_0a: Array) -> FrictionLoad:
    sheet.note(
        "Friction: the catalogue has one f1 for both parts. It is applied to the sum of their loads.", "estimate"
    )
    sheet.results.estimated(True, *FRICTION_RESULTS)
    return FrictionLoad(schaeffler.decisive_load(sheet, "F_r + F_a"), sheet.Fa, C_0a)


def rate(sheet: Sheet) -> None:
    bearings, angular = sheet.bearings, sheet.bearings.has("angular-ball")
    directions.refuse_moment(sheet)
    directions.check_one_direction(sheet, bearings.has("one-direction"), "an NKIB, or two opposed bearings")
    directions.check_axial_ratio(sheet, 0.25, angular, "The angular contact part takes no more. Take an NKX or NKXR.")
    if not (motion := schaeffler.start(sheet)):
        return
    ratings = raceway_ratings(sheet, din617=True)
    C_a, C_0a = sheet.figure("C_a", "axial_dynamic_rating_N"), sheet.figure("C_0a", "axial_static_rating_N")
    balls = ~bearings.has("axial-roller")
    radial = Part(ratings, dynamic_load_from(sheet, "F_r", sheet.Fr, _RADIAL), ROLLER, name=_RADIAL)
    P_a = dynamic_load_from(sheet, "F_a", sheet.Fa, _THRUST)
    thrust = Part(
        LoadRatings(C_a, C_0a), P_a, np.where(balls, BALL, ROLLER), "axial_fatigue_limit_N", axial=True, name=_THRUST
    )
    rated = _life(sheet, motion, radial, thrust)

    P_0 = static_load_from(sheet, "F_r", sheet.Fr, f"Static safety of the {_RADIAL}")
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, False), part=_RADIAL)
    P_0a = static_load_from(sheet, "F_a", sheet.Fa, f"Static safety of the {_THRUST}")
    check_static_safety(sheet, thrust.ratings, P_0a, guide_safety(sheet, balls), _LEAST_AXIAL_SAFETY, _THRUST)

    limits.check_minimum_load(sheet, motion, sheet.Fr, 0.02 * bearings["dynamic_rating_N"])
    preload = np.where(angular, np.nan, 0.01 * C_0a)
    limits.check_minimum_load(sheet, motion, sheet.Fa, preload, "Preload of the thrust part")
    limits.check_misalignment(sheet, 0.0)
    needle.check_speed(sheet, motion)
    schaeffler.running(sheet, motion, rated, lambda: _friction_load(sheet, C_0a))


COMBINED = schaeffler.rules(
    rate,
    factors,
    RACEWAY_INPUTS | {"din617_raceway", "misalignment_arcmin"},
    ("axial_dynamic_rating_N", "axial_static_rating_N"),
    ("CN",),
    unprinted=(),
)
