"""Imports load cases or a measured run, after a preview."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QPushButton, QWidget

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import MOTIONS
from bearingdesk.core.inputs.declaration import parsed, specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.gui import dialogs
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.load_import.preview import Choice, Preview
from bearingdesk.gui.load_import.table_dialog import TABLE_FILES, TableDialog
from bearingdesk.gui.widgets.labels import plain_label
from bearingdesk.importing.loads import ImportedLoads, loads_of, source_name
from bearingdesk.importing.loads.headings import MEANINGS
from bearingdesk.importing.loads.layout import Layout, holds_loads, layout_of
from bearingdesk.importing.loads.timing import cannot_time
from bearingdesk.importing.reading.columns import IGNORE, THE_REST
from bearingdesk.tables import Grid

_CHOICES = {key: Choice(meaning.label, meaning.units) for key, meaning in MEANINGS.items()}
_CHOICES["name"] = Choice("Name", numeric=False)
_MEANING_HELP = (
    "What the column holds. A time makes the table a measured run; a share makes each row a load case. An x and a y "
    "part are summed as vectors."
)
_FOR_ALL_ROWS = {
    "radial_N": "Fr", "axial_N": "Fa", "moment_Nm": "M", "speed_rpm": "Speed", "swing_deg": "Swing",
    "stroke_mm": "Stroke", "cycles_per_min": "Cycles", "travel_m_per_min": "Travel",
}  # fmt: skip


class ImportDialog(TableDialog):
    """Once accepted, `loads` holds what was read. `inputs` are those that apply to the chosen bearing."""

    def __init__(
        self,
        origin: Path | str,
        replaced: str,
        parent: QWidget | None = None,
        units: Units = SI,
        inputs: frozenset[str] = frozenset(),
    ) -> None:
        super().__init__(origin, holds_loads, Preview(_MEANING_HELP, with_factors=True), parent)
        self.loads: ImportedLoads | None = None
        self._replaced, self._units, self._inputs = replaced, units, inputs
        self.setWindowTitle(f"Import loads from {origin.name if isinstance(origin, Path) else 'the clipboard'}")
        self.ignore_rest = QPushButton("Ignore the &unknown columns", autoDefault=False)
        self.ignore_rest.hide()
        self.ignore_rest.clicked.connect(lambda: self.answer(THE_REST, IGNORE))
        self.options.addWidget(self.ignore_rest)
        self._lacking = plain_label("Not in the file:", muted=True)
        self.extras.addWidget(self._lacking)
        self.given = {
            name: self.add_field(title, f"{spec.label} for all rows. {spec.help}", units.label(spec.unit))
            for name, title in _FOR_ALL_ROWS.items()
            for spec in [specs(LoadCase)[name]]
        }
        self.sample_rate = self.add_field("Sample rate", "Makes a measured run of rows that have no time.", "Hz")
        self._offer_fields(None)
        self.open_table()

    def _offer_fields(self, layout: Layout | None) -> None:
        """For what the table has no column for. A field that is filled stays, since it counts."""
        has = {column.field for column in layout.numeric} if layout else set()
        has |= set(MOTIONS) if has & {"speed_rpm", "travel_m_per_min"} else set()
        wanted = {
            field: name not in has and (name in self._inputs or not self._inputs) for name, field in self.given.items()
        }
        wanted[self.sample_rate] = "share" not in has and ("time_s" not in has or self._too_coarse(layout))
        offered = {field: (bool(layout) and lacks) or bool(field.text()) for field, lacks in wanted.items()}
        for field, shown in offered.items():
            self.offer(field, shown)
        self._lacking.setVisible(any(offered.values()))

    @staticmethod
    def _too_coarse(layout: Layout | None) -> bool:
        return bool(layout and any(c.meaning == "time" and cannot_time(layout.header, c) for c in layout.numeric))

    def read_table(self, grid: Grid, header_row: int | None) -> None:
        self.loads = None
        typed = {name: field.text() for name, field in self.given.items() if field.text().strip()}
        given = {name: parsed(specs(LoadCase)[name], text, self._units) for name, text in typed.items()}
        answers, scales = dict(self.answers), {key: text for key, text in self.scales.items() if text}
        rate, inputs = self.sample_rate.text().strip() or None, self._inputs
        self.run(
            lambda: layout_of(
                grid, answers, scales=scales, header_row=header_row, sample_rate=rate, given=given, inputs=inputs
            ),
            lambda layout: self._laid_out(grid, layout),
        )

    def _laid_out(self, grid: Grid, layout: Layout) -> None:
        self.preview.show_columns(layout.header, layout.columns, _CHOICES)
        self.ignore_rest.setVisible(any(column.question and column.meaning == IGNORE for column in layout.columns))
        self._offer_fields(layout)
        source = source_name(self.origin, grid) if isinstance(self.origin, Path) else "Clipboard"
        decimal, progress = self.decimal.currentData() or None, self.progress

        def work() -> ImportedLoads:
            loads = loads_of(grid, layout, source, decimal, lambda part: progress(0.8 * part))
            if loads.series:
                # Both are kept, and would otherwise stall the window at its first plot and its first save.
                loads.series.condensed()
                progress(0.9)
                loads.series.to_plain()
            return loads

        self.run(work, self._ready)

    def _ready(self, loads: ImportedLoads) -> None:
        self.loads = loads
        if loads.series:
            found = f"A measured run of {len(loads.series):,} rows over {SI.text(loads.series.duration_s, 's')}"
        else:
            count = len(loads.cases or ())
            found = f"{count:,} load case{'s' * (count > 1)}"
        message = f"{found}, to take the place of {self._replaced}."
        if loads.assumed_units:
            message += f" The file names no unit: check {', '.join(loads.assumed_units)}."
        self.conclude(message, loads.notes, "warn" if loads.assumed_units else "pass")


def _import(document: Document, parent: QWidget | None, origin: Path | str) -> None:
    calculation, bearing = document.calculation, document.catalog.lookup(document.position.designation)
    replaced = "the machine" if calculation.machine else "the measured run" if calculation.series else "the load table"
    inputs = FAMILIES[bearing.family].rules.inputs if bearing else frozenset()
    dialog = ImportDialog(origin, replaced, parent, document.units, inputs)
    loads = dialog.loads if dialog.exec() else None
    dialog.deleteLater()
    if loads:
        duty = replace(calculation.duty, cases=loads.cases or calculation.duty.cases)
        document.edit_calculation(
            "Import loads", duty=duty, machine=None, series=loads.series, assumed_units=loads.assumed_units
        )


def import_file(document: Document, parent: QWidget | None, path: Path | None = None) -> None:
    if path := path or dialogs.open_path(parent, "Import loads", TABLE_FILES):
        _import(document, parent, path)


def import_clipboard(document: Document, parent: QWidget | None) -> None:
    if (text := QGuiApplication.clipboard().text()).strip():
        _import(document, parent, text)
    else:
        dialogs.show_error(parent, "The clipboard holds no text. Copy a table of loads, with its header row, first.")
