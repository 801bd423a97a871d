"""Makes one heading for each column of the rows that a header may spread over."""

import re
from collections.abc import Sequence

from bearingdesk.importing.reading.header import (
    UNITS_LABEL,
    Heading,
    Vocabulary,
    figures,
    is_labelled,
    is_units,
    texts,
)
from bearingdesk.importing.reading.unit_words import bare_unit, is_unit
from bearingdesk.tables import Grid, Row, cell_text
from bearingdesk.tables.numbers import is_failed_formula


def _plain(text: str) -> str:
    return " ".join(text.split())


class HeadingRows:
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
        if figures(row) or is_units(row) or any(map(is_failed_formula, row.cells)):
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
        units = ["" if is_failed_formula(cell) or UNITS_LABEL.fullmatch(cell) else bare_unit(cell) for cell in cells]
        words = [(h.text, unit, cell) for h, unit, cell in zip(self.headings, units, cells, strict=True) if unit]
        short = any(self._words.telling(text) and re.fullmatch(r"[^\s#]{1,6}", unit) for text, unit, _ in words)
        named = any(is_unit(unit) or self._words.telling(text) or cell != unit for text, unit, cell in words)
        # Under the name of a case, "-" is a load of zero.
        if not ((is_units(row) and named) or (short and not figures(row))):
            return False
        left = ""
        for column, (cell, unit) in enumerate(zip(cells, units, strict=True)):
            left = unit if cell else left
            self.headings[column] = self.headings[column]._replace(unit=unit, beside="" if cell else left)
        return True
