"""The drawing of a shaft, in which parts are picked and dragged. It holds no inputs: it asks for each change."""

from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.machines.shaft.sketch import Part, Scene
from bearingdesk.gui import theme
from bearingdesk.gui.machines.shaft.grid import Grid
from bearingdesk.gui.machines.shaft.view import View
from bearingdesk.gui.widgets.drawing_view import DrawingView
from bearingdesk.gui.widgets.labels import tooltip

_HELP = (
    "Click a part to edit it, and drag it or a step to move it. Right-click to add a part or to export. "
    "Up and Down select, Left and Right nudge, Enter goes to the fields, Ins adds and Del removes."
)
_LEAST_PITCH_PX = 1.5
_WORTH_TERSE_LABELS = 1.15  # by so much they must enlarge the shaft
_SHIFT = Qt.KeyboardModifier.ShiftModifier


class Marks(NamedTuple):
    """What the drawing points out."""

    selected: Part | None = None
    faulty: tuple[Part, ...] = ()
    fault: str = ""


@dataclass
class _Drag:
    part: Part
    pressed: QPointF
    start: float
    x: float | None = None  # None until the pointer has gone far enough


class ShaftCanvas(DrawingView):
    picked = Signal(object)  # a Part, or None for the shaft as a whole
    dropped = Signal(object, float, bool)  # the part, its new x, and whether Shift was held
    nudged = Signal(int)  # by so many round figures
    stepped = Signal(int)  # to the next part, or the one before
    entered = Signal()
    placed = Signal()  # the shaft may lie elsewhere in the widget now

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.scene: Scene | None = None
        self._terse: Scene | None = None
        self.marks, self._units = Marks(), SI
        self._view: View | None = None
        self._drag: _Drag | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setAccessibleName("Drawing of the shaft")
        self.setAccessibleDescription(_HELP)

    @property
    def view(self) -> View:
        if self._view is None:
            assert self.scene and self._terse
            full, terse = View(self.scene, self), View(self._terse, self)
            self._view = terse if terse.scale > _WORTH_TERSE_LABELS * full.scale else full
        return self._view

    def show_scene(self, scene: Scene, terse: Scene, units: Units, marks: Marks) -> None:
        """`terse` is shown where the full labels would leave too little room for the shaft."""
        self.marks, self._units, self._terse = marks, units, terse
        if scene != self.scene:
            self.scene, self.drawing, self._view, self._drag = scene, scene.drawing, None, None
            self.placed.emit()
        self.update()

    def round_place(self, pixel: float) -> float:
        return self._snapped(self.view.x_at(pixel))

    def minimumSizeHint(self) -> QSize:
        return QSize(260, 120)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self.scene:
            faulty = self.view.part_at(QPointF(event.pos()))[0] in self.marks.faulty
            QToolTip.showText(event.globalPos(), tooltip(self.marks.fault if faulty else _HELP), self)
            return True
        return super().event(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._view = None
        super().changeEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._view = None
        self.placed.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._drag = None
        self.update()
        if self.scene:
            part, movable = self.view.part_at(event.position())
            self.picked.emit(part and part._replace(row=max(part.row, 0)))
            if part and movable and event.button() == Qt.MouseButton.LeftButton:
                self._drag = _Drag(part, event.position(), self.view.place_of(part))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if drag := self._drag:
            pixels = event.position().x() - drag.pressed.x()
            if drag.x is not None or abs(pixels) >= QApplication.startDragDistance() / 2:
                drag.x = self._snapped(drag.start + pixels / self.view.scale)
                self.update()
        elif self.scene:
            movable = self.view.part_at(event.position())[1]
            self.setCursor(Qt.CursorShape.SizeHorCursor if movable else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag = self._drag, None
        if drag and drag.x is not None:
            self.update()
            self.dropped.emit(drag.part, drag.x, bool(event.modifiers() & _SHIFT))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)  # a drag may follow a click at once

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        if key == keys.Key_Escape and self._drag:
            self._drag = None
            self.update()
        elif key == keys.Key_Escape:
            self.picked.emit(None)
        elif key in (keys.Key_Left, keys.Key_Right):
            self.nudged.emit((1 if key == keys.Key_Right else -1) * (10 if event.modifiers() & _SHIFT else 1))
        elif key in (keys.Key_Up, keys.Key_Down):
            self.stepped.emit(1 if key == keys.Key_Down else -1)
        elif key in (keys.Key_Return, keys.Key_Enter):
            self.entered.emit()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        accent = QColor(theme.colours().accent)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if self.scene:
                painter.drawPixmap(0, 0, self.view.pixmap)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                for part in self.marks.faulty:
                    self._frame(painter, part, theme.status_colour("fail"))
                    corner = self.view.areas[part].topRight().toPoint()
                    theme.status_icon("fail").paint(painter, corner.x() - 6, corner.y() - 6, 14, 14)
                if (selected := self.marks.selected) and selected not in self.marks.faulty:
                    self._frame(painter, selected, accent)
                if self._drag and self._drag.x is not None:
                    self._ghost(painter, self._drag, self._drag.x)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            painter.setPen(accent if self.hasFocus() else self.palette().mid().color())
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def _snapped(self, x: float) -> float:
        return Grid.at_least(_LEAST_PITCH_PX / self.view.scale, self._units).nearest(x)

    def _frame(self, painter: QPainter, part: Part, colour: QColor) -> None:
        wash = QColor(colour)
        wash.setAlpha(40)
        painter.setBrush(wash)
        painter.setPen(Qt.PenStyle.NoPen)
        for label in self.view.labels_of(part):
            painter.drawRoundedRect(label, 3, 3)
        painter.setPen(QPen(colour, 2 if part == self.marks.selected else 1))
        painter.drawRoundedRect(self.view.areas[part], 3, 3)

    def _ghost(self, painter: QPainter, drag: _Drag, x: float) -> None:
        """Where the part would come to lie, with the figure."""
        colours, pixel = theme.colours(), self.view.pixel(x)
        painter.setPen(QPen(QColor(colours.accent), 1.5, Qt.PenStyle.DashLine))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawLine(QLineF(pixel, 0, pixel, self.height()))
        if drag.part.field != "sections":
            painter.drawRect(self.view.areas[drag.part].translated(pixel - self.view.pixel(drag.start), 0))
        text = self._units.text(x, "mm", 6)
        tag = QRectF(0, 0, self.fontMetrics().horizontalAdvance(text) + 12, self.fontMetrics().height() + 4)
        tag.moveTo(min(max(pixel - tag.width() / 2, 0), self.width() - tag.width()), self.height() - tag.height() - 2)
        painter.fillRect(tag, QColor(colours.accent))
        painter.setPen(QColor(colours.base))
        painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)
