"""Reads a table of load cases."""

import math
import re
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.core.inputs.cases import tabulated
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.importing.loads.body import Body, by_field, refusal
from bearingdesk.importing.loads.columns import LOAD_FIELDS, LoadColumn
from bearingdesk.importing.loads.layout import Layout
from bearingdesk.importing.loads.totals import SUMMARY, TOTAL, by_its_sum, is_sum, subtotals
from bearingdesk.importing.reading.header import texts
from bearingdesk.tables import Grid, NumberReader, Row, cell_text
from bearingdesk.tables.grid import listed_rows
from bearingdesk.tables.numbers import is_failed_formula

# As many as the editor's table, and a ranking of the catalogue, can work with.
MOST_CASES = 10_000
_EMPTY = ("", "-", "–", "—")


class _Table:
    def __init__(self, layout: Layout, body: Body, notes: list[str]) -> None:
        self._body, self._notes = body, notes
        self._name = next((column for column in layout.columns if column.meaning == "name"), None)
        self._share = next((column for column in layout.columns if column.field == "share"), None)
        self.given = layout.given
        self.rows: list[Row] = []
        self.figures: dict[LoadColumn, list[float]] = {column: [] for column in layout.numeric}

    def name(self, row: Row) -> str:
        name = cell_text(row.cell(self._name.place)) if self._name else ""
        # A spreadsheet's guard against a name that starts like a formula.
        return " ".join(re.sub(r"^'(?=[=+@-])", "", name).split())

    def add(self, row: Row) -> None:
        label = next((text for text in (self.name(row), texts(row)[0]) if TOTAL.fullmatch(text)), "")
        for column, figures in self.figures.items():
            text = cell_text(row.cell(column.place))
            empty = text in _EMPTY or (label and (text == label or is_failed_formula(text)))
            figures.append(math.nan if empty else self._body.figure(row, column))
        self.rows.append(row)
        if label and len(self.rows) == 1 and self._is_bare():
            self._drop()
            return
        if label and not self._last_is_total():
            raise InputError(
                f"Row {row.number} is called {quoted(label)}, but is not the sum of the rows above. Delete it, or "
                "rename it if it is a load case."
            )
        if label:
            self._drop()

    def _is_bare(self) -> bool:
        return all(math.isnan(figures[-1]) for column, figures in self.figures.items() if column != self._share)

    def _last_is_total(self) -> bool:
        given = {column: figures for column, figures in self.figures.items() if not math.isnan(figures[-1])}
        # Below a single row, an equal share is as likely a second case.
        if self._share in given and len(self.rows) > 2:
            return is_sum(self.figures[self._share])
        # Nobody adds up speeds, so one that happens to be a sum proves nothing.
        loads = [figures for column, figures in given.items() if column.field in LOAD_FIELDS and figures[-1]]
        return given.keys() <= {self._share} or (bool(loads) and all(map(is_sum, loads)))

    def _drop(self, index: int = -1) -> None:
        self._notes.append(f"Row {self.rows.pop(index).number} is a total, and is not read as a load case.")
        for figures in self.figures.values():
            figures.pop(index)

    @property
    def _percent(self) -> bool:
        share = self._share
        return bool(share and (share.unit == "%" or cell_text(self.rows[0].cell(share.place)).endswith("%")))

    def _kind_of(self, index: int) -> str:
        """Of the first or the last row: "total", "maybe" or "case"."""
        columns = {column: np.roll(figures, -1 - index) for column, figures in self.figures.items()}
        loads = [figures for column, figures in columns.items() if column.field in LOAD_FIELDS]
        motions = [figures for column, figures in columns.items() if column.field not in (*LOAD_FIELDS, "share")]
        loaded = [figures for figures in loads if np.nan_to_num(figures[-1])]
        summed = len(self.rows) > 2 and bool(loaded) and all(map(is_sum, loaded))
        nameless = [row for row in self.rows if not self.name(row)] == [self.rows[index]]
        if self._share is None:
            still = bool(motions) and all(math.isnan(figures[-1]) for figures in motions)
            return (
                "case" if not summed or index == 0 else "total" if nameless or (still and len(loaded) > 1) else "maybe"
            )
        kind = by_its_sum(columns[self._share], loads, motions, self._percent)
        if nameless and index and len(self.rows) > 2 and is_sum(columns[self._share]) and kind != "total":
            return "total" if summed or self._is_bare() else "maybe"
        return kind

    def settle_totals(self) -> None:
        """A total may have any name or none, and stand anywhere."""
        if self._share and self.rows:
            others = np.array([figures for column, figures in self.figures.items() if column != self._share])
            sums = subtotals(np.array(self.figures[self._share]), np.isnan(others).all(axis=0), self._percent)
            for dropped, index in enumerate(sums):
                self._drop(index - dropped)
        for index in (-1, 0) if len(self.rows) > 1 else ():
            kind = self._kind_of(index)
            if kind == "total":
                self._drop(index)
                return
            if kind == "maybe":
                self._notes.append(
                    f"Row {self.rows[index].number} may be a total of the others. It is read as a load case."
                )

    def check_gaps(self) -> None:
        for column, figures in self.figures.items():
            empty = [row.number for row, value in zip(self.rows, figures, strict=True) if math.isnan(value)]
            if empty and column == self._share:
                raise refusal(empty[0], column, "The share is empty. Give every load case one, or none.")
            if empty and column.field in LOAD_FIELDS:
                self._notes.append(f"Taken as 0, since empty: {column.title} in {listed_rows(empty)}.")
                figures[:] = np.nan_to_num(figures).tolist()
        if self._share:
            total = sum(self.figures[self._share])
            # A spreadsheet keeps 100 % as 1.
            if self._percent and not any(math.isclose(total, whole, rel_tol=0.002) for whole in (1, 100)):
                self._notes.append(f"The shares add up to {total:.4g} %. They are scaled to 100 %.")
        elif len(self.rows) > 1:
            self._notes.append("There is no column of shares, so every load case has the same.")
        if summaries := [row.number for row in self.rows if SUMMARY.fullmatch(self.name(row) or texts(row)[0])]:
            self._notes.append(f"Read as a load case, though it may sum up the others: {listed_rows(summaries)}.")


