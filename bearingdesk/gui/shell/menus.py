"""Builds the menus from the table of commands."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from bearingdesk import paths
from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.gui import theme
from bearingdesk.gui.document.project_file import recent_files
from bearingdesk.gui.pending import commit_typing
from bearingdesk.gui.settings import settings
from bearingdesk.gui.shell.commands import BUTTON_TEXTS, MENUS, Command, Group
from bearingdesk.gui.shell.workspace import Workspace
from bearingdesk.project.storage import SUFFIX

# Text, what it does, and whether it is ticked (None: it cannot be).
Entries = Iterator[tuple[str, Callable[[], object], bool | None]]


def _recent(window: Workspace) -> Entries:
    return ((str(path), partial(window.file.open, path), None) for path in recent_files())


def _examples(window: Workspace) -> Entries:
    for path in sorted(paths.EXAMPLES.glob(f"*{SUFFIX}")):
        yield path.stem.replace("-", " ").capitalize(), partial(window.file.open, path), None


def _units(window: Workspace) -> Entries:
    return ((u.title, partial(window.set_units, key), u == window.document.units) for key, u in UNIT_SYSTEMS.items())


def _themes(window: Workspace) -> Entries:
    chosen = settings().value("theme", "system")
    return ((title, partial(window.set_theme, key), key == chosen) for key, title in theme.THEMES.items())


_SUBMENUS = {"recent": _recent, "examples": _examples, "units": _units, "theme": _themes}


def _connect(action: QAction, window: Workspace, run: Callable[[], object]) -> None:
    def triggered() -> None:
        commit_typing(window)
        run()

    action.triggered.connect(triggered)


def _fill(menu: QMenu, window: Workspace) -> None:
    menu.clear()
    for text, run, ticked in _SUBMENUS[menu.objectName()](window):
        action = menu.addAction(text.replace("&", "&&"))
        action.setCheckable(ticked is not None)
        action.setChecked(bool(ticked))
        _connect(action, window, run)
    if menu.isEmpty():
        menu.addAction("None yet").setEnabled(False)


def _action(command: Command, window: Workspace) -> QAction:
    action = QAction(command.text, window)
    action.setShortcuts(QKeySequence.listFromString(command.keys) if command.keys else [])
    if command.icon:
        action.setIcon(theme.icon(command.icon))
    plain = command.text.replace("&", "").rstrip("…")
    action.setIconText(BUTTON_TEXTS.get(command.id, plain))
    action.setToolTip(f"{plain} ({command.keys.split(';')[0]})" if command.keys else plain)
    _connect(action, window, partial(command.run, window))
    return action


def build_menus(window: Workspace) -> dict[str, QAction]:
    """The actions by the ids of their commands."""
    actions = {}
    for title, entries in MENUS.items():
        menu = QMenu(title, window)
        window.menuBar().addMenu(menu)
        for entry in entries:
            if entry is None:
                menu.addSeparator()
            elif isinstance(entry, Command):
                actions[entry.id] = _action(entry, window)
                menu.addAction(actions[entry.id])
            elif isinstance(entry, Group):
                group = menu.addMenu(theme.icon(entry.id), entry.text)
                actions |= {command.id: _action(command, window) for command in entry.commands}
                group.addActions([actions[command.id] for command in entry.commands])
                actions[entry.id] = group.menuAction()
            else:
                submenu = QMenu(entry.text, menu)
                submenu.setObjectName(entry.id)
                submenu.aboutToShow.connect(partial(_fill, submenu, window))
                menu.addMenu(submenu)
    return actions
