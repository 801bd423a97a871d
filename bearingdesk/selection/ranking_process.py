"""Ranks the catalogue in a second process. In a thread, a ranking would take turns with the window.

The two talk in pickles over the child's standard input and output, so it ends when its parent does, however that ends.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.rating import Ranking
from bearingdesk.project import evaluate
from bearingdesk.project.document import Calculation

# A frozen program is its own Python, and runs `serve` when it gets this.
FROZEN_ARGUMENT = "--ranking-process"
# Room for a whole ranking: each further read would have to wait for the window's thread.
_PIPE_BYTES = 2**20


def _send(pipe: IO[bytes], message: object) -> None:
    data = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
    pipe.write(len(data).to_bytes(8) + data)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> Any:
    """Raises EOFError once the other side has gone."""
    return pickle.loads(pipe.read(int.from_bytes(pipe.read(8))))


def serve() -> int:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # By their numbers, since a program without a console has no sys.stdin. Stray output must not get among the answers.
    asked, answers = os.fdopen(0, "rb"), os.fdopen(os.dup(1), "wb")
    sys.stdout = sys.stderr
    catalog = Catalog()
    evaluate.rank(Calculation(), 0, catalog)
    answer: object = "ready"
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            _send(answers, answer)
            calculation, position, own = _receive(asked)
            catalog = catalog if own is None else Catalog(own)
            try:
                answer = evaluate.rank(calculation, position, catalog)._replace(bearings=())
            except InputError as error:
                answer = error
    return 0


def _launched() -> "subprocess.Popen[bytes]":
    if getattr(sys, "frozen", False):
        command, variables = [FROZEN_ARGUMENT], {"PYINSTALLER_RESET_ENVIRONMENT": "1"}
    else:
        places = str(Path(__file__).resolve().parents[2]), os.environ.get("PYTHONPATH")
        command, variables = ["-P", "-m", __name__], {"PYTHONPATH": os.pathsep.join(filter(None, places))}
    pipe, no_console = subprocess.PIPE, getattr(subprocess, "CREATE_NO_WINDOW", 0)
    return subprocess.Popen(
        [sys.executable, *command], _PIPE_BYTES, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL,
        env=os.environ | variables, creationflags=no_console, pipesize=_PIPE_BYTES,
    )  # fmt: skip


class RankingProcess:
    """Until it has started, and after any fault in it, the ranking is done in the thread that asks."""

    def __init__(self) -> None:
        self._child: subprocess.Popen[bytes] | None = None
        self._its_catalog: Catalog | None = None
        self._turn = threading.Lock()

    def start(self) -> bool:
        """Takes about a second, and tells whether it worked."""
        try:
            child = _launched()
        except OSError:
            return False
        assert child.stdout
        try:
            _receive(child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            _end(child)
            return False
        self._child, self._its_catalog = child, None
        return True

    def stop(self) -> None:
        child, self._child = self._child, None
        if child:
            _end(child)

    def takes(self, calculation: Calculation) -> bool:
        """A measured run would take longer to hand over than to rank."""
        return self._child is not None and calculation.series is None

    def rank(self, calculation: Calculation, position: int, catalog: Catalog) -> Ranking:
        """As `evaluate.rank`."""
        answer = self._ask(calculation, position, catalog) if self.takes(calculation) else None
        if isinstance(answer, InputError):
            raise answer
        if answer is None:
            return evaluate.rank(calculation, position, catalog)
        return answer._replace(bearings=evaluate.ranked_bearings(calculation, position, catalog))

    def _ask(self, calculation: Calculation, position: int, catalog: Catalog) -> Ranking | InputError | None:
        with self._turn:
            if not ((child := self._child) and child.stdin and child.stdout):
                return None
            own = None if catalog is self._its_catalog else [b._replace(doubts=dict(b.doubts)) for b in catalog.own]
            try:
                _send(child.stdin, (calculation, position, own))
                answer: Ranking | InputError = _receive(child.stdout)
            except (EOFError, OSError, ValueError, pickle.PickleError):
                self.stop()
                return None
            self._its_catalog = catalog
            return answer


def _end(child: "subprocess.Popen[bytes]") -> None:
    child.kill()
    with suppress(OSError), child:  # which closes its pipes, and waits for it
        pass


if __name__ == "__main__":
    sys.exit(serve())
