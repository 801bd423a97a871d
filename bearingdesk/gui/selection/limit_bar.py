"""The limits on room and tilt, in one line. They are inputs of the calculation, saved and undone with it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.widgets.fields import Entry
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.project.document import Room

TILT = "max_tilt_mrad"
# The label before each field.
_LABELS = {
    "min_bore_mm": "Bore",
    "max_bore_mm": "–",
    "min_outer_mm": "Outer",
    "max_outer_mm": "–",
    "max_width_mm": "Width ≤",
    "max_mass_kg": "Mass ≤",
    TILT: "Tilt ≤",
}
_SPECS = {**specs(Room), TILT: specs(Duty)[TILT]}


class LimitBar(QWidget):
    refusal_changed = Signal()

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._shown = document, (-1, -1)
        self.entries: dict[str, Entry] = {}
        self._labels: dict[str, QLabel] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for name, text in _LABELS.items():
            spec = _SPECS[name]
            entry = self.entries[name] = Entry(spec, self)
            entry.setObjectName(name)
            entry.setAccessibleName(spec.label)
            entry.setMinimumWidth(36)
            entry.setMaximumWidth(80)
            entry.chosen.connect(partial(self._edit, name))
            entry.refusal_changed.connect(self._mark)
            label = self._labels[name] = plain_label(text)
            label.setIndent(5 * (text != "–" and len(self.entries) > 1))
            for widget in (label, entry):
                widget.setToolTip(tooltip(f"{spec.label}. {spec.help}"))
            layout.addWidget(label)
            layout.addWidget(entry, 100)
        layout.addStretch(1)

    @property
    def refusal(self) -> str:
        return next((entry.refusal for entry in self.entries.values() if entry.refusal), "")

    def refresh(self, tilt_applies: bool) -> None:
        document = self._document
        values = vars(document.position.room) | {TILT: document.calculation.duty.max_tilt_mrad}
        before, self._shown = self._shown, (document.index, document.position_index)
        for name, entry in self.entries.items():
            entry.show_value(values[name], document.units, before != self._shown)
            entry.setPlaceholderText(document.units.label(_SPECS[name].unit))
        for widget in (self._labels[TILT], self.entries[TILT]):
            widget.setVisible(tilt_applies or values[TILT] is not None)

    def _edit(self, name: str, value: float | None) -> None:
        text = f"Change {_SPECS[name].label.lower()}"
        if name == TILT:
            self._document.edit_duty(text, max_tilt_mrad=value)
        else:
            self._document.edit_position(text, room=replace(self._document.position.room, **{name: value}))

    def _mark(self) -> None:
        for entry in self.entries.values():
            entry.marked = bool(entry.refusal)
            entry.update()
        self.refusal_changed.emit()
