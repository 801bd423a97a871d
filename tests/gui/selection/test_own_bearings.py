import pytest
from PySide6.QtCore import Qt

from bearingdesk.catalog import own
from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.gui import dialogs
from bearingdesk.gui.selection import own_bearings, own_list
from bearingdesk.gui.selection.figures_dialog import FiguresDialog
from bearingdesk.project import storage
from bearingdesk.project.evaluate import evaluate_project


@pytest.fixture
def fill_in(monkeypatch):
    """The next form is filled in with these texts and accepted. Returns a list that gets its complaint."""

    def prepare(**texts):
        complaints = []

        def answer(dialog):
            for column, text in texts.items():
                dialog.editors[column].setText(text)
            dialog.accept()
            complaints.append(dialog.complaint.text())

        monkeypatch.setattr(FiguresDialog, "exec", answer)
        return complaints

    return prepare


@pytest.fixture
def manager(qtbot, document, fill_in, monkeypatch):
    """The list, with the own bearing Mine, which is chosen and marked."""
    monkeypatch.setattr(dialogs, "confirm", lambda *_: True)
    dialog = own_list.OwnList(document, None)
    qtbot.addWidget(dialog)
    fill_in(designation="Mine", dynamic_rating_N="20")
    dialog.buttons["copy"].click()
    document.choose_bearing("Mine")
    dialog.list.selectAll()
    return dialog


def life(qtbot, document):
    qtbot.waitUntil(lambda: document.rating is not None)
    return document.rating.results["life_Mrev"]


def test_figures_replace_the_catalogues_and_are_undone(qtbot, document, fill_in):
    complaints = fill_in(bore_mm="60")
    own_bearings.edit_figures(document, None)
    assert "smaller than the outer" in complaints[0] and not document.position.figures
    fill_in(dynamic_rating_N="20")
    own_bearings.edit_figures(document, None)
    assert life(qtbot, document) == pytest.approx(10**3)
    document.undo_stack.undo()
    assert life(qtbot, document) == pytest.approx(7**3)


def test_a_copy_keeps_exact_figures_in_any_units_but_none_in_doubt(document, catalog, fill_in):
    document.set_units(UNIT_SYSTEMS["us"])
    complaints, ring = fill_in(), catalog.find("RB25025")
    own_bearings.edit_own(document, None, ring, copy=True)
    assert own.read_own().bearings[0].figures == {**ring.figures, "designation": "RB25025 own"}
    own_bearings.edit_own(document, None, ring, copy=True)
    own_bearings.edit_own(document, None, catalog.find("RE30025"), copy=True)
    assert "already have" in complaints[1] and "is missing" in complaints[2]


def test_an_own_bearing_is_ranked_marked_and_travels(qtbot, browser, manager, document, catalog, tmp_path):
    qtbot.waitUntil(lambda: browser.ready, timeout=30_000)
    assert browser.model.look(browser.model.row_of("Mine"), 0).tag == "own"
    storage.save(document.project, tmp_path / "p.bdesk", document.catalog)
    (elsewhere,) = evaluate_project(storage.load(tmp_path / "p.bdesk"), catalog)
    assert elsewhere.ratings[0].results["life_Mrev"] == pytest.approx(10**3)


def test_an_edit_reaches_the_projects_copy_and_is_undone_there(qtbot, manager, document, fill_in):
    document.reset(storage.stamped(document.project, document.catalog))
    document.edit_position("", compared=("Mine", "6305"))
    fill_in(designation="Ours", dynamic_rating_N="16")
    manager.buttons["edit"].click()
    assert (document.position.designation, document.position.compared) == ("Ours", ("Ours", "6305"))
    assert life(qtbot, document) == pytest.approx(8**3)
    assert [b.designation for b in document.catalog.own] == [b.designation for b in own.read_own().bearings] == ["Ours"]
    document.undo_stack.undo()
    assert document.position.designation == "Mine" and life(qtbot, document) == pytest.approx(10**3)


def test_the_project_keeps_a_deleted_bearing_that_it_uses(qtbot, manager, document):
    manager.buttons["delete"].click()
    assert not own.read_own().bearings and life(qtbot, document) == pytest.approx(10**3)
    assert manager.list.topLevelItem(0).text(4) == "this project only"
    document.choose_bearing("6205")
    manager.list.selectAll()
    manager.buttons["delete"].click()
    assert not document.catalog.own


def test_a_project_keeps_its_figures_until_it_is_updated(qtbot, manager, document):
    document.reset(storage.stamped(document.project, document.catalog))
    own.store_own([own.checked_own({**document.catalog.find("Mine").figures, "dynamic_rating_N": 16_000})], ["Mine"])
    again = own_list.OwnList(document, None)
    qtbot.addWidget(again)
    assert "differs" in again.list.topLevelItem(0).text(4) and life(qtbot, document) == pytest.approx(10**3)
    again.list.selectAll()
    again.buttons["update"].click()
    assert life(qtbot, document) == pytest.approx(8**3)


def test_import_asks_in_the_preview_what_the_file_leaves_open(qtbot, manager, document, tmp_path, monkeypatch):
    def said(dialog):
        qtbot.waitUntil(lambda: dialog.message.text() != "Reading…")
        return f"{dialog.message.text()} {dialog.notes.toPlainText()}"

    def answer(dialog):
        dialog.show()
        assert "names no family" in said(dialog) and dialog.focusWidget() is dialog.family
        qtbot.keyClicks(dialog.family, "deep")
        assert "Column F (C) has no unit" in said(dialog) and "--" not in said(dialog)
        assert not dialog.import_button.isEnabled()
        qtbot.keyClicks(dialog.force_unit, "k")
        assert "take the place of your Mine" in said(dialog)
        qtbot.keyClick(dialog, Qt.Key.Key_Return)
        return dialog.result()

    path = tmp_path / "list.csv"
    path.write_text("designation,series,d,D,B,C,C0,f0\nMine,62,25,52,15,16,8,14\n", encoding="utf-8")
    monkeypatch.setattr(dialogs, "open_path", lambda *_: path)
    monkeypatch.setattr(own_list.OwnImportDialog, "exec", answer)
    manager.buttons["import"].click()
    assert life(qtbot, document) == pytest.approx(8**3)
