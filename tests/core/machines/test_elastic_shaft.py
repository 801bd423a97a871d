"""An elastic shaft on catalogue bearings, from its inputs to its verdicts."""

import math
import os
from dataclasses import replace

import numpy as np
import pytest

from bearingdesk import InputError
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.elastic_shaft.lines import stress
from bearingdesk.core.machines.elastic_shaft.solution import solution_of
from bearingdesk.core.machines.shaft import Belt, Gear, Mass, OperatingState, PointLoad, Shaft
from bearingdesk.core.machines.shaft.forces import applied_loads
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, fitted_bearings, rank
from bearingdesk.project.mounting import mounting_pages
from bearingdesk.project.shafts import made_elastic, with_support, without_support

NU, TAPERED = "NU208-E-TVP2", "30208-A"
RUN = (OperatingState("run", 1, 1000),)
USUAL = (Support(20, "both"), Support(280))
O_PAIR = (Support(20, "+x"), Support(280, "-x"))


def calculation(bearings=("6208", NU), supports=USUAL, duty=None, **inputs):
    inputs = {"sections": (ShaftSection(300, 40),), "states": RUN, "own_weight": False} | inputs
    positions = tuple(Position(bearing) if isinstance(bearing, str) else bearing for bearing in bearings)
    return Calculation(duty=duty or Duty(), positions=positions, machine=ElasticShaft(supports=supports, **inputs))


@pytest.fixture
def ratings(catalog):
    return lambda *arguments, **inputs: evaluate(calculation(*arguments, **inputs), catalog).ratings


def force(x, y=0.0, axial=0.0):
    return (PointLoad("", x, axial, -y),)


def warned(rating):
    return {check.id for check in rating.checks if check.status != "pass"}


@pytest.mark.parametrize(
    ("gear", "torque", "rotation", "forces", "error"),
    [
        # Shigley 13-8, 13-10 and 15-3.
        (
            Gear("", 0, 197.104, kind="bevel", cone_angle_deg=71.6, apex="-x"),
            177.951,
            1,
            (622.75, -207.29, 1805.98),
            5e-3,
        ),
        (
            Gear("", 0, 50.8, "driving", 0, 9.462322, "right", 14.5, kind="worm", friction=0.03),
            5.934091,
            1,
            (1174.33, -309.6, -233.53),
            5e-3,
        ),
        (
            Gear("", 0, 152.4, "driven", 0, 4.763642, "right", 14.5, kind="wheel", friction=0.0178),
            435.2176,
            1,
            (-582.72,),
            5e-3,
        ),
        # Timken's table for a right-hand pinion that drives.
        (Gear("", 0, 100, "driving", 0, 35, kind="bevel", cone_angle_deg=25), 50, 1, (446.8234, -698.6163), 1e-6),
        (Gear("", 0, 100, "driving", 0, 35, kind="bevel", cone_angle_deg=25), 50, -1, (-822.3837, -106.7753), 1e-6),
        (Gear("", 0, 300, helix_angle_deg=15, kind="internal"), 150, 1, (-267.9492, 376.8097, 1000), 1e-6),
    ],
)
def test_tooth_forces(catalog, gear, torque, rotation, forces, error):
    state = OperatingState(torque_Nm=torque, rotation="clockwise" if rotation > 0 else "anticlockwise")
    shaft = Shaft(states=(state,), gears=(gear,))
    (load,) = applied_loads(shaft)
    assert (load.axial[0], load.across[0].real, load.across[0].imag)[: len(forces)] == pytest.approx(forces, rel=error)
    outcome = evaluate(Calculation(positions=(Position("6208"), Position(NU)), machine=shaft), catalog)
    printed = next(step for step in outcome.load_working[1].blocks if step.symbol == "F_x")
    assert printed.value == pytest.approx(forces[0], rel=error)


def test_a_wheel_cannot_drive_a_worm_that_locks(catalog):
    worm = Gear("", 80, 50, "driving", helix_angle_deg=2, kind="worm")
    with pytest.raises(InputError, match="G1: it locks") as refused:
        applied_loads(Shaft(states=(OperatingState(torque_Nm=-5),), gears=(worm,)))
    assert (refused.value.field, refused.value.row) == ("gears", 0)


