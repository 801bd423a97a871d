"""Radial needle roller bearings and roller clutches."""

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.needles import inner_raceway, needles, outer_faces, ribbed_outer, sealed_room
from bearingdesk.core.drafting.outline import Vertex, arc, leg, rectangle
from bearingdesk.core.drafting.parts import Span, oil_groove, outer_ring, rollers, split
from bearingdesk.core.drafting.section import drafted


def _seal_count(draft: Draft) -> int:
    return 1 if draft.has("one-seal") else 2 * draft.has("sealed")


@drafted
def cage_assembly(draft: Draft) -> None:
    width, height = draft.width, draft.height
    end = min(0.12 * width, 0.7 * height)
    rows = split((end, width - end), 2 if draft.has("double-row") else 1, end)
    across = draft.inner + 0.25 * height, draft.outer - 0.1 * height
    draft.ring(rectangle(0, end, *across), "section", twin=True)
    if len(rows) == 2:
        draft.ring(rectangle(rows[0][1], rows[1][0], *across), "section")
    rollers(draft, rows, (draft.inner, draft.outer))
    draft.envelope_dimensions("Fw", "Bc", "Ew")
    draft.remark("The shaft and the housing bore are the raceways.")


def _cup(draft: Draft, closed_end: bool = False) -> tuple[Span, float]:
    """A cup drawn from sheet. Gives the room between its lips and the radius of its raceway."""
    width, top = draft.width, draft.outer
    wall = min(0.27 * draft.height, 0.1 * width)
    lip, raceway, fillet = draft.inner + 0.15 * draft.height, top - wall, 1.3 * wall
    start = 0.0 if closed_end else lip
    outline = [(0, start), Vertex(0, top, fillet), Vertex(width, top, fillet), (width, lip), (width - wall, lip)]
    outline += [Vertex(width - wall, raceway, 0.3 * wall), Vertex(wall, raceway, 0.3 * wall), (wall, start)]
    if closed_end:
        draft.bottom = 0
        draft.remark("Closed at one end.")
    draft.ring(outline, "section")
    draft.envelope_dimensions("Fw", "C")
    draft.remark("The shaft is the inner raceway.")
    return (wall, width - wall), raceway


@drafted
def drawn_cup(draft: Draft) -> None:
    room, raceway = _cup(draft, draft.has("closed-end") or draft.series == "BK")
    across = draft.inner, raceway
    needles(draft, sealed_room(draft, room, across, _seal_count(draft)), across, draft.series != "HN")


@drafted
def clutch(draft: Draft) -> None:
    """HFL has a rolling or a plain bearing on each side of the clamping rollers."""
    (left, right), raceway = _cup(draft)
    across = draft.inner, raceway
    if draft.series == "HFL":
        side = 0.26 * (right - left)
        for room in ((left, left + side), (right - side, right)):
            if draft.has("plain-bearing"):
                draft.piece(rectangle(*room, *across, 0.12 * (raceway - draft.inner)), "section2")
            else:
                needles(draft, room, across)
        left, right = left + side, right - side
    needles(draft, (left, right), across)
    draft.remark(f"The ramps{', springs and knurling' if draft.has('knurled') else ' and springs'} are not drawn.")


@drafted
def machined(draft: Draft) -> None:
    low = inner_raceway(draft)
    faces = outer_faces(draft, low > draft.inner)
    height = draft.outer - low
    if draft.has("no-ribs") or draft.series.endswith("NAO"):
        high = draft.radius("E_mm", low + 0.1 * height, draft.outer - 0.1 * height) or low + 0.5 * height
        draft.diameter("E", "E_mm")
        needles(draft, faces, (low, high))
        profile, oiled = [Vertex(x, high) for x in faces], draft.has("double-row")
    else:
        high = low + 0.48 * height
        profile, oiled = ribbed_outer(draft, faces, (low, high), _seal_count(draft)), not draft.has("no-lube-hole")
    outer_ring(draft, profile, [oil_groove(draft, high)] if oiled else [])


@drafted
def aligning(draft: Draft) -> None:
    """An outer ring with a spherical outside, held by two support rings in a drawn sleeve."""
    low = inner_raceway(draft)
    outer_faces(draft, low > draft.inner)
    width, top, height = draft.width, draft.outer, draft.outer - low
    wall, centre = min(0.1 * height, 0.06 * width), (width / 2, 0)
    sphere, faces = top - 1.6 * wall, (0.1 * width, 0.9 * width)
    rim = leg(sphere, 0.4 * width)
    profile = ribbed_outer(draft, faces, (low, low + min(0.35 * height, 0.7 * (rim - low))), 0)
    draft.ring([*profile, *arc(centre, (faces[1], rim), (faces[0], rim))], "section")
    seat = arc(centre, (faces[0], rim), (0.45 * width, leg(sphere, 0.05 * width)))
    draft.piece([(wall, rim), *seat, (0.45 * width, top - wall), (wall, top - wall)], "section2", twin=True)
    sleeve = [(0, rim), Vertex(0, top, wall), Vertex(width, top, wall), (width, rim), (width - wall, rim)]
    draft.ring([*sleeve, (width - wall, top - wall), (wall, top - wall), (wall, rim)], "black")
