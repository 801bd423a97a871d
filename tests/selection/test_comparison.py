import pytest

from bearingdesk.api.options import calculation_from
from bearingdesk.core.working.blocks import Note, Table
from bearingdesk.project.evaluate import evaluate
from bearingdesk.selection.comparison import comparison_sections, sizing_sections

DUTY = {"fr": 2000, "speed": 1000, "life": 10_000}


@pytest.fixture
def outcome(catalog):
    def of(designation, *compared, **options):
        calculation = calculation_from(designation, options or DUTY, catalog)
        return evaluate(calculation.with_position(0, compared=compared), catalog)

    return of


def tables(sections):
    return {b.title or section.title: b for section in sections for b in section.blocks if isinstance(b, Table)}


def notes(sections):
    return " ".join(block.text for section in sections for block in section.blocks if isinstance(block, Note))


def signs(outcome):
    """Of the second bearing, by the label of the row."""
    table = tables(comparison_sections(outcome, 0))["Comparison"]
    return {row[0]: table.sign(number, 2) for number, row in enumerate(table.rows)}


def test_the_chosen_bearing_comes_first(outcome):
    assert comparison_sections(outcome("6205"), 0) == []
    table = tables(comparison_sections(outcome("6205", "6305", "6205"), 0))["Comparison"]
    assert [column.title for column in table.columns[1:]] == ["6205 (chosen)", "6305"]
    rows = {row[0]: row[1:] for row in table.rows}
    assert rows["Verdict"] == ("fails", "passes")
    assert rows["Modified life, hours"][0].value == pytest.approx(7**3 * 1e6 / 60_000)


def test_better_is_told_from_worse(outcome):
    larger, smaller = signs(outcome("6305", "6307")), signs(outcome("6307", "6305"))
    for label in ("Modified life, hours", "Static safety", "Dynamic load rating C"):
        assert (larger[label], smaller[label]) == ("(+)", "(−)")
    assert (larger["Mass"], smaller["Mass"]) == ("(−)", "(+)")
    assert not any(larger[label] for label in ("Verdict", "Bore d", "Maker", "Equivalent load P"))
    # The 6307 is nearest to its minimum load, and the other two to their lives.
    assert (larger["Utilisation"], signs(outcome("6305", "6205"))["Utilisation"]) == ("", "(−)")


def test_nothing_speaks_for_a_bearing_that_fails(outcome):
    against, of = signs(outcome("6205", "6305")), signs(outcome("6305", "6205"))
    assert (against["Verdict"], against["Mass"], of["Verdict"], of["Mass"]) == ("(+)", "", "(−)", "")
    assert not any(signs(outcome("6005", "6205")).values())


def test_ratings_of_another_kind_or_in_doubt_get_no_sign(outcome):
    roller = signs(outcome("6305", "NU305-E-TVP2"))
    assert (roller["Static safety"], roller["Static load rating C0"]) == ("(+)", "")
    doubted = signs(outcome("RE25025", "RE30025", moment=500, speed=10))
    assert (doubted["Mass"], doubted["Dynamic load rating C"]) == ("(−)", "")


def test_a_film_that_is_thick_enough_is_no_better_for_being_thicker(outcome):
    def film(viscosity):
        found = signs(outcome("6305", "6307", **DUTY, lubrication="oil", viscosity=viscosity))
        return next(sign for label, sign in found.items() if label.startswith("Viscosity ratio"))

    assert (film(30), film(200)) == ("(+)", "")


def test_five_at_most_and_none_dropped_in_silence(outcome):
    sections = comparison_sections(outcome("6205", "6305", "6206", "6207", "6208", "Gone", "6209"), 0)
    assert len(tables(sections)["Comparison"].columns) == 1 + 4
    assert '"Gone" is not in the catalogue' in notes(sections) and "Left out: 6209" in notes(sections)


def test_doubts_estimates_and_pairs_are_said(catalog, outcome):
    sections = comparison_sections(outcome("RB25025", "RE30025", moment=500, speed=10), 0)
    assert catalog.find("RE30025").doubts["dynamic_rating_N"] in notes(sections)
    assert "Tilt (estimate)" in [row[0] for row in tables(sections)["Comparison"].rows]
    table = tables(comparison_sections(outcome("7205-B-TVP", "NU205-E-TVP2", **DUTY, arrangement="O"), 0))["Comparison"]
    assert [cell.value for row in table.rows if row[0] == "Width B" for cell in row[1:]] == [30, 15]


def test_sizing_follows_the_life_equation(outcome):
    sections = sizing_sections(outcome("6205"), 0)
    found, ratio = tables(sections), 600 ** (1 / 3)  # 10,000 h at 1000 1/min are 600 million revolutions
    assert [row[1] for row in found["Load rating that the duty needs"].rows] == pytest.approx([2000 * ratio, 2000])
    assert [row[2] for row in found["Largest load"].rows] == pytest.approx([14_000 / ratio, 7800], rel=1e-3)
    assert "The life limits the load first" in notes(sections)
    alike = {row[0]: row[1] for row in found["Other bearings with the same envelope"].rows}
    assert (alike["6205-2RSR"], alike["NU205-E-TVP2"]) == ("fails", "passes")
    assert not {"6205", "6305"} & alike.keys()


@pytest.mark.parametrize(
    ("designation", "loads"), [("6205", {"fr": 1000, "fa": 900}), ("RB25025", {"fr": 2000, "moment": 900})]
)
def test_static_safety_may_limit_first_and_is_just_met_there(outcome, designation, loads):
    sections = sizing_sections(outcome(designation, **loads, speed=1, life=100), 0)
    assert "Static safety limits the load before" in notes(sections)
    scale = tables(sections)["Largest load"].rows[1][1]
    results = outcome(designation, **{name: scale * load for name, load in loads.items()}, speed=1).ratings[0].results
    assert results["static_safety"] == pytest.approx(results["required_static_safety"])


def test_sizing_says_what_it_cannot_give(outcome):
    assert "Give a required life" in notes(sizing_sections(outcome("6205", fr=1000, speed=10), 0))
    assert "no life or static safety" in notes(sizing_sections(outcome("6205", moment=10, speed=10), 0))
