"""How a bearing is set, and what the solver is asked for its loads."""

import math
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.inner.equilibrium import TRAVEL, Problem, X, Z, solve
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inputs.cases import Seat
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.methods.inside.interior import Interior

# A radial load on one row with a contact angle induces this times Fr·tan α, when half the row is loaded.
INDUCED = 1.25
STEEL_EXPANSION = 11.5e-6
_SHALLOW = math.radians(5)
_AXIAL_ONLY = math.radians(89)


class Setting(NamedTuple):
    """Lengths in mm, as bearings × 1."""

    geometry: Geometry  # of a pair: the two rows together
    radial: Array  # clearance; negative for preload
    axial: Array
    basis: str  # where the clearance comes from
    spring_N: Numbers = 0.0
    misalignment: Numbers = 0.0  # rad
    rated_for_moment: bool = False  # where it has two rows
    feels_heat: Mask = False  # it has a clearance, and that is known
    # The parts of a pair's spacing that lie in the outer rings and in the housing; negative in X.
    ring_span: Numbers = 0.0
    housing_span: Numbers = 0.0
    induced: float = INDUCED  # the least axial load on one row, over Fr·tan α

    def closed_by(self, warmer_K: Numbers, housing_strain: Numbers) -> tuple[Array, Array]:
        """What heat takes from the radial and the axial clearance. See Seat."""
        rings = STEEL_EXPANSION * np.asarray(warmer_K)
        return (
            rings * self.geometry.pitch * self.feels_heat,
            housing_strain * self.housing_span - rings * self.ring_span,
        )

    @property
    def preloaded(self) -> Array:
        return np.asarray((self.radial < 0) | (self.axial < 0) | (self.spring_N > 0))

    @property
    def one_way(self) -> Array:
        """One row with a contact angle, which its partner must hold against a radial load."""
        return np.asarray((self.geometry.rows == 1) & (self.geometry.side != 0) & (not self.geometry.thrust))

    @property
    def takes_moment(self) -> Array:
        return np.asarray((self.geometry.rows == 2) & self.rated_for_moment)

    def axial_load(self, Fr: Array, Fa: Array) -> Array:
        """The one that the elements carry. Cylindrical rollers leave it to the ribs."""
        geometry = self.geometry
        if geometry.kind == "straight" and not geometry.thrust:
            return np.zeros_like(Fa)
        return np.where(self.one_way, np.maximum(Fa, self.induced * Fr * np.tan(geometry.angle)), Fa)

    def problem(self, Fr: Array, Fa: Array, M: Array, outer_turns: bool = False) -> Problem:
        """M in N·mm. A new first axis has the two ways in which moment or misalignment can stand to the forces."""
        geometry, Fa = self.geometry, self.axial_load(Fr, Fa)
        tilts = self.takes_moment & ((M > 0) | (self.misalignment == 0))
        turn: Numbers = np.where(tilts, M, self.misalignment)
        turn = np.stack(np.broadcast_arrays(turn, np.where((Fr > 0) & (Fa != 0), -turn, turn)))
        free: tuple[Mask, ...] = (
            geometry.angle < _AXIAL_ONLY, geometry.angle < _AXIAL_ONLY, geometry.kind != "straight" or geometry.thrust,
            tilts, tilts, self.spring_N > 0,
        )  # fmt: skip
        given = np.array(np.broadcast_arrays(Fr, 0.0, Fa, 0.0, turn if turn.any() else turn[:1], self.spring_N))
        return Problem(geometry, given, np.array(np.broadcast_arrays(*free)), self.radial, self.axial, outer_turns)


def _one_direction(geometry: Geometry, freedom: int, value: Numbers, free: bool) -> Problem:
    given = np.zeros((6, *np.shape(value)))
    given[freedom] = value
    return Problem(geometry, given, (np.arange(6) == freedom) & free, 0.0, 0.0)


def moved_radially(geometry: Geometry, displacement: Array, outer_turns: bool) -> Problem:
    """At zero clearance."""
    return _one_direction(geometry, X, displacement, False)._replace(outer_turns=outer_turns)


def _three_elements(geometry: Geometry) -> Geometry:
    """Under an axial load all elements are alike, so three of one row stand for any number."""
    return geometry._replace(per_row=3 + 0 * geometry.per_row, rows=1, side=1.0, offset=0.0)


def preload_path(geometry: Geometry, force_N: Numbers) -> Array:
    """By how much two opposed rows are pushed together to carry this preload."""
    load = np.asarray(force_N * 3 / geometry.per_row)
    return np.asarray(2 * solve(_one_direction(_three_elements(geometry), Z, load, True)).displacement[Z])


def row_force(geometry: Geometry, path: Numbers, radial: Numbers = 0.0) -> Array:
    """The axial force on one row that is pushed in by `path`."""
    problem = _one_direction(_three_elements(geometry), Z, path, False)._replace(radial_clearance=radial)
    return np.asarray(solve(problem).force[Z] * geometry.per_row / 3)


