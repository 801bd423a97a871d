"""Finds rows in look-up tables. Where a table has no row, the answer is none: never the nearest."""

import math
from collections.abc import Iterable
from typing import Any

from bearingdesk.core.basics.arrays import Row


def matching(rows: Iterable[Row], **cells: Any) -> list[Row]:
    found = list(rows)
    for column, value in cells.items():
        found = [row for row in found if row.get(column) == value]
    return found


def row_of(rows: Iterable[Row], **cells: Any) -> Row:
    """The first row with these cells; an empty row if there is none."""
    return next(iter(matching(rows, **cells)), {})


def in_band(rows: Iterable[Row], size_mm: float) -> list[Row]:
    """The rows whose size band holds the size: over the first figure, up to and including the second."""
    return [row for row in rows if row.get("over_mm", -math.inf) < size_mm <= row.get("up_to_mm", math.inf)]
