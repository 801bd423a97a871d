"""The print preview. Qt's own would hold every page unpacked, at 35 MB each; this one unpacks those on show."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QVBoxLayout,
    QWidget,
)

from bearingdesk.gui.document import job
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.printing import output
from bearingdesk.gui.printing.choices import Choices
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.progress import Progress

_PPI = 170
_GAP = 12
_PAGE_WIDTH, _WHOLE_PAGE = "Page width", "Whole page"
_ZOOMS = {"100 %": 1.0, "150 %": 1.5, "200 %": 2.0}


class _Pages(QAbstractScrollArea):
    moved = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Pages of the report")
        # A bar that came and went would change the width that the pages are fitted to.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)
        self.horizontalScrollBar().setSingleStep(40)
        self.verticalScrollBar().valueChanged.connect(self._say_where)
        self.pages: Sequence[bytes] = ()
        self._zoom, self._natural, self._size = _PAGE_WIDTH, QSize(1, 1), QSize(1, 1)
        self._unpacked: dict[int, QPixmap] = {}

    def show_pages(self, pages: Sequence[bytes]) -> None:
        self.pages = pages
        self._natural = QImage.fromData(pages[0]).size() if pages else QSize(1, 1)
        self.verticalScrollBar().setValue(0)
        self._arrange()

    def set_zoom(self, zoom: str) -> None:
        self._zoom = zoom
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, pitch, top = self.viewport().rect(), self._size.height() + _GAP, self.verticalScrollBar().value()
        shown = range(top // pitch, min((top + view.height()) // pitch + 1, len(self.pages)))
        self._unpacked = {index: self._unpacked.get(index) or self._unpack(index) for index in shown}
        left = max((view.width() - self._size.width()) // 2, _GAP) - self.horizontalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, QColor("#70757c"))
            for index, page in self._unpacked.items():
                painter.drawPixmap(QRect(left, _GAP + index * pitch - top, *self._size.toTuple()), page)

    def _unpack(self, index: int) -> QPixmap:
        size, smooth = self._size * self.devicePixelRatio(), Qt.TransformationMode.SmoothTransformation
        image = QImage.fromData(self.pages[index])
        return QPixmap.fromImage(image.scaled(size, Qt.AspectRatioMode.IgnoreAspectRatio, smooth))

    def _arrange(self) -> None:
        view, down, across = self.viewport().size(), self.verticalScrollBar(), self.horizontalScrollBar()
        place = down.value() / (self._size.height() + _GAP)
        scale = (view.width() - 2 * _GAP) / self._natural.width()
        if self._zoom == _WHOLE_PAGE:
            scale = min(scale, (view.height() - 2 * _GAP) / self._natural.height())
        elif self._zoom in _ZOOMS:
            scale = _ZOOMS[self._zoom] * self.logicalDpiX() / _PPI
        self._size, self._unpacked = (self._natural * scale).expandedTo(QSize(1, 1)), {}
        pitch = self._size.height() + _GAP
        down.setRange(0, max(len(self.pages) * pitch + _GAP - view.height(), 0))
        down.setPageStep(min(pitch, view.height()))
        down.setValue(round(place * pitch))
        across.setRange(0, max(self._size.width() + 2 * _GAP - view.width(), 0))
        across.setPageStep(view.width())
        self._say_where()
        self.viewport().update()

    def _say_where(self) -> None:
        middle = self.verticalScrollBar().value() + self.viewport().height() // 2
        count = len(self.pages)
        self.moved.emit(f"Page {min(middle // (self._size.height() + _GAP) + 1, count)} of {count}" if count else "")


class PreviewWindow(QDialog):
    def __init__(self, document: Document, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Print preview")
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(QSize(900, 1100).boundedTo(self.screen().availableSize() * 0.9))
        self.choices, self.view, self.message = Choices(document), _Pages(), plain_label("", wrap=True)
        self.message.hide()
        zoom, zoom_label, where = QComboBox(), QLabel("&Zoom"), QLabel()
        zoom.addItems([_PAGE_WIDTH, _WHOLE_PAGE, *_ZOOMS])
        zoom.setAccessibleName("Zoom")
        zoom.setToolTip("The size of the pages on the screen.")
        zoom_label.setBuddy(zoom)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton("&Print…", QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._print)
        buttons.addButton("&Export PDF…", QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._export)

        top, bottom, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.choices)
        top.addStretch()
        bottom.addWidget(zoom_label)
        bottom.addWidget(zoom)
        bottom.addWidget(where)
        bottom.addWidget(buttons)
        column.addLayout(top)
        column.addWidget(self.message)
        column.addWidget(self.view, 1)
        column.addLayout(bottom)
        self.view.setFocus()

        buttons.rejected.connect(self.reject)
        zoom.currentTextChanged.connect(self.view.set_zoom)
        self.view.moved.connect(where.setText)
        self.choices.changed.connect(self._typeset)
        QTimer.singleShot(0, self, self._typeset)

    def _typeset(self) -> None:
        order = self.choices.order()

        def work(progress: Progress) -> tuple[list[bytes], list[str]]:
            report = output.report_of(order, progress)
            return list(report.pages(_PPI)), report.warnings

        pages, warnings = job.run(self, "Print preview", work) or ([], ["The pages were not made."])
        self.view.show_pages(pages)
        self.message.setText("\n".join(warnings))
        self.message.setVisible(bool(warnings))

    def _print(self) -> None:
        output.send_to_printer(self.choices.order(), self)

    def _export(self) -> None:
        output.save_pdf(self.choices.order(), self)
