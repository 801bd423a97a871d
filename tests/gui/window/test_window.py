from dataclasses import replace
from threading import Event

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QComboBox, QHeaderView, QLineEdit, QPushButton

from bearingdesk import paths
from bearingdesk.core.families import CATALOGUED
from bearingdesk.gui import theme
from bearingdesk.gui.document import edits as document_module
from bearingdesk.gui.results import plots
from bearingdesk.gui.results.panel import RESULT_TABS


def names(window):
    return [calculation.name for calculation in window.document.project.calculations]


def test_calculations_are_added_renamed_moved_and_removed_and_all_of_it_is_undone(window, user):
    before = window.document.project
    user.press("Ctrl+T")
    user.type("Wrist\n")
    user.press("Ctrl+Shift+T", "Esc", "Ctrl+Shift+PgUp")
    assert names(window) == ["Turntable", "Wrist copy", "Wrist", "Swivel head"]
    user.click_cell(window.calculations.list, 0)
    user.press("Del")
    assert [window.calculations.list.item(row).text() for row in range(3)] == ["Wrist copy", "Wrist", "Swivel head"]
    user.press(*["Ctrl+Z"] * 5)
    assert window.document.project == before
    assert not window.isWindowModified()


def test_the_list_shows_the_verdict_of_calculations_that_are_not_on_show(window, qtbot):
    project = window.document.project
    other = project.calculations[1]
    window.document.edit("Edit", project.with_calculation(1, replace(other, duty=replace(other.duty, life_h=1e12))))
    qtbot.waitUntil(lambda: "fails" in window.calculations.list.item(1).toolTip())
    assert window.calculations.list.item(1).icon().cacheKey() == theme.status_icon("fail").cacheKey()
    assert "passes" in window.calculations.list.item(0).toolTip()


def test_undo_works_from_a_field_and_units_change_no_value(window, user):
    field = user.field(window, "Conditions", "temperature_C")
    user.fill(field, "50\n")
    user.press("Ctrl+Z")
    assert field.text() == "40"
    before = window.document.project
    window.set_units("us")
    assert field.text() == "104"
    user.click_cell(window.loads.cases.table.view, 0, 2)
    user.press("F2", "Return")
    assert window.document.project is before


def test_inputs_that_contradict_are_marked_and_no_result_stays(window, user):
    table = window.loads.cases.table
    user.click_cell(table.view, 1, table.model.names.index("swing_deg"))
    user.type("90\n")
    assert table.model.marked[:2] == (1, "cycles_per_min")
    assert "needs the cycles" in table.complaint.text()
    assert window.results.header.badge.words == "not calculated"
    assert [gauge.reading for gauge in window.results.header.gauges] == [None] * 3
    assert not window.results.checks.view.toPlainText()
    assert not any(view.isVisible() for view in window.results.plots.views)
    user.type("\t6\n")
    assert not table.complaint.isVisible()
    assert window.results.header.gauges[0].reading.title == "Life"

    window.document.choose_bearing("6205")
    window.document.edit_duty("Edit", viscosity=20, viscosity_40=68)
    assert window.inputs.groups["Lubrication"].fault.isVisible() and window.inputs.groups["Lubrication"].is_open
    assert user.field(window, "Lubrication", "viscosity").marked


def test_inputs_step_aside_until_all_are_asked_for(window, user):
    form = window.inputs.open("Lubrication").form
    assert "viscosity_40" not in form.shown
    assert "torque_Nm" not in window.loads.cases.table.model.names
    user.click(window.inputs.all_inputs)
    assert "viscosity_40" in form.shown
    assert "torque_Nm" in window.loads.cases.table.model.names


def test_an_order_code_is_read_and_an_unknown_one_gets_near_matches(window, user):
    header = window.results.header
    user.press("Ctrl+L")
    user.type("RB25026\n")
    assert "Did you mean RB25025" in header.complaint.text()
    user.press("Ctrl+L")
    user.type("rb20025uuc0\n")
    assert (header.code.text(), header.complaint.text()) == ("RB20025 UU C0", "")
    assert window.document.position.installation.clearance == "C0"


def test_a_shaft_has_two_positions_and_is_not_dropped_unasked(window, user):
    document, bar = window.document, window.inputs.source_bar
    assert not window.results.header.positions.isVisible()
    bar.switch_to("shaft")
    QApplication.processEvents()
    assert not window.loads.cases.isVisible()
    user.click(window.results.header.positions, window.results.header.positions.tabRect(1))
    assert document.position_index == 1
    user.answers.append("Discard")
    window.file.open(paths.EXAMPLES / "gearbox-shaft.bdesk")
    user.answers.extend(["No", "Yes"])
    bar.switch_to("table")
    assert document.calculation.machine
    bar.switch_to("table")
    assert (document.calculation.machine, window.loads.cases.isVisible()) == (None, True)


