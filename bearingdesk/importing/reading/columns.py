"""What a column is taken for, what is still to be asked about it, and the user's answers."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.importing.reading.header import Header
from bearingdesk.importing.reading.titles import Stated
from bearingdesk.tables import Ambiguity
from bearingdesk.tables.grid import column_letters

IGNORE = "ignore"
# As a column's key: every column that is not recognised.
THE_REST = "*"
# By a column's key: {"F1": "Fr [kN]", "#3": "ignore"}, or ["F1=Fr [kN]"].
Answers = Mapping[str, Any] | Sequence[str]


class Question(NamedTuple):
    text: str
    answers: tuple[str, ...]  # examples, as the option takes them
    about: str = "meaning"  # or "unit", or "scale"
    hint: str = ""  # for the command line


@dataclass(frozen=True, eq=False)
class Column:
    place: int  # from 0
    heading: str
    key: str  # how --column names it
    meaning: str = IGNORE
    unit: str = ""  # empty if none is given
    question: Question | None = None  # until it is settled, the meaning is only a guess
    chosen: bool = False  # by the user
    scale: float = 1.0
    note: str = ""  # how it came by its meaning or its unit, where the heading does not show that

    @classmethod
    def at(cls, header: Header, place: int) -> Self:
        heading = header.at(place).text
        alone = [other.text for other in header.headings].count(heading) == 1
        return cls(place, heading, heading if alone and re.fullmatch(r'[^"#*]{1,40}', heading) else f"#{place + 1}")

    @property
    def title(self) -> str:
        return f"column {column_letters(self.place)}" + (f" ({self.heading[:40]})" if self.heading else "")

    @property
    def subject(self) -> str:
        """The title, to begin a sentence with."""
        return f"C{self.title[1:]}"

    def ambiguity(self, question: Question) -> Ambiguity:
        flag = "--scale" if question.about == "scale" else "--column"
        flags = " or ".join(f'{flag} "{self.key}={answer}"' for answer in question.answers)
        return Ambiguity(question.text, question.about, flags + question.hint, column=self.place)

    def asking(self, text: str, *answers: str, about: str = "meaning", hint: str = "") -> Self:
        return replace(self, question=Question(text, answers, about, hint))

    def asking_unit(self, text: str, unit: str = "") -> Self:
        return self.asking(text, f"{self.meaning} [{unit or 'UNIT'}]", IGNORE, about="unit")

    def asking_about(self, stated: Stated) -> Self:
        text = f"The table speaks of {stated.word}, in {quoted(stated.line)}, but {self.title} has no unit."
        return self.asking_unit(f"{text} Which is it?", stated.unit)


def by_key(answers: Answers | None, form: str) -> dict[str, str]:
    """`form` is how an entry must look, for the message."""
    if isinstance(answers, Mapping):
        return {str(key): str(answer) for key, answer in answers.items()}
    entries = answers or () if isinstance(answers, list | tuple | None) else [answers]
    if wrong := [entry for entry in entries if not isinstance(entry, str) or "=" not in entry]:
        raise InputError(f"{quoted(wrong[0])} must be {form}.")
    return {key: answer for key, _, answer in (str(entry).rpartition("=") for entry in entries)}


def same(text: str) -> str:
    return "".join(text.casefold().split())


def without_unit(heading: str) -> str:
    return same(re.sub(r"[\[(].*", "", heading))


def place_of(header: Header, width: int, key: str) -> int:
    if re.fullmatch(r"#[0-9]{1,4}", key.strip()) and 1 <= int(key.strip()[1:]) <= width:
        return int(key.strip()[1:]) - 1
    headings = [header.at(place).text for place in range(width)]
    for spelling, wanted in ((str.strip, key.strip()), (same, same(key)), (without_unit, same(key))):
        if len(found := [place for place, heading in enumerate(headings) if spelling(heading) == wanted]) == 1:
            return found[0]
        if found:
            raise InputError(f'Several columns are headed {quoted(key)}. Name one by its place, as "#{found[-1] + 1}".')
    raise InputError(f"No column is headed {quoted(key)}. There are {', '.join(map(quoted, headings[:20]))}.")


def table_width(header: Header, is_text: bool) -> int:
    """Cells beyond a text's header are a broken row, and no column to ask about."""
    if is_text and header.row:
        return len(header.headings)
    return max(len(header.headings), *(len(row.cells) for row in header.body))
