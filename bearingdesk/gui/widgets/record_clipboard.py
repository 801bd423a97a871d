"""Cells to and from the clipboard, with their numbers as a spreadsheet writes and reads them."""

import csv
import io
import re
from collections.abc import Collection, Sequence

from PySide6.QtCore import QLocale
from PySide6.QtGui import QGuiApplication

from bearingdesk.core.basics.errors import InputError

_FORMULA_STARTS = ("=", "+", "-", "@")
# Our own last copy, with its decimal mark, so that its 1.125 is not asked about when it is pasted.
_copied: dict[str, str] = {}
_POWERS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def _has_comma() -> bool:
    return QLocale().decimalPoint() == ","


def as_text_cell(text: str) -> str:
    """A spreadsheet would run pasted text that starts like a formula."""
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def as_number_cell(shown: str) -> str:
    """A figure as the program shows it, ungrouped and with the user's decimal mark."""
    plain = re.sub("×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda power: f"e{power[1].translate(_POWERS)}", shown.replace(",", ""))
    return plain.replace(".", ",") if _has_comma() else plain


def copy_cells(rows: Sequence[Sequence[str]]) -> None:
    out = io.StringIO()
    csv.writer(out, delimiter="\t", lineterminator="\n").writerows(rows)
    QGuiApplication.clipboard().setText(out.getvalue())
    _copied.clear()
    _copied[out.getvalue()] = "comma" if _has_comma() else "point"


def copied_cells() -> list[list[str]]:
    """Empty rows within the cells are kept, so that those after them stay in line."""
    try:
        rows = list(csv.reader(io.StringIO(QGuiApplication.clipboard().text(), newline=""), delimiter="\t"))
    except csv.Error:
        raise InputError("The clipboard does not hold a table.") from None
    while rows and not any(rows[-1]):
        rows.pop()
    if not rows:
        raise InputError("The clipboard holds no text.")
    return [row or [""] for row in rows]


def with_plain_numbers(rows: Sequence[Sequence[str]], numeric: Collection[int], decimal: str | None) -> list[list[str]]:
    """These columns' numbers as a field takes them. One decimal mark holds for all, or Ambiguity is raised."""
    from bearingdesk.tables import Ambiguity, NumberReader, place
    from bearingdesk.tables.grid import CellGrid

    ours = _copied.get(QGuiApplication.clipboard().text().replace("\r\n", "\n"))
    numbers = NumberReader(CellGrid(rows), numeric, 1, decimal or ours)
    plain = [list(row) for row in rows]
    for number, row in enumerate(plain, 1):
        for column in (column for column in numeric if "".join(row[column : column + 1]).strip()):
            try:
                row[column] = "{!r} {}".format(*numbers.split(row[column].strip()))
            except Ambiguity:
                raise
            except InputError as error:
                raise InputError(f"{place(number, column)} of the copied cells: {error}") from None
    return plain
