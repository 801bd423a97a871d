"""Finds the swings of a run from its signed speed."""

import numpy as np

from bearingdesk.core.basics.arrays import Array

# Slower than this share of the run's high speeds, a row reverses nothing: that is the noise of a signal at rest.
_NOISE = 0.01
_HIGH_PERCENTILE = 99


def reversal_angles(speed_rpm: Array, step_s: Array) -> Array | None:
    """For each row that moves, the angle in degrees from the reversal before it to the one after. None: no reversal.

    A rest does not end a swing unless the motion goes on the other way.

    >>> reversal_angles(np.array([1.0, 1, 0, 1, -3, 3]), np.ones(6)).tolist()
    [18.0, 18.0, 0.0, 18.0, 18.0, 18.0]
    """
    if not speed_rpm.min() < 0 < speed_rpm.max():
        return None
    size = np.abs(speed_rpm)
    clear = np.flatnonzero(size > _NOISE * np.percentile(size[size > 0], _HIGH_PERCENTILE))
    forwards = speed_rpm[clear] > 0
    starts = np.append(0, clear[1:][forwards[1:] != forwards[:-1]])
    if len(starts) < 2:
        return None
    angles = np.abs(np.add.reduceat(6 * speed_rpm * step_s, starts))
    # The recording may begin and end within a swing.
    angles[0], angles[-1] = angles[:2].max(), angles[-2:].max()
    return np.asarray(np.repeat(angles, np.diff(starts, append=len(size))) * (size > 0))
