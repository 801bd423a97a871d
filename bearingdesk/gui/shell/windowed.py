"""The entry of bearingdesk-gui, which on Windows has no console: it only opens the window, and errors show there."""

import os
import sys
from pathlib import Path


def main() -> int:
    if sys.stderr is None:
        # Libraries take it for granted that these can be written to.
        sys.stdout = sys.stderr = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    from bearingdesk.gui.shell.app import run

    return run(Path(sys.argv[1]) if len(sys.argv) > 1 else None)
