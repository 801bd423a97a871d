from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bearingdesk.core.basics.units import SI
from bearingdesk.core.machines import machine_class
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.machines.pairs import PairsButton
from bearingdesk.gui.machines.pane import MachinePane
from bearingdesk.project.document import Calculation, Project
from bearingdesk.project.machines import with_machine


@pytest.fixture
def opened(qtbot):
    def open_with(*kinds):
        # With the sample parts, which a new machine lacks.
        loaded = [replace(with_machine(Calculation(), kind), machine=machine_class(kind)()) for kind in kinds]
        document = Document(Project(calculations=loaded))
        document.set_units(SI)
        fields = QWidget()
        QVBoxLayout(fields)
        pane = MachinePane(document, fields)
        pane.resize(640, 320)
        for widget in (fields, pane):
            qtbot.addWidget(widget)
            widget.show()
        pane.stage.open_inputs()
        qtbot.waitUntil(lambda: pane.editor.loads.model().rowCount() > 0)
        return document, pane

    return open_with


def enter(qtbot, editor, text):
    editor.selectAll()
    qtbot.keyClicks(editor, text)
    qtbot.keyClick(editor, Qt.Key.Key_Return)


def said(pane):
    return pane.summary.text().replace("\N{NO-BREAK SPACE}", " ")


def first_case(pane):
    model = pane.editor.loads.model()
    return [model.index(0, column).data() for column in range(model.columnCount())]


def test_typing_a_tilt_moves_the_sketch_and_the_loads_and_is_undone(qtbot, opened):
    document, pane = opened("rotary_table")
    upright = pane.editor.sketch.drawing
    assert first_case(pane)[3] == "1770"  # 180 kg
    enter(qtbot, pane.editor.fields.editor("axis_tilt_deg"), "90")
    qtbot.waitUntil(lambda: first_case(pane)[3] == "0")
    assert pane.editor.sketch.drawing != upright
    document.undo_stack.undo()
    qtbot.waitUntil(lambda: pane.editor.sketch.drawing == upright)
    assert "Inertia 7.8 kg·m²" in said(pane)


def test_a_cell_of_a_list_edits_the_machine(qtbot, opened):
    document, pane = opened("slide")
    model = pane.editor.tables["masses"].model
    model.setData(model.index(0, 1), "0.9 t")
    assert document.calculation.machine.masses[0].mass_kg == 900
    qtbot.waitUntil(lambda: first_case(pane)[2:] == ["4900", "4900"])


def test_the_fields_of_another_motion_step_aside(opened):
    document, pane = opened("rotary_table")
    document.edit_calculation("", machine=replace(document.calculation.machine, speed_rpm=5, motion="swing"))
    assert "dwell_s" in pane.editor.fields.shown and "speed_rpm" not in pane.editor.fields.shown


def test_a_contradiction_is_marked_where_it_stands_and_leaves_no_old_loads(qtbot, opened):
    _, pane = opened("shaft")
    details = pane.editor.stage
    states = details.states.tables["states"]
    states.model.setData(states.model.index(0, states.model.names.index("speed_rpm")), "0")
    qtbot.waitUntil(lambda: "Give the torque instead" in states.complaint.text())
    assert not details.bar.tabIcon(details.tab_of(details.states)).isNull()
    assert details.loads.model().rowCount() == 0 and pane.editor.canvas.drawing


def test_bearings_that_do_not_suit_the_arrangement_are_told_in_the_pane(qtbot, opened):
    document, pane = opened("shaft")
    document.edit_calculation("", machine=replace(document.calculation.machine, arrangement="adjusted_o"))
    qtbot.waitUntil(lambda: "single tapered roller" in pane.summary.text())


def test_a_matching_pair_is_chosen_in_one_step(opened):
    document, pane = opened("slide")
    menu = pane.editor.findChild(PairsButton).menu()
    menu.aboutToShow.emit()
    assert "passes" in menu.actions()[-1].text()
    menu.actions()[-1].trigger()
    assert [p.designation for p in document.calculation.positions] == ["FTW10070V-500", "FT10080-500"]
    assert document.undo_stack.count() == 1


def test_a_hidden_pane_catches_up_when_shown(qtbot, opened):
    document, pane = opened("shaft", "slide")
    shaft = pane.editor
    pane.hide()
    document.show(document.project, 1)
    assert not shaft.isHidden()
    pane.show()
    qtbot.waitUntil(lambda: said(pane) == "Length of each cage 750 mm")
    assert shaft.isHidden() and shaft.fields.isHidden() and pane.editor.fields.isVisible()
    assert pane.minimumSizeHint().width() <= 600 and pane.minimumSizeHint().height() <= 320
