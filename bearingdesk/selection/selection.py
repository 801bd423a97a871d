"""The bearings that meet a duty and fit the room; and when there is none, those that come nearest."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.engine.rating import UNCHECKED, Ranking, Rating
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.families import FAMILIES, family_named
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.working.blocks import STATUSES, Check
from bearingdesk.project.document import Calculation, Room
from bearingdesk.project.evaluate import Rater, fitted_bearings, rank, rater
from bearingdesk.selection.listing import ROOM_COLUMNS, Listing, Wanted, fits, lightest_first, room_used
from bearingdesk.selection.ranked_table import RankedTable


def life_key(ranking: Ranking, among: Array | slice = slice(None)) -> str:
    """The one of LIFE_KEYS that these bearings have, in the unit of the required life if they can."""
    keys = (f"modified_life_{ranking.life_measure}", *LIFE_KEYS)
    return next((key for key in keys if not np.isnan(ranking.results[key][among]).all()), LIFE_KEYS[0])


class Miss(NamedTuple):
    """A bearing that is not selected, and all that speaks against it."""

    row: int  # of the listing
    designation: str
    unmet: tuple[Check, ...]  # limits on room among them

    def message(self, units: Units) -> str:
        # Where there are figures they say enough; the advice to take another bearing would not help here.
        checks = [check if check.value is None else check._replace(text="") for check in self.unmet[:3]]
        return " ".join((f"{self.designation}.", *(check.message(units) for check in checks)))


class Shortfall(NamedTuple):
    """Why nothing is selected."""

    reason: str
    misses: tuple[Miss, ...] = ()  # the nearest first

    def message(self, units: Units) -> str:
        openings = ("Nearest is", "Next is")
        return "\n".join(
            (self.reason, *(f"{a} {b.message(units)}" for a, b in zip(openings, self.misses, strict=False)))
        )


def _room_checks(room: Room, sizes: dict[str, Array], index: int) -> list[Check]:
    checks = []
    for field, used in room_used(room, sizes).items():
        if used[index] > 1:
            title, unit = column_label(ROOM_COLUMNS[field])
            size, limit = float(sizes[ROOM_COLUMNS[field]][index]), getattr(room, field)
            if np.isnan(size):
                checks.append(Check(field, title, "fail", "The catalogue gives none."))
            else:
                checks.append(Check(field, title, "fail", "", size, "≥" if "min" in field else "≤", limit, unit))
    return checks


def _duty_missed(ranking: Ranking, duty: Duty) -> Array:
    """1 where the duty is met; infinite where it is missed without a figure, or cannot be checked."""
    measured = ranking.verdict == STATUSES.index("fail")
    life = f"modified_life_{duty.life_measure}"
    for required, key in ((duty.requires_life, life), (duty.limits_tilt, "tilt_mrad")):
        if required:
            measured &= ~np.isnan(ranking.results[key])
    return np.where(ranking.meets_duty, 1.0, np.where(measured, ranking.utilisation, np.inf))


def shortfall(listing: Listing, ranking: Ranking, duty: Duty, room: Room, wanted: Array, rate: Rater) -> Shortfall:
    """Of the `wanted` bearings, none of which is selected: the nearest in the room, and the nearest to pass.

    Nearness is the ratio by which the worst requirement is missed. The shaft is given, so the right bore goes first.
    """
    if not wanted.any():
        return Shortfall("The catalogue has no bearing of this kind.")
    for size, least, most in (
        ("bore", room.min_bore_mm, room.max_bore_mm),
        ("outer diameter", room.min_outer_mm, room.max_outer_mm),
    ):
        if least is not None and most is not None and least > most:
            return Shortfall(f"The least {size} is above the largest.")
    sizes = listing.sizes(ranking.side_by_side)
    by_room = np.max([np.ones(len(wanted)), *room_used(room, sizes).values()], axis=0)
    missed, in_room = np.maximum(by_room, _duty_missed(ranking, duty)), wanted & (by_room == 1)
    on_shaft = fits(Room(room.min_bore_mm, room.max_bore_mm), sizes)
    order = lightest_first(sizes)

    def nearest(among: Array) -> list[int]:
        candidates = order[(among & np.isfinite(missed))[order]]
        return [int(candidates[missed[candidates].argmin()])] if candidates.size else []

    passing = wanted & ranking.meets_duty
    found = sorted(nearest(in_room) + (nearest(passing & on_shaft) or nearest(passing)), key=lambda row: missed[row])
    if not found:
        found = nearest(wanted)
    if not found:
        # None misses by a figure. One that is merely unchecked is nearer than one with the commonest fault.
        among = in_room if in_room.any() else wanted
        among = among & (ranking.verdict == ranking.verdict[among].min())
        commonest = Counter(ranking.governing[among].tolist()).most_common(1)[0][0]
        found = [int(order[(among & (ranking.governing == commonest))[order]][0])]

    def miss(index: int) -> Miss:
        checks = rate(listing.bearings[index]).checks
        unmet = [check for check in checks if check.status == "fail" or check.id == UNCHECKED]
        unmet.sort(key=lambda check: (check.status != "fail", -(check.utilisation or np.inf)))
        return Miss(index, listing.designations[index], (*_room_checks(room, sizes, index), *unmet))

    reason = "No bearing meets the duty" + " within the room" * (room != Room()) + "."
    return Shortfall(reason if in_room.any() else "No bearing fits the room.", tuple(map(miss, found)))


def left_out_as_unchecked(ranking: Ranking, among: Array) -> str:
    """How many of these bearings fail nothing and yet do not meet the duty, and why. Empty if there are none."""
    reasons = Counter(ranking.governing[among & ranking.unchecked].tolist()).most_common()
    if not reasons or not ranking.loaded:
        return ""
    named = [f"{title[0].lower()}{title[1:]} {count}" for title, count in reasons[:3]] + ["others"] * (len(reasons) > 3)
    return f"{sum(count for _, count in reasons)} left out as unchecked ({', '.join(named)})."


class Selection(NamedTuple):
    ratings: list[Rating]
    passing: int  # how many there are without the limit
    shortfall: Shortfall | None = None
    remark: str = ""  # on the bearings that are left out, or on the want of a load; the user must see it

    def nearest_miss(self, units: Units = SI) -> str:
        """Which requirement is nearest to being met, and by which bearing. Empty if a bearing passes."""
        return self.shortfall.message(units) if self.shortfall else ""


def _maker_named(name: str, catalog: Catalog) -> str:
    makers = [*(family.catalogue.maker for family in FAMILIES.values()), *(b.get("maker") for b in catalog.own)]
    known: dict[str, str] = {maker.casefold(): maker for maker in reversed(makers) if maker}
    if name.strip().casefold() not in known:
        offered = ", ".join(sorted(known.values()))
        raise InputError(f"There is no maker {quoted(name)}. The makers are: {offered}.", field="maker")
    return known[name.strip().casefold()]


def ranked(
    calculation: Calculation, position: int, catalog: Catalog, families: Sequence[BearingSet]
) -> tuple[Listing, Ranking]:
    """These bearings under the duty, the chosen one with the user's figures."""
    chosen = fitted_bearings(calculation, catalog)[position].bearing
    return Listing(families).with_figures_of(chosen), rank(calculation, position, catalog, families)


