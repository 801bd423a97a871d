"""Finds the rows of a run on which a check of any bearing can turn."""

import heapq
from collections.abc import Iterator

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inputs.cases import LOADS, MOTIONS, Cases

_BINS = 2048
# What axial load counts for beside radial load, in the static load of a bearing whose contacts lie at 45°.
_AXIAL_WEIGHT = 0.44


def _front(x: Array, y: Array) -> Array:
    """The points that no other one beats in both x and y, by falling x."""
    bins = ((x - x.min()) / (np.ptp(x) or 1.0) * (_BINS - 1)).astype(np.intp)
    best = np.full(_BINS + 1, -np.inf)
    np.maximum.at(best, bins, y)
    rows = np.flatnonzero(y > np.maximum.accumulate(best[::-1])[::-1][bins + 1])
    # Steady loads leave many equal points, which need no sorting.
    rows = rows[np.append(True, (np.diff(x[rows]) != 0) | (np.diff(y[rows]) != 0))]
    rows = rows[np.lexsort((-y[rows], -x[rows]))]
    front: Array = rows[np.append(True, y[rows[1:]] > np.maximum.accumulate(y[rows])[:-1])]
    return front


def _outline(x: Array, y: Array, most: int) -> Array:
    """The corners of the convex hull, at which every a·x + b·y with a, b ≥ 0 peaks; the boldest, if over `most`."""
    front = _front(x, y)
    if len(front) <= 2:
        return front
    u, v = ((values[front] - values[front].min()) / np.ptp(values[front]) for values in (x, y))
    corners, bulges = [0, len(front) - 1], list[tuple[float, int, int, int]]()

    def look_between(a: int, b: int) -> None:
        height = (u[a:b] - u[a]) * (v[b] - v[a]) - (v[a:b] - v[a]) * (u[b] - u[a])
        if (highest := height.max() / max(np.hypot(u[b] - u[a], v[b] - v[a]), 1e-300)) > 1e-14:
            heapq.heappush(bulges, (-highest, a, a + int(height.argmax()), b))

    look_between(*corners)
    while bulges and len(corners) < most:
        _, a, corner, b = heapq.heappop(bulges)
        corners.append(corner)
        look_between(a, corner)
        look_between(corner, b)
    return front[corners]


def _lightest(x: Array, y: Array, most: int) -> Array:
    """An equivalent load is least somewhere on the lower front, and not only at its corners."""
    front = _front(-x, -y)
    spaced = np.linspace(0, len(front) - 1, min(most, len(front))).astype(np.intp)
    rows: Array = front[np.append(spaced, _outline(-x[front], -y[front], most // 2))]
    return rows


def _load_peaks(Fr: Array, Fa: Array, M: Array, most: int) -> Iterator[Array]:
    if M.any():
        # A bearing that is rated for a moment has such contacts. Its static load is this one plus a multiple of M.
        yield _outline(Fr + _AXIAL_WEIGHT * Fa, M, most)
        # Its tilt peaks with the moment, and more where little else holds the rollers in contact.
        yield from (_outline(M, other, most // 12) for other in (Fr, -Fr, Fa, -Fa))
    else:
        yield _outline(Fr, Fa, most)


def peak_rows(cases: Cases, moving: Array) -> Array:
    columns = {name: getattr(cases, name)[0] for name in LOADS + MOTIONS}
    Fr, Fa, M = columns["radial_N"], np.abs(columns["axial_N"]), columns["moment_Nm"]
    found = [*_load_peaks(Fr, Fa, M, 160)]
    with np.errstate(all="ignore"):
        ratios = [np.nan_to_num(Fa / Fr), np.nan_to_num(Fr / Fa)]
    found += [np.array([values.argmin(), values.argmax()]) for values in (*columns.values(), *ratios)]
    swept = cases.swept_deg[0]
    if len(swinging := np.flatnonzero(swept)):
        found.append(swinging[[swept[swinging].argmin()]])
        if len(onwards := np.flatnonzero(moving & ((swept == 0) | (swept >= 360)))) and not M.any():
            found.append(onwards[_lightest(Fr[onwards], Fa[onwards], 32)])
    # Least loads, and some largest ones, are asked for only in motion, or only in a motion that does not reverse.
    for name in ("speed_rpm", "swing_deg", "stroke_mm", "travel_m_per_min") if cases.timed else ("",):
        rows = np.flatnonzero(moving & (columns[name] > 0) if name else moving)
        if not len(rows):
            continue
        radial, axial = Fr[rows], Fa[rows]
        picked = [_outline(radial, axial, 16), _lightest(radial, axial, 32)] if not M.any() else []
        if name:
            extent = columns[name][rows]
            pace = extent * columns["cycles_per_min"][rows] if name in ("swing_deg", "stroke_mm") else extent
            picked.append(np.array([extent.argmin(), pace.argmin(), pace.argmax()]))
            # Heat limits a product of powers of load and speed, which is a straight line between their logarithms.
            for load in (radial, axial) if not M.any() else ():
                if len(loaded := np.flatnonzero(load)):
                    picked.append(loaded[_outline(np.log(load[loaded]), np.log(pace[loaded]), 32)])
        found += [rows[among] for among in picked]
    return np.unique(np.concatenate(found))
