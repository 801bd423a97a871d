"""A bearing in its place in the calculation, with all that the report says of it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.working.blocks import Block, Cell, Check, Column, Note, Section, Table, found
from bearingdesk.core.working.plot import Plot
from bearingdesk.core.working.wording import for_paper
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.mounting import mounting_pages
from bearingdesk.project.order_code import rated_code

Row = tuple[Cell, ...]


class Place(NamedTuple):
    number: int
    name: str  # empty if it is the only one
    code: str
    rating: Rating
    mounting: dict[str, Section]  # by the name of the page; empty if the calculation leaves it out

    @property
    def label(self) -> str:
        return f"{self.name}, {self.rating.designation}" if self.name else ""

    @property
    def unmet(self) -> tuple[Check, ...]:
        """The checks of the mounting do not enter the verdict, but whoever signs must not miss them."""
        return tuple(check for check in found(Check, self.mounting.values()) if check.status != "pass")

    def titled(self, title: str) -> str:
        return f"{title}: {self.label}" if self.name else title


def named_values(title: str, rows: Iterable[Row]) -> Table:
    return Table(title, (Column(""), Column("Value")), tuple(rows))


def side_by_side(title: str, places: Sequence[Place], lists: Sequence[Sequence[Row]]) -> Table:
    """Each position's names and values as one table, with a single column of values if they are all alike."""
    if all(rows == lists[0] for rows in lists):
        return named_values(title, lists[0])
    values = [{row[0]: row[1] for row in rows} for rows in lists]
    names = dict.fromkeys(name for own in values for name in own)
    columns = (Column(""), *(Column(place.name) for place in places))
    return Table(title, columns, tuple((name, *(own.get(name) for own in values)) for name in names))


def _as_chosen(table: Table) -> Table:
    """A table of classes marks the row or the column of the chosen one."""
    rows, columns = (sorted({cell[axis] for cell in table.marked}) for axis in (0, 1))
    if table.role == "class_columns" and columns:
        kept = [0, *columns]
        cells = (tuple(row[column] for column in kept) for row in table.rows)
        heads = tuple(table.columns[column] for column in kept)
        filled = tuple(row for row in cells if any(cell is not None for cell in row[1:]))
        return Table(for_paper(table.title), heads, filled)
    if table.role == "class_rows" and rows:
        return Table(for_paper(table.title), table.columns, tuple(table.rows[row] for row in rows))
    worded = (tuple(for_paper(cell) if isinstance(cell, str) else cell for cell in row) for row in table.rows)
    return table._replace(rows=tuple(worded))


def of_chosen_class(plot: Plot) -> Plot:
    if plot.id != "tilt":
        return plot
    return plot._replace(curves=tuple(curve for curve in plot.curves if curve.style != "other"))


def _applying(blocks: Iterable[Block]) -> Iterable[Block]:
    for block in blocks:
        if isinstance(block, Table):
            if block.role != "offer":
                yield _as_chosen(block)
        elif not isinstance(block, Note) or for_paper(block.text):
            yield block


def places_of(outcome: Outcome, units: Units) -> list[Place]:
    calculation, names = outcome.calculation, outcome.calculation.position_names
    places = []
    for index, (rating, position) in enumerate(zip(outcome.ratings, calculation.positions, strict=False)):
        pages = mounting_pages(outcome, index, units) if calculation.report_mounting else []
        mounting = {page.name: Section(page.title, tuple(_applying(page.blocks))) for page in pages}
        code = rated_code(position, rating, outcome.catalog)
        places.append(Place(index, names[index] if len(names) > 1 else "", code, rating, mounting))
    return places
