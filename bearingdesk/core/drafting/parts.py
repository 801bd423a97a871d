"""Rings, rollers, cages and seals that several kinds of bearing share."""

from collections.abc import Sequence

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Outline, Vertex, rectangle

Span = tuple[float, float]  # from left to right, or from the axis outwards


def envelope(draft: Draft, why: str = "the usual inner parts do not fit these figures") -> None:
    """The simplified representation of a bearing: its outline with an upright cross."""
    width, reach = draft.width, 0.3 * draft.height
    draft.ring(rectangle(0, width, draft.inner, draft.outer), "outline")
    draft.line((0.2 * width, draft.middle), (0.8 * width, draft.middle), "outline")
    draft.line((width / 2, draft.middle - reach), (width / 2, draft.middle + reach), "outline")
    draft.envelope_dimensions()
    draft.remark(f"Only the envelope is drawn: {why}.")


def inner_ring(draft: Draft, profile: Outline, taper: float = 0, twin: bool = False) -> None:
    """`profile` is its outside, from left to right. A tapered bore widens to the right by `taper` in diameter."""
    left, right = profile[0][0], profile[-1][0]
    bore = [Vertex(right, draft.inner + taper * (right - left) / 2, draft.fillet), Vertex(left, draft.inner)]
    # A rounded corner would hide the small end of a taper, which is what d measures.
    draft.ring([*profile, bore[0], bore[1]._replace(fillet=0 if taper else draft.fillet)], "section2", twin)


def outer_ring(draft: Draft, profile: Outline, grooves: Sequence[tuple[Span, float]] = (), twin: bool = False) -> None:
    """`profile` is its inside, from left to right. Each groove in its outside has a span and a depth."""
    left, right, top = profile[0][0], profile[-1][0], draft.outer
    outside = [Vertex(right, top, draft.fillet)]
    for (start, end), depth in sorted(grooves, reverse=True):
        outside += [Vertex(end, top), Vertex(end, top - depth), Vertex(start, top - depth), Vertex(start, top)]
    draft.ring([*profile, *outside, Vertex(left, top, draft.fillet)], "section", twin)


def oil_groove(draft: Draft, raceway: float, x: float | None = None) -> tuple[Span, float]:
    """The groove for `outer_ring`; its hole shows as a centre line."""
    x = draft.width / 2 if x is None else x
    half, wall = draft.hint("ns_mm", 0, 0.4 * draft.width, 0.1 * draft.width) / 2, draft.outer - raceway
    draft.line((x, raceway), (x, draft.outer + 0.05 * draft.height))
    return (x - half, x + half), min(0.2 * wall, 0.6 * half)


def bore_taper(draft: Draft) -> float:
    """The taper of the bore, which the note then names; 0 for a cylindrical one."""
    ratio = {"1:12": 12, "1:30": 30}.get(draft.bearing.get("taper"), 12 * draft.has("tapered-bore"))
    if ratio:
        draft.remark(f"Bore tapered 1:{ratio}; d is its small end.")
    return 1 / ratio if ratio else 0


def ribbed(faces: Span, rows: Sequence[Span], raceway: float, rib: float, ribs: str) -> list[Vertex]:
    """A straight raceway under the rows, with a rib at each of "l"eft, "m"iddle and "r"ight that `ribs` names."""
    profile = []
    gaps = zip([faces[0], *(row[1] for row in rows)], [*(row[0] for row in rows), faces[1]], strict=True)
    for place, (start, end) in zip("l" + "m" * (len(rows) - 1) + "r", gaps, strict=True):
        level = rib if place in ribs else raceway
        profile += [Vertex(start, raceway)] * (place != "l" and place in ribs)
        profile += [Vertex(start, level)] * (place == "l" or place in ribs)
        profile += [Vertex(end, level)] * (place == "r" or place in ribs)
        profile += [Vertex(end, raceway)] * (place != "r" and place in ribs)
    return profile


def split(span: Span, rows: int, gap: float) -> list[Span]:
    """One row over the span, or two with a gap between them."""
    middle = sum(span) / 2
    return [span] if rows == 1 else [(span[0], middle - gap / 2), (middle + gap / 2, span[1])]


def rollers(draft: Draft, rows: Sequence[Span], across: Span, cage: float = 0) -> None:
    """Cylindrical rollers parallel to the axis, with cage rings of the width `cage` at their ends."""
    low, high = across
    pitch, diameter = (low + high) / 2, high - low
    for left, right in rows:
        draft.piece(rectangle(left, right, low, high, 0.08 * min(diameter, right - left)), "solid")
        for start in (left - 1.15 * cage, right + 0.15 * cage) if cage else ():
            draft.piece(rectangle(start, start + cage, pitch - 0.2 * diameter, pitch + 0.2 * diameter), "black")
        draft.line((left, pitch), (right, pitch))


def seal(draft: Draft, outside: float, inside: float, across: Span, contact: bool) -> None:
    """A seal in the room between two x, held at the outer end of `across`. A shield stops short of the inner end."""
    low, high = across
    room = min(abs(inside - outside), 0.6 * (high - low)) * (1 if inside > outside else -1)

    def at(depth: float, rise: float) -> tuple[float, float]:
        return outside + depth * room, low + rise * (high - low)

    shape: tuple[tuple[float, float], ...]
    if contact:
        shape = ((0.15, 1), (0.85, 1), (0.85, 0.85), (0.55, 0.8), (0.55, 0.28), (0.9, 0), (0.6, 0), (0.15, 0.22))
    else:
        shape = ((0.2, 1), (0.38, 1), (0.38, 0.17), (0.85, 0.17), (0.85, 0.09), (0.2, 0.09))
    draft.piece([at(*point) for point in shape], "black")


def seals(draft: Draft, faces: Span, inside: Span, across: Span) -> None:
    for outside, limit in zip(faces, inside, strict=True):
        seal(draft, outside, limit, across, contact=True)
