"""What sits on a shaft, from the side. `hub` is the shaft's radius there, and `size` the width of a wheel."""

import math
from collections.abc import Iterator

from bearingdesk.core.machines.shaft.inputs import Belt, Gear, PointLoad
from bearingdesk.core.machines.sketching import box, line, pushing, turning
from bearingdesk.core.machines.vectors import direction
from bearingdesk.core.working.drawing import Circle, Shape


def _teeth(x: float, width: float, radius: float, helix_deg: float, hand: str) -> Iterator[Shape]:
    # Seen from outside, a right-hand tooth on a level shaft falls to the right.
    slope = direction(helix_deg * (-1 if hand == "right" else 1))
    half = slope * min(width / 2 / slope.real, 0.6 * radius)
    for y in (-0.3j * radius, 0, 0.3j * radius):
        yield line([x + y - half, x + y + half], "thin")


def _bevel(gear: Gear, radius: float, size: float) -> Iterator[Shape]:
    way = 1 if gear.apex == "+x" else -1
    rise = min(size / 2 * math.tan(math.radians(min(gear.cone_angle_deg, 80))), 0.3 * radius)
    toe, heel = complex(way * size / 2, radius - rise), complex(-way * size / 2, radius + rise)
    yield line((gear.position_mm + z for z in (heel, toe, toe.conjugate(), heel.conjugate())), "solid", closed=True)


def _worm(gear: Gear, radius: float, size: float) -> Iterator[Shape]:
    x, lean = gear.position_mm, size / 5 * (-1 if gear.hand == "right" else 1)
    yield box(x, 2.6 * size, 2 * radius, "solid")
    for turn in range(-2, 3):
        yield line([complex(x + turn * size / 2 + up * lean, up * radius) for up in (-1, 1)], "thin")


def _internal(x: float, hub: float, radius: float, size: float) -> Iterator[Shape]:
    """A cut bell, whose rim has the teeth inside."""
    web, rim = x - size, radius + size / 4
    outline = [(web, hub), (web, rim), (x + size / 2, rim), (x + size / 2, radius), (web + size / 3, radius)]
    for up in (1, -1):
        yield line((complex(along, up * y) for along, y in (*outline, (web + size / 3, hub))), "section", closed=True)


def gear_shapes(gear: Gear, hub: float, radius: float, size: float) -> Iterator[Shape]:
    x = gear.position_mm
    if gear.kind == "internal":
        yield from _internal(x, hub, radius, size)
        return
    if gear.kind == "worm":
        yield from _worm(gear, radius, size)
        return
    if gear.kind == "bevel":
        yield from _bevel(gear, radius, size)
    elif gear.kind == "wheel":
        corners = ((x + way * size / 2, up * (radius + size / 4)) for way, up in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
        yield line((complex(*corner) for corner in corners), "solid", closed=True)._replace(bulges=(-0.5, 0, -0.5, 0))
    else:
        yield box(x, size, 2 * radius, "solid")
    yield from _teeth(x, size, radius, gear.helix_angle_deg, gear.hand)


def belt_shapes(belt: Belt, radius: float, size: float) -> Iterator[Shape]:
    """A pulley with two grooves, or a sprocket with a pointed tooth."""
    depth = min(size / 3, radius / 3)
    rim = [(-0.5, 0), (-0.4, 0), (-0.25, 1), (-0.1, 0), (0.1, 0), (0.25, 1), (0.4, 0), (0.5, 0)]
    if not belt.pretensioned:
        rim = [(-0.25, 1), (0, 0), (0.25, 1)]
    top = [complex(belt.position_mm + along * size, radius - down * depth) for along, down in rim]
    yield line([*top, *(z.conjugate() for z in reversed(top))], "solid", closed=True)


def mass_shapes(x: float, hub: float, radius: float, size: float) -> Iterator[Shape]:
    for up in (1j, -1j):
        yield box(x + up * (hub + radius) / 2, 1.6 * size, radius - hub, "section")


def coupling_shapes(x: float, radius: float, size: float) -> Iterator[Shape]:
    for way in (-1, 1):
        yield box(x + way * size / 5, 2 * size / 5, 2 * radius, "solid")


def point_shapes(x: float, size: float) -> Iterator[Shape]:
    yield Circle((x, 0.0), size / 4, "accent")
    for way in (1, 1j):
        yield line([x - way * size / 2, x + way * size / 2], "accent")


def load_shapes(load: PointLoad, hub: float, top: float, size: float) -> Iterator[Shape]:
    """z points out of the page: a dot is a force towards the reader, a cross one away."""
    x, ring = load.position_mm, size / 3
    yield Circle((x, 0.0), ring if load.force_z_N else ring / 3, "load")
    if load.force_z_N > 0:
        yield Circle((x, 0.0), ring / 5, "load")
    for way in (0.7 + 0.7j, 0.7 - 0.7j) if load.force_z_N < 0 else ():
        yield line([x - way * ring, x + way * ring], "load")
    yield from pushing(complex(x, -math.copysign(hub, load.force_y_N)), 1j * load.force_y_N, top - hub, "")
    yield from pushing(x - math.copysign(ring, load.force_x_N), load.force_x_N, 1.8 * size, "")
    if load.moment_z_Nm:
        yield from turning(x, size, load.moment_z_Nm < 0, "load")
    if load.moment_y_Nm:
        # As a vector with two heads.
        way = math.copysign(1, load.moment_y_Nm) * 1j
        for length in (1.0, 1.4):
            yield from pushing(x + way * length * size, way, length * size, "")
