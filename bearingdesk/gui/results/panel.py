"""The verdict, and the tabs under it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bearingdesk.gui.document import Document
from bearingdesk.gui.layout import splitter
from bearingdesk.gui.results import pages
from bearingdesk.gui.results.plots import PlotsPane
from bearingdesk.gui.results.verdict import VerdictHeader
from bearingdesk.gui.selection.browser import Browser
from bearingdesk.gui.widgets.tabs import Tabs

RESULT_TABS = ("Checks", "Working", "Data", "Mounting", "Compare", "Trade-off")


class ResultsPanel(QWidget):
    def __init__(self, document: Document, browser: Browser) -> None:
        super().__init__()
        self._document, self._browser = document, browser
        self.header, self.tabs = VerdictHeader(document), Tabs("Results")
        self.checks, self.plots = pages.Page(document, "Checks", pages.checks), PlotsPane(document)
        self.splitter = splitter("checks", Qt.Orientation.Vertical, self.checks, self.plots)
        self.tabs.addTab(self.splitter, RESULT_TABS[0])
        makers = (
            partial(pages.Page, document, "Working", pages.working),
            partial(pages.Page, document, "Data", pages.data),
            self._mounting,
            self._comparison,
            self._trade_off,
        )
        for title, make in zip(RESULT_TABS[1:], makers, strict=True):
            self.tabs.add(title, make)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.header)
        layout.addWidget(self.tabs, 1)

    def _mounting(self) -> QWidget:
        from bearingdesk.gui.mounting.pane import MountingPane

        return MountingPane(self._document)

    def _comparison(self) -> QWidget:
        from bearingdesk.gui.selection.comparison import ComparisonPane

        return ComparisonPane(self._document)

    def _trade_off(self) -> QWidget:
        from bearingdesk.gui.selection.trade_off import TradeOffPane

        return TradeOffPane(self._document, self._browser)
