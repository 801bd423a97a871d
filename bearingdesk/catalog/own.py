"""The user's own bearings, in a database in the user's data folder."""

import json
import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bearingdesk import paths
from bearingdesk.catalog.catalog import Catalog, designation_key, shipped_catalog
from bearingdesk.catalog.figures import own_bearing
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.bearing import Bearing, variant_words
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.families import FAMILIES, family_named

SCHEMA_VERSION = 1
LONGEST_NAME = 60
# Only the user's figures are kept. Factors are joined to them on reading, so an upgrade brings its own.
_SCHEMA = "create table bearings (key text primary key, designation text not null, figures text not null)"
_BUSY_S = 2
# With more own bearings, reading the whole catalogue is quicker than looking up each name.
_MOST_LOOKED_UP = 500
# How many times outside the catalogue's range a rating may be.
_UNUSUAL = 5


class OwnBearings(NamedTuple):
    bearings: list[Bearing]
    problems: list[str]  # why the database, or a bearing in it, cannot be used


def database_path() -> Path:
    return paths.user_folder() / "own-bearings.sqlite"


@cache
def _usual_ratings(family: str, column: str) -> tuple[float, float]:
    """The least and the largest rating over the square of the outer diameter; NaN if the family has none."""
    bearings = shipped_catalog().family(family)
    ratios = bearings[column] / bearings["outer_diameter_mm"] ** 2
    return float(np.fmin.reduce(ratios, axis=None)), float(np.fmax.reduce(ratios, axis=None))


def _check_magnitudes(bearing: Bearing) -> None:
    """Catches N taken for kN, and the reverse."""
    outer = bearing.get("outer_diameter_mm")
    for column in ("dynamic_rating_N", "static_rating_N", "fatigue_limit_N") if outer else ():
        least, most = _usual_ratings(FAMILIES[bearing.family].model, column)
        rating = bearing.figures.get(column, np.nan)
        if rating < least * outer**2 / _UNUSUAL or rating > most * outer**2 * _UNUSUAL:
            side = "low" if rating < least * outer**2 else "high"
            raise InputError(
                f"{column_label(column)[0]} of {figure(rating)} N is far too {side} "
                f"for such a bearing of {figure(outer)} mm outer diameter. Check the units.",
                field=column,
            )


@cache
def _variants(family: str) -> frozenset[str]:
    if own_only := FAMILIES[family].own_only:
        return frozenset(own_only.variants)
    bearings = shipped_catalog().family(family).bearings
    return frozenset(word for bearing in bearings for word in variant_words(bearing.figures))


def _check_variant(bearing: Bearing) -> None:
    """A misspelt "sealed" would be rated as an open bearing."""
    known = _variants(bearing.family)
    for word in variant_words(bearing.figures):
        if word and word not in known:
            offered = ", ".join(sorted(filter(None, known))) or "it has none"
            raise InputError(f"The variant {quoted(word)} is not one of this family's: {offered}.", field="variant")


def _with_series(row: Row) -> Row:
    """A row with no series gets that of its designation, and what else the designation says and the row does not."""
    from bearingdesk.catalog.designations.inference import inferred

    given = {column: value for column, value in row.items() if value not in ("", None)}
    return inferred(given, family_named(str(row.get("family", ""))).name) | given


def _named_apart(bearing: Bearing) -> Bearing:
    """Another maker's 6205 stands beside the catalogue's as "6205 Acme"."""
    catalog, maker = shipped_catalog(), str(bearing.get("maker") or "").strip()
    if not (taken := catalog.lookup(bearing.designation)):
        return bearing
    name = f"{bearing.designation} {maker}"
    if maker.upper() in {family.catalogue.maker.upper() for family in FAMILIES.values()} or catalog.lookup(name):
        raise InputError(
            f"{quoted(bearing.designation)} is a {taken.get('maker')} bearing of the catalogue. "
            f"Name the maker of yours, or give it a name of its own, such as {quoted(bearing.designation + ' own')}.",
            field="designation",
        )
    return bearing._replace(figures={**bearing.figures, "designation": name})


def checked_own(row: Row) -> Bearing:
    """An own bearing that may be stored, perhaps under a longer name. Raises InputError, with the column as field."""
    if not row.get("series") and str(row.get("designation", "")).strip():
        row = _with_series(row)
    if row.get("variant"):
        # The rules look for these words as the catalogue spells them.
        words = (word.strip().lower().replace(" ", "-") for word in re.split("[;,]", str(row["variant"])))
        row = {**row, "variant": ";".join(filter(None, words))}
    bearing = _named_apart(own_bearing(row))
    for column in ("designation", "maker"):
        name = str(bearing.get(column) or "")
        if len(name) > LONGEST_NAME or any(character < " " for character in name):
            raise InputError(f"The {column} must be one line of at most {LONGEST_NAME} characters.", field=column)
    _check_variant(bearing)
    _check_magnitudes(bearing)
    return bearing


