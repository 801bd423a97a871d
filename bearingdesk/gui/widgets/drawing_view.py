"""Shows a drawing, as large as there is room for."""

from PySide6.QtCore import QByteArray, QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QSizePolicy, QWidget

from bearingdesk.core.working.drawing import Drawing
from bearingdesk.gui import theme
from bearingdesk.gui.widgets import exports
from bearingdesk.gui.widgets.labels import tooltip

POINTS_PER_PIXEL = 0.75


def paint_svg(painter: QPainter, svg: str, area: QRectF) -> None:
    renderer = QSvgRenderer(QByteArray(svg.encode()))
    renderer.setAspectRatioMode(Qt.AspectRatioMode.KeepAspectRatio)
    renderer.render(painter, area)


class DrawingView(QWidget):
    """Its context menu exports the drawing."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.drawing: Drawing | None = None
        self._svg: tuple[QSize, str] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.addAction("Export as SVG…").triggered.connect(self.export_svg)
        self.addAction("Export as DXF…").triggered.connect(self.export_dxf)

    def show_drawing(self, drawing: Drawing | None) -> None:
        if drawing != self.drawing:
            self.drawing, self._svg = drawing, None
            self.setAccessibleName(drawing.title if drawing else "")
            self.setToolTip(tooltip(f"{drawing.note} Right-click to export.".strip()) if drawing else "")
            self.update()

    def export_svg(self) -> None:
        if self.drawing:
            exports.save_drawing(self, self.drawing, "svg")

    def export_dxf(self) -> None:
        if self.drawing:
            exports.save_drawing(self, self.drawing, "dxf")

    def sizeHint(self) -> QSize:
        return QSize(320, 220)

    def minimumSizeHint(self) -> QSize:
        return QSize(140, 110)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._svg = None
        super().changeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if self.drawing:
                paint_svg(painter, self._fitted(self.drawing), QRectF(self.rect()))
            painter.setPen(self.palette().mid().color())
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def _fitted(self, drawing: Drawing) -> str:
        from bearingdesk.pictures.drawing_svg import drawing_svg

        if self._svg is None or self._svg[0] != self.size():
            width, height = self.width() * POINTS_PER_PIXEL, self.height() * POINTS_PER_PIXEL
            self._svg = self.size(), drawing_svg(drawing, width_pt=width, height_pt=height, dark=theme.is_dark())
        return self._svg[1]
