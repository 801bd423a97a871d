"""A group that folds to its heading and a line on what it holds."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QIcon, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from bearingdesk.gui import theme
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.gui.widgets.tabs import Lazy, follow

_ICON = 14


class Fold(QWidget):
    """Its content is made when it is first unfolded."""

    toggled = Signal()

    def __init__(self, title: str, make: Callable[[], QWidget]) -> None:
        super().__init__()
        self.heading = QToolButton(autoRaise=True)
        self.heading.setIconSize(QSize(_ICON, _ICON))
        self.heading.setText(title)
        self.heading.setAccessibleName(title)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        font = self.heading.font()
        font.setBold(True)
        self.heading.setFont(font)
        self.heading.clicked.connect(lambda: self.set_open(not self.is_open))
        self.fault, self.summary, self._content = QLabel(), plain_label(muted=True, wrap=True), Lazy(make)
        self.fault.hide()
        self.summary.setIndent(_ICON + 8)
        top, layout = QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.heading)
        top.addWidget(self.fault)
        top.addStretch()
        layout.setContentsMargins(0, 3, 0, 3)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(self.summary)
        layout.addWidget(self._content)
        follow(self.heading, [self._content])
        self.set_open(False)

    @property
    def is_open(self) -> bool:
        return not self._content.isHidden()

    def set_open(self, unfolded: bool) -> None:
        self._content.setVisible(unfolded)
        self.summary.setVisible(not unfolded and bool(self.summary.text()))
        self.heading.setIcon(theme.icon("unfolded" if unfolded else "folded"))
        self.heading.setAccessibleDescription("unfolded" if unfolded else "folded")
        self.toggled.emit()

    def open(self) -> QWidget:
        self.set_open(True)
        return self._content.widget()

    def say(self, summary: str) -> None:
        if summary != self.summary.text():
            self.summary.setText(summary)
            self.summary.setVisible(not self.is_open and bool(summary))

    def mark(self, faulty: bool) -> None:
        """A fault unfolds it, once."""
        if faulty == self.fault.isHidden():
            self.fault.setPixmap((theme.status_icon("fail") if faulty else QIcon()).pixmap(_ICON, _ICON))
            self.fault.setVisible(faulty)
            self.set_open(faulty or self.is_open)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.is_open or event.position().y() < self.heading.geometry().bottom():
            self.heading.click()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(0, 0, self.width(), 1, self.palette().mid())
