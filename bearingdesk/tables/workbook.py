"""A table on a sheet of a workbook: xlsx, xls or ods. Calamine reads the values, and the markings are laid on them."""

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from datetime import timedelta
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, CalamineWorkbook

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.tables.grid import MERGED_WITH_ABOVE, MOST_BYTES, Ambiguity, Cell, Grid, Merge, Row, cell_text
from bearingdesk.tables.markings import DAMAGED, Package
from bearingdesk.tables.ods import OdsPackage
from bearingdesk.tables.xls import XlsPackage
from bearingdesk.tables.xlsx import XlsxPackage

_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ParseError, struct.error, LookupError, EOFError, OSError)


def _cell(value: object) -> Cell:
    if type(value) is float or type(value) is int:
        return float(value)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    return str(value).strip()


class _SheetGrid(Grid):
    def __init__(self, book: CalamineWorkbook, package: Package, name: str) -> None:
        self.sheet, self.sheets, self.elsewhere = name, tuple(package.sheets), tuple(package.remarks)
        self._markings = markings = package.markings(name)
        self._values = book.get_sheet_by_name(name)
        self.last_row = max([self._values.end[0] + 1 if self._values.end else 0, *markings.failed])
        ranges = self._values.merged_cell_ranges or ()
        self.merges = (*markings.merges, *(Merge(a[0] + 1, b[0] + 1, a[1], b[1]) for a, b in ranges))
        self.notes = ("The sheet has hidden rows or columns. They are read like the others.",) * markings.hidden
        if any(not shown.unit for row in markings.formats.values() for shown in row.values()):
            self.notes += ("Some cells are shown in thousands. The figures that they hold are read, not those shown.",)

    def _raw_rows(self) -> Iterator[tuple[int, list[Cell]]]:
        number = 0
        if self._values.start:
            margin: list[Cell] = [""] * self._values.start[1]
            for number, values in enumerate(self._values.iter_rows(), 1):
                if values.count("") == len(values):
                    yield number, []
                    continue
                yield number, margin + [value if type(value) is float else _cell(value) for value in values]
        yield from ((later, []) for later in sorted(self._markings.failed) if later > number)

    def rows(self, first: int = 1) -> Iterator[Row]:
        starts: dict[int, list[Merge]] = {}
        for merge in self.merges:
            starts.setdefault(merge.top, []).append(merge)
        figures: list[Merge] = []  # those that hold a number and reach this row
        failed, formats = self._markings.failed, self._markings.formats
        for number, cells in self._raw_rows():
            row = Row(number, cells)
            if figures or number in starts or number in failed or number in formats:
                figures = [merge for merge in figures if number <= merge.bottom]
                figures += [merge for merge in starts.get(number, ()) if type(row.cell(merge.left)) is float]
                self._mark(row, cells, figures)
            if number >= first and cells.count("") < len(cells):
                yield row

    def _mark(self, row: Row, cells: list[Cell], figures: Sequence[Merge]) -> None:
        for column, shown in self._markings.formats.get(row.number, {}).items():
            if shown.unit and isinstance(value := row.cell(column), float):
                # Four decimals cannot be taken for a group of thousands.
                cells[column] = re.sub(r"(\.\d{3})$", r"\g<1>0", cell_text(value / shown.divisor)) + f" {shown.unit}"
        marks = {merge.left: MERGED_WITH_ABOVE for merge in figures if row.number > merge.top}
        for merge in figures:
            marks |= dict.fromkeys(
                range(merge.left + 1, min(merge.right + 1, len(cells))), "merged with the cell beside"
            )
        for column, text in (marks | self._markings.failed.get(row.number, {})).items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names[:10])) + " and others" * (len(names) > 10)


def _named(name: str, names: Sequence[str]) -> str:
    if not (same := [other for other in names if other.strip().casefold() == name.strip().casefold()]):
        raise InputError(f"The workbook has no sheet {quoted(name)}. It has {_listed(names)}.")
    return name if name in same else same[0]


def _chosen(book: CalamineWorkbook, package: Package, name: str | None, fits: Callable[[Sequence[Row]], bool]) -> Grid:
    names = package.sheets
    wanted = None if name is None else _named(name, names)
    grid, filled, fitting, words = None, [], [], {}
    for other in names:
        try:
            candidate = _SheetGrid(book, package, other)
        except InputError:
            if len(names) == 1 or other == wanted:
                raise
            filled.append(other)
            continue
        if head := candidate.head():
            filled.append(other)
            fitting += [other] * fits(head)
            # Another table's headings say nothing of this one's units.
            words[other] = [] if other in fitting else [" ".join(map(cell_text, row.cells)) for row in head]
        if other == wanted or (head and not wanted and (grid is None or fitting == [other])):
            grid = candidate
    if not wanted and len(filled) > 1 and len(fitting) != 1:
        question = f"The workbook has the sheets {_listed(fitting or filled)}. Which one is to be read?"
        raise Ambiguity(question, "sheet", "--sheet NAME", filled)
    if not filled:
        raise InputError("The workbook is empty.")
    grid = grid or _SheetGrid(book, package, filled[0])
    grid.elsewhere += tuple(line for other, lines in words.items() if other != grid.sheet for line in lines)
    if not wanted and (others := [other for other in filled if other != grid.sheet]):
        grid.notes += (f"Sheet {quoted(grid.sheet)} is read, and not {_listed(others)} (--sheet).",)
    return grid


def _package(data: bytes) -> Package:
    if not data.startswith(b"PK"):
        return XlsPackage(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
        raise InputError(f"The workbook unpacks to more than {MOST_BYTES // 10**6:,} MB. Save the table as CSV.")
    parts = archive.namelist()
    if "xl/workbook.xml" in parts:
        return XlsxPackage(archive)
    if "mimetype" in parts and b"opendocument.spreadsheet" in archive.read("mimetype"):
        return OdsPackage(archive)
    kind = "a binary workbook (xlsb)" if "xl/workbook.bin" in parts else "a zip archive or a document, not a workbook"
    raise InputError(f"The file is {kind}. Save the table as xlsx or CSV.")


def sheet_grid(data: bytes, name: str | None, fits: Callable[[Sequence[Row]], bool]) -> Grid:
    try:
        package = _package(data)
        return _chosen(CalamineWorkbook.from_filelike(io.BytesIO(data)), package, name, fits)
    except InputError:
        raise
    except (*_DAMAGE, RuntimeError, ValueError):
        raise InputError(DAMAGED) from None
    except BaseException as error:
        # Calamine's panic at a broken record is no Exception, and its class cannot be imported.
        if type(error).__name__ == "PanicException":
            raise InputError(DAMAGED) from None
        raise
