import csv
from math import inf, log10
from threading import Event

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.gui import dialogs
from bearingdesk.gui.selection import ranker
from bearingdesk.gui.selection.comparison import ComparisonPane
from bearingdesk.gui.selection.trade_off import TradeOffPane
from bearingdesk.project.document import Room
from bearingdesk.project.jobs import new_project
from bearingdesk.selection.selection import select

LEFT = Qt.MouseButton.LeftButton


def listed(browser):
    return [browser.model.bearing(row).designation for row in range(browser.model.rowCount())]


def cell(browser, designation, key, role=Qt.ItemDataRole.DisplayRole):
    column = [field.key for field in browser.model.fields].index(key)
    return browser.model.index(browser.model.row_of(designation), column).data(role)


def settle(qtbot, browser):
    qtbot.waitUntil(lambda: browser.ready, timeout=30_000)


def click(qtbot, browser, row, x=60):
    qtbot.mouseClick(browser.view.viewport(), LEFT, pos=QPoint(x, browser.view.rowViewportPosition(row) + 5))


def limit(qtbot, browser, name, text):
    entry = browser.limits.entries[name]
    entry.selectAll()
    qtbot.keyClicks(entry, text)
    qtbot.keyClick(entry, Qt.Key.Key_Return)


def family(browser, title):
    model = browser.types.families.model()
    (item,) = model.findItems(title, Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive)
    return item.index()


def test_every_row_follows_the_duty_and_the_table_stays_put(qtbot, browser, document, catalog):
    browser.types.all_kinds.click()
    assert len(listed(browser)) == len(catalog.bearings) and browser.minimumSizeHint().width() <= 600
    assert [cell(browser, "6205", key) for key in ("modified_life_h", "verdict", "governing")] == [
        "5717",
        "fails",
        "Life",
    ]
    browser.view.verticalScrollBar().setValue(100)
    document.edit_duty("", cases=(LoadCase(radial_N=1400, speed_rpm=1000),))
    settle(qtbot, browser)
    assert (cell(browser, "6205", "modified_life_h"), cell(browser, "6205", "verdict")) == ("16,670", "passes")
    assert browser.view.verticalScrollBar().value() == 100
    document.set_units(UNIT_SYSTEMS["us"])
    assert cell(browser, "6205", "bore_mm") == "0.98425"


def test_click_and_keys_choose_and_undo(qtbot, browser, document):
    qtbot.keyClicks(browser.search, "6305")
    click(qtbot, browser, 1)
    assert document.position.designation == listed(browser)[1] and browser.model.is_chosen(1)
    qtbot.keyClick(browser.search, Qt.Key.Key_Down)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(browser.view, key)
    assert document.position.designation == listed(browser)[2]
    qtbot.keyClick(browser.search, Qt.Key.Key_Return)
    assert document.position.designation == "6305"
    document.undo_stack.setIndex(0)
    assert document.position.designation == "6205"


def test_an_order_code_is_read_and_a_wrong_name_gets_near_matches(qtbot, browser, document):
    browser.search.setText("RB25025 UU C0 P5")
    qtbot.waitUntil(lambda: listed(browser) == ["RB25025"])
    qtbot.keyClick(browser.search, Qt.Key.Key_Return)
    position = document.position
    assert (position.designation, position.installation.clearance, position.mounting.seal) == ("RB25025", "C0", "UU")
    browser.search.setText("RB25026")
    qtbot.keyClick(browser.search, Qt.Key.Key_Return)
    assert "RB25025" in browser.complaint.text() and document.position == position


def test_only_passing_is_what_select_gives_and_a_search_finds_the_rest(qtbot, browser, document, catalog):
    for name in ("min_bore_mm", "max_bore_mm"):
        limit(qtbot, browser, name, "2,5 cm")
    assert document.position.room == Room(min_bore_mm=25, max_bore_mm=25)
    browser.only_passing.click()
    selected = select(document.calculation, catalog, limit=None, complete=True).ratings
    assert listed(browser) == [rating.designation for rating in selected]
    browser.types.menu().popup(browser.pos())
    assert family(browser, "All types").siblingAtColumn(1).data() == str(len(listed(browser)))
    browser.types.families.setCurrentIndex(family(browser, "Track rollers"))
    qtbot.keyClick(browser.types.families, Qt.Key.Key_Return)
    assert browser.types.text() == "Track rollers" and not browser.types.menu().isVisible()
    assert listed(browser) and all("track_roller" in catalog.find(name).family for name in listed(browser))
    browser.search.setText("rb25025")
    assert listed(browser) == ["RB25025"] and "filters leave out 1" in browser.status.text()
    browser.clear_filters()
    browser.types.all_kinds.click()
    assert len(listed(browser)) == len(catalog.bearings)


