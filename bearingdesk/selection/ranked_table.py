"""The ranked catalogue as a table: its columns, its order, what is to be said of a cell, and its export."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.engine.rating import Ranking
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import STATUSES, Cell, Column, Table
from bearingdesk.project.summary import remarks
from bearingdesk.selection.listing import Listing, lightest_first

_TITLES = np.array([family.title for family in FAMILIES.values()], dtype=object)


class Field(NamedTuple):
    key: str  # a column of the catalogue, a key of the ranking's results, or one of the text fields below
    symbol: str  # its heading in the window
    column: Column
    help: str
    is_text: bool = False
    is_result: bool = False  # follows the duty


def _figure(key: str, symbol: str, help: str) -> Field:
    return Field(key, symbol, Column(*column_label(key), digits=4 if key == "mass_kg" else 5), help)


def _lives(key: str) -> tuple[Field, Field]:
    unit, basic = RESULTS[key].unit, "Basic rating life, with no factor for lubrication, reliability or service."
    help = "Rating life under this duty, with every factor that applies. It is held against the required life."
    return (
        Field(key, "Life", Column("Modified life", unit), help, is_result=True),
        Field(key.removeprefix("modified_"), "L10", Column("Basic life", unit), basic, is_result=True),
    )


_ENVELOPE = (
    Field("designation", "Designation", Column("Designation"), "Tick a bearing to compare it.", is_text=True),
    Field("verdict", "Verdict", Column("Verdict"), "Unchecked: a requirement cannot be checked for it.", True, True),
    _figure("bore_mm", "d", "The shaft that the bearing runs on."),
    _figure("outer_diameter_mm", "D", ""),
    _figure("width_mm", "B", "Overall; of both bearings where they are rated as a pair."),
    _figure("mass_kg", "Mass", "Of both bearings where they are rated as a pair."),
    _figure("dynamic_rating_N", "C", "Of one bearing: the load that gives its basic rating life."),
    _figure("static_rating_N", "C0", "Of one bearing: the load that starts to dent its raceways."),
)
_SAFETY = Field(
    "static_safety", "Static\nsafety", Column("Static safety", digits=3),
    "Static load rating over the worst static equivalent load.", is_result=True,
)  # fmt: skip
_TILTS = (
    Field("tilt_mrad", "Tilt", Column("Tilt (estimate)", "mrad", 3), "Of the ring alone, play included.", False, True),
    Field("mounted_tilt_mrad", "Mounted", Column("Tilt when mounted (estimate)", "mrad", 3), "At most.", False, True),
)
_MOVEMENTS = (
    Field("movement_at_arm_um", "Moves", Column("Deflection (estimate)", "µm", 3), "From the ring alone.", False, True),
    Field(
        "mounted_movement_at_arm_um",
        "Mounted",
        Column("Deflection when mounted (estimate)", "µm", 3),
        "At most.",
        False,
        True,
    ),
)
# A warning at more than twice its limit is no near miss.
_FAR_BEYOND = 2.0
_REST = (
    Field("governing", "Governing\ncheck", Column("Governing check"), "The severest, then the most used.", True, True),
    Field("utilisation", "Used", Column("Utilisation", "%", 3), "Of the governing check, to 100 %.", False, True),
    Field("needs", "Needs", Column("Needs"), "What your own design must supply.", is_text=True),
    _figure("limiting_speed_rpm", "nG", "The highest speed that its parts allow."),
    Field("family", "Family", Column("Family"), "", is_text=True),
    Field("maker", "Maker", Column("Maker"), "", is_text=True),
)  # fmt: skip


def grades(ranking: Ranking) -> Array:
    """Each bearing's grade, the best first: 0 passes, 1 warns, 2 is not fully checked or not loaded, 3 fails."""
    return np.where(ranking.meets_duty, ranking.verdict, np.where(ranking.verdict == STATUSES.index("fail"), 3, 2))


def verdicts(ranking: Ranking) -> Array:
    _, first, each = np.unique(grades(ranking), return_index=True, return_inverse=True)
    return np.array([ranking.judgement(index).words for index in first.tolist()], dtype=object).take(each)


