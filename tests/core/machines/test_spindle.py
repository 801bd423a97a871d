"""A preloaded pair with a floating bearing behind it: what the shaft decides, in the verdict and in the ranking."""

from dataclasses import replace

import pytest

from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.shaft import OperatingState, PointLoad, Shaft
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, rank, study
from bearingdesk.project.shafts import made_elastic
from bearingdesk.selection.remedies import remedies

PAIR = Installation(arrangement="O", spacing_mm=60, preload_N=600)
DUTY = Duty(life_h=15_000, grease="GA22", cleanliness="high")
SHAFT = ElasticShaft(
    sections=(ShaftSection(175, 70), ShaftSection(207, 84), ShaftSection(26, 60)),
    supports=(Support(135, "both"), Support(395)),
    states=(OperatingState("", 1, 6000),),
    loads=(PointLoad("", 15, 700, -1800),),
    point_mm=15,
    shaft_temperature_C=45,
    housing_temperature_C=30,
)


def spindle(front="B7014-E-T-P4S", rear="NU1012-M1", **inputs):
    positions = Position(front, installation=PAIR), Position(rear)
    return Calculation(duty=DUTY, positions=positions, machine=replace(SHAFT, **inputs))


def test_a_bearing_that_floats_in_its_clearance_is_warned_of_and_lends_no_stiffness(catalog):
    rear = evaluate(spindle(), catalog).ratings[1]
    assert rear.results["radial_load_N"] == 0
    assert rear.judgement.words == "passes with warnings" and "idle" in {check.id for check in rear.checks}
    assert rank(spindle(), 1, catalog).meets_duty.any()
    tight = spindle().with_position(1, installation=Installation(clearance_um=-2))
    held = evaluate(tight, catalog).ratings[1]
    assert held.results["radial_load_N"] > 0 and rear.results["critical_speed_rpm"] < held.results["critical_speed_rpm"]


def test_so_is_one_on_a_rigid_shaft_whose_load_stands_over_the_other(catalog):
    shaft = Shaft(states=(OperatingState("", 1, 1000),), loads=(PointLoad("", 0, 0, -2000),), gears=())
    loaded, idle = evaluate(Calculation(positions=(Position("6208"),) * 2, machine=shaft), catalog).ratings
    assert loaded.results["radial_load_N"] == 2000 and idle.loaded and "idle" in {check.id for check in idle.checks}


def test_a_shaft_hotter_than_the_bearing_stands_fails_it_whatever_it_is_rated_at(catalog):
    # HR 1 allows spindle bearings 100 °C.
    front = evaluate(spindle(shaft_temperature_C=112, housing_temperature_C=110), catalog).ratings[0]
    check = front.governing
    assert check.status == "fail" and "111 °C" in check.title and "Highest temperature" in check.text
    ranking = rank(spindle(shaft_temperature_C=112, housing_temperature_C=110), 0, catalog)
    assert not any(ok for ok, b in zip(ranking.meets_duty, ranking.bearings, strict=True) if b.family == "spindle")


def test_a_shaft_that_is_only_warmer_warns_and_offers_its_temperature(catalog):
    warm = spindle(shaft_temperature_C=52, housing_temperature_C=50)
    outcome = evaluate(replace(warm, machine=replace(warm.machine, states=(OperatingState("", 1, 3000),))), catalog)
    assert next(c for c in outcome.ratings[0].checks if c.id == "shaft_temperature").status == "warn"
    assert remedies(outcome, 0)[0].calculation.duty.temperature_C == pytest.approx(51)


def test_a_stiffer_bearing_is_not_failed_for_the_deflection_of_the_present_one(catalog):
    soft, stiff = (
        next(step.value for section in outcome.load_working for step in section.blocks if step[0] == "w_P")
        for outcome in (evaluate(spindle(name), catalog) for name in ("B7014-C-T-P4S", "B7014-E-T-P4S"))
    )
    assert stiff < soft
    limited = spindle("B7014-C-T-P4S", max_deflection_um=(soft + stiff) / 2)
    ranking = rank(limited, 0, catalog)
    meeting = {b.designation for b, ok in zip(ranking.bearings, ranking.meets_duty, strict=True) if ok}
    assert "B7014-E-T-P4S" in meeting and "B7014-C-T-P4S" not in meeting
    assert all(evaluate(limited.with_position(0, designation=name), catalog).ratings[0].meets_duty for name in meeting)


def test_a_warning_on_the_bearing_governs_before_one_on_the_method(catalog):
    front = evaluate(spindle(), catalog).ratings[0]
    assert {"moment", "set_speed"} <= {check.id for check in front.checks if check.status == "warn"}
    ranking = rank(spindle(), 0, catalog)
    row = [bearing.designation for bearing in ranking.bearings].index("B7014-E-T-P4S")
    assert front.governing.title == ranking.governing[row] == "Speed of a rigid set"


def test_first_diameters_keep_to_the_shoulders_that_the_catalogue_allows(catalog):
    positions = Position("B7010-E-T-P4S", installation=PAIR), Position("NU1009-M1")
    made = made_elastic(Calculation(positions=positions, machine=Shaft(span_mm=260)), catalog).machine
    # HR 1: da is 56 mm for the one, and at most 52 mm for the other.
    assert [section.diameter_mm for section in made.sections] == [50, 56, 60, 52, 45]


def test_a_plot_sets_a_bearing_beside_sizes_of_its_own_contact_angle(catalog):
    beside = study(evaluate(spindle(), catalog), 0).neighbours()
    assert [bearing.designation for bearing in beside] == ["B7013-E-T-P4S", "B7015-E-T-P4S"]
