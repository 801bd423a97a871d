"""Hertz contact, in N and mm."""

from functools import cache

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.working.formula import Formula

# E/(2·(1 − ν²)) for E = 210,000 N/mm² and ν = 0.3.
STEEL_MODULUS = 210_000 / (2 * (1 - 0.3**2))
# The same for silicon nitride, with 310,000 N/mm² and 0.26, on steel.
CERAMIC_MODULUS = 1 / ((1 - 0.3**2) / 210_000 + (1 - 0.26**2) / 310_000)
LINE_PRESSURE = Formula(
    "p_H", "Contact stress on the inner raceway", "sqrt(2 * Q_max * E_red / (pi * L_we * D_w * (1 - gamma)))", "N/mm²",
    "estimate", "Hertz",
)  # fmt: skip


def _elliptic_integrals(ellipticity: Numbers) -> tuple[Numbers, Numbers]:
    """Complete, of the first and the second kind, by the arithmetic-geometric mean."""
    a, b = np.ones_like(ellipticity), 1 / ellipticity
    deficit = (1 - b * b) / 2
    for power in range(7):
        deficit = deficit + 2**power * ((a - b) / 2) ** 2
        a, b = (a + b) / 2, np.sqrt(a * b)
    first = np.pi / (2 * a)
    return first, first * (1 - deficit)


def point_contact(curvature_1: Numbers, curvature_2: Numbers, modulus: Numbers) -> tuple[Array, Array, Array]:
    """Approach, highest pressure and long half axis under 1 N, from the sums of curvature in the principal planes."""
    ratio = np.maximum(np.maximum(curvature_1 / curvature_2, curvature_2 / curvature_1), 1 + 1e-6)
    k, first, second = (np.exp(np.interp(np.log(ratio), *_ellipses()[[0, row]])) for row in (1, 2, 3))
    long = np.cbrt(3 * k * k * second / (np.pi * modulus * (curvature_1 + curvature_2)))
    return 1.5 * first / (np.pi * modulus * long), 1.5 * k / (np.pi * long * long), long


@cache
def _ellipses() -> Array:
    """The logarithms of the ratio of curvatures, the ellipticity that it gives, and that one's elliptic integrals."""
    k = np.geomspace(1 + 1e-7, 1e5, 3000)
    first, second = _elliptic_integrals(k)
    return np.asarray(np.log(np.array([(k * k * second - first) / (first - second), k, first, second])))


def point_pressure(load_N: Numbers, curvature_1: Numbers, curvature_2: Numbers) -> Numbers:
    """The highest pressure between steel bodies, in N/mm²."""
    return np.asarray(np.cbrt(load_N) * point_contact(curvature_1, curvature_2, STEEL_MODULUS)[1])


def line_stiffness(length_mm: Numbers) -> Numbers:
    """Of a roller between two raceways: K in Q = K·δ^(10/9), after ISO/TS 16281."""
    stiffness: Numbers = 35948 * length_mm ** (8 / 9)
    return stiffness
