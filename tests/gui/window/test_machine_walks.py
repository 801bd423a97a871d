"""A machine from New to the answer, with real keys and clicks."""

import pytest
from PySide6.QtWidgets import QApplication

from bearingdesk.core.machines.shaft.sketch import Part


def rated(window, qtbot):
    qtbot.waitUntil(lambda: not window.document.rater.busy, timeout=20_000)
    QApplication.processEvents()
    assert window.document.error is None
    return window.document.rating


def choose(user, designation):
    user.press("Ctrl+L")
    user.type(designation + "\n")


def test_a_robot_shoulder_with_a_limit_on_the_tips_deflection(window, user, qtbot):
    window.commands["new_rotary_table"].trigger()
    editor = window.loads.machine.editor
    assert not window.document.calculation.machine.masses and editor.fields.editor("motion").hasFocus()
    assert "choose a bearing" in window.loads.machine.summary.text()
    user.press("Down", "Down")
    user.type("\t90\t120\t1.5\t\t\t30\n")
    masses = editor.tables["masses"]
    for row in ("arm\t20\t400\t0\t100\n", "load\t10\t0.9 m\t0\t150\n"):
        user.click(masses.tool_buttons[0])
        user.type(row)
    choose(user, "RU124")
    rated(window, qtbot)
    machine = window.document.calculation.machine
    assert (machine.motion, machine.axis_tilt_deg, machine.move_deg, machine.start_deg) == ("swing", 90, 120, 30)
    assert "arm" in editor.sketch.drawing.note
    # 20 kg · (0.4 m)² + 10 kg · (0.9 m)²
    assert "11.3" in window.loads.machine.summary.text()

    user.fill(user.field(window, "Installation", "arm_mm"), "900\t")
    limit = user.field(window, "Requirements", "max_deflection_um")
    user.fill(limit, "2 mm\t")
    rating = rated(window, qtbot)
    (check,) = (check for check in rating.checks if check.id == "deflection")
    assert check.value == pytest.approx(rating.results["tilt_mrad"] * 900) and check.status == "pass"
    user.fill(limit, f"{check.value / 2:.1f}\t")
    rated(window, qtbot)
    header = window.results.header
    assert header.badge.words == "fails" and header.gauges[2].reading.status == "fail"

    user.click_tab(editor.stage.bar, "Bearings")
    qtbot.waitUntil(lambda: window.browser.ready and window.browser.best.isEnabled(), timeout=20_000)
    best = window.browser.best
    user.click(best.viewport(), best.visualItemRect(best.item(0)))
    assert rated(window, qtbot).meets_duty and window.document.position.designation != "RU124"


def test_a_spindle_is_preloaded_by_a_spring(window, user, qtbot):
    window.commands["new_shaft"].trigger()
    editor = window.loads.machine.editor
    user.click(editor.inspector.offer)
    for row, holds in enumerate(("+x", "-x")):
        editor.canvas.setFocus()
        while editor.selected != Part("supports", row):
            user.press("Down")
        choose(user, "B7008-C-T-P4S")
        choice = editor.inspector.editors["holds"]
        choice.setFocus()
        user.press("Home", *["Down"] * choice.findData(holds))
    user.fill(editor.inspector.editors["spring_N"], "400 N\n")
    rated(window, qtbot)
    # With no other axial force, each bearing carries the spring's.
    model = editor.stage.loads.model()
    axial = [heading.startswith("Fa") for heading in model.headings].index(True)
    assert [row[axial] for row in model.texts] == ["0.4", "-0.4"]
    user.click_tab(editor.stage.bar, "Preload")
    qtbot.waitUntil(lambda: any(view.plot for view in editor.stage.preload.views), timeout=20_000)
