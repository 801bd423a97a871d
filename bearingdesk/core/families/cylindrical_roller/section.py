"""Cylindrical roller bearings: the designs differ in their ribs."""

from typing import NamedTuple

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex, rectangle
from bearingdesk.core.drafting.parts import (
    Span,
    bore_taper,
    inner_ring,
    oil_groove,
    outer_ring,
    ribbed,
    rollers,
    seals,
    split,
)
from bearingdesk.core.drafting.section import drafted


class _Radii(NamedTuple):
    inner_raceway: float
    inner_rib: float
    outer_rib: float
    outer_raceway: float
    rows: list[Span]


def _set_out(draft: Draft, rows: int, share: float, inner_ribs: bool = True, outer_ribs: bool = True) -> _Radii:
    """The rollers take `share` of the width. Raceways and ribs are the catalogue's where it has them."""
    inner, outer, height = draft.inner, draft.outer, draft.height
    d1 = draft.radius("d1_mm", inner + 0.05 * height, draft.middle + 0.05 * height) if inner_ribs else 0
    big_d1 = draft.radius("D1_mm", max(d1, draft.middle - 0.05 * height), outer - 0.05 * height) if outer_ribs else 0
    f = draft.radius("F_mm", inner + 0.02 * height, 0.999 * d1 or draft.middle)
    e = draft.radius("E_mm", max(big_d1, d1, f, draft.middle), outer - 0.02 * height)
    f = f or (d1 - 0.3 * (d1 - inner) if d1 else inner + 0.25 * height)
    e = e or (big_d1 + 0.3 * (outer - big_d1) if big_d1 else outer - 0.24 * height)
    draft.envelope_dimensions()
    for symbol, relation in (("F", "="), ("E", "="), ("d1", "≈"), ("D1", "≈")):
        draft.diameter(symbol, f"{symbol}_mm", relation)
    margin = (1 - share) / 2 * draft.width
    spans = split((margin, draft.width - margin), rows, 0.12 * draft.width)
    return _Radii(f, d1 or f + 0.18 * (e - f), big_d1 or e - 0.18 * (e - f), e, spans)


def _inner(draft: Draft, radii: _Radii, ribs: str, faces: Span | None = None) -> list[Vertex]:
    return ribbed(faces or (0, draft.width), radii.rows, radii.inner_raceway, radii.inner_rib, ribs)


def _outer(draft: Draft, radii: _Radii, ribs: str, faces: Span | None = None) -> list[Vertex]:
    return ribbed(faces or (0, draft.width), radii.rows, radii.outer_raceway, radii.outer_rib, ribs)


def _rollers(draft: Draft, radii: _Radii, cage: float = 0) -> None:
    rollers(draft, radii.rows, (radii.inner_raceway, radii.outer_raceway), cage * draft.width)


@drafted
def caged(draft: Draft) -> None:
    design = next((name for name in ("NUP", "NU", "NJ") if draft.series.startswith(name)), "N")
    radii = _set_out(draft, 1, 0.66, inner_ribs=design != "NU", outer_ribs=design != "N")
    if design == "NUP":
        end = radii.rows[0][1]
        inner_ring(draft, _inner(draft, radii, "l", (0, end)))
        loose_rib = rectangle(end, draft.width, draft.inner, radii.inner_rib)
        draft.ring([*loose_rib[:3], loose_rib[3]._replace(fillet=draft.fillet)], "section")
    else:
        inner_ring(draft, _inner(draft, radii, {"N": "lr", "NU": "", "NJ": "l"}[design]))
    outer_ring(draft, _outer(draft, radii, "" if design == "N" else "lr"))
    _rollers(draft, radii, 0.09)
    if draft.bearing.get("hj_ring"):
        draft.remark("Without the HJ ring.")


@drafted
def low_friction(draft: Draft) -> None:
    radii = _set_out(draft, 1, 0.7)
    inner_ring(draft, _inner(draft, radii, "l"))
    outer_ring(draft, _outer(draft, radii, "lr"))
    _rollers(draft, radii)
    draft.remark(f"The {'spacers' if draft.series.startswith('Z') else 'disc cage'} between the rollers: not drawn.")


@drafted
def full_complement(draft: Draft) -> None:
    """Series SL1923 has its two ribs on the outer ring, the others on the inner ring."""
    radii, outer_guided = _set_out(draft, 1, 0.66), draft.series == "SL1923"
    inner_ring(draft, _inner(draft, radii, "l" if outer_guided else "lr"))
    outer_ring(draft, _outer(draft, radii, "lr" if outer_guided else "r"))
    _rollers(draft, radii)


@drafted
def double_row_full_complement(draft: Draft) -> None:
    ribs = {"locating": "lr", "semi-locating": "r"}.get(draft.bearing.get("axial_function"), "")
    radii = _set_out(draft, 2, 0.8, outer_ribs=bool(ribs))
    inner_ring(draft, _inner(draft, radii, "lmr"))
    outer_ring(draft, _outer(draft, radii, ribs), [oil_groove(draft, radii.outer_raceway)])
    _rollers(draft, radii)


@drafted
def cable_sheave(draft: Draft) -> None:
    """D1 is no rib here, but the bottom of the snap ring grooves."""
    width = draft.width
    radii = _set_out(draft, 2, 0.66, outer_ribs=False)
    ring_width = draft.size("C_mm", 0.85 * width, width) or 0.98 * width
    faces = ((width - ring_width) / 2, (width + ring_width) / 2)
    draft.length("C", "C_mm", faces[0])
    inner_ring(draft, _inner(draft, radii._replace(rows=radii.rows[:1]), "lr", (0, width / 2)), twin=True)
    wall = draft.outer - radii.outer_raceway
    depth = draft.hint("t_mm", 0, 0.6 * wall, 0.2 * wall)
    start = (width - draft.hint("C1_mm", 0.6 * width, 0.95 * ring_width, 0.88 * ring_width)) / 2
    end = start + draft.hint("m_mm", 0, 0.12 * width, 0.05 * width)
    grooves = [((start, end), depth), ((width - end, width - start), depth), oil_groove(draft, radii.outer_rib)]
    outer_ring(draft, _outer(draft, radii, "m", faces), grooves)
    _rollers(draft, radii)
    seals(draft, faces, (0.12 * width, 0.88 * width), (radii.inner_rib, radii.outer_raceway))


@drafted
def high_precision(draft: Draft) -> None:
    radii = _set_out(draft, 2, 0.72, outer_ribs=False)
    inner_ring(draft, _inner(draft, radii, "lmr"), bore_taper(draft))
    outer_ring(draft, _outer(draft, radii, ""), [oil_groove(draft, radii.outer_raceway)])
    _rollers(draft, radii, 0.05)