def test_a_bad_limit_is_refused_where_it_stands(qtbot, browser, document):
    limit(qtbot, browser, "max_mass_kg", "heavy")
    assert "not a number" in browser.complaint.text() and browser.limits.entries["max_mass_kg"].marked
    assert document.position.room == Room()


def test_when_nothing_passes_the_nearest_are_named_and_listed(qtbot, browser, document):
    browser.types.families.setCurrentIndex(family(browser, "Cross-roller rings"))
    browser.only_passing.click()
    document.edit_duty("", cases=(LoadCase(moment_Nm=300, speed_rpm=1),))
    limit(qtbot, browser, "max_outer_mm", "160")
    limit(qtbot, browser, "max_tilt_mrad", "0.0001")
    settle(qtbot, browser)
    assert f"Nearest is {listed(browser)[0]}. Tilt:" in browser.status.text()
    assert cell(browser, listed(browser)[0], "tilt_mrad").startswith("≈")


def test_a_click_on_a_heading_sorts_up_down_and_back(qtbot, browser, catalog):
    browser.types.all_kinds.click()
    header, best = browser.view.horizontalHeader(), listed(browser)
    outer = [bearing.get("outer_diameter_mm") for bearing in catalog.bearings if bearing.get("outer_diameter_mm")]
    for first in (min(outer), max(outer), None):
        qtbot.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(2) + 15, 8))
        assert browser.model.bearing(0).get("outer_diameter_mm") == first if first else listed(browser) == best


