"""The equilibrium of a ball or roller bearing with rigid rings, in five degrees of freedom, for many points at once.

The outer ring is fixed. u = (ux, uy, uz, θx, θy) moves the inner ring, and f = (Fx, Fy, Fz, Mx, My) acts on it,
right-handed and about z = 0. A sixth pair is the travel of the row that carries −Fz, and the spring that pushes it.
Each is either free under a given load, or held at a given displacement. The first element sits on +x.
"""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.elements import LAMINAE, Balls, Elements, ball_contacts, elements_of
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.memo import solved_once
from bearingdesk.core.inner.newton import BALANCED, Bounds, minimise
from bearingdesk.core.inner.reference_life import reference_life
from bearingdesk.core.inner.rows import Circle, Rows, circle_of, rows_of

X, Y, Z, TILT_X, TILT_Y, TRAVEL = range(6)
_TOLERANCE = 1e-5
# Among the numbers of a geometry. Without it there is no life, but all else.
_ROW_RATING = Geometry._fields.index("row_rating") - 1
_CHUNK = 30_000  # elements at a time, for the processor's cache


class Problem(NamedTuple):
    """All broadcasts to the shape of the points; `given` and `free` have the six degrees of freedom before that."""

    geometry: Geometry
    given: Array  # the load where it is free, else the displacement
    free: Array
    radial_clearance: Numbers = 0.0  # total; negative for preload
    axial_clearance: Numbers = 0.0  # of opposed rows
    outer_turns: bool = False  # against the load


class State(NamedTuple):
    """NaN where there is no balance, or a number of the problem is NaN. The points are the last axes."""

    outcome: Array
    displacement: Array
    force: Array
    stiffness: Array  # 6 × 6, the tangent
    element_load: Array  # the largest
    pressure: Array  # the highest, on the inner and the outer raceway
    life: Array  # the basic reference rating life, in 10⁶ revolutions
    reach: (
        Array  # for balls, the greatest angle that a contact reaches, inside and outside; 1 if a roller's end is loaded
    )


def _displacement(problem: Problem, elements: Elements, circle: Circle, half: bool) -> tuple[Array, Array, Array]:
    geometry, given, free = problem[:3]
    scale = np.ones_like(given)
    scale[[TILT_X, TILT_Y]] = geometry.pitch / 2
    # A degree of freedom that nothing moves is left out.
    used = (free | (given != 0)).any(axis=1)
    used[[Y, TILT_X]] &= not half
    used[X] = True
    mapping = elements.mapping[:, :, : 2 if half else 3, used] / scale[used]
    load, start = (np.where(free, given / scale, 0)[used], np.where(free, 0, given * scale)[used])
    size = 5 * np.abs(load).sum(axis=0) / (geometry.per_row * elements.stiffness)
    play = np.abs(problem.radial_clearance) + np.abs(problem.axial_clearance)
    if isinstance(elements, Balls):
        reach = play + 0.1 * elements.distance + size ** (2 / 3)
    else:
        reach = play + 1e-4 * geometry.diameter + (size / LAMINAE) ** 0.9
    travel = play + np.abs(start).max(axis=0) + 0.5 * geometry.diameter
    bounds = Bounds(reach / 4, travel, 1e-6 * geometry.diameter**2, _TOLERANCE)
    moved, held, outcome = minimise(Rows(elements._replace(mapping=mapping), circle), load, free[used], start, bounds)
    u, force = np.zeros_like(given), np.full_like(given, np.nan)
    u[used], force[used] = moved / scale[used], held * scale[used]
    return u, force, outcome


def _stresses(geometry: Geometry, elements: Elements, coordinates: Array, loads: Array) -> tuple[Array, Array]:
    """State.pressure and State.reach."""
    peak = loads.max(axis=(0, 1)).max(axis=1)
    if isinstance(elements, Balls):
        _, pressure, half_axis = ball_contacts(geometry)
        grooves = np.stack([geometry.inner_groove, geometry.outer_groove]) * geometry.diameter
        spread = np.arcsin(np.minimum((half_axis / grooves)[:, None, None] * np.cbrt(loads[..., 0]), 1))
        return pressure * np.cbrt(peak), ((elements.angles(coordinates) + spread) * (spread > 0)).max(axis=(1, 2))
    ends = loads[..., [0, -1]].max(axis=(0, 1, 3)) > 0
    return lamina_pressure(geometry, peak), np.stack([ends, ends]).astype(float)


def lamina_pressure(geometry: Geometry, load: Array) -> Array:
    """On the inner and the outer raceway. It has no edge peak."""
    radii = geometry.diameter / 2 * np.stack([1 - geometry.gamma, 1 + geometry.gamma])
    return np.asarray(np.sqrt(load * LAMINAE / geometry.length * geometry.modulus / (np.pi * radii)))


