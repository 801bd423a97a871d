"""The list of the user's own bearings: add, edit, delete, import and export."""

from collections.abc import Callable

from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QInputDialog,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from bearingdesk.catalog import Catalog, designation_key
from bearingdesk.catalog.own import OwnBearings, read_own, store_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.gui import dialogs
from bearingdesk.gui.document import job
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.load_import.own_dialog import OwnImportDialog
from bearingdesk.gui.load_import.table_dialog import TABLE_FILES
from bearingdesk.gui.selection.own_bearings import edit_own, run_dialog
from bearingdesk.gui.selection.own_edits import delete_own, follow_database
from bearingdesk.gui.widgets import exports
from bearingdesk.gui.widgets.labels import Complaint, plain_label, tooltip
from bearingdesk.importing.own import own_table, template
from bearingdesk.progress import Progress
from bearingdesk.project.own_copies import in_use
from bearingdesk.selection.listing import ENVELOPE

_LISTED, _PROJECT_ONLY, _DIFFERS = "your list", "this project only", "this project; your list differs"
_INTRODUCTION = (
    "Your own bearings are ranked with the catalogue's in every project. A saved project carries a copy of those "
    "that it uses, and keeps to that copy."
)
_LINES_SHOWN = 8


def pick_family(parent: QWidget) -> str | None:
    names = {family.title: name for name, family in FAMILIES.items()}
    title, given = QInputDialog.getItem(parent, "BearingDesk", "For which family?", list(names), editable=False)
    return names[title] if given else None


