"""From a support and the bearing chosen for it to what the solver takes, and why the two may not go together."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inner.equilibrium import X, Y, Z
from bearingdesk.core.inner.rows import rows_of
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.elastic_shaft.inputs import ElasticInputs, Support
from bearingdesk.core.machines.elastic_shaft.system import RIGID, Linear, Mount
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.methods.inside.interior import interior_of
from bearingdesk.core.methods.inside.setting import STEEL_EXPANSION, Setting, settings
from bearingdesk.core.methods.inside.two_rows import NO_GEOMETRY

EXPANSION = {"steel": STEEL_EXPANSION, "cast_iron": 10.5e-6, "aluminium": 23e-6}
# In N/mm: round figures for the ribs of a roller bearing, and for a bearing that is still to be chosen.
_RIBS, _STAND_IN = 5e5, 3e5
_SEAT_MM = 0.05
_THINNEST_UNDER_SLEEVE = 0.78
_NO_MODEL = "The model has no stiffness for this kind of bearing. Take a ball or roller bearing of another family."
_ONE_WAY = "This bearing holds one way only. Let its support stop the shaft to the right or the left, or take a pair."
_SHARED_SPRING = "The pair has a spring of its own. Let it float or locate, or take that spring away."


def _paired(bearings: BearingSet, installation: Installation) -> bool:
    return installation.opposed and "spacing_mm" in FAMILIES[bearings.family].rules.inputs


def takes_moment(bearings: BearingSet, installation: Installation) -> Array:
    """Whether each is rated for one."""
    interior = interior_of(bearings)
    if interior is None or interior.geometry.thrust:
        return np.zeros((len(bearings), 1), dtype=bool)
    rated = interior.geometry.kind == "ball" or "max_tilt_mrad" in FAMILIES[bearings.family].rules.inputs
    return np.asarray(((interior.geometry.rows == 2) & rated) | _paired(bearings, installation))


def misfits(
    shaft: ElasticInputs, support: Support, bearings: BearingSet, installation: Installation
) -> Iterator[tuple[str, Array, str]]:
    """The title of a fault, the bearings that have it at this support, and its text."""
    every, interior = np.ones((len(bearings), 1), dtype=bool), interior_of(bearings)
    if interior is None:
        yield "Stiffness", every, NO_GEOMETRY if FAMILIES[bearings.family].parts.inner else _NO_MODEL
        return
    geometry, bore = interior.geometry, bearings["bore_mm"]
    least = np.where(bearings.has("tapered-bore"), _THINNEST_UNDER_SLEEVE * bore, bore - _SEAT_MM)
    seats = np.array(shaft.diameters_at(support.position_mm))
    fits = ((least <= seats) & (seats <= bore + _SEAT_MM)).any(axis=1, keepdims=True)
    yield "Seat", every & ~fits, "The bore is not the shaft's diameter here. Change the diameter, or take another size."
    yield "Stiffness", every & np.isnan(geometry.per_row), NO_GEOMETRY
    paired = _paired(bearings, installation)
    yield "Holds", every & (geometry.rows == 1) & (geometry.side != 0) & (not paired and not support.side), _ONE_WAY
    yield (
        "Holds",
        every & bool(paired and installation.spring_preload and support.side and support.spring_N),
        _SHARED_SPRING,
    )
    if installation.paired and not paired:
        yield "Arrangement", every, "The model has no such set. Give each bearing of it a support of its own."


class Heat(NamedTuple):
    """As in Seat, at each point."""

    warmer_K: Array
    housing_strain: Array


class Installed(NamedTuple):
    """A bearing at its support. With no `setting`, a spring stands in for one that does not suit it."""

    support: Support
    setting: Setting | None
    usual: Setting | None  # as the rating takes it
    holds_axially: bool
    C_0: float

    @property
    def one_way(self) -> bool:
        return bool(self.setting and np.all((self.setting.geometry.rows == 1) & (self.setting.geometry.side != 0)))

    @property
    def carries_radially(self) -> bool:
        return not (self.setting and self.setting.geometry.thrust) or self.setting.geometry.kind == "barrel"

    def holds(self, side: int) -> bool:
        return self.holds_axially and self.support.holds != "none" and self.support.side in (0, side)

    def clearances(self, heat: Heat, tighter: Numbers) -> tuple[Array, Array]:
        """Radial and axial, where a pair is set `tighter`."""
        assert self.setting
        radial, axial = map(np.ravel, self.setting.closed_by(*heat))
        # One row with a contact angle has no clearance of its own, but its warm inner ring pushes all the same.
        radial = radial + STEEL_EXPANSION * heat.warmer_K * np.ravel(self.setting.geometry.pitch * self.setting.one_way)
        return self.setting.radial.item() - radial, self.setting.axial.item() - tighter - axial

    def mount(self, seat_mm: Array, heat: Heat, adjusted: Array | None = None) -> Mount:
        """`seat_mm` is the seat's shift by heat. `adjusted` replaces the preload: a path in mm, or a force."""
        support, setting, side = self.support, self.setting, self.support.side
        spring: Numbers = (support.spring_N or 0.0) * bool(side)
        path: Numbers = support.preload_um / 1000 * (not spring)
        pair_spring, tighter = setting.spring_N if setting else 0.0, 0.0 * seat_mm
        if adjusted is not None and spring:
            spring = adjusted
        elif adjusted is not None and pair_spring:
            pair_spring = adjusted
        elif adjusted is not None and setting and self.is_preloaded_pair:
            tighter = adjusted + setting.axial.item()
        elif adjusted is not None:
            path = adjusted
        offset = np.zeros((6, len(seat_mm)))
        offset[X], offset[Y], offset[Z] = support.offset_y_um / 1000, support.offset_z_um / 1000, seat_mm - side * path
        housing, axial = support.housing_radial_N_per_um, support.housing_axial_N_per_um
        slides = support.holds == "none" or np.any(spring)
        mount = Mount(
            Linear(np.diag([_STAND_IN, _STAND_IN, _STAND_IN, 0, 0, 0])),
            offset,
            0.0 if slides and self.holds_axially else 1000 * axial if axial else RIGID,
            0 if self.one_way or not self.holds_axially else side,
            -side * spring * self.holds_axially,
            housing and 1000 * housing,
            pair_spring=pair_spring,
        )
        if setting is None:
            return mount
        geometry = setting.geometry
        return mount._replace(
            bearing=rows_of(geometry, *self.clearances(heat, tighter)),
            ribs=_RIBS * (geometry.kind == "straight" and not geometry.thrust and self.holds_axially),
            radial=self.carries_radially,
        )

    @property
    def is_rigid_pair(self) -> bool:
        return bool(self.setting and np.any(self.setting.ring_span) and not self.setting.spring_N)

    @property
    def is_preloaded_pair(self) -> bool:
        setting = self.setting
        return bool(setting and np.all((setting.geometry.rows == 2) & ((setting.axial < 0) | (setting.spring_N > 0))))


def installed(shaft: ElasticInputs, support: Support, fitted: Fitted) -> Installed:
    bearing, installation = fitted
    bearings = BearingSet([bearing])
    interior = interior_of(bearings)
    if interior is None or any(mask.any() for _, mask, _ in misfits(shaft, support, bearings, installation)):
        return Installed(support, None, None, True, np.nan)
    paired, moment = _paired(bearings, installation), bool(takes_moment(bearings, installation).item())
    actual, usual = (
        setting._replace(misalignment=0.0) for setting in settings(bearings, interior, installation, paired, moment)
    )
    if np.all((actual.geometry.rows == 1) & (actual.geometry.side != 0)):
        turned = actual.geometry._replace(side=float(support.side), offset=-support.side * interior.shift)
        actual = actual._replace(geometry=turned)
    straight = interior.geometry.kind == "straight" and not interior.geometry.thrust
    ringed = installation.hj_ring and bool(bearing.get("ring_for_NU"))
    ribbed = ringed or (bearing.get("kB") is not None and not bearing.get("floats"))
    # The rating of two rows has their preload and clearance in it already.
    return Installed(
        support,
        actual,
        actual if moment else usual,
        ribbed or not straight,
        bearing.get("static_rating_N") * (1 + paired),
    )
