"""Which bearings the browser lists, and in what order. The table, the tree and the trade-off plot observe it."""

from typing import Any

import numpy as np
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.families import FAMILIES
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.ranker import Ranker
from bearingdesk.project.document import MOST_COMPARED, Position
from bearingdesk.project.order_code import read_position
from bearingdesk.project.replacing import with_order
from bearingdesk.selection.listing import Wanted, fits
from bearingdesk.selection.ranked_table import Field, RankedTable
from bearingdesk.selection.selection import Shortfall, left_out_as_unchecked, life_key, shortfall

# Reading the catalogue waits until the window is up, and reading an order code until the typing pauses.
_START_MS, _TYPING_MS = 30, 250
_NONE = np.zeros(0, dtype=int)


def set_compared(document: Document, designation: str, compared: bool) -> None:
    """Raises InputError if the comparison is full."""
    others = tuple(name for name in document.position.compared if name != designation)
    if compared and len(others) >= MOST_COMPARED:
        raise InputError(f"At most {MOST_COMPARED} bearings can be compared. Take one out first.")
    if compared != (designation in document.position.compared):
        text = f"Compare {designation}" if compared else f"Stop comparing {designation}"
        document.edit_position(text, compared=(*others, designation) if compared else others)


def take_order(document: Document, ordered: Position) -> None:
    """Chooses the bearing of a designation, or the bearing and the options of an order code."""
    if ordered == Position(ordered.designation):
        document.choose_bearing(ordered.designation)
    else:
        changes = vars(with_order(document.position, ordered))
        document.edit_position(f"Choose {ordered.designation}", **changes)


