"""The verdict, and the tabs under it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bearingdesk.core.working.blocks import Status, worst
from bearingdesk.gui import theme
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.results import pages
from bearingdesk.gui.results.designation_advice import ReadingLine, UnknownPage
from bearingdesk.gui.results.plots import PlotsPane
from bearingdesk.gui.results.verdict import VerdictHeader
from bearingdesk.gui.selection.browser import Browser
from bearingdesk.gui.widgets.splitter import splitter
from bearingdesk.gui.widgets.tabs import Tabs
from bearingdesk.project.evaluate import Outcome

RESULT_TABS = ("Checks", "Working", "Inside", "Data", "Mounting", "Compare", "Trade-off")
_PAUSE_MS = 700


def _mounting_status(outcome: Outcome, position: int) -> Status:
    from bearingdesk.project.mounting import mounting_faults

    return worst(check.status for check in mounting_faults(outcome, position))


class ResultsPanel(QWidget):
    def __init__(self, document: Document, browser: Browser) -> None:
        super().__init__()
        self._document, self._browser = document, browser
        self.header, self.tabs = VerdictHeader(document), Tabs("Results")
        # Between the two, so that the verdict is on the screen before all else is worked out.
        document.rated.connect(self._paint_verdict)
        self.checks = pages.Page(document, "Checks", pages.checks)
        self.plots = PlotsPane(document)
        self.splitter = splitter("checks", Qt.Orientation.Vertical, self.checks, self.plots)
        self.tabs.addTab(self.splitter, RESULT_TABS[0])
        makers: tuple[Callable[[], QWidget], ...] = (
            partial(pages.Page, document, "Working", pages.working),
            partial(pages.Page, document, "Inside", pages.inside),
            partial(pages.Page, document, "Data", pages.data),
            self._mounting,
            self._comparison,
            self._trade_off,
        )
        for title, make in zip(RESULT_TABS[1:], makers, strict=True):
            self.tabs.add(title, make)
        # The verdict does not count the mounting checks, so their tab calls for attention, once the editing pauses.
        self._judge, self._pause = Latest(self), QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._judge_mounting)
        document.replaced.connect(lambda: self.tabs.setCurrentIndex(0))
        document.rated.connect(self._judge.cancel)
        document.rated.connect(self._pause.start)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.header)
        self.reading = ReadingLine(document, self.header.code)
        self.unknown: UnknownPage | None = None  # made when first needed
        self.header.code.refusal_changed.connect(self._blank_if_unknown)
        layout.addWidget(self.reading)
        layout.addWidget(self.tabs, 1)
        self._layout = layout

    def _paint_verdict(self) -> None:
        if self.isVisible():
            self._layout.activate()
            self.header.repaint()

    def _blank_if_unknown(self) -> None:
        unknown = bool(self.header.code.refusal)
        if self.unknown is None:
            self.unknown = UnknownPage(self._document, self.header.code)
            self._layout.addWidget(self.unknown, 1)
        self.unknown.refresh()
        self.tabs.setVisible(not unknown)
        self.unknown.setVisible(unknown)

    def _judge_mounting(self) -> None:
        document = self._document
        if outcome := document.outcome:
            self._judge.run(partial(_mounting_status, outcome, document.position_index), self._flag, lambda _: None)
        else:
            self._flag("pass")

    def _flag(self, status: Status) -> None:
        icon = QIcon() if status == "pass" else theme.status_icon(status)
        self.tabs.setTabIcon(RESULT_TABS.index("Mounting"), icon)

    def _mounting(self) -> QWidget:
        from bearingdesk.gui.mounting.pane import MountingPane

        return MountingPane(self._document)

    def _comparison(self) -> QWidget:
        from bearingdesk.gui.selection.comparison import ComparisonPane

        return ComparisonPane(self._document)

    def _trade_off(self) -> QWidget:
        from bearingdesk.gui.selection.trade_off import TradeOffPane

        return TradeOffPane(self._document, self._browser)