@pytest.mark.parametrize("elastic", [False, True])
def test_weight_and_unbalance_add_up_and_turn_the_fits(catalog, elastic):
    def outcome(unbalance):
        shaft = Shaft(
            states=(OperatingState("", 1, 3000),), gears=(), masses=(Mass("", 50, 40, unbalance_gmm=unbalance),)
        )
        rigid = Calculation(positions=(Position("6208"), Position(NU)), machine=shaft)
        made = made_elastic(rigid, catalog) if elastic else rigid
        return evaluate(replace(made, machine=replace(made.machine, own_weight=False)) if elastic else made, catalog)

    expected = 0.75 * (40 * 9.80665 + 0.05 * (100 * math.pi) ** 2)
    assert outcome(50_000).ratings[0].results["radial_load_N"] == pytest.approx(expected, rel=0.01)
    notes = [
        " ".join(getattr(b, "text", "") for page in mounting_pages(outcome(U), 0) for b in page.blocks)
        for U in (0, 50_000)
    ]
    assert notes[0] != notes[1] and "from the machine" in notes[1]


@pytest.mark.parametrize(
    ("arrangement", "bearings"),
    [
        ("a_locating", ("6208", NU)),
        ("floating", ("NJ208-E-TVP2",) * 2),
        ("adjusted_o", (TAPERED,) * 2),
        ("adjusted_x", (TAPERED,) * 2),
    ],
)
def test_a_very_stiff_shaft_gives_the_rigid_reactions(catalog, arrangement, bearings):
    shaft = Shaft(arrangement, 400, gears=(Gear("", 150, helix_angle_deg=15),), belts=(Belt("", 300, 300),))
    rigid = Calculation(positions=tuple(map(Position, bearings)), machine=shaft)
    elastic = made_elastic(rigid, catalog)
    first, middle, last = elastic.machine.sections
    stiff = replace(elastic.machine, sections=(first, replace(middle, diameter_mm=600), last), own_weight=False)
    expected, found = (evaluate(each, catalog).ratings for each in (rigid, replace(elastic, machine=stiff)))
    for one, other in zip(expected, found, strict=True):
        assert other.results["radial_load_N"] == pytest.approx(one.results["radial_load_N"], rel=0.025)
    thrusts = [max(rating.results["axial_load_N"] for rating in both) for both in (expected, found)]
    assert thrusts[1] == pytest.approx(thrusts[0], rel=0.1 if "adjusted" in arrangement else 1e-4)


def test_misalignment_deflection_stress_and_critical_speed_of_a_plain_shaft(catalog):
    made = calculation(("22208-E1",) * 2, loads=force(150, 4000), masses=(Mass("", 150, 100),), point_mm=150)
    outcome, load, EI = evaluate(made, catalog), 4000 + 980.665, 210_000 * math.pi * 40**4 / 64
    results, steps = (
        outcome.ratings[0].results,
        {b.symbol: b.value for s in outcome.load_working for b in s.blocks if hasattr(b, "symbol")},
    )
    assert results["misalignment_arcmin"] == pytest.approx(math.degrees(load * 260**2 / (16 * EI)) * 60, rel=1e-3)
    assert steps["sigma_v"] == pytest.approx(load * 65 / (math.pi * 40**3 / 32), rel=1e-3)
    beam = 260**3 / (48 * EI) + 260 / (4 * 0.886 * 80_769 * math.pi * 400)
    # Half the loosest clearance of CN, 45 µm, and some ten for the rollers.
    assert 22.5 < results["shaft_deflection_um"] - 1000 * load * beam < 40
    assert 0.6 < steps["c_P"] * 1000 * beam < 1
    assert results["critical_speed_rpm"] == pytest.approx(
        30 / math.pi * math.sqrt(steps["c_P"] * 1e6 / 101.3), rel=0.01
    )


def test_the_torque_runs_from_the_coupling_to_the_pulley(catalog):
    made = calculation(states=(OperatingState(torque_Nm=500),), belts=(Belt("", 150, 1e6),), coupling_mm=50)
    solution = solution_of(made.machine, fitted_bearings(made, catalog))
    x, values = solution.lines.x, stress(solution)[:, 0]
    assert values[(x > 51) & (x < 149)] == pytest.approx(math.sqrt(3) * 500_000 / (math.pi * 40**3 / 16), rel=1e-3)
    assert values[(x < 49) | (x > 151)].max() < 0.1


