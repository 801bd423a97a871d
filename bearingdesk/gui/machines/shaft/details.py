"""What stands under a shaft's drawing: its states, the loads that follow, its plots and its parts as tables."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QHBoxLayout, QStackedLayout, QVBoxLayout, QWidget

from bearingdesk.core.machines.elastic_shaft import ElasticShaft
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.shaft.sketch.body import PART_LISTS
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.machines.loads_view import LoadsView
from bearingdesk.gui.machines.shaft.canvas import ShaftCanvas
from bearingdesk.gui.machines.shaft.plots import LinePlots, PreloadPlot
from bearingdesk.gui.machines.shaft.tables import ListTables
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.tabs import TabBar


class Details(QWidget):
    edited = Signal(str, object, str)  # a list, its records, the edit's name in the Undo menu

    def __init__(self, document: Document, drawing: ShaftCanvas) -> None:
        super().__init__()
        self._document = document
        self.bar, self.loads = TabBar("Under the drawing"), LoadsView()
        self.states, self.lists = ListTables("states"), ListTables(*PART_LISTS, "sections")
        self.lines, self.preload = LinePlots(document, drawing), PreloadPlot(document)
        top, layout = QHBoxLayout(), QVBoxLayout(self)
        top.setSpacing(0)
        top.addWidget(self.bar)
        top.addStretch()
        top.addWidget(self.lines.choices)
        top.addWidget(self.lists.choice)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(top)
        self._pages = QStackedLayout()
        layout.addLayout(self._pages, 1)
        for page, title, help in (
            (self.states, "States", "The operating states: share, speed and power."),
            (self.loads, "Loads", "The load on each bearing in each state."),
            (self.lines, "Lines", "Deflection, bending moment, slope and stress along the shaft."),
            (self.preload, "Preload", "Life against preload, cold and warm."),
            (self.lists, "Parts", "Gears, belts, forces, masses and sections as tables, to paste many at once."),
        ):
            self._pages.addWidget(page)
            self.bar.setTabToolTip(self.bar.addTab(title), tooltip(help))
        self.bar.currentChanged.connect(self._turn)
        for tables in (self.states, self.lists):
            tables.edited.connect(self.edited)
        self._turn()

    def minimumSizeHint(self) -> QSize:
        return QSize(self.bar.sizeHint().width(), 150)

    def open(self, page: QWidget) -> None:
        self.bar.setCurrentIndex(self._pages.indexOf(page))

    def show_shaft(self, shaft: LoadedShaft) -> None:
        units, error = self._document.units, self._document.error
        for page in (self.lines, self.preload):
            if page is self._pages.currentWidget() and not isinstance(shaft, ElasticShaft):
                self.open(self.states)
            self.bar.setTabVisible(self._pages.indexOf(page), isinstance(shaft, ElasticShaft))
        for tables in (self.states, self.lists):
            tables.show_shaft(shaft, units, error)
        faulty = bool(error and error.field == "states")
        self.bar.setTabIcon(self._pages.indexOf(self.states), theme.status_icon("fail") if faulty else QIcon())

    def _turn(self) -> None:
        self._pages.setCurrentIndex(self.bar.currentIndex())
        self.lines.choices.setVisible(self._pages.currentWidget() is self.lines)
        self.lists.choice.setVisible(self._pages.currentWidget() is self.lists)
