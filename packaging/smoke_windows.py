"""The smoke test of the Windows installer. smoke.py runs it with a Windows Python, natively or under Wine.

python packaging/smoke_windows.py INSTALLER EARLIER_INSTALLER RESULTS
"""

import ctypes
import os
import subprocess
import sys
import tempfile
import winreg
from ctypes import wintypes
from pathlib import Path

from smoke_checks import (
    PROJECT_NAME,
    eventually,
    expect,
    expect_no_logged_error,
    screenshot,
    use_commands,
    users_project,
)
from tools import VERSION, step

_UNINSTALL_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\BearingDesk"
_FOLDER = Path(os.environ["LOCALAPPDATA"], "Programs", "BearingDesk")
_SHORTCUT = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs/BearingDesk.lnk")
_WM_CLOSE, _SYNCHRONIZE_AND_QUERY = 0x10, 0x100400
_user, _kernel = ctypes.windll.user32, ctypes.windll.kernel32


def _registry(key: str, name: str = "") -> str | None:
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return winreg.QueryValueEx(opened, name)[0]
    except FileNotFoundError:
        return None


def _silently(installer: Path, folder: Path | None = None) -> int:
    # NSIS wants /D last and unquoted, spaces or not.
    return subprocess.run(f'"{installer}" /S' + (f" /D={folder}" if folder else ""), timeout=600).returncode


def _project_window() -> int | None:
    found = []

    @ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)
    def visit(window: int, _: int) -> bool:
        title = ctypes.create_unicode_buffer(500)
        _user.GetWindowTextW(window, title, len(title))
        if PROJECT_NAME in title.value and _user.IsWindowVisible(window):
            found.append(window)
        return True

    _user.EnumWindows(visit, 0)
    return found[0] if found else None


def _close(window: int) -> int:
    """As its close button would. Returns the exit status of its process."""
    number, status = wintypes.DWORD(), wintypes.DWORD()
    _user.GetWindowThreadProcessId(window, ctypes.byref(number))
    process = _kernel.OpenProcess(_SYNCHRONIZE_AND_QUERY, False, number)
    _user.PostMessageW(window, _WM_CLOSE, 0, 0)
    _kernel.WaitForSingleObject(process, 60_000)
    _kernel.GetExitCodeProcess(process, ctypes.byref(status))
    _kernel.CloseHandle(process)
    return status.value


def _double_click(project: Path) -> None:
    if hasattr(ctypes.windll.ntdll, "wine_get_version"):
        # Wine 8 ignores a user's own file types, so the registry is followed here as Explorer would follow it.
        kind = _registry(r"Software\Classes\.bdesk")
        subprocess.Popen(_registry(rf"Software\Classes\{kind}\shell\open\command").replace("%1", str(project)))
    else:
        os.startfile(project)


def _use_window(project: Path, installer: Path, results: Path) -> None:
    _double_click(project)
    window = eventually(_project_window)
    expect(window, "the file type's command opens the window on the project")
    try:
        screenshot(sys.executable, results / "window.png")
        expect_no_logged_error()
        expect(_silently(installer) == 2, "the installer refuses to replace the running program")
    finally:
        status = _close(window)
    expect(status == 0, "it closes with no error")


def _uninstall(folder: Path) -> None:
    # The uninstaller hands over to a copy of itself and returns at once. Its last act is to delete this key.
    _silently(folder / "uninstall.exe")
    expect(eventually(lambda: not _registry(_UNINSTALL_KEY, "InstallLocation")), "it uninstalls silently")


def _upgrade_and_use(folder: Path, installer: Path, scratch: Path, results: Path) -> list[Path]:
    """Returns the user's files."""
    obsolete = folder / "_internal" / "obsolete.dll"
    expect(obsolete.exists(), "an earlier version installs into a chosen folder")
    strays = [folder / "_internal" / "my notes.txt", folder / "my project.bdesk"]
    for path in strays:
        path.write_text("the user's", encoding="utf-8")
    expect(_silently(installer) == 0, "the installer runs silently over it")
    expect(_registry(_UNINSTALL_KEY, "DisplayVersion") == VERSION, "the list of programs has the new version")
    expect(not obsolete.exists(), "the earlier version's files are gone")
    expect(_SHORTCUT.exists(), "the Start menu has an entry")
    project = users_project(folder, scratch)
    use_commands(folder / "bearingdesk.exe", project, results)
    _use_window(project, installer, results)
    return strays


def main(installer: Path, earlier: Path, results: Path) -> None:
    if _registry(_UNINSTALL_KEY, "InstallLocation"):
        sys.exit("BearingDesk is installed here, and this test would remove it. Uninstall it first.")
    step(f"Installing {installer.name}")
    _silently(earlier)
    expect((_FOLDER / "bearingdesk.exe").exists(), "the usual folder is the user's own")
    _uninstall(_FOLDER)
    expect(not _FOLDER.exists(), "with nothing of the user's in it, the folder goes too")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        scratch = Path(temporary)
        folder, home = scratch / "내 프로그램" / "BearingDesk", scratch / "home"
        os.environ["BEARINGDESK_HOME"] = str(home)
        _silently(earlier, folder)
        try:
            strays = _upgrade_and_use(folder, installer, scratch, results)
        finally:
            _uninstall(folder)
        left = {path for path in folder.rglob("*") if path.is_file()}
        expect(left == set(strays), "that removes every file of the program and none of the user's")
        expect(not _SHORTCUT.exists() and not _registry(r"Software\Classes\.bdesk"), "shortcut and file type are gone")
        expect(any(home.iterdir()), "the settings are kept")


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    main(*map(Path, sys.argv[1:]))
