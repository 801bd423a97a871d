"""A drawing or sketch as data, with y upwards. Writers choose text and arrow sizes to suit its extent."""

import cmath
import math
from typing import Literal, NamedTuple

Point = tuple[float, float]
# "section" and "section2" are hatched opposite ways; "solid" is shaded; "black" is a cut too narrow to hatch;
# "load" and "accent" are coloured. Later shapes cover earlier ones.
Style = Literal["outline", "thin", "centre", "hidden", "section", "section2", "solid", "black", "load", "accent"]
_ARC_STEP = math.radians(7.5)


class Polyline(NamedTuple):
    points: tuple[Point, ...]
    style: Style = "outline"
    closed: bool = False
    bulges: tuple[float, ...] = ()  # for each point, tan(¼ of the arc to the next), anticlockwise positive; or none

    def flattened(self) -> list[Point]:
        """The points, with each arc as short straight lines."""
        if not self.bulges:
            return list(self.points)
        result = []
        for start, end, bulge in zip(self.points, (*self.points[1:], self.points[0]), self.bulges, strict=True):
            result.append(start)
            if bulge:
                sweep = 4 * math.atan(bulge)
                steps = 2 * math.ceil(abs(sweep) / _ARC_STEP / 2)
                first, chord = complex(*start), complex(*end) - complex(*start)
                centre = first + chord * complex(0.5, (1 - bulge**2) / (4 * bulge))
                arc = (centre + (first - centre) * cmath.rect(1, sweep * step / steps) for step in range(1, steps))
                result += [(point.real, point.imag) for point in arc]
        return result


class Circle(NamedTuple):
    centre: Point
    radius: float
    style: Style = "outline"


class Label(NamedTuple):
    """The text, of one line or more, is centred on the height of `at`."""

    at: Point
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    style: Style = "outline"


class Arrow(NamedTuple):
    """The text stands at the tail."""

    tail: Point
    tip: Point
    text: str = ""
    style: Style = "load"


class Dimension(NamedTuple):
    """Measures from `start` to `end` along x or y; `at` is the other coordinate of the dimension line."""

    start: Point
    end: Point
    along: Literal["x", "y"]
    at: float
    text: str
    rows: int = 0  # moves the line on from `at` by so many rows of text, whatever the scale; negative: down or left
    marked: bool = False  # the figure is in doubt


Shape = Polyline | Circle | Label | Arrow | Dimension


class Drawing(NamedTuple):
    title: str
    shapes: tuple[Shape, ...]
    note: str = ""  # a caption, which says what is schematic
    # A half section: a picture shows only what lies above this y, and the axis y = 0 at a broken distance below it.
    # The shapes are still the whole thing at its true size, for CAD.
    shown_above: float | None = None
    left_out: tuple[float, float] | None = None  # a long part: a picture breaks it between these two x
