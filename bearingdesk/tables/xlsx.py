"""The markings of an xlsx workbook, from its XML."""

import html
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import reduce
from xml.etree import ElementTree

from bearingdesk.core.basics.errors import InputError
from bearingdesk.tables.grid import MOST_COLUMNS
from bearingdesk.tables.markings import DAMAGED, Markings, NumberFormat, check_size, number_format

_MOST_LISTING_BYTES = 20_000_000
_ADDRESS = re.compile(rb"""\br=["']([A-Z]{1,3})([0-9]{1,9})["']""")
_NO_ADDRESS = re.compile(rb"<c(?=[\s/>])(?![^<>]*\br=)")
_REMARKS = re.compile(r"xl/(comments[^/]*|comments/[^/]*|drawings/drawing[^/]*)\.xml")


def _column(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - 64, letters, 0) - 1


def _far_cells(xml: bytes) -> list[tuple[bytes, bytes]]:
    """Column and row of the last filled cell, and of those beyond column Z or the millionth row."""
    filled = rb"""<c\s(?:[^<>]*\s)?r=["']%s([A-Za-z]+)([0-9]+)["'][^<>]*(?<!/)>"""
    last = max(xml.rfind(b"<c ", 0, max(xml.rfind(b"</c>"), 0)), 0)
    far = rb"(?=[A-Za-z]{2}|[A-Za-z][0-9]{7})"
    # Looking for the addresses alone is much the quicker.
    beyond = re.findall(filled % far, xml) if re.search(rb"""r=["']""" + far, xml) else []
    return [*beyond, *re.findall(filled % b"", xml[last:])]


def _cells(xml: bytes, attribute: bytes) -> Iterator[tuple[int, int, bytes, bytes]]:
    """Row, column, attributes and content of the filled cells whose attributes match."""
    pattern = rb"<c\b(?=[^<>]*?%s)([^<>]*)(?<!/)>(.{0,9000}?)</c>" % attribute
    for attributes, content in re.findall(pattern, xml, re.DOTALL):
        address = _ADDRESS.search(attributes)
        yield (int(address[2]), _column(address[1]), attributes, content) if address else (0, 0, attributes, content)


class XlsxPackage:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._zip = archive
        book, links = self._listing("xl/workbook.xml"), self._listing("xl/_rels/workbook.xml.rels")
        targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
        self._parts = {
            sheet.get("name", ""): posixpath.normpath(targets[link]).lstrip("/")
            for sheet in book.iterfind(".//{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and "chartsheets" not in targets[link]
        }
        self.sheets = list(self._parts)
        # Programs that write formulas without calculating them store a zero, and ask for this.
        self._uncalculated = any(entry.get("fullCalcOnLoad") in ("1", "true") for entry in book.iterfind("{*}calcPr"))
        self._formats = self._read_formats()
        self.remarks = [
            "".join(run.text or "" for run in remark.iterfind(".//{*}t"))
            for name in filter(_REMARKS.fullmatch, archive.namelist())
            for remark in self._listing(name).iter()
            if remark.tag.endswith(("}comment", "}p"))
        ]

    def _listing(self, name: str) -> ElementTree.Element:
        if self._zip.getinfo(name).file_size > _MOST_LISTING_BYTES:
            raise InputError(DAMAGED)
        return ElementTree.fromstring(self._zip.read(name))

    def _read_formats(self) -> dict[bytes, NumberFormat]:
        """By the index of the style."""
        if "xl/styles.xml" not in self._zip.namelist():
            return {}
        styles = self._listing("xl/styles.xml")
        codes = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/*")}
        used = (number_format(codes.get(style.get("numFmtId"), "")) for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {b"%d" % index: shown for index, shown in enumerate(used) if shown}

    def _pieces(self, sheet: str) -> Iterator[bytes]:
        """The sheet's XML in whole rows, without namespace prefixes."""
        with self._zip.open(self._parts[sheet]) as file:
            rest, prefixed = b"", None
            while True:
                read = file.read(1 << 22)
                whole, end, rest = (rest + read).rpartition(b"row>") if read else (rest, b"", b"")
                if len(rest) > _MOST_LISTING_BYTES:
                    raise InputError(DAMAGED)
                prefixed = prefixed or b":sheetData" in whole
                yield re.sub(rb"(</?)\w+:", rb"\1", whole + end) if prefixed else whole + end
                if not read:
                    return

    def _check_size(self, sheet: str) -> None:
        height, width, rows, run = 0, 1, 0, 0
        for xml in self._pieces(sheet):
            if _NO_ADDRESS.search(xml):
                # A cell without an address follows the one before it, and a row likewise.
                lines = xml.split(b"<row")[1:]
                run = max([run, *(line.count(b"<c") for line in lines)])
                numbered = [int(digits) for digits in re.findall(rb"""<row\s[^<>]*?\br=["']([0-9]{1,12})""", xml)]
                rows = max([rows, *numbered]) + len(lines) - len(numbered)
            if b"<c " in xml:
                for letters, digits in _far_cells(xml):
                    height, width = max(height, int(digits[:12])), max(width, 26, _column(letters[:9].upper()) + 1)
            check_size(sheet, max(height, rows), width + run)

    def markings(self, sheet: str) -> Markings:
        self._check_size(sheet)
        found = Markings()
        for xml in self._pieces(sheet):
            self._find_failed(xml, found)
            self._find_formats(xml, found)
            found.hidden |= b"hidden=" in xml and bool(re.search(rb'<(row|col) [^<>]*hidden="(1|true)"', xml))
        return found

    def _find_failed(self, xml: bytes, found: Markings) -> None:
        """Calamine gives an error, or a formula that was never calculated, as an empty cell or as zero."""
        for row, column, attributes, content in _cells(xml, b"") if b"<f" in xml or b't="e"' in xml else ():
            value = stored[1] if (stored := re.search(rb"<v\b[^<>]*>([^<]*)", content)) else b""
            formula = re.search(rb"<f\b[^<>]*>([^<]*)", content)
            if b't="e"' in attributes:
                text = value or b"#N/A"
            elif formula and ((not value and b't="str"' not in attributes) or (self._uncalculated and value == b"0")):
                text = b"=" + formula[1]
            else:
                continue
            if not row or column >= MOST_COLUMNS:
                raise InputError("The sheet holds an error, or a formula without a stored value.")
            found.failed.setdefault(row, {})[column] = html.unescape(text.decode(errors="replace"))

    def _find_formats(self, xml: bytes, found: Markings) -> None:
        style = rb"""\bs=["'](%s)["']""" % b"|".join(self._formats)
        for row, column, attributes, _ in _cells(xml, style.replace(b"(", b"(?:")) if self._formats else ():
            if not row:
                raise InputError("The sheet has units in number formats that cannot be placed. Save it anew as xlsx.")
            found.formats.setdefault(row, {})[column] = self._formats[re.findall(style, attributes)[0]]
