"""The file of notices beside the frozen program: the Licences tab of the About box, for reading without it."""

import sys
from pathlib import Path

from tools import ROOT

sys.path.insert(0, str(ROOT))
from bearingdesk.gui.shell import compiled_in, licences

NAME = "THIRD-PARTY-NOTICES.txt"


def write(folder: Path) -> None:
    """Stops the build if a notice is incomplete."""
    if gaps := compiled_in.gaps():
        sys.exit("\n".join(["Complete compiled-in.toml and terms/ in resources/licences.", *gaps]))
    (folder / NAME).write_text(f"\n\n{'=' * 78}\n".join(licences.notices().values()), encoding="utf-8")
