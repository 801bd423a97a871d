"""Inputs to and from the plain data of JSON."""

from typing import Any, TypeVar

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.inputs.declaration import Inputs, Spec, specs

Kind = TypeVar("Kind", bound=Inputs)


def _dumped(spec: Spec, value: Any) -> Any:
    if value is None:
        return None
    if spec.dump:
        return spec.dump(value)
    match spec.kind:
        case "record":
            return to_plain(value)
        case "records":
            return [to_plain(item) for item in value]
        case "figures":
            return dict(value)
        case "texts":
            return list(value)
    return value


def to_plain(inputs: Inputs) -> dict[str, Any]:
    """Every field, defaults too: a later change of a default must not change a saved calculation."""
    return {name: _dumped(spec, getattr(inputs, name)) for name, spec in specs(type(inputs)).items()}


def _loaded(spec: Spec, value: Any) -> Any:
    if spec.load and value is not None:
        return spec.load(value)
    if spec.kind == "record":
        return from_plain(spec.record, value)
    if spec.kind != "records" or not isinstance(value, list):
        return value
    items = []
    for number, item in enumerate(value, 1):
        try:
            items.append(from_plain(spec.record, item))
        except InputError as error:
            raise InputError(f"{spec.label}, no. {number}: {error}") from None
    return items


def from_plain(kind: type[Kind], plain: Any) -> Kind:
    """A missing key takes its default. An unknown one is refused, since saving again would lose it."""
    if not isinstance(plain, dict):
        raise InputError(f"Expected a set of named values, but found {quoted(plain)}.")
    known = specs(kind)
    for key in plain:
        if key not in known:
            raise InputError(f"The entry {quoted(key)} is not known.")
    return kind(**{key: _loaded(known[key], value) for key, value in plain.items()})
