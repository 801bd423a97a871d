from dataclasses import replace

import numpy as np
import pytest

from bearingdesk.core.inner import memo
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.project.document import Calculation
from bearingdesk.project.evaluate import rank


@pytest.fixture(autouse=True)
def nothing_known():
    memo.forget()


def test_only_new_points_are_solved_and_each_gets_its_own_answer():
    asked = []

    def product(points):
        asked.append(points.shape[1])
        return points.prod(axis=0, keepdims=True)

    points = np.random.default_rng(1).uniform(1, 2, (3, 400))
    memo.solved_once("product", np.hstack([points, points]), product)
    points[1, ::10] += 1e-9
    assert (memo.solved_once("product", points[:, ::-1], product)[0] == points.prod(axis=0)[::-1]).all()
    memo.solved_once("another", points, product)
    assert asked == [400, 40, 400]


@pytest.mark.parametrize("change", [{"rotating_ring": "outer"}, {"cases": "one"}])
def test_a_ranking_does_not_depend_on_the_one_before(catalog, change):
    cases = tuple(LoadCase("", 1, 1000 + 500 * n, 2000, 300, 100) for n in range(4))
    before = Calculation(duty=Duty(cases, life_h=20_000))
    if "cases" in change:
        change = {"cases": (replace(cases[0], moment_Nm=900), *cases[1:])}
    after = replace(before, duty=replace(before.duty, **change))
    alone = rank(after, 0, catalog)
    memo.forget()
    rank(before, 0, catalog)
    following = rank(after, 0, catalog)
    assert (following.verdict == alone.verdict).all()
    np.testing.assert_allclose(following.results["life_h"], alone.results["life_h"], rtol=1e-4)
