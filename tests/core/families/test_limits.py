"""Each family's limits on both sides. A limit is worked out here from the catalogue's printed figures and rule."""

import pytest

OIL = {"lubrication": "oil"}
RUN = {"fr": 2000, "speed": 100}
THRUST = {"fa": 2000, "speed": 100}
SLIDE = {"fr": 1000, "stroke": 100, "cycles": 10}

# check, bearing, other options, the option that moves, its limit, whether it is an upper one, the status beyond it
LIMITS = [
    ("temperature", "RB25025", {}, "temperature", 80, True, "fail"),
    ("static_safety", "RB25025", {}, "fr", 150000 / 2, True, "fail"),
    ("static_safety", "RB25025", {"service": "shock"}, "moment", 150000 * 0.2775 / 2 / 3, True, "fail"),
    ("static_safety", "RB25025", {"static_safety": 1}, "fa", 150000 / 0.44, True, "fail"),
    ("recommended_static_safety", "RB25025", {}, "fr", 150000 / 7, True, "warn"),
    ("speed", "RB25025", {}, "speed", 39000 / 277.5, True, "warn"),
    ("small_swing", "RB25025", {"cycles": 10}, "swing", 2 * 360 / 34, False, "warn"),
    ("life", "RB25025", {"fr": 6930, "speed": 10}, "life", 10 ** (10 / 3) * 1e6 / 600, True, "fail"),
    ("temperature", "FT4030-150", SLIDE, "temperature", 100, True, "fail"),
    ("static_safety", "FT4030-150", {"loaded_length": 300, "contact_factor": 0.5}, "fr", 176000 / 1.3, True, "fail"),
    ("static_safety", "FT4030-150", {"service": "precision_shock"}, "fr", 176000 / 7, True, "fail"),
    ("hardness", "FT4030-150", SLIDE, "hardness", 58, False, "warn"),
    ("load_factor", "FT4030-150", {"fr": 1000, "stroke": 500}, "cycles", 15, True, "warn"),
    ("cage_length", "FT2010-32", {"loaded_length": 20, "cycles": 1}, "stroke", 24, True, "fail"),
    ("bed_length", "FT4030-150", SLIDE | {"loaded_length": 400}, "bed_length", 500, False, "fail"),
    ("speed", "6205", {}, "speed", 17000, True, "fail"),
    ("speed", "6205-2RSR", OIL, "speed", 9000, True, "fail"),
    ("temperature", "6205-2RSR", {}, "temperature", 110, True, "fail"),
    ("temperature", "6205-2RSR", {}, "temperature", -30, False, "fail"),
    ("minimum_load", "6205", {"speed": 100}, "fr", 140, False, "warn"),
    ("static_safety", "6205", {}, "fr", 7800, True, "fail"),
    ("static_safety", "6205", {"service": "precision"}, "fa", 7800 / 0.5 / 3, True, "fail"),
    ("axial_load", "6205", {}, "fa", 6 * 7800 / 13.8, True, "warn"),
    ("misalignment", "6205", RUN, "misalignment", 5, True, "fail"),
    ("misalignment", "6005", RUN, "misalignment", 2, True, "fail"),
    ("grease_temperature", "6205", {"grease": "GA26"}, "temperature", 80, True, "fail"),
    ("grease_continuous", "6205", {"grease": "GA14"}, "temperature", 75, True, "warn"),
    ("grease_speed", "6205", {"grease": "GA14"}, "speed", 500000 / 38.5, True, "warn"),
    ("grease_load", "6205", {"grease": "L086"}, "fr", 0.03 * 14000, True, "fail"),
    ("viscosity_ratio", "6205", RUN, "viscosity", 0.1 * 45000 * 100**-0.83 * 38.5**-0.5, False, "warn"),
    ("minimum_load", "7205-B-TVP", {"speed": 100, "arrangement": "O"}, "fr", 0.01 * 1.625 * 15300, False, "warn"),
    ("static_safety", "7205-B-TVP", {"arrangement": "X"}, "fa", 2 * 9000 / 0.52, True, "fail"),
    ("temperature", "7205-B-TVP", {}, "temperature", 120, True, "fail"),
    ("static_safety", "3205-B-TVH", {}, "fa", 14600 / 0.76, True, "fail"),
    ("static_safety", "B7005-C-T-P4S", {}, "fa", 9150 / 3 / 0.46, True, "fail"),
    ("static_safety", "B7005-E-T-P4S", {"static_safety": 1}, "fr", 8650 / 3, True, "fail"),
    ("speed", "B7005-C-T-P4S", {}, "speed", 30000, True, "fail"),
    ("speed", "B7005-C-T-P4S", OIL, "speed", 45000, True, "fail"),
    ("speed", "HSS7005-C-T-P4S", OIL, "speed", 38000, True, "fail"),
    ("minimum_load", "NU205-E-TVP2", {"speed": 100}, "fr", 27500 / 60, False, "warn"),
    ("misalignment", "NU205-E-TVP2", RUN, "misalignment", 4, True, "fail"),
    ("axial_misalignment", "NJ205-E-TVP2", RUN | {"fa": 10}, "misalignment", 2, True, "fail"),
    ("axial_ratio", "NJ205-E-TVP2", RUN, "fa", 800, True, "fail"),
    ("axial_ratio", "SL192320-TB", RUN, "fa", 1200, True, "fail"),
    ("axial_load", "NJ2210-E-TVP2", {"fr": 3e4, "speed": 1500, "axial_heat_factor": 10}, "fa", 1092, True, "fail"),
    ("axial_load", "NJ2210-E-TVP2", {"fr": 3e4, "speed": 0}, "fa", 8431, True, "fail"),
    ("axial_load", "NJ2210-E-TVP2", {"fr": 3e4, "speed": 0, "misalignment": 1}, "fa", 8338, True, "fail"),
    ("axial_load", "SL192320-TB", {"fr": 2e5, "speed": 500, "axial_heat_factor": 12}, "fa", 25641, True, "fail"),
    ("axial_load", "SL192320-TB", {"fr": 2e5, "speed": 1}, "fa", 92570, True, "fail"),
    ("axial_load", "SL192320-TB", {"fr": 2e5, "speed": 1, "misalignment": 1}, "fa", 26374, True, "fail"),
    ("axial_ratio", "SL014912", RUN, "fa", 800, True, "fail"),
    ("misalignment", "LSL192316", RUN, "misalignment", 3, True, "fail"),
    ("lasting_temperature", "NU1005-M1", {}, "temperature", 120, True, "warn"),
    ("temperature", "NU1005-M1", {}, "temperature", 150, True, "fail"),
    ("temperature", "SL045004-PP", {}, "temperature", 80, True, "fail"),
    ("static_safety", "NN3006-AS-K-M-SP", {}, "fr", 34000 / 3, True, "fail"),
    ("speed", "NN3006-AS-K-M-SP", OIL, "speed", 19000, True, "fail"),
    ("speed", "NN3006-AS-K-M-SP", {"clearance": "-3um"}, "speed", 0.8 * 16000, True, "fail"),
    ("minimum_load", "30205-A", {"speed": 100}, "fr", 650, False, "warn"),
    ("misalignment", "30205-A", RUN, "misalignment", 4, True, "fail"),
    ("unchecked", "30205-A", {"misalignment": 1}, "fr", 0.2 * 32500, True, "warn"),
    ("static_safety", "31306-A-N11CA-A50-90", {}, "fa", 93000 / 2 / 0.8, True, "fail"),
    ("minimum_load", "22205-E1", {"speed": 100}, "fr", 0.015 * 48000, False, "warn"),
    ("minimum_load", "23056-B-MB", {"speed": 100}, "fr", 0.02 * 1560000, False, "warn"),
    ("misalignment", "22205-E1", RUN, "misalignment", 90, True, "fail"),
    ("unchecked", "22205-E1", {"misalignment": 10}, "fr", 4800, True, "warn"),
    ("temperature", "21304-E1-TVPB", {}, "temperature", 120, True, "fail"),
    ("temperature", "22205-E1", {}, "temperature", 200, True, "fail"),
    ("speed", "K20X26X20", {}, "speed", 0.6 * 20900, True, "fail"),
    ("static_safety", "HK1616", {"static_safety": 1}, "fr", 15300 / 3, True, "fail"),
    ("static_safety", "HK1616", {"service": "precision"}, "fr", 15300 / 4, True, "fail"),
    ("speed", "HK1616", {}, "speed", 0.6 * 15600, True, "fail"),
    ("speed", "HK1616", OIL, "speed", 15600, True, "fail"),
    ("speed", "HK1616-2RS", {}, "speed", 11000, True, "fail"),
    ("temperature", "HK1616-2RS", {}, "temperature", 100, True, "fail"),
    ("minimum_load", "NK20/16", {"speed": 100}, "fr", 14600 / 50, False, "warn"),
    ("unchecked", "NK20/16", RUN, "hardness", 58, False, "warn"),
    ("misalignment", "RPNA20/35", RUN, "misalignment", 180, True, "fail"),
    ("axial_ratio", "NKIA5904", RUN, "fa", 500, True, "fail"),
    ("static_safety", "NKX20", {}, "fa", 24700 / 1.5, True, "fail"),
    ("minimum_load", "NKX20", RUN, "fa", 247, False, "warn"),
    ("torque", "HF0612", {}, "torque", 1.76, True, "fail"),
    ("speed", "HF0612", {}, "speed", 23000, True, "fail"),
    ("speed", "HF0612", {"rotating_ring": "outer"}, "speed", 13000, True, "fail"),
    ("high_speed", "HF0612", {}, "speed", 0.7 * 23000, True, "warn"),
    ("housing", "HF0612", {"housing_material": "aluminium"}, "housing_diameter", 10 / 0.6, False, "warn"),
    ("temperature", "HF0612", {}, "temperature", 70, True, "fail"),
    ("radial_load", "HFL0308-KF", {}, "fr", 60, True, "fail"),
    ("radial_heat", "HFL0308-KF", {"fr": 10}, "speed", 1600, True, "fail"),
    ("minimum_load", "51105", {"speed": 3000}, "fa", 1000 * 0.006 * 9, False, "warn"),
    ("speed", "51105", THRUST, "speed", 9000, True, "fail"),
    ("static_safety", "81105-TV", {}, "fa", 76000 / 2, True, "fail"),
    ("temperature", "81105-TV", {}, "temperature", -20, False, "fail"),
    ("radial_load", "29412-E1", THRUST, "fr", 1100, True, "fail"),
    ("static_safety", "29412-E1", {}, "fa", 970000 / 8, True, "fail"),
    ("static_safety", "29412-E1", {"support": "full"}, "fa", 970000 / 6, True, "fail"),
    ("static_safety", "29412-E1", {"support": "full_and_radial"}, "fa", 970000 / 4, True, "fail"),
    ("minimum_load", "29412-E1", {"speed": 2000}, "fa", 485 + 0.7 * 19.4**2, False, "warn"),
    ("dynamic_load", "NUKR35", {"speed": 10}, "fr", 8500, True, "fail"),
    ("static_load", "NUKR35", {"speed": 0}, "fr", 16800, True, "fail"),
    ("dynamic_load", "LR201-2RSR", {"speed": 10}, "fr", 2750, True, "fail"),
    ("dynamic_load", "NATR10", {"speed": 10}, "fr", 6800, True, "fail"),
    ("low_static_safety", "NATR10", {}, "fr", 4300, True, "warn"),
    ("minimum_load", "NATR10", {"speed": 10}, "fr", 8600 / 60, False, "warn"),
    ("speed", "NATR10", {}, "travel_speed", 5500 * 3.14159 * 0.03, True, "fail"),
    ("misalignment", "NATR10", RUN, "misalignment", 15, True, "fail"),
    ("dynamic_load", "KLRU12X35X12-2Z", {"speed": 0.1}, "fr", 340, True, "fail"),
    ("unchecked", "KLRU12X35X12-2Z", {}, "temperature", 40, True, "warn"),
    # HR 1's example reads 1063 N/mm² at 2500 N; pressure goes with the cube root of the load. Hertz gives 1.3 % more.
    ("skew", "NUKR35", {"fr": 2500, "speed": 10, "track_radius": 80}, "skew", 1.4e-4 * 1063 * 1.012, True, "fail"),
]  # fmt: skip


