import math
import random
import re

import pytest

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import CATALOGUED, section_drawing
from bearingdesk.core.working.drawing import Circle, Dimension, Polyline

ENVELOPE_ONLY = "Only the envelope"
PARTS = ("section", "section2", "solid", "black")


def dimensions(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Dimension)]


def texts(drawing):
    return {dimension.text for dimension in dimensions(drawing)}


def measured(dimension):
    index = "xy".index(dimension.along)
    return abs(dimension.end[index] - dimension.start[index])


def stated(dimension):
    return float(re.search(r"[=≈≤] ([\d.]+)", dimension.text)[1])


def points(drawing, styles=None):
    found = []
    for shape in drawing.shapes:
        if isinstance(shape, Polyline) and (styles is None or shape.style in styles):
            found += shape.flattened()
        elif isinstance(shape, Circle) and (styles is None or shape.style in styles):
            (x, y), radius = shape.centre, shape.radius
            found += [(x - radius, y), (x + radius, y), (x, y - radius), (x, y + radius)]
    return found


def upper(drawing, style):
    """The closed outlines of one style above the axis."""
    shapes = (shape for shape in drawing.shapes if isinstance(shape, Polyline) and shape.style == style)
    return [shape for shape in shapes if shape.points[0][1] > 0]


def envelope(bearing):
    """Overall width and diameter, with the parts that stand out past B and D."""
    get = bearing.get
    width, diameter = get("width_mm"), get("outer_diameter_mm")
    if bearing.has("spherical-washer"):
        return get("T1_mm") or get("T3_mm"), get("D3_mm")
    if bearing.family == "tapered_roller":
        return max(width, get("B_mm")), diameter
    if get("D1_max_mm"):
        return width, get("D2_max_mm" if bearing.has("end-cap") else "D1_max_mm")
    return width, diameter


@pytest.mark.parametrize("family", CATALOGUED)
def test_every_bearing_fills_its_envelope_and_its_dimensions_are_true(catalog, family):
    for bearing in catalog.family(family).bearings:
        drawing, name = section_drawing(bearing), bearing.designation
        assert "schematic" in drawing.note and ENVELOPE_ONLY not in drawing.note, name
        assert ("does not fit" in drawing.note) == (name == "SL181896-E"), name
        on_a_line = set(points(drawing))
        assert len(dimensions(drawing)) >= 3, name
        for dimension in dimensions(drawing):
            assert abs(measured(dimension) - stated(dimension)) < 6e-4, (name, dimension.text)
            for end in (dimension.start, dimension.end):
                assert end in on_a_line or min(math.dist(end, p) for p in on_a_line) < 1e-4 or family == "flat_roller"
        if family != "flat_roller":
            xs, ys = zip(*points(drawing, PARTS), strict=True)
            assert math.dist((max(xs) - min(xs), max(ys) - min(ys)), envelope(bearing)) < 1e-3, name
            if bearing.get("bore_mm") and not bearing.has("closed-end"):
                assert abs(2 * min(map(abs, ys)) - bearing.get("bore_mm")) < 1e-3, name


def test_a_deep_groove_bearing_has_its_main_dimensions_and_a_centre_line(catalog):
    drawing = section_drawing(catalog.find("6205"))
    assert {"Ød = 25", "ØD = 52", "B = 15"} <= texts(drawing)
    assert any(s.style == "centre" and {y for _, y in s.points} == {0} for s in drawing.shapes if type(s) is Polyline)
    assert drawing.shown_above is None


def test_inches_change_the_text_and_not_the_geometry(catalog):
    bearing = catalog.find("K555-S-552-A")  # 2¼ × 4⅞ × 1½ in
    drawing = section_drawing(bearing, UNIT_SYSTEMS["us"])
    assert {"Ød = 2.25", "ØD = 4.875", "T = 1.5"} <= texts(drawing)
    assert "dimensions in inches" in drawing.note
    assert points(drawing) == points(section_drawing(bearing))


def test_a_thin_ring_is_a_half_section_and_says_so(catalog):
    drawing = section_drawing(catalog.find("RB25025"))
    assert 100 < drawing.shown_above < 125
    assert drawing.note.startswith("Half section")


@pytest.mark.parametrize(
    ("design", "inner_ribs", "outer_ribs"), [("N", 2, 0), ("NU", 0, 2), ("NJ", 1, 2), ("NUP", 2, 2)]
)
def test_cylindrical_designs_have_their_ribs(catalog, design, inner_ribs, outer_ribs):
    # Size 212 has F = 72 and E = 100: a rib is ring material between the raceways, at a face.
    drawing = section_drawing(catalog.find(f"{design}212-E-TVP2"))
    ribs = {(x, y < 43) for x, y in points(drawing, ("section", "section2")) if 36 < y < 50 and x in (0, 22)}
    assert sum(is_inner for _, is_inner in ribs) == inner_ribs
    assert sum(not is_inner for _, is_inner in ribs) == outer_ribs


@pytest.mark.parametrize(
    ("designation", "rows"),
    [("6205", 1), ("4205-B-TVH", 2), ("3306-B-TVH", 2), ("52213", 2), ("SL024940", 2), ("K60X68X30-ZW", 2)],
)
def test_rows_of_rolling_elements(catalog, designation, rows):
    shapes = section_drawing(catalog.find(designation)).shapes
    assert sum(getattr(shape, "style", "") == "solid" for shape in shapes) == 2 * rows


@pytest.mark.parametrize(
    ("sealed", "bare", "seals"), [("6205-2RSR", "6205", 2), ("6205-2Z", "6205", 2), ("HK2018-RS", "HK2016", 1)]
)
def test_seals_are_drawn(catalog, sealed, bare, seals):
    with_seals, without = (len(upper(section_drawing(catalog.find(name)), "black")) for name in (sealed, bare))
    assert with_seals - without == seals


