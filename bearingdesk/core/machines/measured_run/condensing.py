"""Picks a few hundred rows of a long run, and shares for them, that give any bearing the life that the run gives it.

No bearing is known here, so some hundred made-up ones stand in: they span the load factors, sizes and lubricant films
of real ones. The run is thinned to a sample, the sample is cut into groups of like speed, each group gives one row,
and the shares of these are adjusted until every made-up bearing takes the damage that it takes from the sample.
"""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.machines.measured_run.peaks import peak_rows
from bearingdesk.core.methods.life import BALL, ROLLER
from bearingdesk.core.methods.modified_life import LEAST_A_ISO, MOST_A_ISO, a_iso, with_ep_additives

_GROUPS = 600
_SAMPLE = 16_000
_PROBES = 512
_RIDGE = 1e-3
_TINY = 1e-9


class _Rows(NamedTuple):
    """Loads and speeds are scaled to a peak of 1."""

    Fr: Array
    Fa: Array
    M: Array
    speed: Array
    linear: Array  # the speed is along a track
    time: Array

    def take(self, rows: Array) -> "_Rows":
        return _Rows(*(column[rows] for column in self))


def _scaled(cases: Cases) -> _Rows:
    Fr, Fa, M = cases.radial_N[0], np.abs(cases.axial_N[0]), cases.moment_Nm[0]
    turning = cases.turning_rpm[0]
    # As the speed of a track roller of middling size.
    rolling = 6 * (cases.travel_m_per_min[0] + cases.stroke_mm[0] * cases.cycles_per_min[0] / 500)
    speed = turning + rolling if cases.timed else np.ones(cases.size)
    force = max(Fr.max(), Fa.max()) or 1.0
    return _Rows(
        Fr / force, Fa / force, M / (M.max() or 1.0), speed / (speed.max() or 1.0), rolling > 0, cases.share[0]
    )


def _unit_sum(values: Array) -> Array:
    shares: Array = values / (values.sum(axis=-1, keepdims=True) + 1e-300)
    return shares


def _place(run: _Rows, weight: Array) -> list[Array]:
    """Coordinates in which rows that lie close together do like damage to any bearing."""
    size, shares = run.Fr + run.Fa + _TINY, _unit_sum(weight)
    return [
        np.log(run.speed + _TINY) - 30.0 * run.linear,
        np.log(size + 0.1 * (shares * size).sum()),
        np.log((run.Fa + 0.1 * size) / (run.Fr + 0.1 * size)),
        np.log(run.M + 0.1 * (shares * run.M).sum() + _TINY),
    ]


def _z_order(place: list[Array], weight: Array) -> Array:
    """An order in which rows that follow one another are mostly alike."""
    ranks = np.arange(256)
    spread_bits = sum(((ranks >> bit) & 1) << (len(place) * bit) for bit in range(8))
    key = np.zeros(len(weight), dtype=np.int64)
    for axis in place:
        bins = ((axis - axis.min()) * (65535 / (np.ptp(axis) or 1.0))).astype(np.intp)
        rank = (np.cumsum(_unit_sum(np.bincount(bins, weight))) * 255).astype(np.intp)
        key = 2 * key + np.take(spread_bits, rank)[bins]
    return np.sort((key << 24) + np.arange(len(key))) & (2**24 - 1)


def _sample(run: _Rows) -> tuple[Array, Array]:
    """Rows at even steps of the damage that they could do, with the time that each stands for."""
    if len(run.time) <= _SAMPLE:
        return np.flatnonzero(run.time), run.time[run.time > 0]
    turns = run.time * run.speed
    band = np.clip(-2 * np.log2(run.speed + _TINY), 0, 31).astype(np.intp)
    weight = _unit_sum(run.time) / 2 + _unit_sum(turns)
    for load in filter(np.any, (run.Fr, run.Fa, run.M)):
        cube = load * load * load
        damage = turns * cube
        # On a thin film the slow rows do the damage, however few revolutions they have.
        slower = np.cumsum(np.bincount(band, damage, 32)[::-1])[::-1] + damage.sum() * LEAST_A_ISO / MOST_A_ISO
        weight += _unit_sum(damage) + _unit_sum(damage * cube) + 4 * _unit_sum(damage / (slower[band] + 1e-300))
    order = _z_order(_place(run, weight), weight)
    # The weightiest rows stand for themselves. Of the others each step gives one.
    alone = weight > 0.5 * weight.sum() / _SAMPLE
    alone = weight > weight[~alone].sum() / _SAMPLE
    others = order[~alone[order]]
    summed = np.cumsum(weight[others])
    if not summed.any():
        return np.flatnonzero(alone), run.time[alone]
    # A random place within each step, since even steps could beat with the order.
    places = (np.arange(_SAMPLE) + np.random.default_rng(0).random(_SAMPLE)) / _SAMPLE
    rows = others[np.searchsorted(summed, places * summed[-1])]
    time = run.time[rows] / weight[rows] * summed[-1] / _SAMPLE
    return np.append(np.flatnonzero(alone), rows), np.append(run.time[alone], time)


