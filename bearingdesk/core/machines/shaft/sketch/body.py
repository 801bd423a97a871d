"""The body and the seats of a rigid or an elastic shaft, as the drawing needs them."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple, Protocol, cast

from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.inputs import LoadedShaft, ShaftInputs
from bearingdesk.core.machines.sketching import box
from bearingdesk.core.working.drawing import Shape

# Which way A and B stop a rigid shaft, in the words of an elastic shaft's supports.
RIGID_HOLDS = {
    "a_locating": ("both", "none"), "b_locating": ("none", "both"), "floating": ("-x", "+x"),
    "adjusted_o": ("+x", "-x"), "adjusted_x": ("-x", "+x"),
}  # fmt: skip
PART_LISTS = ("gears", "belts", "loads", "masses")


class _Section(Protocol):
    length_mm: float
    diameter_mm: float
    bore_mm: float


class _Support(Protocol):
    position_mm: float
    holds: str
    spring_N: float | None


class _Elastic(Protocol):
    """Its package builds on this one, and so cannot be imported here."""

    sections: Sequence[_Section]
    supports: Sequence[_Support]
    coupling_mm: float | None
    point_mm: float | None


class Step(NamedTuple):
    left: float
    right: float
    radius: float
    bore_radius: float = 0.0

    def shapes(self) -> Iterator[Shape]:
        middle, length = (self.left + self.right) / 2, self.right - self.left
        yield box(middle, length, 2 * self.radius, "solid")
        for up in (1j, -1j) if self.bore_radius else ():
            wall = self.radius - self.bore_radius
            yield box(middle + up * (self.bore_radius + wall / 2), length, wall, "section2")


class Seat(NamedTuple):
    """A support, with the measures of one of its bearings."""

    x: float
    holds: str
    sprung: bool
    fitted: Fitted | None
    inner: float
    outer: float
    width: float
    spacing: float  # between the middles of a pair; 0 for a single bearing

    @property
    def reach(self) -> float:
        """From its middle to a face."""
        return (self.width + self.spacing) / 2


class Body(NamedTuple):
    steps: tuple[Step, ...]
    seats: tuple[Seat, ...]
    marks: dict[str, float]  # the coupling and the point of interest, by field
    places: tuple[float, ...]  # of the gears, belts, loads and masses
    left: float  # of everything, also of parts that lie off the shaft
    right: float

    @property
    def length(self) -> float:
        return self.right - self.left

    def radius_at(self, x: float) -> float:
        """Off the shaft, that of its nearer end."""
        return min(self.steps, key=lambda step: (max(step.left - x, x - step.right, 0), -step.radius)).radius

    def free_place(self, left: float, right: float, steps: bool = False) -> float:
        """The middle of the widest stretch between two x that is clear of parts and, if so asked, of steps."""
        taken = [(seat.x - seat.reach, seat.x + seat.reach) for seat in self.seats]
        taken += [(x - self.length / 40, x + self.length / 40) for x in (*self.places, *self.marks.values())]
        taken += [(step.right, step.right) for step in self.steps if steps]
        best, start = (0.0, (left + right) / 2), left
        for low, high in sorted([*taken, (right, right)]):
            low = min(low, right)
            best, start = max(best, (low - start, (low + start) / 2), key=lambda gap: gap[0]), max(start, high)
        return best[1]


def _seat(x: float, holds: str, sprung: bool, fitted: Fitted | None, radius: float) -> Seat:
    """`radius` serves for a bearing that is not known, or has no bore."""
    bore, outside, width = (fitted and fitted.bearing.get(f"{n}_mm") for n in ("bore", "outer_diameter", "width"))
    if not (fitted and bore and outside and width and outside > bore > 0 and width > 0):
        return Seat(x, holds, sprung, None, radius, 2 * radius, radius, 0.0)
    spacing = fitted.installation.between_middles(width)
    return Seat(x, holds, sprung, fitted, bore / 2, outside / 2, width, spacing)


def body_of(shaft: LoadedShaft, fitted: Sequence[Fitted]) -> Body:
    parts = tuple(part.position_mm for name in PART_LISTS for part in getattr(shaft, name))
    places = list(parts)

    def at(index: int) -> Fitted | None:
        return fitted[index] if index < len(fitted) else None

    if isinstance(shaft, ShaftInputs):
        ends = zip((0.0, shaft.span_mm), RIGID_HOLDS[shaft.arrangement], strict=True)
        seats = tuple(_seat(x, holds, False, at(n), shaft.span_mm / 12) for n, (x, holds) in enumerate(ends))
        places += [seat.x + way * seat.reach for seat in seats for way in (-1, 1)]
        spare = (max(places) - min(places)) / 25
        whole = Step(min(places) - spare, max(places) + spare, min(seat.inner for seat in seats))
        wider = (Step(s.x - s.reach, s.x + s.reach, s.inner) for s in seats if s.inner > whole.radius)
        return Body((whole, *wider), seats, {}, parts, whole.left, whole.right)
    elastic = cast(_Elastic, shaft)
    rights = accumulate(section.length_mm for section in elastic.sections)
    steps = tuple(
        Step(right - section.length_mm, right, section.diameter_mm / 2, section.bore_mm / 2)
        for section, right in zip(elastic.sections, rights, strict=True)
    )
    marks = {name: x for name in ("coupling_mm", "point_mm") if (x := getattr(elastic, name)) is not None}
    bare = Body(steps, (), marks, parts, 0.0, steps[-1].right)
    seats = tuple(
        _seat(support.position_mm, support.holds, bool(support.spring_N), at(n), bare.radius_at(support.position_mm))
        for n, support in enumerate(elastic.supports)
    )
    places += [0.0, bare.right, *marks.values(), *(seat.x + way * seat.reach for seat in seats for way in (-1, 1))]
    return bare._replace(seats=seats, left=min(places), right=max(places))
