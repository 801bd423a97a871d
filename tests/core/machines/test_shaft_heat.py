"""What the solved shaft hands to the rating beside its loads, held against the same design entered otherwise."""

import pytest

from bearingdesk import InputError
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.elastic_shaft import ShaftSection, Support
from bearingdesk.core.machines.rotary_table import RotaryTable, TableMass
from bearingdesk.core.machines.shaft import OperatingState, PointLoad, Shaft
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, rank
from tests.core.machines.test_elastic_shaft import NU, O_PAIR, TAPERED, calculation, force, warned

SPINDLE = "B7008-C-T-P4S"
ON_OIL = {"temperature_C": 75, "viscosity_40": 100, "lubrication": "oil"}


@pytest.fixture
def ratings(catalog):
    return lambda *arguments, **inputs: evaluate(calculation(*arguments, **inputs), catalog).ratings


def value(rating, id):
    return next(check.value for check in rating.checks if check.id == id)


def heat(shaft, housing, **more):
    return {"shaft_temperature_C": shaft, "housing_temperature_C": housing} | more


@pytest.mark.parametrize(("arrangement", "way"), [("O", 1), ("X", -1)])
def test_an_aluminium_housing_sets_a_spaced_pair(ratings, arrangement, way):
    def preload(axial_clearance_um, **inputs):
        pair = Position(TAPERED, installation=Installation(
            arrangement=arrangement, spacing_mm=119.75, axial_clearance_um=axial_clearance_um
        ))  # fmt: skip
        return ratings((pair, NU), (Support(90, "both"), Support(280)), loads=force(90, 2000), **inputs)[0]

    # 100 mm of housing lie between the rings, and grow by (23 − 11.5)·10⁻⁶ · 40 K · 100 mm = 46 µm more than the shaft.
    warm, cold = preload(-60, **heat(60, 60, housing_material="aluminium")), preload(-60 - way * 46)
    assert warm.results["preload_N"] == pytest.approx(cold.results["preload_N"], rel=1e-6)
    assert warm.results["shaft_deflection_um"] == pytest.approx(cold.results["shaft_deflection_um"], rel=1e-3)


def test_a_warm_inner_ring_is_rated_as_the_preload_that_it_makes(ratings, catalog):
    duty = {"life_h": 20_000, "static_safety": 8, **ON_OIL}
    tight = Position(NU, installation=Installation(clearance_um=5))
    warm = ratings(("6208", tight), duty=Duty(**duty), loads=force(280, 2500), **heat(100, 45))[1]
    # The pitch circle of 60.5 mm grows by 11.5·10⁻⁶ · 55 K.
    typed = Position(NU, installation=Installation(clearance_um=5 - 11.5e-3 * 55 * 60.5))
    alone = Calculation(duty=Duty((LoadCase(radial_N=2500, speed_rpm=1000),), **duty), positions=(typed,))
    same = evaluate(alone, catalog).ratings[0]
    assert {"warm_clearance", "clearance_life", "preload_safety"} <= warned(warm)
    for id in ("clearance_life", "preload_safety"):
        assert value(warm, id) == pytest.approx(value(same, id), rel=0.05)
    key = "max_contact_pressure_N_per_mm2"
    assert warm.results[key] == pytest.approx(same.results[key], rel=0.02)


def test_the_ranking_feels_the_heat_too(catalog):
    made = calculation(duty=Duty(life_h=20_000, **ON_OIL), loads=force(150, 3000), **heat(130, 30))
    ranking = rank(made, 0, catalog, [catalog.family("deep_groove_ball")])
    assert ranking.judgement(ranking.bearings.index(catalog.find("6308"))).status != "pass"


def test_unknown_heat_is_tried_at_the_temperature_of_the_bearing(ratings):
    def rated(material):
        inputs = {"loads": (*force(60, 4000), *force(240, 4000)), "housing_material": material}
        return warned(ratings((TAPERED,) * 2, O_PAIR, Duty(life_h=20_000, temperature_C=90), **inputs)[0])

    assert "shaft_temperature" in rated("aluminium") - rated("steel")


def test_one_temperature_alone_is_refused(ratings):
    with pytest.raises(InputError, match="temperature of the shaft as well") as refused:
        ratings(housing_temperature_C=80)
    assert refused.value.field == "shaft_temperature_C"


@pytest.mark.parametrize(
    ("inputs", "title"),
    [
        ({"supports": (Support(20, "both"), Support(280, spring_N=3000))}, "Spring"),
        ({"supports": (Support(20), Support(280, "both", 400))}, "Preload path"),
        ({"max_deflection_um": 5}, "Permitted deflection"),
    ],
)
def test_an_input_without_a_place_is_told(ratings, inputs, title):
    rating = ratings(("6208", "6208"), loads=force(150, 2000), **inputs)[1]
    assert not rating.meets_duty and title in [check.title for check in rating.checks if check.status == "warn"]


@pytest.mark.parametrize(
    ("machine", "bearings"),
    [
        (calculation(axis="a_down", loads=force(150, 1000)).machine, 2),
        (Shaft(axis="b_down", loads=force(100, 1000), gears=()), 2),
        (RotaryTable("constant", speed_rpm=1000, masses=(TableMass("", 20, 0, height_mm=0),)), 1),
    ],
)
def test_an_upright_machine_has_the_grease_life_of_a_vertical_shaft(catalog, machine, bearings):
    def hours(vertical):
        duty = Duty(vertical_shaft=vertical, temperature_C=95)
        made = Calculation(duty=duty, positions=(Position("6208-2RSR"),) * bearings, machine=machine)
        return evaluate(made, catalog).ratings[0].results["grease_life_h"]

    assert hours(False) == hours(True) < 30_000


def test_spindle_bearings_on_supports_of_their_own_are_a_set(ratings):
    def rated(**setting):
        supports, states = (Support(30, "+x"), Support(130, "-x", **setting)), (OperatingState("", 1, 20_000),)
        duty = Duty(life_h=100, lubrication="oil")
        return warned(ratings((SPINDLE,) * 2, supports, duty, states=states, loads=force(0, 200))[0])

    assert rated(preload_um=30) & {"set_speed", "preload"} == {"set_speed"}
    assert not rated(spring_N=300) & {"set_speed", "preload"}
    assert "preload" in rated()


def test_a_shaft_that_would_yield_warns(ratings):
    # In the middle, 32 · (F · 260 mm / 4) / (π · 20³) is 235 N/mm² at F = 2840 N.
    def rated(load):
        sections = ShaftSection(40, 40), ShaftSection(220, 20), ShaftSection(40, 40)
        return warned(ratings(("22208-E1",) * 2, sections=sections, loads=force(150, load))[0])

    assert "shaft_stress" in rated(2900) - rated(2780)


def test_an_axial_spherical_roller_bearing_guides_an_upright_shaft(ratings):
    sections, loads = (ShaftSection(100, 40), ShaftSection(200, 60)), (PointLoad("", 0, 30_000, -1000),)
    found = ratings((NU, "29412-E1"), (Support(30), Support(280, "+x")), sections=sections, loads=loads, axis="b_down")
    assert found[1].results["axial_load_N"] == pytest.approx(30_000, rel=1e-3)


def test_a_load_is_not_trusted_to_hold_a_level_shaft(ratings):
    with pytest.raises(InputError, match="faces the same way"):
        ratings((TAPERED,) * 2, (Support(20, "+x"), Support(280, "+x")), loads=force(150, 1000, 8000))
    assert "location" in warned(
        ratings((TAPERED, NU), (Support(20, "+x"), Support(280)), loads=force(150, 1000, 8000))[0]
    )
