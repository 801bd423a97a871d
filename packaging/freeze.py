"""Freezes the checkout into WORK/bearingdesk with PyInstaller. build.py runs it with the Python that is to ship.

python packaging/freeze.py WORK
"""

import csv
import re
import subprocess
import sys
import tomllib
from importlib import metadata
from pathlib import Path

from tools import HERE, ICONS, ROOT, VERSION

WINDOWS = sys.platform == "win32"
DATA = "bearingdesk/data"
# Reached only through optional imports of the libraries. QtOpenGL and QtTest stay: pyqtgraph imports them.
UNUSED_MODULES = [
    *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "Qml", "Quick", "Sql", "UiTools", "Xml")),
    *("ssl", "_ssl", "_hashlib", "tkinter", "readline", "curses", "asyncio", "xmlrpc"),
    *("setuptools", "pip", "packaging", "pytest", "_pytest", "hypothesis", "pygments", "yaml", "tzdata"),
    *("sqlite_utils", "numpy.f2py", "pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter"),
]
QT_LIBRARIES = "Core|Gui|Widgets|Svg|SvgWidgets|PrintSupport|OpenGL|OpenGLWidgets|Test|DBus|XcbQpa|WaylandClient"
QT_PLUGINS = (
    "qwindows|qxcb|qwayland|qoffscreen|qmodernwindowsstyle|qgtk3|qxdgdesktopportal|cupsprintersupport|qsvg|qsvgicon|"
    "qico|qjpeg|composeplatforminputcontextplugin|ibusplatforminputcontextplugin|xdg-shell|adwaita|bradient"
)
# Of the build machine's Linux libraries, those that a desktop may lack. Fonts, graphics drivers, printing and the
# C++ runtime must be the user's own.
SYSTEM_LIBRARIES = r"lib(python3.*|sqlite3|ffi|bz2|mpdec|xcb-(cursor|icccm|image|keysyms|render-util|util))\.so.*"


def own_modules() -> list[str]:
    """All of them, because rules and machine models are imported by name."""
    files = [path.relative_to(ROOT).with_suffix("") for path in sorted((ROOT / "bearingdesk").rglob("*.py"))]
    names = [".".join(file.parts).removesuffix(".__init__") for file in files]
    return [name for name in names if name not in ("bearingdesk.__main__", "bearingdesk.catalog.build")]


def own_data() -> list[tuple[str, str]]:
    """Laid out as in the wheel, less the CSV files from which catalog.sqlite is built."""
    folders = [
        path for path in (ROOT / "resources").iterdir() if path.is_dir() and path.name not in ("catalog", "tables")
    ]
    return [
        (str(ROOT / "catalog.sqlite"), DATA),
        *((str(folder), f"{DATA}/{folder.relative_to(ROOT).as_posix()}") for folder in [*folders, ROOT / "docs"]),
    ]


def wheel_records() -> list[tuple[str, str]]:
    """The About box reads these libraries' versions and bills of materials."""
    from PyInstaller.utils.hooks import copy_metadata

    names = tomllib.loads((ROOT / "resources" / "licences" / "compiled-in.toml").read_text(encoding="utf-8"))
    return [entry for name in names for entry in copy_metadata(name)]


def _is_used(target: str) -> bool:
    """By a file's place in the frozen folder."""
    path = Path(target)
    name = path.name.split(".")[0].removeprefix("lib")
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        return bool(re.fullmatch(QT_PLUGINS, name))
    if name.startswith("Qt6"):
        return bool(re.fullmatch(QT_LIBRARIES, name.removeprefix("Qt6")))
    return name != "opengl32sw" and not {"translations", "qml"} & set(path.parts) and path.suffix != ".pyi"


def _may_ship(source: str) -> bool:
    """On Windows, nothing from outside the Python installation: not the system's DLLs, and not Wine's stand-ins."""
    path = Path(source)
    if WINDOWS:
        return any(path.is_relative_to(prefix) for prefix in (sys.prefix, sys.base_prefix))
    is_system = path.name.startswith("lib") and not path.is_relative_to(sys.prefix)
    return not is_system or bool(re.fullmatch(SYSTEM_LIBRARIES, path.name))


