"""Bearings of several families as flat arrays, and the one filter that the window and `select` share."""

import re
from collections.abc import Collection, Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bearingdesk.catalog import Catalog, designation_key
from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.engine.needs import RACEWAYS, needs_of, needs_text
from bearingdesk.core.families import FAMILIES, order_of
from bearingdesk.project.document import Room
from bearingdesk.selection.search import Search

ENVELOPE = ("bore_mm", "outer_diameter_mm", "width_mm")
# Of a bearing with a part that stands out beyond its seat; else the outer diameter.
_LARGEST = "largest_diameter_mm"
_FIGURES = (*ENVELOPE, "mass_kg", "dynamic_rating_N", "static_rating_N", "limiting_speed_rpm", _LARGEST)
# Two bearings side by side have twice these.
_PER_BEARING = ("width_mm", "mass_kg")
# The column that each field of Room limits.
ROOM_COLUMNS = {
    "min_bore_mm": "bore_mm",
    "max_bore_mm": "bore_mm",
    "min_outer_mm": "outer_diameter_mm",
    "max_outer_mm": _LARGEST,
    "max_width_mm": "width_mm",
    "max_mass_kg": "mass_kg",
}
# A size in inches is shown, and typed, to five digits.
_SLACK = 1 + 5e-5


def for_position(column: str, value: Numbers, side_by_side: Numbers) -> Numbers:
    """A figure of one bearing as that of all that sit at a position."""
    return value * side_by_side if column in _PER_BEARING else value


class Listing:
    """Each array has an entry for each bearing, in the order of a ranking of the same families."""

    def __init__(self, families: Sequence[BearingSet]) -> None:
        self.families = families
        self.bearings = [bearing for family in families for bearing in family.bearings]
        names = list(FAMILIES)
        # An index into FAMILIES.
        self.family: Array = np.repeat([names.index(f.family) for f in families], [len(f) for f in families])
        self.figures = {column: np.concatenate([f[column][:, 0] for f in families]) for column in _FIGURES}
        self.designations: Array = np.array([bearing.designation for bearing in self.bearings], dtype=object)
        self.own: Array = np.array([bearing.own for bearing in self.bearings])

    def with_figures_of(self, chosen: Bearing) -> "Listing":
        """The listing with the user's figures for the chosen bearing, as the ranking has them."""
        index = self.index(chosen.designation) if chosen.changed else None
        if index is None:
            return self
        changed = copy(self)
        changed.bearings = [*self.bearings[:index], chosen, *self.bearings[index + 1 :]]
        changed.figures = {column: values.copy() for column, values in self.figures.items()}
        for column, values in changed.figures.items():
            values[index] = chosen.figures.get(column, np.nan)
        return changed

    def prepare(self) -> None:
        """Makes now what searching and sorting would make on first use."""
        for name in ("_indices", "_search", "makers", "designation_order", "needs", "complete"):
            getattr(self, name)

    def index(self, designation: str) -> int | None:
        return self._indices.get(designation_key(designation))

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {designation_key(name): index for index, name in enumerate(self.designations)}

    @cached_property
    def makers(self) -> Array:
        return np.array([bearing.get("maker") or "" for bearing in self.bearings], dtype=object)

    @cached_property
    def needs(self) -> Array:
        """What each bearing, when single, needs from the user's design, in words."""
        return np.array([needs_text(bearing).removeprefix("needs ") for bearing in self.bearings], dtype=object)

    @cached_property
    def complete(self) -> Array:
        """Whether each bearing brings both its raceways."""
        return np.array([RACEWAYS.isdisjoint(needs_of(bearing)) for bearing in self.bearings])

    @cached_property
    def sealed(self) -> Array:
        return np.concatenate([family.has("sealed")[:, 0] for family in self.families])

    @cached_property
    def sealed_to_order(self) -> Array:
        """Listed open, but made with seals if the order code says so."""

        def offered(bearing: Bearing) -> bool:
            seal = None if bearing.own else order_of(bearing, Catalog.table).options.get("seal")
            return seal is not None and any(choice.value for choice in seal.made)

        return np.concatenate(
            [
                [offered(bearing) for bearing in family.bearings]
                if "seal" in order_of(family.bearings[0], Catalog.table).options
                else np.zeros(len(family), dtype=bool)
                for family in self.families
            ]
        )

    @cached_property
    def designation_order(self) -> Array:
        """The place of each designation when its numbers count as numbers: 608 before 6000."""
        padded = [re.sub(r"\d+", lambda digits: digits[0].zfill(8), name.upper()) for name in self.designations]
        return np.argsort(np.argsort(np.array(padded, dtype=object)))

    @cached_property
    def _search(self) -> Search:
        return Search(self.bearings)

    def in_families(self, names: Collection[str]) -> Array:
        return np.array([name in names for name in FAMILIES]).take(self.family)

    def search(self, text: str) -> Array:
        """How well each bearing answers a search: 3 by its designation, 2 by its start, 1 in another way, 0 not."""
        return self._search.scores(text, [self.figures[column] for column in ENVELOPE])

    def sizes(self, side_by_side: Numbers = 1) -> dict[str, Array]:
        """The figures, with the width and mass of a pair where two bearings sit side by side."""
        sizes = {
            column: np.asarray(for_position(column, values, side_by_side)) for column, values in self.figures.items()
        }
        return sizes | {_LARGEST: np.fmax(sizes[_LARGEST], sizes["outer_diameter_mm"])}


