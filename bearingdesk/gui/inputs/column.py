"""The column of inputs: where the loads come from, a machine's fields, and groups that fold."""

from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QCheckBox, QVBoxLayout, QWidget

from bearingdesk.core.inputs.duty import CONDITIONS, REQUIREMENTS
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.forms import GROUPS, GroupForm, group_fields, group_summary, input_fault
from bearingdesk.gui.inputs.loads import SourceBar
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.folds import Fold
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.scrolling import scrolled

REPORT = "Notes and title"
_ALL_INPUTS = "Also show the inputs that the chosen bearing does not use. Other families are ranked with them."


class InputsColumn(Pane):
    """`machine_fields` is the place for the fields of a machine, or of its selected part."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.source_bar, self.machine_fields = SourceBar(document), QWidget()
        QVBoxLayout(self.machine_fields).setContentsMargins(2, 0, 4, 6)
        self.groups = {group: Fold(group, partial(GroupForm, document, group)) for group in GROUPS}
        self.groups[REPORT] = Fold(REPORT, self._report_details)
        self.all_inputs = QCheckBox("All inputs")
        self.all_inputs.setToolTip(tooltip(_ALL_INPUTS))
        self.all_inputs.clicked.connect(document.set_all_inputs)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for widget in (self.machine_fields, *self.groups.values()):
            column.addWidget(widget)
        column.addWidget(self.all_inputs, 0, Qt.AlignmentFlag.AlignLeft)
        column.addStretch(1)
        self._scrolled = scrolled(content)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.source_bar)
        layout.addWidget(self._scrolled, 1)
        for fold in self.groups.values():
            fold.toggled.connect(self._summarise)
            fold.heading.clicked.connect(partial(self._reveal, fold))
        document.replaced.connect(self._start_afresh)
        self._start_afresh()

    def open(self, title: str) -> QWidget:
        """Unfolds a group and brings it into view."""
        content = self.groups[title].open()
        self._reveal(self.groups[title])
        return content

    def refresh(self) -> None:
        document, error = self.document, input_fault(self.document)
        self.all_inputs.setChecked(document.all_inputs)
        self.machine_fields.setVisible(bool(document.calculation.machine))
        for group in GROUPS:
            self.groups[group].mark(bool(error and error.field in group_fields(group)))
        self._summarise()

    def _summarise(self) -> None:
        for group in GROUPS:
            if not self.groups[group].is_open:
                self.groups[group].say(group_summary(self.document, group))

    def _reveal(self, fold: Fold) -> None:
        for _ in range(3):  # a round for each of the nested layouts
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        for widget in (fold, fold.heading):
            self._scrolled.ensureWidgetVisible(widget, 0, 0)

    def _start_afresh(self) -> None:
        """A machine's fields take the room of the conditions."""
        unfolded = (REQUIREMENTS,) if self.document.calculation.machine else (REQUIREMENTS, CONDITIONS)
        for title, fold in self.groups.items():
            fold.set_open(title in unfolded)
        self._scrolled.verticalScrollBar().setValue(0)

    def _report_details(self) -> QWidget:
        from bearingdesk.gui.inputs.report_details import ReportDetails

        return ReportDetails(self.document)
