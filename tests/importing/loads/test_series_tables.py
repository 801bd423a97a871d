import re
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest

from bearingdesk.core.basics.errors import InputError
from bearingdesk.importing.loads import loads_of, series_table
from bearingdesk.importing.loads.layout import layout_of
from bearingdesk.tables import pasted_grid, text_grid

FORMS = {
    "clean": "time,Fr,speed\n0,1500,10\n0.5,2000,-20\n2,250,0\n",
    "milliseconds, decimal commas": "t [ms];Fr [kN];n\n0;1,5;10\n500;2;-20\n\n2000;0,25;0\n",
    "thousands": "t [ms];Fr;n\n0;1.500;10,0\n500;2.000;-20\n2.000;250;0\n",
    "clock": "Time\tFr\trpm\n10:59:59\t1500\t10\n10:59:59,5\t2000\t-20\n11:00:01\t250\t0\n",
    "dates": "Timestamp,Fr,rpm\n2024-12-31 23:59:59,1500,10\n2024-12-31T23:59:59.5,2000,-20\n"
    "2025-01-01 00:00:01,250,0\n",
    "past midnight": "Time,Fr,rpm\n11:59:59 PM,1500,10\n11:59:59.5 PM,2000,-20\n12:00:01 AM,250,0\n",
    "month first": "Time,Fr,n\n3/5/24 23:59:59,1500,10\n3/5/24 23:59:59.5,2000,-20\n3/6/24 0:00:01,250,0\n",
    "day first": "Time,Fr,n\n31/01/25 23:59:59,1500,10\n31/01/25 23:59:59.5,2000,-20\n01/02/25 00:00:01,250,0\n",
    "a month by name": "Time,Fr,n\n31-Jan-2025 23:59:59,1500,10\n31-Jan-2025 23:59:59.5,2000,-20\n"
    "01-Feb-2025 00:00:01,250,0\n",
    "summer time": "Time,Fr,n\n2025-03-30T01:59:59+01:00,1500,10\n2025-03-30T01:59:59.5+01:00,2000,-20\n"
    "2025-03-30T03:00:01+02:00,250,0\n",
    "seconds since 1970": "time,Fr,n\n1700000000.1,1500,10\n1700000000.6,2000,-20\n1700000002.1,250,0\n",
    "logger": "# Rig 4\n# time Fr n\n 0.0e0  1.5e3  10\n# marker\n 5.0e-1 2.0e3 -20\n 2.0e0  2.5e2   0\n",
    "index and remarks": ',time,Fr,n,remark\n0,0,1500,10,"a,\nb"\n1,0.5,2000,-20,\n2,2,250,0,c\n',
}


@pytest.mark.parametrize("form", FORMS)
def test_a_run_reads_the_same_however_it_is_saved(read, form):
    cases = read(FORMS[form]).series.cases()
    assert cases.share[0] == pytest.approx(np.array([0.5, 1.5, 1.5]) / 3.5)
    assert cases.radial_N.tolist() == [[1500, 2000, 250]]
    assert cases.speed_rpm.tolist() == [[10, 20, 0]]


@pytest.fixture
def long_run(monkeypatch):
    """Lines of a run that is read in many blocks; line n is row n + 1."""
    monkeypatch.setattr(text_grid, "_BLOCK", 500)
    return ["time,Fr,Fa,", "", *(f"{row / 10},{row},1," for row in range(2, 500))]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("40,,1,", "Row 401, column B (Fr): The cell is empty"),
        ("40,nan,1,", "Row 401, column B"),
        ("40,5,-inf,", "Row 401, column C"),
        ("40,5,1e13,", "Row 401, column C (Fa): Axial load Fa must be at most"),
        ("4,5,1,", "Row 401, column A (time): The time runs backwards"),
        ("40,5", "Row 401 has 2 cells"),
        ("40,1,250,1,", "Row 401 has 5 cells"),
        ("40,5,1,77", 'Row 401, column D: "77" stands under no heading'),
        ("Total,5,1,", "Row 401, column A"),
        ('40,5,1,"', "Row 401 has a quotation mark"),
    ],
)
def test_a_fault_far_down_is_named_by_row_and_column(read, long_run, line, message):
    long_run[400] = line
    long_run[398] = ""
    with pytest.raises(InputError, match=re.escape(message)):
        read("\n".join(long_run))


