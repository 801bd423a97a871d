"""From a machine to load cases."""

from importlib import import_module

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.machines.model import Machine

# kind: the class, in the package of that name. Imported on first use.
MACHINES = {"rotary_table": "RotaryTable", "shaft": "Shaft", "slide": "Slide"}
# A shaft becomes this one when it is given diameters, so it is not offered.
_KINDS = MACHINES | {"elastic_shaft": "ElasticShaft"}


def machine_class(kind: str) -> type[Machine]:
    if kind not in _KINDS:
        raise InputError(f"There is no machine model {quoted(kind)}.")
    found: type[Machine] = getattr(import_module(f"{__name__}.{kind}"), _KINDS[kind])
    return found
