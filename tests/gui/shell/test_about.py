import re
import tomllib
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QWidget

from bearingdesk import __version__, paths
from bearingdesk.gui.shell.about import AboutDialog, show_about
from bearingdesk.gui.shell.licences import components

ROOT = Path(__file__).resolve().parents[3]


def test_it_gives_version_editions_and_whose_figures_these_are(qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)
    show_about(parent)
    dialog = parent.findChild(AboutDialog)
    assert dialog.isVisible()
    assert __version__ in dialog.title.text()
    text = dialog.overview.toPlainText()
    for words in ("Cross-Roller Ring", "2022", "Flat Roller", "HR 1", "2017", "not affiliated", "current data", "LGPL"):
        assert words in text
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    qtbot.waitUntil(lambda: parent.findChild(AboutDialog) is None)


def test_every_part_shows_its_terms(qtbot):
    dialog = AboutDialog()
    qtbot.addWidget(dialog)
    terms = {}
    for row in range(dialog.names.count()):
        terms[dialog.names.currentItem().text()] = dialog.terms.toPlainText()
        assert dialog.names.currentRow() == row
        qtbot.keyClick(dialog.names, Qt.Key.Key_Down)
    assert all("copyright" in text.lower() for text in terms.values())
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in terms["Qt and PySide6"]
    assert (ROOT / "LICENSE").read_text(encoding="utf-8") in terms["BearingDesk"]
    assert "Behdad Esfahbod" in terms["Inside Qt"]
    assert "Mozilla Public License Version 2.0" in terms["Inside Typst"]
    assert "\nquick-xml\n" in terms["Inside python-calamine"]


def test_every_dependency_has_its_licence_listed():
    requirements = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    listed = {name for component in components() for name in component.distributions.split()}
    assert {re.match(r"[\w-]+", requirement)[0].lower() for requirement in requirements} <= listed


def test_the_windows_icon_has_a_picture_for_each_usual_size(qapp):
    icon = QIcon(str(paths.RESOURCES / "icons" / "bearingdesk.ico"))
    assert {16, 32, 48, 256} <= {size.width() for size in icon.availableSizes()}
