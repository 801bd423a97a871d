"""What the sketches of the machines share. A point is a complex number, x to the right and y upwards."""

from collections.abc import Iterable

from bearingdesk.core.basics.units import figure
from bearingdesk.core.working.drawing import Arrow, Label, Point, Polyline, Shape, Style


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


def labels(marks: Iterable[tuple[complex, str]], apart: float) -> list[Label]:
    """Texts that would print over one another share a label, at the highest of their places."""
    merged: list[tuple[complex, list[str]]] = []
    for at, text in sorted(marks, key=lambda mark: -mark[0].imag):
        near = (texts for other, texts in merged if abs(other - at) < apart)
        if (texts := next(near, None)) is None:
            merged.append((at, [text]))
        else:
            texts.append(text)
    return [Label(point(at), ",".join(sorted(texts))) for at, texts in merged]


def millimetres(length: float) -> str:
    return f"{figure(length, 5)} mm"


def tagged(letter: str, index: int, name: str) -> str:
    """How a table names what the sketch marks as, say, F2."""
    return f"{letter}{index + 1} {name}".rstrip()
