"""A table on a sheet of an xlsx workbook.

Calamine reads the values. It gives an error, or a formula that was never calculated, as an empty cell or as zero, so
the sheet's XML is searched for those.
"""

import html
import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from datetime import timedelta
from functools import reduce
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.tables.grid import MOST_BYTES, MOST_COLUMNS, Ambiguity, Cell, Grid, Row, cell_text

# Calamine keeps every cell of the rectangle in use, empty or not.
_MOST_CELLS = 40_000_000
_MOST_LISTING_BYTES = 20_000_000
_DAMAGED = "The file is damaged, or is not an xlsx workbook. Save the table as xlsx or CSV."
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, EOFError, OSError)
_ADDRESS = re.compile(rb"""\br=["']([A-Z]{1,3})([0-9]{1,9})["']""")


def _column(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - 64, letters, 0) - 1


def _cell(value: object) -> Cell:
    if type(value) is float or type(value) is int:
        return float(value)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    return str(value).strip()


def _far_cells(xml: bytes) -> list[tuple[bytes, bytes]]:
    """Column and row of the last filled cell, and of those beyond column Z or the millionth row."""
    filled = rb"""<c\s(?:[^<>]*\s)?r=["']%s([A-Za-z]+)([0-9]+)["'][^<>]*(?<!/)>"""
    last = max(xml.rfind(b"<c ", 0, max(xml.rfind(b"</c>"), 0)), 0)
    far = rb"(?=[A-Za-z]{2}|[A-Za-z][0-9]{7})"
    # Looking for the addresses alone is much the quicker.
    beyond = re.findall(filled % far, xml) if re.search(rb"""r=["']""" + far, xml) else []
    return [*beyond, *re.findall(filled % b"", xml[last:])]


