"""Needle rollers and the rings around them."""

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex
from bearingdesk.core.drafting.parts import Span, inner_ring, ribbed, rollers, seal, split


def needles(draft: Draft, room: Span, across: Span, caged: bool = True) -> None:
    """One or two rows that, with their cage, fill the room."""
    cage = min(0.08 * (room[1] - room[0]), 0.5 * (across[1] - across[0])) if caged else 0
    rows = split((room[0] + 1.4 * cage, room[1] - 1.4 * cage), 2 if draft.has("double-row") else 1, 2.3 * cage)
    rollers(draft, rows, across, cage)


def inner_raceway(draft: Draft) -> float:
    """The radius that the needles run on. Draws the inner ring, or says that the shaft serves as one."""
    bare = draft.has("no-inner-ring") or (draft.bearing.get("Fw_mm") and not draft.bearing.get("F_mm"))
    if bare or (draft.series.startswith(("R", "NX", "NKX", "NKS")) or draft.series == "NK"):
        draft.diameter("Fw", "bore_mm")
        draft.remark("The shaft is the inner raceway.")
        return draft.inner
    raceway = draft.radius("F_mm", draft.inner, draft.inner + 0.6 * draft.height) or draft.inner + 0.25 * draft.height
    inner_ring(draft, [(0, raceway), (draft.width, raceway)])
    draft.diameter("d", "bore_mm")
    draft.diameter("F", "F_mm")
    return raceway


def outer_faces(draft: Draft, has_inner_ring: bool) -> Span:
    """The faces of an outer ring that may be narrower than the inner one; dimensions D and the widths."""
    width = draft.width
    ring_width = draft.size("C_mm", 0.7 * width, width) if has_inner_ring else 0
    margin = (width - (ring_width or width)) / 2
    draft.diameter("D", "outer_diameter_mm")
    draft.length("B" if has_inner_ring else "C", "width_mm")
    if margin:
        draft.length("C", "C_mm", margin)
    return margin, width - margin


def sealed_room(draft: Draft, room: Span, across: Span, count: int) -> Span:
    """Draws lip seals at one end of the room or both, and gives what is left of it."""
    left, right = room
    step = min(0.16 * (right - left), 0.9 * (across[1] - across[0]))
    if count:
        seal(draft, right, right - step, across, True)
    if count == 2:
        seal(draft, left, left + step, across, True)
    return left + step * (count == 2), right - step * (count > 0)


def ribbed_outer(draft: Draft, faces: Span, across: Span, seal_count: int) -> list[Vertex]:
    """Draws the needles and seals of an outer ring with ribs, and gives its profile."""
    low, high = across
    width = faces[1] - faces[0]
    rib = low + (0.75 if seal_count else 0.2) * (high - low)
    margin = 0.2 * width if seal_count else min(0.13 * width, 1.2 * (high - low))
    room = faces[0] + margin, faces[1] - margin
    needles(draft, room, across)
    sealed_room(draft, faces, (low, rib), seal_count)
    return ribbed(faces, [room], high, rib, "lr")
