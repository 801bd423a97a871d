import numpy as np
import pytest

from bearingdesk.core.engine.ranking import rank
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.measured_run import TIME, TimeSeries

ROWS = 20_000
random = np.random.default_rng(5)
load, phase = 2000 * random.lognormal(0, 0.5, ROWS), np.linspace(0, 60, ROWS)
RUNS = {
    "radial, reversing": {"radial_N": load, "speed_rpm": 1500 * np.sin(phase) * (np.cos(phase / 7) > 0)},
    "around e": {"radial_N": load, "axial_N": load * random.uniform(0.17, 0.33, ROWS), "speed_rpm": 3e6 / load},
    "axial": {"axial_N": 3 * load, "speed_rpm": random.uniform(0, 900, ROWS)},
    "moment": {"radial_N": load, "axial_N": 3000 * np.cos(phase), "moment_Nm": load[::-1] / 5, "speed_rpm": phase},
    "stroke": {"radial_N": load, "stroke_mm": random.uniform(5, 200, ROWS), "cycles_per_min": phase},
}


@pytest.mark.parametrize("name", RUNS)
def test_the_condensed_run_ranks_every_family_as_the_whole_one_does(catalog, name):
    series = TimeSeries({TIME: np.cumsum(np.random.default_rng(1).uniform(1, 3, ROWS))} | RUNS[name])
    families = [(FAMILIES[family.family].rules, family.take([len(family) // 2])) for family in catalog.families()]
    exact, condensed = (
        rank(families, lambda _, cases=cases: cases, Duty(viscosity=20.0), Installation(), catalog.table)
        for cases in (series.cases(), series.condensed())
    )
    assert series.condensed().size < 1000
    assert np.isfinite(exact.results["modified_life_h"]).any()
    # Under a moment, the inner model condenses both once more.
    modelled = exact.estimates["static_safety"]
    for key, error in (("life_h", 0.01), ("life_Mrev", 0.01), ("modified_life_h", 0.01), ("static_safety", 0)):
        for among, allowed in ((~modelled, error), (modelled, 0.05)):
            np.testing.assert_allclose(condensed.results[key][among], exact.results[key][among], rtol=allowed)
    np.testing.assert_array_equal(condensed.verdict, exact.verdict)
    np.testing.assert_allclose(condensed.utilisation[~modelled], exact.utilisation[~modelled], rtol=1e-12)


def test_one_odd_row_in_a_steady_run_is_kept():
    radial, axial, speed = np.full(ROWS, 1000.0), np.full(ROWS, 100.0), np.full(ROWS, 500.0)
    axial[11], radial[22], speed[33], radial[44], speed[44] = -1, 0, 9000, 8000, 0
    series = TimeSeries({TIME: np.arange(ROWS), "radial_N": radial, "axial_N": axial, "speed_rpm": speed})
    assert {"t = 11 s", "t = 22 s", "t = 33 s", "t = 44 s"} <= set(series.condensed().names)


@pytest.mark.parametrize("columns", [("radial_N",), ("radial_N", "speed_rpm"), ("moment_Nm", "swing_deg")])
def test_a_run_of_zeros_is_condensed_too(columns):
    series = TimeSeries({TIME: np.arange(ROWS)} | dict.fromkeys(columns, np.zeros(ROWS)))
    assert series.condensed().share.sum() == pytest.approx(1)