def test_a_decimal_comma_far_down_decides_the_rows_before_it(read, long_run):
    rows = [f"{row};1.250" for row in range(400)]
    assert read("\n".join(["time;Fr", *rows, "400;0,5"])).series.cases().radial_N[0, 0] == 1250


SPELLINGS = {
    "grouped": (",", lambda t, f: (f"{t:.2f}", f'"{f:,.2f}"')),
    "German": (";", lambda t, f: (f"{t:.2f}".replace(".", ","), f"{f:,.2f}".translate(str.maketrans(",.", ".,")))),
    "French": (";", lambda t, f: (f"{t:.2f}".replace(".", ","), f"{f:,.2f}".replace(",", "\u202f").replace(".", ","))),
    "Swiss": (";", lambda t, f: (f"{t:.2f}", f"{f:,.2f}".replace(",", "’"))),
    "units": ("\t", lambda t, f: (f"{1000 * t:.0f} ms", f"{f / 1000:.5f} kN")),
    "exponents": (",", lambda t, f: (f"{datetime(2025, 1, 1, 9, 59) + timedelta(seconds=t):%H:%M:%S.%f}", f"{f:.8E}")),
    "dates": (",", lambda t, f: (f"{datetime(2025, 1, 31, 23, 59) + timedelta(seconds=t):%d.%m.%Y %H:%M:%S.%f}", f)),
    "noon": (",", lambda t, f: (f"{datetime(2025, 1, 1, 12, 59) + timedelta(seconds=t):%I:%M:%S.%f %p}", f)),
    "zones": (",", lambda t, f: ((datetime(2025, 1, 1, tzinfo=UTC) + timedelta(seconds=t)).isoformat(), f)),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spelled_figures_are_read_a_block_at_a_time(read, monkeypatch, spelling):
    delimiter, cells = SPELLINGS[spelling]
    random = np.random.default_rng(1)
    times = np.cumsum(random.integers(1, 99, 400)) / 100
    loads = np.round(random.normal(0, 1, 400) * 10 ** random.uniform(0, 6, 400), 2)
    monkeypatch.setattr(text_grid, "_BLOCK", 2000)
    monkeypatch.setattr(series_table, "_cell_by_cell", None)
    rows = [("time", "Fa [N]"), *map(cells, times, loads)]
    cases = read("\n".join(delimiter.join(map(str, row)) for row in rows)).series.cases()
    steps = np.append(np.diff(times), times[-1] - times[-2])
    assert cases.axial_N[0] == pytest.approx(loads, rel=1e-12)
    assert cases.share[0] == pytest.approx(steps / steps.sum(), rel=1e-6)


@pytest.mark.parametrize(
    "line", ["0:01:20;0.250,5", "0:01:20;1.25,5", "0:01:20;1,5 mm", "0:01:70;1.250,5", "0:61:20;1,5"]
)
def test_a_misspelt_figure_among_spelled_ones_is_refused(read, line):
    with pytest.raises(InputError, match="Row 82, column"):
        read("\n".join(["time;Fr", *(f"0:0{row // 60}:{row % 60:02};1.250,5" for row in range(80)), line]))


def test_progress_is_told_and_can_cancel(long_run):
    grid, parts = pasted_grid("\n".join(long_run)), []
    series = loads_of(grid, layout_of(grid, {}), "", progress=parts.append).series
    assert series.cases().radial_N[0].tolist() == list(range(2, 500))
    assert len(parts) > 5 and parts == sorted(parts) and parts[-1] == 1
    with pytest.raises(ZeroDivisionError):
        loads_of(grid, layout_of(grid, {}), "", progress=lambda part: 1 / 0)


def test_too_many_rows_are_refused_before_any_is_read(read, long_run, monkeypatch):
    monkeypatch.setattr(series_table, "MOST_ROWS", 400)
    long_run[5] = "0.5,bad,1,"
    with pytest.raises(InputError, match="It has 498 rows"):
        read("\n".join(long_run))


def test_time_and_share_together_are_asked_about(read):
    with pytest.raises(InputError, match="would weight the rows"):
        read("time,share,Fr\n0,1,1\n1,2,1\n")
