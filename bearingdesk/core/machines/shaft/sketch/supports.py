"""A support: its bearings in section, and the housing with the shoulders or the spring that hold them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import section_drawing
from bearingdesk.core.machines.shaft.sketch.body import Seat
from bearingdesk.core.machines.sketching import box, line
from bearingdesk.core.working.drawing import Circle, Polyline, Shape

# A section lower than this share of the shaft's length prints as a blot.
_LEAST_READABLE = 1 / 55
_SIDES = {"+x": (1,), "-x": (-1,), "both": (-1, 1), "none": ()}


@dataclass(frozen=True)
class _Known:
    """A bearing as a key."""

    figures: tuple[object, ...]
    bearing: Bearing = field(compare=False)


@lru_cache(maxsize=32)
def _rings(known: _Known) -> tuple[Polyline | Circle, ...]:
    """Its section without the dimensions, and without the lines that the shaft hides."""

    def hidden(shape: Polyline | Circle) -> bool:
        if isinstance(shape, Circle) or shape.closed:
            return False
        return min(y for _, y in shape.points) <= 0 <= max(y for _, y in shape.points)

    shapes = section_drawing(known.bearing).shapes
    return tuple(s for s in shapes if isinstance(s, Polyline | Circle) and s.style != "centre" and not hidden(s))


def _section(bearing: Bearing, x: float, width: float, side: int) -> Iterator[Shape]:
    """Turned so that it stops the shaft towards `side`."""
    # A section is drafted with the outer ring's loaded face on the left, but with an inner ring's one rib there too.
    drafted = 1 if bearing.family.startswith("cylindrical_roller") else -1
    way = side * drafted or 1
    for shape in _rings(_Known(tuple(bearing.figures.items()), bearing)):
        if isinstance(shape, Circle):
            yield shape._replace(centre=(x + way * (shape.centre[0] - width / 2), shape.centre[1]))
        else:
            points = tuple((x + way * (along - width / 2), y) for along, y in shape.points)
            yield shape._replace(points=points, bulges=tuple(way * bulge for bulge in shape.bulges))


def _symbol(seat: Seat, x: float, side: int) -> Iterator[Shape]:
    """A crossed box; with one stroke, along the line of contact, if it holds one way."""
    height = seat.outer - seat.inner
    for up in (1j, -1j):
        centre = x + up * (seat.inner + height / 2)
        yield box(centre, seat.width, height)
        for way in (side,) if side else (1, -1):
            corner = (way * seat.width + up * height) / 2
            yield line([centre - corner, centre + corner], "thin")


def wall(seat: Seat, length: float) -> float:
    """The thickness of the housing as it is drawn."""
    return max(0.2 * (seat.outer - seat.inner), length / 110)


def _housing(seat: Seat, thick: float) -> Iterator[Shape]:
    sides = _SIDES[seat.holds]
    spring = 3 * thick if seat.sprung and len(sides) == 1 else 0.0
    top, foot = seat.outer + thick, seat.outer - max(0.3 * (seat.outer - seat.inner), min(thick, seat.outer / 3))

    def end(way: int) -> list[complex]:
        """From the bore of the housing round to its outside."""
        face = seat.x + way * (seat.reach + (spring if way in sides else thick))
        if way not in sides:
            return [complex(face, seat.outer), complex(face, top)]
        back = face + way * thick
        return [complex(face, seat.outer), complex(face, foot), complex(back, foot), complex(back, top)]

    outline = [*end(1), *reversed(end(-1))]
    coil = [
        complex(seat.x + sides[0] * (seat.reach + spring * turn / 6), foot if turn % 2 else seat.outer)
        for turn in range(7 if spring else 0)
    ]
    for half in (complex, complex.conjugate):
        yield line(map(half, outline), "black", closed=True)
        if coil:
            yield line(map(half, coil), "accent")


def support_shapes(seat: Seat, length: float) -> Iterator[Shape]:
    """`length` is that of the whole drawing."""
    yield from _housing(seat, wall(seat, length))
    bearings = [(seat.x, sum(_SIDES[seat.holds]))]
    if seat.fitted and seat.spacing:
        left, right = {"O": (1, -1), "X": (-1, 1)}.get(seat.fitted.installation.arrangement, (bearings[0][1],) * 2)
        bearings = [(seat.x - seat.spacing / 2, left), (seat.x + seat.spacing / 2, right)]
    for x, side in bearings:
        if seat.fitted and seat.outer - seat.inner >= _LEAST_READABLE * length:
            yield from _section(seat.fitted.bearing, x, seat.width, side)
        else:
            yield from _symbol(seat, x, side)
