"""Finds the swings of a run from its signed speed."""

import numpy as np

from bearingdesk.core.basics.arrays import Array

# A move back by less than this is noise or an overshoot, unless the run consists of such moves.
_LEAST_DEG = 0.2
# Slower than this share of the run's high speeds, a row may be at rest.
_NOISE = 0.01
_HIGH_PERCENTILE = 99


def _starts(rows: Array, speed_rpm: Array) -> Array:
    """Where, among these rows, a move in the other direction begins."""
    forwards = speed_rpm[rows] > 0
    return np.append(0, rows[1:][forwards[1:] != forwards[:-1]])


def reversal_angles(speed_rpm: Array, step_s: Array) -> Array | None:
    """For each row that moves, the angle in degrees from the reversal before it to the one after. None: no reversal.

    A rest does not end a swing unless the motion goes on the other way.

    >>> reversal_angles(np.array([1.0, 1, 0, 1, -3, 3]), np.ones(6)).tolist()
    [18.0, 18.0, 0.0, 18.0, 18.0, 18.0]
    """
    if not speed_rpm.min() < 0 < speed_rpm.max():
        return None
    size = np.abs(speed_rpm)
    turned, starts = 6 * speed_rpm * step_s, _starts(np.flatnonzero(size), speed_rpm)
    small = np.repeat(np.abs(np.add.reduceat(turned, starts)) < _LEAST_DEG, np.diff(starts, append=len(size)))
    brisk = size > _NOISE * np.percentile(size[size > 0], _HIGH_PERCENTILE)
    dithers = step_s[small & brisk].sum() > step_s[~small & (size > 0)].sum()
    starts = _starts(np.flatnonzero((size > 0) & (~small | (brisk & dithers))), speed_rpm)
    if len(starts) < 2:
        return None
    angles = np.abs(np.add.reduceat(turned, starts))
    # The recording may begin and end within a swing.
    angles[0], angles[-1] = angles[:2].max(), angles[-2:].max()
    return np.asarray(np.repeat(angles, np.diff(starts, append=len(size))) * (size > 0))
