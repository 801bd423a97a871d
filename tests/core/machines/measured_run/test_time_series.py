import base64
import json
import zlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.measured_run import TIME, TimeSeries
from bearingdesk.core.working.plot import Plot
from bearingdesk.project.document import Calculation, Position, Project
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.storage import from_bytes, to_bytes


def outcome(series, catalog):
    return evaluate(Calculation(positions=(Position("6205"),), series=series), catalog)


def plots(sections):
    return {block.id: block for section in sections for block in section.blocks if isinstance(block, Plot)}


def test_life_is_weighted_by_time_steps_and_speed(catalog):
    series = TimeSeries({TIME: [0, 3, 4], "radial_N": [1, -2, 5], "speed_rpm": [100, -300, 0]}, {"radial_N": "kN"})
    rating = outcome(series, catalog).ratings[0]
    # 3 s at 100/min and 1 s at 300/min are equal revolutions; the last row is 1 s at rest.
    load, speed = ((1000**3 + 2000**3) / 2) ** (1 / 3), 600 / 5
    assert rating.results["life_h"] == pytest.approx(
        (rating.bearing.get("dynamic_rating_N") / load) ** 3 * 1e6 / 60 / speed
    )
    assert rating.results["static_load_N"] == 5000
    assert next(check.case for check in rating.checks if check.id == "static_safety") == "t = 4 s"


def test_plots_keep_a_single_peak_and_show_where_the_damage_is_done(catalog):
    load = np.full(100_000, 100.0)
    load[70_000:72_000], load[12_345] = 3000, 4000
    shown = plots(outcome(TimeSeries({TIME: np.arange(100_000) / 1000, "radial_N": load}), catalog).load_working)
    curve, band = shown["run_forces"].curves[0], shown["run_damage"].bands[0]
    assert len(curve.x) < 2000
    assert (curve.x[curve.y.argmax()], curve.y.max()) == (12.345, 4000)
    assert 69.9 < band.low < band.high < 72.1
    assert band.high - band.low == pytest.approx(1, abs=0.2)


def test_a_pause_and_a_repeated_time_are_told():
    notes = TimeSeries({TIME: [0, 1, 2, 2, 3, 4, 1000, 1001], "radial_N": np.ones(8)}).notes
    assert "same time as the next, first at t = 2 s" in notes[0]
    assert "the longest at t = 4 s" in notes[1] and "99.4 %" in notes[1]


@pytest.mark.parametrize(
    ("columns", "message", "row"),
    [
        ({TIME: [0, 2, 1]}, "backwards", 2),
        ({TIME: [1, 1, 1]}, "too coarse", 2),
        ({"axial_N": [0, np.nan, 0]}, "finite", 1),
        ({"swing_deg": [0, 30, 0]}, "cycles", 1),
        ({"speed_rpm": [1, 1, 1], "travel_m_per_min": [0, 0, 1]}, "two motions", 2),
    ],
)
def test_a_bad_row_is_refused(columns, message, row):
    with pytest.raises(InputError, match=message) as caught:
        TimeSeries({TIME: [0, 1, 2], "radial_N": [1, 1, 1]} | columns)
    assert caught.value.row == row


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.floats(-1e9, 1e9), min_size=2, max_size=30), st.integers(0, 20))
def test_storing_changes_no_figure(values, decimals):
    values = np.round(values, decimals)
    series = TimeSeries({TIME: np.arange(len(values)) / 3, "axial_N": values}, {"axial_N": "lbf"}, "a.csv", ["note"])
    opened = from_bytes(to_bytes(Project(calculations=(Calculation(series=series),)))).calculations[0].series
    assert np.array_equal(opened.cases().axial_N, series.cases().axial_N)
    assert opened == series and hash(opened) == hash(series)
    assert opened != TimeSeries(
        {TIME: np.arange(len(values)) / 3, "axial_N": values + 1}, {"axial_N": "lbf"}, "a.csv", ["note"]
    )


def test_a_noisy_run_is_stored_in_a_quarter_of_its_text():
    time, load = np.arange(20_000) / 1000, np.random.default_rng(1).normal(3000, 20, 20_000).round(1)
    text = "".join(f"{t},{value}\n" for t, value in zip(time.tolist(), load.tolist(), strict=True))
    assert len(json.dumps(TimeSeries({TIME: time, "radial_N": load}).to_plain())) < len(text) / 4


def deflated(data):
    return base64.b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize(
    ("whole", "column", "message"),
    [
        ({"rows": 10**12}, {}, "10,000,000 rows"),
        ({"rows": 1001}, {}, "cut short"),
        ({"rows": True}, {}, "rows"),
        ({"columns": []}, {}, "columns"),
        ({"columns": {}}, {}, "needs the time"),
        ({"notes": [1]}, {}, "text"),
        ({"extra": 1}, {}, "nothing else"),
        ({}, {"data": deflated(bytes(1_000_000))}, "more than its 1,000 rows"),
        ({}, {"data": deflated(bytes(range(250)) * 4)[:-8]}, "cut short"),
        ({}, {"data": "é"}, "garbled"),
        ({}, {"bytes": [1]}, "known form"),
        ({}, {"decimals": 400}, "known form"),
        ({}, {"unit": "mm"}, "not a unit"),
        (
            {},
            {"decimals": None, "bytes": 8, "data": deflated(b"\xff" * 8000)},
            "row 1: Radial load Fr must be a finite",
        ),
    ],
)
def test_a_damaged_stored_run_is_refused(whole, column, message):
    plain = TimeSeries({TIME: np.arange(1000), "radial_N": np.ones(1000)}).to_plain()
    plain["columns"]["radial_N"] |= column
    with pytest.raises(InputError, match=message):
        TimeSeries.from_plain(plain | whole)
