import io
import itertools
import math
import re
from xml.etree import ElementTree

import numpy as np
import pypdf
import pytest
import typst
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from bearingdesk.core.families import CATALOGUED, section_drawing
from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Drawing, Label, Polyline
from bearingdesk.pictures.drawing_layout import Text, fitted
from bearingdesk.pictures.drawing_svg import drawing_svg

SQUARE = Polyline(((0, 0), (10, 0), (10, 10), (0, 10)), "section", True)
SKETCH = Drawing(
    "Sketch",
    (
        SQUARE,
        Circle((15, 5), 3, "section2"),
        Label((0, 5), "Left of all", "end"),
        Arrow((25, 12), (18, 5), "Fr = 12.5 kN\nat rest"),
        Dimension((0, 0), (0.2, 0), "x", 0, "too long for its line", -1),
    ),
    "Schematic. " * 20,
)


def written(svg):
    return [element.text for element in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def paths(svg):
    found = ElementTree.fromstring(svg).iterfind(".//{*}path")
    return [np.array(re.findall(r"(-?[\d.]+) (-?[\d.]+)", path.get("d")), dtype=float) for path in found]


def pixels(svg, width, height, border=30):
    """RGBA, with a border round the picture in which whatever overflows shows."""
    image = QImage(width + 2 * border, height + 2 * border, QImage.Format.Format_RGBA8888)
    image.fill(0)
    painter = QPainter(image)
    QSvgRenderer(svg.encode()).render(painter, QRectF(border, border, width, height))
    painter.end()
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)


@pytest.mark.parametrize(("width", "height", "caption"), [(250, 200, False), (450, 300, True), (70, 40, False)])
def test_the_picture_fills_its_frame_and_nothing_is_cut_off(qapp, width, height, caption):
    rows, columns = np.nonzero(pixels(drawing_svg(SKETCH, width, height, caption=caption), width, height)[..., 3])
    assert columns.min() >= 30 and columns.max() < 30 + width
    assert rows.min() >= 30 and rows.max() < 30 + height
    assert np.ptp(columns) > 0.6 * width


def test_lines_are_dark_on_light_and_light_on_dark(qapp):
    ring = Drawing("", (Circle((0, 0), 1),))
    light, dark = (pixels(drawing_svg(ring, 100, 100, dark), 100, 100) for dark in (False, True))
    assert light[light[..., 3] > 100][:, :3].max() < 80
    assert dark[dark[..., 3] > 100][:, :3].min() > 180


def test_text_stays_text_in_typst():
    label = '<b>R&D</b> "x" #panic()'
    svg = drawing_svg(Drawing("<title>", (SQUARE, Label((5, 12), label), Label((5, -2), "a\x00b")), "&"))
    assert written(svg) == [label, "a\ufffdb"]
    source = b"#image(bytes(sys.inputs.svg))"
    page = pypdf.PdfReader(io.BytesIO(typst.compile(source, sys_inputs={"svg": svg}))).pages[0]
    assert label.replace(" ", "") in "".join(page.extract_text().split())


def test_only_elements_that_both_renderers_have_are_used():
    tags = {element.tag.split("}")[1] for element in ElementTree.fromstring(drawing_svg(SKETCH)).iter()}
    assert tags == {"svg", "title", "desc", "g", "path", "circle", "text"}


@pytest.mark.parametrize(("style", "slope"), [("section", -1), ("section2", 1)])
def test_hatch_lines_are_at_45_degrees_and_keep_out_of_a_notch(style, slope):
    u_shape = ((0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3))
    outline, hatch = paths(drawing_svg(Drawing("", (Polyline(u_shape, style, True),))))
    starts, ends = hatch[::2], hatch[1::2]
    assert len(starts) > 50
    assert (ends - starts)[:, 1] == pytest.approx(slope * (ends - starts)[:, 0], abs=0.03)
    x, y = np.abs((starts + ends) / 2).T / (outline[1, 0] / 3)
    assert not ((x > 1.01) & (x < 1.99) & (y > 1.01)).any()


def test_a_caption_prints_the_note_inside_the_file(catalog):
    drawing = section_drawing(catalog.find("RU148"))
    assert drawing.note in " ".join(written(drawing_svg(drawing, 520, 440, caption=True)))
    assert "schematic" not in " ".join(written(drawing_svg(drawing)))


def test_a_half_section_is_enlarged_and_to_scale(catalog):
    marks, _ = fitted(section_drawing(catalog.find("RB25025")), 300, 260, 8)
    rings = [mark for mark in marks if isinstance(mark, Polyline) and mark.style.startswith("section")]
    width, height = np.ptp(np.concatenate([ring.points for ring in rings]), axis=0)
    assert height > 130
    assert width / height == pytest.approx(25 / 30)


def test_a_long_cage_is_broken_and_keeps_its_length(catalog):
    marks, _ = fitted(section_drawing(catalog.find("FT5038-250")), 300, 260, 8)
    assert sum(isinstance(mark, Polyline) and mark.style == "solid" for mark in marks) == 3 + 3 + 1
    assert "ℓ = 250" in [mark.text for mark in marks if isinstance(mark, Text)]


@pytest.mark.parametrize("family", CATALOGUED)
def test_no_dimension_text_covers_another(catalog, family):
    bearings = catalog.family(family).bearings
    for bearing in (bearings[0], bearings[len(bearings) // 2], bearings[-1]):
        marks, box = fitted(section_drawing(bearing), 250, 200, 7)
        assert box.right - box.left <= 250 and box.top - box.bottom <= 200
        for a, b in itertools.combinations([mark.box(7) for mark in marks if isinstance(mark, Text)], 2):
            assert a.right <= b.left or b.right <= a.left or a.top <= b.bottom or b.top <= a.bottom


@pytest.mark.parametrize(
    "shapes",
    [(), (Label((1, 1), "x"),), (Polyline(()),), (Arrow((0, 0), (0, 0), "F"),), (SQUARE, Circle((math.nan, 0), 1))],
)
def test_empty_and_degenerate_drawings_give_a_valid_picture(qapp, shapes):
    svg = drawing_svg(Drawing("", shapes))
    assert QSvgRenderer(svg.encode()).isValid() and "nan" not in svg