def trimmed(binaries: list, data: list) -> tuple[list, list]:
    """PyInstaller's two lists of (target, source, kind), less what is not to ship."""
    binaries = [entry for entry in binaries if _is_used(entry[0]) and _may_ship(entry[1])]
    targets = {target for target, _, _ in binaries}
    return binaries, [entry for entry in data if (entry[1] in targets if entry[2] == "SYMLINK" else _is_used(entry[0]))]


def _canonical(distribution: str) -> str:
    return re.sub(r"[-_.]+", "-", distribution).lower()


def _system_notices(binaries: list) -> dict[str, Path]:
    if WINDOWS:
        return {"python/LICENSE.txt": Path(sys.base_prefix, "LICENSE.txt")}
    names = [f"*/{target}" for target, _, _ in binaries if re.fullmatch(SYSTEM_LIBRARIES, target)]
    owners = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True).stdout
    packages = set(re.findall(r"^([\w.+-]+)(?::\w+)?: ", owners, re.MULTILINE))
    return {f"{package}/copyright": Path("/usr/share/doc", package, "copyright") for package in packages}


def licence_files(modules: list, binaries: list) -> list[tuple[str, str, str]]:
    """Those that came with what ships. Stops the build if the About box omits a library."""
    owners = metadata.packages_distributions()
    tops = {name.partition(".")[0] for name, _, _ in modules}
    shipped = {_canonical(distribution) for top in tops for distribution in owners.get(top, ())} - {"pyinstaller"}
    with (ROOT / "resources" / "licences" / "components.csv").open(encoding="utf-8", newline="") as file:
        listed = {name for row in csv.DictReader(file) for name in row["distributions"].split()}
    if unlisted := shipped - listed:
        sys.exit(f"List in resources/licences/components.csv, or leave out: {', '.join(sorted(unlisted))}")
    found = _system_notices(binaries)
    for name in shipped:
        for file in metadata.files(name):
            if file.parts[0].endswith(".dist-info") and re.search("licen|copying", str(file), re.IGNORECASE):
                found["/".join([name, *file.parts[1:]])] = Path(file.locate())
    return [(str(Path("licences", target)), str(source), "DATA") for target, source in found.items() if source.exists()]


def version_resource(program: str) -> object:
    """What Explorer and the task manager show of a Windows program."""
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, re.findall(r"\d+", VERSION)[:3]), 0)
    texts = {
        "FileDescription": "BearingDesk",
        "ProductName": "BearingDesk",
        "FileVersion": VERSION,
        "ProductVersion": VERSION,
        "OriginalFilename": f"{program}.exe",
        "LegalCopyright": "The BearingDesk developers",
    }
    strings = info.StringTable("040904B0", [info.StringStruct(*item) for item in texts.items()])
    language = info.VarFileInfo([info.VarStruct("Translation", [0x0409, 0x04B0])])
    return info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), [info.StringFileInfo([strings]), language])


def programs() -> list[dict]:
    """The options of each executable."""
    if not WINDOWS:
        return [{"name": "bearingdesk"}]
    return [
        {"name": name, "console": console, "icon": str(ICONS / "bearingdesk.ico"), "version": version_resource(name)}
        for name, console in (("bearingdesk", True), ("bearingdesk-gui", False))
    ]


def _require_own_imports(warnings: Path) -> None:
    """A lazy import of something left out would otherwise fail only in a user's hands."""
    pattern = r"^(?:excluded|missing) module named '?([\w.]+)'? - imported by (.*)$"
    for module, importers in re.findall(pattern, warnings.read_text(encoding="utf-8"), re.MULTILINE):
        # PyInstaller also lists the other system's standard modules, and names that a package provides lazily.
        top = module.partition(".")[0]
        is_there = top in {"bearingdesk", "numpy", *sys.stdlib_module_names} and module not in UNUSED_MODULES
        if not is_there and re.search(r"\bbearingdesk[\w.]* \(", importers):
            sys.exit(f"The program imports {module}, which is not in the package. Imported by {importers}")


if __name__ == "__main__":
    import notices
    from PyInstaller.__main__ import run

    work = Path(sys.argv[1])
    places = ["--distpath", str(work), "--workpath", str(work / "pyinstaller")]
    run([str(HERE / "bearingdesk.spec"), "--noconfirm", "--log-level", "WARN", *places])
    _require_own_imports(work / "pyinstaller" / "bearingdesk" / "warn-bearingdesk.txt")
    notices.write(work / "bearingdesk")
    sys.exit(subprocess.call([work / "bearingdesk" / "bearingdesk", "--check-installation"]))
