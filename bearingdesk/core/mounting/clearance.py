"""Operating clearance: what is left after the fits and the difference in temperature between the rings."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bearingdesk.core.mounting.fits import Fit, Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.order import Range
from bearingdesk.core.working.blocks import Check, Column, Step
from bearingdesk.core.working.formula import Formula

_SOURCE = "HR 1, Bearing data"
_ID = "operating_clearance"


def _formula(symbol: str, title: str, expression: str) -> Formula:
    return Formula(symbol, title, expression, "µm", source=_SOURCE)


_GROWTH, _SHRINKING = ("Delta__d", "Growth of the inner ring"), ("Delta__D", "Shrinking of the outer ring")
GROWTH, USUAL_GROWTH = _formula(*_GROWTH, "0.9 * U * d / F"), _formula(*_GROWTH, "0.8 * U")
SHRINKING, USUAL_SHRINKING = _formula(*_SHRINKING, "0.8 * U * E / D"), _formula(*_SHRINKING, "0.7 * U")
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
    steps: list[Step]  # of the inner ring, of the outer ring and by temperature, for the probable interference
    tightest_um: float  # their sum for the greatest interference
    as_advised: bool  # the zones are the maker's, and the rings are no further apart in temperature than usual

    @property
    def probable_um(self) -> float:
        return _total(self.steps)


def _total(steps: Sequence[Step | None]) -> float:
    return sum(step.value or 0.0 for step in steps if step)


def _ring_loss(job: Job, fit: Fit | None, inner: bool, raceway_mm: float | None, tightest: bool = False) -> Step | None:
    """None if the fit is not known. A loose seat counts as none, never as a gain."""
    usual = USUAL_GROWTH if inner else USUAL_SHRINKING
    if fit is None or fit.seat.raceway:
        return Step(usual.symbol, usual.title, 0.0, "µm", remark="no ring is pressed on this side")
    if fit.interference is None:
        return None
    U = max(fit.interference.greatest if tightest else fit.interference.probable, 0.0)
    remark = "" if U else "a loose seat counts as U = 0"
    if not raceway_mm or not U:
        return usual.step(remark, U=U)
    return GROWTH.step(U=U, d=job.bore, F=raceway_mm) if inner else SHRINKING.step(U=U, E=raceway_mm, D=job.outer)


def losses(
    job: Job,
    fits: Fits,
    raceways_mm: tuple[float | None, float | None] | None = None,
    growth: Step | None = None,
) -> Losses | None:
    """None, with the reason on the page, if they are not known."""
    job.fits.ask("temperature_difference_K")
    F, E = raceways_mm or (
        None if column in job.bearing.doubts else job.bearing.get(column) for column in ("F_mm", "E_mm")
    )
    (inner, outer), tight = (
        (
            growth or _ring_loss(job, fits.get("shaft"), True, F, end),
            _ring_loss(job, fits.get("housing"), False, E, end),
        )
        for end in (False, True)
    )
    if inner is None or outer is None:
        seat = "shaft" if inner is None else "housing"
        job.fits.unavailable(f"Operating clearance: the interference at the {seat} is not known.")
        return None
    typed = job.choices.temperature_difference_K
    remark = "the user's difference" if typed is not None else "an assumed difference; give your own"
    difference = job.usual_difference_K if typed is None else typed
    thermal = THERMAL.step(f"dM in mm, ΔT in K: {remark}", d_M=(job.bore + job.outer) / 2, Delta__T=difference)
    advised = all(fit.zone in (fit.seat.advice.zone, fit.seat.advice.alternative) for fit in fits.values())
    return Losses([inner, outer, thermal], _total([*tight, thermal]), advised and difference <= job.usual_difference_K)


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
        text = f"The maker's own zones accept some preload at the tight end of the clearance. {remedy} {basis}"
        return Check(_ID, title, "pass", text.strip(), least, unit="µm", estimate=estimate)
    if least + greatest < 0:
        text = f"{'Every' if greatest < 0 else 'The average'} bearing runs preloaded, which costs life and makes heat."
    else:
        text = "A bearing at the tight end of its clearance runs preloaded; the average one does not."
    return Check(_ID, title, "warn", f"{text} {remedy} {basis}".strip(), least, "≥", 0.0, "µm", estimate=estimate)


def show_operating_clearance(job: Job, start: Start, losses: Losses | None, estimate: bool = False) -> None:
    page, (low, high) = job.fits, start.radial
    ends = (low, (low + high) / 2, high)
    rows: list[tuple[str, Sequence[float]]] = [(start.title, ends)]
    if losses is not None:
        loss = losses.probable_um
        rows.append(("Operating, radial", [end - loss for end in ends]))
        if start.axial_ratio:
            rows.append(("Operating, axial", [start.axial_ratio * (end - loss) for end in ends]))
        if losses.tightest_um > loss:
            rows.append(("Radial, with the tightest fits", [end - losses.tightest_um for end in ends]))
        # Schaeffler's zones are for the standard group and looser ones; THK has zones for each class.
        standard = job.code.groups.get(job.code.standard_group)
        group = job.code.groups.get(job.ordered["clearance"] or job.code.standard_group)
        routine = losses.as_advised and not (standard and group and group < standard)
        page.lead_with(_check(start, losses, routine, estimate))
    page.table(
        "Clearance (negative: preload)" + ", estimate" * estimate,
        ("Clearance", *(Column(title, "µm") for title in ("Least", "Mean", "Greatest"))),
        ((title, *(round(end, 1) for end in figures)) for title, figures in rows),
    )
    if losses is None:
        return
    mean = OPERATING.step("for the mean clearance", s_r=ends[1], **{step.symbol: step.value for step in losses.steps})
    page.add(*(step._replace(origin="estimate") if estimate else step for step in (*losses.steps, mean)))
    page.note(
        "The check and the steps are for the probable interference, with no allowance for smoothing of the surfaces. "
        "In a thin or light metal housing only a mounting trial tells the clearance."
    )
    if job.installation.clearance_um is not None:
        page.note("The rating uses the operating clearance that is typed under Installation, not the one found here.")
