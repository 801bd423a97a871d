"""The life factor a1 of a reliability, and the reliability that is reached at a life (ISO 281:2007)."""

import math

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, Tables
from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.working.formula import Formula

# ISO 281's table runs from 90 to 99.95 %. Below it, its distribution is only extended.
REACHED = Formula(
    "S", "Reliability at the required life", "min(100 * 0.9 ** ((max(a - 0.05, 0) / 0.95) ** 1.5), 99.95)", "%",
    "standard", "ISO 281:2007",
)  # fmt: skip


def reliability_factor(percent: float, tables: Tables) -> float:
    """a1 from the catalogue's table, and between its rows from the formula of ISO 281:2007."""
    printed = row_of(tables("general_reliability_a1"), reliability_percent=percent)
    return float(printed.get("a1") or 0.95 * (math.log(100 / percent) / math.log(100 / 90)) ** (2 / 3) + 0.05)


def reliability_reached(life: Numbers, required: Numbers, percent: float, tables: Tables) -> Array:
    """The share in % that reaches the required life. `life` is the modified life at a reliability of `percent`."""
    with np.errstate(all="ignore"):
        reached = np.round(REACHED(a=reliability_factor(percent, tables) * np.divide(required, life)), 6)
    # The table's a1 is rounded. A life that is met must not look less reliable than was asked, nor the reverse.
    return np.where(life >= required, np.maximum(reached, percent), np.minimum(reached, percent))


def reliability_of_set(*percents: Numbers) -> Array:
    """That none of several bearings fails, in %, from the reliability that each reaches.

    >>> float(reliability_of_set(90.0, 90.0))
    81.0
    """
    return np.asarray(100 * np.prod(np.broadcast_arrays(*percents), axis=0) / 100.0 ** len(percents))
