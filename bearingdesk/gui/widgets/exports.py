"""Puts a table, a drawing or a picture into a file or onto the clipboard."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage, QImageWriter
from PySide6.QtWidgets import QWidget

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import Units
from bearingdesk.core.working.blocks import Table
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.files import write_safely
from bearingdesk.gui import dialogs
from bearingdesk.gui.widgets.record_clipboard import as_number_cell, as_text_cell, copy_cells


def _save(parent: QWidget, title: str, name: str, filter: str, write: Callable[[Path], object]) -> None:
    if path := dialogs.save_path(parent, title, name, filter):
        try:
            write(path)
        except InputError as error:
            dialogs.show_error(parent, str(error))


def copy_table(table: Table, units: Units) -> None:
    rows = [
        [(as_text_cell if isinstance(cell, str) else as_number_cell)(text) for cell, text in zip(*pair, strict=True)]
        for pair in zip(table.rows, table.texts(units), strict=True)
    ]
    headings = [as_text_cell(column.heading(units)) for column in table.columns]
    copy_cells([headings, *rows])


def save_table(parent: QWidget, table: Table, units: Units) -> None:
    from bearingdesk.tables.export import export_table

    name, filter = f"{table.title or 'Table'}.xlsx", "Excel workbook (*.xlsx);;CSV (*.csv)"
    _save(parent, "Export table", name, filter, lambda path: export_table(table, units, path))


def save_drawing(parent: QWidget, drawing: Drawing, suffix: str) -> None:
    """`suffix` is svg or dxf."""
    from bearingdesk.pictures import drawing_file

    name, filter = f"{drawing.title}.{suffix}", f"{suffix.upper()} (*.{suffix})"
    _save(parent, "Export drawing", name, filter, lambda path: drawing_file.save_drawing(drawing, path))


def save_picture(parent: QWidget, image: QImage, title: str) -> None:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    data = bytes(buffer.data().data())
    _save(parent, "Save picture", f"{title}.png", "PNG picture (*.png)", lambda path: write_safely(path, data))
