"""From a calculation to its ratings, its ranking of the catalogue and its plots."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.arrays import highest
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine import ranking
from bearingdesk.core.engine import run as engine
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.engine.rating import Ranking, Rating
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.engine.verdict import Verdict, together
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import Cases, tabulated
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.methods.curves import Study
from bearingdesk.core.working.blocks import Section, Status
from bearingdesk.core.working.plot import Plot
from bearingdesk.project.document import Calculation, Position, Project

Rater = Callable[[Bearing], Rating]
# Of the order, what the rules read as factors of the bearing.
_ORDERED = ("ordered_length_mm", "ordered_seal", "ordered_matching", "stands_for")


class Outcome(NamedTuple):
    calculation: Calculation
    catalog: Catalog
    fitted: tuple[Fitted, ...]  # one for each position in use
    ratings: tuple[Rating, ...]  # likewise
    load_working: tuple[Section, ...]  # from the machine or the measured run to the loads

    @property
    def judgement(self) -> Verdict:
        return together(rating.judgement for rating in self.ratings)

    @property
    def verdict(self) -> Status:
        return self.judgement.status


def project_catalog(project: Project, catalog: Catalog) -> Catalog:
    """The catalogue with the own bearings that travel in the project. They win over the user's of the same name."""
    return catalog.with_own(dict(own.figures) for own in project.own_bearings)


def ordered_values(position: Position) -> tuple[float | str | None, ...]:
    """What the order adds to the chosen bearing that can change its verdict."""
    return position.mounting.cage_length_mm, position.mounting.seal, position.mounting.matching, position.stands_for


def _as_ordered(position: Position, catalog: Catalog) -> Bearing:
    bearing = catalog.find(position.designation, dict(position.figures))
    ordered = {name: value for name, value in zip(_ORDERED, ordered_values(position), strict=True) if value}
    return bearing._replace(factors={**bearing.factors, **ordered}) if ordered else bearing


def fitted_bearings(calculation: Calculation, catalog: Catalog) -> tuple[Fitted, ...]:
    machine = calculation.machine
    return tuple(
        Fitted(
            _as_ordered(position, catalog),
            machine.installed(index, position.installation) if machine else position.installation,
        )
        for index, position in enumerate(calculation.positions[: len(calculation.position_names)])
    )


def loads(calculation: Calculation, position: int, fitted: Sequence[Fitted], exact: bool = True) -> engine.Loads:
    """What loads any candidates at a position. Unless `exact`, a long measured run is condensed."""
    if machine := calculation.machine:
        return lambda candidates: machine.cases(position, candidates, fitted)
    if calculation.series is not None:
        cases: Cases = calculation.series.cases() if exact else calculation.series.condensed()
    else:
        cases = tabulated(calculation.duty.cases)
    cases = cases._replace(assumed_units=calculation.assumed_units)
    return lambda candidates: cases


def _machine_checks(
    calculation: Calculation, position: int, fitted: Sequence[Fitted], catalog: Catalog
) -> engine.MachineChecks | None:
    if not calculation.machine:
        return None
    checks = calculation.machine.checks(position, fitted, calculation.duty, catalog.table)

    def with_loads(sheet: Sheet) -> None:
        checks(sheet)
        if sheet.recorder:
            sheet.results.put("radial_load_N", highest(sheet.Fr))
            sheet.results.put("axial_load_N", highest(sheet.Fa))

    return with_loads


def _refitted(calculation: Calculation, fitted: Sequence[Fitted], position: int, bearing: Bearing) -> Sequence[Fitted]:
    """With the candidate in its place, where the machine's loads change with that."""
    if not (calculation.machine and calculation.machine.yields):
        return fitted
    return (*fitted[:position], fitted[position]._replace(bearing=bearing), *fitted[position + 1 :])


