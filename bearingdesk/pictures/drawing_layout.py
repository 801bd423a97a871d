"""Lays a drawing out on a page, in points with y upwards: geometry is scaled, text and arrowheads are not."""

import math
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Drawing, Label, Point, Polyline, Shape, Style
from bearingdesk.pictures.callouts import bands, is_callout, spread
from bearingdesk.pictures.drawing_views import Box, bounds, break_line, corners, drawable, shortened, visible

_ROW = 1.9  # from one dimension line to the next, in font sizes
LEADING = 1.25
_BREAK = 3.2  # the room for the broken distance to the axis, in font sizes
_PAST_AXIS = 0.9


class Text(NamedTuple):
    """One line, whose middle height is at `at`."""

    at: Point
    text: str
    anchor: str
    style: Style
    upright: bool = True  # False: read from the right
    callout: Arrow | None = None  # that it is a line of

    def box(self, size: float) -> Box:
        length, half = text_width(self.text, size), 0.6 * size
        before = length * {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        x, y = self.at
        if self.upright:
            return Box(x - before, y - half, x - before + length, y + half)
        return Box(x - half, y - before, x + half, y - before + length)


class Head(NamedTuple):
    """An arrowhead."""

    points: tuple[Point, ...]
    style: Style


class Extension(NamedTuple):
    """A level or upright extension line, which gives way to text."""

    points: tuple[Point, Point]


Mark = Polyline | Circle | Text | Head | Extension


@lru_cache(maxsize=1024)
def text_width(text: str, size: float) -> float:
    """At least the width in a broad sans-serif face: the renderer's font is not known here."""

    def width(letter: str) -> float:
        if letter in "MWmw%@—…‰" or unicodedata.east_asian_width(letter) in "WF":
            return 1.02
        if letter in " .,:;'|!ijlIft()/-·r":
            return 0.39
        return 0.64 if letter.isdigit() or letter.islower() else 0.8

    return size * sum(map(width, text))


def _reach(mark: Mark, size: float) -> Iterable[Point]:
    if isinstance(mark, Text):
        box = mark.box(size)
        return (box.left, box.bottom), (box.right, box.top)
    return corners(mark) if isinstance(mark, Circle) else mark.points


def fitted(drawing: Drawing, width: float, height: float, size: float) -> tuple[list[Mark], Box]:
    """The marks at the largest scale at which they fit, and the box round them. Text alone may still overflow."""
    return scaled_to_fit(drawing, width, height, size)[:2]


def scaled_to_fit(drawing: Drawing, width: float, height: float, size: float) -> tuple[list[Mark], Box, float]:
    """As `fitted`, and the scale."""
    cut = drawing.shown_above
    shapes = [part for shape in drawable(drawing.shapes) for part in visible(shape, cut)]
    if drawing.left_out:
        shapes = shortened(shapes, *drawing.left_out)
    geometry = bounds(point for shape in shapes if isinstance(shape, Polyline | Circle) for point in corners(shape))
    notes: list[Shape] = [shape for shape in shapes if not isinstance(shape, Polyline | Circle)]
    if len(notes) < len(shapes):
        notes.append(Polyline(((geometry.left, geometry.bottom), (geometry.right, geometry.top))))

    def box_at(scale: float) -> Box:
        page = _Page(scale, size, cut, geometry, width)
        return bounds(point for mark in page.marks(notes) for point in _reach(mark, size))

    whole = bounds((x, y if cut is None else max(y, cut)) for shape in notes for x, y in corners(shape))
    high = 1 / (max((whole.right - whole.left) / width, (whole.top - whole.bottom) / height) or 1)
    low = high / 4
    for _ in range(9):
        scale = (low + high) / 2
        box = box_at(scale)
        low, high = (scale, high) if box.right - box.left <= width and box.top - box.bottom <= height else (low, scale)
    return _giving_way(list(_Page(low, size, cut, geometry, width).marks(shapes)), size), box_at(low), low


class _Page(NamedTuple):
    scale: float
    size: float
    cut: float | None
    geometry: Box
    width: float

    @property
    def axis(self) -> float:
        return (self.cut or 0) * self.scale - _BREAK * self.size

    def place(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.scale

    def marks(self, shapes: list[Shape]) -> Iterator[Mark]:
        fixed = list(self.fixed(shape for shape in shapes if not is_callout(shape)))
        yield from fixed
        for way, band in bands(shapes):
            yield from self.band(way, band, [mark.box(self.size) for mark in fixed if isinstance(mark, Text)])

    def band(self, way: int, callouts: list[Arrow], others: list[Box]) -> Iterator[Mark]:
        """Its texts stand side by side, in rows if need be, and beyond any other text that they would cover."""
        size, middle = self.size, (self.geometry.left + self.geometry.right) / 2 * self.scale
        texts = [arrow.text.splitlines() for arrow in callouts]
        widths = [max(text_width(line, size) for line in lines) + 0.5 * size for lines in texts]
        wanted = [arrow.tip[0] * self.scale for arrow in callouts]
        places = spread(wanted, widths, middle - self.width / 2, middle + self.width / 2)
        knee = max(way * arrow.tail[1] for arrow in callouts) * self.scale
        foot, pitch = knee + 0.6 * size, (max(map(len, texts)) * LEADING + 0.2) * size
        for box in others:
            if any(box.left < x + w / 2 and x - w / 2 < box.right for (x, _), w in zip(places, widths, strict=True)):
                foot = max(foot, way * box.top, way * box.bottom)
        for arrow, (x, row) in zip(callouts, places, strict=True):
            tip, level = self.place(arrow.tip), way * (foot + row * pitch)
            yield Polyline((tip, (tip[0], way * knee), (x, way * foot)), "thin")
            if row:
                yield Extension(((x, way * foot), (x, level)))
            lines = self.lines((x, level + 0.1 * way * size), arrow.text, "middle", "outline", way)
            yield from (line._replace(callout=arrow) for line in lines)

    def fixed(self, shapes: Iterable[Shape]) -> Iterator[Mark]:
        for shape in shapes:
            match shape:
                case Polyline():
                    yield shape._replace(points=tuple(map(self.place, shape.points)))
                case Circle():
                    yield Circle(self.place(shape.centre), abs(shape.radius) * self.scale, shape.style)
                case Label():
                    yield from self.lines(self.place(shape.at), shape.text, shape.anchor, shape.style)
                case Arrow():
                    yield from self.arrow(shape)
                case Dimension():
                    yield from self.dimension(shape)
        if self.cut is not None:
            left, right = self.geometry.left * self.scale, self.geometry.right * self.scale
            yield Polyline(((left - self.size, self.axis), (right + self.size, self.axis)), "centre")
            yield Polyline(break_line(left, right, self.cut * self.scale, 0.35 * self.size), "thin")

    def lines(self, at: Point, text: str, anchor: str, style: Style, lift: float = 0) -> Iterator[Text]:
        """`lift` is 1 to stand the text on the point, -1 to hang it from there."""
        lines = text.splitlines()
        for index, line in enumerate(lines):
            rise = (len(lines) - 1) / 2 - index + lift * len(lines) / 2
            yield Text((at[0], at[1] + rise * LEADING * self.size), line, anchor, style)

    def arrow(self, arrow: Arrow) -> Iterator[Mark]:
        tail, tip = self.place(arrow.tail), self.place(arrow.tip)
        length = math.dist(tail, tip)
        dx, dy = ((tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length) if length else (0.0, -1.0)
        if length:
            head, spread = (0.7 * self.size, 0.17) if arrow.style == "thin" else (0.9 * self.size, 0.33)
            shaft = max(length - 0.8 * head, 0)
            yield Polyline((tail, (tail[0] + dx * shaft, tail[1] + dy * shaft)), arrow.style)
            yield _head(tip, (dx, dy), head, spread, arrow.style)
        at = (tail[0] - dx * 0.3 * self.size, tail[1] - dy * 0.15 * self.size)
        anchor = "middle" if abs(dx) < 0.4 else "end" if dx > 0 else "start"
        yield from self.lines(at, arrow.text, anchor, arrow.style, -math.copysign(1, dy) if abs(dy) > 0.4 else 0)

    def dimension(self, dimension: Dimension) -> Iterator[Mark]:
        level, size = dimension.along == "x", self.size

        def point(along: float, across: float) -> Point:
            return (along, across) if level else (across, along)

        ends = sorted(point(*self.place(end)) for end in (dimension.start, dimension.end))
        line = dimension.at * self.scale + dimension.rows * _ROW * size
        low, high = ends[0][0], ends[1][0]
        broken = not level and self.cut is not None and low < self.cut * self.scale
        if broken:
            low, ends = self.axis - _PAST_AXIS * size, ends[1:]
        for along, across in ends:
            if abs(line - across) > 0.2 * size:
                way = math.copysign(size, line - across)
                yield Extension((point(along, across + 0.15 * way), point(along, line + 0.3 * way)))

        head, length = 0.7 * size, text_width(dimension.text, size)
        inward = -1 if high - low < 2.4 * head else 1
        overrun = 1.5 * head if inward < 0 else 0
        kink, step = self.axis + _BREAK * size / 2, 0.25 * size
        free = kink + step if broken else low
        fits = length + 0.4 * size <= high - free
        middle = (free + high) / 2 if fits else high + overrun + 0.4 * size + length / 2
        last = high + overrun if fits else middle + length / 2
        path = [point(low - overrun, line), point(last, line)]
        if broken:
            path[1:1] = [(line, kink - 2 * step), (line - step, kink - step), (line + step, kink), (line, kink + step)]
        else:
            yield _head(point(low, line), point(-inward, 0), head, 0.17, "thin")
        yield Polyline(tuple(path), "thin")
        yield _head(point(high, line), point(inward, 0), head, 0.17, "thin")
        beside = line + (0.75 if level else -0.75) * size
        yield Text(point(middle, beside), dimension.text, "middle", "load" if dimension.marked else "outline", level)


def _head(tip: Point, direction: Point, length: float, spread: float, style: Style) -> Head:
    (x, y), dx, dy = tip, direction[0] * length, direction[1] * length
    return Head(
        (tip, (x - dx - dy * spread, y - dy + dx * spread), (x - dx + dy * spread, y - dy - dx * spread)), style
    )


def _giving_way(marks: list[Mark], size: float) -> list[Mark]:
    """Breaks the extension lines where text lies across them."""
    boxes = [mark.box(size) for mark in marks if isinstance(mark, Text) and mark.text]
    result: list[Mark] = [mark for mark in marks if not isinstance(mark, Extension)]
    for line in (bounds(mark.points) for mark in marks if isinstance(mark, Extension)):
        level = line.bottom == line.top
        start, end = (line.left, line.right) if level else (line.bottom, line.top)
        gaps = sorted(
            (box.left, box.right) if level else (box.bottom, box.top)
            for box in boxes
            if box.left < line.right and line.left < box.right and box.bottom < line.top and line.bottom < box.top
        )
        for low, high in [*gaps, (end, end)]:
            if low > start:
                ends = ((start, line.top), (low, line.top)) if level else ((line.left, start), (line.left, low))
                result.append(Extension(ends))
            start = max(start, high)
    return result
