import pytest

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.mounting.zones import derived_zone, zone
from bearingdesk.core.working.drawing import Drawing, Label, Polyline

OUTER_TURNS = {"rotating_ring": "outer", "speed": 100}


def test_catalogue_example_shaft_40_j5(mounted):
    assert mounted("6008", {"shaft_zone": "j5"}).row("Interference", "Shaft j5") == pytest.approx((-5, 10, 18), abs=0.5)


def test_catalogue_example_housing_100_K6(mounted):
    found = mounted("6013", {"housing_zone": "K6"})
    assert found.row("Limits of size", "Housing K6") == pytest.approx((4, -18, 100.004, 99.982))
    assert found.row("Interference", "Housing K6") == pytest.approx((-19, 6, 18), abs=0.5)


def test_catalogue_example_clearance_of_6008_C3(mounted):
    found = mounted("6008-C3", {"shaft_zone": "k5", "housing_zone": "J6", "temperature_difference_K": 0})
    assert found.row("Clearance", "C3")[1] == 24
    assert found.step("Delta__d") == pytest.approx(14, abs=0.5)
    assert found.step("Delta__D") == 0
    assert found.step("s") == pytest.approx(10, abs=0.5)


def test_known_raceways_and_temperature_enter_the_clearance(mounted):
    # NU210: d 50, F 59.5, E 81.5, D 90. k6 is 2 to 30 µm tight and N7 is -5 to 45, so U is 20.67 and 28.33.
    found = mounted("NU210-E-TVP2", {"shaft_zone": "k6", "housing_zone": "N7", "temperature_difference_K": 10})
    assert found.step("Delta__d") == pytest.approx(15.63, abs=0.01)
    assert found.step("Delta__D") == pytest.approx(20.53, abs=0.01)
    assert found.step("Delta__s_T") == pytest.approx(7.7)
    assert found.row("Clearance", "Operating") == pytest.approx((-13.9, 1.1, 16.1))


@pytest.mark.parametrize(("difference", "status"), [(1.5, "pass"), (2.5, "warn")])
def test_negative_operating_clearance_warns(mounted, difference, status):
    # 15 µm less 13.87 by the fit leaves 1.13, and each kelvin takes 0.594.
    check = mounted("6008-C3", {"shaft_zone": "k5", "temperature_difference_K": difference}).check(
        "operating_clearance"
    )
    assert check.status == status
    assert ("C4 keeps a clearance" in check.text) == (status == "warn")


