"""What the Schaeffler families have in common: the order of the calculation."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, Row, Tables, in_any_case
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.makers.schaeffler.factors import Factors
from bearingdesk.core.methods import directions
from bearingdesk.core.methods.friction import FRICTION_INPUTS, FrictionLoad
from bearingdesk.core.methods.grease import check_grease, check_kind_of_lubricant, special_fill_text
from bearingdesk.core.methods.grease_life import check_grease_life, estimate_relubrication
from bearingdesk.core.methods.heat import friction_and_heat, warn_of_unknown_heat
from bearingdesk.core.methods.inside import checks as inner_checks
from bearingdesk.core.methods.inside.interior import ROLLER_FIGURES
from bearingdesk.core.methods.inside.solution import inside_of, may_depart
from bearingdesk.core.methods.inside.two_rows import NO_GEOMETRY, TwoRows
from bearingdesk.core.methods.inside.working import show_inside
from bearingdesk.core.methods.life import (
    LIFE_INPUTS,
    as_judged,
    check_load_factor,
    check_load_range,
    check_other_life,
    least_load_factor,
    meets_life,
    report_life,
)
from bearingdesk.core.methods.limits import check_temperature
from bearingdesk.core.methods.load_ratings import LoadRatings, PairRating
from bearingdesk.core.methods.lubricant import (
    LUBRICANT_INPUTS,
    THICK_GRADE,
    Lubricant,
    factory_lubricant,
    lubricant_in_use,
    special_fill,
    thick_lubricant,
)
from bearingdesk.core.methods.modified_life import Part, lubricant_film, modified_life, report_film
from bearingdesk.core.methods.motion import MOTION_INPUTS, Motion, refuse_linear_motion, rotation
from bearingdesk.core.methods.oscillation import check_swing_life, warn_of_small_swing
from bearingdesk.core.methods.static_safety import STATIC_INPUTS
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

STATIC_ONLY_INPUTS = (
    MOTION_INPUTS | STATIC_INPUTS | {"radial_N", "axial_N", "moment_Nm", "temperature_C", "lubrication"}
)
INPUTS = STATIC_ONLY_INPUTS | LIFE_INPUTS | LUBRICANT_INPUTS | FRICTION_INPUTS
REQUIRED = ("bore_mm", "outer_diameter_mm", "width_mm", "dynamic_rating_N", "static_rating_N")
CLEARANCE_GROUPS = ("C2", "CN", "C3", "C4", "C5")
RATINGS_SECTION = "Load ratings"
DECISIVE_LOAD = Formula("P_1", "Decisive load for friction", "F_r", "N")


def rules(
    rate: Callable[[Sheet], None],
    factors: Callable[[Row, Tables], Factors],
    inputs: Iterable[str] = (),
    required: tuple[str, ...] = (),
    clearances: tuple[str, ...] = CLEARANCE_GROUPS,
    unprinted: tuple[str, ...] = ROLLER_FIGURES,
) -> Rules:
    with_clearance = {"clearance", "clearance_um"} if clearances else set()
    return Rules(rate, factors, INPUTS | {*inputs} | with_clearance, REQUIRED + required, clearances, unprinted)


def with_contact_angle(sheet: Sheet, instead: str, always: bool = False) -> TwoRows:
    """Alone or in tandem, such a bearing holds one way and no moment; opposed to a second, it holds all."""
    opposed = sheet.installation.opposed
    if not opposed:
        directions.check_one_direction(sheet, True, instead)
        text = "The two bearings of a tandem share the load only if they are matched for it."
        sheet.note(text, where=sheet.installation.tandem)
    return TwoRows(sheet, opposed, opposed, always and opposed)


def start(sheet: Sheet, may_be_preloaded: bool = False) -> Motion | None:
    """Follows the family's own refusals. None if no bearing on the sheet suits the duty."""
    directions.refuse_torque(sheet)
    refuse_linear_motion(sheet)
    if sheet.checks.none_left():
        return None
    motion = rotation(sheet)
    check_temperature(sheet)
    if (clearance := sheet.installation.clearance_um) is not None:
        text = "The catalogue does not cover it, and it grows as the bearing warms. Ask the maker."
        sheet.checks.flag("preload", "Radial preload", clearance < 0 and not may_be_preloaded, text, "warn")
        text = "The operating clearance enters deflection and speed only where the working shows it, never the life."
        sheet.note(text, where=not sheet.bearings.bearings[0].get("interior"))
    check_kind_of_lubricant(sheet)
    warn_of_small_swing(sheet, motion)
    return motion


