"""The smoke test of the .deb and the portable archive."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from build_linux import ARCHIVE, DEB
from smoke_checks import (
    PROJECT_NAME,
    eventually,
    expect,
    expect_no_logged_error,
    screenshot,
    use_commands,
    users_project,
)
from tools import apt, build_python, install_system_packages, is_installed, output, run, step, virtual_display

_TOOLS = ("xvfb", "xdotool", "openbox", "desktop-file-utils", "appstream", "shared-mime-info", "fonts-noto-cjk")
_PROGRAM = Path("/usr/bin/bearingdesk")


def _use_window(program: Path, project: Path, picture: Path) -> None:
    with subprocess.Popen([program, project], stderr=subprocess.PIPE, text=True) as process:
        try:
            search = ("xdotool", "search", "--onlyvisible", "--name", PROJECT_NAME)
            eventually(lambda: output(*search) or process.poll() is not None)
            expect(windows := output(*search).split(), "the window opens on the project")
            screenshot(build_python(), picture)
            expect_no_logged_error()
            run("xdotool", "windowactivate", "--sync", windows[0], "key", "alt+F4")
            process.wait(60)
        finally:
            process.kill()
            sys.stderr.write(complaints := process.stderr.read())
    expect(process.returncode == 0 and "Traceback" not in complaints, "it closes with no error")


def _check_desktop_files() -> None:
    run("desktop-file-validate", "/usr/share/applications/bearingdesk.desktop")
    run("appstreamcli", "validate", "--no-net", "/usr/share/metainfo/org.bearingdesk.BearingDesk.metainfo.xml")
    kind = "application/x-bearingdesk-project"
    expect(f"{kind}:*.bdesk" in Path("/usr/share/mime/globs2").read_text("utf-8"), "the desktop knows .bdesk files")
    handlers = Path("/usr/share/applications/mimeinfo.cache").read_text("utf-8")
    expect(f"{kind}=bearingdesk.desktop" in handlers, "BearingDesk opens them")


def _deb(scratch: Path, results: Path) -> None:
    step(f"Installing {DEB.name}")
    apt("install", "--no-install-recommends", "-o", "Dpkg::Use-Pty=0", DEB)
    try:
        _check_desktop_files()
        folder = _PROGRAM.resolve().parent
        project = users_project(folder, scratch)
        use_commands(_PROGRAM, project, results)
        _use_window(_PROGRAM, project, results / "deb.png")
    finally:
        apt("purge", "-o", "Dpkg::Use-Pty=0", "bearingdesk")
    expect(not _PROGRAM.is_symlink() and not folder.exists(), "uninstalling removes the program")
    expect(project.exists() and any((scratch / "home").iterdir()), "it keeps the project and the settings")


def _archive(scratch: Path, results: Path) -> None:
    step(f"Unpacking {ARCHIVE.name}")
    place = scratch / "내 프로그램"
    place.mkdir()
    run("tar", "--extract", "--file", ARCHIVE, "--directory", place)
    program = place / "bearingdesk" / "bearingdesk"
    project = users_project(program.parent, place)
    use_commands(program, project, results)
    _use_window(program, project, results / "archive.png")


def main(results: Path) -> None:
    if is_installed("bearingdesk"):
        sys.exit("BearingDesk is installed here, and this test would remove it. Uninstall it first.")
    install_system_packages(_TOOLS)
    with tempfile.TemporaryDirectory() as scratch, virtual_display() as display:
        saved = dict(os.environ)
        os.environ.update(DISPLAY=display, QT_QPA_PLATFORM="xcb", LC_ALL="C.UTF-8", BEARINGDESK_HOME=f"{scratch}/home")
        with subprocess.Popen(["openbox"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as window_manager:
            try:
                _deb(Path(scratch), results)
                _archive(Path(scratch), results)
            finally:
                window_manager.terminate()
                os.environ.clear()
                os.environ.update(saved)
