"""Tandem and deep groove sets, a bearing against its partner, NU with HJ, and preloaded axial rollers."""

import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.core.basics.errors import InputError
from bearingdesk.project.evaluate import evaluate, study

ONE_WAY = ["7208-B-TVP", "30208-A", "B7008-C-T-P4S"]
REVERSING = [{"fr": 1000, "fa": 500}, {"fr": 1000, "fa": -500}]


@pytest.mark.parametrize(
    ("designation", "factor", "p"),
    [("7208-B-TVP", 2**0.7, 3), ("B7008-C-T-P4S", 2**0.7, 3), ("6208", 2**0.7, 3), ("30208-A", 2 ** (7 / 9), 10 / 3)],
)
def test_a_tandem_is_two_bearings_under_half_the_load_each(rated, designation, factor, p):
    one, two = rated(designation, fr=1000, fa=2000), rated(designation, fr=2000, fa=4000, arrangement="tandem")
    assert two.results["life_Mrev"] == pytest.approx(one.results["life_Mrev"] * (factor / 2) ** p, rel=2e-3)
    assert two.results["static_safety"] == pytest.approx(one.results["static_safety"])
    assert two.side_by_side == 2
    assert two.results["max_roller_load_N"] is None


@pytest.mark.parametrize("designation", ONE_WAY)
def test_a_tandem_is_no_opposed_pair(rated, status, designation):
    tandem = {"arrangement": "tandem"}
    assert status("axial_direction", designation, loads=REVERSING, **tandem) == "fail"
    assert status("axial_direction", designation, loads=REVERSING, arrangement="O") is None
    assert status("moment", designation, fr=1000, moment=5, **tandem) == "fail"
    assert not rated(designation, fr=1000, preload=100, **tandem).meets_duty
    assert not rated(designation, fr=1000, max_tilt=1, **tandem).meets_duty
    assert rated(designation, fr=1000, **tandem).needs == ("partner",)
    assert rated(designation, fr=1000, arrangement="O").needs == ()


def test_an_ordinary_tandem_passes_clean(rated):
    duty = {"fr": 3000, "fa": 6000, "speed": 1000, "life": 10000, "viscosity_40": 68, "arrangement": "tandem"}
    assert [rated(name, **duty).verdict for name in ("7208-B-TVP", "30208-A")] == ["pass", "pass"]
    assert rated("30208-A", **duty, misalignment=2).verdict == "warn"


@pytest.mark.parametrize("arrangement", ["O", "X"])
def test_in_an_opposed_deep_groove_set_one_bearing_takes_the_axial_load(rated, status, arrangement):
    loaded, other = rated("6208", fr=2000, fa=1500).results, rated("6208", fr=2000).results
    both = rated("6208", fr=4000, fa=1500, arrangement=arrangement).results
    together = (loaded["life_Mrev"] ** (-10 / 9) + other["life_Mrev"] ** (-10 / 9)) ** -0.9
    assert both["life_Mrev"] == pytest.approx(together, rel=2e-3)
    assert rated("6208", fr=400, fa=3000, arrangement=arrangement).results["static_safety"] == pytest.approx(
        rated("6208", fr=200, fa=3000).results["static_safety"]
    )
    assert status("axial_direction", "6208", loads=REVERSING, arrangement=arrangement) is None
    assert status("moment", "6208", fr=1000, moment=5, arrangement=arrangement) == "fail"
    assert status("arrangement", "6208", fr=1000, arrangement=arrangement) == "warn"
    assert not rated("6208", fr=1000, preload=100, arrangement=arrangement).meets_duty


@pytest.mark.parametrize(
    ("typed", "arrangement"), [("6208 DB", "O"), ("6208-DF", "X"), ("6208DT", "tandem"), ("7208 B DT", "tandem")]
)
def test_the_suffix_of_a_set_chooses_the_arrangement(catalog, typed, arrangement):
    assert calculation_from(typed, {}, catalog).positions[0].installation.arrangement == arrangement


@pytest.mark.parametrize(
    ("fa", "partner_fr", "more", "P"),
    [
        # 30208-A has e = 0.37 and Y = 1.6, so 3200 N induce 1000 N.
        (500, 6400, {}, 0.4 * 3200 + 1.6 * 2500),
        (-500, 6400, {}, 0.4 * 3200 + 1.6 * 1500),
        (-1500, 6400, {}, 3200),
        (-9000, 6400, {}, 3200),
        (2000, 0, {}, 0.4 * 3200 + 1.6 * 2000),
        (0, 6400, {"partner_y": 0.8}, 0.4 * 3200 + 1.6 * 4000),
        (0, 1140, {"partner": "7208-B-TVP", "fr": 1600}, 0.4 * 1600 + 1.6 * 1000),
    ],
)
def test_a_bearing_takes_the_force_that_its_partner_induces(rated, fa, partner_fr, more, P):
    rating = rated("30208-A", **{"fr": 3200, **more}, fa=fa, partner_fr=partner_fr)
    assert rating.results["equivalent_load_N"] == pytest.approx(P)


