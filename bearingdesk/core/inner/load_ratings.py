"""The load ratings of ISO 76 and ISO 281, from the inner geometry."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.geometry import Geometry

_GAMMAS = (0, 0.09, 0.10, 0.11, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40)
_F0 = (14.7, 16.5, 16.4, 16.1, 15.2, 14.0, 12.8, 11.6, 10.5, 9.4)
# The rating of i rows is that of one times i to this power.
ROW_EXPONENTS = {"ball": 0.7, "straight": 7 / 9, "tapered": 7 / 9, "barrel": 7 / 9}


def static_factor(gamma: Numbers) -> Array:
    """f0 of radial ball bearings."""
    return np.asarray(np.interp(gamma, _GAMMAS, _F0))


def roller_factor(gamma: Numbers, outer_ring: float = 1.04) -> Numbers:
    """fc for radial roller bearings. The standard's table has 52.1, 74.1, 84.2 and 88.7:

    >>> [round(roller_factor(gamma), 1) for gamma in (0.01, 0.05, 0.1, 0.2)]
    [52.1, 74.1, 84.2, 88.7]
    """
    both_rings = (1 + (outer_ring * ((1 - gamma) / (1 + gamma)) ** (143 / 108)) ** 4.5) ** (-2 / 9)
    factor: Numbers = 172.45 * gamma ** (2 / 9) * (1 - gamma) ** (29 / 27) * (1 + gamma) ** -0.25 * both_rings
    return factor


def ball_factor(gamma: Numbers) -> Numbers:
    """fc for radial ball bearings. The standard's table has 46.7 and 55.5:

    >>> [round(ball_factor(gamma), 1) for gamma in (0.05, 0.1)]
    [46.7, 55.5]
    """
    both_rings = (1 + (1.04 * ((1 - gamma) / (1 + gamma)) ** 1.72) ** (10 / 3)) ** -0.3
    factor: Numbers = 152.9 * 0.95 * gamma**0.3 * (1 - gamma) ** 1.39 * (1 + gamma) ** (-1 / 3) * both_rings
    return factor


def static_rating(geometry: Geometry) -> Array:
    """C0. A thrust bearing's two rows take one direction each."""
    Z, D_w, gamma = geometry.per_row, geometry.diameter, geometry.gamma
    across = np.sin(geometry.angle) if geometry.thrust else geometry.rows * np.cos(geometry.angle)
    if geometry.kind == "ball":
        return np.asarray((61.6 if geometry.thrust else static_factor(gamma)) * Z * D_w**2 * across)
    return np.asarray((220 if geometry.thrust else 44) * (1 - gamma) * Z * geometry.length * D_w * across)


def dynamic_rating(geometry: Geometry) -> Array:
    """C, with bm = 1.3 for balls, 1.15 for barrel rollers and 1.1 for the others. Thrust rollers stand below 90°."""
    Z, D_w, angle, gamma = geometry.per_row, geometry.diameter, geometry.angle, np.minimum(geometry.gamma, 0.45)
    if geometry.kind == "ball":
        size = 1.3 * Z ** (2 / 3) * np.where(D_w <= 25.4, D_w**1.8, 3.647 * D_w**1.4)
        if geometry.thrust:
            return np.asarray(146.2 * (D_w / geometry.pitch) ** 0.3 * size)
        return np.asarray(ball_factor(gamma) * (geometry.rows * np.cos(angle)) ** 0.7 * size)
    b_m = 1.15 if geometry.kind == "barrel" else 1.1
    size = b_m * (geometry.rows * geometry.length * np.cos(angle)) ** (7 / 9) * Z**0.75 * D_w ** (29 / 27)
    if geometry.thrust:
        return np.asarray(402.33 / 172.45 * (1 - 0.15 * np.sin(angle)) * roller_factor(gamma, 1) * np.tan(angle) * size)
    return np.asarray(roller_factor(gamma) * size)
