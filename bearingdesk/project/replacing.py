"""What goes with a bearing when another takes its place, and what stays with the place.

| | picked from a list | next size | typed as a code |
| the user's figures, the other maker's name | go | go | go |
| zones of the seats | go | stay | go |
| options of the order | go | stay | as typed |
| clearance class, HJ ring | stay, as its row was rated | stay | as typed |
| a pair that came with a designation | stays, as its row was rated | stays | goes |

All else belongs to the place, and stays. `what_changed` tells the user of what they have typed.
"""

from dataclasses import replace

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.origins import typed_designation
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.mounting.order import ORDER_FIELDS, listed, order_values
from bearingdesk.project.document import Position
from bearingdesk.project.order_code import with_values

_ZONES = ("shaft_zone", "housing_zone")
_ORDER_AND_ZONES = (*(field for field in ORDER_FIELDS if field in specs(MountingChoices)), *_ZONES)
# They may hold for one bearing only. They stay even so: the catalogue is ranked with them, and without one a life could
# grow unnoticed.
_MAYBE_ITS_OWN = (
    *("clearance_um", "axial_clearance_um", "preload_N", "spacing_mm"),
    *("temperature_factor", "life_factor", "axial_friction_factor"),
)


def _name(position: Position) -> str:
    return typed_designation(position.stands_for) or position.designation


def _replaced(position: Position, designation: str, stands_for: str = "") -> Position:
    """The same size of another maker is another bearing, on the same seats."""
    new = replace(position, designation=designation, stands_for=stands_for)
    if designation != position.designation:
        blank = MountingChoices()
        new = with_values(replace(new, rated_with=()), {field: getattr(blank, field) for field in _ORDER_AND_ZONES})
    return new if (designation, _name(new)) == (position.designation, _name(position)) else replace(new, figures=())


def with_bearing(position: Position, bearing: Bearing) -> Position:
    """With a bearing picked from a list. A clearance class of another family goes."""
    if bearing.designation == position.designation:
        return position
    made = position.installation.clearance in FAMILIES[bearing.family].rules.clearances
    return with_values(_replaced(position, bearing.designation), {} if made else {"clearance": ""})


def with_size(position: Position, bearing: Bearing) -> Position:
    """With another size of the same design, ordered and seated as before."""
    return replace(with_bearing(position, bearing), mounting=position.mounting)


def as_itself(position: Position) -> Position:
    """The catalogue's bearing, which has stood in for another maker's."""
    return _replaced(position, position.designation)


def _came_as_pair(position: Position) -> bool:
    if not position.installation.paired or not position.stands_for:
        return False
    from bearingdesk.catalog.designations.grammar import parse

    return any(way.values("arrangement") for way in parse(typed_designation(position.stands_for)))


def with_order(position: Position, ordered: Position, *, renaming: bool = False) -> Position:
    """With the bearing and the order that a code was read as.

    The code of the same bearing leaves it standing for another maker's, unless the user is `renaming` it.
    """
    named = renaming or ordered.designation != position.designation or bool(ordered.stands_for)
    values = order_values(ordered.installation, ordered.mounting)
    taken = list(ORDER_FIELDS)
    # A pair that came with one designation must not double the ratings of the next.
    if ordered.installation.paired or (named and _came_as_pair(position)):
        taken.append("arrangement")
    new = _replaced(position, ordered.designation, ordered.stands_for) if named else position
    return with_values(new, {field: values[field] for field in taken})


def what_changed(before: Position, after: Position) -> list[str]:
    """Of a replaced bearing: what was typed for it and has gone, and what has stayed but may not suit the new one."""
    if not before.designation or (before.designation, _name(before)) == (after.designation, _name(after)):
        return []
    old, new = (order_values(each.installation, each.mounting) for each in (before, after))

    def label(field: str) -> str:
        words = {**specs(Installation), **specs(MountingChoices)}[field].label
        return words[0].lower() + words[1:]

    gone = ["your figures"] * bool(before.figures and not after.figures)
    gone += [label(field) for field in ("clearance", *_ORDER_AND_ZONES) if old[field] and not new[field]]
    kept = [label(field) for field in _MAYBE_ITS_OWN if new[field] is not None and new[field] == old[field]]
    kept += ["the arrangement as a pair"] * (_came_as_pair(before) and after.installation.paired)
    return [
        *[f"Dropped with {_name(before)}: {listed(gone, 'and')}."] * bool(gone),
        *[f"Kept from {_name(before)}, so check under Installation: {listed(kept, 'and')}."] * bool(kept),
    ]
