"""The table of bearings. The chosen one is marked; the keyboard moves a frame, and Enter chooses."""

from functools import lru_cache
from itertools import accumulate

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QStaticText
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QTableView,
    QWidget,
)

from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.gui import theme
from bearingdesk.gui.selection.model import CatalogModel, Index, Look

_PAD, _BOX, _ICON = 4, 11, 13
_BOX_ROOM = _BOX + 2 * _PAD + 2
_ROOMY_PX, _WIDEST_PX = 900, 330
# A column starts as wide as its sample.
_SAMPLES = {
    "designation": "NU2205-E-TVP2 ___", "bore_mm": "mm", "outer_diameter_mm": "125", "width_mm": "18.25",
    "mass_kg": "0.025", "dynamic_rating_N": "12.55", "static_rating_N": "12.55", "static_safety": "safety",
    "tilt_mrad": "≈ 0.0255", "mounted_tilt_mrad": "Mounted", "movement_at_arm_um": "≈ 25.5",
    "mounted_movement_at_arm_um": "Mounted", "verdict": "unchecked __",
    "governing": "THK's advised static safety", "utilisation": "10,000", "family": "Double-row angular contact _",
    "maker": "Schaeffler __", **dict.fromkeys(LIFE_KEYS, "> 1,000,000"),
}  # fmt: skip


