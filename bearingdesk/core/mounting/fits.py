"""The fit of a ring on its seat: zone, limits of size and interference."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from bearingdesk.core.basics.errors import quoted
from bearingdesk.core.mounting import yielding_seats
from bearingdesk.core.mounting.accuracy import Size, show_sizes
from bearingdesk.core.mounting.job import Job, Ring
from bearingdesk.core.mounting.zone_diagram import Pair, zone_diagram
from bearingdesk.core.mounting.zones import Limits, zone, zone_names
from bearingdesk.core.working.blocks import Check, Column, Quantity, Step
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

Part = Literal["shaft", "housing"]
RING_ON: dict[Part, Ring] = {"shaft": "inner", "housing": "outer"}
SOURCE = "HR 1, Design of bearing arrangements"
PROBABLE = Formula("U", "Probable interference", "U_max - (U_max - U_min) / 3", "µm", source=SOURCE)


class Advice(NamedTuple):
    zone: str  # empty if the catalogue recommends none; `reason` then says why
    reason: str
    alternative: str = ""
    working: tuple[Step | Check, ...] = ()  # of a zone that is worked out, and not the catalogue's


class Seat(NamedTuple):
    part: Part
    size_mm: float
    advice: Advice
    ring: Limits | None = None  # of what sits on the seat; None where the catalogue gives none
    ring_title: str = ""  # by default the bearing's bore or outside
    raceway: bool = False  # the rolling elements run on it
    must_grip: bool = False  # the ring creeps unless the fit is tight
    clamped: bool = False  # a sleeve or a drawn cup takes its size from the seat, so there is no interference to tell
    limits: Limits | None = None  # where the catalogue gives deviations in place of a zone

    @property
    def holds_ring(self) -> bool:
        """Whether it is a plain fit of a radial bearing's own ring."""
        return self.ring is not None and not (self.ring_title or self.raceway or self.clamped)


class Interference(NamedTuple):
    """In µm; negative for a loose fit."""

    least: float
    greatest: float

    @property
    def probable(self) -> float:
        return float(PROBABLE(U_max=self.greatest, U_min=self.least))

    @property
    def mean(self) -> float:
        return (self.least + self.greatest) / 2


def interference(part: Part, seat: Limits, ring: Limits) -> Interference:
    """
    >>> interference("shaft", Limits(6, -5), Limits(0, -12))
    Interference(least=-5, greatest=18)
    """
    inside, outside = (seat, ring) if part == "shaft" else (ring, seat)
    return Interference(inside.low - outside.upper, inside.upper - outside.low)


class Fit(NamedTuple):
    seat: Seat
    zone: str
    limits: Limits | None

    @property
    def title(self) -> str:
        return " ".join(filter(None, (self.seat.part.capitalize(), self.zone)))

    @property
    def ring_title(self) -> str:
        return self.seat.ring_title or ("Bearing bore" if self.seat.part == "shaft" else "Bearing outside")

    @property
    def interference(self) -> Interference | None:
        if self.limits is None or self.seat.ring is None:
            return None
        return interference(self.seat.part, self.limits, self.seat.ring)


Fits = dict[Part, Fit]


def users_zone(job: Job, part: Part) -> str:
    """As ISO 286 writes it for this part, whatever the case that it was typed in."""
    typed: str = "".join(job.values[f"{part}_zone"].split())
    return typed.lower() if part == "shaft" else typed.upper()


def _chosen(job: Job, seat: Seat) -> Fit:
    page, part, advised = job.fits, seat.part, seat.advice.zone
    names, typed = zone_names(job.tables, part), users_zone(job, seat.part)
    blank = f"{advised} (advised)" if advised else "As advised" if seat.limits else "None chosen"
    page.inputs[f"{part}_zone"] = {"": blank} | {n: n for n in names if zone(job.tables, n, seat.size_mm)}
    if typed and typed not in (*names, advised):
        text = f"{quoted(typed)} is not among the zones of the tables: {', '.join(names)}. It is not used."
        page.add(Check(f"{part}_zone", f"{part.capitalize()} zone", "fail", text))
        typed = ""
    elif typed and typed != (given := "".join(job.values[f"{part}_zone"].split())):
        text = f"{quoted(given)} is read as {typed}. ISO 286 writes a shaft's zone in small letters and a bore's in "
        page.add(Check(f"{part}_zone", f"{part.capitalize()} zone", "warn", f"{text}capitals: are the two swapped?"))
    name = typed or advised
    if not name and not seat.limits:
        text = seat.advice.reason + on_screen(
            " Choose a zone to see its limits and interference.", " No zone is chosen."
        )
        page.add(Check(f"{part}_zone", f"{part.capitalize()} zone", "warn", text))
    return Fit(seat, name, zone(job.tables, name, seat.size_mm) if name else seat.limits)


