from dataclasses import replace

import pytest

from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.project.document import Calculation, Position, Room
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.order_code import read_position
from bearingdesk.project.summary import reason
from bearingdesk.selection.remedies import remedies

# A 6205 lasts (14/3)³ · 10⁶ / (60 · 1000) = 1,694 h; a 6305 of 22.4 kN 6,938 h, and a 6206 of 19.3 kN 4,438 h.
DUTY = Duty((LoadCase(radial_N=3000, speed_rpm=1000),), service="smooth", life_h=3000)


@pytest.fixture
def offered(catalog):
    def offered(position, duty=DUTY):
        return {r.text: r for r in remedies(evaluate(Calculation(duty=duty, positions=(position,)), catalog), 0)}

    return offered


def test_a_short_life_is_mended_on_the_same_shaft_or_by_the_next_size(offered, catalog):
    found = offered(Position("6205"))
    assert list(found) == ["Take 6305 (same bore)", "Take 6206 (larger bore)"]
    assert all(evaluate(remedy.calculation, catalog).judgement.meets_duty for remedy in found.values())


def test_a_remedy_keeps_the_seals_and_the_room(offered):
    assert [text.split()[1] for text in offered(Position("6205-2RSR")) if "Take" in text] == ["6305-2RSR", "6206-2RSR"]
    assert list(offered(Position("6205", room=Room(max_bore_mm=25)))) == ["Take 6305 (same bore)"]
    assert not offered(Position("6205", room=Room(max_outer_mm=52, max_width_mm=15)))


def test_a_class_that_is_not_made_is_mended_by_one_that_is(offered):
    found = offered(Position("6305", installation=Installation(clearance="C5")))
    assert next(iter(found)).startswith("Use C")


def test_nothing_is_offered_to_a_clean_pass_or_where_nothing_helps(offered):
    assert not offered(Position("6305"))
    assert not offered(Position("6205"), replace(DUTY, temperature_C=300))


def test_the_reason_names_the_check_and_both_figures(catalog):
    def said(name):
        return reason(evaluate(Calculation(duty=DUTY, positions=(Position(name),)), catalog).ratings[0])

    assert said("6205") == "Life: 1694 h, needs ≥ 3000 h."
    assert said("6305") == "Every check holds. The closest is Life: 6938 h, needs ≥ 3000 h."


def test_a_remedy_keeps_the_mounting_and_must_not_spoil_it(offered):
    hollow = MountingChoices(shaft_bore_mm=10)
    found = offered(Position("6205", mounting=hollow))
    assert found and all(remedy.calculation.positions[0].mounting == hollow for remedy in found.values())
    # C2 would make up for the life that the loose C3 costs, and run preloaded on its seats.
    duty = Duty((LoadCase(radial_N=1300, speed_rpm=1000),), life_h=20_000)
    loose = offered(Position("6205", installation=Installation(clearance="C3")), duty)
    assert loose and "Use C2" not in loose


def test_a_remedy_keeps_the_design(offered):
    found = offered(Position("52210"), Duty((LoadCase(axial_N=12_975, speed_rpm=10),), life_Mrev=300))
    assert found and all(text.split()[1].startswith("52") for text in found)


def test_another_bearing_is_no_remedy_for_being_an_equivalent(offered, catalog):
    position = read_position("6205-2RS", catalog)
    assert position.stands_for
    assert not offered(position, Duty((LoadCase(radial_N=2000, speed_rpm=3000),)))
    assert "Take 6305-2RSR (same bore)" in offered(position)


def test_with_no_life_required_a_remedy_does_not_trade_the_life_away(offered):
    # Too fast for the seals of a 6305. Those of the thinner series would do, but not for as long.
    fast = Duty((LoadCase(radial_N=600, speed_rpm=8500),))
    assert not offered(Position("6305-2RSR"), fast)
    assert offered(Position("6305-2RSR"), replace(fast, life_h=100))
    # Under its minimum load a smaller bearing is the remedy: a 6005 lasts (10/0.09)³ · 10⁶ / (60 · 1000) = 2·10⁷ h.
    assert offered(Position("6405"), Duty((LoadCase(radial_N=90, speed_rpm=1000),)))


def test_a_sealed_bearing_is_first_offered_the_grease_that_it_comes_with(offered):
    text, remedy = next(iter(offered(Position("6205-2RSR")).items()))
    assert text == "Confirm its grease, GA14" and remedy.calculation.duty.grease == "GA14"
    assert not any("grease" in text for text in offered(Position("6205")))


def test_a_remedy_for_one_warning_does_not_deepen_another_or_lose_its_check(offered):
    # Too lightly loaded and too warm. The heavy series has no reference speed, so its heat would go unchecked.
    duty = Duty((LoadCase(radial_N=277, speed_rpm=9000),), life_h=15_000, grease="GA22")
    assert not any("NU409" in text for text in offered(Position("NU1009-M1"), duty))
