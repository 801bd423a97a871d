"""Reads a table of load cases or a time series. Nothing is misread in silence: it is asked about, refused or noted."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.machines.measured_run import TimeSeries
from bearingdesk.importing.loads.case_table import read_cases
from bearingdesk.importing.loads.layout import Layout, holds_loads, layout_of
from bearingdesk.importing.loads.series_table import Progress, read_series
from bearingdesk.tables import Grid, NumberReader, read_grid

__all__ = ["ImportedLoads", "load_grid", "loads_of", "read_loads", "source_name"]


class ImportedLoads(NamedTuple):
    """Either cases or a series. The user must see the notes."""

    cases: tuple[LoadCase, ...] | None
    series: TimeSeries | None
    notes: tuple[str, ...]


def load_grid(path: Path, encoding: str | None = None, sheet: str | None = None) -> Grid:
    return read_grid(path, encoding=encoding, sheet=sheet, fits=holds_loads)


def source_name(path: Path, grid: Grid) -> str:
    # A name that the file system cannot decode could not be saved in a project.
    return path.name.encode(errors="replace").decode() + f", sheet {grid.sheet}" * (len(grid.sheets) > 1)


def loads_of(
    grid: Grid, layout: Layout, source: str, decimal: str | None = None, progress: Progress | None = None
) -> ImportedLoads:
    """`progress` is told the part that is done, from 0 to 1; it may raise to cancel."""
    layout.check()
    numbers = NumberReader(grid, [column.place for column in layout.numeric], layout.first_row, decimal)
    notes = [*grid.notes, *layout.notes()]
    if layout.is_series:
        series = read_series(grid, layout, numbers, source, notes, progress or (lambda part: None))
        return ImportedLoads(None, series, series.notes)
    cases = read_cases(grid, layout, numbers, notes)
    return ImportedLoads(cases, None, (*notes, *numbers.notes))


def read_loads(
    path: Path,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | Sequence[str] | None = None,
) -> ImportedLoads:
    """Raises InputError, naming the file. The options settle what a file leaves open.

    `decimal` is "point" or "comma". `columns` gives headings a meaning, as {"F1": "Fr [kN]", "#3": "ignore"} or as
    ["F1=Fr [kN]"].
    """
    try:
        grid = load_grid(path, encoding, sheet)
        return loads_of(grid, layout_of(grid, columns or {}), source_name(path, grid), decimal)
    except InputError as error:
        error.args = (f"{path.name}: {error}",)
        raise
