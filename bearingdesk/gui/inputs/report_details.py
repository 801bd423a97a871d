"""What the report says besides the calculation: notes, the title block and its optional parts."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QPlainTextEdit, QSizePolicy, QVBoxLayout

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.gui import dialogs, letterhead
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.logo_field import LogoField
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.fields import Entry, is_report_key, is_undo_or_redo
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.labels import Complaint
from bearingdesk.project.document import Calculation, TitleBlock

_PAUSE_MS = 1500
_TITLE_FIELDS = ("company", "project", "document_number", "revision", "author", "checked_by", "date")


class _Notes(QPlainTextEdit):
    """Entered on leaving, and at each pause in the typing so that a crash cannot take a long text."""

    entered = Signal(str)

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.setAccessibleName("Notes")
        self.setPlaceholderText("Notes on this calculation. They are printed in the report.")
        self.setToolTip("Such as where the loads come from. The report prints them with the duty.")
        self.setFixedHeight(6 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._shown = ""
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.commit)
        self.textChanged.connect(self._pause.start)

    def show_text(self, text: str) -> None:
        if text != self._shown:
            self._shown = text
            self.setPlainText(text)

    def commit(self) -> None:
        if self.document().isModified():
            self.document().setModified(False)
            self._shown = self.toPlainText()
            self.entered.emit(self._shown)

    def event(self, event: QEvent) -> bool:
        if is_undo_or_redo(event) or is_report_key(event):
            event.ignore()
            return False
        return super().event(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.commit()
        super().focusOutEvent(event)


class ReportDetails(Pane):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.title_block = Form(TitleBlock, _TITLE_FIELDS, self, columns=2, spacing=2)
        self.logo = LogoField()
        self.notes, self._complaint = _Notes(), Complaint()
        self.parts = Form(Calculation, ["report_mounting", "report_comparison"])
        self.title_block.edited.connect(self._edit_title_block)
        self.logo.chosen.connect(lambda stored: self._edit_title_block("logo", stored))
        self.notes.entered.connect(self._edit_notes)
        self.parts.edited.connect(self._edit_parts)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 4, 2)
        for widget in (self.title_block, self.logo, self.notes, self._complaint, self.parts):
            layout.addWidget(widget)

    def refresh(self) -> None:
        document = self.document
        self.title_block.show_values(document.project.title_block, document.units)
        self.logo.show_logo(document.project.title_block.logo)
        if isinstance(number := self.title_block.editor("document_number"), Entry):
            last = letterhead.last_document_number()
            number.setPlaceholderText(last and f"the last was {last}")
        self.parts.show_values(document.calculation, document.units)
        if not self._complaint.text():
            self.notes.show_text(document.calculation.notes)

    def _edit_title_block(self, name: str, value: str | None) -> None:
        project = self.document.project
        fields: dict[str, Any] = {name: value}
        changed = replace(project, title_block=replace(project.title_block, **fields))
        self.document.edit(f"Edit {specs(TitleBlock)[name].label}", changed)
        try:
            letterhead.remember(name, value)
        except InputError as error:
            dialogs.show_error(self, f"The logo is in this project, but is not remembered for new ones. {error}")

    def _edit_notes(self, text: str) -> None:
        try:
            self.document.edit_calculation("Edit notes", notes=text)
        except InputError as error:
            self._complaint.say(f"{error} Shorten it, or it will not be saved.")
        else:
            self._complaint.say("")

    def _edit_parts(self, name: str, value: Any) -> None:
        self.document.edit_calculation("Choose the report's parts", **{name: value})
