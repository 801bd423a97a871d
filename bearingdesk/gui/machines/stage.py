"""A machine's drawing, with one row of tabs under it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from bearingdesk.gui import theme
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.tabs import TabBar

_UNLIMITED = 16_777_215


class Stage(QSplitter):
    """The first tab has no page: the window shows its catalogue under it. `corner` is the end of the row of tabs."""

    turned = Signal()

    def __init__(self, drawing: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, handleWidth=3, childrenCollapsible=False)
        self.bar, self.corner = TabBar("Under the drawing"), QHBoxLayout()
        self._pages, self._under = QStackedWidget(), QWidget()
        self._shares = [5000, 5000]
        self.bar.setTabToolTip(self.bar.addTab("Bearings"), tooltip("The catalogue, ranked for the bearing on show."))
        self.corner.setSpacing(0)
        self.corner.addWidget(self.bar)
        self.corner.addStretch()
        column = QVBoxLayout(self._under)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self.corner)
        column.addWidget(self._pages, 1)
        self.addWidget(drawing)
        self.addWidget(self._under)
        self.splitterMoved.connect(self._note_shares)
        self.bar.currentChanged.connect(self._turn)
        self._turn()

    @property
    def page(self) -> QWidget | None:
        """None while the catalogue is on show."""
        return self._pages.currentWidget() if self.bar.currentIndex() else None

    def add(self, page: QWidget, title: str, help: str = "") -> None:
        self._pages.addWidget(page)
        self.bar.setTabToolTip(self.bar.addTab(title), tooltip(help))

    def tab_of(self, page: QWidget | None) -> int:
        return self._pages.indexOf(page) + 1 if page else 0

    def open(self, page: QWidget | None) -> None:
        self.bar.setCurrentIndex(self.tab_of(page))

    def open_inputs(self) -> None:
        self.bar.setCurrentIndex(1)

    def mark(self, page: QWidget, faulty: bool) -> None:
        if faulty == self.bar.tabIcon(self.tab_of(page)).isNull():
            self.bar.setTabIcon(self.tab_of(page), theme.status_icon("fail") if faulty else QIcon())

    def _note_shares(self) -> None:
        if self.page:
            self._shares = [10 * size for size in self.sizes()]

    def _turn(self) -> None:
        index = self.bar.currentIndex()
        self._pages.setCurrentIndex(index - 1)
        self._pages.setVisible(index > 0)
        self._under.setMaximumHeight(_UNLIMITED if index else self.bar.sizeHint().height())
        self._under.updateGeometry()
        self.setSizes(self._shares if index else [10_000, 1])
        self.turned.emit()
