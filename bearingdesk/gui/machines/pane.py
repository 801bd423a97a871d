"""A machine's inputs, with its sketch and the loads that follow from them."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QStackedWidget, QVBoxLayout, QWidget

from bearingdesk.core.machines.location import MACHINE_CHECKS
from bearingdesk.core.machines.model import LOADS_TITLE, Machine
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.working.blocks import Status, Step, Table, worst
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.machines.editor import MachineEditor
from bearingdesk.gui.machines.loads_view import LoadsView
from bearingdesk.gui.machines.pairs import PairsButton
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.gui.widgets.tabs import take_into_tab_order
from bearingdesk.project.evaluate import Outcome

if TYPE_CHECKING:
    from bearingdesk.gui.machines.shaft.editor import ShaftEditor


class MachinePane(Pane):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._editors: dict[str, MachineEditor] = {}  # by kind; made when first needed
        self._stack = QStackedWidget()
        self.shaft_editor: ShaftEditor | None = None  # likewise
        self.summary, self._icon = plain_label(wrap=True), QLabel()
        line = QHBoxLayout()
        line.addWidget(self._icon)
        line.addWidget(self.summary, 1)
        self._layout = layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self._stack, 1)
        layout.addLayout(line)

    @property
    def editor(self) -> MachineEditor:
        """That of the machine on show."""
        editor = self._stack.currentWidget()
        assert isinstance(editor, MachineEditor)
        return editor

    def go_to_first_field(self) -> None:
        self.refresh()
        form = self.editor.form
        form.editor(form.shown[0]).setFocus(Qt.FocusReason.TabFocusReason)

    def sizeHint(self) -> QSize:
        return QSize(620, 320)

    def refresh(self) -> None:
        machine, outcome = self.document.calculation.machine, self.document.outcome
        if machine is None:
            return
        self._stack.setVisible(not isinstance(machine, LoadedShaft))
        if isinstance(machine, LoadedShaft):
            self._show_results(machine, self._shown_shaft().details.loads)
            return
        if self.shaft_editor:
            self.shaft_editor.hide()
        self._show_inputs(machine)
        self.editor.sketch.show_drawing(machine.sketch(outcome.fitted if outcome else (), self.document.units))
        self._show_results(machine, self.editor.loads)

    def _shown_shaft(self) -> "ShaftEditor":
        if self.shaft_editor is None:
            from bearingdesk.gui.machines.shaft.editor import ShaftEditor

            self.shaft_editor = ShaftEditor(self.document)
            self.shaft_editor.refused.connect(lambda reason: self._say("warn", reason))
            self._layout.insertWidget(0, self.shaft_editor, 1)
            take_into_tab_order(self, self.shaft_editor)
        self.shaft_editor.refresh()
        self.shaft_editor.show()
        return self.shaft_editor

    def _edit(self, field: str, value: Any, text: str) -> None:
        machine: Any = self.document.calculation.machine
        # A cell that was being typed is entered when it loses the focus, perhaps to another calculation.
        if machine and self.sender() is self._editors.get(machine.kind):
            self.document.edit_calculation(text, machine=replace(machine, **{field: value}))

    def _show_inputs(self, machine: Machine) -> None:
        if machine.kind not in self._editors:
            editor = self._editors[machine.kind] = MachineEditor(type(machine))
            editor.edited.connect(self._edit)
            if machine.kind == "slide":
                editor.buttons.addWidget(PairsButton(self.document))
            self._stack.addWidget(editor)
            take_into_tab_order(self, editor)
        self._stack.setCurrentWidget(self._editors[machine.kind])
        self.editor.show_machine(machine, self.document.units, self.document.error)

    def _show_results(self, machine: Machine, loads: LoadsView) -> None:
        outcome, units = self.document.outcome, self.document.units
        if outcome is None:
            loads.show_loads(None, units)
            error = self.document.error
            if error and not self.document.position.designation and error.field == "designation":
                self._say(None, "Enter the masses and forces, then choose a bearing.")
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
            messages = dict.fromkeys(check.message(units) for check in broken)
            self._say(worst(check.status for check in broken), " ".join(messages))
            return
        blocks = (block for section in outcome.load_working for block in section.blocks)
        steps = [block for block in blocks if isinstance(block, Step) and block.symbol in machine.headline]
        results = [f"{step.title} {units.text(step.value, step.unit)}" for step in steps]
        # The line should not wrap within a result.
        self._say(None, "  ·  ".join(result.replace(" ", "\N{NO-BREAK SPACE}") for result in results))

    def _say(self, status: Status | None, text: str) -> None:
        self._icon.setVisible(status is not None)
        self._icon.setPixmap(theme.status_icon(status).pixmap(14, 14))
        self.summary.setText(text)
