"""What a picture shows of a drawing's shapes: their extent, a half section, a long part broken."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Label, Point, Polyline, Shape


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*(list(points) or [(0.0, 0.0)]), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def corners(shape: Shape) -> Sequence[Point]:
    """Points that a box round the shape must hold, leaving its text aside."""
    match shape:
        case Circle((x, y), radius):
            return (x - radius, y - radius), (x + radius, y + radius)
        case Label():
            return (shape.at,)
        case Arrow():
            return shape.tail, shape.tip
        case Dimension(start, end, along, at):
            return start, end, (start[0], at) if along == "x" else (at, start[1])
    return shape.flattened()


def drawable(shapes: Iterable[Shape]) -> list[Shape]:
    """The shapes that have a place: not those with no point, or with a coordinate that is not a number."""
    return [shape for shape in shapes if (points := corners(shape)) and all(math.isfinite(x + y) for x, y in points)]


def visible(shape: Shape, cut: float | None) -> Iterator[Shape]:
    """What lies above the cut of a half section, with arcs flattened."""
    if isinstance(shape, Polyline):
        points = shape.flattened()
        if cut is not None:
            points = _above(points, shape.closed, cut)
        if len(points) > 1:
            yield Polyline(tuple(points), shape.style, shape.closed)
    elif cut is None or any(y >= cut for _, y in corners(shape)):
        yield shape


def _above(points: list[Point], closed: bool, cut: float) -> list[Point]:
    kept = [] if closed or points[0][1] < cut else [points[0]]
    for (x0, y0), (x1, y1) in pairwise([points[-1], *points] if closed else points):
        if (y0 < cut) != (y1 < cut):
            kept.append((x0 + (x1 - x0) * (cut - y0) / (y1 - y0), cut))
        if y1 >= cut:
            kept.append((x1, y1))
    return kept


def break_line(start: float, end: float, at: float, step: float) -> tuple[Point, ...]:
    """A level line with a zigzag in the middle."""
    middle = (start + end) / 2
    zigzag = ((middle - step, at), (middle - step / 2, at + step), (middle + step / 2, at - step), (middle + step, at))
    return (start - step, at), *zigzag, (end + step, at)


def shortened(shapes: Iterable[Shape], start: float, end: float) -> list[Shape]:
    """The shapes without what lies between two x; what spans the gap is closed up and gets two break lines."""
    kept = [shape for shape in shapes if not all(start < x < end for x, _ in corners(shape))]
    outlines = (bounds(shape.points) for shape in kept if isinstance(shape, Polyline))
    spanning = bounds(corner for box in outlines if box.left < start < box.right for corner in (box[:2], box[2:]))
    gap = (spanning.top - spanning.bottom) / 8

    def moved(point: Point) -> Point:
        return point[0] - (end - start - gap) * (point[0] >= end), point[1]

    result: list[Shape] = []
    for shape in kept:
        match shape:
            case Polyline():
                result.append(shape._replace(points=tuple(map(moved, shape.points))))
            case Circle():
                result.append(shape._replace(centre=moved(shape.centre)))
            case Label():
                result.append(shape._replace(at=moved(shape.at)))
            case Arrow():
                result.append(shape._replace(tail=moved(shape.tail), tip=moved(shape.tip)))
            case Dimension():
                at = shape.at if shape.along == "x" else moved((shape.at, 0))[0]
                result.append(shape._replace(start=moved(shape.start), end=moved(shape.end), at=at))
    for x in (start, start + gap):
        line = break_line(spanning.bottom, spanning.top, x, gap / 3)
        result.append(Polyline(tuple((across, along) for along, across in line), "thin"))
    return result