def _probe_damage(run: _Rows) -> Array:
    """Damage in unit time, as made-up bearings × rows. The first two count the time and the revolutions."""
    damage = np.empty((_PROBES, len(run.time)))
    damage[0], damage[1] = 1.0, run.speed
    turns = _unit_sum(run.time * run.speed)
    pace = (run.speed / ((turns * run.speed).sum() or 1.0)) ** 0.83
    generator = np.random.default_rng(0)

    def between(low: float, high: float) -> float:
        return float(low * (high / low) ** generator.random())

    for probe in range(2, _PROBES):
        ball, e = probe % 2 == 0, between(0.15, 1.5)
        R = run.Fr + between(0.02, 50) * run.M * (probe % 16 > 1)
        if probe % 7 == 0:
            # The rounded factors of roller bearings with ribs make P jump at e.
            e = (0.2, 0.24, 0.3)[probe % 3]
            P = np.where(run.Fa > e * R, 0.92 * R + 0.12 / e * run.Fa, R)
        else:
            X, Y_1 = between(0.35, 0.7), between(0.4, 0.7) / e * (probe % 3 == 0)
            P = np.maximum(R + Y_1 * run.Fa, X * R + (Y_1 + (1 - X) / e) * run.Fa)
        P = run.Fa if probe % 31 < 2 else R if probe % 31 < 4 else P
        P = P / (((turns * P * P * P).sum()) ** (1 / 3) or 1.0) + _TINY
        damage[probe] = run.speed * np.where(run.linear, between(0.2, 5), 1.0) * P ** (BALL if ball else ROLLER)
        if probe % 5:
            kappa, x = between(0.04, 20) * pace, between(0.02, 300) / P
            factor = a_iso(kappa, x, ball)
            damage[probe] /= with_ep_additives(factor, kappa, x, 1.0, ball) if probe % 5 == 1 else factor
    damage /= (damage * run.time).sum(axis=1, keepdims=True) + 1e-300
    return damage


def _picked(run: _Rows, damage: Array) -> tuple[Array, Array]:
    """One row of each group of like speed, and its time. Each is chosen to make up for the error of those before.

    That keeps the damage right below every speed, as a film that fails at some speed needs.
    """
    hazard = np.sqrt((damage * damage).mean(axis=0))
    weight = hazard * run.time
    order = _z_order(_place(run, weight), weight)
    order = order[np.argsort(run.speed[order] - run.linear[order], kind="stable")]
    cuts = np.cumsum(_unit_sum(weight[order])) * _GROUPS
    rows, times, error = [], [], np.zeros(len(damage))
    for group in np.split(order, np.flatnonzero(np.diff(cuts.astype(np.intp))) + 1):
        own, time = damage[:, group], weight[group].sum() / hazard[group]
        errors = (error + own @ run.time[group])[:, None] - own * time
        best = (errors * errors).sum(axis=0).argmin()
        error = errors[:, best]
        rows.append(group[best])
        times.append(time[best])
    return np.array(rows), np.array(times)


def _adjusted(time: Array, damage: Array, wanted: Array) -> Array:
    """The shares nearest to `time` that do the wanted damage (ridge regression). None is negative."""
    # Every result in hours rests on the time and the revolutions.
    stress = np.append([30.0, 30.0], np.ones(len(wanted) - 2))
    parts = damage * time * stress[:, None]
    pull = _RIDGE * (parts[2:].mean(axis=0) + 1e-12)
    matrix, target = parts.T @ parts + np.diag(pull), (wanted * stress) @ parts + pull
    factor = np.ones(len(time))
    while True:
        free = np.flatnonzero(factor > 0)
        factor = np.zeros(len(time))
        factor[free] = np.linalg.solve(matrix[np.ix_(free, free)], target[free])
        if not (factor < 0).any():
            return time * factor


def condense(cases: Cases) -> tuple[Array, Array]:
    """Rows in their order, and their shares. A row that is kept for its peak alone has no share."""
    if cases.size <= _GROUPS:
        return np.arange(cases.size), cases.share[0]
    with np.errstate(all="ignore"):
        run = _scaled(cases)
        sampled, time = _sample(run)
        sample = run.take(sampled)._replace(time=time)
        damage = _probe_damage(sample)
        middles, stands_for = _picked(sample, damage)
        shares = _adjusted(stands_for, damage[:, middles], (damage * time).sum(axis=1))
        rows = np.union1d(sampled[middles], peak_rows(cases, run.speed > 0))
    return rows, np.bincount(np.searchsorted(rows, sampled[middles]), shares, len(rows))
