"""aISO, viscosity, friction and heat, against the formulas written out again here."""

import math

import numpy as np
import pytest

from bearingdesk.core.inner.contact import point_pressure
from bearingdesk.core.methods import viscosity
from bearingdesk.core.methods.life import reliability_factor

ROLLER = {"fr": 5000, "speed": 2000}
NU_1 = 4500 / math.sqrt(2000 * 38.5)


def roller_a_iso(kappa, x):
    A, m = (1.3993, 0.054381) if kappa < 0.4 else (1.2348, 0.19087) if kappa < 1 else (1.2348, 0.071739)
    return 0.1 * (1 - (1.5859 - A / min(kappa, 4) ** m) * x**0.4) ** -9.185


@pytest.mark.parametrize("kappa", [0.11, 0.39, 0.41, 0.99, 1.01, 3.9, 9])
def test_modified_life_in_each_range_of_kappa(rated, kappa):
    results = rated("NU205-E-TVP2", **ROLLER, viscosity=kappa * NU_1, load_factor=1.25, reliability=95).results
    factor = roller_a_iso(kappa, 0.5 * 3500 / 6250)
    assert (results["viscosity_ratio"], results["a_iso"]) == pytest.approx((kappa, factor))
    assert results["modified_life_Mrev"] == pytest.approx(0.64 * factor * (34500 / 6250) ** (10 / 3))


def test_a_iso_of_ball_and_axial_bearings(rated):
    def ball(kappa, x):
        return 0.1 * (1 - (2.5671 - 1.9987 / kappa**0.071739) ** 0.83 * x ** (1 / 3)) ** -9.3

    radial = rated("6205", fr=3000, speed=2000, viscosity=2 * NU_1, contamination=0.3)
    assert radial.results["a_iso"] == pytest.approx(ball(2, 0.3 * 510 / 3000))
    nu_1 = 45000 * 500**-0.83 / math.sqrt(33.5)
    thrust = {"fa": 5000, "speed": 500, "viscosity": 2 * nu_1}
    assert rated("51105", **thrust).results["a_iso"] == pytest.approx(ball(2, 0.5 * 1570 / (3 * 5000)))
    assert rated("81105-TV", **thrust).results["a_iso"] == pytest.approx(roller_a_iso(2, 0.5 * 7100 / (2.5 * 5000)))


def test_the_ends_of_a_iso(rated):
    assert rated("6205", fr=10, speed=2000, viscosity=100).results["a_iso"] == 50
    starved = rated("6205", fr=10, speed=1, viscosity=2, ep_additives=True)
    assert starved.results["a_iso"] == 0.1
    assert "100 % of the damage" in next(check.text for check in starved.checks if check.id == "viscosity_ratio")


def test_ep_additives_need_clean_oil_and_stop_at_three(rated):
    def factor(**options):
        return rated("NU205-E-TVP2", speed=2000, viscosity=0.5 * NU_1, ep_additives=True, **options).results["a_iso"]

    assert factor(fr=5000, contamination=0.2) == pytest.approx(roller_a_iso(1, 0.2 * 3500 / 5000))
    assert factor(fr=5000, contamination=0.19) == pytest.approx(roller_a_iso(0.5, 0.19 * 3500 / 5000))
    assert factor(fr=2000, contamination=0.5) == 3
    assert factor(fr=500, contamination=1) == pytest.approx(roller_a_iso(0.5, 7))


def test_cleanliness_goes_by_the_mean_diameter(rated):
    def e_C(bearing):
        return next(
            s.value for s in rated(bearing, **ROLLER, viscosity=20, cleanliness="slight").steps if s.symbol == "e_C"
        )

    assert (e_C("6213"), e_C("6215")) == (0.3, 0.4)


def test_reliability_between_the_rows_of_the_table(catalog):
    assert reliability_factor(99, catalog.table) == 0.25
    assert reliability_factor(98.001, catalog.table) == pytest.approx(0.37, abs=0.005)


