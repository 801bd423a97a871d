"""What a plot has besides its curves and ticks: titles, grid, bands, limits, marks, legend and read-out."""

import math
from collections.abc import Iterable, Sequence
from itertools import cycle
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import Units, Value
from bearingdesk.core.working.plot import Axis, Plot
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.plot_scale import Scale, place_of

_CENTRE = Qt.AlignmentFlag.AlignCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
Ticks = Sequence[tuple[float, str]]


class Frame(NamedTuple):
    """Maps places on the axes to pixels."""

    plot: Plot
    units: Units
    x: Scale
    y: Scale
    area: QRectF  # within the axes
    whole: QRectF
    indent: int = 0  # the room left of the y axis's title

    def across(self, place: Value) -> Value:
        return self.area.left() + (place - self.x.low) / (self.x.high - self.x.low) * self.area.width()

    def down(self, place: Value) -> Value:
        return self.area.bottom() - (place - self.y.low) / (self.y.high - self.y.low) * self.area.height()

    def places(self, point: QPointF) -> tuple[float, float]:
        x = self.x.low + (point.x() - self.area.left()) / self.area.width() * (self.x.high - self.x.low)
        return x, self.y.low + (self.area.bottom() - point.y()) / self.area.height() * (self.y.high - self.y.low)

    def pixel_x(self, value: float) -> float:
        return self.across(place_of(value, self.plot.x, self.units))

    def pixel_y(self, value: float) -> float:
        return self.down(place_of(value, self.plot.y, self.units))


def curve_colours(plot: Plot) -> list[QColor]:
    """The accent goes to the first main curve, or to the first curve where none is main."""
    colours = theme.colours()
    first, others = next((n for n, c in enumerate(plot.curves) if c.style == "main"), 0), cycle(colours.series)
    return [QColor(colours.accent if index == first else next(others)) for index in range(len(plot.curves))]


def _faded(colour: QColor | str, alpha: int) -> QColor:
    faded = QColor(colour)
    faded.setAlpha(alpha)
    return faded


def _bands(frame: Frame) -> list[tuple[str, QRectF]]:
    area = frame.area
    ends = [(band.label, frame.pixel_x(band.low), frame.pixel_x(band.high)) for band in frame.plot.bands]
    return [
        (label, QRectF(low, area.top(), high - low, area.height()) & area) for label, low, high in ends if low < high
    ]


def paint_under(painter: QPainter, frame: Frame, ticks: tuple[Ticks, Ticks]) -> None:
    area = frame.area
    for index, (_, band) in enumerate(_bands(frame)):
        painter.fillRect(band, _faded(theme.colours().accent, 48 if index % 2 else 28))
    painter.setPen(QPen(_faded(theme.colours().line, 130), 0))
    upright = [QLineF(x, area.top(), x, area.bottom()) for x in (frame.across(place) for place, _ in ticks[0])]
    level = [QLineF(area.left(), y, area.right(), y) for y in (frame.down(place) for place, _ in ticks[1])]
    painter.drawLines(upright + level)
    painter.drawRect(area)


def _titles(painter: QPainter, frame: Frame) -> None:
    colours, metrics, area, whole = theme.colours(), painter.fontMetrics(), frame.area, frame.whole
    line = metrics.height()

    def name(axis: Axis, room: float) -> str:
        unit = f" [{frame.units.label(axis.unit)}]" if axis.unit else ""
        return (
            metrics.elidedText(axis.title, Qt.TextElideMode.ElideRight, int(room) - metrics.horizontalAdvance(unit))
            + unit
        )

    painter.save()
    painter.setPen(QColor(colours.muted))
    below = QRectF(0, whole.bottom() - line - 4, whole.width(), line)
    painter.drawText(below.adjusted(area.left() - 16, 0, 0, 0), _CENTRE, name(frame.plot.x, area.width() + 24))
    painter.rotate(-90)
    beside = QRectF(-whole.height(), frame.indent + 4, whole.height() - 16, line)
    painter.drawText(beside, _CENTRE, name(frame.plot.y, whole.height() - 20))
    painter.rotate(90)
    font = painter.font()
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(QColor(colours.text))
    painter.drawText(QRectF(8, 5, whole.width() - 12, line), _LEFT, frame.plot.title)
    painter.restore()


