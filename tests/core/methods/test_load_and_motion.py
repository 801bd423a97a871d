from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk.core.inputs.duty import LOAD_FACTORS, Duty, LoadCase
from bearingdesk.core.machines.measured_run import TIME, TimeSeries
from bearingdesk.core.machines.measured_run.swings import reversal_angles
from bearingdesk.core.methods.oscillation import SWING_FACTOR
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, rank

TURNTABLE = {"fr": 2450, "fa": 6860, "moment": 1372, "speed": 60, "clearance": 0}


def check(rating, id):
    return next((check for check in rating.checks if check.id == id), None)


def test_the_load_factor_is_held_against_the_service(rated):
    warning = check(rated("RB25025", life=30_000, service="shock", **TURNTABLE), "load_factor")
    # THK's example lasts 81.5 million revolutions at fW = 1.2.
    assert warning.status == "warn" and warning.value == pytest.approx(
        81.5e6 / 3600 * (1.2 / 1.5) ** (10 / 3), rel=2e-3
    )
    assert check(rated("RB25025", life=30_000, **TURNTABLE), "load_factor").value == pytest.approx(
        81.5e6 / 3600, rel=2e-3
    )
    assert rated("RB25025", life=10_000, service="shock", **TURNTABLE).verdict == "pass"
    assert rated("RB25025", life=30_000, service="smooth", **TURNTABLE).verdict == "pass"


@pytest.mark.parametrize(
    ("designation", "duty"),
    [
        ("6205", {"fr": 1000, "speed": 1500, "viscosity_40": 68}),
        ("NKX45", {"fr": 1500, "fa": 3000, "speed": 300}),
        ("FT4030-150", {"fr": 20_000, "stroke": 100, "cycles": 10}),
    ],
)
def test_impacts_warn_in_every_family_with_the_life_that_their_load_factor_gives(rated, designation, duty):
    with_factor = rated(designation, load_factor=1.5, **duty).results["modified_life_h"]
    warning = check(rated(designation, service="shock", life=1.1 * with_factor, **duty), "load_factor")
    assert (warning.status, warning.value) == ("warn", pytest.approx(with_factor))
    assert check(rated(designation, life=1.1 * with_factor, **duty), "load_factor") is None


def test_picking_a_service_sets_the_load_factor_of_thks_table(catalog):
    table = [(row["fw_min"], row["fw_max"]) for row in catalog.table("cross_roller_load_factor")]
    assert [LOAD_FACTORS[service] for service in ("smooth", "normal", "shock")] == table
    assert Duty().with_service("shock").load_factor == 1.5
    assert Duty(load_factor=2).with_service("shock").load_factor == 2
    assert Duty(load_factor=2).with_service("smooth").load_factor == 1


@pytest.mark.parametrize(
    ("designation", "within", "beyond"),
    [
        ("RB25025", {"fr": 2000, "speed": 270}, {"speed": 271}),  # 75,000 / 277.5
        ("RB25025 UU", {"fr": 2000, "speed": 216}, {"speed": 217}),
        ("RB25025", {"fr": 2000, "speed": 540, "lubrication": "oil"}, {"speed": 541}),
        ("608", {"fa": 340, "speed": 300}, {"fa": 345}),  # a quarter of 1370 N
        ("6205", {"fa": 3890, "speed": 300}, {"fa": 3910}),  # half of 7800 N
        ("51110", {"fa": 28_000, "speed": 1, "life": 10}, {"fa": 30_000}),  # C = 29 kN
    ],
)
def test_far_beyond_a_method_the_duty_is_not_met(rated, designation, within, beyond):
    assert rated(designation, **within).meets_duty
    rating = rated(designation, **within | beyond)
    assert rating.judgement.words == "not fully checked" and not rating.meets_duty


def test_a_life_above_half_the_load_rating_warns(status):
    assert status("load_range", "51110", fa=15_000, speed=1, life=10) == "warn"
    assert status("load_range", "51110", fa=14_000, speed=1, life=10) is None


@pytest.mark.parametrize("designation", ["7205-B-TVP", "30205-A", "51110", "29412-E1", "NJ205-E-TVP2", "NKX45"])
def test_a_reversing_load_on_a_one_way_bearing_gives_no_life(rated, designation):
    radial = 0 if designation[0] in "52" else 2000
    one_way, reversing = (
        rated(designation, loads=[{"fr": radial, "fa": axial, "speed": 100} for axial in (500, second)], life=10)
        for second in (500, -500)
    )
    assert one_way.results["life_h"] and reversing.verdict == "fail"
    assert not any(reversing.results.values()) and check(reversing, "life") is None


@pytest.mark.parametrize("designation", ["NJ205-E-TVP2", "NKIA5905"])
def test_ribs_without_enough_radial_load_give_no_life(rated, designation):
    rating = rated(designation, fr=100, fa=500, speed=100)
    assert check(rating, "axial_ratio").status == "fail" and rating.results["life_h"] is None


def test_a_short_stroke_of_a_flat_roller_warns(rated):
    found = check(rated("FT4030-150", fr=20_000, stroke=2, cycles=600), "small_swing")
    assert (found.status, found.limit) == ("warn", pytest.approx(2 * 7.3))
    assert check(rated("FT4030-150", fr=20_000, stroke=15, cycles=600), "small_swing").status == "pass"


def test_a_swing_whose_peak_may_pass_the_limiting_speed_warns(status):
    # Half a turn each way, so the cycles are the mean speed. The limit is 9000 1/min.
    assert status("peak_speed", "6205-2RSR", fr=500, swing=180, cycles=5000) == "warn"
    assert status("peak_speed", "6205-2RSR", fr=500, swing=180, cycles=4000) is None