def test_every_family_is_shown(window, catalog):
    window.browser.hide()
    window.inputs.open("Installation")
    for family in CATALOGUED:
        bearing = catalog.family(family).bearings[-1]
        window.document.choose_bearing(bearing.designation)
        assert CATALOGUED[family].title in window.results.header.description.text()
        assert window.document.rating.checks[0].title in window.results.checks.view.toPlainText()
        assert not window.results.grab().isNull()


@pytest.mark.parametrize("example", ["turntable", "gearbox-shaft"])
def test_every_tab_opens_and_names_its_inputs(start, example):
    window = start(paths.EXAMPLES / f"{example}.bdesk")
    for title in RESULT_TABS:
        window.results.tabs.open(title)
    for title in window.inputs.groups:
        window.inputs.open(title)
    inputs = [w for kind in (QLineEdit, QComboBox, QAbstractItemView) for w in window.findChildren(kind)]
    inputs = [w for w in inputs if w.window() is window and not isinstance(w, QHeaderView)]
    assert len(inputs) > 20
    assert [widget for widget in inputs if not widget.accessibleName()] == []


def test_tab_goes_round_the_whole_window(window, user):
    window.calculations.list.setFocus()
    visited = []
    while len(visited) < 100 and window.calculations.list not in visited:
        user.press("Tab")
        visited.append(QApplication.focusWidget())
    field = window.inputs.findChild(object, "load_factor")
    stops = [field, window.loads.cases.table.view, window.browser.search, window.results.header.code]
    assert [widget for widget in dict.fromkeys(visited) if widget in stops] == stops
    assert visited[-1] is window.calculations.list


def test_no_two_commands_share_their_keys(start):
    actions = start(shown=False).commands.values()
    keys = [key.toString(QKeySequence.SequenceFormat.PortableText) for a in actions for key in a.shortcuts()]
    assert len(set(keys)) == len(keys) > 20


def test_hidden_plots_are_not_made_and_catch_up(window, monkeypatch):
    window.results.tabs.open("Working")
    with monkeypatch.context() as patch:
        patch.setattr(plots, "each_plot", lambda *_: pytest.fail("made while hidden"))
        window.document.edit_duty("Edit", life_h=123)
    window.results.tabs.open("Checks")
    assert window.results.plots.views[0].plot.limits[0].value == 123


def test_a_small_window_makes_only_the_plot_on_show_until_the_others_are_asked_for(window):
    pane = window.results.plots
    window.document.edit_duty("Edit", life_h=123)
    assert [plot.id for plot in pane.plots] == ["life"]
    pane.choice.setFocus()
    assert pane.choice.count() == 4


def test_an_edit_shows_its_verdict_at_once_and_greys_the_ranking_until_that_follows(window, qtbot):
    browser = window.browser
    qtbot.waitUntil(lambda: browser.ready, timeout=20_000)
    life = [field.key for field in browser.model.fields].index("modified_life_h")
    window.document.edit_duty("Edit", life_h=1e6)
    assert window.results.header.badge.words == "fails" and not browser.ready
    QApplication.processEvents()
    assert not browser.best.isEnabled()
    assert browser.model.look(0, life).tone == "muted" and browser.model.look(0, 1).icon is None
    qtbot.waitUntil(lambda: browser.ready, timeout=20_000)
    assert browser.model.look(0, life).tone == "text" and browser.best.isEnabled()


def test_a_large_window_shows_all_plots_and_an_enlarged_one_follows_edits(window, qtbot):
    pane = window.results.plots
    window.resize(1920, 1020)
    qtbot.waitUntil(lambda: [view.isVisible() for view in pane.views] == [True] * 4)
    pane.views[2].double_clicked.emit()
    window.document.edit_duty("Edit", max_tilt_mrad=0.5)
    assert pane.enlarged.views[0].plot.limits[-1].value == 0.5


def test_layout_units_and_theme_are_remembered(start):
    window = start()
    window.set_units("kgf")
    window.set_theme("dark")
    window.results.splitter.moveSplitter(0, 1)
    window.close()
    theme.apply_theme("light")
    window = start()
    assert (window.document.units.key, theme.is_dark(), window.results.splitter.sizes()[0]) == ("kgf", True, 0)
    window.panes.reset()
    assert window.results.splitter.sizes()[0] > 100
    window.set_theme("light")


def test_a_damaged_settings_file_does_not_stop_the_start(start, user_folder):
    (user_folder / "settings.ini").write_bytes(
        b"units=\xff\ntheme=7\nrecent=a,b\n[layout]\ncolumns=0 0 0\ngeometry=x\n"
    )
    assert start().results.header.badge.words == "passes"


