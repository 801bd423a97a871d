"""A rigid or an elastic shaft from the side, and looking along it from A to B."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.inputs import LoadedShaft, PointLoad, ShaftInputs
from bearingdesk.core.machines.shaft.reactions import fitted_seat, o_sign
from bearingdesk.core.machines.shaft.sketch import parts
from bearingdesk.core.machines.shaft.sketch.body import PART_LISTS, Body, body_of
from bearingdesk.core.machines.shaft.sketch.end_view import directions, end_view
from bearingdesk.core.machines.shaft.sketch.supports import support_shapes, wall
from bearingdesk.core.machines.sketching import callout, line, pushing
from bearingdesk.core.working.drawing import Arrow, Dimension, Drawing, Label, Shape

_LETTERS = {"gears": "G", "belts": "P", "loads": "F", "masses": "M"}
_MEANINGS = {"gears": "G is a gear", "belts": "P is a pulley", "loads": "F is a force", "masses": "M is a mass"}
_MARKS = {"coupling_mm": "coupling", "point_mm": "point"}
_MOST_DESCRIBED = 12  # with more parts or sections, their labels are cut short
_LONGEST_DESIGNATION = 20


class Part(NamedTuple):
    """A field of the shaft, and the row if that is a list. A rigid shaft has "supports" too."""

    field: str
    row: int = 0

    @property
    def tag(self) -> str:
        """What the drawing calls it."""
        if self.field == "supports":
            return chr(ord("A") + self.row)
        return _MARKS.get(self.field) or f"{_LETTERS.get(self.field, '')}{self.row + 1}"


class Drawn(NamedTuple):
    part: Part
    x: float  # of a section: its right end
    shapes: tuple[Shape, ...]  # in the side view
    label: Arrow


class Scene(NamedTuple):
    """The drawing, and which of its shapes belong to which part."""

    drawing: Drawing
    parts: tuple[Drawn, ...]  # later ones cover earlier ones
    seen_from_end: tuple[tuple[Part, Arrow], ...]  # the labels of the end view
    body: Body


def _load_text(load: PointLoad, units: Units) -> str:
    force = math.hypot(load.force_x_N, load.force_y_N, load.force_z_N)
    moment = math.hypot(load.moment_y_Nm, load.moment_z_Nm)
    return ", ".join(units.text(value, unit, 3) for value, unit in ((force, "N"), (moment, "N·m")) if value)


class _SideView:
    def __init__(self, shaft: LoadedShaft, body: Body, units: Units, terse: bool) -> None:
        self._shaft, self._body, self._units, self._terse = shaft, body, units, terse
        self._housings = [seat.outer + wall(seat, body.length) for seat in body.seats]
        self.size = min(body.length / 22, max(body.length / 60, 0.6 * max(self._housings)))
        bare = max(*self._housings, *(max(step[2:]) + self.size for step in body.steps))
        wheels = [wheel.pitch_diameter_mm / 2 for name in ("gears", "belts") for wheel in getattr(shaft, name)]
        largest = max([*wheels, *(mass.diameter_mm / 2 for mass in shaft.masses), 0.0])
        # A large wheel to scale would leave little of the page to the shaft.
        self.radius = max(bare, body.length / 11, min(largest, max(1.15 * bare, body.length / 7)))
        self.shrunk = largest > self.radius
        self.top = self.radius + 0.5 * self.size
        self._crowded = sum(len(getattr(shaft, name)) for name in PART_LISTS) + len(body.seats) > _MOST_DESCRIBED

    def sections(self) -> Iterator[Drawn]:
        steps = self._body.steps
        for row, step in enumerate(steps):
            text = self._diameter(2 * step.radius) + f"/{self._number(2 * step.bore_radius)}" * bool(step.bore_radius)
            if len(steps) <= _MOST_DESCRIBED:
                text += f" × {self._number(step.right - step.left)}"
            label = callout(complex(self._body.free_place(step.left, step.right), -step.radius), -self.top, text)
            yield Drawn(Part("sections", row), step.right, tuple(step.shapes()), label)

    def supports(self) -> Iterator[Drawn]:
        for row, (seat, top) in enumerate(zip(self._body.seats, self._housings, strict=True)):
            name = " ".join(seat.fitted.bearing.designation.split()) if seat.fitted else ""
            name = name if len(name) <= _LONGEST_DESIGNATION else name[: _LONGEST_DESIGNATION - 1] + "…"
            shapes = support_shapes(seat, self._body.length)
            yield self._drawn(Part("supports", row), seat.x, top, "2 × " * bool(seat.spacing) + name, shapes)

    def wheels(self) -> Iterator[Drawn]:
        shaft, size, hub = self._shaft, self.size, self._body.radius_at
        for row, mass in enumerate(shaft.masses):
            x = mass.position_mm
            radius = max(min(mass.diameter_mm / 2, self.radius), hub(x) + 0.7 * size)
            shapes = parts.mass_shapes(x, hub(x), radius, size)
            yield self._drawn(Part("masses", row), x, radius, self._units.text(mass.mass_kg, "kg"), shapes)
        for row, belt in enumerate(shaft.belts):
            radius, text = min(belt.pitch_diameter_mm / 2, self.radius), self._diameter(belt.pitch_diameter_mm)
            yield self._drawn(Part("belts", row), belt.position_mm, radius, text, parts.belt_shapes(belt, radius, size))
        for row, gear in enumerate(shaft.gears):
            x, radius = gear.position_mm, min(gear.pitch_diameter_mm / 2, self.radius)
            shapes = parts.gear_shapes(gear, hub(x), radius, size)
            yield self._drawn(Part("gears", row), x, radius, self._diameter(gear.pitch_diameter_mm), shapes)

    def marks(self) -> Iterator[Drawn]:
        size, hub = self.size, self._body.radius_at
        if (x := self._body.marks.get("coupling_mm")) is not None:
            radius = hub(x) + 0.7 * size
            yield self._drawn(Part("coupling_mm"), x, radius, "", parts.coupling_shapes(x, radius, size))
        for row, load in enumerate(self._shaft.loads):
            x = load.position_mm
            shapes = parts.load_shapes(load, hub(x), self.radius, size)
            top = self.radius if load.force_y_N < 0 else size / 3
            yield self._drawn(Part("loads", row), x, top, _load_text(load, self._units), shapes)
        if (x := self._body.marks.get("point_mm")) is not None:
            yield self._drawn(Part("point_mm"), x, size / 2, "", parts.point_shapes(x, size))

    def _number(self, length: float) -> str:
        return self._units.number(length, "mm", 5 if self._units.label("mm") == "mm" else 4)

    def _diameter(self, length: float) -> str:
        return f"Ø{self._number(length)}"

    def _drawn(self, part: Part, x: float, top: float, about: str, shapes: Iterable[Shape]) -> Drawn:
        text = f"{part.tag}: {about}" if about and not self._terse else part.tag
        text += f"\n{self._number(x)} {self._units.label('mm')}"
        return Drawn(part, x, tuple(shapes), callout(complex(x, top), self.top, part.tag if self._crowded else text))


def _of_rigid(shaft: ShaftInputs, body: Body, view: _SideView, units: Units) -> Iterator[Shape]:
    x = body.free_place(body.left, body.right)
    yield callout(complex(x, body.radius_at(x)), view.top, "shaft\nschematic")
    A, B = body.seats
    yield Dimension((A.x, -A.outer), (B.x, -B.outer), "x", -view.radius, units.text(shaft.span_mm, "mm", 5), -1)
    for seat, outwards in ((A, -1), (B, 1)):
        if shaft.adjusted and seat.fitted and (found := fitted_seat(seat.fitted)).adjustable.all():
            pitch = 0.5j * (seat.inner + seat.outer)
            centre = seat.x + o_sign(shaft) * outwards * found.offset_mm.item()
            yield line([seat.x + pitch, centre, seat.x - pitch], "accent")


def _note(shaft: LoadedShaft, shrunk: bool, units: Units) -> str:
    legend = ", ".join(meaning for name, meaning in _MEANINGS.items() if getattr(shaft, name))
    sentences = (
        "Left, looking from A to B: the first state's rotation, and the directions of the loads.",
        f"Right, from the side, in {units.label('mm')}: places and bearings are to scale"
        + (", but no wheel's width." if shaft.gears or shaft.belts else "."),
        "The shaft is rigid and has no diameters, so its body is schematic."
        if isinstance(shaft, ShaftInputs)
        else "Sections are given as diameter × length, with any bore after a slash.",
        "Large wheels are drawn smaller." * shrunk,
        f"{legend}." * bool(legend),
        "A shoulder of the housing or a spring shows which way a bearing holds.",
    )
    return " ".join(filter(None, sentences))


def shaft_scene(shaft: LoadedShaft, fitted: Sequence[Fitted] = (), units: Units = SI, terse: bool = False) -> Scene:
    """`terse` labels each part with its tag and place only."""
    body = body_of(shaft, fitted)
    view = _SideView(shaft, body, units, terse)
    rigid, size = isinstance(shaft, ShaftInputs), view.size
    drawn = (*(() if rigid else view.sections()), *view.wheels(), *view.supports(), *view.marks())
    shapes: list[Shape] = [shape for step in body.steps for shape in step.shapes()] if rigid else []
    shapes += [shape for each in drawn for shape in each.shapes]
    end = body.right + 1.5 * size
    shapes += [line([body.left - size / 2, end], "centre"), *pushing(end, 1, size / 2, "", "thin")]
    shapes += [Label((end, 0.0), " x", "start", "thin"), *(each.label for each in drawn)]
    if isinstance(shaft, ShaftInputs):
        shapes += _of_rigid(shaft, body, view, units)
    if shaft.axis != "level":
        tail, down = complex(end - size, -view.radius), -1 if shaft.axis == "a_down" else 1
        shapes += [*pushing(tail + down * size, down, 2 * size, "", "accent"), callout(tail, -view.top, "down")]

    radius = min(view.radius, max(body.length / 11, 0.7 * view.radius))
    left = min([body.left, *(load.position_mm - 1.6 * size for load in shaft.loads if load.force_x_N > 0)])
    centre, from_end = left - 1.45 * radius - size, []
    shapes += end_view(shaft, centre, radius)
    for field, row, at, seen in directions(shaft, centre, radius):
        part = Part(field, row)
        from_end.append((part, callout(at, view.top if at.imag > radius / 100 else -view.top, part.tag)))
        shapes += [*seen, from_end[-1][1]]
    drawing = Drawing(shaft.title, tuple(shapes), _note(shaft, view.shrunk, units))
    return Scene(drawing, drawn, tuple(from_end), body)


def shaft_sketch(shaft: LoadedShaft, fitted: Sequence[Fitted] = (), units: Units = SI) -> Drawing:
    """Never raises. Without its bearings, a support is drawn as a symbol."""
    return shaft_scene(shaft, fitted, units).drawing