class OwnList(QDialog):
    def __init__(self, document: Document, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Your own bearings")
        self._document = document
        self._bearings: list[Bearing] = []
        self.list = QTreeWidget(self)
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setAccessibleName("Your own bearings")
        self.list.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.list.itemSelectionChanged.connect(self._enable)
        self.list.itemActivated.connect(self._edit)
        self.problems = Complaint(self)
        self.buttons: dict[str, QPushButton] = {}
        side = QVBoxLayout()
        commands: tuple[tuple[str, str, Callable[[], object], str], ...] = (
            ("copy", "&Add a copy…", self._copy, "Of the bearing marked here, else of the calculation's bearing."),
            ("edit", "&Edit…", self._edit, "Changes it in your list and in the open project."),
            ("delete", "&Delete", self._delete, "A project that uses it keeps its copy."),
            ("update", "&Update the project", self._update, "Takes your list's figures in place of the project's."),
            ("import", "&Import…", self._import, "Shows how a list is read, then adds every row of it."),
            ("export", "E&xport…", self._export, "Writes the list in the form that Import reads."),
            ("template", "&Template…", self._template, "Writes the columns of a family, with an example row."),
            ("close", "Close", self.accept, ""),
        )
        for name, text, command, help in commands:
            button = self.buttons[name] = QPushButton(text, self, autoDefault=False)
            button.setToolTip(tooltip(help))
            button.clicked.connect(command)
            side.addWidget(button)
        side.insertSpacing(4, 12)
        side.insertStretch(side.count() - 1)
        body = QHBoxLayout()
        body.addWidget(self.list)
        body.addLayout(side)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_INTRODUCTION, wrap=True))
        layout.addWidget(self.problems)
        layout.addLayout(body)
        self.resize(900, 440)
        self._fill()
        self.buttons["copy"].setFocus()

    def _fill(self, own: OwnBearings | None = None) -> None:
        document, (stored, problems) = self._document, own or read_own()
        units, listed = document.units, {designation_key(bearing.designation): bearing.figures for bearing in stored}
        # Another window, or the command line, may have changed the list meanwhile.
        if [bearing.figures for bearing in document.user_catalog.own] != list(listed.values()):
            follow_database(document, {})
        self.problems.say("\n".join(problems[:_LINES_SHOWN]))
        self._bearings = sorted(document.catalog.own, key=lambda bearing: bearing.designation.casefold())
        self.list.clear()
        self.list.setHeaderLabels(["Designation", "Maker", "Family", f"d × D × B [{units.label('mm')}]", "Kept in"])
        for bearing in self._bearings:
            figures = listed.get(designation_key(bearing.designation))
            kept = _PROJECT_ONLY if figures is None else _LISTED if figures == bearing.figures else _DIFFERS
            sizes = " × ".join(units.number(bearing.get(c), "mm", 5) if bearing.get(c) else "–" for c in ENVELOPE)
            texts = [bearing.designation, bearing.get("maker") or "", FAMILIES[bearing.family].title, sizes, kept]
            self.list.addTopLevelItem(QTreeWidgetItem(texts))
        for column in range(4):
            self.list.setColumnWidth(column, max(self.list.sizeHintForColumn(column) + 14, 90 if column < 3 else 120))
        self._enable()

    def _marked(self, kept: str | None = None) -> list[Bearing]:
        rows = self.list.selectionModel().selectedRows(4)
        return [self._bearings[index.row()] for index in rows if kept in (None, index.data())]

    def _enable(self) -> None:
        marked = len(self._marked())
        self.buttons["copy"].setEnabled(marked <= 1)
        self.buttons["edit"].setEnabled(marked == 1)
        self.buttons["delete"].setEnabled(marked > 0)
        self.buttons["update"].setEnabled(bool(self._marked(_DIFFERS)))
        self.buttons["export"].setEnabled(bool(self._bearings))

    def _refuse(self, error: InputError) -> None:
        lines = str(error).splitlines()
        long = len(lines) > _LINES_SHOWN or len(str(error)) > 1200
        shown = "\n".join(lines[:_LINES_SHOWN])[:1200] + "\n… See the details." * long
        dialogs.show_error(self, shown, *[str(error)] * long)

    def _copy(self) -> None:
        position = self._document.position
        try:
            source = self._marked() or [self._document.catalog.find(position.designation, dict(position.figures))]
        except InputError as error:
            self._refuse(error)
            return
        edit_own(self._document, self, source[0], copy=True)
        self._fill()

    def _edit(self) -> None:
        question = "Your list has other figures under this name. Saving the project's will replace them. Go on?"
        if len(marked := self._marked()) == 1 and (not self._marked(_DIFFERS) or dialogs.confirm(self, question)):
            edit_own(self._document, self, marked[0])
            self._fill()

    def _delete(self) -> None:
        marked, used = self._marked(), in_use(self._document.project)
        what = marked[0].designation if len(marked) == 1 else f"these {len(marked)} bearings"
        kept = any(designation_key(bearing.designation) in used for bearing in marked)
        question = f"Delete {what} from your list for good?" + " The project keeps a copy of what it uses." * kept
        if dialogs.confirm(self, question):
            try:
                delete_own(self._document, marked)
            except InputError as error:
                self._refuse(error)
            self._fill()

    def _update(self) -> None:
        stored = [self._document.user_catalog.find(bearing.designation) for bearing in self._marked(_DIFFERS)]
        follow_database(self._document, {bearing.designation: bearing for bearing in stored})
        self._fill()

    def _store(self, bearings: list[Bearing]) -> None:
        def work(progress: Progress) -> OwnBearings:
            progress("Storing the bearings", 0, 0)
            store_own(bearings, [bearing.designation for bearing in bearings])
            return read_own()

        # No Cancel: the list would be stored all the same.
        if own := job.run(self, "Import own bearings", work, cancellable=False):
            changed = {bearing.designation: bearing for bearing in bearings}
            follow_database(self._document, changed, Catalog(own.bearings))
            self._fill(own)

    def _import(self) -> None:
        if path := dialogs.open_path(self, "Import own bearings", TABLE_FILES):
            dialog = OwnImportDialog(path, self)
            imported = dialog.imported if dialog.exec() else None
            dialog.deleteLater()
            if imported:
                self._store(imported.bearings)

    def _export(self) -> None:
        exports.save_table(self, own_table(self._bearings), self._document.units)

    def _template(self) -> None:
        if family := pick_family(self):
            exports.save_table(self, template(family), self._document.units)


def manage_own_bearings(document: Document, parent: QWidget | None) -> None:
    run_dialog(OwnList(document, parent))
