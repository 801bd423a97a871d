"""A machine's inputs, with its sketch and the loads that follow from them."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any, cast

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from bearingdesk.core.basics.units import Units
from bearingdesk.core.machines.location import MACHINE_CHECKS
from bearingdesk.core.machines.model import LOADS_TITLE, Machine
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.working.blocks import Status, Step, Table, found, worst
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.load_source import load_source
from bearingdesk.gui.machines.editor import MachineEditor
from bearingdesk.gui.machines.loads_view import LoadsView
from bearingdesk.gui.machines.pairs import PairsButton
from bearingdesk.gui.machines.stage import Stage
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.gui.widgets.tabs import take_into_tab_order
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.jobs import unchosen

if TYPE_CHECKING:
    from bearingdesk.gui.machines.shaft.editor import ShaftEditor

_TIE = "\N{NO-BREAK SPACE}"


def _shown(step: Step, units: Units) -> str:
    if step.origin != "estimate" or step.value is None:
        return units.text(step.value, step.unit)
    text = units.text(step.value, step.unit, 3)
    return text if text.startswith(">") else f"≈ {text}"


def _bearings(machine: Machine) -> str:
    return "a bearing" if len(machine.positions) == 1 else "each bearing"


class MachinePane(Pane):
    """It puts the machine's fields into `fields_place`."""

    turned = Signal()  # to or from the catalogue's tab

    def __init__(self, document: Document, fields_place: QWidget, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._editors: dict[str, MachineEditor | ShaftEditor] = {}  # by source; made when first needed
        self._fields_place, self._source = fields_place, ""
        self.summary, self._icon = plain_label(wrap=True), QLabel()
        line = QHBoxLayout()
        line.addWidget(self._icon)
        line.addWidget(self.summary, 1)
        self._layout = layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(line)
        document.replaced.connect(self._start_afresh)

    @property
    def editor(self) -> "MachineEditor | ShaftEditor":
        """That of the calculation's machine."""
        source = load_source(self.document.calculation)
        if source not in self._editors:
            editor = self._editors[source] = self._made_editor()
            places = self._layout, cast(QVBoxLayout, self._fields_place.layout())
            for layout, holder, part in zip(places, (self, self._fields_place), (editor, editor.fields), strict=True):
                layout.addWidget(part, 1)
                take_into_tab_order(holder, part)
            editor.stage.turned.connect(self.turned)
        return self._editors[source]

    @property
    def stage(self) -> Stage:
        return self.editor.stage

    def go_to_first_field(self) -> None:
        self.refresh()
        if isinstance(editor := self.editor, MachineEditor):
            editor.fields.editor(editor.fields.shown[0]).setFocus(Qt.FocusReason.TabFocusReason)
        else:
            editor.inspector.focus_first()

    def sizeHint(self) -> QSize:
        return QSize(620, 320)

    def refresh(self) -> None:
        document, machine = self.document, self.document.calculation.machine
        if machine is None:
            self._source = ""
            return
        editor = self.editor
        if isinstance(editor, MachineEditor):
            editor.show_machine(machine, document.units, document.error)
            editor.sketch.show_drawing(
                machine.sketch(document.outcome.fitted if document.outcome else (), document.units)
            )
        else:
            editor.refresh()
        self._show_results(machine, editor.loads)
        if self._source != load_source(document.calculation):
            self._source = load_source(document.calculation)
            for each in sorted(self._editors.values(), key=lambda each: each is editor):
                each.setVisible(each is editor)
                each.fields.setVisible(each is editor)
            # A machine that is still to be described has nothing to rank the catalogue by.
            editor.stage.open_inputs() if machine == machine.starting() else editor.stage.open(None)
            self.turned.emit()

    def _start_afresh(self) -> None:
        self._source = ""
        self.outdate()

    def _made_editor(self) -> "MachineEditor | ShaftEditor":
        machine = self.document.calculation.machine
        assert machine
        if isinstance(machine, LoadedShaft):
            from bearingdesk.gui.machines.shaft.editor import ShaftEditor

            shaft_editor = ShaftEditor(self.document)
            shaft_editor.refused.connect(lambda reason: self._say("warn", reason))
            return shaft_editor
        editor = MachineEditor(type(machine))
        editor.edited.connect(self._edit)
        if machine.kind == "slide":
            editor.stage.corner.addWidget(PairsButton(self.document))
        return editor

    def _edit(self, field: str, value: Any, text: str) -> None:
        machine: Any = self.document.calculation.machine
        # A cell that was being typed is entered when it loses the focus, perhaps to another calculation.
        if machine and self.sender() is self._editors.get(machine.kind):
            self.document.edit_calculation(text, machine=replace(machine, **{field: value}))

    def _show_results(self, machine: Machine, loads: LoadsView) -> None:
        outcome, units = self.document.outcome, self.document.units
        if outcome is None:
            loads.show_loads(None, units)
            error = self.document.error
            if error and error.field == "designation" and unchosen(self.document.calculation):
                self._say(None, f"Describe the machine and its loads, then choose {_bearings(machine)}.")
            else:
                self._say("fail" if error else None, str(error or "Calculating…"))
            return
        sections = outcome.load_working
        blocks = next(section.blocks for section in sections if section.title == LOADS_TITLE)
        table = next(block for block in blocks if isinstance(block, Table))
        loads.show_loads(table._replace(title=LOADS_TITLE), units)
        self._summarise(machine, outcome)

    def _summarise(self, machine: Machine, outcome: Outcome) -> None:
        """What is wrong with the machine, or else its own results."""
        units = self.document.units
        checks = (check for rating in outcome.ratings for check in rating.checks)
        if broken := [check for check in checks if check.id in MACHINE_CHECKS and check.status != "pass"]:
            gravest = worst(check.status for check in broken)
            told = {check.id for check in broken if check.status == gravest}
            shown = (check for check in broken if check.status == gravest or check.id not in told)
            self._say(gravest, " ".join(dict.fromkeys(check.message(units) for check in shown)))
            return
        steps = [step for step in found(Step, outcome.load_working) if step.symbol in machine.headline]
        results = [f"{step.title} {_shown(step, units)}" for step in steps]
        # The line should not wrap within a result.
        self._say(None, f"{_TIE}{_TIE}·  ".join(result.replace(" ", _TIE) for result in results))

    def _say(self, status: Status | None, text: str) -> None:
        self._icon.setVisible(status is not None)
        self._icon.setPixmap(theme.status_icon(status).pixmap(14, 14))
        self.summary.setText(text)
