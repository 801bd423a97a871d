"""Reads a designation or a whole order code into a position, and writes a position's order code."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate
from typing import Any

from bearingdesk.catalog.catalog import Catalog, designation_key
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.families import FAMILIES, order_of
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.mounting.order import ORDER_FIELDS, Codes, UnknownSymbolError, order_values
from bearingdesk.project.document import Position

_LONGEST_CODE = 100


def with_values(position: Position, values: dict[str, Any]) -> Position:
    """The position with other values in fields of its installation or of its mounting choices."""
    installed = {field: value for field, value in values.items() if field in specs(Installation)}
    chosen = {field: value for field, value in values.items() if field not in installed}
    return replace(
        position,
        installation=replace(position.installation, **installed),
        mounting=replace(position.mounting, **chosen),
    )


def with_order(position: Position, ordered: Position) -> Position:
    """The position with the bearing and the order of another. The same bearing keeps its fits and figures."""
    if ordered.designation != position.designation:
        blank = Position()
        position = replace(
            position, designation=ordered.designation, figures=(), rated_with=(), mounting=blank.mounting
        )
    values = order_values(ordered.installation, ordered.mounting)
    return with_values(position, {field: values[field] for field in ORDER_FIELDS})


def order_code(position: Position, catalog: Catalog) -> str:
    """The code to order by. A symbol that the size is not made with stays in it: the mounting checks say so."""
    code = order_of(catalog.find(position.designation), catalog.table)
    return code.write(order_values(position.installation, position.mounting))


def rated_codes(position: Position, rating: Rating, catalog: Catalog) -> Codes:
    """The code with what the rating adds to it, such as a cage's length, and the code that the verdict is for."""
    return order_of(rating.bearing, catalog.table).codes(order_values(position.installation, position.mounting), rating)


def _models(key: str, catalog: Catalog) -> Iterator[tuple[Bearing, int]]:
    """The bearings that the code may start with, and where each one's name ends. No name ends inside a number."""
    ends = [end for end in range(len(key), 0, -1) if not (key[end - 1].isdigit() and key[end : end + 1].isdigit())]
    models = {
        designation_key(bearing.get("model")): bearing
        for family in FAMILIES.values()
        if family.ordered_by_model
        for bearing in catalog.family(family.name).bearings
        if not bearing.own
    }
    for end in ends:
        if bearing := catalog.lookup(key[:end]) or models.get(key[:end]):
            yield bearing, end


def _position(bearing: Bearing, symbols: str, catalog: Catalog) -> Position:
    code = order_of(bearing, catalog.table)
    position = with_values(Position(bearing.designation), code.read(symbols))
    if problems := code.problems(order_values(position.installation, position.mounting)):
        raise InputError(" ".join(problems.values()))
    return position


def _by_spacing(text: str, readings: list[tuple[Position, int]], catalog: Catalog) -> Position:
    """RA8008 CC0 and RA8008C C0 differ only in their spaces, so here the spaces decide."""
    gaps = set(accumulate(len(designation_key(word)) for word in text.split()))
    spaced = [position for position, end in readings if end in gaps] or [position for position, _ in readings]
    if len(spaced) == 1 or any(end in gaps for _, end in readings):
        return spaced[0]
    either = " or ".join(order_code(position, catalog) for position in spaced)
    raise InputError(f"{quoted(text)} could be {either}. Put a space after the model.", field="designation")


def read_position(text: str, catalog: Catalog) -> Position:
    """The position that a designation or an order code stands for. Raises InputError with the reason."""
    if bearing := catalog.lookup(text):
        return Position(bearing.designation)
    key = designation_key(text)
    readings: list[tuple[Position, int]] = []
    errors: list[InputError] = []
    for bearing, end in _models(key, catalog) if len(key) <= _LONGEST_CODE else ():
        try:
            readings.append((_position(bearing, key[end:], catalog), end))
        except InputError as error:
            errors.append(error)
    if readings:
        return _by_spacing(text, readings, catalog)
    if reasons := [error for error in errors if not isinstance(error, UnknownSymbolError)]:
        raise InputError(f"{quoted(text)} cannot be ordered. {reasons[0]}", field="designation")
    near = catalog.near(text)
    parts = [f"There is no bearing {quoted(text)} in the catalogue.", *map(str, errors[:1])]
    raise InputError(" ".join(parts + [f"Did you mean {', '.join(near)}?"] * bool(near)), field="designation")
