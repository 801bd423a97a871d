"""The section of a spherical roller bearing. Points are complex numbers here, x + iy."""

import cmath
import math

from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.outline import Vertex, arc, leg, rectangle
from bearingdesk.core.drafting.parts import bore_taper, inner_ring, oil_groove, outer_ring
from bearingdesk.core.drafting.section import drafted
from bearingdesk.core.drafting.slanted import slanted_roller, xy


@drafted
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
