"""Small changes that do away with a failure or a warning. Each is rated before it is offered."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.needs import needs_text
from bearingdesk.core.engine.rating import EQUIVALENT, Rating
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.installation import CLEARANCES
from bearingdesk.core.working.blocks import STATUSES, Check
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import Outcome, evaluate
from bearingdesk.project.mounting import mounting_faults
from bearingdesk.project.replacing import with_size
from bearingdesk.selection.listing import fits, lightest_first
from bearingdesk.selection.selection import ranked

# The ranking is a good guide, so few sizes need be rated in the whole machine.
_MOST_TRIED = 3
# With no life required, another size must last as long as this one, or outlast any machine.
_AMPLE_LIFE_H = 100_000
_CHECKED = ("modified_life_h", "static_safety", "tilt_mrad", "grease_life_h", "running_temperature_C")


class Remedy(NamedTuple):
    text: str
    calculation: Calculation
    words: str  # the position's verdict with it


def _faults(outcome: Outcome) -> dict[tuple[int, str], int]:
    """How bad each check that does not pass is, at every position.

    Being an equivalent does not count: that goes with any other bearing, and only the maker's own figures mend it.
    """
    faults: dict[tuple[int, str], int] = {}
    for position, rating in enumerate(outcome.ratings):
        for check in rating.checks:
            if (severity := STATUSES.index(check.status)) and check.id != EQUIVALENT:
                faults[position, check.id] = max(severity, faults.get((position, check.id), 0))
    return faults


def _mends(before: Outcome, after: Outcome, position: int) -> bool:
    """A failure may give way to warnings. A warning must go without a new one, and at no other cost."""
    old, new = before.ratings[position], after.ratings[position]
    had, has = _faults(before), _faults(after)
    worse = {fault for fault, severity in has.items() if severity > had.get(fault, 0)}
    if not new.meets_duty or any(at != position for at, _ in worse):
        return False
    if not before.calculation.duty.requires_life and _shorter_lived(old, new):
        return False
    return not old.meets_duty or (has != had and not worse and _nothing_lost(old, new))


def _shorter_lived(old: Rating, new: Rating) -> bool:
    before, after = old.results["life_Mrev"], new.results["life_Mrev"]
    return before is not None and (after or 0) < before and (new.results["life_h"] or 0) < _AMPLE_LIFE_H


def _nothing_lost(old: Rating, new: Rating) -> bool:
    """No figure that a check rests on is gone, and no warning that stays is further from its limit."""
    used = {check.id: check.utilisation for check in old.checks if check.status != "pass"}
    staying = (check for check in new.checks if check.status != "pass" and used.get(check.id))
    if any((check.utilisation or 0) > 1.01 * (used[check.id] or 0) for check in staying):
        return False
    return all(old.results[key] is None or new.results[key] is not None for key in _CHECKED)


def _mounts_as_well(before: Sequence[Check], after: Sequence[Check]) -> bool:
    """The fits, the runout and the order's options stay as they are, and must hold as they did."""
    had = {(check.id, check.status) for check in before}
    return all({(check.id, check.status), (check.id, "fail")} & had for check in after)


def _other_classes(place: Position, bearing: Bearing) -> Iterator[tuple[str, Position]]:
    """The nearest first. Not where the user has typed the clearance, which the class would not change."""
    installation, order = place.installation, list(CLEARANCES)
    present = order.index(installation.clearance or "CN")
    if installation.clearance_um is None:
        for name in sorted(
            FAMILIES[bearing.family].rules.clearances, key=lambda name: abs(order.index(name) - present)
        ):
            if name and name != installation.clearance:
                yield f"Use {name}", replace(place, installation=replace(installation, clearance=name))


def _other_duties(outcome: Outcome) -> Iterator[tuple[str, Calculation]]:
    """What the inputs could say more exactly: the grease that all the bearings come with, and the shaft's heat."""
    calculation, duty = outcome.calculation, outcome.calculation.duty
    greases = {rating.bearing.get("factory_grease") for rating in outcome.ratings}
    named = duty.grease or duty.viscosity or duty.viscosity_40 or duty.lubrication == "oil"
    if len(greases) == 1 and (grease := greases.pop()) and not named:
        yield f"Confirm its grease, {grease}", replace(calculation, duty=replace(duty, grease=grease))
    checks = (check for rating in outcome.ratings for check in rating.checks)
    if warm := next((c.value for c in checks if c.id == "shaft_temperature" and c.unit == "°C"), None):
        yield "Rate it at their temperature", replace(calculation, duty=replace(duty, temperature_C=warm))


def _design(bearing: Bearing) -> tuple[object, ...]:
    """What the designer has chosen beside the size: seals, ribs, bore, direction. Cage and quality go by the size."""
    words = {word for word in str(bearing.get("variant") or "").split(";") if not word.endswith(("-cage", "x-life"))}
    return words, bearing.get("design"), needs_text(bearing, False)


def _other_sizes(outcome: Outcome, position: int, same_bore: bool) -> Iterator[tuple[str, Position]]:
    """The lightest of the same design that fit the room: on this shaft, or of this series on a thicker one."""
    place, own = outcome.calculation.positions[position], outcome.ratings[position].bearing
    family, bore, design = outcome.catalog.family(own.family), own.get("bore_mm"), _design(own)
    if not bore:
        return
    alike = [_design(bearing) == design and bearing.designation != own.designation for bearing in family.bearings]
    larger = (family["bore_mm"] > bore) & family.is_a("series", own.get("series"))
    rows = np.flatnonzero(np.array(alike) & np.ravel(family["bore_mm"] == bore if same_bore else larger))
    if not rows.size:
        return
    listing, ranking = ranked(outcome.calculation, position, outcome.catalog, [family.take(rows)])
    sizes = listing.sizes(ranking.side_by_side)
    wanted, order = ranking.meets_duty & fits(place.room, sizes), lightest_first(sizes)
    order = order[np.argsort(ranking.verdict[order], kind="stable")]
    for bearing in (listing.bearings[index] for index in order[wanted[order]].tolist()):
        yield f"Take {bearing.designation} ({'same' if same_bore else 'larger'} bore)", with_size(place, bearing)


def remedies(outcome: Outcome, position: int) -> list[Remedy]:
    """At most one of each kind: an input, another clearance class, another bearing on the same shaft, a larger size."""
    calculation, rating = outcome.calculation, outcome.ratings[position]
    if rating.verdict == "pass" or not rating.loaded:
        return []
    mounted = mounting_faults(outcome, position)

    def first_that_mends(changes: Iterator[tuple[str, Calculation | Position]]) -> Iterator[Remedy]:
        for text, new in changes:
            with suppress(InputError):
                changed = calculation.with_position(position, **vars(new)) if isinstance(new, Position) else new
                after = evaluate(changed, outcome.catalog)
                if _mends(outcome, after, position) and _mounts_as_well(mounted, mounting_faults(after, position)):
                    yield Remedy(text, after.calculation, after.ratings[position].judgement.words)
                    return

    kinds: list[Iterator[tuple[str, Calculation | Position]]] = [
        _other_duties(outcome),
        _other_classes(calculation.positions[position], rating.bearing),
        *(islice(_other_sizes(outcome, position, same_bore), _MOST_TRIED) for same_bore in (True, False)),
    ]
    return [remedy for changes in kinds for remedy in first_that_mends(changes)]
