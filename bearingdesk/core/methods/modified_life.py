"""The life factor aISO of ISO 281:2007, and with it the modified life of a Schaeffler bearing."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, anywhere, over_cases
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs import guides
from bearingdesk.core.methods import life as lives
from bearingdesk.core.methods.life import BALL, Life
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.methods.lubricant import Lubricant, filled
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.viscosity import mineral_grade_for
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

ISO_281 = "ISO 281:2007"
LEAST_KAPPA, MOST_KAPPA = 0.1, 4.0
_STARVED_DAMAGE = 0.01
LEAST_A_ISO, MOST_A_ISO = 0.1, 50.0
# For κ from 0.1, from 0.4 and from 1.
_M = (0.054381, 0.19087, 0.071739)
# For κ below 0.4, and from there.
_A_BALL, _A_ROLLER = (2.2649, 1.9987), (1.3993, 1.2348)


def _standard(symbol: str, title: str, expression: str, unit: str = "") -> Formula:
    return Formula(symbol, title, expression, unit, "standard", ISO_281)


REFERENCE_VISCOSITY = _standard("nu_1", "Reference viscosity", "k * n**-z / sqrt(d_M)", "mm²/s")
VISCOSITY_RATIO = _standard("kappa", "Viscosity ratio", "nu / nu_1")
FATIGUE_RATIO = _standard("x", "Fatigue limit against load", "e_C * C_u / (f_W * P)")
AXIAL_FATIGUE_RATIO = FATIGUE_RATIO._replace(expression="e_C * C_u / (k * f_W * P)")
A_ISO_BALL = _standard(
    "a_ISO", "Life factor", "min(0.1 * max(1 - max(2.5671 - A / kappa**m, 0) ** 0.83 * x ** (1 / 3), 0) ** -9.3, 50)"
)
A_ISO_ROLLER = _standard(
    "a_ISO", "Life factor", "min(0.1 * max(1 - max(1.5859 - A / kappa**m, 0) * x**0.4, 0) ** -9.185, 50)"
)
MODIFIED = _standard("L_nm", "Modified life under this load", "a_1 * a_ISO * L_10 / f_W**p", lives.REVOLUTIONS)
WITHOUT_A_ISO = MODIFIED._replace(expression="a_1 * L_10 / f_W**p")


class Part(NamedTuple):
    """A set of rolling elements with its own ratings; most bearings are one part."""

    ratings: LoadRatings
    P: Array
    p: Numbers
    fatigue_column: str = "fatigue_limit_N"
    axial: bool = False
    name: str = ""

    @property
    def C(self) -> Array:
        return self.ratings.C

    @property
    def printed_C(self) -> Array:
        """Before the user's raceways have lowered it."""
        return self.ratings.C / self.ratings.dynamic_derating


class LifeFactor(NamedTuple):
    """Of each case."""

    a_iso: Array
    x: Array  # eC·Cu/P
    ball: bool


class FilmPoint(NamedTuple):
    """Where the case that does most damage lies on the chart of aISO."""

    x: float
    contamination: float
    ball: bool
    capped: bool  # at 1, since the grease is only assumed


class Film(NamedTuple):
    """The lubricant film of each case."""

    reference: Array  # ν1
    ratio: Array  # κ, before capping
    contamination: Numbers  # eC
    assumed: Mask  # on a grease that the user has not confirmed


def _a_iso_symbols(kappa: Numbers, x: Numbers, ball: bool) -> dict[str, Numbers]:
    capped = np.minimum(np.maximum(kappa, LEAST_KAPPA), MOST_KAPPA)
    # Arithmetic on the masks is several times quicker than np.where, whose branches cannot be predicted here.
    thin, (A_thin, A) = capped < 0.4, _A_BALL if ball else _A_ROLLER
    m = _M[1] + thin * (_M[0] - _M[1]) + (capped >= 1) * (_M[2] - _M[1])
    # With no load x is infinite, or 0/0 if eC is 0 as well; that case does no damage whatever aISO is.
    return {"A": A + thin * (A_thin - A), "kappa": capped, "m": m, "x": np.fmin(x, 1e9)}


def a_iso(kappa: Numbers, x: Numbers, ball: bool) -> Array:
    """aISO for κ and x = eC·Cu/P, without the allowance for EP additives.

    The chart of ISO 281 for radial ball bearings reads about 16 at κ = 0.4 and x = 5:

    >>> bool(16 <= a_iso(0.4, 5.0, ball=True) < 17)
    True
    """
    with np.errstate(all="ignore"):
        factor = (A_ISO_BALL if ball else A_ISO_ROLLER)(**_a_iso_symbols(kappa, x, ball))
    return np.where(kappa < LEAST_KAPPA, LEAST_A_ISO, factor)


