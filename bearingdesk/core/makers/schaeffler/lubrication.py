"""The lubricant of a Schaeffler bearing, for the fitter: which, how much and how often."""

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.inputs import guides
from bearingdesk.core.methods.grease_life import YEAR_H
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.mounting.assembly import Care
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.speed_limits import oil_limit, speed_parameter
from bearingdesk.core.working.blocks import Quantity, Step
from bearingdesk.core.working.formula import Formula

_SKF = "SKF, Rolling bearings"
FREE_VOLUME = Formula(
    "V", "Free space in the bearing", "pi / 4 * B * (D**2 - d**2) / 1000 - m / 0.0078", "cm³", "estimate", _SKF
)
FULL_FILL = Formula("G", "Grease that fills it", "rho * V", "g", "estimate", _SKF)
# Schaeffler refills at most 80 % of the first fill, which SKF's rule overshoots in a slim bearing.
FROM_THE_SIDE = Formula("G_s", "Refill from the side", "min(0.005 * D * B, 0.8 * G)", "g", "estimate", _SKF)
THROUGH_HOLES = Formula("G_h", "Refill through the holes", "min(0.002 * D * B, 0.8 * G)", "g", "estimate", _SKF)
_LEAST_FILL = 0.3
_USUAL_DENSITY, _FLUORINATED_DENSITY = 0.9, 2.0  # g/cm³
# The free space is the difference of two volumes. Below this share of the whole, it is mostly their error.
_LEAST_FREE = 0.1
_YEARLY_OIL_UP_TO_C = 50.0
UNTIL_FRESH = "until fresh grease shows at the seals"


def grams(value: float | None) -> Quantity | None:
    return None if value is None else Quantity(value, "g", 2)


def _grease(job: Job, name: str) -> Row:
    return row_of(job.tables("general_greases"), grease=name)


def _chosen_grease(job: Job) -> Row:
    return _grease(job, guides.picked("grease", job.duty.grease, job.tables)) if job.duty.grease else {}


def factory_grease(job: Job) -> Row:
    return _grease(job, job.bearing.get("factory_grease") or ("GA08" if job.ordered["special"] == "GA08" else ""))


def comes_greased(job: Job) -> bool:
    return bool(job.bearing.get("filled") or factory_grease(job))


def on_oil(job: Job) -> bool:
    return job.duty.lubrication == "oil" and not job.bearing.get("filled")


def _described(grease: Row) -> str:
    return f"{grease['grease']} ({grease['thickener']}, {grease['base_oil']} oil)"


def _by_viscosity(job: Job, kind: str) -> str:
    """The lubricant as the duty describes it; empty if it does not."""
    if job.duty.viscosity_40:
        return f"{kind} ISO VG {job.duty.viscosity_40:g}"
    return f"{kind} {job.duty.viscosity:g} mm²/s at the running temperature" if job.duty.viscosity else ""


def _own_grease(job: Job) -> str:
    """The grease that the duty asks for, where that is not the factory's."""
    chosen = _chosen_grease(job)
    if chosen and chosen != factory_grease(job):
        return _described(chosen)
    return _by_viscosity(job, "a grease with a base oil of") if job.duty.lubrication == "grease" else ""


def grease_line(job: Job) -> Care:
    own, factory = _own_grease(job), factory_grease(job)
    comes = _described(factory) if factory else "the maker's grease"
    if own and comes_greased(job):
        return Care("Grease", f"It is rated on {own}, and comes with {comes}. Check that it has the special fill.")
    if not (own or comes_greased(job)):
        return Care("Grease", "A rolling bearing grease of NLGI 1 to 3. The calculation rests on no particular one.")
    text = f"Use {own}." if own else f"It comes filled with {comes}. Do not wash it."
    arcanol = (_chosen_grease(job) if own else factory).get("arcanol_for_relubrication")
    refill = f" Arcanol {arcanol} goes with it." * bool(arcanol and not job.bearing.get("greased_for_life"))
    return Care("Grease", text + refill)


def _for_life(job: Job) -> list[Care]:
    hours = job.rating.results["grease_life_h"]
    if hours is None:
        return [Care("Relubrication", "Do not: it is greased for life. How long the grease lasts is not known.")]
    text = "Do not: it is greased for life. The factory's grease is estimated to last"
    longest = RESULTS["grease_life_h"].ceiling or hours
    return [Care("Relubrication", text + " more than" * (hours > longest), Quantity(min(hours, longest), "h", 3))]