@pytest.mark.parametrize(("check", "bearing", "options", "name", "limit", "upper", "beyond"), LIMITS)
def test_a_limit_holds_on_one_side_and_not_on_the_other(status, check, bearing, options, name, limit, upper, beyond):
    margin = abs(limit) * 0.002 * (1 if upper else -1)
    assert status(check, bearing, **options | {name: limit - margin}) in ("pass", None)
    assert status(check, bearing, **options | {name: limit + margin}) == beyond


def test_a_value_exactly_at_its_limit_passes(status):
    assert status("temperature", "RB25025", temperature="176F") == "pass"
    assert status("static_safety", "RB25025", fa=150000 / 0.44, static_safety=1) == "pass"


def test_the_track_takes_more_pressure_at_rest_than_in_motion(status):
    # About 1070 N/mm², on a steel that takes 2000 at rest and 980 in motion.
    cam = {"fr": 2500, "track_radius": 80, "track_material": "42 CrMo 4 V"}
    assert status("track_pressure", "NUKR35", **cam, speed=0) == "pass"
    assert status("track_pressure", "NUKR35", **cam, speed=10) == "fail"


@pytest.mark.parametrize(
    ("check", "bearing", "options"),
    [
        ("axial_load", "K20X26X20", {"fa": 1}),
        ("axial_load", "NU205-E-TVP2", {"fa": 1}),
        ("axial_load", "SL045004-PP", {"fa": 1}),
        ("axial_load", "NN3006-AS-K-M-SP", {"fa": 1}),
        ("axial_load", "NUKR35", {"fa": 1}),
        ("axial_load", "FT4030-150", {"fa": 1}),
        ("radial_load", "51105", {"fa": 1000}),
        ("radial_load", "81105-TV", {"fa": 1000}),
        ("radial_load", "HF0612", {}),
        ("moment", "6205", {"moment": 1}),
        ("torque", "RB25025", {"torque": 1}),
        ("motion", "FT4030-150", {"speed": 1}),
        ("motion", "6205", {"stroke": 10, "cycles": 1}),
    ],
)
def test_what_a_bearing_cannot_take_fails_and_leaves_no_figure(rated, check, bearing, options):
    rating = rated(bearing, fr=100, **options)
    assert [found.id for found in rating.checks if found.status == "fail"] == [check]
    assert set(rating.results.values()) == {None}


