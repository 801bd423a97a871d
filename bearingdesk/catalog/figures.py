"""Checks figures that the user gives for a bearing, and joins its family's factors to them."""

from collections.abc import Mapping

from bearingdesk.catalog.database import read_columns, read_table
from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.families import Family, family_named
from bearingdesk.core.inputs.declaration import checked, parsed

OWN_SOURCE = "The user's own figures"
_IDENTITY = ("designation", "maker", "family")


def _checked(figures: Row, family: Family) -> dict[str, float | str]:
    columns = read_columns(family.name)
    result = {}
    for column, value in figures.items():
        if column not in columns:
            known = ", ".join(name for name in columns if name not in _IDENTITY)
            raise InputError(f"{family.title} have no column {quoted(column)}. They have: {known}.", field=column)
        try:
            result[column] = (parsed if isinstance(value, str) else checked)(columns[column], value)
        except InputError as error:
            raise InputError(str(error), field=column) from None
    return result


def _factors(figures: Row, family: Family) -> Row:
    for column in (*family.rules.required, "series"):
        if column not in figures:
            raise InputError(f"{column_label(column)[0]} ({column}) is missing.", field=column)
    outer = figures.get("outer_diameter_mm")
    if outer and figures.get("bore_mm", 0) >= outer:
        raise InputError("The bore must be smaller than the outer diameter.", field="bore_mm")
    return family.factors(figures, read_table)


def with_figures(bearing: Bearing, figures: Mapping[str, float | str]) -> Bearing:
    """The bearing with other values in some columns. A number may be given as text, with a unit."""
    for column in figures.keys() & _IDENTITY:
        raise InputError(f"The {column} of a bearing cannot be changed.", field=column)
    family = family_named(bearing.family)
    merged = dict(bearing.figures) | _checked(figures, family)
    doubts = {column: reason for column, reason in bearing.doubts.items() if column not in figures}
    factors = _factors(merged, family)
    return bearing._replace(figures=merged, factors=factors, doubts=doubts, changed=frozenset(figures))


def own_bearing(row: Row) -> Bearing:
    """One of the user's own bearings, under the rules of the family and the series that it names."""
    if not str(row.get("designation", "")).strip():
        raise InputError("The bearing has no designation.", field="designation")
    family = family_named(str(row.get("family", "")))
    figures = _checked({column: value for column, value in row.items() if value not in ("", None)}, family)
    figures |= {"family": family.name, "designation": str(figures["designation"]).strip()}
    if family.own_only and family.own_only.always:
        words = f"{family.own_only.always};{figures.get('variant', '')}".split(";")
        figures["variant"] = ";".join(dict.fromkeys(filter(None, words)))
    return Bearing(figures, _factors(figures, family), OWN_SOURCE, own=True)
