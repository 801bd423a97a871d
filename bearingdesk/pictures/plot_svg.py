"""A plot as SVG in page coordinates, in the subset that both QSvgRenderer and typst draw: no clipping, no CSS."""

import unicodedata
from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import Units
from bearingdesk.core.working.plot import Curve, Plot
from bearingdesk.pictures.plot_scale import Scale, fitted

_FONT = 8.0
_LINE = 10.0
_SAMPLE = 18.0  # a legend's sample line and its gap
# The curves beside the main one differ in dash too, for a printer without colour.
_DASHES = ("5 2", "1.5 1.5", "6 2 1.5 2", "9 3")


class _Palette(NamedTuple):
    ground: str
    text: str
    grid: str
    minor: str
    limit: str
    band: str
    curves: tuple[str, ...]


_LIGHT = _Palette(
    "#ffffff",
    "#20262e",
    "#cfd4da",
    "#e9ecef",
    "#b3261e",
    "#2e9e5b",
    ("#17508c", "#c26a00", "#2a8560", "#8650a8", "#66707a"),
)
_DARK = _Palette(
    "#24282d",
    "#e2e6ea",
    "#4d545c",
    "#383e45",
    "#ff8a80",
    "#58c785",
    ("#6cb2f5", "#f5b055", "#62cda0", "#c79be8", "#aab3bc"),
)


class _Pen(NamedTuple):
    colour: str
    width: float
    dash: str = ""
    dots: bool = False

    def path(self, data: str) -> str:
        cap = "round" if self.dots else "butt"
        dash = f' stroke-dasharray="{self.dash}"' if self.dash else ""
        stroke = f'stroke="{self.colour}" stroke-width="{self.width}" stroke-linecap="{cap}" stroke-linejoin="round"'
        return f'<path d="{data}" fill="none" {stroke}{dash}/>' if data else ""


def plot_svg(plot: Plot, units: Units, width_pt: float = 340, height_pt: float = 220, dark: bool = False) -> str:
    """Axes, curves and legend on a clear background. The caller sets the title and the note as a caption."""
    canvas = _Canvas(plot, units, width_pt, height_pt, _DARK if dark else _LIGHT)
    size = f'width="{width_pt:g}pt" height="{height_pt:g}pt" viewBox="0 0 {width_pt:g} {height_pt:g}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="{_FONT:g}">'
        f"<title>{_escaped(plot.title)}</title>{''.join(canvas.elements())}</svg>"
    )


def _escaped(text: str) -> str:
    return escape("".join(c if c.isprintable() else " " for c in text))


def _width(text: str) -> float:
    """Roughly, since the font is the viewer's."""
    return _FONT * sum(1.0 if unicodedata.east_asian_width(c) in "WF" else 0.58 for c in text)


def _shortened(text: str, room: float) -> str:
    if _width(text) <= room:
        return text
    text = text[: int(room / 2)]
    while text and _width(text + "…") > room:
        text = text[:-1]
    return text + "…"


def _pens(curves: Sequence[Curve], colours: Sequence[str]) -> list[_Pen]:
    pens, used = [], int(any(curve.style == "main" for curve in curves))
    first_main = next((curve for curve in curves if curve.style == "main"), None)
    for curve in curves:
        index = 0 if curve is first_main else used
        used += curve is not first_main
        dash = _DASHES[(index - 1) % len(_DASHES)] if curve.style in ("other", "dashed") else ""
        few = len(curve.x) < 300
        width = {"main": 1.6 if few else 0.8, "dots": 3.0, "stems": 4.0 if len(curve.x) < 13 else 1.0}.get(
            curve.style, 1.0
        )
        pens.append(_Pen(colours[index % len(colours)], width, dash, curve.style == "dots"))
    return pens


def _thinned(x: Array, y: Array) -> tuple[Array, Array]:
    """A long run keeps the lowest and the highest point of each stretch, so that no peak is lost."""
    stretch = len(x) // 1000
    if stretch < 3:
        return x, y
    rows = np.pad(y, (0, -len(y) % stretch), "edge").reshape(-1, stretch)
    ends = [np.where(np.isnan(rows), np.inf, sign * rows).argmin(axis=1) for sign in (1, -1)]
    kept = np.unique(np.minimum(np.array(ends) + stretch * np.arange(len(rows)), len(y) - 1))
    return x[kept], y[kept]


def _inside(start: complex, end: complex) -> tuple[complex, complex] | None:
    """The part of a line that lies in the unit square."""
    enter, leave, step = 0.0, 1.0, end - start
    for origin, change in ((start.real, step.real), (start.imag, step.imag)):
        if origin != origin or change != change or (not change and not -1e-9 <= origin <= 1 + 1e-9):
            return None
        if change:
            first, second = sorted(((-1e-9 - origin) / change, (1 + 1e-9 - origin) / change))
            enter, leave = max(enter, first), min(leave, second)
    return (start + enter * step, end if leave == 1 else start + leave * step) if enter <= leave else None


