import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.shaft import Belt, Gear, OperatingState, PointLoad, Shaft
from bearingdesk.core.machines.shaft.inputs import ARRANGEMENTS
from bearingdesk.core.machines.shaft.reactions import Seat, reactions
from bearingdesk.core.working.blocks import Note
from bearingdesk.project.document import Position

TORQUE = (OperatingState(torque_Nm=100),)
TAPERED = ("30208-A", "30208-A")  # Y = 1.6; the pressure centre lies 17 − 19.75/2 = 7.125 mm from the middle
PAIR = Position("30208-A", installation=Installation(arrangement="O"))


def loaded(arrangement="a_locating", **load):
    return Shaft(arrangement, 200, gears=(), loads=(PointLoad(**load),))


def both(found, load):
    return [getattr(found.cases(position), load)[0].tolist() for position in (0, 1)]


def test_ntns_tapered_pair_from_its_gear_data(worked):
    """NTN, Ball and Roller Bearings, example 4. Its 70 and 100 mm run to the pressure centres, here 5 mm outside."""
    figures = {"e": 0.29, "width_mm": 15, "a_mm": 12.5}
    one = Position("32007-X", {"dynamic_rating_N": 30_500, "Y": 2.06} | figures)
    two = Position("32008-XA", {"dynamic_rating_N": 36_000, "Y": 2.07} | figures)
    shaft = Shaft("adjusted_o", 160, (OperatingState(speed_rpm=2000, power_kW=150),), (Gear("", 65, 150),))
    found = worked(shaft, one, two)
    assert both(found, "radial_N") == [[approx(5980, abs=5)], [approx(4180, abs=5)]]
    assert both(found, "axial_N") == [[0], [approx(1450, abs=5)]]
    assert found.ratings[1].results["equivalent_load_N"] == approx(4670, abs=10)
    # The printed P2 comes from rounded loads and is 9 N low, which adds 0.6 % to its life.
    assert [rating.results["life_h"] for rating in found.ratings] == approx([1900, 7550], rel=0.007)
    assert found.step("w") == 9 / 8
    assert found.step("L_10h") == approx(1600, abs=5)


@pytest.mark.parametrize(
    ("load", "radial"),
    [
        ({"position_mm": 50, "force_y_N": -1000}, [750, 250]),
        ({"position_mm": 300, "force_z_N": 1000}, [500, 1500]),
        ({"position_mm": -100, "force_y_N": 300, "force_z_N": 400}, [750, 250]),
        ({"moment_y_Nm": 30, "moment_z_Nm": 40}, [250, 250]),
        # Up at the middle with a moment that lifts B's end: 500 ∓ 100.
        ({"position_mm": 100, "force_y_N": 1000, "moment_z_Nm": 20}, [400, 600]),
        ({"position_mm": 100, "force_z_N": 1000, "moment_y_Nm": 20}, [600, 400]),
    ],
)
def test_levers(worked, load, radial):
    found = worked(loaded(**load))
    assert np.ravel(both(found, "radial_N")) == approx(radial)
    assert [found.step("F_rA"), found.step("F_rB")] == approx(radial)
    assert math.hypot(found.step("B_y"), found.step("B_z")) == approx(radial[1])


@pytest.mark.parametrize(
    ("arrangement", "axial"),
    [("a_locating", [[500, -250], [0, 0]]), ("b_locating", [[0, 0], [500, -250]]), ("floating", [[0, -250], [500, 0]])],
)
def test_who_takes_the_axial_force(worked, arrangement, axial):
    states = OperatingState(), OperatingState(force_percent=-50)
    shaft = replace(loaded(arrangement, force_x_N=500), states=states)
    assert both(worked(shaft, "6208", "6208"), "axial_N") == axial


@pytest.mark.parametrize(("arrangement", "span"), [("adjusted_o", (-7.125, 207.125)), ("adjusted_x", (7.125, 192.875))])
def test_reactions_act_at_the_pressure_centres(worked, arrangement, span):
    found = worked(loaded(arrangement, position_mm=300, force_y_N=1000), *TAPERED)
    on_B = 1000 * (300 - span[0]) / (span[1] - span[0])
    assert np.ravel(both(found, "radial_N")) == approx([on_B - 1000, on_B])
    assert (found.step("x_A"), found.step("x_B")) == approx(span)


