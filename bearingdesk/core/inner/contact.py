"""Hertz contact between steel bodies."""

import numpy as np

from bearingdesk.core.basics.arrays import Numbers
from bearingdesk.core.working.formula import Formula

# E/(2·(1 − ν²)) for E = 210,000 N/mm² and ν = 0.3.
STEEL_MODULUS = 210_000 / (2 * (1 - 0.3**2))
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


def point_pressure(load_N: Numbers, curvature_1: Numbers, curvature_2: Numbers) -> Numbers:
    """The highest pressure in N/mm², from the sums of curvature in the two principal planes, in 1/mm."""
    ratio = np.maximum(np.maximum(curvature_1 / curvature_2, curvature_2 / curvature_1), 1 + 1e-6)
    k = ratio ** (2 / np.pi)
    for _ in range(12):
        first, second = _elliptic_integrals(k)
        # Hertz's condition on the ellipse; the ratio of curvatures goes roughly as k^(π/2).
        k = k * (ratio * (first - second) / (k * k * second - first)) ** (2 / np.pi)
    _, second = _elliptic_integrals(k)
    minor_axis_cubed = 3 * second / (np.pi * k * STEEL_MODULUS * (curvature_1 + curvature_2))
    return 1.5 * np.cbrt(load_N) / (np.pi * k * minor_axis_cubed ** (2 / 3))
