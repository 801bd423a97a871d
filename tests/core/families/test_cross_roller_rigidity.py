import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families.cross_roller.loads import equivalent_load
from bearingdesk.core.families.cross_roller.ring import (
    RingLoads,
    at_least_vanishing,
    life_factor,
    most_load_under_preload,
    ring_of,
    solve,
)
from bearingdesk.core.inner.ring_equilibrium import Ring, equilibrium

EXAMPLE = {"fr": 2450, "fa": 6860, "moment": 1372, "speed": 10}


def value(rating, symbol):
    return next(step.value for step in rating.steps if step.symbol == symbol)


def test_rb25025_under_a_pure_moment(rated):
    rating = rated("RB25025", moment=1372, clearance=0)
    assert (value(rating, "D_w"), value(rating, "Z")) == (pytest.approx(9.27, abs=0.005), 68)
    assert rating.results["tilt_mrad"] == pytest.approx(0.0665, abs=0.00005)
    assert rating.results["max_roller_load_N"] == pytest.approx(840, abs=5)
    assert rating.results["moment_rigidity_Nm_per_rad"] == pytest.approx(1372 / 0.0665e-3, rel=1e-3)
    assert {"tilt_mrad", "max_roller_load_N", "moment_rigidity_Nm_per_rad"} <= rating.estimates


def test_a_pure_moment_agrees_with_the_integral_round_the_ring():
    # Half the rollers carry Qmax·|cos ψ|^(10/9), and the mean of |cos|^(19/9) is a ratio of gamma functions.
    mean = math.gamma(14 / 9) / (math.sqrt(math.pi) * math.gamma(37 / 18))
    load = 5e6 / (200 / 2 * mean * math.sqrt(0.5) * 250)
    tilt = (load / (35948 * 8.5 ** (8 / 9))) ** 0.9 / (math.sqrt(0.5) * 250)
    solved = equilibrium(Ring(500, 10, 200, 0), 0, 0, 5e6)
    assert (solved.max_roller_load, solved.tilt) == pytest.approx((load, tilt), rel=1e-3)


@pytest.mark.parametrize("ring", ["RU124", "RB25025", "RB60040", "RA8008"])
def test_the_stress_at_m0_is_near_the_one_that_defines_c0(rated, ring):
    moment = rated(ring).results["permissible_moment_Nm"]
    assert value(rated(ring, moment=moment), "p_H") == pytest.approx(3600, rel=0.04)


def test_roller_sizes_agree_with_the_shoulders(catalog):
    rings = catalog.family("cross_roller")
    ratio = rings["Dw_mm"] / ((rings["Dh_min_mm"] - rings["ds_max_mm"]) / (2 * math.sqrt(2)))
    assert np.median(ratio) == pytest.approx(1.06, abs=0.005)
    assert np.mean(abs(ratio - 1) <= 0.15) > 0.9


loads = st.one_of(st.just(0.0), st.floats(1, 1e6), st.floats(-1e6, -1))


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(loads, loads, loads, st.integers(3, 150), st.floats(-0.05, 0.4))
def test_the_solver_balances_its_loads(Fr, Fa, couple, half, clearance):
    solved = equilibrium(Ring(300, 9, 2 * half, clearance), Fr, Fa, couple * 150)
    cos, lean, c = np.cos(np.pi * np.arange(2 * half) / half), (-1.0) ** np.arange(2 * half), math.sqrt(0.5)
    compression = c * (solved.radial * cos + lean * (solved.axial + solved.tilt * 150 * cos) - clearance / 2)
    Q = 35948 * (0.85 * 9) ** (8 / 9) * np.maximum(compression, 0) ** (10 / 9)
    carried = (c * Q @ cos, c * Q @ lean, c * Q @ (lean * cos))
    assert carried == pytest.approx((Fr, Fa, couple), abs=1e-6 * (Q.sum() + 1))
    assert solved.max_roller_load == pytest.approx(Q.max(), rel=1e-6, abs=1e-6)


