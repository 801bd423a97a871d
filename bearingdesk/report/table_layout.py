"""Fits a table to the page: a narrow one is folded side by side, and one that is too wide is cut into several."""

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from bearingdesk.core.basics.units import Units
from bearingdesk.core.working.blocks import Column, Quantity, Table

# As in the template.
_FONT_PT, _PADDING_PT, _GUTTER_PT, _APART_PT = 8.5, 8.0, 14.0, 10.0
_LONG_WORD = re.compile(r"\S{25,}")
_BREAK = re.compile(r"\s|(?<=-)(?=[A-Za-z])")
# A folded table is read down each part in turn, so it should not run over a page.
_MOST_FOLDED_ROWS = 40


class _Column(NamedTuple):
    place: int
    least: float  # its longest word or figure
    natural: float  # at which no cell wraps
    heading: float  # at which its heading does not wrap either
    right: bool


def _letter_width(letter: str) -> float:
    if letter in "MWmw%@&—" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.3 if letter in " .,:;()[]/·fijlrtI" else 0.5 if letter.islower() or letter.isdigit() else 0.72


def _width(text: str) -> float:
    return _FONT_PT * sum(map(_letter_width, text[:200])) + _PADDING_PT


def _longest_word(text: str) -> float:
    """The template breaks a very long word anywhere."""
    return max(map(_width, _BREAK.split(_LONG_WORD.sub("M" * 8, text))))


def _title_and_unit(column: Column, units: Units) -> tuple[str, str]:
    """The unit never breaks."""
    return column.title, column.heading(units).removeprefix(column.title).strip()


def _measured(table: Table, index: int, units: Units, texts: Sequence[str]) -> _Column:
    title, unit = _title_and_unit(table.columns[index], units)
    figures = [isinstance(row[index], int | float | Quantity) for row in table.rows]
    cells = set(zip(texts, figures, strict=True))
    least = max(
        [
            1.08 * _longest_word(title),
            1.15 * _width(unit),
            *(_width(text) if figure else _longest_word(text) for text, figure in cells),
        ]
    )
    natural = max([least, *(_width(text) for text, _ in cells)])
    # Figures that bring their own units do not line up by their last digit.
    right = any(isinstance(row[index], int | float) for row in table.rows)
    return _Column(index, least, natural, max(natural, 1.08 * _width(f"{title} {unit}")), right)


def _set_apart(column: _Column) -> _Column:
    """Words that follow figures would seem to belong to them."""
    least, natural, heading = (width + _APART_PT for width in (column.least, column.natural, column.heading))
    return column._replace(least=least, natural=natural, heading=heading)


def _parts(columns: list[_Column], width: float) -> list[list[_Column]]:
    """The fewest even runs of columns that fit; each repeats the first, which names the rows."""
    first, *rest = columns
    for count in range(1, len(rest)):
        size = math.ceil(len(rest) / count)
        parts = [[first, *rest[start : start + size]] for start in range(0, len(rest), size)]
        if all(sum(max(c.least, min(c.natural, 60)) for c in part) <= width for part in parts):
            return parts
    return [[first, column] for column in rest] or [columns]


def _widths(columns: Sequence[_Column], width: float) -> list[float]:
    """Spare room goes first to the cells that would wrap, narrow columns before wide ones, then to the headings."""
    widths = [column.least for column in columns]
    for wanted in ([min(c.natural, 110) for c in columns], [c.natural for c in columns], [c.heading for c in columns]):
        lacks = [max(want - has, 0) for want, has in zip(wanted, widths, strict=True)]
        share = min(max(width - sum(widths), 0) / (sum(lacks) or 1), 1)
        widths = [has + share * lack for has, lack in zip(widths, lacks, strict=True)]
    return [round(has * width / sum(widths), 1) for has in widths]


def _style(table: Table, row: int, column: int) -> str:
    return "marked" if (row, column) in table.marked else table.sign(row, column)


def laid_out(table: Table, units: Units, width: float, fold: bool = True) -> Iterator[dict[str, Any]]:
    """The template's table blocks. `runs` are the parts that stand side by side."""
    if not table.rows or not table.columns:
        return
    texts, headings = table.texts(units), [column.heading(units) for column in table.columns]
    # A list of names and values explains itself.
    headed = any(headings) and headings[1:] != ["Value"]
    signed = table.signed_texts(units) if table.better or table.worse else texts
    columns = [_measured(table, i, units, [row[i] for row in signed]) for i in range(len(headings))]
    columns[1:] = (
        _set_apart(column) if left.right and not column.right else column for left, column in pairwise(columns)
    )
    for number, part in enumerate(_parts(columns, width)):
        needed = sum(column.natural if headed else min(column.natural, 160) for column in part)
        folds = max(min(int((width + _GUTTER_PT) / (needed + _GUTTER_PT)), 3, len(texts) // (4 if headed else 2)), 1)
        folds = folds if fold and len(texts) <= folds * _MOST_FOLDED_ROWS else 1
        room = (width - _GUTTER_PT * (folds - 1)) / folds
        if folds == 1 and width > 300 and sum(column.heading for column in part) < 0.45 * width:
            room = (width - _GUTTER_PT) / 2  # spread over the page, its figures would be far from their names
        rows = [[(row[c.place], _style(table, r, c.place)) for c in part] for r, row in enumerate(texts)]
        length = math.ceil(len(rows) / folds)
        yield {
            "kind": "table",
            "title": f"{table.title or 'Table'}, continued" if number else table.title,
            "headings": [_title_and_unit(table.columns[column.place], units) for column in part] if headed else [],
            "widths": _widths(part, room),
            "right": [column.right for column in part],
            "runs": [rows[start : start + length] for start in range(0, len(rows), length)],
        }
