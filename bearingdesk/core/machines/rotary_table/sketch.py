"""A table from the side, with its axis at its tilt, and from above."""

from collections.abc import Iterator

import numpy as np

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.machines.rotary_table.inputs import TableForce, TableInputs, TableMass
from bearingdesk.core.machines.sketching import box, labels, line, point, pushing
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.drawing import Arrow, Circle, Drawing, Label, Shape

_NOTE = (
    "Left from the side, right along the axis, with the table at its start angle. Places are to scale; the sizes of "
    "masses and arrows are not."
)


def _place(table: TableInputs, item: TableMass | TableForce) -> complex:
    """The unit vector to an item, with the table at its start."""
    turns = table.motion != "constant" and (isinstance(item, TableMass) or item.turns)
    return direction(item.angle_deg + table.start_deg * turns)


def _side_view(table: TableInputs, size: float, bore: float, outer: float, width: float) -> Iterator[Shape]:
    turn = direction(-table.axis_tilt_deg)
    heights = [0.0, *(mass.height_mm for mass in table.masses), *(force.height_mm for force in table.forces)]
    width = max(width, size / 10)
    for side in (-1, 1):
        yield box(side * (bore + outer) / 4, max((outer - bore) / 2, size / 12), width, "section", turn)
    reach = max([outer / 2, *(mass.radius_mm for mass in table.masses)])
    yield box(0.7j * width, 2 * reach, 0.4 * width, "outline", turn)
    yield line([1j * turn * (min(heights) - size / 3), 1j * turn * (max(heights) + size / 3)], "centre")
    marks = []
    for number, mass in enumerate(table.masses, 1):
        across = mass.radius_mm * _place(table, mass).real
        at = complex(across, mass.height_mm)
        yield line([complex(across, 0.9 * width) * turn, at * turn], "thin")
        if mass.disc_diameter_mm:
            yield box(at, mass.disc_diameter_mm, size / 12, "solid", turn)
        else:
            yield Circle(point(at * turn), size / 12, "solid")
        marks.append(((at + 0.35j * size) * turn, f"m{number}"))
    # From the side masses hide one another, and the other view names them all.
    yield from (label for label in labels(marks, 0.35 * size) if "," not in label.text)
    for number, force in enumerate(table.forces, 1):
        outwards = _place(table, force)
        at = complex(force.radius_mm * outwards.real, force.height_mm) * turn
        seen = complex((complex(force.radial_N, force.tangential_N) * outwards).real, -force.axial_N) * turn
        yield from pushing(at, seen, size / 2, f"F{number}")
    yield Arrow((-1.3 * size, 0.5 * size), (-1.3 * size, 0.0), "g", "accent")


def _axial_view(table: TableInputs, size: float, outer: float, centre: complex) -> Iterator[Shape]:
    # Downhill is drawn downwards.
    turn = 1 if table.axis_tilt_deg in (0, 180) else -1j
    yield Circle(point(centre), outer / 2, "hidden")
    for axis in (1, 1j):
        yield line([centre - size * axis, centre + size * axis], "centre")
    yield Label(point(centre + 1.3 * size * turn), "0°")
    marks = []
    for number, mass in enumerate(table.masses, 1):
        at = centre + mass.radius_mm * _place(table, mass) * turn
        if mass.disc_diameter_mm:
            yield Circle(point(at), mass.disc_diameter_mm / 2)
        yield Circle(point(at), size / 12, "solid")
        marks.append((at - 0.25j * size, f"m{number}"))
    for number, force in enumerate(table.forces, 1):
        outwards = _place(table, force) * turn
        at = centre + force.radius_mm * outwards
        arrows = pushing(at, complex(force.radial_N, force.tangential_N) * outwards, size / 2, f"F{number}")
        yield from arrows or [Circle(point(at), size / 20, "load")]
        marks += [] if arrows else [(at - 0.25j * size, f"F{number}")]
    yield from labels(marks, 0.3 * size)
    start, travel = (20.0, 60.0) if table.motion == "constant" else (table.start_deg, min(table.move_deg, 350))
    arc = centre + 1.1 * size * turn * np.exp(1j * np.radians(np.linspace(start, start + travel, 25)))
    yield line(arc.tolist(), "accent")
    for tip, before in ((-1, -2), (0, 1))[: 2 if table.motion == "swing" else 1]:
        yield from pushing(complex(arc[tip]), complex(arc[tip] - arc[before]), size / 8, "", "accent")


def table_sketch(table: TableInputs, bearing: Bearing | None) -> Drawing:
    items: list[TableMass | TableForce] = [*table.masses, *table.forces]
    reaches = [mass.radius_mm + (mass.disc_diameter_mm or 0) / 2 for mass in table.masses]
    reaches += [abs(complex(item.radius_mm, item.height_mm)) for item in items]
    outer = (bearing and bearing.get("outer_diameter_mm")) or max([10.0, *reaches])
    bore, width = (bearing and bearing.get("bore_mm")) or 0.8 * outer, (bearing and bearing.get("width_mm")) or 0.0
    size = max([outer / 2, *reaches])
    shapes = (*_side_view(table, size, bore, outer, width), *_axial_view(table, size, outer, 2.7 * size))
    return Drawing("Rotary table or joint", shapes, _NOTE)