def test_too_much_slope_fails_a_roller_bearing_and_warns_of_one_without_a_limit(ratings):
    assert "misalignment" not in warned(ratings(loads=force(150, 3000))[1])
    bent = ratings(loads=force(150, 12_000))[1]
    assert bent.verdict == "fail" and bent.governing.id == "misalignment"
    needle = ratings(("6208", "NA4908"), loads=force(150, 4000))[1]
    assert needle.meets_duty and "misalignment" in warned(needle)


def test_a_speed_near_the_critical_one_warns(ratings):
    def at(speed):
        return ratings(states=(OperatingState("", 1, speed),), masses=(Mass("", 150, 200),))[0]

    critical = at(100).results["critical_speed_rpm"]
    assert "critical_speed" not in warned(at(0.75 * critical)) and "critical_speed" in warned(at(0.9 * critical))


def test_a_double_row_bearing_that_clamps_the_shaft_is_rated_for_its_moment(ratings):
    pair = Position(TAPERED, installation=Installation(arrangement="O", preload_N=2000))
    clamped, free = ratings((pair, NU), loads=force(150, 6000))
    # Between a hinge's half and a clamp's 11/16.
    assert 3300 < clamped.results["radial_load_N"] < 4125 and "moment" in warned(clamped)
    assert clamped.results["radial_load_N"] + free.results["radial_load_N"] == pytest.approx(6000, rel=1e-4)


def test_a_spring_keeps_its_force_when_the_shaft_grows(ratings):
    supports = (Support(20, "+x"), Support(280, "-x", spring_N=500))
    found = ratings(
        ("7208-B-TVP",) * 2, supports, loads=force(150, axial=300), shaft_temperature_C=60, housing_temperature_C=20
    )
    assert [rating.results["axial_load_N"] for rating in found] == pytest.approx([800, 500], rel=1e-4)


def test_an_aluminium_housing_tightens_an_o_arrangement_and_loosens_an_x(ratings):
    def thrust(holds, **heat):
        supports = (Support(20, holds[0], 40), Support(280, holds[1]))
        return ratings((TAPERED,) * 2, supports, housing_material="aluminium", **heat)[0].results["axial_load_N"]

    warm = {"shaft_temperature_C": 33.378, "housing_temperature_C": 33.378}
    # The housing gains 11.5·10⁻⁶ · 13.378 · 260 mm, which is the path of 40 µm.
    doubled = ratings((TAPERED,) * 2, (Support(20, "+x", 80), Support(280, "-x")))[0].results["axial_load_N"]
    assert thrust(("+x", "-x"), **warm) == pytest.approx(doubled, rel=1e-3) and doubled > 2 * thrust(("+x", "-x")) > 0
    assert thrust(("-x", "+x"), **warm) < 1


def test_end_play_and_unknown_heat_warn_where_they_would_miss_the_life(ratings):
    def rated(holds, play, share, **more):
        supports = (Support(20, holds[0], play), Support(280, holds[1]))
        inputs = {
            "loads": force(150, 10_000),
            "sections": (ShaftSection(30, 40), ShaftSection(240, 80), ShaftSection(30, 40)),
        } | more
        life = ratings((TAPERED,) * 2, supports, **inputs)[0].results["modified_life_h"]
        return warned(ratings((TAPERED,) * 2, supports, Duty(life_h=share * life), **inputs)[0])

    known = {"shaft_temperature_C": 20, "housing_temperature_C": 20}
    assert "clearance_life" in rated(("+x", "-x"), -400, 0.5, **known) and not rated(("+x", "-x"), 0, 0.4, **known)
    assert rated(("-x", "+x"), 20, 0.4) == {"shaft_temperature"} and not rated(("-x", "+x"), 20, 0.4, **known)


def test_the_best_preload_is_the_top_of_the_warm_curve(catalog):
    made = calculation(
        ("7208-B-TVP",) * 2, O_PAIR, loads=force(110, 6000), shaft_temperature_C=40, housing_temperature_C=20
    )
    (plot,) = made.machine.plots(fitted_bearings(made, catalog), only=["preload"])
    (warm, cold), best = plot.curves, plot.marks[1]
    assert warm.x[0] < best.x < warm.x[-1] and best.y == warm.y.max() > 1.1 * max(warm.y[0], warm.y[-1])
    # The shaft gains 60 µm on the housing, and its rings take back 13.8 µm/tan 40°.
    assert best.x - cold.x[cold.y.argmax()] == pytest.approx(60 - 2 * 13.8 / math.tan(math.radians(40)) / 2, abs=12)


