"""Makes bearings of the rows of a list."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from bearingdesk.catalog import Catalog, designation_key, shipped_catalog
from bearingdesk.catalog.own import checked_own
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.declaration import Spec, checked, parsed
from bearingdesk.importing.own.faults import Faults
from bearingdesk.importing.own.headings import plain_word
from bearingdesk.importing.own.layout import Layout, any_figures, check_family
from bearingdesk.importing.reading.columns import IGNORE, Column
from bearingdesk.importing.reading.header import texts
from bearingdesk.importing.reading.unit_words import unit_named
from bearingdesk.tables import Ambiguity, Cell, Grid, NumberReader, Row, cell_text
from bearingdesk.tables.grid import MERGED_WITH_ABOVE, listed_rows
from bearingdesk.tables.numbers import is_failed_formula

_NO_VALUE = {"", "-", "–", "—", "―", "－", "n/a"}
_STEEL_KG_PER_MM3 = 7.85e-6
# A stud or a wide inner ring adds to the mass, but not tenfold.
_HEAVIEST = 10

Figures = dict[str, float | str]


class Imported(NamedTuple):
    bearings: list[Bearing]
    notes: list[str]  # what was assumed or left out; the user must see these


@cache
def _stand_ins(family: str) -> Figures:
    """For the figures that a row lacks, so that its other faults are found all the same."""
    model = next(bearing for bearing in shipped_catalog().family(FAMILIES[family].model).bearings if not bearing.doubts)
    return dict.fromkeys(FAMILIES[family].rules.required, 1.0) | dict(model.figures)


@cache
def _least_f0(family: str) -> float:
    bearings = shipped_catalog().family(FAMILIES[family].model).bearings
    return min(float(bearing.get("f0")) for bearing in bearings if bearing.get("f0"))


def _text(cell: Cell, spec: Spec) -> str:
    if is_failed_formula(cell):
        raise InputError(f"{quoted(cell)} is a formula or its error, not a value.")
    # An export guards text that starts like a formula with an apostrophe.
    text = re.sub(r"(^|;)'(?=\s*[=+\-@])", r"\1", cell_text(cell)).replace("\xa0", " ")
    # A spreadsheet may have taken series 62, or bearing 6205, for a number.
    text = re.sub(r"^(\d{1,3})[., '](\d{3})$", r"\1\2", text)
    text = re.sub(r"^(\d+)[.,]0+$", r"\1", text)
    return {plain_word(word): word for word in spec.choices or ()}.get(plain_word(text), text)


def _check_mass(bearing: Bearing) -> None:
    mass, outer, width = (bearing.get(column) for column in ("mass_kg", "outer_diameter_mm", "width_mm"))
    if mass and outer and width and mass > _HEAVIEST * _STEEL_KG_PER_MM3 * outer**2 * width:
        message = f"A mass of {figure(mass)} kg is far more than solid steel of that size has. Check its unit."
        raise InputError(message, field="mass_kg")


class _Reader:
    def __init__(self, grid: Grid, layout: Layout, decimal: str | None, given: Mapping[str, str]) -> None:
        self._layout, self._is_text, self._given = layout, bool(grid.delimiter), given
        numeric = [c.place for c in layout.shown if c.meaning != IGNORE and any_figures()[c.meaning].kind == "number"]
        self.numbers = NumberReader(grid, numeric, layout.rows[0].number, decimal)
        self.faults = Faults()
        self.left_out: dict[str, None] = {}
        self.assumed: dict[str, None] = {}
        self.without_f0: dict[int, float] = {}
        self.renamed: list[str] = []
        self._above: dict[int, Cell] = {}

    def _check_length(self, row: Row) -> None:
        """A cell too many or too few shifts the figures into other columns."""
        header, columns = self._layout.header, self._layout.shown
        for place, cell in enumerate(row.cells):
            if cell != "" and not (header.at(place).text or (place < len(columns) and columns[place].chosen)):
                raise InputError(f"{quoted(cell_text(cell))} stands under no heading.")
        headed = max((column.place + 1 for column in columns if column.heading), default=0)
        if self._is_text and len(row.cells) < headed:
            raise InputError(f"It has cells for only {len(row.cells)} of the {headed} headings.")

    def _number(self, cell: Cell, column: Column, spec: Spec) -> float:
        value, typed = self.numbers.split(cell)
        if spec.unit and not (column.unit or typed):
            if spec.unit.startswith("N"):
                raise InputError("It has no unit, though other cells of the column have one.")
            self.assumed[f"{column.heading or column.title} in {spec.unit}"] = None
        if typed:
            return float(parsed(spec, f"{value!r} {unit_named(typed, spec.unit) or typed}"))
        return float(checked(spec, self.numbers.read(value, spec.unit, column.unit or None)))

    def _figures(self, row: Row, family: str) -> tuple[Figures, set[str]]:
        """Those that can be read, and the names of those that cannot."""
        specs, figures, unread = Catalog.columns(family), Figures(), set()
        for column in self._layout.columns[family]:
            cell = row.cell(column.place)
            cell = self._above[column.place] = (
                self._above.get(column.place, cell) if cell == MERGED_WITH_ABOVE else cell
            )
            if str(cell).lower() in _NO_VALUE:
                continue
            if column.meaning == IGNORE:
                self.left_out[quoted(column.heading or column.title)] = None
            elif column.question:
                unread |= {column.meaning, *column.question.answers}
            else:
                spec = specs[column.meaning]
                try:
                    figures[column.meaning] = (
                        self._number(cell, column, spec) if spec.kind == "number" else _text(cell, spec)
                    )
                except Ambiguity:
                    raise
                except InputError as error:
                    self.faults.add(row.number, column, str(error))
                    unread.add(column.meaning)
        given = {name: value for name, value in self._given.items() if name in specs and value}
        return given | figures | {"family": family}, unread

    def _fault(self, row: Row, columns: Sequence[Column], error: InputError) -> None:
        column = next((column for column in columns if column.meaning == error.field), None)
        self.faults.add(row.number, column, str(error))

    def bearing(self, row: Row) -> Bearing | None:
        """None if it has a fault, which is then among `faults`, or a column is still in question."""
        try:
            self._check_length(row)
            family = self._layout.family_of(row)
        except InputError as error:
            self._fault(row, (), error)
            return None
        (figures, unread), columns = self._figures(row, family), self._layout.columns[family]
        specs, stand_ins, sound = Catalog.columns(family), _stand_ins(family), not unread
        if "f0" in specs and "f0" not in (*figures, *unread):
            # Many makers do not print it. The least gives the highest Y, and so the shortest life.
            figures["f0"] = self.without_f0[row.number] = _least_f0(family)
        made_up = False
        while True:
            try:
                _check_mass(bearing := checked_own(figures))
            except InputError as error:
                lacks = error.field not in figures and error.field in stand_ins
                # Made-up sizes and ratings would show faults that the row does not have.
                if error.field not in unread and (lacks or not made_up):
                    self._fault(row, columns, error)
                if not lacks:
                    return None
                figures[error.field] = "?" if error.field == "designation" else stand_ins[error.field]
                made_up, sound = made_up or bool(specs[error.field].unit), False
            else:
                self.renamed += [bearing.designation] * (bearing.designation != str(figures["designation"]).strip())
                return bearing if sound else None

    def notes(self) -> Iterator[str]:
        layout = self._layout
        if stated := [column.note for column in layout.shown if column.note]:
            yield f"As the words around the table say, read: {', '.join(stated)}."
        if self.assumed:
            yield f"With no unit given, read: {', '.join(self.assumed)}."
        if self.without_f0:
            yield (
                f"With no f0 in {listed_rows(list(self.without_f0))}, it is taken as "
                f"{max(self.without_f0.values()):g}, the least of the catalogue, which gives the shortest life "
                "under an axial load."
            )
        if self.renamed:
            yield f"Named with the maker, since the catalogue has the number too: {', '.join(self.renamed[:5])}" + (
                " and others." if len(self.renamed) > 5 else "."
            )
        if remarks := layout.remarks:
            rows = listed_rows([row.number for row in remarks])
            yield f"Not read, for want of any figure: {rows} ({quoted(texts(remarks[0])[0])})."
        yield from self.unread_columns()

    def unread_columns(self) -> list[str]:
        return [f"Not read: {', '.join(self.left_out)}."] * bool(self.left_out)


def bearings_of(grid: Grid, layout: Layout, decimal: str | None, given: Mapping[str, str]) -> Imported:
    """`given` has figures, such as the maker, for the rows that lack them.

    Raises InputError with a line for each question and each kind of fault: an Ambiguity, if there is a question.
    """
    check_family(layout)
    if not layout.rows:
        raise InputError("It has no bearings under its headings.")
    known = {name for family in layout.columns for name in Catalog.columns(family)}
    for name in (name for name, value in given.items() if value and name not in known):
        raise InputError(f"These bearings have no figure {quoted(name)} that could be set.")
    reader, bearings, seen = _Reader(grid, layout, decimal, given), [], dict[str, int]()
    for row in layout.rows:
        if bearing := reader.bearing(row):
            bearings.append(bearing)
            if (first := seen.setdefault(designation_key(bearing.designation), row.number)) != row.number:
                reader.faults.add(row.number, None, f"{quoted(bearing.designation)} is also in row {first}.")
    asked = [column.ambiguity(column.question) for column in layout.shown if column.question]
    faulty, count = len(reader.faults.rows), len(layout.rows)
    if not (asked or faulty):
        return Imported(bearings, [*grid.notes, *reader.numbers.notes, *reader.notes()])
    lines = [f"{faulty} of its {count} rows cannot be used."] * bool(faulty and count > 1)
    lines += [*reader.faults.lines(count), *reader.unread_columns()] if faulty else []
    error = asked[0] if asked else InputError("")
    error.args = ("\n".join([*map(str, asked), *lines]),)
    raise error
