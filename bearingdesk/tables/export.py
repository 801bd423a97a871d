"""Writes a table as CSV or xlsx. Numbers stay numbers, and text never becomes a formula."""

import csv
import io
import math
import re
from collections.abc import Callable
from pathlib import Path

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import NOT_AVAILABLE, Units, figure
from bearingdesk.core.working.blocks import Cell, Quantity, Table
from bearingdesk.files import write_safely

Value = float | str | None
Grid = list[list[Value]]
# Where a spreadsheet starts a cell: in much of the world also after a semicolon, whatever the quotes.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def _value(cell: Cell, unit: str, units: Units) -> Value:
    if isinstance(cell, Quantity):
        return NOT_AVAILABLE if cell.value is None else _value(cell.value, cell.unit, units)
    if cell is None or isinstance(cell, str):
        return cell or None
    # Twelve digits hide the noise of converting, and no more.
    number = float(f"{units.convert(float(cell), unit):.12g}")
    if not math.isfinite(number):
        return figure(number)
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _grid(table: Table, units: Units) -> tuple[Grid, list[int]]:
    """The headings and the rows, and where each column went. Figures with units of their own get a unit column."""
    own_units = [
        {index: units.label(cell.unit) for index, cell in enumerate(row) if isinstance(cell, Quantity)}
        for row in table.rows
    ]
    with_units = sorted({index for row in own_units for index, unit in row.items() if unit})
    one_a_row = all(len(set(row.values())) <= 1 for row in own_units)
    grid: Grid = [[] for _ in range(len(table.rows) + 1)]
    places = []
    for index, column in enumerate(table.columns):
        places.append(len(grid[0]))
        grid[0].append(column.heading(units))
        for line, row in zip(grid[1:], table.rows, strict=True):
            line.append(_value(row[index], column.unit, units))
        if index in (with_units[-1:] if one_a_row else with_units):
            grid[0].append("Unit")
            for line, found in zip(grid[1:], own_units, strict=True):
                line.append((next(iter(found.values()), "") if one_a_row else found.get(index)) or None)
    return grid, places


def _csv(table: Table, units: Units) -> bytes:
    out = io.StringIO()
    csv.writer(out).writerows(
        [_FORMULA.sub(r"\1'", value) if isinstance(value, str) else value for value in row]
        for row in _grid(table, units)[0]
    )
    # Without the mark, Excel reads the file in the system's code page.
    return out.getvalue().encode("utf-8-sig")


def _xlsx(table: Table, units: Units) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    grid, places = _grid(table, units)
    book, bold = Workbook(write_only=True), Font(bold=True)
    title = re.sub(r"[\\/*?:\[\]\s]+", " ", _NOT_IN_XML.sub("", table.title))[:31].strip(" '")
    sheet = book.create_sheet(title or "Table")
    sheet.freeze_panes = "A2"
    for index, values in enumerate(zip(*grid[:200], strict=True), 1):
        widest = max(len(value) if isinstance(value, str) else 8 for value in values)
        sheet.column_dimensions[get_column_letter(index)].width = min(widest, 60) + 3
    marked = {(row + 1, places[column]) for row, column in table.marked | table.better}

    def cell(value: Value, emphasised: bool) -> object:
        if not emphasised and not isinstance(value, str):
            return value
        made = WriteOnlyCell(sheet, _NOT_IN_XML.sub("\ufffd", value) if isinstance(value, str) else value)
        if isinstance(value, str):
            made.data_type = "s"
            if _FORMULA.match(value):
                made.quotePrefix = True  # so that it stays text when the cell is edited
        if emphasised:
            made.font = bold
        return made

    for number, row in enumerate(grid):
        sheet.append([cell(value, number == 0 or (number, index) in marked) for index, value in enumerate(row)])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


_WRITERS: dict[str, Callable[[Table, Units], bytes]] = {".csv": _csv, ".xlsx": _xlsx}


def export_table(table: Table, units: Units, path: Path) -> None:
    """In the display units, unrounded. Raises InputError if the suffix is another or the file cannot be written."""
    writer = _WRITERS.get(path.suffix.lower())
    if writer is None:
        raise InputError(f"Cannot write {path}: the name of a table must end in .csv or .xlsx.")
    write_safely(path, writer(table, units))
