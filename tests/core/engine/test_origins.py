from dataclasses import replace

import pytest

from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, rank


def calculation(load, **position):
    return Calculation(duty=Duty((LoadCase(radial_N=load),)), positions=(Position("6210", **position),))


def warnings(calculation, catalog):
    rating, ranking = evaluate(calculation, catalog).ratings[0], rank(calculation, 0, catalog)
    row = [bearing.designation for bearing in ranking.bearings].index("6210")
    assert ranking.verdict[row] == ("pass", "warn", "fail").index(rating.verdict)
    return {check.id: check.text for check in rating.checks if check.status == "warn"}


def test_a_bearing_that_stands_for_another_makers_warns(catalog):
    assert "NSK 6210" in warnings(calculation(3000, stands_for="NSK 6210"), catalog)["equivalent"]
    assert "equivalent" not in warnings(calculation(3000), catalog)


@pytest.mark.parametrize(("load", "unlikely"), [(6, True), (6000, False), (6e6, True)])
def test_an_assumed_unit_warns_only_where_the_loads_are_unlikely(catalog, load, unlikely):
    assumed = replace(calculation(load), assumed_units=("Fr in N",))
    assert ("assumed_unit" in warnings(assumed, catalog)) == unlikely
    assert "assumed_unit" not in warnings(calculation(load), catalog)
