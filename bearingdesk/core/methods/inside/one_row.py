"""The equivalent load of one angular contact ball bearing, read from a table that the model works out once.

Solving every spindle bearing would slow each ranking. Over its static rating, one ball bearing is much like another.
"""

from functools import cache

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inner.contact import STEEL_MODULUS
from bearingdesk.core.inner.equilibrium import solve
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.load_ratings import static_rating
from bearingdesk.core.methods.inside.setting import INDUCED, Setting

# The table's two axes: Fr over the most that Fa allows, and the logarithm of Fr + Fa over C0.
_RADIAL, _SIZES = np.linspace(0, 1, 13), np.linspace(np.log(1e-3), np.log(3), 11)


@cache
def _table(angle: float) -> Array:
    """P over Fr + Fa."""
    typical, zero = Geometry("ball", 21, 1.0, 8.4, angle, side=1.0, row_rating=1.0), np.zeros(1)
    ratio, size = _RADIAL[:, None] / (INDUCED * np.tan(angle)), np.exp(_SIZES) * static_rating(typical)
    Fa = size / (1 + ratio)
    return np.asarray(solve(Setting(typical, zero, zero, "").problem(size - Fa, Fa, 0 * Fa)).life[0] ** (-1 / 3) / size)


def _cell(values: Array, axis: Array) -> tuple[Array, Array]:
    place = np.fmax(np.fmin((values - axis[0]) / (axis[1] - axis[0]), len(axis) - 1.000001), 0)
    return place.astype(np.intp), place % 1


def reference_load(geometry: Geometry, Fr: Array, Fa: Array) -> Array:
    """The load under which (C/P)³ is the reference life, with at least the axial force that Fr induces."""
    induced = INDUCED * np.tan(geometry.angle) * Fr
    Fa = np.maximum(Fa, induced)
    strength = static_rating(geometry) * geometry.modulus / STEEL_MODULUS
    (i, s), (j, t) = _cell(induced / Fa, _RADIAL), _cell(np.log((Fr + Fa) / strength), _SIZES)
    angles, which = np.unique(np.nan_to_num(geometry.angle, nan=np.nanmax(geometry.angle)), return_inverse=True)
    tables, width = np.ravel([_table(angle) for angle in angles.tolist()]), len(_SIZES)
    corner = (which.reshape(-1, 1) * len(_RADIAL) + i) * width + j
    low, high = (tables[corner + row] * (1 - t) + tables[corner + row + 1] * t for row in (0, width))
    return np.asarray(np.maximum((low + s * (high - low)) * (Fr + Fa), Fr))
