"""Flat tabs whose pages are made when they are first shown."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QTabBar, QTabWidget, QVBoxLayout, QWidget

from bearingdesk.gui import theme

_ICON = 14


@contextmanager
def errors_told() -> Iterator[None]:
    """Hands an error to the program's handler and goes on. PySide can lose one that is raised in a show event."""
    try:
        yield
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)


class TabBar(QTabBar):
    def __init__(self, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent, expanding=False, drawBase=False, usesScrollButtons=False)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def tabSizeHint(self, index: int) -> QSize:
        metrics, icon = self.fontMetrics(), 0 if self.tabIcon(index).isNull() else _ICON + 4
        return QSize(metrics.horizontalAdvance(self.tabText(index)) + icon + 16, metrics.height() + 14)

    def setTabVisible(self, index: int, visible: bool) -> None:
        # Told to leave a tab as it is, Qt forgets that the tabs are to be laid out anew.
        if visible != self.isTabVisible(index):
            super().setTabVisible(index, visible)
            self.updateGeometry()

    def minimumTabSizeHint(self, index: int) -> QSize:
        return QSize(40, self.tabSizeHint(index).height())

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme.colours()
        with QPainter(self) as painter:
            for index in filter(self.isTabVisible, range(self.count())):
                area, current = self.tabRect(index), index == self.currentIndex()
                if current and self.hasFocus():
                    painter.fillRect(area, QColor(colours.selection))
                if current:
                    painter.fillRect(area.adjusted(4, area.height() - 3, -4, 0), QColor(colours.accent))
                if not self.tabIcon(index).isNull():
                    self.tabIcon(index).paint(painter, QRect(area.x() + 6, area.center().y() - 7, _ICON, _ICON))
                    area.setLeft(area.left() + _ICON + 4)
                painter.setPen(QColor(colours.text if current else colours.muted))
                text = self.fontMetrics().elidedText(self.tabText(index), Qt.TextElideMode.ElideRight, area.width() - 4)
                painter.drawText(area.adjusted(0, 0, 0, -2), Qt.AlignmentFlag.AlignCenter, text)


class Lazy(QWidget):
    """Stands in for a widget until it is first shown."""

    def __init__(self, make: Callable[[], QWidget]) -> None:
        super().__init__()
        self._make = make
        self._made: QWidget | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)

    def widget(self) -> QWidget:
        if self._made is None:
            self._made = self._make()
            self._layout.addWidget(self._made)
            take_into_tab_order(self, self._made)
            self._made.show()
        return self._made

    def showEvent(self, event: QShowEvent) -> None:
        with errors_told():
            self.widget()


def take_into_tab_order(parent: QWidget, made: QWidget) -> None:
    """Qt puts a late widget at the end of the window's tab order."""
    chain, widget = [], made
    while (widget := widget.nextInFocusChain() or made) is not made:
        if made.isAncestorOf(widget):
            chain.append(widget)
    follow(parent, [made, *chain])


def follow(first: QWidget, others: list[QWidget]) -> None:
    """Puts widgets behind `first` in the tab order, even those that take no focus themselves."""
    others = [widget for widget in others if widget.focusProxy() is None]
    policies = [(widget, widget.focusPolicy()) for widget in (first, *others)]
    for widget, policy in policies:
        if policy == Qt.FocusPolicy.NoFocus:
            widget.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
    for before, after in zip((first, *others), others, strict=False):
        QWidget.setTabOrder(before, after)
    for widget, policy in policies:
        if policy == Qt.FocusPolicy.NoFocus:
            widget.setFocusPolicy(policy)


class Tabs(QTabWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setTabBar(TabBar(name))
        self.setDocumentMode(True)
        self.tabBar().setDrawBase(False)
        self.tabBar().setExpanding(False)

    def add(self, title: str, make: Callable[[], QWidget]) -> int:
        return self.addTab(Lazy(make), title)

    def open(self, title: str) -> QWidget:
        """Brings a page to the front."""
        self.setCurrentIndex([self.tabText(index) for index in range(self.count())].index(title))
        page = self.currentWidget()
        return page.widget() if isinstance(page, Lazy) else page

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(0, self.tabBar().height() - 1, self.width(), 1, self.palette().mid())
