"""Which figure each column of a list of bearings holds, in which unit, and what must be asked first."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import NamedTuple

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.families import FAMILIES, family_named
from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.importing.own.headings import (
    Reading,
    is_loose,
    plain_word,
    read_heading,
    subject_covers,
    subject_names,
    suits,
)
from bearingdesk.importing.reading.columns import IGNORE, Answers, Column, by_key, place_of, table_width
from bearingdesk.importing.reading.finding import find_header
from bearingdesk.importing.reading.header import Header, Vocabulary, texts
from bearingdesk.importing.reading.titles import stated_unit
from bearingdesk.importing.reading.unit_words import bare_unit, unit_in_brackets, unit_named
from bearingdesk.tables import Ambiguity, Grid, Row, cell_text
from bearingdesk.tables.numbers import is_bare_number

MOST_ROWS = 20_000
_FAMILY_TITLES = {plain_word(family.title): family.name for family in FAMILIES.values()}


class Layout(NamedTuple):
    header: Header
    rows: Sequence[Row]  # of bearings
    remarks: Sequence[Row]  # lines of words among them
    family: str | None  # of the rows that name none
    family_at: int | None
    columns: Mapping[str, Sequence[Column]]  # by family; a column's meaning is one of the family's figures

    def family_of(self, row: Row) -> str:
        named = "" if self.family_at is None else cell_text(row.cell(self.family_at))
        if not (named or self.family):
            raise InputError("It names no family.", field="family")
        return _FAMILY_TITLES.get(plain_word(named)) or family_named(named or self.family or "").name

    @property
    def shown(self) -> list[Column]:
        """Each column as the first family that asks about it, or else reads it, sees it."""
        return [
            max(same, key=lambda column: (column.question is not None, column.meaning != IGNORE))
            for same in zip(*self.columns.values(), strict=True)
        ]


@cache
def any_figures() -> Mapping[str, Spec]:
    return {column: spec for family in FAMILIES for column, spec in Catalog.columns(family).items()}


@lru_cache(maxsize=4096)
def _in_any_family(heading: str) -> Reading:
    return read_heading(heading, any_figures()) if len(heading) < 100 and not heading[:1].isdigit() else Reading((), "")


_VOCABULARY = Vocabulary(
    known=lambda text: bool(_in_any_family(text).figures),
    clear=lambda text: bool(_in_any_family(text).figures) and _in_any_family(text).fits,
    telling=lambda text: False,
    timing=lambda text: False,
    examples="designation, d, D or C",
)


def holds_bearings(rows: Sequence[Row]) -> bool:
    return any(sum(map(_VOCABULARY.known, texts(row))) > 3 for row in rows[:30])


class _Columns:
    """Of one family."""

    def __init__(self, header: Header, family: str, force_unit: str | None) -> None:
        self._header, self._specs, self._force_unit = header, Catalog.columns(family), force_unit
        self._required = ("designation", *FAMILIES[family].rules.required)
        self._others: dict[int, tuple[str, ...]] = {}  # what a column could also mean

    def guessed(self, place: int) -> Column:
        column, heading = Column.at(self._header, place), self._header.at(place)
        figures, typed, fits = read_heading(column.heading, self._specs, heading.unit)
        if not figures:
            return column
        if not typed:
            # The group's unit, too, tells the rating C from the width C.
            outer = [unit for unit in (*heading.group_units, heading.beside) if unit]
            figures = tuple(sorted(figures, key=lambda name: not any(suits(u, self._specs[name]) for u in outer[:1])))
        column, spec = replace(column, meaning=figures[0]), self._specs[figures[0]]
        self._others[place] = figures[1:]
        if not fits:
            like = f"such as {spec.unit}" if spec.unit else "which has none"
            return column.asking_unit(f"{quoted(typed)} in {column.title} is no unit of {column.meaning}, {like}.")
        column = replace(column, unit=(unit_named(typed, spec.unit) or "") if spec.unit else "")
        if spec.unit and heading.unit and unit_named(heading.unit, spec.unit) != column.unit:
            return column.asking_unit(
                f"The unit of {column.title} is also given as {quoted(heading.unit)}. Which holds?"
            )
        return column

    def chosen(self, place: int, answer: str) -> Column:
        column = replace(Column.at(self._header, place), chosen=True)
        if answer.strip().casefold() == IGNORE:
            return column
        name, bracket, rest = answer.partition("[")
        name, typed = name.strip(), bare_unit(bracket + rest)
        figures = (name,) if name in self._specs else read_heading(answer, self._specs).figures
        if not figures and not (name in any_figures() or _in_any_family(answer).figures):
            raise InputError(f"{quoted(answer)} is no figure of a bearing. There are {', '.join(self._specs)}.")
        if not figures:
            return column
        column, spec = replace(column, meaning=figures[0]), self._specs[figures[0]]
        if not suits(typed, spec):
            raise InputError(f"{quoted(typed)} in {quoted(answer)} is no unit of {column.meaning}.")
        # Where the answer has no unit, the file's holds.
        typed = typed or self._header.at(place).unit or unit_in_brackets(column.heading)
        if not suits(typed, spec) and spec.unit:
            return column.asking_unit(f"{quoted(typed)} in {column.title} is no unit of {column.meaning}. Which is?")
        return replace(column, unit=(unit_named(typed, spec.unit) or "") if spec.unit else "")

    def with_required(self, columns: list[Column]) -> list[Column]:
        """C is the rating, and no ring's width, if nothing else is."""
        for figure in self._required:
            able = [
                column for column in columns if figure in self._others.get(column.place, ()) and not column.question
            ]
            if not able or any(column.meaning == figure for column in columns):
                continue
            column = able[-1]
            if self._specs[figure].unit != self._specs[column.meaning].unit:
                columns[column.place] = replace(column, meaning=figure)
            else:
                text = f"No column is {figure}, which is that of the whole bearing. Is {column.title}?"
                columns[column.place] = column.asking(text, figure, column.meaning)
        return columns

    def with_unit(self, column: Column) -> Column:
        """From around the heading, for a column that has none in it."""
        if column.meaning == IGNORE or column.unit or column.question or not (spec := self._specs[column.meaning]).unit:
            return column
        header, heading = self._header, self._header.at(column.place)
        if not any(map(is_bare_number, header.texts_under(column.place))):
            return column
        for typed in (*heading.group_units, heading.beside):
            if unit := unit_named(typed, spec.unit):
                return replace(column, unit=unit)
        names = partial(subject_names, column=column.meaning, specs=self._specs)
        stated = stated_unit(header.lines, header.elsewhere, spec.unit, names, partial(subject_covers, spec=spec))
        if stated and stated.plain:
            return replace(column, unit=stated.unit, note=f"{column.heading} in {stated.unit}")
        if spec.unit == "N" and self._force_unit:
            return replace(column, unit=self._force_unit)
        if stated:
            return column.asking_about(stated)
        # Makers print ratings in N and in kN alike.
        if spec.unit.startswith("N"):
            hint = ", or for all load ratings with --force-unit UNIT" * (spec.unit == "N")
            return column.asking(
                f"{column.subject} has no unit. Which is it?", f"{column.meaning} [UNIT]", about="unit", hint=hint
            )
        return column

    def once_each(self, columns: Sequence[Column]) -> Iterator[Column]:
        """A figure that is printed in two units is read in the program's own, else in the first."""
        sure = {column.meaning for column in columns if column.chosen or not is_loose(column.heading)}
        yielding = [c for c in columns if c.meaning in sure and is_loose(c.heading) and not c.chosen]
        columns = [replace(c, meaning=IGNORE, question=None) if c in yielding else c for c in columns]
        for column in columns:
            twins = [other for other in columns if other.meaning == column.meaning != IGNORE]
            units = [other.unit for other in twins]
            if len(twins) < 2:
                yield column
            elif any(other.chosen for other in twins) and not column.chosen:
                yield replace(column, meaning=IGNORE, question=None)
            elif all(units) and len(set(units)) == len(units):
                best = max(
                    twins, key=lambda other: other.unit.lstrip("k") == self._specs[column.meaning].unit.lstrip("k")
                )
                yield column if column is best else replace(column, meaning=IGNORE)
            elif column is twins[0] or (column.chosen and sum(other.chosen for other in twins) == 1):
                yield column
            else:
                text = f"{twins[0].subject} and {column.title} both mean {column.meaning}. Which is to be left out?"
                yield column.asking(text, IGNORE)