def with_ep_additives(factor: Array, kappa: Numbers, x: Numbers, e_C: Numbers, ball: bool) -> Array:
    helped = (kappa >= LEAST_KAPPA) & (kappa < 1) & (e_C >= 0.2)
    return np.where(helped, np.maximum(factor, np.minimum(a_iso(1.0, x, ball), 3)), factor)


def _contamination(sheet: Sheet) -> Numbers:
    duty = sheet.duty
    if duty.contamination is not None:
        return sheet.given("e_C", "Contamination factor", duty.contamination, "", "user")
    level = guides.picked("cleanliness", duty.cleanliness, sheet.tables)
    small, large = (row["ec_min"] for row in matching(sheet.tables("general_contamination_ec"), level=level))
    factor: Array = np.where(sheet.bearings["mean_diameter_mm"] < 100, small, large)
    return sheet.given("e_C", "Contamination factor", factor, remark=f"lower figure for {level}")


def lubricant_film(sheet: Sheet, motion: Motion, lubricant: Lubricant | None) -> Film | None:
    if lubricant is None or not sheet.cases.timed:
        lacking = "speed" if lubricant else "lubricant viscosity"
        sheet.unavailable(f"aISO: no {lacking} is known, so the modified life leaves out lubrication and cleanliness.")
        return None
    sheet.results.estimated(lubricant.estimate, *LIFE_KEYS)
    slow = motion.speed < 1000
    d_M = sheet.given("d_M", "Mean diameter", sheet.bearings["mean_diameter_mm"], "mm", remark="(d + D)/2")
    k, z = np.where(slow, 45000.0, 4500.0), np.where(slow, 0.83, 0.5)
    reference = sheet.step(REFERENCE_VISCOSITY, k=k, n=motion.speed, z=z, d_M=d_M)
    ratio = sheet.step(VISCOSITY_RATIO, nu=lubricant.viscosity, nu_1=reference)
    if sheet.recorder:
        sheet.column("κ", "", np.where(motion.running, ratio, np.nan))
    return Film(reference, ratio, _contamination(sheet), lubricant.assumed)


def _life_factor(sheet: Sheet, film: Film, ball: bool, x: Array) -> Array:
    formula = A_ISO_BALL if ball else A_ISO_ROLLER
    factor = sheet.step(formula, "κ counts from 0.1 to 4", **_a_iso_symbols(film.ratio, x, ball))
    plain = factor
    if (starved := film.ratio < LEAST_KAPPA).any():
        factor = np.where(starved, LEAST_A_ISO, factor)
    if sheet.duty.ep_additives:
        factor = with_ep_additives(factor, film.ratio, x, film.contamination, ball)
    if sheet.recorder and (sheet.duty.ep_additives or ((factor != plain) & (film.ratio > 0)).any()):
        remark = "0.1 below κ = 0.1" + "; with EP additives as for κ = 1, up to 3" * sheet.duty.ep_additives
        sheet.given("a_ISO", "Life factor used", factor, "", "standard", remark)
    return factor


def _a_iso_of(sheet: Sheet, part: Part, film: Film, f_W: float) -> LifeFactor:
    C_u = sheet.figure("C_u", part.fatigue_column, used=~np.isnan(film.ratio[:, :1]))
    if part.ratings.side_by_side > 1:
        C_u = sheet.given("C_u", "Fatigue limit load of the pair", 2 * C_u, "N", "derived", "twice that of one")
    symbols: dict[str, Numbers] = {"e_C": film.contamination, "C_u": C_u, "f_W": f_W, "P": part.P}
    ball = np.asarray(part.p == BALL)
    if part.axial:
        x = sheet.step(AXIAL_FATIGUE_RATIO, k=np.where(ball, 3.0, 2.5), **symbols)
    else:
        x = sheet.step(FATIGUE_RATIO, **symbols)
    if ball.all() or not ball.any():
        factor = _life_factor(sheet, film, bool(ball.all()), x)
    else:
        factor = np.where(ball, _life_factor(sheet, film, True, x), _life_factor(sheet, film, False, x))
    if anywhere(film.assumed):
        capped = np.where(film.assumed, np.minimum(factor, 1.0), factor)
        factor = sheet.given(
            "a_ISO", "Life factor used", capped, "", "estimate", "at most 1 until the grease is confirmed"
        )
    if (lacking := np.isnan(C_u)).any():
        sheet.unavailable("aISO: the bearing has no fatigue limit load Cu, so the modified life takes it as 1.")
        thin = lacking & (film.ratio < 1) & sheet.duty.requires_life
        text = "κ is below 1, which shortens the life."
        text += on_screen(" Give the fatigue limit load Cu, so that aISO can tell how much.")
        sheet.checks.flag("fatigue_limit", "Lubricant film", thin & (film.ratio > 0), text, "warn")
    if (lacking := lacking | np.isnan(film.ratio[:, :1])).any():
        factor = np.where(lacking, 1.0, factor)
    return LifeFactor(factor, x, bool(ball.all()))