def lightest_first(sizes: dict[str, Array]) -> Array:
    """The bearings' indices. An unknown mass comes last; of equal masses, the smaller bearing first."""
    return np.lexsort([sizes[column] for column in ("width_mm", "outer_diameter_mm", "mass_kg")])


def room_used(room: Room, sizes: dict[str, Array]) -> dict[str, Array]:
    """For each limit that is set, how far each bearing is beyond it: 1 within it, infinite without the figure."""
    used = {}
    for field, column in ROOM_COLUMNS.items():
        if (limit := getattr(room, field)) is not None:
            with np.errstate(all="ignore"):
                ratio = limit / sizes[column] if field.startswith("min") else sizes[column] / limit
            used[field] = np.where(np.isnan(ratio), np.inf, np.where(ratio > _SLACK, ratio, 1.0))
    return used


def fits(room: Room, sizes: dict[str, Array]) -> Array:
    within = np.ones(len(sizes["width_mm"]), dtype=bool)
    for used in room_used(room, sizes).values():
        within &= used == 1
    return within


class Wanted(NamedTuple):
    """The kind of bearing that is looked for."""

    families: tuple[str, ...] = tuple(FAMILIES)
    maker: str | None = None
    sealed: bool | None = None
    own_only: bool = False
    chosen_family: str = ""  # choosing a flat roller asks for flat rollers

    @property
    def candidates(self) -> tuple[str, ...]:
        """The families to select from. Those that do another job count only when they are asked for."""
        if not any(FAMILIES[name].general_purpose for name in self.families):
            return self.families
        return tuple(name for name in self.families if FAMILIES[name].general_purpose or name == self.chosen_family)

    def of_make(self, listing: Listing) -> Array:
        """Whether each bearing has the maker and the seals, whatever its family."""
        wanted = np.ones(len(listing.bearings), dtype=bool)
        if self.maker is not None:
            wanted &= listing.makers == self.maker
        if self.sealed is not None:
            wanted &= listing.sealed | listing.sealed_to_order if self.sealed else ~listing.sealed
        return wanted

    def in_scope(self, listing: Listing, selecting: bool) -> Array:
        """Whether each bearing is of the families, or while `selecting`, of the candidates."""
        families = listing.in_families(self.candidates if selecting else self.families)
        return families & listing.own if self.own_only else families
