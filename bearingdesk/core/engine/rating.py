"""What rating gives: one bearing with its working, or many with their verdicts."""

import math
from collections.abc import Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple, TypeVar

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.needs import needs_of
from bearingdesk.core.engine.results import LIFE_KEYS, required_key
from bearingdesk.core.engine.verdict import Verdict
from bearingdesk.core.working.blocks import STATUSES, Check, Note, Section, Status, Step, found, worst

# The id of the warning that a requirement could not be checked.
UNCHECKED = "unchecked"
# The id of the warning that a bearing does not hold its shaft or table axially.
LOCATION = "location"
# The id of the warning that a bearing is rated in place of another maker's.
EQUIVALENT = "equivalent"
# The ids of warnings on how a bearing is rated. One on the bearing itself governs before them.
_CAVEATS = ("moment", EQUIVALENT)
Record = TypeVar("Record")


class Gravity(IntEnum):
    PASS = 0
    CAVEAT = 1
    WARNING = 2
    UNCHECKED = 3
    FAILURE = 4


def gravity_of(id: str, status: Status) -> Gravity:
    """The one order of checks, for a rating and for a ranking."""
    if status != "warn":
        return Gravity.FAILURE if status == "fail" else Gravity.PASS
    return Gravity.UNCHECKED if id == UNCHECKED else Gravity.CAVEAT if id in _CAVEATS else Gravity.WARNING


def governing(checks: Sequence[Check]) -> Check | None:
    """The gravest check, and of those the most utilised."""

    def weight(check: Check) -> tuple[int, float]:
        no_figure = -1.0 if check.status == "pass" else math.inf
        return gravity_of(check.id, check.status), no_figure if check.utilisation is None else check.utilisation

    return max(checks, key=weight, default=None)


class Rating(NamedTuple):
    bearing: Bearing
    checks: tuple[Check, ...]  # the most severe first
    results: Mapping[str, float | None]  # every key of RESULTS; None if it does not apply, infinite with no load
    estimates: frozenset[str]  # the keys of the results that are estimates
    notes: tuple[Note, ...]
    working: tuple[Section, ...]
    damage_shares: Array  # of each load case, summing to 1; all 0 where no life is calculated
    records: Mapping[type, object]  # what the rules keep for the plots and the mounting
    side_by_side: int  # 2 if it is rated as a pair
    loaded: bool
    life_unasked: bool
    tandem: bool = False

    @property
    def opposed(self) -> bool:
        """It is rated as two bearings that are each other's partner."""
        return self.side_by_side > 1 and not self.tandem

    def kept(self, kind: type[Record]) -> Record | None:
        record = self.records.get(kind)
        return record if isinstance(record, kind) else None

    @property
    def designation(self) -> str:
        return self.bearing.designation

    @property
    def verdict(self) -> Status:
        return worst(check.status for check in self.checks)

    @property
    def meets_duty(self) -> bool:
        """There is a load, no check fails, and every requirement could be checked."""
        return self.judgement.meets_duty

    @property
    def judgement(self) -> Verdict:
        unchecked = any(check.id == UNCHECKED for check in self.checks)
        return Verdict(self.verdict, unchecked, self.loaded, self.life_unasked)

    @property
    def needs(self) -> tuple[str, ...]:
        return needs_of(self.bearing, self.opposed)

    @property
    def governing(self) -> Check | None:
        return governing(self.checks)

    @property
    def steps(self) -> list[Step]:
        return found(Step, self.working)


def life_keys(ratings: Sequence[Rating]) -> tuple[str, ...]:
    """The results in which a life is told, starting with the unit that it is required in."""
    asked = (key for key in LIFE_KEYS[1:] if any(rating.results[required_key(key)] for rating in ratings))
    return tuple(dict.fromkeys((*asked, *LIFE_KEYS)))


class Ranking(NamedTuple):
    """One entry of each array for each bearing."""

    bearings: Sequence[Bearing]
    verdict: Array  # an index into STATUSES
    unchecked: Array
    governing: Array  # title of the check that `governing` picks; "" if there is none
    utilisation: Array  # of that check; infinite where it has no figure, as for a load that cannot be carried
    side_by_side: Array  # 2 where the bearing is rated as a pair, else 1
    # The keys of RANKED, with NaN for None. The tilt is worked out only if the duty limits it.
    results: Mapping[str, Array]
    estimates: Mapping[str, Array]  # by the same keys: whether the result is an estimate
    does_job: Array  # it takes these kinds of load and motion, and holds what its place in the machine must hold
    loaded: bool
    life_unasked: bool
    exact: Array | None = None  # where the others are ranked under the loads on the fitted bearing, not their own
    life_measure: str = "h"  # the duty's
    tandem: bool = False  # the pairs are not each other's partner
    arm_mm: float | None = None  # where the tilt is limited as the deflection of a point

    @property
    def meets_duty(self) -> Array:
        return (self.verdict < STATUSES.index("fail")) & ~self.unchecked & self.loaded

    def judgement(self, index: int) -> Verdict:
        return Verdict(STATUSES[self.verdict[index]], bool(self.unchecked[index]), self.loaded, self.life_unasked)
