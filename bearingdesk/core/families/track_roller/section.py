"""Track rollers: a thick outer ring on an inner ring or a stud. The stud's head is on the left."""

import re

from bearingdesk.core.drafting.balls import Balls
from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.needles import inner_raceway, needles, outer_faces, ribbed_outer
from bearingdesk.core.drafting.outline import Outline, Vertex, closed, leg, rectangle
from bearingdesk.core.drafting.parts import Span, inner_ring, ribbed, rollers, split
from bearingdesk.core.drafting.section import drafted


def _tyre(draft: Draft, profile: Outline) -> None:
    """The outer ring over its inside profile, with the crown at its true radius."""
    left, right, top = profile[0][0], profile[-1][0], draft.outer
    wall = top - max(profile[0][1], profile[-1][1])
    fillet = min(draft.fillet, 0.25 * wall, 0.2 * (right - left))
    half, sag = (right - left) / 2 - fillet, 0.0
    kind = draft.bearing.get("profile")
    if kind == "crowned" and (radius := draft.size("crown_radius_mm", half**2 / wall + half)):
        sag = radius - leg(radius, half)
        draft.remark(f"Outer ring crowned to R = {draft.written('crown_radius_mm', 'R')}.")
    elif kind == "optimised_ina":
        draft.remark("The outer ring's optimised profile is drawn straight.")
    draft.ring([*profile, Vertex(right, top - sag, fillet, sag / half), Vertex(left, top - sag, fillet)], "section")


def _guided_ring(draft: Draft, faces: Span, low: float, flange: float, washer: float) -> Span:
    """An outer ring, recessed for the flanges that guide it, with its rollers. Gives the room between the flanges."""
    room = faces[0] + washer, faces[1] - washer
    left, right = room[0] + 0.1 * washer, room[1] - 0.1 * washer
    gap = 0.03 * (draft.outer - low)
    if draft.bearing.get("rolling_elements") == "cylindrical_full":
        high = low + min(0.45 * (draft.outer - low), 0.5 * (room[1] - room[0]))
        rows = split((left, right), 2, 0.1 * (room[1] - room[0]))
        rollers(draft, rows, (low, high))
        rib = high - 0.25 * (high - low)
        recess, inside = max(flange + gap, rib), ribbed((left, right), rows, high, rib, "m")
        draft.remark("Seals are not drawn.")
    else:
        high, recess = low + min(0.28 * (draft.outer - low), 0.6 * (flange - low)), flange + gap
        needles(draft, room, (low, high), draft.bearing.get("rolling_elements") != "needle_full")
        inside = [Vertex(x, high) for x in (left, right)]
    _tyre(draft, [(faces[0], recess), (left, recess), *inside, (right, recess), (faces[1], recess)])
    return room


def _flange(draft: Draft, low: float) -> float:
    """The radius d2 of the faces that abut."""
    height = draft.outer - low
    flange = draft.radius("d2_mm", low + 0.02 * height, low + 0.85 * height) or low + 0.5 * height
    draft.diameter("d2", "d2_mm")
    return flange


@drafted
def yoke(draft: Draft) -> None:
    width = draft.width
    if not draft.series.startswith(("NAT", "NU", "PW", "NN")):
        low = inner_raceway(draft)
        faces, height = outer_faces(draft, low > draft.inner), draft.outer - low
        if draft.series.endswith("STO"):
            high = draft.radius("E_mm", low + 0.1 * height, low + 0.8 * height) or low + 0.35 * height
            draft.diameter("E", "E_mm")
            needles(draft, faces, (low, high))
            _tyre(draft, [(x, high) for x in faces])
        else:
            _tyre(draft, ribbed_outer(draft, faces, (low, low + 0.4 * height), 2))
        return
    faces, flange = outer_faces(draft, True), _flange(draft, draft.inner)
    low = draft.inner + min(0.2 * draft.height, 0.6 * (flange - draft.inner))
    room = _guided_ring(draft, faces, low, flange, 0.11 * width)
    draft.ring(rectangle(*room, draft.inner, low), "section2")
    draft.ring(
        [Vertex(0, draft.inner, 0.4 * draft.fillet), *rectangle(0, room[0], draft.inner, flange)[1:]], "section", True
    )
    draft.diameter("d", "bore_mm")


def _head(draft: Draft) -> tuple[Span, float, float]:
    """The outer ring's faces, the x of the stud's shoulder and the radius of its shank."""
    width = draft.width
    draft.bottom = 0
    shoulder = width - (draft.size("B2_mm", 0.25 * width, 0.85 * width) or 0.6 * width)
    ring_width = draft.size("C_mm", 0.5 * shoulder, shoulder) or 0.9 * shoulder
    spare = shoulder - ring_width
    right = shoulder - draft.hint("C1_mm", 0, spare, spare / 2)
    shank = draft.radius("d1_mm", 0.1 * draft.outer, 0.7 * draft.outer) or _thread(draft) or 0.42 * draft.outer
    draft.diameter("D", "outer_diameter_mm")
    draft.diameter("d1", "d1_mm", right=True)
    draft.length("B", "width_mm")
    draft.length("C", "C_mm", right - ring_width)
    draft.length("B2", "B2_mm", shoulder, below=True)
    return (right - ring_width, right), shoulder, shank


