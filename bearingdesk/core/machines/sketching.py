"""What the sketches of the machines share. A point is a complex number, x to the right and y upwards."""

import cmath
import math
from collections.abc import Iterable, Sequence

from bearingdesk.core.working.blocks import Section
from bearingdesk.core.working.drawing import Arrow, Drawing, Label, Point, Polyline, Shape, Style


def point(at: complex) -> Point:
    return at.real, at.imag


def line(points: Iterable[complex], style: Style = "outline", closed: bool = False) -> Polyline:
    return Polyline(tuple(map(point, points)), style, closed)


def box(centre: complex, width: float, height: float, style: Style = "outline", turn: complex = 1) -> Polyline:
    """`turn` turns it about the origin."""
    corners = (complex(x * width, y * height) / 2 for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return line(((centre + corner) * turn for corner in corners), style, closed=True)


def pushing(at: complex, force: complex, length: float, text: str, style: Style = "load") -> list[Shape]:
    """An arrow that ends where the force acts; none if the force has no part in this view."""
    return [Arrow(point(at - force / abs(force) * length), point(at), text, style)] if abs(force) > 1e-9 else []


def turning(centre: complex, radius: float, clockwise: bool, style: Style) -> list[Shape]:
    """A curved arrow over the top of a point."""
    arc = [centre + cmath.rect(radius, math.radians(angle)) for angle in range(170, 9, -10)][:: 1 if clockwise else -1]
    return [line(arc, style), *pushing(arc[-1], arc[-1] - arc[-5], radius / 8, "", style)]


def callout(at: complex, level: float, text: str) -> Arrow:
    """A text at the height `level`, with a leader to a point. A picture moves such texts apart where they crowd."""
    return Arrow((at.real, level), point(at), text, "thin")


def redrawn(working: Sequence[Section], sketch: Drawing) -> list[Section]:
    """A machine's working, with this in place of the sketch that it begins with."""
    first, *others = working
    return [first._replace(blocks=tuple(sketch if isinstance(b, Drawing) else b for b in first.blocks)), *others]


def labels(marks: Iterable[tuple[complex, str]], apart: float) -> list[Label]:
    """Texts that would print over one another share a label, at the highest of their places, with first words only."""
    merged: list[tuple[complex, list[str]]] = []
    for at, text in sorted(marks, key=lambda mark: -mark[0].imag):
        near = (texts for other, texts in merged if abs(other - at) < apart)
        if (texts := next(near, None)) is None:
            merged.append((at, [text]))
        else:
            texts.append(text)
    return [
        Label(point(at), ",".join(sorted(text.split()[0] for text in texts)) if texts[1:] else texts[0])
        for at, texts in merged
    ]


def tagged(letter: str, index: int, name: str) -> str:
    """How a table names what the sketch marks as, say, F2."""
    return f"{letter}{index + 1} {name}".rstrip()
