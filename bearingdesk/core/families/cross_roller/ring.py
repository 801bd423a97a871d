"""A cross-roller ring under load, as the solver takes it."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.inner.ring_equilibrium import Equilibrium, Ring, equilibrium, roller_stiffness
from bearingdesk.core.inner.rollers import COS_45

# Of C0. Smaller loads are raised to this: it is the limit of a vanishing load, where the solver has digits left.
_VANISHING = 1e-6


class RingLoads(NamedTuple):
    """Magnitudes, as bearings × cases; the moment in N·mm."""

    Fr: Array
    Fa: Array
    M: Array


def ring_of(bearings: BearingSet, clearance_um: Numbers) -> Ring:
    return Ring(bearings["pitch_diameter_mm"], bearings["Dw_mm"], bearings["Z"], clearance_um / 1000)


def solve(ring: Ring, loads: RingLoads) -> Equilibrium:
    """Both ways in which the three loads can stand to one another, along a new first axis.

    The other two ways are these with the two sets of rollers exchanged.
    """
    return equilibrium(ring, loads.Fr, np.stack([loads.Fa, -loads.Fa]), loads.M)


def at_least_vanishing(bearings: BearingSet, loads: RingLoads, exactly: bool = False) -> RingLoads:
    """With `exactly`, larger loads are scaled down to it as well."""
    size = loads.Fr + loads.Fa + 2 * loads.M / bearings["pitch_diameter_mm"]
    least = _VANISHING * bearings["static_rating_N"]
    scale = np.where(size > 1e-100, np.maximum(least / np.maximum(size, 1e-100), 0 if exactly else 1), 0)
    return RingLoads(np.where(scale > 0, loads.Fr * scale, least), loads.Fa * scale, loads.M * scale)


def life_factor(actual: Equilibrium, at_zero: Equilibrium) -> Array:
    """Life at a clearance over life at none. The exponent keeps THK's 10/3 on the load."""
    factor: Array = ((at_zero.damage / actual.damage) ** (20 / 27)).min(axis=0)
    return factor


def most_load_under_preload(bearings: BearingSet, P: Array, clearance_um: Array) -> Array:
    """A bound on the load that does as much damage at zero clearance as `P` does under this preload.

    The preload alone loads every roller with Q, which counts like a load of at most Z·Q/2.35, whatever
    the direction of the loads. A test holds the margins against the solver.
    """
    Q = roller_stiffness(bearings["Dw_mm"]) * (COS_45 * np.maximum(-clearance_um, 0) / 2000) ** (10 / 9)
    return np.asarray(1.1 * P + bearings["Z"] * Q / 2)
