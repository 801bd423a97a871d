"""Tapered and spherical roller bearings. Points are complex numbers here, x + iy, since the rollers lie aslant."""

import cmath
import math

from bearingdesk.core.drawing import Point
from bearingdesk.core.families.drawings.draft import Draft
from bearingdesk.core.families.drawings.outline import Vertex, arc, leg, rectangle
from bearingdesk.core.families.drawings.parts import bore_taper, inner_ring, oil_groove, outer_ring, seal


def xy(point: complex) -> Point:
    return point.real, point.imag


def slanted_roller(
    draft: Draft, outside: tuple[complex, complex], inside: tuple[complex, complex], bulge: float, twin: bool
) -> None:
    """A tapered or barrel roller with its axis, from the ends of its two contact lines, left to right."""
    corners = [Vertex(*xy(outside[0]), bulge=-bulge), xy(outside[1]), Vertex(*xy(inside[1]), bulge=-bulge)]
    draft.piece([*corners, xy(inside[0])], "solid", twin)
    draft.line(xy((outside[0] + inside[0]) / 2), xy((outside[1] + inside[1]) / 2), twin=twin)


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


def spherical(draft: Draft) -> None:
    """The outer raceway is a sphere about the middle of the bearing, which meets the faces at D1."""
    width, height, taper = draft.width, draft.height, bore_taper(draft)
    half, centre = width / 2, complex(width / 2, 0)
    highest = leg(draft.outer - 0.08 * height, half)
    face = draft.radius("D1_mm", draft.inner + 0.4 * height, highest) or leg(draft.outer - 0.2 * height, half)
    sphere, bore = math.hypot(face, half), draft.inner + taper * half
    diameter = min(0.5 * height, 0.72 * (face - bore), 0.45 * width)
    central_rib = draft.has("central-rib")
    far = math.asin(0.9 * half / sphere)
    # The rollers' inner corners keep this far from the middle.
    clear = (0.1 if central_rib else 0.04) * half
    near = (clear + diameter * far / 2) / (sphere - diameter / 2)
    left, right = (centre + cmath.rect(sphere, math.pi / 2 + angle) for angle in (far, near))
    down = cmath.rect(1, (far + near - math.pi) / 2)
    foot, heel, bulge = left + diameter * down, right + diameter * down, math.tan((far - near) / 4)
    lip = foot - (0.15 * diameter * down if central_rib else 0)
    rib = heel - (0.25 * diameter * down if central_rib else 0)
    raceway = [Vertex(0, lip.imag), Vertex(*xy(lip)), Vertex(*xy(foot), bulge=bulge), Vertex(*xy(heel))]
    raceway.append(Vertex(*xy(rib)))
    mirror = [Vertex(width - x, y) for x, y, _, _ in reversed(raceway)]
    mirror[1] = mirror[1]._replace(bulge=bulge)
    inner_ring(draft, raceway + mirror, taper)
    grooves = [oil_groove(draft, sphere)] if draft.bearing.get("ns_mm") else []
    outer_ring(draft, arc(xy(centre), (0, face), (width, face)), grooves)
    slanted_roller(draft, (left, right), (foot, heel), bulge, twin=True)
    cage, reach = (right + heel) / 2, 0.13 * diameter
    draft.piece(rectangle(cage.real + 0.01 * width, 0.99 * width - cage.real, cage.imag, cage.imag + reach), "black")
    draft.envelope_dimensions()
    draft.diameter("D1", "D1_mm", "≈")
