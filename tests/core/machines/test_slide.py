from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.slide import Slide, SlideForce, SlideMass
from bearingdesk.core.machines.slide.statics import Row, situation

G = 9.80665


def pressed(**force):
    """A weightless table, 600 mm long, on ways 300 mm apart, under 6 kN."""
    return Slide(masses=(), forces=(SlideForce(**{"down_N": 6000, "travels": True} | force),))


def peaks(found):
    return [found.cases(way).radial_N.max() for way in (0, 1)]


@pytest.mark.parametrize(
    ("force", "loads"),
    [
        ({}, [3000, 3000]),
        ({"across_mm": 100}, [4000, 2000]),
        # 600 N at 200 mm moves 400 N to the flat way, and the V way's flank takes the 600 N too.
        ({"side_N": 600, "height_mm": 200}, [3200, 3400]),
        # Each way has 150 N·m: 6·150/0.6 = 1500 N more.
        ({"along_mm": 50}, [4500, 4500]),
        ({"feed_N": 1000, "height_mm": 100}, [3500, 3500]),
        # 500 N at 50 mm beside the drive yaws the V way by 25 N·m: 250 N more.
        ({"feed_N": 500, "across_mm": 100}, [4250, 2000]),
    ],
)
def test_the_load_on_each_way(worked, force, loads):
    found = worked(pressed(**force))
    assert peaks(found) == approx(loads)
    assert found.step("P") == approx(loads[0])
    assert found.check("contact").status == "pass"


@pytest.mark.parametrize(("along", "across"), [(100, 60), (100, 51), (40, 19), (200, 250)])
def test_a_way_that_lifts_leaves_the_pitch_to_the_other(worked, along, across):
    # A rigid table on 2 × 3000 springs that take no tension, solved for its two sinkings and its one slope.
    x = np.linspace(-299.9, 299.9, 3000)
    shapes = np.array([[1 + 0 * x, 0 * x], [0 * x, 1 + 0 * x], [x, x]]).reshape(3, -1)
    loads, bearing = np.array([6000 - 20 * across, 20 * across, 6000 * along]), np.ones(6000, dtype=bool)
    for _ in range(50):
        springs = np.linalg.solve(shapes[:, bearing] @ shapes[:, bearing].T, loads) @ shapes
        bearing = springs > 0
    expected = 3000 * springs.reshape(2, -1).max(axis=1)
    assert peaks(worked(pressed(along_mm=along, across_mm=across))) == approx(expected, rel=2e-3)


def test_a_force_that_stands_still_is_worst_at_the_end_of_the_stroke(worked):
    assert peaks(worked(replace(pressed(travels=False), stroke_mm=100))) == approx([4500, 4500])


def test_life_and_cages_follow_the_table_and_the_stroke(worked):
    found = worked(pressed(), "FTW4030V-150", "FT4030-150")
    for rating, C in zip(found.ratings, (59_000, 55_700), strict=True):
        assert rating.results["life_km"] == approx(100 * (4**0.75 * C / 3000) ** (10 / 3))
        assert rating.results["cage_length_mm"] == 750
    assert found.step("L_c") == 750
    assert worked(replace(pressed(), bed_length_mm=899)).outcome.verdict == "fail"


def test_reversing_pitches_the_table_and_keeps_the_distance(worked):
    # 0.3 m in 1 s at 1.6 m/s²: 0.4 m/s, and a third of the way on the ramps.
    slide = Slide(
        cycles_per_min=30, acceleration_m_per_s2=1.6, drive_height_mm=-50, masses=(SlideMass("", 200, 0, None, 150),)
    )
    found = worked(slide)
    cases = found.cases()
    assert found.step("v") == approx(0.4)
    assert cases.radial_N[0] == approx([100 * G, 100 * G + 6 * (200 * 1.6 * 0.2 / 2) / 0.6])
    assert (cases.share * cases.cycles_per_min)[0] == approx([20, 10])
    with pytest.raises(InputError, match=r"need 1\.2 m/s²"):
        worked(replace(slide, acceleration_m_per_s2=1.1))


def test_an_end_that_lifts_is_warned_of_and_loads_the_other_more(worked):
    assert worked(pressed(along_mm=99)).check("contact").status == "pass"
    found = worked(pressed(along_mm=200))
    # A triangle 300 mm long has four times the mean load of the 600 mm at its end.
    assert peaks(found) == approx([12_000, 12_000])
    assert found.check("contact").status == "warn"


