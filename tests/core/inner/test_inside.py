"""The inner model in a rating: geometry, pairs, moments, and what it warns of."""

import math

import numpy as np
import pytest

from bearingdesk import InputError
from bearingdesk.api.options import calculation_from
from bearingdesk.cli import main
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.inner.equilibrium import solve
from bearingdesk.core.methods.inside import solution
from bearingdesk.core.methods.inside.interior import interior_of
from bearingdesk.core.methods.inside.one_row import reference_load
from bearingdesk.core.methods.inside.plots import inside_plots
from bearingdesk.core.methods.inside.setting import Setting
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.project.evaluate import evaluate, rank, study

SPINDLE = {"arrangement": "O", "preload": 300}


def ids(rating, status="warn"):
    return [check.id for check in rating.checks if check.status == status]


# From a separate implementation of the same equations: largest load, pressure, two stiffnesses, reference life.
@pytest.mark.parametrize(
    ("designation", "options", "expected"),
    [
        ("6205", {"fr": 1400, "fa": 500, "clearance": 12}, (624.6, 2226, 115.9, 20.23, 1004)),
        ("B7008-C-T-P4S", SPINDLE, (57.55, 985, 402.9, 78.60, 69_862)),
        ("NU206-E-TVP2", {"fr": 4500, "clearance": 30}, (1920, 1715, 447.2, None, 5105)),
        ("NU206-E-TVP2", {"fr": 4500, "clearance": 30, "misalignment": 4}, (1917, 1760, 441.3, None, 4482)),
        ("30206-A", {"fr": 5000, "fa": 2500}, (1339, 1450, 946.3, 122.4, 2969)),
        ("22220-E1", {"fr": 43_000, "fa": 5000, "clearance": 80}, (10_457, 1801, 2069, 68.45, 1835)),
    ],
)
def test_the_check_values(rated, designation, options, expected):
    rating = rated(designation, **options)
    keys = "max_roller_load_N", "max_contact_pressure_N_per_mm2", "radial_stiffness_N_per_um"
    keys += "axial_stiffness_N_per_um", "reference_life_Mrev"
    assert [rating.results[key] for key in keys] == [value and pytest.approx(value, rel=2e-3) for value in expected]
    assert {key for key in keys if rating.results[key]} <= rating.estimates


def test_nearly_the_whole_catalogue_has_its_elements_and_c0_gives_the_standards_pressure(catalog):
    covered = 0
    for bearings in catalog.families():
        if interior := interior_of(bearings):
            geometry, zero, C_0 = interior.geometry, np.zeros((1, 1)), bearings["static_rating_N"]
            loads = (zero, C_0, zero) if geometry.thrust else (C_0, zero, zero)
            pressure = solve(Setting(geometry, zero, zero, "").problem(*loads)).pressure.max(axis=0)
            # ISO 76 takes 5·Fr/Z for the largest load of a radial bearing, which is more than at zero clearance.
            assert 0.9 < np.median(pressure) / (4200 if geometry.kind == "ball" else 4000) < 1.06, bearings.family
            covered += np.isfinite(pressure).sum()
    assert covered > 4600


@pytest.mark.parametrize(
    ("designation", "orders"),
    [("6205", (3.5848, 5.4152, 2.35675, 0.39828)), ("32305-A", (5.111, 7.889, 2.203, 0.393))],
)
def test_published_pass_frequencies(rated, designation, orders):
    results = rated(designation, fr=1000, speed=1800).results
    outer, inner, spin, cage = (results[f"{name}_Hz"] / 30 for name in ("outer_pass", "inner_pass", "spin", "cage"))
    assert (outer, inner, cage) == pytest.approx((*orders[:2], orders[3]), rel=0.01)
    assert spin == pytest.approx(orders[2], rel=0.04)


def test_a_guessed_number_of_needles_gives_no_frequency_until_it_is_typed(rated):
    assert rated("NK25/20", fr=1000, speed=600).results["outer_pass_Hz"] is None
    results = rated("NK25/20", fr=1000, speed=600, figures={"roller_count": 20}).results
    assert results["outer_pass_Hz"] + results["inner_pass_Hz"] == pytest.approx(20 * 10)