def modified_life(sheet: Sheet, part: Part, motion: Motion, film: Film | None) -> tuple[Life, LifeFactor | None]:
    """Basic and modified life of one part over the cycle."""
    sheet.begin(f"Life of the {part.name}" if part.name else "Life")
    basic = sheet.step(lives.for_cases(sheet, lives.CASE_LIFE), C=part.C, P=part.P, p=part.p)
    symbols = lives.life_factors(sheet) | {"p": part.p, "L_10": basic}
    formula = lives.with_own_factor(sheet, lives.for_cases(sheet, MODIFIED if film else WITHOUT_A_ISO))
    if f_T := sheet.installation.temperature_factor:
        symbols["f_T"] = sheet.given("f_T", "Temperature factor", f_T, "", "user", "on C")
        formula = formula._replace(expression=formula.expression.replace("/ f_W**p", "* (f_T / f_W) ** p"))
    factor = _a_iso_of(sheet, part, film, sheet.duty.load_factor) if film else None
    if factor:
        symbols["a_ISO"] = factor.a_iso
    life = lives.cycle_life(sheet, motion.share, part.P, part.p, part.C, basic, sheet.step(formula, **symbols))
    if sheet.recorder and factor:
        sheet.column("aISO", "", np.where(motion.running, factor.a_iso, np.nan))
    return life, factor


def report_film(
    sheet: Sheet, life: Life, motion: Motion, film: Film | None, lubricant: Lubricant | None, factor: LifeFactor | None
) -> None:
    """Warns of a missing film, and sets κ and aISO of the case that does most damage."""
    if film is None or lubricant is None or factor is None:
        return
    starved = motion.running & (film.ratio < LEAST_KAPPA)
    # Every run that reverses or stops passes through such speeds; only what adds to the damage is worth a warning.
    matters = over_cases(np.add, life.damage * starved) > _STARVED_DAMAGE * over_cases(np.add, life.damage)

    def starved_text() -> str:
        damage = np.nan_to_num(life.damage)
        share = 100 * np.sum(damage * starved) / np.sum(damage) if damage.any() else 0.0
        return (
            f"κ falls below 0.1, where ISO 281 gives no aISO. Its lowest value, 0.1, is taken there, and those "
            f"cases do {share:.3g} % of the damage. Use a more viscous lubricant with EP additives."
        )

    sheet.checks.flag("viscosity_ratio", "Lubricant film", matters, starved_text, "warn")
    if not sheet.recorder or not motion.running.any():
        return
    case, _ = sheet.recorder.governing(np.where(motion.running, np.nan_to_num(life.damage), -1.0))
    sheet.results.put("viscosity_ratio", at(film.ratio, case), lubricant.estimate)
    if not np.isnan(at(factor.x, case)):
        sheet.results.put("a_iso", at(factor.a_iso, case), lubricant.estimate)
        sheet.keep(FilmPoint(at(factor.x, case), at(film.contamination, case), factor.ball, anywhere(film.assumed)))
    needed = mineral_grade_for(at(film.reference, case), sheet.duty.temperature_C)
    sheet.results.put("required_viscosity_40_mm2_per_s", needed, estimate=True)
    grade = next((grade for grade in guides.ISO_VG if grade >= needed), None)
    oil = f"ISO VG {grade} or higher" if grade else "an oil more viscous than ISO VG 1500"
    text = f"κ = 1 in the case that does most damage needs {oil}, as mineral oil of viscosity index 95."
    settled = filled(sheet).all() and at(film.ratio, case) >= 1
    sheet.note(on_screen(text) if settled else text, "estimate")
    sheet.note("κ is below 1: use a lubricant with anti-wear additives.", where=at(film.ratio, case) < 1)
