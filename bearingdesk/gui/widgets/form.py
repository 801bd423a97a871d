"""A form built from the Specs of an Inputs class."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import Inputs, Spec, specs
from bearingdesk.gui.widgets.fields import Choice, Editor, Entry, Flag, NotedEntry, editor_for, options
from bearingdesk.gui.widgets.labels import Complaint, in_two_lines, plain_label, tooltip
from bearingdesk.gui.widgets.tabs import follow

_CELLS = 4  # label, editor, unit, gap
_EDITOR_WIDTH, _CHOICE_WIDTH, _LEAST_LABEL_WIDTH = 84, 120, 80


class _Field:
    def __init__(self, name: str, spec: Spec, form: "Form", kind: type[Inputs]) -> None:
        self.spec, self.mark = spec, ""
        self.editor = editor_for(name, spec, form, kind)
        self.label, self.unit, self.complaint = plain_label(spec.label), plain_label(muted=True), Complaint(form)
        self.options = options(spec) if spec.kind == "choice" else {}
        self.label.setToolTip(tooltip(spec.help))
        for label in (self.label, self.unit):
            label.setParent(form)
        if isinstance(self.editor, Entry):
            self.editor.refusal_changed.connect(self.complain)
        if not isinstance(self.editor, Flag):
            self.editor.setMinimumWidth(_EDITOR_WIDTH)

    def complain(self) -> None:
        message = (self.editor.refusal if isinstance(self.editor, Entry) else "") or self.mark
        self.complaint.say(message)
        if self.editor.marked != bool(message):
            self.editor.marked = bool(message)
            self.editor.update()

    def place(self, grid: QGridLayout, row: int, column: int, stacked: bool) -> None:
        if self.spec.kind == "flag":
            grid.addWidget(self.editor, row, column, 1, 3)
        elif stacked:
            grid.addWidget(self.label, row - 1, column, 1, 3)
            grid.addWidget(self.editor, row, column, 1, 3)
        else:
            grid.addWidget(self.label, row, column)
            grid.addWidget(self.editor, row, column + 1, 1, 1 if self.spec.kind == "number" else 2)
        if self.spec.kind == "number":
            grid.addWidget(self.unit, row, column + 2)
        grid.addWidget(self.complaint, row + 1, column, 1, 3)

    def set_visible(self, visible: bool) -> None:
        self.editor.setVisible(visible)
        self.label.setVisible(visible and self.spec.kind != "flag")
        self.unit.setVisible(visible and self.spec.kind == "number")
        self.complaint.setVisible(visible and bool(self.complaint.text()))


class Form(QWidget):
    """Shows values and reports edits; it holds no data. It uses fewer than `columns` where it is too narrow."""

    edited = Signal(str, object)

    def __init__(
        self,
        kind: type[Inputs],
        names: Sequence[str],
        parent: QWidget | None = None,
        columns: int = 1,
        spacing: int = 5,
    ) -> None:
        super().__init__(parent)
        self._kind, self._names, self._most_columns = kind, tuple(names), columns
        self._fields: dict[str, _Field] = {}  # made when first shown
        self._placed: tuple[tuple[str, ...], int] = ((), 0)
        self._inputs: Inputs | None = None
        self._editing = False
        self.stacked: Collection[str] = ()  # choices with long texts, which stand under their labels
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(6)
        self._grid.setVerticalSpacing(spacing)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)

    @property
    def shown(self) -> tuple[str, ...]:
        """The names of the fields that have not stepped aside."""
        return self._placed[0]

    def editor(self, name: str) -> Editor:
        return self._field(name).editor

    def show_values(
        self,
        inputs: Inputs,
        units: Units,
        applying: Collection[str] | None = None,
        choices: Mapping[str, Mapping[str, str]] | None = None,
        hidden: Collection[str] = (),
    ) -> None:
        """Clears the marks. `hidden` fields step aside; so do those outside `applying`, unless changed."""
        afresh = inputs is not self._inputs and not self._editing
        self._inputs = inputs
        shown = tuple(
            name
            for name in self._names
            if name not in hidden
            and (applying is None or name in applying or getattr(inputs, name) != getattr(self._kind, name, None))
        )
        for name in shown:
            field, value = self._field(name), getattr(inputs, name)
            if isinstance(field.editor, NotedEntry):
                field.editor.show_inputs(inputs, units, afresh)
                field.unit.setText(field.editor.unit)
            elif isinstance(field.editor, Entry):
                field.editor.show_value(value, units, afresh)
                field.unit.setText(units.label(field.spec.unit))
            elif isinstance(field.editor, Choice):
                field.editor.show_value(value, (choices or {}).get(name, field.options))
            else:
                field.editor.setChecked(value)
            self.mark(name, "")
        self._place(shown)

    def mark(self, field: str, message: str) -> None:
        """Says at a field why its value cannot be used, until values are shown again."""
        if field in self._names:
            self._field(field).mark = message
            self._field(field).complain()
            if field not in self.shown and message:
                self._place(tuple(name for name in self._names if name == field or name in self.shown))

    def commit(self) -> None:
        """Takes what is typed and not yet entered."""
        for field in list(self._fields.values()):
            if isinstance(field.editor, Entry):
                field.editor.commit()

    def minimumSizeHint(self) -> QSize:
        width = min(self._width_needed(self.shown, 1), self._beside_labels(self.shown) + _LEAST_LABEL_WIDTH)
        flags = [
            self._fields[name].editor.sizeHint().width()
            for name in self.shown
            if self._fields[name].spec.kind == "flag"
        ]
        return QSize(max([width, *flags]), super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place(self.shown)

    def _field(self, name: str) -> _Field:
        if name not in self._fields:
            field = self._fields[name] = _Field(name, specs(self._kind)[name], self, self._kind)
            field.set_visible(False)
            field.editor.chosen.connect(self._announce)
            self._order_tabs(name)
        return self._fields[name]

    def _order_tabs(self, name: str) -> None:
        """A field that is made late would otherwise come last in the whole window."""
        earlier = [other for other in self._names[: self._names.index(name)] if other in self._fields]
        follow(self._fields[earlier[-1]].editor if earlier else self, [self._fields[name].editor])

    def _announce(self, value: Any) -> None:
        self._editing = True
        try:
            self.edited.emit(self.sender().objectName(), value)
        finally:
            self._editing = False

    def _width_needed(self, names: Sequence[str], columns: int) -> int:
        """Two columns are worth a cut-off hint in an empty field; more are not."""
        width = 0
        for column in range(columns):
            fields = [self._fields[name] for name in names[column::columns]]
            hints = [self.fontMetrics().horizontalAdvance(f.spec.blank) + 12 for f in fields if columns > 2]
            hints += [_CHOICE_WIDTH for f in fields if columns > 2 and f.spec.kind == "choice"]
            labels = (f.spec.label for f in fields if f.spec.kind != "flag")
            label = max(map(self.fontMetrics().horizontalAdvance, labels), default=0)
            unit = max((f.unit.sizeHint().width() for f in fields), default=0)
            flags = [f.editor.sizeHint().width() for f in fields if f.spec.kind == "flag"]
            width += max([label + max([_EDITOR_WIDTH, *hints]) + unit + 12, *flags]) + 12
        return width - 12

    def _beside_labels(self, names: Sequence[str]) -> int:
        """The width that editors and units need in a single column."""
        entries = [field for field in map(self._field, names) if isinstance(field.editor, Entry)]
        hints = [self.fontMetrics().horizontalAdvance(field.spec.blank) + 12 for field in entries]
        return max([_EDITOR_WIDTH, *hints]) + max((field.unit.sizeHint().width() for field in entries), default=0) + 12

    def _wrap_labels(self, names: Sequence[str], columns: int) -> None:
        """In a narrow column a long label takes two lines."""
        room = max(self.width() - self._beside_labels(names), _LEAST_LABEL_WIDTH)
        for name in names:
            label = self._fields[name].label
            text = self._fields[name].spec.label
            if columns == 1 and name not in self.stacked and self.fontMetrics().horizontalAdvance(text) > room:
                text = in_two_lines(text)
            label.setText(text)

    def _place(self, names: tuple[str, ...]) -> None:
        most = min(self._most_columns, max(len(names), 2))
        columns = next((n for n in range(most, 1, -1) if self._width_needed(names, n) <= self.width()), 1)
        self._wrap_labels(names, columns)
        if (names, columns) == self._placed:
            return
        self._placed = names, columns
        while self._grid.count():
            self._grid.takeAt(0)
        for index, name in enumerate(names):
            self._fields[name].place(
                self._grid, index // columns * 3 + 1, index % columns * _CELLS, name in self.stacked
            )
        for name in names:
            self._fields[name].set_visible(True)
        for name, field in self._fields.items():
            if name not in names:
                if names and field.editor is self.focusWidget() and field.editor.hasFocus():
                    self._fields[names[0]].editor.setFocus()  # or what is typed next lands in another pane
                field.set_visible(False)
        for column in range(self._most_columns):
            self._grid.setColumnStretch(column * _CELLS + 1, int(column < columns))
            self._grid.setColumnMinimumWidth(column * _CELLS + 3, 6 * (column < columns - 1))