def _solve_alike(problem: Problem, rows: int, tangent: bool) -> State:
    geometry, given = problem.geometry, problem.given
    half = not given[[Y, TILT_X]].any()
    circle = circle_of(np.asarray(geometry.per_row), half)
    elements = elements_of(geometry, rows, np.asarray(problem.radial_clearance), np.asarray(problem.axial_clearance))
    u, force, outcome = _displacement(problem, elements, circle, half)
    at = np.nan_to_num(u)
    stiffness = np.full((1, 1, at.shape[1]), np.nan)
    if tangent:
        _, force, stiffness = Rows(elements, circle_of(np.asarray(geometry.per_row))).balance(at)
    coordinates = Rows(elements, circle).coordinates(at)
    loads = elements.loads(coordinates)
    life = reference_life(geometry, loads, circle.weighted[0] / geometry.per_row, problem.outer_turns)
    pressure, reach = _stresses(geometry, elements, coordinates, loads)
    figures = at, force, stiffness, loads.sum(axis=3).max(axis=(0, 1)), pressure, life, reach
    return State(outcome, *(np.where(outcome == BALANCED, values, np.nan) for values in figures))


def _groups(geometry: Geometry, points: Array) -> Iterator[tuple[int, Array]]:
    """The points that are solved together, and their rows."""
    per_row, rows = np.asarray(geometry.per_row), np.asarray(geometry.rows)
    for count in (1, 2):
        alike = points[rows[points] == count]
        alike = alike[np.argsort(per_row[alike], kind="stable")]
        chunk = np.cumsum(per_row[alike] * count) // _CHUNK
        yield from ((count, part) for part in np.split(alike, np.flatnonzero(np.diff(chunk)) + 1) if part.size)


def _points(problem: Problem, numbers: Array) -> Problem:
    geometry = problem.geometry.with_numbers(numbers[:-14])
    return Problem(geometry, numbers[-12:-6], numbers[-6:] > 0, numbers[-14], numbers[-13], problem.outer_turns)


def _solve_flat(problem: Problem, tangent: bool, numbers: Array) -> Array:
    """All numbers of the state as rows."""
    answers = np.empty((sum(map(math.prod, _leading(tangent))), numbers.shape[1]))
    with np.errstate(all="ignore"):
        for rows, points in _groups(_points(problem, numbers).geometry, np.arange(numbers.shape[1])):
            state = _solve_alike(_points(problem, numbers[:, points]), rows, tangent)
            answers[:, points] = np.vstack([values.reshape(-1, points.size) for values in state])
    return answers


def _at(numbers: Sequence[Numbers], shape: tuple[int, ...], points: Array) -> Array:
    """Each of the numbers, broadcast to the shape, at these of its points. Most have no need to be spread out."""
    table, places = np.empty((len(numbers), points.size)), {}
    for row, number in zip(table, map(np.asarray, numbers), strict=True):
        if number.size > 1 and number.shape not in places:
            places[number.shape] = np.broadcast_to(np.arange(number.size).reshape(number.shape), shape).take(points)
        row[:] = number.take(places[number.shape]) if number.size > 1 else number.item()
    return table


def _leading(tangent: bool) -> tuple[tuple[int, ...], ...]:
    """The axes of each field of State before those of the points."""
    return (), (6,), (6,), (6, 6) if tangent else (1, 1), (), (2,), (), (2,)


def solve(problem: Problem, tangent: bool = True) -> State:
    """Without `tangent`, the stiffness is left out, and so is the force in a direction in which nothing moves."""
    geometry = problem.geometry
    numbers = *geometry.numbers, problem.radial_clearance, problem.axial_clearance, *problem.given, *problem.free
    shape = np.broadcast_shapes(*map(np.shape, numbers))
    known = np.ones(shape, dtype=bool)
    for index, number in enumerate(numbers[:-6]):
        if index != _ROW_RATING and not (finite := np.isfinite(number)).all():
            known &= finite
    points = np.flatnonzero(known)
    solver = geometry.kind, geometry.thrust, problem.outer_turns, tangent
    leading = _leading(tangent)
    answers = np.full((sum(map(math.prod, leading)), known.size), np.nan)
    answers[0] = BALANCED
    if points.size:
        answers[:, points] = solved_once(solver, _at(numbers, shape, points), partial(_solve_flat, problem, tangent))
    fields = np.split(answers, np.cumsum([math.prod(axes) for axes in leading[:-1]]))
    state = State(*(values.reshape((*axes, *shape)) for values, axes in zip(fields, leading, strict=True)))
    stiffness = state.stiffness if tangent else np.broadcast_to(np.nan, (6, 6, *shape))
    return state._replace(outcome=state.outcome.astype(int), stiffness=stiffness)


class ElementLoads(NamedTuple):
    """Of one bearing, as rows × elements."""

    place: Array  # ψ
    laminae: Array  # along a last axis
    angle: Array  # of the contact


def element_loads(geometry: Geometry, u: Array, radial_clearance: float, axial_clearance: float) -> ElementLoads:
    rows = rows_of(geometry, np.array([radial_clearance]), np.array([axial_clearance]))
    elements, coordinates = rows.elements, rows.coordinates(u[:, None])
    angles = elements.angles(coordinates) if isinstance(elements, Balls) else geometry.angle + 0 * coordinates[:, 0]
    count = coordinates.shape[2]
    return ElementLoads(2 * np.pi * np.arange(count) / count, elements.loads(coordinates)[:, :, 0], angles[:, :, 0])