def _scales(plot: Plot, units: Units) -> tuple[Scale, Scale]:
    xs: list[ArrayLike] = [
        *(curve.x for curve in plot.curves),
        [limit.value for limit in plot.limits if limit.axis == "x"],
    ]
    ys: list[ArrayLike] = [
        *(curve.y for curve in plot.curves),
        [limit.value for limit in plot.limits if limit.axis == "y"],
    ]
    xs += [(band.low, band.high) for band in plot.bands]
    ys += [[0.0] for curve in plot.curves if curve.style == "stems"]
    return (
        fitted(plot.x, units, np.hstack(xs), np.array([mark.x for mark in plot.marks])),
        fitted(plot.y, units, np.hstack(ys), np.array([mark.y for mark in plot.marks])),
    )


class _Canvas:
    def __init__(self, plot: Plot, units: Units, width: float, height: float, palette: _Palette) -> None:
        self.plot, self.width, self.height, self.palette = plot, width, height, palette
        self.x, self.y = _scales(plot, units)
        self.pens = _pens(plot.curves, palette.curves)
        self.y_ticks = self.y.ticks(int((height - 40) / 17))
        self.left = _LINE + 6 + max((_width(label) for _, label in self.y_ticks), default=0)
        self.right, self.bottom = width - 10, height - 2 * _LINE - 4
        self.legend = list(self._legend_places())
        self.top = 4 + (self.legend[-1][1] + 1 if self.legend else 0)
        self.taken: list[Array] = [np.empty(0, dtype=complex)]  # points that a label should not cover

    def elements(self) -> Iterator[str]:
        yield from self._bands()
        yield from self._axes()
        for curve, pen in zip(self.plot.curves, self.pens, strict=True):
            yield pen.path(self._curve(curve))
        yield from self._limits_and_marks()
        yield from self._band_labels()
        for x, y, label, pen in self.legend:
            sample = f"M{x + 7:.1f} {y - 2.7:.1f}h0.02" if pen.dots else f"M{x:.1f} {y - 2.7:.1f}h{_SAMPLE - 3}"
            yield pen.path(sample)
            yield self._text(x + _SAMPLE, y, label)

    def _legend_places(self) -> Iterator[tuple[float, float, str, _Pen]]:
        x, y = self.left, _LINE - 1
        for curve, pen in zip(self.plot.curves, self.pens, strict=True):
            if label := _shortened(curve.label, self.width - self.left - _SAMPLE):
                if x > self.left and x + _SAMPLE + _width(label) > self.width:
                    x, y = self.left, y + _LINE
                yield x, y, label, pen
                x += _SAMPLE + _width(label) + 9

    def _page(self, share: complex) -> complex:
        return complex(
            self.left + share.real * (self.right - self.left), self.bottom - share.imag * (self.bottom - self.top)
        )

    def _line(self, start: complex, end: complex, joined: bool = False) -> str:
        start, end = self._page(start), self._page(end)
        return f"M{start.real:.2f} {start.imag:.2f}" * (not joined) + f"L{end.real:.2f} {end.imag:.2f}"

    def _occupy(self, start: complex, end: complex) -> None:
        start, end = self._page(start), self._page(end)
        self.taken.append(start + (end - start) * np.arange(0, 1, 3 / (abs(end - start) + 3)))

    def _text(self, x: float, y: float, text: str, anchor: str = "start", colour: str = "") -> str:
        fill = colour or self.palette.text
        return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}">{_escaped(text)}</text>'

    def _label(self, text: str, places: Sequence[tuple[float, float, str]], colour: str = "") -> str:
        """At the first of the places that lies in the frame and covers least."""
        text = _shortened(text, self.right - self.left - 8)
        width, taken = _width(text), np.concatenate(self.taken)

        def start(place: tuple[float, float, str]) -> float:
            return place[0] - width * {"start": 0, "middle": 0.5, "end": 1}[place[2]]

        def cost(place: tuple[float, float, str]) -> float:
            x, y = start(place), place[1]
            outside = max(self.left - x, x + width - self.right, self.top - y + _FONT - 1, y + 1 - self.bottom, 0)
            covered = (abs(taken.real - x - width / 2) < width / 2 + 1) & (abs(taken.imag - y + 3) < 5)
            return 100 * outside + int(covered.sum())

        best = min(places, key=cost)
        # Over a dense curve the text needs a ground of its own.
        box = f'x="{start(best) - 1:.1f}" y="{best[1] - 7.5:.1f}" width="{width + 2:.1f}" height="{_LINE:g}"'
        ground = f'<rect {box} fill="{self.palette.ground}" fill-opacity="0.85"/>' if cost(best) > 8 else ""
        self.taken += [start(best) + np.arange(0, width, 0.5) + 1j * (best[1] - rise) for rise in (0, 3, 6)]
        return ground + self._text(best[0], best[1], text, best[2], colour) if text else ""

    def _axes(self) -> Iterator[str]:
        most = int((self.right - self.left) / 22)
        if not self.plot.x.unit and all(curve.style == "stems" for curve in self.plot.curves):
            most = min(most, int(self.x.high - self.x.low))  # things that are counted have no halves
        while True:
            x_ticks = self.x.ticks(most)
            labelled = [(at * (self.right - self.left), _width(label) / 2 + 2) for at, label in x_ticks if label]
            if most <= 2 or all(a + half_a <= b - half_b for (a, half_a), (b, half_b) in pairwise(labelled)):
                break
            most -= 1
        for major, colour in ((False, self.palette.minor), (True, self.palette.grid)):
            lines = [self._line(at, at + 1j) for at, label in x_ticks if bool(label) == major]
            lines += [self._line(at * 1j, 1 + at * 1j) for at, label in self.y_ticks if bool(label) == major]
            yield _Pen(colour, 0.4).path("".join(lines))
        yield _Pen(self.palette.text, 0.6).path(
            f"M{self.left:.2f} {self.top}H{self.right}V{self.bottom}H{self.left:.2f}Z"
        )
        for at, label in x_ticks:
            x = min(self._page(at).real, self.width - _width(label) / 2)
            yield self._text(x, self.bottom + _LINE, label, "middle") if label else ""
        for at, label in self.y_ticks:
            yield self._text(self.left - 3, self._page(at * 1j).imag + 2.7, label, "end") if label else ""
        yield self._text((self.left + self.right) / 2, self.height - 3, self.x.title(), "middle")
        turned = f"translate({_FONT} {(self.top + self.bottom) / 2:.1f}) rotate(-90)"
        yield f'<g transform="{turned}">{self._text(0, 0, self.y.title(), "middle")}</g>'

    def _band_edges(self) -> Iterator[tuple[float, float, str]]:
        for band in self.plot.bands:
            shares = np.clip(np.nan_to_num(self.x.share(np.array([band.low, band.high]))), 0, 1)
            low, high = (self._page(share).real for share in shares.tolist())
            if high > low:
                yield low, high, band.label

    def _bands(self) -> Iterator[str]:
        for index, (low, high, _) in enumerate(self._band_edges()):
            fill = f'fill="{self.palette.band}" fill-opacity="{0.2 if index % 2 else 0.11}"'
            yield f'<path d="M{low:.2f} {self.top}H{high:.2f}V{self.bottom}H{low:.2f}Z" {fill}/>'

    def _curve(self, curve: Curve) -> str:
        x, y = self.x.share(curve.x), self.y.share(curve.y)
        if curve.style == "dots":
            cells = np.unique(np.round(400 * (x + 1j * y)) / 400).tolist()
            lines = [(point, point + 1e-4) for point in cells]
        else:
            points = [complex(*point) for point in zip(*(part.tolist() for part in _thinned(x, y)), strict=True)]
            foot = float(np.nan_to_num(self.y.share(0.0)))
            stems = curve.style == "stems"
            lines = [(complex(point.real, foot), point) for point in points] if stems else list(pairwise(points))
        data, last = [], None
        for start, end in filter(None, (_inside(*line) for line in lines)):
            data.append(self._line(start, end, joined=start == last))
            self._occupy(start, end)
            last = end
        return "".join(data)

    def _limits_and_marks(self) -> Iterator[str]:
        labels: list[tuple[str, list[tuple[float, float, str]], str]] = []
        for mark in self.plot.marks:
            at = self._page(complex(self.x.share(mark.x), self.y.share(mark.y)))
            if at == at:
                yield f'<circle cx="{at.real:.2f}" cy="{at.imag:.2f}" r="2.8" fill="{self.palette.text}"/>'
                self.taken.append(at + 3 * np.exp(1j * np.arange(30)))
                sides = ((5, "start"), (-5, "end"), (0, "middle"))
                places = [(at.real + dx, at.imag + dy, side) for dy in (-5, 11, -13, 19) for dx, side in sides]
                labels.append((mark.label, [*places, *((at.real + dx, at.imag + 3, s) for dx, s in sides[:2])], ""))
        for limit in self.plot.limits:
            share = float((self.x if limit.axis == "x" else self.y).share(limit.value))
            if not 0 <= share <= 1:
                continue
            ends = (share, share + 1j) if limit.axis == "x" else (share * 1j, 1 + share * 1j)
            yield _Pen(self.palette.limit, 0.9, "4 2").path(self._line(*ends))
            self._occupy(*ends)
            at = self._page(ends[0])
            if limit.axis == "x":
                heights = (self.bottom - 4, self.top + _LINE, (self.top + self.bottom) / 2)
                places = [(at.real + dx, y, side) for y in heights for dx, side in ((3, "start"), (-3, "end"))]
            else:
                edges = ((self.left + 3, "start"), (self.right - 3, "end"))
                places = [(x, at.imag + dy, side) for dy in (-3, 9) for x, side in edges]
            labels.append((limit.label, places, self.palette.limit))
        for entry in labels:
            yield self._label(*entry)

    def _band_labels(self) -> Iterator[str]:
        heights = (self.bottom - 4, self.top + _LINE, self.bottom - 4 - _LINE, self.top + 2 * _LINE)
        for low, high, label in self._band_edges():
            spots = [((low + high) / 2, "middle")]
            if _width(label) > high - low:
                spots += [(low + 1, "start"), (high - 1, "end")]
            yield self._label(label, [(x, y, side) for x, side in spots for y in heights])
