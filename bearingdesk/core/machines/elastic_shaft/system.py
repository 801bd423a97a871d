"""The beam on its bearings, solved for many points at once.

The unknowns are the beam's deflections and slopes at the supports, in y and then in z; its axial displacements there;
and whatever an outer ring can do. Slopes are scaled to lengths by the shaft's greatest diameter.
"""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.equilibrium import TILT_X, TILT_Y, TRAVEL, X, Y, Z
from bearingdesk.core.inner.newton import Body, Bounds, minimise
from bearingdesk.core.machines.elastic_shaft.beam import Beam, BeamLoads, Lines

RIGID = 1e9  # N/mm
_TOLERANCE = 1e-6


class Mount(NamedTuple):
    """A bearing in its seat. Its own x, y and z are the shaft's y, z and x."""

    bearing: Body
    offset: Array  # of the seat, in the bearing's six coordinates × points
    shoulder: float = RIGID  # the axial stiffness of the outer ring's seat; 0 if it slides
    side: int = 0  # the shoulder stops the ring only that way; 0 for both
    spring: Numbers = 0.0  # a force on the outer ring, along +x
    housing: float | None = None  # radial stiffness
    ribs: float = 0.0  # axial stiffness beside that of the rolling elements
    radial: bool = True  # False: the outer ring has play in its housing
    pair_spring: Numbers = 0.0  # between the two rows of a pair


class Linear(NamedTuple):
    """A bearing that is a spring, as 6 × 6."""

    stiffness: Array

    def balance(self, u: Array) -> tuple[Array, Array, Array]:
        force = self.stiffness @ u
        return np.abs(force[:3]).sum(axis=0), force, self.stiffness[:, :, None] + 0 * u[0]

    def taken(self, points: Array) -> "Linear":
        return self


class _Mounted(NamedTuple):
    mounts: Sequence[Mount]
    maps: Sequence[Array]  # from the unknowns to each bearing's coordinates
    rings: Sequence[int]  # the unknown that is each outer ring's axial displacement
    linear: Array

    def of_bearing(self, index: int, u: Array) -> tuple[Array, Array, Array, Array]:
        """Its displacement, and its balance."""
        mount = self.mounts[index]
        q = self.maps[index] @ u - mount.offset
        total, force, stiffness = mount.bearing.balance(q)
        force[Z] += mount.ribs * q[Z]
        stiffness[Z, Z] += mount.ribs
        return q, total, force, stiffness

    def shoulder(self, index: int, u: Array) -> Array:
        mount = self.mounts[index]
        return np.asarray(mount.shoulder * (mount.side * u[self.rings[index]] >= 0))

    def balance(self, u: Array) -> tuple[Array, Array, Array]:
        total, force, stiffness = 0 * u[0], self.linear @ u, self.linear + 0 * u[0, :, None, None]
        for index, (mapping, ring) in enumerate(zip(self.maps, self.rings, strict=True)):
            _, loads, carried, tangent = self.of_bearing(index, u)
            total, shoulder = total + loads, self.shoulder(index, u)
            force += mapping.T @ carried
            force[ring] += shoulder * u[ring]
            stiffness += mapping.T @ np.moveaxis(tangent, 2, 0) @ mapping
            stiffness[:, ring, ring] += shoulder
        return total, force, np.moveaxis(stiffness, 0, 2)

    def taken(self, points: Array) -> "_Mounted":
        mounts = [m._replace(bearing=m.bearing.taken(points), offset=m.offset[:, points]) for m in self.mounts]
        return self._replace(mounts=mounts)


class BearingState(NamedTuple):
    """In the bearing's coordinates, with a last axis for the points."""

    displacement: Array
    force: Array
    stiffness: Array


class Balance(NamedTuple):
    outcome: Array
    bearings: list[BearingState]
    u: Array


