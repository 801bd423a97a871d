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
        self._ended: Array | None = None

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
        quiet: bool = False,
        ceiling: float | None = None,
    ) -> Mask:
        """Holds a value against its limit in every case for which `where` holds, and tells which bearings miss it.

        NaN on either side: no check. A `quiet` check is listed only where it is broken.
        """
        if not anywhere(where):
            return False
        demand, capacity = (value, limit) if relation == "≤" else (limit, value)
        if quiet and not anywhere(demand > capacity):
            return False
        # A temperature has no natural zero, so a ratio would mean nothing.
        scaled = unit != "°C"
        use = np.divide(demand, capacity) if scaled else np.subtract(demand, capacity) + 1
        utilisation = highest(use, where)
        broken = utilisation > _SLACK
        if quiet:
            if not anywhere(broken):
                return False
            utilisation = np.where(broken, utilisation, np.nan)
        self._tally(id, title, severity, broken, utilisation if scaled else np.nan)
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
                    ceiling,
                )
            )
        return broken

    def flag(self, id: str, title: str, broken: Mask, text: Text, severity: Status = "fail") -> None:
        """A check without a figure. It is listed only if it is broken, in any load case."""
        if not anywhere(broken):
            return
        self._tally(id, title, severity, in_any_case(broken), np.nan)
        if self.recorder:
            self.recorder.checks.append(Check(id, title, severity, text if isinstance(text, str) else text()))

    def unchecked(self, title: str, where: Mask, text: Text) -> None:
        self.flag(UNCHECKED, title, where, text, "warn")

    def beyond_method(
        self, title: str, value: Numbers, limit: Numbers, unit: str, text: Text, where: Mask = True
    ) -> Mask:
        """Where the value exceeds the limit, nothing shows that the bearing will do, so it does not meet the duty."""
        return self.limit(UNCHECKED, title, value, "≤", limit, unit, text, severity="warn", where=where, quiet=True)

    def best_case(self, title: str, where: Mask, text: Text) -> None:
        """The load ratings are not known to be reached: a failure holds, and no figure that rests on them is given."""
        self.at_best = self.at_best | where
        self.unchecked(title, where, text)

    def unsuited(self, id: str, title: str, broken: Mask, text: Text) -> None:
        """A load or motion that the bearing cannot take. It gets no results, since they would leave that load out."""
        if anywhere(broken):
            self.flag(id, title, broken, text)
            self.withhold(broken)

    def withhold(self, where: Mask) -> None:
        """No results for these bearings, which have failed a check of what they can take."""
        if anywhere(where):
            self.suited = self.suited & ~in_any_case(where)

    @property
    def open(self) -> Array:
        """The bearings that may still meet the duty. For the others, no warning can change the verdict."""
        still = self.suited
        for tally in self.tallies:
            if tally.severity == "fail" or tally.id == UNCHECKED:
                still = still & ~tally.broken
        return still

    def none_left(self) -> bool:
        """Whether to stop. An unsuited bearing's checks end here in a ranking too, as they do when it stands alone."""
        self._ended = None if self.suited.all() else ~self.suited
        return not anywhere(self.suited)

    def _tally(self, id: str, title: str, severity: Status, broken: Array, utilisation: Numbers) -> None:
        if self._ended is not None:
            broken, utilisation = broken & ~self._ended, np.where(self._ended, np.nan, utilisation)
        self.tallies.append(Tally(id, title, severity, broken, utilisation))
