"""The types that only the user's own bearings have. The figures are made up, at the usual size of such bearings."""

import pytest

import bearingdesk
from bearingdesk.api.options import calculation_from
from bearingdesk.catalog import Catalog
from bearingdesk.catalog.own import checked_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families import CATALOGUED, FAMILIES, section_drawing
from bearingdesk.core.working.blocks import Note
from bearingdesk.importing.own import import_own, template
from bearingdesk.project.evaluate import evaluate, plots, rank
from bearingdesk.project.mounting import mounting_pages

SIZE = {"bore_mm": 25, "outer_diameter_mm": 52, "width_mm": 15, "limiting_speed_rpm": 9000, "fatigue_limit_N": 300}
ALIGNING = {**SIZE, "family": "self_aligning_ball", "dynamic_rating_N": 12000, "static_rating_N": 3300}
ALIGNING |= {"e": 0.27, "Y1": 2.4, "Y2": 3.7, "Y0": 2.5}
ROWS = {
    "1205": ALIGNING,
    "2205-K-2RS": ALIGNING,
    "QJ205": {**SIZE, "family": "four_point_ball", "dynamic_rating_N": 25000, "static_rating_N": 19000},
    "UC205": {**SIZE, "family": "insert_ball", "dynamic_rating_N": 14000, "static_rating_N": 7800, "f0": 13.8},
    "AXK2035": {
        **SIZE, "family": "axial_needle", "bore_mm": 20, "outer_diameter_mm": 35, "width_mm": 2,
        "dynamic_rating_N": 13000, "static_rating_N": 58000, "fatigue_limit_N": 7000,
    },
}  # fmt: skip
ORDINARY = {"1205": {"fr": 1000}, "QJ205": {"fa": 2000}, "UC205": {"fr": 1000}, "AXK2035": {"fa": 1500}}


@pytest.fixture(scope="module")
def catalog():
    return Catalog(checked_own({"designation": name, **row}) for name, row in ROWS.items())


@pytest.fixture
def outcome(catalog):
    return lambda designation, **options: evaluate(calculation_from(designation, options, catalog), catalog)


def test_the_designation_tells_series_and_variant(catalog):
    told = {name: (catalog.find(name).get("series"), catalog.find(name).get("variant")) for name in ROWS}
    assert told == {
        "1205": ("12", None), "2205-K-2RS": ("22", "sealed;contact-seal;tapered-bore"), "QJ205": ("QJ2", None),
        "UC205": ("UC2", "sealed;contact-seal"), "AXK2035": ("AXK", "cage-assembly"),
    }  # fmt: skip
    assert {row["family"] for row in ROWS.values()} == FAMILIES.keys() - CATALOGUED.keys()


@pytest.mark.parametrize(
    ("designation", "fr", "fa", "P", "P_0", "p"),
    [
        ("1205", 1000, 200, 1480, 1500, 3),
        ("1205", 1000, 400, 650 + 1480, 2000, 3),
        ("QJ205", 1000, 900, 1594, 1522, 3),
        ("QJ205", 1000, 2000, 600 + 2140, 2160, 3),
        ("UC205", 1000, 100, 1000, 1000, 3),
        ("AXK2035", 0, 2000, 2000, 2000, 10 / 3),
    ],
)
def test_each_type_has_its_own_equivalent_loads(outcome, designation, fr, fa, P, P_0, p):
    results = outcome(designation, fr=fr, fa=fa).ratings[0].results
    assert results["life_Mrev"] == pytest.approx((ROWS[designation]["dynamic_rating_N"] / P) ** p)
    assert results["static_load_N"] == pytest.approx(P_0)


@pytest.mark.parametrize(
    ("designation", "options", "id", "status"),
    [
        ("1205", {"fr": 1000, "misalignment": "3.9deg"}, "misalignment", "pass"),
        ("1205", {"fr": 1000, "misalignment": "4.1deg"}, "misalignment", "fail"),
        ("2205-K-2RS", {"fr": 1000, "misalignment": "1.6deg"}, "misalignment", "fail"),
        ("2205-K-2RS", {"fr": 1000, "temperature": 110}, "seal_temperature", "warn"),
        ("1205", {"fr": 110, "speed": 100}, "minimum_load", "warn"),
        ("1205", {"fr": 1000, "moment": 1}, "moment", "fail"),
        ("QJ205", {"fr": 1000, "fa": 1190, "speed": 100}, "two_point_contact", "warn"),
        ("QJ205", {"fr": 1000, "fa": 1210, "speed": 100}, "two_point_contact", "pass"),
        ("QJ205", {"fa": 1000, "moment": 1}, "moment", "fail"),
        ("QJ205", {"fa": 1000, "misalignment": 1}, "unchecked", "warn"),
        ("UC205", {"fr": 1000, "fa": 100}, "locking", "warn"),
        ("UC205", {"fr": 1000, "fa": 2000}, "unchecked", "warn"),
        ("UC205", {"fr": 1000, "speed": 9100}, "speed", "fail"),
        ("AXK2035", {"fr": 1, "fa": 1000}, "radial_load", "fail"),
        ("AXK2035", {"fa": 1000, "hardness": 50}, "unchecked", "warn"),
    ],
)
def test_each_type_has_its_own_limits(outcome, designation, options, id, status):
    assert (id, status) in {(check.id, check.status) for check in outcome(designation, **options).ratings[0].checks}


@pytest.mark.parametrize("designation", ORDINARY)
def test_an_ordinary_one_passes_clean_and_says_what_is_lacking(outcome, catalog, designation):
    found = outcome(designation, **ORDINARY[designation], speed=600, life=5000, viscosity_40=100)
    rating, ranking = found.ratings[0], rank(found.calculation, 0, catalog)
    assert [check.title for check in rating.checks if check.status != "pass"] == []
    assert ranking.judgement(ranking.bearings.index(rating.bearing)) == rating.judgement
    assert rating.results["friction_torque_Nm"] > 0
    assert plots(found, 0)
    assert "a section of this type is not available" in section_drawing(rating.bearing).note
    (page,) = mounting_pages(found, 0)
    assert any(
        isinstance(block, Note) and block.kind == "unavailable" and "fits" in block.text for block in page.blocks
    )


def test_a_list_of_them_is_imported_and_selected_from(tmp_path):
    assert bearingdesk.select(family="self_aligning_ball", fr=1000) == bearingdesk.list_bearings("insert_ball") == []
    assert "Y2" in [column.title for column in template("self_aligning_ball").columns]
    file = tmp_path / "list.csv"
    file.write_text("designation,d,D,B,C [kN],C0 [kN],e,Y1,Y2,Y0\n1205,25,52,15,12,3.3,0.27,2.4,3.7,2.5\n")
    with pytest.raises(InputError, match="belongs to: Self-aligning"):
        import_own(file, "deep_groove_ball")
    import_own(file, "self_aligning_ball")
    assert [found["designation"] for found in bearingdesk.select(family="self_aligning_ball", fr=1000)] == ["1205"]
    file.write_text("designation,d,D,B,C [kN],C0 [kN],e,Y1,Y2,Y0\n1206,30,62,16,15,4.6,,,,\n")
    with pytest.raises(InputError, match="missing"):
        import_own(file, "self_aligning_ball")


def test_an_insert_may_still_be_entered_as_a_deep_groove_bearing():
    assert checked_own({**ROWS["UC205"], "designation": "UC205", "family": "deep_groove_ball"}).get("series") == "62"
