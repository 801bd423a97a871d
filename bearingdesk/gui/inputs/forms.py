"""The forms of the duty and the installation."""

from collections.abc import Collection, Mapping
from typing import Any

from PySide6.QtWidgets import QLabel, QVBoxLayout

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units, with_unit
from bearingdesk.core.engine.run import missing_arm
from bearingdesk.core.families import FAMILIES, Family
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.inputs.duty import CONDITIONS, LUBRICATION, REQUIREMENTS, Duty
from bearingdesk.core.inputs.installation import CLEARANCES, INSTALLATION, Installation
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.fields import options
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.project.jobs import stand_in

GROUPS = (REQUIREMENTS, CONDITIONS, LUBRICATION, INSTALLATION)
# A folded group tells these even where they are as they began, since the verdict rests on them.
_ALWAYS_TOLD = {"life_h", "temperature_C", "lubrication", "arrangement"}
_MOST_TOLD = 3
_FOR_OIL = {"oil_flow_l_per_min", "oil_warming_K"}
# Choices with long texts.
_STACKED = ("grease", "cleanliness", "track_material", "support")


def chosen_family(document: Document) -> Family | None:
    """None if the catalogue does not know the bearing."""
    designation = stand_in(document.calculation, document.position_index)
    bearing = document.rating.bearing if document.rating else document.catalog.lookup(designation)
    return FAMILIES[bearing.family] if bearing else None


def applying_inputs(document: Document) -> Collection[str] | None:
    """None stands for all of them."""
    family, machine, duty = chosen_family(document), document.calculation.machine, document.calculation.duty
    if not family or document.all_inputs:
        return None
    aside = (machine.supplants if machine else set()) | (_FOR_OIL if duty.lubrication != "oil" else set())
    return family.rules.applying(document.position.installation) - aside


def input_fault(document: Document) -> InputError | None:
    """Why nothing is rated. A missing arm is told at once, since the catalogue cannot be ranked without it."""
    error, limit = document.error, document.calculation.duty.max_deflection_um
    lacks_arm = limit and not document.position.installation.arm_mm
    return missing_arm() if error and error.field == "designation" and lacks_arm else error


def group_fields(group: str) -> list[str]:
    return [
        name for name, spec in specs(Installation if group == INSTALLATION else Duty).items() if spec.group == group
    ]


def _inputs(document: Document, group: str) -> Inputs:
    return document.position.installation if group == INSTALLATION else document.calculation.duty


def _told(inputs: Inputs, name: str, units: Units) -> str:
    spec, value = specs(type(inputs))[name], getattr(inputs, name)
    if spec.kind == "flag":
        return spec.label
    if spec.kind == "choice":
        choice = options(spec).get(value, value).partition(":")[0]
        return choice if name in _ALWAYS_TOLD else f"{spec.label}: {choice}"
    if spec.notation:
        number, unit = spec.notation.write(inputs, units)
        return f"{spec.label} {with_unit(number, unit) if number else spec.blank}"
    return f"{spec.label} {units.text(value, spec.unit, 5)}"


def group_summary(document: Document, group: str) -> str:
    """What a folded group holds."""
    inputs, applying = _inputs(document, group), applying_inputs(document)
    names = [
        name
        for name in group_fields(group)
        if getattr(inputs, name) != getattr(type(inputs), name)
        or (name in _ALWAYS_TOLD and (applying is None or name in applying))
    ]
    told = [_told(inputs, name, document.units) for name in names[:_MOST_TOLD]]
    return " · ".join(told + [f"{len(names) - _MOST_TOLD} more"] * (len(names) > _MOST_TOLD)) or "Nothing entered"


class GroupForm(Pane):
    def __init__(self, document: Document, group: str) -> None:
        super().__init__(document)
        self._group, self._names = group, group_fields(group)
        self._kind: type[Inputs] = Installation if group == INSTALLATION else Duty
        self.form = Form(self._kind, self._names, self, columns=2, spacing=2)
        self.form.stacked = _STACKED
        self.form.edited.connect(self._edit)
        self._whose = plain_label(bold=True)
        self._aside = QLabel(wordWrap=True)
        self._aside.setForegroundRole(self.palette().ColorRole.PlaceholderText)
        self._aside.linkActivated.connect(self._show_all)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 4, 2)
        layout.setSpacing(3)
        for widget in (self._whose, self.form, self._aside):
            layout.addWidget(widget)

    def refresh(self) -> None:
        document, family = self.document, chosen_family(self.document)
        inputs = _inputs(document, self._group)
        choices: dict[str, Mapping[str, str]] = {}
        if family and family.rules.clearances and not document.all_inputs:
            unchosen = CLEARANCES[""] if "CN" in family.rules.clearances else "Not chosen"
            choices["clearance"] = {"": unchosen} | {key: CLEARANCES[key] for key in family.rules.clearances}
        machine = document.calculation.machine
        decided = [name for name in self._names if machine and name in machine.decides]
        self.form.show_values(inputs, document.units, applying_inputs(document), choices, decided)
        if error := input_fault(document):
            self.form.mark(error.field, str(error))
        names = document.calculation.position_names
        self._whose.setText(names[document.position_index])
        self._whose.setVisible(self._kind is Installation and len(names) > 1)
        self._aside.setVisible(not self.form.shown)
        if family and not self.form.shown:
            self._aside.setText(f'These do not apply to {family.title.lower()}. <a href="all">Show all inputs</a>')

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
