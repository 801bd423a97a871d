"""6205 has C = 14 kN, so under 2 kN its L10 is 7³ = 343 million revolutions: 3811.1 h at 1500 1/min."""

import math

import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS
from bearingdesk.core.inputs.declaration import noted
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.required_life import write_life
from bearingdesk.core.methods.reliability import reliability_of_set
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.project.evaluate import evaluate, plots, rank, study

RUN = {"fr": 2000, "speed": 1500}
HOURS = 343e6 / 90_000


def check(rating, id):
    return next((check for check in rating.checks if check.id == id), None)


@pytest.mark.parametrize(
    ("typed", "fields"),
    [
        ("20 000", {"life_h": 20000}),
        ("2e4", {"life_h": 20000}),
        ("10 d", {"life_h": 240}),
        ("100Mrev", {"life_Mrev": 100}),
        ("2,5 million revolutions", {"life_Mrev": 2.5}),
        ("250 × 10⁶ rev", {"life_Mrev": 250}),
        ("500 000 rev", {"life_Mrev": 0.5}),
        ("5000km", {"life_km": 5000}),
        ("1000 mi", {"life_km": 1609.344}),
        ("200000 km on 0.6 m", {"life_km": 200000, "life_wheel_mm": 600}),
        ("5y@8h", {"life_years": 5, "life_h_per_day": 8}),
        ("2.5 years at 7,5 hours a day", {"life_years": 2.5, "life_h_per_day": 7.5}),
        ("5 years at 16 h/day, 250 days/year", {"life_years": 5, "life_h_per_day": 16, "life_days_per_year": 250}),
    ],
)
def test_a_life_is_read_and_written_in_any_unit(typed, fields):
    duty = Duty(**noted(Duty, "life_h", typed))
    assert duty == Duty(**fields)
    for units in (SI, UNIT_SYSTEMS["us"]):
        again = noted(Duty, "life_h", " ".join(write_life(duty, units)), units)
        assert {field: value for field, value in again.items() if value} == pytest.approx(fields, rel=5e-5)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("5 years", "how long it runs each day"),
        ("5 years at 25 h/day", "at most 24"),
        ("100M", "not a unit of life"),
        ("100 kN", "not a unit of life.*100 Mrev"),
        ("-3 Mrev", "above zero"),
        ("long", "not a"),
        ("1,000 Mrev", "could mean"),
    ],
)
def test_a_life_that_cannot_be_read_says_why(rated, typed, reason):
    with pytest.raises(InputError, match=reason):
        rated("6205", **RUN, life=typed)


def test_a_file_with_two_lives_is_refused():
    with pytest.raises(InputError, match="one unit only"):
        Duty(life_h=1, life_Mrev=1).check()


@pytest.mark.parametrize(
    ("designation", "options", "life", "unit"),
    [
        ("6205", RUN, 343, "Mrev"),
        ("6205", {"fr": 2000}, 343, "Mrev"),
        ("6205", RUN, 343 * math.pi * 500, "km on 500 mm"),
        ("6205", RUN, HOURS / 365 / 8, "years at 8 h/day"),
        ("6205", RUN, HOURS / 200 / 8, "years at 8 h/day, 200 days/year"),
        ("RB25025", {"fr": 6930}, 10 ** (10 / 3), "Mrev"),
    ],
)
def test_the_life_is_held_against_its_own_unit(status, rated, designation, options, life, unit):
    assert status("life", designation, **options, life=f"{0.999 * life} {unit}") == "pass"
    assert status("life", designation, **options, life=f"{1.001 * life} {unit}") == "fail"
    rating = rated(designation, **options, life=f"{life} {unit}")
    assert rating.results["required_dynamic_rating_N"] == pytest.approx(rating.bearing.get("dynamic_rating_N"))


def test_rollers_on_a_track_are_held_against_a_distance(catalog, status):
    flat = {"fr": catalog.find("FT2010-32").get("dynamic_rating_N") / 4}
    track = {"fr": catalog.find("NUTR25").get("dynamic_rating_N") / 8, "viscosity": 1000}
    for designation, options, km in (("FT2010-32", flat, 100 * 4 ** (10 / 3)), ("NUTR25", track, 1024 * math.pi * 52)):
        assert status("life", designation, **options, life=f"{0.99 * km} km") == "pass"
        assert status("life", designation, **options, life=f"{1.01 * km} km") == "fail"


@pytest.mark.parametrize(
    ("designation", "options"),
    [
        ("6205", {**RUN, "life": "5000 km"}),
        ("6205", {"fr": 2000, "speed": 0, "life": "1 Mrev"}),
        ("FT4030-150", {"fr": 100, "stroke": 100, "cycles": 5, "life": "1 Mrev"}),
    ],
)
def test_a_life_that_the_bearing_has_no_figure_for_is_unchecked(rated, designation, options):
    assert rated(designation, **options).judgement.words == "not fully checked"


def test_a_life_with_no_speed_says_what_is_not_checked(rated):
    assert rated("6205", **RUN, viscosity_40=68, life="100 Mrev").verdict == "pass"
    assert [c.id for c in rated("6205", fr=2000, life="100 Mrev").checks if c.status != "pass"] == ["no_speed"]


