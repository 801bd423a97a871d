"""Finds the header among a table's first rows."""

import re
from collections.abc import Sequence
from statistics import median

from bearingdesk.core.basics.errors import InputError
from bearingdesk.importing.reading.header import (
    Header,
    Heading,
    Vocabulary,
    figures,
    is_figure,
    is_labelled,
    is_units,
    texts,
)
from bearingdesk.importing.reading.heading_rows import HeadingRows
from bearingdesk.tables import Ambiguity, Grid, Row, cell_text
from bearingdesk.tables.numbers import looks_like_number

_MOST_UPPER_ROWS = 3


def _extent(row: Row) -> int:
    return max(index for index, cell in enumerate(row.cells, 1) if cell != "")


def _header_index(rows: Sequence[Row], words: Vocabulary) -> int | None:
    def score(index: int) -> int:
        row = rows[index]
        known = sum(words.known(text) for text in texts(row) if not looks_like_number(text))
        if not known:
            return 0
        # "N" and "rpm" are headings too, but not where they stand under others.
        under = index > 0 and len(texts(rows[index - 1])) >= len(texts(row)) and not figures(rows[index - 1])
        return 0 if (under and is_units(row)) or known <= figures(row) or (known == 1 and is_labelled(row)) else known

    scores = [score(index) for index in range(len(rows))]
    # The first that stands over its figures: a better one further down belongs to a second table.
    for index, (row, points) in enumerate(zip(rows, scores, strict=True)):
        below = next((other for other in rows[index + 1 : index + 3] if not is_units(other)), None) if points else None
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
    return first - 2 if first > 1 and is_units(rows[first - 1]) else first - 1 if first else None


def _metadata_rows(headings: Sequence[Heading], body: Sequence[Row], words: Vocabulary) -> int:
    """How many rows a logger has put between its headings and its figures."""
    keys = ((column, key) for column, heading in enumerate(headings) for key in (heading.text, f"#{column + 1}"))
    time = next((column for column, key in keys if words.timing(key)), None)
    if time is None:
        return 0

    def is_metadata(row: Row) -> bool:
        label = cell_text(row.cell(time))
        # Beside figures it takes a real label, since a time gone wrong must not cost a row of loads.
        if figures(row):
            return bool(re.fullmatch(r"(?i)(?!(nan|nat|na|inf|infinity|null|none)$)[^\W\d]{2}\D*", label))
        return bool(re.match(r"[^\W\d]{2}|[Tt]0|$", label))

    return next((index for index, row in enumerate(body) if not is_metadata(row)), 0)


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
    builder = HeadingRows(grid, words, rows[index], width)
    top, end = index, index + 1
    while end < min(len(rows) - 1, index + _MOST_UPPER_ROWS) and builder.add_lower(rows[end]):
        end += 1
    for above in range(index - 1, max(index - _MOST_UPPER_ROWS, 0) - 1, -1):
        before = [(heading.text, heading.group_units) for heading in builder.headings]
        if rows[above].number + 1 < rows[above + 1].number or not builder.add_upper(rows[above]):
            break
        # A row that adds nothing to the headings is told of as a title.
        if before != [(heading.text, heading.group_units) for heading in builder.headings]:
            top = above
    used, body = rows[top:end], rows[end:]
    # A logger may have its units anywhere among its metadata.
    among = filter(is_units, body[: _metadata_rows(builder.headings, body, words)])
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
