"""Reads a table as people save it: text, a workbook or pasted cells. It knows nothing of what the columns mean."""

from collections.abc import Callable, Sequence
from pathlib import Path

from bearingdesk.core.basics.errors import InputError
from bearingdesk.files import reason
from bearingdesk.tables.grid import MOST_BYTES, Ambiguity, Cell, Grid, Row, cell_text, place
from bearingdesk.tables.numbers import NumberReader
from bearingdesk.tables.text_grid import TextGrid

__all__ = ["Ambiguity", "Cell", "Grid", "NumberReader", "Row", "cell_text", "pasted_grid", "place", "read_grid"]

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# These may begin with more text than a binary file is otherwise known by.
_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a compressed file",
    b"TDSm": "a TDMS recording",
    b"#ROSBAG": "a ROS bag",
    b"\x89MCAP": "an MCAP recording",
    b"MATLAB ": "a MAT file",
    b"\x89HDF": "an HDF5 file",
    b"MDF    ": "an MDF recording",
    b"\x93NUMPY": "a NumPy array",
    b"SQLite format": "a database",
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
    if data.startswith(_WORKBOOKS):
        from bearingdesk.tables.workbook import sheet_grid

        return sheet_grid(data, sheet, fits)
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start) and (kind != "a MAT file" or b"MAT-file" in data[:30]):
            raise InputError(f"The file is binary: {kind}. Export the table as CSV or xlsx.")
    if sheet is not None:
        raise InputError("The file is text, and has no sheets to choose from.")
    return TextGrid(data, encoding)


def pasted_grid(text: str) -> Grid:
    return TextGrid(text.encode(errors="replace"), "utf-8")
