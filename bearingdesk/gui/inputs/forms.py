"""The forms of the duty and the installation."""

from collections.abc import Collection, Mapping
from typing import Any

from PySide6.QtWidgets import QLabel, QVBoxLayout

from bearingdesk.core.families import FAMILIES, Family
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.inputs.duty import CONDITIONS, LUBRICATION, REQUIREMENTS, Duty
from bearingdesk.core.inputs.installation import CLEARANCES, INSTALLATION, Installation
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.project.jobs import stand_in

FIRST_TAB = "Requirements and conditions"
# By the title of a tab, the groups of inputs on it.
TABS = {FIRST_TAB: (REQUIREMENTS, CONDITIONS), LUBRICATION: (LUBRICATION,), INSTALLATION: (INSTALLATION,)}


def chosen_family(document: Document) -> Family | None:
    """None if the catalogue does not know the bearing."""
    designation = stand_in(document.calculation, document.position_index)
    bearing = document.rating.bearing if document.rating else document.catalog.lookup(designation)
    return FAMILIES[bearing.family] if bearing else None


def applying_inputs(document: Document) -> Collection[str] | None:
    """None stands for all of them."""
    family = chosen_family(document)
    return family.rules.applying(document.position.installation) if family and not document.all_inputs else None


def tab_fields(tab: str) -> list[str]:
    known = {**specs(Duty), **specs(Installation)}
    return [name for group in TABS[tab] for name, spec in known.items() if spec.group == group]


class GroupForm(Pane):
    def __init__(self, document: Document, tab: str) -> None:
        super().__init__(document)
        self._names = tab_fields(tab)
        self._kind: type[Inputs] = Installation if tab == INSTALLATION else Duty
        self.form = Form(self._kind, self._names, self, columns=3)
        self.form.edited.connect(self._edit)
        self._whose = plain_label(bold=True)
        self._aside = QLabel(wordWrap=True)
        self._aside.setForegroundRole(self.palette().ColorRole.PlaceholderText)
        self._aside.linkActivated.connect(self._show_all)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 6, 4, 0)
        layout.setSpacing(3)
        for widget in (self._whose, self.form, self._aside):
            layout.addWidget(widget)
        layout.addStretch()

    def refresh(self) -> None:
        document, family = self.document, chosen_family(self.document)
        inputs = document.position.installation if self._kind is Installation else document.calculation.duty
        choices: dict[str, Mapping[str, str]] = {}
        if family and family.rules.clearances and not document.all_inputs:
            unchosen = CLEARANCES[""] if "CN" in family.rules.clearances else "Not chosen"
            choices["clearance"] = {"": unchosen} | {key: CLEARANCES[key] for key in family.rules.clearances}
        machine = document.calculation.machine
        decided = [name for name in self._names if machine and name in machine.decides]
        self.form.show_values(inputs, document.units, applying_inputs(document), choices, decided)
        if document.error:
            self.form.mark(document.error.field, str(document.error))
        names = document.calculation.position_names
        self._whose.setText(names[document.position_index])
        self._whose.setVisible(self._kind is Installation and len(names) > 1)
        aside = len(self._names) - len(self.form.shown) - len(decided)
        self._aside.setVisible(aside > 0)
        if aside and family:
            some = "These inputs do" if not self.form.shown else f"{aside} more do" if aside > 1 else "1 more does"
            self._aside.setText(f'{some} not apply to {family.title.lower()}. <a href="all">Show all inputs</a>')

    def _show_all(self) -> None:
        self.document.set_all_inputs(True)

    def _edit(self, name: str, value: Any) -> None:
        if name == "service":
            duty = self.document.calculation.duty.with_service(value)
            self.document.edit_calculation("Edit Service", duty=duty)
            return
        edit = self.document.edit_installation if self._kind is Installation else self.document.edit_duty
        spec = specs(self._kind)[name]
        edit(f"Edit {spec.label}", **(value if spec.notation else {name: value}))