def test_the_users_geometry_wins(rated):
    figures = {"roller_count": 7, "roller_diameter_mm": 11.5, "pitch_diameter_mm": 43.5, "dynamic_rating_N": 23_400}
    rating = rated("6305", fr=1000, clearance=0, figures=figures)
    assert rating.results["reference_life_Mrev"] == pytest.approx(13_163, rel=1e-3)
    assert rating.results["element_count"] == 7 and "element_count" not in rating.estimates


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"figures": {"roller_count": 30, "roller_diameter_mm": 8}}, "do not fit"),
        ({"figures": {"roller_count": 7.5}}, "whole number"),
        ({"figures": {"inner_groove_ratio": 0.5}}, "groove"),
        ({"arrangement": "O", "preload": 100, "axial_clearance": -5}, "not both"),
        ({"arrangement": "O", "spring_preload": True}, "Give the preload"),
    ],
)
def test_impossible_input_is_refused(rated, options, words):
    with pytest.raises(InputError, match=words):
        rated("7205-B-TVP", fa=100, **options)


def test_an_own_bearing_gets_elements_only_from_plausible_ratings(catalog):
    row = dict(catalog.find("3205-B-TVH").figures) | {"designation": "Mine"}

    def rating(**figures):
        own = catalog.with_own([row | figures])
        return evaluate(calculation_from("Mine", {"fr": 500, "moment": 5}, own), own).ratings[0]

    assert rating().results["element_count"] and rating().meets_duty
    odd = rating(static_rating_N=row["static_rating_N"] / 4)
    assert odd.results["life_Mrev"] is None and "roller_count" in odd.governing.text
    assert rating(static_rating_N=row["static_rating_N"] / 4, roller_count=9, roller_diameter_mm=7).results["life_Mrev"]


def test_a_preload_by_force_and_by_path_agree_and_lift_off_near_the_fixed_angles_ratio(rated):
    by_force = rated("7208-B-TVP", arrangement="O", preload=500)
    path = next(step.value for step in by_force.steps if step.symbol == "G_a")
    by_path = rated("7208-B-TVP", arrangement="O", axial_clearance=path).results
    assert by_path["preload_N"] == pytest.approx(500, rel=1e-3)
    # Twice the path gives 2^1.5 times the force while the angle stays; it grows a little.
    assert 2**1.5 < by_path["lift_off_N"] / 500 < 2.9


def test_a_spring_leaves_the_axial_stiffness_of_one_bearing(rated):
    rigid, sprung = (rated("B7008-C-T-P4S", **SPINDLE, spring_preload=flag).results for flag in (False, True))
    assert sprung["axial_stiffness_N_per_um"] == pytest.approx(rigid["axial_stiffness_N_per_um"] / 2, rel=1e-3)
    assert sprung["radial_stiffness_N_per_um"] == pytest.approx(rigid["radial_stiffness_N_per_um"], rel=1e-3)
    pushed = rated("B7008-C-T-P4S", **SPINDLE, spring_preload=True, loads=[{"fa": 1000}, {"fa": -400}])
    assert "spring" in pushed.governing.text and pushed.verdict == "fail" and pushed.results["life_Mrev"] is None


def test_the_moment_rigidity_of_a_pair_follows_from_its_load_centres(rated):
    """Each row acts as a radial spring at its load centre: k = cr·a²/4, less what the balls carry across their line."""
    for arrangement, spacing, sign in (("O", 18, 1), ("O", 80, 1), ("X", 150, -1)):
        results = rated("7208-B-TVP", arrangement=arrangement, preload=300, spacing=spacing).results
        centres = spacing + sign * 60 * math.tan(math.radians(40))
        expected = results["radial_stiffness_N_per_um"] * centres**2 / 4
        assert results["moment_rigidity_Nm_per_rad"] == pytest.approx(expected, rel=0.03)


def test_a_matched_ul_pair_has_the_catalogues_preload(rated):
    assert 0.7 < rated("7234-B-MP-UL", arrangement="O").results["preload_N"] / 2038 < 1.05


def test_a_moment_on_a_wide_pair_is_the_couple_of_two_radial_loads(rated):
    """Each row carries M/a over half its circle, as it would under a radial load of twice that on the pair."""
    rating = rated("30208-A", arrangement="O", spacing=200, moment=500)
    centres = 200 - 19.75 + 2 * rating.bearing.get("a_mm")
    loads = rating.results["equivalent_load_N"], rating.results["static_load_N"]
    assert loads == pytest.approx((2 * 500_000 / centres,) * 2, rel=0.04)


