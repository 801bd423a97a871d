"""Where the shipped data and the user's own data are."""

import os
import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel or a frozen program carries the data inside the package; a checkout has it at the top level.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
RESOURCES = DATA / "resources"
EXAMPLES = RESOURCES / "examples"
DOCS = DATA / "docs"
CATALOG = DATA / "catalog.sqlite"


def user_folder() -> Path:
    """The folder for settings, own bearings, recovery files and the log. It may not exist yet."""
    if chosen := os.environ.get("BEARINGDESK_HOME"):
        return Path(chosen)
    if sys.platform == "win32":
        return Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming") / "BearingDesk"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share") / "bearingdesk"
