"""Roller loads and displacement of a cross-roller ring with rigid rings (roller stiffness of ISO/TS 16281).

The rollers lean one way and the other in turn, and so form two sets. With c = cos 45° and g = c·G/2, a roller at the
angle ψ is compressed by ±u − g + b±·cos ψ, where u = c·δa and b± = c·(δr ± θ·dp/2). The three unknowns minimise a
convex energy, which Newton's method does for many load points at once. Rollers at ±ψ carry the same load, so only
half the ring is summed.
"""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.contact import line_stiffness
from bearingdesk.core.inner.memo import solved_once
from bearingdesk.core.inner.rollers import COS_45, LENGTH_RATIO

_TOLERANCE = 1e-8
_MOST_ROUNDS = 300
_CHUNK = 30_000  # rollers summed at a time


class Ring(NamedTuple):
    pitch_diameter: Numbers
    roller_diameter: Numbers
    roller_count: Numbers
    clearance: Numbers  # radial, in mm; negative for preload


class Equilibrium(NamedTuple):
    """NaN where the clearance is NaN, or the solver did not converge."""

    radial: Array  # mm
    axial: Array  # mm
    tilt: Array  # rad
    max_roller_load: Array
    damage: Array  # the sum over both sets of the fourth-power mean load to the power 4.5


def roller_stiffness(diameter: Numbers) -> Numbers:
    """K in Q = K·δ^(10/9)."""
    return line_stiffness(LENGTH_RATIO * diameter)


def roller_loads(ring: Ring, radial: float, axial: float, tilt: float) -> tuple[Array, Array]:
    """The angle and the load of every roller of one ring, for a displacement. Even and odd ones are the two sets."""
    index = np.arange(int(ring.roller_count))
    angle, lean = 2 * np.pi * index / ring.roller_count, 1 - 2 * (index % 2)
    approach = radial * np.cos(angle) + lean * (axial + tilt * ring.pitch_diameter / 2 * np.cos(angle))
    compression = np.maximum(COS_45 * (approach - ring.clearance / 2), 0)
    return angle, roller_stiffness(ring.roller_diameter) * compression ** (10 / 9)


