"""The editor of a single input, by the kind of its Spec."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPen, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QLineEdit,
    QMenu,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QWidget,
)

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI, Units, with_unit
from bearingdesk.core.inputs.declaration import Inputs, Spec, noted, parsed, specs
from bearingdesk.core.inputs.guides import picks
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.labels import tooltip

_WRAPPED = Qt.TextFlag.TextWordWrap.value | Qt.AlignmentFlag.AlignVCenter.value
_BARE = re.compile(r"[-+\d.,'’ eE]*[\d.] *")


def options(spec: Spec) -> dict[str, str]:
    """The values of a choice with their labels."""
    if spec.choices is not None:
        return dict(spec.choices)
    listed = {str(pick.value): pick.label for pick in picks(spec.guide, Catalog.table)} if spec.guide else {}
    return ({"": spec.blank} if spec.blank else {}) | listed


def is_undo_or_redo(event: QEvent) -> bool:
    """Whether a text editor is being asked if it wants the undo or redo key for itself."""
    return (
        event.type() == QEvent.Type.ShortcutOverride
        and isinstance(event, QKeyEvent)
        and (event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo))
    )


def is_report_key(event: QEvent) -> bool:
    """Whether a text editor is being asked about Ctrl+E, which on X11 it would take for the End key."""
    return (
        event.type() == QEvent.Type.ShortcutOverride
        and isinstance(event, QKeyEvent)
        and (event.key(), event.modifiers()) == (Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
    )


def _outline(widget: QWidget) -> None:
    with QPainter(widget) as painter:
        painter.setPen(QPen(theme.status_colour("fail"), 2))
        painter.drawRect(widget.rect().adjusted(1, 1, -1, -1))


class Entry(QLineEdit):
    """A number, in any unit, or a line of text. What it refuses stays in it, with the reason in `refusal`."""

    chosen = Signal(object)
    refusal_changed = Signal()

    def __init__(self, spec: Spec, parent: QWidget, check: Callable[[str], object] | None = None) -> None:
        """`check` may raise InputError at what the Spec alone would accept."""
        super().__init__(parent, placeholderText=spec.blank)
        self._check = check
        self._spec, self._units, self._shown = spec, SI, ""
        self.refusal, self.marked = "", False
        if spec.kind == "number":
            self.setAlignment(Qt.AlignmentFlag.AlignRight)
        if spec.guide or spec.notation:
            pick = self.addAction(theme.icon("pick"), QLineEdit.ActionPosition.LeadingPosition)
            pick.setToolTip(f"Pick {'the unit' if spec.notation else 'by description'} (Alt+Down)")
            pick.triggered.connect(self._offer)
        self.editingFinished.connect(self.commit)

    @property
    def typing(self) -> bool:
        return self.text() != self._shown

    def show_value(self, value: Any, units: Units, afresh: bool) -> None:
        """What is being typed stays, unless the value has changed or `afresh` says that it is another object's."""
        text = units.editable(value, self._spec.unit) if self._spec.kind == "number" else value
        if text != self._shown or units != self._units or (afresh and self.refusal):
            self._shown, self._units = text, units
            self._revert()

    def commit(self) -> None:
        if not self.typing:
            self._refuse("")
            return
        try:
            value = parsed(self._spec, self.text(), self._units)
            if self._check:
                self._check(value)
        except InputError as error:
            kept = with_unit(self._shown, self._units.label(self._spec.unit)) if self._shown else "no value"
            self._refuse(f"{error} Still calculated with {kept}." if self._spec.kind == "number" else str(error))
        else:
            self._accept(value)

    def event(self, event: QEvent) -> bool:
        if (is_undo_or_redo(event) and not self.typing) or is_report_key(event):
            event.ignore()  # and so the window's command gets it
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        alt_down = event.key() == Qt.Key.Key_Down and event.modifiers() & Qt.KeyboardModifier.AltModifier
        if event.key() == Qt.Key.Key_Escape and self.typing:
            self._revert()
        elif (self._spec.guide or self._spec.notation) and (alt_down or event.key() == Qt.Key.Key_F4):
            self._offer()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.marked:
            _outline(self)

    def _accept(self, value: Any) -> None:
        self.show_value(value, self._units, False)
        self._revert()
        self.chosen.emit(value)

    def _revert(self) -> None:
        if self.typing:
            self.setText(self._shown)
            self.setCursorPosition(0)
        self._refuse("")

    def _refuse(self, reason: str) -> None:
        if reason != self.refusal:
            self.refusal = reason
            self.refusal_changed.emit()

    def _offer(self) -> None:
        self._pop_up(picks(self._spec.guide, Catalog.table), self._accept)

    def _pop_up(self, offers: Iterable[tuple[str, Any]], take: Callable[[Any], None]) -> None:
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        for label, value in offers:
            menu.addAction(label.replace("&", "&&")).setData(value)
        menu.triggered.connect(lambda action: take(action.data()))
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))


