import numpy as np
import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI, UNIT_SYSTEMS
from bearingdesk.core.families import FAMILIES
from bearingdesk.project.evaluate import evaluate
from bearingdesk.selection.listing import Listing
from bearingdesk.selection.ranked_table import RankedTable
from bearingdesk.selection.selection import ranked, select
from bearingdesk.selection.trade_off import best_front, trade_off

BALLS = "deep_groove_ball"
DUTY = {"fr": 2000, "speed": 1000, "life": 10_000}


@pytest.fixture
def selected(catalog):
    def run(options, **filters):
        return select(calculation_from(None, options, catalog), catalog, **filters)

    return run


@pytest.fixture(scope="module")
def listing(catalog):
    return Listing(catalog.families())


def names(selection):
    return [rating.designation for rating in selection.ratings]


def table_of(catalog, family, designation=None, **options):
    return RankedTable(*ranked(calculation_from(designation, options, catalog), 0, catalog, [catalog.family(family)]))


def test_selection_is_what_the_life_equation_gives_lightest_first(catalog, selected):
    needed = 2000 * (10_000 * 60 * 1000 / 1e6) ** (1 / 3)
    enough = [
        b for b in catalog.family(BALLS).bearings if b.get("bore_mm") == 25 and b.get("dynamic_rating_N") > needed
    ]
    found = selected(DUTY | {"bore": 25}, family=BALLS, limit=None)
    assert len(enough) > 3 and set(names(found)) == {bearing.designation for bearing in enough}
    masses = [rating.bearing.get("mass_kg") for rating in found.ratings]
    assert masses == sorted(masses)
    two = selected(DUTY | {"bore": 25}, family=BALLS, limit=2)
    assert (names(two), two.passing, two.nearest_miss(SI)) == (names(found)[:2], len(enough), "")


def test_a_limit_holds_at_its_value_even_in_inches(selected):
    inches = UNIT_SYSTEMS["us"].editable(62, "mm")
    assert "6305" in names(selected(DUTY | {"bore": 25, "max_outer": f"{inches} in"}, family=BALLS))
    assert "6305" not in names(selected(DUTY | {"bore": 25, "max_outer": 61.99}, family=BALLS))


def test_a_pair_takes_twice_the_width_and_mass(catalog, selected):
    pair, one = DUTY | {"bore": 25, "arrangement": "O"}, catalog.find("7205-B-TVP")
    for limit, column in (("max_width", "width_mm"), ("max_mass", "mass_kg")):
        for factor, listed in ((2, True), (1.99, False)):
            found = selected(pair | {limit: factor * one.get(column)}, family=one.family)
            assert (one.designation in names(found)) == listed


def test_other_jobs_and_unchecked_bearings_are_left_out(selected):
    duty = {"fr": 1000, "speed": 100, "life": 1000, "bore": 30}
    families = {rating.bearing.family for rating in selected(duty, limit=None).ratings}
    assert len(families) > 3 and "cylindrical_roller_high_precision" not in families
    assert all(FAMILIES[name].general_purpose for name in families)
    assert selected(duty, family="yoke_track_roller").ratings


def test_maker_and_seal(selected):
    duty = {"fr": 1000, "speed": 10, "bore": 20}
    assert {rating.bearing.get("maker") for rating in selected(duty, maker="thk").ratings} == {"THK"}
    for sealed in (True, False):
        assert {rating.bearing.has("sealed") for rating in selected(duty, family=BALLS, sealed=sealed).ratings} == {
            sealed
        }
    assert "RB2008" in names(selected(duty, family="cross_roller", sealed=True))  # as RB2008 UU


@pytest.mark.parametrize("filters", [{"maker": "Nobody"}, {"family": "nothing"}, {"limit": 0}])
def test_a_bad_filter_is_refused(selected, filters):
    with pytest.raises(InputError) as refusal:
        selected(DUTY, **filters)
    assert refusal.value.field in filters


def test_nearest_miss_names_requirement_and_bearing(selected):
    found = selected(DUTY | {"bore": 25, "max_outer": 52, "max_width": 15}, family=BALLS, sealed=False)
    message = found.nearest_miss(SI)
    assert not found.ratings
    # (14,000 / 2,000)³ × 10⁶ / 60,000 = 5717 h
    assert "6205. Life: 5717 h, needs ≥ 10,000 h." in message
    assert (
        message.index("Nearest is") < message.index("Outer diameter D: 62 mm, needs ≤ 52 mm") < message.index("6205.")
    )


