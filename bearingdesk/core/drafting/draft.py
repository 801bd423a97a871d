"""A section in the making. A family draws the upper half; mirroring, edges and the layout of dimensions are here."""

import math
from collections.abc import Iterator
from itertools import pairwise

from bearingdesk.core.basics.units import Units
from bearingdesk.core.drafting.figures import Figures
from bearingdesk.core.drafting.outline import Outline, closed, crosses_itself
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.working.drawing import Circle, Dimension, Drawing, Point, Polyline, Shape, Style
from bearingdesk.core.working.wording import on_screen

# As shares of the outer diameter: a section thinner than the first is too small to read in a full view,
# and one wider than the second gains nothing from a half section.
_THIN, _WIDE = 0.15, 0.36
_SAME = 1e-6
Part = Polyline | Circle


class Draft(Figures):
    def __init__(self, bearing: Bearing, units: Units) -> None:
        super().__init__(bearing, units)
        self.outer = self.radius("outer_diameter_mm") or 1
        self.inner = self.radius("bore_mm", 0, self.outer) or 0.35 * self.outer
        self.width = self.size("width_mm") or 0.5 * self.outer
        self.height = self.outer - self.inner
        self.middle = self.inner + self.height / 2
        # The room that the parts may take; a family widens it for a part that stands out.
        self.left, self.right, self.top, self.bottom = 0.0, self.width, self.outer, self.inner
        self._parts: list[Part] = []
        self._rings: list[list[Point]] = []
        self._points: list[Point] = []
        self._unmirrored: list[Part] = []
        self._diameters: list[tuple[float, float, bool, str, bool]] = []
        self._lengths: list[tuple[float, float, bool, str, bool]] = []
        self._sound = True

    @property
    def fillet(self) -> float:
        """The radius of the rings' corners."""
        most = min(self.height, self.width)
        return self.hint("r_min_mm", 0, 0.3 * most, 0.04 * most)

    def ring(self, outline: Outline, style: Style, twin: bool = False) -> None:
        """A part that is turned about the axis. `twin` adds its mirror image about the middle of the width.

        An outline that starts and ends on the axis is a solid body.
        """
        self._rings += self.piece(outline, style, twin)

    def piece(self, outline: Outline, style: Style, twin: bool = False) -> list[list[Point]]:
        """A roller, a cage or a seal: it shows no edges behind the plane of the section."""
        part = closed(outline, style)
        points = part.flattened()
        self._sound &= all(self._holds(x, y) for x, y in points) and (len(points) < 5 or not crosses_itself(points))
        self._add(part, points, twin)
        return [points, [(self.width - x, y) for x, y in points]] if twin else [points]

    def ball(self, x: float, y: float, radius: float, twin: bool = False) -> None:
        self._sound &= radius > 0 and self._holds(x - radius, y - radius) and self._holds(x + radius, y + radius)
        self._add(Circle((x, y), radius, "solid"), [], twin)

    def line(self, start: Point, end: Point, style: Style = "centre", twin: bool = False) -> None:
        self._add(Polyline((start, end), style), [start, end], twin)

    def once(self, part: Part) -> None:
        """Something that is not the same on both sides of the axis."""
        self._unmirrored.append(part)
        self._points += part.points if isinstance(part, Polyline) else ()

    def _add(self, part: Part, points: list[Point], twin: bool) -> None:
        self._parts.append(part)
        self._points += points
        if twin:
            self._parts.append(_mirrored(part, self.width))
            self._points += [(self.width - x, y) for x, y in points]

    def _holds(self, x: float, y: float) -> bool:
        return self.left - _SAME <= x <= self.right + _SAME and self.bottom - _SAME <= y <= self.top + _SAME

    def is_sound(self) -> bool:
        """Whether the parts keep to their room and none is turned inside out."""
        return self._sound and bool(self._rings)

    def diameter(self, symbol: str, column: str, relation: str = "=", offset: float = 0, right: bool = False) -> None:
        """Dimensions a diameter, if its figure was taken. `offset` is that of its centre from the axis."""
        if column in self.taken:
            text = f"Ø{symbol} {relation} {self.written(column, symbol)}"
            self._diameters.append((self.taken[column] / 2, offset, right, text, column in self.bearing.doubts))

    def length(self, symbol: str, column: str, start: float = 0, below: bool = False) -> None:
        """Dimensions a length along the axis, if its figure was taken."""
        if column in self.taken:
            text = f"{symbol} = {self.written(column, symbol)}"
            self._lengths.append((self.taken[column], start, below, text, column in self.bearing.doubts))

    def envelope_dimensions(self, bore: str = "d", width: str = "B", outer: str = "D") -> None:
        self.diameter(bore, "bore_mm")
        self.diameter(outer, "outer_diameter_mm")
        self.length(width, "width_mm")

    def finished(self) -> Drawing:
        width, height, diameter = self.right - self.left, self.top - self.bottom, 2 * self.top
        half = min(height, width) < _THIN * diameter and width < _WIDE * diameter and self.bottom > 0.3 * height
        cut = self.bottom - 0.15 * height if half else None
        reach = 0.1 * width if half else 0.015 * max(width, diameter)
        if self.fillet == self.bearing.get("r_min_mm"):
            self.remark(f"Corners r ≥ {self.written('r_min_mm', 'r')}.")
        shapes: list[Shape] = list(self._edges())
        for part in self._parts:
            shapes += _both_halves(part)
        shapes += [*self._unmirrored, Polyline(((self.left - reach, 0), (self.right + reach, 0)), "centre")]
        shapes += [*self._diameter_dimensions(), *self._length_dimensions(half)]
        broken = "Half section to scale, the distance to the axis broken" + on_screen(" (whole in DXF)")
        view = broken if half else "Section to scale"
        return Drawing(f"Section of {self.bearing.designation}", tuple(shapes), self.note(view), cut)

    def _edges(self) -> Iterator[Polyline]:
        """The rings' faces as seen behind the section: inwards to the next part, or right across the axis."""
        edges = set()
        for ring in self._rings:
            for face in (min(ring)[0], max(ring)[0]):
                start = min(y for x, y in ring if abs(x - face) < _SAME)
                crossings = (list(_heights_at(other, face)) for other in self._rings)
                end = max((max(ys) for ys in crossings if ys and min(ys) < start - _SAME), default=-start)
                if end < start - _SAME:
                    edges |= {(face, end, start), (face, -start, -end)}
        return (Polyline(((x, low), (x, high))) for x, low, high in sorted(edges))

    def _diameter_dimensions(self) -> Iterator[Dimension]:
        """The smallest nearest, each on the side from which it is easier to reach."""
        rows = {-1: 0, 1: 0}
        for radius, offset, right, text, marked in sorted(self._diameters):
            xs = [x for x, y in self._points if abs(y - radius - offset) < _SAME] or [self.left, self.right]
            lead = (min(xs) - self.left) - (self.right - max(xs))
            clear = abs(lead) > 0.15 * (self.right - self.left)
            side = 1 if right or (lead > 0 if clear else rows[1] < rows[-1]) else -1
            rows[side] += 1
            x, at = (max(xs), self.right) if side > 0 else (min(xs), self.left)
            yield Dimension((x, offset - radius), (x, offset + radius), "y", at, text, side * rows[side], marked)

    def _length_dimensions(self, half: bool) -> Iterator[Dimension]:
        rows = {-1: 0, 1: 0}
        for length, start, below, text, marked in sorted(self._lengths):
            side = -1 if below and not half else 1
            rows[side] += 1
            ends = [
                (end, side * max((y for x, y in self._points if abs(x - end) < _SAME), default=self.top))
                for end in (start, start + length)
            ]
            yield Dimension(ends[0], ends[1], "x", side * self.top, text, side * rows[side], marked)


def _heights_at(ring: list[Point], x: float) -> Iterator[float]:
    for (x0, y0), (x1, y1) in pairwise([*ring, ring[0]]):
        if math.isclose(x0, x, abs_tol=_SAME):
            yield y0
        elif x0 < x < x1 or x1 < x < x0:
            yield y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def _mirrored(part: Part, width: float | None = None) -> Part:
    """About the middle of `width`, or else about the axis."""

    def image(point: Point) -> Point:
        return (point[0], -point[1]) if width is None else (width - point[0], point[1])

    if isinstance(part, Circle):
        return Circle(image(part.centre), part.radius, part.style)
    return Polyline(tuple(map(image, part.points)), part.style, part.closed, tuple(-bulge for bulge in part.bulges))


def _both_halves(part: Part) -> list[Part]:
    if isinstance(part, Polyline) and part.closed and part.points[0][1] == part.points[-1][1] == 0:
        lower = tuple((x, -y) for x, y in part.points[-2:0:-1])
        return [Polyline(part.points + lower, part.style, True, part.bulges[:-1] + part.bulges[-2::-1])]
    return [part, _mirrored(part)]
