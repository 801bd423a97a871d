"""The order code of the chosen bearing, and a page for each subject of its drawing."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QGuiApplication, QIcon, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLineEdit, QToolButton, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.mounting.job import Page
from bearingdesk.core.working.blocks import Note, Section
from bearingdesk.gui import theme
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.mounting.choices_form import ChoicesForm
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import Complaint, plain_label, tooltip
from bearingdesk.gui.widgets.sections_view import SectionsView
from bearingdesk.gui.widgets.tabs import follow
from bearingdesk.project.document import Position
from bearingdesk.project.mounting import mounting_pages
from bearingdesk.project.order_code import order_code, rated_code, read_position
from bearingdesk.project.replacing import with_order

_SUBJECTS = ("Order", "Accuracy", "Fits", "Surroundings", "Preload", "Assembly")
_FAULTS = {"warn": "A warning", "fail": "A failure"}
_CODE_HELP = "The code to order by. Type or paste another and press Enter to choose that bearing with its options."


class MountingPane(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._pages: dict[str, Page] = {}
        self._stale = True
        self._subject = _SUBJECTS[0]  # the user's last pick, which returns when a bearing has that page again

        self.code = QLineEdit(maxLength=200)
        self.code.setAccessibleName("Order code")
        self.code.setToolTip(tooltip(_CODE_HELP))
        font = self.code.font()
        font.setBold(True)
        self.code.setFont(font)
        self.copy = QToolButton()
        self.copy.setText("Copy")
        self.copy.setToolTip("Copy the order code")
        self.complaint = Complaint(self)
        self.subjects, self.faults = Choice(self), plain_label(muted=True, wrap=True)
        self.subjects.setAccessibleName("Mounting subject")
        self.subjects.setToolTip(tooltip("Order, accuracy, fits, surroundings, preload, and a sheet for the fitter."))
        self.subjects.setMinimumContentsLength(12)
        self.form = ChoicesForm(document, self)
        self.view = SectionsView(self)
        self.view.setAccessibleName("Mounting data")
        self._lay_out()

        self.code.returnPressed.connect(self._read_code)
        self.code.textEdited.connect(lambda: self.complaint.say(""))
        self.copy.clicked.connect(lambda: QGuiApplication.clipboard().setText(self._written_code()))
        self.subjects.chosen.connect(self.open)
        document.rated.connect(self._outdate)

    def open(self, subject: str) -> None:
        self._subject = subject
        self.view.verticalScrollBar().setValue(0)
        self._show_subjects()
        self._show_page()

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._show_subjects()
        super().changeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.code.hasFocus():
            self._show_code()
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        top, below = QGridLayout(), QHBoxLayout()
        for column, widget in enumerate((plain_label("Order code"), self.code, self.copy)):
            top.addWidget(widget, 0, column)
        top.addWidget(self.complaint, 1, 0, 1, 3)
        below.addWidget(self.subjects)
        below.addWidget(self.faults, 1)
        top.addWidget(plain_label("Subject"), 2, 0)
        top.addLayout(below, 2, 1, 1, 2)
        head = QVBoxLayout()
        head.setContentsMargins(8, 6, 8, 6)
        head.setSpacing(4)
        head.addLayout(top)
        head.addWidget(self.form)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(head)
        layout.addWidget(self.view, 1)
        follow(self.code, [self.copy, self.subjects, self.form, self.view])

    def _outdate(self) -> None:
        self._stale = True
        if self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        document, self._stale = self._document, False
        pages = mounting_pages(document.outcome, document.position_index, document.units) if document.outcome else []
        self._pages = {page.name: page for page in pages}
        self._show_code()
        self._show_subjects()
        self._show_page()

    def _written_code(self) -> str:
        position, catalog, rating = self._document.position, self._document.catalog, self._document.rating
        if rating:
            return rated_code(position, rating, catalog)
        try:
            return order_code(position, catalog)
        except InputError:
            return position.designation

    def _show_code(self) -> None:
        self.code.setText(self._written_code())
        self.complaint.say("")

    def _show_subjects(self) -> None:
        statuses = {subject: self._pages[subject].status for subject in _SUBJECTS if subject in self._pages}
        shown = self._subject if self._subject in statuses else _SUBJECTS[0]
        self.subjects.show_value(shown, {subject: subject for subject in statuses})
        for index, status in enumerate(statuses.values()):
            self.subjects.setItemIcon(index, QIcon() if status == "pass" else theme.status_icon(status))
        faulty = (f"{_FAULTS[status]} under {subject}." for subject, status in statuses.items() if status != "pass")
        self.faults.setText(" ".join(faulty))

    def _show_page(self) -> None:
        document = self._document
        page = self._pages.get(self._subject) or self._pages.get(_SUBJECTS[0])
        if page is None:
            page = Page("", "")
            page.add(Note(f"The mounting data need a rating. {document.error or ''}", "unavailable"))
        self.form.show_page(page)
        self.view.show_sections([Section("", tuple(page.blocks))], document.units)

    def _read_code(self) -> None:
        document = self._document
        try:
            ordered = read_position(self.code.text(), document.catalog)
        except InputError as error:
            self.complaint.say(str(error))
            return
        position = with_order(document.position, ordered)
        document.edit_position(
            f"Order {ordered.designation}", **{name: getattr(position, name) for name in specs(Position)}
        )
        self._show_code()