@pytest.mark.parametrize(
    ("options", "filters", "words"),
    [
        (DUTY | {"moment": 50}, {"family": "spherical_roller"}, "Moment"),
        (DUTY | {"bore": 30}, {"family": "cylindrical_roller_high_precision"}, "cannot be checked"),
        (DUTY | {"bore": 26}, {"family": BALLS}, "Bore d: 25 mm, needs ≥ 26 mm"),
        (DUTY | {"max_mass": 0}, {"family": BALLS}, "No bearing fits the room"),
        (DUTY | {"min_outer": 60, "max_outer": 50}, {}, "least outer diameter is above"),
        (DUTY, {"family": BALLS, "maker": "THK"}, "no bearing of this kind"),
    ],
)
def test_every_empty_selection_has_its_reason(selected, options, filters, words):
    assert words in selected(options, **filters).nearest_miss(SI)


def test_search(listing):
    def found(text, at_least=1):
        return set(listing.designations[listing.search(text) >= at_least])

    assert found("rb 25025", 3) == {"RB25025"}
    assert found("nu205 e tvp2", 3) == {"NU205-E-TVP2"}
    assert {"6205", "NU205-E-TVP2"} < found("25×52×15") and "6305" not in found("25x52")
    assert "6205-2RSR" in found("6205 sealed") and "6205" not in found("6205 sealed")
    assert found("clutch") == {b.designation for b in listing.bearings if b.family == "roller_clutch"}
    assert not found("[.*")


def test_no_value_sorts_last_and_numbers_in_names_count(catalog):
    needles = table_of(catalog, "machined_needle", fr=100)
    for descending in (False, True):
        masses = needles.values("mass_kg")[needles.order("mass_kg", descending)]
        known = masses[~np.isnan(masses)].tolist()
        assert np.isnan(masses[len(known) :]).all() and len(known) < len(masses)
        assert known == sorted(known, reverse=descending)
    balls = table_of(catalog, BALLS, fr=100)
    order = balls.values("designation")[balls.order("designation")].tolist()
    assert order.index("608") < order.index("6000") < order.index("16002")


def test_the_export_keeps_doubts_estimates_and_the_users_figures(catalog):
    options = {"moment": 500, "speed": 10, "max_tilt": 1, "temperature": 140, "figures": {"mass_kg": 7}}
    ring = table_of(catalog, "cross_roller", "RB25025", **options)
    rows = np.array([ring.listing.index(name) for name in ("RB25025", "RE30025")])
    table = ring.table(ring.fields("modified_life_h", True), rows, np.zeros(len(ring.meets_duty), dtype=bool))
    mine, doubted = (dict(zip((c.title for c in table.columns), row, strict=True)) for row in table.rows)
    assert mine["Mass"] == 7 and mine["Tilt (estimate)"] > 0
    assert "user's figures: Mass" in mine["Remarks"] and "estimate: Modified life" in mine["Remarks"]
    assert catalog.find("RE30025").doubts["dynamic_rating_N"] in doubted["Remarks"]


def test_the_front_is_what_no_other_beats():
    cost, life = np.random.default_rng(1).integers(1, 30, (2, 200))
    unbeaten = {
        (c, h) for c, h in zip(cost, life, strict=True) if not ((cost <= c) & (life >= h) & (cost - life < c - h)).any()
    }
    assert [(cost[index], life[index]) for index in best_front(cost, life)] == sorted(unbeaten)
    assert not best_front(cost[:0], life[:0]).size


def test_the_front_holds_only_bearings_that_meet_the_duty(catalog):
    table = table_of(catalog, BALLS, **DUTY)
    chosen = evaluate(calculation_from("6205", DUTY, catalog), catalog).ratings[0]
    shown = trade_off(table, np.arange(len(table.meets_duty)), "mass_kg", "modified_life_h", chosen)
    front = shown.plot.curves[0]
    assert front.y.min() >= 10_000 == shown.plot.limits[0].value
    assert shown.bearing(0, 0).get("mass_kg") == front.x[0] == table.values("mass_kg")[table.meets_duty].min()
    assert shown.plot.marks[0] == ("6205", 0.129, pytest.approx(7**3 * 1e6 / 60_000))


def test_a_bearing_of_another_bore_or_without_a_life_is_not_the_nearest(catalog, selected):
    room = {"bore": 40, "max_outer": 62, "max_width": 15}
    misses = selected({"fr": 5200, "fa": 1500, "speed": 1450, "life": 20_000} | room).shortfall.misses
    bearings = [catalog.find(miss.designation) for miss in misses]
    assert [bearing.get("bore_mm") for bearing in bearings] == [40, 40]
    assert "cylindrical_roller_high_precision" not in [bearing.family for bearing in bearings]


def test_the_thrust_part_of_a_combined_bearing_must_fit_too(selected):
    def found(max_outer):
        options = {"fr": 500, "fa": 500, "bore": 30, "max_outer": max_outer}
        return [rating.designation for rating in selected(options, family="combined_needle").ratings]

    # NKX30 sits in a bore of 42 mm, and its thrust part measures 47.1 mm.
    assert "NKX30" not in found(47)
    assert "NKX30" in found(47.1)
