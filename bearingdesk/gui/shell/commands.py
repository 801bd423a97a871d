"""Every command of the window, declared once: its menu, text, keys, icon and what it does."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from bearingdesk.gui.inputs.column import REPORT
from bearingdesk.gui.results.panel import RESULT_TABS
from bearingdesk.gui.shell.jobs import TITLES, start_job
from bearingdesk.gui.shell.workspace import Workspace


class Command(NamedTuple):
    id: str
    text: str
    run: Callable[[Workspace], object]
    keys: str = ""  # alternatives are parted by "; "
    icon: str = ""


class Submenu(NamedTuple):
    """Filled each time it opens, by the function of that id in menus.py."""

    id: str
    text: str


class Group(NamedTuple):
    """Commands in a menu of their own, with the icon of that id."""

    id: str
    text: str
    commands: tuple[Command, ...]


# What these import is not needed to start.


def _report(window: Workspace, how: str) -> None:
    from bearingdesk.gui import printing

    if window.file.entries_settled():
        command = {"pdf": printing.export_pdf, "preview": printing.preview, "print": printing.print_report}[how]
        command(window.document, window)


def _import(window: Workspace, clipboard: bool) -> None:
    from bearingdesk.gui.load_import import dialog

    (dialog.import_clipboard if clipboard else dialog.import_file)(window.document, window)


def _own(window: Workspace, figures: bool) -> None:
    from bearingdesk.gui.selection import own_bearings, own_list

    (own_bearings.edit_figures if figures else own_list.manage_own_bearings)(window.document, window)


def _about(window: Workspace) -> None:
    from bearingdesk.gui.shell.about import show_about

    show_about(window)


def _type_bearing(window: Workspace) -> None:
    window.results.header.code.setFocus()
    window.results.header.code.selectAll()


def _open_tab(window: Workspace, title: str) -> None:
    window.results.tabs.open(title)
    window.results.tabs.tabBar().setFocus()


def _next_position(window: Workspace) -> None:
    document = window.document
    document.select_position((document.position_index + 1) % len(document.calculation.position_names))


MENUS: dict[str, tuple[Command | Group | Submenu | None, ...]] = {
    "&File": (
        Group(
            "new",
            "&New",
            tuple(
                Command(f"new_{job}", text, partial(start_job, job=job), "Ctrl+N" * (job == "check"))
                for job, text in TITLES.items()
            ),
        ),
        Command("open", "&Open…", lambda w: w.file.open(), "Ctrl+O", "open"),
        Submenu("recent", "Open &recent"),
        Submenu("examples", "Open e&xample"),
        None,
        Command("save", "&Save", lambda w: w.file.save(), "Ctrl+S", "save"),
        Command("save_as", "Save &as…", lambda w: w.file.save_as(), "Ctrl+Shift+S"),
        None,
        Command("pdf", "&Export report as PDF…", partial(_report, how="pdf"), "Ctrl+E", "report"),
        Command("preview", "Print pre&view…", partial(_report, how="preview"), "Ctrl+Shift+P"),
        Command("print", "&Print…", partial(_report, how="print"), "Ctrl+P", "print"),
        None,
        Command("quit", "&Quit", lambda w: w.close(), "Ctrl+Q"),
    ),
    "&Edit": (
        Command("undo", "&Undo", lambda w: w.document.undo_stack.undo(), "Ctrl+Z", "undo"),
        Command("redo", "&Redo", lambda w: w.document.undo_stack.redo(), "Ctrl+Y; Ctrl+Shift+Z", "redo"),
        None,
        Command("import", "&Import loads from a file…", partial(_import, clipboard=False), "Ctrl+I", "import"),
        Command(
            "paste", "Import loads from the &clipboard…", partial(_import, clipboard=True), "Ctrl+Shift+I", "paste"
        ),
        None,
        Command("details", "&Notes and title block", lambda w: w.inputs.open(REPORT)),
    ),
    "&Calculation": (
        Command("add", "&Add calculation", lambda w: w.calculations.add(), "Ctrl+T", "add"),
        Command("duplicate", "&Duplicate", lambda w: w.calculations.duplicate(), "Ctrl+Shift+T", "copy"),
        Command("rename", "Re&name", lambda w: w.calculations.rename(), "Ctrl+R"),
        Command("remove", "&Remove", lambda w: w.calculations.remove(), "", "remove"),
        Command("up", "Move &up", lambda w: w.calculations.shift(-1), "Ctrl+Shift+PgUp", "up"),
        Command("down", "Move d&own", lambda w: w.calculations.shift(1), "Ctrl+Shift+PgDown", "down"),
    ),
    "&Bearing": (
        Command("search", "&Search the catalogue", lambda w: w.with_catalogue().focus_search(), "Ctrl+F"),
        Command("type", "&Type a designation or order code", _type_bearing, "Ctrl+L"),
        Command("position", "&Next bearing position", _next_position, "Ctrl+B"),
        None,
        Command("figures", "Your &figures for this bearing…", partial(_own, figures=True)),
        Command("own", "Your &own bearings…", partial(_own, figures=False)),
    ),
    "&View": (
        *(
            Command(title, title, partial(_open_tab, title=title), f"Ctrl+{number}")
            for number, title in enumerate(RESULT_TABS, 1)
        ),
        Command("enlarge", "Enlarge &plots", lambda w: w.results.plots.enlarge(), "Ctrl+8", "enlarge"),
        Command("machine", "The &machine's tables", lambda w: w.loads.machine.stage.open_inputs(), "Ctrl+9"),
        Command("catalogue", "The &catalogue", lambda w: w.with_catalogue(), "Ctrl+0"),
        None,
        Submenu("units", "&Units"),
        Submenu("theme", "&Theme"),
        None,
        Command("area", "Go to the &next area", lambda w: w.focus_next_area(), "F6"),
        Command("layout", "&Reset the layout", lambda w: w.panes.reset()),
    ),
    "&Help": (
        Command("guide", "User &guide", lambda w: w.show_help("guide"), "F1"),
        Command("methods", "&Methods and limits", lambda w: w.show_help("methods")),
        None,
        Command("about", "&About BearingDesk", _about),
    ),
}
TOOLBAR = ("new", "open", "save", None, "undo", "redo", None, "import", "paste", None, "pdf", "print")
# The text of those buttons that show one beside their icon.
BUTTON_TEXTS = {
    "pdf": "Report as PDF",
    "print": "Print",
    "import": "Import loads…",
    "paste": "Paste loads…",
}
