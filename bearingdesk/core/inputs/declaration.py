"""Declares an input once, for its validation, its field in the window, its line in the report and the project file."""

import dataclasses
import math
from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import SI, Units

# Far above any machine, and low enough that no formula overflows.
LARGEST = 1e12
LONGEST_TEXT = 20_000

Kind = Literal["number", "choice", "flag", "text", "texts", "figures", "record", "records", "custom"]


class Notation(NamedTuple):
    """Several inputs that are typed and shown as one number, whose unit tells which of them are meant."""

    fields: tuple[str, ...]
    read: Callable[[str, Units], Mapping[str, float | None]]  # a value for each of the fields
    write: Callable[[Any, Units], tuple[str, str]]  # the number and its unit, from the inputs
    offered: Mapping[str, str]  # description: unit


class Spec(NamedTuple):
    kind: Kind
    label: str
    help: str = ""  # the tooltip: what the term means to an engineer
    group: str = ""  # the tab or box that the field belongs to
    blank: str = ""  # what an empty field stands for
    unit: str = ""
    minimum: float = -LARGEST
    maximum: float = LARGEST
    positive: bool = False
    whole: bool = False
    optional: bool = False
    choices: Mapping[str, str] | None = None  # value: label
    guide: str = ""  # a list of guides.py: the choices of a choice, or suggestions for a number
    record: Any = None  # the Inputs class of a record, or of each of the records
    load: Callable[[Any], Any] | None = None  # custom: from plain JSON data
    dump: Callable[[Any], Any] | None = None  # custom: to plain JSON data
    notation: Notation | None = None  # this number's field stands for further inputs too


def _field(default: Any, spec: Spec) -> Any:
    return dataclasses.field(default=default, metadata={"spec": spec})


def number(label: str, default: float | None, unit: str = "", **spec: Any) -> Any:
    """A number in `unit`. With None as its default it may be left empty."""
    return _field(default, Spec("number", label, unit=unit, optional=default is None, **spec))


def choice(label: str, default: str, choices: Mapping[str, str] | None = None, **spec: Any) -> Any:
    """One of `choices`, or of the catalogue's list named by `guide`."""
    return _field(default, Spec("choice", label, choices=choices, **spec))


def flag(label: str, default: bool = False, **spec: Any) -> Any:
    return _field(default, Spec("flag", label, **spec))


def text(label: str, default: str = "", **spec: Any) -> Any:
    return _field(default, Spec("text", label, **spec))


def texts(label: str, **spec: Any) -> Any:
    return _field((), Spec("texts", label, **spec))


def figures(label: str, **spec: Any) -> Any:
    """Catalogue columns with their values, as a tuple of pairs."""
    return _field((), Spec("figures", label, **spec))


def record(label: str, default: "Inputs", **spec: Any) -> Any:
    return _field(default, Spec("record", label, record=type(default), **spec))


def records(label: str, kind: "type[Inputs]", default: "tuple[Inputs, ...]" = (), **spec: Any) -> Any:
    return _field(default, Spec("records", label, record=kind, **spec))


def custom(label: str, load: Callable[[Any], Any], dump: Callable[[Any], Any]) -> Any:
    """A value, or None, that brings its own form in the project file."""
    return _field(None, Spec("custom", label, optional=True, load=load, dump=dump))


_SPECS: dict[type, Mapping[str, Spec]] = {}


def specs(kind: type) -> Mapping[str, Spec]:
    """The inputs of a class by field name, in order."""
    if kind not in _SPECS:
        _SPECS[kind] = {field.name: field.metadata["spec"] for field in dataclasses.fields(kind)}
    return _SPECS[kind]


def _is_number(value: Any) -> bool:
    # An array has __float__ too.
    return not isinstance(value, bool | str) and hasattr(value, "__float__") and not getattr(value, "ndim", 0)


