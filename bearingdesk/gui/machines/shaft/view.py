"""A shaft's drawing at the size of a widget: its picture, and which part lies at which pixel."""

from functools import cached_property

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtWidgets import QWidget

from bearingdesk.core.machines.shaft.sketch import Part, Scene
from bearingdesk.core.working.drawing import Arrow
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.drawing_view import POINTS_PER_PIXEL, paint_svg
from bearingdesk.pictures.drawing_svg import drawing_picture
from bearingdesk.pictures.drawing_views import bounds, corners
from bearingdesk.project.shafts import LEFT_END

_REACH_PX = 3
_ON_THE_AXIS = ("loads", "point_mm")


class View:
    def __init__(self, scene: Scene, widget: QWidget) -> None:
        self._scene, points = scene, POINTS_PER_PIXEL
        width, height = widget.width() * points, widget.height() * points
        size = min(max(min(width / 55, height / 22), 8.0), 10.0)
        picture = drawing_picture(scene.drawing, width, height, size, theme.is_dark())
        self.scale, self._origin = picture.scale / points, QPointF(*picture.origin) / points
        self._svg, self._size, self._ratio = picture.svg, widget.size(), widget.devicePixelRatioF()
        self._texts: dict[Arrow | None, QRectF] = {}
        for box, callout in picture.texts:
            area = QRectF(QPointF(*box[:2]) / points, QPointF(*box[2:]) / points)
            self._texts[callout] = self._texts.get(callout, QRectF()) | area
        self.areas: dict[Part, QRectF] = {}
        for drawn in scene.parts:
            box = bounds(point for shape in drawn.shapes for point in corners(shape))
            reach = _REACH_PX * (drawn.part.field != "sections")
            area = QRectF(self.point(box.left, box.top), self.point(box.right, box.bottom))
            self.areas[drawn.part] = area.adjusted(-reach, -reach, reach, reach)

    @cached_property
    def pixmap(self) -> QPixmap:
        pixmap = QPixmap(self._size * self._ratio)
        pixmap.setDevicePixelRatio(self._ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            paint_svg(painter, self._svg, QRectF(QPointF(), self._size))
        return pixmap

    def pixel(self, x: float) -> float:
        return self._origin.x() + x * self.scale

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.pixel(x), self._origin.y() - y * self.scale)

    def x_at(self, pixel: float) -> float:
        return (pixel - self._origin.x()) / self.scale

    def place_of(self, part: Part) -> float:
        return 0.0 if part == LEFT_END else next(drawn.x for drawn in self._scene.parts if drawn.part == part)

    def labels_of(self, part: Part) -> list[QRectF]:
        callouts = [drawn.label for drawn in self._scene.parts if drawn.part == part]
        return [self._texts[c] for c in callouts + [c for other, c in self._scene.seen_from_end if other == part]]

    def part_at(self, at: QPointF) -> tuple[Part | None, bool]:
        """The part, and whether a drag from there moves it. What moves of a section is its right end."""
        for drawn in self._scene.parts:
            if self._texts[drawn.label].contains(at):
                return drawn.part, drawn.part.field != "sections"
        for part, callout in self._scene.seen_from_end:
            if self._texts[callout].contains(at):
                return part, False
        hit = [part for part, area in self.areas.items() if area.contains(at)]
        hit.sort(key=lambda part: self.areas[part].width() * self.areas[part].height())
        section = next((part for part in hit if part.field == "sections"), None)
        # Within a bearing's bore one means the seat, and an arrow does not hide the step that it stands on.
        hit = [part for part in hit if part.field != "sections" and not (section and part.field == "supports")]
        step, near_axis = self._step_at(at), abs(at.y() - self._origin.y()) <= 2 * _REACH_PX
        if step and not (near_axis and hit and hit[0].field in _ON_THE_AXIS):
            return step, True
        return (hit[0], True) if hit else (section, False)

    def _step_at(self, at: QPointF) -> Part | None:
        if Part("sections", 0) not in self.areas:
            return None
        body = self._scene.body
        ends = [0.0, *(step.right for step in body.steps)]
        index = min(range(len(ends)), key=lambda index: abs(self.pixel(ends[index]) - at.x()))
        radius = max(step.radius for step in body.steps[max(index - 1, 0) : index + 1])
        offset = at - self.point(ends[index], 0)
        near = abs(offset.x()) <= _REACH_PX and abs(offset.y()) <= max(radius * self.scale, _REACH_PX)
        return Part("sections", index - 1) if near else None
