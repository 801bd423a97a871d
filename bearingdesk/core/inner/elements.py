"""How balls and rollers answer to a displacement (Hertz, and the laminae of ISO/TS 16281).

Each element has two coordinates that are linear in the displacement of the ring: for a ball the radial and the axial
distance between the centres of its grooves, for a roller its compression in the middle and the excess at one end.
Arrays are rows × 2 × elements × points.
"""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inner.contact import line_stiffness, point_contact
from bearingdesk.core.inner.geometry import Geometry

# With loaded roller ends the life depends on this number, so it stays fixed.
LAMINAE = 31
# Their centres, from −1 to 1 along the roller.
PLACES = (2 * np.arange(LAMINAE) + 1) / LAMINAE - 1
# Single precision makes the laminae three times quicker, and leaves seven digits.
_X = PLACES.astype(np.float32)
_POWERS = np.stack([np.ones_like(_X), _X, _X * _X], axis=1)


def _coordinate(radial: Array, axial: Array, tilt: Array, z: Array, spring: Array) -> Array:
    """Of radial·ur + axial·uz + tilt·φ at a row: its parts in 1, cos ψ and sin ψ, by ux, uy, uz, θx, θy and travel.

    φ = θx·sin ψ − θy·cos ψ is the tilt of the ring's section at the element.
    """
    zero = np.zeros_like(z)
    lever = tilt - radial * z
    parts = (
        (zero, zero, zero + axial, zero, zero, zero + spring),
        (zero + radial, zero, zero, zero, -lever, zero),
        (zero, zero + radial, zero, lever, zero, zero),
    )
    return np.moveaxis(np.array(parts), 2, 0)


def _rows(geometry: Geometry, rows: int) -> tuple[Array, Array]:
    """z and the side of each row."""
    mirror = np.array([[-1.0], [1.0]])[-rows:]
    return mirror * geometry.offset, mirror * geometry.side


class Balls(NamedTuple):
    rest: Array  # the coordinates with no displacement
    mapping: Array  # rows × 2 × 3 harmonics × 6 displacements × points
    side: Array
    distance: Array
    stiffness: Array  # Q = stiffness·δ^1.5
    least_radial: Array

    @classmethod
    def of(cls, geometry: Geometry, rows: int, radial: Array, axial: Array) -> "Balls":
        cos, sin, A = np.cos(geometry.angle), np.sin(geometry.angle), geometry.groove_distance
        (z, side), beyond = _rows(geometry, rows), (geometry.inner_groove - 0.5) * geometry.diameter
        zero, radius = np.zeros_like(z), geometry.pitch / 2 + beyond * cos
        outwards = _coordinate(zero + 1, zero, zero, z + side * beyond * sin, zero)
        along = _coordinate(zero, zero + 1, zero + radius, z, np.minimum(side, 0))
        rest = np.stack([zero + A * cos - radial / 2, side * (A * sin - axial / 2)], axis=1)
        stiffness = ball_contacts(geometry)[0].sum(axis=0) ** -1.5
        least = np.full_like(A, -np.inf if geometry.thrust else 0.0)
        return cls(rest, np.stack([outwards, along], axis=1), side[:, None], A, stiffness, least)

    def _line(self, coordinates: Array) -> tuple[Array, Array, Array, Array]:
        # There is no shoulder on the side that an angular contact does not carry.
        held = coordinates[:, 1] * self.side >= 0
        radial, axial = np.maximum(coordinates[:, 0], self.least_radial), coordinates[:, 1] * held
        return radial, axial, np.sqrt(radial * radial + axial * axial + 1e-30), held

    def loads(self, coordinates: Array) -> Array:
        """With a last axis for the one lamina."""
        compression = np.maximum(self._line(coordinates)[2] - self.distance, 0)
        return np.asarray((self.stiffness * compression * np.sqrt(compression))[..., None])

    def angles(self, coordinates: Array) -> Array:
        radial, axial, _, _ = self._line(coordinates)
        return np.asarray(np.arctan2(np.abs(axial), radial))

    def answer(self, coordinates: Array) -> tuple[Array, Array, Array]:
        """The load of each element, the forces along its coordinates, and their three derivatives."""
        radial, axial, length, held = self._line(coordinates)
        compression = np.maximum(length - self.distance, 0)
        secant = self.stiffness * np.sqrt(compression)
        load = secant * compression
        across = load / length
        excess = (1.5 * secant - across) / (length * length)
        tangents = across + excess * radial * radial, excess * radial * axial, across * held + excess * axial * axial
        return load, np.stack([across * radial, across * axial], axis=1), np.stack(tangents, axis=1)


