import pytest

from bearingdesk.project.summary import result_cell


def grease_life(rating):
    return rating.results["grease_life_h"]


def warnings(rating):
    return {check.id: check.message() for check in rating.checks if check.status == "warn"}


# By hand from JTEKT's formula, with C = 14 kN and dM = 38.5 mm.
@pytest.mark.parametrize(
    ("speed", "temperature", "load", "hours"),
    [(1500, 50, 700, 40_973), (1500, 70, 1400, 12_957), (3000, 90, 700, 7286), (9000, 110, 500, 894)],
)
def test_a_sealed_ball_bearing_has_jtekts_grease_life(rated, speed, temperature, load, hours):
    rating = rated("6205-2Z", fr=load, speed=speed, temperature=temperature)
    assert grease_life(rating) == pytest.approx(hours, rel=1e-3) and "grease_life_h" in rating.estimates
    assert rating.results["relubrication_h"] is None


def test_fyhs_example(rated):
    """FYH, ball bearing units, example 8: dM = 33.5 mm, 800 1/min, 40 °C and C/P = 12.8 give 34,800 h."""
    rating = rated("6204-2RSR", fr=1000, speed=800, figures={"dynamic_rating_N": 12_800})
    assert grease_life(rating) == pytest.approx(34_800, rel=2e-3)
    assert result_cell(rating, "grease_life_h") == "> 30,000 h"


def test_the_grease_ages_by_the_time_in_motion_and_faster_on_a_vertical_shaft_or_a_turning_outer_ring(rated):
    def life(**options):
        return grease_life(rated("6205-2Z", temperature=90, **options))

    steady = life(fr=700, speed=3000)
    assert life(loads=[{"fr": 700, "speed": 3000}, {"fr": 9000, "speed": 0}]) == pytest.approx(2 * steady)
    assert life(fr=700, speed=3000, vertical_shaft=True) == pytest.approx(steady / 2)
    assert life(fr=700, speed=3000, rotating_ring="outer") == pytest.approx(life(fr=700, speed=3000 * 52 / 38.5))


def test_a_short_grease_life_warns_and_does_not_fail(rated):
    rating = rated("6205-2Z", fr=500, speed=9000, temperature=110, life=20_000)
    assert "grease_life" in warnings(rating) and rating.meets_duty


def test_beyond_the_formula_there_is_no_figure_and_the_check_says_why(rated):
    rating = rated("6205-2Z", fr=3500, speed=300, life=1000)
    assert grease_life(rating) is None and "not checked" in warnings(rating)["grease_life"]
    assert "0.2·C" in warnings(rating)["grease_life"]


@pytest.mark.parametrize(("designation", "k_f", "d_M"), [("HK2020-2RS", 4.2, 23), ("SL045010-PP", 5.3, 65)])
def test_other_sealed_bearings_have_the_estimate_by_speed_uncapped(rated, designation, k_f, d_M):
    assert grease_life(rated(designation, fr=500, speed=100)) == pytest.approx(1.4e9 / (k_f * 100 * d_M))


