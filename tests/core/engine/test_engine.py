"""Properties that hold for every family."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk.core.engine.results import RANKED
from bearingdesk.core.families import CATALOGUED
from bearingdesk.core.inputs.duty import SERVICES, Duty, LoadCase
from bearingdesk.core.inputs.installation import ARRANGEMENTS, CLEARANCES, Installation
from bearingdesk.core.working.blocks import STATUSES
from bearingdesk.core.working.notation import TEXT
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, plots, rank

quick = settings(max_examples=12, deadline=None, derandomize=True, database=None)
every_family = pytest.mark.parametrize("family", CATALOGUED)
some = st.sampled_from


def calculation(cases, installation=None, **duty):
    return Calculation(
        duty=Duty(tuple(cases), **duty), positions=(Position(installation=installation or Installation()),)
    )


@st.composite
def duties(draw, catalog, family):
    """A calculation for a bearing of the family, mostly with loads and a motion that it can take."""
    bearing = draw(some(catalog.family(family).bearings))
    size = bearing.get("static_rating_N") or 100
    load = st.floats(0.002, 0.6).map(lambda share: share * size)
    radial = st.just(0.0) if family in ("axial_ball", "axial_cylindrical_roller") else load
    axial = load if family.startswith("axial") or draw(st.booleans()) else st.just(0.0)
    if family == "axial_spherical_roller":
        radial = st.floats(0, 0.001 * size)
    motions = [
        {"speed_rpm": 0},
        {"speed_rpm": 3},
        {"speed_rpm": 900},
        {"speed_rpm": 9000},
        {"swing_deg": 20, "cycles_per_min": 30},
    ]
    strokes = [{"stroke_mm": 200, "cycles_per_min": 20}, {"stroke_mm": 5, "cycles_per_min": 0}]
    motions = strokes if family == "flat_roller" else motions + strokes * family.endswith("track_roller")
    timed = draw(st.integers(0, 4))
    cases = [
        LoadCase("", draw(st.floats(0.1, 9)), draw(radial), draw(axial) * draw(some([1, 1, 1, -1])),
                 draw(load) / 20 * (family == "cross_roller"), **(draw(some(motions)) if timed else {}))
        for _ in range(draw(st.integers(1, 3)))
    ]  # fmt: skip
    installation = Installation(
        clearance=draw(some(list(CLEARANCES))),
        arrangement=draw(some(list(ARRANGEMENTS))),
        misalignment_arcmin=draw(some([0, 0, 1.5])),
        hardness_HRC=draw(some([60, 60, 60, 50])),
        track_material=draw(some(["", "GG-30"])),
    )
    lubricant = draw(some([{"viscosity_40": 68, "lubrication": "oil"}, {"grease": "GA08"}, {"viscosity": 5}, {}]))
    return calculation(
        cases, installation, **lubricant, life_h=draw(some([1e4, None])),
        temperature_C=draw(some([70, 40, 130, -35])),
        max_tilt_mrad=draw(some([None, None, 0.5])), service=draw(some(list(SERVICES))),
        ep_additives=draw(st.booleans()),
    ).with_position(0, designation=bearing.designation)  # fmt: skip


def numbers(results, keys=RANKED):
    return [math.nan if results[key] is None else results[key] for key in keys]


def printed_value(text):
    """Reads the printed numbers as a colleague with a pocket calculator would."""
    text = re.sub("×10([⁻⁰¹²³⁴-⁹]+)", lambda m: "e" + m[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), text)
    for printed, python in (("·", "*"), ("−", "-"), ("^", "**"), ("√", "sqrt"), ("π", "pi"), ("∞", "inf")):
        text = text.replace(printed, python)
    text = re.sub(r"(?<![\w.])(\d[\d.]*(?:e-?\d+)?)", r"real(\1)", text)
    with np.errstate(all="ignore"):
        return eval(text, {"real": np.float64, "sqrt": np.sqrt, "pi": np.pi, "inf": np.inf, "log": np.log10})


@every_family
@quick
@given(data=st.data())
def test_ranking_working_and_plots_agree_with_the_single_rating(catalog, family, data):
    case = data.draw(duties(catalog, family))
    outcome = evaluate(case, catalog)
    rating, ranking = outcome.ratings[0], rank(case, 0, catalog, [catalog.family(family)])
    row = ranking.bearings.index(rating.bearing)
    assert (STATUSES[ranking.verdict[row]], ranking.meets_duty[row]) == (rating.verdict, rating.meets_duty)
    assert ranking.governing[row] in [check.title for check in rating.checks if check.status == rating.verdict]
    keys = [key for key in RANKED if "tilt" not in key or case.duty.max_tilt_mrad]
    assert [ranking.results[key][row] for key in keys] == pytest.approx(numbers(rating.results, keys), nan_ok=True)

    for step in rating.steps:
        if text := TEXT.numbers(step):
            # Five printed digits, magnified by the powers; aISO and the oil flow also subtract near-equal numbers.
            assert printed_value(text) == pytest.approx(step.value, rel=4e-3, abs=1e-4), (step.title, text)

    for plot in plots(outcome, 0):
        main = next(curve for curve in plot.curves if curve.style in ("main", "stems"))
        if plot.id in ("life", "static_safety"):
            assert np.interp(plot.marks[0].x, main.x, main.y) == pytest.approx(plot.marks[0].y)
        assert np.isfinite(main.y).any()


@every_family
@quick
@given(data=st.data())
def test_splitting_or_reordering_cases_changes_nothing(catalog, family, data):
    case = data.draw(duties(catalog, family))
    first, *others = case.duty.cases
    parts = (*reversed(others), replace(first, share=first.share * 0.25), replace(first, share=first.share * 0.75))
    whole, split = (
        evaluate(c, catalog).ratings[0] for c in (case, replace(case, duty=replace(case.duty, cases=parts)))
    )
    assert whole.verdict == split.verdict
    assert numbers(split.results) == pytest.approx(numbers(whole.results), nan_ok=True)


@every_family
@quick
@given(data=st.data(), scale=st.floats(1.001, 5))
def test_more_load_never_gives_more_life(catalog, family, data, scale):
    case = data.draw(duties(catalog, family))
    heavier = [
        replace(c, radial_N=c.radial_N * scale, axial_N=c.axial_N * scale, moment_Nm=c.moment_Nm * scale)
        for c in case.duty.cases
    ]
    before, after = (
        rank(
            replace(case, duty=replace(case.duty, cases=cases, max_tilt_mrad=None, life_h=None)),
            0,
            catalog,
            [catalog.family(family)],
        )
        for cases in (case.duty.cases, heavier)
    )
    # In deep groove bearings e moves with the load, and P takes a small step where Fa/Fr crosses it.
    step = 1.1 if family == "deep_groove_ball" else 1
    for key in ("life_Mrev", "modified_life_Mrev", "modified_life_km", "static_safety"):
        assert not (after.results[key] > before.results[key] * step).any()


@pytest.mark.parametrize("motion", [{"speed_rpm": 100}, {"stroke_mm": 100, "cycles_per_min": 10}, {}])
@pytest.mark.parametrize(
    "loads",
    [(1000, 0, 0), (0, 1000, 0), (1000, 300, 0), (300, 1000, 0), (0, 0, 100), (0, 0, 0),
     (1e12, 0, 0), (0, 1e12, 0), (1e12, 1e12, 1e12), (1e-300, 0, 0)],
)  # fmt: skip
def test_every_bearing_has_a_figure_or_a_reason(catalog, loads, motion):
    case = calculation([LoadCase("", 1, *loads, **motion)], viscosity_40=68, max_tilt_mrad=1)
    ranking = rank(case, 0, catalog)
    assert len(ranking.bearings) == 5297
    refused = ~ranking.does_job
    assert (ranking.verdict[refused] == 2).all() and (ranking.governing[refused] != "").all()
    no_ratings = np.array([bearing.get("dynamic_rating_N") is None for bearing in ranking.bearings])
    family = np.array([bearing.family for bearing in ranking.bearings])
    no_life = np.isin(family, ["spindle", "cylindrical_roller_high_precision"])
    life = np.fmax(ranking.results["modified_life_Mrev"], ranking.results["modified_life_km"])
    assert ((ranking.results["static_safety"] > 0) | refused | no_ratings).all()
    assert ((life > 0) | refused | no_ratings | no_life).all()
    assert (ranking.results["tilt_mrad"][(family == "cross_roller") & ~refused] >= 0).all()


def test_many_cases_are_ranked_in_parts_with_the_same_figures(catalog):
    cases = [LoadCase(radial_N=1000 + 7 * i, speed_rpm=10 + i) for i in range(300)]
    case = calculation(cases, viscosity_40=68, life_h=1e4).with_position(0, designation="6330-M")
    ranking, rating = rank(case, 0, catalog, [catalog.family("deep_groove_ball")]), evaluate(case, catalog).ratings[0]
    assert ranking.results["modified_life_h"][ranking.bearings.index(rating.bearing)] == pytest.approx(
        rating.results["modified_life_h"]
    )