def test_a_doubt_is_flagged_with_its_reason_and_exported(browser, catalog, tmp_path, monkeypatch):
    browser.search.setText("RE30025")
    assert cell(browser, "RE30025", "dynamic_rating_N") == "75.5 ?"
    reason = catalog.find("RE30025").doubts["dynamic_rating_N"]
    assert reason in cell(browser, "RE30025", "dynamic_rating_N", Qt.ItemDataRole.AccessibleDescriptionRole)
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "t.csv")
    browser.more.menu().aboutToShow.emit()
    browser.more.menu().actions()[-1].trigger()
    (row,) = csv.DictReader((tmp_path / "t.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["Dynamic load rating C [kN]"] == "75.5" and reason in row["Remarks"]


def test_a_refused_duty_shows_no_results(qtbot, browser, document):
    browser.only_passing.click()
    document.edit_duty("", cases=(LoadCase(speed_rpm=10, swing_deg=30),))
    settle(qtbot, browser)
    assert "one motion only" in browser.status.text() and cell(browser, "6205", "verdict") == "–"


def test_a_slow_ranking_is_shown_as_stale(qtbot, browser, document, monkeypatch):
    go_on, rank = Event(), ranker.rank
    monkeypatch.setattr(ranker, "rank", lambda *inputs: go_on.wait(30) and rank(*inputs))
    document.edit_duty("", life_h=1000)
    qtbot.waitUntil(lambda: "Ranking" in browser.status.text())
    assert cell(browser, "6205", "verdict") == "fails"
    go_on.set()
    settle(qtbot, browser)
    assert cell(browser, "6205", "verdict") == "passes"


def test_a_hidden_browser_catches_up_when_shown(qtbot, browser, document):
    browser.hide()
    document.edit_duty("", life_h=1000)
    assert cell(browser, "6205", "verdict") == "fails"
    browser.show()
    settle(qtbot, browser)
    assert cell(browser, "6205", "verdict") == "passes"


def test_ticked_bearings_are_compared_up_to_five(qtbot, browser, document):
    pane = ComparisonPane(document)
    qtbot.addWidget(pane)
    browser.search.setText("630")
    for row in range(6):
        click(qtbot, browser, row, x=9)
    assert list(document.position.compared) == listed(browser)[:5] and "At most 5" in browser.complaint.text()
    pane.show()
    qtbot.waitUntil(lambda: listed(browser)[4] in pane.view.toPlainText(), timeout=30_000)
    assert "Sizing of 6205" in pane.view.toPlainText()
    pane.in_report.click()
    pane.remove.menu().aboutToShow.emit()
    pane.remove.menu().actions()[0].trigger()
    assert list(document.position.compared) == listed(browser)[1:5] and not document.calculation.report_comparison


def test_a_click_on_the_front_chooses_its_bearing(qtbot, browser, document, catalog):
    document.edit_position("", room=Room(min_bore_mm=25, max_bore_mm=25))
    pane = TradeOffPane(document, browser)
    qtbot.addWidget(pane)
    pane.resize(600, 500)
    pane.show()
    qtbot.waitExposed(pane)
    frame, front = pane.view.canvas.frame(), pane.view.plot.curves[0]
    point = QPointF(frame.across(log10(front.x[0])), frame.down(log10(front.y[0])))
    qtbot.mouseClick(pane.view.canvas.viewport(), LEFT, pos=point.toPoint())
    assert document.rating.meets_duty and document.rating.bearing.get("mass_kg") == front.x[0]
    selected = select(document.calculation, catalog, limit=None, complete=True).ratings
    assert front.x[0] == min(rating.bearing.get("mass_kg") or inf for rating in selected)


def test_a_number_is_never_cut_short(qtbot, browser, document):
    browser.search.setText("6205")
    document.set_units(UNIT_SYSTEMS["us"])
    qtbot.waitUntil(lambda: browser.view.columnWidth(2) > browser.view.fontMetrics().horizontalAdvance("0.98425") + 4)


def test_choosing_a_flat_roller_asks_for_flat_rollers(qtbot, browser, document, catalog):
    browser.only_passing.click()
    document.edit_duty("", cases=(LoadCase(radial_N=500, stroke_mm=20, cycles_per_min=5),))
    settle(qtbot, browser)
    assert not browser.shortlist.listed.any()
    document.choose_bearing("FTW4030V-150")
    settle(qtbot, browser)
    assert "FTW4030V-150" in listed(browser) and "No bearing" not in browser.status.text()
    assert {catalog.find(name).family for name in listed(browser)} == {"flat_roller"}


def test_a_new_project_lists_every_bearing_from_the_top(qtbot, browser, document, catalog):
    browser.types.families.setCurrentIndex(family(browser, "Cross-roller rings"))
    browser.only_passing.setChecked(True)
    browser.search.setText("RB")
    document.reset(new_project("find"))
    settle(qtbot, browser)
    assert browser.view.rowAt(0) == 0 and "Enter a load" in browser.status.text()
    assert cell(browser, "6205", "verdict") == "–"
    browser.types.all_kinds.click()
    assert len(listed(browser)) == len(catalog.bearings)


def test_the_table_goes_to_those_that_pass_when_all_on_show_have_stopped_passing(qtbot, browser, document):
    browser.view.verticalScrollBar().setValue(1000)
    assert browser.model.meets_duty(1000)
    document.edit_duty("Edit", cases=(LoadCase(moment_Nm=500, speed_rpm=10),))
    settle(qtbot, browser)
    assert browser.view.rowAt(0) == 0 and browser.model.meets_duty(0)


@pytest.mark.parametrize("width", [560, 600, 640, 800, 1000])
def test_the_table_ends_between_two_columns(browser, width):
    browser.resize(width, 300)
    view = browser.view
    ends = [view.columnViewportPosition(column) for column in range(browser.model.columnCount())]
    assert view.viewport().width() in ends


def test_the_chosen_row_keeps_its_place_on_the_screen_through_an_edit(qtbot, browser, document):
    browser.view.reveal(browser.model.chosen_row)
    row, place = browser.model.chosen_row, browser.view.rowViewportPosition(browser.model.chosen_row)
    document.edit_duty("Edit", cases=(LoadCase(radial_N=9000, speed_rpm=1000),))
    settle(qtbot, browser)
    assert abs(browser.model.chosen_row - row) > 100
    assert browser.view.rowViewportPosition(browser.model.chosen_row) == place


def test_only_complete_bearings_that_can_do_the_job_are_listed_until_all_are_asked_for(browser):
    lacking = {"K25X29X17", "HK2020", "RNA4905", "51105"}
    assert "6205" in listed(browser) and not lacking & {*listed(browser)}
    assert "do not suit" in browser.status.text() and "left out as unchecked" in browser.status.text()
    browser.types.families.setCurrentIndex(family(browser, "Needle roller and cage assemblies"))
    assert cell(browser, "K25X29X17", "needs") == "a hardened shaft and a hardened housing"
    browser.types.families.show_all()
    browser.types.all_kinds.click()
    assert lacking <= {*listed(browser)}


def test_the_table_follows_an_edit_from_the_second_process(qtbot, browser, document, monkeypatch):
    ranking = browser.shortlist.ranker
    ranking.use_second_process()
    try:
        qtbot.waitUntil(lambda: ranking.process.takes(document.calculation), timeout=60_000)
        monkeypatch.setattr("bearingdesk.project.evaluate.rank", lambda *_: pytest.fail("ranked in this process"))
        for hours in (1e6, 1000):
            document.edit_duty("", life_h=hours)
        settle(qtbot, browser)
        assert cell(browser, "6205", "verdict") == "passes" and document.rating.meets_duty
    finally:
        ranking.process.stop()
