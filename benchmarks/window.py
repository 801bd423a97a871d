"""Speed of the window: an edit, a search key, a sort and the start. Run: python benchmarks/window.py

It needs a display of 1920 × 1080 or more. On a server, start it with xvfb-run -s "-screen 0 1920x1080x24".
"""

import gc
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.gui.shell.app import open_window
from bearingdesk.gui.shell.collector import collect_from_event_loop
from bearingdesk.gui.shell.window import MainWindow

EDITS, STARTS, CASES = 40, 9, 10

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
    def __init__(self, widget: QWidget) -> None:
        super().__init__()
        self.times: list[float] = []
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            self.times.append(time.perf_counter())
        return False


def edit_ms(window: MainWindow, designation: str, axial: float, moment: float, **duty: float) -> str:
    """Until the first tile is painted, and until all is."""
    cases = [LoadCase("", 10, 1000 + 200 * n, axial, moment, 10 + 5 * n) for n in range(CASES)]
    window.document.choose_bearing(designation)
    window.document.edit_duty("Edit", cases=tuple(cases), **duty)
    settle(window)
    model = window.loads.cases.table.model
    cell = model.index(0, model.names.index("radial_N"))
    starts, watch = [], Painted(window.results.header.gauges[0])

    def edit(n: int) -> None:
        starts.append(time.perf_counter())
        model.setData(cell, f"{3000 + 150 * n} N")

    everything = median_ms(window, (partial(edit, n) for n in range(EDITS)))
    verdict = statistics.median(1000 * (min(t for t in watch.times if t > start) - start) for start in starts)
    return f"verdict {verdict:5.1f} ms, everything {everything:5.1f} ms"


def measure_window() -> None:
    window = open_window(None)
    window.showNormal()
    collect_from_event_loop(window)
    for size, plots in (((1366, 728), "one plot"), ((1920, 1040), "four plots")):
        window.resize(*size)
        window.panes.reset()
        window.document.edit_duty("Edit", viscosity_40=None)
        QTest.qWait(1000)
        settle(window)
        gc.freeze()  # as the program does
        print(f"edit at {size[0]} × {size[1]}: {CASES} load cases, {plots}, ranked catalogue")
        print(f"  RB25025 with a moment         {edit_ms(window, 'RB25025', 6860, 1372)}")
        print(f"  6309, every family with aISO  {edit_ms(window, '6309', 500, 0, viscosity_40=68)}")

    search, header = window.browser.search, window.browser.view.horizontalHeader()
    keys = [key for text in ("6205", "rb250", "nu2", "tapered") for key in (*text, *[Qt.Key.Key_Backspace] * len(text))]
    typing = median_ms(window, (partial(QTest.keyClick, search, key) for key in keys))
    print(f"search key (target: under 16 ms)  {typing:6.1f} ms")
    sorts = [
        partial(header.setSortIndicator, column, order) for column in range(header.count()) for order in Qt.SortOrder
    ]
    print(f"sort of {window.browser.model.rowCount()} rows (target: under 16 ms)  {median_ms(window, sorts):6.1f} ms")
    window.document.undo_stack.setClean()
    window.close()


def measure_start() -> None:
    """In turn, so that a busy machine slows both alike. The first round warms up."""
    times = [[start_ms(program) for program in (BARE, OURS)] for _ in range(STARTS + 1)]
    bare, ours = (statistics.median(column) for column in zip(*times[1:], strict=True))
    print(f"start {ours:.0f} ms, bare pyqtgraph window {bare:.0f} ms: {ours / bare:.2f} times (target: at most 1.4)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["BEARINGDESK_HOME"] = home
        # Installed, both programs start from compiled modules.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = home
        measure_start()
        application = QApplication([])
        measure_window()