def test_the_worst_of_all_four_directions_is_reported(rated):
    ring = Ring(277.5, 9.272, 68, 0)
    tilts = [abs(equilibrium(ring, 2450, a * 6860, m * 1372e3).tilt) for a in (1, -1) for m in (1, -1)]
    assert rated("RB25025", **EXAMPLE).results["tilt_mrad"] == pytest.approx(1000 * max(tilts), rel=2e-3)


def test_a_class_is_judged_at_its_worse_end(rated, catalog):
    def results(clearance):
        return rated("RB25025", **EXAMPLE, clearance=clearance).results

    ring = catalog.find("RB25025")
    preload, play = ring.get("CC0_min_um"), ring.get("C0_max_um")
    assert results(play / 2)["tilt_mrad"] / results(0)["tilt_mrad"] == pytest.approx(3, abs=0.5)
    assert results("C0")["tilt_mrad"] == results(play)["tilt_mrad"]
    assert results("CC0")["tilt_mrad"] == results(None)["tilt_mrad"] > results(preload)["tilt_mrad"]
    assert results("CC0")["clearance_life_factor"] == results(preload)["clearance_life_factor"] < 1
    assert results("CC0")["modified_life_h"] == results(None)["modified_life_h"]


def test_classes_that_a_size_does_not_have(rated, status):
    assert status("clearance", "RU124", moment=10, clearance="C1") == "fail"
    assert status("clearance", "RAU5005", moment=1, clearance="CC0") == "fail"
    assert status("clearance", "RB25025", moment=1, clearance="C3") == "warn"
    assert (
        rated("RAU5005", moment=1).results["tilt_mrad"] == rated("RAU5005", moment=1, clearance=15).results["tilt_mrad"]
    )


def test_the_surroundings_act_in_series(rated):
    results = rated("RB25025", moment=1372, surroundings_rigidity=1e7, arm=500).results
    assert results["tilt_mrad"] == pytest.approx(0.0665 + 0.1372, abs=1e-4)
    assert results["movement_at_arm_um"] == pytest.approx(500 * 0.2037, abs=0.05)


def test_the_tilt_limit(status):
    assert [status("tilt", "RB25025", moment=1372, max_tilt=limit) for limit in (0.0666, 0.0664)] == ["pass", "fail"]


def test_preload_alone_limits_the_life(rated, status):
    def life(load):
        return value(rated("RB25025", fr=load, speed=10, clearance=-15), "L_G")

    # Every roller carries the preload; under a radial load P without it, Qe^4 is Qmax^4 times a mean of cos^(40/9).
    angles = np.linspace(-np.pi, np.pi, 100_000, endpoint=False)
    cos = np.maximum(np.cos(angles), 0)
    per_newton = np.mean(cos ** (40 / 9)) ** 0.25 / (68 * math.sqrt(0.5) * np.mean(cos ** (19 / 9)))
    preload = 35948 * (0.85 * 9.272) ** (8 / 9) * (0.0075 * math.sqrt(0.5)) ** (10 / 9)
    hours = (69300 / (preload / per_newton)) ** (10 / 3) * 1e6 / 600
    assert (life(0), life(1)) == pytest.approx((hours, hours), rel=2e-3)
    assert status("clearance_life", "RB25025", fr=1, speed=10, clearance=-15, life=1.01 * hours) == "warn"
    assert status("life", "RB25025", fr=1, speed=10, clearance=-15, life=1.01 * hours) == "pass"


def test_the_users_rollers_are_used_and_checked(rated, status):
    rating = rated("RB25025", moment=1372, clearance=0, figures={"roller_diameter_mm": 8, "roller_count": 90})
    assert rating.results["max_roller_load_N"] == pytest.approx(840 * 68 / 90, rel=0.01)
    assert status("rollers", "RB25025", figures={"roller_diameter_mm": 10, "roller_count": 90}) == "warn"


