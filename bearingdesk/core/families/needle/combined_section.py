"""Combined needle roller bearings. The thrust part is on the right."""

from bearingdesk.core.drafting.balls import Balls
from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.needles import inner_raceway, ribbed_outer
from bearingdesk.core.drafting.outline import Vertex, arc, groove, rectangle, transposed
from bearingdesk.core.drafting.parts import inner_ring, oil_groove, outer_ring
from bearingdesk.core.drafting.section import drafted


@drafted
def combined(draft: Draft) -> None:
    (_with_angular_contact if draft.series.startswith("NKI") else _with_thrust_bearing)(draft)


def _with_thrust_bearing(draft: Draft) -> None:
    """The outer ring ends in the housing washer. That of NKX and NKXR is larger than the seat D."""
    width, inner, outer, height = draft.width, draft.inner, draft.outer, draft.height
    inner_raceway(draft)
    capped, flanged = draft.has("end-cap"), draft.series != "NX"
    sheet = min(0.07 * height, 0.03 * width)
    if flanged:
        column = "D2" if capped else "D1"
        draft.top = draft.radius(f"{column}_max_mm", outer + sheet, outer + 2 * height) or outer + 0.5 * height
        draft.diameter(column, f"{column}_max_mm", "≤")
    rim = draft.top - sheet * capped
    thrust = draft.hint("C1_mm", 0.2 * width, 0.5 * width, 0.35 * width) if flanged else min(0.35 * width, 1.3 * height)
    back, face, washer = width - thrust, width - 0.7 * thrust, width - 0.3 * thrust
    x, pitch = (face + washer) / 2, (inner + rim) / 2 + 0.03 * height
    radius = min(0.27 * thrust, 0.33 * (rim - inner))
    races: list[list[Vertex]] = [[], []]
    if draft.series == "NKXR":
        draft.piece(rectangle(face, washer, pitch - radius, pitch + radius, 0.1 * radius), "solid")
        draft.line((x, pitch - radius), (x, pitch + radius))
    else:
        races = [transposed(groove((pitch, x), radius, level, level)) for level in (face, washer)]
        draft.ball(x, pitch, radius)
    if flanged:
        for start in (pitch - 1.35 * radius, pitch + 1.05 * radius):
            draft.piece(rectangle(x - 0.1 * thrust, x + 0.1 * thrust, start, start + 0.3 * radius), "black")
    raceway = inner + 0.45 * height
    profile = ribbed_outer(draft, (0, face), (inner, raceway), 0)
    (start, end), depth = oil_groove(draft, raceway, back / 2)
    outside = [(face, rim), (back, rim), (back, outer), (end, outer), (end, outer - depth), (start, outer - depth)]
    draft.ring([*profile, *races[0], *outside, (start, outer), Vertex(0, outer, draft.fillet)], "section")
    edge = rim - sheet * capped / 2
    draft.ring([(washer, inner), *races[1], (washer, edge), *_back(draft, edge, sheet * capped)], "section2")
    if capped:
        lip = rim - 0.12 * height
        cap = [(back, rim), (back, draft.top), Vertex(width, draft.top, sheet), (width, lip), (width - sheet, lip)]
        draft.piece([*cap, (width - sheet, rim)], "black")
    draft.diameter("D", "outer_diameter_mm")
    draft.length("C", "width_mm")


def _back(draft: Draft, edge: float, recess: float) -> list[Vertex]:
    """The back of the shaft washer, recessed where an end cap holds it."""
    step, x = edge - 0.12 * draft.height, draft.width - 1.4 * recess
    return [Vertex(x, edge), Vertex(x, step), Vertex(draft.width, step), Vertex(draft.width, draft.inner, draft.fillet)]


def _with_angular_contact(draft: Draft) -> None:
    """NKIB has a second, narrow inner ring, and so a shoulder on both sides of the balls."""
    width, inner, outer = draft.width, draft.inner, draft.outer
    both_ways = draft.series == "NKIB"
    low = draft.radius("F_mm", inner, inner + 0.6 * draft.height) or inner + 0.3 * draft.height
    ring_width = (draft.size("C_mm", 0.7 * width, width) if both_ways else 0) or width
    height, start = outer - low, 0.68 * ring_width
    radius = min(0.3 * height, 0.11 * ring_width)
    x = 0.85 * ring_width
    balls = Balls((start, ring_width), (x,), low + 0.72 * radius, radius)
    raceway = low + 0.45 * height
    profile = ribbed_outer(draft, (0, start), (low, raceway), 0)
    shoulder = balls.pitch + 0.35 * radius
    ball_side = balls.profile([shoulder, balls.pitch + (0.6 if both_ways else 0.94) * radius])
    outer_ring(draft, profile + ball_side, [oil_groove(draft, raceway, start / 2)])
    shoulder = balls.pitch - 0.35 * radius
    if both_ways:
        centre, bottom = (x, balls.pitch), (x, balls.pitch - radius)
        left, right = groove(centre, radius, low, shoulder)
        inner_ring(draft, [(0, low), *arc(centre, left[:2], bottom)])
        inner_ring(draft, [*arc(centre, bottom, right[:2]), (width, shoulder)])
    else:
        inner_ring(draft, balls._replace(faces=(0, width)).profile([low, shoulder]))
    balls.draw(draft, [0 if both_ways else -35])
    draft.envelope_dimensions()
    draft.diameter("F", "F_mm")
    draft.length("C", "C_mm")
