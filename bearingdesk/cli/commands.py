"""What each command does. It returns the exit status, and imports what only it needs."""

import json
from argparse import Namespace
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from warnings import catch_warnings, simplefilter

from bearingdesk.api import options
from bearingdesk.api.as_json import bearing_json, outcome_json, rating_json, sections_json
from bearingdesk.catalog import Catalog
from bearingdesk.catalog.own import read_own, remove_own
from bearingdesk.cli.output import tell, write
from bearingdesk.cli.text import outcome_text, sections_text
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import family_named
from bearingdesk.core.methods.inside.tables import stiffness_table
from bearingdesk.core.working.blocks import Check, Section, Table, worst
from bearingdesk.project import summary
from bearingdesk.project.document import MOST_COMPARED, Calculation, Project
from bearingdesk.project.evaluate import Outcome, evaluate, evaluate_project
from bearingdesk.project.order_code import read_designation
from bearingdesk.project.summary import data_sheet


def _catalog() -> Catalog:
    own = read_own()
    tell(own.problems)
    return Catalog(own.bearings)


def _print(command: Namespace, value: Callable[[], Any], text: Callable[[], str]) -> None:
    if output := json.dumps(value(), allow_nan=False) if command.json else text():
        write(f"{output}\n")


def _text(command: Namespace, sections: Iterable[Section]) -> str:
    return sections_text(sections, UNIT_SYSTEMS[command.units])


def _export(command: Namespace, table: Table) -> None:
    if getattr(command, "export", None):
        from bearingdesk.tables.export import export_table

        export_table(table, UNIT_SYSTEMS[command.units], Path(command.export))


def _print_table(command: Namespace, value: Callable[[], Any], table: Table) -> None:
    _export(command, table)
    _print(command, value, lambda: _text(command, [Section("", (table,))]) if table.rows else "")


def _print_bearings(command: Namespace, bearings: Sequence[Bearing]) -> None:
    _print_table(command, lambda: list(map(bearing_json, bearings)), summary.bearings_table(bearings))


def _bearing(command: Namespace, catalog: Catalog) -> Bearing:
    reading = read_designation(" ".join(command.designation), catalog)
    tell(reading.told)
    return catalog.find(reading.position.designation)


def _figures(settings: Sequence[str]) -> dict[str, str]:
    for setting in settings:
        if not setting.partition("=")[2].strip():
            raise InputError(f"--set takes COLUMN=VALUE, as in dynamic_rating_N=55300, not {quoted(setting)}.")
    return {column.strip(): value for column, _, value in (setting.partition("=") for setting in settings)}


def _reading(command: Namespace) -> dict[str, Any]:
    return {name: value for name, value in vars(command).items() if name in options.READING and value not in (None, "")}


def _calculation(command: Namespace, designation: str | None, catalog: Catalog) -> Calculation:
    given = vars(command)
    reading = _reading(command)
    if reading and command.loads is None:
        flag = {"columns": "column", "scales": "scale"}.get(name := next(iter(reading)), name).replace("_", "-")
        raise InputError(f"--{flag} says how to read a file. Give it with --loads.")
    for flag in ("save", "export"):
        if command.loads and given.get(flag) and Path(given[flag]).resolve() == Path(command.loads).resolve():
            raise InputError(f"--{flag} would overwrite the loads in {command.loads}. Name another file.")
    chosen = {
        name: value for name, value in given.items() if name in options.OPTIONS or name in ("bore", "loads", "partner")
    }
    chosen |= {"reading": reading, "figures": _figures(given.get("set") or ())}
    return options.calculation_from(designation, chosen, catalog, given.get("family"))


def _evaluated(command: Namespace, calculation: Calculation, catalog: Catalog) -> Outcome:
    outcome = evaluate(calculation, catalog)
    if command.save is not None:
        from bearingdesk.project import storage

        replaces = Path(command.save).is_file()
        storage.save(Project(calculations=(calculation,)), Path(command.save), catalog)
        tell([f"{command.save} is replaced: it now holds this calculation alone."] * replaces)
    return outcome


def _one_bearing(command: Namespace, shows_rating: bool = True) -> Outcome:
    catalog = _catalog()
    designation = " ".join(command.designation)
    outcome = _evaluated(command, _calculation(command, designation, catalog), catalog)
    reading = read_designation(designation, catalog)
    tell(reading.remarks if shows_rating else reading.told)
    return outcome


def list_bearings(command: Namespace) -> int:
    catalog = _catalog()
    every = command.family is None
    _print_bearings(command, catalog.bearings if every else catalog.family(family_named(command.family).name).bearings)
    return 0


def show(command: Namespace) -> int:
    catalog = _catalog()
    bearing = _bearing(command, catalog)
    _print(
        command,
        lambda: bearing_json(bearing, catalog.columns(bearing.family)),
        lambda: _text(command, [data_sheet(bearing)]),
    )
    return 0


def _tell_mounting(faults: Sequence[tuple[str, Check]]) -> None:
    """These do not enter a verdict, but a fit that takes up the clearance must not go unsaid."""
    for status, words in (("fail", "fails"), ("warn", "has a warning")):
        tell(f"{name}: its mounting {words}. {check.message()}" for name, check in faults if check.status == status)


def calc(command: Namespace) -> int:
    from bearingdesk.project.mounting import mounting_faults

    outcome = _one_bearing(command)
    _tell_mounting([(outcome.calculation.name, check) for check in mounting_faults(outcome, 0)])
    if command.export:
        _export(command, stiffness_table(outcome.ratings[0]))
    _print(
        command,
        lambda: outcome_json(outcome)[0],
        lambda: outcome_text(outcome, UNIT_SYSTEMS[command.units], command.working),
    )
    return int(outcome.verdict == "fail")