class CatalogView(QTableView):
    """Paints its cells itself: Qt would ask the model a dozen questions for each, which takes longer than a ranking."""

    chosen = Signal(int)
    ticked = Signal(int)
    typed = Signal(str)  # letters belong to the search

    def __init__(self, model: CatalogModel, parent: QWidget) -> None:
        super().__init__(parent, showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self._model, self._pressed = model, -1
        self._least: list[int] = []  # the widths of the columns as they start
        self._widths: list[int] = []  # and those that they need
        # Laying text out is most of a repaint, and most cells read the same after an edit or a sort.
        self._laid_out = lru_cache(4096)(self._lay_out)
        self.setModel(model)
        self.setAccessibleName("Bearings")
        self.setAccessibleDescription("Enter chooses a bearing. Space adds it to the comparison.")
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        rows, header = self.verticalHeader(), self.horizontalHeader()
        rows.hide()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(max(self.fontMetrics().height() + 2, 2 * self.fontMetrics().capHeight() + 2))
        header.setMinimumSectionSize(1)
        header.setSectionsClickable(True)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        header.setFixedHeight(2 * self.fontMetrics().height() + 4)
        model.modelReset.connect(self._size_columns)
        model.headerDataChanged.connect(self._size_columns)
        self._size_columns()

    def reveal(self, row: int | None) -> None:
        """Scrolls only if the row is not on show."""
        if row is not None and row not in self.rows_on_show():
            self.scrollTo(self._model.index(row, max(self.columnAt(0), 0)), QTableView.ScrollHint.PositionAtCenter)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange and hasattr(self, "_laid_out"):
            self._laid_out.cache_clear()
        super().changeEvent(event)

    def _lay_out(self, text: str) -> tuple[QStaticText, int]:
        """The text ready to draw, and its width."""
        static = QStaticText(text)
        static.setTextFormat(Qt.TextFormat.PlainText)
        return static, self.fontMetrics().horizontalAdvance(text)

    def _size_columns(self) -> None:
        samples = _SAMPLES | ({"verdict": "__"} if self._model.compact else {})
        advance = self.fontMetrics().horizontalAdvance
        self._least = [advance(samples.get(field.key, "100,000 ?")) + 2 * _PAD + 1 for field in self._model.fields]
        self._widths = []
        self.fit_rows()

    def _fit_edge(self) -> None:
        """The view ends between two columns. The designation and the governing check share what is over."""
        widths, room = list(self._widths), self.viewport().width()
        whole = max(sum(end <= room for end in accumulate(widths)), 1)
        over = max(room - sum(widths[:whole]), 0)
        governing = [field.key for field in self._model.fields].index("governing")
        if governing < whole:
            widths[governing] += over - over // 2
            over //= 2
        widths[0] += over
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)

    def fit_rows(self, afresh: bool = False) -> None:
        """Widens each column that is too narrow for a row on show. Unless `afresh`, none gets narrower again."""
        model, rows = self._model, self.rows_on_show()
        widths = list(self._least if afresh or not self._widths else self._widths)
        edge = self.horizontalScrollBar().value() + self.viewport().width()
        for column, field in enumerate(model.fields[: len(widths)]):
            if sum(widths[:column]) < edge and field.key != "verdict":
                looks = {model.look(row, column) for row in rows}
                widest = max((self._laid_out(look.text)[1] + self._laid_out(look.tag)[1] for look in looks), default=0)
                # A number may use the padding on its left.
                needed = widest + (2 * _PAD if field.is_text else _PAD + 2) + (_BOX + _PAD + 2) * (column == 0)
                widths[column] = max(widths[column], min(needed, _WIDEST_PX))
        if widths != self._widths:
            self._widths = widths
            self._fit_edge()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._model.compact != (self.width() <= _ROOMY_PX):
            self._model.compact = not self._model.compact
            self._size_columns()
        self._fit_edge()
        self.fit_rows()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.fit_rows()

    def sizeHintForColumn(self, column: int) -> int:
        """For a double click on a column's edge: as wide as the rows on show need."""
        looks = [self._model.look(row, column) for row in self.rows_on_show()]
        widest = max((self.fontMetrics().horizontalAdvance(f"{look.text} {look.tag}") for look in looks), default=0)
        return widest + 2 * _PAD + _BOX_ROOM * self._model.fields[column].is_text

    def rows_on_show(self) -> range:
        last = self.rowAt(self.viewport().height() - 1)
        return range(max(self.rowAt(0), 0), self._model.rowCount() if last < 0 else last + 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        model, colours, width = self._model, theme.colours(), self.viewport().width()
        pens = {tone: QColor(getattr(colours, tone)) for tone in ("text", "muted", "accent")}
        pens |= {status: theme.status_colour(status) for status in STATUSES}
        columns = [
            (column, left, self.columnWidth(column), field.is_text)
            for column, field in enumerate(model.fields)
            if -self.columnWidth(column) < (left := self.columnViewportPosition(column)) < width
        ]
        wordless = [field.key for field in model.fields].index("verdict") if model.compact else -1
        height, current = self.verticalHeader().defaultSectionSize(), self.currentIndex()
        inset = (height - self.fontMetrics().height()) // 2
        with QPainter(self.viewport()) as painter:
            for row in self.rows_on_show():
                top = self.rowViewportPosition(row)
                if (chosen := model.is_chosen(row)) or row % 2:
                    painter.fillRect(0, top, width, height, QColor(colours.selection if chosen else colours.stripe))
                for column, left, room, is_text in columns:
                    start, end = left + _PAD, left + room - _PAD
                    if column == 0:
                        self._paint_box(painter, start, top + (height - _BOX) // 2, model.is_compared(row), pens)
                        start += _BOX + _PAD
                    look = model.look(row, column)
                    if look.icon:
                        theme.status_icon(look.icon).paint(painter, start, top, _ICON, height)
                        start += _ICON + 3
                    if column != wordless:
                        self._paint_text(painter, (start, end, top + inset), look, is_text, pens)
                if row == current.row() and self.hasFocus():
                    painter.setPen(pens["accent"])
                    painter.drawRect(0, top, width - 1, height - 1)

    @staticmethod
    def _paint_box(painter: QPainter, x: int, y: int, ticked: bool, pens: dict[str, QColor]) -> None:
        painter.setPen(pens["accent" if ticked else "muted"])
        painter.drawRect(x, y, _BOX - 1, _BOX - 1)
        if ticked:
            painter.fillRect(x, y, _BOX, _BOX, pens["accent"])
            painter.setPen(QColor(theme.colours().base))
            for down in (0, 1):
                painter.drawPolyline([QPoint(x + dx, y + dy + down) for dx, dy in ((2, 5), (4, 7), (8, 2))])

    def _paint_text(
        self, painter: QPainter, place: tuple[int, int, int], look: Look, is_text: bool, pens: dict[str, QColor]
    ) -> None:
        start, end, top = place
        if look.tag:
            tag, width = self._laid_out(look.tag)
            painter.setPen(pens["warn" if look.tag == "?" else "accent"])
            painter.drawStaticText(end - width, top, tag)
            end -= width + 2
        text, width = self._laid_out(look.text)
        if width > (room := end - start + _PAD * (not is_text)):
            # A designation's suffix tells it from its neighbours.
            cut = Qt.TextElideMode.ElideMiddle if look.is_name else Qt.TextElideMode.ElideRight
            text, width = self._laid_out(self.fontMetrics().elidedText(look.text, cut, room))
        painter.setPen(pens[look.tone])
        painter.drawStaticText(start if is_text else end - width, top, text)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self.rowAt(event.position().toPoint().y())
        super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        # The first click may have brought another bearing under the pointer.
        self._pressed = -1

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton and 0 <= self._pressed == self.rowAt(point.y()):
            on_box = point.x() - self.columnViewportPosition(0) < _BOX_ROOM
            (self.ticked if on_box else self.chosen).emit(self._pressed)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        row, key, bar = self.currentIndex().row(), event.key(), self.horizontalScrollBar()
        if row >= 0 and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            (self.ticked if key == Qt.Key.Key_Space else self.chosen).emit(row)
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            bar.setValue(bar.value() + (80 if key == Qt.Key.Key_Right else -80))
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End):
            self.setCurrentIndex(self._model.index(0 if key == Qt.Key.Key_Home else self._model.rowCount() - 1, 0))
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        self.typed.emit(search)
