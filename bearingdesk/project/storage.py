"""The project file: versioned JSON, read forgivingly and written so that a failure leaves the old file whole."""

import codecs
import json
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import SI
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label
from bearingdesk.files import reason, write_safely
from bearingdesk.project.document import Calculation, Figures, OwnBearing, Position, Project
from bearingdesk.project.evaluate import project_catalog
from bearingdesk.project.plain import from_plain, to_plain
from bearingdesk.version import VERSION

FORMAT_VERSION = 3
SUFFIX = ".bdesk"
# Room for several measured runs of the largest size that can be imported.
LARGEST_FILE = 1_000_000_000
# Of all its runs together. A run that repeats itself packs into a small file, and still fills the memory.
MOST_ROWS_IN_ALL = 50_000_000
_HEADER = ("format_version", "written_by")
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
# A bearing's identity and its drawing dimensions enter no rating.
_RATED_UNITS = ("", "N", "N·m", "1/min", "°C", "°", "N/min")
_RATED_LENGTHS = ("bore_mm", "outer_diameter_mm", "width_mm", "pitch_diameter_mm", "unit_length_mm")


def _rated_figures(bearing: Bearing) -> Figures:
    return tuple(
        (column, value)
        for column, value in bearing.figures.items()
        if not isinstance(value, str)
        and not column.endswith("_count")
        and (column in _RATED_LENGTHS or column_label(column)[1] in _RATED_UNITS)
    )


def stamped(project: Project, catalog: Catalog) -> Project:
    """The project as it is saved: with the ratings that it rests on, and a copy of each own bearing that it names."""
    catalog = project_catalog(project, catalog)
    own: dict[str, OwnBearing] = {}

    def stamp(position: Position) -> Position:
        chosen, *compared = map(catalog.lookup, (position.designation, *position.compared))
        for bearing in (chosen, *compared):
            if bearing and bearing.own:
                own[bearing.designation] = OwnBearing(tuple(bearing.figures.items()))
        return replace(position, rated_with=_rated_figures(chosen)) if chosen else position

    def stamp_all(calculation: Calculation) -> Calculation:
        return replace(calculation, positions=tuple(map(stamp, calculation.positions)))

    calculations = tuple(map(stamp_all, project.calculations))
    return replace(project, calculations=calculations, own_bearings=tuple(own.values()))


def catalog_changes(project: Project, catalog: Catalog) -> list[str]:
    """A sentence for each figure that the catalogue now gives differently from when the project was saved."""
    catalog, changes = project_catalog(project, catalog), []
    for calculation in project.calculations:
        for position in calculation.positions[: len(calculation.position_names)]:
            bearing = catalog.lookup(position.designation)
            for column, then in position.rated_with if bearing else ():
                if bearing and (now := bearing.figures.get(column)) != then and not isinstance(then, str):
                    label, unit = column_label(column)
                    changes.append(
                        f"{calculation.name}: {label} of {bearing.designation} was {SI.text(then, unit, 7)} when the "
                        f"project was saved. The catalogue now has {SI.text(now, unit, 7)}, which is used."
                    )
    return changes


def to_bytes(project: Project) -> bytes:
    plain = {"format_version": FORMAT_VERSION, "written_by": f"BearingDesk {VERSION}"} | to_plain(project)
    return (json.dumps(plain, ensure_ascii=False, indent=1, allow_nan=False) + "\n").encode()


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        seen: set[str] = set()
        repeated = next(key for key, _ in pairs if key in seen or seen.add(key))  # type: ignore[func-returns-value]
        raise InputError(f"It is damaged: the entry {quoted(repeated)} stands twice.")
    return entries


def _parsed(data: bytes) -> Any:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"It is not UTF-8 text (line {line}). If an editor saved it, save it again as UTF-8."
        ) from None
    if not text.strip():
        raise InputError("It is empty.")
    try:
        return json.loads(text, object_pairs_hook=_no_repeats)
    except json.JSONDecodeError as error:
        if not text.lstrip().startswith("{"):
            raise InputError("It is not a BearingDesk project.") from None
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "it ends too early" if cut else f"it is not valid JSON at line {error.lineno}, column {error.colno}"
        raise InputError(f"It is damaged: {cause}.") from None
    except RecursionError:
        raise InputError("It is damaged: it is nested too deeply.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("It is damaged: it holds a number that is too long.") from None


def _check_rows(rows: Iterable[object], advice: str) -> None:
    if (total := sum(count for count in rows if isinstance(count, int) and count > 0)) > MOST_ROWS_IN_ALL:
        raise InputError(f"Its measured runs have {total:,} rows, and a project takes {MOST_ROWS_IN_ALL:,}.{advice}")


def from_bytes(data: bytes) -> Project:
    plain = _parsed(data)
    if not isinstance(plain, dict) or "format_version" not in plain:
        raise InputError("It is not a BearingDesk project: it has no format_version.")
    version = plain["format_version"]
    if type(version) is not int or version < 1:
        raise InputError(f"It is damaged: its format_version is {quoted(version)}, not a whole number from 1 up.")
    if version > FORMAT_VERSION:
        raise InputError(
            f"It is from a newer version of BearingDesk (format {version}; this one reads up to {FORMAT_VERSION}). "
            "Update BearingDesk to open it."
        )
    if "calculations" not in plain:
        raise InputError("It is damaged: it has no calculations.")
    listed = plain["calculations"] if isinstance(plain["calculations"], list) else []
    runs = (each.get("series") for each in listed if isinstance(each, dict))
    _check_rows((run.get("rows") for run in runs if isinstance(run, dict)), "")
    try:
        project = from_plain(Project, {key: value for key, value in plain.items() if key not in _HEADER})
        project_catalog(project, Catalog())
    except InputError as error:
        raise InputError(f"It is damaged. {error}") from None
    except RecursionError:
        raise InputError("It is damaged: it is nested too deeply.") from None
    return project


def load(path: Path) -> Project:
    """Raises InputError, naming the file and the cause. Never changes the file."""
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(f"It is larger than {LARGEST_FILE // 10**6:,} MB, which no project is.")
        return from_bytes(path.read_bytes())
    except OSError as error:
        raise InputError(f"Cannot open {path}: {reason(error)}.") from None
    except MemoryError:
        raise InputError(f"Cannot open {path}: its measured runs do not fit into this computer's memory.") from None
    except InputError as error:
        raise InputError(f"Cannot open {path}. {error}") from None


def save(project: Project, path: Path, catalog: Catalog) -> None:
    """Raises InputError, saying that the old file is whole, if it cannot."""
    _check_rows((len(each.series) for each in project.calculations if each.series is not None), " Split it to save it.")
    data = to_bytes(stamped(project, catalog))
    if len(data) > LARGEST_FILE:
        raise InputError(f"Cannot save {path}: its measured runs make it too large. Split the project.")
    write_safely(path, data)