def select(command: Namespace) -> int:
    from bearingdesk.api.selecting import selected

    catalog = _catalog()
    calculation = _calculation(command, None, catalog)
    wanted = {name: getattr(command, name) for name in ("family", "maker", "sealed", "limit", "complete")}
    found = selected(calculation, catalog, **wanted)
    tell(filter(None, (*options.import_notes(calculation), found.remark)))
    table = summary.ratings_table(found.ratings)
    if found.passing > len(found.ratings):
        which = "meet the duty" if found.ratings[0].loaded else "fail no check"
        table = table._replace(title=f"The lightest {len(found.ratings)} of {found.passing} bearings that {which}")
    _print_table(command, lambda: [rating_json(rating, steps=False) for rating in found.ratings], table)
    if not found.ratings:
        tell([found.nearest_miss(UNIT_SYSTEMS[command.units])])
    return int(not found.ratings)


def check(command: Namespace) -> int:
    from bearingdesk.project import storage
    from bearingdesk.project.mounting import faults_to_tell

    project, catalog = storage.load(Path(command.project)), _catalog()
    outcomes = list(evaluate_project(project, catalog))
    tell(storage.catalog_changes(project, catalog))
    faults = [(outcome.calculation.name, *fault) for outcome in outcomes for fault in faults_to_tell(outcome)]
    _tell_mounting([(name, check) for name, check, _ in faults])
    failed = any(decisive for *_, decisive in faults)
    _print(
        command,
        lambda: [rating for outcome in outcomes for rating in outcome_json(outcome)],
        lambda: "\n\n\n".join(
            outcome_text(outcome, UNIT_SYSTEMS[command.units], command.working) for outcome in outcomes
        ),
    )
    return int(failed or any(outcome.verdict == "fail" for outcome in outcomes))


def report(command: Namespace) -> int:
    from bearingdesk.api import functions as api

    with catch_warnings(record=True) as caught:
        simplefilter("always", UserWarning)
        warnings = api.write_report(
            command.project, command.output, units=command.units, paper=command.paper, brief=command.brief
        )
    tell(str(warning.message) for warning in caught if warning.category is UserWarning)
    tell(warnings)
    _print(command, lambda: {"file": command.output, "warnings": warnings}, lambda: f"Wrote {command.output}")
    return 0


def mounting(command: Namespace) -> int:
    from bearingdesk.project.mounting import mounting_sections

    outcome = _one_bearing(command, shows_rating=False)
    sections = mounting_sections(outcome, 0, SI if command.json else UNIT_SYSTEMS[command.units])
    tell(options.import_notes(outcome.calculation))
    rating, plain = outcome_json(outcome)[0], sections_json(sections)
    _print(
        command,
        lambda: {"designation": rating["designation"], "order_code": rating["order_code"]} | plain,
        lambda: _text(command, sections),
    )
    return int(worst(check["status"] for check in plain["checks"]) == "fail")


def drawing(command: Namespace) -> int:
    from bearingdesk.core.families import section_drawing
    from bearingdesk.pictures.drawing_file import save_drawing

    save_drawing(section_drawing(_bearing(command, _catalog()), UNIT_SYSTEMS[command.units]), Path(command.output))
    _print(command, lambda: {"file": command.output}, lambda: f"Wrote {command.output}")
    return 0


def compare(command: Namespace) -> int:
    from bearingdesk.project.evaluate import rater
    from bearingdesk.selection.comparison import comparison_sections

    if not 2 <= len(command.designations) <= MOST_COMPARED:
        raise InputError(f"Name 2 to {MOST_COMPARED} bearings to compare.")
    catalog = _catalog()
    readings = [read_designation(designation, catalog) for designation in command.designations]
    positions = [reading.position for reading in readings]
    if len({position.installation.clearance for position in positions}) > 1:
        raise InputError("Bearings are compared with the same clearance class. Leave it out, and give --clearance.")
    bearings = [catalog.find(position.designation) for position in positions]
    calculation = _calculation(command, command.designations[0], catalog)
    position = replace(calculation.positions[0], compared=tuple(bearing.designation for bearing in bearings))
    outcome = _evaluated(command, replace(calculation, positions=(position,)), catalog)
    others = (
        bearing._replace(factors={**bearing.factors, "stands_for": typed.stands_for})
        for bearing, typed in zip(bearings[1:], positions[1:], strict=True)
    )
    ratings = [outcome.ratings[0], *map(rater(calculation, 0, catalog), others)]
    tell(said for reading in readings for said in reading.told)
    sections = comparison_sections(outcome, 0)
    _export(command, next(block for block in sections[0].blocks if isinstance(block, Table)))
    tell(options.import_notes(calculation))
    _print(
        command,
        lambda: [rating_json(r, steps=False) for r in ratings],
        lambda: _text(command, sections),
    )
    return int(any(rating.verdict == "fail" for rating in ratings))


def own(command: Namespace) -> int:
    if (command.target is None) != (command.action == "list"):
        raise InputError("Use: own list, own import FILE, or own remove DESIGNATION.")
    if command.action == "import":
        from bearingdesk.importing.own import import_own

        given = _figures(command.set or ()) | ({"maker": command.maker} if command.maker else {})
        reading = _reading(command) | {"force_unit": command.force_unit}
        tell(import_own(Path(command.target), command.family, command.replace, given=given, **reading).notes)
    elif command.action == "remove":
        remove_own([command.target])
    _print_bearings(command, _catalog().own)
    return 0
