"""From New to the answer, with real keys and clicks."""

import pytest
from PySide6.QtCore import QUrl

from bearingdesk.project import storage
from bearingdesk.project.jobs import JOBS

pytestmark = pytest.mark.usefixtures("user")


def quick_check(window, user, qtbot, designation, hours):
    user.press("Ctrl+N")
    user.type(designation)
    user.press("Return")
    user.type("2")
    user.press("Tab", "Tab", "Tab")
    user.type("3000")
    user.press("Return")
    user.fill(user.field(window, "Requirements", "life_h"), hours)
    user.press("Return")
    qtbot.waitUntil(lambda: window.document.outcome is not None)


def test_the_quick_check_takes_four_entries_and_its_remedy_one_click(window, user, qtbot):
    quick_check(window, user, qtbot, "6205-2RS", "20000")
    header = window.results.header
    # (14 kN / 2 kN)³ · 10⁶ / (60 · 3000)
    assert window.document.rating.results["life_h"] == pytest.approx(1905.6, abs=0.1)
    assert header.badge.words == "fails" and header.reason.text().startswith("Life: ")
    qtbot.waitUntil(lambda: header.remedies.isVisible() and header.remedies.isEnabled(), timeout=20_000)
    user.click(header.remedies.buttons[0])
    assert window.document.rating.meets_duty and not header.remedies.isEnabled()
    window.document.undo_stack.undo()
    assert window.document.position.designation == "6205-2RSR"


def test_find_ranks_before_a_bearing_is_chosen(window, user, qtbot):
    window.commands["new_find"].trigger()
    user.type("3")
    user.press("Tab", "Tab", "Tab")
    user.type("1500")
    user.press("Return")
    header, best = window.results.header, window.browser.best
    qtbot.waitUntil(lambda: window.browser.ready and best.count() > 3, timeout=20_000)
    assert header.badge.words == "choose a bearing" and not header.complaint.isVisible()
    names, kinds = zip(*(best.item(row).text().split("\n") for row in range(best.count())), strict=True)
    assert len(set(kinds)) == len(kinds) and names[0] == window.browser.model.bearing(0).designation
    user.click(best.viewport(), best.visualItemRect(best.item(1)))
    assert window.document.position.designation == names[1] and window.document.rating.meets_duty


@pytest.mark.parametrize("job", JOBS)
def test_a_job_opens_on_fresh_tabs_and_can_be_looked_through_and_saved(window, user, qtbot, job, tmp_path):
    window.results.tabs.open("Data")
    window.inputs.open("Lubrication")
    user.paths.append(None)  # no file for the measured run
    window.commands[f"new_{job}"].trigger()
    assert window.results.tabs.currentIndex() == 0 and not window.file.unsaved
    assert not any(position.designation for position in window.document.calculation.positions)
    assert not window.inputs.groups["Lubrication"].is_open and window.browser.isVisible() != window.loads.drawn
    for title in window.inputs.groups:
        window.inputs.open(title)
    for tabs in (window.results.tabs, *([window.loads.machine.stage.bar] if window.loads.drawn else [])):
        for index in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(index)
    user.press("Ctrl+0")
    qtbot.waitUntil(lambda: window.browser.ready, timeout=20_000)
    assert not window.browser.shortlist.ranker.refusal
    storage.save(window.document.project, tmp_path / "new.bdesk", window.document.user_catalog)
    assert storage.load(tmp_path / "new.bdesk").calculations[0].name == JOBS[job][0]


def test_a_shaft_asks_for_its_second_bearing_and_is_then_rated(window, user, qtbot):
    window.commands["new_shaft"].trigger()
    header = window.results.header
    user.press("Ctrl+L")
    user.type("6208\n")
    assert header.badge.words == "not rated yet" and "Bearing B" in header.description.text()
    user.press("Ctrl+B", "Ctrl+L")
    user.type("6206\n")
    qtbot.waitUntil(lambda: window.document.outcome is not None)
    assert [rating.designation for rating in window.document.outcome.ratings] == ["6208", "6206"]


def test_a_folded_group_says_what_it_holds(window, user):
    user.press("Ctrl+N")
    fold = window.inputs.groups["Lubrication"]
    assert fold.summary.text() == "Grease"
    user.fill(user.field(window, "Lubrication", "viscosity_40"), "68\n")
    user.click(fold.heading)
    assert fold.summary.isVisible() and fold.summary.text() == "Grease · Viscosity at 40 °C 68 mm²/s"


def test_commands_that_need_a_bearing_say_so(window, user):
    user.press("Ctrl+N")
    window.commands["figures"].trigger()
    assert "No bearing is chosen" in user.errors[0]


def test_results_come_before_the_notes_which_are_folded_and_counted(window):
    view, rating = window.results.checks.view, window.document.rating
    text = view.toPlainText()
    assert text.index("Results") < text.index(f"▸ {len(rating.notes)} note") and rating.notes[0].text not in text
    for section in range(5):
        view.anchorClicked.emit(QUrl(f"fold:{section}"))
    text = view.toPlainText()
    assert all(note.text in text for note in rating.notes) and all(check.title in text for check in rating.checks)


def test_a_tile_is_named_after_its_figure(window, user, qtbot):
    quick_check(window, user, qtbot, "6210-2RS", "100")
    speed = window.results.header.gauges[2].reading
    assert (speed.title, speed.value, speed.beside) == ("Speed", "3000 min⁻¹", "Limiting speed")
