"""Where the frozen programs start: bearingdesk, and on Windows also bearingdesk-gui, which has no console."""

import os
import sys
from pathlib import Path

if sys.platform == "linux":
    # The loader has read it by now. A PDF viewer that we start must not get our libraries in place of its own.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

if Path(sys.executable).stem.lower().endswith("-gui"):
    from bearingdesk.gui.windowed import main
else:
    from bearingdesk.cli import main

sys.exit(main())
