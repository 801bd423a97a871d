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
from bearingdesk.gui.shell.app import open_window
from bearingdesk.project.document import Calculation, Position, Project

IMAGES = Path(__file__).resolve().parent / "images"
LARGE, SMALL = (1680, 980), (1366, 768)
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
# picture: example, size, theme, tab of the inputs, tab of the results
PICTURES = {
    "window": ("turntable", LARGE, "light", "Requirements", "Checks"),
    "indexing-table": ("indexing-table", SMALL, "light", "Machine", "Mounting"),
    "shoulder": ("indexing-table", SMALL, "light", "Machine", "Checks"),
    "gearbox-shaft": ("gearbox-shaft", SMALL, "light", "Machine", "Trade-off"),
    "motor-shaft": ("motor-shaft", LARGE, "light", "Machine", "Checks"),
    "grinder-slide": ("grinder-slide", SMALL, "light", "Machine", "Working"),
    "robot-joint": ("robot-joint", SMALL, "dark", "Run", "Checks"),
}


def take(name: str, example: str, size: tuple[int, int], theme: str, inputs: str, results: str) -> None:
    window = open_window(paths.EXAMPLES / f"{example}.bdesk")
    if name == "shoulder":
        window.document.reset(Project(calculations=(SHOULDER,)))
    window.set_theme(theme)
    window.showNormal()
    window.resize(*size)
    window.panes.reset()
    page = window.inputs.tabs.open(inputs)
    if editor := getattr(page, "shaft_editor", None):
        editor.select(Part("gears" if editor.shaft.gears else "supports", 1))
        editor.stage.open(editor.stage.lines if editor.shaft.kind == "elastic_shaft" else editor.stage.states)
    window.results.tabs.open(results)
    while not window.browser.ready:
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