class System:
    def __init__(self, beam: Beam, mounts: Sequence[Mount], loads: BeamLoads) -> None:
        self.beam, self.mounts, self.loads, n = beam, mounts, loads, len(mounts)
        self._scale = np.tile([1.0, beam.diameter], n)
        self._bending = 4 * n
        size = 6 * n + sum(2 * (m.housing is not None) + bool(np.any(m.pair_spring)) for m in mounts)
        extra, rings = count(6 * n), range(5 * n, 6 * n)
        self._seats, self._load = np.zeros((size, size)), np.zeros((size, loads.axial.shape[1]))
        self._seats[4 * n : 5 * n, 4 * n : 5 * n] = beam.axial.stiffness
        maps = [self._mapping(j, mount, rings[j], extra) for j, mount in enumerate(mounts)]
        linear = self._seats.copy()
        linear[: 4 * n, : 4 * n] = np.kron(np.eye(2), beam.lateral.stiffness / np.outer(self._scale, self._scale))
        self._mounted = _Mounted(mounts, maps, rings, linear)
        lateral, axial = beam.nodal(loads)
        across = beam.lateral.loads(lateral) / self._scale[:, None]
        self._load[: 5 * n] = np.vstack([across.real, across.imag, beam.axial.loads(axial)])

    def _mapping(self, j: int, mount: Mount, ring: int, extra: "count[int]") -> Array:
        """Also enters its springs."""
        n, mapping = self._bending // 4, np.zeros((6, len(self._seats)))
        mapping[[X, Y], [2 * j, 2 * (n + j)]] = mount.radial
        mapping[[TILT_Y, TILT_X], [2 * j + 1, 2 * (n + j) + 1]] = np.array([1, -1]) / self.beam.diameter
        mapping[Z, [4 * n + j, ring]] = 1, -1
        self._load[ring] = mount.spring
        for direction in (X, Y) if mount.housing is not None else ():
            mapping[direction, unknown := next(extra)] = -mount.radial
            self._seats[unknown, unknown] = mount.housing
        if np.any(mount.pair_spring):
            mapping[TRAVEL, unknown := next(extra)] = 1
            self._load[unknown] = mount.pair_spring
        return mapping

    def solve(self) -> Balance:
        load = self._load
        bounds = Bounds(0.02, 20 + 0.05 * self.beam.x[-1], 1e-4, _TOLERANCE)
        with np.errstate(all="ignore"):
            u, _, outcome = minimise(self._mounted, load, np.ones(load.shape, dtype=bool), 0 * load, bounds)
            states = (self._mounted.of_bearing(j, np.nan_to_num(u)) for j in range(len(self._mounted.mounts)))
            return Balance(outcome, [BearingState(q, force, tangent) for q, _, force, tangent in states], u)

    def lines(self, balance: Balance) -> Lines:
        y, z, axial = np.split(balance.u[: 5 * self._bending // 4], [self._bending // 2, self._bending])
        return self.beam.lines(self.loads, (y + 1j * z) / self._scale[:, None], axial)

    def tangent(self, balance: Balance, point: int, bearings: Sequence[Array]) -> Array:
        """Of the whole beam in y and z, on bearings of these stiffnesses. All else gives way as it does at rest."""
        mounted, bending = self._mounted, self._bending
        seats = self._seats + sum(mapping.T @ K @ mapping for mapping, K in zip(mounted.maps, bearings, strict=True))
        for index, ring in enumerate(mounted.rings):
            seats[ring, ring] += mounted.shoulder(index, balance.u)[point]
        # A trace of stiffness holds what is loose in its play.
        others = seats[bending:, bending:] + np.eye(len(seats) - bending)
        supports = seats[:bending, :bending] - seats[:bending, bending:] @ np.linalg.solve(
            others, seats[bending:, :bending]
        )
        scale, beam = np.tile(self._scale, 2), self.beam
        whole, held = (
            np.kron(np.eye(2), beam.stiffness),
            np.append(beam.supported, len(beam.stiffness) + beam.supported),
        )
        whole[np.ix_(held, held)] += supports * np.outer(scale, scale)
        return whole
