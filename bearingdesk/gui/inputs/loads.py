"""Where the loads come from, and the table in which they are typed."""

from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QVBoxLayout

from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.machines import MACHINES, machine_class
from bearingdesk.gui import dialogs
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.forms import applying_inputs
from bearingdesk.gui.load_source import SERIES, SHAFT, TABLE, load_source
from bearingdesk.gui.pane import Pane
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.gui.widgets.record_table import RecordTable
from bearingdesk.project.document import Calculation

_TITLES = {TABLE: "Table of load cases", SERIES: "Measured run", SHAFT: "Shaft"}
_ALWAYS = ("name", "share")


def _title(source: str) -> str:
    return _TITLES.get(source) or machine_class(source).title


def _still_assumed(calculation: Calculation, cases: tuple[LoadCase, ...]) -> tuple[str, ...]:
    """A load's unit is no longer assumed once the user has typed one of its figures, or none of them is left."""
    if not calculation.assumed_units:
        return ()
    from bearingdesk.importing.loads.headings import MEANINGS

    def holds(assumed: str) -> bool:
        if not (meaning := MEANINGS.get(assumed.partition(" ")[0])):
            return False
        before, after = ({getattr(c, meaning.field, 0) for c in some} - {0} for some in (calculation.duty.cases, cases))
        return bool(after) and after <= before

    return tuple(filter(holds, calculation.assumed_units))


class SourceBar(Pane):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        # A menu, filled as it opens, so that start-up need not import the machine models for their titles.
        self.menu = QMenu(self)
        self.menu.aboutToShow.connect(self._fill_menu)
        self.menu.triggered.connect(lambda action: self.switch_to(action.data()))
        self.switch = QPushButton(self)
        self.switch.setAccessibleName("Source of the loads")
        self.switch.setMenu(self.menu)
        self.switch.setToolTip(
            tooltip("Type the loads, let a model of the machine work them out, or use a measured run.")
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label("Loads from", bold=True))
        layout.addWidget(self.switch, 1)

    def refresh(self) -> None:
        self.switch.setText(_title(load_source(self.document.calculation)))

    def switch_to(self, source: str) -> None:
        document, calculation = self.document, self.document.calculation
        if source == load_source(calculation):
            return
        if source == SERIES and calculation.series is None:
            from bearingdesk.gui.load_import.dialog import import_file

            import_file(document, self)
        elif self._may_drop(source):
            if source in MACHINES:
                from bearingdesk.project.machines import with_machine

                changed = with_machine(calculation, source)
            else:
                changed = replace(calculation, machine=None)
                if source == TABLE and calculation.series is not None:
                    changed = replace(changed, series=None, assumed_units=())
            document.edit("Change the source of the loads", document.project.with_calculation(document.index, changed))

    def _may_drop(self, source: str) -> bool:
        machine, series = self.document.calculation.machine, self.document.calculation.series
        lost = ["the machine that you described"] * bool(machine and machine != machine.starting())
        lost += ["the measured run"] * (series is not None and source == TABLE)
        question = f"This takes {' and '.join(lost)} out of the calculation. Undo brings it back. Go on?"
        return not lost or dialogs.confirm(self, question)

    def _fill_menu(self) -> None:
        self.menu.clear()
        for source in (TABLE, *MACHINES, SERIES):
            action = self.menu.addAction(_title(source))
            action.setData(source)
            action.setCheckable(True)
            action.setChecked(source == load_source(self.document.calculation))


class LoadTable(Pane):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.table = RecordTable(LoadCase, self)
        self.table.view.setAccessibleName("Load cases")
        self.table.edited.connect(self._edit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)

    def refresh(self) -> None:
        document, cases, error = self.document, self.document.calculation.duty.cases, self.document.error
        applying = applying_inputs(document)
        columns = [
            name
            for name in specs(LoadCase)
            if applying is None
            or name in applying
            or name in _ALWAYS
            or (error and error.field == name)
            or any(getattr(case, name) != getattr(LoadCase, name) for case in cases)
        ]
        self.table.show_records(cases, document.units, columns)
        if error and error.field in ("cases", *columns):
            self.table.mark(error.row, error.field, str(error))

    def go_to_load(self) -> None:
        view, model = self.table.view, self.table.model
        view.setCurrentIndex(model.index(0, model.names.index("radial_N") if "radial_N" in model.names else 0))
        view.setFocus()

    def _edit(self, cases: tuple[LoadCase, ...], text: str) -> None:
        calculation = self.document.calculation
        duty = replace(calculation.duty, cases=cases)
        self.document.edit_calculation(text, duty=duty, assumed_units=_still_assumed(calculation, cases))
