"""The Python API. It takes the command line's options and returns its JSON as dicts; see docs/scripting.md."""

import warnings
from collections.abc import Iterable
from os import PathLike
from typing import Any

from bearingdesk.api.arguments import as_choice, as_flag, as_path, as_text, as_text_or_none
from bearingdesk.api.as_json import Json, bearing_json, outcome_json, rating_json
from bearingdesk.api.options import calculation_from, import_notes
from bearingdesk.catalog import Catalog, shipped_catalog
from bearingdesk.catalog.own import read_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import family_named
from bearingdesk.project import storage
from bearingdesk.project.evaluate import evaluate, evaluate_project
from bearingdesk.project.order_code import read_designation


def _warn(messages: Iterable[str], depth: int = 1) -> None:
    """What the command line says on standard error. `depth` counts the calls from the public function to here."""
    for message in messages:
        warnings.warn(message, stacklevel=depth + 2)


def _catalog() -> Catalog:
    own = read_own()
    _warn(own.problems, 2)
    return Catalog(own.bearings) if own.bearings else shipped_catalog()


def list_bearings(family: str | None = None) -> list[Json]:
    """Every bearing, or those of a family, with the common columns."""
    catalog, family = _catalog(), as_text_or_none("family", family)
    bearings = catalog.family(family_named(family).name).bearings if family else catalog.bearings
    return [bearing_json(bearing) for bearing in bearings]


def find_bearing(designation: str) -> Json:
    """One bearing with all the columns of its family."""
    catalog = _catalog()
    reading = read_designation(as_text("designation", designation), catalog)
    _warn(reading.told)
    bearing = catalog.find(reading.position.designation)
    return bearing_json(bearing, catalog.columns(bearing.family))


def rate(designation: str, **options: Any) -> Json:
    """Rates one bearing, as in rate("RB25025", fr="2.45kN", fa=6860, moment=1372, speed=10)."""
    catalog = _catalog()
    calculation = calculation_from(as_text("designation", designation), options, catalog)
    _warn((*read_designation(designation, catalog).remarks, *import_notes(calculation)))
    return outcome_json(evaluate(calculation, catalog))[0]


def select(
    *,
    family: str | None = None,
    maker: str | None = None,
    sealed: bool | None = None,
    limit: int | None = 20,
    complete: bool = False,
    **options: Any,
) -> list[Json]:
    """The bearings that meet the duty, lightest first, as ratings without steps."""
    from bearingdesk.api.selecting import selected

    family, maker = as_text_or_none("family", family), as_text_or_none("maker", maker)
    sealed, complete = None if sealed is None else as_flag("sealed", sealed), as_flag("complete", complete)
    catalog = _catalog()
    calculation = calculation_from(None, options, catalog, family)
    _warn(import_notes(calculation))
    found = selected(calculation, catalog, family=family, maker=maker, sealed=sealed, limit=limit, complete=complete)
    return [rating_json(rating, steps=False) for rating in found.ratings]


def check_project(path: str | PathLike[str]) -> list[Json]:
    """A rating for each bearing of each calculation in a project file."""
    project, catalog = storage.load(as_path(path)), _catalog()
    _warn(storage.catalog_changes(project, catalog))
    outcomes = evaluate_project(project, catalog)
    return [rating for outcome in outcomes for rating in outcome_json(outcome)]


def write_report(
    project: str | PathLike[str], pdf: str | PathLike[str], *, units: str = "kN", paper: str = "a4", brief: bool = False
) -> list[str]:
    """Writes the report of a project file, and returns any warnings about it. `brief` leaves out the appendices."""
    from bearingdesk.report import writing

    system, paper = UNIT_SYSTEMS[as_choice("units", units, UNIT_SYSTEMS)], as_choice("paper", paper, ("a4", "letter"))
    source, target, brief = as_path(project), as_path(pdf), as_flag("brief", brief)
    if target.suffix.lower() == storage.SUFFIX or target.resolve() == source.resolve():
        raise InputError(f"The report would overwrite the project {pdf}. Give it a name that ends in .pdf.")
    loaded, catalog = storage.load(source), _catalog()
    problems = writing.write_report(loaded, catalog, target, units=system, paper=paper, brief=brief)
    return [*storage.catalog_changes(loaded, catalog), *problems]
