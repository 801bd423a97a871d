"""Everyday jobs: the first answer is a bearing that a designer would take, and it passes clean."""

import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.selection.selection import select

OIL = {"lubrication": "oil", "temperature": 70}
IDLER = {"rotating_ring": "outer", "sealed": True}


def job(kind, bore, fr, fa, speed, life, **more):
    """The duty, and a part of the name of the families that a designer would accept for it."""
    return {"bore": bore, "fr": fr, "fa": fa, "speed": speed, "life": life} | more, kind


JOBS = {
    "motor, drive end": job("deep_groove_ball", 30, 1500, 300, 1450, 20_000, sealed=True),
    "motor, fan end": job("deep_groove_ball", 25, 400, 150, 2900, 20_000, sealed=True),
    "pump": job("ball", 35, 1200, 900, 2900, 20_000, viscosity_40=46, **OIL),
    "conveyor drum": job("spherical_roller", 80, 20_000, 2000, 60, 50_000, misalignment=30),
    "conveyor idler": job("deep_groove_ball", 20, 800, 50, 450, 30_000, **IDLER),
    "gearbox": job("roller", 45, 8000, 2000, 400, 20_000, viscosity_40=220, **OIL),
    "fan": job("spherical_roller", 50, 3000, 1000, 1450, 40_000),
    "wheel": job("ball", 25, 2500, 500, 150, 5000, service="shock", load_factor=1.5, **IDLER),
    "screw jack": job("axial", 40, 0, 20_000, 50, 2000),
    "vertical shaft": job("axial", 100, 0, 60_000, 300, 30_000, viscosity_40=220, **OIL),
}


def found(catalog, sealed=None, complete=True, limit=1, **duty):
    return select(calculation_from(None, duty, catalog), catalog, sealed=sealed, complete=complete, limit=limit)


@pytest.mark.parametrize("name", JOBS)
def test_the_first_answer_is_complete_and_passes_clean(catalog, name):
    duty, kind = JOBS[name]
    (first,) = found(catalog, **duty).ratings
    assert (first.judgement.words, first.needs) == ("passes", ())
    assert kind in first.bearing.family and not first.bearing.has("tapered-bore")


@pytest.mark.parametrize(
    ("designation", "needs"),
    [
        ("K35X40X13", ("shaft_raceway", "housing_raceway")),
        ("BK2016", ("shaft_raceway", "shaft_end")),
        ("K81110-TV", ("washers",)),
        ("30205-A", ("partner",)),
        ("6205", ()),
    ],
)
def test_each_candidate_says_what_it_needs(rated, designation, needs):
    assert rated(designation).needs == needs
    assert "partner" not in rated(designation, arrangement="O").needs or designation != "30205-A"


def test_without_complete_the_lightest_of_all_comes_first(catalog):
    duty = {"fr": 1500, "speed": 1500, "life": 20_000, "bore": 35, "limit": None}
    every, complete = (found(catalog, complete=flag, **duty).ratings for flag in (False, True))
    masses = [rating.bearing.get("mass_kg") or float("inf") for rating in every]
    assert masses == sorted(masses) and every[0].bearing.family == "needle_cage"
    assert {r.designation for r in complete} == {r.designation for r in every if set(r.needs) <= {"partner"}}


def test_those_left_out_as_unchecked_are_counted_with_the_reason(catalog):
    family = "cylindrical_roller_high_precision"
    count = sum(bearing.get("bore_mm") <= 50 for bearing in catalog.family(family).bearings)
    calculation = calculation_from(None, {"fr": 100, "speed": 1500, "life": 1000, "bore": "..50"}, catalog)
    assert (
        select(calculation, catalog, family=family).remark == f"{count} left out as unchecked (required life {count})."
    )


def test_without_a_load_or_a_required_life_the_verdict_says_so(rated, catalog):
    unloaded = rated("6205", speed=100)
    assert (unloaded.judgement.words, unloaded.verdict, unloaded.meets_duty) == ("enter a load", "warn", False)
    assert rated("6205", fr=1000, speed=100).judgement.words == "passes, life not checked"
    assert rated("6205", fr=1000, speed=0).judgement.words == "passes"
    listed = found(catalog, bore=25)
    assert listed.ratings and "Enter a load" in listed.remark