def spring_yields(setting: Setting, displacement: Array) -> Array:
    """The sprung row has backed off until less than half of it is loaded."""
    return np.asarray((setting.spring_N > 0) & (displacement[TRAVEL] < displacement[Z]))


def spacing_of(bearings: BearingSet, installation: Installation) -> Numbers:
    return installation.spacing_mm or bearings["width_mm"]


def _pair(bearings: BearingSet, interior: Interior, installation: Installation) -> Setting:
    side = -1.0 if installation.arrangement == "O" else 1.0
    offset = spacing_of(bearings, installation) / 2 - side * interior.shift
    geometry, zero = interior.geometry._replace(rows=2, offset=offset, side=side), np.zeros_like(offset)
    if installation.preload_N and installation.spring_preload:
        return Setting(geometry, zero, zero, "the user's spring", installation.preload_N)
    if installation.preload_N:
        return Setting(geometry, zero, -preload_path(geometry, installation.preload_N), "from the user's preload")
    axial = zero
    for design in ("UA", "UL"):
        axial = np.where(bearings.is_a("ordered_matching", design), bearings[f"{design}_um"] / 1000, axial)
    axial = np.nan_to_num(axial)
    return Setting(geometry, zero, axial, "nominal, of the matching" if axial.any() else "none is given")


def _in_group(interior: Interior, group: str, basis: str) -> Setting:
    geometry, standard = interior.geometry, interior.loosest_um[""]
    loosest = interior.loosest_um.get(group, standard)
    clearance = np.nan_to_num(np.where(np.isnan(loosest), standard, loosest)) / 1000
    # The catalogue gives that of opposed rows along the axis.
    axial = (geometry.side != 0) & (geometry.kind != "barrel")
    return Setting(geometry, clearance * ~axial, clearance * axial, basis if clearance.any() else "none is known")


def _seated(setting: Setting, seat: Seat) -> Setting:
    # The shaft's own axial load tells of its end play, so it is raised only to where one row can be in balance.
    setting = setting._replace(induced=0.3 if setting.geometry.kind == "ball" else 1.02)
    if setting.spring_N:
        return setting
    (radial, axial), geometry = setting.closed_by(seat.warmer_K, seat.housing_strain), setting.geometry
    # Opposed rows have one clearance, which is told along the axis.
    along = (geometry.side != 0) & (geometry.kind != "barrel") & (geometry.angle > _SHALLOW) & (setting.radial == 0)
    axial = axial + np.where(along, radial / np.tan(np.maximum(geometry.angle, _SHALLOW)), 0.0)
    return setting._replace(radial=setting.radial - radial * ~along, axial=setting.axial - axial)


def settings(
    bearings: BearingSet,
    interior: Interior,
    installation: Installation,
    paired: bool,
    moment: bool,
    seat: Seat | None = None,
) -> tuple[Setting, Setting]:
    """As it is built in; and as the catalogue's life takes it: aligned, at zero or at the standard clearance."""
    if paired:
        actual = _pair(bearings, interior, installation)
        usual = Setting(actual.geometry, 0 * actual.radial, 0 * actual.radial, "")
    else:
        actual = _in_group(interior, installation.clearance, "the loose end of the group, unmounted")
        usual = _in_group(interior, "", "")
    actual, usual = (setting._replace(rated_for_moment=moment) for setting in (actual, usual))
    geometry, zero = actual.geometry, np.zeros_like(usual.radial)
    opposed = actual.takes_moment & (geometry.side != 0)
    radial, axial = installation.clearance_um, installation.axial_clearance_um
    preloaded = paired and installation.preload_N
    if radial is not None and not preloaded:
        has_one = ~actual.one_way & (not geometry.thrust)
        actual = actual._replace(radial=has_one * radial / 1000, axial=zero, basis="the user's")
        usual = usual._replace(radial=zero, axial=zero)
    if axial is not None and opposed.any() and not (preloaded or radial):
        actual = actual._replace(radial=zero, axial=opposed * axial / 1000, basis="the user's")
        usual = usual._replace(radial=zero, axial=zero)
    known = (actual.radial != 0) | (radial is not None) | opposed
    actual = actual._replace(feels_heat=known & ~actual.one_way & (not geometry.thrust))
    if paired:
        way, beyond = -geometry.side, spacing_of(bearings, installation) - bearings["width_mm"]
        actual = actual._replace(ring_span=way * bearings["width_mm"], housing_span=way * beyond)
    # Barrel rollers align themselves, and so do the washers of the axial bearings that may be misaligned.
    if geometry.kind != "barrel" and not geometry.thrust:
        # Two rows resist the shaft's slope, and get a moment for it.
        arcmin = installation.misalignment_arcmin + (seat.misalignment_arcmin * ~actual.takes_moment if seat else 0.0)
        actual = actual._replace(misalignment=np.radians(arcmin / 60))
    return _seated(actual, seat) if seat else actual, usual
