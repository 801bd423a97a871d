"""The faults of a list, all in one message, and each told once however many rows have it."""

import re

from bearingdesk.importing.reading.columns import Column
from bearingdesk.tables.grid import listed_rows

_MOST_NAMED = 50


class Faults:
    def __init__(self) -> None:
        self._kinds: dict[tuple[str, str], list[tuple[int, str]]] = {}

    def add(self, row: int, column: Column | None, message: str) -> None:
        """Messages that differ only in what they quote are of one kind."""
        kind = re.sub(r'"[^"]*"|(?<![A-Za-z])\d[\d,.]*', "", message)
        self._kinds.setdefault((f", {column.title}" if column else "", kind), []).append((row, message))

    @property
    def rows(self) -> set[int]:
        return {row for found in self._kinds.values() for row, _ in found}

    def lines(self, row_count: int) -> list[str]:
        lines = []
        for (column, _), found in self._kinds.items():
            rows, (first, message) = [row for row, _ in found], found[0]
            where = "All rows" if len(rows) == row_count > 1 else listed_rows(rows).capitalize()
            example = f", as in row {first}" * any(other != message for _, other in found)
            lines.append(f"{where}{column}{example}: {message}")
        return lines[:_MOST_NAMED] + [f"And {len(lines) - _MOST_NAMED} more."] * (len(lines) > _MOST_NAMED)