def load_ratings(sheet: Sheet, pair_factor: float | None = None, section: str = RATINGS_SECTION) -> LoadRatings:
    """C and C0: of the pair, if the family has a `pair_factor` for C and the bearings stand side by side."""
    sheet.begin(section)
    C, C_0 = sheet.figure("C", "dynamic_rating_N"), sheet.figure("C_0", "static_rating_N")
    if pair_factor and sheet.installation.paired:
        dynamic = Formula("C", "Dynamic load rating of the pair", f"{pair_factor} * C_1", "N")
        static = Formula("C_0", "Static load rating of the pair", "2 * C_0_1", "N")
        # HR 1 has ratings only for opposed bearings with a contact angle.
        if sheet.installation.tandem or sheet.bearings.bearings[0].get("needs") != "partner":
            dynamic = dynamic._replace(origin="standard", source="ISO 281")
            static = static._replace(origin="standard", source="ISO 76")
        C, C_0 = sheet.step(dynamic, C_1=C), sheet.step(static, C_0_1=C_0)
        sheet.keep(PairRating(float(C[0, 0])))
        return LoadRatings(C, C_0, side_by_side=2)
    return LoadRatings(C, C_0)


def load_factors(sheet: Sheet, *symbols: str) -> list[Array]:
    """The bearing's own factors for axial load, such as e and Y_0."""
    sheet.begin(RATINGS_SECTION)
    return [sheet.figure(symbol, symbol.replace("_", ""), sheet.Fa > 0) for symbol in symbols]


class Running(NamedTuple):
    """What the life hands on to friction, grease life and the inner model."""

    lubricant: Lubricant | None
    part: Part

    @property
    def load_ratio(self) -> Array:
        return np.asarray(self.part.P / self.part.C)


def _life_with(sheet: Sheet, motion: Motion, parts: Sequence[Part], lubricant: Lubricant | None) -> Numbers:
    """In the unit of the required life."""
    film = lubricant_film(sheet, motion, lubricant)
    revolutions = np.min(
        np.broadcast_arrays(*(modified_life(sheet, p, motion, film)[0].modified for p in parts)), axis=0
    )
    return as_judged(sheet, revolutions, motion)


def _check_unnamed_lubricant(sheet: Sheet, motion: Motion, parts: Sequence[Part], lubricant: Lubricant | None) -> None:
    """Leaving aISO out is on the safe side only with a full film and ordinary cleanliness."""
    duty, usual = sheet.duty, Duty
    if not (unnamed := meets_life(sheet) & (lubricant is None or np.isnan(lubricant.viscosity))).any():
        return
    aside = sheet.aside()
    thick = thick_lubricant(aside)
    film = lubricant_film(aside, motion, thick)
    dirt_given = (duty.cleanliness, duty.contamination) != (usual.cleanliness, usual.contamination)
    if film and (doubtful := unnamed & (in_any_case(motion.running & (film.ratio < 1)) | dirt_given)).any():
        text = "No lubricant is given, and at this speed, heat and cleanliness even a thick one shortens the life."
        other = np.where(doubtful, _life_with(aside, motion, parts, thick), np.nan)
        text += on_screen(" Give yours.")
        check_other_life(sheet, "lubricant_life", f"Life on ISO VG {THICK_GRADE:g}", other, text, True)


def _check_life_when_warm(sheet: Sheet, motion: Motion, part: Part, steady_C: Array) -> None:
    if (warmer := meets_life(sheet) & (steady_C > sheet.temperature)).any():
        aside = sheet.aside()
        aside.temperature = np.where(warmer, steady_C, sheet.temperature)
        other = np.where(warmer, _life_with(aside, motion, [part], lubricant_in_use(aside)), np.nan)
        text = "Its own friction warms the bearing, and thins the grease."
        text += on_screen(" Give the temperature that it will run at.")
        check_other_life(sheet, "thermal_speed", "Life when warm", other, text, True)


