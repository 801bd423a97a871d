"""The field above the verdict, which names the chosen bearing and takes another."""

from PySide6.QtCore import QModelIndex, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QCompleter, QHeaderView, QTreeView, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.widgets.fields import Entry
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.project.document import Position
from bearingdesk.project.order_code import Reading, rated_code, read_designation
from bearingdesk.project.replacing import with_order
from bearingdesk.project.unknown_bearing import UnknownBearingError

# The list opens after a short pause in the typing. A text that starts no designation is explained after a long one.
_LIST_MS, _EXPLAIN_MS = 60, 500
_TO_ENTER = Qt.ItemDataRole.UserRole
_UNFINISHED = "Pick a bearing from the list, or type on and press Enter."


def _listed(bearing: Bearing, units: Units) -> list[QStandardItem]:
    sizes = (bearing.get(column) for column in ("bore_mm", "outer_diameter_mm", "width_mm"))
    size = " × ".join(units.number(size, "mm", 5) for size in sizes if size)
    kind = ", ".join(filter(None, ("your own" * bearing.own, "sealed" * bearing.has("sealed"))))
    return [QStandardItem(text) for text in (bearing.designation, size, kind, FAMILIES[bearing.family].title)]


class DesignationField(Entry):
    """While it has a `refusal` it holds something other than the chosen bearing, and no figures may stand under it."""

    # `reading` has changed.
    read = Signal()

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(Spec("text", "Bearing"), parent)
        self._document = document
        self.error: InputError | None = None  # why the text is refused; None while it is only unfinished
        self._reading: Reading | None = None
        self._unfinished = False
        self._completer: QCompleter | None = None  # made at the first key
        self._offered = QStandardItemModel(self)
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._paused)
        self.textEdited.connect(self._complete)
        self._coded: tuple[tuple[object, ...], str] = (), ""
        self.setAccessibleName("Bearing")
        self.setToolTip(
            tooltip("The chosen bearing. Type a designation as any maker spells it, or a whole order code.")
        )
        self.setPlaceholderText("Type a designation")
        self.setTextMargins(4, 1, 4, 1)
        font = self.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * 1.35)
        self.setFont(font)

    @property
    def reading(self) -> Reading | None:
        """How the chosen bearing was read, if it was typed here."""
        reading, position = self._reading, self._document.position
        if reading is None or reading.position.designation != position.designation:
            return None
        return reading if reading.position.stands_for == position.stands_for else None

    @property
    def offered(self) -> list[str]:
        return [self._offered.item(row).data(_TO_ENTER) for row in range(self._offered.rowCount())]

    def show_chosen(self) -> None:
        # A rating that arrives late must not take away what is being typed.
        self.show_value(self._order_code(), self._document.units, afresh=not self._unfinished)

    def take(self, text: str) -> None:
        self.setText(text)
        self.setModified(True)
        self.commit()

    def give_up(self) -> None:
        """Back to the chosen bearing."""
        self._stop_completing()
        self.setModified(False)
        self._revert()

    def commit(self) -> None:
        # Typing the very name on show says that it is this bearing that is meant, and not the one that it stood for.
        meant = self.typing or (self.isModified() and bool(self._document.position.stands_for))
        self._stop_completing()
        if not meant or not self.text().strip():
            self.give_up()
        elif reading := self._try():
            text, self._reading = self.text(), reading
            self.give_up()
            self._choose(text, reading.position)
            self.show_chosen()
            self.read.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and (self.typing or self._unfinished):
            self.give_up()
        else:
            super().keyPressEvent(event)

    def _try(self) -> Reading | None:
        try:
            return read_designation(self.text(), self._document.catalog)
        except InputError as error:
            self.error = error
            self._refuse(error.reason if isinstance(error, UnknownBearingError) else str(error))
            return None

    def _complete(self, text: str) -> None:
        from bearingdesk.selection.search import completions

        found = completions(text, self._document.catalog)
        self._unfinished, self.error = True, None
        self._refuse(_UNFINISHED if self.typing else "")
        self._offered.clear()
        for typed, bearing in found:
            row = _listed(bearing, self._document.units)
            for item in row:
                item.setData(typed, _TO_ENTER)
            self._offered.appendRow(row)
        if not found:
            self._hide_list()
        self._pause.start(_LIST_MS if found else _EXPLAIN_MS)

    def _paused(self) -> None:
        if self._offered.rowCount():
            # As wide as the field and the verdict beside it.
            width = (self.parentWidget() or self).width() - self.x()
            (self._completer or self._make_completer()).complete(QRect(0, 0, width, self.height()))
        elif self.text().strip():
            self._try()

    def _make_completer(self) -> QCompleter:
        # Not set as the field's own completer, which would filter the list by the letters typed.
        completer = self._completer = QCompleter(self._offered, self, maxVisibleItems=12)
        table = QTreeView(headerHidden=True, rootIsDecorated=False, allColumnsShowFocus=True)
        table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        table.setAccessibleName("Bearings that match")
        completer.setPopup(table)
        completer.setWidget(self)
        completer.highlighted[QModelIndex].connect(self._show_offer)  # type: ignore[index]
        completer.activated[QModelIndex].connect(self._take_offer)  # type: ignore[index]
        return completer

    def _show_offer(self, index: QModelIndex) -> None:
        if index.isValid() and self._unfinished:
            self.setText(index.data(_TO_ENTER))
            self.setModified(True)

    def _take_offer(self, index: QModelIndex) -> None:
        if index.isValid() and self._unfinished:
            self.take(index.data(_TO_ENTER))

    def _stop_completing(self) -> None:
        self._unfinished = False
        self._pause.stop()
        self._hide_list()

    def _hide_list(self) -> None:
        if self._completer and (popup := self._completer.popup()):
            popup.hide()

    def _order_code(self) -> str:
        position, catalog, rating = self._document.position, self._document.catalog, self._document.rating
        if rating is None:
            return self._coded[1] if self._coded[0][:1] == (position,) else position.designation
        key = position, catalog, rating.results["cage_length_mm"]
        if self._coded[0] != key:
            self._coded = key, rated_code(position, rating, catalog)
        return self._coded[1]

    def _choose(self, typed: str, ordered: Position) -> None:
        document, before = self._document, self._document.position
        if document.catalog.lookup(typed) and ordered.designation != before.designation and not before.stands_for:
            document.choose_bearing(ordered.designation)
        else:
            position = with_order(before, ordered, renaming=True)
            document.edit_position(f"Choose {ordered.designation}", **vars(position))