def _half_ring(count: Array) -> tuple[Array, Array]:
    """cos ψ and the number of rollers that each place stands for, as points × 2 sets × places."""
    counts, which = np.unique(count, return_inverse=True)
    index = 2 * np.arange(int(counts[-1]) // 4 + 1) + np.array([[0], [1]])
    half = counts[:, None, None] / 2
    weight = np.where(index > half, 0.0, np.where((index == 0) | (index == half), 1.0, 2.0))
    return np.cos(np.pi * index / half)[which], weight[which]


def _compression(x: Array, gap: Array, cos: Array) -> Array:
    offset = x[:, :1] * (1.0, -1.0) - gap[:, None]
    result: Array = np.maximum(offset[:, :, None] + x[:, 1:, None] * cos, 0)
    return result


def _ninth_root(values: Array) -> Array:
    # Half the rollers carry nothing, and the power of zero is the slowest there is.
    roots = np.zeros_like(values)
    loaded = values > 0
    roots[loaded] = np.exp(np.log(values[loaded]) / 9)
    return roots


def _first_guess(loads: Array, gap: Array, count: Array) -> Array:
    axial, sets = loads[:, 0], loads[:, 1:]
    play, per_set = np.maximum(gap, 0), count / 2
    # The part of the axial load that the sets' own reactions leave over pushes the rings into contact all round.
    surplus = axial - 1.25 * (np.abs(sets[:, 0]) - np.abs(sets[:, 1]))
    whole = np.maximum(np.abs(surplus) - np.abs(sets).sum(axis=1), 0)
    u = np.sign(surplus) * ((whole > 0) * play + (whole / per_set) ** 0.9)
    clear = np.maximum(gap[:, None] - u[:, None] * (1.0, -1.0), 0)
    b = np.sign(sets) * (clear + (4 * np.abs(sets) / per_set[:, None]) ** 0.9)
    return np.column_stack([np.where(gap < 0, 0.0, u), b])


def _minimise(loads: Array, gap: Array, count: Array, cos: Array, weight: Array) -> Array:
    """(u, b+, b−) for loads divided by the roller stiffness."""
    solved = np.full_like(loads, np.nan)
    scale = np.abs(loads).sum(axis=1) + np.maximum(-gap, 0) ** (10 / 9)
    elastic = (scale / count) ** 0.9
    active: Array = np.arange(len(loads))
    base, direction = _first_guess(loads, gap, count), np.zeros_like(loads)
    length, first_slope = np.ones(len(loads)), np.full(len(loads), np.inf)
    for _ in range(_MOST_ROUNDS):
        x = base + length[:, None] * direction
        compression = _compression(x, gap, cos)
        stiffness = weight * _ninth_root(compression)
        turned = stiffness * cos
        k0, k1, k2 = stiffness.sum(axis=2), turned.sum(axis=2), np.einsum("psr,psr->ps", turned, cos)
        # Q = stiffness · compression, and the compression is linear in cos ψ, so the same sums give the forces.
        offset = x[:, :1] * (1.0, -1.0) - gap[:, None]
        thrust = offset * k0 + x[:, 1:] * k1
        residual = np.column_stack([thrust[:, 0] - thrust[:, 1], offset * k1 + x[:, 1:] * k2]) - loads
        done = np.abs(residual).sum(axis=1) <= _TOLERANCE * scale
        solved[active[done]] = x[done]
        if done.all():
            break

        # A trace of stiffness keeps the system solvable while a set is out of contact.
        trace = 1e-9 * elastic ** (1 / 9)
        uu, ub, bb = 10 / 9 * k0.sum(axis=1) + trace, 10 / 9 * k1 * (1.0, -1.0), 10 / 9 * k2 + trace[:, None]
        du = ((ub * residual[:, 1:] / bb).sum(axis=1) - residual[:, 0]) / (uu - (ub * ub / bb).sum(axis=1))
        newton = np.column_stack([du, -(residual[:, 1:] + ub * du[:, None]) / bb])
        reach = np.abs(gap) + np.abs(x).max(axis=1) + elastic
        newton *= np.minimum(1, reach / np.abs(newton).max(axis=1))[:, None]

        # Where the step went well past the lowest energy along its line, shorten it and try again.
        slope = (residual * direction).sum(axis=1)
        overshot = slope > 0.3 * np.abs(first_slope)
        d_u, d_b = direction[:, 0], direction[:, 1:]
        curvature = uu * d_u**2 + (2 * ub * d_u[:, None] * d_b + bb * d_b**2).sum(axis=1)
        length = np.where(overshot, np.maximum(length - slope / curvature, 0.1 * length), 1.0)
        first_slope = np.where(overshot, first_slope, (residual * newton).sum(axis=1))
        base, direction = np.where(overshot[:, None], base, x), np.where(overshot[:, None], direction, newton)
        if done.any():
            state: tuple[Array, ...] = (
                active,
                base,
                direction,
                length,
                first_slope,
                loads,
                gap,
                scale,
                elastic,
                cos,
                weight,
            )
            active, base, direction, length, first_slope, loads, gap, scale, elastic, cos, weight = (
                part[~done] for part in state
            )
    return solved


def _chunks(count: Array) -> list[Array]:
    """Groups the points by roller count, since every point of a group is padded to the largest."""
    order = np.argsort(count, kind="stable")
    group = np.cumsum(count[order] / 2) // _CHUNK
    return np.split(order, np.flatnonzero(np.diff(group)) + 1)


def _solve(points: Array) -> Array:
    """From the rows of a Ring and its three loads to those of an Equilibrium."""
    pitch, diameter, count, clearance, Fr, Fa, M = points
    stiffness, gap = np.asarray(roller_stiffness(diameter)), COS_45 * clearance / 2
    loads = np.column_stack([Fa, Fr / 2 + M / pitch, Fr / 2 - M / pitch]) / (COS_45 * stiffness[:, None])
    x, largest, damage = np.empty_like(loads), np.empty_like(gap), np.empty_like(gap)
    with np.errstate(all="ignore"):
        for rows in _chunks(count):
            cos, weight = _half_ring(count[rows])
            x[rows] = _minimise(loads[rows], gap[rows], count[rows], cos, weight)
            compression = _compression(x[rows], gap[rows], cos) * (weight > 0)
            load = compression * _ninth_root(compression)
            largest[rows] = load.max(axis=(1, 2)) * stiffness[rows]
            squared = load * load
            mean = (weight * squared * squared).sum(axis=2) / (count[rows, None] / 2)
            damage[rows] = (mean ** (4.5 / 4)).sum(axis=1) * stiffness[rows] ** 4.5
    u, b_plus, b_minus = x.T
    return np.stack(
        [(b_plus + b_minus) / (2 * COS_45), u / COS_45, (b_plus - b_minus) / (COS_45 * pitch), largest, damage]
    )


def equilibrium(ring: Ring, radial_N: Numbers, axial_N: Numbers, moment_Nmm: Numbers) -> Equilibrium:
    """Loads keep their signs, and everything broadcasts. The radial load and the moment lie in one plane."""
    table = np.array(np.broadcast_arrays(*ring, radial_N, axial_N, moment_Nmm), dtype=float)
    points = table.reshape(len(table), -1)
    answers = np.full((len(Equilibrium._fields), points.shape[1]), np.nan)
    if (known := np.flatnonzero(~np.isnan(points[Ring._fields.index("clearance")]))).size:
        answers[:, known] = solved_once(Ring, points.take(known, axis=1), _solve)
    return Equilibrium(*(answer.reshape(table.shape[1:]) for answer in answers))
