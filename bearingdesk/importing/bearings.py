"""Reads a list of own bearings from CSV or xlsx, all or nothing, and lays one out for export."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from bearingdesk.catalog import Catalog, designation_key
from bearingdesk.catalog.own import checked_own, read_own, store_own
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES, family_named
from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.core.working.blocks import Column, Table
from bearingdesk.importing.bearing_headings import Heading, plain_word, read_heading
from bearingdesk.tables import Ambiguity, Cell, Grid, NumberReader, Row, cell_text, place, read_grid
from bearingdesk.tables.numbers import is_failed_formula, looks_like_number

MOST_ROWS = 20_000
_MOST_NAMED = 50
_NO_VALUE = {"", "-", "–", "—", "n/a"}
_FAMILY_TITLES = {plain_word(family.title): family.name for family in FAMILIES.values()}


class Imported(NamedTuple):
    bearings: list[Bearing]
    notes: list[str]  # what was assumed or left out; the user must see these


def _header(rows: Sequence[Row]) -> Row | None:
    return next((row for row in rows if any(read_heading(cell).names("designation") for cell in row.cells)), None)


def _is_units_row(row: Row, headings: Sequence[Heading]) -> bool:
    named = [row.cell(index) for index, heading in enumerate(headings) if heading.names("designation")]
    return str(named[0]).strip("[]() ").lower() in _NO_VALUE | {"unit", "units"} and not any(
        looks_like_number(cell) and not str(cell).startswith("1/") for cell in row.cells
    )


def _text(cell: Cell, spec: Spec) -> str:
    if is_failed_formula(cell):
        raise InputError(f"{quoted(cell)} is a formula or its error, not a value.")
    # An export guards text that starts like a formula with an apostrophe.
    text = re.sub(r"(^|;)'(?=\s*[=+\-@])", r"\1", cell_text(cell)).replace("\xa0", " ")
    # A spreadsheet may have taken series 62 for a number.
    typed = re.sub(r"^(\d+)[.,]0+$", r"\1", plain_word(text))
    return {plain_word(word): word for word in spec.choices or ()}.get(typed, text)


class _List:
    """The rows under the header of a grid."""

    def __init__(self, grid: Grid, family: str | None, decimal: str | None) -> None:
        header = _header(grid.head())
        if header is None:
            raise InputError('No row has the heading "designation". Start from a template.')
        if grid.last_row - header.number > MOST_ROWS:
            raise InputError(f"It has more than {MOST_ROWS:,} rows, the most that can be imported.")
        self.headings = [read_heading(cell) for cell in header.cells]
        self.rows = [row for row in grid.rows(header.number + 1) if row.cells != header.cells]
        if self.rows and _is_units_row(self.rows[0], self.headings):
            units = self.rows.pop(0)
            self.headings = [heading.with_unit(units.cell(index)) for index, heading in enumerate(self.headings)]
        if not self.rows:
            raise InputError("It has no bearings under its headings.")
        self._grid, self._family = grid, family
        self._family_at = next((index for index, heading in enumerate(self.headings) if heading.names("family")), None)
        if family is None and self._family_at is None:
            question = "It names no family. By the rules of which family are these bearings to be rated?"
            raise Ambiguity(question, "family", "--family NAME", list(FAMILIES))
        self.columns = {name: self._columns(name) for name in dict.fromkeys(self._families())}
        numeric = {
            index
            for name, columns in self.columns.items()
            for index, column in columns.items()
            if Catalog.columns(name)[column].kind == "number"
        }
        self.numbers = NumberReader(grid, sorted(numeric), self.rows[0].number, decimal)
        self.left_out: dict[str, None] = {}
        self.assumed: dict[str, None] = {}

    def _family_of(self, row: Row) -> str:
        named = "" if self._family_at is None else cell_text(row.cell(self._family_at))
        if not (named or self._family):
            raise InputError("It names no family.")
        return _FAMILY_TITLES.get(plain_word(named)) or family_named(named or self._family or "").name

    def _families(self) -> Iterator[str]:
        for row in self.rows:
            try:
                yield self._family_of(row)
            except InputError:
                continue  # named with its row when that is read

    def _columns(self, family: str) -> dict[int, str]:
        """The family's column for each heading that has one."""
        columns: dict[int, str] = {}
        for index, heading in enumerate(self.headings):
            if column := heading.column(Catalog.columns(family)):
                if twin := [self.headings[other].text for other in columns if columns[other] == column]:
                    raise InputError(f"The headings {quoted(twin[0])} and {quoted(heading.text)} both mean {column}.")
                columns[index] = column
        return columns

    def _number(self, cell: Cell, heading: Heading, column: str, spec: Spec) -> float:
        unit = heading.unit_for(column, spec)
        if unit is None and not self.numbers.split(cell)[1]:
            # Makers print ratings in N and in kN alike.
            if spec.unit.startswith("N"):
                raise InputError(f'It has no unit. Write the heading as "{heading.text} [{spec.unit}]" or in another.')
            self.assumed[f"{heading.text} in {spec.unit}"] = None
        return self.numbers.read(cell, spec.unit, unit)

    def _check_length(self, row: Row) -> None:
        """A cell too many or too few shifts the figures into other columns."""
        for index, cell in enumerate(row.cells):
            if cell != "" and (index >= len(self.headings) or not self.headings[index].text):
                raise InputError(f"{quoted(cell_text(cell))} stands under no heading.")
        headed = max(index for index, heading in enumerate(self.headings, 1) if heading.text)
        if self._grid.delimiter and len(row.cells) < headed:
            raise InputError(f"It has cells for only {len(row.cells)} of the {headed} headings.")

    def bearing(self, row: Row) -> Bearing:
        """An InputError starts with the row, and the column if there is one."""
        columns: dict[int, str] = {}
        column = ""
        try:
            self._check_length(row)
            family = self._family_of(row)
            columns, specs = self.columns[family], Catalog.columns(family)
            figures: dict[str, float | str] = {}
            for index, heading in enumerate(self.headings):
                cell, column = row.cell(index), columns.get(index, "")
                if str(cell).lower() in _NO_VALUE:
                    continue
                if not column:
                    self.left_out[quoted(heading.text)] = None
                elif specs[column].kind == "number":
                    figures[column] = self._number(cell, heading, column, specs[column])
                else:
                    figures[column] = _text(cell, specs[column])
            column = ""
            return checked_own(figures | {"family": family})
        except Ambiguity:
            raise
        except InputError as error:
            at = [index for index, name in columns.items() if name == (column or error.field)]
            where = place(row.number, at[0], self.headings[at[0]].text) if at else f"Row {row.number}"
            raise InputError(f"{where}: {error}") from None