def test_the_best_preload_keeps_to_the_permitted_deflection(catalog):
    def made(supports=O_PAIR, **limit):
        warm = {"shaft_temperature_C": 20, "housing_temperature_C": 20}
        return calculation(("7208-B-TVP",) * 2, supports, loads=force(0, 3000), point_mm=0, **warm, **limit)

    def plot(**limit):
        return made(**limit).machine.plots(fitted_bearings(made(**limit), catalog), only=["preload"])[0]

    def moves(path_um):
        shaft = made(tuple(replace(each, preload_um=path_um * (each.side == 1)) for each in O_PAIR))
        return solution_of(shaft.machine, fitted_bearings(shaft, catalog)).lines.moved_at(0).max()

    free = plot().marks[1]
    assert free.x < plot().curves[0].x.max()
    limit = 0.8 * moves(free.x)
    held = plot(max_deflection_um=limit).marks[1]
    assert held.x > free.x and held.y < free.y and moves(held.x) <= limit and "deflection" in held.label
    assert "No setting here keeps" in plot(max_deflection_um=0.1).note


@pytest.mark.parametrize(
    ("bearings", "inputs", "where", "words"),
    [
        ((NU, NU), {}, ("supports", 0), "not held.*floats in itself"),
        (("6208",) * 2, {"supports": (Support(20), Support(280))}, ("supports", 0), "not held"),
        ((TAPERED,) * 2, {"supports": (Support(20, "+x"), Support(280, "+x"))}, ("supports", 1), "faces the same way"),
        ((TAPERED, NU), {}, ("supports", 0), "one way only"),
        (("6208", "6207"), {}, ("supports", 1), "6207 is 35 mm, and the seat 40 mm"),
        (("6208", "RB4010"), {}, ("supports", 1), "no stiffness"),
        (("6208", NU), {"supports": (Support(20, "both"), Support(320))}, ("supports", 1), "off the shaft"),
        (("6208", NU), {"supports": (Support(20, "both"), Support(30))}, ("supports", 1), "overlaps A"),
        (("6208", NU), {"gears": (Gear("", -5),)}, ("gears", 0), "G1 lies off the shaft"),
        (("6208", NU), {"sections": (ShaftSection(300, 40, 40),)}, ("sections", 0), "no wall"),
        (("6208", NU), {"loads": force(150, 1e8)}, ("states", 0), "bends far beyond"),
        (
            (TAPERED,) * 2,
            {"supports": (Support(20, "+x"), Support(280, "-x", spring_N=100)), "loads": force(150, axial=-500)},
            ("supports", 1),
            "spring",
        ),
    ],
)
def test_what_cannot_be_solved_is_told_at_its_part(catalog, bearings, inputs, where, words):
    with pytest.raises(InputError, match=words) as refused:
        evaluate(calculation(bearings, **{"loads": force(150, 1000)} | inputs), catalog)
    assert (refused.value.field, refused.value.row) == where


def test_an_upright_shaft_may_rest_on_one_thrust_bearing(ratings):
    supports = (Support(10, "-x"), Support(40), Support(280))
    found = ratings(
        ("51108", NU, "6208"), supports, axis="a_down", masses=(Mass("", 150, 100),), loads=force(160, 1000)
    )
    loads = [rating.results[f"{way}_load_N"] for rating in found for way in ("radial", "axial")]
    assert loads == pytest.approx([0, 980.665, 500, 0, 500, 0], rel=0.1)


def test_the_ranking_solves_the_best_in_the_shaft_and_goes_on_with_a_wrong_bore(catalog):
    made = calculation(("6208", "6207"), duty=Duty(life_h=5000), loads=force(150, 5000))
    ranking = rank(made, 1, catalog)
    meeting = np.flatnonzero(ranking.meets_duty)
    assert len(meeting) > 20 and all(ranking.bearings[index].get("bore_mm") in (40, 45, 50) for index in meeting)
    solved = [index for index in np.flatnonzero(ranking.exact) if ranking.bearings[index].designation != "6207"]
    assert ranking.meets_duty[solved].sum() == 10
    for index in solved:
        alone = evaluate(made.with_position(1, designation=ranking.bearings[index].designation), catalog).ratings[1]
        assert STATUSES[ranking.verdict[index]] == alone.verdict
        assert ranking.results["life_h"][index] == pytest.approx(alone.results["life_h"])