@pytest.mark.parametrize(
    ("swing", "critical", "x", "factor"),
    [(10, 100, 1 / 10, 0.694), (120, 100, 1 / 10, 0.913), (10, 62.7, 1 / 9, 0.712), (5, 25.3, 1 / 9, 0.728)],
)
def test_the_life_factor_of_a_swing(swing, critical, x, factor):
    assert SWING_FACTOR.number(phi=swing, phi_c=critical, x=x, z=0.13) == pytest.approx(factor, abs=1e-3)


def test_the_life_factor_of_a_swing_only_warns(rated):
    duty = {"fr": 3000, "swing": 180, "cycles": 30}
    hours = (14_000 / 3000) ** 3 * 1e6 / (60 * 30)
    rating = rated("6205", life=0.97 * hours, **duty)
    assert rating.results["modified_life_h"] == pytest.approx(hours) and rating.verdict == "warn"
    assert check(rating, "swing_life").value == pytest.approx(0.935 * hours)
    assert "swing_life" not in [check.id for check in rated("6205", life=0.9 * hours, **duty).checks]
    assert rated("51110", fa=3000, swing=180, cycles=30).results["oscillation_life_factor"] == pytest.approx(1)
    assert rated("6205", fr=3000, swing=0.5, cycles=30).results["oscillation_life_factor"] is None


def rocking(swing, cycles, rows=40, swings=6, **loads):
    """At an even speed, there and back."""
    speed = np.repeat([1.0, -1.0] * swings, rows) * swing * cycles / 180
    columns = {name: np.full(len(speed), load) for name, load in loads.items()}
    return TimeSeries({TIME: np.arange(len(speed)) * 30 / cycles / rows, "speed_rpm": speed} | columns)


def checks(calculation, catalog):
    """By the rating, after holding the ranking against it. Only a mean speed leaves its peak open."""
    rating = evaluate(calculation, catalog).ratings[0]
    ranking = rank(calculation, 0, catalog, [catalog.family(rating.bearing.family)])
    assert ranking.judgement(ranking.bearings.index(rating.bearing)) == rating.judgement
    found = sorted((c for c in rating.checks if c.id != "peak_speed"), key=lambda check: (check.id, check.title))
    return [(check.id, check.status) for check in found], [check.value or 0.0 for check in found]


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(
    designation=st.sampled_from(["RB15025", "6205", "6205-2Z", "NU205-E-TVP2", "22210-E1", "HK2020-2RS", "NUKR35"]),
    load=st.floats(20, 9000),
    swing=st.sampled_from([None, 2, 25, 170, 1000]),
    pace=st.floats(1, 300),
    life=st.sampled_from([None, 300, 30_000]),
    rows=st.sampled_from([3, 80]),
)
def test_a_duty_gives_the_same_checks_typed_as_a_table_and_as_a_run(
    catalog, designation, load, swing, pace, life, rows
):
    case = LoadCase(radial_N=load, **{"swing_deg": swing, "cycles_per_min": pace} if swing else {"speed_rpm": pace})
    typed = Calculation(duty=Duty((case,), life_h=life), positions=(Position(designation),))
    table = replace(typed, duty=replace(typed.duty, cases=(case, replace(case, share=3))))
    steady = TimeSeries({TIME: np.arange(12.0 * rows), "speed_rpm": [pace] * 12 * rows, "radial_N": [load] * 12 * rows})
    run = replace(typed, series=rocking(swing, pace, rows, radial_N=load) if swing else steady)
    statuses, values = checks(typed, catalog)
    for other in (table, run):
        assert checks(other, catalog) == (statuses, pytest.approx(values, rel=1e-3))


def test_noise_at_rest_is_no_swing_and_a_pause_does_not_end_one(catalog):
    noise = np.random.default_rng(0).normal(0, 0.05, 300)
    speed = np.concatenate([[30.0] * 50, noise, [30.0] * 50, [-30.0] * 100, noise])
    series = TimeSeries({TIME: np.arange(len(speed)) / 100, "speed_rpm": speed, "radial_N": np.full(len(speed), 900)})
    rating = evaluate(Calculation(positions=(Position("RB15025"),), series=series), catalog).ratings[0]
    assert check(rating, "small_swing").value == pytest.approx(180, rel=0.01)


@pytest.mark.parametrize(
    ("designation", "duty"),
    [("81108-TV", {"fa": 70_000, "speed": 100}), ("RB10020", {"fr": 2000, "speed": 10, "temperature": -100})],
)
def test_far_beyond_the_method_the_duty_is_not_met_even_with_no_life_required(rated, designation, duty):
    assert rated(designation, **duty).judgement.words == "not fully checked"


def test_an_axial_load_on_a_sleeve_warns(status):
    # 3·B·d is 13.8 kN.
    found = [
        status("sleeve_load", name, fa=fa)
        for name, fa in (("22220-E1-K", 14_000), ("22220-E1-K", 13_000), ("22220-E1", 14_000))
    ]
    assert found == ["warn", None, None]


def test_slow_rocking_beside_a_fast_move_is_found_and_noise_is_not():
    time, step = np.arange(0, 100, 0.01), np.full(10_000, 0.01)
    # ±1° at 0.5 Hz, and three seconds at 100 1/min.
    rocking = np.where(time < 97, np.pi * np.cos(np.pi * time) / 6, 100)
    assert np.median(reversal_angles(rocking, step)) == pytest.approx(2, rel=0.01)
    wide = np.where(time % 4 < 1, 15, np.where((time - 2) % 4 < 1, -15, 0)) + np.random.default_rng(1).normal(
        0, 0.08, 10_000
    )
    assert reversal_angles(wide, step) == pytest.approx(90, rel=0.02)
    assert np.median(reversal_angles(rocking[:9700] / 20, step[:9700])) == pytest.approx(0.1, rel=0.01)
