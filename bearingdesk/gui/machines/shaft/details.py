"""What stands under a shaft's drawing: its states, the loads that follow, its plots and its parts as tables."""

from PySide6.QtCore import Signal

from bearingdesk.core.machines.elastic_shaft import ElasticShaft
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.shaft.sketch.body import PART_LISTS
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.machines.loads_view import LoadsView
from bearingdesk.gui.machines.shaft.canvas import ShaftCanvas
from bearingdesk.gui.machines.shaft.plots import LinePlots, PreloadPlot
from bearingdesk.gui.machines.shaft.tables import ListTables
from bearingdesk.gui.machines.stage import Stage


class Details(Stage):
    edited = Signal(str, object, str)  # a list, its records, the edit's name in the Undo menu

    def __init__(self, document: Document, drawing: ShaftCanvas) -> None:
        super().__init__(drawing)
        self._document, self.loads = document, LoadsView()
        self.states, self.lists = ListTables("states"), ListTables(*PART_LISTS, "sections")
        self.lines, self.preload = LinePlots(document, drawing), PreloadPlot(document)
        self.corner.addWidget(self.lines.choices)
        self.corner.addWidget(self.lists.choice)
        self.add(self.states, "States", "The operating states: share, speed and power.")
        self.add(self.loads, "Loads", "The load on each bearing in each state.")
        self.add(self.lines, "Lines", "Deflection, bending moment, slope and stress along the shaft.")
        self.add(self.preload, "Preload", "Life against preload, cold and warm.")
        self.add(self.lists, "Parts", "Gears, belts, forces, masses and sections as tables, to paste many at once.")
        self.turned.connect(self._show_choices)
        for tables in (self.states, self.lists):
            tables.edited.connect(self.edited)
        self._show_choices()

    def show_shaft(self, shaft: LoadedShaft) -> None:
        units, error = self._document.units, self._document.error
        for page in (self.lines, self.preload):
            if page is self.page and not isinstance(shaft, ElasticShaft):
                self.open(self.states)
            self.bar.setTabVisible(self.tab_of(page), isinstance(shaft, ElasticShaft))
        for tables in (self.states, self.lists):
            tables.show_shaft(shaft, units, error)
        self.mark(self.states, bool(error and error.field == "states"))

    def _show_choices(self) -> None:
        self.lines.choices.setVisible(self.page is self.lines)
        self.lists.choice.setVisible(self.page is self.lists)
