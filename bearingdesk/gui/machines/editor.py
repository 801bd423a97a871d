"""A table or a slide: its sketch, and under it its lists and the loads that follow."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines.model import Machine
from bearingdesk.gui.machines.loads_view import LoadsView
from bearingdesk.gui.machines.stage import Stage
from bearingdesk.gui.widgets.drawing_view import DrawingView
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.record_table import RecordTable
from bearingdesk.gui.widgets.tabs import follow


class MachineEditor(QWidget):
    """`fields` is for the owner to place."""

    # field, value, the edit's name in the Undo menu
    edited = Signal(str, object, str)

    def __init__(self, kind: type[Machine], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(kind.title)
        self._kind, self._specs = kind, specs(kind)
        self._single = [name for name, spec in self._specs.items() if spec.kind != "records"]
        self.sketch, self.fields = DrawingView(), Form(kind, self._single, spacing=2)
        self.fields.stacked = ("motion",)
        self.fields.edited.connect(lambda name, value: self.edited.emit(name, value, f"Edit {self._specs[name].label}"))
        self.stage, self.loads = Stage(self.sketch), LoadsView()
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
        self.fields.show_values(self._shown, units, applying)
        for name, table in self.tables.items():
            records = getattr(machine, name)
            table.show_records(records, units)
            title = self._specs[name].label + f" ({len(records)})" * bool(records)
            self.stage.bar.setTabText(self.stage.tab_of(table), title)
            self.stage.mark(table, error is not None and error.field == name)
        if error and error.field in self.tables:
            self.tables[error.field].mark(error.row, "name", str(error))
        elif error:
            self.fields.mark(error.field, str(error))

    def _lay_out(self) -> None:
        for name, table in self.tables.items():
            self.stage.add(table, self._specs[name].label, self._specs[name].help)
        self.stage.add(self.loads, "Loads", "The load cases that follow.")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.stage)
        lists = [widget for table in self.tables.values() for widget in (table.view, *table.tool_buttons)]
        follow(self.sketch, [self.stage.bar, *lists, self.loads])
