"""Reads some thousand rows of a series at once, with numpy.

It gives None unless it is sure to agree with reading cell by cell, which then takes over and names any fault.
"""

import re
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.importing.loads.body import Body
from bearingdesk.importing.loads.columns import LoadColumn
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.tables import NumberReader, Row

# The numbers of some rows, and their figures by column.
Part = tuple[Array, list[Array]]
_LONGEST_CELL = 40
_MOST_SHAPES = 200
_ZERO = ord("0")
_ALL_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_SIGNS = {"\N{NO-BREAK SPACE}": " ", "\N{NARROW NO-BREAK SPACE}": " ", "\N{THIN SPACE}": " ", "’": "'", "−": "-"}
_SPELLED = re.compile(r"( *[+-]?)([0-9](?:[0-9.,]|[ '][0-9]{3})*)([eE][+-]?[0-9]+)? ?([A-Za-z°%][^0-9]*)?")
_MINUTES = re.compile(r"[0-9]:([0-9]{2}):([0-9]{2})(?:[.,]([0-9]{1,9}))?(?![0-9])")


def _alike(shapes: Array) -> Iterator[Array]:
    """The indices of each set of equal rows of bytes, in the order in which they first appear."""
    words, left = np.ascontiguousarray(shapes.view(np.uint64).T), np.ones(len(shapes), dtype=bool)
    for _ in range(_MOST_SHAPES):
        same = (words == words[:, left.argmax(), None]).all(axis=0)
        yield np.flatnonzero(same)
        left &= ~same
        if not left.any():
            return
    raise ValueError("too many ways of writing")


def _whole(cells: Array, places: Sequence[int]) -> Array:
    """The number that the digits at these places make."""
    number = np.zeros(len(cells))
    for place in places:
        number *= 10
        number += cells[:, place] - np.uint8(_ZERO)
    return number


def _clock_times(cells: Array, example: str, seconds: float) -> Array:
    """`seconds` are those of the example, from which the others differ in their minutes and seconds alone."""
    found = _MINUTES.search(example)
    assert found
    minutes, whole, fraction = (range(*found.span(group)) for group in (1, 2, 3))
    if (cells[:, [minutes[0], whole[0]]] > ord("5")).any():
        raise ValueError("no time on the clock")
    ticks = _whole(cells, minutes) * 60 * 10 ** len(fraction) + _whole(cells, [*whole, *fraction])
    return np.asarray(np.round(seconds + (ticks - ticks[0]) / 10 ** len(fraction), 9))


