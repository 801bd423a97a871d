"""Tapered roller bearings. Points are complex numbers here, x + iy, since the rollers lie aslant."""

import cmath
import math

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import rectangle
from bearingdesk.core.drafting.parts import inner_ring, outer_ring, seal
from bearingdesk.core.drafting.section import drafted
from bearingdesk.core.drafting.slanted import slanted_roller, xy


def _tapered_row(draft: Draft, total: float, inner_width: float, outer_width: float, twin: bool = False) -> None:
    """One bearing, with the outer ring's wide face at x = 0 and the inner ring's at x = total."""
    height, start = draft.height, total - inner_width
    draft.left = min(start, 0)
    # The catalogue gives no angle, but e = 1.5·tan α.
    slope = min(draft.hint("e", 0, 1.5, 0.4) / 1.5, 0.42 * height / outer_width)
    lowest = draft.outer - 0.13 * height - slope * outer_width
    small_x = max(0.07 * outer_width, start + 0.05 * inner_width)
    diameter = min(0.46 * height, lowest + slope * small_x - draft.inner - 0.15 * height, 0.7 * outer_width)
    down = cmath.rect(1, 0.85 * math.atan(slope) - math.pi / 2)
    large_x = min(0.94 * outer_width, total - 0.15 * inner_width - diameter * down.real)
    if draft.has("sealed-one-side"):
        large_x -= 0.08 * total
    small, large = (complex(x, lowest + slope * x) for x in (small_x, large_x))
    growth = min(0.3 * math.atan(slope) * abs(large - small), 0.2 * diameter)
    foot, heel = small + down * diameter, large + down * (diameter + growth)
    lip, rib = foot - 0.15 * diameter * down, heel - 0.33 * diameter * down
    profile = [(start, lip.imag), xy(lip), xy(foot), xy(heel), xy(rib), (total, rib.imag)]
    inner_ring(draft, profile, twin=twin)
    outer_ring(draft, [(0, lowest), (outer_width, lowest + slope * outer_width)], twin=twin)
    slanted_roller(draft, (small, large), (foot, heel), 0, twin)
    for end, way in ((small, -1j), (large, 1j)):
        near, along = end + 0.3 * diameter * down, way * down * min(0.05 * outer_width, 0.15 * diameter)
        bar = (near, near + along, near + along + 0.14 * diameter * down, near + 0.14 * diameter * down)
        draft.piece([xy(point) for point in bar], "black", twin)
    if draft.has("sealed-one-side"):
        face = min(outer_width, total)
        seal(draft, face, face - 0.1 * total, (rib.imag, lowest + slope * (face - 0.05 * total)), True)
        draft.remark("Sealed on one side; the recess for the snap ring is not drawn.")


@drafted
def tapered(draft: Draft) -> None:
    total = draft.width
    inner_width = draft.size("B_mm", 0.6 * total, 1.3 * total) or 0.92 * total
    outer_width = draft.size("C_mm", 0.5 * total, total) or 0.78 * total
    _tapered_row(draft, total, inner_width, outer_width)
    if draft.has("integral"):
        draft.envelope_dimensions()
    else:
        draft.envelope_dimensions(width="T")
        draft.length("B", "B_mm", total - inner_width, below=True)
        draft.remark("The cage may stand out past the faces: keep the gaps Ca and Cb.")
    draft.length("C", "C_mm")


@drafted
def tapered_pair(draft: Draft) -> None:
    """Two bearings in X arrangement, with a spacer between the outer rings."""
    width = draft.width
    inner_width = draft.size("two_B_mm", 0.6 * width, width) or 0.92 * width
    gap = draft.size("A_mm", 0, 0.5 * width) or 0.25 * width
    _tapered_row(draft, width / 2, inner_width / 2, (width - gap) / 2, twin=True)
    spacer = rectangle((width - gap) / 2, (width + gap) / 2, draft.outer - 0.13 * draft.height, draft.outer)
    draft.piece(spacer, "section2")
    draft.envelope_dimensions(width="2T")
    draft.length("2B", "two_B_mm", (width - inner_width) / 2, below=True)
    draft.length("A", "A_mm", (width - gap) / 2)
    draft.remark("X arrangement.")
