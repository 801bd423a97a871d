"""The Windows installer."""

import os
import shutil
import sys
from pathlib import Path

import wine
from tools import DIST, HERE, ICONS, ROOT, VERSION, announce, build_python, emptied, install_system_packages, run, step

INSTALLER = DIST / f"BearingDesk-{VERSION}-setup.exe"
NATIVE = sys.platform == "win32"
_LIMIT_MB = 70


def _makensis() -> str:
    if not NATIVE:
        install_system_packages(["nsis"])
    usual = [
        str(Path(os.environ[name], "NSIS")) for name in ("ProgramFiles(x86)", "ProgramFiles") if name in os.environ
    ]
    found = shutil.which("makensis", path=os.pathsep.join([os.environ["PATH"], *usual]))
    return found or sys.exit("The installer is made with NSIS 3. Install it, then try again: winget install NSIS.NSIS")


def removal_script(program: Path) -> str:
    """NSIS lines that delete exactly these files, and their folders if nothing else is in them."""
    lines = []
    # In reverse order a folder comes after all that it holds.
    for path in sorted(program.rglob("*"), reverse=True):
        name = "\\".join(path.relative_to(program).parts).replace("$", "$$")
        lines.append(f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"\n')
    return "".join(lines)


def make_installer(program: Path, version: str, installer: Path) -> None:
    if strays := [path for path in program.rglob("*") if path.name.lower() in wine.STAND_INS]:
        sys.exit(f"These belong to Windows or to Wine and must not ship: {', '.join(map(str, strays))}")
    removal = program.with_name("removal.nsh")
    removal.write_text(removal_script(program), encoding="utf-8-sig")
    names = {
        "VERSION": version,
        "FILES": program / "*",
        "KILOBYTES": sum(path.stat().st_size for path in program.rglob("*")) // 1024,
        "REMOVAL": removal,
        "ICON": ICONS / "bearingdesk.ico",
        "INSTALLER": installer,
        # NSIS for Windows comes with 32-bit stubs only, and a 64-bit Wine runs only 64-bit programs.
        "TARGET": "x86-unicode" if NATIVE else "amd64-unicode",
    }
    definitions = [f"-D{name}={value}" for name, value in names.items()]
    run(_makensis(), "-V2", "-WX", *definitions, HERE / "windows" / "installer.nsi")


def build() -> None:
    _makensis()
    work = emptied(ROOT / "build" / "windows")
    if NATIVE:
        python = build_python()
        step("Freezing")
        run(python, HERE / "freeze.py", work)
    else:
        with wine.windows_python() as (command, variables):
            step("Freezing under Wine")
            run(*command, wine.windows_path(HERE / "freeze.py"), wine.windows_path(work), env=variables)
    shutil.copyfile(ROOT / "LICENSE", work / "bearingdesk" / "LICENSE.txt")
    step("Packing")
    DIST.mkdir(exist_ok=True)
    make_installer(work / "bearingdesk", VERSION, INSTALLER)
    announce(INSTALLER, _LIMIT_MB)
