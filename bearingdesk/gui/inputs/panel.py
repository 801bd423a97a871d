"""What stands above the catalogue: the table of load cases, a machine or a measured run."""

from typing import TYPE_CHECKING, cast

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.loads import LoadTable
from bearingdesk.gui.load_source import SERIES, TABLE, load_source
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.tabs import Lazy

if TYPE_CHECKING:
    from bearingdesk.gui.load_import.series_pane import SeriesPane
    from bearingdesk.gui.machines.pane import MachinePane


class LoadsPanel(Pane):
    """A machine puts its fields into `machine_fields`."""

    # The source of the loads has changed, or whether the catalogue belongs under it.
    rearranged = Signal()

    def __init__(self, document: Document, machine_fields: QWidget) -> None:
        super().__init__(document)
        self.source, self._machine_fields = "", machine_fields
        self.cases, self._machine, self._series = LoadTable(document), Lazy(self._machine_pane), Lazy(self._series_pane)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.cases, self._machine, self._series):
            layout.addWidget(widget)
        self.refresh()

    @property
    def machine(self) -> "MachinePane":
        return cast("MachinePane", self._machine.widget())

    @property
    def series(self) -> "SeriesPane":
        return cast("SeriesPane", self._series.widget())

    @property
    def drawn(self) -> bool:
        return self.source not in (TABLE, SERIES)

    @property
    def with_catalogue(self) -> bool:
        """Under a machine, its own tables take turns with the catalogue."""
        return not self.drawn or self.machine.stage.page is None

    def refresh(self) -> None:
        source = load_source(self.document.calculation)
        if source != self.source:
            self.source = source
            shown = {TABLE: self.cases, SERIES: self._series}.get(source, self._machine)
            for widget in sorted((self.cases, self._machine, self._series), key=lambda widget: widget is shown):
                widget.setVisible(widget is shown)
            self.rearranged.emit()

    def _machine_pane(self) -> QWidget:
        from bearingdesk.gui.machines.pane import MachinePane

        pane = MachinePane(self.document, self._machine_fields)
        pane.turned.connect(self.rearranged)
        return pane

    def _series_pane(self) -> QWidget:
        from bearingdesk.gui.load_import.series_pane import SeriesPane

        return SeriesPane(self.document)
