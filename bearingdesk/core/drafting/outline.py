"""Closed outlines of straight lines, arcs and rounded corners."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.working.drawing import Point, Polyline, Style


class Vertex(NamedTuple):
    x: float
    y: float
    fillet: float = 0  # the radius that rounds this corner
    bulge: float = 0  # of the edge to the next vertex, as in Polyline


Outline = Sequence[tuple[float, ...]]  # of vertices, and of points, which are sharp corners


def rectangle(left: float, right: float, low: float, high: float, fillet: float = 0) -> list[Vertex]:
    return [Vertex(x, y, fillet) for x, y in ((left, low), (left, high), (right, high), (right, low))]


def arc(centre: Point, start: Point, end: Point) -> list[Vertex]:
    """The shorter way round."""
    middle = complex(*centre)
    sweep = cmath.phase((complex(*end) - middle) * (complex(*start) - middle).conjugate())
    return [Vertex(*start, bulge=math.tan(sweep / 4)), Vertex(*end)]


def leg(hypotenuse: float, other: float) -> float:
    return math.sqrt(max(hypotenuse**2 - other**2, 0))


def groove(centre: Point, radius: float, left: float, right: float) -> list[Vertex]:
    """A ball's raceway, left to right, between shoulders at the heights `left` and `right`."""
    x, y = centre
    rises = [min(max(height - y, -0.995 * radius), 0.995 * radius) for height in (left, right)]
    return arc(centre, (x - leg(radius, rises[0]), y + rises[0]), (x + leg(radius, rises[1]), y + rises[1]))


def transposed(outline: Outline) -> list[Vertex]:
    """With x and y exchanged: a ring's profile becomes a washer's."""
    return [Vertex(y, x, fillet, -bulge) for x, y, fillet, bulge in (Vertex(*vertex) for vertex in outline)]


def closed(outline: Outline, style: Style) -> Polyline:
    """The outline with its fillets as arcs, each made smaller if its edges are too short."""
    given = [Vertex(*vertex) for vertex in outline]
    vertices = [v for v, after in zip(given, given[1:] + given[:1], strict=True) if v[:2] != after[:2]] or given
    result: list[tuple[complex, float]] = []
    for index, (x, y, fillet, bulge) in enumerate(vertices):
        here = complex(x, y)
        if fillet > 0:
            before = here - complex(*vertices[index - 1][:2])
            after = complex(*vertices[(index + 1) % len(vertices)][:2]) - here
            turn = cmath.phase(after * before.conjugate())
            reach = min(fillet * math.tan(abs(turn) / 2), 0.48 * abs(before), 0.48 * abs(after))
            if reach:
                result.append((here - before * reach / abs(before), math.tan(turn / 4)))
                here += after * reach / abs(after)
        result.append((here, bulge))
    return Polyline(tuple((z.real, z.imag) for z, _ in result), style, True, tuple(bulge for _, bulge in result))


def crosses_itself(points: Sequence[Point]) -> bool:
    start = np.array([complex(*point) for point in points])
    along = np.roll(start, -1) - start
    # The side of each edge (rows) on which each point (columns) lies.
    side = (along.conjugate()[:, None] * (start - start[:, None])).imag
    side[np.abs(side) < 1e-9 * np.abs(along).max() ** 2] = 0
    straddles = side * np.roll(side, -1, axis=1) < 0
    return bool((straddles & straddles.T).any())