def interval_line(job: Job) -> Care:
    when = "Relubricate while it is warm and turning, and before a long stop."
    if hours := job.rating.results["relubrication_h"]:
        if hours >= YEAR_H:
            return Care("Interval", f"{when} Do so at least yearly.")
        return Care("Interval", f"{when} Do so at least yearly, and by the estimate every", Quantity(hours, "h", 3))
    return Care("Interval", f"{when} No interval is known for this duty: find it by trial, at most a year.")


def _quantities(job: Job, holes: bool) -> list[Step]:
    """Empty where the bearing's figures do not give the free space."""
    bearing = job.bearing
    sizes = {"D": job.outer, "B": bearing.get("width_mm")}
    if not bearing.get("mass_kg") or "mass_kg" in bearing.doubts or not sizes["B"]:
        return []
    volume = FREE_VOLUME.step("m in kg", d=job.bore, m=bearing.get("mass_kg"), **sizes)
    if (volume.value or 0.0) < _LEAST_FREE * FREE_VOLUME.number(d=job.bore, m=0.0, **sizes):
        return []
    fluorinated = "fluoro" in _chosen_grease(job).get("base_oil", "")
    full = FULL_FILL.step("ρ in g/cm³", rho=_FLUORINATED_DENSITY if fluorinated else _USUAL_DENSITY, V=volume.value)
    return [
        volume,
        full,
        *(refill.step(G=full.value, **sizes) for refill in (FROM_THE_SIDE, THROUGH_HOLES)[: 1 + holes]),
    ]


def grease_lines(job: Job, holes: bool = False, brimful: bool = False) -> tuple[list[Care], list[Step]]:
    """With the working of the quantities. `holes`: a ring has holes to relubricate through.

    `brimful`: the grease reaches every contact only if it fills the bearing.
    """
    lines = [grease_line(job)]
    if job.bearing.get("greased_for_life"):
        return lines + _for_life(job), []
    steps = _quantities(job, holes)
    full = steps[1].value if steps else None
    if job.bearing.get("needs_oil"):
        lines.append(Care("Oil", "The catalogue has this design for oil, not for grease. Ask the designer."))
    if brimful:
        text = "Fill it completely, with a grease that has EP additives." + " That is an estimated" * bool(full)
        lines.append(Care("First fill", text, grams(full)))
    elif not comes_greased(job):
        text = "Fill 30 to 100 % of its free space: the faster it runs, the less."
        if full:
            least = job.units.text(_LEAST_FILL * full, "g", 2)
            lines.append(Care("First fill", f"{text} For each bearing that is an estimated {least} to", grams(full)))
        else:
            lines.append(Care("First fill", f"{text} Its free space is not known."))
    refill = "Use the same grease, and let the old one escape."
    if steps:
        ways = zip(steps[2:], ("from the side", "through the holes in its ring"), strict=False)
        amounts = ", or ".join(f"{job.units.text(step.value, 'g', 2)} {way}" for step, way in ways)
        lines.append(Care("Refill", f"Give an estimated {amounts}. {refill}"))
    else:
        lines.append(Care("Refill", f"{refill} Give 50 to 80 % of the first fill, {UNTIL_FRESH}."))
    return [*lines, interval_line(job)], steps


def _oil_supply(job: Job, axial: bool) -> Care:
    if flow := job.duty.oil_flow_l_per_min:
        text = f"Filter it finer than 25 µm{', and feed it from the inside outwards' * axial}. The rated flow is"
        return Care("Circulation", text, Quantity(flow, "l/min"))
    if speed_parameter(job) > oil_limit(job, "bath"):
        return Care("Supply", "It runs too fast for an oil bath. It needs circulation or injection: ask the designer.")
    level = "until it covers the bore of the cage" if axial else "to the middle of the lowest rolling element"
    return Care("Level", f"Fill a bath {level}.")


def oil_line(job: Job) -> Care:
    oil = _by_viscosity(job, "Use an oil of")
    return Care("Oil", f"{oil}." if oil else "The calculation rests on no particular one.")


def oil_lines(job: Job, axial: bool) -> list[Care]:
    lines = [oil_line(job), _oil_supply(job, axial)]
    duty = job.duty
    dirty = "contamination" in duty.cleanliness and "slight" not in duty.cleanliness
    if duty.temperature_C > _YEARLY_OIL_UP_TO_C or dirty:
        cause = "so much dirt" if dirty else "this temperature"
        return [
            *lines,
            Care("Oil change", f"More often than yearly, for {cause}. Ask the oil's maker how often."),
        ]
    return [*lines, Care("Oil change", "Once a year, as long as the oil stays clean.")]