@pytest.mark.parametrize(("designation", "ratio"), [("22205-E1-K", 12), ("24032-E1-K30", 30)])
def test_a_tapered_bore_has_its_slope(catalog, designation, ratio):
    drawing = section_drawing(catalog.find(designation))
    (x0, y0), (x1, y1) = upper(drawing, "section2")[0].points[-2:]
    assert 2 * (y0 - y1) / (x0 - x1) == pytest.approx(1 / ratio)
    assert f"1:{ratio}" in drawing.note


def test_a_spherical_washer_has_its_centre_where_the_catalogue_puts_it(catalog):
    # 53207: R = 50 about a point A = 24 beyond the shaft washer's back at T = 19.9. The drawing does not use A.
    washer = upper(section_drawing(catalog.find("53207")), "section")[0]
    on_sphere = [point for point in washer.flattened() if abs(math.dist(point, (43.9, 0)) - 50) < 0.1]
    assert (min(y for _, y in on_sphere), max(y for _, y in on_sphere)) == pytest.approx((24, 31))


def test_a_crown_and_an_eccentric_collar_are_true(catalog):
    tyre = upper(section_drawing(catalog.find("NATR15")), "section")[0]
    assert sum(abs(math.dist(point, (9.5, 17.5 - 500)) - 500) < 1e-6 for point in tyre.flattened()) >= 3
    collar = next(d for d in dimensions(section_drawing(catalog.find("NUKRE62"))) if d.text == "Øde = 28")
    assert (collar.start[1], collar.end[1]) == (-13, 15)


def test_only_a_closed_cup_crosses_the_axis(catalog):
    cups = [section_drawing(catalog.find(name)) for name in ("HK1616", "BK1616")]
    assert [min(abs(y) for _, y in points(cup, ("section",))) == 0 for cup in cups] == [False, True]


def test_ru_has_its_holes(catalog):
    drawing = section_drawing(catalog.find("RU85"))
    assert {"ØPCD = 65", "ØPCD = 105"} <= texts(drawing)
    assert "8 holes tapped M5" in drawing.note and "Ø5.5, counterbored Ø9.5 × 5.4 deep" in drawing.note
    assert {(5.4, (105 + 9.5) / 2), (5.4, (105 - 5.5) / 2)} <= set(points(drawing, ("section",)))


def test_a_flat_roller_has_all_its_rollers_at_their_pitch(catalog):
    drawing = section_drawing(catalog.find("FT4035-150"))
    starts = [shape.points[0][0] for shape in upper(drawing, "solid") if shape.points[0][0] < 150]
    assert [x - starts[0] for x in starts] == pytest.approx([7.3 * index for index in range(18)])
    assert texts(drawing) == {"ℓ = 150", "b = 35", "B = 30.8", "ØDa = 4", "P = 7.3"}


def test_a_dimension_in_doubt_is_marked_with_its_reason(catalog):
    bearing = catalog.find("SL045060-PP")
    drawing = section_drawing(bearing)
    assert [dimension.text for dimension in dimensions(drawing) if dimension.marked] == ["C = 216 (?)"]
    assert bearing.doubts["C_mm"] in drawing.note


def test_an_impossible_figure_is_left_out_and_named(catalog):
    drawing = section_drawing(catalog.find("SL181896-E"))
    assert not any(text.startswith("ØE") for text in texts(drawing))
    assert re.search(r"E = [\d.]+ is in doubt, does not fit", drawing.note)


def test_a_figure_of_the_user_is_marked(catalog):
    drawing = section_drawing(catalog.find("6205", {"width_mm": 18}))
    assert "B = 18*" in texts(drawing) and "* The user's figure" in drawing.note


def test_figures_that_allow_no_such_bearing_give_the_envelope(catalog):
    drawing = section_drawing(catalog.find("22205-E1", {"width_mm": 200}))
    assert ENVELOPE_ONLY in drawing.note
    assert texts(drawing) == {"Ød = 25", "ØD = 52", "B = 200*"}


@pytest.mark.parametrize("family", CATALOGUED)
def test_missing_and_odd_figures_never_break_the_drawing(catalog, family):
    chance = random.Random(family)
    required = {"designation", "family", "series", *CATALOGUED[family].rules.required}
    for trial in range(30):
        bearing = chance.choice(catalog.family(family).bearings)
        figures = {name: value for name, value in bearing.figures.items() if name in required or trial}
        for name, value in figures.items():
            if trial and isinstance(value, float) and chance.random() < 0.25:
                odd = (value * 10 ** chance.uniform(-1, 1), 1e-6, 1e10, bearing.get("width_mm"))
                figures[name] = chance.choice(odd)
        drawing = section_drawing(bearing._replace(figures=figures))
        assert trial or ENVELOPE_ONLY not in drawing.note
        assert all(math.isfinite(x + y) for x, y in points(drawing)), figures
        for dimension in dimensions(drawing):
            assert measured(dimension) == pytest.approx(stated(dimension), abs=6e-4), figures


def test_no_hidden_edge_runs_through_a_stud(catalog):
    # CAD has no fills to cover one. The head of KR30 is 15 long, on a stud of diameter 12.
    shapes = section_drawing(catalog.find("KR30")).shapes
    edges = [shape.points for shape in shapes if isinstance(shape, Polyline) and shape.style == "outline"]
    assert edges and not [ends for ends in edges if ends[0][0] <= 15 and ends[0][1] < 0 < ends[1][1]]
