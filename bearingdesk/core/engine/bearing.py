"""A bearing, and the bearings of one family as columns."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row

# The columns that every family has, in the order of the catalogue files.
COMMON_COLUMNS = (
    "designation", "maker", "family", "series", "variant", "bore_mm", "outer_diameter_mm", "width_mm", "mass_kg",
    "dynamic_rating_N", "static_rating_N", "fatigue_limit_N", "limiting_speed_rpm", "reference_speed_rpm",
)  # fmt: skip


class Bearing(NamedTuple):
    figures: Row  # its row of the catalogue
    factors: Row  # what its family's rules join to that row from the look-up tables
    source: str  # catalogue and edition, as the report cites them
    doubts: Mapping[str, str] = MappingProxyType({})  # column: why its figure is in doubt
    changed: frozenset[str] = frozenset()  # columns whose figure the user has replaced
    own: bool = False  # the user's own bearing, not the catalogue's

    @property
    def designation(self) -> str:
        return str(self.figures["designation"])

    @property
    def family(self) -> str:
        return str(self.figures["family"])

    def get(self, name: str) -> Any:
        """A figure or a factor; None if the catalogue gives none."""
        return self.figures.get(name, self.factors.get(name))

    def has(self, word: str) -> bool:
        """Whether `word`, such as "sealed", is among its variant words."""
        return word in variant_words(self.figures)


def variant_words(figures: Row) -> list[str]:
    return str(figures.get("variant", "")).split(";")


class BearingSet:
    """Bearings of one family. A column is an array of bearings × 1, made when first used, with NaN for no value."""

    def __init__(
        self, bearings: Sequence[Bearing], whole: "tuple[BearingSet, Array] | None" = None, family: str = ""
    ) -> None:
        """`family` is needed only where there may be no bearings."""
        self.bearings = bearings
        self._whole = whole
        self.family = family or bearings[0].family
        self._columns: dict[tuple[str, str], Array] = {}
        self._records: dict[object, Array] = {}

    def __len__(self) -> int:
        return len(self.bearings)

    def take(self, indices: Array | Sequence[int]) -> "BearingSet":
        """Some of the bearings, repeated or not, sharing the columns already made."""
        rows = np.asarray(indices)
        return BearingSet([self.bearings[index] for index in rows.tolist()], (self, rows))

    def __getitem__(self, name: str) -> Array:
        return self._column("number", name)

    def text(self, name: str) -> Array:
        return self._column("text", name)

    def has(self, word: str) -> Array:
        return self._column("word", word)

    def in_doubt(self, column: str) -> Array:
        return self._column("doubt", column)

    def is_a(self, column: str, word: str) -> Array:
        return np.asarray(self.text(column) == word)

    def records(self, read: Callable[[Bearing], Sequence[float | None]]) -> Array:
        """What `read` gives for each bearing, as bearings × numbers."""
        if read not in self._records:
            whole = self._whole
            self._records[read] = (
                whole[0].records(read)[whole[1]] if whole else np.array(list(map(read, self.bearings)), dtype=float)
            )
        return self._records[read]

    def _column(self, kind: str, name: str) -> Array:
        column = self._columns.get((kind, name))
        if column is None:
            column = self._columns[kind, name] = self._read(kind, name)[:, None]
            column.flags.writeable = False
        return column

    def _read(self, kind: str, name: str) -> Array:
        if self._whole:
            whole, rows = self._whole
            return whole._column(kind, name).take(rows)
        if kind == "word":
            return np.array([bearing.has(name) for bearing in self.bearings])
        if kind == "doubt":
            return np.array([name in bearing.doubts for bearing in self.bearings])
        values = [bearing.get(name) for bearing in self.bearings]
        return np.array(values, dtype=float) if kind == "number" else np.array([value or "" for value in values])
