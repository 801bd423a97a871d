import io
import re

import pytest
from ezdxf import bbox, recover

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import CATALOGUED, section_drawing
from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Drawing, Label
from bearingdesk.pictures.drawing_dxf import drawing_dxf


def read_back(drawing):
    document, auditor = recover.read(io.BytesIO(drawing_dxf(drawing)))
    assert not auditor.has_errors and not auditor.has_fixes
    return document


@pytest.mark.parametrize("family", CATALOGUED)
def test_each_family_passes_the_audit_with_true_dimensions(catalog, family):
    drawing = section_drawing(catalog.family(family).bearings[-1])
    space = read_back(drawing).modelspace()
    dimensions = space.query("DIMENSION")
    assert len(dimensions) == sum(isinstance(shape, Dimension) for shape in drawing.shapes)
    for dimension in dimensions:
        stated = float(re.search(r"[=≈≤] ([\d.]+)", dimension.dxf.text)[1])
        assert dimension.get_measurement() == pytest.approx(stated, abs=1e-3)
    assert len(space.query("HATCH[layer=='HATCH']")) >= 2
    assert "schematic" in " ".join(text.dxf.text for text in space.query("TEXT"))


def test_a_half_section_is_whole_and_in_mm_whatever_the_display_units(catalog):
    document = read_back(section_drawing(catalog.find("RB25025"), UNIT_SYSTEMS["us"]))
    space = document.modelspace()
    assert document.header["$INSUNITS"] == 4
    assert bbox.extents(space.query("*[layer=='OUTLINE']")).size.xyz == pytest.approx((25, 310, 0), abs=1e-3)
    assert {d.dxf.text: d.get_measurement() for d in space.query("DIMENSION")}["B = 0.9843"] == pytest.approx(25)


def test_balls_are_circles_and_raceways_are_arcs_round_them(catalog):
    space = read_back(section_drawing(catalog.find("6205"))).modelspace()
    ball = space.query("CIRCLE")[0]
    arcs = [part for ring in space.query("LWPOLYLINE") for part in ring.virtual_entities() if part.dxftype() == "ARC"]
    raceways = [arc for arc in arcs if arc.dxf.center.isclose(ball.dxf.center, abs_tol=1e-6)]
    assert [arc.dxf.radius for arc in raceways] == pytest.approx([ball.dxf.radius] * 2)
    assert {hatch.dxf.pattern_angle for hatch in space.query("HATCH[pattern_name=='ANSI31']")} == {0, 90}


def test_a_sketch_keeps_its_text_and_takes_none_for_a_code():
    shapes = (Circle((0, 0), 5, "section"), Label((0, 9), "회전 %%d\n0\nEOF"), Arrow((9, 9), (4, 4), "Fr"))
    space = read_back(Drawing("Sketch", shapes)).modelspace()
    assert [text.dxf.text for text in space.query("TEXT")] == ["회전 %%%%%%d", "0", "EOF", "Fr", "Sketch"]
