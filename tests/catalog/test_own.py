import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.catalog import own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families import CATALOGUED
from bearingdesk.project.evaluate import evaluate

VERSION_1 = Path(__file__).parent / "fixtures" / "own-bearings-1.sqlite"


@pytest.fixture
def mine(catalog):
    return lambda name="Mine", **figures: own.checked_own(
        {**catalog.find("6205").figures, "designation": name, **figures}
    )


def names():
    return [bearing.designation for bearing in own.read_own().bearings]


def run_sql(statement):
    with closing(sqlite3.connect(own.database_path())) as database, database:
        database.execute(statement)


def test_reading_makes_no_file(catalog):
    assert own.read_own() == ([], [])
    assert own.user_catalog() is catalog
    assert not own.database_path().exists()


def test_a_database_of_version_1_is_read_and_rated():
    shutil.copy(VERSION_1, own.database_path())
    catalog = own.user_catalog()
    assert sorted(names()) == ["Ring 100", "시험 6205"]
    rating = evaluate(calculation_from("시험6205", {"fr": 1500}, catalog), catalog).ratings[0]
    assert rating.bearing.own
    assert rating.results["life_Mrev"] == pytest.approx((15000 / 1500) ** 3)
    assert own.database_path().read_bytes() == VERSION_1.read_bytes()


def test_store_rename_and_remove(mine):
    own.store_own([mine("A'; drop table bearings; --"), mine("B")])
    own.store_own([mine("C", mass_kg=0.5)], ["b"])
    assert names() == ["A'; drop table bearings; --", "C"]
    assert own.user_catalog().find("c").get("mass_kg") == 0.5
    own.remove_own(["c"])
    assert len(names()) == 1


def test_a_change_is_all_or_nothing(mine):
    own.store_own([mine("A 1")])
    with pytest.raises(InputError, match="already have"):
        own.store_own([mine("B"), mine("a1")])
    with pytest.raises(InputError, match="no own bearing"):
        own.remove_own(["A 1", "B"])
    assert names() == ["A 1"]


@pytest.mark.parametrize(
    ("figures", "field", "reason"),
    [
        ({"designation": "rb 25025"}, "designation", "THK bearing of the catalogue"),
        ({"designation": "two\nlines"}, "designation", "one line"),
        ({"dynamic_rating_N": 14}, "dynamic_rating_N", "far too low"),
        ({"static_rating_N": 7.8e6}, "static_rating_N", "far too high"),
        ({"variant": "seald"}, "variant", "sealed"),
    ],
)
def test_refusals_name_the_column_and_the_reason(mine, figures, field, reason):
    with pytest.raises(InputError, match=reason) as refusal:
        mine(**figures)
    assert refusal.value.field == field


def bare(designation, family="deep_groove_ball", sizes=(25, 52, 15), **more):
    row = dict(zip(("bore_mm", "outer_diameter_mm", "width_mm"), sizes, strict=True))
    row |= {"designation": designation, "family": family, "dynamic_rating_N": 14800, "static_rating_N": 7800}
    return own.checked_own(row | ({"f0": 14} if family == "deep_groove_ball" else {}) | more)


@pytest.mark.parametrize(
    ("designation", "family", "more", "series"),
    [
        ("6305 Acme", "deep_groove_ball", {}, "63"),  # by its number, though it has the sizes of a 6205
        ("6805ZZ", "deep_groove_ball", {}, "618"),
        ("62/22", "deep_groove_ball", {}, "62"),
        ("Special 7", "deep_groove_ball", {}, "62"),  # no number: by its sizes
        ("XY 32005", "tapered_roller", {"e": 0.43, "Y": 1.4, "Y0": 0.77}, "320"),
        ("NU 2205 ECP", "cylindrical_roller", {"cage": "TVP2"}, "NU22..-E"),
        ("NK25/99", "machined_needle", {}, "NK"),
    ],
)
def test_the_series_follows_from_the_designation(designation, family, more, series):
    assert bare(designation, family, **more).get("series") == series


def test_seals_and_ribs_follow_from_the_designation_too():
    assert bare("6205DDU").get("variant") == "sealed;contact-seal"
    assert not bare("6205 Acme").has("sealed")
    assert bare("NJ205 Acme", "cylindrical_roller", cage="M1").get("axial_function").startswith("semi")


@pytest.mark.parametrize(
    ("designation", "reason"), [("1205", "Self-aligning"), ("YRT100", "no rules"), ("NU205", "cylindrical")]
)
def test_a_number_of_another_type_gets_no_series(designation, reason):
    with pytest.raises(InputError, match=reason):
        bare(designation)


def test_another_makers_bearing_stands_beside_the_catalogues():
    own.store_own([bare("6205", maker="Acme"), bare("6205", maker="SKF")])
    catalog = own.user_catalog()
    assert names() == ["6205 Acme", "6205 SKF"]
    assert catalog.find("6205").get("maker") == "Schaeffler"
    assert catalog.find("6205 acme").get("dynamic_rating_N") == 14800
    with pytest.raises(InputError, match="Name the maker"):
        bare("6205")


def test_variant_words_are_spelt_as_the_rules_read_them(mine):
    assert mine(variant="Sealed, Contact seal").get("variant") == "sealed;contact-seal"


@pytest.mark.parametrize("family", CATALOGUED)
def test_a_bearing_with_only_the_needed_figures_is_rated(catalog, family):
    figures = catalog.family(family).bearings[3].figures
    needed = {column: figures[column] for column in ("family", "series", *CATALOGUED[family].rules.required)}
    with_mine = type(catalog)([own.checked_own(needed | {"designation": "Mine"})])
    calculation = calculation_from("Mine", {"fr": 500, "fa": 50, "speed": 100, "viscosity": 20}, with_mine)
    assert any("user's own" in note.text for note in evaluate(calculation, with_mine).ratings[0].notes)


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda path: run_sql("pragma user_version = 2"), "newer version"),
        (lambda path: run_sql("pragma user_version = 0"), "not a BearingDesk database"),
        (lambda path: run_sql("drop table bearings"), "damaged"),
        (lambda path: path.write_bytes(b"not a database at all, " * 20), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
    ],
)
def test_a_newer_or_damaged_database_is_named_and_left_alone(catalog, mine, spoil, reason):
    path = Path(shutil.copy(VERSION_1, own.database_path()))
    spoil(path)
    before = path.read_bytes()
    bearings, (problem,) = own.read_own()
    assert not bearings and reason in problem and str(path) in problem
    assert own.user_catalog() is catalog
    for change in (lambda: own.store_own([mine()]), lambda: own.remove_own(["Ring 100"])):
        with pytest.raises(InputError, match=reason):
            change()
    assert path.read_bytes() == before


@pytest.mark.parametrize("figures", ["'{'", "json_set(figures, '$.designation', 'RB10020')"])
def test_one_unusable_bearing_leaves_the_others(figures):
    shutil.copy(VERSION_1, own.database_path())
    run_sql(f"update bearings set figures = {figures} where designation = 'Ring 100'")
    assert names() == ["시험 6205"]
    assert "Ring 100" in own.read_own().problems[0]
    own.remove_own(["Ring 100"])
    assert not own.read_own().problems