@pytest.mark.parametrize(
    ("code", "options", "fields", "zones"),
    [
        ("6010", {"fr": 100}, {}, ("j6", "H7")),
        ("6011", {"fr": 100}, {}, ("j6", "H7")),
        ("6020", {"fr": 100}, {}, ("j6", "H7")),
        ("6021", {"fr": 100}, {}, ("k6", "H7")),
        ("NU212-E-TVP2", {"fr": 100}, {}, ("k6", "H7")),
        ("NU213-E-TVP2", {"fr": 100}, {}, ("m6", "H7")),
        ("NU213-E-TVP2", {"fr": 100}, {"load_level": "low"}, ("k6", "H7")),
        ("NU213-E-TVP2", {"fr": 100, "service": "shock"}, {}, ("n6", "H7")),
        ("NU213-E-TVP2", {"fr": 100, "service": "precision"}, {}, ("m5", "H6")),
        ("NA4910", {"fr": 100}, {}, ("m6", "H7")),
        ("NA4911", {"fr": 100}, {}, ("n6", "H7")),
        ("6010", {"fr": 100, **OUTER_TURNS}, {}, ("g6", "M7")),
        ("6010", {"fr": 100}, {"load_direction": "turning"}, ("g6", "M7")),
        ("6010", {"fr": 100, **OUTER_TURNS}, {"load_direction": "turning"}, ("j6", "H7")),
        ("6010", {"fr": 100}, {"load_direction": "indeterminate"}, ("j6", "M7")),
        ("32005-X", {"fr": 100, **OUTER_TURNS}, {}, ("h6", "M7")),
        ("JK0S040", {"fr": 100}, {}, ("m6", "H7")),
        ("JK0S040", {"fr": 100, **OUTER_TURNS}, {}, ("g6", "M7")),
        ("HK2020", {"fr": 100}, {"housing_material": "aluminium"}, ("h6", "R6")),
        ("NK80/25", {"fr": 100}, {}, ("h5", "H7")),
        ("NK85/25", {"fr": 100}, {}, ("g5", "H7")),
        ("K20X26X17", {"fr": 100}, {"housing_zone": "H6", "raceway_clearance": "large"}, ("f6", "H6")),
        ("HF2016", {"torque": 1}, {}, ("h5", "N6")),
        ("52205", {"fa": 100}, {}, ("k6", "E8")),
        ("K81206-TV", {"fa": 100}, {}, ("h8", "H10")),
        ("29420-E1", {"fa": 1000}, {}, ("j6", "E8")),
        ("29420-E1", {"fa": 1000, "fr": 100, **OUTER_TURNS}, {}, ("j6", "K7")),
        ("NATR15", {"fr": 100}, {}, ("g6",)),
        ("RB25025 CC0", {"fr": 100}, {}, ("g5", "H7")),
        ("RB25025 C0", {"fr": 100}, {}, ("h5", "H7")),
        ("RB25025 C1", {"fr": 100, "service": "shock"}, {}, ("k5", "JS7")),
        ("RE25025 C1", {"fr": 100, **OUTER_TURNS}, {}, ("g6", "JS7")),
        ("RB10020 C0 USP", {"fr": 100}, {}, ("j5", "J7")),
        ("RU124", {"fr": 100}, {}, ("h7", "H7")),
    ],
)
def test_recommended_zones(mounted, code, options, fields, zones):
    assert mounted(code, fields, **options).zones() == zones


@pytest.mark.parametrize(
    ("code", "ratio", "options", "zones"),
    [
        ("6011", 12.1, {}, ("j6", "H7")),
        ("6011", 11.9, {}, ("k6", "H7")),
        ("6021", 10.1, {}, ("k6", "H7")),
        ("6021", 9.9, {}, ("m6", "H7")),
        ("6011", 6.1, OUTER_TURNS, ("g6", "M7")),
        ("6011", 5.9, OUTER_TURNS, ("g6", "N7")),
    ],
)
def test_zones_on_both_sides_of_a_load_ratio(mounted, catalog, code, ratio, options, zones):
    assert mounted(code, fr=catalog.find(code).get("dynamic_rating_N") / ratio, **options).zones() == zones


@pytest.mark.parametrize(
    ("name", "size", "limits"),
    [
        ("k6", 50, (18, 2)), ("k6", 50.01, (21, 2)), ("H7", 80, (30, 0)), ("H7", 80.01, (35, 0)),
        ("h6", 3, None), ("h6", 3.01, (0, -8)), ("h6", 900, (0, -56)), ("h6", 901, None),
        ("J7", 500, (43, -20)), ("J7", 501, None), ("s6", 450, (272, 232)), ("s6", 501, None),
        ("S6", 26, (-31, -44)), ("S6", 58, (-47, -66)), ("S6", 10, (-20, -29)),
        # From the tables of ISO 286-2.
        ("f6", 25, (-20, -33)), ("e6", 200, (-100, -129)), ("R6", 16, (-20, -31)), ("R7", 26, (-20, -41)),
        ("H10", 52, (120, 0)), ("h12", 19, (0, -210)),
    ],
)  # fmt: skip
def test_zones_at_the_edges_of_their_bands(catalog, name, size, limits):
    found = zone(catalog.table, name, size)
    assert (found and found[:2]) == limits


@pytest.mark.parametrize("number", [6, 7])
def test_the_rule_for_missing_zones_gives_the_printed_ones(catalog, number):
    for size in (8, 14, 25, 40, 60, 100, 150, 200, 300, 350, 450, 600):
        assert derived_zone(catalog.table, "P", number, size, "p6")[:2] == zone(catalog.table, f"P{number}", size)[:2]


