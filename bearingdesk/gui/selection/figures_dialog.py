"""A form of all the figures that a bearing of one family can have."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLineEdit, QScrollArea, QVBoxLayout, QWidget

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import Spec, parsed
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import Complaint, plain_label, tooltip

Figures = dict[str, float | str]
_HELP = {
    "series": "The catalogue series whose factors apply: friction, misalignment, load factors. Take the nearest kind.",
    "variant": "Words that the rules read, such as sealed, with ; between them.",
    "dynamic_rating_N": "The constant load under which the bearing reaches its basic rating life.",
    "static_rating_N": "The load that starts to dent the raceways.",
    "fatigue_limit_N": "Below this load a clean, well lubricated bearing does not fatigue. aISO needs it.",
    "limiting_speed_rpm": "The highest speed that the cage and the seals allow.",
    "reference_speed_rpm": "The speed at which it runs at 70 °C under the reference conditions of ISO 15312.",
}


class FigureField(NamedTuple):
    spec: Spec
    value: float | str | None
    blank: float | str | None = None  # what an empty field stands for
    remark: str = ""


class FiguresDialog(QDialog):
    """`take` is given the fields that are not empty. If it raises InputError, the dialog says why and stays open."""

    def __init__(
        self,
        parent: QWidget | None,
        title: str,
        introduction: str,
        fields: Mapping[str, FigureField],
        units: Units,
        take: Callable[[Row], None],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._fields, self._units, self._take = fields, units, take
        self.editors: dict[str, QLineEdit | Choice] = {}
        page = QWidget()
        grid = QGridLayout(page)
        grid.setColumnStretch(1, 1)
        grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        for column, field in fields.items():
            editor, row = self._editor(column, field), grid.rowCount()
            grid.addWidget(plain_label(field.spec.label), row, 0)
            grid.addWidget(editor, row, 1)
            grid.addWidget(plain_label(units.label(field.spec.unit), muted=True), row, 2)
            if field.remark:
                grid.addWidget(plain_label(field.remark, muted=True, wrap=True), row + 1, 0, 1, 3)
        self._scroll, self.complaint = QScrollArea(self, widgetResizable=True), Complaint(self)
        self._scroll.setWidget(page)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (plain_label(introduction, wrap=True), self._scroll, self.complaint, self.buttons):
            layout.addWidget(widget)
        self.resize(520, min(620, page.sizeHint().height() + 170))

    def clear(self) -> None:
        for editor in self.editors.values():
            editor.setCurrentIndex(0) if isinstance(editor, Choice) else editor.clear()

    def accept(self) -> None:
        try:
            self._take(self._figures())
        except InputError as error:
            self.complaint.say(str(error))
            if editor := self.editors.get(error.field):
                editor.setFocus()
                self._scroll.ensureWidgetVisible(editor)
        else:
            super().accept()

    def _shown(self, value: float | str | None, spec: Spec) -> str:
        return value if isinstance(value, str) else self._units.editable(value, spec.unit)

    def _editor(self, column: str, field: FigureField) -> QLineEdit | Choice:
        text, blank = self._shown(field.value, field.spec), self._shown(field.blank, field.spec)
        editor: QLineEdit | Choice
        if field.spec.choices:
            editor = Choice()
            labels = {word: word.replace("_", " ") for word in field.spec.choices}
            empty = f"as listed: {labels[blank]}" if blank in labels else blank or "not given"
            editor.show_value(text, {"": empty, **labels})
        else:
            editor = QLineEdit(text, placeholderText=blank)
        editor.setAccessibleName(field.spec.label)
        editor.setToolTip(tooltip(f"{_HELP.get(column, '')} In an imported list: {column}.".strip()))
        self.editors[column] = editor
        return editor

    def _figures(self) -> Figures:
        figures: Figures = {}
        for column, editor in self.editors.items():
            field = self._fields[column]
            text = editor.currentData() if isinstance(editor, Choice) else editor.text().strip()
            if field.value is not None and text == self._shown(field.value, field.spec):
                figures[column] = field.value  # not converted there and back
            elif text:
                try:
                    figures[column] = parsed(field.spec, text, self._units)
                except InputError as error:
                    raise InputError(str(error), field=column) from None
        return figures
