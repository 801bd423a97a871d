import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingdesk.catalog.own import read_own
from bearingdesk.gui.selection import own_bearings


def enter(user, text):
    user.press("Ctrl+L")
    user.type(text)


def warned(window):
    return any(check.id == "equivalent" for check in window.document.rating.checks)


def test_another_makers_bearing_warns_until_another_is_chosen(window, user):
    results, document = window.results, window.document
    enter(user, "NSK 6305DDU C3\n")
    assert results.header.code.text() == "6305-2RSR-C3"
    assert warned(window)
    assert "in place of NSK 6305DDU C3" in results.reading.words.text()
    assert "6305-2Z" in results.reading.words.text()
    document.choose_bearing("6306")
    assert not warned(window)
    assert not results.reading.words.isVisible()
    user.press("Ctrl+Z")
    assert warned(window)
    enter(user, "6305-2RSR-C3\n")
    assert not warned(window)


def test_nothing_stands_under_a_text_that_is_not_the_chosen_bearing(window, user):
    results = window.results
    for text in ("UC20", "UC205\n"):
        enter(user, text)
        assert not results.tabs.isVisible()
        assert results.header.badge.status is None
    assert "insert" in results.header.complaint.text()
    user.click(results.unknown.back)
    assert results.tabs.isVisible()
    assert results.header.badge.status == "pass"
    assert results.header.code.text().startswith("RB25025")


def test_a_rating_that_arrives_leaves_what_is_being_typed(window, user):
    enter(user, "620")
    window.document.rated.emit()
    assert window.results.header.code.text() == "620"


def test_the_list_completes_and_enter_alone_picks_nothing(window, user, qtbot):
    field = window.results.header.code
    enter(user, "NU20")
    for keys, chosen in (([Qt.Key.Key_Return], "RB25025"), ([Qt.Key.Key_Down, Qt.Key.Key_Return], "NU205-E-TVP2")):
        qtbot.waitUntil(lambda: QApplication.activePopupWidget() is not None)
        for key in keys:
            QTest.keyClick(QApplication.activePopupWidget(), key)
        assert window.document.position.designation == chosen
        assert QApplication.activePopupWidget() is None
        QTest.keyClicks(field, "5")
    field.give_up()


def test_a_type_without_rules_gets_no_form(window, user):
    enter(user, "YRT100\n")
    assert "no rules" in window.results.header.complaint.text()
    assert not window.results.unknown.enter.isVisible()


def test_a_design_of_the_same_number_is_taken_only_on_request(window, user):
    enter(user, "S6205-2RS\n")
    assert window.document.position.designation == "RB25025"
    user.click(next(button for button in window.results.unknown.designs if button.text() == "Take 6205-2RSR"))
    assert window.document.position.designation == "6205-2RSR"
    assert window.results.tabs.isVisible()


@pytest.mark.parametrize(
    ("typed", "figures", "expected"),
    [
        (
            "FYH UC205 C3",
            {"outer_diameter_mm": "52", "width_mm": "34.1", "f0": "13.9"},
            {"maker": "FYH", "bore_mm": 25, "family": "insert_ball", "variant": "sealed;contact-seal"},
        ),
        ("MR105ZZ", {"width_mm": "4", "f0": "15", "dynamic_rating_N": "430 N", "static_rating_N": "170 N"}, {}),
        ("AXK2035", {"width_mm": "2"}, {"outer_diameter_mm": 35, "series": "AXK"}),
        ("QJ205 C3", {"outer_diameter_mm": "52", "width_mm": "15"}, {"family": "four_point_ball", "bore_mm": 25}),
        (
            "1205",
            {"outer_diameter_mm": "52", "width_mm": "15", "e": "0.27", "Y1": "2.4", "Y2": "3.7", "Y0": "2.5"},
            {"family": "self_aligning_ball", "series": "12", "bore_mm": 25},
        ),
        ("CRBH5013", {"outer_diameter_mm": "80", "pitch_diameter_mm": "65"}, {"bore_mm": 50, "width_mm": 13}),
    ],
)
def test_a_lacking_bearing_is_entered_from_its_data_sheet(window, user, monkeypatch, typed, figures, expected):
    def fill(dialog):
        assert not dialog.editors["dynamic_rating_N"].text()
        for column, text in ({"dynamic_rating_N": "14 kN", "static_rating_N": "20 kN"} | figures).items():
            dialog.editors[column].setText(text)
        dialog.accept()
        assert not dialog.complaint.text()

    monkeypatch.setattr(own_bearings, "run_dialog", fill)
    enter(user, f"{typed}\n")
    user.click(window.results.unknown.enter)
    (stored,) = read_own().bearings
    assert window.document.rating.bearing.figures == stored.figures
    assert {column: stored.get(column) for column in expected} == expected
    assert window.document.position.installation.clearance == "C3" * ("C3" in typed)
    assert window.results.tabs.isVisible()


def test_a_figure_that_outlasts_its_bearing_is_named_until_the_next_edit(window, user):
    document, words = window.document, window.results.reading.words
    document.edit_installation("Clearance", clearance_um=-5)
    enter(user, "RB20025\n")
    assert words.isVisible() and "Kept from RB25025" in words.text() and "operating clearance" in words.text()
    document.edit_installation("Clearance", clearance_um=-3)
    assert not words.isVisible()
