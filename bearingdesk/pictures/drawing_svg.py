"""A drawing as SVG, in the plain subset that both Qt and typst render: no pattern, marker, clip path or CSS."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from bearingdesk.core.working.drawing import Arrow, Circle, Drawing, Point, Polyline, Style
from bearingdesk.pictures.drawing_layout import LEADING, Extension, Head, Mark, Text, scaled_to_fit, text_width
from bearingdesk.pictures.drawing_views import Box, bounds

_FONTS = "Arial, Liberation Sans, Nimbus Sans, DejaVu Sans, sans-serif"
_MARGIN = 4.0
_NOT_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_WIDTHS: dict[Style, float] = {"thin": 0.4, "centre": 0.4, "hidden": 0.5, "black": 0.3, "load": 1.3, "accent": 1.1}
_DASHES: dict[Style, str] = {"centre": "8,2,1.5,2", "hidden": "2.5,1.5"}


class _Palette(NamedTuple):
    ink: str
    thin: str
    cut: str
    solid: str
    load: str
    accent: str

    def line(self, style: Style) -> str:
        return {"load": self.load, "accent": self.accent}.get(style, self.thin if style in _WIDTHS else self.ink)

    def fill(self, style: Style) -> str:
        fills = {"section": self.cut, "section2": self.cut, "solid": self.solid, "black": self.thin}
        return (fills | {"load": self.load, "accent": self.accent}).get(style, "none")


_LIGHT = _Palette("#1a1d21", "#40464e", "#f6f7f9", "#d3dce6", "#c2361f", "#1f66b3")
_DARK = _Palette("#e8eaed", "#b4bac2", "#2b2f35", "#4d5a6a", "#ff8a70", "#72b4f5")


class Picture(NamedTuple):
    """A drawing's SVG, and where things are in it: in points from its top left corner."""

    svg: str
    origin: Point
    scale: float
    texts: list[tuple[Box, Arrow | None]]  # each line's box, whose `bottom` is the lesser y, and its callout


def drawing_svg(
    drawing: Drawing, width_pt: float = 400, height_pt: float = 300, dark: bool = False, *, caption: bool = False
) -> str:
    """The drawing, as large as fits and centred, on a clear ground.

    `caption` prints its title and note below it, as a file that stands alone needs.
    """
    size = min(max(min(width_pt / 36, height_pt / 22), 7.0), 9.5)
    return drawing_picture(drawing, width_pt, height_pt, size, dark, caption).svg


def drawing_picture(
    drawing: Drawing, width_pt: float, height_pt: float, size: float, dark: bool = False, caption: bool = False
) -> Picture:
    """`size` is that of the text."""
    palette = _DARK if dark else _LIGHT
    room, small = max(width_pt - 2 * _MARGIN, 1), 0.85 * size
    lines = [*_wrapped(drawing.title, room, small), *_wrapped(drawing.note, room, small)] if caption else []
    foot = (len(lines) + 0.5) * LEADING * small if lines else 0
    height = max(height_pt - 2 * _MARGIN - foot, 1)
    marks, box, scale = scaled_to_fit(drawing, room, height, size)
    # Where the text alone is more than the page holds, all of it shrinks rather than being cut off.
    zoom = 1 / max((box.right - box.left) / room, (box.top - box.bottom) / height, 1)
    x = width_pt / 2 - zoom * (box.left + box.right) / 2
    y = _MARGIN + height / 2 + zoom * (box.bottom + box.top) / 2
    foot_lines = (
        Text((_MARGIN, _MARGIN - height_pt + (len(lines) - index - 0.5) * LEADING * small), line, "start", "thin")
        for index, line in enumerate(lines)
    )
    svg = "\n".join(
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width_pt:g}pt" height="{height_pt:g}pt" '
            f'viewBox="0 0 {width_pt:g} {height_pt:g}">',
            f"<title>{_escaped(drawing.title)}</title><desc>{_escaped(drawing.note)}</desc>",
            f'<g font-family="{_FONTS}" stroke-linejoin="round">',
            f'<g transform="translate({x:.2f} {y:.2f}) scale({zoom:.4g})">',
            *(_element(mark, palette, size) for mark in sorted(marks, key=lambda mark: isinstance(mark, Text))),
            "</g>",
            *(_element(line, palette, small) for line in foot_lines),
            "</g></svg>",
        )
    )
    boxes = ((mark.box(size), mark.callout) for mark in marks if isinstance(mark, Text))
    texts = [(Box(x + zoom * b.left, y - zoom * b.top, x + zoom * b.right, y - zoom * b.bottom), of) for b, of in boxes]
    return Picture(svg, (x, y), zoom * scale, texts)


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", text))


