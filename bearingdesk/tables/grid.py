"""What every kind of table file comes to: numbered rows of cells."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError

MOST_BYTES = 1_000_000_000
MOST_COLUMNS = 1_000
_HEAD_ROWS = 300

# Trimmed text, "" if empty. Only a workbook has floats; its dates, errors and formulas without a value come as text.
Cell = str | float


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it, from 1
    cells: Sequence[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Ambiguity(InputError):
    """The file can be read in several ways. `option` is the keyword that settles it; str() adds its flag."""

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
    last_row = 0

    @abstractmethod
    def rows(self, first: int = 1) -> Iterator[Row]:
        """The rows that are not empty, from the number `first` on. Those of a text may differ in length."""

    def head(self) -> list[Row]:
        return list(islice(self.rows(), _HEAD_ROWS))


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def place(row: int, column: int, heading: str = "") -> str:
    """Where a cell is, to begin a message with. `column` counts from 0.

    >>> place(7, 27, "Fr")
    'Row 7, column AB (Fr)'
    """
    return f"Row {row}, column {column_letters(column)}" + (f" ({heading[:40]})" if heading else "")