def ball_contacts(geometry: Geometry) -> tuple[Array, Array, Array]:
    """Approach, pressure and long half axis under 1 N, at the inner and the outer raceway along the first axis."""
    D_w, gamma = geometry.diameter, geometry.gamma
    rolling = 2 / (D_w * np.stack([1 - gamma, 1 + gamma]))
    across = (2 - 1 / np.stack([geometry.inner_groove + 0 * gamma, geometry.outer_groove + 0 * gamma])) / D_w
    return point_contact(rolling, across, geometry.modulus)


def profile(geometry: Geometry) -> Array:
    """The drop of a roller against one raceway, as points × laminae."""
    D_w, length = np.asarray(geometry.diameter)[..., None], np.asarray(geometry.length)[..., None]
    if geometry.kind == "barrel":
        raceway = np.asarray(geometry.pitch / (2 * np.cos(geometry.angle)))[..., None] + D_w / 2
        return np.asarray((PLACES * length / 2) ** 2 / 2 * (1 / 0.97 - 1) / raceway)
    short = -(0.00045 if geometry.kind == "tapered" else 0.00035) * D_w * np.log(1 - PLACES**2)
    # A long roller is straight in its middle.
    end = np.maximum((np.abs(PLACES) - 1) * length / (2.5 * D_w) + 1, 0)
    long = -0.0005 * D_w * np.log(1 - end**2)
    return np.where((length > 2.5 * D_w) & (geometry.kind == "straight"), long, short)


class Rollers(NamedTuple):
    rest: Array
    mapping: Array
    drop: Array  # laminae × points, against both raceways
    stiffness: Array  # of a lamina: q = stiffness·δ^(10/9)

    @classmethod
    def of(cls, geometry: Geometry, rows: int, radial: Array, axial: Array) -> "Rollers":
        cos, sin = np.cos(geometry.angle), np.sin(geometry.angle)
        z, side = _rows(geometry, rows)
        zero, lean = np.zeros_like(z), side * sin
        middle = _coordinate(zero + cos, lean, lean * geometry.pitch / 2, z, (side < 0) * sin)
        # A barrel roller aligns itself.
        half_length = geometry.length / 2 * (geometry.kind != "barrel")
        end = _coordinate(zero, zero, zero - half_length, z, zero)
        rest = np.stack([-radial / 2 * cos - np.abs(lean) * axial / 2, zero], axis=1)
        drop = (2 * profile(geometry).T).astype(np.float32)
        return cls(rest, np.stack([middle, end], axis=1), drop, np.asarray(line_stiffness(geometry.length) / LAMINAE))

    def _laminae(self, coordinates: Array) -> tuple[Array, Array, Array]:
        """Which rollers touch and, of their laminae, the compression and its ninth root."""
        middle, end = coordinates[:, 0], coordinates[:, 1]
        touching = middle + np.abs(end) > 0
        compression = end[touching].astype(np.float32)[:, None] * _X
        compression += middle[touching].astype(np.float32)[:, None]
        compression -= np.ascontiguousarray(self.drop.T).take(np.nonzero(touching)[2], axis=0)
        root = np.exp(np.log(np.maximum(compression, 1e-30)) / 9)
        root *= compression > 0
        return touching, compression, root

    def loads(self, coordinates: Array) -> Array:
        """Of each lamina, along a last axis."""
        touching, compression, root = self._laminae(coordinates)
        loads = np.zeros((*touching.shape, LAMINAE), dtype=np.float32)
        loads[touching] = np.abs(compression) * root
        return np.asarray(loads * self.stiffness.astype(np.float32)[:, None])

    def answer(self, coordinates: Array) -> tuple[Array, Array, Array]:
        touching, compression, root = self._laminae(coordinates)
        sums = np.zeros((*touching.shape, 5))
        sums[touching] = np.hstack([(root * compression) @ _POWERS[:, :2], root @ (_POWERS * np.float32(10 / 9))])
        sums = np.moveaxis(sums, 3, 1) * self.stiffness
        return sums[:, 0], sums[:, :2], sums[:, 2:]


Elements = Balls | Rollers


def elements_of(geometry: Geometry, rows: int, radial: Array, axial: Array) -> Elements:
    """`radial` and `axial` are the total clearances. Every number is an array of the points."""
    return (Balls if geometry.kind == "ball" else Rollers).of(geometry, rows, radial, axial)
