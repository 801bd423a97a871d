"""Finds out, before Qt is loaded, why no window could open. Qt itself would abort and often blame the wrong thing."""

import ctypes
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class Library(NamedTuple):
    file: str
    debian: str
    fedora: str


BASE = (
    Library("libGL.so.1", "libgl1", "libglvnd-glx"),
    Library("libEGL.so.1", "libegl1", "libglvnd-egl"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus-libs"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libfreetype.so.6", "libfreetype6", "freetype"),
    Library("libX11.so.6", "libx11-6", "libX11"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
    Library("libzstd.so.1", "libzstd1", "libzstd"),
)
X11 = (
    Library("libX11-xcb.so.1", "libx11-xcb1", "libX11-xcb"),
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
    Library("libxcb.so.1", "libxcb1", "libxcb"),
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-render.so.0", "libxcb-render0", "libxcb"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    Library("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Library("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    Library("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
)
WAYLAND = (
    Library("libwayland-client.so.0", "libwayland-client0", "libwayland-client"),
    Library("libwayland-cursor.so.0", "libwayland-cursor0", "libwayland-cursor"),
)
_COMMANDS_WORK = "The commands need no window: see bearingdesk --help."


def _loads(file: str) -> bool:
    try:
        ctypes.CDLL(file)
    except OSError:
        return False
    return True


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a server that loses its only client resets, and would turn Qt away meanwhile.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)


def _wayland_is_running() -> bool:
    socket = Path(os.environ.get("XDG_RUNTIME_DIR", ""), os.environ.get("WAYLAND_DISPLAY") or "wayland-0")
    return "WAYLAND_SOCKET" in os.environ or os.access(socket, os.W_OK)


def _platforms() -> list[str]:
    """The platform plugins that Qt would try and that have a display to go to, in Qt's order."""
    asked = [name.partition(":")[0].lower() for name in os.environ.get("QT_QPA_PLATFORM", "").split(";") if name]
    in_wayland = os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland"
    names = [name.partition("-")[0] for name in asked] or (["wayland", "xcb"] if in_wayland else ["xcb"])
    has_display = {"xcb": bool(os.environ.get("DISPLAY")), "wayland": _wayland_is_running()}
    return [name for name in names if has_display.get(name, True)]


def _advice(missing: Sequence[Library]) -> str:
    return (
        f"The window needs system libraries that are not installed: {', '.join(each.file for each in missing)}.\n"
        f"  Debian, Ubuntu:  sudo apt install {' '.join(each.debian for each in missing)}\n"
        f"  Fedora:          sudo dnf install {' '.join(dict.fromkeys(each.fedora for each in missing))}\n"
        f"{_COMMANDS_WORK}"
    )


def _obstacle(platform: str) -> str | None:
    needed = BASE + {"xcb": X11, "wayland": WAYLAND}.get(platform, ())
    if missing := [library for library in needed if not _loads(library.file)]:
        return _advice(missing)
    if platform == "xcb" and not _x_server_answers():
        return f"The display {os.environ['DISPLAY']} does not answer, or does not let this user in.\n{_COMMANDS_WORK}"
    return None


def missing_libraries_message() -> str | None:
    """What to tell the user if no window can open here; None if one can."""
    if sys.platform != "linux":
        return None
    obstacles = []
    for platform in _platforms():
        if (obstacle := _obstacle(platform)) is None:
            return None
        obstacles.append(obstacle)
    no_display = f"There is no display to open the window on. Start BearingDesk from a desktop.\n{_COMMANDS_WORK}"
    return obstacles[0] if obstacles else no_display