def test_every_sealed_bearing_with_a_life_has_a_grease_life_or_a_nipple(rated, catalog):
    for family in catalog.families():
        sealed = [b for b in family.bearings if b.has("sealed") and b.get("fatigue_limit_N") and b.family != "spindle"]
        for bearing in sealed[:: len(sealed) // 3 + 1]:
            results = rated(bearing.designation, fr=bearing.get("dynamic_rating_N") / 20, speed=50).results
            assert results["relubrication_h" if bearing.family == "stud_track_roller" else "grease_life_h"], bearing


def test_the_assumed_grease_lowers_the_life_and_raises_it_only_once_confirmed(rated):
    def gain(**options):
        results = rated("6205-2RSR", fr=1500, **options).results
        return results["modified_life_h"] / results["life_h"]

    assert gain(speed=1500) == pytest.approx(1) and gain(speed=1500, grease="GA14") > 2
    assert gain(speed=100, temperature=70) == pytest.approx(gain(speed=100, temperature=70, grease="GA14"))
    assert gain(speed=100, temperature=70) < 0.5
    assert gain(speed=1500, lubrication="oil", viscosity_40=460) == pytest.approx(1)


@pytest.mark.parametrize("fill", [{"grease": "GA11"}, {"viscosity_40": 460}])
def test_a_special_fill_warns_if_the_factorys_grease_would_not_do(rated, fill):
    duty = {"fr": 1500, "speed": 300, "temperature": 65} | fill
    assert "GA14" in warnings(rated("6205-2RSR", life=30_000, **duty))["special_fill"]
    assert rated("6205-2RSR", life=2000, **duty).verdict == "pass"
    assert "special_fill" not in warnings(rated("6205", life=30_000, **duty))


@pytest.mark.parametrize(
    ("designation", "options", "id"),
    [
        ("22220-E1", {"fr": 30_000, "speed": 500, "temperature": 190}, "ordinary_grease"),
        ("6205", {"fr": 500, "speed": 14_000}, "ordinary_grease"),
        ("6205-2Z", {"fr": 500, "speed": 1000, "temperature": 90}, "grease_continuous"),
        ("6205-2RSR", {"fr": 500, "speed": 100, "temperature": 105, "life": 100}, "seal_temperature"),
        ("81210-TV", {"fa": 8000, "speed": 3500}, "grease_speed"),
        ("51110", {"fa": 3000, "speed": 4000}, "grease_speed"),
        ("NKXR45", {"fr": 1500, "fa": 3000, "speed": 300}, "lubricant"),
        ("6205-2Z", {"fr": 500, "speed": 300, "lubrication": "oil"}, "lubricant"),
        ("22220-E1", {"fr": 30_000, "speed": 500, "vertical_shaft": True}, "lubricant"),
        ("7308-B-TVP", {"fr": 3000, "fa": 4000, "speed": 6000, "viscosity_40": 100}, "thermal_speed"),
        ("NU220-E-TVP2", {"fr": 10_000, "speed": 3700, "lubrication": "oil"}, "thermal_speed"),
        ("NUKR35", {"fr": 6000, "speed": 6400}, "loaded_speed"),
    ],
)
def test_a_lubricant_that_will_not_do_is_told(rated, designation, options, id):
    assert id in warnings(rated(designation, **options))


def test_a_bearing_that_is_made_for_grease_keeps_its_speed_limit_in_an_oil_bath(status):
    duty = {"fr": 1500, "fa": 3000, "speed": 3300, "lubrication": "oil", "viscosity_40": 68}
    assert (status("speed", "NKX45-Z", **duty), status("speed", "NKX45", **duty)) == ("fail", "pass")


def test_a_sealed_bearing_that_warms_itself_is_held_to_the_grease_life_when_warm(rated):
    duty = {"fr": 3000, "speed": 5000}
    cold = grease_life(rated("6308-2Z", **duty))
    assert "when warm" in warnings(rated("6308-2Z", life=0.95 * cold, **duty))["grease_life"]
    assert rated("6308-2Z", life=cold / 4, **duty).verdict == "pass"


def test_a_stud_type_has_the_interval_of_its_own_table(rated):
    # C0/P = 6.2 at 23 % of nDG: four months of single shifts.
    assert rated("NUKR35", fr=3000, speed=1500).results["relubrication_h"] == 640
    assert rated("NUKR35", fr=6000, speed=3000).results["relubrication_h"] is None


def test_a_guide_life_that_only_aiso_meets_warns(rated):
    duty = {"fr": 2000, "fa": 300, "speed": 1480, "viscosity_40": 100}
    assert "3863" in warnings(rated("61909", application="standard motor", **duty))["basic_life"]
    assert "basic_life" not in warnings(rated("61909", life=10_000, **duty))


def test_a_swing_does_not_lengthen_the_grease_life(rated):
    turning = {"fr": 700, "speed": 400}
    alone = grease_life(rated("6205-2Z", temperature=110, **turning))
    cases = [turning, {"share": 0.001, "fr": 700, "swing": 30, "cycles": 10}]
    assert grease_life(rated("6205-2Z", temperature=110, loads=cases)) == pytest.approx(alone, rel=0.002)


def test_a_sealed_ball_track_roller_ages_its_grease_like_a_ball_bearing_whose_outer_ring_turns(rated):
    duty = {"fr": 200, "speed": 500, "temperature": 100}
    # v, P/C at their lower ends: log t = 6.1 − 0.55 − (0.021 − 0.00225)·100.
    assert grease_life(rated("LR201-2RSR", **duty)) == pytest.approx(10**3.675)


@pytest.mark.parametrize(
    ("duty", "warns"),
    [
        ({"fr": 3000, "speed": 20, "life": 60_000}, True),
        ({"fr": 1400, "speed": 500, "life": 30_000, "cleanliness": "very heavy"}, True),
        ({"fr": 1400, "speed": 500, "life": 30_000, "temperature": 120, "lubrication": "oil"}, True),
        ({"fr": 1400, "speed": 500, "life": 30_000}, False),
    ],
)
def test_naming_no_lubricant_warns_where_even_a_thick_one_would_miss_the_life(rated, duty, warns):
    assert ("lubricant_life" in warnings(rated("6205", **duty))) == warns
    assert (rated("6205", viscosity_40=220, **duty).verdict == "fail") == warns


def test_the_fatigue_life_is_rated_again_at_the_temperature_that_a_sealed_bearing_warms_to(rated):
    duty = {"fr": 5500, "speed": 1450, "life": 11_000, "grease": "GA13", "ambient": 35}
    assert "Life when warm" in warnings(rated("6208-2Z", **duty))["thermal_speed"]
    assert rated("6208-2Z", temperature=50, **duty).verdict == "fail"


def test_the_ribs_friction_warns_only_where_it_could_overheat_the_bearing(rated):
    duty = {"fr": 6000, "lubrication": "oil", "viscosity_40": 220, "temperature": 70}
    assert rated("NUP208-E-TVP2", fa=300, speed=500, **duty).verdict == "pass"
    assert "rib_friction" in warnings(rated("NUP208-E-TVP2", fa=1000, speed=1500, **duty))
