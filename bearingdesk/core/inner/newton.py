"""A damped Newton's method for bodies whose contacts only push, on many points at once.

Their strain energy is convex, so it finds the minimum from any start, also through clearance.
"""

from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers

BALANCED, NO_EQUILIBRIUM, NO_CONVERGENCE = range(3)
_MOST_ROUNDS = 200
Record = TypeVar("Record", bound=tuple[Array, ...])


class Body(Protocol):
    """The points are the last axis of every array."""

    def balance(self, u: Array) -> tuple[Array, Array, Array]:
        """The sum of its contact loads, the force that holds it at `u`, and that force's derivative."""

    def taken(self, points: Array) -> "Body": ...


def taken(record: Record, points: Array) -> Record:
    return type(record)(*(values.take(points, axis=-1) for values in record))


class Bounds(NamedTuple):
    """Every coordinate is a length."""

    reach: Numbers  # of the first step
    travel: Numbers  # beyond this the body is not held
    trace: Numbers  # a force that counts as none
    tolerance: float


class _Search(NamedTuple):
    """Of the points that are still being solved."""

    point: Array
    load: Array
    free: Array
    base: Array
    step: Array
    slope: Array  # of the energy along the step, at its base
    share: Array  # of the step that is being tried
    reach: Array  # no step is longer
    travel: Array
    trace: Array


def minimise(body: Body, load: Array, free: Array, start: Array, bounds: Bounds) -> tuple[Array, Array, Array]:
    """The displacements and the forces, NaN where there is no balance; and the outcome of each point."""
    one = np.ones(start.shape[1])
    reach, travel, trace = (one * bound for bound in bounds[:3])
    search = _Search(np.arange(one.size), load, free, start, 0 * start, -one, one, reach, travel, trace)
    found, outcome = np.full((2, *start.shape), np.nan), np.full(one.size, NO_CONVERGENCE)
    identity = np.eye(len(start))[:, :, None]
    for _ in range(_MOST_ROUNDS):
        point, load, free, base, step, slope, share, reach, travel, trace = search
        u = base + share * step
        total, force, stiffness = body.balance(u)
        residual = (load - force) * free
        error = np.sqrt((residual * residual).sum(axis=0))
        done = error <= bounds.tolerance * (np.abs(load).sum(axis=0) + total) + trace
        # A step that goes well past the lowest energy along its line is shortened.
        now = -(residual * step).sum(axis=0)
        overshot = now > -0.8 * slope
        lost = ~done & ~overshot & (np.abs(u).max(axis=0) > travel)
        found[..., point[done]] = u[:, done], force[:, done]
        outcome[point[done]], outcome[point[lost]] = BALANCED, NO_EQUILIBRIUM
        if not (going := ~(done | lost)).any():
            break
        reach = np.minimum(reach * np.where(overshot, 0.5, np.where(share == 1, 3.0, 1.0)), travel)
        # The damping keeps the system solvable while nothing touches, and vanishes with the error.
        damping = error / reach + 1e-14 * np.trace(stiffness) + 1e-30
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
            search, body = taken(search, left), body.taken(left)
    return found[0], found[1], outcome
