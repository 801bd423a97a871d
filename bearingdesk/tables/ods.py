"""The markings of an OpenDocument spreadsheet, from its XML."""

import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from bearingdesk.core.basics.errors import InputError
from bearingdesk.tables.grid import Merge
from bearingdesk.tables.markings import Markings, NumberFormat, check_size, shown_format


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    """Without their namespaces. Of the two value types that a cell may have, the later one tells an error."""
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def _number_format(style: Element) -> NumberFormat | None:
    texts, divisor = [""], 1.0
    for part in style:
        if _tag(part) in ("text", "currency-symbol"):
            texts[-1] += "".join(part.itertext())
        elif _tag(part) in ("number", "scientific-number"):
            texts.append("")
            divisor = float(_attributes(part).get("display-factor", 1)) or 1.0
    return shown_format(texts[0], texts[-1], divisor) if len(texts) > 1 else None


class OdsPackage:
    """Calamine reads all sheets as it opens the file, so all are measured here first."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise InputError("The workbook has a password. Save the table without one.")
        self.remarks: list[str] = []
        self._markings: dict[str, Markings] = {}
        self._number_formats: dict[str, NumberFormat | None] = {}
        self._styles: dict[str, NumberFormat | None] = {}
        self._cells = 0
        for part in ("styles.xml", "content.xml"):
            if part in archive.namelist():
                with archive.open(part) as file:
                    self._read(iterparse(file, ("start", "end")))
        self.sheets = list(self._markings)

    def markings(self, sheet: str) -> Markings:
        return self._markings[sheet]

    def _read(self, events: Iterator[tuple[str, Element]]) -> None:
        sheet, row, height, width = "", 1, 0, 0
        column_styles: list[str] = []
        for event, element in events:
            tag = _tag(element)
            if event == "start":
                if tag == "table":
                    self._cells += height * width
                    sheet, row, height, width, column_styles = _attributes(element)["name"], 1, 0, 0, []
                    self._markings[sheet] = Markings()
            elif tag in ("number-style", "currency-style", "style"):
                self._add_style(element)
            elif tag in ("annotation", "text-box"):
                self.remarks.append(" ".join(element.itertext()))
            elif tag in ("table-column", "table-row"):
                said, found = _attributes(element), self._markings[sheet]
                found.hidden |= said.get("visibility", "visible") != "visible"
                if tag == "table-column":
                    count = min(int(said.get("number-columns-repeated", 1)), 2000)
                    column_styles += [said.get("default-cell-style-name", "")] * count
                    continue
                rows = range(row, row + int(said.get("number-rows-repeated", 1)))
                for columns, cell in self._filled(element):
                    height, width = rows[-1], max(width, columns.stop)
                    check_size(sheet, height + self._cells // width, width)
                    self._mark(found, rows, columns, cell, column_styles)
                row = rows.stop
                element.clear()

    def _add_style(self, element: Element) -> None:
        said = _attributes(element)
        if _tag(element) != "style":
            self._number_formats[said["name"]] = _number_format(element)
        elif "data-style-name" in said:
            self._styles[said["name"]] = self._number_formats.get(said["data-style-name"])
        else:
            self._styles[said["name"]] = self._styles.get(said.get("parent-style-name", ""))

    @staticmethod
    def _filled(row: Element) -> Iterator[tuple[range, Element]]:
        column = 0
        for cell in row:
            said = _attributes(cell)
            columns = range(column, column + int(said.get("number-columns-repeated", 1)))
            if len(cell) or "value-type" in said or "formula" in said:
                yield columns, cell
            column = columns.stop

    def _mark(self, found: Markings, rows: range, columns: range, cell: Element, column_styles: list[str]) -> None:
        said, failure = _attributes(cell), ""
        if "formula" in said:
            text = "".join("".join(line.itertext()) for line in cell.iterfind("{*}p"))
            if said.get("value-type") == "error" or text.startswith(("#", "Err:")):
                failure = text or "#N/A"
            elif "value-type" not in said and not len(cell):
                failure = "=" + said["formula"].partition("=")[2]
        down, across = (int(said.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
        if down or across:
            found.merges.append(Merge(rows[0], rows[0] + down, columns[0], columns[0] + across))
        for column in columns:
            shown = self._styles.get(said.get("style-name") or "".join(column_styles[column : column + 1]))
            for row in rows if failure or shown else ():
                if failure:
                    found.failed.setdefault(row, {})[column] = failure
                elif shown:
                    found.formats.setdefault(row, {})[column] = shown