def _thread(draft: Draft, column: str = "G_external_thread") -> float:
    """The radius of a thread such as M18X1.5, or 0."""
    size = re.match(r"M(\d{1,3})", str(draft.bearing.get(column)))
    return int(size[1]) / 2 if size and int(size[1]) < 1.4 * draft.outer else 0


def _stud(draft: Draft, head: Outline, shoulder: float, shank: float) -> None:
    """The stud, which by convention is not cut, with its thread and its eccentric collar."""
    width, length = draft.width, draft.width - shoulder
    chamfer = min(0.12 * shank, 0.1 * length)
    draft.ring([*head, (width - chamfer, shank), (width, shank - chamfer), (width, 0)], "solid")
    if _thread(draft):
        column = "lG_external_min_mm" if draft.bearing.get("lG_external_min_mm") else "lG_external_mm"
        start = width - (draft.size(column, chamfer, length) or 0.5 * length)
        draft.line((start, shank - chamfer), (width, shank - chamfer), "thin")
        draft.line((start, 0), (start, shank), "outline")
        draft.length("ℓG min" if "min" in column else "ℓG", column, start, below=True)
        draft.remark(f"Thread {str(draft.bearing.get('G_external_thread')).replace('X', '×')}.")
    elif bore := min(_thread(draft, "g_internal_thread"), 0.8 * shank):
        start = width - draft.hint("lg_internal_mm", 0, 0.9 * width, 0.8 * length)
        draft.line((start, bore), (width, bore), "hidden")
        draft.line((start, 0), (start, bore), "hidden")
        draft.remark(f"Internal thread {str(draft.bearing.get('g_internal_thread')).replace('X', '×')}.")
    if collar := draft.radius("de_mm", shank, 0.9 * draft.outer):
        offset = draft.size("e_mm", 0, collar - shank)
        end = shoulder + (draft.size("Be_mm", 0, length) or 0.4 * length)
        draft.once(closed(rectangle(shoulder, end, shank, collar + offset), "section2"))
        draft.once(closed(rectangle(shoulder, end, offset - collar, -shank), "section2"))
        draft.diameter("de", "de_mm", offset=offset, right=True)
        draft.length("Be", "Be_mm", shoulder)
        if offset:
            draft.remark(f"Collar eccentric by e = {draft.written('e_mm', 'e')}.")
    draft.remark("Lubrication holes and the socket or slot are not drawn.")


@drafted
def stud(draft: Draft) -> None:
    faces, shoulder, shank = _head(draft)
    flange = _flange(draft, shank)
    left, right = _guided_ring(draft, faces, shank, flange, 0.13 * (faces[1] - faces[0]))
    draft.ring(rectangle(right, shoulder, shank, flange), "section2")
    _stud(draft, [(0, 0), (0, flange), (left, flange), (left, shank)], shoulder, shank)


@drafted
def ball(draft: Draft) -> None:
    if draft.series.startswith("KLR"):
        _with_plastic_tyre(draft)
        return
    faces, on_stud = (0.0, draft.width), draft.series.startswith(("ZL", "KR"))
    if on_stud:
        faces, shoulder, shank = _head(draft)
        flange = _flange(draft, shank)
        seat = min(0.78 * flange, shank)
        head = [(0, 0), (0, 0.9 * flange), (faces[0], 0.9 * flange), (faces[0], seat), (faces[1], seat)]
        _stud(draft, [*head, (faces[1], flange), (shoulder, flange), (shoulder, shank)], shoulder, shank)
    else:
        seat, flange = draft.inner, _flange(draft, draft.inner)
        draft.envelope_dimensions(width="C")
    rows = 1 if draft.bearing.get("rolling_elements") == "ball_single_row" else 2
    balls = Balls.between(faces, rows, 0, min(0.3 * (draft.outer - flange), 1.5 * (flange - seat)), sealed=True)
    balls = balls._replace(pitch=flange + 0.6 * balls.radius)
    high = balls.pitch + 0.6 * balls.radius
    draft.ring([*balls.profile([flange] * (rows + 1)), (faces[1], seat), (faces[0], seat)], "section2")
    _tyre(draft, balls.profile([high] * (rows + 1)))
    balls.draw(draft, (25, -25) if rows == 2 else (0,))
    balls.seal(draft, (flange, high), (flange, high), not draft.has("shield"))


def _with_plastic_tyre(draft: Draft) -> None:
    """A deep groove ball bearing inside a polyamide ring."""
    width, inner = draft.width, draft.inner
    margin = (width - draft.hint("b_mm", 0.3 * width, 0.95 * width, 0.6 * width)) / 2
    lip = draft.hint("D1_mm", 2 * draft.inner + 0.8 * draft.height, 2 * draft.outer - 0.4 * draft.height) / 2
    lip = lip or inner + 0.55 * draft.height
    seat, faces = inner + 1.12 * (lip - inner), (margin, width - margin)
    balls = Balls.between(faces, 1, (inner + seat) / 2, 0.28 * (seat - inner), sealed=True)
    across = balls.pitch - 0.6 * balls.radius, balls.pitch + 0.6 * balls.radius
    inner_ring(draft, balls.profile([across[0]] * 2))
    draft.ring([*balls.profile([across[1]] * 2), (faces[1], seat), (faces[0], seat)], "section2")
    _tyre(draft, ribbed((0, width), [faces], seat, lip, "lr"))
    balls.draw(draft)
    balls.seal(draft, across, across, not draft.has("shield"))
    draft.envelope_dimensions(width="C")
    draft.remark("The tyre is of polyamide.")
