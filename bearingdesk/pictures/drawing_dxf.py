"""A drawing as DXF (AutoCAD 2010), 1:1 in mm. A half section is written whole, with the axis at y = 0."""

from __future__ import annotations

import io
import math
import re
import textwrap
from typing import TYPE_CHECKING

from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Drawing, Label, Point, Polyline, Style
from bearingdesk.pictures.callouts import bands, is_callout, spread
from bearingdesk.pictures.drawing_layout import text_width
from bearingdesk.pictures.drawing_views import Box, bounds, corners, drawable

if TYPE_CHECKING:
    from ezdxf.layouts.layout import Modelspace

# Name: colour number, line type, line weight in 0.01 mm.
_LAYERS = {
    "OUTLINE": (7, "Continuous", 35),
    "THIN": (8, "Continuous", 18),
    "CENTRE": (4, "CENTER", 18),
    "HIDDEN": (8, "DASHED", 18),
    "HATCH": (8, "Continuous", 13),
    "DIMENSIONS": (3, "Continuous", 18),
    "TEXT": (7, "Continuous", 18),
    "LOAD": (1, "Continuous", 35),
    "ACCENT": (5, "Continuous", 35),
}
_LETTERING = "BearingDesk"  # the name of the text style and of the dimension style
_ROW = 2.8  # from one dimension line to the next, in text heights
_EM = 1.4  # a DXF text height is that of the capitals
_RED = 1


def drawing_dxf(drawing: Drawing) -> bytes:
    """The file's content, with the drawing's title and note as text below it."""
    from ezdxf import zoom
    from ezdxf.filemanagement import new

    shapes = drawable(drawing.shapes)
    box = bounds(point for shape in shapes for point in corners(shape))
    extent = max(box.right - box.left, box.top - box.bottom) or 100
    # A large thin ring is read zoomed in on its section.
    height = float(f"{min(extent / 45, (box.right - box.left) / 10 or math.inf):.2g}")

    document = new("R2010", units=4)
    document.header["$MEASUREMENT"] = 1
    document.header["$LTSCALE"] = height
    document.linetypes.add("CENTER", [7.0, 5.0, -0.75, 0.5, -0.75], description="Centre line")
    document.linetypes.add("DASHED", [1.5, 1.0, -0.5], description="Hidden line")
    for name, (colour, linetype, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=linetype, lineweight=weight)
    document.styles.add(_LETTERING, font="arial.ttf")
    sizes = {"dimtxt": height, "dimasz": height, "dimexo": height / 4, "dimexe": height / 2, "dimgap": height / 3}
    by_layer = {"dimclrd": 256, "dimclre": 256, "dimlwd": -1, "dimlwe": -1}
    document.dimstyles.add(
        _LETTERING, dxfattribs=sizes | by_layer | {"dimtxsty": _LETTERING, "dimtad": 1, "dimlfac": 1}
    )

    space = document.modelspace()
    for shape in shapes:
        match shape:
            case Polyline() | Circle():
                _outline(space, shape, height)
            case Dimension():
                _dimension(space, shape, height)
            case Arrow() if not is_callout(shape):
                _arrow(space, shape, height)
            case Label():
                _text(space, shape.text, shape.at, shape.anchor, height)
    rows = min((shape.rows for shape in shapes if isinstance(shape, Dimension) and shape.along == "x"), default=0)
    feet = [_band(space, way, band, box, height) for way, band in bands(shapes)]
    lines = [drawing.title, *textwrap.wrap(drawing.note, 70)]
    top = min([box.bottom + min(rows, 0) * _ROW * height, *feet]) - (3 + 0.8 * len(lines)) * height
    _text(space, "\n".join(lines), (box.left, top), "start", height)
    zoom.window(space, (box.left - 12 * height, top - len(lines) * height), (box.right, box.top + 12 * height))

    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _layer(style: Style) -> dict[str, str]:
    return {"layer": style.upper() if style.upper() in _LAYERS else "OUTLINE"}


def _plain(text: str) -> str:
    """Text that a CAD program takes for no control code."""
    text = re.sub("[\x00-\x1f\ud800-\udfff]", " ", text)
    return text.replace("%%", "%%%%%%").replace("^", "^ ").replace("\\", "∖")