def select(
    calculation: Calculation,
    catalog: Catalog,
    *,
    family: str | None = None,
    maker: str | None = None,
    sealed: bool | None = None,
    limit: int | None = 20,
    complete: bool = False,
) -> Selection:
    """The bearings that meet the duty and fit the room of the first position, lightest first.

    With `complete`, only those that bring both their raceways, in the window's order. With no load, all that fit.
    """
    if limit is not None and (isinstance(limit, bool) or not isinstance(limit, int) or limit < 1):
        raise InputError(f"The limit must be a whole number from 1 up, not {quoted(limit)}.", field="limit")
    wanted = Wanted(
        tuple(FAMILIES) if family is None else (family_named(family).name,),
        None if maker is None else _maker_named(maker, catalog),
        sealed,
    )
    if not (families := [bearings for name in wanted.candidates if len(bearings := catalog.family(name))]):
        lacking = "The catalogue has no bearing of this type. Add your own with: own import"
        return Selection([], 0, Shortfall(lacking), "")
    listing, ranking = ranked(calculation, 0, catalog, families)
    room, table, of_make = calculation.positions[0].room, RankedTable(listing, ranking), wanted.of_make(listing)
    if complete:
        of_make &= listing.complete
    within = of_make & fits(room, table.sizes)
    order = table.best_first(within) if complete else table.lightest_first
    meeting = ranking.meets_duty if ranking.loaded else (ranking.verdict < STATUSES.index("fail")) & ~ranking.unchecked
    passing = order[(within & meeting)[order]]
    rate = rater(calculation, 0, catalog)
    remark = (
        left_out_as_unchecked(ranking, within) if ranking.loaded else "Enter a load: without one, nothing is proved."
    )
    # A measured run is ranked in condensed form, so a bearing at its limit may yet fail when it is rated exactly.
    exact = (rate(listing.bearings[index]) for index in passing.tolist())
    ratings = list(islice((rating for rating in exact if rating.meets_duty or not ranking.loaded), limit))
    if not ratings:
        return Selection([], 0, shortfall(listing, ranking, calculation.duty, room, of_make, rate), remark)
    return Selection(ratings, len(passing) if len(ratings) == limit else len(ratings), None, remark)
