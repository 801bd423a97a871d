"""Under the designation field: what the chosen bearing stands for, and the ways on from an unknown one."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from bearingdesk.core.engine.origins import typed_designation
from bearingdesk.core.families import FAMILIES
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.results.designation_field import DesignationField
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.project.replacing import as_itself
from bearingdesk.project.unknown_bearing import UnknownBearingError

_DESIGNS_IN_A_ROW, _MOST_DESIGNS = 2, 6


def _enter_figures(document: Document, parent: QWidget, text: str, family: str) -> None:
    from bearingdesk.gui.selection.own_bearings import add_from_data_sheet

    add_from_data_sheet(document, parent, text, family)


class ReadingLine(Pane):
    """How the designation was read, and what became of the last bearing's inputs. Without either it takes no room."""

    def __init__(self, document: Document, field: DesignationField) -> None:
        super().__init__(document)
        self._field = field
        self.words = plain_label(muted=True, wrap=True)
        self.more = QPushButton("Change")
        self.more.setMenu(menu := QMenu(self.more))
        menu.aboutToShow.connect(self._fill_menu)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.words, 1)
        layout.addWidget(self.more, 0, Qt.AlignmentFlag.AlignTop)
        field.read.connect(self.outdate)
        field.refusal_changed.connect(self.outdate)

    def refresh(self) -> None:
        other, reading = typed_designation(self.document.position.stands_for), self._field.reading
        sentences = [f"Rated in place of {other}."] * bool(other) + list(reading.remarks if reading else ())
        sentences += self.document.replacement_remarks
        self.words.setText(" ".join(sentences))
        shown = bool(sentences) and not self._field.refusal
        self.words.setVisible(shown)
        self.more.setVisible(shown and bool(other or (reading and reading.others)))

    def _fill_menu(self) -> None:
        document, reading, menu = self.document, self._field.reading, self.more.menu()
        menu.clear()
        position = document.position
        other, bearing = typed_designation(position.stands_for), document.catalog.lookup(position.designation)
        if other and bearing:
            enter = partial(_enter_figures, document, self, other, bearing.family)
            menu.addAction(f"Enter the figures of {other}…".replace("&", "&&"), enter)
            keep = partial(document.edit_position, f"Choose {bearing.designation}", **vars(as_itself(position)))
            menu.addAction(f"Take {bearing.designation} itself".replace("&", "&&"), keep)
        for name in reading.others if reading else ():
            menu.addAction(f"Take {name}".replace("&", "&&"), partial(document.choose_bearing, name))


class UnknownPage(QWidget):
    """Stands in the place of the results while the field holds something other than the chosen bearing."""

    def __init__(self, document: Document, field: DesignationField) -> None:
        super().__init__()
        self._document, self._field = document, field
        self.advice = plain_label(wrap=True)
        self.enter = QPushButton("Enter its figures…")
        self.enter.setToolTip(tooltip("Adds it to your own bearings, with a few figures from its data sheet."))
        self.enter.clicked.connect(self._enter)
        self.back = QPushButton()
        self.back.clicked.connect(field.give_up)
        self.designs = [QPushButton() for _ in range(_MOST_DESIGNS)]
        self._names: tuple[str, ...] = ()
        buttons = QGridLayout()
        buttons.addWidget(self.enter, 0, 0)
        buttons.addWidget(self.back, 0, 1)
        for index, button in enumerate(self.designs):
            button.clicked.connect(partial(self._take, index))
            buttons.addWidget(button, 1 + index // _DESIGNS_IN_A_ROW, index % _DESIGNS_IN_A_ROW)
        buttons.setColumnStretch(_DESIGNS_IN_A_ROW, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(self.advice)
        layout.addLayout(buttons)
        layout.addStretch(1)

    def refresh(self) -> None:
        error = self._field.error
        unknown = error if isinstance(error, UnknownBearingError) else None
        can_enter = unknown is not None and unknown.family is not None
        self.advice.setText("With a few figures from its data sheet, it is rated as your own bearing." * can_enter)
        self.advice.setVisible(can_enter)
        self.enter.setVisible(can_enter)
        self.back.setText(f"Back to {self._document.position.designation}".replace("&", "&&"))
        self.back.setVisible(error is not None)
        self._names = unknown.near[:_MOST_DESIGNS] if unknown else ()
        for index, button in enumerate(self.designs):
            button.setVisible(index < len(self._names))
            button.setText(f"Take {self._names[index]}".replace("&", "&&") if index < len(self._names) else "")

    def _take(self, index: int) -> None:
        self._field.take(self._names[index])

    def _enter(self) -> None:
        error, enter = self._field.error, partial(_enter_figures, self._document, self, self._field.text())
        if isinstance(error, UnknownBearingError) and error.family:
            enter(error.family)
            return
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        groups = {group: menu.addMenu(group) for group in dict.fromkeys(family.group for family in FAMILIES.values())}
        for family in FAMILIES.values():
            groups[family.group].addAction(family.title).setData(family.name)
        # Queued, so that the menu is gone before the form's own event loop starts.
        menu.triggered.connect(lambda action: QTimer.singleShot(0, self, partial(enter, action.data())))
        menu.popup(self.enter.mapToGlobal(self.enter.rect().bottomLeft()))
