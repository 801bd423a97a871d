"""A machine from New to the answer, with real keys and clicks."""

import math

import pytest
from PySide6.QtTest import QTest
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


def test_a_belt_driven_motor_with_sealed_bearings(window, user, qtbot):
    window.commands["new_shaft"].trigger()
    editor, browser = window.loads.machine.editor, window.browser
    user.fill(editor.inspector.editors["span_mm"], "280\t")
    states = editor.stage.states.tables["states"]
    for name, text in (("speed_rpm", "1450\n"), ("power_kW", "7.5\n")):
        user.click(
            states.view.viewport(), states.view.visualRect(states.model.index(0, states.model.names.index(name)))
        )
        user.type(text)
    for key, fields in (
        ("P", {"position_mm": -70, "pitch_diameter_mm": 140}),
        ("M", {"position_mm": 140, "mass_kg": 18}),
    ):
        user.click(editor.add_button)
        QTest.keyClick(editor.add_menu, key)
        for name, value in fields.items():
            user.fill(editor.inspector.editors[name], f"{value}\t")
    user.fill(user.field(window, "Requirements", "life_h"), "20000\t")
    user.fill(user.field(window, "Conditions", "temperature_C"), "60\t")
    user.click_tab(editor.stage.bar, "Bearings")
    browser.seal.setFocus()
    user.press("Down")
    for designation in ("6208-2RSR", "6206-2RSR"):
        qtbot.waitUntil(lambda: browser.ready, timeout=20_000)
        names = [browser.model.bearing(row).designation for row in range(browser.model.rowCount())]
        assert "6208" not in names
        row = names.index(designation)
        browser.view.reveal(row)
        user.click(browser.view.viewport(), browser.view.visualRect(browser.model.index(row, 2)))
        user.press("Ctrl+B")
    rated(window, qtbot)
    drive, other = window.document.outcome.ratings
    assert window.document.outcome.judgement.words == "passes" and drive.governing.title == "Grease life"
    # The belt pulls the way of the rotor's weight, 70 mm outside A. Each bearing has half of that weight.
    (belt,), half = window.document.calculation.machine.belts, 18 * 9.80665 / 2
    pull = belt.belt_factor * 7500 / (1450 * math.pi / 30) / 0.070
    assert drive.results["radial_load_N"] == pytest.approx(pull * 350 / 280 + half, rel=1e-3)
    assert other.results["radial_load_N"] == pytest.approx(pull * 70 / 280 - half, rel=1e-3)


def test_a_deflection_without_its_arm_is_told_before_a_bearing_is_chosen(window, user):
    window.commands["new_rotary_table"].trigger()
    user.fill(user.field(window, "Requirements", "max_deflection_um"), "100\t")
    group = window.inputs.groups["Installation"]
    assert group.is_open and user.field(window, "Installation", "arm_mm").marked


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
