"""Operating clearance: what is left after the fits and the difference in temperature between the rings."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bearingdesk.core.mounting import yielding_seats
from bearingdesk.core.mounting.fits import Fit, Fits, Interference
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.order import Range
from bearingdesk.core.working.blocks import Check, Column, Step
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

_SOURCE = "HR 1, Bearing data"
_ID = "operating_clearance"
_LOOSE = "a loose seat counts as U = 0"


def _formula(symbol: str, title: str, expression: str) -> Formula:
    return Formula(symbol, title, expression, "µm", source=_SOURCE)


_GROWTH, _SHRINKING = ("Delta__d", "Growth of the inner ring"), ("Delta__D", "Shrinking of the outer ring")
GROWTH, USUAL_GROWTH = _formula(*_GROWTH, "0.9 * U * d / F"), _formula(*_GROWTH, "0.8 * U")
SHRINKING, USUAL_SHRINKING = _formula(*_SHRINKING, "0.8 * U * E / D"), _formula(*_SHRINKING, "0.7 * U")
# The catalogue's 0.8 stands for a housing that yields, so kh takes its place.
YIELDING_SHRINKING = Formula(*_SHRINKING, "k_h * U * E / D", "µm", "estimate")
THERMAL = _formula("Delta__s_T", "Loss by temperature", "0.011 * d_M * Delta__T")
OPERATING = _formula("s", "Operating clearance", "s_r - Delta__d - Delta__D - Delta__s_T")


class Start(NamedTuple):
    """The radial clearance that the losses are taken from."""

    title: str
    radial: Range
    preloaded: bool = False  # made to run without clearance, so that only added preload is worth a warning
    others: Mapping[str, Range] | None = None  # the groups that could be ordered instead, the tightest first
    axial_ratio: float | None = None  # axial over radial clearance


class Losses(NamedTuple):
    """A light metal housing is taken cold, when it is tightest."""

    steps: list[Step]  # of the inner ring, of the outer ring and by temperature, for the probable interference
    tightest_um: float  # their sum for the greatest interference
    as_advised: bool  # zones and parts are the maker's
    unusual_um: float  # of the loss by temperature, what lies beyond that of the usual difference
    warm_um: float | None = None  # their sum once a light metal housing is warm
    estimate: bool = False

    @property
    def probable_um(self) -> float:
        return _total(self.steps)

    @property
    def thermal_um(self) -> float:
        return _total(self.steps[-1:])


def _total(steps: Sequence[Step | None]) -> float:
    return sum(step.value or 0.0 for step in steps if step)


def _unpressed(formula: Formula) -> Step:
    return Step(formula.symbol, formula.title, 0.0, "µm", remark="no ring is pressed on this side")


def _pressing_um(found: Interference, tightest: bool, lost_um: float = 0.0) -> float:
    """A loose seat counts as none, never as a gain."""
    return max((found.greatest if tightest else found.probable) - lost_um, 0.0)


def _growth(job: Job, fit: Fit | None, tightest: bool = False) -> Step | None:
    """None if the fit is not known."""
    if fit is None or fit.seat.raceway:
        return _unpressed(USUAL_GROWTH)
    if fit.interference is None:
        return None
    if not (U := _pressing_um(fit.interference, tightest)):
        return USUAL_GROWTH.step(_LOOSE, U=U)
    F = job.raceways_mm[0]
    formula, given = (GROWTH, {"U": U, "d": job.bore, "F": F}) if F else (USUAL_GROWTH, {"U": U})
    if effect := yielding_seats.shaft_effect(job):
        hollow = formula._replace(expression=f"{formula.expression} * k_s", origin="estimate")
        return hollow.step("on the hollow shaft", k_s=effect.value, **given)
    return formula.step("", **given)


def _usual_shrinking(job: Job, U: float) -> Step:
    E = job.raceways_mm[1]
    return SHRINKING.step(U=U, E=E, D=job.outer) if E and U else USUAL_SHRINKING.step("" if U else _LOOSE, U=U)


def _shrinking(job: Job, fit: Fit | None, housing_C: float, tightest: bool = False) -> Step | None:
    """None if the fit is not known."""
    if fit is None or fit.seat.raceway:
        return _unpressed(USUAL_SHRINKING)
    if fit.interference is None:
        return None
    U = _pressing_um(fit.interference, tightest, yielding_seats.expansion_um(job, housing_C))
    effect = yielding_seats.housing_effect(job)
    if not (U and effect):
        return _usual_shrinking(job, U)
    remark = "U is that of the cold housing" * yielding_seats.light_housing(job)
    return YIELDING_SHRINKING.step(remark, U=U, E=yielding_seats.outer_raceway(job), D=job.outer, k_h=effect.value)


def _as_advised(job: Job, fits: Fits, outer: Step) -> bool:
    housing = fits["housing"].interference if "housing" in fits else None
    if housing and _total([outer]) > _total([_usual_shrinking(job, _pressing_um(housing, False))]):
        return False
    advice = [(fit.zone, fit.seat.advice) for fit in fits.values()]
    return all(name in (advised.zone, advised.alternative) and not advised.working for name, advised in advice)


def losses(job: Job, fits: Fits, growth: Step | None = None) -> Losses | None:
    """None, with the reason on the page, if they are not known. `growth` is of an inner ring that is driven up."""
    job.fits.ask("temperature_difference_K")
    shaft, housing = fits.get("shaft"), fits.get("housing")
    cold, warm = yielding_seats.cold_and_warm(job)
    inner, outer = growth or _growth(job, shaft), _shrinking(job, housing, cold)
    if inner is None or outer is None:
        seat = "shaft" if inner is None else "housing"
        job.fits.unavailable(f"Operating clearance: the interference at the {seat} is not known.")
        return None
    typed = job.choices.temperature_difference_K
    remark = "the user's difference" if typed is not None else "an assumed difference" + on_screen("; give your own")
    difference = job.usual_difference_K if typed is None else typed
    d_M = (job.bore + job.outer) / 2
    thermal = THERMAL.step("dM in mm, ΔT in K: " + remark, d_M=d_M, Delta__T=difference)
    tightest = [growth or _growth(job, shaft, True), _shrinking(job, housing, cold, True), thermal]
    light = housing is not None and housing.seat.holds_ring and yielding_seats.light_housing(job)
    return Losses(
        [inner, outer, thermal],
        _total(tightest),
        _as_advised(job, fits, outer),
        THERMAL.number(d_M=d_M, Delta__T=max(difference - job.usual_difference_K, 0.0)),
        _total([inner, _shrinking(job, housing, warm), thermal]) if light else None,
        light or "estimate" in (inner.origin, outer.origin),
    )


def _check(start: Start, losses: Losses, routine: bool, estimate: bool) -> Check:
    """`routine`: all is as the maker advises, who accepts that the tight end of a class closes up."""
    least, greatest = (round(end - losses.probable_um, 1) + 0.0 for end in start.radial)
    loss = round(losses.probable_um, 1)
    if start.preloaded:
        text = "The seats and the temperature add to the preload, which costs life and raises the torque." * (loss > 0)
        if text and routine:
            return Check(
                _ID,
                "Added preload",
                "pass",
                f"{text} The maker's zones accept that.",
                loss,
                unit="µm",
                estimate=estimate,
            )
        return Check(_ID, "Added preload", "warn" if text else "pass", text, loss, "≤", 0.0, "µm", estimate=estimate)
    title, tightest = "Least operating clearance", round(start.radial[0] - losses.tightest_um, 1) + 0.0
    basis = "That is with the probable fits; the table has it for the tightest too." * (tightest < least)
    if least >= 0:
        return Check(_ID, title, "pass", basis, least, "≥", 0.0, "µm", estimate=estimate)
    roomy = next((group for group, (low, _) in (start.others or {}).items() if low >= loss), None)
    remedy = f"{roomy} keeps a clearance." if roomy else "A looser fit leaves more clearance."
    if routine and greatest >= 0:
        where = "in the average bearing" if least + greatest < 0 else "at the tight end of the clearance"
        text = f"The maker's own zones accept some preload {where}, so the order can stand. If you want none: {remedy}"
        text += f" {basis}"
        return Check(_ID, title, "pass", text.strip(), least, unit="µm", estimate=estimate)
    if least + greatest < 0:
        text = f"{'Every' if greatest < 0 else 'The average'} bearing runs preloaded, which costs life and makes heat."
    else:
        text = "A bearing at the tight end of its clearance runs preloaded; the average one does not."
    return Check(_ID, title, "warn", f"{text} {remedy} {basis}".strip(), least, "≥", 0.0, "µm", estimate=estimate)


def _routine(job: Job, losses: Losses) -> bool:
    """Schaeffler's zones are for the standard group, and a looser one is there to take a warmer inner ring.

    THK has zones for each class.
    """
    standard = job.code.groups.get(job.code.standard_group)
    group = job.code.groups.get(job.ordered["clearance"] or job.code.standard_group)
    if not (standard and group):
        return losses.as_advised and not losses.unusual_um
    return losses.as_advised and group >= standard and group[0] - standard[0] >= losses.unusual_um


def _check_as_rated(job: Job, start: Start, losses: Losses) -> None:
    """The rating takes the user's operating clearance on trust, so here it is held against the order and the fits."""
    typed, (low, high) = job.installation.clearance_um, start.radial
    if typed is None or "clearance_um" not in job.study.family.rules.applying(job.installation):
        return
    # Any seat may turn out loose. A class without a range, as the CC0 of an RU, sets no lower end.
    least, most = round(low - losses.tightest_um, 1), round(high - losses.thermal_um, 1)
    check = Check("rated_clearance", "Operating clearance as rated", "pass", value=typed, unit="µm")
    text = "The rating uses this given clearance, which the class and the fits do not lead to."
    if typed > most:
        check = check._replace(status="warn", text=text, relation="≤", limit=most)
    elif typed < least and low < high:
        check = check._replace(status="warn", text=text, relation="≥", limit=least)
    else:
        check = check._replace(text="The rating uses this given clearance, not the range that the fits leave.")
    job.fits.lead_with(check)