def _as_shares_of_time(cases: list[LoadCase], table: _Table, counts: LoadColumn) -> list[LoadCase]:
    """A case lasts as long as its revolutions take. With no speed at all, shares count revolutions anyway."""
    rates = [abs(case.speed_rpm or case.cycles_per_min or 0.0) for case in cases]
    if not tabulated(cases).timed:
        return cases
    for case, rate, row in zip(cases, rates, table.rows, strict=True):
        if case.share and not rate:
            raise refusal(row.number, counts, "The load case has revolutions, but no speed at which to make them.")
    minutes = [case.share / rate if rate else 0.0 for case, rate in zip(cases, rates, strict=True)]
    total = sum(minutes)
    return [replace(case, share=float(f"{100 * time / total:.13g}")) for case, time in zip(cases, minutes, strict=True)]


def _cases(table: _Table, notes: list[str]) -> tuple[LoadCase, ...]:
    fields: dict[str, list[float | None]] = {field: [value] * len(table.rows) for field, value in table.given.items()}
    with np.errstate(over="ignore"):
        scaled = {column: column.scaled(np.array(values)) for column, values in table.figures.items()}
        for field, (figures, unit) in by_field(scaled).items():
            factor = 1.0 if field == "share" else conversion(unit, specs(LoadCase)[field].unit)[0]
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
    for column in table.figures:
        if column.meaning == "revolutions":
            cases = _as_shares_of_time(cases, table, column)
            notes.append(f"{column.subject} counts revolutions. Each case's share of the time follows from its speed.")
    return tuple(cases)


def read_cases(grid: Grid, layout: Layout, numbers: NumberReader, notes: list[str]) -> tuple[LoadCase, ...]:
    """Adds to `notes`."""
    body = Body(grid, layout, numbers)
    table = _Table(layout, body, notes)
    rows = list(islice(grid.rows(layout.first_row), MOST_CASES + 1))
    if len(rows) > MOST_CASES:
        raise InputError(
            f"A table may have {MOST_CASES:,} load cases. For more, give a column of time or a sample rate."
        )
    for row in filter(body.holds_figures, rows):
        table.add(row)
    table.settle_totals()
    if not table.rows:
        raise InputError("There is no row of figures under the header.")
    table.check_gaps()
    body.check_remarks()
    notes += body.notes
    return _cases(table, notes)