class _Package:
    """The XML behind a workbook."""

    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        if sum(entry.file_size for entry in self._zip.infolist()) > MOST_BYTES:
            raise InputError(f"The workbook unpacks to more than {MOST_BYTES // 10**6:,} MB. Save the table as CSV.")
        book, links = self._listing("xl/workbook.xml"), self._listing("xl/_rels/workbook.xml.rels")
        targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
        self.parts = {
            sheet.get("name", ""): posixpath.normpath(targets[link]).lstrip("/")
            for sheet in book.iterfind(".//{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and "chartsheets" not in targets[link]
        }
        # Programs that write formulas without calculating them store a zero, and ask for this.
        self.uncalculated = any(entry.get("fullCalcOnLoad") in ("1", "true") for entry in book.iterfind("{*}calcPr"))

    def _listing(self, name: str) -> ElementTree.Element:
        if self._zip.getinfo(name).file_size > _MOST_LISTING_BYTES:
            raise InputError(_DAMAGED)
        return ElementTree.fromstring(self._zip.read(name))

    def pieces(self, sheet: str) -> Iterator[bytes]:
        """The sheet's XML in whole rows, without namespace prefixes."""
        with self._zip.open(self.parts[sheet]) as file:
            rest, prefixed = b"", None
            while True:
                read = file.read(1 << 22)
                whole, end, rest = (rest + read).rpartition(b"row>") if read else (rest, b"", b"")
                if len(rest) > _MOST_LISTING_BYTES:
                    raise InputError(_DAMAGED)
                prefixed = prefixed or b":sheetData" in whole
                yield re.sub(rb"(</?)\w+:", rb"\1", whole + end) if prefixed else whole + end
                if not read:
                    return

    def formats_with_text(self) -> dict[bytes, str]:
        """The text that a style shows after a number, as 0.0 "kN" does, by the style's index."""
        if "xl/styles.xml" not in self._zip.namelist():
            return {}
        styles = self._listing("xl/styles.xml")
        texts = {
            entry.get("numFmtId"): re.sub(r'["\\]', "", text[1]).strip()
            for entry in styles.iterfind("{*}numFmts/{*}numFmt")
            if (text := re.match(r'[#0,.]+((?:\\.|"[^"]*"| )+)(;|$)', entry.get("formatCode", "")))
        }
        formats = (texts.get(style.get("numFmtId"), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {b"%d" % index: text for index, text in enumerate(formats) if re.match(r"1/|[^\W\d]", text)}


class _SheetGrid(Grid):
    def __init__(self, book: CalamineWorkbook, package: _Package, name: str) -> None:
        self.sheet, self.sheets = name, tuple(package.parts)
        self._failed: dict[int, dict[int, str]] = {}
        self._units: dict[int, dict[int, str]] = {}
        height, width, hidden, formats = 0, 26, False, package.formats_with_text()
        for xml in package.pieces(name):
            self._find_failed(xml, package.uncalculated)
            self._find_units(xml, formats)
            hidden = hidden or (b"hidden=" in xml and bool(re.search(rb'<(row|col) [^<>]*hidden="(1|true)"', xml)))
            for letters, digits in _far_cells(xml):
                height, width = max(height, int(digits[:12])), max(width, _column(letters[:9].upper()) + 1)
        if width > MOST_COLUMNS or height * width > _MOST_CELLS:
            raise InputError(f"Sheet {quoted(name)} spreads over too many cells. Copy the table to a sheet of its own.")
        self._values = book.get_sheet_by_name(name)
        self.last_row = max([self._values.end[0] + 1 if self._values.end else 0, *self._failed])
        self._merged = [(top + 1, bottom + 1, left) for (top, left), (bottom, _) in self._tall_merges()]
        self.notes = ("The sheet has hidden rows or columns. They are read like the others.",) * hidden

    def _tall_merges(self) -> list[tuple[tuple[int, int], tuple[int, int]]]:
        return [(start, end) for start, end in self._values.merged_cell_ranges or () if end[0] > start[0]]

    def _find_failed(self, xml: bytes, uncalculated: bool) -> None:
        if b"<f" not in xml and b't="e"' not in xml:
            return
        for attributes, content in re.findall(rb"<c\b([^<>]*)(?<!/)>(.{0,9000}?)</c>", xml, re.DOTALL):
            value = found[1] if (found := re.search(rb"<v\b[^<>]*>([^<]*)", content)) else b""
            formula = re.search(rb"<f\b[^<>]*>([^<]*)", content)
            if b't="e"' in attributes:
                text = value or b"#N/A"
            elif formula and ((not value and b't="str"' not in attributes) or (uncalculated and value == b"0")):
                text = b"=" + formula[1]
            else:
                continue
            if not (address := _ADDRESS.search(attributes)) or _column(address[1]) >= MOST_COLUMNS:
                raise InputError("The sheet holds an error, or a formula without a stored value.")
            shown = html.unescape(text.decode(errors="replace"))
            self._failed.setdefault(int(address[2]), {})[_column(address[1])] = shown

    def _find_units(self, xml: bytes, formats: dict[bytes, str]) -> None:
        if formats:
            styled = rb'<c r="([A-Z]{1,3})([0-9]{1,9})"[^<>]*? s="(%s)"' % b"|".join(formats)
            for letters, digits, style in re.findall(styled, xml):
                self._units.setdefault(int(digits), {})[_column(letters)] = formats[style]

    def _raw_rows(self) -> Iterator[tuple[int, list[Cell]]]:
        number = 0
        if self._values.start:
            margin: list[Cell] = [""] * self._values.start[1]
            for number, values in enumerate(self._values.iter_rows(), 1):
                if values.count("") == len(values):
                    yield number, []
                    continue
                yield number, margin + [value if type(value) is float else _cell(value) for value in values]
        yield from ((later, []) for later in sorted(self._failed) if later > number)

    def rows(self, first: int = 1) -> Iterator[Row]:
        merged: dict[int, int] = {}  # column: the last row that a number above is merged over
        starts: dict[int, list[tuple[int, int]]] = {}
        for top, bottom, column in self._merged:
            starts.setdefault(top, []).append((column, bottom))
        for number, cells in self._raw_rows():
            marks = {column: "merged with the cell above" for column, bottom in merged.items() if number <= bottom}
            row = Row(number, cells)
            merged |= {column: bottom for column, bottom in starts.get(number, ()) if type(row.cell(column)) is float}
            for column, unit in self._units.get(number, {}).items():
                if isinstance(value := row.cell(column), float):
                    # Four decimals cannot be taken for a group of thousands.
                    cells[column] = re.sub(r"(\.\d{3})$", r"\g<1>0", cell_text(value)) + f" {unit}"
            for column, text in (marks | self._failed.get(number, {})).items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            if number >= first and cells.count("") < len(cells):
                yield row


def _chosen(book: CalamineWorkbook, package: _Package, name: str | None, fits: Callable[[Sequence[Row]], bool]) -> Grid:
    names = list(package.parts)
    if name is not None:
        if not (same := [other for other in names if other.strip().casefold() == name.strip().casefold()]):
            raise InputError(f"The workbook has no sheet {quoted(name)}. It has {_listed(names)}.")
        return _SheetGrid(book, package, name if name in same else same[0])
    grid, filled, fitting = None, [], []
    for other in names:
        try:
            candidate = _SheetGrid(book, package, other)
        except InputError:
            if len(names) == 1:
                raise
            filled.append(other)
            continue
        if head := candidate.head():
            filled.append(other)
            fitting += [other] * fits(head)
            grid = candidate if grid is None or fitting == [other] else grid
    if len(filled) > 1 and len(fitting) != 1:
        question = f"The workbook has the sheets {_listed(fitting or filled)}. Which one is to be read?"
        raise Ambiguity(question, "sheet", "--sheet NAME", filled)
    if not filled:
        raise InputError("The workbook is empty.")
    grid = grid or _SheetGrid(book, package, filled[0])
    if others := [other for other in filled if other != grid.sheet]:
        grid.notes += (f"Sheet {quoted(grid.sheet)} is read, and not {_listed(others)} (--sheet).",)
    return grid


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names[:10])) + " and others" * (len(names) > 10)


def sheet_grid(data: bytes, name: str | None, fits: Callable[[Sequence[Row]], bool]) -> Grid:
    try:
        package = _Package(data)
        return _chosen(CalamineWorkbook.from_filelike(io.BytesIO(data)), package, name, fits)
    except InputError:
        raise
    except (*_DAMAGE, RuntimeError, ValueError):
        raise InputError(_DAMAGED) from None