def test_viscosity_index_example_of_astm_d2270():
    # The standard's example: 73.30 and 8.86 mm²/s have the index 92.43.
    assert viscosity.viscosity_at_40(np.array([8.86]), 92.43)[0] == pytest.approx(73.30, abs=0.05)


def test_viscosity_line_passes_through_both_points_and_is_straight_between():
    def loglog(nu):
        return math.log10(math.log10(nu + 0.7))

    assert viscosity.viscosity_at(np.array([40, 100]), 68, 8.7) == pytest.approx([68, 8.7])
    middle = math.sqrt(313.15 * 373.15) - 273.15
    assert loglog(viscosity.viscosity_at(middle, 68, 8.7)) == pytest.approx((loglog(68) + loglog(8.7)) / 2)


def test_the_grade_for_kappa_one_gives_kappa_one(rated):
    grade = rated("6205", **ROLLER, temperature=80, viscosity_40=22).results["required_viscosity_40_mm2_per_s"]
    assert rated("6205", **ROLLER, temperature=80, viscosity_40=grade).results["viscosity_ratio"] == pytest.approx(
        1, 1e-3
    )


def test_friction_of_a_ball_bearing(rated):
    results = rated("6205", fr=1000, fa=1000, speed=3000, viscosity=20).results
    torque = 1e-7 * 1.3 * 60000 ** (2 / 3) * 38.5**3 + 0.0009 * (1100 / 7800) ** 0.5 * 3200 * 38.5
    assert (results["friction_torque_Nm"], results["power_loss_W"]) == pytest.approx(
        (torque / 1000, torque * 3000 / 9550)
    )


def test_the_heat_balance_agrees_with_itself(rated, status):
    duty = {"fr": 5000, "lubrication": "oil", "viscosity_40": 68}
    warm = rated("NU205-E-TVP2", **duty, speed=9000).results["running_temperature_C"]
    at_balance = rated("NU205-E-TVP2", **duty, speed=9000, temperature=warm).results
    assert at_balance["thermal_speed_rpm"] == pytest.approx(9000, rel=2e-3)
    assert at_balance["power_loss_W"] == pytest.approx(0.32e-3 * math.pi * 15 * 77 * (warm - 20), rel=2e-3)
    assert status("thermal_speed", "NU205-E-TVP2", **duty, speed=8900, temperature=warm) == "pass"
    assert status("thermal_speed", "NU205-E-TVP2", **duty, speed=9100, temperature=warm) == "warn"
    flow = rated("NU205-E-TVP2", **duty, speed=9000, temperature=60).results["cooling_oil_l_per_min"]
    cooled = rated("NU205-E-TVP2", **duty, speed=9000, temperature=60, oil_flow=flow).results
    assert cooled["running_temperature_C"] == pytest.approx(60, abs=0.1)


def test_no_thermal_speed_without_a_temperature_difference(rated):
    rating = rated("6205", **ROLLER, viscosity=20, temperature=20)
    assert rating.results["thermal_speed_rpm"] is None
    assert "thermal_speed" in [check.id for check in rating.checks if check.status == "warn"]


def test_relubrication_estimate(rated):
    rating = rated("6205", fr=1000, speed=6000, temperature=85, vertical_shaft=True, surroundings="moderate")
    assert rating.results["relubrication_h"] == pytest.approx(1.4e9 / (6000 * 38.5) * 0.5 * 0.5 * 0.8)
    assert "relubrication_h" in rating.estimates
    assert rated("6205", fr=1000, speed=10).results["relubrication_h"] == 8760


def test_required_life_by_application_goes_by_rolling_element(rated):
    duty = {"fr": 1000, "speed": 100, "application": "car wheel"}
    assert [rated(name, **duty).results["required_life_h"] for name in ("6205", "30205-A")] == [1400, 1500]


def test_point_contact_becomes_that_of_a_sphere():
    modulus = 210000 / (2 * 0.91)
    assert point_pressure(1000, 0.2, 0.2) == pytest.approx((6 * 1000 * modulus**2 / (math.pi**3 * 5**2)) ** (1 / 3))
