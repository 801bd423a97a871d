"""The loads on the two bearings of a shaft, for any number of candidates at one of them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.inputs.cases import Cases, cases_of
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.forces import applied_loads, state_names, unbalances
from bearingdesk.core.machines.shaft.inputs import ShaftInputs
from bearingdesk.core.machines.vectors import denoised, net
from bearingdesk.core.methods.partner import INDUCED

_TITLE = "Bearing arrangement"
_NEEDS_PARTNER = (
    "One such bearing holds only against a second, adjusted to it. Choose an adjusted arrangement, set a pair side "
    "by side here, or take another kind of bearing."
)
_NOT_ADJUSTABLE = (
    "An adjusted arrangement is rated for single tapered roller and angular contact ball bearings, whose pressure "
    "centre and induced axial force the catalogue gives. Take one of those, choose another arrangement, or give the "
    "shaft its diameters."
)
_PAIR = "A pair side by side is adjusted in itself. Make this a single bearing, or let the pair locate the shaft."
_TANDEM = "A tandem has no one pressure centre. Give the shaft its diameters, and each bearing a support of its own."
_CROSSED = "The two pressure centres meet or cross. Move the bearings apart, or choose the O arrangement."
_STAND_IN = (
    "The other bearing does not suit an adjusted arrangement, so these loads hold for a second bearing like this one "
    "in its place. They change once that bearing is chosen."
)


class Seat(NamedTuple):
    """Of the bearings at one position, as bearings × 1."""

    Y: Array
    offset_mm: Array  # of the pressure centre from the mid-plane
    adjustable: Array


class Reactions(NamedTuple):
    """Pairs for A and B, whose members broadcast to bearings × states."""

    centres_mm: tuple[Numbers, Numbers]
    across: tuple[Array, Array]
    axial: tuple[Array, Array]
    crossed: Mask
    turning: tuple[Array, Array]  # the size of the unbalances' reaction

    def radial(self, position: int) -> Array:
        """With the unbalance in its worst direction."""
        return np.asarray(np.abs(self.across[position]) + self.turning[position])


def seat_of(bearings: BearingSet, single: bool) -> Seat:
    Y, offset = bearings["opposed_Y"], bearings["pressure_centre_offset_mm"]
    adjustable = (Y > 0) & ~np.isnan(offset) & single
    return Seat(np.where(adjustable, Y, 1.0), np.where(adjustable, offset, 0.0), adjustable)


def fitted_seat(fitted: Fitted) -> Seat:
    return seat_of(BearingSet([fitted.bearing]), fitted.installation.arrangement == "single")


def o_sign(shaft: ShaftInputs) -> int:
    """1 in O, where the pressure centres lie outwards and a force towards B loads A; −1 in X; else 0."""
    return {"adjusted_o": 1, "adjusted_x": -1}.get(shaft.arrangement, 0)


@lru_cache(maxsize=4)
def resultant(shaft: ShaftInputs) -> tuple[Array, Array, Array]:
    """In each state: the axial force, the force across the shaft, and the moment in N·mm about the middle of A."""
    loads, states = applied_loads(shaft), len(shaft.states)
    axial, across, moments = (
        np.reshape(terms, (-1, states))
        for terms in (
            [load.axial for load in loads],
            [load.across for load in loads],
            [term for load in loads for term in (load.position_mm * load.across, load.couple)],
        )
    )
    return net(axial), net(across), net(moments)


def _adjusted_axial(towards_A: Array, S_A: Array, S_B: Array) -> tuple[Array, Array]:
    """HR 1's three cases and their mirror images in one. The other bearing's force is not counted, so its P is Fr."""
    on_A = towards_A + S_B >= S_A
    return np.where(on_A, towards_A + S_B, 0.0), np.where(on_A, 0.0, S_A - towards_A)


def reactions(shaft: ShaftInputs, A: Seat, B: Seat) -> Reactions:
    axial, force, moment = resultant(shaft)
    x_A, x_B, crossed = np.array(0.0), np.array(shaft.span_mm), np.array(False)
    if sign := o_sign(shaft):
        crossed = shaft.span_mm + sign * (A.offset_mm + B.offset_mm) < 1e-6
        # Such bearings fail as unsuited; their mid-planes keep the arithmetic finite.
        x_A, x_B = np.where(crossed, 0.0, -sign * A.offset_mm), x_B + np.where(crossed, 0.0, sign * B.offset_mm)
    on_B = (moment - x_A * force) / (x_B - x_A)
    on_A = denoised(force - on_B, np.abs(force))
    none = np.zeros_like(axial)
    turning_A, turning_B = (
        np.abs(sum((load.across * (load.position_mm - x) / (x_B - x_A) for load in unbalances(shaft)), none))
        for x in (x_B, x_A)
    )
    if sign:
        S_A, S_B = INDUCED(F_r=np.abs(on_A) + turning_A, Y=A.Y), INDUCED(F_r=np.abs(on_B) + turning_B, Y=B.Y)
        thrust = _adjusted_axial(sign * axial, S_A, S_B)
    elif shaft.arrangement == "floating":
        thrust = np.minimum(axial, 0.0), np.maximum(axial, 0.0)
    else:
        thrust = (axial, none) if shaft.arrangement == "a_locating" else (none, axial)
    return Reactions((x_A, x_B), (on_A, on_B), thrust, crossed, (turning_A, turning_B))


def _unsuited(
    shaft: ShaftInputs, candidates: BearingSet, installation: Installation, seat: Seat, crossed: Mask
) -> Iterator[tuple[str, Array, str]]:
    if not shaft.adjusted:
        one_way = ~(np.isnan(candidates["opposed_Y"]) & np.isnan(candidates["pressure_centre_offset_mm"]))
        yield _TITLE, one_way & (not installation.opposed), _NEEDS_PARTNER
        return
    yield (
        _TITLE,
        ~seat.adjustable,
        _TANDEM if installation.tandem else _PAIR if installation.opposed else _NOT_ADJUSTABLE,
    )
    yield _TITLE, crossed & seat.adjustable, _CROSSED


def shaft_cases(
    shaft: ShaftInputs, position: int, candidates: BearingSet, fitted: Sequence[Fitted], other: Seat | None = None
) -> Cases:
    """`other` stands in for the bearing that is fitted at the other position."""
    installation = fitted[position].installation
    seat, other = seat_of(candidates, not installation.paired), other or fitted_seat(fitted[1 - position])
    notes: tuple[str, ...] = ()
    if shaft.adjusted and not other.adjustable.all():
        other, notes = seat, (_STAND_IN,) * bool(seat.adjustable.any())
    found = reactions(shaft, *((other, seat) if position else (seat, other)))
    cases = cases_of(
        [state.share for state in shaft.states],
        state_names(shaft),
        notes,
        radial_N=found.radial(position),
        axial_N=found.axial[position],
        speed_rpm=[state.speed_rpm for state in shaft.states],
    )
    return cases._replace(
        unsuited=tuple(_unsuited(shaft, candidates, installation, seat, found.crossed)),
        upright=shaft.axis != "level",
        machine_loaded=bool(found.radial(1 - position).any() or found.axial[1 - position].any()),
    )
