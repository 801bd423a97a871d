"""The program's entry: a command, or the window. The commands need no display and never import Qt."""

import io
import sys
from collections.abc import Sequence
from pathlib import Path

from bearingdesk.cli.output import tell
from bearingdesk.core.basics.errors import InputError, quoted

COMMANDS = ("list", "show", "calc", "select", "check", "report", "mounting", "drawing", "compare", "own")
BAD_INPUT = 2


def _window(arguments: Sequence[str]) -> int:
    path = Path(arguments[0]) if arguments else None
    if path and not (path.suffix.lower() == ".bdesk" or path.is_file()):
        raise InputError(f"{quoted(path)} is neither a project file nor a command ({', '.join(COMMANDS)}).")
    from bearingdesk.gui.shell.app import run

    return run(path)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows would otherwise get a code page without Greek letters or the user's own script.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        if not arguments or (len(arguments) == 1 and arguments[0] not in COMMANDS and not arguments[0].startswith("-")):
            return _window(arguments)
        # Deep in a chain of imports, Python 3.11 takes a tenth longer over numpy.
        import numpy  # noqa: F401

        from bearingdesk.cli.parser import parse

        command = parse(arguments)
        status: int = command.run(command)
    except InputError as error:
        tell([str(error)])
        return BAD_INPUT
    except MemoryError:
        tell(["There is not enough memory for this. Take a shorter measured run, or fewer in one project."])
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    return status