def test_a_size_beyond_the_table_is_said(mounted):
    assert "Shaft g5: the catalogue's table has no row" in mounted("RB1000110").notes("unavailable")


def test_grade_5_over_500_mm_is_flagged(mounted):
    assert "IT5" not in mounted("RB50040").notes("doubt")
    found = mounted("RB60040")
    assert "IT5" in found.notes("doubt")
    assert found.texts("Limits of size")[0][0] == "Shaft g5 (in doubt)"


@pytest.mark.parametrize("units", UNIT_SYSTEMS.values(), ids=UNIT_SYSTEMS)
def test_limits_keep_every_digit(mounted, units):
    largest = mounted("RB1000110", {"housing_zone": "H7"}).texts("Limits of size", units)[0][3]
    assert float(largest) * (25.4 if units.key == "us" else 1) == pytest.approx(1250.105, abs=1e-4)


def test_the_users_zone_is_checked(mounted):
    assert mounted("6008", {"shaft_zone": "K 6"}).zones()[0] == "k6"
    assert mounted("6008", {"shaft_zone": "k 6"}).check("shaft_zone") is None
    assert '"H7" is read as h7' in mounted("6008", {"shaft_zone": "H7"}).check("shaft_zone").text
    assert mounted("6008", {"housing_zone": "k6"}).check("housing_zone").status == "warn"
    assert mounted("6008", {"shaft_zone": "q9"}).check("shaft_zone").status == "fail"
    assert mounted("KR22", {"shaft_zone": "k6"}).check("shaft_zone").status == "fail"
    assert mounted("6008", {"shaft_zone": "g6"}).check("shaft_grip").status == "warn"
    assert mounted("6008", {"shaft_zone": "j5"}).check("shaft_grip") is None
    assert mounted("NKIA5905", {"shaft_zone": "m6"}).check("shaft_interference").status == "fail"
    assert mounted("HF2016", {"shaft_zone": "h6"}, torque=1).check("shaft_grip").status == "warn"


def test_interference_on_a_preloaded_ring_warns(mounted):
    assert mounted("RB25025 CC0").check("shaft_interference") is None
    found = mounted("RB25025 CC0", {"shaft_zone": "k5"})
    assert found.check("shaft_interference").status == found.check("operating_clearance").status == "warn"


def test_clearance_on_a_shaft_raceway(mounted):
    # F6 is 20 to 33 µm at 20 mm, h5 is 0 to -9, and G6 at 26 mm is 7 to 20; the rollers are 0 to 7 undersize.
    assert mounted("NK20/16").row("Clearance", "Unmounted") == (20, 31, 42)
    assert mounted("K20X26X17").row("Clearance", "Between")[::2] == (7, 43)


def test_a_tapered_bore_is_driven_up_its_sleeve(mounted):
    found = mounted("22210-E1-K + H310", {"temperature_difference_K": 0})
    assert found.row("Limits of size", "Shaft h7")[2:] == (45, 44.975)
    assert found.row("Driving up the sleeve", "Loss") == (0.025, 0.03)
    assert found.row("Clearance", "Operating, radial") == (17.5, 25, 32.5)


def test_catalogue_example_taper_of_50_mm(mounted):
    assert mounted("NN3016-AS-K-M-SP", fr=100, figures={"width_mm": 50}).step("AT_D") == pytest.approx(3.98, abs=0.005)


def test_the_diagram_draws_the_zones_to_one_scale(mounted):
    (drawing,) = mounted("6008", {"shaft_zone": "j5"}).of(Drawing)
    boxes = [shape.points for shape in drawing.shapes if isinstance(shape, Polyline) and shape.closed]
    ends = [y for box in boxes for y in (box[2][1], box[0][1])]
    assert [30 * y / max(ends) for y in ends] == pytest.approx([0, -12, 6, -5, 0, -13, 30, 0])
    assert {"+6", "−5", "+30", "−13"} <= {shape.text for shape in drawing.shapes if isinstance(shape, Label)}


