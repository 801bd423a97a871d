"""A shaft from the side, and looking along it from A to B."""

from collections.abc import Iterator, Sequence

import numpy as np

from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.inputs import Belt, Gear, ShaftInputs
from bearingdesk.core.machines.shaft.reactions import fitted_seat, o_sign
from bearingdesk.core.machines.sketching import box, line, millimetres, point, pushing
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.drawing import Circle, Dimension, Drawing, Label, Shape

_NOTE = (
    "Left from the side, right looking from A to B, with the rotation of the first state and the places of mesh and "
    "pull. G is a gear, P a pulley and F a force. Places along the shaft are to scale; the rest is schematic."
)
_LOCATING = {"a_locating": "A", "b_locating": "B"}


def _radius(shaft: ShaftInputs, wheel: Gear | Belt, size: float) -> float:
    wheels: list[Gear | Belt] = [*shaft.gears, *shaft.belts]
    return size * (0.4 + 0.6 * wheel.pitch_diameter_mm / max(other.pitch_diameter_mm for other in wheels))


def _bearings(shaft: ShaftInputs, fitted: Sequence[Fitted], size: float) -> Iterator[Shape]:
    side = 0.3 * size
    for index, (name, x, outwards) in enumerate((("A", 0.0, -1), ("B", shaft.span_mm, 1))):
        for up in (1j, -1j):
            centre = x + up * side
            yield box(centre, side, side, "section")
            # A stop stands at each face that takes axial load.
            faces: tuple[int, ...] = (-1, 1) if _LOCATING.get(shaft.arrangement) == name else ()
            if shaft.arrangement not in _LOCATING:
                faces = (-outwards if o_sign(shaft) > 0 else outwards,)
            for face in faces:
                yield box(centre + face * 0.65 * side + 0.4 * up * side, 0.3 * side, 0.8 * side, "solid")
            if shaft.adjusted and fitted and (seat := fitted_seat(fitted[index])).adjustable.all():
                yield line([centre, x + o_sign(shaft) * outwards * seat.offset_mm.item()], "accent")
        yield Label((x, 0.8 * size), name)
    yield Dimension((0.0, -0.45 * size), (shaft.span_mm, -0.45 * size), "x", -1.4 * size, millimetres(shaft.span_mm))


def _side_view(shaft: ShaftInputs, size: float) -> Iterator[Shape]:
    width = 0.3 * size
    for number, gear in enumerate(shaft.gears, 1):
        x, radius = gear.position_mm, _radius(shaft, gear, size)
        yield box(x, width, 2 * radius, "solid")
        # Seen from outside, a right-hand tooth on a level shaft falls to the right.
        slope = direction(gear.helix_angle_deg * (-1 if gear.hand == "right" else 1))
        for y in (-0.5j * radius, 0, 0.5j * radius):
            yield line([x + y - slope * width / 2, x + y + slope * width / 2], "thin")
        yield Label((x, radius + 0.25 * size), f"G{number}")
    for number, belt in enumerate(shaft.belts, 1):
        radius = _radius(shaft, belt, size)
        yield box(belt.position_mm, width, 2 * radius, "section2")
        yield Label((belt.position_mm, radius + 0.25 * size), f"P{number}")
    for number, load in enumerate(shaft.loads, 1):
        x, tag = load.position_mm, f"F{number}"
        arrows = pushing(x, complex(load.force_x_N, load.force_y_N), size, tag)
        yield from arrows or [Circle((x, 0.0), size / 10, "load"), Label((x, 0.4 * size), tag, style="load")]


def _end_view(shaft: ShaftInputs, size: float, centre: complex) -> Iterator[Shape]:
    def seen(across: complex) -> complex:
        return complex(across.imag, across.real)

    yield Circle(point(centre), 0.15 * size, "section")
    for number, gear in enumerate(shaft.gears, 1):
        radius, mesh = _radius(shaft, gear, size), seen(direction(gear.mesh_angle_deg))
        yield Circle(point(centre), radius, "centre")
        yield Circle(point(centre + radius * mesh), size / 12, "load")
        yield Label(point(centre + (radius + 0.35 * size) * mesh), f"G{number}")
    for number, belt in enumerate(shaft.belts, 1):
        radius, pull = _radius(shaft, belt, size), seen(direction(belt.pull_angle_deg))
        yield Circle(point(centre), radius, "thin")
        for edge in (1j, -1j):
            yield line([centre + radius * pull * edge, centre + pull * (radius * edge + 1.3 * size)], "load")
        yield Label(point(centre + (radius + 0.45 * size) * pull), f"P{number}")
    for number, load in enumerate(shaft.loads, 1):
        yield from pushing(centre, complex(load.force_z_N, load.force_y_N), size, f"F{number}")
    if shaft.states:
        angles = np.linspace(150, 30, 13)[:: 1 if shaft.states[0].rotation == "clockwise" else -1]
        arc = (centre + 0.33 * size * np.exp(1j * np.radians(angles))).tolist()
        yield line(arc, "accent")
        yield from pushing(arc[-1], arc[-1] - arc[-3], size / 8, "", "accent")


def shaft_sketch(shaft: ShaftInputs, fitted: Sequence[Fitted]) -> Drawing:
    places = [0.0, shaft.span_mm]
    places += [item.position_mm for items in (shaft.gears, shaft.belts, shaft.loads) for item in items]
    size = (max(places) - min(places)) / 4
    left, right = min(places) - 0.4 * size, max(places) + 0.4 * size
    shapes = (
        box((left + right) / 2, right - left, 0.3 * size),
        line([left - 0.2 * size, right + 0.2 * size], "centre"),
        *_side_view(shaft, size),
        *_bearings(shaft, fitted, size),
        *_end_view(shaft, size, right + 2.1 * size),
    )
    return Drawing("Shaft on two bearings", shapes, _NOTE)
