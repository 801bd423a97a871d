"""ISO 286 tolerance zones and grades, from the catalogue's tables."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.methods.lookup import in_band

_IT5_DOUBT = (
    "The catalogue's IT5 over 500 mm is narrower against IT6 than in all smaller sizes, and its grade 5 zones are "
    "built on it. Check the current ISO 286 before the figure goes on a drawing."
)
_JS7_DOUBT = "JS7 over 1000 mm is printed as ±52 µm, where half of IT7 is 52.5."
_OTHER_DOUBT = "A tolerance shown here is out of line with those of the neighbouring sizes. Confirm it with the maker."
# Zones that the chapters recommend and the tables lack: by letter, the zone whose fundamental deviation it mirrors.
_MIRRORED = {"e": "E8", "f": "F7", "R": "r6", "S": "s6"}
_DERIVED = {"shaft": ("e6", "f5", "f6", "s6"), "housing": ("H10", "R6", "R7", "S6")}
_ZONE = re.compile(r"([A-Za-z]+)(\d+)")


class Limits(NamedTuple):
    """Deviations from a nominal size in µm, or with no lower one, a largest value such as a runout."""

    upper: float
    lower: float | None = None
    doubt: str = ""
    derived: bool = False  # by ISO 286's rules, not printed in the catalogue

    @property
    def low(self) -> float:
        return self.lower or 0.0


@cache
def rows_by(tables: Tables, name: str, column: str) -> Mapping[str, Sequence[Row]]:
    """The rows of a long table by one of its columns, so that the pane can follow each edit."""
    groups: dict[str, list[Row]] = {}
    for row in tables(name):
        groups.setdefault(row[column], []).append(row)
    return groups


def limits_of(rows: list[Row]) -> Limits | None:
    """Of the first row of a tolerance table; None if there is none."""
    if not rows:
        return None
    row = rows[0]
    doubt = ""
    if row.get("doubt"):
        zone = row.get("tolerance", "")
        doubt = _JS7_DOUBT if zone == "JS7" else _IT5_DOUBT if zone.endswith("5") else _OTHER_DOUBT
    return Limits(row.get("upper_um", row.get("max_um", 0.0)), row.get("lower_um"), doubt)


def grade(tables: Tables, name: str, size_mm: float) -> Limits | None:
    """The width of a grade such as IT5, or of a half such as IT5/2."""
    whole, halved, _ = name.partition("/")
    for row in in_band(rows_by(tables, "general_it_grades", "grade").get(whole, ()), size_mm):
        return Limits(row["tolerance_um"] / (2 if halved else 1), doubt=_IT5_DOUBT if row.get("doubt") else "")
    return None


def zone_names(tables: Tables, part: str) -> list[str]:
    """Of a shaft or a housing, from loose to tight."""
    names = {*rows_by(tables, f"general_{part}_deviations", "tolerance"), *_DERIVED[part]}
    return sorted(names, key=lambda name: (name.rstrip("0123456789"), len(name), name))


def grade_of(zone_name: str) -> str:
    return "IT" + "".join(filter(str.isdigit, zone_name))


def _s6(tables: Tables, size_mm: float) -> Limits | None:
    """The catalogue advises it and has no table of it. The fundamental deviation is that of ISO 286."""
    rows, width = in_band(tables("general_s_deviation"), size_mm), grade(tables, "IT6", size_mm)
    return Limits(rows[0]["lower_um"] + width.upper, rows[0]["lower_um"], derived=True) if rows and width else None


def _tabulated(tables: Tables, name: str, size_mm: float) -> Limits | None:
    if name == "s6":
        return _s6(tables, size_mm)
    part = "shaft" if name.islower() else "housing"
    return limits_of(in_band(rows_by(tables, f"general_{part}_deviations", "tolerance").get(name, ()), size_mm))


def derived_zone(tables: Tables, letter: str, number: int, size_mm: float, mirrored: str) -> Limits | None:
    """By ISO 286: a hole mirrors the shaft of its letter; a tight hole up to 500 mm is eased by one step of grade."""
    width, finer = grade(tables, f"IT{number}", size_mm), grade(tables, f"IT{number - 1}", size_mm)
    other = _tabulated(tables, mirrored, size_mm) if mirrored else Limits(0.0, 0.0)
    if width is None or finer is None or other is None:
        return None
    upper = width.upper if letter == "H" else 0.0 - other.low
    if letter.isupper() and letter != "H" and size_mm <= 500:
        upper += width.upper - finer.upper
    return Limits(upper, upper - width.upper, width.doubt, derived=True)


def zone(tables: Tables, name: str, size_mm: float) -> Limits | None:
    """None where the tables have no row for the size."""
    match = _ZONE.fullmatch(name)
    if match is None:
        return None
    letter, number = match[1], int(match[2])
    if letter in _MIRRORED or (letter in ("h", "H") and number >= 10):
        return derived_zone(tables, letter, number, size_mm, _MIRRORED.get(letter, ""))
    return _tabulated(tables, name, size_mm)
