"""Puts a shaft's drawing, fields and details together, keeps the selection, and turns what is asked into edits."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QAction, QIcon, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines.elastic_shaft import ElasticShaft
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.shaft.sketch import Part, shaft_scene
from bearingdesk.core.machines.shaft.sketch.body import PART_LISTS
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.machines.shaft.canvas import Marks, ShaftCanvas
from bearingdesk.gui.machines.shaft.details import Details
from bearingdesk.gui.machines.shaft.grid import Grid
from bearingdesk.gui.machines.shaft.inspector import Inspector
from bearingdesk.gui.machines.shaft.parts import KINDS, faulty_parts, inputs_of, parts_of, title_of
from bearingdesk.gui.widgets.buttons import local_action, tool_button
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.tabs import follow
from bearingdesk.project import shafts
from bearingdesk.project.document import Calculation
from bearingdesk.project.evaluate import fitted_bearings
from bearingdesk.project.jobs import unchosen

_ADDED = {
    "gears": ("Gear", "G"), "belts": ("Pulley or sprocket", "P"), "loads": ("Force or moment", "F"),
    "masses": ("Mass", "M"), "supports": ("Bearing", "B"), "sections": ("Step", "S"),
    "coupling_mm": ("Coupling", "C"), "point_mm": ("Point of interest", "I"),
}  # fmt: skip
_ELASTIC = (
    "Give it diameters",
    "Makes the shaft elastic: it then has sections, up to six bearings, preload and heat, and shows how it bends.",
)
_NUDGES_IN_LENGTH = 1000


class ShaftEditor(QWidget):
    """`fields` is for the owner to place."""

    refused = Signal(str)  # why an edit was not made

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.selected: Part | None = None
        self._seen = (document.index, document.position_index)
        self.canvas, self.inspector, self.chooser = ShaftCanvas(), Inspector(), Choice()
        self.stage, self.fields = Details(document, self.canvas), QWidget()
        self.loads = self.stage.loads
        self.chooser.setAccessibleName("Selected part")
        self.chooser.setToolTip(tooltip("The part whose fields are shown. A click in the drawing selects it too."))
        self._make_commands()
        self._lay_out()
        self.canvas.picked.connect(self.select)
        self.canvas.dropped.connect(self._move)
        self.canvas.nudged.connect(self._nudge)
        self.canvas.stepped.connect(self._select_next)
        self.canvas.entered.connect(self.inspector.focus_first)
        self.canvas.customContextMenuRequested.connect(self._offer_menu)
        self.chooser.activated.connect(lambda index: self.select([None, *parts_of(self.shaft)][index]))
        self.inspector.edited.connect(self._edit_field)
        self.inspector.left.connect(self.canvas.setFocus)
        self.inspector.more.toggled.connect(self.refresh)
        self.inspector.offer.clicked.connect(self._take_offer)
        self.stage.edited.connect(self._edit_list)
        document.replaced.connect(self._select_nothing)

    @property
    def shaft(self) -> LoadedShaft:
        shaft = self._document.calculation.machine
        assert isinstance(shaft, LoadedShaft)
        return shaft

    def select(self, part: Part | None) -> None:
        self.inspector.commit()
        self.selected, document = part, self._document
        if part and part.field == "supports" and part.row != document.position_index:
            document.select_position(part.row)
        self.refresh()

    def refresh(self) -> None:
        document, shaft = self._document, self.shaft
        parts, units, error = parts_of(shaft), document.units, document.error
        if document.index != self._seen[0] or self.selected not in parts:
            self.selected = None
        # The selected support and the bearing position on show are one.
        if document.index == self._seen[0] and document.position_index != self._seen[1]:
            self.selected = Part("supports", document.position_index)
        self._seen = document.index, document.position_index
        part, faulty, elastic = self.selected, faulty_parts(shaft, error), isinstance(shaft, ElasticShaft)
        scene = partial(shaft_scene, shaft, self._fitted(), units)
        self.canvas.show_scene(scene(), scene(terse=True), units, Marks(part, tuple(faulty), str(error)))
        listed = [None, *parts]
        self.chooser.show_value(str(listed.index(part)), {str(n): title_of(shaft, p) for n, p in enumerate(listed)})
        for index, each in enumerate(listed):
            self.chooser.setItemIcon(index, theme.status_icon("fail") if each in faulty else QIcon())
        self.inspector.show_part(shaft, part, units, error)
        self.inspector.show_offer(*self._offer())
        self.stage.show_shaft(shaft)
        self.remove.setEnabled(part is not None)
        self.make_elastic.setVisible(not elastic)
        for field, action in self.adding.items():
            action.setEnabled(elastic or field in PART_LISTS)

    def _make_commands(self) -> None:
        canvas, self.add_menu = self.canvas, QMenu(self)
        self._exports = canvas.actions()
        self.adding: dict[str, QAction] = {}
        for field, (text, key) in _ADDED.items():
            self.adding[field] = local_action(canvas, text, "", key, partial(self._add_anywhere, field))
        self.make_elastic = local_action(canvas, _ELASTIC[0], "", "D", self._make_elastic)
        self.add_menu.addActions([*self.adding.values(), self.make_elastic])
        self.add_menu.installEventFilter(self)
        self.add_menu.insertSeparator(self.adding["supports"])
        self.add_button = tool_button(local_action(canvas, "Add", "add", "Ins", self._offer_parts), with_text=True)
        self.add_button.setAccessibleName("Add a part")
        self.remove = local_action(canvas, "Remove the part", "remove", "Del", self._remove)
        self.remove_button: QToolButton = tool_button(self.remove)
        canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The keys that the open menu shows work in it too."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            for action in self.add_menu.actions():
                if action.isEnabled() and action.isVisible() and action.shortcut() == QKeySequence(event.key()):
                    self.add_menu.close()
                    action.trigger()
                    return True
        return False

    def _lay_out(self) -> None:
        top, column = QHBoxLayout(), QVBoxLayout(self.fields)
        top.setSpacing(0)
        top.addWidget(self.chooser, 1)
        top.addWidget(self.add_button)
        top.addWidget(self.remove_button)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(top)
        column.addWidget(self.inspector)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.stage)
        follow(self.chooser, [self.add_button, self.remove_button, self.inspector])
        follow(self.canvas, [self.stage.bar])

    def _fitted(self) -> tuple[Fitted, ...]:
        document = self._document
        try:
            return fitted_bearings(document.calculation, document.catalog)
        except InputError:
            return ()  # the pane says why

    def _offer(self) -> tuple[str, str]:
        shaft, part, fitted = self.shaft, self.selected, self._fitted()
        if not isinstance(shaft, ElasticShaft):
            return _ELASTIC if part is None or part.field == "supports" else ("", "")
        if part and part.field == "supports" and fitted and (bore := fitted[part.row].bearing.get("bore_mm")):
            seats = shaft.diameters_at(shaft.supports[part.row].position_mm)
            if seats and all(abs(seat - bore) > 1e-3 for seat in seats):
                text = f"Make its seat Ø{self._document.units.text(bore, 'mm', 6)}"
                return text, "Gives the shaft under this bearing the diameter of its bore."
        return "", ""

    def _take_offer(self) -> None:
        if isinstance(shaft := self.shaft, ElasticShaft) and (part := self.selected):
            self._edit_shaft("Fit the seat", lambda: shafts.with_seat(shaft, part.row, self._fitted()))
            self.canvas.setFocus()
        else:
            self._make_elastic()

    def _select_nothing(self) -> None:
        self.selected, self._seen = None, (0, 0)
        if self.isVisible() and isinstance(self._document.calculation.machine, LoadedShaft):
            self.refresh()

    def _select_next(self, way: int) -> None:
        """From left to right; the sections come after the other parts."""
        parts = sorted(parts_of(self.shaft), key=lambda p: (p.field == "sections", self.canvas.view.place_of(p)))
        order = [None, *parts]
        self.select(order[(order.index(self.selected) + way) % len(order)])

    def _offer_parts(self) -> None:
        self.add_menu.popup(self.add_button.mapToGlobal(self.add_button.rect().bottomLeft()))

    def _offer_menu(self, at: QPoint) -> None:
        menu, x = QMenu(self), self.canvas.round_place(QPointF(at).x())
        menu.aboutToHide.connect(menu.deleteLater)
        menu.addAction(f"Add at {self._document.units.text(x, 'mm', 6)}:").setEnabled(False)
        for field, action in self.adding.items():
            if action.isEnabled():
                menu.addAction(action.text()).triggered.connect(lambda _=False, field=field: self._add(field, x))
        menu.addSeparator()
        menu.addActions([self.remove, self.make_elastic, *self._exports])
        menu.popup(self.canvas.mapToGlobal(at))

    def _edit(self, text: str, change: Callable[[], Calculation]) -> bool:
        document = self._document
        # What was being typed is entered when it loses the focus, perhaps to another calculation.
        if document.index != self._seen[0] or not isinstance(document.calculation.machine, LoadedShaft):
            return False
        try:
            changed = change()
        except InputError as error:
            self.refresh()
            self.refused.emit(f"Nothing was changed. {error}")
            return False
        document.edit(text, document.project.with_calculation(document.index, changed))
        return True

    def _edit_shaft(self, text: str, change: Callable[[], LoadedShaft]) -> None:
        self._edit(text, lambda: replace(self._document.calculation, machine=change()))

    def _edit_field(self, name: str, value: Any) -> None:
        part = self.selected
        if isinstance(self._document.calculation.machine, LoadedShaft) and part in (None, *parts_of(self.shaft)):
            inputs = inputs_of(self.shaft, part)
            if spec := specs(type(inputs)).get(name):
                owner = None if inputs is self.shaft else part
                self._edit_shaft(f"Edit {spec.label}", lambda: shafts.with_value(self.shaft, owner, name, value))

    def _edit_list(self, name: str, records: Any, text: str) -> None:
        self._edit_shaft(text, lambda: shafts.with_value(self.shaft, None, name, records))

    def _move(self, part: Part, x: float, carrying: bool = False) -> None:
        text = "Move a step" if part.field == "sections" else f"Move {part.tag}"
        self._edit_shaft(text, lambda: shafts.with_moved(self.shaft, part, x, carrying))

    def _nudge(self, count: int) -> None:
        if self.selected and self.canvas.scene:
            grid = Grid.at_least(self.canvas.scene.body.length / _NUDGES_IN_LENGTH, self._document.units, (1, 10))
            self._move(self.selected, grid.beyond(self.canvas.view.place_of(self.selected), count))

    def _add_anywhere(self, field: str) -> None:
        """In the widest gap; a step, within the selected section."""
        self.inspector.commit()
        assert self.canvas.scene
        body, part = self.canvas.scene.body, self.selected
        within = part and field == part.field == "sections"
        left, right = body.steps[part.row][:2] if part and within else (body.steps[0].left, body.right)
        x = body.free_place(left, right, steps=field == "sections")
        self._add(field, Grid.at_least((right - left) / 100, self._document.units).nearest(x))

    def _add(self, field: str, x: float) -> None:
        document, added = self._document, []

        def change() -> Calculation:
            calculation, part = shafts.with_part(document.calculation, field, x, document.catalog)
            added.append(part)
            return calculation

        if self._edit(f"Add a {_ADDED[field][0].lower()}", change):
            self.select(added[0])
            self.canvas.setFocus()

    def _remove(self) -> None:
        self.inspector.commit()
        if part := self.selected:
            change = partial(shafts.without, self._document.calculation, part)
            if self._edit(f"Remove a {KINDS[part.field].lower()}", change):
                self.select(None)

    def _make_elastic(self) -> None:
        document = self._document
        self.inspector.commit()
        if self._edit("Give the shaft diameters", lambda: shafts.made_elastic(document.calculation, document.catalog)):
            self.select(None)
            if not unchosen(document.calculation):
                self.stage.open(self.stage.lines)
            self.canvas.setFocus()
