"""The tighter zone that gives a hollow shaft, or a thin or light metal housing, the grip of the catalogue's zone."""

from bearingdesk.core.mounting import yielding_seats
from bearingdesk.core.mounting.fits import Advice, Seat, interference
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.zones import grade_of, zone, zone_names
from bearingdesk.core.working.blocks import Check, Step
from bearingdesk.core.working.formula import Formula

ON_HOLLOW_SHAFT = Formula("U_h", "Mean interference needed at the shaft", "U_m / k_s", "µm", "estimate", "after SKF")
IN_HOUSING = Formula("U_H", "Mean interference needed at the housing", "U_m / k_h + Delta__U", "µm", "estimate")
_NEGLIGIBLE_BORE = 0.5  # of the shaft's diameter, by SKF
# The zones come in steps, so one that falls this little short will do.
_NEAR_ENOUGH = 0.95
_REMEDIES = {"shaft": "Make the shaft's wall thicker.", "housing": "Seat the ring in a thick steel sleeve."}


def _mean_um(job: Job, seat: Seat, name: str) -> float | None:
    limits = zone(job.tables, name, seat.size_mm)
    return interference(seat.part, limits, seat.ring).mean if limits and seat.ring else None


def _needed(job: Job, seat: Seat, usual_um: float) -> Step | None:
    """None if the catalogue's zone holds as it is."""
    remark = f"Um is the mean interference of {seat.advice.zone}"
    if seat.part == "shaft":
        effect, bore = yielding_seats.shaft_effect(job), yielding_seats.shaft_bore(job) or 0.0
        if effect is None or bore <= _NEGLIGIBLE_BORE * job.bore:
            return None
        return ON_HOLLOW_SHAFT.step(remark, U_m=usual_um, k_s=effect.value)
    if (effect := yielding_seats.housing_effect(job)) is None:
        return None
    lost = max(yielding_seats.expansion_um(job, yielding_seats.cold_and_warm(job)[1]), 0.0)
    return IN_HOUSING.step(f"{remark}, and ΔU what is lost when warm", U_m=usual_um, k_h=effect.value, Delta__U=lost)


def tightened(job: Job, seat: Seat) -> Seat:
    """The seat with the zone that its real part needs. Only a ring that must grip needs another."""
    advice, part = seat.advice, seat.part
    usual = _mean_um(job, seat, advice.zone) if seat.must_grip else None
    step = None if usual is None else _needed(job, seat, max(usual, 0.0))
    if usual is None or step is None or not step.value or usual >= _NEAR_ENOUGH * step.value:
        return seat
    names = (name for name in zone_names(job.tables, part) if grade_of(name) in (grade_of(advice.zone), "IT6"))
    means = {name: mean for name in names if (mean := _mean_um(job, seat, name)) is not None}
    enough = [name for name, mean in means.items() if mean >= _NEAR_ENOUGH * step.value]
    # Of equally tight zones, the coarser is the cheaper.
    name = min(enough, key=lambda n: (means[n], -int(n[-1]))) if enough else max(means, key=means.__getitem__)
    working: tuple[Step | Check, ...] = (step,)
    if not enough:
        text = f"Even {name} does not keep the ring from creeping. {_REMEDIES[part]}"
        title = f"Mean interference at the {part}"
        working += (Check(f"{part}_yields", title, "warn", text, means[name], "≥", step.value, "µm", estimate=True),)
    which = "hollow shaft" if part == "shaft" else "housing"
    reason = f"{advice.reason} The catalogue has {advice.zone}; for the same grip this {which} needs more (estimate)."
    return seat._replace(advice=Advice(name, reason, working=working))
