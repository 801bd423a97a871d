import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from bearingdesk import paths
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.project import evaluate, storage
from bearingdesk.project.document import Calculation, Position
from bearingdesk.selection import ranking_process
from bearingdesk.selection.ranking_process import RankingProcess

PLAIN = Calculation(duty=Duty((LoadCase(radial_N=2000, speed_rpm=3000),), life_h=5000))
OWN = {"designation": "MINE", "family": "deep_groove_ball", "bore_mm": 25, "outer_diameter_mm": 52, "width_mm": 15}
OWN |= {"series": "62"}


@pytest.fixture(scope="module")
def process():
    process = RankingProcess()
    assert process.start()
    yield process
    process.stop()


def elsewhere(process, *inputs):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(evaluate, "rank", lambda *_: pytest.fail("ranked in this process"))
        return process.rank(*inputs)


def basic_life(ranking, designation):
    return ranking.results["life_h"][[bearing.designation for bearing in ranking.bearings].index(designation)]


@pytest.mark.parametrize("example", ["turntable", "gearbox-shaft", "motor-shaft", "grinder-slide", "indexing-table"])
def test_it_ranks_as_this_process_does(process, catalog, example):
    calculation = storage.load(paths.EXAMPLES / f"{example}.bdesk").calculations[0]
    there, here = elsewhere(process, calculation, 0, catalog), evaluate.rank(calculation, 0, catalog)
    assert there.bearings == here.bearings and (there.verdict == here.verdict).all()
    for key, values in here.results.items():
        np.testing.assert_allclose(there.results[key], values, rtol=1e-3)


def test_it_follows_the_own_bearings_and_the_users_figures(process, catalog):
    for rating in (20_000, 30_000):
        own = catalog.with_own([OWN | {"dynamic_rating_N": rating, "static_rating_N": 9000}])
        for _ in range(2):
            life = basic_life(elsewhere(process, PLAIN, 0, own), "MINE")
            assert life == pytest.approx((rating / 2000) ** 3 * 1e6 / (60 * 3000))
    typed = replace(PLAIN, positions=(Position("6205", figures={"dynamic_rating_N": 10_000}),))
    ranking = elsewhere(process, typed, 0, catalog)
    assert len(ranking.verdict) == len(catalog.bearings)
    assert basic_life(ranking, "6205") == pytest.approx(5**3 * 1e6 / (60 * 3000))


def test_a_refusal_comes_back_with_its_field(process, catalog):
    with pytest.raises(InputError, match="needs the cycles") as refusal:
        elsewhere(process, Calculation(duty=Duty((LoadCase(radial_N=1, swing_deg=30),))), 0, catalog)
    assert refusal.value.row == 0 and process.takes(PLAIN)


def test_once_it_has_died_the_ranking_is_done_here(catalog):
    process = RankingProcess()
    assert process.start()
    process._child.kill()
    assert basic_life(process.rank(PLAIN, 0, catalog), "6205") == pytest.approx(7**3 * 1e6 / (60 * 3000))
    assert not process.takes(PLAIN)


def test_without_a_python_to_start_nothing_is_lost(monkeypatch, catalog, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "gone"))
    process = RankingProcess()
    assert not process.start() and process.rank(PLAIN, 0, catalog).loaded


def test_it_ends_with_its_parent():
    command = [sys.executable, "-m", ranking_process.__name__]
    assert subprocess.run(command, input=b"", capture_output=True, timeout=100, check=False).returncode == 0
