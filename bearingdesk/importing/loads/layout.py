"""The columns of a table as a whole: which are read, and what must be asked first."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import parse_quantity
from bearingdesk.core.basics.units import SI
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.importing.loads.columns import LOAD_FIELDS, LoadColumn, chosen, guessed
from bearingdesk.importing.loads.headings import MEANINGS, read_heading
from bearingdesk.importing.loads.loggers import logger_header, stated_factor, with_counts
from bearingdesk.importing.loads.neighbours import among_others, with_clashes, with_one_motion, with_one_name
from bearingdesk.importing.loads.timing import Clock, clocks_of, takes_turns
from bearingdesk.importing.reading.columns import (
    IGNORE,
    THE_REST,
    Answers,
    by_key,
    place_of,
    same,
    table_width,
    without_unit,
)
from bearingdesk.importing.reading.finding import find_header
from bearingdesk.importing.reading.header import Header, Vocabulary, figures, texts
from bearingdesk.importing.reading.unit_words import is_unit
from bearingdesk.tables import Grid, Row


class Layout(NamedTuple):
    header: Header
    columns: tuple[LoadColumn, ...]
    clocks: Mapping[LoadColumn, Clock]  # of each channel of a series; empty for a table of cases
    given: Mapping[str, float]  # by the field of a load case: what the user gives for all rows

    @property
    def first_row(self) -> int:
        return self.header.body[0].number

    @property
    def numeric(self) -> list[LoadColumn]:
        return [column for column in self.columns if column.meaning not in (IGNORE, "name")]

    @property
    def is_series(self) -> bool:
        return bool(self.clocks)

    @property
    def has_gaps(self) -> bool:
        """Whether an empty cell only means that its channel was not sampled then."""
        return self.is_series and (len(set(self.clocks.values())) > 1 or takes_turns(self.header, self.columns))

    @property
    def assumed_units(self) -> tuple[str, ...]:
        bare = (column for column in self.numeric if column.field in LOAD_FIELDS and column.is_bare(self.header))
        return tuple(dict.fromkeys(f"{column.meaning.partition('_')[0]} in {column.read_in}" for column in bare))

    def is_on_clock(self, time: LoadColumn) -> bool:
        return ":" in "".join(self.header.texts_under(time.place)[:5])

    def check(self) -> None:
        asked = [column for column in self.columns if column.question]
        if asked and asked[0].question:
            error = asked[0].ambiguity(asked[0].question)
            if more := ", ".join(column.title for column in asked[1:13]) + " and others" * (len(asked) > 13):
                rest = ' Say so with --column "*=ignore" if the unknown ones are no loads.'
                error.args = (f"{error}\nAlso open: {more}.{rest * any(c.meaning == IGNORE for c in asked)}",)
            raise error
        if not {column.field for column in self.numeric} - {"share", "time_s"}:
            raise InputError("No column is a load or a motion. Head the columns Fr, Fa, M, speed and so on.")
        for column in self.numeric:
            if column.field in self.given:
                raise InputError(
                    f"{specs(LoadCase)[column.field].label} is given twice: apart from the file, and in its "
                    f"{column.title}. Leave out the one, or ignore the other."
                )

    def notes(self) -> Iterator[str]:
        header = self.header
        said = [column.note for column in self.columns]
        titles = [row for row in header.titles if not any(quoted(" ".join(texts(row))) in note for note in said)]
        for rows, where in ((titles, "above the header"), (header.metadata, "between the header and the figures")):
            if rows:
                count = f"Row {rows[0].number} is" if len(rows) == 1 else f"{len(rows)} rows are"
                words = " ".join(text for row in rows for text in texts(row))
                yield f"{count} {where} and not read: {quoted(words, 120)}."
        unread = (IGNORE, "name") if self.is_series else (IGNORE,)
        left = [c.title for c in self.columns if c.meaning in unread and header.fills(c.place) and not c.note]
        if left:
            yield f"Not read: {', '.join(left[:30])}{' and others' * (len(left) > 30)}."
        yield from (f"{column.subject} {column.note}." for column in self.columns if column.note)
        if bare := [f"{c.heading[:40] or c.title} in {c.read_in}" for c in self.numeric if c.is_bare(header)]:
            yield f"Read in the standard unit, since the heading gives none: {', '.join(bare)}."
        if scaled := [f"{column.title} by {column.scale:g}" for column in self.numeric if column.scale != 1]:
            yield f"Multiplied: {', '.join(scaled)}."
        if given := [(specs(LoadCase)[field], value) for field, value in self.given.items()]:
            yield f"Given for all rows: {', '.join(f'{s.label} = {SI.text(value, s.unit, 6)}' for s, value in given)}."


def holds_loads(rows: Sequence[Row]) -> bool:
    """A sheet that only lists the units has no figures."""
    found = (read_heading(text) for row in rows for text in texts(row))
    named = any(meaning and MEANINGS[meaning].field in LOAD_FIELDS and is_unit(unit) for meaning, unit in found)
    return named and any(map(figures, rows))


def _vocabulary(answers: Mapping[str, str]) -> Vocabulary:
    said = {same(key): answer for key, answer in answers.items()}

    def answer(text: str) -> str:
        return said.get(same(text)) or said.get(without_unit(text), "")

    def known(text: str) -> bool:
        meaning, unit = read_heading(text)
        return bool((meaning and (len(unit) <= 8 or is_unit(unit))) or answer(text))

    return Vocabulary(
        known=known,
        clear=lambda text: bool(read_heading(text).meaning and is_unit(read_heading(text).unit)),
        telling=lambda text: read_heading(text).meaning in ("Fr", "Fa", "M"),
        timing=lambda text: read_heading(answer(text) or text).meaning == "time" and "%" not in text[1:],
        examples="Fr, Fa, M or speed",
    )


def _runs_across(header: Header) -> bool:
    """Whether the loads are named down the first column."""
    found = {read_heading(texts(row)[0]) for row in (*header.metadata, *header.body)}
    return len({meaning for meaning, unit in found if is_unit(unit)} & {"Fr", "Fa", "speed"}) > 1


def _factor(typed: str) -> float:
    """A number, or a fraction such as 1/4096."""
    over, _, under = typed.partition("/")
    divisor = parse_quantity(under) if under else 1.0
    if not divisor or not (factor := parse_quantity(over) / divisor) or not math.isfinite(factor):
        raise InputError(f"The factor {quoted(typed)} must be a number other than zero.")
    return factor


def _scaled(header: Header, column: LoadColumn, typed: str | None) -> LoadColumn:
    if column.meaning in (IGNORE, "name"):
        return column
    if typed is not None:
        return replace(column, scale=_factor(typed))
    if not column.question and (words := stated_factor(header, column.place)):
        text = f"The file has {quoted(words)} for {column.title}. By what are its figures still to be multiplied?"
        return column.asking(text, "FACTOR", "1", about="scale")
    return replace(column, scale=header.scales.get(column.place, 1.0))


def layout_of(
    grid: Grid,
    columns: Answers | None = None,
    *,
    scales: Answers | None = None,
    header_row: int | None = None,
    sample_rate: float | str | None = None,
    given: Mapping[str, float] = MappingProxyType({}),
    inputs: frozenset[str] = frozenset(),
) -> Layout:
    """What is still open is in the columns' questions, which `check` raises.

    `columns` gives headings a meaning and `scales` a factor. `given` has loads and motions for all rows, by their
    fields. `inputs` are those that apply to the bearing, if one is chosen: they decide what a torque is.
    """
    answers = by_key(columns, 'HEADER=MEANING, such as "F1=Fr [kN]" or "ID=ignore"')
    rest = answers.pop(THE_REST, None)
    if rest is not None and same(rest) != IGNORE:
        raise InputError(f'"{THE_REST}" stands for the columns that are not recognised, which can only be ignored.')
    header = logger_header(grid.head())
    if not (header and header.row and header_row in (None, header.row.number)):
        header = with_counts(find_header(grid, _vocabulary(answers), header_row))
    width = table_width(header, bool(grid.delimiter))
    said = {place_of(header, width, key): answer for key, answer in answers.items()}
    factors = {place_of(header, width, k): v for k, v in by_key(scales, 'HEADER=FACTOR, such as "Fx=1e-6"').items()}
    found = [chosen(header, place, said[place]) if place in said else guessed(header, place) for place in range(width)]
    if not any(column.field in LOAD_FIELDS for column in found) and _runs_across(header):
        raise InputError("The loads are named down the first column. Transpose the table, so that each case is a row.")
    if rest:
        found = [chosen(header, c.place, IGNORE) if c.question and c.meaning == IGNORE else c for c in found]
    found = with_one_motion(with_one_name(header, found), given)
    timed = bool(clocks_of(header, found, sample_rate)[1])
    found = [column if column.chosen else among_others(header, column, found, inputs, timed) for column in found]
    found, clocks = clocks_of(header, [_scaled(header, c, factors.get(c.place)) for c in found], sample_rate)
    found = [with_clashes(column, found[: column.place], clocks) for column in found]
    return Layout(header, tuple(found), clocks, given)
