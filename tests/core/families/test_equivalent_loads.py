"""Equivalent loads and lives, worked out here from each chapter's printed rule."""

import math

import pytest


@pytest.mark.parametrize(
    ("bearing", "options", "P", "P0", "C", "p"),
    [
        ("RB25025", {"fr": 1000, "fa": 1500}, 1675, 1660, 69300, 10 / 3),
        ("RB25025", {"fr": 1000, "fa": 1501}, 0.67 * 2501, 1000 + 0.44 * 1501, 69300, 10 / 3),
        ("RB25025", {"fa": -1000}, 670, 440, 69300, 10 / 3),
        ("RB25025", {"fr": -500, "moment": -277.5}, 2500, 2500, 69300, 10 / 3),
        # f0·Fa/C0 = 1.6, a row of the table
        ("6205", {"fr": 1000, "fa": 904.348}, 560 + 1.4 * 904.348, 600 + 452.174, 14000, 3),
        ("6205", {"fr": 1000, "fa": 904.348, "clearance": "C3"}, 460 + 1.27 * 904.348, 1052.174, 14000, 3),
        ("6205", {"fr": 1000, "fa": 904.348, "clearance": "C4"}, 440 + 1.16 * 904.348, 1052.174, 14000, 3),
        ("6205", {"fr": 3000, "fa": 904.348}, 3000, 3000, 14000, 3),
        ("6205", {"fa": 100}, 200, 50, 14000, 3),
        ("7205-B-TVP", {"fr": 1000, "fa": 1140}, 1000, 1000, 15300, 3),
        ("7205-B-TVP", {"fr": 1000, "fa": 3000}, 350 + 1710, 500 + 780, 15300, 3),
        ("7205-B-TVP", {"fr": 1000, "fa": 1000, "arrangement": "O"}, 1550, 1520, 1.625 * 15300, 3),
        ("7205-B-TVP", {"fr": 1000, "fa": 2000, "arrangement": "X"}, 570 + 1860, 2040, 1.625 * 15300, 3),
        ("3205-B-TVH", {"fr": 1000, "fa": 500}, 1460, 1380, 21200, 3),
        ("3205-B-TVH", {"fr": 1000, "fa": 1000}, 670 + 1410, 1760, 21200, 3),
        ("3314", {"fr": 1000, "fa": 1000}, 600 + 1070, 1580, 143000, 3),
        ("NJ205-E-TVP2", {"fr": 1000, "fa": 200}, 1000, 1000, 34500, 10 / 3),
        ("NJ205-E-TVP2", {"fr": 1000, "fa": 300}, 920 + 180, 1000, 34500, 10 / 3),
        ("SL192320-TB", {"fr": 1000, "fa": 500}, 920 + 200, 1000, 790000, 10 / 3),
        ("30205-A", {"fr": 1000, "fa": 370}, 1000, 1000, 32500, 10 / 3),
        ("30205-A", {"fr": 1000, "fa": 1000}, 400 + 1600, 500 + 880, 32500, 10 / 3),
        ("30205-A", {"fr": 1000, "fa": 100, "arrangement": "O"}, 1000 + 112 * 1.6, 1176, 1.715 * 32500, 10 / 3),
        ("30205-A", {"fr": 1000, "fa": 1000, "arrangement": "X"}, 670 + 1680 * 1.6, 2760, 1.715 * 32500, 10 / 3),
        ("31306-A-N11CA-A50-90", {"fr": 1000, "fa": 1000}, 670 + 1220, 1800, 77000, 10 / 3),
        ("22205-E1", {"fr": 1000, "fa": 100}, 1198, 1193, 48000, 10 / 3),
        ("22205-E1", {"fr": 1000, "fa": 1000}, 670 + 2940, 2930, 48000, 10 / 3),
        ("NK20/16", {"fr": 1000, "din617_raceway": True}, 1000, 1000, 0.85 * 14600, 10 / 3),
        ("NA4905", {"fr": 1000, "din617_raceway": True, "hardness": 30}, 1000, 1000, 26500, 10 / 3),
        ("NKX20", {"fr": 1000, "fa": 3000}, 3000, 3000, 14300, 3),
        ("NKX20", {"fr": 3000, "fa": 300}, 3000, 3000, 18600, 10 / 3),
        ("NKXR20", {"fr": 1000, "fa": 3000}, 3000, 3000, 24900, 10 / 3),
        ("HFL1626", {"fr": 1000}, 1000, 1000, 7400, 10 / 3),
        ("52205", {"fa": 1000}, 1000, 1000, 28000, 3),
        ("K81105-TV", {"fa": 1000}, 1000, 1000, 33500, 10 / 3),
        ("29412-E1", {"fr": 500, "fa": 1000}, 1600, 2350, 420000, 10 / 3),
        ("LR201-2RSR", {"fr": 1000}, 1000, 1000, 5600, 3),
    ],
)
def test_equivalent_loads_and_basic_life(rated, bearing, options, P, P0, C, p):
    results = rated(bearing, **options).results
    assert results["equivalent_load_N"] == pytest.approx(P)
    assert results["static_load_N"] == pytest.approx(P0)
    assert results["life_Mrev"] == pytest.approx((C / P) ** p, rel=1e-5)