def test_help_opens_the_guide_and_follows_its_links(window, user):
    user.press("F1")
    assert "Ctrl+F" in window.help.reader.toPlainText()
    window.help.reader.anchorClicked.emit("methods.md")
    assert "ISO 281" in window.help.reader.toPlainText()


def test_the_mounting_tab_shows_a_failed_check_while_it_is_hidden(window, qtbot):
    tabs, index = window.results.tabs, RESULT_TABS.index("Mounting")
    window.document.choose_bearing("6205")
    window.document.edit_position("Edit", mounting=replace(window.document.position.mounting, shaft_zone="q99"))
    qtbot.waitUntil(lambda: tabs.tabIcon(index).cacheKey() == theme.status_icon("fail").cacheKey())


def test_no_old_result_stays_when_the_rating_breaks(window, monkeypatch):
    monkeypatch.setattr("bearingdesk.gui.document.edits.evaluate", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        window.document.show(window.document.project, 1)
    assert window.results.header.badge.words == "not calculated"
    assert not window.results.checks.view.toPlainText()


def test_a_failure_that_no_gauge_shows_is_named(window):
    window.document.edit_duty("Edit", temperature_C=130)
    assert window.results.header.badge.words == "fails"
    assert window.results.header.reason.text().startswith("Temperature: ")


def test_an_error_in_a_pane_that_comes_into_view_is_not_lost(start, monkeypatch):
    errors = []
    monkeypatch.setattr("sys.excepthook", lambda kind, *_: errors.append(kind))
    monkeypatch.setattr(plots, "each_plot", lambda *_: 1 / 0)
    start()
    assert errors == [ZeroDivisionError]


def test_a_dropped_project_is_opened(window, qtbot):
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(paths.EXAMPLES / "cam-follower.bdesk"))])
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, *buttons))
    qtbot.waitUntil(lambda: "cam-follower" in window.windowTitle())


def test_a_dropped_file_of_loads_is_previewed_and_imported(window, qtbot, tmp_path):
    path = tmp_path / "Lastfälle.csv"
    path.write_text("Radialkraft [kN];Drehzahl [1/min]\n2,5;100\n4,25;50\n", encoding="utf-8")
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(path))])
    keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    press_import = QTimer(window, interval=20)
    press_import.timeout.connect(
        lambda: [b.click() for b in window.findChildren(QPushButton) if b.text() == "&Import" and b.isVisible()]
    )
    press_import.start()
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, *keys))
    qtbot.waitUntil(lambda: [case.radial_N for case in window.document.calculation.duty.cases] == [2500, 4250])


def test_the_report_key_is_left_to_the_window_by_every_text_editor(window, user):
    user.click_cell(window.loads.cases.table.view, 0, 2)
    user.type("3")
    for editor in (QApplication.focusWidget(), window.results.header.code, window.browser.search):
        asked = QKeyEvent(QEvent.Type.ShortcutOverride, Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
        asked.ignore()
        QApplication.sendEvent(editor, asked)
        assert isinstance(editor, QLineEdit) and not asked.isAccepted()


def test_a_verdict_names_the_clearance_class_that_it_is_for(window, user):
    code = window.results.header.code
    window.document.edit_installation("Edit", clearance="")
    assert code.text() == "RB25025 CC0"
    assert "clearance_life" in [check.id for check in window.document.rating.checks]
    user.fill(code, "RB25025 C0\n")
    assert code.text() == "RB25025 C0"


def test_a_long_rating_shows_a_bar_and_can_be_cancelled(window, user, monkeypatch):
    document, header, release = window.document, window.results.header, Event()
    before = document.outcome
    monkeypatch.setattr(document_module, "_PATIENCE_S", 0.0)
    monkeypatch.setattr(document_module, "_FEW_CASES", 0)
    monkeypatch.setattr(document_module, "_rated", lambda *_: release.wait(30))
    try:
        document.edit_duty("Edit", temperature_C=70.0)
        assert header.waiting.isVisible() and not header.gauges[0].isVisible()
        user.click(header.waiting.cancel)
    finally:
        release.set()
    assert document.outcome is before and document.calculation is before.calculation and not document.rater.busy
    assert header.gauges[0].isVisible() and not header.waiting.isVisible()


def test_the_load_table_has_its_room_again_after_a_machine(window, qtbot):
    heights = window.loads.cases.height(), window.browser.height()
    window.inputs.source_bar.switch_to("shaft")
    qtbot.wait(50)
    window.document.undo_stack.undo()
    qtbot.wait(50)
    assert (window.loads.cases.height(), window.browser.height()) == pytest.approx(heights, abs=3)
