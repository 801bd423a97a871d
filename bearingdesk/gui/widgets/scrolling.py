"""A scroll area for forms."""

from PySide6.QtCore import QEvent, QObject, QPoint, QSize, Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QComboBox, QFrame, QLabel, QLineEdit, QScrollArea, QWidget

_ROW_PARTS = (QLineEdit, QComboBox, QAbstractButton, QLabel)
_TALLEST_ROW = 3  # in lines of text


class _WholeRows(QScrollArea):
    """Before it is scrolled, it ends between two rows and not within one."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self._content = widget
        # The rows have their places only after the layouts have run.
        self._later = QTimer(self, singleShot=True, interval=0)
        self._later.timeout.connect(self._trim)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(widget)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._later.start()
        elif event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().eventFilter(watched, event)

    def minimumSizeHint(self) -> QSize:
        """Wide enough never to scroll sideways."""
        width = self._content.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width()
        return super().minimumSizeHint().expandedTo(QSize(width, 0))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._later.start()

    def _trim(self) -> None:
        content, margin = self._content, self.viewportMargins().bottom()
        end = room = self.viewport().height() + margin
        parts = (part for part in content.findChildren(QWidget) if isinstance(part, _ROW_PARTS) and part.isVisible())
        for top, height in sorted(((part.mapTo(content, QPoint()).y(), part.height()) for part in parts), reverse=True):
            if top < end < top + height and room - top < _TALLEST_ROW * self.fontMetrics().height():
                end = top
        if room - end != margin:
            self.setViewportMargins(0, 0, 0, room - end)


def scrolled(widget: QWidget) -> QScrollArea:
    return _WholeRows(widget)