def _outline(space: Modelspace, shape: Polyline | Circle, height: float) -> None:
    if isinstance(shape, Circle):
        (x, y), radius = shape.centre, abs(shape.radius)
        space.add_circle(shape.centre, radius, dxfattribs=_layer(shape.style))
        vertices = [(x - radius, y, 1.0), (x + radius, y, 1.0)]
    else:
        bulges = shape.bulges or (0.0,) * len(shape.points)
        vertices = [(x, y, bulge) for (x, y), bulge in zip(shape.points, bulges, strict=True)]
        space.add_lwpolyline(vertices, "xyb", close=shape.closed, dxfattribs=_layer(shape.style))
        if not shape.closed:
            return
    if shape.style in ("section", "section2", "black"):
        hatch = space.add_hatch(color=256, dxfattribs={"layer": "HATCH"})
        hatch.paths.add_polyline_path(vertices, is_closed=True)
        if shape.style != "black":
            # ANSI31 has a line at 45° every 3.175 mm.
            hatch.set_pattern_fill("ANSI31", 256, 0 if shape.style == "section" else 90, 0.6 * height / 3.175)


def _dimension(space: Modelspace, shape: Dimension, height: float) -> None:
    line, index = shape.at + shape.rows * _ROW * height, "xy".index(shape.along)
    low, high = sorted((shape.start[index], shape.end[index]))
    length = text_width(shape.text, _EM * height)
    dimension = space.add_linear_dim(
        (line, low) if index else (low, line),
        shape.start,
        shape.end,
        text=_plain(shape.text).replace("{", "\\{").replace("}", "\\}") or " ",
        angle=90 * index,
        dimstyle=_LETTERING,
        override={"dimclrt": _RED} if shape.marked else None,
        dxfattribs={"layer": "DIMENSIONS"},
    )
    if length > high - low:
        beyond = high + 2 * height + length / 2
        dimension.set_location((line, beyond) if index else (beyond, line))
    dimension.render()


def _arrow(space: Modelspace, arrow: Arrow, height: float) -> None:
    tail, tip = complex(*arrow.tail), complex(*arrow.tip)
    way = (tip - tail) / abs(tip - tail) if tip != tail else -1j
    if tip != tail:
        space.add_line(arrow.tail, arrow.tip, dxfattribs=_layer(arrow.style))
        head = (tip, tip - way * height * (1 + 0.2j), tip - way * height * (1 - 0.2j))
        space.add_solid([(point.real, point.imag) for point in head], dxfattribs=_layer(arrow.style))
    at = tail - way * height
    anchor = "middle" if abs(way.real) < 0.4 else "end" if way.real > 0 else "start"
    _text(space, arrow.text, (at.real, at.imag), anchor, height)


def _band(space: Modelspace, way: int, callouts: list[Arrow], box: Box, height: float) -> float:
    """Returns the y that its texts reach."""
    texts = [arrow.text.splitlines() for arrow in callouts]
    widths = [max(text_width(line, _EM * height) for line in lines) + height for lines in texts]
    places = spread([arrow.tip[0] for arrow in callouts], widths, box.left, box.right)
    pitch = (1.6 * max(map(len, texts)) + 0.5) * height
    # Beyond a row of dimensions.
    foot = max(way * arrow.tail[1] for arrow in callouts) + (_ROW + 0.5) * height
    for arrow, lines, (x, row) in zip(callouts, texts, places, strict=True):
        level = foot + row * pitch
        space.add_lwpolyline((arrow.tip, arrow.tail, (x, way * level)), dxfattribs=_layer("thin"))
        _text(space, arrow.text, (x, way * (level + 0.8 * len(lines) * height)), "middle", height)
    return way * (foot + (max(row for _, row in places) + 1) * pitch)


def _text(space: Modelspace, text: str, at: Point, anchor: str, height: float) -> None:
    from ezdxf.enums import TextEntityAlignment as Align

    align = {"start": Align.MIDDLE_LEFT, "middle": Align.MIDDLE_CENTER, "end": Align.MIDDLE_RIGHT}[anchor]
    lines = text.splitlines()
    for index, line in enumerate(lines):
        entity = space.add_text(_plain(line), height=height, dxfattribs={"layer": "TEXT", "style": _LETTERING})
        entity.set_placement((at[0], at[1] + ((len(lines) - 1) / 2 - index) * 1.6 * height), align=align)
