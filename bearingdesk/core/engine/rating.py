"""What rating gives: one bearing with its working, or many with their verdicts."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeVar

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.working.blocks import Check, Note, Section, Status, Step, worst

# The id of the warning that a requirement could not be checked.
UNCHECKED = "unchecked"
Record = TypeVar("Record")


class Rating(NamedTuple):
    bearing: Bearing
    checks: tuple[Check, ...]  # the most severe first
    results: Mapping[str, float | None]  # every key of RESULTS; None if it does not apply, infinite with no load
    estimates: frozenset[str]  # the keys of the results that are estimates
    notes: tuple[Note, ...]
    working: tuple[Section, ...]
    damage_shares: Array  # of each load case, summing to 1; all 0 where no life is calculated
    records: Mapping[type, object]  # what the rules keep for the plots and the mounting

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
        """No check fails, and every requirement could be checked."""
        return self.verdict != "fail" and all(check.id != UNCHECKED for check in self.checks)

    @property
    def steps(self) -> list[Step]:
        return [block for section in self.working for block in section.blocks if isinstance(block, Step)]


class Ranking(NamedTuple):
    """One entry of each array for each bearing."""

    bearings: Sequence[Bearing]
    verdict: Array  # an index into STATUSES
    meets_duty: Array
    governing: Array  # title of the most severe check, and among those of the most utilised; "" if there is none
    utilisation: Array  # of that check; infinite where it has no figure, as for a load that cannot be carried
    side_by_side: Array  # 2 where the bearing is rated as a pair, else 1
    # The keys of RANKED, with NaN for None. tilt_mrad is worked out only if the duty limits it.
    results: Mapping[str, Array]
    estimates: Mapping[str, Array]  # by the same keys: whether the result is an estimate