def advised_interferences(job: Job, seat: Seat) -> list[Interference]:
    """Of the recommended zone and its alternative."""
    zones = (zone(job.tables, name, seat.size_mm) for name in (seat.advice.zone, seat.advice.alternative))
    return [interference(seat.part, limits, seat.ring) for limits in zones if limits and seat.ring]


def _check_grip(job: Job, fit: Fit) -> None:
    own = fit.interference
    needed = min((advised.probable for advised in advised_interferences(job, fit.seat)), default=0.0)
    if fit.seat.must_grip and own and own.probable < needed:
        text = f"The load travels round the {RING_ON[fit.seat.part]} ring, which may creep in so loose a fit."
        title = f"Probable interference at the {fit.seat.part}"
        job.fits.add(Check(f"{fit.seat.part}_grip", title, "warn", text, own.probable, "≥", needed, "µm"))


def _show_advice(job: Job, fits: Sequence[Fit]) -> None:
    rows = []
    for fit in fits:
        advice = fit.seat.advice
        advised = advice.zone + f" (or {advice.alternative})" * bool(advice.alternative)
        if fit.zone or fit.limits:
            rows.append(
                (
                    fit.seat.part.capitalize() + " raceway" * fit.seat.raceway,
                    fit.zone or "as below",
                    advised,
                    advice.reason,
                )
            )
    job.fits.table(
        "Tolerance zones",
        ("Seat", "Chosen", "Advised", "Why"),
        rows,
        ((row, 1) for row in range(len(rows))),
        role="zones",
    )


def _show_interference(job: Job, fits: Sequence[Fit]) -> None:
    page = job.fits
    known = [(fit, found) for fit in fits if not fit.seat.raceway and (found := fit.interference)]
    page.table(
        "Interference (negative: loose)",
        ("Seat", *(Column(title, "µm", 4) for title in ("Least", "Probable", "Greatest"))),
        ((fit.title, found.least, round(found.probable, 1), found.greatest) for fit, found in known),
    )
    for fit in fits:
        if fit.limits and fit.seat.ring is None and not (fit.seat.raceway or fit.seat.clamped):
            page.unavailable(f"Interference at the {fit.seat.part}: the catalogue gives no tolerance for this ring.")
    pairs = [Pair(f.title, f.limits, f.ring_title, f.seat.ring, f.seat.size_mm) for f in fits if f.limits]
    if pairs:
        page.add(zone_diagram(pairs, job.units))
    for fit, found in known:
        page.add(PROBABLE.step(f"at the {fit.seat.part}", U_max=found.greatest, U_min=found.least))


def _refuse_no_wall(job: Job, part: Part, reason: str) -> None:
    text = f"{reason} The fits are for a {'solid shaft' if part == 'shaft' else 'massive housing'}."
    job.surroundings.lead_with(Check(f"{part}_wall", f"Wall of the {part}", "fail", text))


def _show_hollow_shaft(job: Job) -> None:
    job.surroundings.ask("shaft_bore_mm")
    if effect := yielding_seats.shaft_effect(job):
        job.fits.add(effect)
    elif job.choices.shaft_bore_mm:
        _refuse_no_wall(job, "shaft", "The shaft's bore must be smaller than the bearing's bore.")


