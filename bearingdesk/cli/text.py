"""Sections and ratings as text for a terminal."""

import textwrap
import unicodedata
from collections.abc import Iterable, Iterator

from bearingdesk.core.basics.units import Units, with_unit
from bearingdesk.core.methods.inside.tables import inside_tables
from bearingdesk.core.working.blocks import NOTE_WORDS, Block, Check, Note, Section, Step, Table
from bearingdesk.core.working.notation import TEXT
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.machines import machine_inputs
from bearingdesk.project.order_code import rated_code
from bearingdesk.project.summary import INSIDE, inside_figures, results_table, verdict_words

_WIDTH = 110


def _printable(text: str) -> str:
    """A name from a file must not steer the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def _wrapped(lead: str, text: str) -> list[str]:
    return textwrap.wrap(_printable(text), _WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead))


def table_lines(table: Table, units: Units) -> Iterator[str]:
    if table.title:
        yield _printable(table.title)
    rows = [[column.heading(units) for column in table.columns], *table.signed_texts(units)]
    rows = [list(map(_printable, row)) for row in rows]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    numeric = [any(isinstance(row[i], int | float) for row in table.rows) for i in range(len(widths))]
    indent = sum(widths[:-1]) + 2 * len(widths)
    # A last column of sentences is wrapped, where the others leave it half the line.
    wraps = not numeric[-1] and indent <= _WIDTH / 2 and indent + widths[-1] > _WIDTH
    if wraps:
        widths[-1] = _WIDTH - indent
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        gaps = (" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True))
        cells = (gap + cell if right else cell + gap for cell, gap, right in zip(row, gaps, numeric, strict=True))
        line = ("  " + "  ".join(cells)).rstrip()
        yield from textwrap.wrap(line, _WIDTH, subsequent_indent=" " * indent) if wraps else [line]


def _step_lines(step: Step, units: Units) -> Iterator[str]:
    about = "; ".join(filter(None, (step.origin, step.source, step.remark)))
    yield from _wrapped("  ", f"{step.title} ({about})")
    value = units.text(None) if step.value is None else with_unit(TEXT.number(step.value), step.unit)
    if step.value is not None and units.label(step.unit) != step.unit:
        value += f" = {units.text(step.value, step.unit)}"
    yield "      " + " = ".join(filter(None, (TEXT.symbol(step.symbol), TEXT.formula(step), TEXT.numbers(step), value)))


def _block_lines(block: Block, units: Units) -> Iterable[str]:
    """A terminal shows no pictures; the report has them."""
    match block:
        case Step():
            return _step_lines(block, units)
        case Check():
            return _wrapped(f"  {block.status.upper():4}  ", block.message(units))
        case Note():
            return _wrapped("  - ", f"{NOTE_WORDS[block.kind]}: {block.text}")
        case Table():
            return table_lines(block, units)
    return ()


def sections_text(sections: Iterable[Section], units: Units) -> str:
    parts = []
    for section in sections:
        if lines := [line for block in section.blocks for line in _block_lines(block, units)]:
            parts.append("\n".join([_printable(section.title), *lines] if section.title else lines))
    return "\n\n".join(parts)


def outcome_text(outcome: Outcome, units: Units, working: bool) -> str:
    calculation, sections = outcome.calculation, []
    for rating, name, position in zip(outcome.ratings, calculation.position_names, calculation.positions, strict=False):
        names = [calculation.name] * (calculation.name != rating.designation) + [name] * (len(outcome.ratings) > 1)
        heading = ", ".join([*names, rated_code(position, rating, outcome.catalog)])
        sections += [
            Section(f"{heading}: {verdict_words(rating)}", rating.checks),
            Section("", (results_table(rating),)),
            Section(INSIDE, (figures,) if (figures := inside_figures(rating)).rows else ()),
            Section("Notes", rating.notes),
            *((*rating.working, *inside_tables(rating)) if working else ()),
        ]
    findings = tuple(b for section in outcome.load_working for b in section.blocks if isinstance(b, Check | Note))
    if working and calculation.machine:
        sections.append(machine_inputs(calculation.machine))
    sections += outcome.load_working if working else [Section("Loads", findings)]
    sections.append(Section("Notes on this calculation", tuple(map(Note, calculation.notes.splitlines()))))
    return sections_text(sections, units)
