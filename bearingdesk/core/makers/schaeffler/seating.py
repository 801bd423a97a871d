"""How the rings of a radial bearing go onto their seats and come off again, by the fits that they have."""

from bearingdesk.core.mounting import yielding_seats
from bearingdesk.core.mounting.assembly import Task, celsius
from bearingdesk.core.mounting.fits import Fits, Part
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.mounting.surroundings import HEATING, PRESSED_COLD_UP_TO_MM, heating, heating_limit_C

# The rule of the inner ring, with the expansion of aluminium.
HOUSING_HEATING = HEATING._replace(expression=f"20 + 30 + U_max / ({yielding_seats.ALUMINIUM_UM_PER_MM_K} * D)")


def is_tight(fits: Fits, part: Part) -> bool:
    """Whether the ring will probably have to be driven."""
    fit = fits.get(part)
    return bool(fit and not fit.seat.raceway and fit.interference and fit.interference.probable > 0)


def _known(fits: Fits) -> bool:
    return all(fit.interference or fit.seat.raceway or fit.seat.clamped for fit in fits.values())


def onto_shaft(job: Job, fits: Fits, part: str, ring: str = "inner ring") -> list[Task]:
    """`part` is what is handled: the bearing, or its ring alone."""
    step, limit = heating(job, fits), heating_limit_C(job)
    itself = "its face" if part == ring else f"the {ring}"
    if step is None or step.value is None or not is_tight(fits, "shaft"):
        return [Task(f"Slide the {part} onto the shaft. If it needs a push, push on {itself} only.")]
    if job.bore <= PRESSED_COLD_UP_TO_MM:
        text = f"Press the {part} onto the shaft cold, up to the shoulder, with a sleeve on {itself} only."
        if step.value > limit:
            return [Task(f"{text} Never heat it above", celsius(limit))]
        return [Task(f"{text} Or heat it evenly, to an estimated", celsius(step.value))]
    means = "by induction, on a hot plate or in an oven"
    if job.bearing.has("sealed") or job.precise or job.bearing.get("limiting_speed_oil_rpm"):
        means += ", not in oil"
    if step.value > limit:
        text = f"Heat alone will not do: cool the shaft too, or ask the maker. Heat the {part} {means}, to at most"
    else:
        text = f"Heat the {part} evenly, {means}, to an estimated"
    seat = Task("Push it up to the shoulder in one movement, and hold it there until it has cooled.")
    return [Task(text, celsius(min(step.value, limit))), seat]


def into_housing(job: Job, fits: Fits, part: str, ring: str = "outer ring") -> list[Task]:
    itself = "its face" if part == ring else f"the {ring}"
    found = fits["housing"].interference
    if found is None or not is_tight(fits, "housing"):
        return [Task(f"Slide the {part} into the housing. If it needs a push, push on {itself} only.")]
    press = Task(f"Press the {part} squarely into the housing, with a sleeve on {itself} only.")
    if not (yielding_seats.light_housing(job) and fits["housing"].seat.holds_ring):
        return [press]
    warm = HOUSING_HEATING.number(U_max=found.greatest, D=job.outer)
    if warm > heating_limit_C(job):
        return [Task("Warm the aluminium housing to ease the fit, to at most", celsius(heating_limit_C(job))), press]
    return [
        Task("Warm the aluminium housing, lest the ring score it, to an estimated", celsius(warm)),
        press,
    ]


def whole_bearing(job: Job, fits: Fits) -> list[Task]:
    """Of one that does not come apart: the tight ring goes first."""
    if not _known(fits):
        return [Task("The fits are not known. Seat the tighter ring first, and push only on the ring that goes on.")]
    if is_tight(fits, "housing") and not is_tight(fits, "shaft"):
        text = "Slide the shaft into the bearing. If it needs a push, back the inner ring."
        return [*into_housing(job, fits, "bearing"), Task(text)]
    return [*onto_shaft(job, fits, "bearing"), *into_housing(job, fits, "bearing with its shaft")]


def ring_by_ring(job: Job, fits: Fits) -> list[Task]:
    """Of a bearing that comes apart, or that runs on the shaft itself."""
    if fits["shaft"].seat.raceway:
        text = "Lubricate the rollers. Feed the shaft in over its lead-in, turning it and without tilting."
        return [*into_housing(job, fits, "bearing"), Task(text)]
    join = Task("Lubricate the rollers. Bring shaft and housing together, turning them, so that nothing is scored.")
    return [*onto_shaft(job, fits, "inner ring"), *into_housing(job, fits, "outer ring"), join]


def removal(job: Job, fits: Fits, separable: bool) -> list[Task]:
    tight = {part: is_tight(fits, part) for part in fits}
    if separable:
        tasks = [Task("Draw shaft and housing apart.")]
    elif len(set(tight.values())) == 2:
        tasks = [Task("Slide the bearing off its loose seat first.")]
    else:
        tasks = []
    if tight.get("housing"):
        tasks.append(Task("Press the outer ring out of the housing, by its own face."))
    if tight.get("shaft"):
        large = " An induction heater frees a large one." * (separable and job.bore > PRESSED_COLD_UP_TO_MM)
        tasks.append(Task(f"Draw the inner ring off the shaft, with a puller or a press that grips that ring.{large}"))
    if not any(tight.values()):
        tasks.append(Task("Take each ring off its seat. If one sticks, push or pull on that ring only."))
    return tasks
