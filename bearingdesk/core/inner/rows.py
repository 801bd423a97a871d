"""The rows of a bearing: its elements in their places, summed to the force on the ring and its stiffness."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inner.elements import Elements, elements_of
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.newton import taken


class Circle(NamedTuple):
    """The places of the elements. With loads in one plane, half the ring stands for the whole, and sin ψ drops out.

    A point with fewer elements than others repeats its last one, with no weight.
    """

    harmonics: Array  # (1, cos ψ, sin ψ) × elements × points
    weighted: Array
    products: Array  # of each two harmonics, weighted


def circle_of(per_row: Array, half: bool = False) -> Circle:
    counts, which = np.unique(per_row, return_inverse=True)
    last = counts // 2 if half else counts - 1
    index = np.arange(last[-1] + 1)[:, None]
    angle = 2 * np.pi * np.minimum(index, last) / counts
    weights = (index <= last) * np.where(half & (index > 0) & (2 * index < counts), 2.0, 1.0)
    harmonics = np.stack([np.ones_like(angle), np.cos(angle), np.sin(angle)][: 2 if half else 3])
    weighted = weights * harmonics
    return Circle(*(values.take(which, axis=-1) for values in (harmonics, weighted, weighted * harmonics[:, None])))


class Rows(NamedTuple):
    elements: Elements
    circle: Circle

    def coordinates(self, u: Array) -> Array:
        amplitudes = np.einsum("rchdn,dn->rchn", self.elements.mapping[:, :, : len(self.circle.harmonics)], u)
        amplitudes[:, :, 0] += self.elements.rest
        return np.asarray(np.einsum("rchn,hen->rcen", amplitudes, self.circle.harmonics))

    def balance(self, u: Array) -> tuple[Array, Array, Array]:
        elements, circle = self
        loads, forces, tangents = elements.answer(self.coordinates(u))
        mapping = elements.mapping[:, :, : len(circle.harmonics)]
        force = np.einsum("rchdn,rchn->dn", mapping, np.einsum("rcen,hen->rchn", forces, circle.weighted))
        local = np.einsum("rten,hgen->rthgn", tangents, circle.products)[:, [[0, 1], [1, 2]]]
        stiffness = np.einsum("rchdn,rchfn->dfn", mapping, np.einsum("rcbhgn,rbgfn->rchfn", local, mapping))
        return np.einsum("ren,en->n", loads, circle.weighted[0]), force, stiffness

    def taken(self, points: Array) -> "Rows":
        return Rows(taken(self.elements, points), taken(self.circle, points))


def rows_of(geometry: Geometry, radial_clearance: Array, axial_clearance: Array) -> Rows:
    """Of one bearing, with the whole ring, at as many points as there are clearances."""
    points = np.ones_like(radial_clearance)
    each = geometry.with_numbers([np.ravel(number) * points for number in geometry.numbers])
    elements = elements_of(each, int(np.ravel(each.rows)[0]), radial_clearance, axial_clearance)
    return Rows(elements, circle_of(np.asarray(each.per_row)))
