"""Reads catalog.sqlite: only as much of it as is asked for."""

import json
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from functools import cache, lru_cache
from typing import Any

from bearingdesk import paths
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.engine.bearing import COMMON_COLUMNS, Bearing, BearingSet
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.declaration import Spec

# Of a type that the catalogue lacks: a series that it has no friction factors for.
OTHER_SERIES = "other"
_BEARING = "'[' || figures || ',' || factors || ',' || doubts || ']'"
# Text that the rules read, and so must be a word that the family knows.
_KEYS = {"series", "design_series", "seal", "cage", "axial_function", "tb_design", "rolling_elements", "profile"}
_KEYS |= {"limiting_speed_lubricant", "clearance_group", "taper"}


def _column_specs(bearings: Iterable[Bearing], unprinted: Iterable[str]) -> dict[str, Spec]:
    """The columns that these bearings have, as inputs."""
    seen: dict[str, list[float | str]] = {}
    for bearing in bearings:
        for column, value in bearing.figures.items():
            seen.setdefault(column, []).append(value)
    columns = {}
    for column, values in (seen | {column: [1.0] for column in unprinted}).items():
        label, unit = column_label(column)
        numbers = [value for value in values if not isinstance(value, str)]
        if numbers:
            signed = column.startswith("temperature") or "deviation" in column
            least = -1e6 if signed else 0 if min(numbers) <= 0 else 1e-6
            columns[column] = Spec("number", label, unit=unit, minimum=least, positive=least > 0, maximum=1e10)
        else:
            words = {str(value): str(value) for value in values} if column in _KEYS else None
            columns[column] = Spec("choice" if words else "text", label, choices=words)
    return columns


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
def read_bearing(key: str) -> Bearing | None:
    return next(iter(_bearings("key = ?", key)), None)


@lru_cache(maxsize=256)
def read_designs(basic: str) -> Sequence[Bearing]:
    """The bearings whose designation is this basic number, alone or with suffixes."""
    # A full stop follows the dash in the alphabet, and no sign of a designation comes before the dash.
    return _bearings("key >= ?1 and key < ?1 || '.'", basic) if basic.isascii() else []


@cache
def read_family(name: str) -> BearingSet:
    return BearingSet(_bearings("family = ?", name), family=name)


@cache
def read_columns(family: str) -> Mapping[str, Spec]:
    rules, own_only = FAMILIES[family].rules, FAMILIES[family].own_only
    if not own_only:
        return _column_specs(read_family(family).bearings, rules.unprinted)
    numbers = (*COMMON_COLUMNS[5:], *rules.required, *rules.unprinted, "temperature_min_C", "temperature_max_C")
    texts = {column: Spec("text", column_label(column)[0]) for column in COMMON_COLUMNS[:5]}
    series = {name: name for name in (*own_only.series, OTHER_SERIES)}
    return texts | {"series": Spec("choice", "Series", choices=series)} | _column_specs((), numbers)


@cache
def read_table(name: str) -> Sequence[Row]:
    if name.startswith("catalog/"):
        return [bearing.figures for bearing in read_family(name.removeprefix("catalog/")).bearings]
    rows: list[Row] = json.loads(_query("select rows from tables where name = ?", name)[0])
    return rows


def read_designations() -> list[str]:
    return _query("select designation from bearings order by rowid")