@pytest.mark.parametrize(("arrangement", "towards_A"), [("adjusted_o", 1), ("adjusted_x", -1)])
@pytest.mark.parametrize(("F", "axial"), [(2500, [3500, 0]), (1500, [0, 1500]), (0, [0, 3000]), (-1000, [0, 4000])])
def test_hr1s_table_of_axial_forces(worked, arrangement, towards_A, F, axial):
    """FrA = 9600 N and FrB = 3200 N induce 3000 N and 1000 N."""
    centres = -7.125 * towards_A, 200 + 7.125 * towards_A
    loads = PointLoad("", centres[0], towards_A * F, 9600), PointLoad("", centres[1], 0, 3200)
    found = worked(Shaft(arrangement, 200, gears=(), loads=loads), *TAPERED)
    assert np.ravel(both(found, "axial_N")) == approx(axial)
    assert found.step("F_aA" if axial[0] else "F_aB") == approx(max(axial))
    spared = axial.index(0)
    assert found.ratings[spared].results["equivalent_load_N"] == approx((9600, 3200)[spared])


@pytest.mark.parametrize(
    ("role", "hand", "rotation", "towards_B"),
    [
        # The rule of the hand: on a driving gear, curl the fingers of its own hand with the rotation; the thumb pushes.
        ("driving", "right", "clockwise", 1),
        ("driving", "left", "clockwise", -1),
        ("driving", "right", "anticlockwise", -1),
        ("driven", "right", "clockwise", -1),
    ],
)
def test_a_helical_gear_and_the_moment_of_its_thrust(worked, role, hand, rotation, towards_B):
    gear = Gear("", 100, 100, role, 0, 30, hand)
    found = worked(Shaft("a_locating", 200, (OperatingState(torque_Nm=100, rotation=rotation),), (gear,)))
    thrust, separating = 2000 / math.sqrt(3), 2000 * 0.3639702 / 0.8660254
    assert found.cases().axial_N.item() == approx(towards_B * thrust)
    # Thrust towards B at the top of the gear presses B down and lifts A.
    down = separating / 2 + towards_B * thrust * 50 / 200 * np.array([-1, 1])
    assert np.ravel(both(found, "radial_N")) == approx(np.hypot(down, 1000))


def test_a_double_helical_gear_leaves_no_axial_force(worked):
    halves = [Gear("", x, 100, "driven", 37, 25, hand, power_percent=50) for x, hand in ((90, "left"), (110, "right"))]
    found = worked(Shaft(states=TORQUE, gears=halves), "NU208-E-TVP2", "NU208-E-TVP2")
    assert all(rating.results["life_h"] for rating in found.ratings)
    assert found.check("location").status == "warn"


def test_a_belt_keeps_its_tension_at_part_load_and_a_chain_does_not(worked):
    states = (*TORQUE, OperatingState(torque_Nm=25))
    for pretensioned, pulls in ((True, [1500, 1500]), (False, [1500, 375])):
        belt = Belt("", 0, 200, belt_factor=1.5, pretensioned=pretensioned)
        assert worked(Shaft(states=states, gears=(), belts=(belt,))).cases().radial_N[0] == approx(pulls)


@pytest.mark.parametrize(
    ("shaft", "bearings", "refusal"),
    [
        (Shaft("adjusted_o"), ("6208", "30208-A"), "rated for single tapered"),
        (Shaft("adjusted_o"), (PAIR, "30208-A"), "adjusted in itself"),
        (Shaft("adjusted_x", 14), TAPERED, "meet or cross"),
        (Shaft("a_locating"), ("7208-B-TVP", "6208"), "only against a second"),
    ],
)
def test_a_bearing_that_does_not_suit_the_arrangement_fails_without_figures(worked, shaft, bearings, refusal):
    found = worked(shaft, *bearings)
    assert refusal in found.refusal(0)
    assert found.outcome.verdict == "fail" and found.ratings[0].results["life_h"] is None
    assert any(isinstance(block, Note) and block.text.startswith("System life") for block in found.blocks)


def test_a_pair_may_locate_the_shaft(worked):
    assert worked(Shaft(), PAIR, "6208").ratings[0].results["life_h"]


def test_a_stand_in_for_an_unsuited_partner_is_declared(worked):
    shaft = Shaft("adjusted_x")
    rating = worked(shaft, "6208", "30208-A").ratings[1]
    assert rating.results["life_h"] == worked(shaft, *TAPERED).ratings[1].results["life_h"]
    assert any("second bearing like this one" in note.text for note in rating.notes)


