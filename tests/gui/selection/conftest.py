import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.selection.browser import Browser
from bearingdesk.project.document import Project


@pytest.fixture
def document(qapp, catalog):
    return Document(
        Project(calculations=(calculation_from("6205", {"fr": 2000, "speed": 1000, "life": 1e4}, catalog),))
    )


@pytest.fixture
def browser(qtbot, document):
    browser = Browser(document)
    qtbot.addWidget(browser)
    browser.resize(620, 300)
    browser.show()
    qtbot.waitUntil(lambda: browser.ready, timeout=30_000)
    return browser
