"""Finds the header among a table's first rows: the titles above it, its rows of headings and units, and the body."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError
from bearingdesk.importing.reading.unit_words import bare_unit, is_unit, unit_at_end
from bearingdesk.tables import Ambiguity, Grid, Row, cell_text
from bearingdesk.tables.numbers import is_failed_formula, looks_like_number

_MOST_UPPER_ROWS = 3
_ON_THE_CLOCK = re.compile(r"[\d/.T -]*\d:\d\d.*")
_UNITS_LABEL = re.compile(r"(?i)\W*(units?|einheit(en)?|unités?|单位|単位|單位|단위)\W*")


class Vocabulary(NamedTuple):
    """What the headings of the wanted kind of table are like."""

    known: Callable[[str], bool]  # even with a unit that is not
    clear: Callable[[str], bool]  # with a known unit, or none
    telling: Callable[[str], bool]  # enough by itself to mark the header
    timing: Callable[[str], bool]  # the time of a logger, which may have metadata under its headings
    examples: str


class Heading(NamedTuple):
    text: str = ""
    unit: str = ""  # in a row of its own
    beside: str = ""  # the nearest unit to the left in that row, which a merged cell may have lost when saved as text
    groups: tuple[str, ...] = ()  # the headings over it, the nearest first
    spread: tuple[str, ...] = ()  # likewise the nearest to the left of it

    @property
    def group_units(self) -> list[str]:
        return [unit for unit in map(unit_at_end, (*self.groups, *self.spread)) if unit]


@dataclass(frozen=True)
class Header:
    titles: Sequence[Row]
    row: Row | None  # that of the headings; None if the table begins with its figures
    headings: Sequence[Heading]
    body: Sequence[Row]  # the first rows of it
    rows: Sequence[Row] = ()  # all that give headings or units
    metadata: Sequence[Row] = ()  # between those and the body
    elsewhere: Sequence[str] = ()
    # What a logger says of its channels, by column.
    steps_s: Mapping[int, float] = field(default_factory=dict)
    scales: Mapping[int, float] = field(default_factory=dict)
    paired: bool = False  # each channel has its own time to its left
    labels: frozenset[str] = frozenset()  # the first cells of rows of metadata, which may come again further down

    def at(self, column: int) -> Heading:
        return self.headings[column] if column < len(self.headings) else Heading()

    def texts_under(self, column: int) -> list[str]:
        return [text for row in self.body if (text := cell_text(row.cell(column)))]

    def fills(self, column: int) -> bool:
        return bool(self.at(column).text or self.texts_under(column))

    @cached_property
    def lines(self) -> list[str]:
        """The words around the table: above it, beside its headings, and on lines of their own within it."""
        upper = [row for row in self.rows if self.row and row.number < self.row.number]
        remarks = [row for row in self.body if len(texts(row)) <= 2 and not figures(row)]
        empty = [heading.text for place, heading in enumerate(self.headings) if not self.texts_under(place)]
        return [
            *(" ".join(texts(row)) for row in (*self.titles, *self.metadata, *remarks)),
            *(text for row in upper for text in texts(row)),
            *filter(None, empty),
        ]

    @cached_property
    def asides(self) -> list[str]:
        """Words that are less likely to be about the figures: in the rest of the workbook, and in columns of text."""
        worded = [place for place in range(len(self.headings)) if not any(map(is_figure, self.texts_under(place)))]
        cells = (text for row in self.body[:20] for text in texts(row) if not is_figure(text))
        return [*self.elsewhere, *(self.headings[place].text for place in worded), *cells]


def texts(row: Row) -> list[str]:
    return [cell_text(cell) for cell in row.cells if cell != ""]


def is_figure(text: str) -> bool:
    return (looks_like_number(text) and not text.startswith("1/")) or bool(_ON_THE_CLOCK.fullmatch(text))


def figures(row: Row) -> int:
    return sum(map(is_figure, texts(row)))


def is_labelled(row: Row) -> bool:
    """As "Time:, 10:00" is, which is no heading."""
    first, *others = texts(row)
    return first.endswith((":", "：", "=")) and not any(other.endswith((":", "：")) for other in others[:1])


def _extent(row: Row) -> int:
    return max(index for index, cell in enumerate(row.cells, 1) if cell != "")


def _is_units(row: Row) -> bool:
    cells = texts(row)
    if figures(row) > cells[1:].count("1"):
        return False
    units = sum(is_unit(text) or (text[0] in "[(" and text[-1] in "])") for text in cells)
    named = sum(bool(bare_unit(text)) and is_unit(text) for text in cells)
    if _UNITS_LABEL.fullmatch(cells[0]) and len(cells) > 1:
        return not any(re.search(r"\w [\[(]", text) for text in cells)
    return (named > 0 or not figures(row)) and (2 * units > len(cells) or (named > 0 and 2 * units == len(cells)))


def _header_index(rows: Sequence[Row], words: Vocabulary) -> int | None:
    def score(index: int) -> int:
        row = rows[index]
        # "N" and "rpm" are headings too, but not where they stand under others.
        under = index > 0 and len(texts(rows[index - 1])) >= len(texts(row)) and not figures(rows[index - 1])
        known = sum(map(words.known, texts(row)))
        return 0 if (under and _is_units(row)) or known <= figures(row) or (known == 1 and is_labelled(row)) else known

    scores = [score(index) for index in range(len(rows))]
    # The first that stands over its figures: a better one further down belongs to a second table.
    for index, (row, points) in enumerate(zip(rows, scores, strict=True)):
        below = next((other for other in rows[index + 1 : index + 3] if not _is_units(other)), None) if points else None
        for column, cell in enumerate(row.cells) if below else ():
            telling = (words.known if points > 1 else words.telling)(cell_text(cell))
            if telling and below and looks_like_number(below.cell(column)):
                return index
    width = median(map(_extent, rows[len(rows) // 2 :]))
    if any(scores):
        best = [index for index, points in enumerate(scores) if points == max(scores)]
        return max(best, key=lambda at: (_extent(rows[at]) >= width, any(map(figures, rows[at + 1 : at + 2]))))
    numeric = [index for index, row in enumerate(rows) if 2 * figures(row) >= len(texts(row)) and not is_labelled(row)]
    if not numeric:
        raise InputError(f"There is no table: no heading such as {words.examples}, and no row of numbers.")
    first = next((at for at in numeric if is_figure(texts(rows[at])[0]) or _extent(rows[at]) >= width), numeric[0])
    return first - 2 if first > 1 and _is_units(rows[first - 1]) else first - 1 if first else None


def _plain(text: str) -> str:
    return " ".join(text.split())


class _Builder:
    def __init__(self, grid: Grid, words: Vocabulary, row: Row, width: int) -> None:
        self._grid, self._words, self._width = grid, words, width
        self.headings = [Heading(_plain(cell_text(row.cell(column)))) for column in range(width)]

    def _cells(self, row: Row) -> list[str]:
        """The text of a merged cell stands in each of its columns."""
        cells = [_plain(cell_text(row.cell(column))) for column in range(self._width)]
        for merge in self._grid.merges:
            for column in range(merge.left + 1, min(merge.right + 1, self._width)) if merge.top == row.number else ():
                cells[column] = cells[merge.left]
        return cells

    def _joined(self, upper: str, lower: str) -> str:
        """The heading that two rows make, or nothing."""
        if not (upper and lower):
            return ""
        if is_unit(lower) and self._words.clear(with_unit := f"{upper} [{bare_unit(lower)}]"):
            return with_unit
        name = re.sub(r"\s*[\[(].*", "", upper)
        return next(filter(self._words.clear, (f"{name} {lower}", f"{lower} {name}")), "")

    def _under(self, upper: Sequence[str], headings: Sequence[Heading]) -> list[Heading]:
        result, left = [], ""
        for own, heading in zip(upper, headings, strict=True):
            # Only a heading over others can have been merged.
            left = (own or left) if heading.text else ""
            text, clear = heading.text or own, self._words.clear(heading.text) and not is_unit(heading.text)
            if not clear and (joined := self._joined(own or left, heading.text)):
                text = joined
            elif heading.text and self._words.telling(own) and not self._words.known(heading.text):
                text = f"{own} {heading.text}"
            groups = heading.groups + (own,) * bool(own and heading.text)
            result.append(heading._replace(text=text, groups=groups, spread=heading.spread + (left,) * (not own)))
        return result

    def add_upper(self, row: Row) -> bool:
        """Whether the row is one of headings, and no title."""
        cells = self._cells(row)
        headed = [cell for cell, heading in zip(cells, self.headings, strict=True) if heading.text]
        is_title = (
            len(texts(row)) == 1
            and headed[:1] != [""]
            and (len(set(headed)) == 1 or headed.count("") + 1 == len(headed))
        )
        if figures(row) or is_labelled(row) or is_title:
            return False
        self.headings = self._under(cells, self.headings)
        return True

    def add_lower(self, row: Row) -> bool:
        """Whether the row carries on the headings, as "load" under "Radial" does."""
        if figures(row) or _is_units(row) or any(map(is_failed_formula, row.cells)):
            return False
        upper, lower = [heading.text for heading in self.headings], self._cells(row)
        made = self._under(upper, [Heading(text) for text in lower])
        gains = [new for new, old in zip(made, upper, strict=True) if new.text != old and self._words.clear(new.text)]
        if len(gains) < min(2, len(list(filter(None, upper)))) and not (
            gains and "" in upper[upper.index(max(upper)) :]
        ):
            return False
        self.headings = [
            new if self._words.clear(new.text) or not self._words.clear(old.text) else old
            for new, old in zip(made, self.headings, strict=True)
        ]
        return True

    def add_units(self, row: Row) -> bool:
        """A short word under a load counts even if it is no known unit, so that it is asked about."""
        cells = self._cells(row)
        units = ["" if is_failed_formula(cell) or _UNITS_LABEL.fullmatch(cell) else bare_unit(cell) for cell in cells]
        words = [(h.text, unit, cell) for h, unit, cell in zip(self.headings, units, cells, strict=True) if unit]
        short = any(self._words.telling(text) and re.fullmatch(r"[^\s#]{1,6}", unit) for text, unit, _ in words)
        named = any(is_unit(unit) or self._words.telling(text) or cell != unit for text, unit, cell in words)
        # Under the name of a case, "-" is a load of zero.
        if not ((_is_units(row) and named) or (short and not figures(row))):
            return False
        left = ""
        for column, (cell, unit) in enumerate(zip(cells, units, strict=True)):
            left = unit if cell else left
            self.headings[column] = self.headings[column]._replace(unit=unit, beside="" if cell else left)
        return True


def _metadata_rows(headings: Sequence[Heading], body: Sequence[Row], words: Vocabulary) -> int:
    """How many rows a logger has put between its headings and its figures."""
    time = next((column for column, heading in enumerate(headings) if words.timing(heading.text)), None)
    if time is None:
        return 0
    cells = (cell_text(row.cell(time)) for row in body)
    # A time gone wrong, as "1O" or "#REF!", is no metadata.
    return next((index for index, cell in enumerate(cells) if not re.match(r"[^\W\d]{2}|[Tt]0|$", cell)), 0)


def _check_titles(header: Header) -> None:
    first = header.body[0]
    alike = [row for row in header.titles if _extent(row) == _extent(first) and figures(row) >= max(figures(first), 2)]
    if header.row and len(alike) > 1:
        question = (
            f"The headings seem to be in row {header.row.number}, but there are figures above them, from row "
            f"{alike[0].number} on. In which row are the headings?"
        )
        raise Ambiguity(question, "header_row", "--header-row N")


def _rows_around(grid: Grid, number: int) -> tuple[list[Row], int]:
    if isinstance(number, bool) or not isinstance(number, int) or number < 0:
        raise InputError("The header row is a row's number, or 0 if the table has no headings.")
    below = grid.head(number)
    if not below or below[0].number != number:
        raise InputError(f"Row {number} is empty, so it cannot hold the headings.")
    above = [row for row in grid.head() if row.number < number]
    return [*above, *below], len(above)


def find_header(grid: Grid, words: Vocabulary, number: int | None = None) -> Header:
    """`number` is that of the row of headings, if the user gives it; 0 if there is none."""
    if not (rows := grid.head()):
        raise InputError("There is nothing to read: the table is empty.")
    index: int | None = None
    if number is None:
        index = _header_index(rows, words)
    elif number != 0:
        rows, index = _rows_around(grid, number)
    elsewhere = (*grid.elsewhere, grid.sheet)
    if index is None:
        return Header((), None, (), rows, elsewhere=elsewhere)
    # Cells beyond a text's header are a broken row, and no column to ask about.
    near = rows[max(index - _MOST_UPPER_ROWS, 0) : index + 2] if grid.delimiter else rows[index:]
    width = max(
        len(rows[index].cells), min(max(len(row.cells) for row in near), len(rows[min(index + 1, len(rows) - 1)].cells))
    )
    builder = _Builder(grid, words, rows[index], width)
    top, end = index, index + 1
    while end < min(len(rows) - 1, index + _MOST_UPPER_ROWS) and builder.add_lower(rows[end]):
        end += 1
    while top > max(index - _MOST_UPPER_ROWS, 0) and rows[top - 1].number + 1 == rows[top].number:
        before = builder.headings
        if not builder.add_upper(rows[top - 1]):
            break
        if [(h.text, h.group_units) for h in before] == [
            (h.text, h.group_units) for h in builder.headings
        ] and top == 1:
            break
        top -= 1
    used, body = rows[top:end], rows[end:]
    # A logger may have its units anywhere among its metadata.
    among = filter(_is_units, body[: _metadata_rows(builder.headings, body, words)])
    if (units := next(among, body[0] if body else None)) and builder.add_units(units):
        used, body = [*used, units], [row for row in body if row is not units]
    metadata = body[: _metadata_rows(builder.headings, body, words)]
    if not body:
        raise InputError(f"There are no rows under the header in row {rows[index].number}.")
    headings = builder.headings
    while len(headings) > len(rows[index].cells) and not headings[-1].text:
        headings.pop()
    header = Header(rows[:top], rows[index], headings, body[len(metadata) :], used, metadata, elsewhere)
    if number is None:
        _check_titles(header)
    return header
