"""Reads a table of load cases."""

import math
import re
from collections.abc import Sequence
from itertools import islice
from typing import Any

import numpy as np

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.core.inputs.cases import tabulated
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.machines.measured_run import held_unit
from bearingdesk.importing.loads.body import Body, by_field, listed, refusal
from bearingdesk.importing.loads.columns import LOAD_FIELDS, Column
from bearingdesk.importing.loads.header import texts
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.tables import Grid, NumberReader, Row, cell_text
from bearingdesk.tables.numbers import is_failed_formula

# As many as the editor's table, and a ranking of the catalogue, can work with.
MOST_CASES = 10_000
_EMPTY = ("", "-", "–", "—")
_TOTAL = re.compile(
    r"((grand |sub-?)?totals?|sum|summe|gesamt|somme|σ|∑|합계|계|合计|总计|合計)( ?\(.*\))? ?[:=]?", re.I
)
_SUMMARY = re.compile(r"(mean|average|avg|mittel(wert)?|max(imum)?|min(imum)?|rms|equivalent|평균|平均)[.:]?", re.I)


def _is_sum(figures: Sequence[float]) -> bool:
    """Whether the last is the sum of the others."""
    return figures[-1] != 0 and math.isclose(figures[-1], np.nansum(figures[:-1]), rel_tol=0.005)


class _Table:
    def __init__(self, layout: Layout, body: Body, notes: list[str]) -> None:
        self._body, self._notes = body, notes
        self._name = next((column for column in layout.columns if column.meaning == "name"), None)
        self._share = next((column for column in layout.columns if column.meaning == "share"), None)
        self.rows: list[Row] = []
        self.figures: dict[Column, list[float]] = {column: [] for column in layout.numeric}

    def name(self, row: Row) -> str:
        name = cell_text(row.cell(self._name.place)) if self._name else ""
        # A spreadsheet's guard against a name that starts like a formula.
        return " ".join(re.sub(r"^'(?=[=+@-])", "", name).split())

    def add(self, row: Row) -> None:
        label = next((text for text in (self.name(row), texts(row)[0]) if _TOTAL.fullmatch(text)), "")
        for column, figures in self.figures.items():
            text = cell_text(row.cell(column.place))
            empty = text in _EMPTY or (label and (text == label or is_failed_formula(text)))
            figures.append(math.nan if empty else self._body.figure(row, column))
        self.rows.append(row)
        if label and not self._last_is_total():
            raise InputError(
                f"Row {row.number} is called {quoted(label)}, but is not the sum of the rows above. Delete it, or "
                "rename it if it is a load case."
            )
        if label:
            self._drop_last()

    def _last_is_total(self) -> bool:
        given = {column: figures for column, figures in self.figures.items() if not math.isnan(figures[-1])}
        # Below a single row, an equal share is as likely a second case.
        if self._share in given and len(self.rows) > 2:
            return _is_sum(self.figures[self._share])
        # Nobody adds up speeds, so one that happens to be a sum proves nothing.
        loads = [figures for column, figures in given.items() if column.field in LOAD_FIELDS and figures[-1]]
        return given.keys() <= {self._share} or (bool(loads) and all(map(_is_sum, loads)))

    def _drop_last(self) -> None:
        self._notes.append(f"Row {self.rows.pop().number} is a total, and is not read as a load case.")
        for figures in self.figures.values():
            figures.pop()

    def settle_last_row(self) -> None:
        """A total may have no label."""
        if len(self.rows) < 3 or self.name(self.rows[-1]):
            return
        loads = [figures for column, figures in self.figures.items() if column.field in LOAD_FIELDS]
        loaded = [figures for figures in loads if not math.isnan(figures[-1])]
        if not all(map(_is_sum, [self.figures[self._share]] if self._share else loaded or [[0.0]])):
            return
        bare = all(math.isnan(figures[-1]) for column, figures in self.figures.items() if column != self._share)
        summed = all(_is_sum(figures) for figures in loaded if figures[-1]) and any(f[-1] for f in loaded)
        if bare or (summed and all(map(self.name, self.rows[:-1]))):
            self._drop_last()
        elif summed or all(map(self.name, self.rows[:-1])):
            self._notes.append(
                f"Row {self.rows[-1].number} may be a total of the rows above. It is read as a load case."
            )

    def check_gaps(self) -> None:
        for column, figures in self.figures.items():
            empty = [row.number for row, value in zip(self.rows, figures, strict=True) if math.isnan(value)]
            if empty and column == self._share:
                raise refusal(empty[0], column, "The share is empty. Give every load case one, or none.")
            if empty and column.field in LOAD_FIELDS:
                self._notes.append(f"Taken as 0, since empty: {column.title} in {listed(empty)}.")
                figures[:] = np.nan_to_num(figures).tolist()
        if self._share:
            total = sum(self.figures[self._share])
            percent = self._share.unit == "%" or cell_text(self.rows[0].cell(self._share.place)).endswith("%")
            # A spreadsheet keeps 100 % as 1.
            if percent and not any(math.isclose(total, whole, rel_tol=0.002) for whole in (1, 100)):
                self._notes.append(f"The shares add up to {total:.4g} %. They are scaled to 100 %.")
        elif len(self.rows) > 1:
            self._notes.append("There is no column of shares, so every load case has the same.")
        if summaries := [row.number for row in self.rows if _SUMMARY.fullmatch(self.name(row) or texts(row)[0])]:
            self._notes.append(f"Read as a load case, though it may sum up the others: {listed(summaries)}.")


def _cases(table: _Table) -> tuple[LoadCase, ...]:
    fields = {}
    with np.errstate(over="ignore"):
        for field, (figures, unit) in by_field({c: np.array(values) for c, values in table.figures.items()}).items():
            factor = 1.0 if field == "share" else conversion(unit, held_unit(field))[0]
            # Rounding takes off the noise of conversion.
            fields[field] = [None if math.isnan(value) else float(f"{value:.13g}") for value in figures * factor]
    cases: list[LoadCase] = []
    try:
        for index, row in enumerate(table.rows):
            values: dict[str, Any] = {field: figures[index] for field, figures in fields.items()}
            cases.append(LoadCase(name=table.name(row), **values))
        tabulated(cases)
    except InputError as error:
        if error.row is None and len(cases) == len(table.rows):
            raise
        number = table.rows[len(cases) if error.row is None else error.row].number
        column = next((column for column in table.figures if column.field == error.field), None)
        raise (refusal(number, column, error) if column else InputError(f"Row {number}: {error}")) from None
    return tuple(cases)


def read_cases(grid: Grid, layout: Layout, numbers: NumberReader, notes: list[str]) -> tuple[LoadCase, ...]:
    """Adds to `notes`."""
    body = Body(grid, layout, numbers)
    table = _Table(layout, body, notes)
    rows = list(islice(grid.rows(layout.first_row), MOST_CASES + 1))
    if len(rows) > MOST_CASES:
        raise InputError(
            f"A table may have {MOST_CASES:,} load cases. For more, give a time series, with a column of time."
        )
    for row in filter(body.holds_figures, rows):
        table.add(row)
    table.settle_last_row()
    if not table.rows:
        raise InputError("There is no row of figures under the header.")
    table.check_gaps()
    notes += body.notes
    return _cases(table)
