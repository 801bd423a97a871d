"""Builds the packages into dist/, first installing the tools that this needs.

python packaging/build.py linux      a .deb and a portable archive
python packaging/build.py windows    an installer: natively on Windows, under Wine on Linux
"""

import runpy
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from importlib import import_module
from pathlib import Path

if __name__ == "__main__":
    runpy.run_path(str(Path(__file__).resolve().parent.parent / "run.py"))["require_python"]()
    parser = ArgumentParser(description=__doc__, formatter_class=RawDescriptionHelpFormatter)
    parser.add_argument("system", choices=("linux", "windows"))
    system = parser.parse_args().system
    if sys.platform not in ("linux", "win32" if system == "windows" else "linux"):
        sys.exit(f"The {system} package cannot be built on this system.")
    import_module(f"build_{system}").build()
