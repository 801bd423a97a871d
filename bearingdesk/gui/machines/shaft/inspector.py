"""The fields of the selected part."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QToolButton, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.shaft.sketch import Part
from bearingdesk.gui.machines.shaft.parts import fields_of, inputs_of
from bearingdesk.gui.widgets.fields import Editor, Entry
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.tabs import follow


class Inspector(QWidget):
    """`offer` is a button under the fields, for what one would do next."""

    edited = Signal(str, object)
    left = Signal()  # by Escape

    def __init__(self) -> None:
        super().__init__()
        self._forms: dict[tuple[type, tuple[str, ...]], Form] = {}  # made when first needed
        self._shown: list[tuple[Form, Inputs, Units]] = []
        self.more = QToolButton(self, autoRaise=True)
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.setText("More")
        self.more.setAccessibleName("More fields")
        self.more.setToolTip(tooltip("The inputs that are seldom needed. Those that you have changed always show."))
        self.offer = QPushButton(self)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 2, 0, 0)
        self._layout.setSpacing(5)
        self._layout.addWidget(self.more)
        self._layout.addWidget(self.offer)

    @property
    def editors(self) -> dict[str, Editor]:
        """Those on show, in their order."""
        return {name: form.editor(name) for form, _, _ in self._shown for name in form.shown}

    def show_part(self, shaft: LoadedShaft, part: Part | None, units: Units, error: InputError | None) -> None:
        inputs, (usual, rare) = inputs_of(shaft, part), fields_of(shaft, part)
        applying = inputs.applying() if hasattr(inputs, "applying") else specs(type(inputs))
        unused = {name for name in (*usual, *rare) if name not in applying}
        folded = {name for name in rare if getattr(inputs, name) == getattr(type(inputs), name)} - unused
        forms = [self._form(type(inputs), tuple(names), names is rare) for names in (usual, rare) if names]
        for form, old, old_units in self._shown:
            if form not in forms:
                form.hide()
                # An entry that was refused would otherwise hold up saving, out of sight.
                form.show_values(old, old_units, hidden=form.shown + tuple(specs(type(old))))
        self._shown = [(form, inputs, units) for form in forms]
        for form in forms:
            form.show_values(inputs, units, hidden=unused if self.more.isChecked() else unused | folded)
            form.setVisible(bool(form.shown))
            if error and inputs is shaft:
                form.mark(error.field, str(error))
        self.more.setVisible(bool(folded))
        self.more.setArrowType(Qt.ArrowType.DownArrow if self.more.isChecked() else Qt.ArrowType.RightArrow)
        editors = [[form.editor(name) for name in form.shown] for form in forms]
        follow(self, [*editors[0], self.more, *(editor for rest in editors[1:] for editor in rest), self.offer])

    def show_offer(self, text: str, help: str = "") -> None:
        self.offer.setText(text)
        self.offer.setToolTip(tooltip(help))
        self.offer.setVisible(bool(text))

    def focus_first(self) -> None:
        editor = next(editor for name, editor in self.editors.items() if name not in ("name", "kind"))
        editor.setFocus(Qt.FocusReason.TabFocusReason)

    def commit(self) -> None:
        """Takes what is being typed, before the fields go to another part."""
        for editor in self.editors.values():
            if isinstance(editor, Entry) and editor.typing and not editor.refusal:
                editor.commit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def _form(self, kind: type[Inputs], names: tuple[str, ...], rare: bool) -> Form:
        if (kind, names) not in self._forms:
            form = self._forms[kind, names] = Form(kind, names, self)
            form.stacked = ("arrangement",)
            form.edited.connect(partial(self._announce, form))
            self._layout.insertWidget(self._layout.indexOf(self.more) + rare, form)
        return self._forms[kind, names]

    def _announce(self, form: Form, name: str, value: object) -> None:
        if any(form is shown for shown, _, _ in self._shown):
            self.edited.emit(name, value)
