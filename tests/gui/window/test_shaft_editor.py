"""The drawing of a shaft as its editor, by clicks, drags and keys."""

import time
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractItemView, QApplication, QComboBox, QHeaderView, QLineEdit, QToolButton

from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.shaft import Gear, OperatingState, PointLoad, Shaft
from bearingdesk.core.machines.shaft.sketch import Part
from bearingdesk.gui.pending import refusals
from bearingdesk.project.document import Calculation, Position, Project

A, B, G1, G2 = Part("supports", 0), Part("supports", 1), Part("gears", 0), Part("gears", 1)
LEFT, SHIFT = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
STATES = (OperatingState("light", 50, 1000, 2), OperatingState("heavy", 50, 1000, 15))
RIGID = Shaft(gears=(Gear("pinion", 80), Gear("wheel", 140, 90, "driving")))
ELASTIC = ElasticShaft(
    (ShaftSection(60), ShaftSection(200, 48), ShaftSection(60)),
    (Support(30, "both"), Support(290)),
    STATES,
    (Gear("pinion", 120),),
)


class Bench:
    def __init__(self, window, user):
        self.window, self.user, self.document = window, user, window.document
        self.pane = window.loads.machine
        self.editor = self.pane.editor
        self.canvas, self.details = self.editor.canvas, self.editor.stage

    @property
    def shaft(self):
        return self.document.calculation.machine

    @property
    def fields(self):
        return self.editor.inspector.editors

    @property
    def lengths(self):
        return [section.length_mm for section in self.shaft.sections]

    def settle(self):
        while self.document.rater.busy or self.details.lines.maker.busy or self.details.preload.maker.busy:
            time.sleep(0.002)
            QApplication.processEvents()
        QApplication.processEvents()

    def at(self, x, y):
        self.settle()
        return self.canvas.view.point(x, y).toPoint()

    def click(self, x, y):
        QTest.mouseClick(self.canvas, LEFT, pos=self.at(x, y))
        self.settle()

    def drag(self, x, y, to, modifier=Qt.KeyboardModifier.NoModifier, before_release=lambda: None):
        start, end = self.at(x, y), self.at(to, y)
        QTest.mousePress(self.canvas, LEFT, modifier, start)
        for at in ((start + end) / 2, end):
            QTest.mouseMove(self.canvas, at)
        before_release()
        QTest.mouseRelease(self.canvas, LEFT, modifier, end)
        self.settle()

    def press(self, *keys):
        for each in keys:
            self.user.press(each)
            self.settle()

    def enter(self, name, text):
        self.user.fill(self.fields[name], text + "\n")
        self.settle()

    def tab(self, title):
        self.user.click_tab(self.details.bar, title)
        self.settle()


@pytest.fixture
def bench(start, user):
    def with_shaft(*shafts, bearings=("6308", "NU208-E-TVP2")):
        window = start()
        positions = tuple(map(Position, bearings))
        window.document.reset(Project(calculations=[Calculation(machine=s, positions=positions) for s in shafts]))
        QApplication.processEvents()
        made = Bench(window, user)
        made.details.open_inputs()
        made.settle()
        return made

    return with_shaft


def test_a_click_shows_the_few_fields_of_a_part_and_a_support_is_the_position(bench):
    b = bench(ELASTIC)
    assert "own_weight" in b.fields and "position_mm" not in b.fields
    b.click(120, 40)
    assert b.editor.chooser.currentText() == "Gear G1: pinion"
    assert "helix_angle_deg" in b.fields and not {"cone_angle_deg", "pressure_angle_deg"} & set(b.fields)
    b.enter("pitch_diameter_mm", "9 cm")
    assert b.shaft.gears[0].pitch_diameter_mm == 90
    b.click(290, 30)
    assert (b.editor.selected, b.document.position_index, list(b.fields)) == (B, 1, ["position_mm", "holds"])
    b.user.click(b.editor.inspector.more)
    b.enter("offset_y_um", "20")
    b.user.click(b.editor.inspector.more)
    assert list(b.fields) == ["position_mm", "holds", "offset_y_um"] and b.shaft.supports[1].offset_y_um == 20
    b.press("Ctrl+B")
    assert b.editor.selected == A
    b.click(290, 8)
    assert b.editor.selected == Part("sections", 2)
    b.click(200, 45)
    assert b.editor.selected is None and "own_weight" in b.fields


def test_what_is_being_typed_goes_to_the_part_that_it_was_typed_for(bench):
    b = bench(RIGID, RIGID)
    b.click(80, 35)
    b.user.fill(b.fields["helix_angle_deg"], "12")
    b.click(140, 35)
    assert [gear.helix_angle_deg for gear in b.shaft.gears] == [12, 0] and b.editor.selected == G2
    b.enter("helix_angle_deg", "99")
    assert refusals(b.window)
    b.click(0, 35)
    assert not refusals(b.window)
    b.click(140, 35)
    b.user.fill(b.fields["helix_angle_deg"], "7")
    b.document.show(b.document.project, 1)
    b.settle()
    assert b.shaft == RIGID and b.editor.selected is None


