"""The pyqtgraph side of a PlotView. Items are reused and ranges set by hand, which keeps an edit quick."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QMouseEvent, QPainter, QPen, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import Units, figure, with_unit
from bearingdesk.core.working.plot import Plot
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.plot_host import PlotHost
from bearingdesk.gui.widgets.plot_overlay import Frame, curve_colours, paint_over, paint_read_out, paint_under
from bearingdesk.gui.widgets.plot_scale import Scale, placed

_REACH_PX = 12
# Smooth or wide lines cost time with every point, and a measured run has thousands.
_MOST_SMOOTH_POINTS = 500


class _Line(pg.PlotCurveItem):  # type: ignore[misc]
    def boundingRect(self) -> QRectF:
        """The whole view is repainted anyway, and working out the true bounds costs as much as drawing."""
        box = self.getViewBox()
        return QRectF(box.viewRect()) if isinstance(box, pg.ViewBox) else QRectF()


class PlotCanvas(pg.GraphicsView):  # type: ignore[misc]
    def __init__(self, view: PlotHost) -> None:
        self._shown: tuple[Plot, Units] | None = None
        super().__init__(view, background=None)
        self._view = view
        self._points: list[tuple[Array, Array]] = []
        self._scales = Scale(0, 1, False), Scale(0, 1, False)
        self._drawn: dict[object, object] = {}
        self._pointer: QPointF | None = None
        self._pinned: tuple[int, int] | None = None
        self._indent = 0
        self._lines: list[Any] = []
        self._dots: list[Any] = []
        self._box = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        self._box.disableAutoRange()
        self._axes = [pg.AxisItem(side, linkView=self._box, maxTickLength=3) for side in ("bottom", "left")]
        for axis in self._axes:
            axis.enableAutoSIPrefix(False)
            axis.setStyle(tickFont=self.font(), hideOverlappingLabels=False, textFillLimits=[(0, 2)])
        for item in (self._box, *self._axes):
            self.scene().addItem(item)
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)  # of no use for a dozen items
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheNone)
        # It is repainted by hand. The scene would ask again for what pyqtgraph changes while it paints.
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)

    def show_plot(self, plot: Plot, units: Units) -> None:
        self._shown = plot, units
        self._points = [(placed(curve.x, plot.x, units), placed(curve.y, plot.y, units)) for curve in plot.curves]
        stems = [0.0] * any(curve.style == "stems" for curve in plot.curves)
        xs = [*(mark.x for mark in plot.marks), *(limit.value for limit in plot.limits if limit.axis == "x")]
        ys = [*(mark.y for mark in plot.marks), *(limit.value for limit in plot.limits if limit.axis == "y"), *stems]
        x, y = (
            Scale.fitting(np.concatenate([placed(more, axis, units), *(p[n] for p in self._points)]), axis, units)
            for n, (axis, more) in enumerate(((plot.x, xs), (plot.y, ys)))
        )
        self._scales = x, y
        self._arrange()
        self._draw_curves(plot)
        self.viewport().update()

    def pin_x_axis(self, left: float, right: float) -> None:
        """Between two pixels, such as under a drawing; as far as the figures of the y axis leave room."""
        self._pinned = round(left), round(right)
        self._arrange()
        self.viewport().update()

    def frame(self) -> Frame:
        assert self._shown
        return Frame(*self._shown, *self._scales, self._box.geometry(), QRectF(self.viewport().rect()), self._indent)

    def nearest(self, position: QPointF) -> tuple[int, int] | None:
        """The curve and the point within reach of a position in the widget."""
        frame, best, found = self.frame(), float(_REACH_PX), None
        for index, (x, y) in enumerate(self._points):
            distance = np.hypot(frame.across(x) - position.x(), frame.down(y) - position.y())
            if np.isfinite(distance).any() and distance[point := int(np.nanargmin(distance))] < best:
                best, found = distance[point], (index, point)
        return found

    def read_out(self, position: QPointF) -> tuple[QPointF, list[str]]:
        """The point near the position, else the position itself, and what to say about it."""
        frame, name = self.frame(), ""
        plot, units = frame.plot, frame.units
        places = frame.places(position)
        if found := self.nearest(position):
            x, y = (float(values[found[1]]) for values in self._points[found[0]])
            name = self._view.point_name(*found) if self._view.point_name else plot.curves[found[0]].label
            places, position = (x, y), QPointF(frame.across(x), frame.down(y))
        lines = [
            f"{axis.title}: {with_unit(figure(scale.value(place), 3), units.label(axis.unit))}"
            for axis, scale, place in zip((plot.x, plot.y), self._scales, places, strict=True)
        ]
        return position, [name, *lines] if name else lines

    def drawBackground(self, painter: QPainter, rect: QRectF) -> None:
        painter.fillRect(rect, QColor(theme.colours().base))
        if self._shown:
            paint_under(painter, self.frame(), self._ticks)

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        if self._shown:
            painter.setFont(self.font())
            paint_over(painter, self.frame(), self._points)
            if self._pointer and self._box.geometry().contains(self._pointer):
                paint_read_out(painter, self.frame(), *self.read_out(self._pointer))

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self._shown:
            self._arrange()
            self.viewport().update()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._shown:
            self.show_plot(*self._shown)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        self.viewport().update()

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._view.setFocus()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._shown and (found := self.nearest(event.position())):
            self._view.picked.emit(*found)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._view.double_clicked.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        event.ignore()

    def _changed(self, what: object, state: object) -> bool:
        changed = self._drawn.get(what) != state
        self._drawn[what] = state
        return changed

    def _arrange(self) -> None:
        metrics, (x, y), colours = self.fontMetrics(), self._scales, theme.colours()
        line = metrics.height()
        # The top label stands half above the area, and clear of a drop-down in the title's place.
        top, height = line + 18, max(self.height() - 3 * line - 30, 20)
        y_ticks = y.ticks(height // (line + 12))
        left = line + 14 + max((metrics.horizontalAdvance(label) for _, label in y_ticks), default=0)
        width = max(self.width() - left - 16, 20)
        if self._pinned:
            self._indent, left = max(self._pinned[0] - left, 0), max(self._pinned[0], left - 8)
            width = max(self._pinned[1] - left, 20)
        self._ticks = x.ticks(width // 58), y_ticks
        if self._changed("area", (left, top, width, height)):
            self._box.setGeometry(QRectF(left, top, width, height))
            self._axes[0].setGeometry(QRectF(left, top + height, width, line + 6))
            self._axes[1].setWidth(left)
            self._axes[1].setGeometry(QRectF(0, top, left, height))
        if self._changed("range", self._scales):
            self._box.setRange(xRange=x[:2], yRange=y[:2], padding=0)
        for axis, ticks in zip(self._axes, self._ticks, strict=True):
            if self._changed(axis.orientation, (ticks, colours)):
                axis.setTicks([ticks])
                axis.setPen(colours.line)
                axis.setTextPen(colours.muted)

    def _item(self, pool: list[Any], index: int, kind: type) -> Any:
        if index == len(pool):
            pool.append(kind())
            self._box.addItem(pool[-1], ignoreBounds=True)
        pool[index].show()
        return pool[index]

    def _draw_curves(self, plot: Plot) -> None:
        lines = dots = 0
        ratio = self._view.pixel_ratio or self.devicePixelRatioF()  # a cosmetic pen counts the device's pixels
        for order, (curve, colour, (x, y)) in enumerate(
            zip(plot.curves, curve_colours(plot), self._points, strict=True)
        ):
            known = np.isfinite(x) & np.isfinite(y)
            if curve.style == "dots":
                item = self._item(self._dots, dots, pg.ScatterPlotItem)
                item.setData(x=x[known], y=y[known], size=5 if x.size > 100 else 7, pen=None, brush=colour)
                dots += 1
            else:
                connect, smooth = "finite", x.size <= _MOST_SMOOTH_POINTS
                if curve.style == "stems":
                    foot = np.full(known.sum(), self._scales[1].low if plot.y.log else 0.0)
                    x, y, connect = np.repeat(x[known], 2), np.column_stack([foot, y[known]]).ravel(), "pairs"
                width = 2.2 if curve.style == "main" else 1.4
                if curve.style == "stems" and curve.x.size < 25:
                    width = 7
                pen = QPen(
                    colour,
                    width * ratio if smooth else 1,
                    Qt.PenStyle.DashLine if curve.style == "dashed" else Qt.PenStyle.SolidLine,
                )
                pen.setCosmetic(True)
                pen.setCapStyle(Qt.PenCapStyle.FlatCap)
                item = self._item(self._lines, lines, _Line)
                item.setData(x, y, pen=pen, connect=connect, antialias=smooth and curve.style != "stems")
                lines += 1
            item.setZValue(order + 100 * (curve.style == "main"))
        for item in (*self._lines[lines:], *self._dots[dots:]):
            item.hide()
