"""Makes the pictures of the README and the guide anew, from the example projects. Run: python docs/screenshots.py"""

import os
import tempfile
from pathlib import Path

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingdesk import paths
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.rotary_table import RotaryTable, TableMass
from bearingdesk.core.machines.shaft.sketch import Part
from bearingdesk.gui.machines.shaft.editor import ShaftEditor
from bearingdesk.gui.shell.app import open_window
from bearingdesk.project.document import Calculation, Position, Project

IMAGES = Path(__file__).resolve().parent / "images"
LARGE, SMALL = (1920, 1040), (1366, 768)
LINKS = (
    TableMass("upper arm", 12, 300, 0, 80),
    TableMass("forearm", 8, 650, 10, 60),
    TableMass("load", 10, 1000, -5, 40),
)
SHOULDER = Calculation(
    "Shoulder",
    duty=Duty(life_h=20_000, max_deflection_um=200),
    machine=RotaryTable("swing", 90, move_deg=60, start_deg=80, masses=LINKS),
    positions=(Position("RU124", installation=Installation(arm_mm=1000)),),
)
# picture: example, size, theme, tab under the drawing, tab of the results
PICTURES = {
    "window": ("turntable", LARGE, "light", 0, "Checks"),
    "indexing-table": ("indexing-table", SMALL, "light", 0, "Mounting"),
    "shoulder": ("indexing-table", SMALL, "light", 1, "Checks"),
    "gearbox-shaft": ("gearbox-shaft", SMALL, "light", 0, "Trade-off"),
    "motor-shaft": ("motor-shaft", LARGE, "light", 3, "Checks"),
    "grinder-slide": ("grinder-slide", SMALL, "light", 1, "Working"),
    "robot-joint": ("robot-joint", SMALL, "dark", 0, "Checks"),
}


def take(name: str, example: str, size: tuple[int, int], theme: str, under_drawing: int, results: str) -> None:
    window = open_window(paths.EXAMPLES / f"{example}.bdesk")
    if name == "shoulder":
        window.document.reset(Project(calculations=(SHOULDER,)))
    window.set_theme(theme)
    window.showNormal()
    window.resize(*size)
    window.panes.reset()
    QTest.qWait(300)
    if window.loads.drawn:
        editor = window.loads.machine.editor
        editor.stage.bar.setCurrentIndex(under_drawing)
        if isinstance(editor, ShaftEditor):
            editor.select(Part("gears" if editor.shaft.gears else "supports", 1))
    window.results.tabs.open(results)
    while window.browser.isVisible() and not window.browser.ready:
        QApplication.processEvents()
    table = window.browser.view
    table.scrollTo(table.currentIndex(), table.ScrollHint.PositionAtCenter)
    QTest.qWait(300)
    if not window.grab().save(str(IMAGES / f"{name}.png")):
        raise SystemExit(f"Cannot write {name}.png in {IMAGES}.")
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["BEARINGDESK_HOME"] = home
        application = QApplication([])
        IMAGES.mkdir(exist_ok=True)
        for name, picture in PICTURES.items():
            take(name, *picture)
