"""What a column means in the light of the others: which is the name, which the motion, and which clash."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from bearingdesk.core.basics.quantities import conversion
from bearingdesk.importing.loads.columns import LOAD_FIELDS, LoadColumn
from bearingdesk.importing.loads.headings import MEANINGS, is_harmless
from bearingdesk.importing.loads.timing import Clock
from bearingdesk.importing.reading.columns import (
    IGNORE,
)
from bearingdesk.importing.reading.header import Header
from bearingdesk.tables.numbers import looks_like_number

# Beside a column in kN, bare figures up to so many times its own are more likely kN too.
_ALIKE = 50


def with_one_name(header: Header, columns: list[LoadColumn]) -> list[LoadColumn]:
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
        replace(column, meaning="name" if column is best else IGNORE) if column is best or column in named else column
        for column in columns
    ]


def _largest(header: Header, column: LoadColumn) -> float:
    """Roughly, since the decimal mark is not yet known: the largest whole part."""
    wholes = (re.match(r"\W?(\d{1,12})", text) for text in header.texts_under(column.place))
    return max((float(whole[1]) + 1 for whole in wholes if whole and re.search("[1-9]", whole.string)), default=0.0)


def _beside(header: Header, column: LoadColumn, others: Sequence[LoadColumn]) -> LoadColumn:
    """Of "Fr [kN], Fa", the unit is likely meant for both."""
    if column.field not in LOAD_FIELDS or column.question or not column.is_bare(header):
        return column
    for other in others:
        if MEANINGS[other.meaning].units == MEANINGS[column.meaning].units and not other.question:
            # One who gives a column its unit has looked at the others, so only a gross slip is asked about then.
            differs = conversion(other.read_in, column.read_in)[0] > (100 if other.chosen else 1)
            if differs and 0 < _largest(header, column) < _ALIKE * _largest(header, other):
                text = f"{other.subject} is in {other.unit}, but {column.title} has no unit. Which is it?"
                return column.asking_unit(text, other.unit)
    return column


def among_others(
    header: Header, column: LoadColumn, columns: Sequence[LoadColumn], inputs: frozenset[str], timed: bool
) -> LoadColumn:
    """What the other columns make of one that the user has not spoken of."""
    others = [other for other in columns if other is not column and other.meaning != IGNORE]
    fields = {other.field for other in others}
    if column.meaning == "torque" and fields & set(LOAD_FIELDS) - {"torque_Nm"} and "torque_Nm" not in inputs:
        if "max_tilt_mrad" in inputs and "arrangement" not in inputs and "moment_Nm" not in fields:
            text = f"Is {column.title} a moment that tilts the bearing, or a driving torque, which is no load?"
            return column.asking(text, "M", IGNORE)
        note = "is not read: the torque of a shaft is no load on its bearing"
        return replace(column, meaning=IGNORE, question=None, note=note)
    if column.meaning == "angle" and not (timed and header.texts_under(column.place)):
        # In a table of cases it may be the angle of a swing.
        return replace(column, meaning=IGNORE, question=None, note="")
    if column.meaning == "revolutions" and not column.unit and "speed_rpm" not in fields:
        return column.asking(
            f"Is {column.title} a speed, or how many revolutions each load lasts?", "speed", "revolutions"
        )
    return _beside(header, column, others)


def with_one_motion(columns: list[LoadColumn], given: Mapping[str, float]) -> list[LoadColumn]:
    """An angle gives the speed only where nothing else gives a motion."""
    motions = ("speed_rpm", "swing_deg", "stroke_mm", "travel_m_per_min")
    spare = [column for column in columns if column.meaning == "angle" and not column.chosen]
    if given.keys() & motions or any(column.field in motions and column not in spare for column in columns):
        return [replace(c, meaning=IGNORE, question=None, note="") if c in spare else c for c in columns]
    return columns


def with_clashes(column: LoadColumn, before: Sequence[LoadColumn], clocks: Mapping[LoadColumn, Clock]) -> LoadColumn:
    for other in before if column.meaning != IGNORE and not column.question else ():
        both = f"Both {other.title} and {column.title}"
        parts = "_" in column.meaning and "_" in other.meaning and column.meaning != other.meaning
        if other.question or {column, other} <= set(clocks.values()):
            continue
        if column.field == other.field and not parts:
            return column.asking(f"{both} are {column.meaning}. Which is to be left out?", IGNORE)
        if {column.field, other.field} == {"time_s", "share"}:
            return column.asking(f"{both} would weight the rows. Which is to be left out?", IGNORE)
    if column.meaning in ("angle", "position") and not clocks and not column.question:
        return column.asking(
            f"A speed follows from {column.title} only with a time. Which column is that?", "swing", IGNORE
        )
    return column