class Shortlist(QObject):
    changed = Signal()
    # Before `changed`, when the user has asked for other rows or another order.
    rearranged = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.ranker = document, Ranker(document, self)
        self.viewers: list[QWidget] = []  # nothing is ranked while all of them are hidden
        self.wanted, self.only_passing, self.text = Wanted(), False, ""
        self.list_all = False  # also the bearings that lack a raceway, or cannot do the position's job
        self.sort: tuple[str, bool] | None = None  # None: the best first
        self.suitable: Array = _NONE  # whether each bearing is complete and can do the job
        self.hidden, self.unchecked = 0, ""  # how many of the families in view are not; a word on the unchecked ones
        self.rows: Array = _NONE  # indices into the listing
        self.matching: Array = _NONE  # whether each bearing passes every filter but the family tree
        self.listed: Array = _NONE  # and that too. A search, or a nearest miss, adds rows that do not.
        self.best: Array = _NONE  # indices: of each family, the first that meets the duty and the filters
        self.fields: tuple[Field, ...] = RankedTable.fields(LIFE_KEYS[0], False)
        self.life_key = LIFE_KEYS[0]
        self.shortfall: Shortfall | None = None
        self.order_code: Position | InputError | None = None  # what a search that finds nothing reads as
        self._started = False
        self._arranged_for: tuple[object, ...] = ()
        self._start = QTimer(self, singleShot=True, interval=_START_MS)
        self._start.timeout.connect(self._begin)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._pause.timeout.connect(self._read_order_code)
        self.ranker.changed.connect(self._follow_ranker)
        document.changed.connect(self._ask)
        document.settled.connect(self.catch_up)

    @property
    def table(self) -> RankedTable | None:
        return self.ranker.table

    @property
    def selecting(self) -> bool:
        return self.only_passing and not self.ranker.refusal

    @property
    def _on_show(self) -> bool:
        return any(viewer.isVisible() for viewer in self.viewers)

    def catch_up(self) -> None:
        if not self._on_show:
            return
        if not self._started:
            self._start.start()
        elif not self.ranker.catch_up():
            self._arrange()

    def want(self, **changes: Any) -> None:
        self.wanted = self.wanted._replace(**changes)
        self._rearrange()

    def list_only_passing(self, only: bool) -> None:
        self.only_passing = only
        self._rearrange()

    def list_every_kind(self, every: bool) -> None:
        self.list_all = every
        self._rearrange()

    def only_suitable(self, wanted: Wanted) -> bool:
        """Picking one family, or the own bearings, asks for all of it."""
        return not (self.list_all or self.text or wanted.own_only or len(wanted.families) == 1)

    def search(self, text: str) -> None:
        self.text, self.order_code = text.strip(), None
        self._pause.stop()
        self._rearrange()
        if self.text and not self.rows.size:
            self._pause.start()

    def sort_by(self, key: str | None, descending: bool = False) -> None:
        self.sort = (key, descending) if key else None
        self._rearrange()

    def _ask(self) -> None:
        if self._started and self._on_show:
            self.ranker.ask()

    def _begin(self) -> None:
        self._started = True
        self.catch_up()

    def _rearrange(self) -> None:
        self.rearranged.emit()
        self._arrange()

    def _read_order_code(self) -> None:
        try:
            self.order_code = read_position(self.text, self.document.catalog)
        except InputError as error:
            self.order_code = error
        self._arrange()

    def _follow_ranker(self) -> None:
        """A table that has only turned stale keeps its rows."""
        if self.ranker.stale and self._arranged_for == self._from_position():
            self.changed.emit()
        else:
            self._arrange()

    def _from_position(self) -> tuple[object, ...]:
        return self.document.position.designation, self.document.position.room

    def _arrange(self) -> None:
        self._arranged_for = self._from_position()
        if table := self.table:
            self._filter(table)
        self.changed.emit()

    def _filter(self, table: RankedTable) -> None:
        listing, ranking = table.listing, table.ranking
        chosen = listing.index(self.document.position.designation)
        wanted = self.wanted._replace(chosen_family="" if chosen is None else listing.bearings[chosen].family)
        self.wanted = wanted
        of_make, candidates = wanted.of_make(listing), wanted.in_scope(listing, True)
        # Flat rollers and clutches never bring their raceways, and are candidates only when they are asked for.
        other_job = listing.in_families([name for name, family in FAMILIES.items() if not family.general_purpose])
        self.suitable = (listing.complete | other_job) & (ranking.does_job if ranking else True)
        offered = self.suitable if self.only_suitable(wanted) else np.ones_like(self.suitable)
        self.matching = of_make & fits(self.document.position.room, table.sizes)
        selected = self.matching & candidates & offered & table.meets_duty
        self.unchecked = left_out_as_unchecked(ranking, self.matching & candidates & offered) if ranking else ""
        self.best = table.best_of_each_type(selected & self.suitable)
        if self.selecting:
            self.matching &= table.meets_duty
        found = self._found(table) if self.text else None
        if found is not None:
            self.matching &= found > 0
        in_view = self.matching & wanted.in_scope(listing, self.selecting)
        self.listed, self.hidden = in_view & offered, int((in_view & ~offered).sum())

        self.life_key = life_key(ranking, candidates) if ranking else LIFE_KEYS[0]
        at_arm = bool(ranking and ranking.arm_mm)
        self.fields = table.fields(self.life_key, self.document.calculation.duty.limits_tilt, at_arm)
        order = self._order(table, candidates, found)
        if found is None:
            # The chosen bearing stays in view, in grey if it is not suitable.
            shown = self.listed | (in_view & (np.arange(len(in_view)) == chosen))
            self.rows = order[shown[order]]
        else:
            # The very designation first, whatever the filters; then what they let through; then the rest.
            order = order[found[order] > 0]
            self.rows = order[np.argsort(np.where(found == 3, 0, 2 - self.listed)[order], kind="stable")]

        self.shortfall = None
        if ranking and ranking.loaded and (rate := self.ranker.rate) and found is None and not selected.any():
            duty, room = self.document.calculation.duty, self.document.position.room
            self.shortfall = shortfall(
                listing,
                ranking,
                duty,
                room,
                of_make & candidates & (offered if (offered & candidates).any() else True),
                rate,
            )
            if not self.listed.any():
                self.rows = np.array([miss.row for miss in self.shortfall.misses], dtype=int)

    def _found(self, table: RankedTable) -> Array:
        return table.listing.search(self.order_code.designation if isinstance(self.order_code, Position) else self.text)

    def _order(self, table: RankedTable, candidates: Array, found: Array | None) -> Array:
        if self.sort:
            key, descending = self.sort
            return table.order(self.life_key if key in LIFE_KEYS else key, descending)
        order = table.best_first(candidates)
        return order if found is None else order.take(np.argsort(found[order] < 2, kind="stable"))