@pytest.mark.parametrize("force", [{"across_mm": 310}, {"across_mm": -1}, {"along_mm": 301}, {"side_N": 3001}])
def test_a_table_that_leaves_its_ways_fails_without_figures(worked, force):
    found = worked(pressed(**force))
    assert found.check("contact").status == "fail"
    assert [rating.results["static_safety"] for rating in found.ratings] == [None, None]


def test_each_way_takes_its_own_kind_of_cage(worked):
    swapped = worked(Slide(), "FT4030-150", "FTW4030V-150")
    assert "Take an FTW" in swapped.refusal(0) and "Take an FT." in swapped.refusal(1)
    assert worked(Slide(), "FTW4030V-150", "NUTR20").refusal(1)


def test_thks_pairs_match_and_another_is_told_its_partner(worked, catalog):
    for row in catalog.table("flat_roller_combinations"):
        assert worked(Slide(), row["v_designation"], row["flat_designation"]).check("pair").status == "pass"
    check = worked(Slide(), "FTW5045-250", "FT4030-150").check("pair")
    assert check.status == "warn" and "FTW5045-250 with FT10060V-500" in check.text


@pytest.mark.parametrize("offset_mm", [0, 60, 100, 180, 280])
def test_the_even_load_is_that_of_the_most_loaded_roller(offset_mm):
    """Against 2000 equal springs that cannot pull, under a rigid table."""
    x, turned = np.linspace(-300, 300, 4001)[1::2], np.linspace(0, 2.35, 600)
    forces = np.maximum(np.cos(turned)[:, None] + np.sin(turned)[:, None] * x / 300, 0)
    forces = forces[forces.any(axis=1)]
    forces /= forces.mean(axis=1, keepdims=True)
    peak = np.interp(offset_mm, (forces * x).mean(axis=1), forces.max(axis=1))
    assert Row(1000, offset_mm, 600).even_load == approx(1000 * peak, rel=0.005)


def whole(low, high):
    return st.integers(low, high).map(float)


PLACE = {"along_mm": whole(-400, 400), "across_mm": whole(-100, 400), "height_mm": whole(-100, 500)}
FORCES = {name: whole(-5000, 5000) for name in ("down_N", "side_N", "feed_N")}
SLIDES = st.builds(
    Slide,
    way_distance_mm=whole(50, 900),
    drive_across_mm=whole(-100, 400),
    drive_height_mm=whole(-100, 100),
    masses=st.lists(st.builds(SlideMass, mass_kg=whole(0, 900), **PLACE), max_size=3),
    forces=st.lists(st.builds(SlideForce, travels=st.booleans(), **FORCES, **PLACE), max_size=3),
)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(SLIDES, whole(-150, 150), whole(-10, 10))
def test_ways_and_drive_balance_every_force_and_moment(slide, travel, acceleration):
    loads = [
        ((m.along_mm, m.across_mm, m.height_mm), (-m.mass_kg * acceleration, 0, -m.mass_kg * G)) for m in slide.masses
    ]
    for f in slide.forces:
        loads.append(
            ((f.along_mm - travel * (not f.travels), f.across_mm, f.height_mm), (f.feed_N, f.side_N, -f.down_N))
        )
    loads.append(((0, slide.drive_across_mm, slide.drive_height_mm), (-sum(force[0] for _, force in loads), 0, 0)))
    (far, near), (flat,) = situation(slide, "", True, travel, acceleration).ways
    # A flank's load is given as a vertical load on the whole way, so its own vertical part is half of that.
    for row, across, normal in (
        (far, 0, (0, -0.5, 0.5)),
        (near, 0, (0, 0.5, 0.5)),
        (flat, slide.way_distance_mm, (0, 0, 1)),
    ):
        for end in (500, -500):
            loads.append(((end, across, 0), np.multiply(normal, row.load / 2 + 500 * row.moment / end)))
    places, forces = (np.array(column, dtype=float) for column in zip(*loads, strict=True))
    assert forces.sum(axis=0) == approx(0, abs=1e-6)
    assert np.cross(places, forces).sum(axis=0) == approx(0, abs=1e-3)
