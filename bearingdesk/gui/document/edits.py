"""The open project. Every edit passes through here as an undo command; the panes observe."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from bearingdesk.catalog import Catalog, shipped_catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI_KN, Units
from bearingdesk.core.engine.rating import Rating
from bearingdesk.gui.document.background import Latest
from bearingdesk.project.document import Calculation, Position, Project
from bearingdesk.project.evaluate import Outcome, evaluate, project_catalog
from bearingdesk.project.replacing import what_changed, with_bearing

# A rating that takes longer, as of a long measured run, goes on in the background.
_PATIENCE_S = 0.25
_FEW_CASES = 64


def _rated(calculation: Calculation, catalog: Catalog) -> Outcome:
    if calculation.series is not None and not calculation.machine:
        calculation.series.condensed()  # which it keeps, so that the plots need not wait for it on the GUI thread
    return evaluate(calculation, catalog)


class _Edit(QUndoCommand):
    """Holds the project, and the calculation on show, before and after."""

    def __init__(self, document: "Document", text: str, project: Project, index: int) -> None:
        super().__init__(text)
        self._document = document
        self._old, self._new = (document.project, document.index), (project, index)

    def redo(self) -> None:
        self._document.show(*self._new)

    def undo(self) -> None:
        self._document.show(*self._old)


class Document(QObject):
    # The inputs, the selection, the units or the own bearings have changed. `outcome` is None until `rated`.
    changed = Signal()
    # `outcome` or `error` now belongs to the inputs.
    rated = Signal()
    # After `rated`, or when the rating is found to take long: the time for work that the verdict must not wait for.
    settled = Signal()
    # Another project has taken the place of the one before.
    replaced = Signal()

    def __init__(self, project: Project, parent: QObject | None = None, user_catalog: Catalog | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.rater = Latest(self)
        self.project, self.index, self.position_index = project, 0, 0
        self.units: Units = SI_KN
        self.all_inputs = False  # also those that do not apply to the chosen family
        self.user_catalog: Catalog = user_catalog or shipped_catalog()  # with the user's own bearings
        self.catalog: Catalog = project_catalog(project, self.user_catalog)  # and those of the project
        self.outcome: Outcome | None = None
        self.error: InputError | None = None
        self._editing = False
        self._edited: tuple[Calculation, Calculation] | None = None  # before and after the last edit within one
        self._before: Outcome | None = None  # kept only while the edit after it is being rated
        self._refresh()

    @property
    def calculation(self) -> Calculation:
        return self.project.calculations[self.index]

    @property
    def position(self) -> Position:
        return self.calculation.positions[self.position_index]

    @property
    def rating(self) -> Rating | None:
        return self.outcome.ratings[self.position_index] if self.outcome else None

    @property
    def replacement_remarks(self) -> list[str]:
        """If the last edit has replaced the bearing: what went with the old one, and what was kept."""
        if not self._edited or self._edited[1] is not self.calculation:
            return []
        before, after = (calculation.positions for calculation in self._edited)
        return what_changed(before[self.position_index], self.position) if len(before) == len(after) else []

    @property
    def can_cancel(self) -> bool:
        """Whether an edit is being rated, and the results before it are still at hand."""
        return self._before is not None

    def cancel_edit(self) -> None:
        """Takes back the edit that is being rated. Redo has it rated after all."""
        if self.can_cancel:
            self.undo_stack.undo()

    # What is on show; not undone

    def reset(self, project: Project) -> None:
        self.position_index = 0
        self.show(project, 0)
        self.undo_stack.clear()
        self.replaced.emit()

    def show(self, project: Project, index: int) -> None:
        if project.own_bearings != self.project.own_bearings:
            self.catalog = project_catalog(project, self.user_catalog)
        self.project, self.index = project, index
        self.position_index = min(self.position_index, len(self.calculation.position_names) - 1)
        self._refresh()

    def select_position(self, position_index: int) -> None:
        self.position_index = position_index
        self._refresh()

    def set_units(self, units: Units) -> None:
        self.units = units
        self._refresh()

    def set_all_inputs(self, all_inputs: bool) -> None:
        self.all_inputs = all_inputs
        self._refresh()

    def set_user_catalog(self, catalog: Catalog) -> None:
        self.user_catalog, self.catalog = catalog, project_catalog(self.project, catalog)
        self._refresh()

    # Edits. `text` names the edit in the Undo menu.

    def edit(self, text: str, project: Project, index: int | None = None) -> None:
        if project != self.project:
            within = index is None and len(project.calculations) == len(self.project.calculations)
            self._edited = (self.calculation, project.calculations[self.index]) if within else None
            self._editing = True
            try:
                self.undo_stack.push(_Edit(self, text, project, self.index if index is None else index))
            finally:
                self._editing = False

    def edit_calculation(self, text: str, **changes: Any) -> None:
        self.edit(text, self.project.with_calculation(self.index, replace(self.calculation, **changes)))

    def edit_duty(self, text: str, **changes: Any) -> None:
        self.edit_calculation(text, duty=replace(self.calculation.duty, **changes))

    def edit_position(self, text: str, **changes: Any) -> None:
        changed = self.calculation.with_position(self.position_index, **changes)
        self.edit(text, self.project.with_calculation(self.index, changed))

    def edit_installation(self, text: str, **changes: Any) -> None:
        self.edit_position(text, installation=replace(self.position.installation, **changes))

    def choose_bearing(self, designation: str) -> None:
        bearing = self.catalog.find(designation)
        self.edit_position(f"Choose {bearing.designation}", **vars(with_bearing(self.position, bearing)))

    def _refresh(self) -> None:
        calculation, catalog = self.calculation, self.catalog
        known = self.outcome or self._before
        if known and known.calculation is calculation and known.catalog is catalog:
            self.rater.cancel()
            self.outcome, self._before = known, None
            self.changed.emit()
            self.rated.emit()
            self.settled.emit()
            return
        self._before = self.outcome if self._editing else None
        self.outcome = self.error = None
        self.changed.emit()
        quick = not calculation.machine and calculation.series is None and len(calculation.duty.cases) <= _FEW_CASES
        self.rater.run(lambda: _rated(calculation, catalog), self._accept, self._refuse, _PATIENCE_S, quick)
        self.settled.emit()

    def _accept(self, outcome: Outcome) -> None:
        self.outcome, self._before = outcome, None
        self.rated.emit()

    def _refuse(self, error: InputError) -> None:
        self.error, self._before = error, None
        self.rated.emit()
