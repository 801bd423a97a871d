"""Rates many bearings for their verdicts and main results, without their working."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from bearingdesk.core.basics.arrays import Array, Tables
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.engine.checks import Tally
from bearingdesk.core.engine.family import Rules
from bearingdesk.core.engine.needs import RACEWAYS, needs_of
from bearingdesk.core.engine.rating import LOCATION, Gravity, Ranking, gravity_of
from bearingdesk.core.engine.results import RANKED
from bearingdesk.core.engine.run import Loads, MachineChecks, life_unasked, run
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.working.blocks import STATUSES

# Bearings × cases worked on at a time: few enough for the processor's cache, and enough to outweigh Python's overhead.
_CHUNK = 100_000
# glibc hands freed memory back to the system above a threshold that follows the largest block freed so far. Freeing
# this one, untouched, lets it keep a chunk's arrays for the next: page faults were half of a long ranking's time.
np.empty(20 * _CHUNK)
_BEST = 10
# By Gravity.
_STATUS_OF = np.array([STATUSES.index(status) for status in ("pass", "warn", "warn", "warn", "fail")])


def _chunks(family: BearingSet, loads: Loads) -> Iterator[tuple[BearingSet, Cases]]:
    cases = loads(family)
    parts = math.ceil(len(family) * cases.size / _CHUNK)
    if parts == 1:
        yield family, cases
        return
    for rows in np.array_split(np.arange(len(family)), min(parts, len(family))):
        part = family.take(rows)
        yield part, loads(part)


def _verdicts(size: int, sheets: Sequence[tuple[slice, Sequence[Tally]]]) -> tuple[Array, ...]:
    """Verdict, whether a requirement is unchecked, governing check and its utilisation, of each bearing."""
    # As checks × bearings. The first row stands for no check at all.
    shape = 1 + max(len(tallies) for _, tallies in sheets), size, 1
    gravity, utilisation = np.zeros(shape, dtype=np.int8), np.full(shape, np.nan)
    first_title, titles = np.empty(size, dtype=int), list[str]()
    for bearings, tallies in sheets:
        first_title[bearings] = len(titles)
        titles += ["", *(tally.title for tally in tallies)]
        for row, tally in enumerate(tallies, 1):
            utilisation[row, bearings] = tally.utilisation
            if np.count_nonzero(tally.broken):
                gravity[row, bearings] = tally.broken * gravity_of(tally.id, tally.severity).value
    gravity, used = gravity[..., 0], utilisation[..., 0]
    used[(gravity > 0) & np.isnan(used)] = np.inf
    gravest = gravity.max(axis=0)
    contending = np.fmax(used, -1)
    contending[gravity != gravest] = -1
    governing = contending.argmax(axis=0)
    return (
        _STATUS_OF.take(gravest),
        gravest == Gravity.UNCHECKED,
        np.array(titles, dtype=object)[first_title + governing],
        used[governing, np.arange(size)],
    )


def rank(
    families: Sequence[tuple[Rules, BearingSet]],
    loads: Loads,
    duty: Duty,
    installation: Installation,
    tables: Tables,
    in_machine: MachineChecks | None = None,
) -> Ranking:
    duty.check()
    every = [bearing for _, family in families for bearing in family.bearings]
    size, start, sheets = len(every), 0, []
    results = {key: np.full((size, 1), np.nan) for key in RANKED}
    estimates = {key: np.zeros((size, 1), dtype=bool) for key in RANKED}
    suited, side_by_side = np.empty((size, 1), dtype=bool), np.empty(size, dtype=int)
    locates, loaded, unasked = np.ones((size, 1), dtype=bool), False, False
    for rules, family in families:
        for bearings, cases in _chunks(family, loads):
            sheet = Sheet(bearings, cases, duty, installation, tables)
            run(sheet, rules, in_machine)
            rows = slice(start, start := start + len(bearings))
            suited[rows], side_by_side[rows] = sheet.checks.suited, rules.side_by_side(installation)
            for key in results.keys() & sheet.results.keys():
                results[key][rows], estimates[key][rows] = sheet.results[key], sheet.results.estimates.get(key, False)
            for tally in sheet.checks.tallies:
                if tally.id == LOCATION:
                    locates[rows] &= ~tally.broken
            loaded, unasked = loaded or cases.loaded, life_unasked(sheet)
            sheets.append((rows, sheet.checks.tallies))
    shown = {key: np.where(suited, values, np.nan)[:, 0] for key, values in results.items()}
    verdict, unchecked, governing, utilisation = _verdicts(size, sheets)
    estimates = {key: marks[:, 0] for key, marks in estimates.items()}
    does_job = (suited & locates)[:, 0]
    return Ranking(
        every, verdict, unchecked, governing, utilisation, side_by_side, shown, estimates, does_job, loaded, unasked,
        life_measure=duty.life_measure, tandem=installation.tandem,
        arm_mm=installation.arm_mm if duty.max_deflection_um and not duty.max_tilt_mrad else None,
    )  # fmt: skip


def with_best_alone(
    whole: Ranking, fitted: Bearing, alone: Callable[[Bearing], Ranking], out_of_machine: Callable[[], Ranking]
) -> Ranking:
    """For a ranking under the loads on the `fitted` bearing: the best rows ranked again, each under its own.

    A check of the machine that the fitted bearing fails, such as a deflection, has failed every row. So where few are
    left, those that meet the duty `out_of_machine` get their turn too.
    """
    exact = np.array([bearing.designation == fitted.designation for bearing in whole.bearings])

    def place(index: int) -> tuple[bool, int, bool, float]:
        bearing = whole.bearings[index]
        return (
            not RACEWAYS.isdisjoint(needs_of(bearing)),
            whole.verdict[index],
            bool(needs_of(bearing)),
            bearing.get("mass_kg") or math.inf,
        )

    def best(among: Array, count: int) -> list[int]:
        return sorted(np.flatnonzero(among & whole.does_job & ~exact).tolist(), key=place)[:count]

    found, hopeful = 0, best(whole.meets_duty, 2 * _BEST)
    if len(hopeful) < _BEST:
        hopeful += best(out_of_machine().meets_duty & ~whole.meets_duty, 5 * _BEST)
    for index in hopeful:
        one = alone(whole.bearings[index])
        for field in ("verdict", "unchecked", "governing", "utilisation", "does_job"):
            getattr(whole, field)[index] = getattr(one, field)[0]
        for key in RANKED:
            whole.results[key][index], whole.estimates[key][index] = one.results[key][0], one.estimates[key][0]
        exact[index], found = True, found + int(one.meets_duty[0])
        if found == _BEST:
            break
    return whole._replace(estimates={key: marks | ~exact for key, marks in whole.estimates.items()}, exact=exact)
