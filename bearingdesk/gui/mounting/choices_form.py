"""The inputs of the Mounting pane as one form, though they belong to the duty, the installation and the order."""

from dataclasses import field, fields, make_dataclass
from typing import Any

from PySide6.QtWidgets import QWidget

from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.mounting.job import Page
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.widgets.form import Form
from bearingdesk.project.order_code import with_values

# In the order of the form.
_NAMES = (
    "seal", "clearance", "accuracy", "accuracy_ring", "holes", "nipples", "cage_length_mm", "matching", "special",
    "sleeve", "hj_ring", "rotating_ring", "permitted_runout_um", "permitted_axial_runout_um", "load_direction",
    "load_level", "raceway_clearance", "shaft_zone", "housing_zone", "temperature_difference_K", "shaft_bore_mm",
    "housing_material", "housing_diameter_mm", "ambient_C", "temperature_C", "core_strength_N_per_mm2",
    "clearance_um", "surroundings_rigidity_Nm_per_rad", "arm_mm",
)  # fmt: skip
_DECLARED = {declared.name: declared for kind in (Duty, Installation, MountingChoices) for declared in fields(kind)}
_Shown: type[Inputs] = make_dataclass(
    "Shown",
    [(name, Any, field(default=_DECLARED[name].default, metadata=_DECLARED[name].metadata)) for name in _NAMES],
    bases=(Inputs,),
    frozen=True,
)


class ChoicesForm(Form):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(_Shown, _NAMES, parent, columns=3)
        self._document = document
        self.edited.connect(self._edit)

    def show_page(self, page: Page) -> None:
        """The fields that the page depends on."""
        document = self._document
        owners = (document.calculation.duty, document.position.installation, document.position.mounting)
        values = {name: getattr(owner, name) for owner in owners for name in _NAMES if name in specs(type(owner))}
        choices = {name: offered for name, offered in page.inputs.items() if offered is not None}
        hidden = [name for name in _NAMES if name not in page.inputs]
        self.show_values(_Shown(**values), document.units, choices=choices, hidden=hidden)

    def _edit(self, name: str, value: Any) -> None:
        document, text = self._document, f"Set {specs(_Shown)[name].label}"
        if name in specs(Duty):
            document.edit_duty(text, **{name: value})
        else:
            changed = with_values(document.position, {name: value})
            document.edit_position(text, installation=changed.installation, mounting=changed.mounting)
