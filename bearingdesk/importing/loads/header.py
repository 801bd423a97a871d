"""Finds the header among a table's first rows, with the titles above it and the units below."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError
from bearingdesk.importing.loads.headings import bare_unit, is_unit, read_heading
from bearingdesk.tables import Row, cell_text
from bearingdesk.tables.numbers import is_failed_formula, looks_like_number


class Header(NamedTuple):
    titles: Sequence[Row]
    row: Row | None  # None if the table begins with its figures
    units: Row | None
    body: Sequence[Row]  # the first rows of it

    def heading(self, column: int) -> str:
        return " ".join(cell_text(self.row.cell(column)).split()) if self.row else ""

    def unit(self, column: int) -> str:
        return bare_unit(cell_text(self.units.cell(column))) if self.units else ""

    def texts_under(self, column: int) -> list[str]:
        return [text for row in self.body if (text := cell_text(row.cell(column)))]

    def fills(self, column: int) -> bool:
        return bool(self.heading(column) or self.texts_under(column))


def texts(row: Row) -> list[str]:
    return [cell_text(cell) for cell in row.cells if cell != ""]


def _figures(row: Row) -> int:
    return sum(looks_like_number(text) and not text.startswith("1/") for text in texts(row))


def _is_units(row: Row) -> bool:
    cells = texts(row)
    units = sum(is_unit(text) or (text[0] in "[(" and text[-1] in "])") for text in cells)
    named = sum(bool(bare_unit(text)) and is_unit(text) for text in cells)
    return not _figures(row) and (2 * units > len(cells) or (named > 0 and 2 * units == len(cells)))


def _header_index(rows: Sequence[Row], is_known: Callable[[str], bool]) -> int | None:
    def score(index: int) -> int:
        row = rows[index]
        # "N" and "rpm" are headings too, but not where they stand under others.
        under = index > 0 and len(texts(rows[index - 1])) >= len(texts(row)) and not _figures(rows[index - 1])
        known = sum(map(is_known, texts(row)))
        return 0 if (under and _is_units(row)) or known <= _figures(row) else known

    scores = [score(index) for index in range(len(rows))]
    # The first that stands over its figures: a better one further down belongs to a second table.
    for index, (row, points) in enumerate(zip(rows, scores, strict=True)):
        below = next((other for other in rows[index + 1 : index + 3] if not _is_units(other)), None)
        for column, cell in enumerate(row.cells) if points and below else ():
            heading = cell_text(cell)
            telling = is_known(heading) if points > 1 else read_heading(heading).meaning in ("Fr", "Fa", "M")
            if telling and below and looks_like_number(below.cell(column)):
                return index
    if any(scores):
        best = [index for index, points in enumerate(scores) if points == max(scores)]
        over_figures = (index for index in best if index + 1 < len(rows) and _figures(rows[index + 1]))
        return next(over_figures, best[0])
    first = next((index for index, row in enumerate(rows) if 2 * _figures(row) >= len(texts(row))), None)
    if first is None:
        raise InputError("There is no table of loads: no heading such as Fr, Fa, M or speed, and no row of numbers.")
    return first - 2 if first > 1 and _is_units(rows[first - 1]) else first - 1 if first else None


def _gives_units(headings: Row, row: Row) -> bool:
    """A short word under a load counts even if it is no known unit, so that it is asked about."""
    words = [
        (read_heading(cell_text(headings.cell(column))).meaning, word)
        for column, cell in enumerate(row.cells)
        if (word := bare_unit(cell_text(cell))) and not is_failed_formula(cell)
    ]
    if _is_units(row):
        return any(meaning != "name" for meaning, _ in words)
    loads = [word for meaning, word in words if meaning in ("Fr", "Fa", "M")]
    return not _figures(row) and any(re.fullmatch(r"[^\s#]{1,6}", word) for word in loads)


def find_header(rows: Sequence[Row], is_known: Callable[[str], bool]) -> Header:
    if not rows:
        raise InputError("There is nothing to read: the table is empty.")
    index = _header_index(rows, is_known)
    if index is None:
        return Header((), None, None, rows)
    body = rows[index + 1 :]
    units = body[0] if body and _gives_units(rows[index], body[0]) else None
    header = Header(rows[:index], rows[index], units, body[bool(units) :])
    if not header.body:
        raise InputError(f"There are no rows under the header in row {rows[index].number}.")
    return header


def runs_across(header: Header) -> bool:
    """Whether the loads are named down the first column."""
    meanings = {read_heading(texts(row)[0]) for row in header.body}
    return (
        len({found.meaning for found in meanings if not found.unit or is_unit(found.unit)} & {"Fr", "Fa", "speed"}) > 1
    )


def units_in_titles(header: Header, after: str = "") -> list[str]:
    """Words such as the kN of "All forces in kN", above the table or on a line of their own within it.

    `after` is a pattern that must stand before the word.
    """
    lines = (*header.titles, *(row for row in header.body if len(texts(row)) == 1 and not _figures(row)))
    words = (re.findall(after + r"([^\s,;:=()\[\]]{2,30})", text, re.I) for row in lines for text in texts(row))
    return [word.rstrip(".") for found in words for word in found]
