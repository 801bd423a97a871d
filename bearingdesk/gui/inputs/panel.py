"""All inputs of the calculation on show."""

from functools import partial
from typing import cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.forms import FIRST_TAB, TABS, GroupForm, tab_fields
from bearingdesk.gui.inputs.loads import SERIES, TABLE, LoadTable, SourceBar, load_source
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.scrolling import scrolled
from bearingdesk.gui.widgets.splitter import splitter
from bearingdesk.gui.widgets.tabs import Tabs

MACHINE, REPORT = "Machine", "Notes and title"


class InputsPanel(Pane):
    """The load table stands above the tabs. A machine or a measured run needs more room, and is a tab itself."""

    source_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.source, self._folded = "", False
        self.source_bar, self.loads, self.tabs = SourceBar(document), LoadTable(document), Tabs("Inputs")
        self._machine_tab = self.tabs.add(MACHINE, self._machine_pane)
        self._series_tab = self.tabs.add("Run", self._series_pane)
        self._group_tabs = {tab: self.tabs.add(tab, partial(self._group_form, tab)) for tab in TABS}
        self.tabs.add(REPORT, self._report_details)
        self.splitter = splitter("inputs", Qt.Orientation.Vertical, self.loads, self.tabs)
        self.splitter.setHandleWidth(3)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.source_bar)
        layout.addWidget(self.splitter, 1)
        document.replaced.connect(self._start_afresh)
        self._show_source()

    def refresh(self) -> None:
        self._show_source()
        error = self.document.error
        for tab, index in self._group_tabs.items():
            faulty = bool(error and error.field in tab_fields(tab))
            if faulty == self.tabs.tabIcon(index).isNull():
                self.tabs.setTabIcon(index, theme.status_icon("fail") if faulty else QIcon())

    def fold(self, folded: bool) -> None:
        """Folded, only the line with the source of the loads is left."""
        if folded != self._folded:
            self._folded = folded
            self.splitter.setVisible(not folded)
            self.setSizePolicy(
                QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed if folded else QSizePolicy.Policy.Preferred
            )
            cast(QVBoxLayout, self.layout()).activate()

    def _start_afresh(self) -> None:
        self.source = ""
        self._show_source()

    def _show_source(self) -> None:
        source = load_source(self.document.calculation)
        if source == self.source:
            return
        self.source = source
        own = {TABLE: self._group_tabs[FIRST_TAB], SERIES: self._series_tab}.get(source, self._machine_tab)
        self.tabs.setTabVisible(own, True)
        self.tabs.setCurrentIndex(own)
        for index in (self._machine_tab, self._series_tab):
            self.tabs.setTabVisible(index, index == own)
            # Even a hidden page would claim its least height, and squeeze the load table.
            policy = QSizePolicy.Policy.Preferred if index == own else QSizePolicy.Policy.Ignored
            cast(QWidget, self.tabs.widget(index)).setSizePolicy(policy, policy)
        self.loads.setVisible(source == TABLE)
        self.tabs.updateGeometry()
        self.splitter.refresh()
        cast(QVBoxLayout, self.layout()).activate()
        self.source_changed.emit()

    def _group_form(self, tab: str) -> QWidget:
        return scrolled(GroupForm(self.document, tab))

    def _machine_pane(self) -> QWidget:
        from bearingdesk.gui.machines.pane import MachinePane

        return MachinePane(self.document)

    def _series_pane(self) -> QWidget:
        from bearingdesk.gui.load_import.series_pane import SeriesPane

        return SeriesPane(self.document)

    def _report_details(self) -> QWidget:
        from bearingdesk.gui.inputs.report_details import ReportDetails

        return scrolled(ReportDetails(self.document))
