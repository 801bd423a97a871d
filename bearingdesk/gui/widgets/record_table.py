"""Edits a tuple of records like a small spreadsheet."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.gui.widgets.buttons import local_action, tool_button
from bearingdesk.gui.widgets.fields import is_report_key, options
from bearingdesk.gui.widgets.labels import Complaint
from bearingdesk.gui.widgets.record_clipboard import as_number_cell, as_text_cell, copied_cells, copy_cells
from bearingdesk.gui.widgets.record_model import Index, RecordModel

_ROWS_MEASURED = 20
_EDITABLE = ("number", "text", "choice", "flag")


class _Delegate(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, RecordModel)
        spec = model.spec(index.column())
        if spec.kind in ("number", "text"):
            editor = super().createEditor(parent, option, index)
        else:
            editor = box = QComboBox(parent)
            box.addItems(list(options(spec).values()) or ["yes", "no"])
            box.activated.connect(lambda: self.commitData.emit(box))
        editor.setAccessibleName(spec.label)
        return editor

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return is_report_key(event) or super().eventFilter(watched, event)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        model.setData(index, editor.currentText() if isinstance(editor, QComboBox) else editor.property("text"))


class _View(QTableView):
    def focusNextPrevChild(self, next: bool) -> bool:
        """Tab walks the cells, and leaves the table at its end instead of going round."""
        here, model = self.currentIndex(), self.model()
        end = (model.rowCount() - 1, model.columnCount() - 1) if next else (0, 0)
        if not model.rowCount() or (here.row(), here.column()) == end:
            return QWidget.focusNextPrevChild(self, next)
        return super().focusNextPrevChild(next)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Tab moves on without opening the next cell, so that Tab can leave the table."""
        hints = QAbstractItemDelegate.EndEditHint
        if hint in (hints.EditNextItem, hints.EditPreviousItem):
            super().closeEditor(editor, hints.NoHint)
            self.focusNextPrevChild(hint == hints.EditNextItem)
        else:
            super().closeEditor(editor, hint)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        model = self.model()
        if event.key() == Qt.Key.Key_Escape and isinstance(model, RecordModel) and model.refused:
            model.refused = None
            model.complained.emit()
        else:
            super().keyPressEvent(event)

    def sizeHint(self) -> QSize:
        rows = min(max(self.model().rowCount(), 2), 8)
        height = self.horizontalHeader().sizeHint().height() + rows * self.verticalHeader().defaultSectionSize()
        return QSize(400, height + 6)


