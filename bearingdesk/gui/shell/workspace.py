"""The parts of the main window that its commands work on."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.document.project_file import ProjectFile
from bearingdesk.gui.inputs.loads import TABLE
from bearingdesk.gui.inputs.panel import InputsPanel
from bearingdesk.gui.pending import commit_typing
from bearingdesk.gui.results.panel import ResultsPanel
from bearingdesk.gui.selection.browser import Browser
from bearingdesk.gui.settings import settings
from bearingdesk.gui.shell.layout import PaneLayout
from bearingdesk.gui.shell.project_list import ProjectList

if TYPE_CHECKING:
    from bearingdesk.gui.shell.help import HelpWindow

_ENOUGH_ROWS = 12


class Workspace(QMainWindow):
    """MainWindow makes and places the panes."""

    document: Document
    file: ProjectFile
    calculations: ProjectList
    inputs: InputsPanel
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

    def with_lists(self) -> "Workspace":
        """Brings back the calculations and the catalogue, if an enlarged machine has their room."""
        self.commands["machine"].setChecked(False)
        return self

    def with_inputs(self) -> "Workspace":
        """Brings back the inputs, if the enlarged catalogue has their room."""
        self.commands["catalogue"].setChecked(False)
        return self

    def search_catalogue(self) -> None:
        """Where a machine or a run leaves the catalogue only a few rows, the catalogue takes its room."""
        view = self.with_lists().browser.view
        QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        few = view.viewport().height() < _ENOUGH_ROWS * view.verticalHeader().defaultSectionSize()
        self.browser.focus_search()
        if few and self.inputs.source != TABLE:
            self.commands["catalogue"].setChecked(True)

    def focus_next_area(self) -> None:
        inputs = self.inputs.loads.table if self.inputs.loads.isVisible() else self.inputs.source_bar.switch
        areas: list[tuple[QWidget, QWidget]] = [
            (self.calculations, self.calculations.list),
            (self.browser.best, self.browser.best),
            (self.browser.family_tree, self.browser.family_tree),
            (self.inputs, inputs),
            (self.inputs.tabs, self.inputs.tabs),
            (self.browser, self.browser),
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
