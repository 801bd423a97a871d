"""A table or a joint's arm from the side, with its axis at its tilt, and along its axis."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.machines.rotary_table.inputs import TableForce, TableInputs, TableMass
from bearingdesk.core.machines.sketching import box, labels, line, point, pushing
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Drawing, Label, Polyline, Shape, Style

_NOTE = (
    "Left from the side, right along the axis, with the {} at its start angle. Places are to scale; the sizes of "
    "masses and arrows are not."
)
_MOST_IN_KEY = 5
_ARM_NOTE = " The arm's shape is schematic."


class _Sizes(NamedTuple):
    whole: float  # the radius that holds everything
    bore: float
    outer: float
    width: float
    known: bool  # they are those of a bearing


def _is_arm(table: TableInputs) -> bool:
    """The axis is nearer horizontal than vertical, and a mass lies off it and beyond every disc."""
    disc = max((mass.disc_diameter_mm or 0 for mass in table.masses if not mass.radius_mm), default=0)
    return 45 < table.axis_tilt_deg < 135 and any(mass.radius_mm > disc / 2 for mass in table.masses)


def _place(table: TableInputs, item: TableMass | TableForce) -> complex:
    """The unit vector to an item, with the table at its start."""
    turns = table.motion != "constant" and (isinstance(item, TableMass) or item.turns)
    return direction(item.angle_deg + table.start_deg * turns)


def _links(hub: complex, ends: Sequence[complex], half_width: float, style: Style) -> Iterator[Shape]:
    """An arm through the masses, each hung on the nearest one that is closer to the hub."""
    reach = max(abs(end - hub) for end in ends)
    joints = [hub]
    for end in sorted(ends, key=lambda end: abs(end - hub)):
        start = joints[int(np.argmin(np.abs(np.array(joints) - end)))]
        if abs(end - start) > half_width / 100:
            across = 1j * half_width * (end - start) / abs(end - start)
            wide, narrow = (across * (1 - 0.45 * abs(at - hub) / reach) for at in (start, end))
            yield line([start + wide, end + narrow, end - narrow, start - wide], style, closed=True)
            joints.append(end)


def _force_text(number: int, force: TableForce, units: Units) -> str:
    return f"F{number} {units.text(math.hypot(force.axial_N, force.radial_N, force.tangential_N), 'N', 3)}"


def _side_view(table: TableInputs, sizes: _Sizes, units: Units) -> Iterator[Shape]:
    turn, size, outer, arm = direction(-table.axis_tilt_deg), sizes.whole, sizes.outer, _is_arm(table)
    heights = [0.0, *(mass.height_mm for mass in table.masses), *(force.height_mm for force in table.forces)]
    width = max(sizes.width, size / 10)
    for side in (-1, 1):
        yield box(side * (sizes.bore + outer) / 4, max((outer - sizes.bore) / 2, size / 16), width, "section", turn)
    places = [complex(mass.radius_mm * _place(table, mass).real, mass.height_mm) for mass in table.masses]
    if arm:
        yield from _links(0.7j * width * turn, [at * turn for at in places], size / 16, "solid")
    reach = max([outer / 2, *(mass.radius_mm for mass in table.masses if not arm)])
    yield box(0.7j * width, 2 * reach, 0.4 * width, "solid" if arm else "outline", turn)
    yield line([1j * turn * (min(heights) - size / 5), 1j * turn * (max(heights) + size / 5)], "centre")
    marks = []
    for number, (mass, at) in enumerate(zip(table.masses, places, strict=True), 1):
        if not arm:
            yield line([complex(at.real, 0.9 * width) * turn, at * turn], "thin")
        if mass.disc_diameter_mm:
            yield box(at, mass.disc_diameter_mm, size / 12, "solid", turn)
        else:
            yield Circle(point(at * turn), size / 14, "solid")
        marks.append(((at + 0.25j * size) * turn, f"m{number}"))
    # From the side masses hide one another, and the other view names them all.
    yield from (label for label in labels(marks, 0.3 * size) if "," not in label.text and not arm)
    for number, force in enumerate(table.forces, 1):
        outwards = _place(table, force)
        at = complex(force.radius_mm * outwards.real, force.height_mm) * turn
        seen = complex((complex(force.radial_N, force.tangential_N) * outwards).real, -force.axial_N) * turn
        yield from pushing(at, seen, size / 2, _force_text(number, force, units))
    if sizes.known and table.axis_tilt_deg in (0, 90, 180):
        ends = point(-outer / 2 * turn), point(outer / 2 * turn)
        behind, text = (min(heights) - size / 3) * 1j * turn, f"Ø{units.text(outer, 'mm', 5)}"
        level = table.axis_tilt_deg == 90
        yield Dimension(*ends, "y" if level else "x", behind.real if level else behind.imag, text)
    left = min(heights) - 0.65 * size if arm else -1.15 * size
    yield Arrow((left, 0.5 * size), (left, 0.1 * size), "g", "accent")


def _key(masses: Sequence[TableMass], units: Units, with_radius: bool) -> Iterator[str]:
    """Beside the masses there is no room for their figures."""
    for number, mass in enumerate(masses[:_MOST_IN_KEY], 1):
        yield f"m{number} {units.text(mass.mass_kg, 'kg')}"
        if with_radius:
            yield f"at R {units.text(mass.radius_mm, 'mm')}"
    if masses[_MOST_IN_KEY:]:
        yield "…"


def _span(shapes: Iterable[Shape]) -> tuple[float, float]:
    """From left to right, without the texts."""
    xs: list[float] = []
    for shape in shapes:
        if isinstance(shape, Circle):
            xs += shape.centre[0] - shape.radius, shape.centre[0] + shape.radius
        elif isinstance(shape, Polyline | Arrow):
            xs += (x for x, _ in (shape.points if isinstance(shape, Polyline) else shape[:2]))
    return min(xs), max(xs)


def _stand(centre: complex, radius: float, size: float) -> Iterator[Shape]:
    """What carries a joint."""
    foot = centre - 1j * (radius + size / 4)
    yield line([centre - radius, foot - 1.2 * radius, foot + 1.2 * radius, centre + radius], "thin")
    yield box(foot - 1j * size / 30, 3.2 * radius, size / 15, "section")


def _travel(table: TableInputs, centre: complex, first: complex, skipped: float = 0) -> Iterator[Shape]:
    """An arrow round the centre, from `first` on, less the share `skipped`."""
    travel = 60.0 if table.motion == "constant" else min(table.move_deg, 350)
    arc = centre + first * np.exp(1j * np.radians(np.linspace(skipped * travel, travel, 25)))
    yield line(arc.tolist(), "accent")
    for tip, before in ((-1, -2), (0, 1))[: 2 if table.motion == "swing" else 1]:
        yield from pushing(complex(arc[tip]), complex(arc[tip] - arc[before]), abs(first) / 9, "", "accent")


def _axial_view(table: TableInputs, sizes: _Sizes, centre: complex, units: Units) -> Iterator[Shape]:
    # Downhill is drawn downwards.
    turn, size, arm = 1 if table.axis_tilt_deg in (0, 180) else -1j, sizes.whole, _is_arm(table)
    places = [centre + mass.radius_mm * _place(table, mass) * turn for mass in table.masses]
    farthest = max(table.masses, key=lambda mass: mass.radius_mm, default=None)
    if arm and farthest:
        hub = max(sizes.outer / 2, size / 9)
        yield from _stand(centre, hub, size)
        if table.motion != "constant" and table.move_deg < 360:
            moved = [centre + (at - centre) * direction(table.move_deg) for at in places]
            yield from _links(centre, moved, size / 12, "hidden")
        yield from _links(centre, places, size / 12, "solid")
        yield from (Circle(point(centre), hub, "solid"), Circle(point(centre), hub * sizes.bore / sizes.outer))
        yield from _travel(table, centre, 1.1 * size * _place(table, farthest) * turn, 0.45)
    else:
        yield Circle(point(centre), sizes.outer / 2, "hidden")
        yield Label(point(centre + 1.25 * size * turn), "0°")
        start = 20.0 if table.motion == "constant" else table.start_deg
        yield from _travel(table, centre, 1.1 * size * turn * direction(start))
    for axis in (1, 1j):
        half = axis * (sizes.outer / 2 + size / 10 if arm else size)
        yield line([centre - half, centre + half], "centre")
    marks = []
    for number, (mass, at) in enumerate(zip(table.masses, places, strict=True), 1):
        if mass.disc_diameter_mm:
            yield Circle(point(at), mass.disc_diameter_mm / 2)
        yield Circle(point(at), size / 14, "solid")
        if arm:
            side = 1j * _place(table, mass) * turn
            marks.append((at + 0.22 * size * (side if side.imag >= 0 else -side), f"m{number}"))
        else:
            # Towards the middle, and off the centre lines.
            inwards = complex(
                -0.2 if (at - centre).real > size / 4 else 0.2, 0.15 if (at - centre).imag < -size / 4 else -0.15
            )
            marks.append((at + size * inwards, f"m{number}"))
    for number, force in enumerate(table.forces, 1):
        outwards = _place(table, force) * turn
        at = centre + force.radius_mm * outwards
        arrows = pushing(at, complex(force.radial_N, force.tangential_N) * outwards, size / 2, f"F{number}")
        yield from arrows or [
            Circle(point(at), size / 24, "load"),
            Label(point(at - (0.2 + 0.1j) * size), f"F{number}", style="load"),
        ]
    yield from labels(marks, 0.2 * size)


def table_sketch(table: TableInputs, bearing: Bearing | None, units: Units) -> Drawing:
    items: list[TableMass | TableForce] = [*table.masses, *table.forces]
    reaches = [mass.radius_mm + (mass.disc_diameter_mm or 0) / 2 for mass in table.masses]
    reaches += [abs(complex(item.radius_mm, item.height_mm)) for item in items]
    arm, known = _is_arm(table), bearing and bearing.get("outer_diameter_mm")
    outer = known or max([10.0, *reaches]) / (4 if arm else 1)
    bore, width = (bearing and bearing.get("bore_mm")) or 0.8 * outer, (bearing and bearing.get("width_mm")) or 0.0
    sizes = _Sizes(max([outer / 2, *reaches]), bore, outer, width, bool(known))
    side, gap = tuple(_side_view(table, sizes, units)), sizes.whole / 4
    left, right = _span(_axial_view(table, sizes, 0, units))
    apart = _span(side)[1] + gap - left
    shapes = (*side, *_axial_view(table, sizes, apart, units))
    if arm:
        shapes += (Label((apart + right + gap, 0.0), "\n".join(_key(table.masses, units, arm)), "start"),)
    elif table.masses:
        below = (1.25 if table.axis_tilt_deg == 0 else 1.5) * sizes.whole
        shapes += (Label((apart / 2, -below), " · ".join(_key(table.masses, units, arm))),)
    return Drawing("Rotary table or joint", shapes, _NOTE.format("arm" if arm else "table") + _ARM_NOTE * arm)