def _show_cold_and_warm(job: Job, fit: Fit, found: Interference) -> None:
    page, temperatures = job.fits, yielding_seats.cold_and_warm(job)
    cold, warm = (found.probable - yielding_seats.expansion_um(job, end) for end in temperatures)
    ends = (found.least, found.probable, found.greatest)
    page.table(
        "Interference in the aluminium housing, estimate",
        ("State", "Housing at", *(Column(title, "µm") for title in ("Least", "Probable", "Greatest"))),
        (
            (state, Quantity(at, "°C"), *(round(end - yielding_seats.expansion_um(job, at), 1) for end in ends))
            for state, at in zip(("Cold", "Warm"), temperatures, strict=True)
        ),
    )
    remark = "when warm; aluminium grows by 23 and steel by 11 µm/(m·K)"
    page.add(yielding_seats.EXPANSION.step(remark, D=job.outer, T=temperatures[1]))
    if not job.circumferential("outer") and found.probable <= 0 < cold:
        text = "The cold housing closes on the outer ring. If this bearing must slide, take a looser zone."
        title = "Probable interference when cold"
        page.lead_with(Check("housing_cold", title, "warn", text, cold, "≤", 0.0, "µm", estimate=True))
    # The zone of a seat that must grip is advised for the warm housing, and checked against that.
    elif job.circumferential("outer") and not fit.seat.must_grip and warm < 0 < found.probable:
        text = "The warm housing lets go of the outer ring, and the load travels round it. It may creep."
        title = "Probable interference when warm"
        page.lead_with(Check("housing_warm", title, "warn", text, warm, "≥", 0.0, "µm", estimate=True))


def _show_housing(job: Job, fit: Fit) -> None:
    page, light = job.fits, yielding_seats.light_housing(job)
    job.surroundings.ask("housing_material")
    if light or job.installation.housing_diameter_mm:
        job.surroundings.ask("housing_diameter_mm")
    if job.installation.housing_diameter_mm and not yielding_seats.housing_outside(job):
        _refuse_no_wall(job, "housing", "The housing's outside diameter must be larger than the bearing's.")
    if light:
        job.surroundings.ask("ambient_C", "temperature_C")
        if fit.interference:
            _show_cold_and_warm(job, fit, fit.interference)
    if effect := yielding_seats.housing_effect(job):
        page.add(effect)
        page.note("In a thin or light metal housing, confirm the fit and the clearance by a trial.", "estimate")


def _show_yielding(job: Job, fit: Fit) -> None:
    """What a hollow shaft, or a thin or light metal housing, does to the fit.

    Their inputs are on the page of the surroundings, as that of the fits has no room left.
    """
    if fit.seat.part == "shaft":
        _show_hollow_shaft(job)
    else:
        _show_housing(job, fit)
    for block in fit.seat.advice.working:
        if isinstance(block, Check):
            job.fits.lead_with(block)
        else:
            job.fits.add(block)


def show_fits(job: Job, *seats: Seat) -> Fits:
    """Fills the page with each seat's zone, the user's or the recommended one, and what follows from it."""
    fits = [_chosen(job, seat) for seat in seats]
    for fit in fits:
        _check_grip(job, fit)
    _show_advice(job, fits)
    sizes = [Size(fit.title, fit.seat.size_mm, fit.limits) for fit in fits if fit.zone or fit.limits]
    sizes += [
        Size(fit.ring_title, fit.seat.size_mm, fit.seat.ring, detail=not fit.seat.ring_title)
        for fit in fits
        if fit.seat.ring
    ]
    show_sizes(job.fits, "Limits of size", sizes, "sizes")
    _show_interference(job, fits)
    for fit in fits:
        if fit.seat.holds_ring:
            _show_yielding(job, fit)
    return {fit.seat.part: fit for fit in fits}


def refuse_unused_zones(job: Job) -> None:
    """A zone for a seat that the bearing does not have must not pass in silence."""
    for part in RING_ON:
        field = f"{part}_zone"
        if job.values[field] and field not in job.fits.inputs:
            text = (
                f"{job.bearing.designation} has no {part} seat that takes a zone, so {quoted(job.values[field])} is "
                "not used."
            )
            job.fits.inputs[field] = {"": "None"}
            job.fits.add(Check(field, f"{part.capitalize()} zone", "fail", text))
    if job.choices.shaft_bore_mm and "shaft_bore_mm" not in job.surroundings.inputs:
        job.surroundings.ask("shaft_bore_mm")
        text = "Its bore is allowed for only under a plain inner ring. The fits are for a solid shaft."
        job.surroundings.lead_with(Check("shaft_wall", "Hollow shaft", "warn", text))
