"""Tandems, matched sets and the reliability of all bearings together, in the shaft models."""

import pytest

from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.shaft import OperatingState, PointLoad, Shaft
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate
from tests.core.machines.test_elastic_shaft import NU, O_PAIR, calculation, force, warned


def on_rigid_shaft(catalog, first, second=NU, arrangement="a_locating", **duty):
    loads, states = (PointLoad("", 100, 0, 4000),), (OperatingState("run", 1, 1000),)
    shaft = Shaft(arrangement, span_mm=200, states=states, gears=(), loads=loads)
    return evaluate(Calculation(duty=Duty(**duty), positions=(first, Position(second)), machine=shaft), catalog).ratings


def as_set(designation, arrangement):
    return Position(designation, installation=Installation(arrangement=arrangement))


def test_a_tandem_does_not_locate_a_shaft(catalog):
    assert on_rigid_shaft(catalog, as_set("7208-B-TVP", "O"))[0].meets_duty
    assert on_rigid_shaft(catalog, as_set("7208-B-TVP", "tandem"))[0].verdict == "fail"
    assert "location" in warned(on_rigid_shaft(catalog, as_set("6208", "tandem"))[0])
    adjusted = on_rigid_shaft(catalog, as_set("7208-B-TVP", "tandem"), "7208-B-TVP", "adjusted_o")[0]
    assert "pressure centre" in adjusted.governing.text


def test_the_elastic_shaft_refuses_a_set_that_it_has_no_stiffness_for(catalog):
    with pytest.raises(ValueError, match="no such set"):
        evaluate(calculation((as_set("6208", "O"), NU)), catalog)


def test_two_equal_bearings_at_their_rating_life_are_81_percent_reliable(catalog):
    # Each carries 2 kN.
    hours = (29 / 2) ** 3 * 1e6 / 60_000
    results = on_rigid_shaft(catalog, Position("6208"), "6208", life_h=hours, service="smooth")[0].results
    assert results["reliability_reached_percent"] == pytest.approx(90, abs=0.01)
    assert results["system_reliability_percent"] == pytest.approx(81, abs=0.02)


def test_an_nu_with_its_hj_ring_holds_one_way(catalog):
    ringed = Position(NU, installation=Installation(hj_ring=True))
    text = next(check.text for check in on_rigid_shaft(catalog, ringed)[0].checks if check.id == "location")
    assert "one way only" in text
    made = calculation((ringed, ringed), O_PAIR, loads=force(150, 4000, 300))
    assert evaluate(made, catalog).ratings[0].results["axial_load_N"] == pytest.approx(300, rel=1e-3)
    none_made = Position("NU1010-M1", installation=Installation(hj_ring=True))
    assert "hj_ring" in warned(on_rigid_shaft(catalog, none_made, arrangement="b_locating")[0])


def test_a_system_life_that_rests_on_the_users_factor_warns(catalog):
    own = Position("6208", installation=Installation(life_factor=1.5))
    # Two equal bearings last 2^−0.9 = 0.536 of one; with 1.5 on one of them, (1 + 1.5^(−10/9))^−0.9 = 0.642.
    hours = (29 / 2) ** 3 * 1e6 / 60_000
    found = [warned(on_rigid_shaft(catalog, own, "6208", life_h=s * hours, service="smooth")[0]) for s in (0.5, 0.6)]
    assert found == [set(), {"life_factor"}]


@pytest.mark.parametrize(("partner_N", "outer_N", "warns"), [(1000, 500, False), (4000, 0, True), (1000, -3000, True)])
def test_a_partner_that_carries_more_is_not_passed_over(catalog, partner_N, outer_N, warns):
    case = LoadCase(radial_N=3000, axial_N=outer_N, speed_rpm=1000, partner_radial_N=partner_N)
    rating = evaluate(Calculation(duty=Duty((case,)), positions=(Position("30209-A"),)), catalog).ratings[0]
    assert ("partner" in warned(rating)) == warns
