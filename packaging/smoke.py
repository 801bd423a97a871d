"""Installs the packages in dist/, uses the program as installed, and uninstalls. Leaves screenshots in dist/smoke/.

python packaging/smoke.py [linux] [windows]     with neither: all that this system can run
"""

import sys
import tempfile
from pathlib import Path

import build_windows
import wine
from tools import DIST, HERE, build_python, emptied, run, step


def _require(package: Path, system: str) -> None:
    if not package.exists():
        sys.exit(f"There is no {package}. Build it first: python packaging/build.py {system}")


def linux() -> None:
    import smoke_linux

    _require(smoke_linux.DEB, "linux")
    smoke_linux.main(emptied(DIST / "smoke" / "linux"))


def _earlier_installer(folder: Path) -> Path:
    """Our installer around a version 0.0.1, with a file that today's version does not have."""
    program = folder / "earlier"
    (program / "_internal").mkdir(parents=True)
    for name in ("bearingdesk.exe", "bearingdesk-gui.exe", "_internal/obsolete.dll"):
        (program / name).write_text("version 0.0.1", encoding="utf-8")
    build_windows.make_installer(program, "0.0.1", folder / "earlier.exe")
    return folder / "earlier.exe"


def windows() -> None:
    _require(build_windows.INSTALLER, "windows")
    with tempfile.TemporaryDirectory() as folder:
        script, results = HERE / "smoke_windows.py", emptied(DIST / "smoke" / "windows")
        paths = [script, build_windows.INSTALLER, _earlier_installer(Path(folder)), results]
        if build_windows.NATIVE:
            run(build_python(), *paths)
        else:
            with wine.windows_python() as (command, variables):
                run(*command, *map(wine.windows_path, paths), env=variables)


if __name__ == "__main__":
    tests = {"windows": windows} if build_windows.NATIVE else {"linux": linux, "windows": windows}
    chosen = sys.argv[1:] or list(tests)
    if set(chosen) - set(tests):
        sys.exit(__doc__)
    for name in chosen:
        tests[name]()
    step(f"Passed: {' and '.join(chosen)}. Screenshots and reports are in {DIST / 'smoke'}")
