"""The .deb and the portable archive, both from one frozen folder."""

import platform
import re
import runpy
import shutil
import subprocess
from pathlib import Path

from tools import DIST, HERE, ICONS, ROOT, VERSION, announce, build_python, emptied, install_system_packages, run, step

MACHINE = platform.machine()
ARCHITECTURE = {"x86_64": "amd64", "aarch64": "arm64"}.get(MACHINE, MACHINE)
DEB = DIST / f"bearingdesk_{VERSION}_{ARCHITECTURE}.deb"
ARCHIVE = DIST / f"bearingdesk-{VERSION}-linux-{MACHINE}.tar.gz"
_LIMIT_MB = 110
_WINDOW = runpy.run_path(str(ROOT / "bearingdesk" / "gui" / "shell" / "system_libraries.py"))
_WINDOW_LIBRARIES = [*_WINDOW["BASE"], *_WINDOW["X11"], *_WINDOW["WAYLAND"]]
# What Python's own modules and printing link to, and a font to show anything in.
_OTHER_PACKAGES = [
    "libstdc++6",
    "libgcc-s1",
    "zlib1g",
    "liblzma5",
    "libexpat1",
    "libuuid1",
    "libcups2",
    "fonts-dejavu-core",
]
# Not everything: strip breaks the libraries that numpy's wheel carries.
_WITH_DEBUG_DATA = ("libpython*", "python3*/**/*.so", "ezdxf/**/*.so", "fontTools/**/*.so")
_DESKTOP_FILES = {
    HERE / "linux" / "bearingdesk.desktop": "applications/bearingdesk.desktop",
    HERE / "linux" / "metainfo.xml": "metainfo/org.bearingdesk.BearingDesk.metainfo.xml",
    HERE / "linux" / "mime.xml": "mime/packages/bearingdesk.xml",
    ICONS / "bearingdesk.svg": "icons/hicolor/scalable/apps/bearingdesk.svg",
    ICONS / "bearingdesk.png": "icons/hicolor/256x256/apps/bearingdesk.png",
    HERE / "linux" / "copyright": "doc/bearingdesk/copyright",
}


def _files(folder: Path) -> list[Path]:
    return [path for path in folder.rglob("*") if path.is_file() and not path.is_symlink()]


def _oldest_glibc(program: Path) -> str:
    """The newest version of the C library that any binary asks for."""
    binaries = [program / "bearingdesk", *(path for path in _files(program) if ".so" in path.suffixes)]
    return (
        f"2.{max(int(minor) for path in binaries for minor in re.findall(rb'GLIBC_2[.]([0-9]+)', path.read_bytes()))}"
    )


def _control(program: Path) -> str:
    depends = [library.debian for library in _WINDOW_LIBRARIES if not (program / "_internal" / library.file).exists()]
    template = (HERE / "linux" / "control").read_text(encoding="utf-8")
    return template.format(
        version=VERSION,
        architecture=ARCHITECTURE,
        kilobytes=sum(path.stat().st_size for path in _files(program)) // 1024,
        depends=", ".join([f"libc6 (>= {_oldest_glibc(program)})", *depends, *_OTHER_PACKAGES]),
    )


def _lay_out(program: Path, tree: Path) -> None:
    """The files as they are installed. dpkg's triggers tell the desktop about them, so no script is needed."""
    shutil.copytree(program, tree / "usr/lib/bearingdesk", symlinks=True)
    for source, name in _DESKTOP_FILES.items():
        target = tree / "usr/share" / name
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    (tree / "usr/bin").mkdir()
    (tree / "usr/bin/bearingdesk").symlink_to("../lib/bearingdesk/bearingdesk")
    (tree / "DEBIAN").mkdir()
    (tree / "DEBIAN/control").write_text(_control(program), encoding="utf-8")
    run("chmod", "-R", "u=rwX,go=rX", tree)


def build() -> None:
    # PyInstaller loads Qt to ask it for its plugins, and takes the small xcb libraries from this machine.
    install_system_packages(["binutils", *(library.debian for library in _WINDOW_LIBRARIES), *_OTHER_PACKAGES])
    python, work = build_python(), emptied(ROOT / "build" / "linux")
    step("Freezing")
    run(python, HERE / "freeze.py", work)
    program = work / "bearingdesk"
    run("strip", "--strip-debug", *(path for name in _WITH_DEBUG_DATA for path in (program / "_internal").glob(name)))
    shutil.copyfile(ROOT / "LICENSE", program / "LICENSE")
    shutil.copyfile(ICONS / "bearingdesk.png", program / "bearingdesk.png")
    step("Packing")
    DIST.mkdir(exist_ok=True)
    _lay_out(program, work / "deb")
    tar = ["tar", "--create", "--gzip", "--owner=root:0", "--group=root:0", "--file", ARCHIVE, "bearingdesk"]
    with subprocess.Popen(tar, cwd=work / "deb/usr/lib") as archiving:
        run("dpkg-deb", "--root-owner-group", "-Zxz", "-z2", "--build", work / "deb", DEB)
    if archiving.returncode:
        raise SystemExit(f"Could not write {ARCHIVE}.")
    announce(DEB, _LIMIT_MB)
    announce(ARCHIVE)
