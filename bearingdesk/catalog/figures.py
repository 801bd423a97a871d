"""Checks figures that the user gives for a bearing, and joins its family's factors to them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from bearingdesk.core.arrays import Row
from bearingdesk.core.bearing import Bearing
from bearingdesk.core.columns import column_label
from bearingdesk.core.errors import InputError, quoted
from bearingdesk.core.families import Family, family_named
from bearingdesk.core.inputs import Spec, checked, parsed

if TYPE_CHECKING:
    from bearingdesk.catalog.catalog import Catalog

OWN_SOURCE = "The user's own figures"
_IDENTITY = ("designation", "maker", "family")
# Text that the rules read, and so must be a word that the family knows.
_KEYS = {"series", "design_series", "seal", "cage", "axial_function", "tb_design", "rolling_elements", "profile"}
_KEYS |= {"limiting_speed_lubricant", "clearance_group", "taper"}


def column_specs(bearings: Iterable[Bearing], unprinted: Iterable[str]) -> dict[str, Spec]:
    """The columns that these bearings have, as inputs."""
    seen: dict[str, list[float | str]] = {}
    for bearing in bearings:
        for column, value in bearing.figures.items():
            seen.setdefault(column, []).append(value)
    columns = {}
    for column, values in (seen | {column: [1.0] for column in unprinted}).items():
        label, unit = column_label(column)
        numbers = [value for value in values if not isinstance(value, str)]
        if numbers:
            signed = column.startswith("temperature") or "deviation" in column
            least = -1e6 if signed else 0 if min(numbers) <= 0 else 1e-6
            columns[column] = Spec("number", label, unit=unit, minimum=least, positive=least > 0, maximum=1e10)
        else:
            words = {str(value): str(value) for value in values} if column in _KEYS else None
            columns[column] = Spec("choice" if words else "text", label, choices=words)
    return columns


def _checked(figures: Row, family: Family, catalog: Catalog) -> dict[str, float | str]:
    columns = catalog.columns(family.name)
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


def _factors(figures: Row, family: Family, catalog: Catalog) -> Row:
    for column in ("series", *family.rules.required):
        if column not in figures:
            raise InputError(f"{column_label(column)[0]} ({column}) is missing.", field=column)
    outer = figures.get("outer_diameter_mm")
    if outer and figures.get("bore_mm", 0) >= outer:
        raise InputError("The bore must be smaller than the outer diameter.", field="bore_mm")
    return family.factors(figures, catalog.table)


def with_figures(bearing: Bearing, figures: Mapping[str, float | str], catalog: Catalog) -> Bearing:
    """The bearing with other values in some columns. A number may be given as text, with a unit."""
    for column in figures.keys() & _IDENTITY:
        raise InputError(f"The {column} of a bearing cannot be changed.", field=column)
    family = family_named(bearing.family)
    merged = dict(bearing.figures) | _checked(figures, family, catalog)
    doubts = {column: reason for column, reason in bearing.doubts.items() if column not in figures}
    factors = _factors(merged, family, catalog)
    return bearing._replace(figures=merged, factors=factors, doubts=doubts, changed=frozenset(figures))


def own_bearing(row: Row, catalog: Catalog) -> Bearing:
    """One of the user's own bearings, under the rules of the family and the series that it names."""
    if not str(row.get("designation", "")).strip():
        raise InputError("The bearing has no designation.", field="designation")
    family = family_named(str(row.get("family", "")))
    figures = _checked({column: value for column, value in row.items() if value not in ("", None)}, family, catalog)
    figures |= {"family": family.name, "designation": str(figures["designation"]).strip()}
    return Bearing(figures, _factors(figures, family, catalog), OWN_SOURCE, own=True)