@pytest.mark.parametrize("units, to, lands", [("kN", 171, 170), ("us", 177.3, 177.8)])
def test_a_drag_snaps_to_a_round_figure_and_is_one_undo_step(bench, units, to, lands):
    b = bench(ELASTIC)
    b.window.set_units(units)
    b.drag(120, 40, to)
    assert b.shaft.gears[0].position_mm == pytest.approx(lands) and b.document.undo_stack.count() == 1
    b.press("Ctrl+Z")
    assert b.shaft == ELASTIC
    b.drag(120, 40, 200, before_release=lambda: b.user.press("Escape"))
    assert b.shaft == ELASTIC
    b.drag(120, 40, 345)
    assert b.shaft.gears[0].position_mm == 320


def test_a_step_is_dragged_alone_or_with_all_that_lies_beyond(bench):
    b = bench(ELASTIC)
    b.drag(60, 12, 80)
    assert b.lengths == [80, 180, 60] and b.shaft.supports == ELASTIC.supports
    b.drag(260, 12, 220, SHIFT)
    assert b.lengths == [80, 140, 60] and [support.position_mm for support in b.shaft.supports] == [30, 250]
    b.drag(0, 12, -20)
    assert b.lengths == [100, 140, 60] and b.shaft.gears[0].position_mm == 140
    b.click(200, 12)
    b.enter("length_mm", "150")
    assert (b.shaft.supports[1].position_mm, b.shaft.gears[0].position_mm) == (280, 140)


def test_the_bearings_of_a_rigid_shaft_set_its_distance(bench):
    b = bench(RIGID)
    b.drag(200, 30, 180)
    b.drag(0, 30, 20)
    assert (b.shaft.span_mm, [gear.position_mm for gear in b.shaft.gears]) == (160, [60, 120])
    b.drag(0, 30, 180)
    assert b.shaft.span_mm == 160 and "A stays to the left of B" in b.pane.summary.text()


def test_the_keyboard_selects_nudges_adds_and_removes_and_all_is_undone(bench):
    b = bench(ELASTIC)
    b.window.browser.hide()  # or each of these edits is ranked
    before = b.document.calculation
    b.canvas.setFocus()
    b.press("Down", "Down", "Right", "Right", "Shift+Left")
    assert b.editor.selected == G1 and b.shaft.gears[0].position_mm == 112
    b.press("F", "Return")
    b.user.type("200\t\t-2\n")
    b.press("Escape")
    assert b.shaft.loads == (PointLoad("", 200, force_y_N=-2000),) and b.canvas.hasFocus()
    b.press("B")
    assert (b.editor.selected, b.document.position_index) == (Part("supports", 2), 2)
    b.press("Del", "S", "P", "M", "C", "I")
    assert (len(b.shaft.supports), len(b.shaft.sections), sum(b.lengths)) == (2, 4, 320)
    assert b.shaft.belts and b.shaft.masses and None not in (b.shaft.coupling_mm, b.shaft.point_mm)
    b.press("Del", "Down", "Del")
    assert b.shaft.point_mm is None and "needs two bearings" in b.pane.summary.text()
    while b.document.undo_stack.canUndo():
        b.press("Ctrl+Z")
    assert b.document.calculation == before


def choose(user, text):
    menu = QApplication.activePopupWidget()
    user.click(menu, menu.actionGeometry(next(action for action in menu.actions() if action.text() == text)))


def test_the_mouse_adds_a_part_where_it_points_and_removes_it(bench):
    b = bench(ELASTIC)
    at = b.at(200, 10)
    QApplication.sendEvent(b.canvas, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, b.canvas.mapToGlobal(at)))
    choose(b.user, "Step")
    b.settle()
    assert b.lengths == [60, 140, 60, 60]
    b.user.click(b.editor.remove_button)
    b.settle()
    assert b.shaft == ELASTIC
    b.user.click(b.editor.add_button)
    choose(b.user, "Gear")
    b.settle()
    assert b.editor.selected == G2 and 140 < b.shaft.gears[1].position_mm < 270


def test_diameters_make_it_elastic_and_it_is_still_the_shaft(bench):
    b = bench(RIGID)
    source = b.window.inputs.source_bar
    b.user.click(b.editor.inspector.offer)
    b.settle()
    assert isinstance(b.shaft, ElasticShaft) and b.document.outcome and b.details.lines.views[0].isVisible()
    source.menu.aboutToShow.emit()
    assert [action.text() for action in source.menu.actions() if action.isChecked()] == [source.switch.text()]
    source.switch_to("shaft")
    assert isinstance(b.shaft, ElasticShaft)
    b.press("Ctrl+Z")
    assert b.shaft == RIGID and b.details.states.isVisible()


