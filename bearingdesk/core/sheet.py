"""The worksheet on which a family's rules calculate, for any number of bearings and load cases at once."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from bearingdesk.core.arrays import Array, Numbers, Tables, over_cases
from bearingdesk.core.bearing import BearingSet
from bearingdesk.core.cases import Cases
from bearingdesk.core.columns import column_label
from bearingdesk.core.duty import Duty
from bearingdesk.core.formula import Formula
from bearingdesk.core.installation import Installation
from bearingdesk.core.rating import UNCHECKED
from bearingdesk.core.recorder import Recorder, at
from bearingdesk.core.working import Check, Note, Origin, Status

# A value that meets its limit exactly passes, whatever the rounding.
_SLACK = 1 + 1e-9

Text = str | Callable[[], str]


class Tally(NamedTuple):
    """A check of every bearing. Its arrays broadcast to bearings × 1."""

    id: str
    title: str
    severity: Status
    broken: Array
    utilisation: Numbers  # NaN where the check does not apply or has no scale


def _any(condition: Numbers) -> bool:
    # np.any costs ten times as much on the small arrays that most conditions are.
    return condition if isinstance(condition, bool) else bool(np.count_nonzero(condition))


def highest(values: Numbers, where: Numbers = True) -> Array:
    """Of each bearing, over the load cases for which `where` holds; NaN if there is none."""
    if where is not True and np.count_nonzero(where) < np.size(where):
        values = np.where(where, values, np.nan)
    return over_cases(np.fmax, values)


def lowest(values: Numbers, where: Numbers = True) -> Array:
    return -highest(-values, where)


def in_any_case(condition: Numbers) -> Array:
    return over_cases(np.logical_or, condition)


class Sheet:
    """Arrays broadcast as bearings × load cases. NaN means not available, and passes through every formula.

    With a recorder, the sheet holds one bearing and keeps the working. Whatever decides a verdict must be done with or
    without one, and must not depend on which other bearings are on the sheet.
    """

    def __init__(
        self,
        bearings: BearingSet,
        cases: Cases,
        duty: Duty,
        installation: Installation,
        tables: Tables,
        recorder: Recorder | None = None,
    ) -> None:
        self.bearings, self.cases, self.duty, self.installation = bearings, cases, duty, installation
        self.tables, self.recorder = tables, recorder
        self.Fr, self.Fa, self.M = cases.radial_N, np.abs(cases.axial_N), cases.moment_Nm
        self.temperature: Numbers = duty.temperature_C  # a plot gives each row its own
        self.count: Numbers = 1  # bearings side by side
        self.suited: Array = np.ones((len(bearings), 1), dtype=bool)
        # What the raceways leave of the printed C and C0. Where that is unknown, they are rated at their best.
        self.dynamic_derating: Numbers = 1.0
        self.static_derating: Numbers = 1.0
        self.at_best: Numbers = False
        self.results: dict[str, Numbers] = {}
        self.estimates: set[str] = set()  # keys of results
        self.tallies: list[Tally] = []

    # The working

    def begin(self, title: str) -> None:
        if self.recorder:
            self.recorder.begin(title)

    def show_case(self, weights: Numbers, why: str) -> None:
        """The sections begun since the last call show the numbers of the case with the highest weight."""
        if self.recorder:
            self.recorder.show_case(weights, why)

    def step(self, formula: Formula, remark: str = "", /, **symbols: Numbers) -> Numbers:
        value = formula(**symbols)
        if self.recorder:
            self.recorder.step(formula, value, symbols, remark)
        return value

    def given(
        self, symbol: str, title: str, value: Numbers, unit: str = "", origin: Origin = "catalogue", remark: str = ""
    ) -> Numbers:
        if self.recorder:
            self.recorder.step(Formula(symbol, title, "", unit, origin), value, {}, remark)
        return value

    def figure(self, symbol: str, column: str, used: Numbers = True) -> Array:
        """A figure of the bearing. One that is in doubt raises a warning for the bearings where it is `used`."""
        values, doubted = self.bearings[column], self.bearings.in_doubt(column)
        if _any(doubted):
            self.flag("doubt", "Figure in doubt", doubted & in_any_case(used), lambda: self._doubt(column), "warn")
        if self.recorder and not np.isnan(values).all():
            bearing = self.bearings.bearings[0]
            title, unit = column_label(column)
            origin: Origin = "user" if bearing.own or column in bearing.changed else "catalogue"
            title = title.removesuffix(" " + symbol.replace("_", ""))
            self.given(symbol, title, values, unit, origin, "in doubt" if doubted.any() else "")
        return values

    def _doubt(self, column: str) -> str:
        reason = self.bearings.bearings[0].doubts[column]
        return f"{column_label(column)[0]} is used here, and may be misprinted. {reason} Confirm it with the maker."

    def column(self, title: str, unit: str, values: Numbers) -> None:
        """Adds to the table of results by load case."""
        if self.recorder:
            self.recorder.columns[title] = unit, values

    def note(
        self, text: Text, kind: Literal["note", "estimate", "unavailable"] = "note", where: Numbers = True
    ) -> None:
        if self.recorder and _any(where):
            self.recorder.notes.append(Note(text if isinstance(text, str) else text(), kind))

    def unavailable(self, text: Text, where: Numbers = True) -> None:
        self.note(text, "unavailable", where)

    def result(self, key: str, value: Numbers, estimate: bool = False) -> None:
        self.results[key] = value
        self.rests_on_estimate(estimate, key)

    def rests_on_estimate(self, estimate: bool, *keys: str) -> None:
        if estimate:
            self.estimates.update(keys)

    def keep(self, name: str, value: Any) -> None:
        """For the family's plots."""
        if self.recorder:
            self.recorder.details[name] = value

    # The checks

    def limit(
        self,
        id: str,
        title: str,
        value: Numbers,
        relation: Literal["≥", "≤"],
        limit: Numbers,
        unit: str = "",
        advice: Text = "",
        *,
        severity: Status = "fail",
        where: Numbers = True,
        if_met: Text = "",
        estimate: bool = False,
    ) -> None:
        """Holds a value against its limit in every case for which `where` holds. NaN on either side: no check."""
        if not _any(where):
            return
        demand, capacity = (value, limit) if relation == "≤" else (limit, value)
        # A temperature has no natural zero, so a ratio would mean nothing.
        scaled = unit != "°C"
        use = np.divide(demand, capacity) if scaled else np.subtract(demand, capacity) + 1
        utilisation = highest(use, where)
        broken = utilisation > _SLACK
        self.tallies.append(Tally(id, title, severity, broken, utilisation if scaled else np.nan))
        if self.recorder and not np.isnan(utilisation).all():
            index, case = self.recorder.governing(np.where(where, use, np.nan) if np.size(use) > 1 else use)
            text = advice if broken.any() else if_met
            self.recorder.checks.append(
                Check(
                    id,
                    title,
                    severity if broken.any() else "pass",
                    text if isinstance(text, str) else text(),
                    at(value, index),
                    relation,
                    at(limit, index),
                    unit,
                    at(utilisation, 0) if scaled else None,
                    case,
                    estimate,
                )
            )

    def flag(self, id: str, title: str, broken: Numbers, text: Text, severity: Status = "fail") -> None:
        """A check without a figure. It is listed only if it is broken, in any load case."""
        if not _any(broken):
            return
        self.tallies.append(Tally(id, title, severity, in_any_case(broken), np.nan))
        if self.recorder:
            self.recorder.checks.append(Check(id, title, severity, text if isinstance(text, str) else text()))

    def unchecked(self, title: str, where: Numbers, text: Text) -> None:
        self.flag(UNCHECKED, title, where, text, "warn")

    def unsuited(self, id: str, title: str, broken: Numbers, text: Text) -> None:
        """A load or motion that the bearing cannot take. It gets no results, since they would leave that load out."""
        if _any(broken):
            self.flag(id, title, broken, text)
            self.suited = self.suited & ~in_any_case(broken)

    @property
    def none_suited(self) -> bool:
        return not _any(self.suited)
