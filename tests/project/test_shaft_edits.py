import pytest

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.shaft.sketch import Part
from bearingdesk.project import shafts
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import fitted_bearings

SHAFT = ElasticShaft((ShaftSection(50, 30), ShaftSection(250)), (Support(100, "both"), Support(250)), point_mm=300)
CALCULATION = Calculation(machine=SHAFT, positions=(Position("6208"), Position("6207")))


def sizes(shaft):
    return [(section.length_mm, section.diameter_mm) for section in shaft.sections]


def test_a_step_stays_between_its_neighbours_and_the_end_takes_along_what_is_on_it():
    assert sizes(shafts.with_moved(SHAFT, Part("sections", 0), 900)) == [(299.9, 30), (0.1, 40)]
    assert sizes(shafts.with_moved(SHAFT, Part("sections", 0), -5)) == [(0.1, 30), (299.9, 40)]
    longer = shafts.with_moved(SHAFT, Part("sections", 1), 340)
    assert (longer.point_mm, longer.supports) == (340, SHAFT.supports)


def test_a_seat_in_a_section_with_another_bearing_is_as_wide_as_its_own(catalog):
    seated = shafts.with_seat(SHAFT, 1, fitted_bearings(CALCULATION, catalog))
    assert sizes(seated) == [(50, 30), (191.5, 40), (17, 35), (41.5, 40)]


def test_a_removed_section_leaves_its_length_and_the_last_one_stays():
    one = shafts.without(CALCULATION, Part("sections", 0))
    assert sizes(one.machine) == [(300, 40)]
    with pytest.raises(InputError, match="needs a section"):
        shafts.without(one, Part("sections", 0))


def test_a_new_support_gets_a_bearing_for_its_seat_and_a_removed_one_takes_its_own_away(catalog):
    three, part = shafts.with_part(CALCULATION, "supports", 20, catalog)
    assert part == Part("supports", 2)
    assert [p.designation for p in shafts.without(three, Part("supports", 0)).positions] == ["6207", "6206"]
    with pytest.raises(InputError, match="step or an end there already"):
        shafts.with_part(CALCULATION, "sections", 50, catalog)
