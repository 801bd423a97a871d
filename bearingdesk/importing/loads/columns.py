"""What one column of loads is: guessed from its heading and its cells, or as the user says."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.importing.loads.headings import (
    MEANINGS,
    conventional_unit,
    is_angular_speed,
    is_harmless,
    proper_unit,
    read_heading,
    subject_covers,
    subject_names,
)
from bearingdesk.importing.reading.columns import IGNORE, Column
from bearingdesk.importing.reading.header import Header
from bearingdesk.importing.reading.titles import stated_unit, unknown_units
from bearingdesk.importing.reading.unit_words import bare_unit, is_unit, unit_at_end, unit_in_brackets, unit_named
from bearingdesk.tables.numbers import is_bare_number, is_failed_formula, looks_like_number

LOAD_FIELDS = ("radial_N", "axial_N", "moment_Nm", "torque_Nm", "partner_radial_N")
# What a heading means instead, if its unit says so.
_BY_UNIT = {"time": "share", "speed": "travel", "revolutions": "speed", "share": "revolutions"}
_OF_REVOLUTIONS = re.compile(r"(?i)(share|percent|fraction|anteil|%).{0,30}(revolutions|umdrehungen)|^revolutions$")


@dataclass(frozen=True, eq=False)
class LoadColumn(Column):
    """Its meaning is a key of MEANINGS, or IGNORE."""

    @property
    def field(self) -> str:
        return MEANINGS[self.meaning].field if self.meaning != IGNORE else ""

    @property
    def read_in(self) -> str:
        return self.unit or MEANINGS[self.meaning].units[0]

    def scaled(self, figures: Array) -> Array:
        if self.scale == 1:
            return figures
        # Dividing by 1000 gives 0.009 for 9, where multiplying by 0.001 leaves noise in the last bits.
        divisor = round(1 / self.scale, 6)
        return figures / divisor if divisor.is_integer() and abs(divisor) > 1 else figures * self.scale

    def is_bare(self, header: Header) -> bool:
        """Whether it has figures whose unit nothing gives."""
        cells = header.texts_under(self.place)
        return self.read_in != self.unit and (not cells or any(map(is_bare_number, cells)))


def _unknown(header: Header, column: LoadColumn, unit: str) -> LoadColumn:
    cells = header.texts_under(column.place)
    counted = cells in ([str(number) for number in range(start, start + len(cells))] for start in (0, 1))
    # Bare digits among remarks may be the tail of a number that a comma has cut in two.
    spilt = re.match("(?i)note|comment|remark", column.heading) and any(map(str.isdigit, cells))
    loaded = any(unit_named(unit_at_end(group), "N") for group in header.at(column.place).groups)
    if (is_harmless(column.heading) and not (spilt or loaded)) or (
        header.row and not column.heading and counted and column.place == 0
    ):
        return column
    if cells and all(proper_unit(text, "Fr") or proper_unit(text, "M") for text in cells):
        text = f"The units in {column.title} are not read. Give each load column its unit, and ignore this one."
        return column.asking(text, IGNORE)
    figures = any(looks_like_number(text) or is_failed_formula(text) for text in cells)
    has_unit = bool(unit) and is_unit(unit)
    # In a long table the figures may begin further down.
    if figures or (column.heading and (has_unit or (not cells and len(header.body) > 200))):
        text = f"What is {column.title}? It may hold a load or a motion."
        hint = f". MEANING is one of {', '.join(MEANINGS)}"
        return column.asking(text, "MEANING" if has_unit else "MEANING [UNIT]", IGNORE, hint=hint)
    return column


def with_stated_unit(column: LoadColumn, lines: Iterable[str], elsewhere: Iterable[str] = ()) -> LoadColumn:
    """Takes the unit that the words around the table give plainly, and asks about one that they may mean."""
    meaning, lines = column.meaning, list(lines)
    names, covers = partial(subject_names, meaning=meaning), partial(subject_covers, meaning=meaning)
    stated = stated_unit(lines, elsewhere, column.read_in, names, covers)
    if not (stated := stated or (unknown_units(lines) if column.field in LOAD_FIELDS else None)):
        return column
    if stated.plain:
        return replace(column, unit=stated.unit, note=f"is read in {stated.unit}, as {quoted(stated.line)} says")
    return column.asking_about(stated)


def _with_outer_unit(header: Header, column: LoadColumn) -> LoadColumn:
    """For a column that has no unit in its heading or under it."""
    heading, meaning = header.at(column.place), column.meaning
    for group in (*heading.groups, *heading.spread):
        # A title that its commas have cut into cells may stand over the wrong columns.
        is_others = read_heading(group).meaning not in ("", meaning.partition("_")[0], *_BY_UNIT)
        if not is_others and (unit := proper_unit(unit_at_end(group), meaning)):
            return replace(column, unit=unit)
    if meaning in ("share", "revolutions") or not column.is_bare(header):
        return column
    for group in heading.groups if column.field in LOAD_FIELDS else ():
        of_loads = subject_covers(re.sub(r"\s*[\[(（].*", "", group), meaning)
        typed = unit_at_end(group) or unit_in_brackets(group) * of_loads
        if typed and not any(unit_named(typed, like) for like in ("1/min", "s", "%")):
            return column.asking_unit(f"{quoted(group)} stands over {column.title}. Which is its unit?")
    if (unit := proper_unit(heading.beside, meaning)) and unit != column.read_in:
        return column.asking_unit(f"The column before {column.title} is in {unit}. Is this one too?", unit)
    if unit := proper_unit(conventional_unit(column.heading), meaning):
        return replace(column, unit=unit, note=f"is read in {unit}, as its logger writes it")
    column = with_stated_unit(column, header.lines, header.asides)
    if column.unit or column.question:
        return column
    if meaning == "speed" and is_angular_speed(column.heading):
        return column.asking_unit(f"Is {column.title} in rad/s or in 1/min?", "rad/s")
    if meaning == "angle":
        return column.asking_unit(f"The speed follows from {column.title}. Is that in degrees or in rad?", "deg")
    return column


def guessed(header: Header, place: int) -> LoadColumn:
    column, heading = LoadColumn.at(header, place), header.at(place)
    (meaning, typed), below = read_heading(column.heading), heading.unit
    unit = typed or below
    if not meaning and is_harmless(column.heading) and unit_named(unit, "°") and "pos" in column.heading.casefold():
        meaning = "angle"
    # Alone, these capitals stand as often for a temperature, a torque or a load.
    vague = column.heading in ("T", "Q") and not below
    if not meaning or vague or (meaning == "name" and typed and not is_harmless(typed)):
        return _unknown(header, column, unit or "".join(heading.group_units[:1]) or conventional_unit(column.heading))
    if meaning == "name":
        return replace(column, meaning="name")
    if meaning == "time" and not unit and any(text.endswith("%") for text in header.texts_under(place)):
        unit = "%"
    other, own_groups = _BY_UNIT.get(meaning), filter(None, map(unit_at_end, heading.groups))
    if (
        other
        and (shown := unit or next(own_groups, ""))
        and not proper_unit(shown, meaning)
        and proper_unit(shown, other)
    ):
        meaning = other
    column = replace(column, meaning=meaning, unit=proper_unit(unit, meaning) or "")
    if meaning == "share" and (line := next(filter(_OF_REVOLUTIONS.search, (*header.lines, *heading.groups)), "")):
        text = f"The table says {quoted(line)}. Is {column.title} a share of the time, or of the revolutions?"
        return column.asking(text, "share", "revolutions")
    if unit and not column.unit:
        if is_harmless(f"{column.heading} {below}"):
            return replace(column, meaning=IGNORE)
        example = ", ".join(filter(None, MEANINGS[meaning].units[:4]))
        return column.asking_unit(
            f"{quoted(unit)} in {column.title} is not a unit of {meaning}, such as {example}. What does it hold?"
        )
    for again in (below, *map(unit_at_end, heading.groups)) if unit else ():
        if again and proper_unit(again, meaning) not in (column.unit, *[None] * (again != below)):
            return column.asking_unit(f"The unit of {column.title} is also given as {quoted(again)}. Which holds?")
    return column if unit else _with_outer_unit(header, column)


def chosen(header: Header, place: int, answer: str) -> LoadColumn:
    column = replace(LoadColumn.at(header, place), chosen=True)
    if answer.strip().casefold() == IGNORE:
        return column
    name, bracket, rest = answer.replace("(", "[").replace(")", "]").partition("[")
    exact = next((key for key in MEANINGS if key.casefold() == name.strip().casefold()), "")
    meaning, typed = (exact, bare_unit(bracket + rest)) if exact else read_heading(answer)
    if not meaning:
        raise InputError(f"{quoted(answer)} is no meaning of a column. There are {', '.join(MEANINGS)} and ignore.")
    column = replace(column, meaning=meaning)
    if meaning == "name":
        return column
    if typed and not proper_unit(typed, meaning):
        raise InputError(f"{quoted(typed)} in {quoted(answer)} is not a unit of {meaning}.")
    # Where the answer has no unit, the file's holds.
    typed = typed or header.at(place).unit or read_heading(column.heading).unit or unit_in_brackets(column.heading)
    column = replace(column, unit=proper_unit(typed, meaning) or "")
    if typed and not column.unit and column.field != "share":
        return column.asking_unit(f"{quoted(typed)} in {column.title} is not a unit of {meaning}. Which is its unit?")
    return column if typed else _with_outer_unit(header, column)