class BlockReader:
    def __init__(self, layout: Layout, body: Body, numbers: NumberReader) -> None:
        self._layout, self._body, self._numbers, self._numeric = layout, body, numbers, layout.numeric
        self._places = [column.place for column in self._numeric]
        self._has_gaps = layout.has_gaps
        first = layout.header.body[0]
        self._on_clock = {place for place in self._places if ":" in str(first.cell(place))}
        # Whether the figures beside a clock are worth trying as plain ones. That takes the file's decimal mark, and
        # the search for that runs through all of a file that has none.
        self._may_be_plain = not self._on_clock or any(
            "." in str(first.cell(place)) for place in {*self._places} - self._on_clock
        )
        # Short texts are much the quicker, so there is room only for a little more than the first rows need.
        longest = {place: max(map(len, layout.header.texts_under(place)), default=0) for place in self._places}
        self._room = {place: min((length + 12) // 8 * 8, _LONGEST_CELL) for place, length in longest.items()}

    def of_sheet(self, rows: Sequence[Row]) -> Part | None:
        blank, width = self._body.blank, len(self._layout.columns)
        if any(len(row.cells) != width or any(row.cells[place] != "" for place in blank) for row in rows):
            return None
        columns = [[row.cells[place] for row in rows] for place in self._places]
        if any(set(map(type, cells)) != {float} for cells in columns):
            return None
        try:
            figures = [
                self._plain(column, np.array(cells)) for column, cells in zip(self._numeric, columns, strict=True)
            ]
        except ValueError:
            return None
        return np.array([row.number for row in rows], dtype=np.int32), figures

    def of_text(self, first: int, block: str, delimiter: str) -> Part | None:
        if block.isspace() or "#" in block:
            return None
        if self._may_be_plain and (part := self._as_plain(first, block, delimiter)):
            return part
        for sign, plain in _SIGNS.items() if delimiter != " " and not block.isascii() else ():
            block = block.replace(sign, plain)
        part = self._read(first, block, delimiter, self._places)
        if part and first == self._layout.first_row:
            self._may_be_plain = False
        if not part:
            self._room = dict.fromkeys(self._room, _LONGEST_CELL)
        return part

    def _as_plain(self, first: int, block: str, delimiter: str) -> Part | None:
        if ("." in block or (delimiter != "," and "," in block)) and self._numbers.mark == ",":
            if self._on_clock:
                return None
            # A point then groups thousands, which numpy must not take for a decimal point.
            block = block.replace(".", "?") if delimiter == "," else block.replace(".", "?").replace(",", ".")
        return self._read(first, block, delimiter, self._on_clock)

    def _read(self, first: int, block: str, delimiter: str, spelled: Collection[int]) -> Part | None:
        """The columns at the places `spelled` are read as text, and the others by numpy."""
        if not (table := self._table(first, block, delimiter, spelled)):
            return None
        try:
            pairs = zip(self._numeric, table[1], strict=True)
            return table[0], [(self._spelled if c.place in spelled else self._plain)(c, cells) for c, cells in pairs]
        except ValueError:
            return None

    def _table(self, first: int, block: str, delimiter: str, spelled: Collection[int]) -> Part | None:
        lines = block.removesuffix("\n").split("\n")
        width, headed = len(self._layout.header.body[0].cells), len(self._layout.columns)
        if width <= self._places[-1] or (delimiter == " " and width != headed):
            return None
        read = {place: f"S{room}" if place in spelled else "f8" for place, room in self._room.items()}
        kinds = np.dtype([(str(index), read.get(index, "U1")) for index in range(width)])
        try:
            table = np.loadtxt(lines, kinds, None, delimiter.strip(" ") or None, quotechar='"', ndmin=1)
        except ValueError:
            return None
        rows = np.arange(first, first + len(lines), dtype=np.int32)
        if len(table) != len(lines):
            rows = rows[[bool(line) for line in lines]]
        blank = (*(index for index in self._body.blank if index < width), *range(headed, width))
        if len(rows) != len(table) or any((table[str(index)] != "").any() for index in blank):
            return None
        return rows, [table[str(index)] for index in self._places]

    def _plain(self, column: LoadColumn, values: Array) -> Array:
        if not np.isfinite(values).all():
            raise ValueError("no number")
        if not column.unit and values.any():
            self._body.note_unit(column, "")
        return values

    def _spelled(self, column: LoadColumn, texts: Array) -> Array:
        """Cells that differ in their digits alone are read like the first of them. Else raises ValueError."""
        data = texts.tobytes()
        cells = np.frombuffer(data, np.uint8).reshape(len(texts), -1)
        if cells[:, -1].any():
            raise ValueError("cut short")
        shapes = np.frombuffer(data.translate(_ALL_ZEROS), np.uint8).reshape(cells.shape)
        if clock := _MINUTES.search(texts[0].decode("latin-1")):
            # The date and the hour are part of the shape.
            shapes = np.hstack([cells[:, : clock.start(1)], shapes[:, clock.start(1) :]])
        values = np.empty(len(cells))
        for indices in _alike(shapes):
            example = texts[indices[0]].decode("latin-1")
            values[indices] = self._like_the_first(column, cells.take(indices, axis=0), example)
        return values

    def _like_the_first(self, column: LoadColumn, cells: Array, example: str) -> Array | float:
        if not example.strip() and self._has_gaps:
            return np.nan
        first = self._body.value(example.strip(), column)
        if found := _MINUTES.search(example):
            for part in (slice(found.start(1)), slice(found.end(), len(example))):
                if (cells[:, part] != cells[0, part]).any():
                    raise ValueError("hours or zones that differ")
            return _clock_times(cells, example, first)
        if not (number := _SPELLED.fullmatch(example.rstrip())):
            raise ValueError("no plain number")
        start, digits = number.start(2), number[2]
        mark = self._numbers.mark if "." in digits or "," in digits else "."
        whole, _, fraction = digits.partition(mark)
        places = [start + index for index, digit in enumerate(digits) if digit.isdigit()]
        if not whole.isdigit() and (cells[:, start] == _ZERO).any():
            raise ValueError("no group of thousands")
        values: Array
        if number[3] or len(places) > 15:
            kept = [
                place
                for place in range(start, number.end(3 if number[3] else 2))
                if example[place] not in " '.,".replace(mark, "")
            ]
            plain = np.ascontiguousarray(np.where(cells[:, kept] == ord(mark), np.uint8(ord(".")), cells[:, kept]))
            values = plain.view(f"S{len(kept)}")[:, 0].astype(float)
        else:
            values = _whole(cells, places) / 10 ** len(fraction)
        values = (
            values
            * (-1 if "-" in number[1] else 1)
            * self._body.factor((number[4] or "").strip(), column, bool(values.any()))
        )
        if values[0] != first or not np.isfinite(values).all():
            raise ValueError("read otherwise cell by cell")
        return values