def _is_remark(row: Row) -> bool:
    return len(texts(row)) == 1 and not is_bare_number(texts(row)[0]) and texts(row)[0].count(";") < 3


def layout_of(
    grid: Grid,
    family: str | None = None,
    columns: Answers | None = None,
    *,
    header_row: int | None = None,
    force_unit: str | None = None,
) -> Layout:
    """What is still open is in the columns' questions. With no family, the columns are those of none in particular."""
    family = None if family is None else family_named(family).name
    if force_unit is not None and not (force_unit := unit_named(typed := force_unit, "N")):
        raise InputError(f"{quoted(typed)} is not a unit of force, such as N, kN, kgf or lbf.")
    answers = by_key(columns, 'HEADER=FIGURE, such as "Dyn=C [kN]" or "Price=ignore"')
    header = find_header(grid, _VOCABULARY, header_row)
    if grid.last_row - header.body[0].number >= MOST_ROWS:
        raise InputError(f"It has more than {MOST_ROWS:,} rows, the most that can be imported.")
    width = table_width(header, bool(grid.delimiter))
    said = {place_of(header, width, key): answer for key, answer in answers.items()}
    headings = [row.cells for row in header.rows]
    body = [row for row in grid.rows(header.body[0].number) if row.cells not in headings]
    names = (said.get(place, header.at(place).text) for place in range(width))
    family_at = next((place for place, name in enumerate(names) if _in_any_family(name).figures == ("family",)), None)
    rows, remarks = [row for row in body if not _is_remark(row)], list(filter(_is_remark, body))
    found: dict[str, list[Column]] = {}
    layout = Layout(header, rows, remarks, family, family_at, found)
    for name in dict.fromkeys(_families(layout)) or [family or next(iter(FAMILIES))]:
        reader = _Columns(header, name, force_unit)
        read = [reader.chosen(place, said[place]) if place in said else reader.guessed(place) for place in range(width)]
        found[name] = list(reader.once_each([reader.with_unit(column) for column in reader.with_required(read)]))
    return layout


def _families(layout: Layout) -> Iterator[str]:
    for row in layout.rows:
        try:
            yield layout.family_of(row)
        except InputError:
            continue  # named with its row when that is read


def check_family(layout: Layout) -> None:
    if layout.family is None and layout.family_at is None:
        question = "It names no family. By the rules of which family are these bearings to be rated?"
        raise Ambiguity(question, "family", "--family NAME", list(FAMILIES))
