"""Selecting, as the command and the function both do it."""

import sys

from bearingdesk.catalog import Catalog
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.families import order_of
from bearingdesk.core.working.blocks import Note
from bearingdesk.project.document import Calculation
from bearingdesk.selection import selection

_SEALS = "UU"


class _OrderedSealed(Catalog):
    """A bearing that is listed open and sealed to order has its seals, which lower the speed that it stands."""

    def family(self, name: str) -> BearingSet:
        listed = super().family(name)
        if not len(listed) or "seal" not in order_of(listed.bearings[0], self.table).options:
            return listed
        return BearingSet(
            [b if b.own else b._replace(factors={**b.factors, "ordered_seal": _SEALS}) for b in listed.bearings]
        )


def _with_order(rating: Rating) -> Rating:
    if not rating.bearing.get("ordered_seal"):
        return rating
    note = Note(f"It is sealed only if it is ordered so, as {rating.designation} {_SEALS}.")
    return rating._replace(notes=(note, *rating.notes))


def selected(
    calculation: Calculation,
    catalog: Catalog,
    *,
    family: str | None,
    maker: str | None,
    sealed: bool | None,
    limit: int | None,
    complete: bool,
) -> selection.Selection:
    # Python cannot slice beyond this.
    limit = min(limit, sys.maxsize) if type(limit) is int else limit
    catalog = _OrderedSealed(catalog.own) if sealed else catalog
    found = selection.select(
        calculation, catalog, family=family, maker=maker, sealed=sealed, limit=limit, complete=complete
    )
    return found._replace(ratings=list(map(_with_order, found.ratings)))
