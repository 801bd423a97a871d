"""The worksheet on which a family's rules calculate, for any number of bearings and load cases at once."""

from dataclasses import replace
from typing import Any, Literal, TypeVar

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, Tables, anywhere, in_any_case
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.checks import Checks, Text
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.engine.recorder import Recorder
from bearingdesk.core.engine.results import Results
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.working.blocks import Note, Origin
from bearingdesk.core.working.formula import Formula

Given = TypeVar("Given", bound=Numbers)


class Sheet:
    """Arrays broadcast as bearings × load cases. NaN means not available, and passes through every formula.

    With a recorder, the sheet holds one bearing and keeps the working. Whatever decides a verdict must be done with or
    without one, and must not depend on which other bearings are on the sheet. What one method hands to the next is an
    argument or a return value, never state of the sheet.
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
        self.upright = duty.vertical_shaft or cases.upright
        self.results, self.checks = Results(), Checks(len(bearings), recorder)
        self.records: dict[type, object] = {}

    def aside(self, **changes: Any) -> "Sheet":
        """For a calculation with another value in the duty, which leaves no working and no checks behind."""
        duty = replace(self.duty, **changes) if changes else self.duty
        other = Sheet(self.bearings, self.cases, duty, self.installation, self.tables)
        other.temperature = self.temperature
        return other

    def begin(self, title: str) -> None:
        if self.recorder:
            self.recorder.begin(title)

    def show_case(self, weights: Numbers, why: str) -> None:
        """The sections begun since the last call show the numbers of the case with the highest weight."""
        if self.recorder:
            self.recorder.show_case(weights, why)

    def step(self, formula: Formula, remark: str = "", /, **symbols: Numbers) -> Array:
        value = formula(**symbols)
        if self.recorder:
            self.recorder.step(formula, value, symbols, remark)
        return value

    def given(
        self, symbol: str, title: str, value: Given, unit: str = "", origin: Origin = "catalogue", remark: str = ""
    ) -> Given:
        if self.recorder:
            self.recorder.step(Formula(symbol, title, "", unit, origin), value, {}, remark)
        return value

    def figure(self, symbol: str, column: str, used: Mask = True) -> Array:
        """A figure of the bearing. One that is in doubt raises a warning for the bearings where it is `used`."""
        values, doubted = self.bearings[column], self.bearings.in_doubt(column)
        if anywhere(doubted):
            self.checks.flag(
                "doubt", "Figure in doubt", doubted & in_any_case(used), lambda: self._doubt(column), "warn"
            )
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

    def note(self, text: Text, kind: Literal["note", "estimate", "unavailable"] = "note", where: Mask = True) -> None:
        if self.recorder and anywhere(where):
            self.recorder.notes.append(Note(text if isinstance(text, str) else text(), kind))

    def unavailable(self, text: Text, where: Mask = True) -> None:
        self.note(text, "unavailable", where)

    def keep(self, record: object) -> None:
        """For a machine, the plots and the mounting, which ask for it by its class."""
        self.records[type(record)] = record
