"""A stepped Timoshenko beam, in N, mm and tonnes.

Both planes of bending share one matrix, with a deflection and a slope at each node; their values are y + i·z. The
axial bar has its own. Results at the nodes are exact.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array

# Nodes closer than this are one: a shorter element costs digits.
_MERGED_MM = 0.01
_ELEMENTS = 24
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)


class Material(NamedTuple):
    modulus: float = 210_000.0
    poisson: float = 0.3
    density: float = 7.85e-9
    shear: bool = True  # False: Euler's beam, with no rotary inertia either


class BeamLoads(NamedTuple):
    """With a last axis for the points."""

    lateral: Array  # a force and a couple for each node
    axial: Array
    weight: Array  # gravity along x and along y, in mm/s²


class Lines(NamedTuple):
    """At both ends of each element, so that a step has both its sides."""

    x: Array
    deflection: Array
    slope: Array
    moment: Array
    axial_force: Array
    area: Array
    modulus: Array  # of the section, in bending

    def moved_at(self, x: float) -> Array:
        """Across the axis, in µm."""
        return np.asarray(1000 * np.abs(self.deflection[np.abs(self.x - x).argmin()]))


def _nodes(steps: Array, places: Iterable[float]) -> Array:
    fixed = [0.0]
    for x in sorted([*steps[1:].tolist(), *places]):
        if x - fixed[-1] > _MERGED_MM:
            fixed.append(x)
    parts = (
        np.linspace(a, b, 1 + int(np.ceil((b - a) * _ELEMENTS / steps[-1] - 0.2) or 1))[1:] for a, b in pairwise(fixed)
    )
    return np.concatenate([[0.0], *parts])


def _assembled(matrices: Array) -> Array:
    """Each element shares its last node with the next."""
    count, size, _ = matrices.shape
    index = (size // 2 * np.arange(count))[:, None] + np.arange(size)
    whole = np.zeros((index.max() + 1,) * 2)
    np.add.at(whole, (index[:, :, None], index[:, None]), matrices)
    return whole


class Condensed:
    """A stiffness matrix seen from some of its coordinates."""

    def __init__(self, stiffness: Array, kept: Array) -> None:
        self._kept, self._inner = kept, np.setdiff1d(np.arange(len(stiffness)), kept)
        self._compliance = np.linalg.inv(stiffness[np.ix_(self._inner, self._inner)])
        self._follows = -self._compliance @ stiffness[np.ix_(self._inner, kept)]
        self.stiffness: Array = stiffness[np.ix_(kept, kept)] + stiffness[np.ix_(kept, self._inner)] @ self._follows

    def loads(self, whole: Array) -> Array:
        return np.asarray(whole[self._kept] + self._follows.T @ whole[self._inner])

    def displacements(self, kept: Array, loads: Array) -> Array:
        whole = np.zeros_like(loads)
        whole[self._kept], whole[self._inner] = kept, self._follows @ kept + self._compliance @ loads[self._inner]
        return whole


def _without_rigid_forces(stiffness: Array, motions: Array) -> Array:
    """Rounding leaves a stiff beam a force against moving as a whole, which would not balance."""
    keep = np.eye(len(stiffness)) - motions @ np.linalg.pinv(motions)
    return np.asarray(keep @ (stiffness + stiffness.T) / 2 @ keep)


class Beam:
    def __init__(
        self,
        sections: Sequence[tuple[float, float, float]],
        supports: Sequence[float],
        places: Iterable[float],
        material: Material,
    ) -> None:
        """`sections` are length, diameter and bore. There is a node at each support and each of the `places`."""
        lengths, outside, inside = np.array(sections, dtype=float).T
        steps = np.append(0, np.cumsum(lengths))
        self.material, self.x, self.diameter = material, _nodes(steps, [*supports, *places]), float(outside.max())
        self.length = L = np.diff(self.x)
        within = np.clip(np.searchsorted(steps, self.x[:-1] + L / 2) - 1, 0, len(lengths) - 1)
        D, d, (E, nu, _, shear) = outside[within], inside[within], material
        self.area, self.inertia = np.pi * (D**2 - d**2) / 4, np.pi * (D**4 - d**4) / 64
        self._modulus, m = 2 * self.inertia / D, (d / D) ** 2
        cowper = 6 * (1 + nu) * (1 + m) ** 2 / ((7 + 6 * nu) * (1 + m) ** 2 + (20 + 12 * nu) * m)
        self._phi = phi = shear * 24 * (1 + nu) * self.inertia / (cowper * self.area * L**2)
        a, b, near, far = 12 + 0 * L, 6 * L, (4 + phi) * L**2, (2 - phi) * L**2
        terms = np.array([[a, b, -a, b], [b, near, -b, far], [-a, -b, a, -b], [b, far, -b, near]])
        self._bending: Array = np.moveaxis(terms * E * self.inertia / (L**3 * (1 + phi)), 2, 0)
        self.stiffness = _assembled(self._bending)
        nodes = np.array([self.node(x) for x in supports])
        self.supported: Array = (2 * nodes[:, None] + [0, 1]).ravel()
        self.lateral = Condensed(self.stiffness, self.supported)
        self.axial = Condensed(_assembled((E * self.area / L)[:, None, None] * np.array([[1, -1], [-1, 1]])), nodes)
        one = np.ones(len(nodes))
        shifts = np.stack([np.stack([one, 0 * one], 1).ravel(), np.stack([self.x[nodes], one], 1).ravel()], 1)
        self.lateral.stiffness = _without_rigid_forces(self.lateral.stiffness, shifts)
        self.axial.stiffness = _without_rigid_forces(self.axial.stiffness, one[:, None])

    def node(self, x: float) -> int:
        return int(np.abs(self.x - x).argmin())

    def no_loads(self, points: int) -> BeamLoads:
        nodes = len(self.x)
        return BeamLoads(np.zeros((2 * nodes, points), complex), np.zeros((nodes, points)), np.zeros((2, points)))

    def _weights(self, loads: BeamLoads) -> tuple[Array, Array]:
        """What the own weight puts on the two ends of each element: along it, and across it."""
        L = self.length
        along, across = (self.material.density * self.area * L)[:, None] * loads.weight[:, None]
        return along / 2, np.stack([0.5 + 0 * L, L / 12, 0.5 + 0 * L, -L / 12], 1)[:, :, None] * across[:, None]

    def nodal(self, loads: BeamLoads) -> tuple[Array, Array]:
        """Lateral and axial, with the own weight."""
        (along, across), lateral, axial = self._weights(loads), loads.lateral.copy(), loads.axial.copy()
        lateral[:-2] += across[:, :2].reshape(len(lateral) - 2, -1)
        lateral[2:] += across[:, 2:].reshape(len(lateral) - 2, -1)
        axial[:-1] += along
        axial[1:] += along
        return lateral, axial

    def lines(self, loads: BeamLoads, lateral: Array, axial: Array) -> Lines:
        """From the displacements at the supports."""
        (across, along), (bar_weight, weight) = self.nodal(loads), self._weights(loads)
        w, u = self.lateral.displacements(lateral, across), self.axial.displacements(axial, along)
        ends = w[(2 * np.arange(len(self.length)))[:, None] + np.arange(4)]
        forces = self._bending @ ends - weight
        pull = (self.material.modulus * self.area / self.length)[:, None] * np.diff(u, axis=0)

        def both(first: Array, second: Array) -> Array:
            return np.stack([first, second], axis=1).reshape(2 * len(first), *first.shape[1:])

        return Lines(
            both(self.x[:-1], self.x[1:]),
            both(ends[:, 0], ends[:, 2]),
            both(ends[:, 1], ends[:, 3]),
            both(-forces[:, 1], forces[:, 3]),
            both(pull + bar_weight, pull - bar_weight),
            self.area.repeat(2),
            self._modulus.repeat(2),
        )

    def masses(self) -> tuple[Array, Array]:
        """Of one plane: the mass matrix with the rotary inertia, and the polar inertia."""
        s, L, phi = (_POINTS[:, None] + 1) / 2, self.length, self._phi
        bow = phi * (s - s**2) / 2
        deflection = np.array([
            1 - 3 * s**2 + 2 * s**3 + phi * (1 - s), L * (s - 2 * s**2 + s**3 + bow),
            3 * s**2 - 2 * s**3 + phi * s, L * (s**3 - s**2 - bow),
        ])  # fmt: skip
        turn = 6 * (s**2 - s) / L
        rotation = np.array([turn, 1 - 4 * s + 3 * s**2 + phi * (1 - s), -turn, 3 * s**2 - 2 * s + phi * s])
        moving, turning = (
            _assembled(
                np.einsum("g,e,ige,jge->eij", _WEIGHTS / 2, self.material.density * size * L / (1 + phi) ** 2, N, N)
            )
            for size, N in ((self.area, deflection), (self.inertia * self.material.shear, rotation))
        )
        return moving + turning, 2 * turning
