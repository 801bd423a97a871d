"""Speed of the window: an edit, a search key, a sort and the start. Run: python benchmarks/window.py

It needs a display of 1920 × 1080 or more. On a server, start it with xvfb-run -s "-screen 0 1920x1080x24".
"""

import argparse
import gc
import io
import itertools
import json
import os
import re
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.gui.shell.app import open_window
from bearingdesk.gui.shell.collector import collect_from_event_loop
from bearingdesk.gui.shell.window import MainWindow

EDITS, STARTS, CASES, ROUNDS = 40, 9, 10, 3
ROOT, FIRST_RELEASE = Path(__file__).resolve().parent.parent, "35947f7"
SCENARIOS = [f"{size}, {duty}" for size in ("1366 × 728", "1920 × 1040") for duty in ("RB25025, moment", "6309, aISO")]
FRESH = (count / 100 for count in itertools.count())

# Each program ends at the first turn of its event loop after a curve has been painted.
UNTIL_DRAWN = """
import os, sys
from PySide6.QtWidgets import QApplication
from PySide6.QtCore import QTimer
application = QApplication([])
import pyqtgraph
paint = pyqtgraph.PlotCurveItem.paint
def painted(*arguments):
    paint(*arguments)
    QTimer.singleShot(0, lambda: (print("drawn", flush=True), os._exit(0)))
pyqtgraph.PlotCurveItem.paint = painted
"""
BARE = """
from PySide6.QtWidgets import QMainWindow
window, plot = QMainWindow(), pyqtgraph.PlotWidget()
plot.plot([1, 2, 3], [1, 4, 9])
window.setCentralWidget(plot)
window.show()
application.exec()
"""
OURS = """
from bearingdesk.cli import main
main([])
"""


def start_ms(program: str) -> float:
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", UNTIL_DRAWN + program], stdout=subprocess.PIPE) as process:
        if not process.stdout or process.stdout.readline().strip() != b"drawn":
            raise SystemExit("The window did not open.")
        return 1000 * (time.perf_counter() - start)


def settle(window: MainWindow) -> None:
    """Until the catalogue is ranked and all that has changed is painted."""
    while not window.browser.ready:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    QApplication.processEvents()
    QApplication.processEvents()


def median_ms(window: MainWindow, steps: Iterable[Callable[[], object]]) -> float:
    times = []
    for step in steps:
        start = time.perf_counter()
        step()
        settle(window)
        times.append(1000 * (time.perf_counter() - start))
        QTest.qWait(20)
    return statistics.median(times)