@pytest.mark.parametrize(
    ("id", "designation", "options", "hours"),
    [
        ("grease_life", "6205-2Z", {"fr": 500, "speed": 9000, "temperature": 110}, 20000),
        ("load_factor", "6205", {**RUN, "service": "shock"}, 3000),
        ("lubricant_life", "6205", {"fr": 2000, "speed": 5}, 1e6),
        ("clearance_life", "NU208-E-TVP2", {"fr": 10000, "speed": 1000, "clearance": "300um"}, 7000),
        ("clearance_life", "RB25025", {"fr": 6930, "speed": 10, "clearance": "-40um"}, 3e6),
    ],
)
def test_every_other_life_goes_by_revolutions_as_by_hours(rated, id, designation, options, hours):
    by_hours = check(rated(designation, **options, life=hours), id)
    by_turns = check(rated(designation, **options, life=f"{hours * 60 * options['speed']:.0f} rev"), id)
    assert (by_hours.status, by_turns.status) == ("warn", "warn")
    assert by_turns.utilisation == pytest.approx(by_hours.utilisation)


def test_assumptions_warn_with_no_speed_too(status):
    assert status("load_factor", "6205", fr=2000, service="shock", life="300 Mrev") == "warn"
    assert status("load_range", "6205", fr=7500, life="1 Mrev") == "warn"
    assert status("clearance_life", "RB25025", fr=6930, clearance="-40um", life="1800 Mrev") == "warn"
    assert status("grease_continuous", "6205-2Z", fr=500, temperature=110, life="1 Mrev") == "warn"


def test_plots_and_the_largest_load_follow_a_life_in_revolutions(catalog):
    outcome = evaluate(calculation_from("6205", {"fr": 2000, "life": "42.875 Mrev"}, catalog), catalog)
    assert study(outcome, 0).largest_load_scale() == pytest.approx(2, rel=1e-3)
    assert 42.875 in plots(outcome, 0)[0].limits[0]


@pytest.mark.parametrize(
    "options",
    [
        {"life": "300 Mrev", "service": "shock", "clearance": "C3"},
        {"life": "20000 km", "speed": 200},
        {"life": "200000 km on 300 mm", "speed": 200, "life_factor": 2, "temperature_factor": 0.9},
        {"life": 9000, "speed": 900, "fa": 700, "arrangement": "tandem", "viscosity_40": 46},
        {"life": 9000, "speed": 900, "fa": 700, "arrangement": "X", "misalignment": 1},
        {"life": 9000, "speed": 900, "fa": -700, "partner_fr": 6000},
        {"life": 9000, "speed": 900, "fa": 300, "hj_ring": True},
    ],
)
def test_a_bearing_has_one_verdict_alone_and_in_the_ranking(catalog, rated, options):
    ranking = rank(calculation_from(None, {"fr": 3000, **options}, catalog), 0, catalog)
    seen = set()
    for index in range(0, len(ranking.bearings), 67):
        rating = rated(ranking.bearings[index].designation, fr=3000, **options)
        assert rating.judgement.words == ranking.judgement(index).words, rating.designation
        seen.add(STATUSES[ranking.verdict[index]])
    assert len(seen) > 1


@pytest.mark.parametrize(("a_1", "percent"), [(1, 90), (0.64, 95), (0.37, 98), (0.25, 99), (0.093, 99.9)])
@pytest.mark.parametrize("asked", [90, 97])
def test_the_reliability_reached_is_that_of_the_table_of_iso_281(rated, a_1, percent, asked):
    reached = rated("6205", **RUN, life=a_1 * HOURS, reliability=asked).results["reliability_reached_percent"]
    assert 100 - reached == pytest.approx(100 - percent, rel=0.02)


def test_the_reliability_keeps_to_the_standards_range(rated):
    def reached(a_1, **more):
        rating = rated("6205", **RUN, life=a_1 * HOURS, **more)
        return rating.results["reliability_reached_percent"], "reliability_reached_percent" in rating.estimates

    assert reached(0.01) == (99.95, False)
    assert reached(3.85) == (pytest.approx(100 * 0.9**8), True)
    assert reached(0.2499, reliability=99)[0] >= 99
    assert rated("6205", **RUN).results["reliability_reached_percent"] is None
    assert reliability_of_set(99, 95, 90) == pytest.approx(84.645)


@pytest.mark.parametrize(
    ("designation", "options", "p"),
    [
        ("6205", {**RUN, "viscosity_40": 68}, 3),
        ("NU208-E-TVP2", RUN, 10 / 3),
        ("NKX45", {"fr": 100, "fa": 3000, "speed": 100}, 3),
        ("NUTR25", RUN, 10 / 3),
        ("RB25025", {"fr": 9000, "speed": 10}, 10 / 3),
        ("FT2010-32", {"fr": 1000, "stroke": 100, "cycles": 5}, 10 / 3),
    ],
)
def test_own_factors_enter_the_modified_life_of_every_family(rated, designation, options, p):
    plain, own = rated(designation, **options), rated(designation, **options, life_factor=0.7, temperature_factor=0.9)
    assert own.results["modified_life_h"] == pytest.approx(0.7 * 0.9**p * plain.results["modified_life_h"])
    assert own.results["life_h"] == plain.results["life_h"]
    assert not any("Not used" in note.text for note in own.notes)


def test_a_life_that_only_the_users_factor_meets_warns(status):
    assert status("life_factor", "6205", **RUN, life=5000, life_factor=2) == "warn"
    assert status("life_factor", "6205", **RUN, life=3000, life_factor=2) is None
