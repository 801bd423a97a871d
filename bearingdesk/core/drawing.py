"""A drawing or sketch as data, with y upwards. Writers choose text and arrow sizes to suit its extent."""

from typing import Literal, NamedTuple

Point = tuple[float, float]
# "section" and "section2" are hatched opposite ways; "solid" is shaded; "load" and "accent" are coloured.
Style = Literal["outline", "thin", "centre", "hidden", "section", "section2", "solid", "load", "accent"]


class Polyline(NamedTuple):
    points: tuple[Point, ...]
    style: Style = "outline"
    closed: bool = False


class Circle(NamedTuple):
    centre: Point
    radius: float
    style: Style = "outline"


class Label(NamedTuple):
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


Shape = Polyline | Circle | Label | Arrow | Dimension


class Drawing(NamedTuple):
    title: str
    shapes: tuple[Shape, ...]
    note: str = ""  # a caption, which says what is schematic
