"""Rows of balls in a section."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex, groove, rectangle
from bearingdesk.core.drafting.parts import Span, seal


class Balls(NamedTuple):
    """One or two rows between two faces."""

    faces: Span
    centres: tuple[float, ...]
    pitch: float
    radius: float

    @classmethod
    def between(cls, faces: Span, rows: int, pitch: float, radius: float, sealed: bool) -> "Balls":
        """With the balls made smaller if they would not fit."""
        width, middle = faces[1] - faces[0], sum(faces) / 2
        if rows == 1:
            return cls(faces, (middle,), pitch, min(radius, (0.31 if sealed else 0.36) * width))
        step = (0.195 if sealed else 0.225) * width
        return cls(faces, (middle - step, middle + step), pitch, min(radius, 0.86 * step))

    def profile(self, levels: Sequence[float]) -> list[Vertex]:
        """A ring's grooves from left to right; `levels` are the shoulders before, between and after them."""
        profile = [Vertex(self.faces[0], levels[0])]
        for index, x in enumerate(self.centres):
            profile += groove((x, self.pitch), self.radius, levels[index], levels[index + 1])
        return [*profile, Vertex(self.faces[1], levels[-1])]

    def draw(self, draft: Draft, angles: Sequence[float] = (0, 0)) -> None:
        """The balls with their contact lines, which lean outwards to the right for a positive angle."""
        room = self.centres[0] - self.radius - self.faces[0]
        width, half = min(0.2 * self.radius, 0.3 * room), 0.22 * self.radius
        for x, angle in zip(self.centres, angles, strict=False):
            for start in (x - self.radius - width, x + self.radius):
                draft.piece(rectangle(start, start + width, self.pitch - half, self.pitch + half), "black")
            draft.ball(x, self.pitch, self.radius)
            dx, dy = (1.45 * self.radius * turn(math.radians(angle)) for turn in (math.sin, math.cos))
            draft.line((x - dx, self.pitch - dy), (x + dx, self.pitch + dy))

    def seal(self, draft: Draft, left: Span, right: Span, contact: bool) -> None:
        """Seals across the gaps between the rings at the two faces."""
        room = 0.7 * (self.centres[0] - self.radius - self.faces[0])
        seal(draft, self.faces[0], self.faces[0] + room, left, contact)
        seal(draft, self.faces[1], self.faces[1] - room, right, contact)