def _read(grid: Grid, family: str | None, decimal: str | None) -> Imported:
    listed = _List(grid, family, decimal)
    bearings, faults = [], []
    seen: dict[str, int] = {}
    for row in listed.rows:
        try:
            bearings.append(bearing := listed.bearing(row))
        except Ambiguity:
            raise
        except InputError as error:
            faults.append(str(error))
            continue
        if (first := seen.setdefault(designation_key(bearing.designation), row.number)) != row.number:
            faults.append(f"Row {row.number}: {quoted(bearing.designation)} is also in row {first}.")
    left_out = [f"Not read, since the family has no such figure: {', '.join(listed.left_out)}."] * bool(listed.left_out)
    if faults:
        more = [f"And {len(faults) - _MOST_NAMED} more."] * (len(faults) > _MOST_NAMED)
        count = f"{len(faults)} of its {len(listed.rows)} rows cannot be used." if len(listed.rows) > 1 else ""
        raise InputError("\n".join([count, *faults[:_MOST_NAMED], *more, *left_out]).strip())
    assumed = [f"With no unit given, read: {', '.join(listed.assumed)}."] * bool(listed.assumed)
    return Imported(bearings, [*grid.notes, *listed.numbers.notes, *assumed, *left_out])


def import_own(
    path: Path,
    family: str | None = None,
    replace: bool = False,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Imported:
    """Adds every bearing of the file to the user's own, or raises InputError and adds none.

    `family` is that of the rows which name none. With `replace`, the file's bearings take the place of own ones of the
    same designation. An Ambiguity names the argument that would settle it.
    """
    family = None if family is None else family_named(family).name
    try:
        grid = read_grid(path, encoding=encoding, sheet=sheet, fits=lambda rows: _header(rows) is not None)
        imported = _read(grid, family, decimal)
    except Ambiguity:
        raise
    except InputError as error:
        raise InputError(f"Nothing is imported from {path.name}. {error}") from None
    stored = {designation_key(bearing.designation) for bearing in read_own().bearings}
    again = [bearing.designation for bearing in imported.bearings if designation_key(bearing.designation) in stored]
    if again and not replace:
        names = ", ".join(again[:5]) + f" and {len(again) - 5} more" * (len(again) > 5)
        raise Ambiguity(f"You already have {names}. Are the file's to take their place?", "replace", "--replace")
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
    """Every column of the family, and a bearing of the catalogue as an example to overwrite."""
    name = family_named(family).name
    example = next(bearing for bearing in Catalog().family(name).bearings if not bearing.doubts)
    example = example._replace(figures={**example.figures, "designation": f"Example {example.designation}"})
    return _table(f"Template {name}", list(Catalog.columns(name)), [example])
