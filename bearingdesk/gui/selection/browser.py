"""The catalogue browser: search, filters, and every bearing with its verdict under the duty."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QMenu, QToolButton, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import Table
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.best import BestList
from bearingdesk.gui.selection.limit_bar import TILT, LimitBar
from bearingdesk.gui.selection.model import CatalogModel
from bearingdesk.gui.selection.shortlist import Shortlist, set_compared, take_order
from bearingdesk.gui.selection.status import status_text
from bearingdesk.gui.selection.types import TypesButton
from bearingdesk.gui.selection.view import CatalogView
from bearingdesk.gui.widgets import exports
from bearingdesk.gui.widgets.fields import Choice, is_report_key, is_undo_or_redo
from bearingdesk.gui.widgets.labels import Complaint, plain_label, tooltip
from bearingdesk.gui.widgets.tabs import follow
from bearingdesk.project.document import Position, Room
from bearingdesk.project.order_code import read_position
from bearingdesk.project.unknown_bearing import OtherBearingError

_SEALS = {"": "Any seal", "sealed": "Sealed", "open": "Open"}
_ROOM_FOR_TWO_ROWS = 13  # of the shortlist, in its own rows
_HELP = {
    "Search": "Part of a designation, a word such as tapered, sizes such as 25x52x15, or a whole order code. "
    "Enter chooses the bearing; Down goes to the table.",
    "Types": "List one family, one maker, or your own bearings.",
    "Seal": "Sealed: with a seal or shield on one or both sides, or made with seals to order.",
    "Only passing": "List only the bearings that fail no check, and for which every requirement can be checked.",
    "More": "Sort, export, clear the filters.",
}


class Browser(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document, self.shortlist = document, Shortlist(document, self)
        self._shown_choice: tuple[int, int, str] | None = None
        self._from_top = False
        self.search = QLineEdit(self, placeholderText="Search, or paste an order code", maxLength=200)
        self.search.setClearButtonEnabled(True)
        self.types, self.seal = TypesButton(self.shortlist, self), Choice(self)
        self.only_passing = QCheckBox("Only passing", self)
        self.more = QToolButton(self, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.more.setText("More ")
        self.more.setMenu(QMenu(self.more))
        self.limits = LimitBar(document, self)
        self.best = BestList(self.shortlist)
        self.model = CatalogModel(self.shortlist, self)
        self.view = CatalogView(self.model, self)
        self.status, self.complaint = plain_label(wrap=True), Complaint(self)
        # Two lines, so that the table does not jump with its length.
        self.status.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.status.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._lay_out()
        self._connect()
        self._refresh()

    @property
    def ready(self) -> bool:
        """Whether the table shows the ranking under the present inputs."""
        return not self.shortlist.ranker.stale

    def focus_search(self) -> None:
        self.search.setFocus(Qt.FocusReason.ShortcutFocusReason)
        self.search.selectAll()

    def clear_filters(self) -> None:
        """The permitted tilt stays: it is a requirement of the duty."""
        self._list_all()
        self._document.edit_position("Clear the limits on room", room=Room())

    def showEvent(self, event: QShowEvent) -> None:
        self.shortlist.catch_up()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.best.set_rows(1 + (self.height() >= _ROOM_FOR_TWO_ROWS * self.best.row_height))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_undo_or_redo(event) or is_report_key(event):
            return True  # not accepted, and so the window's command gets it
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            if event.key() == Qt.Key.Key_Down:
                self._enter_table()
                return True
            if event.key() == Qt.Key.Key_Escape and self.search.text():
                self.search.clear()
                return True
        return False

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        controls = self.search, self.types, self.seal, self.only_passing, self.more
        for control, (name, help) in zip(controls, _HELP.items(), strict=True):
            control.setAccessibleName(name)
            control.setToolTip(tooltip(help))
            top.addWidget(control, int(control is self.search))
        self.seal.setMinimumWidth(self.fontMetrics().horizontalAdvance("Any seal") + 34)
        shortlist = QHBoxLayout()
        shortlist.addWidget(self.best.title)
        shortlist.addWidget(self.best, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(self.limits)
        layout.addLayout(shortlist)
        for widget in (self.view, self.status, self.complaint):
            layout.addWidget(widget, int(widget is self.view))
        follow(self.limits.entries[TILT], [self.best, self.view])

    def _connect(self) -> None:
        shortlist, view = self.shortlist, self.view
        shortlist.viewers.append(self)
        shortlist.changed.connect(self._refresh)
        shortlist.rearranged.connect(self._start_from_top)
        self._document.replaced.connect(self._start_afresh)
        self.search.installEventFilter(self)
        self.search.textChanged.connect(shortlist.search)
        self.search.returnPressed.connect(self._take_search)
        self.seal.chosen.connect(lambda seal: shortlist.want(sealed=seal == "sealed" if seal else None))
        self.only_passing.toggled.connect(shortlist.list_only_passing)
        self.limits.refusal_changed.connect(lambda: self._complain(self.limits.refusal))
        self.more.menu().aboutToShow.connect(lambda: self._fill_menu(self.more.menu(), -1))
        view.chosen.connect(self._choose)
        view.ticked.connect(self._tick)
        view.typed.connect(self._go_on_typing)
        view.horizontalHeader().sortIndicatorChanged.connect(self._sort)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(self._context_menu)
        copy = view.addAction("Copy the table")
        copy.setShortcut(QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        copy.triggered.connect(lambda: exports.copy_table(self._listed(), self._document.units))

    def _list_all(self) -> None:
        self.search.clear()
        self.only_passing.setChecked(False)
        self.types.show_all()
        self.shortlist.want(sealed=None)

    def _start_afresh(self) -> None:
        """The search and the filters of the project before would hide this one's candidates."""
        self._list_all()
        self._shown_choice = None
        self._start_from_top()
        self._refresh()

    def _choice(self) -> tuple[int, int, str]:
        return self._document.index, self._document.position_index, self._document.position.designation

    def _start_from_top(self) -> None:
        self._from_top = True

    def _refresh(self) -> None:
        shortlist, document, view, wanted = self.shortlist, self._document, self.view, self.shortlist.wanted
        current, top = view.currentIndex().row(), view.verticalScrollBar().value()
        framed = self.model.bearing(current).designation if current >= 0 and not self._from_top else ""
        among_passing = self.model.meets_duty(top)
        chosen_at = self.model.chosen_row
        in_view = chosen_at in view.rows_on_show()
        self.model.refresh()
        self._show_sort()
        if in_view and self.model.chosen_row is not None and self._choice() == self._shown_choice:
            top = max(self.model.chosen_row - ((chosen_at or 0) - top), 0)  # it keeps its place on the screen
        elif among_passing and not (shortlist.sort or shortlist.ranker.refusal or self.model.meets_duty(top)):
            top = 0  # those that meet the new duty have all moved up, out of sight
        choice = self._choice()
        newly_chosen = self.ready and choice != self._shown_choice
        row = self.model.row_of(document.position.designation if newly_chosen else framed)
        # The frame follows its bearing, but the table stays where it is.
        view.setAutoScroll(False)
        view.setCurrentIndex(self.model.index(-1 if row is None else row, 0))
        view.setAutoScroll(True)
        view.updateGeometries()
        view.verticalScrollBar().setValue(0 if self._from_top else top)
        if newly_chosen:
            self._shown_choice = choice
            view.reveal(row)
        view.fit_rows(afresh=self._from_top)
        self._from_top = False

        self.seal.show_value({None: "", True: "sealed", False: "open"}[wanted.sealed], _SEALS)
        self.limits.refresh(not shortlist.table or any(TILT in FAMILIES[n].rules.inputs for n in wanted.families))
        self.status.setText(status_text(shortlist))
        self._complain(self.limits.refusal)

    def _complain(self, message: str) -> None:
        self.complaint.say(message)
        self.status.setVisible(not message)

    def _show_sort(self) -> None:
        """The tilt column comes and goes, and moves those after it."""
        keys, header = [field.key for field in self.model.fields], self.view.horizontalHeader()
        key = self.shortlist.sort[0] if self.shortlist.sort else ""
        key = self.shortlist.life_key if key in LIFE_KEYS else key
        column = keys.index(key) if key in keys else -1
        if column != header.sortIndicatorSection():
            header.blockSignals(True)
            header.setSortIndicator(column, header.sortIndicatorOrder())
            header.blockSignals(False)

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        key = self.model.fields[column].key if 0 <= column < len(self.model.fields) else None
        self.shortlist.sort_by(key, order == Qt.SortOrder.DescendingOrder)

    def _choose(self, row: int) -> None:
        ordered, designation = self.shortlist.order_code, self.model.bearing(row).designation
        if isinstance(ordered, Position) and ordered.designation == designation:
            take_order(self._document, ordered)
        elif self._document.catalog.lookup(designation):  # a stale table may still list a deleted own bearing
            self._document.choose_bearing(designation)

    def _tick(self, row: int) -> None:
        try:
            set_compared(self._document, self.model.bearing(row).designation, not self.model.is_compared(row))
        except InputError as error:
            self._complain(str(error))

    def _take_search(self) -> None:
        text, rows = self.shortlist.text, self.model.rowCount()
        if not text:
            self._enter_table()
            return
        try:
            take_order(self._document, read_position(text, self._document.catalog))
        except InputError as error:
            # The one row that a search finds for a bearing that we lack is a look-alike.
            if rows == 1 and not isinstance(error, OtherBearingError):
                self._choose(0)
            elif rows:
                self._enter_table()
            else:
                self._complain(str(error))

    def _enter_table(self) -> None:
        if self.model.rowCount():
            self.view.setCurrentIndex(self.model.index(max(self.view.rowAt(0), 0), 0))
            self.view.setFocus()

    def _go_on_typing(self, text: str) -> None:
        if text.isprintable():
            self.focus_search()
            self.search.insert(text)

    def _listed(self) -> Table:
        shortlist = self.shortlist
        if shortlist.table is None:
            return Table("", (), ())
        return shortlist.table.table(shortlist.fields, shortlist.rows, ~shortlist.listed)

    def _context_menu(self, point: QPoint) -> None:
        menu, row = QMenu(self), self.view.currentIndex().row()
        menu.aboutToHide.connect(menu.deleteLater)
        self._fill_menu(menu, row)
        menu.popup(self.view.viewport().mapToGlobal(point))

    def _fill_menu(self, menu: QMenu, row: int) -> None:
        menu.clear()
        if row >= 0:
            name = self.model.bearing(row).designation.replace("&", "&&")
            compare = f"Stop comparing {name}" if self.model.is_compared(row) else f"Compare {name}"
            menu.addAction(f"Choose {name}\tEnter", partial(self._choose, row))
            menu.addAction(f"{compare}\tSpace", partial(self._tick, row))
            menu.addAction("Copy as your own bearing…", partial(self._copy_as_own, row))
            menu.addSeparator()
        menu.addAction("Go to the chosen bearing", self._go_to_chosen)
        menu.addAction("Clear the search and the filters", self.clear_filters)
        sort, header = menu.addMenu("Sort by"), self.view.horizontalHeader()
        titles = {-1: "Clean passes first, then by mass"}
        for column, title in (titles | {n: field.column.title for n, field in enumerate(self.model.fields)}).items():
            again = column == header.sortIndicatorSection()
            ascending = not again or header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
            order = Qt.SortOrder.AscendingOrder if ascending else Qt.SortOrder.DescendingOrder
            action = sort.addAction(title, partial(header.setSortIndicator, column, order))
            action.setCheckable(True)
            action.setChecked(again)
        menu.addSeparator()
        menu.addActions(self.view.actions())
        menu.addAction("Export the table…", lambda: exports.save_table(self, self._listed(), self._document.units))
        for action in menu.actions()[-2:]:
            action.setEnabled(self.ready)

    def _go_to_chosen(self) -> None:
        designation = self._document.position.designation
        if self.model.row_of(designation) is None:
            self.search.setText(designation)
        self.view.reveal(self.model.row_of(designation))

    def _copy_as_own(self, row: int) -> None:
        from bearingdesk.gui.selection.own_bearings import edit_own

        edit_own(self._document, self, self.model.bearing(row), copy=True)
