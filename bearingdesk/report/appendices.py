"""What a report adds to the signed pages, for whoever wants to follow the calculation or to build from it."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from bearingdesk.core.families import section_drawing
from bearingdesk.core.mounting.job import ASSEMBLY
from bearingdesk.core.working.blocks import Block, Note, Section, Step, Table, found, without
from bearingdesk.core.working.plot import Plot
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.inside import inside_sections
from bearingdesk.project.summary import INSIDE, case_table, data_sheet
from bearingdesk.report import APPENDICES
from bearingdesk.report.blocks import Blocks, Json, heading, paragraph
from bearingdesk.report.brief import result_rows
from bearingdesk.report.duty import MOST_ROWS, cooled_by_oil, machine_tables
from bearingdesk.report.place import Place, side_by_side
from bearingdesk.selection.comparison import comparison_sections

_Parts = Iterator[tuple[str, Iterable[Json]]]


def _only(sections: Iterable[Section], *kinds: type) -> list[Section]:
    return [s._replace(blocks=tuple(block for block in s.blocks if isinstance(block, kinds))) for s in sections]


class Appendices:
    def __init__(self, outcome: Outcome, places: Sequence[Place], plots: Sequence[list[Plot]], blocks: Blocks) -> None:
        self._outcome, self._places, self._plots, self._blocks = outcome, places, plots, blocks
        self._calculation = outcome.calculation

    def content(self, chosen: Collection[str]) -> Iterator[Json]:
        """They are lettered as they come. One that is empty is left out."""
        makers = {"working": self._working, "plots": self._all_plots, "tables": self._tables, "assembly": self._sheets}
        letters, first = iter("ABCD"), True
        for name in (name for name in APPENDICES if name in chosen):
            parts = [(title, blocks) for title, made in makers[name]() if (blocks := list(made))]
            for number, (title, blocks) in enumerate(parts, 1):
                # The fitter takes each sheet to the bench.
                if first or name == "assembly":
                    yield {"kind": "new-page"}
                if number == 1:
                    letter, first = next(letters), False
                    yield heading(2, f"Appendix {letter}: {APPENDICES[name][0]}") | {"large": True}
                yield from (heading(2, title, f"{letter}.{number}"), *blocks)

    def _mounting(self, place: Place) -> list[Section]:
        return [section for name, section in place.mounting.items() if name != ASSEMBLY]

    def _steps(self, sections: Sequence[Section]) -> Iterator[Json]:
        if any(step.formula for step in found(Step, sections)):
            yield paragraph(
                "The numbers in the formulas are in N and mm, unless a line gives another unit. "
                "A value in brackets is in the display units.",
                small=True,
            )
        yield from self._blocks.sections(sections)

    def _working(self) -> _Parts:
        yield "Loads", self._steps(_only(self._outcome.load_working, Step, Table, Note))
        for place in self._places:
            oil = cooled_by_oil(self._outcome, place)
            working = [
                s._replace(blocks=tuple(b for b in s.blocks if oil or not (isinstance(b, Step) and b.unit == "l/min")))
                for s in place.rating.working
            ]
            yield place.titled("Rating"), self._steps(working)
            yield place.titled("Mounting"), self._steps(_only(self._mounting(place), Step))

    def _all_plots(self) -> _Parts:
        yield "Loads", self._blocks.of(found(Plot, self._outcome.load_working))
        for place in self._places:
            plots = [*self._plots[place.number], *found(Plot, self._mounting(place))]
            yield place.titled("Bearing"), self._blocks.of(plots)

    def _tables(self) -> _Parts:
        outcome, blocks, calculation = self._outcome, self._blocks, self._calculation
        typed = calculation.machine is None and calculation.series is None
        inputs = [case_table(calculation.duty.cases)] if typed else machine_tables(outcome)[1:]
        yield "Inputs in full", blocks.of(table for table in inputs if len(table.rows) > MOST_ROWS)
        results = [list(result_rows(outcome, place)) for place in self._places]
        yield "Results", blocks.of([side_by_side("", self._places, results)])
        if machine := calculation.machine:
            yield "Along the shaft", blocks.of(machine.plots(outcome.fitted))
        for place in self._places:
            yield place.titled("Bearing data"), self._bearing_data(place)
            yield place.titled(INSIDE), blocks.sections(inside_sections(outcome, place.number, each_element=False))
            if calculation.report_comparison:
                compared = comparison_sections(outcome, place.number)
                untitled = (s._replace(title="") if s.title == "Comparison" else s for s in compared)
                yield place.titled("Comparison"), blocks.sections(untitled)
            mounting = without(Step | Plot, self._mounting(place))
            yield place.titled("Mounting and order"), blocks.sections(mounting)

    def _bearing_data(self, place: Place) -> Iterator[Json]:
        bearing = place.rating.bearing
        sheet = data_sheet(bearing)
        yield from self._blocks.beside(found(Table, [sheet])[0], section_drawing(bearing, self._blocks.units))
        doubts: list[Block] = [note for note in found(Note, [sheet]) if note.kind == "doubt"]
        yield from self._blocks.of([*doubts, Note(f"Source: {bearing.source}.")])

    def _sheets(self) -> _Parts:
        for place in self._places:
            if sheet := place.mounting.get(ASSEMBLY):
                yield place.titled(sheet.title), self._blocks.of(sheet.blocks)
