"""Rollers that lie aslant. Points are complex numbers here, x + iy."""

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex
from bearingdesk.core.working.drawing import Point


def xy(point: complex) -> Point:
    return point.real, point.imag


def slanted_roller(
    draft: Draft, outside: tuple[complex, complex], inside: tuple[complex, complex], bulge: float, twin: bool
) -> None:
    """A tapered or barrel roller with its axis, from the ends of its two contact lines, left to right."""
    corners = [Vertex(*xy(outside[0]), bulge=-bulge), xy(outside[1]), Vertex(*xy(inside[1]), bulge=-bulge)]
    draft.piece([*corners, xy(inside[0])], "solid", twin)
    draft.line(xy((outside[0] + inside[0]) / 2), xy((outside[1] + inside[1]) / 2), twin=twin)