@pytest.mark.parametrize(
    ("bearing", "options", "expected"),
    [
        ("7205-B-TVP", {}, "fail"),
        ("7205-B-TVP", {"arrangement": "O"}, None),
        ("30205-A", {}, "fail"),
        ("NJ205-E-TVP2", {}, "fail"),
        ("NJ205-E-TVP2", {"hj_ring": True}, None),
        ("NUP205-E-TVP2", {}, None),
        ("NKIA5904", {}, "fail"),
        ("NKIB5904", {}, None),
        ("6205", {}, None),
    ],
)
def test_a_reversing_axial_load_needs_a_bearing_for_both_directions(status, bearing, options, expected):
    loads = [{"fr": 2000, "fa": 100}, {"fr": 2000, "fa": -100}]
    assert status("axial_direction", bearing, loads=loads, **options) == expected


@pytest.mark.parametrize(
    ("bearing", "options"),
    [
        ("NN3006-AS-K-M-SP", {"life": 1000}),
        ("NN3006-AS-K-M-SP", {"life": 1000}),
        ("KLRU12X35X12-2Z", {"life": 1000}),
        ("6205", {"max_tilt": 1}),
        ("6205", {"fa": 100, "clearance": "C2"}),
        ("RB25025", {"misalignment": 1}),
        ("K14X18X10", {}),
    ],
)
def test_what_cannot_be_checked_warns_and_does_not_meet_the_duty(rated, bearing, options):
    rating = rated(bearing, fr=200, speed=100, **options)
    assert "unchecked" in [check.id for check in rating.checks if check.status == "warn"]
    assert not rating.meets_duty
