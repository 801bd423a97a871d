"""The solver against published figures, closed forms and its own balance."""

import math

import numpy as np
import pytest

from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inner import newton
from bearingdesk.core.inner.equilibrium import Problem, element_loads, solve
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.load_ratings import static_rating
from bearingdesk.core.inner.newton import NO_CONVERGENCE, NO_EQUILIBRIUM
from bearingdesk.core.methods.inside.interior import interior_of
from bearingdesk.core.methods.inside.setting import Setting

FIVE, FORCES = np.arange(6) < 5, np.arange(6) < 3
MODELLED = [name for name, family in FAMILIES.items() if family.parts.inner]


def solved(geometry, given, free=FIVE, radial=0.0, axial=0.0):
    return solve(Problem(geometry, np.array([*given, 0.0]), np.array(free), radial, axial))


# github.com/minzhun/ISO16281, whose lever of the moment is Dpw/2 and ours the groove's centre.
@pytest.mark.parametrize(
    ("clearance", "loads", "radial_um", "axial_um", "tilt_mrad", "life"),
    [
        (0, (1000, 0, 0, 0, 0), 15.1101, 0, 0, 13163.0),
        (0, (0, 0, 1000, 0, 0), 0, 133.538, 0, 2222.73),
        (0.01, (1000, 0, 0, 0, 0), 21.223, 0, 0, 10795.8),
        (0.01, (0, 0, 1000, 0, 0), 0, 149.172, 0, 3115.88),
        (0.01, (1000, 0, 1000, 0, 0), 19.5923, 146.460, 2.6872, 1630.54),
        (0.01, (1000, 0, 1000, 1000, 0), 19.7144, 146.308, 2.7239, 1627.75),
    ],
)
def test_a_published_deep_groove_bearing(clearance, loads, radial_um, axial_um, tilt_mrad, life):
    state = solved(Geometry("ball", 7, 11.5, 43.5, row_rating=23_400), loads, radial=clearance)
    ux, uy, uz, *tilts, _ = 1000 * state.displacement
    assert (math.hypot(ux, uy), uz, state.life) == pytest.approx((radial_um, axial_um, life), rel=5e-4, abs=2e-3)
    assert math.hypot(*tilts) == pytest.approx(tilt_mrad, rel=0.015, abs=1e-3)


def test_stribecks_number_and_the_induced_force():
    """NSK, Technical Report E728g, 5.1."""
    angle = math.radians(40)
    state = solved(Geometry("ball", 200, 2, 200, angle, side=1), (10, 0, 0, 0, 0), np.arange(6) < 2)
    assert state.element_load * 200 * math.cos(angle) / 10 == pytest.approx(4.37, rel=0.003)
    assert state.force[2] / (10 * math.tan(angle)) == pytest.approx(1.216, rel=0.003)


def test_the_static_rating_of_the_standards_example():
    """ISO 76, A.5.2."""
    angle = math.radians(40)
    assert static_rating(Geometry("ball", 27, 7.5, 7.5 * math.cos(angle) / 0.07, angle)) == pytest.approx(18_731, abs=1)


def random_problem(catalog, family, pair, count, across=False):
    random = np.random.default_rng(len(family) + pair)
    bearings, shape = catalog.family(family), (count, 1)
    bearings = bearings.take(random.integers(len(bearings), size=count))
    geometry = interior_of(bearings).geometry
    if pair:
        geometry = geometry._replace(rows=2, side=pair, offset=bearings["width_mm"] * random.uniform(0.5, 2, shape))
    size = bearings["static_rating_N"] * 10 ** random.uniform(-5, 0, shape)
    Fr, Fa, M = (size * random.random(shape) * (random.random(shape) > 0.25) for _ in range(3))
    if geometry.thrust:
        Fr = 0.5 * Fa * random.random(shape) * (geometry.kind == "barrel")
    play = geometry.diameter * random.uniform(-0.001, 0.004, shape) * (random.random(shape) > 0.3)
    moment = geometry.kind != "barrel" and not geometry.thrust
    opposed = (geometry.side != 0) & (geometry.rows == 2)
    setting = Setting(geometry, play * (geometry.side == 0), play * opposed, "", 0.0, 0.0005 * moment, moment)
    problem = setting.problem(Fr, Fa, M * geometry.pitch / 4 * setting.takes_moment)
    if across:
        # The same loads, turned about the axis.
        given, turn = problem.given, random.uniform(0, 2 * np.pi, shape)
        given[[0, 1]] = given[0] * np.cos(turn), given[0] * np.sin(turn)
        given[[3, 4]] = -given[4] * np.sin(turn), given[4] * np.cos(turn)
    return problem