class NotedEntry(Entry):
    """A number whose unit decides which inputs it sets. It emits them by name. A number alone keeps the shown unit."""

    def __init__(self, kind: type[Inputs], name: str, parent: QWidget) -> None:
        spec = specs(kind)[name]
        assert spec.notation
        super().__init__(spec, parent)
        self._kind, self._name, self._notation, self.unit = kind, name, spec.notation, spec.unit

    def show_inputs(self, inputs: Inputs, units: Units, afresh: bool) -> None:
        text, unit = self._notation.write(inputs, units)
        if (text, unit, units) != (self._shown, self.unit, self._units) or (afresh and self.refusal):
            self._shown, self.unit, self._units = text, unit, units
            self._revert()

    def commit(self) -> None:
        if self.typing:
            self._take(self.text() + f" {self.unit}" * bool(_BARE.fullmatch(self.text())))
        else:
            self._refuse("")

    def _take(self, typed: str) -> None:
        try:
            values = noted(self._kind, self._name, typed, self._units)
        except InputError as error:
            self._refuse(
                f"{error} Still calculated with {f'{self._shown} {self.unit}' if self._shown else 'no value'}."
            )
        else:
            self.show_inputs(self._kind(**values), self._units, False)
            self._revert()
            self.chosen.emit(values)

    def _pick(self, unit: str) -> None:
        if _BARE.fullmatch(self.text()):
            self._take(f"{self.text()} {unit}")
        else:
            self.setText(f" {unit}")
            self.setCursorPosition(0)
            self.setFocus()

    def _offer(self) -> None:
        self._pop_up(self._notation.offered.items(), self._pick)


class Choice(QComboBox):
    """A long description widens its list and wraps in the box, and so leaves the form as wide as it is."""

    chosen = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, maxVisibleItems=20, minimumContentsLength=6)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._options: Mapping[str, str] = {}
        self.marked, self._fitted = False, ("", 0)
        self.activated.connect(self._announce)

    def show_value(self, value: str, offered: Mapping[str, str]) -> None:
        offered = offered if value in offered else {**offered, value: value}
        if offered != self._options:
            self._options = offered
            self.clear()
            for key, label in offered.items():
                self.addItem(label, key)
        self.setCurrentIndex(list(offered).index(value))
        self._fit_text()

    def text_area(self) -> QRect:
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        field = QStyle.SubControl.SC_ComboBoxEditField
        area = self.style().subControlRect(QStyle.ComplexControl.CC_ComboBox, option, field, self)
        return area.adjusted(1 + (self.iconSize().width() + 4) * (not option.currentIcon.isNull()), -2, 0, 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_text()

    def _fit_text(self) -> None:
        metrics, shown = self.fontMetrics(), (self.currentText(), self.width())
        if shown != self._fitted:
            self._fitted = shown
            lines = metrics.boundingRect(self.text_area(), _WRAPPED, self.currentText()).height() // metrics.height()
            self.setMinimumHeight(self.sizeHint().height() + (max(lines, 1) - 1) * metrics.lineSpacing())

    def showPopup(self) -> None:
        widest = max((self.fontMetrics().horizontalAdvance(label) for label in self._options.values()), default=0)
        self.view().setMinimumWidth(min(widest + 50, 900))
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling through a form must not change the inputs that pass under the pointer.
        event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        option.currentText = ""
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
            painter.setPen(self.palette().buttonText().color())
            painter.drawText(self.text_area(), _WRAPPED, self.currentText())
        if self.marked:
            _outline(self)

    def _announce(self, index: int) -> None:
        self.chosen.emit(self.itemData(index))


class Flag(QCheckBox):
    chosen = Signal(object)

    def __init__(self, label: str, parent: QWidget) -> None:
        super().__init__(label.replace("&", "&&"), parent)
        self.marked = False
        self.clicked.connect(self._announce)

    def _announce(self) -> None:
        self.chosen.emit(self.isChecked())


Editor = Entry | Choice | Flag


def editor_for(name: str, spec: Spec, parent: QWidget, kind: type[Inputs] | None = None) -> Editor:
    """`kind` is the class that the input belongs to."""
    editor: Editor
    if spec.notation and kind:
        editor = NotedEntry(kind, name, parent)
    elif spec.kind == "flag":
        editor = Flag(spec.label, parent)
    else:
        editor = Choice(parent) if spec.kind == "choice" else Entry(spec, parent)
    editor.setObjectName(name)
    editor.setAccessibleName(spec.label)
    editor.setAccessibleDescription(spec.help)
    editor.setToolTip(tooltip(spec.help))
    return editor
