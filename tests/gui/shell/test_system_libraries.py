import os
import subprocess
import sys
from pathlib import Path

import pytest

from bearingdesk.gui.shell import system_libraries
from bearingdesk.gui.shell.system_libraries import missing_libraries_message

ROOT = Path(__file__).resolve().parents[3]
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="elsewhere Qt brings all that it needs")


@pytest.fixture
def message(monkeypatch, tmp_path):
    """The message on a machine that lacks these libraries and has these variables."""
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "XDG_SESSION_TYPE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(tmp_path))
    (tmp_path / "wayland-1").touch()

    def on(*lacking, answers=True, **variables):
        monkeypatch.setattr(system_libraries, "_loads", lambda file: file not in lacking)
        monkeypatch.setattr(system_libraries, "_x_server_answers", lambda: answers)
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        return missing_libraries_message()

    return on


def test_a_complete_desktop_gets_no_message(message):
    assert message(DISPLAY=":0") is None


def test_only_the_missing_packages_are_named_for_both_distributions(message):
    text = message("libxcb-icccm.so.4", "libxcb-shape.so.0", "libxcb-xkb.so.1", DISPLAY=":0")
    assert "apt install libxcb-icccm4 libxcb-shape0 libxcb-xkb1\n" in text
    assert "dnf install xcb-util-wm libxcb\n" in text
    assert "cursor" not in text


@pytest.mark.parametrize("variables", [{}, {"QT_QPA_PLATFORM": "xcb"}, {"WAYLAND_DISPLAY": "wayland-9"}])
def test_no_display_is_said(message, variables):
    assert "no display" in message(**variables)


def test_a_display_that_does_not_answer_is_named(message):
    assert ":7 does not answer" in message(answers=False, DISPLAY=":7")


def test_offscreen_needs_no_display_and_no_x_libraries_but_still_the_base(message):
    assert message("libxcb-cursor.so.0", QT_QPA_PLATFORM="offscreen:configfile=x") is None
    assert "apt install libegl1\n" in message("libEGL.so.1")


def test_wayland_needs_no_x_libraries(message):
    assert message("libxcb-cursor.so.0", WAYLAND_DISPLAY="wayland-1", DISPLAY=":0") is None


def test_wayland_without_its_libraries_falls_back_on_x_if_there_is_one(message):
    assert "apt install libwayland-cursor0\n" in message("libwayland-cursor.so.0", WAYLAND_DISPLAY="wayland-1")
    assert message("libwayland-cursor.so.0", DISPLAY=":0") is None


def test_the_real_loader_tells_present_from_absent():
    assert system_libraries._loads("libm.so.6")
    assert not system_libraries._loads("libbearingdesk-absent.so.0")


def test_the_program_explains_and_does_not_abort_with_no_display():
    variables = {k: v for k, v in os.environ.items() if not k.startswith(("QT_", "DISPLAY", "WAYLAND", "XDG_"))}
    command = [sys.executable, "-m", "bearingdesk"]
    done = subprocess.run(command, cwd=ROOT, env=variables, capture_output=True, text=True, timeout=60)
    assert done.returncode > 0
    assert "no display" in done.stderr
    assert "Traceback" not in done.stderr


def test_ci_installs_what_qt_needs_offscreen():
    words = (ROOT / ".ci" / "run").read_text(encoding="utf-8").replace("(", " ").replace(")", " ").split()
    assert {library.debian for library in system_libraries.BASE} <= set(words)
