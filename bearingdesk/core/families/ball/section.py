"""Radial ball bearings."""

from bearingdesk.core.drafting.balls import Balls
from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.parts import Span, inner_ring, outer_ring
from bearingdesk.core.drafting.section import drafted


def _set_out(draft: Draft, rows: int, shoulders: bool = True) -> tuple[Balls, float, float]:
    """The balls, and the radii of the inner and outer ring's full shoulders."""
    height, middle = draft.height, draft.middle
    low = high = 0.0
    if shoulders:
        low = draft.radius("d1_mm", draft.inner + 0.1 * height, middle + 0.08 * height)
        high = draft.radius("D1_mm", max(low, middle - 0.05 * height), draft.outer - 0.1 * height)
    pitch = (low + high) / 2 if low and high else max(middle, low + 0.08 * height)
    depth = max(pitch - low if low else 0, high - pitch)
    radius = min(max(0.3 * height, 1.3 * depth), 0.82 * min(draft.outer - pitch, pitch - draft.inner))
    radius *= 0.7 if draft.has("high-speed") else 1
    balls = Balls.between((0, draft.width), rows, pitch, radius, _is_sealed(draft))
    # Where the balls cannot reach a shoulder, they run at a pitch that the other one allows.
    if low and not high and pitch - low > 0.8 * balls.radius:
        balls = balls._replace(pitch=low + 0.7 * balls.radius)
    draft.envelope_dimensions()
    draft.diameter("d1", "d1_mm", "≈")
    draft.diameter("D1", "D1_mm", "≈")
    return balls, low or balls.pitch - 0.6 * balls.radius, high or balls.pitch + 0.6 * balls.radius


def _is_sealed(draft: Draft) -> bool:
    return draft.bearing.get("seal") not in (None, "none") or draft.has("sealed")


def _seal(draft: Draft, balls: Balls, left: Span, right: Span) -> None:
    if _is_sealed(draft):
        contact = draft.bearing.get("seal") == "contact" or draft.has("contact-seal")
        balls.seal(draft, left, right, contact)
        draft.remark("Contact seals on both sides." if contact else "Non-contact seals or shields on both sides.")


def _contact_angle(draft: Draft) -> float:
    angle = draft.hint("contact_angle_deg", 0, 60)
    if angle:
        draft.remark(f"Contact angle {angle:g}°.")
    return angle or 25


@drafted
def deep_groove(draft: Draft) -> None:
    rows = 2 if draft.has("double-row") or draft.series.startswith(("42", "43")) else 1
    balls, low, high = _set_out(draft, rows)
    inner_ring(draft, balls.profile([low] * (rows + 1)))
    outer_ring(draft, balls.profile([high] * (rows + 1)))
    balls.draw(draft)
    _seal(draft, balls, (low, high), (low, high))


@drafted
def angular_contact(draft: Draft) -> None:
    """The outer ring's loaded face is on the left."""
    angle = _contact_angle(draft)
    balls, low, high = _set_out(draft, 1)
    open_outer = max(high, balls.pitch + 0.94 * balls.radius)
    # The inner ring of a spindle bearing keeps both shoulders.
    open_inner = low if angle < 30 else min(low, balls.pitch - 0.94 * balls.radius)
    inner_ring(draft, balls.profile([open_inner, low]))
    outer_ring(draft, balls.profile([high, open_outer]))
    balls.draw(draft, [-angle])
    _seal(draft, balls, (open_inner, high), (low, open_outer))


@drafted
def double_row_angular_contact(draft: Draft) -> None:
    """The contact lines spread towards the axis, as in an O arrangement."""
    angle, divided = _contact_angle(draft), draft.has("split-inner-ring")
    balls, low, high = _set_out(draft, 2, shoulders=not divided)
    if divided:
        half = balls._replace(faces=(0, draft.width / 2), centres=balls.centres[:1])
        inner_ring(draft, half.profile([balls.pitch - 0.3 * balls.radius, balls.pitch - balls.radius]), twin=True)
        draft.remark("The inner ring is split.")
    else:
        inner_ring(draft, balls.profile([low, min(low, balls.pitch - 0.85 * balls.radius), low]))
    outer_ring(draft, balls.profile([high, min(high, balls.pitch + 0.5 * balls.radius), high]))
    balls.draw(draft, [angle, -angle])
    _seal(draft, balls, (low, high), (low, high))
    if draft.has("filling-slot"):
        draft.remark("The filling slot on one side is not drawn.")
