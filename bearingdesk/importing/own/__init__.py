"""Reads a list of own bearings from a table, all or nothing, and lays one out for export."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from types import MappingProxyType
from typing import Any

from bearingdesk.catalog import Catalog, designation_key
from bearingdesk.catalog.own import read_own, store_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import family_named
from bearingdesk.core.working.blocks import Column, Table
from bearingdesk.importing.own.layout import holds_bearings, layout_of
from bearingdesk.importing.own.rows import Imported, bearings_of
from bearingdesk.tables import Ambiguity, read_grid


def already_owned(bearings: Sequence[Bearing]) -> list[str]:
    stored = {designation_key(bearing.designation) for bearing in read_own().bearings}
    return [bearing.designation for bearing in bearings if designation_key(bearing.designation) in stored]


def listed_names(names: Sequence[str]) -> str:
    return ", ".join(names[:5]) + f" and {len(names) - 5} more" * (len(names) > 5)


def import_own(
    path: Path,
    family: str | None = None,
    replace: bool = False,
    *,
    given: Mapping[str, str] = MappingProxyType({}),
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    **answers: Any,
) -> Imported:
    """Adds every bearing of the file to the user's own, or raises InputError and adds none.

    `family` is that of the rows which name none, and `given` has other figures for them, such as the maker. With
    `replace`, the file's bearings take the place of own ones of the same designation. `answers` go to `layout_of`.
    """
    try:
        grid = read_grid(path, encoding=encoding, sheet=sheet, fits=holds_bearings)
        imported = bearings_of(grid, layout_of(grid, family, **answers), decimal, given)
    except InputError as error:
        error.args = (f"Nothing is imported from {path.name}. {error}",)
        raise
    if not replace and (again := listed_names(already_owned(imported.bearings))):
        raise Ambiguity(f"You already have {again}. Are the file's to take their place?", "replace", "--replace")
    store_own(imported.bearings, [bearing.designation for bearing in imported.bearings] if replace else [])
    return imported


def _table(title: str, columns: Sequence[str], bearings: Sequence[Bearing]) -> Table:
    # The names end in their units, so the columns have none and no display unit converts them.
    rows = tuple(tuple(bearing.figures.get(column) for column in columns) for bearing in bearings)
    return Table(title, tuple(Column(column, digits=7) for column in columns), rows)


def own_table(bearings: Sequence[Bearing]) -> Table:
    """The bearings in the form that `import_own` reads."""
    columns = dict.fromkeys(("designation", "maker", "family", *(c for b in bearings for c in b.figures)))
    return _table("Own bearings", list(columns), bearings)


def template(family: str) -> Table:
    """Every column of the family, and a bearing of the catalogue, if it has one, as an example to overwrite."""
    name = family_named(family).name
    if family_named(family).own_only:
        return _table(f"Template {name}", list(Catalog.columns(name)), [])
    example = next(bearing for bearing in Catalog().family(name).bearings if not bearing.doubts)
    example = example._replace(figures={**example.figures, "designation": f"Example {example.designation}"})
    return _table(f"Template {name}", list(Catalog.columns(name)), [example])
