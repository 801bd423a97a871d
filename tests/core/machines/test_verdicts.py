"""What a machine asks of its bearings is part of each one's verdict."""

import numpy as np
import pytest

from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.rotary_table import RotaryTable, TableMass
from bearingdesk.core.machines.shaft import Belt, Gear, OperatingState, Shaft
from bearingdesk.core.machines.slide import Slide, SlideForce, SlideMass
from bearingdesk.core.machines.slide.statics import situation
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, rank
from bearingdesk.project.mounting import mounting_pages

NU, NJ = "NU208-E-TVP2", "NJ208-E-TVP2"


@pytest.mark.parametrize(
    ("arrangement", "bearing", "locates"),
    [
        ("a_locating", NJ, False),
        ("a_locating", NU, False),
        ("a_locating", "K40X45X17", False),
        ("a_locating", "NKIA5908", False),
        ("a_locating", Position(NJ, installation=Installation(hj_ring=True)), True),
        ("a_locating", "NUP208-E-TVP2", True),
        ("a_locating", "6208", True),
        ("b_locating", NU, True),
        ("floating", NJ, True),
        ("floating", NU, False),
    ],
)
def test_axial_location_is_in_the_verdict_and_the_ranking(worked, catalog, arrangement, bearing, locates):
    shaft = worked(Shaft(arrangement, gears=(Gear(position_mm=80),)), bearing, "6208")
    (A, B), ranking = shaft.ratings, rank(shaft.calculation, 0, catalog)
    assert ("location" not in [check.id for check in A.checks]) == locates
    assert ranking.does_job[ranking.bearings.index(A.bearing)] == locates
    assert "location" not in [check.id for check in B.checks]


@pytest.mark.parametrize(
    ("tilt", "mass", "zones"),
    [
        (90, TableMass("unbalance", 20, 30), ("g6", "M7")),
        (90, TableMass("rotor", 500), ("k6", "H7")),
        (90, TableMass("weight and unbalance alike", 500, 0.4), ("k6", "M7")),
    ],
)
def test_the_fits_follow_the_direction_of_the_machines_own_load(worked, tilt, mass, zones):
    rotor = worked(RotaryTable(axis_tilt_deg=tilt, speed_rpm=1500, masses=(mass,)), "22210-E1")
    fits = next(page for page in mounting_pages(rotor.outcome, 0) if page.name == "Fits")
    table = next(block for block in fits.blocks if getattr(block, "title", "") == "Tolerance zones")
    assert tuple(row[1] for row in table.rows) == zones


def test_the_peak_drive_torque_includes_holding(worked):
    arm = (TableMass("arm", 9, 280, height_mm=80), TableMass("payload", 12, 600, height_mm=120))
    shoulder = RotaryTable("swing", 90, move_deg=180, move_time_s=1.5, start_deg=-90, masses=arm)
    assert worked(shoulder, "RU85").step("T_max") == pytest.approx((9 * 0.28 + 12 * 0.6) * 9.80665)


def test_a_stall_that_sets_the_belts_tension_is_named_with_the_life(worked):
    def fan(stall):
        states = (OperatingState("run", 1, 1450, 15), OperatingState("stall", 0, 0, torque_Nm=stall))
        return worked(
            Shaft(span_mm=300, states=states, gears=(), belts=(Belt("", -80, 160),)), "6310", "6310", life_h=20_000
        )

    near, far = ({check.id: check for check in rating.checks} for rating in fan(300).ratings)
    assert "stall" in near["life"].text and near["belt_tension"].status == "warn"
    assert "stall" in far["life"].text and "belt_tension" not in far
    assert "stall" not in fan(50).check("life").text


def on_springs(total, slide, count=400):
    """The highest roller load of each way, as an even load, of a rigid table on rows of one-way springs."""
    x = ((np.arange(count) + 0.5) / count - 0.5) * slide.table_length_mm / 1000
    zero, one, b = np.zeros(count), np.ones(count), slide.way_distance_mm / 1000
    # Of sinking, roll, side shift, pitch and yaw. The V way's two flanks are together as stiff as the flat way.
    rows = [np.column_stack([one, zero, sign * one, x, sign * x]) for sign in (1, -1)]
    shape = np.vstack([*rows, np.column_stack([one, b * one, zero, x, zero])])
    stiffness = np.repeat([0.5, 0.5, 1.0], count) / count
    loads, touching = np.array([total.down, total.roll, total.side, total.pitch, total.yaw]), np.ones(3 * count)
    for _ in range(60):
        pressed = shape @ np.linalg.solve(shape.T @ (shape * (stiffness * touching)[:, None]), loads)
        touching = pressed > 0
    return pressed[: 2 * count].max(), pressed[2 * count :].max()


def test_a_slide_whose_rows_lift_agrees_with_a_table_on_one_way_springs():
    random, lifting = np.random.default_rng(2), 0
    for _ in range(150):
        force = SlideForce("", *random.uniform((0, -1200, -900, -280, 40, 0), (3000, 1200, 900, 280, 260, 200)))
        slide = Slide(masses=(SlideMass("table", 250),), forces=(force,))
        found = situation(slide, "", True, 0.0, 0.0)
        if 1 < max(row.lean for way in found.ways for row in way) < 2.5:
            lifting += 1
            loads = [found.worst_row(way).even_load for way in (0, 1)]
            assert loads == pytest.approx(on_springs(found.total, slide), rel=0.01)
    assert lifting > 30


@pytest.mark.parametrize("designation", ["NJ208-E-TVP2", "30208-A", "7208-B-TVP", "B7008-C-T-P4S"])
def test_a_table_that_nothing_seats_is_not_held_by_a_one_way_bearing(catalog, designation):
    def checks(tilt):
        table = RotaryTable("constant", tilt, masses=(TableMass("", 100),))
        rating = evaluate(Calculation(positions=(Position(designation),), machine=table), catalog).ratings[0]
        return [check.id for check in rating.checks]

    assert "location" in checks(90) and "location" not in checks(0)
