"""The manual's links, in the repository and in Help."""

import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QWidget

from bearingdesk import paths
from bearingdesk.gui.shell.help import HelpWindow

README = paths.DOCS.parent / "README.md"
PAGES = sorted(paths.DOCS.rglob("*.md"))


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


def headings(page):
    """By the anchor that GitHub gives them."""
    found = re.findall(r"^#+ (.*)", prose(page), flags=re.M)
    return {re.sub(r"[^\w-]", "", text.lower().replace(" ", "-")): text.replace("`", "") for text in found}


def title(page):
    return next(iter(headings(page).values()))


def links(page):
    """Each as it is written, with its file and its anchor."""
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
        path, _, anchor = link.partition("#")
        yield link, (page.parent / path).resolve() if path else page, anchor


@pytest.fixture
def manual(qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)
    yield HelpWindow(parent)


@pytest.mark.parametrize("page", [README, *PAGES], ids=lambda page: page.name)
def test_every_link_and_anchor_exists(page):
    for link, target, anchor in links(page):
        assert target.is_file(), link
        assert not anchor or anchor in headings(target), link


def test_the_readme_names_every_page():
    assert set(PAGES) <= {target for _, target, _ in links(README)}


def test_help_lists_the_users_pages_alone(manual):
    listed = [manual.contents.item(row).text() for row in range(manual.contents.count())]
    assert sorted(listed) == sorted(title(page) for page in paths.DOCS.glob("*.md"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_help_follows_every_link(manual, page):
    for link, target, anchor in links(page):
        manual.show_page(page.relative_to(paths.DOCS).with_suffix("").as_posix())
        if target.suffix == ".png":
            assert manual.reader.loadResource(0, link) is not None, link
            continue
        manual.reader.anchorClicked.emit(QUrl(link))
        assert manual.reader.document().begin().text() == title(target), link
        assert not anchor or manual.reader.textCursor().block().text() == headings(target)[anchor], link
