"""Shows sections of steps, checks, notes, tables, plots and drawings as one page of selectable text."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QEvent, QRectF, Qt, QTimer, QUrl
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPainter, QResizeEvent, QTextOption
from PySide6.QtWidgets import QFrame, QTextBrowser, QWidget

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.working.blocks import STATUSES, Block, Check, Section, Status, Table
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.plot import Plot
from bearingdesk.gui import theme
from bearingdesk.gui.widgets import exports
from bearingdesk.gui.widgets.drawing_view import POINTS_PER_PIXEL, paint_svg
from bearingdesk.gui.widgets.sections_html import BAR_SIZE, picture_size, sections_html, style_sheet

_MARGIN = 8


def paint_bar(painter: QPainter, area: QRectF, utilisation: float, status: Status) -> None:
    """Full at the limit."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    filled = QRectF(area.x(), area.y(), max(area.width() * min(utilisation, 1), 2), area.height())
    for part, colour in ((area, QColor(theme.colours().line)), (filled, theme.status_colour(status))):
        painter.setBrush(colour)
        painter.drawRoundedRect(part, 2, 2)


def _canvas(width: int, height: int, ratio: float, background: QColor | Qt.GlobalColor) -> QImage:
    image = QImage(round(width * ratio), round(height * ratio), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(background)
    return image


def _picture(block: Plot | Drawing, units: Units, room: int, ratio: float, dark: bool) -> QImage:
    width, height = picture_size(block, room)
    width_pt, height_pt = width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL
    if isinstance(block, Plot):
        from bearingdesk.pictures.plot_svg import plot_svg

        svg = plot_svg(block, units, width_pt=width_pt, height_pt=height_pt, dark=dark)
    else:
        from bearingdesk.pictures.drawing_svg import drawing_svg

        svg = drawing_svg(block, width_pt=width_pt, height_pt=height_pt, dark=dark)
    image = _canvas(width, height, ratio, Qt.GlobalColor.transparent if dark else Qt.GlobalColor.white)
    with QPainter(image) as painter:
        paint_svg(painter, svg, QRectF(0, 0, width, height))
    return image


class SectionsView(QTextBrowser):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, openLinks=False)
        self._sections: Sequence[Section] = ()
        self._blocks: list[Block] = []
        self._units, self._html, self._room = SI, "", 0
        self._unfolded: set[int] = set()
        self._colours: theme.Colours | None = None
        self._refit = QTimer(self, singleShot=True, interval=60)
        self._refit.timeout.connect(self._render)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # A bar that comes and goes would lay the page out twice.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.document().setDocumentMargin(_MARGIN)
        self.document().setUndoRedoEnabled(False)
        self.anchorClicked.connect(self._follow)
        self.horizontalScrollBar().rangeChanged.connect(self._offer_sideways)
        self._offer_sideways()

    def show_sections(self, sections: Sequence[Section], units: Units) -> None:
        self._sections, self._units = sections, units
        self._blocks = [block for section in sections for block in section.blocks]
        self._render()

    def loadResource(self, type: int, name: QUrl | str) -> Any:
        """Only our own pictures: nothing is ever read from a file or the network."""
        kind, _, what = QUrl(name).toString().partition(":")
        ratio = self.devicePixelRatioF()
        if kind == "block" and isinstance(block := self._blocks[int(what)], Plot | Drawing):
            return _picture(block, self._units, self._room, ratio, theme.is_dark())
        word, _, fill = what.partition("/")
        status = next((status for status in STATUSES if status == word), None)
        if kind == "status":
            return theme.status_icon(status).pixmap(14, 14)
        if kind == "bar" and status:
            image = _canvas(*BAR_SIZE, ratio, Qt.GlobalColor.transparent)
            with QPainter(image) as painter:
                paint_bar(painter, QRectF(0, 4, BAR_SIZE[0], 7), float(fill), status)
            return image
        return None

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._room != self._free_width() and any(isinstance(b, Check | Plot | Drawing) for b in self._blocks):
            self._refit.start()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._html:
            self._html = ""
            self._refit.start()

    def _offer_sideways(self) -> None:
        """A table's columns are rounded up, which pushes a little of the margin out of sight and nothing else."""
        cut_off, policy = self.horizontalScrollBar().maximum() > _MARGIN, Qt.ScrollBarPolicy
        self.setHorizontalScrollBarPolicy(policy.ScrollBarAlwaysOn if cut_off else policy.ScrollBarAlwaysOff)

    def _has_pictures(self) -> bool:
        return any(isinstance(block, Plot | Drawing) for block in self._blocks)

    def _free_width(self) -> int:
        return self.viewport().width() - 2 * _MARGIN - 2

    def _render(self) -> None:
        self._room = self._free_width()
        html = "".join(sections_html(self._sections, self._units, self._room, self.fontMetrics(), self._unfolded))
        if html == self._html and not self._has_pictures():
            return
        self._html, bar = html, self.verticalScrollBar()
        restyle, self._colours = self._colours is not theme.colours(), theme.colours()
        position = bar.value()
        if self._has_pictures() or restyle:
            self.document().clear()  # which forgets the pictures
        if restyle:
            self.document().setDefaultStyleSheet(style_sheet())
        self.setHtml(html)
        if position:
            # A long page is laid out bit by bit, and cannot be scrolled further than it has come.
            bar.setMaximum(max(bar.maximum(), round(self.document().size().height()) - self.viewport().height()))
            bar.setValue(position)

    def _follow(self, link: QUrl) -> None:
        if link.scheme() == "fold":
            self._unfolded ^= {int(link.path())}
            self._render()
            return
        command, block = link.scheme(), self._blocks[int(link.path())]
        if isinstance(block, Table) and command == "copy":
            exports.copy_table(block, self._units)
        elif isinstance(block, Table):
            exports.save_table(self, block, self._units)
        elif isinstance(block, Drawing) and command != "copy":
            exports.save_drawing(self, block, command)
        elif isinstance(block, Plot | Drawing):
            image = _picture(block, self._units, 640, 2, dark=False)
            if command == "copy":
                QGuiApplication.clipboard().setImage(image)
            else:
                exports.save_picture(self, image, block.title)
