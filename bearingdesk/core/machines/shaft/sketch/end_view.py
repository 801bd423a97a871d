"""Looking along a shaft from A to B: where gears mesh, belts pull and forces point."""

from collections.abc import Iterator

from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.sketching import line, point, pushing, turning
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.drawing import Circle, Label, Shape


def _seen(angle_deg: float) -> complex:
    across = direction(angle_deg)
    return complex(across.imag, across.real)


def end_view(shaft: LoadedShaft, centre: float, radius: float) -> Iterator[Shape]:
    """The shaft with its axes and its rotation. `radius` holds all of the view."""
    yield Circle(point(centre), 0.18 * radius, "solid")
    if shaft.gears:
        yield Circle(point(centre), 0.7 * radius, "centre")
    for way in (1, 1j):
        yield from pushing(centre + way * radius, way, 2 * radius, "", "thin")
    yield Label((centre + radius, 0.0), " z", "start", "thin")
    yield Label((centre, 1.1 * radius), "y  ", "end", "thin")
    if shaft.states:
        yield from turning(centre, 0.42 * radius, shaft.states[0].rotation == "clockwise", "accent")


def directions(shaft: LoadedShaft, centre: float, radius: float) -> Iterator[tuple[str, int, complex, list[Shape]]]:
    """For each part that has one: its list and row, the point for its tag, and its shapes."""
    for row, gear in enumerate(shaft.gears):
        mesh = centre + 0.7 * radius * _seen(gear.mesh_angle_deg)
        yield "gears", row, mesh, [Circle(point(mesh), 0.11 * radius, "load")]
    for row, belt in enumerate(shaft.belts):
        pull = radius * _seen(belt.pull_angle_deg)
        strands = [line([centre + edge * pull, centre + (edge + 0.95) * pull], "load") for edge in (0.3j, -0.3j)]
        yield "belts", row, centre + (0.3j + 0.8) * pull, [Circle(point(centre), 0.3 * radius, "load"), *strands]
    for row, load in enumerate(shaft.loads):
        if abs(force := complex(load.force_z_N, load.force_y_N)) > 1e-9:
            way = radius * force / abs(force)
            yield "loads", row, centre - 0.9 * way, pushing(centre - 0.18 * way, force, 0.82 * radius, "")
