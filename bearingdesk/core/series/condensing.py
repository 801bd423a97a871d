"""Picks a few hundred rows of a long run, and shares for them, that give any bearing the life that the run gives it.

No bearing is known here, so some hundred made-up ones stand in: they span the load factors, sizes and lubricant films
of real ones. The run is thinned to a sample, the sample is cut into groups of like rows, each group gives one row,
and the shares of these are adjusted until every made-up bearing takes the damage that it takes from the sample.
"""

import heapq
from typing import NamedTuple

import numpy as np

from bearingdesk.core.arrays import Array
from bearingdesk.core.cases import Cases
from bearingdesk.core.methods.life import BALL, ROLLER
from bearingdesk.core.methods.modified_life import LEAST_A_ISO, MOST_A_ISO, a_iso, with_ep_additives
from bearingdesk.core.series.peaks import peak_rows

_GROUPS = 400
_SAMPLE = 16_000
_PROBES = 256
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
    turning = cases.speed_rpm[0] + cases.swing_deg[0] * cases.cycles_per_min[0] / 180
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


def _sample(run: _Rows) -> tuple[Array, Array]:
    """Rows at even steps of the damage that they could do, with the time that each stands for."""
    if len(run.time) <= _SAMPLE:
        return np.flatnonzero(run.time), run.time[run.time > 0]
    turns = run.time * run.speed
    band = np.clip(-2 * np.log2(run.speed + _TINY), 0, 31).astype(np.intp)
    weight, key = _unit_sum(run.time) / 2 + _unit_sum(turns), np.zeros(len(turns), dtype=np.intp)
    for load in filter(np.any, (run.Fr, run.Fa, run.M)):
        cube = load * load * load
        damage = turns * cube
        # On a thin film the slow rows do the damage, however few revolutions they have.
        slower = np.cumsum(np.bincount(band, damage, 32)[::-1])[::-1] + damage.sum() * LEAST_A_ISO / MOST_A_ISO
        weight += _unit_sum(damage) + _unit_sum(damage * cube) + 2 * _unit_sum(damage / (slower[band] + 1e-300))
        key = 12 * key + np.clip(-3 * np.log2(load / load.max() + _TINY), 0, 11).astype(np.intp)
    order = np.argsort((band * 12**3 + key).astype(np.uint16), kind="stable")
    # A random place within each step, since even steps could beat with a run that repeats.
    places = (np.arange(_SAMPLE) + np.random.default_rng(0).random(_SAMPLE)) / _SAMPLE
    summed = np.cumsum(weight[order])
    rows, hits = np.unique(order[np.searchsorted(summed, places * summed[-1])], return_counts=True)
    return rows, hits * run.time[rows] / weight[rows] * summed[-1] / _SAMPLE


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
            kappa, x = between(0.05, 20) * pace, between(0.005, 5) / P
            factor = a_iso(kappa, x, ball)
            damage[probe] /= with_ep_additives(factor, kappa, x, 1.0, ball) if probe % 5 == 1 else factor
    return damage / ((damage * run.time).sum(axis=1, keepdims=True) + 1e-300)


def _groups(run: _Rows, weight: Array) -> list[tuple[int, Array]]:
    """Halves the widest and weightiest group until there are enough. Gives the middle row and the rows of each."""
    size = run.Fr + run.Fa + _TINY
    floor = 0.1 * (_unit_sum(weight) * size).sum()
    place = np.stack(
        [
            np.log(size + floor),
            np.log((run.Fa + 0.1 * size) / (run.Fr + 0.1 * size)),
            np.log(run.M + 0.1 * (_unit_sum(weight) * run.M).sum() + _TINY),
            0.7 * np.log(run.speed + _TINY),
            3.0 * run.linear,
        ],
        axis=1,
    )
    heap: list[tuple[float, int, Array, Array]] = []

    def add(rows: Array) -> None:
        weights = weight[rows]
        offset = place[rows] - weights @ place[rows] / weights.sum()
        spread = weights @ (offset * offset)
        beyond = offset[:, spread.argmax()] > 0
        priority = -spread.sum() * weights.sum() ** 0.5 if 0 < beyond.sum() < len(rows) else 0.0
        heapq.heappush(heap, (priority, int(rows[(offset * offset).sum(axis=1).argmin()]), rows, beyond))

    add(np.arange(len(weight)))
    while len(heap) < _GROUPS and heap[0][0] < 0:
        *_, rows, beyond = heapq.heappop(heap)
        add(rows[beyond])
        add(rows[~beyond])
    return [(middle, rows) for _, middle, rows, _ in heap]


def _adjusted(time: Array, damage: Array, wanted: Array) -> Array:
    """The shares nearest to `time` that do the wanted damage (raking, with a small ridge). They stay positive."""
    ridge = np.append([1e-9, 1e-9], np.full(len(wanted) - 2, 2e-5))
    weight = (damage * time).mean(axis=0) + 1e-300
    best, least = time, np.inf
    for _ in range(8):
        parts = damage * time
        miss = wanted - parts.sum(axis=1)
        if (error := (miss * miss / ridge).sum()) < least:
            best, least = time, error
        change = np.linalg.solve((parts / weight) @ parts.T + np.diag(ridge * 50), miss) @ parts / weight
        time = time * np.exp(np.clip(change, -0.7, 0.7))
    return best


def condense(cases: Cases) -> tuple[Array, Array]:
    """Rows in their order, and their shares. A row that is kept for its peak alone has no share."""
    if cases.size <= _GROUPS:
        return np.arange(cases.size), cases.share[0]
    with np.errstate(all="ignore"):
        run = _scaled(cases)
        sampled, time = _sample(run)
        sample = run.take(sampled)._replace(time=time)
        damage = _probe_damage(sample)
        hazard = np.sqrt((damage * damage).mean(axis=0))
        groups = _groups(sample, hazard * time)
        middles = np.array([middle for middle, _ in groups])
        stands_for = np.array([(hazard[rows] * time[rows]).sum() for _, rows in groups]) / hazard[middles]
        shares = _adjusted(stands_for, damage[:, middles], (damage * time).sum(axis=1))
        rows = np.union1d(sampled[middles], peak_rows(cases, run.speed > 0))
    return rows, np.bincount(np.searchsorted(rows, sampled[middles]), shares, len(rows))
