"""What the designation of one of the user's own bearings says about it: its series, its seals, its contact angle."""

import math
import re
from contextlib import suppress

from bearingdesk.catalog import database
from bearingdesk.catalog.designations.grammar import Designation, parse
from bearingdesk.catalog.designations.matching import LackingError, contact_angle, described, design_for, designs_of
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing, variant_words
from bearingdesk.core.families import FAMILIES, OwnOnly

_SIZES = ("bore_mm", "outer_diameter_mm", "width_mm")
# What all bearings of a series share, whoever makes them.
_OF_SERIES = ("rows", "axial_function", "rolling_elements")
# Variant words that are the maker's own, or that a suffix decides.
_NOT_OF_SERIES = re.compile(r"x-life|tb|open|sealed|.*-seals?|shield|.*-cage|.*-design|.*-bore|.*lube-hole.*")
_SEAL_WORDS = {
    "contact": ("contact-seal", "two-seals", "lip-seal"),
    "gap": ("gap-seal", "shield"),
    "one": ("one-seal",),
}


def read_loosely(designation: str) -> Designation | None:
    """The first word or words may be a name that is not known, as in "XY 30210"."""
    words = designation.split()
    ways = (way for start in range(len(words)) for way in parse(" ".join(words[start:])))
    return next((way for way in ways if way.type or designs_of(way)), None)


def _by_number(typed: Designation, bearings: list[Bearing]) -> list[Bearing]:
    """Those of the same series."""
    if typed.kind == "inch":
        return [bearing for bearing in bearings if bearing.has("inch")]
    if typed.series:
        return [bearing for bearing in bearings if bearing.get("series") == typed.series]
    designs = designs_of(typed)
    with suppress(LackingError):
        designs = [design_for(typed.number, typed).bearing]
    if same := [bearing for bearing in designs if bearing.family == bearings[0].family]:
        return same
    # The number without its size: NU22 of NU2205, 62 of 625, NK of NK20/16.
    for size in (r"(\d\d|/\d+)$", r"(?<=^6\d)\d$", r"\d.*"):
        stem = re.sub(size, "", typed.basic)
        if same := [bearing for bearing in bearings if bearing.get("series").partition("..")[0] == stem]:
            return same
    return []


def _nearest(row: Row, bearings: list[Bearing]) -> Bearing | None:
    """In its three main dimensions."""
    with suppress(KeyError, TypeError, ValueError):
        sizes = [math.log(float(row[column])) for column in _SIZES]
        sized = [bearing for bearing in bearings if all(bearing.get(column) for column in _SIZES)]
        return min(sized, key=lambda b: math.dist(sizes, [math.log(b.get(column)) for column in _SIZES]))
    return None


def _suffix_words(typed: Designation) -> list[str]:
    seals = [word for seal in typed.values("seal")[:1] for word in ("sealed", *_SEAL_WORDS[seal])]
    return seals + ["tapered-bore"] * ("tapered" in typed.values("form"))


def _variant(typed: Designation, same: list[Bearing], family: list[Bearing]) -> str:
    shared = [w for w in variant_words(same[0].figures) if all(b.has(w) for b in same)] if same else []
    words = [word for word in shared if not _NOT_OF_SERIES.fullmatch(word)]
    return ";".join(words + [word for word in _suffix_words(typed) if any(bearing.has(word) for bearing in family)])


def _check_type(designation: str, typed: Designation | None, family: str) -> None:
    if not typed or typed.family == family:
        return
    its = FAMILIES.get(typed.family)
    if its and its.own_only and its.own_only.formerly_like and its.model == family:
        return
    rules = f"It belongs to: {its.title} ({its.name})." if its else "There are no rules for it."
    raise InputError(
        f"{quoted(designation)} reads as {described(typed)}. {rules} If it is something else, give its series.",
        field="series",
    )


def _of_own_type(number: str, typed: Designation | None, own_only: OwnOnly) -> dict[str, float | str]:
    """Of a type that the catalogue lacks."""
    plain = re.sub(r"[ -]", "", number.upper())
    series = next((name for name, start in own_only.series.items() if re.match(start, plain)), database.OTHER_SERIES)
    variant = ";".join(word for word in _suffix_words(typed) if word in own_only.variants) if typed else ""
    return {"series": series, "variant": variant} if variant else {"series": series}


def inferred(row: Row, family: str) -> dict[str, float | str]:
    """The figures that follow from the row's designation. Raises InputError if that is of another type."""
    designation = str(row.get("designation", ""))
    typed, bearings = read_loosely(designation), list(database.read_family(family).bearings)
    if own_only := FAMILIES[family].own_only:
        _check_type(designation, typed, family)
        return _of_own_type(typed.number if typed else designation, typed, own_only)
    letters = re.split(r"[\d -]", designation.strip().upper())[0]
    same = _by_number(typed, bearings) if typed else [b for b in bearings if b.get("series") == letters]
    if not same:
        _check_type(designation, typed, family)
    # A series that is a number stands for proportions, so the nearest size has it. Letters stand for a design.
    usual = [b for b in bearings if b.get("series")[0].isdigit() and b.get("rows") == bearings[0].get("rows")]
    like = _nearest(row, same or usual) or next(iter(same), None)
    figures: dict[str, float | str] = {"series": like.get("series")} if like else {}
    if like and same:
        figures |= {column: like.figures[column] for column in _OF_SERIES if column in like.figures}
    if typed:
        if angle := contact_angle(typed):
            figures["contact_angle_deg"] = float(angle)
        if variant := _variant(typed, same, bearings):
            figures["variant"] = variant
    return figures
