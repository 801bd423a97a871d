"""Solves each point of a ranking once.

Many bearings of a catalogue differ only outside, and an edit leaves most load cases as they were.
"""

from collections import deque
from collections.abc import Callable, Hashable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array

# Fewer points cost next to nothing more than one. With these limits, at most 130 MB are held, and usually 5.
_FEWEST, _MOST, _MOST_BATCHES = 150, 20_000, 16


class _Batch(NamedTuple):
    solver: Hashable
    keys: Array  # rising
    points: Array
    answers: Array


_recent: deque[_Batch] = deque(maxlen=_MOST_BATCHES)


def forget() -> None:
    _recent.clear()


def solved_once(solver: Hashable, points: Array, solve: Callable[[Array], Array]) -> Array:
    """`points` are numbers × points, and `solve` gives answers × points for any of them, each on its own merits.

    `solver` names all else that the answers depend on.
    """
    plain = np.where(np.isnan(points), -7.0, points)
    mixed = np.einsum("k,kn->n", np.sqrt(np.arange(2.0, len(points) + 2)), plain)
    keys, first, back = np.unique(mixed, return_index=True, return_inverse=True)
    every, plain = plain, plain.take(first, axis=1)
    if (plain.take(back, axis=1) != every).any():  # two points share a key, as where one number swamps the others
        return solve(points)
    if not _FEWEST <= keys.size <= _MOST:
        return solve(points.take(first, axis=1)).take(back, axis=1)
    missing, parts = np.arange(keys.size), []
    for batch in reversed(tuple(_recent)):
        if batch.solver == solver and missing.size:
            places = np.minimum(np.searchsorted(batch.keys, keys[missing]), batch.keys.size - 1)
            found = np.flatnonzero(batch.keys[places] == keys[missing])
            found = found[(batch.points.take(places[found], axis=1) == plain.take(missing[found], axis=1)).all(axis=0)]
            if found.size:
                parts.append((missing[found], batch.answers.take(places[found], axis=1)))
                missing = np.delete(missing, found)
    if missing.size:
        parts.append((missing, solve(points.take(first[missing], axis=1))))
    order = np.argsort(np.concatenate([which for which, _ in parts]))
    answers = np.concatenate([part for _, part in parts], axis=1).take(order, axis=1)
    _recent.append(_Batch(solver, keys, plain, answers))
    return np.asarray(answers.take(back, axis=1))
