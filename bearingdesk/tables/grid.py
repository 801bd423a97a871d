"""What every kind of table file comes to: numbered rows of cells."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError

MOST_BYTES = 1_000_000_000
MOST_COLUMNS = 1_000
_HEAD_ROWS = 300
# Stands in the cells that a figure is merged over.
MERGED_WITH_ABOVE = "merged with the cell above"

# Trimmed text, "" if empty. Only a workbook has floats; its dates, errors and formulas without a value come as text.
Cell = str | float


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it, from 1
    cells: Sequence[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Merge(NamedTuple):
    """Merged cells: their first and last row, from 1, and their first and last column, from 0."""

    top: int
    bottom: int
    left: int
    right: int


class Ambiguity(InputError):
    """The file can be read in several ways. `option` is the keyword that settles it, or for a `column`
    what is open about that. str() adds the flag.
    """

    def __init__(
        self, question: str, option: str, flags: str, answers: Sequence[str] = (), column: int | None = None
    ) -> None:
        super().__init__(f"{question} Say so with {flags}.")
        self.question, self.option, self.answers, self.column = question, option, tuple(answers), column


class Grid(ABC):
    notes: tuple[str, ...] = ()  # what was guessed or left out; the user must see these
    delimiter = ""  # of a text
    encoding = ""
    sheet = ""  # of a workbook
    sheets: tuple[str, ...] = ()
    merges: tuple[Merge, ...] = ()
    elsewhere: tuple[str, ...] = ()  # the lines of other sheets, comments and text boxes, which may name a unit
    last_row = 0

    @abstractmethod
    def rows(self, first: int = 1) -> Iterator[Row]:
        """The rows that are not empty, from the number `first` on. Those of a text may differ in length."""

    def head(self, first: int = 1) -> list[Row]:
        return list(islice(self.rows(first), _HEAD_ROWS))


class CellGrid(Grid):
    """Of cells that are already apart."""

    def __init__(self, rows: Sequence[Sequence[str]]) -> None:
        self._rows, self.last_row = rows, len(rows)

    def rows(self, first: int = 1) -> Iterator[Row]:
        rows = (Row(number, [cell.strip() for cell in cells]) for number, cells in enumerate(self._rows, 1))
        return (row for row in rows if row.number >= first and any(row.cells))


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def listed_rows(rows: Sequence[int]) -> str:
    """
    >>> listed_rows([4]), listed_rows([4, 6])
    ('row 4', 'rows 4, 6')
    """
    more = f" and {len(rows) - 8:,} more" if len(rows) > 8 else ""
    return f"row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:8]))}{more}"


def place(row: int, column: int, heading: str = "") -> str:
    """Where a cell is, to begin a message with. `column` counts from 0.

    >>> place(7, 27, "Fr")
    'Row 7, column AB (Fr)'
    """
    return f"Row {row}, column {column_letters(column)}" + (f" ({heading[:40]})" if heading else "")