def _wrapped(text: str, width: float, size: float) -> Iterator[str]:
    line = ""
    for word in re.findall(r"\S{1,24}\s*", text):
        if line and text_width(line + word.rstrip(), size) > width:
            yield line.rstrip()
            line = ""
        line += word
    if line:
        yield line.rstrip()


def _path(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {-y:.2f}" for x, y in points)


def _element(mark: Mark, palette: _Palette, size: float) -> str:
    if isinstance(mark, Text):
        turn = "" if mark.upright else " rotate(-90)"
        return (
            f'<text transform="translate({mark.at[0]:.2f} {-mark.at[1]:.2f}){turn}" y="{0.35 * size:.2f}" '
            f'font-size="{size:.3g}" text-anchor="{mark.anchor}" fill="{palette.line(mark.style)}">'
            f"{_escaped(mark.text)}</text>"
        )
    if isinstance(mark, Head):
        return f'<path d="{_path(mark.points)}Z" fill="{palette.line(mark.style)}"/>'
    if isinstance(mark, Extension):
        mark = Polyline(mark.points, "thin")
    style, closed = mark.style, isinstance(mark, Circle) or mark.closed
    paint = f'fill="{palette.fill(style) if closed else "none"}" stroke="{palette.line(style)}"'
    paint += f' stroke-width="{_WIDTHS.get(style, 0.8)}"'
    if style in _DASHES:
        paint += f' stroke-dasharray="{_DASHES[style]}"'
    if closed and style in ("load", "accent"):
        paint += ' fill-opacity="0.22"'
    if isinstance(mark, Circle):
        (x, y), radius = mark.centre, mark.radius
        element = f'<circle cx="{x:.2f}" cy="{-y:.2f}" r="{radius:.2f}" {paint}/>'
        mark = Polyline(((x - radius, y), (x + radius, y)), style, True, (1, 1))
    else:
        element = f'<path d="{_path(mark.points)}{"Z" * closed}" {paint}/>'
    if closed and style in ("section", "section2"):
        hatch = "".join(map(_path, _hatch(mark.flattened(), 1 if style == "section" else -1)))
        if hatch:
            element += f'<path d="{hatch}" fill="none" stroke="{palette.thin}" stroke-width="0.3"/>'
    return element


def _hatch(outline: Sequence[Point], slope: int) -> Iterator[tuple[Point, Point]]:
    """The lines y = slope·x + c inside the outline. They keep in step across the pieces of one part."""
    box = bounds(outline)
    spacing = 2.2 if min(box.right - box.left, box.top - box.bottom) < 6 else 4.4
    crossings: dict[int, list[Point]] = {}
    for (x0, y0), (x1, y1) in pairwise([*outline, outline[0]]):
        c0, c1 = (y0 - slope * x0) / spacing, (y1 - slope * x1) / spacing
        for line in range(math.ceil(min(c0, c1)), math.ceil(max(c0, c1))):
            share = (line - c0) / (c1 - c0)
            crossings.setdefault(line, []).append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
    for points in map(sorted, crossings.values()):
        yield from zip(points[::2], points[1::2], strict=True)
