"""Axial bearings. The housing washer is on the left, the shaft washer on the right."""

import cmath
import math

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex, arc, groove, leg, rectangle, transposed
from bearingdesk.core.drafting.parts import split
from bearingdesk.core.drafting.section import drafted
from bearingdesk.core.drafting.slanted import slanted_roller, xy


def _washers(draft: Draft) -> tuple[float, float]:
    """The radii of the housing washer's bore and of the shaft washer's outside."""
    height = draft.height
    bore = draft.radius("D1_mm", draft.inner, draft.inner + 0.7 * height) or draft.inner + 0.04 * height
    rim = draft.radius("d1_mm", bore + 0.7 * (draft.outer - bore), draft.outer) or draft.outer
    draft.envelope_dimensions(width="T2" if draft.has("double-direction") else "T")
    draft.diameter("D1", "D1_mm")
    if rim < draft.outer:
        draft.diameter("d1", "d1_mm")
    return bore, rim


def _spherical_back(draft: Draft, bore: float, most: float, twin: bool) -> list[Vertex]:
    """The back of a spherical housing washer, from its outside to its bore. Draws the seating washer too."""
    outer, width = draft.outer, draft.width
    radius = draft.size("R_mm", 1.1 * outer) or 1.6 * outer
    start = draft.radius("D2_mm", bore, 0.98 * outer) or (bore + outer) / 2
    centre = leg(radius, start), 0.0
    edge = centre[0] - leg(radius, outer), outer
    sphere = arc(centre, edge, (0, start))
    if "R_mm" in draft.taken:
        draft.remark(f"Sphere R = {draft.written('R_mm', 'R')}.")
    column = "T3" if twin else "T1"
    overall = draft.size(f"{column}_mm", 1.001 * width, width + most)
    rim = draft.radius("D3_mm", outer, 1.5 * outer)
    if overall and rim:
        proud = (overall - width) / (1 + twin)
        draft.left, draft.right, draft.top = -proud, width + proud * twin, rim
        draft.ring([*sphere, (-proud, start), Vertex(-proud, rim, draft.fillet), (edge[0], rim)], "section2", twin)
        draft.length(column, f"{column}_mm", -proud)
        draft.diameter("D3", "D3_mm")
        draft.remark("Drawn with the seating washer, which is a part of its own.")
    return [*sphere, Vertex(0, bore)]


@drafted
def ball(draft: Draft) -> None:
    """A double direction bearing is two single ones that share their shaft washer."""
    width, inner, outer = draft.width, draft.inner, draft.outer
    twin = draft.has("double-direction") or draft.series.startswith(("52", "54"))
    bore, rim = _washers(draft)
    shaft = (draft.size("B_mm", 0.1 * width, 0.4 * width) or 0.22 * width) if twin else 0.3 * width
    washer = (width - shaft) / 2 if twin else width - shaft
    back = [Vertex(0, outer, draft.fillet), Vertex(0, bore)]
    if draft.has("spherical-washer") or draft.series.startswith(("53", "54")):
        back = _spherical_back(draft, bore, 0.5 * width, twin)
    face = max(0.43 * washer, back[0].x + 0.1 * washer)
    x, pitch = (face + washer) / 2, (bore + outer) / 2
    radius = min(0.68 * (washer - face), 0.38 * (outer - bore))
    races = [transposed(groove((pitch, x), radius, level, level)) for level in (face, washer)]
    draft.ring([(face, bore), *races[0], (face, outer), *back], "section", twin)
    if twin:
        far = transposed(groove((pitch, width - x), radius, width - washer, width - washer))
        far = [far[1]._replace(bulge=-far[0].bulge), far[0]._replace(bulge=0)]
        draft.length("B", "B_mm", washer)
    end = washer + shaft
    outline = [Vertex(washer, inner, draft.fillet * twin), *races[1], (washer, rim), (end, rim), *(far if twin else ())]
    draft.ring([*outline, Vertex(end, inner, draft.fillet)], "section2")
    half, reach = 0.2 * (washer - face), min(0.3 * radius, 0.1 * (outer - bore))
    for start in (pitch - radius - reach, pitch + radius):
        draft.piece(rectangle(x - half, x + half, start, start + reach), "black", twin)
    draft.ball(x, pitch, radius, twin)
    draft.line((x - 1.4 * radius, pitch), (x + 1.4 * radius, pitch), twin=twin)


