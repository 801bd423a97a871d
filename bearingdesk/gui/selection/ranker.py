"""Keeps the catalogue ranked under the calculation on show, without holding up the window."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import Rater, fitted_bearings, ordered_values, rank, rater
from bearingdesk.project.jobs import with_stand_ins
from bearingdesk.selection.listing import Listing
from bearingdesk.selection.ranked_table import RankedTable


class _Ranked(NamedTuple):
    catalog: Catalog
    listing: Listing  # without the user's figures for the chosen bearing
    table: RankedTable
    rate: Rater | None
    refusal: str


def _ranked(calculation: Calculation, position: int, catalog: Catalog, last: _Ranked | None) -> _Ranked:
    if last and last.catalog is catalog:
        listing = last.listing
    else:
        listing = Listing(catalog.families())
        # Here, off the GUI thread, so that the first key and the first sort are as quick as any other.
        listing.prepare()
    try:
        chosen = fitted_bearings(calculation, catalog)[position].bearing
        table = RankedTable(listing.with_figures_of(chosen), rank(calculation, position, catalog))
        rate = rater(calculation, position, catalog, exact=False)
    except InputError as error:
        return _Ranked(catalog, listing, RankedTable(listing, None), None, str(error))
    return _Ranked(catalog, listing, table, rate, "")


def _ranking_inputs(document: Document) -> tuple[object, ...]:
    """All that a ranking depends on. Which bearing is chosen counts only through its figures or a machine."""
    calculation = document.calculation

    def bearing(position: Position) -> str | bool:
        if calculation.machine or position.figures or any(ordered_values(position)):
            return f"{position.designation} {ordered_values(position)}"
        return not position.designation or document.catalog.lookup(position.designation) is not None

    fitted = [(position.installation, position.figures, bearing(position)) for position in calculation.positions]
    loads = calculation.machine, calculation.series, calculation.assumed_units
    return document.catalog, calculation.duty, loads, document.position_index, fitted


class Ranker(QObject):
    # There is a new table, or the one that there is has turned stale.
    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._latest = document, Latest(self)
        self._last: _Ranked | None = None
        self._inputs: tuple[object, ...] | None = None
        self._asked = document.calculation, document.position_index, document.catalog
        self.stale = True
        # Once the window is painted: until then the two threads would only take turns.
        self._start = QTimer(self, singleShot=True, interval=0)
        self._start.timeout.connect(self._rank)

    @property
    def table(self) -> RankedTable | None:
        """None until the catalogue is read."""
        return self._last.table if self._last else None

    @property
    def rate(self) -> Rater | None:
        """Rates a bearing of the table, with its checks, under the inputs that the table belongs to."""
        return self._last.rate if self._last else None

    @property
    def refusal(self) -> str:
        """Why the table has no results."""
        return self._last.refusal if self._last else ""

    def catch_up(self) -> bool:
        """Whether that was needed, in which case `changed` has been emitted."""
        inputs = _ranking_inputs(self._document)
        if inputs == self._inputs:
            return False
        self._inputs, self.stale = inputs, True
        document = self._document
        self._asked = with_stand_ins(document.calculation), document.position_index, document.catalog
        self._latest.cancel()
        self._start.start()
        self.changed.emit()
        return True

    def _rank(self) -> None:
        self._latest.run(partial(_ranked, *self._asked, self._last), self._accept, lambda error: None)

    def _accept(self, ranked: _Ranked) -> None:
        self._last, self.stale = ranked, False
        self.changed.emit()