def test_a_load_level_that_the_duty_contradicts_warns(mounted):
    assert mounted("6212", {"load_level": "low"}, fr=20000, speed=100).check("load_level").status == "warn"
    assert mounted("6212", {"load_level": "low"}, fr=2000, speed=100).check("load_level") is None


def test_the_load_ratio_of_a_pair_is_that_of_its_own_rating(mounted):
    assert (
        mounted("7312-B-JP", fr=10000, speed=100, arrangement="O").zones()
        == mounted("7312-B-JP", fr=5000, speed=100).zones()
    )


def test_an_axial_bearing_in_a_turning_housing_gets_no_zones_meant_for_a_turning_shaft(mounted):
    assert "turning housing" in mounted("51110", fa=5000, speed=100, rotating_ring="outer").check("housing_zone").text


def test_where_the_table_has_no_row_the_next_one_is_taken_and_marked(mounted):
    found = mounted("6205", fr=2000, speed=100)
    assert found.zones() == ("k6", "H7")
    table = next(block for block in found.pages["Fits"].blocks if getattr(block, "title", "") == "Tolerance zones")
    assert "no row" in table.rows[0][-1] and "next row" in table.rows[0][-1]
    assert mounted("22244-B-MB", {"load_level": "low"}, fr=2000, speed=100).zones()[0] == "m6"


def test_the_least_clearance_is_also_given_for_the_tightest_fits(mounted):
    found = mounted(
        "NU311-E-TVP2", {"shaft_zone": "k6", "housing_zone": "K7", "temperature_difference_K": 10}, fr=3290, speed=3000
    )
    table = next(b for b in found.pages["Fits"].blocks if getattr(b, "title", "").startswith("Clearance"))
    # CN starts at 40 µm. k6 on 55 mm overlaps by up to 36 µm and K7 in 120 mm by 25; F is 70.5 mm and E 106.5 mm.
    least = 40 - 0.9 * 36 * 55 / 70.5 - 0.8 * 25 * 106.5 / 120 - 0.011 * 87.5 * 10
    assert table.rows[-1][:2] == ("Radial, with the tightest fits", pytest.approx(least, abs=0.06))
    assert "probable fits" in found.check("operating_clearance").text


def test_routine_advice_does_not_warn_against_itself(mounted, catalog):
    for load in (1000, 4000):
        assert mounted("6207", fr=load, speed=1000).pages["Fits"].status == "pass"
    rings = [ring.designation for ring in catalog.family("cross_roller").bearings if ring.get("series") == "RB"]
    assert {mounted(ring, clearance="C0", fr=100).pages["Fits"].status for ring in rings[::4]} == {"pass"}


def test_a_choice_of_the_users_that_closes_the_clearance_still_warns(mounted):
    for choices, options in (
        ({"shaft_zone": "m6"}, {}),
        ({"temperature_difference_K": 15}, {}),
        ({}, {"clearance": "C2"}),
    ):
        assert mounted("6207", choices, fr=1000, speed=1000, **options).check("operating_clearance").status == "warn"


@pytest.mark.parametrize(
    ("code", "difference", "status"), [("6308", 10, "warn"), ("6308-C3", 10, "pass"), ("6308-C3", 18, "warn")]
)
def test_a_looser_group_makes_up_for_a_warmer_inner_ring(mounted, code, difference, status):
    # C3 starts 9 µm above CN. At 0.715 µm/K that is 12.6 K beyond the usual 5.
    check = mounted(code, {"temperature_difference_K": difference}, fr=2000, speed=1450).check("operating_clearance")
    assert check.value < 0 and check.status == status


@pytest.mark.parametrize(("typed", "status"), [(2, "warn"), (4, "pass"), (56, "pass"), (57, "warn")])
def test_a_typed_clearance_must_be_one_that_the_class_can_lead_to(mounted, typed, status):
    # CN is 30 to 60 µm, and 5 K take 3.6. The tightest k6 overlaps by 30 µm, which takes 0.9 · 30 · 50/57.5 = 23.5.
    found = mounted("NU1010-M1", {"shaft_zone": "k6"}, fr=1000, speed=1000, clearance=typed)
    assert found.check("rated_clearance").status == status
