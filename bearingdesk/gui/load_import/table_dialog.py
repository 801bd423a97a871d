"""A preview that shows how a table is understood, and asks what it leaves open. Loads and own bearings both use it."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QProgressBar,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.working.blocks import Status
from bearingdesk.gui import theme
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.load_import.preview import Preview
from bearingdesk.gui.widgets.labels import plain_label, tooltip
from bearingdesk.tables import Ambiguity, Grid, Row, pasted_grid, read_grid
from bearingdesk.tables.code_pages import CODE_PAGES

TABLE_FILES = "Tables (*.csv *.tsv *.txt *.dat *.asc *.lvm *.out *.log *.xlsx *.xlsm *.xls *.ods);;All files (*)"
_AUTOMATIC = {"": "Automatic"}
_DECIMALS = {"point": "Point: 1,250.5", "comma": "Comma: 1.250,5"}
_ENCODINGS = {"utf-8": "UTF-8", "utf-16-le": "UTF-16"} | {page: f"{name} ({page})" for page, name in CODE_PAGES.items()}
_PATIENCE_S = 0.1
_TYPING_MS = 400
_MOST_LINES = 8


@dataclass
class Progress:
    """Shared with the thread that reads."""

    part: float = 0.0
    cancelled: bool = False

    def __call__(self, part: float) -> None:
        if self.cancelled:
            raise InputError("The import was cancelled.")
        self.part = part


class TableDialog(QDialog):
    """`origin` is a file or pasted text, and `fits` tells the sheet that is wanted.

    A subclass adds its own options to the row `extras`, calls `open_table`, and reads in `read_table`.
    """

    def __init__(
        self, origin: Path | str, fits: Callable[[Sequence[Row]], bool], preview: Preview, parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self.origin, self._fits, self.preview = origin, fits, preview
        self.answers: dict[str, str] = {}
        self.scales: dict[str, str] = {}
        self.progress = Progress()
        self._grid: Grid | None = None
        self._reader = Latest(self)
        self._labels: dict[QWidget, QLabel] = {}
        self._asked: dict[str, QWidget] = {}
        self._clock = QTimer(self, interval=100)
        self._clock.timeout.connect(self._show_progress)
        self._typing = QTimer(self, interval=_TYPING_MS, singleShot=True)
        self._typing.timeout.connect(lambda: self._read(by_typing=True))
        self._by_typing, self._answered_at = False, 0
        self.resize(1000, 600)
        self.options, self.extras = QHBoxLayout(), QHBoxLayout()
        self._add_options()
        self._lay_out()

    def _add_options(self) -> None:
        row = self.options
        self.sheet = self.add_choice(row, "sheet", "&Sheet", "The sheet that holds the table.", {}, self._open_sheet)
        self.header_row = QSpinBox(minimum=-1, maximum=1_000_000, value=-1)
        self.header_row.setSpecialValueText("Automatic")
        self.header_row.valueChanged.connect(self._move_header)
        self._add(row, "header_row", "&Headings in row", "0 if the table has no headings.", self.header_row)
        help = "Decides whether 1,250 is a thousand or one."
        self.decimal = self.add_choice(row, "decimal", "&Decimal mark", help, _AUTOMATIC | _DECIMALS)
        help = "Choose another if names or units look garbled."
        self.encoding = self.add_choice(row, "encoding", "&Encoding", help, _AUTOMATIC | _ENCODINGS, self.open_table)
        row.addStretch()
        self.offer(self.sheet, False)
        self.offer(self.encoding, isinstance(self.origin, Path))

    def _lay_out(self) -> None:
        self.preview.answered.connect(self._answer_column)
        self.preview.scaled.connect(self._scale)
        self._icon, self.message = QLabel(), plain_label(bold=True, wrap=True)
        verdict = QHBoxLayout()
        verdict.addWidget(self._icon)
        verdict.addWidget(self.message, 1)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName("What was assumed, left out or refused")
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
        layout.addLayout(self.options)
        layout.addWidget(self.preview, 1)
        extras = QHBoxLayout()
        extras.addLayout(self.extras)
        extras.addStretch()
        layout.addLayout(extras)
        layout.addLayout(verdict)
        layout.addWidget(self.notes)
        layout.addLayout(foot)
        self.import_button.setDefault(True)

    def _add(self, row: QHBoxLayout, option: str, title: str, help: str, widget: QWidget) -> None:
        widget.setAccessibleName(title.replace("&", ""))
        widget.setToolTip(tooltip(help))
        label = self._labels[widget] = QLabel(title)
        label.setBuddy(widget)
        row.addWidget(label)
        row.addWidget(widget)
        self._asked[option] = widget

    def add_choice(
        self,
        row: QHBoxLayout,
        option: str,
        title: str,
        help: str,
        choices: Mapping[str, str],
        changed: Callable[[], None] | None = None,
    ) -> QComboBox:
        """`option` is that of the Ambiguity which it settles."""
        box = QComboBox(placeholderText="Choose…", sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        for value, text in choices.items():
            box.addItem(text, value)
        box.setCurrentIndex(0)
        box.activated.connect(lambda: (changed or self._read)())
        self._add(row, option, title, help, box)
        return box

    def add_field(self, title: str, help: str, placeholder: str = "") -> QLineEdit:
        field = QLineEdit(placeholderText=placeholder)
        field.setMaximumWidth(110)
        field.textEdited.connect(self._typed)
        self._add(self.extras, title, title, help, field)
        return field

    def offer(self, widget: QWidget, offered: bool) -> None:
        widget.setVisible(offered)
        self._labels[widget].setVisible(offered)

    def done(self, result: int) -> None:
        self._stop()
        super().done(result)

    # Opening the table, then reading it as the choices say. Both run off the GUI thread.

    def open_table(self) -> None:
        origin, encoding, sheet = self.origin, self.encoding.currentData() or None, self.sheet.currentData()
        fits = self._fits
        self._begin()
        self._grid = None
        self.preview.forget()
        self.scales.clear()
        if isinstance(origin, Path):
            self.run(lambda: read_grid(origin, encoding=encoding, sheet=sheet, fits=fits), self._opened)
        else:
            self.run(lambda: pasted_grid(origin), self._opened)

    def read_table(self, grid: Grid, header_row: int | None) -> None:
        """Lays the table out and reads it, each through `run`, and ends with `conclude`."""
        raise NotImplementedError

    def run(self, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        self._reader.run(work, done, self._refused, _PATIENCE_S)

    def answer(self, key: str, answer: str) -> None:
        self.answers[key], self._answered_at = answer, 0
        self._read()

    def _answer_column(self, place: int, answer: str) -> None:
        self.answers[f"#{place + 1}"], self._answered_at = answer, place
        self._read()

    def conclude(self, message: str, notes: Sequence[str], status: Status = "pass") -> None:
        self._say(status, message, notes)
        self.import_button.setEnabled(True)

    def _offer_sheets(self, names: tuple[str, ...], current: str) -> None:
        self.sheet.clear()
        for name in names:
            self.sheet.addItem(name, name)
        self.sheet.setCurrentIndex(self.sheet.findData(current))
        self.offer(self.sheet, len(names) > 1)

    def _open_sheet(self) -> None:
        self.answers.clear()
        self.header_row.setValue(-1)
        self.open_table()

    def _opened(self, grid: Grid) -> None:
        self._grid = grid
        self._offer_sheets(grid.sheets, grid.sheet)
        self.offer(self.encoding, isinstance(self.origin, Path) and not grid.sheet)
        self._read()

    def _move_header(self) -> None:
        self.answers.clear()
        self.scales.clear()
        self.preview.forget()
        self._typed()

    def _scale(self, place: int, text: str) -> None:
        self.scales[f"#{place + 1}"] = text.strip()
        self._typed()

    def _typed(self) -> None:
        """What was read before must not be imported meanwhile."""
        self._begin()
        self._typing.start()

    def _read(self, by_typing: bool = False) -> None:
        if self._grid:
            self._begin()
            self._by_typing = by_typing
            try:
                self.read_table(self._grid, self.header_row.value() if self.header_row.value() >= 0 else None)
            except InputError as error:
                self._refused(error)

    def _begin(self) -> None:
        self._stop()
        self.progress = Progress()
        self.import_button.setEnabled(False)
        self._icon.clear()
        self.message.setText("Reading…")
        self._clock.start()

    def _stop(self) -> None:
        self.progress.cancelled = True
        self._reader.cancel()
        self._clock.stop()
        self._typing.stop()
        self.bar.hide()

    def _show_progress(self) -> None:
        self.bar.setRange(0, 100 if self.progress.part else 0)
        self.bar.setValue(round(100 * self.progress.part))
        self.bar.setVisible(not self._typing.isActive())

    def _say(self, status: Status, message: str, notes: Sequence[str]) -> None:
        self._stop()
        self._icon.setPixmap(theme.status_icon(status).pixmap(16, 16))
        self.message.setText(message)
        self.notes.setPlainText("\n".join(re.sub(r" \(--\w+\)| Say so with --.*", "", note) for note in notes))
        lines = sum(1 + len(note) // 130 for note in self.notes.toPlainText().splitlines())
        self.notes.setFixedHeight((min(lines, _MOST_LINES) + 1) * self.fontMetrics().lineSpacing())
        self.notes.setVisible(bool(lines))

    def _refused(self, error: InputError) -> None:
        first, *more = str(error).splitlines()
        if self._grid and not self.preview.columnCount():
            # Where there are no rows to show, the message says why.
            with suppress(InputError):
                self.preview.show_rows(self._grid.head())
        if not isinstance(error, Ambiguity):
            self._say("fail", first, more)
            return
        self._say("warn", f"{error.question} Choose above.", more)
        if error.option == "sheet":
            self._offer_sheets(error.answers, "")
            self.offer(self.encoding, False)
        if self._by_typing:
            return  # the keyboard stays where the user is typing
        if error.column is not None:
            # Unknown columns that the user has passed over do not pull the view back.
            if error.option != "meaning" or error.column >= self._answered_at:
                self.preview.ask_about(error.column, error.option)
            return
        if isinstance(box := self._asked[error.option], QComboBox):
            box.setCurrentIndex(-1)
        box.setFocus()
