"""The header of a table: the titles above it, its headings and units, and the first rows of its body."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from bearingdesk.importing.reading.unit_words import bare_unit, is_unit, unit_at_end
from bearingdesk.tables import Row, cell_text
from bearingdesk.tables.numbers import looks_like_number

_ON_THE_CLOCK = re.compile(r"[\d/.T -]*\d:\d\d.*")
UNITS_LABEL = re.compile(r"(?i)\W*(units?|einheit(en)?|unités?|单位|単位|單位|단위)\W*")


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
        if column not in self._texts:
            self._texts[column] = [text for row in self.body if (text := cell_text(row.cell(column)))]
        return self._texts[column]

    @cached_property
    def _texts(self) -> dict[int, list[str]]:
        return {}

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


def is_units(row: Row) -> bool:
    cells = texts(row)
    if figures(row) > cells[1:].count("1"):
        return False
    units = sum(is_unit(text) or (text[0] in "[(" and text[-1] in "])") for text in cells)
    named = sum(bool(bare_unit(text)) and is_unit(text) for text in cells)
    if UNITS_LABEL.fullmatch(cells[0]) and len(cells) > 1:
        return not any(re.search(r"\w [\[(]", text) for text in cells)
    return (named > 0 or not figures(row)) and (2 * units > len(cells) or (named > 0 and 2 * units == len(cells)))
