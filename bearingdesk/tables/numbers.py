"""Reads the numbers of a table. One decimal mark holds for all of it, and is never guessed."""

import math
import re
from collections.abc import Collection
from functools import cached_property

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import parse_quantity
from bearingdesk.tables.grid import Ambiguity, Cell, Grid, place

_MARKS = {"point": ".", "comma": ","}
_WORDS = {mark: word for word, mark in _MARKS.items()}
_OTHER = {".": ",", ",": "."}
_PLAIN = {mark: re.compile(rf"-?[0-9]{{1,30}}(\{mark}[0-9]+)?") for mark in ".,"}
_USUAL = re.compile(r"-?[0-9]{1,30}([.,][0-9]{1,30})?([eE][+-]?[0-9]{1,3})?")
_NUMBER = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,]|[ '][0-9]{3})*)([eE][+-]?[0-9]+)? ?(.*)")
_FORMS = {
    mark: re.compile(rf"([0-9]*|[1-9][0-9]{{0,2}}([ '{other}])[0-9]{{3}}(\2[0-9]{{3}})*)(\{mark}[0-9]*)?")
    for mark, other in _OTHER.items()
}
_UNIT = re.compile(r"(1/|[^\W\d]|[%°/′″'\"])[^,;|\t]{0,15}")
_DATE = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}\b.*|\d+:\d\d.*|\d{1,2}[-. ]+[A-Z][a-zä]{2}\b.*")
_ERROR = re.compile(r"#[A-ZÜ/0_]+[!?]?|Err:\d+")
# Full-width forms and typographic signs. NFKC would also turn 10³ into 103.
_ASCII = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans("−–‐‑’", "----'")


def _parts(text: str) -> tuple[str, ...] | None:
    """Sign, digits with their marks, exponent and unit."""
    if len(text) > 100:
        return None
    plain = " ".join(text.translate(_ASCII).split()).removeprefix("'")
    # As accountants write a negative number.
    if negative := re.fullmatch(r"\(([0-9][0-9., ']*)\)|([0-9][0-9., ']*)-", plain):
        plain = "-" + (negative[1] or negative[2])
    match = _NUMBER.fullmatch(plain)
    if not match or (match[4] and not _UNIT.fullmatch(match[4])):
        return None
    return match.groups("")


def looks_like_number(cell: Cell) -> bool:
    """With either decimal mark, and with or without a unit."""
    if not isinstance(cell, str) or _USUAL.fullmatch(cell):
        return True
    parts = _parts(cell)
    return parts is not None and any(form.fullmatch(parts[1]) for form in _FORMS.values())


def is_bare_number(text: str) -> bool:
    """One without a unit."""
    return looks_like_number(text) and not (_parts(text) or "?")[-1]


def is_failed_formula(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_ERROR.fullmatch(cell) or cell.startswith("="))


def _refusal(text: str) -> InputError:
    if not text:
        return InputError("The cell is empty.")
    if _ERROR.fullmatch(text):
        return InputError(f"The cell holds the spreadsheet error {text[:20]}.")
    if text.startswith("="):
        return InputError(
            f"The formula {quoted(text)} has no stored value. Open the file in a spreadsheet and save it."
        )
    return InputError(f"{quoted(text)} is {'a date or a time, ' * bool(_DATE.fullmatch(text))}not a number.")


class NumberReader:
    """For the given columns, from the row numbered `first_row` on. `decimal` is "point", "comma" or None to find out.

    Errors do not say where the cell is: put `place(...)` before them. An Ambiguity does, and is to be passed on.
    """

    def __init__(self, grid: Grid, columns: Collection[int], first_row: int, decimal: str | None = None) -> None:
        if decimal is not None and decimal not in _MARKS:
            raise InputError(f"The decimal mark is point or comma, not {quoted(decimal)}.")
        self._grid, self._columns, self._first_row, self._decimal = grid, columns, first_row, decimal
        self._evidence = ""
        self._grouped = ""

    @cached_property
    def mark(self) -> str:
        """That of the first number which can be read in one way only."""
        if self._decimal:
            return _MARKS[self._decimal]
        doubt = None
        for row in self._grid.rows(self._first_row):
            for column in self._columns:
                cell = row.cell(column)
                if isinstance(cell, str) and not cell.isdigit() and (parts := _parts(cell)):
                    marks = [mark for mark in ".," if _FORMS[mark].fullmatch(parts[1])]
                    if parts[2] and len(marks) == 2:
                        marks = [mark for mark in marks if mark in parts[1]]
                    if len(marks) == 1:
                        self._evidence = f", as {quoted(cell)} in row {row.number} has"
                        return marks[0]
                    # Where commas part the cells, 1.250 is the ordinary way to write one and a quarter.
                    if marks and ("," in parts[1] or ("." in parts[1] and self._grid.delimiter != ",")):
                        doubt = doubt or (place(row.number, column), parts[1])
        if doubt is None:
            return "."
        where, digits = doubt
        thousand, one = re.sub("[.,]", "", digits), f"{float(digits.replace(',', '.')):g}"
        point, comma = (one, thousand) if "." in digits else (thousand, one)
        question = f"{where}: {quoted(digits)} is {point} with a decimal point, and {comma} with a decimal comma."
        raise Ambiguity(f"{question} Which has the file?", "decimal", "--decimal point or --decimal comma", [*_MARKS])

    @property
    def notes(self) -> tuple[str, ...]:
        """Once the numbers are read."""
        return (self._grouped,) if self._grouped else ()

    def split(self, cell: Cell) -> tuple[float, str]:
        """The number, and the unit that the cell has after it."""
        if not isinstance(cell, str):
            value, unit = cell, ""
        elif _PLAIN[mark := self.mark if "." in cell or "," in cell else "."].fullmatch(cell):
            return float(cell.replace(mark, ".")), ""
        else:
            value, unit = self._spelled(cell)
        if not math.isfinite(value):
            raise InputError(f"{quoted(cell)} is too large.")
        return value, unit

    def _spelled(self, text: str) -> tuple[float, str]:
        if not (parts := _parts(text)) or not any(form.fullmatch(parts[1]) for form in _FORMS.values()):
            raise _refusal(text)
        sign, digits, exponent, unit = parts
        mark = self.mark if "." in digits or "," in digits else "."
        if not _FORMS[mark].fullmatch(digits) or (exponent and _OTHER[mark] in digits):
            raise InputError(f"{quoted(text)} is not a number with a decimal {_WORDS[mark]}{self._evidence}.")
        plain = re.sub(f"[ '{_OTHER[mark]}]", "", digits).replace(mark, ".")
        if _OTHER[mark] in digits and mark not in digits and self._evidence and not self._grouped:
            self._grouped = (
                f"{quoted(digits)} is read as {plain}: the file has a decimal {_WORDS[mark]}{self._evidence}."
            )
        return float(sign + plain + exponent), unit

    def read(self, cell: Cell, unit: str = "", bare: str | None = None) -> float:
        """The value in `unit`. A cell without a unit of its own is in `bare`, by default `unit`."""
        value, own = self.split(cell)
        return parse_quantity(f"{value!r} {own}", unit, bare) if own or bare not in (None, unit) else value