def test_with_a_partner_the_outer_force_may_reverse(rated, catalog):
    cases = [{"fr": 1000, "fa": fa, "partner_fr": 1140, "speed": 100} for fa in (2000, -2000)]
    P = ((0.35 * 1000 + 0.57 * 3000) ** 3 / 2 + 1000**3 / 2) ** (1 / 3)
    rating = rated("7208-B-TVP", loads=cases)
    assert rating.results["equivalent_load_N"] == pytest.approx(P)
    outcome = evaluate(
        calculation_from("7208-B-TVP", {"loads": cases, "life": rating.results["life_h"] / 8}, catalog), catalog
    )
    assert study(outcome, 0).largest_load_scale() == pytest.approx(2, rel=1e-3)


def test_a_partners_load_is_never_left_out_in_silence(rated, status, tmp_path):
    for designation, more in (("6208", {}), ("B7008-C-T-P4S", {}), ("30208-A", {"arrangement": "O"})):
        assert status("partner", designation, fr=1000, partner_fr=1000, **more) == "fail"
    assert status("partner", "30208-A", fr=1000, partner_y=1.5) == "warn"
    with pytest.raises(InputError, match="case 2 lacks the partner"):
        rated("30208-A", loads=[{"fr": 1, "partner_fr": 1}, {"fr": 2}])
    with pytest.raises(InputError, match="must be a single tapered"):
        rated("30208-A", fr=1, partner_fr=1, partner="6208")
    file = tmp_path / "loads.csv"
    for heading in ("Partner's Fr [kN]", "partner_fr [kN]"):
        file.write_text(f"share,Fr [kN],Fa [kN],{heading}\n1,3.2,0.5,6.4\n1,3.2,0.5,6.4\n")
        assert rated("30208-A", loads=file).results["equivalent_load_N"] == pytest.approx(5280)
    file.write_text("time [s],Fr [N]\n" + "".join(f"{t / 100},{1000 + t}\n" for t in range(300)))
    with pytest.raises(InputError, match="measured run cannot have a partner"):
        rated("30208-A", loads=file, partner_fr=1000)


def test_an_nu_with_an_hj_ring_holds_one_way_as_an_nj_does(rated, status):
    duty = {"fr": 4000, "fa": 1200, "speed": 300}
    NU, NJ = rated("NU208-E-TVP2", **duty, hj_ring=True), rated("NJ208-E-TVP2", **duty)
    assert NU.results["equivalent_load_N"] == pytest.approx(0.92 * 4000 + 0.6 * 1200)
    assert NU.results["permissible_axial_load_N"] == NJ.results["permissible_axial_load_N"]
    assert (NU.verdict, NJ.verdict) == ("warn", "pass")
    assert any("HJ208-E" in note.text for note in NU.notes)
    assert rated("NU208-E-TVP2 + HJ208-E", **duty).results == NU.results
    assert status("axial_load", "NU208-E-TVP2", **duty) == "fail"
    assert status("axial_load", "N208-E-TVP2", **duty, hj_ring=True) == "fail"
    assert status("axial_ratio", "NU208-E-TVP2", fr=1000, fa=900, hj_ring=True) == "fail"
    loads = [{"fr": 4000, "fa": fa} for fa in (100, -100)]
    assert status("axial_direction", "NU208-E-TVP2", loads=loads, hj_ring=True) == "fail"


@pytest.mark.parametrize(
    ("designation", "housing", "most"),
    [
        ("HF0612", {"housing_diameter": 10 / 0.9}, 1.056),
        ("HF1616", {"housing_diameter": 31.5, "housing_material": "aluminium"}, 20.5 / 2),
    ],
)
def test_a_clutch_in_a_thin_housing_carries_the_share_of_the_catalogues_examples(rated, designation, housing, most):
    assert rated(designation, torque=0.99 * most, **housing).verdict == "warn"
    assert rated(designation, torque=1.01 * most, **housing).verdict == "fail"
    assert (
        rated(designation, torque=0.01, **housing | {"housing_diameter": 0.98 * housing["housing_diameter"]}).verdict
        == "fail"
    )
    assert rated(designation, torque=1.5 * most, **housing | {"housing_diameter": 40}).verdict == "pass"


def test_a_preload_stiffens_an_axial_roller_bearing_and_adds_to_its_load(rated):
    plain, preloaded = rated("81210-TV", fa=8000).results, rated("81210-TV", fa=8000, preload=8000).results
    assert preloaded["deflection_um"] == pytest.approx(plain["deflection_um"] * (2**0.84 - 1))
    assert preloaded["equivalent_load_N"] == preloaded["static_load_N"] == 16000
