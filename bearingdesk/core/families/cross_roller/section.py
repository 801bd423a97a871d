"""Cross-roller rings: split or whole, and the RU with its mounting holes."""

import re
from typing import NamedTuple

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex
from bearingdesk.core.drafting.section import drafted
from bearingdesk.core.working.drawing import Point, Polyline, Style


class _Holes(NamedTuple):
    circle: float  # the radius of their pitch circle
    radius: float
    head: float  # the radius of the counterbore, or of the thread
    depth: float  # of the counterbore; 0 for a tapped hole

    def wall(self, side: int, width: float) -> list[Point]:
        """One side of a hole from left to right; the counterbore is on the left."""
        shank, head = self.circle + side * self.radius, self.circle + side * self.head
        start = [(0, head), (self.depth, head), (self.depth, shank)] if self.depth else [(0, shank)]
        return [*start, (width, shank)]


def _holes(draft: Draft, name: str, low: float, high: float) -> _Holes | None:
    """The mounting holes of the "inner" or "outer" ring, if they fit between two radii."""
    circle = draft.radius(f"{name}_pcd_mm", low, high)
    room = 0.98 * min(circle - low, high - circle)
    if room <= 0:
        return None
    count = draft.hint(f"{name}_hole_count", 0, 1000)
    text = f"{name.capitalize()} ring: {f'{count:g} ' if count else ''}holes"
    thread = re.fullmatch(r"M(\d{1,3})", str(draft.bearing.get(f"{name}_thread")))
    if thread and 0 < int(thread[1]) / 2 < room:
        draft.remark(f"{text} tapped {thread[0]}.")
        return _Holes(circle, 0.41 * int(thread[1]), int(thread[1]) / 2, 0)
    hole, bore, deep = (f"{name}_{part}_mm" for part in ("hole_diameter", "counterbore_diameter", "counterbore_depth"))
    radius = draft.radius(hole, 0, room)
    if not radius:
        return None
    head, depth = draft.radius(bore, radius, room), draft.size(deep, 0, 0.9 * draft.width)
    text += f" Ø{draft.written(hole, 'The hole')}"
    if not (head and depth):
        draft.remark(f"{text}.")
        return _Holes(circle, radius, radius, 0)
    draft.remark(f"{text}, counterbored Ø{draft.written(bore, 'The bore')} × {draft.written(deep, 'Its depth')} deep.")
    return _Holes(circle, radius, head, depth)


def _ring(draft: Draft, name: str, raceway: list[Point], holes: _Holes | None) -> None:
    width = draft.width
    seat, side = (draft.inner, -1) if name == "inner" else (draft.outer, 1)
    style: Style = "section2" if name == "inner" else "section"
    corners = [Vertex(width, seat, draft.fillet), Vertex(0, seat, draft.fillet)]
    if holes:
        draft.ring([*raceway, *reversed(holes.wall(-side, width))], style)
        draft.ring([*holes.wall(side, width), *corners], style)
        if holes.depth:
            draft.line(
                (holes.depth, holes.circle - holes.radius), (holes.depth, holes.circle + holes.radius), "outline"
            )
        elif holes.head > holes.radius:
            for y in (holes.circle - holes.head, holes.circle + holes.head):
                draft.line((0, y), (width, y), "thin")
        draft.line((-0.05 * width, holes.circle), (1.05 * width, holes.circle))
        draft.diameter("PCD", f"{name}_pcd_mm")
    elif draft.bearing.get("split_ring") == name:
        draft.ring([*raceway[:3], (width / 2, seat), corners[1]], "section")
        draft.ring([*raceway[2:], corners[0], (width / 2, seat)], "section2")
        draft.remark(f"The {name} ring is in two halves.")
    else:
        draft.ring([*raceway, *corners], style)


@drafted
def ring(draft: Draft) -> None:
    inner, outer, width, height = draft.inner, draft.outer, draft.width, draft.height
    pitch = draft.radius("pitch_diameter_mm", inner + 0.15 * height, outer - 0.15 * height) or draft.middle
    inside, outside = _holes(draft, "inner", inner, pitch), _holes(draft, "outer", pitch, outer)
    room = min(
        pitch - (inside.circle + inside.head if inside else inner),
        (outside.circle - outside.head if outside else outer) - pitch,
    )
    # Half the diagonal of a roller, which is square in section.
    reach, x = min(0.36 * width, (0.8 if inside else 0.64) * room), width / 2
    gap = 0.24 * reach
    for name, side, holes in (("inner", -1, inside), ("outer", 1, outside)):
        land = pitch + side * gap
        vee = [(x - reach + gap, land), (x, pitch + side * reach), (x + reach - gap, land)]
        _ring(draft, name, [(0, land), *vee, (width, land)], holes)
    draft.piece([(x - reach, pitch), (x, pitch + reach), (x + reach, pitch), (x, pitch - reach)], "solid")
    # Neighbouring rollers lie at right angles: the upper one is drawn one way, the lower one the other.
    for y in (pitch, -pitch):
        draft.once(Polyline(((x - 0.7 * reach, y - 0.7 * reach), (x + 0.7 * reach, y + 0.7 * reach)), "centre"))
    draft.line((-0.05 * width, pitch), (1.05 * width, pitch))
    draft.envelope_dimensions()
    draft.diameter("dp", "pitch_diameter_mm")
    if inside and inside.depth:
        draft.remark("Standard holes; the options G and X differ.")
    if draft.bearing.get("split_ring") == "outer-single-split":
        draft.remark("The outer ring is split across at one place.")