def test_many_cases_keep_the_worst_tilt(rated):
    random = np.random.default_rng(1)
    cases = [
        dict(zip(("fr", "fa", "moment"), row, strict=True)) for row in random.random((600, 3)) * (3000, 7000, 1400)
    ]
    exact = max(rated("RB25025", loads=cases[start : start + 200]).results["tilt_mrad"] for start in (0, 200, 400))
    assert rated("RB25025", loads=cases).results["tilt_mrad"] == pytest.approx(exact, rel=0.01)


@pytest.mark.parametrize("clearance", ["CC0", "C0"])
def test_many_light_cases_and_one_spike_keep_their_life_with_clearance(rated, clearance):
    random = np.random.default_rng(2)
    rows = [*(random.random((599, 3)) * (600, 1500, 300)), (9000, 20000, 5000)]
    cases = [dict(zip(("fr", "fa", "moment"), row, strict=True), speed=10) for row in rows]

    def life(some):
        return value(rated("RB25025", loads=some, clearance=clearance), "L_G")

    exact = 3 / sum(1 / life(cases[start : start + 200]) for start in (0, 200, 400))
    assert life(cases) == pytest.approx(exact, rel=0.05)


def test_with_no_class_the_ring_is_rated_in_the_class_of_its_order_code(rated):
    duty = {"fr": 500, "fa": 4700, "moment": 900, "speed": 10, "life": 500_000}
    for designation, ordered in (("RB25025", "CC0"), ("RAU1005", "C0")):
        unchosen, chosen = rated(designation, **duty), rated(designation, clearance=ordered, **duty)
        assert (unchosen.results, unchosen.checks) == (chosen.results, chosen.checks)


def test_the_mounted_tilt_scales_the_elastic_part_and_not_the_play(rated, catalog):
    tight = rated("RB10020", moment=400).results
    assert (tight["tilt_mrad"], tight["mounted_tilt_mrad"]) == pytest.approx((0.216, 0.54), rel=0.01)
    # Under a pure moment the ring first rocks by G/dp.
    loose, play = (
        rated("RB10020", moment=400, clearance=40).results,
        40 / catalog.find("RB10020").get("pitch_diameter_mm"),
    )
    assert loose["mounted_tilt_mrad"] == pytest.approx(play + 2.5 * (loose["tilt_mrad"] - play), rel=0.01)
    housed = rated("RB10020", moment=400, surroundings_rigidity=4e6).results
    assert housed["mounted_tilt_mrad"] == housed["tilt_mrad"] == pytest.approx(0.216 + 0.1, rel=0.01)


@pytest.mark.parametrize(("limit", "verdict"), [(0.2, "fail"), (0.3, "warn"), (0.6, "pass")])
def test_a_tilt_limit_is_held_against_the_band_also_as_a_deflection(rated, limit, verdict):
    assert rated("RB10020", moment=400, speed=1, max_tilt=limit).verdict == verdict
    at_arm = rated("RB10020", moment=400, speed=1, max_deflection=limit * 500, arm=500)
    assert at_arm.verdict == verdict and at_arm.results["mounted_movement_at_arm_um"] == pytest.approx(270, rel=0.01)


def test_a_deflection_limit_needs_its_arm(rated):
    with pytest.raises(InputError, match="arm"):
        rated("RB10020", moment=400, max_deflection=100)


def test_the_bound_that_spares_the_ranking_the_solver_is_one(catalog):
    rings, random = catalog.family("cross_roller"), np.random.default_rng(3)
    rings = rings.take(np.flatnonzero(rings["CC0_min_um"] < 0))
    d_p, preload, shape = rings["pitch_diameter_mm"], rings["CC0_min_um"], (len(rings), 40)
    size = rings["static_rating_N"] * 10 ** random.uniform(-4, -0.5, shape)
    Fr, Fa, M = (size * random.random(shape) * (random.random(shape) > 0.3) for _ in range(3))
    loads = at_least_vanishing(rings, RingLoads(Fr, Fa, M * d_p / 2))
    P = equivalent_load(*loads, d_p)
    as_if = P * life_factor(solve(ring_of(rings, preload), loads), solve(ring_of(rings, 0.0), loads)) ** -0.3
    assert (as_if < most_load_under_preload(rings, P, preload)).all()
