"""Reads a table of load cases or a time series. Nothing is misread in silence: it is asked about, refused or noted."""

from pathlib import Path
from typing import Any, NamedTuple

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.machines.measured_run import TimeSeries
from bearingdesk.importing.loads.case_table import read_cases
from bearingdesk.importing.loads.layout import Layout, holds_loads, layout_of
from bearingdesk.importing.loads.series_table import Progress, read_series
from bearingdesk.tables import Grid, NumberReader, read_grid

__all__ = ["ImportedLoads", "loads_of", "read_loads", "source_name"]


class ImportedLoads(NamedTuple):
    """Either cases or a series. The user must see the notes."""

    cases: tuple[LoadCase, ...] | None
    series: TimeSeries | None
    notes: tuple[str, ...]
    assumed_units: tuple[str, ...] = ()  # of the loads, each as in "Fr in N"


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
        return ImportedLoads(None, series, series.notes, layout.assumed_units)
    cases = read_cases(grid, layout, numbers, notes)
    return ImportedLoads(cases, None, (*notes, *numbers.notes), layout.assumed_units)


def read_loads(
    path: Path, *, decimal: str | None = None, encoding: str | None = None, sheet: str | None = None, **answers: Any
) -> ImportedLoads:
    """Raises InputError, naming the file. The options, with those of `layout_of`, settle what a file leaves open.

    `decimal` is "point" or "comma".
    """
    try:
        grid = read_grid(path, encoding=encoding, sheet=sheet, fits=holds_loads)
        return loads_of(grid, layout_of(grid, **answers), source_name(path, grid), decimal)
    except InputError as error:
        error.args = (f"{path.name}: {error}",)
        raise