class RankedTable:
    """A listing with its ranking; without one, as when the duty is refused, the results are empty."""

    def __init__(self, listing: Listing, ranking: Ranking | None) -> None:
        self.listing, self.ranking = listing, ranking
        size = len(listing.bearings)
        self.side_by_side = ranking.side_by_side if ranking else np.ones(size, dtype=int)
        self.meets_duty = ranking.meets_duty if ranking else np.zeros(size, dtype=bool)
        self.tandem = bool(ranking and ranking.tandem)
        self.sizes = listing.sizes(self.side_by_side)
        self._values: dict[str, Array] = self.sizes | {"designation": listing.designations}
        if ranking:
            self.grades = grades(ranking)
            used = np.where(np.isfinite(ranking.utilisation), 100 * ranking.utilisation, np.nan)
            self._values |= {**ranking.results, "governing": ranking.governing, "utilisation": used}
            for tilt, movement in zip(_TILTS, _MOVEMENTS, strict=True):
                self._values[movement.key] = ranking.results[tilt.key] * (ranking.arm_mm or np.nan)

    @staticmethod
    def fields(life_key: str, with_tilt: bool, at_arm: bool = False) -> tuple[Field, ...]:
        """A tilt that is limited mostly decides, so it comes first."""
        life, basic = _lives(life_key)
        tilts = (_MOVEMENTS if at_arm else _TILTS) * with_tilt
        return *_ENVELOPE, *tilts, life, _SAFETY, *_REST[:2], basic, *_REST[2:]

    def has_figures_of(self, other: "RankedTable") -> bool:
        """Whether the two differ in their results alone."""
        alike = self.listing is other.listing and self.tandem == other.tandem
        return alike and np.array_equal(self.side_by_side, other.side_by_side)

    def values(self, key: str) -> Array:
        """A field of every bearing: texts, or numbers with NaN for none."""
        if key not in self._values:
            if key == "family":
                self._values[key] = _TITLES.take(self.listing.family)
            elif key == "maker":
                self._values[key] = self.listing.makers
            elif key == "needs":
                self._values[key] = np.where((self.side_by_side > 1) & (not self.tandem), "", self.listing.needs)
            elif key == "verdict" and self.ranking:
                self._values[key] = verdicts(self.ranking)
            else:
                self._values[key] = np.full(len(self.listing.bearings), np.nan)
        return self._values[key]

    def cell(self, key: str, index: int) -> float | str | None:
        value = self.values(key)[index]
        return value if isinstance(value, str) else None if value != value else float(value)

    def is_estimate(self, key: str, index: int) -> bool:
        if key in (field.key for field in _MOVEMENTS):
            return True
        return bool(self.ranking and key in self.ranking.estimates and self.ranking.estimates[key][index])

    @cached_property
    def lightest_first(self) -> Array:
        return lightest_first(self.sizes)

    def best_first(self, candidates: Array) -> Array:
        """Of the candidates that meet the duty: clean passes, then those that need a partner or the like, then the
        same with warnings, and with one far beyond its limit. All others follow. Each group is lightest first."""
        rank = np.full(len(candidates), 6)
        if self.ranking:
            with_needs, far = self.values("needs") != "", self.values("utilisation") > 100 * _FAR_BEYOND
            rank = np.where(self.meets_duty & candidates, 2 * (self.ranking.verdict + far) + with_needs, 6)
        return self.lightest_first.take(np.argsort(rank[self.lightest_first], kind="stable"))

    def best_of_each_type(self, candidates: Array) -> Array:
        """Of the candidates that meet the duty, each family's first in the order of `best_first`, in that order."""
        order = self.best_first(candidates)
        order = order[(candidates & self.meets_duty)[order]]
        return order[np.sort(np.unique(self.listing.family[order], return_index=True)[1])]

    def order(self, key: str, descending: bool = False) -> Array:
        """Every index. Bearings without a value come last either way, and equal ones stay lightest first."""
        values = self.values(key)
        if key == "designation":
            values = self.listing.designation_order
        elif key == "verdict" and self.ranking:
            values = self.grades
        elif values.dtype == object:
            texts = values.tolist()
            places = {text: place if text else np.nan for place, text in enumerate(sorted(set(texts)))}
            values = np.array([places[text] for text in texts])
        values = values[self.lightest_first]
        return self.lightest_first.take(np.argsort(-values if descending else values, kind="stable"))

    def table(self, fields: Sequence[Field], rows: Array, outside: Array) -> Table:
        """These bearings for export, with whatever the window marks said in a last column."""
        lines: list[tuple[Cell, ...]] = []
        marked: set[tuple[int, int]] = set()
        for row, index in enumerate(rows.tolist()):
            bearing, cells = self.listing.bearings[index], [self.cell(field.key, index) for field in fields]
            said = [
                remarks(bearing, self.side_by_side[index], tandem=self.tandem),
                "outside the filters" * int(outside[index]),
            ]
            for number, (field, cell) in enumerate(zip(fields, cells, strict=True)):
                if field.key in bearing.doubts:
                    marked.add((row, number))
                not_said = field not in _TILTS + _MOVEMENTS  # their headings say so
                if field.is_result and cell is not None and not_said and self.is_estimate(field.key, index):
                    said.append(f"estimate: {field.column.title}")
            lines.append((*cells, "; ".join(filter(None, said))))
        columns = (*(field.column for field in fields), Column("Remarks"))
        return Table("Ranked bearings", columns, tuple(lines), frozenset(marked))
