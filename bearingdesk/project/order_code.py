"""Reads a designation or a whole order code into a position, and writes a position's order code."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import Any, NamedTuple

from bearingdesk.catalog.catalog import Catalog, bare_key, designation_key
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.origins import equivalence, stands_for
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.families import FAMILIES, order_of
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.mounting.order import order_values
from bearingdesk.project.document import Position
from bearingdesk.project.unknown_bearing import refusal

_LONGEST_CODE = 100


class Reading(NamedTuple):
    position: Position
    remarks: tuple[str, ...] = ()  # what the user should know of how it was read, beside the rating's own warning
    others: tuple[str, ...] = ()  # the other designs of its basic number

    @property
    def told(self) -> tuple[str, ...]:
        """The remarks and the warning, for where no rating of the position is shown."""
        name, other = self.position.designation, self.position.stands_for
        return (equivalence(name, other), *self.remarks) if other else self.remarks


def with_values(position: Position, values: dict[str, Any]) -> Position:
    """The position with other values in fields of its installation or of its mounting choices."""
    installed = {field: value for field, value in values.items() if field in specs(Installation)}
    chosen = {field: value for field, value in values.items() if field not in installed}
    return replace(
        position,
        installation=replace(position.installation, **installed),
        mounting=replace(position.mounting, **chosen),
    )


def order_code(position: Position, catalog: Catalog) -> str:
    """The code to order by. A symbol that the size is not made with stays in it: the mounting checks say so."""
    code = order_of(catalog.find(position.designation), catalog.table)
    return code.write(order_values(position.installation, position.mounting))


def rated_code(position: Position, rating: Rating, catalog: Catalog) -> str:
    """The code with what the rating adds to it, such as a cage's length."""
    code = order_of(rating.bearing, catalog.table)
    return code.write(code.completed(order_values(position.installation, position.mounting), rating))


def _ends(key: str) -> list[int]:
    """Where a name may end, from the back. No name ends inside a number."""
    return [end for end in range(len(key), 0, -1) if not (key[end - 1].isdigit() and key[end : end + 1].isdigit())]


def _models(key: str, catalog: Catalog) -> Iterator[tuple[Bearing, int]]:
    """The bearings that the code may start with, and where each one's name ends."""
    models = {
        designation_key(bearing.get("model")): bearing
        for family in FAMILIES.values()
        if family.ordered_by_model
        for bearing in catalog.family(family.name).bearings
        if not bearing.own
    }
    for end in _ends(key):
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


def _as_order_code(text: str, catalog: Catalog, errors: list[InputError]) -> Position | None:
    """A designation as the catalogue spells it, with any order symbols. Why it is none is added to `errors`."""
    if bearing := catalog.lookup(text):
        return Position(bearing.designation)
    key = designation_key(text)
    readings: list[tuple[Position, int]] = []
    for bearing, end in _models(key, catalog) if len(key) <= _LONGEST_CODE else ():
        try:
            readings.append((_position(bearing, key[end:], catalog), end))
        except InputError as error:
            errors.append(error)
    return _by_spacing(text, readings, catalog) if readings else None


def _as_own(text: str, catalog: Catalog, errors: list[InputError]) -> Position | None:
    """The user's "6205 Acme" is "Acme 6205" too."""
    key = designation_key(text)[:_LONGEST_CODE]
    for end in _ends(key) if catalog.own_spellings else ():
        if bearing := catalog.own_spellings.get(bare_key(key[:end])):
            try:
                return _position(bearing, key[end:], catalog)
            except InputError as error:
                errors.append(error)
    return None


def _with_maker(text: str, catalog: Catalog, errors: list[InputError]) -> Position | None:
    """A maker's name beside an order code, as in "THK RB25025 UU C0"."""
    from bearingdesk.catalog.designations.grammar import without_maker

    code, maker = without_maker(text)
    position = _as_order_code(code, catalog, errors) if maker else None
    if position and str(catalog.find(position.designation).get("maker")).upper() != maker["maker"].upper():
        return replace(position, stands_for=stands_for(text, ()))
    return position


def _by_grammar(text: str) -> Reading | None:
    from bearingdesk.catalog.designations.matching import match
    from bearingdesk.catalog.designations.ordering import carried_over

    designation, _, accessories = text.replace("＋", "+").partition("+")
    found = match(designation.strip())
    # THK's own symbols are read as an order code, which knows what each size is made with.
    if found is None or (found.typed.kind == "thk" and found.typed.affixes and not found.typed.values("word")):
        return None
    try:
        values, left = carried_over(found, designation_key(accessories))
    except InputError as error:
        raise InputError(f"{quoted(text)} cannot be ordered. {error}", field="designation") from None
    name, differences = found.bearing.designation, (*found.differences, *left)
    other = stands_for(text, differences) if found.foreign or differences else ""
    remarks = [f"{quoted(text)} is read as {name}."] * (not other)
    remarks += [f"It is rated as a pair in {values[field]}." for field in values.keys() & {"arrangement"}]
    remarks += [f"Other designs of this size: {', '.join(found.others)}."] * bool(found.others)
    return Reading(with_values(Position(name, stands_for=other), values), tuple(remarks), found.others)


def _read(text: str, catalog: Catalog) -> Reading | Callable[[], InputError]:
    """Or what makes the refusal, since looking for near names is slow."""
    errors: list[InputError] = []
    if position := _as_order_code(text, catalog, errors) or _as_own(text, catalog, errors):
        return Reading(position)
    # Imported here: a designation of the catalogue needs no grammar.
    from bearingdesk.catalog.designations.matching import LackingError

    lacking = None
    try:
        if reading := _by_grammar(text):
            return reading
    except LackingError as error:
        lacking = error
    if position := _with_maker(text, catalog, errors):
        return Reading(position)
    return partial(refusal, text, catalog, errors, lacking)


def read_designation(text: str, catalog: Catalog) -> Reading:
    """Reads a designation in any maker's spelling, or an order code. Raises InputError with the reason."""
    reading = _read(text, catalog)
    if isinstance(reading, Reading):
        return reading
    raise reading()


def known_designation(text: str, catalog: Catalog) -> Reading | None:
    """The same with None for a refusal, and quick enough for every key that is typed."""
    with suppress(InputError):
        reading = _read(text, catalog)
        return reading if isinstance(reading, Reading) else None
    return None


def read_position(text: str, catalog: Catalog) -> Position:
    """The position that a designation or an order code stands for. Raises InputError with the reason."""
    return read_designation(text, catalog).position
