"""The parts of the main window that its commands work on."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow, QWidget

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.document.project_file import ProjectFile
from bearingdesk.gui.inputs.column import InputsColumn
from bearingdesk.gui.inputs.panel import LoadsPanel
from bearingdesk.gui.load_source import TABLE
from bearingdesk.gui.pending import commit_typing
from bearingdesk.gui.results.panel import ResultsPanel
from bearingdesk.gui.selection.browser import Browser
from bearingdesk.gui.settings import settings
from bearingdesk.gui.shell.layout import PaneLayout
from bearingdesk.gui.shell.project_list import ProjectList

if TYPE_CHECKING:
    from bearingdesk.gui.shell.help import HelpWindow


class Workspace(QMainWindow):
    """MainWindow makes and places the panes."""

    document: Document
    file: ProjectFile
    calculations: ProjectList
    inputs: InputsColumn
    loads: LoadsPanel
    browser: Browser
    results: ResultsPanel
    panes: PaneLayout
    commands: dict[str, QAction]
    help: "HelpWindow | None" = None

    def set_units(self, key: str) -> None:
        commit_typing(self)  # in the units that it was typed in
        settings().setValue("units", key)
        self.document.set_units(UNIT_SYSTEMS[key])

    def set_theme(self, key: str) -> None:
        settings().setValue("theme", key)
        theme.apply_theme(key)

    def show_help(self, page: str) -> None:
        from bearingdesk.gui.shell.help import HelpWindow

        self.help = self.help or HelpWindow(self)
        self.help.show_page(page)

    def with_catalogue(self) -> Browser:
        """Brings it back, if a machine's table has its room."""
        if self.loads.drawn:
            self.loads.machine.stage.open(None)
        return self.browser

    def focus_next_area(self) -> None:
        loads = self.loads
        cases: QWidget = (
            loads.cases.table
            if loads.source == TABLE
            else loads.machine.stage.bar
            if loads.drawn
            else loads.series.tabs
        )
        areas: list[tuple[QWidget, QWidget]] = [
            (self.calculations, self.calculations.list),
            (self.inputs, self.inputs.source_bar.switch),
            (loads, cases),
            (self.browser, self.browser),
            (self.browser.best, self.browser.best),
            (self.results, self.results.header.code),
            (self.results.tabs, self.results.tabs),
        ]
        areas = [(area, target) for area, target in areas if area.isVisible()]
        focus = self.focusWidget()
        here = max((n for n, (area, _) in enumerate(areas) if focus and area.isAncestorOf(focus)), default=-1)
        target = areas[(here + 1) % len(areas)][1]
        if target is self.browser:
            self.browser.focus_search()
        else:
            target.setFocus(Qt.FocusReason.TabFocusReason)
