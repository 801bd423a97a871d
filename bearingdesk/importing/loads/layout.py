"""The columns of a table as a whole: which are read, and what must be asked first."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.importing.loads.columns import LOAD_FIELDS, Column, Question, chosen, guessed
from bearingdesk.importing.loads.header import Header, find_header, runs_across, texts
from bearingdesk.importing.loads.headings import IGNORE, MEANINGS, is_harmless, is_unit, read_heading
from bearingdesk.tables import Grid, Row, cell_text
from bearingdesk.tables.numbers import looks_like_number

# As a column's key: every column that is not recognised.
THE_REST = "*"
# So few rows under "time" may as well be cases with their durations.
FEW_ROWS = 50
_BARE = re.compile(r"[^\w:]*\d[\d\s.,'eE+-]*")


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
                raise column.ambiguity(column.question)
        if not {column.field for column in self.numeric} - {"share", "time_s"}:
            raise InputError("No column is a load or a motion. Head the columns Fr, Fa, M, speed and so on.")

    def notes(self) -> Iterator[str]:
        header = self.header
        if titles := header.titles:
            rows = f"Row {titles[0].number} is" if len(titles) == 1 else f"{len(titles)} rows are"
            words = " ".join(text for row in titles for text in texts(row))
            yield f"{rows} above the header and not read: {quoted(words, 120)}."
        unread = (IGNORE, "name") if self.is_series else (IGNORE,)
        if left := [column.title for column in self.columns if column.meaning in unread and header.fills(column.place)]:
            yield f"Not read: {', '.join(left[:30])}{' and others' * (len(left) > 30)}."
        if bare := [
            f"{column.heading[:40] or column.title} in {column.read_in}"
            for column in self.numeric
            if column.read_in != column.unit and any(map(_BARE.fullmatch, header.texts_under(column.place)))
        ]:
            yield f"Read in the standard unit, since the heading gives none: {', '.join(bare)}."
        if any(column.meaning == "torque" for column in self.columns):
            yield "The torque is taken as that of a roller clutch. Ignore its column if the shaft carries it."


def holds_loads(rows: Sequence[Row]) -> bool:
    found = (read_heading(text) for row in rows for text in texts(row))
    return any(meaning and MEANINGS[meaning].field in LOAD_FIELDS and is_unit(unit) for meaning, unit in found)


def _with_one_name(header: Header, columns: list[Column]) -> list[Column]:
    """Of several, the first with words in it; of none, a first column of words."""
    named = [column for column in columns if column.meaning == "name"]
    first = [column for column in columns if header.fills(column.place)][:1]
    loose = [c for c in first if c.meaning == IGNORE and not (c.question or c.chosen or is_harmless(c.heading))]
    best = max(
        named or loose,
        key=lambda column: (column.chosen, not all(map(looks_like_number, header.texts_under(column.place)))),
        default=None,
    )
    return [
        column._replace(meaning="name" if column is best else IGNORE) if column is best or column in named else column
        for column in columns
    ]


def _clashes(header: Header, columns: list[Column]) -> Iterator[tuple[Column, Question]]:
    used = [column for column in columns if column.meaning != IGNORE and not column.question]
    for place, column in enumerate(used):
        for other in used[:place]:
            both = f"Both {other.title} and {column.title}"
            parts = "_" in column.meaning and "_" in other.meaning and column.meaning != other.meaning
            if column.field == other.field and not parts:
                yield column, Question(f"{both} are {column.meaning}. Which is to be left out?", (IGNORE,))
            elif {column.meaning, other.meaning} == {"time", "share"}:
                yield column, Question(f"{both} would weight the rows. Which is to be left out?", (IGNORE,))
        if column.meaning == "time" and not column.chosen and len(header.body) <= FEW_ROWS:
            first = cell_text(header.body[0].cell(column.place))
            slow = column.unit in ("min", "h", "hr", "hour", "hours", "d") or first.endswith(("h", "min"))
            named = any(other.meaning == "name" for other in used)
            if (slow or named) and looks_like_number(first) and re.match(r"[0.,]*[1-9]", first):
                text = f"Is {column.title} the running time of a series, or the duration of each load case?"
                yield column, Question(text, ("time", "share"))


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


def _place(header: Header, width: int, key: str) -> int:
    if re.fullmatch(r"#[0-9]{1,4}", key.strip()) and 1 <= int(key.strip()[1:]) <= width:
        return int(key.strip()[1:]) - 1
    headings = [header.heading(place) for place in range(width)]
    for spelling, wanted in ((str.strip, key.strip()), (_same, _same(key)), (_without_unit, _same(key))):
        if len(found := [place for place, heading in enumerate(headings) if spelling(heading) == wanted]) == 1:
            return found[0]
        if found:
            raise InputError(f'Several columns are headed {quoted(key)}. Name one by its place, as "#{found[-1] + 1}".')
    raise InputError(f"No column is headed {quoted(key)}. There are {', '.join(map(quoted, headings[:20]))}.")


def layout_of(grid: Grid, columns: Mapping[str, str] | Sequence[str]) -> Layout:
    """`columns` are the user's answers. What is still open is in the columns' questions, which `check` raises."""
    answers = _answers(columns)
    rest = answers.pop(THE_REST, None)
    if rest is not None and _same(rest) != IGNORE:
        raise InputError(f'"{THE_REST}" stands for the columns that are not recognised, which can only be ignored.')
    keys = set(map(_same, answers))

    def is_known(text: str) -> bool:
        meaning, unit = read_heading(text)
        return bool(meaning and (len(unit) <= 8 or is_unit(unit))) or bool(keys & {_same(text), _without_unit(text)})

    header = find_header(grid.head(), is_known)
    # Cells beyond a text's header are a broken row, and no column to ask about.
    rows = [header.row] if grid.delimiter and header.row else [header.row or header.body[0], *header.body]
    width = max(len(row.cells) for row in rows)
    said = {_place(header, width, key): answer for key, answer in answers.items()}
    found = [chosen(header, place, said[place]) if place in said else guessed(header, place) for place in range(width)]
    if not any(column.field in LOAD_FIELDS for column in found) and runs_across(header):
        raise InputError("The loads are named down the first column. Transpose the table, so that each case is a row.")
    if rest:
        found = [chosen(header, c.place, IGNORE) if c.question and c.meaning == IGNORE else c for c in found]
    found = _with_one_name(header, found)
    for column, question in list(_clashes(header, found)):
        found[column.place] = column._replace(question=question)
    return Layout(header, tuple(found))