def check_assumptions(sheet: Sheet, motion: Motion, parts: Sequence[Part], lubricant: Lubricant | None) -> None:
    """Rates the life again with the other plausible load factor and grease, once the life itself is reported."""
    for part in parts:
        check_load_range(sheet, part.P, part.C, motion.share)
    least = least_load_factor(sheet.duty, impacts_only=True)
    check_load_factor(sheet, least, lambda other: _life_with(sheet.aside(load_factor=other), motion, parts, lubricant))
    if (special := special_fill(sheet) & meets_life(sheet)).any():
        aside = sheet.aside()
        other = np.where(special, _life_with(aside, motion, parts, factory_lubricant(aside)), np.nan)
        check_other_life(sheet, "special_fill", "Life on the factory's grease", other, special_fill_text(sheet), True)
    _check_unnamed_lubricant(sheet, motion, parts, lubricant)
    check_grease(sheet, motion, parts[0].P, parts[0].C)


def life(sheet: Sheet, motion: Motion, part: Part) -> Running:
    """Lubrication, basic and modified life."""
    lubricant = lubricant_in_use(sheet)
    film = lubricant_film(sheet, motion, lubricant)
    rated, factor = modified_life(sheet, part, motion, film)
    report_film(sheet, rated, motion, film, lubricant, factor)
    report_life(sheet, rated, motion, part.printed_C, part.p)
    check_assumptions(sheet, motion, [part], lubricant)
    check_swing_life(sheet, motion, rated, part.P, part.ratings.C_0, part.p)
    return Running(lubricant, part)


def running(
    sheet: Sheet, motion: Motion, rated: Running, load: Callable[[], FrictionLoad], k_f: Numbers | None = None
) -> None:
    """Friction, heat and how long the grease lasts. `load` works out the decisive load, if that is needed."""
    if not sheet.cases.timed or not motion.running.any():
        return
    steady_C = None
    if rated.lubricant is None:
        sheet.unavailable("Friction, thermally safe speed and running temperature: no lubricant viscosity is known.")
        warn_of_unknown_heat(sheet, motion, True)
    else:
        steady_C = friction_and_heat(sheet, motion, rated.lubricant, load)
    if steady_C is not None:
        _check_life_when_warm(sheet, motion, rated.part, steady_C)
    k_f = sheet.bearings["grease_kf"] if k_f is None else k_f
    check_grease_life(sheet, motion, rated.load_ratio, k_f, steady_C)
    estimate_relubrication(sheet, motion, k_f)


def look_inside(sheet: Sheet, motion: Motion, rated: Running, rows: TwoRows | None = None) -> None:
    """The last step of a rating."""
    inside, part = rows and rows.inside, rated.part
    if part.ratings.side_by_side > 1 and not (rows and rows.paired):
        sheet.unavailable("Element loads, pressure and stiffness: the model does not cover such a set.")
        text = "What they cost in life is not known for such a set, and is left out."
        departs = may_depart(sheet) and sheet.duty.requires_life
        sheet.checks.flag("clearance_life", "Clearance and misalignment", departs, text, "warn")
        return
    if not inside and (sheet.recorder or may_depart(sheet)):
        inside = inside_of(sheet)
    sheet.unavailable("Element loads, pressure and stiffness. " + NO_GEOMETRY, inside is None)
    if not inside or not inside.wanted.any():
        return
    inner_checks.check_contacts(inside)
    tilt = inner_checks.check_tilt(inside)
    inner_checks.check_warm_clearance(inside)
    inner_checks.check_preloaded_safety(inside, part.ratings.C_0)
    if sheet.recorder:
        show_inside(inside, motion, part.ratings, part.P, tilt)
    if "life_Mrev" in sheet.results:
        inner_checks.check_life_loss(
            inside,
            motion,
            part,
            lambda P: _life_with(sheet.aside(), motion, [part._replace(P=P)], rated.lubricant),
            rows.modelled if rows else False,
        )


def decisive_load(sheet: Sheet, expression: str, **symbols: Numbers) -> Array:
    loads = {name: load for name, load in (("F_r", sheet.Fr), ("F_a", sheet.Fa)) if name in expression}
    return sheet.step(DECISIVE_LOAD._replace(expression=expression), **loads, **symbols)
