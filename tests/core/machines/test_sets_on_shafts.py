"""Tandems, matched sets and the reliability of all bearings together, in the shaft models."""

import pytest

from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.shaft import OperatingState, PointLoad, Shaft
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate
from tests.core.machines.test_elastic_shaft import NU, calculation, warned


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
