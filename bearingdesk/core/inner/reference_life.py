"""The basic reference rating life of ISO/TS 16281, from the load of every ball or lamina."""

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inner.elements import LAMINAE, PLACES
from bearingdesk.core.inner.geometry import Geometry

# The standard's allowance for the stress at a roller's edges: 1 in its middle.
_EDGES = (1 - 0.01 / np.log(np.maximum(0.9925 * np.abs(PLACES) / PLACES[-1], 1e-300))).astype(np.float32)


def _element_ratings(geometry: Geometry, w: float) -> tuple[Array, Array]:
    """Of a ball or a lamina, on the inner and the outer ring."""
    ratio, f_i, f_e = (1 - geometry.gamma) / (1 + geometry.gamma), geometry.inner_groove, geometry.outer_groove
    if geometry.kind == "ball":
        rings, radial = ratio**1.72 * (f_i * (2 * f_e - 1) / (f_e * (2 * f_i - 1))) ** 0.41, (1.044, 0.407, 0.389)
        share = 1.0
    else:
        rings, radial = ratio ** (143 / 108), (1.038, 0.378, 0.364)
        share = (0.73 if geometry.thrust else 0.83) * LAMINAE ** (7 / 9)
    lead, J_i, J_e = (1.0, 1.0, 1.0) if geometry.thrust else radial
    base = geometry.row_rating / (share * geometry.per_row * (np.sin if geometry.thrust else np.cos)(geometry.angle))
    return base / J_i * (1 + (lead * rings) ** w) ** (1 / w), base / J_e * (1 + (lead * rings) ** -w) ** (1 / w)


def reference_life(geometry: Geometry, loads: Array, shares: Array, outer_turns: bool) -> Array:
    """In 10⁶ revolutions. `loads` are rows × elements × points × laminae, and `shares` the elements' of their row."""
    ball = geometry.kind == "ball"
    p, w = (3, 10 / 3) if ball else (4, 4.5)
    if geometry.kind in ("straight", "tapered"):
        loads = loads * _EDGES
    peak = loads.max(axis=(0, 1)).max(axis=1)
    q, shares = loads / np.maximum(peak, 1e-30)[:, None], shares.astype(loads.dtype)
    powered = q * q * q if ball else np.square(q * q)
    # Every point of the ring that turns against the load passes under all elements; one of the other stays put.
    turning = np.einsum("en,renl->rnl", shares, powered)
    turning = (turning * np.cbrt(np.cbrt(turning)) if ball else turning * np.sqrt(np.sqrt(np.sqrt(turning)))).sum(
        (0, 2)
    )
    standing = np.einsum("en,renl->n", shares, powered * (np.cbrt(q) if ball else np.sqrt(q)))
    inner, outer = (standing, turning) if outer_turns else (turning, standing)
    q_i, q_e = _element_ratings(geometry, w)
    return np.asarray((inner * (peak / q_i) ** w + outer * (peak / q_e) ** w) ** (-p / w))
