"""Carries the clearance, the class and the matching of a designation over to the order of the bearing found for it."""

import re
from typing import Any, NamedTuple

from bearingdesk.catalog.database import read_table
from bearingdesk.catalog.designations.matching import Match
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families import order_of

# The field of the order that each aspect of a suffix goes to.
_FIELDS = {"clearance": "clearance", "accuracy": "accuracy", "matching": "matching", "seals": "seal"}


class Carried(NamedTuple):
    values: dict[str, Any]  # by field of Installation or MountingChoices
    left: tuple[str, ...]  # what the catalogue does not list for this bearing


def carried_over(found: Match, accessories: str = "") -> Carried:
    """`accessories` are the symbols after a plus sign, such as a sleeve. Raises InputError."""
    code = order_of(found.bearing, read_table)
    values, left = code.read(re.sub(r"^(HJ\d+)EC?$", r"\1-E", accessories)), []
    for affix in found.typed.affixes:
        for aspect, value in affix.effects:
            if aspect == "arrangement":
                values[aspect] = value
            elif aspect in _FIELDS and value:
                option = code.options.get(_FIELDS[aspect])
                choice = option.chosen({_FIELDS[aspect]: value}) if option else None
                if choice and not choice.refusal:
                    values[_FIELDS[aspect]] = choice.value
                elif choice and aspect == "clearance" and not found.foreign:
                    raise InputError(choice.refusal)
                else:
                    left.append(f"{affix.symbol} means {affix.meaning}, which is not listed for the rated design")
    return Carried(values, tuple(left))
