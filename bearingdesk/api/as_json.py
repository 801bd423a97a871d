"""Bearings and ratings as the command line prints them and the Python API returns them. The keys are public."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from bearingdesk.core.engine.bearing import COMMON_COLUMNS, Bearing
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.methods.inside.tables import inside_tables
from bearingdesk.core.working.blocks import Cell, Check, Note, Quantity, Section, Step, Table
from bearingdesk.core.working.notation import TEXT
from bearingdesk.project.evaluate import Outcome
from bearingdesk.project.order_code import rated_code
from bearingdesk.project.summary import INSIDE

Json = dict[str, Any]


def _finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def bearing_json(bearing: Bearing, columns: Iterable[str] = ()) -> Json:
    """The common columns, and any further ones."""
    return {column: bearing.figures.get(column) for column in (*COMMON_COLUMNS, *columns)} | {
        "doubt": ";".join(bearing.doubts),
        "doubt_reasons": dict(bearing.doubts),
        "source": bearing.source,
        "own": bearing.own,
    }


def _check(check: Check) -> Json:
    return {
        "id": check.id,
        "status": check.status,
        "message": check.message(),
        "value": _finite(check.value),
        "limit": _finite(check.limit),
        "unit": check.unit,
        "utilisation": _finite(check.utilisation),
        "estimate": check.estimate,
    }


def _step(step: Step) -> Json:
    return {
        "symbol": TEXT.symbol(step.symbol),
        "title": step.title,
        "formula": TEXT.formula(step),
        "numbers": TEXT.numbers(step),
        "value": _finite(step.value),
        "unit": step.unit,
        "origin": step.origin,
        "source": step.source,
        "remark": step.remark,
    }


def _cell(cell: Cell) -> Any:
    if isinstance(cell, Quantity):
        return {"value": _finite(cell.value), "unit": cell.unit}
    return cell if isinstance(cell, str) else _finite(cell)


def _table(table: Table) -> Json:
    columns = [{"title": column.title, "unit": column.unit} for column in table.columns]
    return {"title": table.title, "columns": columns, "rows": [list(map(_cell, row)) for row in table.rows]}


def sections_json(sections: Sequence[Section]) -> Json:
    """Their checks, notes, steps and tables; each of the last two names its section. Pictures are left out."""
    blocks = [(section.title, block) for section in sections for block in section.blocks]
    return {
        "checks": [_check(block) for _, block in blocks if isinstance(block, Check)],
        "notes": [block._asdict() for _, block in blocks if isinstance(block, Note)],
        "steps": [{"section": title} | _step(block) for title, block in blocks if isinstance(block, Step)],
        "tables": [{"section": title} | _table(block) for title, block in blocks if isinstance(block, Table)],
    }


def rating_json(rating: Rating, load_working: Sequence[Section] = (), steps: bool = True) -> Json:
    findings = Section("", (*rating.checks, *rating.notes))
    inside = (Section(INSIDE, section.blocks) for section in inside_tables(rating)) if steps else ()
    shown = sections_json((findings, *load_working, *rating.working, *inside) if steps else (findings,))
    return {
        "designation": rating.designation,
        "verdict": rating.verdict,
        "verdict_text": rating.judgement.words,
        "meets_duty": rating.meets_duty,
        "needs": list(rating.needs),
        "results": {key: _finite(value) for key, value in rating.results.items()},
        "estimates": sorted(rating.estimates),
        "bearing": bearing_json(rating.bearing),
        "user_figures": {column: rating.bearing.figures[column] for column in sorted(rating.bearing.changed)},
    } | {key: value for key, value in shown.items() if steps or key in ("checks", "notes")}


def outcome_json(outcome: Outcome) -> list[Json]:
    """A rating for each position. Each carries the working of the machine as well."""
    calculation = outcome.calculation
    return [
        rating_json(rating, outcome.load_working)
        | {
            "order_code": rated_code(position, rating, outcome.catalog),
            "calculation": calculation.name,
            "calculation_notes": calculation.notes,
            "position": name,
        }
        for rating, name, position in zip(
            outcome.ratings, calculation.position_names, calculation.positions, strict=False
        )
    ]