def _refusal(cause: str) -> InputError:
    return InputError(f"Your own bearings in {database_path()} cannot be used: {cause} The file is left as it is.")


def _damaged(how: object) -> InputError:
    return _refusal(f"it is damaged ({how}). Put a backup in its place, or move it away to start afresh.")


@contextmanager
def _database(writing: bool) -> Iterator[sqlite3.Connection | None]:
    """One transaction, committed only if all goes well. None if there is nothing to read yet."""
    path = database_path()
    try:
        if writing:
            path.parent.mkdir(parents=True, exist_ok=True)
        elif not path.exists():
            yield None
            return
        with closing(sqlite3.connect(path, timeout=_BUSY_S, isolation_level=None)) as database:
            database.execute("begin immediate" if writing else "begin")
            (version,) = database.execute("pragma user_version").fetchone()
            if version > SCHEMA_VERSION:
                raise _refusal(
                    f"a newer version of BearingDesk wrote it (format {version}; this one reads up to "
                    f"{SCHEMA_VERSION}). Update BearingDesk."
                )
            new = version < 1
            if new and database.execute("select 1 from sqlite_master").fetchone():
                raise _damaged("it is not a BearingDesk database")
            if writing and database.execute("pragma quick_check(1)").fetchone() != ("ok",):
                raise _damaged("its pages do not agree")
            if writing and new:
                database.execute(_SCHEMA)
                database.execute(f"pragma user_version = {SCHEMA_VERSION}")
            yield None if new and not writing else database
            database.execute("commit")
    except sqlite3.Error as error:
        name = getattr(error, "sqlite_errorname", "SQLITE_CORRUPT")
        if name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB", "SQLITE_ERROR")):
            raise _damaged(error) from None
        raise _refusal("another program is using it." if name.startswith("SQLITE_BUSY") else f"{error}.") from None
    except OSError as error:
        raise _refusal(f"{(error.strerror or str(error)).lower()}.") from None


def _stored(figures: str, shipped: Callable[[str], Bearing | None]) -> Bearing:
    try:
        row = json.loads(figures)
    except (ValueError, TypeError, RecursionError):
        row = None
    if not isinstance(row, dict):
        raise InputError("Its figures are damaged.")
    bearing = own_bearing(row)
    if shipped(designation_key(bearing.designation)):
        raise InputError("The catalogue now has a bearing of that name.")
    return bearing


def read_own() -> OwnBearings:
    """Never raises: what cannot be read is named in `problems`, and stays in the file."""
    own = OwnBearings([], [])
    try:
        with _database(writing=False) as database:
            rows = list(database.execute("select designation, figures from bearings order by key")) if database else []
    except InputError as error:
        return OwnBearings([], [str(error)])
    shipped: Callable[[str], Bearing | None] = shipped_catalog().lookup
    if len(rows) > _MOST_LOOKED_UP:
        shipped = {designation_key(bearing.designation): bearing for bearing in shipped_catalog().bearings}.get
    for designation, figures in rows:
        try:
            own.bearings.append(_stored(figures, shipped))
        except InputError as error:
            own.problems.append(f"Your own bearing {quoted(designation)} is left out. {error}")
    return own


def user_catalog() -> Catalog:
    """The makers' bearings and those of the user that can be read."""
    bearings = read_own().bearings
    return Catalog(bearings) if bearings else shipped_catalog()


def store_own(bearings: Iterable[Bearing], replacing: Iterable[str] = ()) -> None:
    """Adds all the bearings or none. They may have the designations of those that they replace, but of no other."""
    with _database(writing=True) as database:
        assert database
        database.executemany("delete from bearings where key = ?", [(designation_key(name),) for name in replacing])
        for bearing in bearings:
            record = designation_key(bearing.designation), bearing.designation, json.dumps(dict(bearing.figures))
            if not database.execute("insert or ignore into bearings values (?, ?, ?)", record).rowcount:
                raise InputError(f"You already have a bearing {quoted(bearing.designation)}.", field="designation")


def remove_own(designations: Iterable[str]) -> None:
    """Removes all of them or none."""
    with _database(writing=True) as database:
        assert database
        for key, designation in {designation_key(name): name for name in designations}.items():
            if not database.execute("delete from bearings where key = ?", (key,)).rowcount:
                raise InputError(f"You have no own bearing {quoted(designation)}.", field="designation")
