"""What the program needs to know of a family of bearings."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from bearingdesk.core.arrays import Row, Tables

if TYPE_CHECKING:
    from bearingdesk.core.curves import Study
    from bearingdesk.core.plot import Plot
    from bearingdesk.core.sheet import Sheet


class Catalogue(NamedTuple):
    maker: str
    title: str  # as it is cited, with its edition
    short: str


THK_CROSS_ROLLER = Catalogue("THK", "THK, Cross-Roller Ring, General Catalog section A18, 2022", "THK A18")
THK_FLAT_ROLLER = Catalogue("THK", "THK, Flat Roller, General Catalog section A11", "THK A11")
HR1 = Catalogue("Schaeffler", "Schaeffler, Rolling Bearings HR 1, Korean edition, 2017", "HR 1")


class Rules(NamedTuple):
    """How a family is rated."""

    rate: Callable[[Sheet], None]
    factors: Callable[[Row, Tables], dict[str, Any]]  # joins to a catalogue row what its series needs
    plots: Callable[[Study], list[Plot]]
    inputs: frozenset[str]  # the fields of LoadCase, Duty and Installation that apply
    required: tuple[str, ...]  # the figures without which a bearing cannot be rated
    clearances: tuple[str, ...] = ()  # the classes that it is made in
    unprinted: tuple[str, ...] = ()  # figures that the catalogue lacks and the user may give
