"""Builds catalog.sqlite from resources/. Run: python -m bearingdesk.catalog.build"""

import csv
import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from sqlite_utils import Database

from bearingdesk import paths
from bearingdesk.catalog.catalog import designation_key
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.families import CATALOGUED

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?")
# Names that look like numbers, such as series 62 or accuracy grade 0.
_NAME_COLUMN = re.compile(r"(^|_)(designation|series|key|bearing|choice|symbol|grades?|material_number|printed_as)$")


def _read(path: Path) -> list[dict[str, Any]]:
    """A column is numeric if every cell in it is a number. Empty cells are left out."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = [{column: cell for column, cell in row.items() if cell} for row in csv.DictReader(file)]
    text = {c for row in rows for c, cell in row.items() if _NAME_COLUMN.search(c) or not _NUMBER.fullmatch(cell)}
    return [{column: cell if column in text else float(cell) for column, cell in row.items()} for row in rows]


@cache
def _table(name: str) -> list[dict[str, Any]]:
    return _read(paths.RESOURCES / f"{name if name.startswith('catalog/') else f'tables/{name}'}.csv")


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def _bearing_records() -> list[Row]:
    reasons = {(row["designation"], row["column"]): row["reason"] for row in _read(paths.RESOURCES / "doubts.csv")}
    records: list[Row] = []
    for family in CATALOGUED.values():
        for row in _read(paths.RESOURCES / "catalog" / f"{family.name}.csv"):
            designation = row["designation"]
            doubts = {column: reasons[designation, column] for column in row.pop("doubt", "").split(";") if column}
            records.append(
                {
                    "key": designation_key(designation),
                    "designation": designation,
                    "family": family.name,
                    "source": family.catalogue.title,
                    # JSON, because SQLite would take da_max_mm and Da_max_mm for one column.
                    "figures": _json(row),
                    "factors": _json(family.factors(row, _table)),
                    "doubts": _json(doubts),
                }
            )
    return records


def build(target: Path) -> None:
    draft = target.with_suffix(".draft")
    database = Database(draft, recreate=True)
    bearings = database.table("bearings")
    bearings.insert_all(map(dict, _bearing_records()))
    bearings.create_index(["key"], unique=True)
    bearings.create_index(["family"])
    names = sorted(path.stem for path in (paths.RESOURCES / "tables").glob("*.csv"))
    database.table("tables").insert_all(({"name": name, "rows": _json(_table(name))} for name in names), pk="name")
    database.vacuum()
    database.close()
    draft.replace(target)


if __name__ == "__main__":
    build(paths.CATALOG)
    print(f"Wrote {paths.CATALOG}")