class _Labels:
    """Puts each label at the first of its places that is inside the axes and covers least."""

    def __init__(self, painter: QPainter, frame: Frame, points: Sequence[tuple[Array, Array]]) -> None:
        self.painter, self.area = painter, frame.area
        self.taken: list[QRectF] = []
        self._x, self._y = (np.concatenate([np.empty(0), *(point[n] for point in points)]) for n in (0, 1))
        self._x, self._y = frame.across(self._x), frame.down(self._y)

    def best(self, boxes: Iterable[QRectF]) -> QRectF:
        least, chosen = math.inf, QRectF()
        for box in boxes:
            cost = 10_000 * (2 * (not self.area.contains(box)) + sum(map(box.intersects, self.taken)))
            if cost < least:
                near = (abs(self._x - box.center().x()) < box.width() / 2 + 3) & (
                    abs(self._y - box.center().y()) < box.height() / 2 + 3
                )
                if (cost := cost + int(np.count_nonzero(near))) < least:
                    least, chosen = cost, box
            if not least:
                break
        self.taken.append(chosen)
        return chosen

    def put(self, text: str, colour: QColor, anchors: Sequence[QPointF], gap: float, backed: bool = False) -> None:
        metrics = self.painter.fontMetrics()
        width, height = metrics.horizontalAdvance(text) + 2, metrics.height()
        corners = ((gap, -gap / 2 - height), (-gap - width, -gap / 2 - height), (gap, gap / 2), (-gap - width, gap / 2))
        box = self.best(QRectF(at.x() + dx, at.y() + dy, width, height) for at in anchors for dx, dy in corners)
        if backed:
            self.painter.fillRect(box, _faded(theme.colours().base, 170))
        self.painter.setPen(colour)
        self.painter.drawText(box, _CENTRE, text)


def _legend(painter: QPainter, frame: Frame, labels: _Labels) -> None:
    entries = [pair for pair in zip(frame.plot.curves, curve_colours(frame.plot), strict=True) if pair[0].label]
    if not entries:
        return
    metrics, inner = painter.fontMetrics(), frame.area.adjusted(3, 3, -3, -3)
    line = metrics.height()
    width, height = max(metrics.horizontalAdvance(curve.label) for curve, _ in entries) + 26, line * len(entries) + 2
    lefts, tops = (inner.right() - width, inner.left()), (inner.top(), inner.bottom() - height)
    box = labels.best([QRectF(left, top, width, height) for top in tops for left in lefts])
    painter.fillRect(box, _faded(theme.colours().base, 205))
    for row, (curve, colour) in enumerate(entries):
        y = box.top() + 1 + (row + 0.5) * line
        dots = curve.style == "dots"
        painter.setPen(QPen(colour, 6 if dots else 2.5, c=Qt.PenCapStyle.RoundCap))
        painter.drawLine(QLineF(box.left() + (10.9 if dots else 4), y, box.left() + (11 if dots else 17), y))
        painter.setPen(QColor(theme.colours().text))
        painter.drawText(QRectF(box.left() + 23, y - line / 2, width, line), _LEFT, curve.label)


def paint_over(painter: QPainter, frame: Frame, points: Sequence[tuple[Array, Array]]) -> None:
    area, colours, red = frame.area, theme.colours(), theme.status_colour("fail")
    _titles(painter, frame)
    font = painter.font()
    font.setPointSizeF(font.pointSizeF() * 0.9)
    painter.setFont(font)
    labels = _Labels(painter, frame, points)
    marks = [(mark.label, QPointF(frame.pixel_x(mark.x), frame.pixel_y(mark.y))) for mark in frame.plot.marks]
    marks = [(label, at) for label, at in marks if math.isfinite(at.x() + at.y())]
    labels.taken += [QRectF(at.x() - 5, at.y() - 5, 10, 10) for _, at in marks]
    lines = []
    for limit in frame.plot.limits:
        pixel = frame.pixel_x(limit.value) if limit.axis == "x" else frame.pixel_y(limit.value)
        if math.isfinite(pixel):
            upright, level = (
                QLineF(pixel, area.bottom(), pixel, area.top()),
                QLineF(area.left(), pixel, area.right(), pixel),
            )
            lines.append((limit.label, upright if limit.axis == "x" else level))
            painter.setPen(QPen(red, 1, Qt.PenStyle.DashLine))
            painter.drawLine(lines[-1][1])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _legend(painter, frame, labels)
    for label, at in marks:
        painter.setPen(QPen(QColor(colours.base), 1.5))
        painter.setBrush(QColor("#f07f1a"))
        painter.drawEllipse(at, 5, 5)
        labels.put(label, QColor(colours.text), [at], 7, backed=not frame.plot.bands)
    for label, line in lines:
        labels.put(label, red, [line.p1(), line.p2(), line.center()], 3)
    for label, band in _bands(frame):
        labels.put(label, QColor(colours.accent), [band.bottomLeft(), band.topLeft()], 3)


def paint_read_out(painter: QPainter, frame: Frame, at: QPointF, lines: Sequence[str]) -> None:
    colours, metrics, whole = theme.colours(), painter.fontMetrics(), frame.whole
    width, height = max(map(metrics.horizontalAdvance, lines)) + 12, metrics.lineSpacing() * len(lines) + 6
    left = at.x() + 12 if at.x() + 12 + width < whole.right() else max(at.x() - 12 - width, 0)
    box = QRectF(left, at.y() - height - 8 if at.y() > height + 8 else at.y() + 16, width, height)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(QColor(colours.text), 1.2))
    painter.drawEllipse(at, 4, 4)
    painter.setBrush(QColor(colours.window))
    painter.setPen(QColor(colours.line))
    painter.drawRoundedRect(box, 3, 3)
    painter.setPen(QColor(colours.text))
    painter.drawText(box.adjusted(6, 0, 0, 0), _LEFT, "\n".join(lines))