PAIRS = [(family, side) for family in ("spindle", "angular_contact_ball", "tapered_roller") for side in (-1, 1)]


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize(("family", "pair"), [(family, 0) for family in MODELLED] + PAIRS)
def test_every_family_converges_and_balances(catalog, family, pair, across):
    problem = random_problem(catalog, family, pair, 200 if across else 1000, across)
    state, geometry = solve(problem), problem.geometry
    assert not state.outcome.any()
    lever = np.stack(np.broadcast_arrays(1, 1, 1, geometry.pitch / 2, geometry.pitch / 2, 1))[:, None]
    missing = np.abs(np.where(problem.free[:, None], state.force - problem.given, 0) / lever).max(axis=0)
    assert (missing <= 1e-4 * geometry.rows * geometry.per_row * state.element_load + 0.01).all()


@pytest.mark.parametrize(
    "geometry",
    [
        Geometry("ball", 18, 7.7, 54, 0.26, rows=2, offset=7.5, side=-1),
        Geometry("tapered", 16, 7.6, 46, 0.25, 11, rows=2, offset=9, side=1),
        Geometry("straight", 13, 9, 46.5, length=8.7, rows=2, offset=6),
    ],
    ids=lambda geometry: geometry.kind,
)
def test_the_stiffness_is_the_derivative_and_the_elements_add_up(geometry):
    u, held = np.array([0.01, 0.004, 0.006, 1e-4, -3e-4]), np.zeros(6, dtype=bool)
    state, steps = solved(geometry, u, held, axial=-0.01), np.array([1, 1, 1, 0.04, 0.04]) * 2e-5
    for column, step in enumerate(np.diag(steps)):
        more, less = (solved(geometry, u + sign * step, held, axial=-0.01).force[:5] for sign in (1, -1))
        scale = np.sqrt(np.diag(state.stiffness)[:5] * state.stiffness[column, column])
        assert (np.abs((more - less) / (2 * steps[column]) - state.stiffness[:5, column]) <= 0.005 * scale).all()
    place, laminae, angle = element_loads(geometry, state.displacement, 0.0, -0.01)
    loads, sides = laminae.sum(axis=2), geometry.side * np.array([[-1], [1]])
    radial = loads * np.cos(angle)
    summed = (radial * np.cos(place)).sum(), (radial * np.sin(place)).sum(), (sides * loads * np.sin(angle)).sum()
    assert summed == pytest.approx(state.force[:3], rel=1e-5, abs=1e-3)


def test_a_tapered_row_without_enough_axial_load_has_no_equilibrium():
    state = solved(Geometry("tapered", 16, 7.6, 46, 0.25, 11, side=1), (5000, 0, 1000, 0, 0), FORCES)
    assert state.outcome == NO_EQUILIBRIUM and np.isnan([state.life, state.element_load, *state.displacement]).all()


def test_no_convergence_gives_no_figure(monkeypatch):
    monkeypatch.setattr(newton, "_MOST_ROUNDS", 2)
    state = solved(Geometry("ball", 7, 11.5, 43.5, row_rating=23_400), (1000, 0, 500, 0, 0))
    assert state.outcome == NO_CONVERGENCE and np.isnan([state.life, *state.pressure]).all()
