"""Imports load cases or a measured run, after a preview that shows how the table is understood."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI
from bearingdesk.gui import dialogs, theme
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.load_import.preview import Preview
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.importing.loads import ImportedLoads, load_grid, loads_of, source_name
from bearingdesk.importing.loads.headings import IGNORE
from bearingdesk.importing.loads.layout import THE_REST, Layout, layout_of
from bearingdesk.tables import Ambiguity, Grid, pasted_grid
from bearingdesk.tables.code_pages import CODE_PAGES

_FILES = "Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm);;All files (*)"
_AUTOMATIC = {"": "Automatic"}
_DECIMALS = {"point": "Point: 1,250.5", "comma": "Comma: 1.250,5"}
_ENCODINGS = {"utf-8": "UTF-8", "utf-16-le": "UTF-16"} | {page: f"{name} ({page})" for page, name in CODE_PAGES.items()}
_PATIENCE_S = 0.1


@dataclass
class _Progress:
    """Shared with the thread that reads."""

    part: float = 0.0
    cancelled: bool = False

    def __call__(self, part: float) -> None:
        if self.cancelled:
            raise InputError("The import was cancelled.")
        self.part = part


class ImportDialog(QDialog):
    """`origin` is a file or pasted text. Once accepted, `loads` holds what was read."""

    def __init__(self, origin: Path | str, replaced: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.loads: ImportedLoads | None = None
        self._origin, self._replaced = origin, replaced
        self._grid: Grid | None = None
        self._answers: dict[str, str] = {}
        self._reader, self._progress = Latest(self), _Progress()
        self._clock = QTimer(self, interval=100)
        self._clock.timeout.connect(self._show_progress)
        self.setWindowTitle(f"Import loads from {origin.name if isinstance(origin, Path) else 'the clipboard'}")
        self.resize(1000, 600)
        self._build()
        self._open()

    def _build(self) -> None:
        options = QHBoxLayout()
        self._labels: dict[QComboBox, QLabel] = {}

        def option(title: str, help: str, choices: dict[str, str], changed: Callable[[], None]) -> QComboBox:
            box = QComboBox(placeholderText="Choose…", sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
            for value, text in choices.items():
                box.addItem(text, value)
            box.setCurrentIndex(0)
            box.setAccessibleName(title.replace("&", ""))
            box.setToolTip(tooltip(help))
            box.activated.connect(changed)
            label = self._labels[box] = QLabel(title)
            label.setBuddy(box)
            options.addWidget(label)
            options.addWidget(box)
            return box

        self.sheet = option("&Sheet", "The sheet of the workbook that holds the loads.", {}, self._open_sheet)
        self.decimal = option(
            "&Decimal mark", "Decides whether 1,250 is a thousand or one.", _AUTOMATIC | _DECIMALS, self._read
        )
        self.encoding = option(
            "&Encoding", "Choose another if names or units look garbled.", _AUTOMATIC | _ENCODINGS, self._open
        )
        self._offer(self.sheet, False)
        self._offer(self.encoding, isinstance(self._origin, Path))
        self.ignore_rest = QPushButton("Ignore the &unknown columns", autoDefault=False)
        self.ignore_rest.hide()
        self.ignore_rest.clicked.connect(lambda: self._answer(THE_REST, IGNORE))
        options.addStretch()
        options.addWidget(self.ignore_rest)
        self.preview = Preview()
        self.preview.answered.connect(lambda place, answer: self._answer(f"#{place + 1}", answer))
        self._icon, self.message = QLabel(), plain_label(bold=True, wrap=True)
        verdict = QHBoxLayout()
        verdict.addWidget(self._icon)
        verdict.addWidget(self.message, 1)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName("What was assumed or left out")
        self.bar = QProgressBar()
        self.bar.setAccessibleName("Reading")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = buttons.addButton("&Import", QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        foot = QHBoxLayout()
        foot.addWidget(self.bar, 1)
        foot.addWidget(buttons)
        layout = QVBoxLayout(self)
        layout.addLayout(options)
        layout.addWidget(self.preview, 1)
        layout.addLayout(verdict)
        layout.addWidget(self.notes)
        layout.addLayout(foot)
        self.import_button.setDefault(True)

    def done(self, result: int) -> None:
        self._stop()
        super().done(result)

    def _offer(self, box: QComboBox, offered: bool) -> None:
        box.setVisible(offered)
        self._labels[box].setVisible(offered)

    def _offer_sheets(self, names: tuple[str, ...], current: str) -> None:
        self.sheet.clear()
        for name in names:
            self.sheet.addItem(name, name)
        self.sheet.setCurrentIndex(self.sheet.findData(current))
        self._offer(self.sheet, len(names) > 1)

    # Opening the table, then reading it as the choices say. Both run off the GUI thread.

    def _open_sheet(self) -> None:
        self._answers.clear()
        self._open()

    def _open(self) -> None:
        origin, encoding, sheet = self._origin, self.encoding.currentData() or None, self.sheet.currentData()
        self._begin()
        self._grid = None
        self.preview.forget()
        self._reader.run(
            lambda: load_grid(origin, encoding, sheet) if isinstance(origin, Path) else pasted_grid(origin),
            self._opened,
            self._refused,
            _PATIENCE_S,
        )

    def _opened(self, grid: Grid) -> None:
        self._grid = grid
        self._offer_sheets(grid.sheets, grid.sheet)
        self._offer(self.encoding, isinstance(self._origin, Path) and not grid.sheet)
        self._read()

    def _answer(self, key: str, answer: str) -> None:
        self._answers[key] = answer
        self._read()

    def _read(self) -> None:
        if grid := self._grid:
            answers = dict(self._answers)
            self._begin()
            self._reader.run(lambda: (grid, layout_of(grid, answers)), self._laid_out, self._refused, _PATIENCE_S)

    def _laid_out(self, table: tuple[Grid, Layout]) -> None:
        grid, layout = table
        self.preview.show_layout(layout)
        self.ignore_rest.setVisible(any(column.question and column.meaning == IGNORE for column in layout.columns))
        source = source_name(self._origin, grid) if isinstance(self._origin, Path) else "Clipboard"
        decimal, progress = self.decimal.currentData() or None, self._progress

        def work() -> ImportedLoads:
            loads = loads_of(grid, layout, source, decimal, lambda part: progress(0.8 * part))
            if loads.series:
                # Both are kept, and would otherwise stall the window at its first plot and its first save.
                loads.series.condensed()
                progress(0.9)
                loads.series.to_plain()
            return loads

        self._reader.run(work, self._ready, self._refused, _PATIENCE_S)

    def _begin(self) -> None:
        self._stop()
        self.loads, self._progress = None, _Progress()
        self.import_button.setEnabled(False)
        self.notes.hide()
        self._icon.clear()
        self.message.setText("Reading…")
        self._clock.start()

    def _stop(self) -> None:
        self._progress.cancelled = True
        self._reader.cancel()
        self._clock.stop()
        self.bar.hide()

    def _show_progress(self) -> None:
        self.bar.setRange(0, 100 if self._progress.part else 0)
        self.bar.setValue(round(100 * self._progress.part))
        self.bar.show()

    def _ready(self, loads: ImportedLoads) -> None:
        self._stop()
        self.loads = loads
        if loads.series:
            found = f"A measured run of {len(loads.series):,} rows over {SI.text(loads.series.duration_s, 's')}"
        else:
            count = len(loads.cases or ())
            found = f"{count:,} load case{'s' * (count > 1)}"
        self._icon.setPixmap(theme.status_icon("pass").pixmap(16, 16))
        self.message.setText(f"{found}, to take the place of {self._replaced}.")
        self.notes.setPlainText("\n".join(re.sub(r" \(--\w+\)", "", note) for note in loads.notes))
        lines = sum(1 + len(note) // 130 for note in loads.notes)
        self.notes.setFixedHeight((min(lines, 10) + 1) * self.fontMetrics().lineSpacing())
        self.notes.setVisible(bool(lines))
        self.import_button.setEnabled(True)

    def _refused(self, error: InputError) -> None:
        self._stop()
        self._icon.setPixmap(theme.status_icon("warn" if isinstance(error, Ambiguity) else "fail").pixmap(16, 16))
        if not isinstance(error, Ambiguity):
            self.message.setText(str(error))
            return
        self.message.setText(f"{error.question} Choose above.")
        if error.column is not None:
            self.preview.ask_about(error.column)
            return
        if error.option == "sheet":
            self._offer_sheets(error.answers, "")
            self._offer(self.encoding, False)
        box = {"sheet": self.sheet, "decimal": self.decimal, "encoding": self.encoding}[error.option]
        box.setCurrentIndex(-1)
        box.setFocus()


def _import(document: Document, parent: QWidget | None, origin: Path | str) -> None:
    calculation = document.calculation
    replaced = "the machine" if calculation.machine else "the measured run" if calculation.series else "the load table"
    dialog = ImportDialog(origin, replaced, parent)
    loads = dialog.loads if dialog.exec() else None
    dialog.deleteLater()
    if loads:
        duty = replace(calculation.duty, cases=loads.cases or calculation.duty.cases)
        document.edit_calculation("Import loads", duty=duty, machine=None, series=loads.series)


def import_file(document: Document, parent: QWidget | None, path: Path | None = None) -> None:
    if path := path or dialogs.open_path(parent, "Import loads", _FILES):
        _import(document, parent, path)


def import_clipboard(document: Document, parent: QWidget | None) -> None:
    if (text := QGuiApplication.clipboard().text()).strip():
        _import(document, parent, text)
    else:
        dialogs.show_error(parent, "The clipboard holds no text. Copy a table of loads, with its header row, first.")
