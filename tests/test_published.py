import numpy as np

from tests import published, published_examples, published_inner


def test_published_examples_come_out_and_the_page_shows_them():
    subjects, page = published.figures(), published.PAGE.read_text(encoding="utf-8")
    figures = [figure for rows in subjects.values() for figure in rows]
    assert [f for f in figures if f.held and not abs(f.ours - float(f.printed)) <= f.tolerance] == []
    assert [f for f in figures if (f.allowance or not f.held) and not f.why] == []
    assert published.summary_table(subjects) in page
    assert published.example_tables(subjects) in published.EXAMPLES_PAGE.read_text(encoding="utf-8")


def test_the_shaft_zones_are_skfs():
    assert [shaft for shaft, _ in published_examples.advised_zones()] == ["g6", "k6"]


def test_friction_reproduces_the_printed_reference_speeds():
    ratios = published.reference_speed_ratios()
    assert sum(map(len, ratios.values())) > 3000
    for family, values in ratios.items():
        low = 0.9 if family in ("drawn_cup_needle", "axial_cylindrical_roller") else 0.97
        assert low <= np.median(values) <= 1.03, family
        assert np.mean(abs(values - 1) <= 0.1) >= 0.8, family
    assert published.speed_table(ratios) in published.PAGE.read_text(encoding="utf-8")


def test_the_inner_model_meets_published_geometry_and_rigidity():
    ratios = published_inner.ratios()
    for name, values in ratios.items():
        assert abs(np.median(values) - 1) <= (0.2 if "(HR 1)" in name or "the same" in name else 0.1), name
    assert published_inner.table(ratios) in published.PAGE.read_text(encoding="utf-8")
