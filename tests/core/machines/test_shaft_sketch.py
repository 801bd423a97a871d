import io
import random
from itertools import combinations

import ezdxf
import pytest

from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.elastic_shaft.inputs import HOLDS
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft import Belt, Gear, Mass, PointLoad, Shaft
from bearingdesk.core.machines.shaft.inputs import ARRANGEMENTS, AXES, GEARS
from bearingdesk.core.machines.shaft.sketch import Part, shaft_scene, shaft_sketch
from bearingdesk.core.working.drawing import Circle, Polyline
from bearingdesk.pictures.drawing_dxf import drawing_dxf
from bearingdesk.pictures.drawing_svg import drawing_picture
from bearingdesk.pictures.drawing_views import bounds, corners, drawable


def seeded(seed, catalog):
    """Any shaft that can be typed: crowded, tiny or huge, with parts off its ends and bearings of any family."""
    draw = random.Random(seed)
    length, most = 10 ** draw.uniform(0.5, 4), draw.choice([1, 2, 4, 12])

    def x():
        return draw.choice([0, length, length / 2, draw.uniform(0, length), draw.uniform(-1, 2) * length])

    def size():
        return length * 10 ** draw.uniform(-0.8, 0.5)

    def force():
        return draw.choice([0, 0, 1e-12, draw.uniform(-1e5, 1e5)])

    def some(make):
        return tuple(make() for _ in range(draw.randint(0, most)))

    def angle():
        return draw.choice([0, 90, 180, draw.uniform(-360, 360)])

    parts = {
        "gears": some(
            lambda: Gear(
                "", x(), size(), "driven", angle(), draw.choice([0, 60]),
                kind=draw.choice([*GEARS]), cone_angle_deg=draw.choice([0, 30, 90]),
            )
        ),
        "belts": some(lambda: Belt("", x(), size(), angle(), pretensioned=draw.random() < 0.5)),
        "loads": some(lambda: PointLoad("", x(), *(force() for _ in range(5)))),
        "masses": some(lambda: Mass("", x(), 12.5, draw.choice([0, size()]))),
        "axis": draw.choice([*AXES]),
    }  # fmt: skip
    if seed % 3:
        count = draw.randint(1, 2 * most)
        sections = [ShaftSection(length / count + 0.1, size() / 5 + 0.5, size() / 20) for _ in range(count)]
        supports = [Support(x(), draw.choice([*HOLDS]), 0, draw.choice([None, 300])) for _ in range(draw.randint(2, 6))]
        shaft = ElasticShaft(sections, supports, coupling_mm=abs(x()), point_mm=abs(x()), **parts)
    else:
        shaft = Shaft(draw.choice([*ARRANGEMENTS]), length, **parts)
    fitted = [
        Fitted(draw.choice(draw.choice(catalog.families()).bearings), Installation(arrangement=arrangement))
        for arrangement in draw.choices(["single", "O", "X"], k=len(shaft.positions) * (seed % 7 > 0))
    ]
    return shaft, fitted, draw.choice([*UNIT_SYSTEMS.values()])


@pytest.mark.parametrize("width, height, size", [(340, 130, 8), (430, 185, 8.4), (800, 400, 9.5)])
def test_every_part_is_labelled_and_no_labels_overlap_or_leave_the_page(catalog, width, height, size):
    for seed in range(150):
        scene = shaft_scene(*seeded(seed, catalog))
        assert len(drawable(scene.drawing.shapes)) == len(scene.drawing.shapes), seed
        texts = drawing_picture(scene.drawing, width, height, size).texts
        assert {drawn.label for drawn in scene.parts} <= {callout for _, callout in texts}, seed
        for (a, _), (b, _) in combinations(texts, 2):
            assert min(a.right - b.left, b.right - a.left, a.top - b.bottom, b.top - a.bottom) < 1e-6, seed
        assert all(0 < box.left < box.right < width and 0 < box.bottom < box.top < height for box, _ in texts), seed


def support(catalog, designation, holds, spring=None, length=200, **installation):
    shaft = ElasticShaft((ShaftSection(length),), (Support(100, holds, 0, spring), Support(190)))
    scene = shaft_scene(shaft, [Fitted(catalog.find(designation), Installation(**installation))])
    return next(drawn.shapes for drawn in scene.parts if drawn.part == Part("supports", 0))


def wide_faces(shapes, radius):
    """For each outer ring of the upper half, from the left: 1 if its thicker face is on the right."""
    rings = (s.flattened() for s in shapes if isinstance(s, Polyline) and s.style.startswith("section"))
    outer = sorted((ring for ring in rings if bounds(ring).top == pytest.approx(radius)), key=min)
    return [1 if min(ring, key=lambda point: point[1])[0] > sum(bounds(ring)[::2]) / 2 else -1 for ring in outer]


@pytest.mark.parametrize("designation", ["30208-A", "7208-B-TVP"])
def test_a_bearing_turns_its_wide_face_to_the_shoulder_and_a_pair_is_two(catalog, designation):
    assert wide_faces(support(catalog, designation, "+x"), 40) == [1]
    assert wide_faces(support(catalog, designation, "-x"), 40) == [-1]
    assert wide_faces(support(catalog, designation, "both", arrangement="O"), 40) == [1, -1]
    assert wide_faces(support(catalog, designation, "both", arrangement="X", spacing_mm=50), 40) == [-1, 1]


@pytest.mark.parametrize("holds, sides", [("both", {-1, 1}), ("none", set()), ("+x", {1}), ("-x", {-1})])
def test_shoulders_and_springs_stand_where_the_support_stops_the_shaft(catalog, holds, sides):
    housing = support(catalog, "6208", holds)[0]
    assert {1 if x > 100 else -1 for x, y in housing.points if y < 40} == sides
    coils = [shape for shape in support(catalog, "6208", holds, 300) if shape.style == "accent"]
    assert {1 if x > 100 else -1 for coil in coils for x, _ in coil.points} == (sides if len(sides) == 1 else set())


def test_a_bearing_is_to_scale_and_a_symbol_when_too_small_to_read(catalog):
    for length, balls in ((200, 2), (5000, 0)):
        shapes = support(catalog, "6208", "none", length=length)[2:]
        assert bounds(point for shape in shapes for point in corners(shape)) == pytest.approx((91, -40, 109, 40))
        assert sum(isinstance(shape, Circle) for shape in shapes) == balls


def written(drawing):
    return " | ".join(getattr(shape, "text", "") for shape in drawing.shapes)


def test_labels_follow_the_units_and_a_rigid_body_says_that_it_is_schematic():
    shaft = Shaft(span_mm=254, loads=(PointLoad("", 127, force_y_N=-4448.2),))
    assert "F1: 4450 N\n127 mm" in written(shaft.sketch())
    inches = written(shaft.sketch((), UNIT_SYSTEMS["us"]))
    assert "F1: 1000 lbf\n5 in" in inches and "10 in" in inches and "mm" not in inches and "schematic" in inches
    stepped = shaft_sketch(ElasticShaft((ShaftSection(200, 40, 25),)), (), SI)
    assert "Ø40/25 × 200" in written(stepped) and "schematic" not in written(stepped) + stepped.note


def test_labels_at_one_place_stand_apart_in_dxf():
    drawing = Shaft(gears=(Gear("", 80), Gear("", 80))).sketch()
    texts = ezdxf.read(io.StringIO(drawing_dxf(drawing).decode())).modelspace().query("TEXT")
    first, second = (text for text in texts if text.dxf.text.endswith("Ø100"))
    assert second.dxf.align_point.x - first.dxf.align_point.x > 6 * first.dxf.height
