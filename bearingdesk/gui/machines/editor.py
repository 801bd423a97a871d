"""A table or a slide: its sketch beside its fields, and under them its lists and the loads that follow."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QHBoxLayout, QStackedLayout, QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines.model import Machine
from bearingdesk.gui import theme
from bearingdesk.gui.machines.loads_view import LoadsView
from bearingdesk.gui.widgets.drawing_view import DrawingView
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.record_table import RecordTable
from bearingdesk.gui.widgets.scrolling import scrolled
from bearingdesk.gui.widgets.splitter import splitter
from bearingdesk.gui.widgets.tabs import TabBar, follow


class MachineEditor(QWidget):
    """`buttons` is the row of the lists' titles, to which the owner may add its own."""

    # field, value, the edit's name in the Undo menu
    edited = Signal(str, object, str)

    def __init__(self, kind: type[Machine], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(kind.title)
        self._kind, self._specs = kind, specs(kind)
        self._single = [name for name, spec in self._specs.items() if spec.kind != "records"]
        self.sketch, self.form = DrawingView(), Form(kind, self._single, spacing=2)
        self.form.stacked = ("motion",)
        self.form.edited.connect(lambda name, value: self.edited.emit(name, value, f"Edit {self._specs[name].label}"))
        self.bar, self.loads, self.buttons = TabBar("Under the drawing"), LoadsView(), QHBoxLayout()
        self.tables: dict[str, RecordTable] = {}
        for name, spec in self._specs.items():
            if spec.kind == "records":
                table = self.tables[name] = RecordTable(spec.record)
                table.view.setAccessibleName(spec.label)
                table.edited.connect(partial(self.edited.emit, name))
        self._lay_out()
        self._machine: Machine | None = None
        self._shown: Machine = kind()

    def show_machine(self, machine: Machine, units: Units, error: InputError | None) -> None:
        applying = machine.applying()
        if machine is not self._machine:
            # The form would keep a changed value on show, though it does not count for this motion.
            unused = {name: getattr(self._kind, name) for name in self._single if name not in applying}
            self._machine, self._shown = machine, replace(machine, **unused)  # type: ignore[type-var]
        self.form.show_values(self._shown, units, applying)
        for index, (name, table) in enumerate(self.tables.items()):
            records = getattr(machine, name)
            table.show_records(records, units)
            self.bar.setTabText(index, self._specs[name].label + f" ({len(records)})" * bool(records))
            faulty = error is not None and error.field == name
            self.bar.setTabIcon(index, theme.status_icon("fail") if faulty else QIcon())
        if error and error.field in self.tables:
            self.tables[error.field].mark(error.row, "name", str(error))
        elif error:
            self.form.mark(error.field, str(error))

    def _lay_out(self) -> None:
        above, below, fields = QWidget(), QWidget(), scrolled(self.form)
        fields.setFixedWidth(self.fontMetrics().horizontalAdvance("Acceleration time 1/min") + 118)
        row = QHBoxLayout(above)
        row.setContentsMargins(0, 3, 0, 0)
        row.addWidget(self.sketch, 1)
        row.addWidget(fields)
        self.buttons.addWidget(self.bar)
        self.buttons.addStretch()
        column, pages = QVBoxLayout(below), QStackedLayout()
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self.buttons)
        column.addLayout(pages, 1)
        for name, table in self.tables.items():
            pages.addWidget(table)
            self.bar.addTab(self._specs[name].label)
        pages.addWidget(self.loads)
        self.bar.addTab("Loads")
        self.bar.currentChanged.connect(pages.setCurrentIndex)
        halves = splitter("machine", Qt.Orientation.Vertical, above, below)
        halves.setHandleWidth(3)
        halves.setChildrenCollapsible(False)
        halves.setSizes([5500, 4500])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(halves)
        lists = [widget for table in self.tables.values() for widget in (table.view, *table.tool_buttons)]
        follow(self.sketch, [self.form, self.bar, *lists, self.loads])
