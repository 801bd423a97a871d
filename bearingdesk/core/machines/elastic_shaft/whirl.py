"""The speeds at which an unbalance meets a bending mode of the turning shaft."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.machines.elastic_shaft.beam import Beam


class Disc(NamedTuple):
    """In mm and tonnes."""

    x: float
    mass: float
    diametral: float = 0.0
    polar: float = 0.0


def critical_speeds(beam: Beam, stiffness: Array, discs: Iterable[Disc], most: int = 3) -> list[float]:
    """In rad/s, the lowest first. `stiffness` is of both planes; raises LinAlgError unless it holds the shaft.

    A mode that whirls against the rotation is left out, since an unbalance does not drive it.
    """
    mass, polar = beam.masses()
    for disc in discs:
        node = 2 * beam.node(disc.x)
        mass[[node, node + 1], [node, node + 1]] += disc.mass, disc.diametral
        polar[node + 1, node + 1] += disc.polar
    root = np.linalg.inv(np.linalg.cholesky(stiffness))
    # At a critical speed the whirl is as fast as the shaft, so the gyroscopic moment acts like an inertia.
    values, vectors = np.linalg.eigh(root @ np.block([[mass, -1j * polar], [1j * polar, mass]]) @ root.T)
    y, z = np.split(root.T @ vectors[:, ::-1][:, : 2 * most + 4], 2)
    y, z = y[::2], z[::2]
    # 1 for a circle forwards and −1 backwards. Unequal supports leave nearly straight lines, which count.
    sense = -2 * (y.conj() * z).imag.sum(axis=0) / (np.abs(y) ** 2 + np.abs(z) ** 2).sum(axis=0)
    found = values[::-1][: len(sense)]
    return [float(value**-0.5) for value in found[(sense > -0.9) & (found > 1e-12 * found[0])][:most]]
