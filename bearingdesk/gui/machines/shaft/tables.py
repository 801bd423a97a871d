"""The lists of a shaft as tables, for entering or pasting many rows."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.labels import tooltip
from bearingdesk.gui.widgets.record_table import RecordTable
from bearingdesk.gui.widgets.tabs import follow


class ListTables(QWidget):
    """One list at a time. `choice` picks it, and is for the owner to place."""

    edited = Signal(str, object, str)  # the list, its records, the edit's name in the Undo menu

    def __init__(self, *lists: str) -> None:
        super().__init__()
        self._lists = lists
        self.tables: dict[str, RecordTable] = {}  # made when first shown
        self._given: tuple[LoadedShaft, Units, InputError | None] | None = None
        self.choice = Choice(self)
        self.choice.hide()
        self.choice.setAccessibleName("List of parts")
        self.choice.setToolTip(tooltip("Which parts the table holds. Ctrl+V pastes a spreadsheet's rows into it."))
        self.choice.setMinimumContentsLength(16)
        self.choice.chosen.connect(self._refresh)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 2, 0, 0)

    def show_shaft(self, shaft: LoadedShaft, units: Units, error: InputError | None) -> None:
        self._given = shaft, units, error
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if self._given is None or not self.isVisible():
            return
        shaft, units, error = self._given
        known = specs(type(shaft))
        labels = {name: known[name].label for name in self._lists if name in known}
        name = self.choice.currentData() if self.choice.currentData() in labels else self._lists[0]
        self.choice.show_value(name, labels)
        if name not in self.tables:
            table = self.tables[name] = RecordTable(known[name].record, self)
            table.view.setAccessibleName(labels[name])
            table.edited.connect(partial(self.edited.emit, name))
            self._layout.addWidget(table)
            follow(self, [table.view, *table.tool_buttons])
        for other, table in self.tables.items():
            table.setVisible(other == name)
        table = self.tables[name]
        table.show_records(getattr(shaft, name), units)
        if error and error.field == name:
            table.mark(error.row, table.model.names[0], str(error))
