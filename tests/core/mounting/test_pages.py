import pytest

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import CATALOGUED, order_of
from bearingdesk.core.makers.schaeffler.designation import explained
from bearingdesk.core.working.blocks import Check, Step, Table
from bearingdesk.core.working.notation import TEXT
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.mounting import mounting_sections

SCHAEFFLER = [name for name, family in CATALOGUED.items() if family.catalogue.maker == "Schaeffler"]


@pytest.mark.parametrize("family", CATALOGUED)
def test_the_ends_of_every_series_get_their_pages(mounted, catalog, family):
    bearings = catalog.family(family).bearings
    ends = {(b.get("series"), way): b.designation for way in (1, -1) for b in bearings[::way]}
    for designation in set(ends.values()):
        found = mounted(designation, fr=100)
        assert {"Order", "Accuracy", "Surroundings"} <= found.pages.keys()
        assert not [check for check in found.of(Check) if check.status == "fail"]
        shown = [table.texts(UNIT_SYSTEMS["us"]) for table in found.of(Table)]
        shown += [(TEXT.numbers(step), step.value) for step in found.of(Step)]
        assert "None" not in str(shown)
        assert "not available" not in str(shown)


@pytest.mark.parametrize("family", CATALOGUED)
def test_an_own_bearing_with_few_figures_gets_its_sections(catalog, family):
    figures = catalog.family(family).bearings[0].figures
    row = {column: figures[column] for column in ("family", "series", *CATALOGUED[family].rules.required)}
    outcome = evaluate(Calculation(positions=(Position("Mine"),)), catalog.with_own([row | {"designation": "Mine"}]))
    order, *_ = mounting_sections(outcome, 0)
    assert any(isinstance(block, Table) and block.title.startswith("Order code: Mine") for block in order.blocks)


@pytest.mark.parametrize("family", SCHAEFFLER)
def test_every_designation_is_explained_in_full(catalog, family):
    bearings = catalog.family(family).bearings
    known = order_of(bearings[0], catalog.table).suffixes
    prefixes = {row["prefix"]: row["meaning"] for row in catalog.table("spindle_prefixes")}
    for bearing in bearings:
        parts = explained(bearing, CATALOGUED[bearing.family].title, known, prefixes)
        assert "".join(symbol for symbol, _ in parts).replace("-", "") == bearing.designation.replace("-", "")
        assert all(meaning and "Not explained" not in meaning for _, meaning in parts)
        for _, meaning in parts:
            if meaning.startswith("Bore code:"):
                assert meaning == f"Bore code: {bearing.get('bore_mm'):g} mm"


@pytest.mark.parametrize(
    ("code", "parts"),
    [
        ("NJ2210-E-TVP2", ["HJ210-E"]),
        ("22210-E1-K", ["H310", "AHX310"]),
        ("81206-TV", ["K81206-TV", "GS81206", "WS81206"]),
        ("53205", ["U205"]),
        ("NKX20", ["IR17X20X20"]),
    ],
)
def test_parts_that_go_with_a_bearing(mounted, code, parts):
    assert [row[0] for row in mounted(code).table("Parts").rows] == parts


@pytest.mark.parametrize(
    ("code", "field", "value"),
    [
        ("RB25025", "accuracy", "USP"),
        ("RB10020 USP", "clearance", "C1"),
        ("RU124", "clearance", "C1"),
        ("RU42", "holes", "X"),
        ("RAU5005", "seal", "UU"),
        ("RB25025", "seal", "<b>"),
        ("6205", "nipples", True),
        ("6205", "clearance", "C5"),
        ("22210-E1", "sleeve", "adapter"),
        ("FT2010", "cage_length_mm", 33),
    ],
)
def test_a_stored_choice_that_is_not_made_fails_and_can_be_put_right(mounted, code, field, value):
    found = mounted(code, {field: value}, fr=100)
    assert found.check(f"order_{field}").status == "fail"
    assert field in found.pages["Order"].inputs


def test_an_hj_ring_left_from_another_bearing_is_no_fault(mounted):
    assert mounted("6205", {"hj_ring": True}).pages["Order"].status == "pass"


@pytest.mark.parametrize(("code", "status"), [("FT5038 -700L", "pass"), ("FT5038 -699L", "fail"), ("FT5038", "pass")])
def test_the_cage_must_hold_table_and_stroke(mounted, code, status):
    found = mounted(code, fr=100, loaded_length=500, stroke=400, cycles=5)
    assert found.check("ordered_cage_length").status == status


def test_an_empty_cage_length_follows_table_and_stroke(mounted):
    blocks = mounted("FT5038", fr=100, loaded_length=500, stroke=401, cycles=5).pages["Order"].blocks
    # 500 + 401 / 2, up to a whole millimetre
    assert "Order code: FT5038 -701L" in [getattr(block, "title", "") for block in blocks]


@pytest.mark.parametrize(("life", "status"), [(10_000, "pass"), (500_000, "warn")])
def test_a_suggested_preload_warns_in_the_verdict_if_it_would_miss_the_life(rated, life, status):
    rating = rated("RB25025", fr=500, fa=4700, moment=900, speed=10, life=life, service="smooth")
    assert rating.verdict == next(check.status for check in rating.checks if check.id == "clearance_life") == status
