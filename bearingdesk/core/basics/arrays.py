"""Arrays of bearings × load cases, and the type names shared by the calculations."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# An array or a plain number. Arrays broadcast as bearings × load cases.
Numbers = float | Array
# Where something holds.
Mask = bool | Array
# A row of a catalogue file or a look-up table. A figure is a float or a text; an empty cell has no key.
Row = Mapping[str, Any]
# Gives the rows of a look-up table by its name in resources/tables, or those of a family by "catalog/<family>".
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


def anywhere(condition: Mask) -> bool:
    # np.any costs ten times as much on the small arrays that most conditions are.
    return condition if isinstance(condition, bool) else bool(np.count_nonzero(condition))


def highest(values: Numbers, where: Mask = True) -> Array:
    """Of each bearing, over the load cases for which `where` holds; NaN if there is none."""
    if where is not True and np.count_nonzero(where) < np.size(where):
        values = np.where(where, values, np.nan)
    return over_cases(np.fmax, values)


def lowest(values: Numbers) -> Array:
    return -highest(-values)


def in_any_case(condition: Mask) -> Array:
    return over_cases(np.logical_or, condition)
