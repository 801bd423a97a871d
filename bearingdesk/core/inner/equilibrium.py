"""The equilibrium of a ball or roller bearing with rigid rings, in five degrees of freedom, for many points at once.

The outer ring is fixed. u = (ux, uy, uz, θx, θy) moves the inner ring, and f = (Fx, Fy, Fz, Mx, My) acts on it,
right-handed and about z = 0. A sixth pair is the travel of the row that carries −Fz, and the spring that pushes it.
Each is either free under a given load, or held at a given displacement. The first element sits on +x.

The strain energy is convex in u, so a damped Newton's method finds its minimum from any start.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.elements import LAMINAE, Balls, Elements, ball_contacts, elements_of
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.reference_life import reference_life

X, Y, Z, TILT_X, TILT_Y, TRAVEL = range(6)
BALANCED, NO_EQUILIBRIUM, NO_CONVERGENCE = range(3)
_TOLERANCE = 1e-5
_MOST_ROUNDS = 150
_CHUNK = 30_000  # elements at a time, for the processor's cache
Record = TypeVar("Record", bound=tuple[Array, ...])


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


class _Circle(NamedTuple):
    """The places of the elements. With loads in one plane, half the ring stands for the whole, and sin ψ drops out.

    A point with fewer elements than others repeats its last one, with no weight.
    """

    harmonics: Array  # (1, cos ψ, sin ψ) × elements × points
    weighted: Array
    products: Array  # of each two harmonics, weighted


def _circle(per_row: Array, half: bool) -> _Circle:
    counts, which = np.unique(per_row, return_inverse=True)
    last = counts // 2 if half else counts - 1
    index = np.arange(last[-1] + 1)[:, None]
    angle = 2 * np.pi * np.minimum(index, last) / counts
    weights = (index <= last) * np.where(half & (index > 0) & (2 * index < counts), 2.0, 1.0)
    harmonics = np.stack([np.ones_like(angle), np.cos(angle), np.sin(angle)][: 2 if half else 3])
    weighted = weights * harmonics
    return _Circle(*(values.take(which, axis=-1) for values in (harmonics, weighted, weighted * harmonics[:, None])))


def _taken(record: Record, points: Array) -> Record:
    return type(record)(*(values.take(points, axis=-1) for values in record))


def _coordinates(elements: Elements, circle: _Circle, u: Array) -> Array:
    amplitudes = np.einsum("rchdn,dn->rchn", elements.mapping[:, :, : len(circle.harmonics)], u)
    amplitudes[:, :, 0] += elements.rest
    return np.asarray(np.einsum("rchn,hen->rcen", amplitudes, circle.harmonics))


def _balance(elements: Elements, circle: _Circle, u: Array) -> tuple[Array, Array, Array]:
    """The sum of the element loads, the force on the ring, and its derivative."""
    loads, forces, tangents = elements.answer(_coordinates(elements, circle, u))
    mapping = elements.mapping[:, :, : len(circle.harmonics)]
    force = np.einsum("rchdn,rchn->dn", mapping, np.einsum("rcen,hen->rchn", forces, circle.weighted))
    local = np.einsum("rten,hgen->rthgn", tangents, circle.products)[:, [[0, 1], [1, 2]]]
    stiffness = np.einsum("rchdn,rchfn->dfn", mapping, np.einsum("rcbhgn,rbgfn->rchfn", local, mapping))
    return np.einsum("ren,en->n", loads, circle.weighted[0]), force, stiffness


class _Search(NamedTuple):
    """Of the points that are still being solved. Tilts are scaled to lengths."""

    point: Array
    load: Array
    free: Array
    base: Array
    step: Array
    slope: Array  # of the energy along the step, at its base
    share: Array  # of the step that is being tried
    reach: Array  # no step is longer
    travel: Array  # beyond this the ring is not held
    trace: Array  # a force that counts as none


def _minimise(elements: Elements, circle: _Circle, search: _Search) -> tuple[Array, Array]:
    """The displacements and forces, and the outcome of each point."""
    found, outcome = np.full((2, *search.base.shape), np.nan), np.full(search.point.size, NO_CONVERGENCE)
    identity = np.eye(len(search.base))[:, :, None]
    for _ in range(_MOST_ROUNDS):
        point, load, free, base, step, slope, share, reach, travel, trace = search
        u = base + share * step
        total, force, stiffness = _balance(elements, circle, u)
        residual = (load - force) * free
        error = np.sqrt((residual * residual).sum(axis=0))
        done = error <= _TOLERANCE * (np.abs(load).sum(axis=0) + total) + trace
        # A step that goes well past the lowest energy along its line is shortened.
        now = -(residual * step).sum(axis=0)
        overshot = now > -0.8 * slope
        lost = ~overshot & (np.abs(u).max(axis=0) > travel)
        found[..., point[done]] = u[:, done], force[:, done]
        outcome[point[done]], outcome[point[lost & ~done]] = BALANCED, NO_EQUILIBRIUM
        if not (going := ~(done | lost)).any():
            break
        reach = np.minimum(reach * np.where(overshot, 0.5, np.where(share == 1, 3.0, 1.0)), travel)
        # The damping keeps the system solvable while nothing touches, and vanishes with the error.
        damping = error / reach + 1e-12 * np.trace(stiffness) + 1e-30
        damped = stiffness * (free * free[:, None]) + damping * identity
        newton = np.linalg.solve(damped.T, residual.T[:, :, None])[:, :, 0].T
        search = search._replace(
            base=np.where(overshot, base, u),
            step=np.where(overshot, step, newton),
            slope=np.where(overshot, slope, -(residual * newton).sum(axis=0)),
            share=np.where(overshot, share * np.maximum(slope / (slope - now), 0.4), 1.0),
            reach=reach,
        )
        if not going.all():
            left = np.flatnonzero(going)
            search, elements, circle = _taken(search, left), _taken(elements, left), _taken(circle, left)
    return found, outcome


def _displacement(problem: Problem, elements: Elements, circle: _Circle, half: bool) -> tuple[Array, Array, Array]:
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
    one = np.ones_like(reach)
    trace = 1e-6 * one * geometry.diameter**2
    search = _Search(np.arange(one.size), load, free[used], start, 0 * start, -one, one, reach / 4, travel, trace)
    found, outcome = _minimise(elements._replace(mapping=mapping), circle, search)
    u, force = np.zeros_like(given), np.full_like(given, np.nan)
    u[used], force[used] = found[0] / scale[used], found[1] * scale[used]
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
    circle = _circle(np.asarray(geometry.per_row), half)
    elements = elements_of(geometry, rows, np.asarray(problem.radial_clearance), np.asarray(problem.axial_clearance))
    u, force, outcome = _displacement(problem, elements, circle, half)
    at = np.nan_to_num(u)
    stiffness = np.full((6, *at.shape), np.nan)
    if tangent:
        _, force, stiffness = _balance(elements, _circle(np.asarray(geometry.per_row), False), at)
    coordinates = _coordinates(elements, circle, at)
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


def _flat(problem: Problem) -> tuple[tuple[int, ...], Array, Array]:
    """The shape of the points, all numbers of the problem as rows, and `free`."""
    numbers = *problem.geometry.numbers, problem.radial_clearance, problem.axial_clearance, *problem.given
    table = np.array(np.broadcast_arrays(*numbers, *problem.free), dtype=float)
    flat = table.reshape(len(table), -1)
    return table.shape[1:], flat[:-6], flat[-6:] > 0


def _points(problem: Problem, numbers: Array, free: Array) -> Problem:
    geometry = problem.geometry.with_numbers(numbers[:-8])
    return Problem(geometry, numbers[-6:], free, numbers[-8], numbers[-7], problem.outer_turns)


def solve(problem: Problem, tangent: bool = True) -> State:
    """Without `tangent`, the stiffness is left out, and so is the force in a direction in which nothing moves."""
    shape, numbers, free = _flat(problem)
    # Many bearings of a catalogue differ only outside, so a point that is there twice is solved once.
    mixed = np.einsum(
        "k,kn->n", np.sqrt(np.arange(2.0, len(numbers) + 8)), np.vstack([np.nan_to_num(numbers, nan=-7), free])
    )
    _, first, back = np.unique(mixed, return_index=True, return_inverse=True)
    numbers, free = numbers[:, first], free[:, first]
    known = np.isfinite(np.delete(numbers, Geometry._fields.index("row_rating") - 1, axis=0)).all(axis=0)
    leading = (6,), (6,), (6, 6), (), (2,), (), (2,)
    state = State(np.full(first.size, BALANCED), *(np.full((*axes, first.size), np.nan) for axes in leading))
    with np.errstate(all="ignore"):
        for rows, points in _groups(_points(problem, numbers, free).geometry, np.flatnonzero(known)):
            solved = _solve_alike(_points(problem, numbers[:, points], free[:, points]), rows, tangent)
            for whole, part in zip(state, solved, strict=True):
                whole[..., points] = part
    return State(*(values.take(back.reshape(shape), axis=-1) for values in state))


class ElementLoads(NamedTuple):
    """Of one bearing, as rows × elements."""

    place: Array  # ψ
    laminae: Array  # along a last axis
    angle: Array  # of the contact


def element_loads(geometry: Geometry, u: Array, radial_clearance: float, axial_clearance: float) -> ElementLoads:
    one = geometry.with_numbers([np.ravel(number).astype(float) for number in geometry.numbers])
    count, rows = int(np.ravel(geometry.per_row)[0]), int(np.ravel(geometry.rows)[0])
    elements = elements_of(one, rows, np.array([radial_clearance]), np.array([axial_clearance]))
    coordinates = _coordinates(elements, _circle(np.array([count]), False), u[:, None])
    angles = elements.angles(coordinates) if isinstance(elements, Balls) else one.angle + 0 * coordinates[:, 0]
    return ElementLoads(2 * np.pi * np.arange(count) / count, elements.loads(coordinates)[:, :, 0], angles[:, :, 0])
