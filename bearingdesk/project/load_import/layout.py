"""Decides what each column of a table is, and what must be asked first."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bearingdesk.core.errors import InputError, quoted
from bearingdesk.project.load_import.header import Header, find_header, runs_across, texts, units_in_titles
from bearingdesk.project.load_import.headings import (
    IGNORE,
    MEANINGS,
    bare_unit,
    is_harmless,
    is_unit,
    proper_unit,
    read_heading,
)
from bearingdesk.project.tables import Ambiguity, Grid, Row, cell_text
from bearingdesk.project.tables.grid import column_letters
from bearingdesk.project.tables.numbers import is_failed_formula, looks_like_number

LOAD_FIELDS = ("radial_N", "axial_N", "moment_Nm", "torque_Nm")
# So few rows under "time" may as well be cases with their durations.
_FEW_ROWS = 50


class Column(NamedTuple):
    index: int
    heading: str
    meaning: str  # a key of MEANINGS, or IGNORE
    unit: str = ""  # empty if none is given
    question: str = ""  # what the user must settle; the meaning is then only a guess
    chosen: bool = False  # by the user

    @property
    def field(self) -> str:
        return MEANINGS[self.meaning].field if self.meaning != IGNORE else ""

    @property
    def read_in(self) -> str:
        return self.unit or MEANINGS[self.meaning].units[0]

    @property
    def title(self) -> str:
        return f"column {column_letters(self.index)}" + (f" ({self.heading[:40]})" if self.heading else "")

    def ambiguity(self, question: str, answer: str = "") -> Ambiguity:
        key = self.heading if 0 < len(self.heading) <= 40 and '"' not in self.heading else f"#{self.index + 1}"
        meaning = "Fr" if self.meaning == IGNORE else self.meaning
        answer = answer or (f"{meaning} [{self.unit or MEANINGS[meaning].units[0]}]".removesuffix(" []"))
        flags = f'--column "{key}={answer}" (or another meaning or unit) or --column "{key}=ignore"'
        return Ambiguity(question, "columns", flags, column=self.index)


class Layout(NamedTuple):
    header: Header
    columns: tuple[Column, ...]

    @property
    def first_row(self) -> int:
        return self.header.body[0].number

    @property
    def numeric(self) -> list[Column]:
        return [column for column in self.columns if column.meaning not in (IGNORE, "name")]

    @property
    def is_series(self) -> bool:
        return any(column.meaning == "time" for column in self.columns)

    def check(self) -> None:
        for column in self.columns:
            if column.question:
                raise column.ambiguity(
                    column.question, "share" * (column.meaning == "time" and "durations" in column.question)
                )
        if not {column.field for column in self.numeric} - {"share", "time_s"}:
            raise InputError("No column is a load or a motion. Head the columns Fr, Fa, M, speed and so on.")

    @property
    def notes(self) -> list[str]:
        notes = []
        if titles := self.header.titles:
            rows = f"Row {titles[0].number} is" if len(titles) == 1 else f"{len(titles)} rows are"
            notes.append(
                f"{rows} above the header and not read: {quoted(' '.join(t for r in titles for t in texts(r)))}."
            )
        left = [c for c in self.columns if c.meaning == IGNORE or (c.meaning == "name" and self.is_series)]
        if left := [column for column in left if column.heading or _cells(self.header, column.index)]:
            notes.append(
                f"Not read: {', '.join(column.title for column in left[:30])}{' and others' * (len(left) > 30)}."
            )
        unitless = [column for column in self.numeric if not column.unit and column.read_in]
        if plain := [
            c for c in unitless if not any(re.search(r"[^\d\s.,eE+'-]", t) for t in _cells(self.header, c.index))
        ]:
            taken = ", ".join(f"{column.heading or column.title} in {column.read_in}" for column in plain)
            notes.append(f"Read in the standard unit, since the heading gives none: {taken}.")
        if any(column.meaning == "torque" for column in self.columns):
            notes.append("The torque is taken as that of a roller clutch. Ignore its column if the shaft carries it.")
        return notes


def _cells(header: Header, column: int) -> list[str]:
    return [text for row in header.body if (text := cell_text(row.cell(column)))]


def holds_loads(rows: Sequence[Row]) -> bool:
    found = (read_heading(text) for row in rows for text in texts(row))
    return any(meaning and MEANINGS[meaning].field in LOAD_FIELDS and is_unit(unit) for meaning, unit in found)


def _unknown(header: Header, column: Column, unit: str) -> Column:
    cells = _cells(header, column.index)
    figures = any(looks_like_number(text) or is_failed_formula(text) for text in cells)
    counted = cells in ([str(number) for number in range(start, start + len(cells))] for start in (0, 1))
    if is_harmless(column.heading) or (header.row and not column.heading and counted and column.index == 0):
        return column
    if cells and all(bare_unit(text) and (proper_unit(text, "Fr") or proper_unit(text, "M")) for text in cells):
        return column._replace(
            question=f"The units in {column.title} are not read. Give each load's unit, and ignore it."
        )
    if (
        figures
        or (unit and is_unit(unit) and column.heading)
        or (not cells and column.heading and len(header.body) > 200)
    ):
        return column._replace(question=f"What is {column.title}? It may hold a load or a motion.")
    return column


def _guessed(header: Header, index: int) -> Column:
    column = Column(index, header.heading(index), IGNORE)
    (meaning, typed), below = read_heading(column.heading), header.unit(index)
    if not meaning or (meaning == "name" and typed and is_unit(typed)):
        return _unknown(header, column, typed or below)
    if meaning == "name":
        return _unknown(header, column, "") if typed and not is_harmless(typed) else column._replace(meaning="name")
    unit = typed or below
    if meaning == "time" and not unit and all(text.endswith("%") for text in _cells(header, index)):
        unit = "%"
    other = {"time": "share", "speed": "travel"}.get(meaning)
    if unit and other and not proper_unit(unit, meaning) and proper_unit(unit, other):
        meaning = other
    column = column._replace(meaning=meaning, unit=(unit and proper_unit(unit, meaning)) or "")
    if unit and not column.unit:
        if is_harmless(f"{column.heading} {below}"):
            return column._replace(meaning=IGNORE)
        example = ", ".join(filter(None, MEANINGS[meaning].units[:4]))
        question = (
            f"{quoted(unit)} in {column.title} is not a unit of {meaning}, such as {example}. What is the column?"
        )
        return column._replace(question=question)
    if typed and below and proper_unit(below, meaning) != column.unit:
        return column._replace(question=f"The unit of {column.title} is also given as {quoted(below)}. Which holds?")
    if not unit and meaning != "share":
        for word in units_in_titles(header):
            if column.field in LOAD_FIELDS and proper_unit(word, meaning) not in (None, column.read_in):
                return column._replace(
                    question=f"A title speaks of {word}, but {column.title} has no unit. Which is it?"
                )
    return column


def _chosen(header: Header, index: int, answer: str) -> Column:
    column = Column(index, header.heading(index), IGNORE, chosen=True)
    if answer.strip().casefold() == IGNORE:
        return column
    name, bracket, rest = answer.replace("(", "[").replace(")", "]").partition("[")
    exact = next((key for key in MEANINGS if key.casefold() == name.strip().casefold()), "")
    meaning, typed = (exact, bare_unit(bracket + rest)) if exact else read_heading(answer)
    if not meaning:
        raise InputError(f"{quoted(answer)} is no meaning of a column. There are {', '.join(MEANINGS)} and ignore.")
    column = column._replace(meaning=meaning)
    if meaning == "name":
        return column
    if typed and not proper_unit(typed, meaning):
        raise InputError(f"{quoted(typed)} in {quoted(answer)} is not a unit of {meaning}.")
    # Where the answer has no unit, the file's holds.
    bracketed = re.search(r"[\[(][^\])]*[\])]$", column.heading)
    typed = (
        typed or header.unit(index) or read_heading(column.heading).unit or bare_unit(bracketed[0] if bracketed else "")
    )
    column = column._replace(unit=(typed and proper_unit(typed, meaning)) or "")
    if typed and not column.unit and meaning != "share":
        return column._replace(
            question=f"{quoted(typed)} in {column.title} is not a unit of {meaning}. Which is its unit?"
        )
    return column


def _with_one_name(header: Header, columns: list[Column]) -> list[Column]:
    """Of several, the first with words in it; of none, a first column of words."""
    named = [column for column in columns if column.meaning == "name"]
    used = [column for column in columns if column.heading or _cells(header, column.index)][:1]
    loose = [c for c in used if c.meaning == IGNORE and not (c.question or c.chosen or is_harmless(c.heading))]
    best = max(
        named or loose,
        key=lambda column: (column.chosen, not all(map(looks_like_number, _cells(header, column.index)))),
        default=None,
    )
    return [
        c._replace(meaning="name") if c is best else c._replace(meaning=IGNORE) if c in named else c for c in columns
    ]


def _clashes(header: Header, columns: list[Column]) -> Iterator[tuple[Column, str]]:
    used = [column for column in columns if column.meaning != IGNORE and not column.question]
    for place, column in enumerate(used):
        for other in used[:place]:
            parts = "_" in column.meaning and "_" in other.meaning and column.meaning != other.meaning
            if column.field == other.field and not parts:
                yield column, f"Both {other.title} and {column.title} are {column.meaning}. Which one is to be read?"
            elif {column.meaning, other.meaning} == {"time", "share"}:
                yield column, f"Both {other.title} and {column.title} would weight the rows. Which one is to be read?"
        if column.meaning == "time" and not column.chosen and len(header.body) <= _FEW_ROWS:
            first = cell_text(header.body[0].cell(column.index))
            like_cases = column.unit in ("h", "hr", "hour", "hours", "min") or any(c.meaning == "name" for c in used)
            if like_cases and looks_like_number(first) and re.search("[1-9]", first):
                yield (
                    column,
                    f"Is {column.title} the running time of a series (time), or the durations of cases (share)?",
                )


def _answers(columns: Mapping[str, str] | Sequence[str]) -> dict[str, str]:
    if isinstance(columns, Mapping):
        return dict(columns)
    entries = [columns] if isinstance(columns, str) else columns
    if wrong := [entry for entry in entries if "=" not in entry]:
        raise InputError(f'{quoted(wrong[0])} must be HEADER=MEANING, such as "F1=Fr [kN]" or "ID=ignore".')
    return {entry.rpartition("=")[0]: entry.rpartition("=")[2] for entry in entries}


def _same(text: str) -> str:
    return "".join(text.casefold().split())


def _without_unit(heading: str) -> str:
    return _same(re.sub(r"[\[(].*", "", heading))


def _index(header: Header, width: int, key: str) -> int:
    if re.fullmatch(r"#[0-9]{1,4}", key.strip()) and 1 <= int(key.strip()[1:]) <= width:
        return int(key.strip()[1:]) - 1
    headings = [header.heading(index) for index in range(width)]
    for spelling, wanted in ((str.strip, key.strip()), (_same, _same(key)), (_without_unit, _same(key))):
        if len(found := [index for index, heading in enumerate(headings) if spelling(heading) == wanted]) == 1:
            return found[0]
        if found:
            raise InputError(f'Several columns are headed {quoted(key)}. Name one by its place, as "#{found[-1] + 1}".')
    raise InputError(f"No column is headed {quoted(key)}. There are {', '.join(map(quoted, headings[:20]))}.")


def layout_of(grid: Grid, columns: Mapping[str, str] | Sequence[str]) -> Layout:
    """`columns` are the user's answers. What is still open is in the columns' questions, which `check` raises."""
    answers = _answers(columns)
    keys = set(map(_same, answers))

    def is_known(text: str) -> bool:
        meaning, unit = read_heading(text)
        return bool(meaning and (len(unit) <= 8 or is_unit(unit))) or not keys.isdisjoint(
            (_same(text), _without_unit(text))
        )

    header = find_header(grid.head(), is_known)
    width = max(len(row.cells) for row in (header.row or header.body[0], *header.body))
    chosen = {_index(header, width, key): answer for key, answer in answers.items()}
    # Cells beyond a text's header are a broken row, and no column to ask about.
    if grid.delimiter and header.row:
        width = max(len(header.row.cells), 1 + max(chosen, default=0))
    found = [_chosen(header, i, chosen[i]) if i in chosen else _guessed(header, i) for i in range(width)]
    if not any(column.field in LOAD_FIELDS for column in found) and runs_across(header):
        raise InputError("The loads are named down the first column. Transpose the table, so that each case is a row.")
    found = _with_one_name(header, found)
    for column, question in list(_clashes(header, found)):
        found[column.index] = column._replace(question=question)
    return Layout(header, tuple(found))
