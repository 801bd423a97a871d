import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt, QUrl
from PySide6.QtGui import QFontMetrics, QGuiApplication, QImage

from bearingdesk.core.basics.units import SI, SI_KN
from bearingdesk.core.working.blocks import Check, Column, Note, Quantity, Section, Step, Table, percent
from bearingdesk.core.working.drawing import Circle, Drawing
from bearingdesk.core.working.plot import Axis, Curve, Limit, Mark, Plot
from bearingdesk.gui import dialogs
from bearingdesk.gui.widgets.drawing_view import DrawingView
from bearingdesk.gui.widgets.plot_scale import Scale
from bearingdesk.gui.widgets.plot_view import PlotView
from bearingdesk.gui.widgets.sections_html import sections_html
from bearingdesk.gui.widgets.sections_view import SectionsView

LINE = Curve("6205", np.array([1e3, 2e3, 4e3, 8e3]), np.array([8e3, 1e3, np.nan, 0.0]))
PLOT = Plot("life", "Life", Axis("Load", "N", True), Axis("Life", "h", True), (LINE,), (Mark("here", 1e3, np.inf),))
RING = Drawing("Ring", (Circle((0, 0), 10),))
MARKUP = "<img src='x'> & <b>"


def shown(qtbot, widget):
    qtbot.addWidget(widget)
    widget.resize(500, 300)
    widget.show()
    return widget


def test_the_read_out_is_in_the_display_units_and_a_click_picks_the_point(qtbot):
    view = shown(qtbot, PlotView())
    view.show_plot(PLOT, SI_KN)
    qtbot.waitUntil(lambda: view.canvas.width() == 500)
    point = QPointF(view.canvas.frame().pixel_x(2e3) + 3, view.canvas.frame().pixel_y(1e3))
    assert view.canvas.read_out(point)[1] == ["6205", "Load: 2 kN", "Life: 1000 h"]
    with qtbot.waitSignal(view.picked) as picked:
        qtbot.mouseClick(view.canvas.viewport(), Qt.MouseButton.LeftButton, pos=point.toPoint())
    assert picked.args == [0, 1]


def test_a_plot_is_copied_and_saved_as_a_picture(qtbot, tmp_path, monkeypatch):
    view = shown(qtbot, PlotView())
    view.show_plot(PLOT._replace(limits=(Limit("required", "y", 2e3),)), SI)
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "life.png")
    view.save_picture()
    view.copy_picture()
    picture = QImage(str(tmp_path / "life.png"))
    assert picture.size() == QGuiApplication.clipboard().image().size()
    assert len({picture.pixel(700, y) for y in range(picture.height())}) > 4


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("places", [[], [np.nan], [0.0], [5.0, 5.0], [-3.0, -2.999999], [-20.0, 40.0]])
def test_an_axis_holds_its_points_and_has_ticks(places, log):
    scale = Scale.fitting(np.array(places), Axis("", log=log), SI)
    assert all(scale.low <= place <= scale.high for place in places if np.isfinite(place))
    labels = [label for _, label in scale.ticks(6)]
    assert 2 <= len(set(labels)) == len(labels) <= 9


def test_a_bar_never_reads_100_percent_beyond_its_limit():
    assert [percent(u) for u in (0.094, 1.0, 1.001, np.inf)] == ["10 %", "100 %", "101 %", "> 999 %"]


def test_every_block_is_shown_and_the_users_text_stays_text(qtbot):
    view = shown(qtbot, SectionsView())
    blocks = (
        Step("P", MARKUP, 3000, "N", "F_r + F_a", {"F_r": 1000, "F_a": 2000}, "estimate"),
        Check("life", "Life", "fail", MARKUP, 5, "≥", 10, "h", 2.0, case=MARKUP),
        Note(MARKUP),
        Table(MARKUP, (Column(MARKUP), Column("Load", "N")), (("=A1", 1500.0),)),
        PLOT,
        RING,
    )
    view.show_sections([Section(MARKUP, blocks)], SI_KN)
    text = view.toPlainText().replace("\xa0", " ")
    assert text.count(MARKUP) == 7
    assert "1000 + 2000 = 3000 N = 3 kN" in text
    assert "200 %" in text
    assert not view.loadResource(2, QUrl("block:5")).isNull()
    view.anchorClicked.emit(QUrl("copy:3"))
    assert QGuiApplication.clipboard().text().endswith("Load [kN]\n'=A1\t1.5\n")


def test_the_page_keeps_its_place_through_an_edit(qtbot):
    view = shown(qtbot, SectionsView())
    for value in (1.0, 2.0):
        view.show_sections([Section(f"Part {n}", (Step("P", "Load", value),) * 5) for n in range(20)], SI)
        if value == 1:
            qtbot.waitUntil(lambda: view.verticalScrollBar().maximum() > 2500)
            view.verticalScrollBar().setValue(2500)
    qtbot.wait(20)
    assert view.verticalScrollBar().value() == 2500


def test_a_drawing_is_exported(qtbot, tmp_path, monkeypatch):
    view = shown(qtbot, DrawingView())
    view.show_drawing(RING)
    monkeypatch.setattr(dialogs, "save_path", lambda parent, title, name, filter: tmp_path / name)
    view.export_svg()
    assert b"Ring" in (tmp_path / "Ring.svg").read_bytes()


def test_a_changed_drawing_replaces_the_picture_on_the_page(qtbot):
    view, pictures = shown(qtbot, SectionsView()), []
    for inner in (3, 6):
        view.show_sections([Section("", (RING._replace(shapes=(*RING.shapes, Circle((0, 0), inner))),))], SI)
        pictures.append(view.grab().toImage())
    assert pictures[0] != pictures[1]


def test_a_wide_table_gives_a_shared_unit_once(qapp):
    rows = (("Load", *(Quantity(value, "N") for value in (1500.0, 2500.0)), None),)
    table = Table("", tuple(map(Column, "nabc")), rows)
    page = "".join(sections_html([Section("", (table,))], SI_KN, 500, QFontMetrics(qapp.font())))
    assert "Load [kN]" in page and ">2.5<" in page