@pytest.mark.parametrize(
    ("designation", "options"),
    [
        ("3208-B-TVH", {}),
        ("4208-B-TVH", {}),
        ("SL185008", {}),
        ("31308-A-N11CA-A50-90", {}),
        ("30208-A", {"arrangement": "O"}),
        ("7208-B-TVP", {"arrangement": "X", "spacing": 120}),
        ("B7008-C-T-P4S", SPINDLE),
    ],
)
def test_a_moment_is_rated_as_an_estimate_that_warns_and_never_lengthens_the_life(rated, designation, options):
    ratings = [rated(designation, fr=3000, fa=500, moment=M, speed=100, **options) for M in (0, 0.01, 20, 60)]
    for key in ("life_h", "static_safety"):
        values = [rating.results[key] for rating in ratings]
        assert (np.diff(values) < 1e-3 * values[0]).all() and values[3] < 0.9 * values[0]
    assert "moment" in ids(ratings[2]) and "moment" not in ids(ratings[0]) and ratings[2].meets_duty
    assert {"life_h", "static_safety", "tilt_mrad"} <= ratings[2].estimates


@pytest.mark.parametrize(
    ("designation", "options", "cause"),
    [
        ("6208", {"moment": 1}, "moment"),
        ("7208-B-TVP", {"moment": 1}, "moment"),
        ("22208-E1", {"moment": 1}, "moment"),
        ("3208-B-TVH", {"moment": 50_000}, "equilibrium"),
        ("7208-B-TVP", {"arrangement": "O", "spacing": 10}, "spacing"),
    ],
)
def test_what_two_rows_cannot_hold_fails_with_no_figure(rated, designation, options, cause):
    rating = rated(designation, fr=100, **options)
    assert ids(rating, "fail") == [cause] and not any(rating.results.values())


def test_a_preload_on_a_single_bearing_is_not_passed_over(rated):
    assert not rated("7208-B-TVP", fa=100, preload=5000).meets_duty
    assert not rated("6208", fr=100, arrangement="O", preload=5000).meets_duty


@pytest.mark.parametrize(
    ("designation", "setting"),
    [
        ("6208", {"clearance": -60}),
        ("NU208-E-TVP2", {"clearance": 150}),
        ("NU208-E-TVP2", {"clearance": "C4"}),
        ("NU208-E-TVP2", {"misalignment": 4}),
        ("7208-B-TVP", {"preload": 4000}),
    ],
)
def test_the_catalogue_keeps_the_verdict_and_a_loss_that_would_miss_the_life_warns(rated, designation, setting):
    duty = {"fr": 5000, "speed": 500} | ({"arrangement": "O"} if "preload" in setting else {})
    life = rated(designation, **duty).results["life_h"]
    close, ample = (rated(designation, life=share * life, **duty, **setting) for share in (0.97, 0.01))
    assert close.results["modified_life_h"] == life and close.results["clearance_life_factor"] < 0.97
    assert close.meets_duty and "clearance_life" in ids(close) and "clearance_life" not in ids(ample)
    assert rated(designation, life=0.97 * life, **duty).verdict == "pass"


def test_a_heavy_preload_counts_against_the_static_safety_and_in_the_friction(rated):
    duty = {"fr": 500, "speed": 100, "arrangement": "O", "viscosity": 20, "static_safety": 2}
    loose, tight = rated("7208-B-TVP", **duty), rated("7208-B-TVP", preload=90_000, **duty)
    assert "preload_safety" in ids(tight) and "shoulder" in ids(tight) and "minimum_load" not in ids(tight)
    assert tight.results["power_loss_W"] > 10 * loose.results["power_loss_W"]


def test_a_fault_of_the_model_leaves_the_catalogues_life_and_names_its_reason(rated):
    rating = rated("6205", fr=1000, clearance=900)
    assert rating.results["life_Mrev"] == pytest.approx(14**3) and rating.results["reference_life_Mrev"] is None
    assert any("leave their grooves" in note.text for note in rating.notes) and "equilibrium" in ids(rating)


def test_the_table_of_one_spindle_bearing_follows_the_model(catalog):
    bearings, random = catalog.family("spindle"), np.random.default_rng(4)
    geometry, zero, shape = interior_of(bearings).geometry, np.zeros((1, 1)), (len(bearings), 6)
    Fr, Fa = (bearings["static_rating_N"] * 10 ** random.uniform(-3, -0.5, shape) for _ in range(2))
    exact = geometry.row_rating * solve(Setting(geometry, zero, zero, "").problem(Fr, Fa, zero)).life[0] ** (-1 / 3)
    assert reference_load(geometry, Fr, Fa) == pytest.approx(exact, rel=0.04)