class Painted(QObject):
    """When a widget has finished painting."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__()
        self.times: list[float] = []
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Paint:
            return False
        watched.event(event)
        self.times.append(time.perf_counter())
        return True


class Edit(NamedTuple):
    figures_ms: float  # until the verdict and its tiles are painted
    all_ms: float  # until the plots and the ranked catalogue are too


def edit_ms(window: MainWindow, designation: str, axial: float, moment: float, **duty: float) -> Edit:
    cases = [LoadCase("", 10, 1000 + 200 * n, axial, moment, 10 + 5 * n) for n in range(CASES)]
    window.document.choose_bearing(designation)
    window.document.edit_duty("Edit", cases=tuple(cases), **duty)
    settle(window)
    model = window.loads.cases.table.model
    cell = model.index(0, model.names.index("radial_N"))
    starts, watch = [], Painted(window.results.header.gauges[-1])

    def edit(n: int) -> None:
        starts.append(time.perf_counter())
        # Never a load that has been there before, so that no answer is known already.
        model.setData(cell, f"{3000 + 150 * n + next(FRESH)} N")

    everything = median_ms(window, (partial(edit, n) for n in range(EDITS)))
    return Edit(statistics.median(1000 * (min(t for t in watch.times if t > at) - at) for at in starts), everything)


def measure_edits(window: MainWindow) -> list[Edit]:
    """In the order of SCENARIOS."""
    edits = []
    for size in ((1366, 728), (1920, 1040)):
        window.resize(*size)
        window.panes.reset()
        window.document.edit_duty("Edit", viscosity_40=None)
        QTest.qWait(2000)
        settle(window)
        gc.freeze()  # as the program does
        edits += [edit_ms(window, "RB25025", 6860, 1372), edit_ms(window, "6309", 500, 0, viscosity_40=68)]
    return edits


def measure_browser(window: MainWindow) -> tuple[float, float]:
    """A key in the search field, and a sort."""
    search, header = window.browser.search, window.browser.view.horizontalHeader()
    keys = [key for text in ("6205", "rb250", "nu2", "tapered") for key in (*text, *[Qt.Key.Key_Backspace] * len(text))]
    sorts = [partial(header.setSortIndicator, n, order) for n in range(header.count()) for order in Qt.SortOrder]
    return median_ms(window, (partial(QTest.keyClick, search, key) for key in keys)), median_ms(window, sorts)


def checked_out(revision: str, folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", revision], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def first_release_edits(tree: Path) -> list[float]:
    """By its own benchmark. It painted nothing before it had everything."""
    program = "import window; application = window.QApplication([]); window.measure_window()"
    places = {"PYTHONPATH": os.pathsep.join(map(str, (tree, tree / "benchmarks"))), "BEARINGDESK_HOME": str(tree)}
    run = subprocess.run([sys.executable, "-c", program], cwd=tree, env=os.environ | places, capture_output=True)
    if len(times := re.findall(rb"^  .* ([\d.]+) ms", run.stdout, re.MULTILINE)) != len(SCENARIOS):
        raise SystemExit(f"The benchmark of {FIRST_RELEASE} did not run:\n{run.stderr.decode()}")
    return [float(ms) for ms in times]


def measure_start() -> tuple[float, float]:
    """Of a bare window and ours, in turn, so that a busy machine slows both alike. The first round warms up."""
    times = [[start_ms(program) for program in (BARE, OURS)] for _ in range(STARTS + 1)]
    bare, ours = (statistics.median(column) for column in zip(*times[1:], strict=True))
    return bare, ours


def measure(against: Path | None) -> tuple[dict[str, float], list[str]]:
    """The figures, and the same as lines to read. An edit's figures are those of the slowest scenario."""
    bare, ours = measure_start()
    window = open_window(None)
    window.showNormal()
    collect_from_event_loop(window)
    window.browser.shortlist.ranker.use_second_process()
    rounds = [
        (against and first_release_edits(against), measure_edits(window)) for _ in range(ROUNDS if against else 1)
    ]
    key, sort = measure_browser(window)
    window.document.undo_stack.setClean()
    window.close()
    edits = np.median([new for _, new in rounds], axis=0)
    figures = dict(zip(("edit_figures_ms", "edit_all_ms"), edits.max(axis=0).tolist(), strict=True))
    figures |= {"start_ratio": ours / bare, "search_key_ms": key, "sort_ms": sort}
    lines = [f"an edit of {CASES} load cases: verdict, everything" + f"; {FIRST_RELEASE}" * bool(against)]
    lines += [f"  {name:36}{one:6.1f} ms{every:7.1f} ms" for name, (one, every) in zip(SCENARIOS, edits, strict=True)]
    if against:
        before = np.median([old for old, _ in rounds if old], axis=0)
        lines[1:] = [f"{line}{ms:7.1f} ms" for line, ms in zip(lines[1:], before, strict=True)]
        verdict, everything = (edits.max(axis=0) / before.max()).tolist()
        figures |= {"edit_figures_ratio": verdict, "edit_all_ratio": everything}
        lines.append(f"slowest against slowest: verdict {verdict:.2f} (target 0.25), everything {everything:.2f} (0.6)")
    lines.append(f"search key {key:.1f} ms, sort {sort:.1f} ms (target: under 16 ms)")
    lines.append(f"start {ours:.0f} ms, bare pyqtgraph window {bare:.0f} ms: {ours / bare:.2f} times (target 1.4)")
    return figures, lines


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true", help="print the figures as JSON")
    parser.add_argument("--against", action="store_true", help=f"also time {FIRST_RELEASE}, in turn; needs git")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ["BEARINGDESK_HOME"] = home
        # Installed, both programs start from compiled modules.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = home
        application = QApplication([])
        figures, lines = measure(checked_out(FIRST_RELEASE, Path(home) / "before") if options.against else None)
        print(json.dumps(figures, indent=2) if options.json else "\n".join(lines))
