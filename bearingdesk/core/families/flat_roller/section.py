"""Flat rollers: one unit from above, and its cross-section to the right."""

import cmath
import math

from bearingdesk.core.basics.units import Units
from bearingdesk.core.drafting.figures import Figures
from bearingdesk.core.drafting.outline import closed, rectangle
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.working.drawing import Dimension, Drawing, Point, Polyline, Shape, Style
from bearingdesk.core.working.wording import on_screen

_MOST_ROLLERS = 200
_ROLLERS_AT_EACH_END = 3


def flat_roller(bearing: Bearing, units: Units) -> Drawing:
    figures = Figures(bearing, units)
    length = figures.size("unit_length_mm") or 100
    width = figures.size("width_mm") or length / 5
    long = figures.size("roller_length_mm", 0, width) or 0.8 * width
    diameter = figures.size("roller_diameter_mm", 0, min(length / 2, width)) or min(length / 30, width / 6)
    pitch = figures.size("roller_pitch_mm", diameter, length - diameter) or min(1.8 * diameter, length - diameter)
    fitting = min(int((length - diameter) / pitch) + 1, _MOST_ROLLERS)
    count = int(figures.hint("rollers_per_row", 1.5, fitting))
    if count:
        figures.remark(f"{count} rollers in a row.")
    count = count or fitting
    is_vee = figures.series == "FTW"
    # In a V the rollers keep clear of the fold.
    low = (width - long) * (0.75 if is_vee else 0.5)
    high, first = low + long, (length - (count - 1) * pitch) / 2

    shapes: list[Shape] = [closed(rectangle(0, length, 0, width), "outline")]
    for x in (first + index * pitch for index in range(count)):
        shapes.append(closed(rectangle(x - diameter / 2, x + diameter / 2, low, high), "solid"))
    shapes += [Polyline(((x, low), (x, width)), "centre") for x in (first, first + pitch)]

    def dimension(symbol: str, column: str, start: Point, end: Point, at: float, rows: int) -> None:
        if column in figures.taken:
            text, marked = f"{symbol} = {figures.written(column, symbol)}", column in figures.bearing.doubts
            shapes.append(Dimension(start, end, "x" if start[1] == end[1] else "y", at, text, rows, marked))

    dimension("ℓ", "unit_length_mm", (0, 0), (length, 0), 0, -1)
    dimension("P", "roller_pitch_mm", (first, width), (first + pitch, width), width, 1)
    dimension("B", "roller_length_mm", (first - diameter / 2, low), (first - diameter / 2, high), 0, -1)
    last = first + (count - 1) * pitch
    dimension("ØDa", "roller_diameter_mm", (last - diameter / 2, high), (last + diameter / 2, high), width, 2)

    sheet = 0.22 * diameter
    wing: list[tuple[tuple[float, float, float, float], Style]] = [
        ((0, low, -sheet, sheet), "black"),
        ((high, width, -sheet, sheet), "black"),
        ((low, high, -diameter / 2, diameter / 2), "solid"),
    ]
    origin = complex(length + 0.3 * width + diameter, width / 2 if is_vee else 0)
    for angle in (45, -45) if is_vee else (90,):
        way = cmath.rect(1, math.radians(angle))
        for sides, style in wing:
            corners = (origin + way * complex(x, y) for x, y, _, _ in rectangle(*sides))
            shapes.append(closed([(corner.real, corner.imag) for corner in corners], style))
    if is_vee:
        figures.remark("Two rows in a 90° V; the plan shows one of them square on.")
        if "width_mm" in figures.taken:
            figures.remark(f"The width b = {figures.written('width_mm', 'b')} is taken to be that of one wing.")
    else:
        dimension("b", "width_mm", (0, 0), (0, width), 0, -2)
    shown = (_ROLLERS_AT_EACH_END - 0.5) * pitch
    left_out = (first + shown, last - shown) if count > 4 * _ROLLERS_AT_EACH_END else None
    broken = ", its length broken" + on_screen(" (whole in DXF)") + "," if left_out else ""
    note = figures.note("Plan of one unit" + broken + " and its cross-section, to scale")
    return Drawing(f"Plan and section of {figures.bearing.designation}", tuple(shapes), note, left_out=left_out)
