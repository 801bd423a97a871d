"""The headers of loggers that say more of their channels than a heading and a unit."""

import re
from collections.abc import Sequence
from dataclasses import replace

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import parse_quantity
from bearingdesk.importing.reading.header import Header, Heading, figures, texts
from bearingdesk.importing.reading.unit_words import bare_unit
from bearingdesk.tables import Row, cell_text

_END_OF_HEADER = "***End_of_Header***"
_RATE = re.compile(
    r"(?i)(?:sampl\w* ?(?:rate|freq\w*)|abtastrate|abtastfrequenz|messrate|采样率|サンプリング周波数)"
    r"[\s:=\[(]*(k?Hz)?[\s:=\])]*([0-9]+(?:\.[0-9]{1,2})?)\s*(k?Hz|S/s)?$"
)


def _first(row: Row) -> str:
    return cell_text(row.cell(0))


def _last_labelled(rows: Sequence[Row], label: str) -> Row:
    return next((row for row in reversed(rows) if _first(row) == label), Row(0, ()))


def _positive(text: str, unit: str = "") -> float | None:
    """Loggers do not group thousands, so a comma is the decimal mark."""
    try:
        value = parse_quantity(text.replace(",", "."), unit)
    except InputError:
        return None
    return value if value > 0 else None


def _labview(rows: Sequence[Row]) -> Header | None:
    index = next((index for index, row in enumerate(rows[:-1]) if _first(row) == "X_Value"), None)
    if index is None or not any(_first(row) == _END_OF_HEADER for row in rows[:index]):
        return None
    above, row, body = rows[:index], rows[index], rows[index + 1 :]
    units, steps = _last_labelled(above, "Y_Unit_Label"), _last_labelled(above, "Delta_X")
    headings = [
        Heading(name, "s" if name == "X_Value" else bare_unit(cell_text(units.cell(place))))
        for place, name in enumerate(map(cell_text, row.cells))
    ]
    untimed = range(1, len(headings)) if body[0].cell(0) == "" else ()
    steps_s = {place: step for place in untimed if (step := _positive(cell_text(steps.cell(place))))}
    # A later segment in other units is not passed over.
    labels = frozenset(map(_first, above)) - {"", "Y_Unit_Label", *["Delta_X"] * bool(untimed)}
    titles = [other for other in above if other not in (units, steps)]
    return Header(titles, row, headings, body, (units, steps, row), steps_s=steps_s, paired=True, labels=labels)


def _twincat(rows: Sequence[Row]) -> Header | None:
    """Each channel has two columns: labels over its time in ms, and their values over its figures."""
    start = next((index for index, row in enumerate(rows) if figures(row) == len(texts(row))), 0)
    above, body = rows[:start], rows[start:]
    names = max((_last_labelled(above, label) for label in ("Name", "SymbolName")), key=lambda row: len(texts(row)))
    signed = {"SampleTime[ms]", "Starttime of export", "Data-Type"} & set(map(_first, above))
    labels = [cell for cell in names.cells[::2] if cell != ""]
    if not (signed or len(labels) > 1) or len(set(labels)) != 1:
        return None
    units, headings = _last_labelled(above, "Unit"), []
    for place in range(1, 2 * len(labels), 2):
        unit = bare_unit(cell_text(units.cell(place)).removesuffix("(None)"))
        headings += [Heading("Time", "ms"), Heading(cell_text(names.cell(place)), unit)]
    titles = [row for row in above if row.number < names.number]
    metadata = [row for row in above if row.number > names.number and row != units]
    return Header(titles, names, headings, body, (names, units), metadata, paired=True)


def _catman(rows: Sequence[Row]) -> Header | None:
    """Names, units and some thirty rows on each channel; then an empty row and the figures."""
    starts = ([bool(re.match(r"T0 ?=", text)) for text in texts(row)] for row in rows[:100])
    timing = next((index for index, found in enumerate(starts) if len(found) > 1 and all(found)), 0)
    if _first(rows[0]).startswith("HBM_CATMAN"):
        timing = next((index for index, row in enumerate(rows) if re.match(r"T0 ?=", _first(row))), 0)
    if timing < 2:
        return None
    numeric = [index for index in range(timing, len(rows)) if figures(rows[index]) == len(texts(rows[index]))]
    if not numeric:
        return None
    after_gap = (index for index in numeric if rows[index].number > rows[index - 1].number + 1)
    worded = [index for index in range(timing, min(len(rows), timing + 60)) if index not in numeric]
    start = next(
        (at for at in after_gap if at <= worded[-1] + 1), next((at for at in numeric if at > worded[-1]), numeric[0])
    )
    names, units = rows[timing - 2 : timing]
    if units.number - names.number > 1 or _first(names).startswith("MAXLINES"):
        names, units, timing = units, Row(0, ()), timing + 1
    headings = [
        Heading(" ".join(cell_text(name).split()), bare_unit(cell_text(units.cell(place))))
        for place, name in enumerate(names.cells)
    ]
    steps = next((row for row in rows[:start] if re.match(r"dt ?=", _first(row))), Row(0, ()))
    steps_s = {
        place: step
        for place, cell in enumerate(steps.cells)
        if (step := _positive(cell_text(cell).partition("=")[2], "s"))
    }
    metadata = [row for row in rows[:start] if row.number > max(names.number, units.number)]
    return Header(rows[: timing - 2], names, headings, rows[start:], (names, units), metadata, steps_s=steps_s)


def logger_header(rows: Sequence[Row]) -> Header | None:
    """Of a text export of LabVIEW, TwinCAT Scope or catman; None if the rows are none of these."""
    return (_labview(rows) or _twincat(rows) or _catman(rows)) if rows else None


def with_counts(header: Header) -> Header:
    """ATI's force sensors log counts, and say above them how many make which unit."""
    said = {key.strip(): value.strip() for key, _, value in (line.partition(":") for line in header.lines)}
    headings, scales = list(header.headings), {}
    for place, heading in enumerate(headings):
        kind = {"F": "Force", "T": "Torque"}[heading.text[0]] if re.fullmatch("[FT][xyz]", heading.text) else ""
        if counts := _positive(said.get(f"Counts per Unit {kind}", "")):
            headings[place], scales[place] = heading._replace(unit=said.get(f"{kind} Units", "")), 1 / counts
    return replace(header, headings=headings, scales=scales) if scales else header


def stated_step_s(header: Header) -> float | None:
    """From a sample rate among the titles."""
    for line in header.lines:
        if (found := _RATE.search(line)) and float(found[2]):
            return 1 / (float(found[2]) * (1000 if "k" in f"{found[1]}{found[3]}".lower() else 1))
    return None


def stated_factor(header: Header, place: int) -> str:
    """The words of a factor other than 1 that the metadata has for a column, and that may not have been applied."""
    for row in (*header.metadata, *header.titles):
        label, cell = _first(row), cell_text(row.cell(place))
        is_factor = re.fullmatch(
            r"(?i)(scal(e|ing)|gain|multiplier|skalierung)s?[ _]?(fa[ck]tor)?:?|fa[ck]tor:?", label
        )
        if is_factor and place and _positive(cell.lstrip("-")) not in (None, 1):
            return f"{label} {cell}"
    return ""
