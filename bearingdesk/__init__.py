"""BearingDesk: choose a rolling bearing and check it.

The names in __all__ are the public API. Every module inside the package is internal and may change.
"""

from typing import TYPE_CHECKING, Any

from bearingdesk.core.basics.errors import InputError
from bearingdesk.version import VERSION as __version__

if TYPE_CHECKING:
    from bearingdesk.api.functions import check_project, find_bearing, list_bearings, rate, select, write_report

__all__ = [
    "InputError",
    "__version__",
    "check_project",
    "find_bearing",
    "list_bearings",
    "rate",
    "select",
    "write_report",
]


def __getattr__(name: str) -> Any:
    # On first use, so that the window and the commands load only what they need.
    if name in __all__:
        from bearingdesk.api import functions

        return getattr(functions, name)
    raise AttributeError(f"module 'bearingdesk' has no attribute {name!r}")
