"""An order code: a model and a symbol for each option. It is written, read back and checked from one list."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices

# By the name of the field in Installation or MountingChoices.
Values = Mapping[str, Any]
Range = tuple[float, float]  # least and greatest, in µm
# Every field that can be part of an order, with its title and the value that orders nothing special.
ORDER_FIELDS: dict[str, tuple[str, Any]] = {
    "seal": ("Seal", ""),
    "clearance": ("Clearance", ""),
    "accuracy": ("Accuracy grade", ""),
    "accuracy_ring": ("Ring symbol", ""),
    "holes": ("Mounting holes", ""),
    "nipples": ("Grease nipples", False),
    "cage_length_mm": ("Cage length", None),
    "matching": ("Matching", ""),
    "special": ("Special design", ""),
    "sleeve": ("Sleeve", ""),
    "hj_ring": ("HJ ring", False),
}
_MOST_SYMBOLS = 8


class UnknownSymbolError(InputError):
    """The text may as well be a mistyped designation as an order code."""


class Choice(NamedTuple):
    value: Any
    symbol: str  # as it is written; empty for the standard
    label: str  # a few words, for a list
    meaning: str = ""
    supply: str = ""  # such as "by agreement"; empty if it is standard
    refusal: str = ""  # why this size cannot have it
    not_with: tuple[tuple[str, Any], ...] = ()  # fields and values that exclude it
    alias: str = ""  # another symbol that is read as this choice


class Option(NamedTuple):
    field: str
    choices: tuple[Choice, ...]

    @property
    def title(self) -> str:
        return ORDER_FIELDS[self.field][0]

    @property
    def made(self) -> list[Choice]:
        return [choice for choice in self.choices if not choice.refusal]

    def chosen(self, values: Values) -> Choice | None:
        value = values[self.field]
        for choice in self.choices:
            if choice.value == value or (choice.alias and choice.alias == value):
                return choice
        return None

    def offered(self, values: Values) -> list[Choice]:
        """What the size is made with, and goes with the other choices."""
        return [c for c in self.made if not any(values[field] == value for field, value in c.not_with)]


def order_values(installation: Installation, choices: MountingChoices) -> dict[str, Any]:
    return vars(installation) | vars(choices)


def listed(words: Sequence[str], last: str = "or") -> str:
    """
    >>> listed(["CC0", "C0", "C1"]), listed(["C0"])
    ('CC0, C0 or C1', 'C0')
    """
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def _bare(symbol: str) -> str:
    return "".join(symbol.upper().split()).lstrip("-+")


class OrderCode:
    """The options of one bearing. The symbols follow the model in the order of the options."""

    def __init__(self, model: str, options: Sequence[Option], separator: str = " ") -> None:
        self.model, self.separator = model, separator
        # Where the maker's catalogue has them: the suffixes that it explains, and the groups of clearance that the size
        # is made in, the tightest first.
        self.suffixes: Mapping[str, Row] = {}
        self.groups: Mapping[str, Range] = {}
        self.standard_group = ""
        self.options = {option.field: option for option in options}

    @property
    def fields(self) -> list[str]:
        """The fields that leave the designer a choice."""
        return [field for field, option in self.options.items() if len(option.made) > 1]

    def chosen(self, values: Values) -> list[tuple[Option, Choice]]:
        return [(option, choice) for option in self.options.values() if (choice := option.chosen(values))]

    def labels(self, option: Option, values: Values) -> dict[str, str]:
        """What a list offers for an option, by value."""
        labels = {}
        for choice in option.offered(values):
            value = choice.alias if choice.alias and choice.alias == values[option.field] else choice.value
            labels[value] = choice.label + f", {choice.supply}" * bool(choice.supply)
        return labels

    def write(self, values: Values) -> str:
        symbols = [choice.symbol for _, choice in self.chosen(values) if choice.symbol]
        return self.model + "".join(f" {s}" if s.startswith("+") else self.separator + s for s in symbols)

    def completed(self, values: Values, rating: Rating) -> Values:
        """With what the designer has left open, where the rating tells what to order."""
        return values

    def problems(self, values: Values) -> dict[str, str]:
        """By field, why the bearing cannot be ordered like this."""
        found: dict[str, str] = {}
        for field, (title, nothing) in ORDER_FIELDS.items():
            value, option = values[field], self.options.get(field)
            choice = option.chosen(values) if option else None
            if option and choice and choice.refusal:
                found[field] = choice.refusal
            elif option and choice:
                for other, excluded in choice.not_with:
                    if values[other] == excluded and other not in found:
                        found[field] = f"{self.model} is not made with both {value} and {excluded}."
            elif field == "hj_ring":
                continue  # part of the installation, it stays set while other bearings are tried
            elif value != nothing and field not in self.fields:
                found[field] = f"{title}: the catalogue offers no such choice for {self.model}."
            elif value != nothing and option:
                made = listed([str(choice.value) for choice in option.made if choice.value])
                found[field] = f"{title}: {self.model} is listed with {made}, not with {quoted(value)}."
        return found

    @cached_property
    def _symbols(self) -> list[tuple[str, Option, Choice]]:
        known = [
            (_bare(symbol), option, choice)
            for option in self.options.values()
            for choice in option.choices
            for symbol in (choice.symbol, choice.alias)
            if symbol
        ]
        return sorted(known, key=lambda entry: -len(entry[0]))

    def read(self, symbols: str) -> dict[str, Any]:
        """The values that the symbols after the model stand for: in capitals, without spaces. Raises InputError."""
        unread = [symbols]

        def split(rest: str, room: int) -> list[tuple[Option, Choice]] | None:
            # The longest symbol is not always right: UUSP is U and USP.
            rest = rest.lstrip("-+/.")
            unread.append(rest)
            if not rest:
                return []
            for symbol, option, choice in self._symbols if room else ():
                if rest.startswith(symbol) and (more := split(rest[len(symbol) :], room - 1)) is not None:
                    return [(option, choice), *more]
            return None

        found = split(symbols, _MOST_SYMBOLS)
        if found is None:
            raise UnknownSymbolError(f"{quoted(min(unread, key=len))} is no order symbol of {self.model}.")
        values: dict[str, Any] = {}
        for option, choice in found:
            if choice.refusal:
                raise InputError(choice.refusal)
            if option.field in values:
                raise InputError(f"It has two symbols for one option: {option.title.lower()}.")
            values[option.field] = choice.value
        return values
