"""The inputs of one kind of machine as tabs: a form, and a table for each list."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines.model import Machine
from bearingdesk.gui import theme
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.record_table import RecordTable


class MachineEditor(QTabWidget):
    # field, value, the edit's name in the Undo menu
    edited = Signal(str, object, str)

    def __init__(self, kind: type[Machine], parent: QWidget | None = None) -> None:
        super().__init__(parent, documentMode=True)
        self.setAccessibleName(kind.title)
        self._kind, self._specs = kind, specs(kind)
        self._single = [name for name, spec in self._specs.items() if spec.kind != "records"]
        self.form = Form(kind, self._single, columns=3)
        self.form.setContentsMargins(4, 6, 4, 2)
        self.form.edited.connect(lambda name, value: self.edited.emit(name, value, f"Edit {self._specs[name].label}"))
        page = QScrollArea(widgetResizable=True)
        page.setFrameShape(QFrame.Shape.NoFrame)
        page.setWidget(self.form)
        page.setFocusPolicy(self.form.focusPolicy())
        self.addTab(page, "General")
        self.tables: dict[str, RecordTable] = {}
        for name, spec in self._specs.items():
            if spec.kind == "records":
                table = self.tables[name] = RecordTable(spec.record)
                table.view.setAccessibleName(spec.label)
                table.edited.connect(partial(self.edited.emit, name))
                self.addTab(table, spec.label)
        self._machine: Machine | None = None
        self._shown: Machine = kind()

    def show_machine(self, machine: Machine, units: Units, error: InputError | None) -> None:
        applying = machine.applying()
        if machine is not self._machine:
            # The form would keep a changed value on show, though it does not count for this motion.
            unused = {name: getattr(self._kind, name) for name in self._single if name not in applying}
            self._machine, self._shown = machine, replace(machine, **unused)  # type: ignore[type-var]
        self.form.show_values(self._shown, units, applying)
        for name, table in self.tables.items():
            records = getattr(machine, name)
            table.show_records(records, units)
            self.setTabText(self.indexOf(table), self._specs[name].label + f" ({len(records)})" * bool(records))
        faulty = None
        if error and error.field in self.tables:
            self.tables[error.field].mark(error.row, "name", str(error))
            faulty = self.indexOf(self.tables[error.field])
        elif error and error.field in self._single:
            self.form.mark(error.field, str(error))
            faulty = 0
        for index in range(self.count()):
            self.setTabIcon(index, theme.status_icon("fail") if index == faulty else QIcon())
