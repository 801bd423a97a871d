"""Whatever a script passes, the public functions answer or raise InputError."""

import numpy as np
import pytest

import bearingdesk
from bearingdesk import InputError, paths

PROJECT = paths.EXAMPLES / "turntable.bdesk"
CALLS = {
    "family": bearingdesk.list_bearings,
    "designation": bearingdesk.find_bearing,
    "rated": bearingdesk.rate,
    "path": bearingdesk.check_project,
    "project": lambda value: bearingdesk.write_report(value, "a.pdf"),
    "pdf": lambda value: bearingdesk.write_report(PROJECT, value),
}
CALLS |= {
    f"report {name}": lambda value, name=name: bearingdesk.write_report(PROJECT, "a.pdf", **{name: value})
    for name in ("units", "paper", "brief")
}
CALLS |= {
    f"select {name}": lambda value, name=name: bearingdesk.select(**{name: value})
    for name in ("family", "maker", "sealed", "limit", "complete")
}
CALLS |= {
    f"rate {name}": lambda value, name=name: bearingdesk.rate("6205", **{name: value})
    for name in ("fr", "life", "clearance", "grease", "hj_ring", "bore", "partner", "figures", "loads", "reading")
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_a_value_of_the_wrong_type_is_bad_input(call, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for value in (-1e13, b"x", [[]], {1: 2}, object(), 1j, np.array([1, 2]), "no\0"):
        with pytest.raises(InputError):
            call(value)


@pytest.mark.parametrize(
    "options",
    [
        {"loads": 5},
        {"loads": [{"fr": 1}], "fr": 2},
        *(
            {"loads": __file__, "reading": reading}
            for reading in ({"sheet": 1}, {"columns": 5}, {"header_row": np.ones(2)})
        ),
    ],
    ids=range(5),
)
def test_loads_of_the_wrong_kind_are_bad_input(options):
    with pytest.raises(InputError):
        bearingdesk.rate("6205", **options)


def test_numpys_numbers_and_truth_values_are_taken():
    asked = {"family": "deep_groove_ball", "limit": 1}
    (found,) = bearingdesk.select(**asked, fr=np.float32(500), bore=np.int64(25), sealed=np.True_, complete=1)
    assert [found] == bearingdesk.select(**asked, fr=500, bore=25, sealed=True, complete=True)
