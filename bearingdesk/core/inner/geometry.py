"""The inside of a ball or roller bearing, in mm and rad."""

from typing import Literal, NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.inner.contact import STEEL_MODULUS

Kind = Literal["ball", "straight", "tapered", "barrel"]


class Geometry(NamedTuple):
    """z is the axis. Two rows mirror one another in z = 0. The numbers broadcast, so one record holds many bearings."""

    kind: Kind
    per_row: Numbers  # Z
    diameter: Numbers  # Dw
    pitch: Numbers  # Dpw
    angle: Numbers = 0.0
    length: Numbers = 0.0  # Lwe
    rows: Numbers = 1
    offset: Numbers = 0.0  # z of the last row
    side: Numbers = 0.0  # of that row: 1 carries +Fz, −1 carries −Fz (so an O), and 0 is a radial contact
    row_rating: Numbers = np.nan  # the dynamic load rating of one row
    inner_groove: Numbers = 0.52  # radius over Dw
    outer_groove: Numbers = 0.53
    modulus: Numbers = STEEL_MODULUS  # of element and ring together
    thrust: bool = False  # its ratings are axial

    @property
    def gamma(self) -> Array:
        return np.asarray(self.diameter * np.cos(self.angle) / self.pitch)

    @property
    def fill(self) -> Array:
        """The share of the pitch circle that the elements take."""
        return np.asarray(self.per_row * self.diameter / (np.pi * self.pitch))

    @property
    def groove_distance(self) -> Array:
        """Between the centres of the two grooves, when a ball just touches both."""
        return np.asarray((self.inner_groove + self.outer_groove - 1) * self.diameter)

    @property
    def numbers(self) -> tuple[Numbers, ...]:
        return self[1:-1]

    def with_numbers(self, numbers: "list[Array] | Array") -> "Geometry":
        return self._replace(**dict(zip(self._fields[1:-1], numbers, strict=True)))


class PassOrders(NamedTuple):
    """Frequencies over the speed between the rings."""

    outer: Array
    inner: Array
    spin: Array
    cage: Array


def pass_orders(geometry: Geometry, outer_turns: bool = False) -> PassOrders:
    """Schaeffler gives 5.24, 7.76 and 2.49 for an NU206-E:

    >>> [round(float(order), 2) for order in pass_orders(Geometry("straight", 13, 9.0, 46.5))[:3]]
    [5.24, 7.76, 2.49]
    """
    Z, D_w, D_pw, angle = geometry.per_row, geometry.diameter, geometry.pitch, geometry.angle
    if geometry.kind == "tapered":
        # The angle is the cup's; the roller's axis lies half its own cone flatter.
        angle = angle - np.arctan(D_w * np.sin(angle) / (D_pw + D_w * np.cos(angle)))
    gamma = np.asarray(D_w * np.cos(angle) / D_pw)
    cage = (1 + gamma if outer_turns else 1 - gamma) / 2
    return PassOrders(Z * (1 - gamma) / 2, Z * (1 + gamma) / 2, D_pw * (1 - gamma**2) / (2 * D_w), cage)
