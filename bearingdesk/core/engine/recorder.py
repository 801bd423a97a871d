"""Keeps the working of one bearing while its rules run, and turns it into sections."""

from collections.abc import Mapping

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.working.blocks import Cell, Check, Column, Note, Section, Step, Table
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.notation import MOST_TERMS

_MOST_ROWS = 50


def at(values: Numbers, case: int) -> float:
    """The first bearing's value in a load case."""
    flat = values[0] if isinstance(values, np.ndarray) and values.ndim > 1 else np.ravel(values)
    return float(flat[case if flat.size > 1 else 0])


def or_none(value: float) -> float | None:
    return None if np.isnan(value) else value


class Recorder:
    def __init__(self, cases: Cases, source: str) -> None:
        self._cases, self._source = cases, source
        self._done: list[Section] = []
        self._open: list[tuple[str, list[tuple[Formula, Numbers, Mapping[str, Numbers], str]]]] = []
        self.checks: list[Check] = []
        self.notes: list[Note] = []
        self.columns: dict[str, tuple[str, Numbers]] = {}
        self.damage_shares: Array = np.zeros(cases.size)

    def begin(self, title: str) -> None:
        """A section of the same title that is still open goes on."""
        if not self._open or self._open[-1][0] != title:
            self._open.append((title, []))

    def step(self, formula: Formula, value: Numbers, symbols: Mapping[str, Numbers], remark: str) -> None:
        self._open[-1][1].append((formula, value, symbols, remark))

    def governing(self, weights: Numbers) -> tuple[int, str]:
        """The index of the case with the highest weight, and its name if it is one of several."""
        flat = np.ravel(weights)
        index = int(np.argmax(np.where(np.isnan(flat), -np.inf, flat)))
        return index, self._cases.name(index) if flat.size > 1 else ""

    def show_case(self, weights: Numbers, why: str) -> None:
        index, name = self.governing(weights)
        for title, entries in self._open:
            by_case = name and any(np.size(value) > 1 for _, value, _, _ in entries)
            if entries:
                heading = f"{title}: {name} ({why})" if by_case else title
                self._done.append(Section(heading, tuple(self._step(*entry, index) for entry in entries)))
        self._open = []

    def _step(self, formula: Formula, value: Numbers, symbols: Mapping[str, Numbers], remark: str, case: int) -> Step:
        numbers: dict[str, float | tuple[float, ...]] = {name: at(values, case) for name, values in symbols.items()}
        if "total(" in formula.expression:
            for name, values in symbols.items():
                if np.size(values) > 1:
                    numbers[name] = tuple(np.ravel(values).tolist()) if np.size(values) <= MOST_TERMS else ()
        source = formula.source or (self._source if formula.origin == "catalogue" else "")
        shown = or_none(at(value, case))
        return Step(
            formula.symbol,
            formula.title,
            shown,
            formula.unit,
            formula.expression,
            numbers,
            formula.origin,
            source,
            remark,
        )

    def sections(self) -> tuple[Section, ...]:
        self.show_case(np.arange(self._cases.size, 0, -1), "the first case")
        return (*self._done, *self._case_table())

    def _case_table(self) -> list[Section]:
        cases = self._cases
        if cases.size == 1 or not self.columns:
            return []
        columns = {"Time": ("%", 100 * cases.share)} | self.columns
        if self.damage_shares.any():
            columns["Damage"] = "%", 100 * self.damage_shares
        shown, title = np.arange(cases.size), ""
        if cases.size > _MOST_ROWS:
            shown = np.sort(np.argpartition(-self.damage_shares, 20)[:20])
            title = f"The 20 of {cases.size:,} cases that do most damage; the sums take in all"
        rows: list[tuple[Cell, ...]] = [
            (cases.name(index), *(or_none(at(values, index)) for _, values in columns.values()))
            for index in shown.tolist()
        ]
        heads = (Column("Load case"), *(Column(title, unit) for title, (unit, _) in columns.items()))
        return [Section("Results by load case", (Table(title, heads, tuple(rows)),))]