@drafted
def cylindrical(draft: Draft) -> None:
    width, inner, outer, height = draft.width, draft.inner, draft.outer, draft.height
    bare = draft.has("cage-assembly") or draft.series.startswith("K")
    low = draft.radius("Eb_mm", inner - 0.2 * height, inner + 0.4 * height) if bare else 0
    high = draft.radius("Ea_mm", outer - 0.4 * height, outer + 0.2 * height) if bare else 0
    if bare:
        left, right = 0.0, width
        draft.envelope_dimensions("Dc1", "Dw", "Dc")
        draft.remark("The adjacent parts are the raceways, from Eb to Ea.")
        for symbol, radius in (("Eb", low), ("Ea", high)):
            if radius:
                draft.line((0, radius), (width, radius), "hidden")
                draft.diameter(symbol, f"{symbol}_mm")
    else:
        bore, rim = _washers(draft)
        diameter = draft.size("Dw_mm", 0.15 * width, 0.7 * width) or 0.4 * width
        left, right = (width - diameter) / 2, (width + diameter) / 2
        draft.ring([(left, bore), (left, outer), Vertex(0, outer, draft.fillet), (0, bore)], "section")
        draft.ring([(right, inner), (right, rim), (width, rim), Vertex(width, inner, draft.fillet)], "section2")
        draft.length("Dw", "Dw_mm", left)
    span = max(low, inner + 0.2 * height) + 0.02 * height, min(high or outer, outer - 0.14 * height) - 0.02 * height
    inset = 0.14 * (right - left)
    for ends in ((inner, span[0]), (span[1], outer)):
        draft.ring(rectangle(left + inset, right - inset, *ends), "section")
    for ends in split(span, 2 if draft.has("double-row") or "89" in draft.series else 1, 0):
        draft.piece(rectangle(left, right, *ends, 0.5 * inset), "solid")
    draft.line((width / 2, span[0]), (width / 2, span[1]))


@drafted
def spherical(draft: Draft) -> None:
    width, inner, outer, height = draft.width, draft.inner, draft.outer, draft.height
    bore = draft.radius("D1_mm", inner + 0.2 * height, inner + 0.6 * height) or inner + 0.38 * height
    rim = draft.radius("d1_mm", inner + 0.65 * height, outer) or inner + 0.8 * height
    face = draft.hint("T1_mm", 0.4 * width, 0.6 * width, 0.5 * width)
    start, end = complex(0.16 * width, bore), complex(face, outer - 0.12 * height)
    # The raceway is a sphere about a point of the axis.
    centre = (abs(end) ** 2 - abs(start) ** 2) / (2 * (end - start).real)
    sweep = cmath.phase((end - centre) / (start - centre))
    small, large = (centre + (start - centre) * cmath.rect(1, share * sweep) for share in (0.04, 0.88))
    down = -1j * (large - small) / abs(large - small)
    diameter = min((small.imag - inner - 0.1 * height) / -down.imag, (0.8 * width - large.real) / down.real / 1.12)
    foot, heel = small + diameter * down, large + 1.12 * diameter * down
    rib = heel - min(0.45 * diameter, 0.9 * (rim - heel.imag) / -down.imag) * down
    bulge = -math.tan(0.84 * sweep / 4)
    raceway = arc((centre, 0), xy(start), xy(end))
    draft.ring([(0, bore), *raceway, (face, outer), Vertex(0, outer, draft.fillet)], "section")
    shoulder = rib.real + (rim - rib.imag) * -down.imag / down.real
    profile = [(foot.real, inner), Vertex(*xy(foot), bulge=bulge), xy(heel), xy(rib)]
    profile += [(min(shoulder, 0.95 * width), rim), (width, rim), Vertex(width, inner, draft.fillet)]
    draft.ring(profile, "section2")
    slanted_roller(draft, (small, large), (foot, heel), bulge, twin=False)
    draft.envelope_dimensions(width="T")
    draft.diameter("D1", "D1_mm", "≈")
    draft.diameter("d1", "d1_mm", "≈")
    draft.remark("The cage is not drawn.")
