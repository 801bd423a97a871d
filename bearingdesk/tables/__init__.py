"""Reads a table as people save it: CSV, TSV, xlsx or pasted text. It knows nothing of what the columns mean."""

from collections.abc import Callable, Sequence
from pathlib import Path

from bearingdesk.core.basics.errors import InputError
from bearingdesk.files import reason
from bearingdesk.tables.grid import MOST_BYTES, Ambiguity, Cell, Grid, Row, cell_text, place
from bearingdesk.tables.numbers import NumberReader
from bearingdesk.tables.text_grid import TextGrid

__all__ = ["Ambiguity", "Cell", "Grid", "NumberReader", "Row", "cell_text", "pasted_grid", "place", "read_grid"]

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (xls), or one with a password",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a compressed file",
}


def _contents(path: Path) -> bytes:
    too_large = InputError(f"The file is larger than {MOST_BYTES // 10**6:,} MB, the most that can be read.")
    try:
        if path.stat().st_size > MOST_BYTES:
            raise too_large
        with path.open("rb") as file:
            # A pipe tells no size.
            data = file.read() if path.is_file() else file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"The file cannot be opened: {reason(error)}.") from None
    if len(data) > MOST_BYTES:
        raise too_large
    return data


def read_grid(
    path: Path,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    fits: Callable[[Sequence[Row]], bool] = bool,
) -> Grid:
    """Raises InputError, or Ambiguity if an option would settle it. The caller adds the file's name to the message.

    `fits` tells from its first rows whether a sheet of a workbook holds the kind of table that is wanted.
    """
    data = _contents(path)
    if data.startswith(b"PK\x03\x04"):
        from bearingdesk.tables.workbook import sheet_grid

        return sheet_grid(data, sheet, fits)
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"The file is {kind}. Save the table as xlsx or CSV.")
    if sheet is not None:
        raise InputError("The file is text, and has no sheets to choose from.")
    return TextGrid(data, encoding)


def pasted_grid(text: str) -> Grid:
    return TextGrid(text.encode(errors="replace"), "utf-8")
