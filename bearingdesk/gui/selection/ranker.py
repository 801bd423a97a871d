"""Keeps the catalogue ranked under the calculation on show, without holding up the window."""

import threading
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.rating import Ranking
from bearingdesk.gui.document.background import Latest
from bearingdesk.gui.document.edits import Document
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import Rater, fitted_bearings, ordered_values, rank, rater
from bearingdesk.project.jobs import with_stand_ins
from bearingdesk.selection.listing import Listing
from bearingdesk.selection.ranked_table import RankedTable

if TYPE_CHECKING:
    from bearingdesk.selection.ranking_process import RankingProcess

# The thread that asks the second process gets this long before the rating holds the interpreter.
_HANDING_OVER_S = 0.0004
Rank = Callable[[Calculation, int, Catalog], Ranking]


class _Ranked(NamedTuple):
    catalog: Catalog
    listing: Listing  # without the user's figures for the chosen bearing
    table: RankedTable
    rate: Rater | None
    refusal: str


def _ranked(rank: Rank, calculation: Calculation, position: int, catalog: Catalog, last: _Ranked | None) -> _Ranked:
    if last and last.catalog is catalog:
        listing = last.listing
    else:
        listing = Listing(catalog.families())
        # Here, off the GUI thread, so that the first key and the first sort are as quick as any other.
        listing.prepare()
    try:
        chosen = fitted_bearings(calculation, catalog)[position].bearing
        table = RankedTable(listing.with_figures_of(chosen), rank(calculation, position, catalog))
        if last and table.has_figures_of(last.table):
            table.lightest_first = last.table.lightest_first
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
        self.stale, self._told = True, True
        self.process: RankingProcess | None = None
        self._when_painted = QTimer(self, singleShot=True, interval=0)
        self._when_painted.timeout.connect(self._go_on)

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

    def use_second_process(self) -> None:
        """From the moment that it has started."""
        from bearingdesk.selection.ranking_process import RankingProcess

        self.process = RankingProcess()
        threading.Thread(target=self.process.start, daemon=True).start()

    def ask(self) -> None:
        """Sets a ranking going if the inputs have changed. The observers hear of it from `catch_up`."""
        document = self._document
        if (inputs := _ranking_inputs(document)) == self._inputs:
            return
        self._inputs, self.stale, self._told = inputs, True, False
        self._asked = with_stand_ins(document.calculation), document.position_index, document.catalog
        self._latest.cancel()
        # In a thread it waits until the window is painted, since the two would only take turns.
        if self.process and self.process.takes(document.calculation):
            self._start()

    def catch_up(self) -> bool:
        """Whether that was needed, in which case `changed` is about to be emitted."""
        self.ask()
        if not self._told:
            self._when_painted.start()
        return not self._told

    def _go_on(self) -> None:
        """A ranking that is done by now spares the table a repaint in grey."""
        if self.stale and not self._latest.busy:
            self._start()
        self._latest.deliver()
        if not self._told:
            self._told = True
            self.changed.emit()

    def _start(self) -> None:
        self._latest.run(
            partial(_ranked, self.process.rank if self.process else rank, *self._asked, self._last),
            self._accept,
            lambda error: None,
            _HANDING_OVER_S,
        )

    def _accept(self, ranked: _Ranked) -> None:
        self._last, self.stale, self._told = ranked, False, True
        self.changed.emit()
