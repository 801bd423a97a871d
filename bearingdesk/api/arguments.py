"""A script may pass anything. These refuse an argument of the wrong type with an InputError that names it."""

from collections.abc import Collection
from os import PathLike, fspath
from pathlib import Path

import numpy as np

from bearingdesk.core.basics.errors import InputError, quoted


def as_text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise InputError(f"The {name} must be text, not {quoted(value)} ({type(value).__name__}).")
    return value


def as_text_or_none(name: str, value: object) -> str | None:
    return None if value is None else as_text(name, value)


def as_choice(name: str, value: object, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"The {name} must be one of {', '.join(choices)}, not {quoted(value)}.")
    return value


def as_flag(name: str, value: object) -> bool:
    """None is false. A text is refused, since "no" would be true."""
    if value is not None and not (isinstance(value, int | np.integer | np.bool_) and value in (0, 1)):
        raise InputError(f"The option {name} must be True or False, not {quoted(value)}.")
    return bool(value)


def as_path(value: object) -> Path:
    name = fspath(value) if isinstance(value, PathLike) else value
    if not isinstance(name, str) or "\0" in name:
        raise InputError(f"A file must be given by its path, not as {quoted(value)}.")
    return Path(name)
