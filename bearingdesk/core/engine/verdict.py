"""The verdict in words: the same in a bearing's row, its badge, the project list, the JSON and the report."""

from collections.abc import Iterable
from typing import NamedTuple

from bearingdesk.core.working.blocks import VERDICT_WORDS, Status, worst

ENTER_A_LOAD, NOT_FULLY_CHECKED = "enter a load", "not fully checked"


class Verdict(NamedTuple):
    status: Status
    unchecked: bool = False  # a requirement could not be checked
    loaded: bool = True
    life_unasked: bool = False  # the bearing wears, and no life is required of it

    @property
    def meets_duty(self) -> bool:
        return self.status != "fail" and self.loaded and not self.unchecked

    @property
    def mark(self) -> Status | None:
        """What an icon shows: nothing while there is no load, unless a check fails even so."""
        return self.status if self.loaded or self.status == "fail" else None

    @property
    def words(self) -> str:
        if self.status == "fail":
            return VERDICT_WORDS["fail"]
        if not self.loaded:
            return ENTER_A_LOAD
        if self.unchecked:
            return NOT_FULLY_CHECKED
        return VERDICT_WORDS[self.status] + ", life not checked" * self.life_unasked


def together(verdicts: Iterable[Verdict]) -> Verdict:
    """Of all the bearings of a machine."""
    statuses, unchecked, loaded, life_unasked = zip(*verdicts, strict=True)
    return Verdict(worst(statuses), any(unchecked), any(loaded), any(life_unasked))
