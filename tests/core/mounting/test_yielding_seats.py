"""Hollow shafts, light metal housings, and what the fits take from a pair."""

import math

import numpy as np
import pytest

from bearingdesk.core.mounting.zones import grade, zone

SHEAVE = {"fr": 2000, "speed": 100, "rotating_ring": "outer"}
ALUMINIUM = {"housing_material": "aluminium"}


def press_fit(inside, seat, outside, moduli):
    """Two tubes in plane stress, u = A·r + B/r, at a unit interference: the change of the innermost and outermost
    diameters. Solved from the four boundary conditions, with no formula of the product's."""

    def stress(diameter, modulus):
        return [modulus / 0.7, -modulus / 1.3 / (diameter / 2) ** 2]

    def moved(diameter):
        return np.array([diameter, 4 / diameter])

    inner, outer = moduli
    matrix = [
        [*stress(inside, inner), 0, 0],
        [0, 0, *stress(outside, outer)],
        [*stress(seat, inner), *np.negative(stress(seat, outer))],
        [*-moved(seat), *moved(seat)],
    ]
    solved = np.linalg.solve(matrix, [0, 0, 0, 1])
    return moved(inside) @ solved[:2], moved(outside) @ solved[2:]


def test_skf_hollow_shaft(mounted):
    """SKF, Rolling bearings, B.6: 6208 with a bore ratio of 0.8 needs 1.7 times the 13.5 µm of k5, so m6."""
    duty = {"fr": 4000, "speed": 100, "service": "precision"}
    assert mounted("6208", **duty).zones()[0] == "k5"
    hollow = mounted("6208", {"shaft_bore_mm": 32}, **duty)
    assert 1 / hollow.step("k_s") == pytest.approx(1.7, abs=0.05)
    assert hollow.step("U_h") == pytest.approx(23, abs=0.5)
    assert hollow.zones()[0] == "m6"


def test_a_hollow_shaft_widens_the_ring_less(mounted):
    solid, hollow = (mounted("NU210-E-TVP2", {"shaft_zone": "m6", "shaft_bore_mm": bore}) for bore in (None, 40))
    share = press_fit(40, 50, 59.5, (1, 1))[1] / press_fit(1e-3, 50, 59.5, (1, 1))[1]
    assert hollow.step("Delta__d") == pytest.approx(share * solid.step("Delta__d"))
    assert hollow.check("operating_clearance").estimate
    assert not solid.check("operating_clearance").estimate


def test_the_zone_of_a_solid_shaft_is_too_loose_on_a_hollow_one(mounted):
    assert mounted("NU210-E-TVP2", {"shaft_zone": "k6"}).check("shaft_grip") is None
    assert mounted("NU210-E-TVP2", {"shaft_zone": "k6", "shaft_bore_mm": 42}).check("shaft_grip").status == "warn"


@pytest.mark.parametrize(("bore", "options"), [(20, {"fr": 4000, "speed": 100}), (36, SHEAVE)])
def test_a_thick_tube_or_a_point_load_keeps_its_zone(mounted, bore, options):
    assert mounted("6208", {"shaft_bore_mm": bore}, **options).zones() == mounted("6208", **options).zones()


@pytest.mark.parametrize(
    ("code", "fields", "check", "status"),
    [
        ("6208", {"shaft_bore_mm": 40}, "shaft_wall", "fail"),
        ("6208", {"shaft_bore_mm": 39.8}, "shaft_yields", "warn"),
        ("6208", {"housing_diameter_mm": 80}, "housing_wall", "fail"),
        ("22210-E1-K", {"shaft_bore_mm": 30}, "shaft_wall", "warn"),
        ("HK2020", {"shaft_bore_mm": 10}, "shaft_wall", "warn"),
    ],
)
def test_a_wall_that_cannot_be_allowed_for_is_said_and_can_be_put_right(mounted, code, fields, check, status):
    found = mounted(code, fields)
    assert found.check(check).status == status
    assert fields.keys() <= found.pages["Surroundings"].inputs.keys()


def test_an_aluminium_housing_cold_and_warm(mounted):
    fields = ALUMINIUM | {"housing_zone": "M7", "housing_diameter_mm": 120}
    found = mounted("N210-E-TVP2", fields, **SHEAVE, ambient=-20, temperature=70)
    # 90 M7 is 0/−35 and the ring 0/−15. Aluminium gains (23 − 11)·10⁻³ · 90 = 1.08 µm for each kelvin.
    probable = 35 - 50 / 3
    assert found.row("Interference in the aluminium", "Cold") == pytest.approx((-20, 28.2, 61.5, 78.2))
    assert found.row("Interference in the aluminium", "Warm") == pytest.approx((70, -69, -35.7, -19))
    shrinking = -press_fit(81.5, 90, 120, (210, 70))[0] * (probable + 43.2)
    assert found.step("Delta__D") == pytest.approx(shrinking)
    cold, warm = (found.row("Clearance (neg", name)[0] for name in ("Operating", "Radial, once"))
    assert warm - cold == pytest.approx(shrinking, abs=0.1)
    assert found.check("operating_clearance").value == cold
    assert found.check("housing_grip").status == "warn"


