from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.mounting.pane import MountingPane
from bearingdesk.project.document import Calculation, Project


@pytest.fixture
def document(qapp):
    duty = Duty((LoadCase(radial_N=2450, moment_Nm=1372, speed_rpm=10),))
    return Document(Project(calculations=(Calculation(duty=duty),)))


@pytest.fixture
def pane(qtbot, document):
    pane = MountingPane(document)
    qtbot.addWidget(pane)
    pane.resize(520, 400)
    pane.show()
    qtbot.waitUntil(lambda: bool(pane.code.text()))
    return pane


@pytest.fixture
def enter(qtbot, document):
    def type_into(field, text):
        field.selectAll()
        qtbot.keyClicks(field, text)
        qtbot.keyClick(field, Qt.Key.Key_Return)
        qtbot.waitUntil(lambda: bool(document.outcome or document.error))

    return type_into


def offered(pane, field):
    editor = pane.form.editor(field)
    return [editor.itemData(index) for index in range(editor.count())]


def test_the_builder_edits_the_code_and_is_undone(qtbot, pane, document):
    qtbot.keyClick(pane.form.editor("seal"), Qt.Key.Key_Down)
    qtbot.waitUntil(lambda: pane.code.text() == "RB25025 UU CC0")
    qtbot.mouseClick(pane.copy, Qt.MouseButton.LeftButton)
    assert QGuiApplication.clipboard().text() == "RB25025 UU CC0"
    document.undo_stack.undo()
    qtbot.waitUntil(lambda: pane.code.text() == "RB25025 CC0")


def test_the_builder_offers_only_what_the_size_allows(pane, enter):
    assert pane.form.shown == ("seal", "clearance", "accuracy")
    assert "USP" not in offered(pane, "accuracy")
    enter(pane.code, "RB10020 USP")
    assert offered(pane, "clearance") == ["", "CC0", "C0"]
    enter(pane.code, "RAU5005")
    assert pane.form.shown == ("accuracy_ring",)


def test_a_pasted_code_is_one_edit(pane, document, enter):
    enter(pane.code, "ru124uuc0p2bg-n")
    assert pane.code.text() == "RU124 UU C0 P2 B G -N"
    assert (document.position.designation, document.position.installation.clearance) == ("RU124", "C0")
    assert document.undo_stack.count() == 1


def test_an_impossible_code_is_refused_where_it_stands(pane, document, enter):
    enter(pane.code, "RB25025 USP")
    assert pane.complaint.isVisible()
    assert "not made with USP" in pane.complaint.text()
    assert (pane.code.text(), document.undo_stack.count()) == ("RB25025 USP", 0)


def test_inputs_of_a_page_reach_its_results(pane, document, enter):
    pane.open("Accuracy")
    enter(pane.form.editor("permitted_runout_um"), "0,012 mm")
    assert "meets the permitted runout is P5" in pane.view.toPlainText()
    assert not pane.subjects.itemIcon(1).isNull() and "under Accuracy" in pane.faults.text()
    pane.open("Preload")
    enter(pane.form.editor("arm_mm"), "400")
    assert document.position.installation.arm_mm == 400
    assert "Movement at the arm" in pane.view.toPlainText()


def test_the_turning_ring_is_the_dutys(qtbot, pane, document):
    pane.open("Fits")
    qtbot.keyClick(pane.form.editor("rotating_ring"), Qt.Key.Key_Down)
    assert document.calculation.duty.rotating_ring == "outer"


def test_a_page_that_the_bearing_lacks_gives_way(pane, enter):
    pane.open("Preload")
    enter(pane.code, "6205-C3")
    assert pane.subjects.findText("Preload") < 0 and pane.subjects.currentText() == "Order"
    assert "Bore code: 25 mm" in pane.view.toPlainText()


def test_a_stored_choice_that_is_not_made_shows_as_typed(qtbot, pane, document):
    document.edit_position("", mounting=MountingChoices(seal="<i>x</i>"))
    qtbot.waitUntil(lambda: "<i>x</i>" in pane.view.toPlainText())


def test_without_a_rating_it_says_why(qtbot, pane, document):
    document.edit_position("", designation="nothing")
    qtbot.waitUntil(lambda: "There is no bearing" in pane.view.toPlainText())
    assert pane.form.shown == ()


def test_a_hidden_pane_catches_up(qtbot, pane, document):
    pane.hide()
    document.edit_position("", mounting=replace(document.position.mounting, seal="U"))
    qtbot.waitUntil(lambda: bool(document.outcome))
    assert pane.code.text() == "RB25025 CC0"
    pane.show()
    assert pane.code.text() == "RB25025 U CC0"


def test_a_hollow_shaft_is_given_with_the_surroundings_and_reaches_the_sheet(qtbot, pane, document, enter):
    document.edit_duty("Radial load", cases=(LoadCase(radial_N=1000, speed_rpm=100),))
    enter(pane.code, "6208")
    pane.open("Assembly")
    assert "shaft j6" in pane.view.toPlainText()
    pane.open("Surroundings")
    assert pane.form.shown == ("shaft_bore_mm", "housing_material")
    enter(pane.form.editor("shaft_bore_mm"), "32")
    pane.open("Assembly")
    qtbot.waitUntil(lambda: "shaft k6" in pane.view.toPlainText())
