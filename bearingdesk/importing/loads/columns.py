"""What one column is: guessed from its heading and its cells, or as the user says."""

import re
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import conversion
from bearingdesk.importing.loads.header import Header, units_in_titles
from bearingdesk.importing.loads.headings import (
    IGNORE,
    MEANINGS,
    bare_unit,
    is_harmless,
    is_unit,
    proper_unit,
    read_heading,
)
from bearingdesk.tables import Ambiguity
from bearingdesk.tables.grid import column_letters
from bearingdesk.tables.numbers import is_failed_formula, looks_like_number

_MASS = re.compile(r"kgs?|kilos?|kilogram(me)?s?|ton(ne)?s?|pounds?", re.I)
LOAD_FIELDS = ("radial_N", "axial_N", "moment_Nm", "torque_Nm")


class Question(NamedTuple):
    text: str
    answers: tuple[str, ...]  # examples, as --column takes them
    about_unit: bool = False  # the meaning seems clear


class Column(NamedTuple):
    place: int  # from 0
    heading: str
    key: str  # how --column names it
    meaning: str = IGNORE  # or a key of MEANINGS
    unit: str = ""  # empty if none is given
    question: Question | None = None  # until it is settled, the meaning is only a guess
    chosen: bool = False  # by the user

    @property
    def field(self) -> str:
        return MEANINGS[self.meaning].field if self.meaning != IGNORE else ""

    @property
    def read_in(self) -> str:
        return self.unit or MEANINGS[self.meaning].units[0]

    @property
    def title(self) -> str:
        return f"column {column_letters(self.place)}" + (f" ({self.heading[:40]})" if self.heading else "")

    def ambiguity(self, question: Question) -> Ambiguity:
        flags = " or ".join(f'--column "{self.key}={answer}"' for answer in question.answers)
        if question.answers[0].startswith("MEANING"):
            flags += f". MEANING is one of {', '.join(MEANINGS)}"
        return Ambiguity(question.text, "columns", flags, column=self.place)

    def asking_unit(self, text: str, unit: str = "UNIT") -> "Column":
        return self._replace(question=Question(text, (f"{self.meaning} [{unit}]", IGNORE), about_unit=True))


def _bare(header: Header, place: int) -> Column:
    heading = header.heading(place)
    alone = header.row is not None and header.row.cells.count(heading) == 1
    return Column(place, heading, heading if alone and re.fullmatch(r'[^"#*]{1,40}', heading) else f"#{place + 1}")


def _unknown(header: Header, column: Column, unit: str) -> Column:
    cells = header.texts_under(column.place)
    counted = cells in ([str(number) for number in range(start, start + len(cells))] for start in (0, 1))
    # Bare digits among remarks may be the tail of a number that a comma has cut in two.
    spilt = re.match("(?i)note|comment|remark", column.heading) and any(map(str.isdigit, cells))
    if (is_harmless(column.heading) and not spilt) or (
        header.row and not column.heading and counted and column.place == 0
    ):
        return column
    if cells and all(proper_unit(text, "Fr") or proper_unit(text, "M") for text in cells):
        text = f"The units in {column.title} are not read. Give each load column its unit, and ignore this one."
        return column._replace(question=Question(text, (IGNORE,)))
    figures = any(looks_like_number(text) or is_failed_formula(text) for text in cells)
    # In a long table the figures may begin further down.
    if figures or (column.heading and ((unit and is_unit(unit)) or (not cells and len(header.body) > 200))):
        text = f"What is {column.title}? It may hold a load or a motion."
        return column._replace(
            question=Question(text, ("MEANING" if unit and is_unit(unit) else "MEANING [UNIT]", IGNORE))
        )
    return column


def guessed(header: Header, place: int) -> Column:
    column = _bare(header, place)
    (meaning, typed), below = read_heading(column.heading), header.unit(place)
    # Alone, these capitals stand as often for a temperature, a torque or a load.
    vague = column.heading in ("T", "Q") and not below
    if not meaning or vague or (meaning == "name" and typed and not is_harmless(typed)):
        return _unknown(header, column, typed or below)
    if meaning == "name":
        return column._replace(meaning="name")
    unit = typed or below
    if meaning == "time" and not unit and any(text.endswith("%") for text in header.texts_under(place)):
        unit = "%"
    other = {"time": "share", "speed": "travel"}.get(meaning)
    if unit and other and not proper_unit(unit, meaning) and proper_unit(unit, other):
        meaning = other
    column = column._replace(meaning=meaning, unit=proper_unit(unit, meaning) or "")
    if unit and not column.unit:
        if is_harmless(f"{column.heading} {below}"):
            return column._replace(meaning=IGNORE)
        example = ", ".join(filter(None, MEANINGS[meaning].units[:4]))
        return column.asking_unit(
            f"{quoted(unit)} in {column.title} is not a unit of {meaning}, such as {example}. What does it hold?"
        )
    if typed and below and proper_unit(below, meaning) != column.unit:
        return column.asking_unit(f"The unit of {column.title} is also given as {quoted(below)}. Which holds?")
    return column if unit or meaning == "share" else _with_titles(header, column)


def _with_titles(header: Header, column: Column) -> Column:
    """Asks if a title names a unit for this column, which has none of its own."""
    is_load, stated = column.field in LOAD_FIELDS, units_in_titles(header, after=r"\bin\s+")
    # A title may well say "100 Hz" or "50 kg table" without meaning a column, so those count only after "in".
    for word in units_in_titles(header) if is_load else stated:
        named = proper_unit(word, column.meaning)
        weight = is_load and word in stated and _MASS.fullmatch(word)
        if weight or (named and conversion(named, column.read_in, column.read_in)[0] != 1):
            question = f"The table speaks of {word}, but {column.title} has no unit. Which is it?"
            return column.asking_unit(question, named) if named else column.asking_unit(question)
    return column


def chosen(header: Header, place: int, answer: str) -> Column:
    column = _bare(header, place)._replace(chosen=True)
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
    bracketed = "".join(re.findall(r"[\[(][^\])]*[\])]$", column.heading))
    typed = typed or header.unit(place) or read_heading(column.heading).unit or bare_unit(bracketed)
    column = column._replace(unit=proper_unit(typed, meaning) or "")
    if typed and not column.unit and meaning != "share":
        return column.asking_unit(f"{quoted(typed)} in {column.title} is not a unit of {meaning}. Which is its unit?")
    return column
