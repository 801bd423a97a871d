"""The main window: it places the panes and connects the commands."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QSizePolicy, QToolBar, QVBoxLayout, QWidget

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
from bearingdesk.gui.shell.commands import BUTTON_TEXTS, TOOLBAR
from bearingdesk.gui.shell.layout import PaneLayout
from bearingdesk.gui.shell.menus import build_menus
from bearingdesk.gui.shell.project_list import ProjectList
from bearingdesk.gui.shell.workspace import Workspace
from bearingdesk.gui.widgets.buttons import local_action, tool_button
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.splitter import splitter
from bearingdesk.project.storage import SUFFIX

_NEWS_MS = 8000
_FIRST_SIZE = QSize(1680, 1000)


class MainWindow(Workspace):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.file = document, ProjectFile(document, self)
        document.setParent(self)
        document.units = UNIT_SYSTEMS.get(str(settings().value("units")), document.units)
        document.all_inputs = settings().value("all_inputs") in (True, "true")
        self.commands = build_menus(self)
        self._build_toolbar()
        self._restore_geometry()
        self._place_panes()
        self._add_pane_commands()
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.file.renamed.connect(self._show_state)
        self.file.told.connect(self.tell)
        document.changed.connect(self._show_state)
        document.undo_stack.indexChanged.connect(self._show_state)
        document.undo_stack.cleanChanged.connect(self._show_state)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system_theme)
        self._show_state()

    def tell(self, news: str) -> None:
        """A line in the tool bar that goes away by itself."""
        self.news.setText(news)
        self.news.setToolTip(tooltip(news))
        self._news_timer.start()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.file.may_leave():
            event.ignore()
            return
        self.file.close()
        self.panes.save()
        stored = settings()
        stored.setValue("layout/geometry", self.saveGeometry())
        stored.setValue("all_inputs", self.document.all_inputs)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if [url.isLocalFile() for url in event.mimeData().urls()] == [True]:
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = Path(event.mimeData().urls()[0].toLocalFile())
        # Later, so that a question does not hold up the file manager.
        QTimer.singleShot(0, self, lambda: self._take_file(path))

    def _take_file(self, path: Path) -> None:
        from bearingdesk.gui.load_import.dialog import import_file

        commit_typing(self)
        if path.suffix.lower() == SUFFIX:
            self.file.open(path)
        else:
            import_file(self.document, self, path)

    def _build_toolbar(self) -> None:
        bar = QToolBar("Tools", self, movable=False, iconSize=QSize(18, 18))
        self.addToolBar(bar)
        for id in TOOLBAR:
            if id is None:
                bar.addSeparator()
            else:
                button = tool_button(self.commands[id], id in BUTTON_TEXTS)
                button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
                button.setIconSize(bar.iconSize())
                bar.addWidget(button)
        self.news = plain_label(muted=True)
        self.news.setIndent(16)
        self.news.setMinimumWidth(1)
        self.news.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self._news_timer = QTimer(self, singleShot=True, interval=_NEWS_MS)
        self._news_timer.timeout.connect(self.news.clear)
        self.units = Choice()
        self.units.setAccessibleName("Display units")
        self.units.setToolTip(tooltip("The units shown. Any field also takes a value with another unit, as 2.5 kN."))
        self.units.setMinimumContentsLength(17)
        self.units.chosen.connect(self.set_units)
        label = plain_label("Units", muted=True)
        label.setContentsMargins(6, 0, 6, 0)
        for widget in (self.news, label, self.units):
            bar.addWidget(widget)
        bar.setContentsMargins(2, 0, 6, 0)

    def _place_panes(self) -> None:
        document = self.document
        self.calculations, self.inputs = ProjectList(document), InputsColumn(document)
        self.loads, self.browser = LoadsPanel(document, self.inputs.machine_fields), Browser(document)
        self.results = ResultsPanel(document, self.browser)
        side = QWidget()
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.calculations)
        column.addWidget(self.inputs, 1)
        self._middle = splitter("loads", Qt.Orientation.Vertical, self.loads, self.browser)
        self._middle.setHandleWidth(4)
        columns = splitter("areas", Qt.Orientation.Horizontal, side, self._middle, self.results)
        columns.setContentsMargins(8, 6, 8, 6)
        self.setCentralWidget(columns)
        self.panes = PaneLayout(self, [columns, self._middle, self.results.splitter])
        self.loads.rearranged.connect(self._fit_source)
        self.results.header.code.read.connect(self._on_to_the_loads)
        self._fit_source()

    def _on_to_the_loads(self) -> None:
        rating, cases = self.document.rating, self.loads.cases
        if rating and not rating.loaded and cases.isVisible() and self.results.header.code.hasFocus():
            cases.go_to_load()

    def _add_pane_commands(self) -> None:
        calculations = self.calculations
        for id in ("add", "duplicate", "remove", "up", "down"):
            calculations.buttons.addWidget(tool_button(self.commands[id]))
        calculations.list.addActions([self.commands[id] for id in ("add", "duplicate", "up", "down")])
        local_action(calculations.list, "Rename", "", "F2", calculations.rename)
        local_action(calculations.list, "Remove", "remove", "Del", calculations.remove)

    def _follow_system_theme(self) -> None:
        if settings().value("theme", "system") == "system":
            theme.apply_theme("system")

    def _fit_source(self) -> None:
        """A drawing or a plot gets more room than a table."""
        self.commands["machine"].setEnabled(self.loads.drawn)
        self.browser.setVisible(self.loads.with_catalogue)
        self.panes.use(self._middle, "loads" if self.loads.source == TABLE else "drawing")

    def _restore_geometry(self) -> None:
        geometry = settings().value("layout/geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(_FIRST_SIZE.boundedTo(room))
            if self.size() != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _show_state(self) -> None:
        document, stack = self.document, self.document.undo_stack
        # Qt would take [*] in a file's name for the place of its mark.
        self.setWindowTitle(f"{self.file.name.replace('[*]', '[*][*]')}[*] – BearingDesk")
        self.setWindowModified(self.file.unsaved)
        self.units.show_value(document.units.key, {key: units.title for key, units in UNIT_SYSTEMS.items()})
        for id, word, text in (("undo", "&Undo", stack.undoText()), ("redo", "&Redo", stack.redoText())):
            self.commands[id].setText(f"{word}: {text.replace('&', '&&')}" if text else word)
            self.commands[id].setEnabled(bool(text))
        self.commands["up"].setEnabled(document.index > 0)
        self.commands["down"].setEnabled(document.index < len(document.project.calculations) - 1)
        self.commands["position"].setEnabled(len(document.calculation.position_names) > 1)
