"""The sketches of a rotary table, a joint and a slide."""

from dataclasses import replace

import pytest

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.machines.rotary_table import RotaryTable, TableForce, TableMass
from bearingdesk.core.machines.slide import Slide, SlideForce
from bearingdesk.core.working.drawing import Polyline
from bearingdesk.pictures.drawing_svg import drawing_svg

ARM = RotaryTable("swing", 90, start_deg=90, masses=(TableMass("", 10, 508),))


def written(drawing):
    return " ".join(getattr(shape, "text", "") for shape in drawing.shapes)


@pytest.mark.parametrize(
    ("machine", "expected"),
    [
        (replace(ARM, forces=(TableForce(axial_N=444.82),)), ("R 20 in", "22.05 lb", "F1 100 lbf")),
        (Slide(254, 127, 50.8, forces=(SlideForce(down_N=444.82),)), ("10 in", "5 in", "stroke 2 in", "F1 100 lbf")),
    ],
)
def test_labels_are_in_the_display_units(machine, expected):
    text = written(machine.sketch((), UNIT_SYSTEMS["us"]))
    assert [words for words in expected if words not in text] == [] and "mm" not in text and "kg" not in text


def test_a_joint_is_an_arm_that_reaches_its_mass():
    def longest_body(table):
        bodies = [s.points for s in table.sketch().shapes if isinstance(s, Polyline) and s.style == "solid"]
        return max((max(x for x, _ in points) - min(x for x, _ in points) for points in bodies), default=0)

    assert longest_body(ARM) == pytest.approx(508)
    assert longest_body(replace(ARM, axis_tilt_deg=0)) == 0
    # A faceplate with a workpiece on it.
    assert "arm" not in RotaryTable(axis_tilt_deg=90).sketch().note


@pytest.mark.parametrize(
    "machine",
    [
        RotaryTable.starting(),
        replace(RotaryTable.starting(), axis_tilt_deg=90),
        Slide.starting(),
        replace(ARM, masses=(TableMass(radius_mm=1e-300), TableMass())),
        replace(ARM, masses=ARM.masses * 2, move_deg=3600, axis_tilt_deg=60),
    ],
)
def test_a_bare_or_odd_machine_is_drawn(machine):
    svg = drawing_svg(machine.sketch())
    assert "<path" in svg and "nan" not in svg
