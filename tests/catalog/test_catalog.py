import sqlite3
from contextlib import closing

import pytest

from bearingdesk import paths
from bearingdesk.catalog.build import build
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI
from bearingdesk.core.families import CATALOGUED
from bearingdesk.project.summary import data_sheet


def contents(path):
    with closing(sqlite3.connect(path)) as database:
        return [
            database.execute(f"select * from {table} order by rowid").fetchall() for table in ("bearings", "tables")
        ]


def test_the_committed_database_is_what_the_resources_build(tmp_path):
    build(tmp_path / "catalog.sqlite")
    fresh = contents(tmp_path / "catalog.sqlite") == contents(paths.CATALOG)
    assert fresh, "catalog.sqlite is stale. Run: python -m bearingdesk.catalog.build"


def test_every_file_is_a_family_and_every_bearing_knows_its_source(catalog):
    assert {path.stem for path in (paths.RESOURCES / "catalog").glob("*.csv")} == set(CATALOGUED)
    assert len(catalog.bearings) == 5297
    assert all(bearing.source.startswith(bearing.get("maker")) for bearing in catalog.bearings)


def test_designations_ignore_case_and_spaces(catalog):
    assert catalog.find(" rb 25025").designation == "RB25025"
    assert catalog.find("k 20×26×20").designation == "K20X26X20"


@pytest.mark.parametrize(
    ("typed", "near"), [("RB25052", "RB25025"), ("NU205", "NU205-E-TVP2"), ("6205-2RS", "6205-2RSR")]
)
def test_an_unknown_designation_names_near_matches(catalog, typed, near):
    with pytest.raises(InputError, match=near):
        catalog.find(typed)


@pytest.mark.parametrize("typed", ["", "%", "' or 1=1 --", "베어링", "\0"])
def test_text_stays_text_in_a_query(catalog, typed):
    assert catalog.lookup(typed) is None


def test_dimensions_that_differ_only_in_case_stay_apart(catalog):
    bearing = catalog.find("30202-A")
    assert (bearing.get("da_max_mm"), bearing.get("Da_max_mm")) == (20, 29)


def test_the_data_sheet_flags_a_doubt_with_its_reason_and_the_users_figures(catalog):
    table, doubt, _ = data_sheet(catalog.find("RE30025", {"static_rating_N": "100 kN"})).blocks
    assert ["Dynamic load rating C (in doubt)", "75,500 N"] in table.texts(SI)
    assert ["Static load rating C0 (user's figure)", "100,000 N"] in table.texts(SI)
    assert "RB30025 has 76.3 kN" in doubt.text


@pytest.mark.parametrize(
    ("figures", "cause"),
    [
        ({"colour": 1}, "no column"),
        ({"dynamic_rating_N": "-5"}, "above zero"),
        ({"dynamic_rating_N": "nan"}, "not a number"),
        ({"bore_mm": 400}, "smaller than the outer"),
        ({"pitch_diameter_mm": 10}, "between the bore"),
        ({"roller_count": 67}, "even number"),
        ({"series": "XY"}, "one of RU"),
        ({"family": "spindle"}, "cannot be changed"),
    ],
)
def test_impossible_figures_are_refused(catalog, figures, cause):
    with pytest.raises(InputError, match=cause):
        catalog.find("RB25025", figures)


def test_a_copy_of_any_familys_bearing_is_a_valid_own_bearing(catalog):
    for family in catalog.families():
        original = family.bearings[0]
        copy = catalog.with_own([{**original.figures, "designation": "mine"}]).find("MINE")
        assert copy.own
        assert copy.factors == original.factors
