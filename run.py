"""Runs BearingDesk from this folder. What it needs is installed into .venv on first use.

python run.py                  open the window
python run.py test [ARGS]      run the tests; ARGS go to pytest
python run.py lint             ruff on everything; mypy (strict) and import-linter on the source
python run.py ARGS             the bearingdesk command, as in: python run.py calc 6205 --fr 2kN --speed 1500
"""

# Any Python 3 from 3.6 on must be able to read this file, so that an old one gets an explanation.
import hashlib
import importlib.util
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
OLDEST_PYTHON = (3, 11)


def say(message):
    """On standard error, which leaves standard output to a command's JSON."""
    print(message, file=sys.stderr, flush=True)


def require_python():
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(
            "BearingDesk needs Python {}.{} or later, and this is Python {}.{}. Install a newer one (python.org, or "
            "your system's packages) and start this with it.".format(*OLDEST_PYTHON, *sys.version_info[:2])
        )


def python_of(folder):
    return folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def _create(folder, clear):
    if not all(importlib.util.find_spec(module) for module in ("venv", "ensurepip")):
        sys.exit(
            "This Python lacks its venv module, which Debian and Ubuntu ship apart. Install it, then try again:\n"
            "  sudo apt install python{}.{}-venv".format(*sys.version_info[:2])
        )
    say(f"Making a Python environment in {folder}")
    if subprocess.call([sys.executable, "-m", "venv", *["--clear"] * clear, str(folder)], stdout=sys.stderr):
        sys.exit(f"Could not make {folder}: the cause is above.")


def environment(folder, requirements):
    """The Python of a virtual environment with these pip arguments installed, anew whenever pyproject.toml changes."""
    python = python_of(folder)
    # An environment works only where it was made, and only while its Python is there.
    origin = folder / "made-in"
    if not (python.exists() and origin.exists() and origin.read_bytes() == os.fsencode(folder)):
        _create(folder, clear=origin.exists())  # one that the user made is kept
        origin.write_bytes(os.fsencode(folder))
    stamp = folder / ("installed-" + hashlib.sha256(repr(requirements).encode()).hexdigest()[:12])
    wanted = (ROOT / "pyproject.toml").read_bytes()
    if not (stamp.exists() and stamp.read_bytes() == wanted):
        say("Installing the libraries. This takes a minute or so, once.")
        pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.call([*pip, *requirements], cwd=ROOT, stdout=sys.stderr):
            sys.exit("The libraries could not be installed: the cause is above. Mend it and run this again.")
        stamp.write_bytes(wanted)
    return python


def _test(python, arguments):
    # pytest-qt would stop at the first missing system library, with a traceback.
    probe = "from bearingdesk.gui.shell.system_libraries import missing_libraries_message as m; raise SystemExit(m())"
    variables = {"QT_QPA_PLATFORM": "offscreen", **os.environ}
    return subprocess.call([python, "-c", probe], cwd=ROOT, env=variables) or subprocess.call(
        [python, "-m", "pytest", *arguments], cwd=ROOT, env=variables
    )


def _lint(python):
    tools = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"])
    statuses = [subprocess.call([python, "-m", *tool], cwd=ROOT) for tool in tools]
    # import-linter has no module to run.
    statuses.append(subprocess.call([str(Path(python).with_name("lint-imports")), "--no-cache", "--no-logo"], cwd=ROOT))
    return int(any(statuses))


def main(arguments):
    require_python()
    task = arguments[0] if arguments else ""
    python = str(environment(ROOT / ".venv", ["--editable", ".[dev]" if task in ("test", "lint") else "."]))
    if task == "test":
        return _test(python, arguments[1:])
    if task == "lint":
        return _lint(python)
    # -P: nothing is imported from the user's current folder.
    return subprocess.call([python, "-P", "-m", "bearingdesk", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
