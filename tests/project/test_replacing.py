"""What goes with a bearing that is replaced, and what stays with its place."""

from dataclasses import replace

import pytest

from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.project.document import Calculation, Position, Room
from bearingdesk.project.machines import flat_roller_pairs, with_machine
from bearingdesk.project.order_code import read_position, with_values
from bearingdesk.project.replacing import as_itself, what_changed, with_bearing, with_order, with_size

FIGURES = (("dynamic_rating_N", 99e3),)
OF_THE_PLACE = MountingChoices(permitted_runout_um=5, load_level="high", shaft_bore_mm=10, temperature_difference_K=20)
OLD = Position(
    "6205",
    FIGURES,
    Installation(clearance="C3", clearance_um=4, life_factor=2, misalignment_arcmin=3),
    replace(OF_THE_PLACE, accuracy="P6", shaft_zone="k5"),
    Room(max_bore_mm=40),
    ("6305",),
    rated_with=FIGURES,
    stands_for="SKF 6205",
)


@pytest.fixture
def ways(catalog):
    bearing = catalog.find("6206")
    return {
        "picked": with_bearing(OLD, bearing),
        "next size": with_size(OLD, bearing),
        "typed": with_order(OLD, read_position("6206", catalog)),
    }


@pytest.mark.parametrize(
    ("way", "clearance", "mounting"),
    [("picked", "C3", OF_THE_PLACE), ("next size", "C3", OLD.mounting), ("typed", "", OF_THE_PLACE)],
)
def test_the_ways_differ_only_in_the_order_and_the_zones(way, clearance, mounting, ways):
    installation = replace(OLD.installation, clearance=clearance)
    assert ways[way] == Position("6206", (), installation, mounting, OLD.room, OLD.compared)


def test_what_went_and_what_stayed_is_told(ways):
    kept = "Kept from SKF 6205, so check under Installation: operating clearance and own life factor."
    assert what_changed(OLD, ways["next size"]) == ["Dropped with SKF 6205: your figures.", kept]
    gone = "Dropped with SKF 6205: your figures, clearance class, accuracy grade and shaft zone."
    assert what_changed(OLD, ways["typed"]) == [gone, kept]
    assert not what_changed(OLD, replace(OLD, figures=()))
    assert not what_changed(Position("6205"), Position("6206"))


def test_a_class_of_another_family_goes(catalog):
    assert with_bearing(OLD, catalog.find("RB25025")).installation.clearance == ""


def test_one_makers_figures_are_not_anothers(catalog):
    def typed(text, **how):
        return with_order(OLD, read_position(text, catalog), **how)

    for other in (typed("NSK 6205"), typed("6205", renaming=True), as_itself(OLD)):
        assert (other.figures, other.mounting.shaft_zone) == ((), "k5")
    for same in (typed("SKF 6205"), typed("6205-C4"), with_bearing(OLD, catalog.find("6205"))):
        assert (same.figures, same.stands_for) == (FIGURES, "SKF 6205")


def test_a_pair_stays_for_a_row_that_was_rated_as_one_and_says_so(catalog):
    pair = with_order(Position(), read_position("7206BDB", catalog))
    picked = with_bearing(pair, catalog.find("7207-B-TVP"))
    assert picked.installation.arrangement == "O" and "as a pair" in what_changed(pair, picked)[0]
    assert not with_order(pair, read_position("7206-B-TVP", catalog), renaming=True).installation.paired


def test_a_slides_pairs_follow_the_same_rule(catalog):
    slide = with_machine(Calculation(), "slide")
    old = replace(with_values(slide.positions[1], {"cage_length_mm": 500, "hardness_HRC": 55}), figures=FIGURES)
    ways = [each.positions[1] for each in flat_roller_pairs(slide.with_position(1, **vars(old)), catalog)]
    others = [way for way in ways if way.designation != old.designation]
    assert old in ways and others
    assert all(way == Position(way.designation, installation=Installation(hardness_HRC=55)) for way in others)