def test_the_zone_advised_for_aluminium_still_grips_when_warm(mounted):
    assert mounted("6208", **SHEAVE).zones()[1] == "M7"
    found = mounted("6208", ALUMINIUM, **SHEAVE, temperature=50)
    # M7 has a mean of 8.5 µm, and 30 K take 28.8. P7 and P6 have 29.5 and 29; R6 has 40.
    assert found.zones()[1] == "R6"
    assert found.row("Interference in the aluminium", "Warm")[2] > 0
    assert found.check("operating_clearance").status == "warn"
    assert mounted("6208", ALUMINIUM, **SHEAVE, temperature=100).check("housing_yields").status == "warn"


def test_a_sliding_ring_in_aluminium_passes_until_the_cold_closes_on_it(mounted):
    duty = {"fr": 1000, "speed": 100}
    assert mounted("6208", ALUMINIUM, **duty).pages["Fits"].status == "pass"
    # H7 leaves 14.3 µm of probable play, and 40 K take 38.4.
    check = mounted("6208", ALUMINIUM, **duty, ambient=-20).check("housing_cold")
    assert (check.status, check.value) == ("warn", pytest.approx(24.07, abs=0.01))
    assert mounted("6208", **duty, ambient=-20).pages["Fits"].status == "pass"


def test_a_cold_aluminium_housing_preloads_a_cross_roller_ring(mounted):
    steel, light = (mounted("RB10020 CC0", fields, fr=1000, speed=10, ambient=-10) for fields in ({}, ALUMINIUM))
    assert (steel.check("operating_clearance").status, light.check("operating_clearance").status) == ("pass", "warn")


def test_a_ring_that_the_warm_housing_lets_go_warns(mounted):
    fields = ALUMINIUM | {"housing_zone": "K6"}
    assert mounted("B7008-C-T-P4S", fields, **SHEAVE, temperature=60).check("housing_warm").status == "warn"
    assert mounted("B7008-C-T-P4S", fields, **SHEAVE, temperature=20).check("housing_warm") is None


@pytest.mark.parametrize(
    ("code", "degrees"), [("7208-B-TVP-UL", 40), ("7208-B-TVP", 40), ("B7008-C-T-P4S-UL", 15), ("B7008-E-T-P4S", 25)]
)
def test_the_fits_preload_a_pair_by_its_contact_angle(mounted, code, degrees):
    found = mounted(code, {"shaft_zone": "k5", "housing_zone": "H6", "temperature_difference_K": 0})
    _, probable, greatest = found.row("Interference (neg", "Shaft")
    # Each bearing's contacts close by half the growth in diameter, which is that over tan α along the axis.
    per_um = 2 * 0.8 / 2 / math.tan(math.radians(degrees))
    assert found.step("Delta__s_a") == pytest.approx(per_um * probable, rel=0.005)
    assert found.row("Axial clearance that a pair", "By the tightest")[1] == pytest.approx(per_um * greatest, abs=0.05)


def test_s6_follows_the_formula_of_iso_286(catalog):
    for row in catalog.table("general_s_deviation"):
        size, mean = row["up_to_mm"], math.sqrt(row["over_mm"] * row["up_to_mm"])
        lower = zone(catalog.table, "s6", size).lower
        if size <= 50:
            assert 1 <= lower - grade(catalog.table, "IT8", size).upper <= 4
        else:
            assert lower == pytest.approx(grade(catalog.table, "IT7", size).upper + 0.4 * mean, rel=0.02)


def test_a_drawn_cup_takes_s6_in_light_metal_only(mounted):
    assert mounted("HK2020", ALUMINIUM | {"housing_zone": "S6"}).check("housing_grip") is None
    assert mounted("HK2020", {"housing_zone": "S6"}).check("housing_grip").status == "warn"


@pytest.mark.parametrize(("code", "limits"), [("51110", (20, -250)), ("81120-TV", (25, -300))])
def test_the_height_of_a_single_direction_bearing(mounted, code, limits):
    assert mounted(code, fa=1000).row("Sizes", "Height T")[:2] == limits


@pytest.mark.parametrize("code", ["52210", "53210", "29412-E1"])
def test_other_axial_bearings_get_no_height_tolerance(mounted, code):
    assert "Tolerance of the height" in mounted(code, fa=1000).notes("unavailable")
