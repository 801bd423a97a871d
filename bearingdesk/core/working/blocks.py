"""The pieces that a calculation is shown in. The window, the report and the command line all render these."""

import math
from collections.abc import Iterable, Mapping
from types import MappingProxyType, UnionType
from typing import Literal, NamedTuple, TypeVar

from bearingdesk.core.basics.units import SI, Units, figure, with_unit
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.plot import Plot

Status = Literal["pass", "warn", "fail"]
STATUSES: tuple[Status, ...] = ("pass", "warn", "fail")
VERDICT_WORDS: dict[Status, str] = {"pass": "passes", "warn": "passes with warnings", "fail": "fails"}
# "derived" is plain mechanics or arithmetic, or follows from the catalogue without being printed there.
Origin = Literal["catalogue", "standard", "derived", "estimate", "user"]


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=STATUSES.index, default="pass")


def percent(utilisation: float | None) -> str:
    """Rounded up, so that a limit just exceeded never reads as 100 %. Empty if there is no figure."""
    if utilisation is None or math.isnan(utilisation):
        return ""
    return "> 999 %" if utilisation > 9.99 else f"{math.ceil(100 * max(utilisation, 0) - 1e-7)} %"


class Step(NamedTuple):
    """One line of the working: symbol = formula = formula with the numbers put in = value. See notation.py."""

    symbol: str  # as in a formula: "P_0", "nu_1"
    title: str
    value: float | None  # in `unit`; None if not available
    unit: str = ""
    formula: str = ""  # empty for a figure that is given or looked up
    numbers: Mapping[str, float | tuple[float, ...]] = MappingProxyType({})  # a tuple holds the terms of a sum
    origin: Origin = "derived"
    source: str = ""
    remark: str = ""  # such as the load case, or the branch of the formula that applies


class Check(NamedTuple):
    id: str
    title: str
    status: Status
    text: str = ""  # what it means and what to change; holds no figure that depends on the display units
    value: float | None = None
    relation: Literal["≥", "≤", ""] = ""  # how value should stand to limit
    limit: float | None = None
    unit: str = ""
    utilisation: float | None = None  # 1 at the limit
    case: str = ""  # the load case that governs, when there are several
    estimate: bool = False
    ceiling: float | None = None  # a value beyond this, and beyond its limit, is told only as "more than"

    def figures(self, units: Units = SI) -> tuple[str, str]:
        """Value and limit as text, with as many digits as it takes to tell them apart."""
        if self.value is None:
            return "", ""
        if self.limit is None:
            return units.text(self.value, self.unit), ""
        if self.ceiling and self.value > self.ceiling >= self.limit:
            return f"> {units.text(self.ceiling, self.unit)}", f"{self.relation} {units.text(self.limit, self.unit)}"
        if units.number(self.limit, self.unit).startswith(">"):
            # Against a requirement beyond the usual ceiling, both must be told in full.
            label = units.label(self.unit)
            value, limit = (with_unit(figure(units.convert(f, self.unit)), label) for f in (self.value, self.limit))
            return value, f"{self.relation} {limit}"
        for digits in range(3 if self.estimate else 4, 9):
            value, limit = (units.text(each, self.unit, digits) for each in (self.value, self.limit))
            if value != limit:
                return value, f"{self.relation} {units.text(self.limit, self.unit, max(digits, 4))}"
        return units.text(self.value, self.unit), f"{self.relation} {units.text(self.limit, self.unit)}"

    def message(self, units: Units = SI) -> str:
        """The whole check as a sentence or two."""
        value, limit = self.figures(units)
        value += " (estimate)" * bool(value and self.estimate) + f" in {self.case}" * bool(value and self.case)
        facts = f"{value}, needs {limit}." if limit else f"{value}." if value else ""
        return " ".join(filter(None, (f"{self.title}:", facts, self.text)))


def urgency(check: Check) -> tuple[int, float]:
    """Sorts the most severe first, and then the most utilised."""
    return -STATUSES.index(check.status), -(check.utilisation or 0)


class Note(NamedTuple):
    text: str
    kind: Literal["note", "estimate", "unavailable", "doubt"] = "note"