def rater(calculation: Calculation, position: int, catalog: Catalog, exact: bool = True) -> Rater:
    """Rates any bearing at a position, as the ranking does. Unless `exact`, a long measured run is condensed."""
    fitted = fitted_bearings(calculation, catalog)
    loading = loads(calculation, position, fitted, exact)
    checks = _machine_checks(calculation, position, fitted, catalog)
    conditions = calculation.duty, fitted[position].installation, catalog.table

    def rate(bearing: Bearing) -> Rating:
        placed = _refitted(calculation, fitted, position, bearing)
        under = loading if placed is fitted else loads(calculation, position, placed)
        in_machine = checks if placed is fitted else _machine_checks(calculation, position, placed, catalog)
        return engine.rate(FAMILIES[bearing.family], bearing, under, *conditions, in_machine)

    return rate


def evaluate(calculation: Calculation, catalog: Catalog) -> Outcome:
    """Rates every position. Raises InputError if the inputs contradict one another or a bearing is unknown."""
    fitted = fitted_bearings(calculation, catalog)
    if calculation.machine:
        calculation.machine.check(fitted)
    ratings = tuple(rater(calculation, index, catalog)(place.bearing) for index, place in enumerate(fitted))
    working: Sequence[Section] = ()
    if calculation.machine:
        working = calculation.machine.working(fitted, ratings)
    elif calculation.series is not None:
        working = calculation.series.working(ratings[0])
    return Outcome(calculation, catalog, fitted, ratings, tuple(working))


def evaluate_project(project: Project, catalog: Catalog) -> Iterator[Outcome]:
    """Each calculation in turn. An InputError names the calculation that it is about."""
    catalog = project_catalog(project, catalog)
    for calculation in project.calculations:
        try:
            yield evaluate(calculation, catalog)
        except InputError as error:
            raise InputError(f"Calculation {quoted(calculation.name)}: {error}") from None


def _with_users_figures(family: BearingSet, chosen: Bearing) -> BearingSet:
    if family.family != chosen.family or not (chosen.changed or any(map(chosen.get, _ORDERED))):
        return family
    return BearingSet([chosen if other.designation == chosen.designation else other for other in family.bearings])


def ranked_bearings(calculation: Calculation, position: int, catalog: Catalog) -> list[Bearing]:
    """Those of a ranking of the whole catalogue, in its order."""
    chosen = fitted_bearings(calculation, catalog)[position].bearing
    return [bearing for family in catalog.families() for bearing in _with_users_figures(family, chosen).bearings]


def rank(
    calculation: Calculation, position: int, catalog: Catalog, candidates: Sequence[BearingSet] | None = None
) -> Ranking:
    """Every bearing, or the candidates, at one position under the calculation's duty. Raises as `evaluate` does."""
    fitted = fitted_bearings(calculation, catalog)
    chosen = fitted[position].bearing
    families = catalog.families() if candidates is None else candidates

    def ranked(sets: Sequence[BearingSet], placed: Sequence[Fitted], in_machine: bool = True) -> Ranking:
        return ranking.rank(
            [(FAMILIES[bearings.family].rules, bearings) for bearings in sets],
            loads(calculation, position, placed, exact=False),
            calculation.duty,
            placed[position].installation,
            catalog.table,
            _machine_checks(calculation, position, placed, catalog) if in_machine else None,
        )

    sets = [_with_users_figures(family, chosen) for family in families]
    whole = ranked(sets, fitted)
    if not (calculation.machine and calculation.machine.yields):
        return whole
    return ranking.with_best_alone(
        whole,
        chosen,
        lambda bearing: ranked([BearingSet([bearing])], _refitted(calculation, fitted, position, bearing)),
        lambda: ranked(sets, fitted, in_machine=False),
    )


def study(outcome: Outcome, position: int) -> Study:
    """The bearing at a position, ready to be rated again under other loads and conditions."""
    rating, calculation = outcome.ratings[position], outcome.calculation
    return Study(
        FAMILIES[rating.bearing.family],
        rating,
        loads(calculation, position, outcome.fitted, exact=False),
        calculation.duty,
        outcome.fitted[position].installation,
        outcome.catalog.table,
        outcome.catalog.family(rating.bearing.family),
    )


def each_plot(outcome: Outcome, position: int) -> Iterator[Plot]:
    """The plots that apply to the bearing at a position, the most telling first. Each is made when it is asked for."""
    return FAMILIES[outcome.ratings[position].bearing.family].plots(study(outcome, position))


def plots(outcome: Outcome, position: int) -> list[Plot]:
    return list(each_plot(outcome, position))