def _checked_number(spec: Spec, value: Any, units: Units) -> float:
    if not _is_number(value):
        raise InputError(f"{spec.label} must be a number, not {quoted(value)}.")
    if value != value or abs(value) == math.inf:
        raise InputError(f"{spec.label} must be a finite number.")
    if spec.positive and value <= 0:
        raise InputError(f"{spec.label} must be above zero.")
    if value < spec.minimum:
        least = "not be negative" if spec.minimum == 0 else f"be at least {units.text(spec.minimum, spec.unit)}"
        raise InputError(f"{spec.label} must {least}.")
    if value > spec.maximum:
        raise InputError(f"{spec.label} must be at most {units.text(spec.maximum, spec.unit)}.")
    if spec.whole and value != int(value):
        raise InputError(f"{spec.label} must be a whole number.")
    return int(value) if spec.whole else float(value)


def _checked_text(spec: Spec, value: Any) -> str:
    if not isinstance(value, str):
        raise InputError(f"{spec.label} must be text, not {quoted(value)}.")
    if len(value) > LONGEST_TEXT:
        raise InputError(f"{spec.label} is longer than {LONGEST_TEXT:,} characters.")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InputError(f"{spec.label} holds a broken character.") from None
    if spec.choices is not None and value not in spec.choices:
        offered = ", ".join(filter(None, spec.choices))
        raise InputError(f"{spec.label} must be one of {offered}, not {quoted(value)}.")
    return value


def _checked_figure(spec: Spec, column: Any, value: Any) -> tuple[str, float | str]:
    named = spec._replace(label=f"{spec.label}: {quoted(column)}")
    figure = _checked_text(named, value) if isinstance(value, str) else _checked_number(named, value, SI)
    return _checked_text(spec, column), figure


def checked(spec: Spec, value: Any, units: Units = SI) -> Any:
    """The value in its stored type. Raises InputError, with limits in `units`, if the input cannot take it."""
    if spec.kind == "custom" or (value is None and spec.optional):
        return value
    if spec.kind == "number":
        return _checked_number(spec, value, units)
    if spec.kind in ("text", "choice"):
        return _checked_text(spec, value)
    if spec.kind == "figures" and isinstance(value, Mapping | tuple):
        return tuple(_checked_figure(spec, *pair) for pair in dict(value).items())
    if spec.kind == "texts" and isinstance(value, list | tuple):
        return tuple(_checked_text(spec, item) for item in value)
    if spec.kind == "records" and isinstance(value, list | tuple) and all(isinstance(v, spec.record) for v in value):
        return tuple(value)
    if (spec.kind == "flag" and isinstance(value, bool)) or (spec.kind == "record" and isinstance(value, spec.record)):
        return value
    raise InputError(f"{spec.label} cannot be {quoted(value)}.")


def parsed(spec: Spec, typed: str, units: Units = SI) -> Any:
    """The value of what was typed for a number or a text."""
    if spec.kind != "number":
        return checked(spec, typed)
    if not typed.strip():
        if spec.optional:
            return None
        raise InputError(f"{spec.label} needs a value.")
    try:
        value = units.parse(typed, spec.unit)
    except InputError as error:
        raise InputError(f"{spec.label}: {error}") from None
    return checked(spec, value, units)


def noted(kind: type, name: str, typed: str, units: Units = SI) -> dict[str, Any]:
    """The values of what was typed for an input with a notation, by field name."""
    known = specs(kind)
    notation = known[name].notation
    assert notation
    try:
        values = notation.read(typed, units)
    except InputError as error:
        raise InputError(f"{known[name].label}: {error}") from None
    return {field: checked(known[field], value, units) for field, value in values.items()}


class Inputs:
    """Base of the frozen dataclasses that hold inputs. Each field is checked alone when an instance is made.

    Fields that contradict one another are refused only when the calculation is rated, so that a half-typed
    calculation can be kept, undone and saved.
    """

    def __post_init__(self) -> None:
        for name, spec in specs(type(self)).items():
            try:
                object.__setattr__(self, name, checked(spec, getattr(self, name)))
            except InputError as error:
                raise InputError(str(error), field=name) from None
