"""What the Checks, Working, Inside and Data tabs say."""

from collections import Counter
from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QVBoxLayout

from bearingdesk.core.basics.units import Units
from bearingdesk.core.working.blocks import Note, Section, urgency
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.sections_html import Folded
from bearingdesk.gui.widgets.sections_view import SectionsView
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.summary import data_sheet, results_table

Content = Callable[[Outcome, int, Units], Sequence[Section]]
_LEAST_CHECKS_SHOWN = 3
_COUNTED = {"estimate": "on estimates", "unavailable": "on what is not available"}


def _counted(notes: Sequence[Note]) -> str:
    kinds: Counter[str] = Counter(note.kind for note in notes)
    among = [f"{kinds[kind]} {words}" for kind, words in _COUNTED.items() if kinds[kind]]
    return f"{len(notes)} note{'s' * (len(notes) != 1)}" + f" ({', '.join(among)})" * bool(among)


def checks(outcome: Outcome, position: int, units: Units) -> list[Section]:
    """What does not pass, and the closest of what does. Figures in doubt are never folded away."""
    rating = outcome.ratings[position]
    ordered = sorted(rating.checks, key=urgency)
    shown = max(sum(check.status != "pass" for check in ordered), _LEAST_CHECKS_SHOWN)
    held, results = tuple(ordered[shown:]), results_table(rating)
    notes = tuple(note for note in rating.notes if note.kind != "doubt")
    return [
        Section("", tuple(ordered[:shown])),
        Folded("1 more check holds" if len(held) == 1 else f"{len(held)} more checks hold", held),
        Section("", tuple(note for note in rating.notes if note.kind == "doubt")),
        Section("Results", (results,) if results.rows else ()),
        Folded(_counted(notes), notes),
    ]


def working(outcome: Outcome, position: int, units: Units) -> list[Section]:
    hint = Note("The numbers in the formulas are in SI units with forces in N. Each result is converted.")
    loads = outcome.load_working
    if machine := outcome.calculation.machine:
        from bearingdesk.core.machines.sketching import redrawn

        loads = tuple(redrawn(loads, machine.sketch(outcome.fitted, units)))
    return [Section("", (hint,) if units.shown else ()), *loads, *outcome.ratings[position].working]


def inside(outcome: Outcome, position: int, units: Units) -> list[Section]:
    from bearingdesk.project.inside import inside_sections

    text = "Element loads and stiffness: the model does not cover this bearing, or it cannot take these loads."
    return inside_sections(outcome, position) or [Section("", (Note(text, "unavailable"),))]


def data(outcome: Outcome, position: int, units: Units) -> list[Section]:
    from bearingdesk.core.families import section_drawing
    from bearingdesk.selection.comparison import sizing_sections

    bearing = outcome.ratings[position].bearing
    return [Section("", (section_drawing(bearing, units),)), data_sheet(bearing), *sizing_sections(outcome, position)]


class Page(Pane):
    """Empty while there is no outcome, so that no result stands beside inputs that are not its own."""

    def __init__(self, document: Document, name: str, content: Content) -> None:
        super().__init__(document)
        self._content = content
        self.view = SectionsView(self)
        self.view.setAccessibleName(name)
        self.setFocusProxy(self.view)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)

    def refresh(self) -> None:
        document = self.document
        sections: Sequence[Section] = ()
        try:
            if document.outcome:
                sections = self._content(document.outcome, document.position_index, document.units)
        finally:
            self.view.show_sections(sections, document.units)
