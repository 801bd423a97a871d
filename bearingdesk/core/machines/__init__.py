"""From a machine to load cases."""

from importlib import import_module

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.machines.model import Machine

# kind: the class, in the package of that name. Imported on first use.
MACHINES = {"rotary_table": "RotaryTable", "shaft": "Shaft", "slide": "Slide"}


def machine_class(kind: str) -> type[Machine]:
    if kind not in MACHINES:
        raise InputError(f"There is no machine model {quoted(kind)}.")
    found: type[Machine] = getattr(import_module(f"{__name__}.{kind}"), MACHINES[kind])
    return found
