"""Arrays of bearings × load cases, and the type names shared by the calculations."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# An array or a plain number. Arrays broadcast as bearings × load cases.
Numbers = Any
# A row of a catalogue file or a look-up table. A figure is a float or a text; an empty cell has no key.
Row = Mapping[str, Any]
# Gives the rows of a look-up table by its name in resources/tables.
Tables = Callable[[str], Sequence[Row]]


def over_cases(operation: np.ufunc, values: Numbers) -> Array:
    """Reduces to bearings × 1."""
    table: Array = np.array(values, copy=None, ndmin=2)
    bearings, cases = table.shape
    if cases == 1:
        return table
    if cases < 32 < bearings:
        # numpy is several times slower along a short axis than across it.
        return np.asarray(operation.reduce(table.T.copy(), axis=0)[:, None])
    return np.asarray(operation.reduce(table, axis=1, keepdims=True))