def test_a_swing_counts_twice_its_angle_a_cycle(rated):
    results = rated("RB25025", fr=6930, swing=90, cycles=20).results
    assert results["life_h"] == pytest.approx(1e6 * 10 ** (10 / 3) * 360 / (2 * 90 * 20 * 60))


def test_a_case_at_rest_takes_time_and_counts_for_the_static_check_only(rated):
    loads = [{"share": 1, "fr": 6930, "speed": 10}, {"share": 3, "fr": 50000, "speed": 0}]
    results = rated("RB25025", loads=loads).results
    assert results["life_h"] == pytest.approx(4 * 1e6 * 10 ** (10 / 3) / 600)
    assert (results["equivalent_load_N"], results["static_safety"]) == pytest.approx((6930, 3))


def test_thk_factors_enter_the_modified_life_alone(rated):
    rating = rated("RB25025", fr=6930, load_factor=1.5, reliability=99, temperature=200)
    assert rating.results["life_Mrev"] == pytest.approx(10 ** (10 / 3))
    assert rating.results["modified_life_Mrev"] == pytest.approx(0.25 * (0.73 / 1.5 * 10) ** (10 / 3))
    assert "modified_life_Mrev" in rating.estimates
    assert rated("RB25025", fr=6930, temperature=251).results["modified_life_Mrev"] is None


def test_flat_roller(rated):
    options = {"loaded_length": 600, "contact_factor": 0.5, "hardness": 50, "load_factor": 1.2}
    rating = rated("FT4030-150", fr=10000, stroke=400, cycles=10, **options)
    results, C = rating.results, 4**0.75 * 55700
    assert results["life_km"] == pytest.approx(100 * (C / 10000) ** (10 / 3))
    assert results["modified_life_km"] == pytest.approx(100 * (0.55 * 0.5 / 1.2 * C / 10000) ** (10 / 3))
    assert results["modified_life_h"] == pytest.approx(1e6 * results["modified_life_km"] / (2 * 400 * 10 * 60))
    assert results["static_safety"] == pytest.approx(0.55 * 0.5 * 4 * 176000 / 10000)
    assert (results["cage_length_mm"], results["life_Mrev"]) == (800, None)
    assert {"static_safety", "modified_life_km"} <= rating.estimates


def test_track_roller_life_by_the_catalogues_short_formulas(rated):
    life = (6800 / 1000) ** (10 / 3)
    stroke = rated("NATR10", fr=1000, stroke="0.5m", cycles=20).results
    assert stroke["life_km"] == pytest.approx(0.0314 * 30 * life * 100, rel=1e-3)
    assert stroke["life_h"] == pytest.approx(26.18 * 30 / (0.5 * 20) * life, rel=1e-4)
    assert rated("NATR10", fr=1000, travel_speed=12).results["life_h"] == pytest.approx(
        52.36 * 30 / 12 * life, rel=1e-4
    )
    torque = 0.004 * 1000 * 20 / 2
    assert stroke["rolling_resistance_N"] == pytest.approx(2 * (0.05 * 1000 + torque) / 30)


