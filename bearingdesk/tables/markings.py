"""What a workbook holds besides its values. Calamine leaves it out, though it changes what a cell means."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.tables.grid import MOST_COLUMNS, Merge

# Calamine keeps every cell of the rectangle in use, empty or not, and ends the process if memory runs out.
MOST_CELLS = 30_000_000
DAMAGED = "The file is damaged, or is not a workbook. Save the table as xlsx or CSV."
_LITERAL = r'"[^"]*"|\\.|\[\$[^\]]*\]'
_DIGITS = re.compile(r"(?i)general|standard|[#0?][#0?,.]*(E[+-]0+)?|\.[#0?]+,*")


class NumberFormat(NamedTuple):
    unit: str  # the text that is shown with the number
    divisor: float = 1.0  # 1000 if the number is shown in thousands


@dataclass
class Markings:
    """Of one sheet. Cells are given by row, from 1, and column, from 0."""

    failed: dict[int, dict[int, str]] = field(default_factory=dict)  # errors, and formulas without a value
    formats: dict[int, dict[int, NumberFormat]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)  # those that calamine does not tell
    hidden: bool = False


class Package(Protocol):
    sheets: list[str]
    remarks: list[str]  # of comments and text boxes

    def markings(self, sheet: str) -> Markings:
        """Raises InputError if the sheet is too large to hand to calamine."""


def check_size(sheet: str, height: int, width: int) -> None:
    if width > MOST_COLUMNS or height * width > MOST_CELLS:
        raise InputError(
            f"Sheet {quoted(sheet)} spreads over too many cells: at most {MOST_CELLS:,}, in {MOST_COLUMNS:,} columns, "
            "can be read. Copy the table to a sheet of its own, or save it as CSV."
        )


def shown_format(before: str, after: str, divisor: float) -> NumberFormat | None:
    """From the texts on both sides of the number; None if the format does not change its meaning."""
    # Before the number, a text that ends in a sign is a label, as in "Fr = ".
    unit = (after.strip() or ("" if re.search(r"[=:.#]\s*$", before) else before)).strip(" ()[]")
    unit = unit if re.match(r"1/|/?[^\W\d]|°", unit) else ""
    return NumberFormat(unit, divisor) if unit or divisor != 1 else None


def number_format(code: str) -> NumberFormat | None:
    """Of one of Excel's format codes, such as 0.00," kN", which shows 12500 as 12.50 kN."""
    before, after, digits = "", "", ""
    for token in re.findall(rf"{_LITERAL}|\[[^\]]*\]|[_*].|(?i:general|standard)|[#0?.][#0?,.]*(?:E[+-]0+)?|.", code):
        if token == ";":
            break
        if _DIGITS.fullmatch(token):
            digits = token
        elif token in "dmyhsDMYHS@%" and not after.strip():
            return None  # a date, a time, a text or a percentage
        elif token[0] not in "_*[" or token.startswith("[$"):
            text = re.sub(r'^\[\$|-\w*\]$|\]$|^\\|"', "", token)
            before, after = (before, after + text) if digits else (before + text, after)
    return shown_format(before, after, 1000.0 ** (len(digits) - len(digits.rstrip(",")))) if digits else None
