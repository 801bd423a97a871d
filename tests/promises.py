"""What a program or a script can rely on: commands, flags, JSON keys and functions.

`python -m tests.promises FILE` records them at a release, and test_promises.py holds every later one to that.
"""

import contextlib
import inspect
import io
import json
import os
import re
import sys
import tempfile
from pathlib import Path

FIXTURES = Path(__file__).parent / "fixtures"
_DUTY = "--fr 2kN --fa 500 --speed 100 --life 5000 --viscosity-40 68"
_CALLS = [
    "list --family cross_roller",
    *(f"show {name}" for name in ("6205", "RB25025", "FT4030-150")),
    *(f"{command} {name} {_DUTY}" for command in ("calc", "mounting") for name in ("6205", "22208-E1", "RB25025")),
    f"select {_DUTY} --bore 40",
    f"compare 6205 6305 {_DUTY}",
    "check format-1.bdesk",
]


def printed(*arguments):
    from bearingdesk.cli import main

    out = io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(io.StringIO()), contextlib.suppress(SystemExit):
        main([str(FIXTURES / word) if word.endswith(".bdesk") else word for word in arguments])
    return out.getvalue()


def _keys(plain, path=""):
    if isinstance(plain, dict):
        return {found for key, value in plain.items() for found in (f"{path}/{key}", *_keys(value, f"{path}/{key}"))}
    return {found for item in plain for found in _keys(item, path)} if isinstance(plain, list) else set()


def _parameters(function):
    """A parameter that can be given by its place has that in its name."""
    return [
        f"{place}:{name}" if each.kind == each.POSITIONAL_OR_KEYWORD else name
        for place, (name, each) in enumerate(inspect.signature(function).parameters.items())
    ]


def interface():
    """By command or function, the names that it offers, as one line of words."""
    import bearingdesk
    from bearingdesk.cli import COMMANDS

    offered = {"bearingdesk": bearingdesk.__all__}
    offered |= {
        f"{command} --help": re.findall(r"(?<![\w-])--?[a-z][\w-]*", printed(command, "--help")) for command in COMMANDS
    }
    offered |= {call: _keys(json.loads(printed(*call.split(), "--json"))) for call in _CALLS}
    functions = {name: getattr(bearingdesk, name) for name in bearingdesk.__all__}
    offered |= {f"{name}()": _parameters(each) for name, each in functions.items() if inspect.isfunction(each)}
    return {what: " ".join(sorted(set(names))) for what, names in offered.items()}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"BEARINGDESK_HOME": home, "COLUMNS": "1000"}
        Path(sys.argv[1]).write_text(json.dumps(interface(), indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
