"""A table in a text: CSV, TSV, or columns set apart by spaces."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from bearingdesk.core.basics.errors import InputError
from bearingdesk.tables.code_pages import as_utf8
from bearingdesk.tables.grid import MOST_COLUMNS, Grid, Row
from bearingdesk.tables.numbers import looks_like_number

# On a tie the first wins: a comma is the likeliest to be part of a cell.
_DELIMITERS = "\t;|, "
_LONGEST_LINE = 100_000
_BLOCK = 1 << 18
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
# A unit in brackets belongs to the word before it, and a comment sign to the word after it.
_SPACED_CELL = re.compile(r'"([^"]*)"|((?:# +)?[^\s\[(]\S*(?: [\[(][^\])]{0,20}[\])])?|\S+)')


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return [quoted or bare for quoted, bare in _SPACED_CELL.findall(line)]
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _delimiter(start: str) -> str:
    """The one that sets most numbers apart."""
    lines = [line for line in start.split("\n") if line.strip()][:200]
    worded = [line for line in lines if re.search(r"[^\W\d_eE]", line)] or lines
    found = [mark for mark in _DELIMITERS if any(len(_cells(line, mark)) > 1 for line in worded)]

    def numbers(mark: str) -> int:
        return sum(looks_like_number(cell.strip()) for line in lines for cell in _cells(line, mark)[:50])

    best = max((mark for mark in found if mark != " "), key=numbers, default="\t")
    # Spaces also stand in names and between thousands, so they count only where nothing else parts the rows.
    last = [line.strip() for line in lines[len(lines) // 2 :]]
    if " " in found and not any(best in line for line in last) and numbers(" ") > 1.5 * numbers(best):
        return " "
    return best


class TextGrid(Grid):
    def __init__(self, data: bytes, encoding: str | None) -> None:
        data, self.encoding, self.notes = as_utf8(data, encoding)
        if b"\r" in data:
            data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        # DOS ends a file with Ctrl+Z, and some loggers pad it with zeros.
        if data.endswith((b"\x1a", b"\0")):
            data = data.rstrip(b"\x1a\0")
        if b"\0" in data:
            row = data.count(b"\n", 0, data.index(0)) + 1
            raise InputError(f"Row {row} holds a zero byte. The file is binary, or damaged.")
        declared = re.match(rb'"?sep=([\t;|,])"?[\t;|,]*(?=\n)', data, re.IGNORECASE)
        self._data = data[declared.end() :] if declared else data
        self.last_row = data.count(b"\n") + (not data.endswith(b"\n"))
        start = data.lstrip()[:_LONGEST_LINE].decode(errors="ignore")
        if re.match(r"\s*(<[?!a-zA-Z]|\{\s*\"|\[\s*[\[{])", start):
            raise InputError("The file is HTML, XML or JSON, not a table. Save the table as xlsx or CSV.")
        self.delimiter = declared[1].decode() if declared else _delimiter(start)

    def _offset(self, row: int) -> int:
        offset = 0
        for _ in range(min(row - 1, self.last_row)):
            offset = self._data.find(b"\n", offset) + 1 or len(self._data)
        return offset

    def blocks(self, first: int) -> Iterator[tuple[int, str]]:
        """The number of a row, and the text of some thousand rows from it on, for readers that are faster than `rows`.

        A block does not end within a cell in quotes.
        """
        data, start = self._data, self._offset(first)
        while start < len(data):
            end = data.find(b"\n", start + _BLOCK) + 1 or len(data)
            if data.find(b'"', start, end) >= 0 and data.count(b'"', start, end) % 2:
                closing = data.find(b'"', end, end + _LONGEST_LINE)
                end = end if closing < 0 else data.find(b"\n", closing) + 1 or len(data)
            if end - start > _BLOCK + 3 * _LONGEST_LINE:
                row = first + data.count(b"\n", start, start + _BLOCK)
                raise InputError(f"Row {row} is longer than {_LONGEST_LINE:,} characters. This is not a table.")
            yield first, data[start:end].decode()
            first, start = first + data.count(b"\n", start, end), end

    def rows(self, first: int = 1) -> Iterator[Row]:
        for number, block in self.blocks(first):
            yield from self.rows_of(number, block)

    def rows_of(self, first: int, block: str) -> Iterator[Row]:
        if not block.isascii():
            block = block.translate(_INVISIBLE)
        for number, record in self._records(first, block) if block.strip() else ():
            cells = [cell.strip() for cell in record]
            if any(cells[MOST_COLUMNS:]):
                raise InputError(f"Row {number} has more than {MOST_COLUMNS:,} columns, the most that can be read.")
            if any(cells):
                yield Row(number, cells[:MOST_COLUMNS])

    def _records(self, first: int, block: str) -> Iterator[tuple[int, list[str]]]:
        if self.delimiter == " ":
            yield from enumerate((_cells(line, " ") for line in block.split("\n")), first)
            return
        reader = csv.reader(io.StringIO(block + "\n"), delimiter=self.delimiter, skipinitialspace=True)
        done = 0
        try:
            for record in reader:
                if reader.line_num > done + 1:
                    self._check_quotes(record, list(islice(io.StringIO(block), done, reader.line_num)))
                yield first + done, record
                done = reader.line_num
        except csv.Error:
            raise InputError(f'Row {first + done} has a quotation mark (") that is not closed.') from None

    def _check_quotes(self, record: list[str], lines: list[str]) -> None:
        """A stray quotation mark would swallow the rows after it into one cell."""
        list(csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True))
        if any("\n" in cell and cell.count(self.delimiter) >= max(len(record) - 1, 1) for cell in record):
            raise csv.Error