def test_a_support_comes_and_goes_with_its_bearing(catalog):
    three = with_support(calculation(loads=force(100, 1000)), 150, catalog)
    assert [rating.designation for rating in evaluate(three, catalog).ratings] == ["6208", NU, "6208"]
    assert [position.designation for position in without_support(three, 1).positions] == ["6208", "6208"]
    with pytest.raises(InputError, match="at least two"):
        without_support(calculation(), 0)


HOLDERS = [
    (("6208", "both"), (NU, "none")), (("3208-B-TVH", "both"), ("6208", "none")), ((TAPERED, "+x"), (TAPERED, "-x")),
    (("7208-B-TVP", "-x"), ("7208-B-TVP", "+x")), (("NJ208-E-TVP2", "-x"), ("NJ208-E-TVP2", "+x")),
    (("22208-E1", "both"), ("22208-E1", "none")), (("6208", "both"), ("6208", "both")),
]  # fmt: skip


@pytest.mark.parametrize("seed", range(len(HOLDERS)))
def test_forces_and_moments_balance_on_seeded_shafts(catalog, seed):
    """Each shaft has ten states, from no load to tens of kN. BEARINGDESK_SHAFTS=400 runs it at length."""
    random = np.random.default_rng(seed)
    for _ in range(int(os.environ.get("BEARINGDESK_SHAFTS", "25"))):
        extra = [(random.choice(["6208", NU, "NA4908"]), "none") for _ in range(random.integers(3))]
        places = [20, 380, *random.choice([110, 200, 290], len(extra), replace=False).tolist()]
        chosen = [*HOLDERS[seed], *extra]
        supports = tuple(
            Support(
                x, holds, random.uniform(-40, 30), None, random.choice([None, 500]), offset_y_um=random.normal(0, 10)
            )
            for x, (_, holds) in zip(places, chosen, strict=True)
        )
        at = 440 * random.random(2)
        scales = 100 * np.append(0, 10 ** random.uniform(-4, 0, 9) * random.choice([-1, 1], 9))
        made = calculation(
            [str(name) for name, _ in chosen], supports,
            sections=(ShaftSection(40, 40), ShaftSection(50, random.uniform(30, 90), 20), ShaftSection(350, 40)),
            states=tuple(OperatingState(force_percent=scale) for scale in scales), own_weight=bool(random.integers(2)),
            loads=tuple(PointLoad("", x, *random.normal(0, (4000, 4000, 4000, 50, 50))) for x in at),
            shaft_temperature_C=random.uniform(20, 40),
            housing_temperature_C=20,
        )  # fmt: skip
        solution = solution_of(made.machine, fitted_bearings(made, catalog))
        assert solution.fault is None
        lateral, axial = solution.beam.nodal(solution.system.loads)
        y, z, x, about_y, about_z, _ = np.stack([state.force for state in solution.balance.bearings], axis=1)
        size, across = 1e-4 * (np.abs([x, y, z]).sum(axis=(0, 1)) + 10), y + 1j * z
        moment = np.array(places) @ across + (about_z - 1j * about_y).sum(axis=0)
        assert (np.abs(x.sum(axis=0) - axial.sum(axis=0)) < size).all()
        assert (np.abs(across.sum(axis=0) - lateral[::2].sum(axis=0)) < size).all()
        assert (np.abs(moment - solution.beam.x @ lateral[::2] - lateral[1::2].sum(axis=0)) < 400 * size).all()


@pytest.mark.parametrize(
    ("name", "part", "most"),
    [
        ("sections", ShaftSection(), 50),
        ("supports", Support(20), 6),
        ("states", RUN[0], 200),
        *(
            (name, kind(), 50)
            for name, kind in {"gears": Gear, "belts": Belt, "loads": PointLoad, "masses": Mass}.items()
        ),
    ],
)
def test_the_documented_limits_hold(name, part, most):
    assert len(getattr(ElasticShaft(**{name: (part,) * most}), name)) == most
    with pytest.raises(InputError, match=f"at most {most}"):
        ElasticShaft(**{name: (part,) * (most + 1)})
