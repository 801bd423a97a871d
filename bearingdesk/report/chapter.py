"""What the report says of one calculation, and in which order."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from bearingdesk.core.engine.needs import needs_text
from bearingdesk.core.engine.rating import Rating, governing, life_keys
from bearingdesk.core.engine.results import RESULTS
from bearingdesk.core.families import FAMILIES, section_drawing
from bearingdesk.core.machines.sketching import redrawn
from bearingdesk.core.mounting.job import BENCH_SHEET
from bearingdesk.core.working.blocks import (
    VERDICT_WORDS,
    Cell,
    Check,
    Column,
    Note,
    Quantity,
    Section,
    Status,
    Step,
    Table,
    percent,
    worst,
)
from bearingdesk.project.evaluate import Outcome, plots
from bearingdesk.project.inside import inside_sections
from bearingdesk.project.machines import machine_inputs
from bearingdesk.project.mounting import mounting_sections
from bearingdesk.project.order_code import rated_code
from bearingdesk.project.summary import INSIDE, data_sheet, inputs_section, result_rows, verdict_words
from bearingdesk.report.blocks import Blocks, Json, heading, paragraph
from bearingdesk.selection.comparison import comparison_sections

_NOTE_ORDER = ("doubt", "estimate", "unavailable", "note")


class _Place(NamedTuple):
    """A position of the calculation."""

    number: int
    name: str  # empty if it is the only one
    code: str
    rating: Rating
    mounting: Sequence[Section]

    @property
    def label(self) -> str:
        return f"{self.name}, {self.rating.designation}" if self.name else ""

    @property
    def unmet(self) -> tuple[Check, ...]:
        """The checks of the mounting do not enter the verdict, but whoever signs must not miss them."""
        return tuple(found for found in _findings(self.mounting) if isinstance(found, Check) and found.status != "pass")

    def titled(self, title: str) -> str:
        return f"{title}: {self.label}" if self.name else title


def _findings(sections: Iterable[Section]) -> list[Check | Note]:
    return [block for section in sections for block in section.blocks if isinstance(block, Check | Note)]


def _tables(section: Section) -> list[Table]:
    return [block for block in section.blocks if isinstance(block, Table)]


def _verdict(status: Status, words: str, title: str, about: str) -> Json:
    return {"kind": "verdict", "status": status, "words": words, "title": title, "about": about}


def _governing(checks: Sequence[Check]) -> str:
    check = governing(checks)
    return ", ".join(filter(None, (check.title, percent(check.utilisation)))) if check else "–"


def _checks_row(title: str, checks: Sequence[Check], status: Status, words: str) -> Json:
    return {
        "bearing": title,
        "life": "",
        "basic": "",
        "safety": "",
        "governing": _governing(checks),
        "status": status,
        "words": words,
    }


class Chapter:
    def __init__(self, outcome: Outcome, blocks: Blocks) -> None:
        self._outcome, self._blocks, self._calculation = outcome, blocks, outcome.calculation
        calculation, names = outcome.calculation, outcome.calculation.position_names
        self._places = [
            _Place(
                index,
                names[index] if len(names) > 1 else "",
                rated_code(position, rating, outcome.catalog),
                rating,
                mounting_sections(outcome, index, blocks.units) if calculation.report_mounting else (),
            )
            for index, (rating, position) in enumerate(zip(outcome.ratings, calculation.positions, strict=False))
        ]

    def summary(self) -> list[Json]:
        """Its rows in the project's summary: each bearing and, if that warns, its mounting."""
        rows = []
        for place in self._places:
            rating = place.rating
            judged = rating.judgement.mark is not None
            key = next((key for key in life_keys([rating]) if judged and rating.results[key] is not None), "")
            rows.append(
                {
                    "bearing": f"{place.name}: {place.code}" if place.name else place.code,
                    "life": self._result(rating, key) if key else "–",
                    "basic": self._result(rating, key.removeprefix("modified_")) if key else "–",
                    "safety": self._result(rating, "static_safety") if judged else "–",
                    "governing": _governing(rating.checks) if judged else "–",
                    "status": rating.verdict,
                    "words": verdict_words(rating),
                }
            )
            if place.unmet:
                status = worst(check.status for check in place.unmet)
                rows.append(_checks_row("its mounting", place.unmet, status, VERDICT_WORDS[status]))
        return rows

    def content(self, prefix: str) -> list[Json]:
        """`prefix` stands before the number of each heading."""
        content: list[Json] = []
        parts = ((title, blocks) for title, found in self._parts() if (blocks := list(found)))
        for number, (title, blocks) in enumerate(parts, 1):
            content += [heading(2, title, f"{prefix}{number}"), *blocks]
        return content

    def _result(self, rating: Rating, key: str) -> str:
        value, estimate = rating.results[key], key in rating.estimates
        if value is None:
            return "–"
        return self._blocks.units.text(value, RESULTS[key].unit, 3 if estimate else 4) + " (estimate)" * estimate

    def _parts(self) -> Iterator[tuple[str, Iterable[Json]]]:
        outcome, blocks = self._outcome, self._blocks
        yield "Verdict and checks", self._verdicts()
        yield "Results", self._results()
        yield "Estimates, doubts and notes", blocks.sections(self._notes())
        for place in self._places:
            yield place.titled("Bearing data"), self._bearing_data(place)
        yield "Inputs", self._inputs()
        loads: Sequence[Section] = outcome.load_working
        if machine := self._calculation.machine:
            loads = redrawn(loads, machine.sketch(outcome.fitted, blocks.units))
        yield "Loads", self._working(loads)
        yield "Along the shaft", blocks.of(machine.plots(outcome.fitted) if machine else ())
        for place in self._places:
            yield place.titled("Working"), self._working(place.rating.working)
            yield place.titled("Plots"), blocks.of(plots(outcome, place.number))
            yield place.titled(INSIDE), blocks.sections(inside_sections(outcome, place.number, each_element=False))
        for place in self._places if self._calculation.report_comparison else ():
            yield place.titled("Comparison"), self._under("Comparison", comparison_sections(outcome, place.number))
        for place in self._places:
            yield place.titled("Mounting and order"), self._mounting(place.mounting)

    def _mounting(self, sections: Sequence[Section]) -> Iterator[Json]:
        """The fitter's sheet starts a page, so that it can be taken to the bench."""
        yield from self._working([section for section in sections if section.title != BENCH_SHEET])
        for sheet in (section for section in sections if section.title == BENCH_SHEET):
            yield {"kind": "new-page"}
            yield from self._blocks.sections([sheet])

    def _under(self, title: str, sections: Iterable[Section]) -> Iterator[Json]:
        return self._blocks.sections(s._replace(title="") if s.title == title else s for s in sections)

    def _verdicts(self) -> Iterator[Json]:
        outcome, machine = self._outcome, self._calculation.machine
        if machine and len(self._places) > 1:
            yield _verdict(
                outcome.verdict, outcome.judgement.words, machine.title, "As a whole, with every check below"
            )
        for place in self._places:
            bearing = place.rating.bearing
            maker = "The user's own bearing" if bearing.own else bearing.get("maker")
            about = " · ".join(
                filter(
                    None,
                    (
                        place.name,
                        maker,
                        FAMILIES[bearing.family].title,
                        needs_text(bearing, place.rating.opposed),
                    ),
                )
            )
            yield _verdict(place.rating.verdict, verdict_words(place.rating), place.code, about)
            yield from self._blocks.of(place.rating.checks)
            if place.rating.results["tilt_mrad"] and not self._calculation.duty.limits_tilt:
                yield paragraph("The tilt is not part of the verdict, as no limit is given.")
            yield from self._blocks.sections([Section("Mounting (not part of the verdict)", place.unmet)])

    def _notes(self) -> Iterator[Section]:
        """A plain note of the loads, and any note of the mounting, is about what stands next to it, and stays there."""
        of_loads = [n for n in _findings(self._outcome.load_working) if isinstance(n, Note) and n.kind != "note"]
        groups = [("Loads", of_loads)]
        for place in self._places:
            groups.append((place.label or place.rating.designation, list(place.rating.notes)))
        if len(self._places) > 1:
            shared = [note for note in groups[1][1] if all(note in notes for _, notes in groups[1:])]
            groups = [(title, [note for note in notes if note not in shared]) for title, notes in groups]
            groups.insert(1, ("Every bearing", shared))
        for title, notes in groups:
            ordered = sorted(dict.fromkeys(notes), key=lambda note: _NOTE_ORDER.index(note.kind))
            yield Section(title if of_loads or len(self._places) > 1 else "", tuple(ordered))

    def _bearing_data(self, place: _Place) -> Iterator[Json]:
        bearing = place.rating.bearing
        sheet = data_sheet(bearing)
        (table,) = _tables(sheet)
        marked = frozenset((row + 1, column) for row, column in table.marked)
        table = table._replace(rows=(("Order code", place.code), *table.rows), marked=marked)
        yield from self._blocks.beside(table, section_drawing(bearing, self._blocks.units))
        yield from self._blocks.of(_findings([sheet]))

    def _side_by_side(self, title: str, lists: Sequence[Sequence[tuple[Cell, ...]]]) -> Table:
        """Each position's names and values as one table, with a single column of values if they are all alike."""
        if all(rows == lists[0] for rows in lists):
            return Table(title, (Column(""), Column("Value")), tuple(lists[0]))
        values = [{row[0]: row[1] for row in rows} for rows in lists]
        names = dict.fromkeys(name for own in values for name in own)
        columns = (Column(""), *(Column(place.label) for place in self._places))
        return Table(title, columns, tuple((name, *(own.get(name) for own in values)) for name in names))

    def _results(self) -> Iterator[Json]:
        tables = [self._side_by_side("", [list(result_rows(place.rating)) for place in self._places])]
        if machine := self._calculation.machine:
            steps = (b for section in self._outcome.load_working for b in section.blocks if isinstance(b, Step))
            rows = tuple(
                (step.title + " (estimate)" * (step.origin == "estimate"), Quantity(step.value, step.unit))
                for step in steps
                if step.symbol in machine.headline
            )
            tables.append(Table(machine.title, (Column(""), Column("Value")), rows))
        return self._blocks.of(tables)

    def _inputs(self) -> Iterator[Json]:
        if machine := self._calculation.machine:
            first, *others = _tables(machine_inputs(machine))
            yield from self._blocks.of([first._replace(title=machine.title), *others])
        each = [_tables(inputs_section(self._outcome, place.number)) for place in self._places]
        *cases, conditions = each[0]
        yield from self._blocks.of([*cases, self._side_by_side(conditions.title, [own[-1].rows for own in each])])
        if notes := self._calculation.notes.strip():
            yield from (heading(3, "Notes on this calculation"), paragraph(notes))

    def _working(self, sections: Sequence[Section]) -> Iterator[Json]:
        if any(isinstance(block, Step) and block.formula for section in sections for block in section.blocks):
            yield paragraph(
                "The numbers in the formulas are in N and mm, unless a line gives another unit. "
                "A value in brackets is in the display units.",
                small=True,
            )
        yield from self._blocks.sections(sections)
