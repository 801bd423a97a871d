"""The load ratings that a calculation goes by."""

from typing import NamedTuple

from bearingdesk.core.basics.arrays import Array, Numbers


class LoadRatings(NamedTuple):
    """Of one bearing or of a pair, on the raceways that it runs on."""

    C: Array
    C_0: Array
    side_by_side: int = 1
    # What the user's raceways leave of the printed C and C0.
    dynamic_derating: Numbers = 1.0
    static_derating: Numbers = 1.0


class PairRating(NamedTuple):
    C: float