def test_hardening_depth_of_the_track(rated):
    results = rated("NUKR35", fr=2500, speed=10, track_radius=80).results
    assert results["hardening_depth_mm"] == pytest.approx(2.73e-5 * 1063 / (1 / 80 + 2 / 35), rel=0.015)


def test_deflection_adds_half_the_clearance(rated):
    elastic = 5000**0.84 / (11.1 * 25**0.65)
    assert rated("NJ205-E-TVP2", fr=5000, clearance="20um").results["deflection_um"] == pytest.approx(elastic + 10)
    K_c = 4.2 * 16**0.8 * 16**-0.2
    assert rated("HK1616", fr=5000).results["deflection_um"] == pytest.approx(5000**0.84 / (K_c * 16**0.65))
    assert rated("6205", fr=5000).results["deflection_um"] is None


def test_no_load_gives_an_unlimited_life_and_a_warning(rated):
    rating = rated("RB25025", speed=10, life=1e5)
    assert (rating.verdict, rating.results["life_h"], rating.results["static_safety"]) == ("warn", math.inf, math.inf)


def test_a_figure_in_doubt_warns_only_where_it_is_used(rated, status):
    assert "75.5" in next(check.text for check in rated("RE30025", fr=1000).checks if check.id == "doubt")
    assert status("doubt", "RE30025", fr=1000, figures={"dynamic_rating_N": 75500}) is None
    assert status("doubt", "61806", fr=500, speed=100, viscosity=50) == "warn"
    assert status("doubt", "61806", fr=500, speed=100) is None
    assert [note for note in rated("61806", fr=500).notes if note.kind == "doubt"]


def test_an_input_that_the_family_does_not_use_is_named(rated):
    assert any("Running viscosity" in note.text for note in rated("RB25025", fr=1000, viscosity=20).notes)


def test_a_sealed_bearing_gets_no_credit_for_the_oil_around_it(rated, status):
    duty = {"fr": 2000, "speed": 300, "viscosity_40": 460, "lubrication": "oil"}
    assert rated("6205-2RSR", **duty).results["modified_life_Mrev"] == pytest.approx(7**3)
    assert (status("lubricant", "6205-2RSR", **duty), status("lubricant", "6205", **duty)) == ("warn", None)


def test_a_soft_raceway_gives_no_figure_but_still_a_certain_failure(rated):
    light = rated("NK20/16", fr=1000, speed=100, hardness=50)
    assert (light.verdict, light.meets_duty, light.results["life_h"], light.results["static_safety"]) == (
        "warn",
        False,
        None,
        None,
    )
    assert "static_safety" not in [check.id for check in light.checks]
    assert rated("NK20/16", fr=1e5, hardness=50).verdict == "fail"
    assert rated("FT4030-150", fr=1e6, hardness=20).verdict == "fail"


def test_the_ratings_needed_are_those_to_look_for_in_the_catalogue(rated):
    results = rated("NK20/16", fr=3000, speed=100, life=20000, hardness=50, hardness_factor=0.5).results
    assert results["required_dynamic_rating_N"] == pytest.approx(3000 * 120**0.3 / 0.5)
    assert results["required_static_rating_N"] == pytest.approx(2 * 3000 / 0.5)


def test_a_life_that_rests_on_an_assumed_viscosity_is_an_estimate(rated):
    duty = {"fr": 2000, "speed": 1000, "viscosity_40": 68, "temperature": 80, "life": 1000}
    assert [check.estimate for check in rated("6205", **duty).checks if check.id == "life"] == [True]
    assert "modified_life_h" not in rated("6205", **duty, viscosity_100=8.5).estimates


def test_radial_preload_warns(status):
    assert [status("preload", "6205", fr=1000, clearance=length) for length in (-5, 5)] == ["warn", None]