def test_a_fault_is_shown_at_its_part_with_no_figures_and_a_seat_is_mended_by_a_click(bench):
    b = bench(ELASTIC)
    b.tab("Lines")
    b.click(290, 30)
    b.document.choose_bearing("NU207-E-TVP2")
    b.settle()
    assert b.canvas.marks.faulty == (B,) and "35 mm" in b.pane.summary.text()
    assert not b.details.lines.views[0].isVisible() and b.details.loads.model().rowCount() == 0
    b.user.click(b.editor.inspector.offer)
    b.settle()
    assert b.shaft.sections[2].diameter_mm == 35 and not b.canvas.marks.faulty
    assert b.details.lines.views[0].isVisible() and b.details.loads.model().rowCount() > 0


def test_the_lines_lie_under_the_shaft_for_the_state_that_is_picked(bench):
    b = bench(ELASTIC)
    b.tab("Lines")
    lines = b.details.lines

    def shown():
        b.settle()
        views = [view for view in lines.views if view.isVisible()]
        for view in views:
            for x in (0, 320):
                pixel = view.canvas.mapToGlobal(QPoint(round(view.canvas.frame().pixel_x(x)), 0)).x()
                assert pixel == pytest.approx(b.canvas.mapToGlobal(b.at(x, 0)).x(), abs=1)
        return [view.plot for view in views]

    assert [plot.id for plot in shown()] == ["deflection"]
    lines.line.setFocus()
    b.press("Down")
    heavy = shown()[0]
    lines.state.setFocus()
    b.press("Down")
    assert heavy.id == "moment" and shown()[0].curves[0].y.max() < heavy.curves[0].y.max() / 4
    b.window.resize(1920, 1080)
    b.settle()
    assert [plot.id for plot in shown()][:2] == ["moment", "slope"]


def test_the_preload_curve_is_there_for_an_adjusted_pair(bench):
    adjusted = replace(ELASTIC, supports=(Support(30, "+x"), Support(290, "-x", 20)))
    b = bench(adjusted, bearings=("30208-A", "30208-A"))
    b.tab("Preload")
    assert b.details.preload.views[0].plot.id == "preload" and b.details.preload.views[0].isVisible()
    b.window.resize(1920, 1080)
    b.settle()
    assert b.details.preload.message.isVisible() and "longest life" in b.details.preload.message.text()


def test_labels_are_cut_short_only_where_they_would_crowd_the_shaft_out(bench):
    b = bench(replace(ELASTIC, loads=(PointLoad("", 200, force_y_N=-1234, moment_z_Nm=5),) * 3))
    b.tab("Bearings")
    (small,) = b.canvas.view.labels_of(B)
    b.window.resize(1920, 1080)
    b.settle()
    assert b.canvas.view.labels_of(B)[0].width() > 2 * small.width()


def test_many_loads_are_pasted_as_a_table_and_too_many_are_refused(bench):
    b = bench(ELASTIC)
    b.tab("Parts")
    b.details.lists.choice.setFocus()
    b.press("Down", "Down")
    b.details.lists.tables["loads"].setFocus()
    for count in (3, 60):
        QGuiApplication.clipboard().setText("".join(f"cam\t{100 + n}\t0\t-1\n" for n in range(count)))
        b.press("Ctrl+V")
        assert [load.position_mm for load in b.shaft.loads] == [100, 101, 102]
    assert "at most 50" in b.pane.summary.text()


def test_it_fits_a_small_screen_and_its_tables_take_turns_with_the_catalogue(bench):
    b = bench(ELASTIC)
    window = b.window
    for title in ("Loads", "Lines", "Preload", "Parts", "States"):
        b.tab(title)
    for x, y in ((30, 30), (200, 10), (120, 40)):
        b.click(x, y)
        assert b.editor.inspector.width() <= b.editor.inspector.parentWidget().width()
    assert window.size().toTuple() == (1366, 700)
    kinds = QLineEdit, QComboBox, QAbstractItemView, QToolButton
    inputs = [w for kind in kinds for part in (b.editor, b.editor.fields) for w in part.findChildren(kind)]
    shown = [widget for widget in inputs if widget.isVisible() and not isinstance(widget, QHeaderView)]
    assert len(shown) > 12 and all(widget.accessibleName() for widget in shown)
    large = b.canvas.size()
    assert not window.browser.isVisible()
    b.press("Ctrl+F")
    assert window.browser.search.hasFocus() and 150 < b.canvas.height() < large.height()
    b.press("Ctrl+9")
    assert b.canvas.size() == large


def test_tab_goes_from_the_fields_through_the_drawing_to_the_states(bench):
    b = bench(ELASTIC)
    b.click(120, 40)
    b.click(30, 30)
    stops = [b.editor.chooser, *b.fields.values(), b.editor.inspector.more, b.canvas, b.details.bar]
    stops += [b.details.states.tables["states"].view, b.window.results.header.code]
    b.window.inputs.source_bar.switch.setFocus()
    visited = []
    for _ in range(40):
        b.user.press("Tab")
        visited.append(QApplication.focusWidget())
    assert [widget for widget in dict.fromkeys(visited) if widget in stops] == stops
