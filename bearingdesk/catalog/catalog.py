"""Reads catalog.sqlite: only as much of it as is asked for."""

import json
import sqlite3
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from functools import cache, cached_property, lru_cache
from typing import Any

from bearingdesk import paths
from bearingdesk.catalog.figures import column_specs, own_bearing, with_figures
from bearingdesk.core.arrays import Row
from bearingdesk.core.bearing import Bearing, BearingSet
from bearingdesk.core.errors import InputError, quoted
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs import Spec

_BEARING = "'[' || figures || ',' || factors || ',' || doubts || ']'"
_DASHES = str.maketrans("‐–−×,", "---X.")


def designation_key(designation: str) -> str:
    """What is left of a designation when case and spaces are ignored."""
    return "".join(unicodedata.normalize("NFKC", designation).translate(_DASHES).upper().split())


def _query(sql: str, *parameters: str) -> list[Any]:
    """The first column of the answer. A connection of its own makes this safe in any thread."""
    # The URI has no host part, so that a Windows network path works too.
    path = paths.CATALOG.as_uri().removeprefix("file://")
    with closing(
        sqlite3.connect(f"file://{path if path[0] == '/' else '//' + path}?mode=ro&immutable=1", uri=True)
    ) as db:
        return [row[0] for row in db.execute(sql, parameters)]


def _bearings(condition: str, value: str) -> list[Bearing]:
    rows = json.loads(
        f"[{','.join(_query(f'select {_BEARING} from bearings where {condition} order by rowid', value))}]"
    )
    return [
        Bearing(figures, factors, FAMILIES[figures["family"]].catalogue.title, doubts)
        for figures, factors, doubts in rows
    ]


@lru_cache(maxsize=1024)
def _bearing(key: str) -> Bearing | None:
    return next(iter(_bearings("key = ?", key)), None)


@cache
def _family(name: str) -> BearingSet:
    return BearingSet(_bearings("family = ?", name))


@cache
def _columns(family: str) -> Mapping[str, Spec]:
    return column_specs(_family(family).bearings, FAMILIES[family].rules.unprinted)


@cache
def _table(name: str) -> Sequence[Row]:
    rows: list[Row] = json.loads(_query("select rows from tables where name = ?", name)[0])
    return rows


class Catalog:
    """The makers' bearings and the user's own. Immutable."""

    def __init__(self, own: Iterable[Bearing] = ()) -> None:
        self._own = {designation_key(bearing.designation): bearing for bearing in own}
        self._sets: dict[str, BearingSet] = {}

    @property
    def own(self) -> list[Bearing]:
        return list(self._own.values())

    def with_own(self, rows: Iterable[Row]) -> "Catalog":
        """This catalogue and more own bearings, which replace any of the same name. Raises InputError on a bad row."""
        added = [own_bearing(row, self) for row in rows]
        return Catalog([*self.own, *added]) if added else self

    @staticmethod
    def table(name: str) -> Sequence[Row]:
        """The rows of resources/tables/<name>.csv."""
        return _table(name)

    @staticmethod
    def columns(family: str) -> Mapping[str, Spec]:
        """The columns that a bearing of this family can have, as inputs."""
        return _columns(family)

    def family(self, name: str) -> BearingSet:
        if name not in self._sets:
            own = [bearing for bearing in self._own.values() if bearing.family == name]
            self._sets[name] = BearingSet([*_family(name).bearings, *own]) if own else _family(name)
        return self._sets[name]

    def families(self) -> list[BearingSet]:
        return [self.family(name) for name in FAMILIES]

    @cached_property
    def bearings(self) -> list[Bearing]:
        """All of them, in the order of a ranking of `families()`."""
        return [bearing for family in self.families() for bearing in family.bearings]

    def lookup(self, designation: str) -> Bearing | None:
        key = designation_key(designation)
        if key in self._own:
            return self._own[key]
        return _bearing(key) if key.isascii() else None

    def find(self, designation: str, figures: Mapping[str, float | str] | None = None) -> Bearing:
        """The bearing, with the user's `figures` in place of its own. Raises InputError, naming near matches."""
        bearing = self.lookup(designation)
        if bearing is None:
            near = self.near(designation)
            hint = f" Did you mean {', '.join(near)}?" if near else ""
            raise InputError(f"There is no bearing {quoted(designation)} in the catalogue.{hint}", field="designation")
        return with_figures(bearing, figures, self) if figures else bearing

    def near(self, designation: str, most: int = 5) -> list[str]:
        from difflib import get_close_matches

        key = designation_key(designation)[:60]
        names = [*_query("select designation from bearings order by rowid"), *(b.designation for b in self.own)]
        known = {designation_key(name): name for name in names}
        longer = [other for other in known if key and other.startswith(key)]
        close = get_close_matches(key, known, most, 0.65)
        return [known[other] for other in dict.fromkeys(longer + close)][:most]


@cache
def shipped_catalog() -> Catalog:
    """The makers' bearings alone."""
    return Catalog()
