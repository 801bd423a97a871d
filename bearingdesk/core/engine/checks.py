"""Holds every bearing on a sheet against limits."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, anywhere, highest, in_any_case
from bearingdesk.core.engine.rating import UNCHECKED
from bearingdesk.core.engine.recorder import Recorder, at
from bearingdesk.core.working.blocks import Check, Status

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


class Checks:
    def __init__(self, bearings: int, recorder: Recorder | None) -> None:
        self.recorder = recorder
        self.tallies: list[Tally] = []
        self.suited: Array = np.ones((bearings, 1), dtype=bool)
        self.at_best: Mask = False  # rated with load ratings that its raceways may not reach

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
        where: Mask = True,
        if_met: Text = "",
        estimate: bool = False,
    ) -> None:
        """Holds a value against its limit in every case for which `where` holds. NaN on either side: no check."""
        if not anywhere(where):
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

    def flag(self, id: str, title: str, broken: Mask, text: Text, severity: Status = "fail") -> None:
        """A check without a figure. It is listed only if it is broken, in any load case."""
        if not anywhere(broken):
            return
        self.tallies.append(Tally(id, title, severity, in_any_case(broken), np.nan))
        if self.recorder:
            self.recorder.checks.append(Check(id, title, severity, text if isinstance(text, str) else text()))

    def unchecked(self, title: str, where: Mask, text: Text) -> None:
        self.flag(UNCHECKED, title, where, text, "warn")

    def best_case(self, title: str, where: Mask, text: Text) -> None:
        """The load ratings are not known to be reached: a failure holds, and no figure that rests on them is given."""
        self.at_best = self.at_best | where
        self.unchecked(title, where, text)

    def unsuited(self, id: str, title: str, broken: Mask, text: Text) -> None:
        """A load or motion that the bearing cannot take. It gets no results, since they would leave that load out."""
        if anywhere(broken):
            self.flag(id, title, broken, text)
            self.suited = self.suited & ~in_any_case(broken)

    @property
    def none_suited(self) -> bool:
        return not anywhere(self.suited)
