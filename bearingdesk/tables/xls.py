"""The markings of an old Excel workbook, from its records, as [MS-CFB] and [MS-XLS] describe them."""

import struct
from collections.abc import Iterator

from bearingdesk.core.basics.errors import InputError
from bearingdesk.tables.markings import DAMAGED, Markings, NumberFormat, check_size, number_format

_FORMULA, _END, _PASSWORD, _COLUMN, _SHEET, _NUMBERS, _STYLE = 0x06, 0x0A, 0x2F, 0x7D, 0x85, 0xBD, 0xE0
_TEXT, _NUMBER, _ERROR, _ROW, _SHORT_NUMBER, _FORMAT, _BEGIN = 0xFD, 0x203, 0x205, 0x208, 0x27E, 0x41E, 0x809
_EXCEL_97 = b"\0\x06"
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64


def _integers(data: bytes) -> list[int]:
    return list(struct.unpack(f"<{len(data) // 4}I", data))


def _chain(data: bytes, size: int, following: list[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(parts) * size > len(data):
            raise InputError(DAMAGED)
        parts.append(data[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(parts)


def _workbook_stream(file: bytes) -> bytes:
    """Out of the small file system that an xls file is."""
    size = 1 << file[30]
    data = file[size:]
    directory, _, _, small_table, _, more, count = _integers(file[48:76])
    sectors = _integers(file[76:512])
    for _ in range(min(count, len(data) // size)):
        *listed, more = _integers(data[more * size : (more + 1) * size])
        sectors += listed
    table = _integers(b"".join(data[at * size : (at + 1) * size] for at in sectors[: len(data) // size]))
    streams = {
        name.decode("utf-16-le", "replace").partition("\0")[0].lower(): (start, length)
        for name, start, length in struct.iter_unpack("<64s52xII4x", _chain(data, size, table, directory))
    }
    if not streams:
        raise InputError(DAMAGED)
    if "encryptedpackage" in streams:
        raise InputError("The workbook has a password. Save the table without one.")
    if "workbook" not in streams:
        raise InputError("The file is binary, and no workbook of Excel 97 or later. Save the table as xlsx or CSV.")
    start, length = streams["workbook"]
    if length >= _SMALL_STREAM:
        return _chain(data, size, table, start)[:length]
    small = _chain(data, size, table, next(iter(streams.values()))[0])
    return _chain(small, _SMALL_SECTOR, _integers(_chain(data, size, table, small_table)), start)[:length]


def _text(data: bytes, length: int) -> str:
    return data[1 : 1 + 2 * length].decode("utf-16-le") if data[0] & 1 else data[1 : 1 + length].decode("latin-1")


def _may_give_text(formula: bytes) -> bool:
    """Whether it holds a "", or only points to a formula that it shares with other cells."""
    return b"\x17\0" in formula or formula.startswith(b"\x01")


class XlsPackage:
    """Calamine reads all sheets as it opens the file, so all are measured here first."""

    def __init__(self, file: bytes) -> None:
        self.remarks: list[str] = []
        self._stream = _workbook_stream(file)
        if self._stream[4:6] != _EXCEL_97:
            raise InputError("The workbook is older than Excel 97. Save the table as xlsx or CSV.")
        codes, starts = {}, {}
        self._formats: list[NumberFormat | None] = []
        for kind, data in self._records(0):
            if kind == _PASSWORD:
                raise InputError("The workbook has a password. Save the table without one.")
            if kind == _FORMAT:
                codes[data[:2]] = _text(data[4:], int.from_bytes(data[2:4], "little"))
            elif kind == _STYLE:
                self._formats.append(number_format(codes.get(data[2:4], "")))
            elif kind == _SHEET and not data[5]:
                starts[_text(data[7:], data[6])] = int.from_bytes(data[:4], "little")
        self._cells = 0
        self._markings = {name: self._read(name, start) for name, start in starts.items()}
        self.sheets = list(starts)

    def markings(self, sheet: str) -> Markings:
        return self._markings[sheet]

    def _records(self, offset: int) -> Iterator[tuple[int, bytes]]:
        """Of one part of the workbook, without those of the charts within it."""
        depth = 0
        while True:
            kind, length = struct.unpack_from("<HH", self._stream, offset)
            depth += (kind == _BEGIN) - (kind == _END)
            if depth <= 0:
                return
            if depth == 1:
                yield kind, self._stream[offset + 4 : offset + 4 + length]
            offset += 4 + length

    def _read(self, sheet: str, start: int) -> Markings:
        found, height, width = Markings(), 0, 1
        for kind, data in self._records(start):
            found.hidden |= (kind == _ROW and bool(data[12] & 0x20)) or (kind == _COLUMN and bool(data[8] & 1))
            if kind not in (_FORMULA, _NUMBERS, _NUMBER, _SHORT_NUMBER, _ERROR, _TEXT):
                continue
            row, first = struct.unpack_from("<HH", data)
            places = range(4, len(data) - 2, 6) if kind == _NUMBERS else (4,)
            height, width = max(height, row + 1), max(width, first + len(places))
            for column, at in enumerate(places, first):
                if shown := self._formats[int.from_bytes(data[at : at + 2], "little")]:
                    found.formats.setdefault(row + 1, {})[column] = shown
            if kind == _ERROR and data[7]:
                found.failed.setdefault(row + 1, {})[first] = _ERRORS.get(data[6], "#N/A")
            elif kind == _FORMULA and data[12:14] == b"\xff\xff" and data[6] == 2:
                found.failed.setdefault(row + 1, {})[first] = _ERRORS.get(data[8], "#N/A")
            elif kind == _FORMULA and data[12:14] == b"\xff\xff" and data[6] == 3 and not _may_give_text(data[22:]):
                # Programs that do not calculate store an empty text.
                found.failed.setdefault(row + 1, {})[first] = "=…"
        check_size(sheet, height + self._cells // width, width)
        self._cells += height * width
        return found
