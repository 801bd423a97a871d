import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.gui.widgets.form import Form
from bearingdesk.gui.widgets.labels import Complaint

NAMES = ("load_factor", "temperature_C", "life_h", "service", "ep_additives")


@pytest.fixture
def form(qtbot):
    form = Form(Duty, NAMES, columns=2)
    qtbot.addWidget(form)
    form.edits = []
    form.edited.connect(lambda *edit: form.edits.append(edit))
    form.show_values(Duty(), SI)
    form.show()
    return form


def enter(qtbot, editor, text):
    editor.selectAll()
    qtbot.keyClicks(editor, text)
    qtbot.keyClick(editor, Qt.Key.Key_Return)


def complaints(form):
    return " ".join(label.text() for label in form.findChildren(Complaint) if label.isVisible())


def test_a_number_is_read_in_the_shown_unit_or_its_own(form, qtbot):
    form.show_values(Duty(), UNIT_SYSTEMS["us"])
    enter(qtbot, form.editor("temperature_C"), "212")
    enter(qtbot, form.editor("temperature_C"), "60,5 C")
    assert form.edits == [("temperature_C", 100), ("temperature_C", 60.5)]


@pytest.mark.parametrize(
    ("typed", "reason"),
    [("nan", "not a number"), ("1e999", "too large"), ("0.5", "at least 1"), (" ", "needs a value")],
)
def test_a_bad_entry_stays_with_its_reason_until_escape(form, qtbot, typed, reason):
    editor = form.editor("load_factor")
    enter(qtbot, editor, typed)
    assert (form.edits, editor.text(), editor.marked) == ([], typed, True)
    assert reason in complaints(form)
    qtbot.keyClick(editor, Qt.Key.Key_Escape)
    assert (editor.text(), editor.marked, complaints(form)) == ("1", False, "")


def test_a_bad_entry_outlasts_the_next_field_but_not_another_calculation(form, qtbot):
    form.edited.connect(lambda name, value: form.show_values(Duty(**value), SI))
    enter(qtbot, form.editor("load_factor"), "x")
    enter(qtbot, form.editor("life_h"), "5")
    assert form.editor("load_factor").text() == "x"
    form.show_values(Duty(), SI)
    assert (form.editor("load_factor").text(), complaints(form)) == ("1", "")


def test_a_number_is_picked_by_its_description(form, qtbot):
    editor = form.editor("load_factor")
    qtbot.keyClick(editor, Qt.Key.Key_Down, Qt.KeyboardModifier.AltModifier)
    menu = editor.findChild(QMenu)
    next(action for action in menu.actions() if action.text().endswith("1.2 to 1.5")).trigger()
    menu.close()
    assert form.edits == [("load_factor", 1.5)]


def test_a_changed_value_never_steps_aside(form):
    form.show_values(Duty(life_h=5), SI, applying={"service"})
    assert [name for name in NAMES if form.editor(name).isVisible()] == ["life_h", "service"]


def test_a_choice_keeps_a_value_that_is_no_longer_offered(form, qtbot):
    form.show_values(Duty(service="shock"), SI, choices={"service": {"smooth": "Smooth"}})
    assert form.editor("service").currentData() == "shock"
    qtbot.keyClick(form.editor("service"), Qt.Key.Key_Up)
    qtbot.keyClick(form.editor("ep_additives"), Qt.Key.Key_Space)
    assert form.edits == [("service", "smooth"), ("ep_additives", True)]