def show_operating_clearance(job: Job, start: Start, losses: Losses | None, estimate: bool = False) -> None:
    page, (low, high) = job.fits, start.radial
    ends = (low, (low + high) / 2, high)
    rows: list[tuple[str, Sequence[float]]] = [(start.title, ends)]
    if losses is not None:
        loss, estimate = losses.probable_um, estimate or losses.estimate
        rows.append(("Operating, radial", [end - loss for end in ends]))
        if losses.warm_um is not None:
            rows.append(("Radial, once the housing is warm", [end - losses.warm_um for end in ends]))
        if start.axial_ratio:
            rows.append(("Operating, axial", [start.axial_ratio * (end - loss) for end in ends]))
        if losses.tightest_um > loss:
            rows.append(("Radial, with the tightest fits", [end - losses.tightest_um for end in ends]))
        page.lead_with(_check(start, losses, _routine(job, losses), estimate))
    page.table(
        "Clearance (negative: preload)" + ", estimate" * estimate,
        ("Clearance", *(Column(title, "µm") for title in ("Least", "Mean", "Greatest"))),
        ((title, *(round(end, 1) for end in figures)) for title, figures in rows),
        role="sizes",
    )
    if losses is None:
        return
    mean = OPERATING.step("for the mean clearance", s_r=ends[1], **{step.symbol: step.value for step in losses.steps})
    page.add(*(step._replace(origin="estimate") if estimate else step for step in (*losses.steps, mean)))
    page.note(
        "The check and the steps are for the probable interference, with no allowance for smoothing of the surfaces."
    )
    if losses.warm_um is not None:
        page.note("The operating clearance is that of a cold start: the housing is cold, and the inner ring warmer.")
    _check_as_rated(job, start, losses)