def test_two_equal_ball_bearings_together_last_less_than_the_required_life_that_each_meets(worked):
    shaft = loaded(position_mm=100, force_y_N=6000)
    each = worked(shaft, "6208", "6208").ratings[0].results["modified_life_h"]
    for required, status in ((0.5 * each, "pass"), (0.6 * each, "warn")):
        check = worked(shaft, "6208", "6208", life_h=required).check("system_life")
        assert (check.value, check.status) == (approx(each * 2**-0.9), status)
    assert worked(shaft, "6208", "NU208-E-TVP2").step("w") == 10 / 9


@pytest.mark.parametrize(
    ("states", "message"),
    [
        ((), "no operating state"),
        ((OperatingState(share=0),), "Every share is zero"),
        ((OperatingState(speed_rpm=0, power_kW=1),), "Give the torque instead"),
        ((OperatingState(power_kW=1, torque_Nm=1),), "Give one of them"),
    ],
)
def test_incomplete_states_are_refused(worked, states, message):
    with pytest.raises(InputError, match=message) as raised:
        worked(Shaft(states=states))
    assert raised.value.field == "states"
    assert Shaft(states=states).sketch().shapes


def whole(low, high):
    return st.integers(low, high).map(float)


FORCES = {name: whole(-5000, 5000) for name in ("force_x_N", "force_y_N", "force_z_N", "moment_y_Nm", "moment_z_Nm")}
GEARS = st.builds(
    Gear, st.just(""), whole(-300, 600), whole(20, 500), st.sampled_from(["driven", "driving"]), whole(-360, 360),
    whole(0, 45), st.sampled_from(["left", "right"]),
)  # fmt: skip
SHAFTS = st.builds(
    Shaft, st.sampled_from(list(ARRANGEMENTS)), whole(50, 500), st.just(TORQUE), st.lists(GEARS, max_size=2),
    loads=st.lists(st.builds(PointLoad, position_mm=whole(-300, 600), **FORCES), max_size=3),
)  # fmt: skip


def vectors(shaft):
    """Place, force and couple of each load. A tooth force is built from the tooth's own direction."""
    x = np.array([1.0, 0, 0])
    for load in shaft.loads:
        force, couple = [load.force_x_N, load.force_y_N, load.force_z_N], [0, load.moment_y_Nm, load.moment_z_Nm]
        yield load.position_mm * x, np.array(force), 1000 * np.array(couple)
    for gear in shaft.gears:
        mesh, beta = math.radians(gear.mesh_angle_deg), math.radians(gear.helix_angle_deg)
        out = np.array([0, math.cos(mesh), math.sin(mesh)])
        tooth = math.cos(beta) * x + math.sin(beta) * np.cross(x, out) * (1 if gear.hand == "right" else -1)
        flank, arm = np.cross(tooth, out), out * gear.pitch_diameter_mm / 2
        flank *= 100_000 * (1 if gear.role == "driven" else -1) / np.cross(arm, flank)[0]
        yield gear.position_mm * x + arm, flank - np.linalg.norm(flank) * math.tan(math.radians(20)) * out, 0 * x


@settings(max_examples=80, deadline=None, derandomize=True)
@given(SHAFTS)
def test_the_bearings_balance_every_force_and_bending_moment(shaft):
    seats = [
        Seat(np.array([[Y]]), np.array([[offset]]), np.array([[True]])) for Y, offset in ((1.6, 7.0), (0.57, 20.0))
    ]
    found = reactions(shaft, *seats)
    force = sum((f for _, f, _ in vectors(shaft)), np.zeros(3))
    moment = sum((np.cross(r, f) + couple for r, f, couple in vectors(shaft)), np.zeros(3))
    axial = [load.item() for load in found.axial]
    if shaft.adjusted:
        # The bearing whose axial force is not counted still holds the one that it induces.
        induced = [0.5 * abs(load.item()) / seat.Y.item() for load, seat in zip(found.across, seats, strict=True)]
        held = [load or own for load, own in zip(axial, induced, strict=True)]
        assert all(load >= own - 1e-6 for load, own in zip(held, induced, strict=True))
        axial = [held[0], -held[1]] if shaft.arrangement == "adjusted_o" else [-held[0], held[1]]
    for centre, across, along in zip(found.centres_mm, found.across, axial, strict=True):
        on_bearing = np.array([along, across.item().real, across.item().imag])
        force, moment = force - on_bearing, moment - np.cross([np.ravel(centre)[0], 0, 0], on_bearing)
    assert force == approx(0, abs=1e-6)
    assert moment[1:] == approx(0, abs=1e-3)