NOTE_WORDS = {"note": "Note", "estimate": "Estimate", "unavailable": "Not available", "doubt": "In doubt"}


class Quantity(NamedTuple):
    """A table cell that brings its own unit."""

    value: float | None
    unit: str = ""
    digits: int = 4

    @classmethod
    def as_given(cls, value: float, unit: str) -> "Quantity":
        """An input or a catalogue figure: with all its digits, and few more from converting its unit."""
        return cls(value, unit, max(len(f"{abs(value):.7e}".split("e")[0].rstrip("0")) - 1, 4))


class Column(NamedTuple):
    title: str
    unit: str = ""
    digits: int = 4

    def heading(self, units: Units) -> str:
        return f"{self.title} [{units.label(self.unit)}]" if self.unit else self.title


Cell = float | str | Quantity | None
Cells = frozenset[tuple[int, int]]  # by row and column
# They follow the figure. An arrow would be read as "higher" or "lower", and a tick as a verdict.
BETTER, WORSE = "(+)", "(−)"
# What a report does with a table of the mounting. One without a role is printed in the appendix only.
Role = Literal[
    "",
    "code",  # the symbols of the order code, and their meanings
    "order",  # what else the order says
    "parts",  # designation, name and mass of what is ordered with the bearing
    "zones",  # seat, chosen zone, advised zone and why
    "seats",  # what the drawing says of shoulders and raceways
    "lubricant",  # item and words
    "sizes",  # limits of size or clearance
    "bolts",
    "class_rows",  # a row for each class; only the marked one is printed
    "class_columns",  # likewise, a column for each
    "offer",  # what could be ordered instead; never printed
]


class Table(NamedTuple):
    """Numbers are in their column's unit and right-aligned; None is an empty cell. Text may be the user's."""

    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    marked: Cells = frozenset()  # to emphasise
    role: Role = ""
    details: frozenset[int] = frozenset()  # the rows that the signed pages of a report leave out
    better: Cells = frozenset()  # in a comparison, than the first of their row
    worse: Cells = frozenset()

    def sign(self, row: int, column: int) -> str:
        return BETTER if (row, column) in self.better else WORSE if (row, column) in self.worse else ""

    def with_rows(self, kept: Iterable[int]) -> "Table":
        """Their marks go with them."""
        places = {row: place for place, row in enumerate(kept)}

        def moved(cells: Cells) -> Cells:
            return frozenset((places[row], column) for row, column in cells if row in places)

        return self._replace(
            rows=tuple(self.rows[row] for row in places),
            marked=moved(self.marked),
            details=frozenset(places[row] for row in self.details if row in places),
            better=moved(self.better),
            worse=moved(self.worse),
        )

    def in_short(self) -> "Table":
        return self.with_rows(row for row in range(len(self.rows)) if row not in self.details)

    def signed_texts(self, units: Units) -> list[list[str]]:
        return [
            [f"{text} {sign}" if (sign := self.sign(row, column)) else text for column, text in enumerate(line)]
            for row, line in enumerate(self.texts(units))
        ]

    def texts(self, units: Units) -> list[list[str]]:
        return [[_cell_text(*pair, units) for pair in zip(row, self.columns, strict=True)] for row in self.rows]


def _cell_text(cell: Cell, column: Column, units: Units) -> str:
    if isinstance(cell, Quantity):
        return units.text(*cell)
    if cell is None or isinstance(cell, str):
        return cell or "–"
    return units.number(cell, column.unit, column.digits)


Block = Step | Check | Note | Table | Plot | Drawing


class Section(NamedTuple):
    title: str
    blocks: tuple[Block, ...]


Kind = TypeVar("Kind")


def found(kind: type[Kind], sections: Iterable[Section]) -> list[Kind]:
    return [block for section in sections for block in section.blocks if isinstance(block, kind)]


def without(kind: type | UnionType, sections: Iterable[Section]) -> list[Section]:
    return [s._replace(blocks=tuple(block for block in s.blocks if not isinstance(block, kind))) for s in sections]
