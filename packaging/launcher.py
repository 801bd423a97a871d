"""Where the frozen programs start: bearingdesk, and on Windows also bearingdesk-gui, which has no console."""

import os
import sys
from pathlib import Path


def check_installation() -> int:
    """Loads all that is otherwise loaded on first use, so that a missing file shows now."""
    import pkgutil
    from importlib import import_module

    import bearingdesk
    from bearingdesk.gui.shell import compiled_in
    from bearingdesk.selection.ranking_process import RankingProcess

    own = [module.name for module in pkgutil.walk_packages(bearingdesk.__path__, "bearingdesk.")]
    for name in [*own, "ezdxf", "openpyxl", "pypdf", "pyqtgraph", "python_calamine", "typst"]:
        import_module(name)
    if gaps := compiled_in.gaps():
        print(*gaps, sep="\n", file=sys.stderr)
        return 1
    process = RankingProcess()
    if not process.start():
        print("The process that ranks the catalogue does not start.", file=sys.stderr)
        return 1
    process.stop()
    print(f"All {len(own)} modules and their libraries load.")
    return 0


if sys.platform == "linux":
    # The loader has read it by now. A PDF viewer that we start must not get our libraries in place of its own.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

if sys.argv[1:] == ["--check-installation"]:
    main = check_installation
elif sys.argv[1:] == ["--ranking-process"]:
    from bearingdesk.selection.ranking_process import serve as main
elif Path(sys.executable).stem.lower().endswith("-gui"):
    from bearingdesk.gui.shell.windowed import main
else:
    from bearingdesk.cli import main

sys.exit(main())
