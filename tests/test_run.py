"""run.py's decisions. That pip and venv then do their work is shown by every run of the tests through it."""

import importlib.util
import sys
from pathlib import Path

import pytest


@pytest.fixture
def run(tmp_path, monkeypatch):
    """run.py in an empty checkout. The programs that it starts are noted in `started`, and fail if in `failing`."""
    spec = importlib.util.spec_from_file_location("run", Path(__file__).resolve().parent.parent / "run.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ROOT, module.started, module.failing = tmp_path / "checkout", [], set()
    module.ROOT.mkdir()
    (module.ROOT / "pyproject.toml").write_text("one", encoding="utf-8")

    def call(command, **options):
        if "-m" not in command:
            return 0
        name, *arguments = command[command.index("-m") + 1 :]
        module.started.append((name, arguments))
        if name == "venv":
            python = module.python_of(Path(arguments[-1]))
            python.parent.mkdir(parents=True, exist_ok=True)
            python.touch()
        return int(name in module.failing)

    monkeypatch.setattr(module.subprocess, "call", call)
    return module


def programs(run, *arguments):
    run.started.clear()
    run.main(list(arguments))
    return [name for name, _ in run.started]


def test_it_installs_once_and_again_only_when_pyproject_changes(run):
    assert programs(run) == ["venv", "pip", "bearingdesk"]
    assert programs(run) == ["bearingdesk"]
    (run.ROOT / "pyproject.toml").write_text("two", encoding="utf-8")
    assert programs(run) == ["pip", "bearingdesk"]


def test_the_test_tools_come_only_when_wanted_and_switching_installs_nothing(run):
    programs(run)
    assert programs(run, "test", "-k", "life") == ["pip", "pytest"]
    assert run.started[0][1][-1] == ".[dev]"
    assert run.started[1][1] == ["-k", "life"]
    assert programs(run, "calc", "rb 25025") == ["bearingdesk"]
    assert run.started[0][1] == ["calc", "rb 25025"]


def test_a_failed_install_is_tried_again(run):
    run.failing = {"pip"}
    with pytest.raises(SystemExit, match="could not be installed"):
        run.main([])
    run.failing = set()
    assert programs(run) == ["pip", "bearingdesk"]


def test_a_moved_checkout_gets_a_new_environment_but_the_users_own_is_not_cleared(run):
    programs(run)
    assert "--clear" not in run.started[0][1]
    run.ROOT = run.ROOT.rename(run.ROOT.with_name("moved"))
    assert programs(run)[0] == "venv"
    assert "--clear" in run.started[0][1]


@pytest.mark.parametrize(
    ("task", "tool"), [("lint", "ruff"), ("lint", "mypy"), ("test", "pytest"), ("x", "bearingdesk")]
)
def test_a_failure_is_the_exit_status(run, task, tool):
    assert run.main([task]) == 0
    run.failing = {tool}
    assert run.main([task]) == 1


def test_an_old_python_is_explained(run, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"3\.11 or later, and this is Python 3\.9"):
        patch.setattr(sys, "version_info", (3, 9, 2))
        run.main([])


def test_a_missing_venv_module_is_explained(run, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: name != "ensurepip")
    with pytest.raises(SystemExit, match=r"apt install python3\.\d+-venv"):
        run.main([])