class RecordTable(QWidget):
    """`buttons` is the row under the table, to which an owner may add its own."""

    edited = Signal(object, str)

    def __init__(self, kind: type[Inputs], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.model = RecordModel(kind, self)
        self.view, self.complaint = _View(self), Complaint(self)
        self.view.setModel(self.model)
        self.view.setItemDelegate(_Delegate(self))
        self.view.setWordWrap(False)
        self.view.setCornerButtonEnabled(False)
        self.view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.view.horizontalHeader().setHighlightSections(False)
        self.view.viewport().installEventFilter(self)
        self.setFocusProxy(self.view)
        self.model.edited.connect(self.edited)
        self.model.complained.connect(self._complain)

        self.buttons = QHBoxLayout()
        self.buttons.setSpacing(0)
        commands: tuple[tuple[str, str, str, Callable[[], None]], ...] = (
            ("Add row", "add", "Ins", self.add_row),
            ("Duplicate rows", "copy", "Ctrl+D", self.duplicate_rows),
            ("Remove rows", "remove", "Ctrl+Del", self.remove_rows),
            ("Move up", "up", "Alt+Up", self.move_up),
            ("Move down", "down", "Alt+Down", self.move_down),
            ("Copy", "", "Ctrl+C", self.copy),
            ("Copy table with headings", "", "Ctrl+Shift+C", self.copy_table),
            ("Paste", "", "Ctrl+V", lambda: self.paste()),
            ("Clear cells", "", "Del", self.clear_cells),
        )
        self.tool_buttons: list[QWidget] = []
        for text, icon, keys, command in commands:
            action = local_action(self.view, text, icon, keys, command)
            if icon:
                self.tool_buttons.append(tool_button(action, icon == "add"))
                self.buttons.addWidget(self.tool_buttons[-1])
        self.buttons.addStretch()
        self.decimal_marks: dict[str, QPushButton] = {}
        self._answers = QHBoxLayout()
        self._answers.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.complaint)
        layout.addLayout(self._answers)
        layout.addLayout(self.buttons)

    def show_records(self, records: Sequence[Inputs], units: Units, columns: Sequence[str] | None = None) -> None:
        """Clears the mark."""
        model = self.model
        if columns is None:
            columns = [name for name, spec in specs(model.kind).items() if spec.kind in _EDITABLE]
        before = model.names, model.units, model.records
        model.marked = None
        model.show(tuple(records), units, tuple(columns))
        if before != (model.names, model.units, model.records):
            self._fit_columns()
        if len(before[2]) != len(model.records):
            self.view.updateGeometry()
        self._complain()

    def mark(self, row: int | None, field: str, message: str) -> None:
        """Says why a cell, or with no row a column, cannot be used."""
        self.model.marked = row, field, message
        self._complain()

    def add_row(self) -> None:
        records = self._records()
        self._edit((*records, self.model.kind()), "Add row", len(records), 0)

    def duplicate_rows(self) -> None:
        records, rows = self._records(), self._rows()
        if rows:
            end = rows[-1] + 1
            self._edit((*records[:end], *(records[row] for row in rows), *records[end:]), "Duplicate rows", end)

    def remove_rows(self) -> None:
        records, rows = self._records(), set(self._rows())
        if rows:
            self._edit(tuple(record for row, record in enumerate(records) if row not in rows), "Remove rows", min(rows))

    def move_up(self) -> None:
        self._move(-1)

    def move_down(self) -> None:
        self._move(1)

    def copy(self) -> None:
        columns = sorted({index.column() for index in self.view.selectedIndexes()})
        if columns:
            copy_cells(self._cells(self._rows(), columns))

    def copy_table(self) -> None:
        columns = range(self.model.columnCount())
        rows = [[self.model.heading(column) for column in columns], *self._cells(range(self.model.rowCount()), columns)]
        copy_cells(rows)

    def paste(self, decimal: str | None = None) -> None:
        from bearingdesk.tables import Ambiguity

        cells = [(index.row(), index.column()) for index in self.view.selectedIndexes()]
        self.view.setFocus()
        self._complain()
        try:
            rows = copied_cells()
            if len(cells) > 1 and len(rows) == len(rows[0]) == 1:
                records = self.model.spread(rows[0][0], cells, decimal)
            else:
                records = self.model.pasted(rows, *min(cells, default=(0, 0)), decimal)
        except Ambiguity as doubt:
            self.complaint.say(f"Nothing is pasted yet: {doubt.question.partition(': ')[2].rpartition(' Which')[0]}")
            self._offer_decimal_marks()
        except InputError as error:
            self.complaint.say(f"Nothing was pasted. {error}")
        else:
            self.edited.emit(records, "Paste")

    def _offer_decimal_marks(self) -> None:
        for index, mark in enumerate(() if self.decimal_marks else ("point", "comma")):
            button = self.decimal_marks[mark] = QPushButton(f"Paste with a decimal {mark}")
            button.clicked.connect(lambda _=False, mark=mark: self.paste(mark))
            self._answers.insertWidget(index, button)
        for button in self.decimal_marks.values():
            button.show()

    def clear_cells(self) -> None:
        self.model.refused = None
        self._complain()
        try:
            records = self.model.filled([(index.row(), index.column(), "") for index in self.view.selectedIndexes()])
        except InputError as error:
            self.complaint.say(f"Nothing was cleared. {error}")
        else:
            self.edited.emit(records, "Clear cells")

    def eventFilter(self, watched: object, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._fit_columns()
        return False

    def _records(self) -> tuple[Inputs, ...]:
        self.view.setFocus()  # which enters a cell that is being typed
        return self.model.records

    def _rows(self) -> list[int]:
        rows, current = {index.row() for index in self.view.selectedIndexes()}, self.view.currentIndex()
        return sorted(rows) or [current.row()] * current.isValid()

    def _cells(self, rows: Sequence[int], columns: Sequence[int]) -> list[list[str]]:
        def cell(row: int, column: int) -> str:
            text = self.model.text(row, column)
            return as_number_cell(text) if self.model.spec(column).kind == "number" else as_text_cell(text)

        return [[cell(row, column) for column in columns] for row in rows]

    def _move(self, by: int) -> None:
        records, row = list(self._records()), self.view.currentIndex().row()
        if row >= 0 and 0 <= row + by < len(records):
            records.insert(row + by, records.pop(row))
            self._edit(tuple(records), "Move row", row + by)

    def _edit(self, records: tuple[Inputs, ...], text: str, row: int, column: int | None = None) -> None:
        column = max(self.view.currentIndex().column(), 0) if column is None else column
        self.edited.emit(records, text)
        self.view.clearSelection()
        self.view.setCurrentIndex(self.model.index(min(row, self.model.rowCount() - 1), column))

    def _complain(self) -> None:
        for button in self.decimal_marks.values():
            button.hide()
        model = self.model
        message = model.refused[3] if model.refused else model.marked[2] if model.marked else ""
        if message or self.complaint.text():
            self.complaint.say(message)
            self.view.viewport().update()

    def _fit_columns(self) -> None:
        """Each column gets what its heading and its figures need; text columns get the most of what is left."""
        model, metrics = self.model, self.fontMetrics()
        columns = range(model.columnCount())
        worded = [model.spec(column).kind in ("text", "choice") for column in columns]

        def need(column: int, narrow: bool) -> int:
            figures = () if model.spec(column).kind == "text" else range(min(model.rowCount(), _ROWS_MEASURED))
            texts = {*model.heading_lines(column, narrow).split("\n"), *(model.text(row, column) for row in figures)}
            return max(76 if worded[column] else 38, *map(metrics.horizontalAdvance, texts)) + 10

        # Tighter, with less for the names, and then with broken headings, rather than a column out of sight.
        for tight, narrow in ((False, False), (True, False), (True, True)):
            needs = [need(n, narrow) - tight * (3 + 26 * (model.spec(n).kind == "text")) for n in columns]
            if sum(needs) <= self.view.viewport().width():
                break
        model.set_narrow(narrow)
        spare = max(self.view.viewport().width() - sum(needs), 0)
        shares = [4 if is_worded else 1 for is_worded in worded]
        for column in columns:
            extra = spare * shares[column] // sum(shares[column:])
            spare -= extra
            self.view.setColumnWidth(column, needs[column] + extra)