def test_a_spindle_pair_has_a_life_and_warns_where_the_balls_fly_out(rated):
    duty = {"fr": 300, "life": 10_000, "spring_preload": True} | SPINDLE
    slow, fast = (rated("B7008-C-T-P4S", speed=speed, **duty) for speed in (6000, 18_000))
    assert slow.verdict == "pass" and "modified_life_h" in slow.estimates
    assert slow.results["life_h"] == pytest.approx(slow.results["reference_life_h"], rel=0.01)
    # A ball of 7.71 mm has 1.89 g, and goes round at 0.431 of the speed on a radius of 27 mm.
    force = 1.885e-3 * 0.027 * (0.431 * 18_000 * math.pi / 30) ** 2
    assert fast.governing.id == "centrifugal" and fast.governing.value == pytest.approx(force, rel=0.01)
    assert ids(rated("B7008-C-T-P4S", fr=300, speed=1000, life=10_000, arrangement="O")) == ["preload"]


def test_a_tilt_limit_ranks_pairs_beside_the_rings_as_each_is_rated_alone(catalog, rated):
    duty = {"fr": 1000, "fa": 500, "moment": 80, "speed": 20, "life": 5000, "max_tilt": 0.6, "arrangement": "O"}
    families = [catalog.family(name) for name in ("cross_roller", "tapered_roller", "double_row_angular_contact_ball")]
    ranking = rank(calculation_from(None, duty, catalog), 0, catalog, families)
    assert len({ranking.bearings[index].family for index in np.flatnonzero(ranking.meets_duty)}) == 3
    for index in range(0, len(ranking.bearings), 13):
        alone = rated(ranking.bearings[index].designation, **duty)
        assert STATUSES[ranking.verdict[index]] == alone.verdict
        assert ranking.results["tilt_mrad"][index] == pytest.approx(
            alone.results["tilt_mrad"] or np.nan, 1e-3, nan_ok=True
        )


@pytest.mark.parametrize("options", [{}, {"arrangement": "O", "preload": 1500}])
def test_many_cases_are_condensed_and_say_so(rated, monkeypatch, options):
    rows = np.random.default_rng(5).random((600, 3)) ** 2 * (5000, 3000, 100)
    cases = [dict(zip(("fr", "fa", "moment"), row, strict=True), speed=10) for row in rows]
    designation = "30208-A" if options else "3208-B-TVH"
    condensed = rated(designation, loads=cases, **options)
    monkeypatch.setattr(solution, "_MOST_SOLVED", 1000)
    exact = rated(designation, loads=cases, **options)
    assert any("condensed" in note.text for note in condensed.notes)
    for key, error in (("life_h", 0.1), ("static_safety", 0.03), ("tilt_mrad", 0.03)):
        assert condensed.results[key] == pytest.approx(exact.results[key], rel=error)


def test_every_family_has_its_plots_with_the_duty_on_the_curve(catalog):
    seen = set()
    duties = [
        {"fr": 0.05},
        {"fa": 0.05},
        {"fr": 0.05, "fa": 0.02, "moment": 0.0003, "arrangement": "O", "preload": 0.01},
    ]
    for bearings in filter(interior_of, catalog.families()):
        bearing = bearings.bearings[len(bearings) // 3]
        for shares in duties:
            C_0 = bearing.get("static_rating_N")
            duty = {name: share * C_0 if name != "arrangement" else share for name, share in shares.items()}
            outcome = evaluate(calculation_from(bearing.designation, duty, catalog), catalog)
            for plot in inside_plots(study(outcome, 0)):
                seen.add(plot.id)
                mark, curve = plot.marks[0], plot.curves[0]
                if plot.id == "element_loads":
                    # Under a moment, the loads may stand otherwise for the largest load than for the highest pressure.
                    share = mark.y / outcome.ratings[0].results["max_roller_load_N"]
                    assert (0.5 if "moment" in duty else 0.9999) < share < 1.0001
                else:
                    assert np.interp(mark.x, curve.x, curve.y) == pytest.approx(mark.y)
                if plot.id.endswith("_life"):
                    assert mark.y == pytest.approx(outcome.ratings[0].results["reference_life_Mrev"], rel=2e-3)
    assert seen == {"element_loads", "roller_pressure", "inner_deflection", "tilt", "preload_life", "clearance_life"}
    assert interior_of(BearingSet([catalog.find("NUKR35")])) is None


def test_the_command_line_writes_the_stiffness_matrix(tmp_path, capsys):
    file = tmp_path / "k.csv"
    assert main(["calc", "30206-A", "--fr=5000", "--fa=2500", "--units=us", f"--stiffness={file}"]) == 0
    matrix = np.loadtxt(file, delimiter=",", skiprows=1, usecols=range(1, 6), encoding="utf-8-sig")
    assert (matrix[0, 0], matrix[2, 2]) == pytest.approx((946_300, 122_400), rel=1e-3) and np.allclose(matrix, matrix.T)
    assert main(["calc", "NUKR35", "--fr=500", f"--stiffness={file}"]) == 2
    assert "no stiffness matrix" in capsys.readouterr().err
