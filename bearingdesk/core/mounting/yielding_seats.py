"""A hollow shaft and a thin or light metal housing: how far they yield to a fit, and how warmth changes it.

The catalogue has no rule for these. The parts are taken as thick-walled tubes (Lamé), so all of it is an estimate.
"""

from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Step
from bearingdesk.core.working.formula import Formula

_LAME = "Lamé's tubes"
HOLLOW_SHAFT = Formula(
    "k_s", "Effect of the fit, against a solid shaft", "(1 - (d_i / d)**2) / (1 - (d_i / F)**2)", "", "estimate", _LAME
)
HOUSING = Formula(
    "k_h", "Effect of the fit, against a massive steel housing",
    "(w_r + 1) / (w_r - 0.3 + r * (w_h + 0.3))", "", "estimate", _LAME,
)  # fmt: skip
EXPANSION = Formula("Delta__U", "Interference lost by expansion", "0.012 * D * (T - 20)", "µm", "estimate")
ALUMINIUM_UM_PER_MM_K = 0.023
_STEEL_OVER_ALUMINIUM = 3.0  # their moduli, 210 and 70 kN/mm²
_RING_SHARE = 0.3  # of the section D − d, where no raceway is printed; SKF's figure for the inner ring


def light_housing(job: Job) -> bool:
    return job.installation.housing_material != "steel"


def outer_raceway(job: Job) -> float:
    return job.raceways_mm[1] or job.outer - _RING_SHARE * (job.outer - job.bore)


def shaft_bore(job: Job) -> float | None:
    """None for a solid shaft, and for a bore that leaves no wall."""
    bore = job.choices.shaft_bore_mm
    return bore if bore and bore < job.bore else None


def housing_outside(job: Job) -> float | None:
    """None for a massive housing, and for a diameter that leaves no wall."""
    outside = job.installation.housing_diameter_mm
    return outside if outside and outside > job.outer else None


def shaft_effect(job: Job) -> Step | None:
    """On the pressure in the fit and on the growth of the ring alike. None for a solid shaft."""
    if (bore := shaft_bore(job)) is None:
        return None
    printed = job.raceways_mm[0]
    remark = "di is the shaft's bore" + f"; F is taken as d + {_RING_SHARE:g}·(D − d)" * (not printed)
    return HOLLOW_SHAFT.step(remark, d_i=bore, d=job.bore, F=printed or job.bore + _RING_SHARE * (job.outer - job.bore))


def _wall(inside_mm: float, outside_mm: float | None) -> float:
    square = (inside_mm / outside_mm) ** 2 if outside_mm else 0.0
    return (1 + square) / (1 - square)


def housing_effect(job: Job) -> Step | None:
    """On the pressure in the fit and on the shrinking of the ring alike. None for the catalogue's housing."""
    outside, light = housing_outside(job), light_housing(job)
    if not (outside or light):
        return None
    remark = (
        "w = (1 + Q²)/(1 − Q²), where Q is inner over outer diameter, of the ring and of the housing"
        + " (massive, as none is given)" * (not outside)
        + "; r is the modulus of steel over the housing's"
    )
    walls = {"w_r": _wall(outer_raceway(job), job.outer), "w_h": _wall(job.outer, outside)}
    return HOUSING.step(remark, r=_STEEL_OVER_ALUMINIUM if light else 1.0, **walls)


def cold_and_warm(job: Job) -> tuple[float, float]:
    """The housing's temperatures: that of the surroundings at the start, and the bearing's when running."""
    ends = job.duty.ambient_C, job.duty.temperature_C
    return min(ends), max(ends)


def expansion_um(job: Job, temperature_C: float) -> float:
    """What the fit in the housing loses, against 20 °C."""
    return EXPANSION.number(D=job.outer, T=temperature_C) if light_housing(job) else 0.0
