"""Vectors across an axis as complex numbers, and sums in which loads that cancel give exactly zero.

Rounding noise matters here: a bearing that takes no moment or no axial load is refused for any at all.
"""

import cmath
import math

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers

_NOISE = 1e-12


def direction(degrees: float) -> complex:
    """The unit vector at an angle; exact at every quarter turn.

    >>> direction(90).real, direction(-180).imag
    (0.0, 0.0)
    """
    quarters, rest = divmod(degrees, 90)
    return complex((1, 1j, -1, -1j)[int(quarters) % 4]) * cmath.rect(1, math.radians(rest))


def denoised(value: Numbers, scale: Numbers) -> Array:
    """Zero where the value is only what rounding leaves of terms as large as `scale`."""
    return np.where(np.abs(value) > _NOISE * scale, value, 0)


def net(terms: Array) -> Array:
    """The sum over the first axis."""
    return denoised(terms.sum(axis=0), np.abs(terms).sum(axis=0))
