"""The loads on a table's bearing at any angle, speed and acceleration.

Vectors across the axis are complex, in the frame that stands still. The tilting moment is kept as the direction in
which it tips the table: height × force across the axis + radius × force pressing on the bearing.
"""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import GRAVITY
from bearingdesk.core.machines.rotary_table.inputs import TableForce, TableInputs, TableMass
from bearingdesk.core.machines.vectors import denoised, direction, net

Vectors = complex | Array


class Terms(NamedTuple):
    """What a mass or a force adds to the loads, in N, m and kg. The loads are linear in these, so they can be summed.

    The turning terms and the unbalances are given for the table at 0°.
    """

    standing_force: Vectors = 0.0
    turning_force: Vectors = 0.0
    unbalance: Vectors = 0.0  # mass × radius
    standing_moment: Vectors = 0.0
    turning_moment: Vectors = 0.0
    moment_unbalance: Vectors = 0.0  # mass × radius × height
    axial: Numbers = 0.0
    torque: Numbers = 0.0
    inertia: Numbers = 0.0


class Loads(NamedTuple):
    force: Array
    axial: Array
    moment: Array
    drive_torque: Array


def own_inertia(mass: TableMass) -> float:
    return mass.inertia_kgm2 or mass.mass_kg * ((mass.disc_diameter_mm or 0.0) / 1000) ** 2 / 8


def gravity(table: TableInputs) -> tuple[float, float]:
    """Its parts across the axis, towards 0°, and along it, towards the bearing."""
    axis = direction(table.axis_tilt_deg)
    return GRAVITY * axis.imag, GRAVITY * axis.real


def _of_mass(mass: TableMass, across: float, along: float) -> Terms:
    m, place, height = mass.mass_kg, mass.radius_mm / 1000 * direction(mass.angle_deg), mass.height_mm / 1000
    return Terms(
        standing_force=m * across,
        unbalance=m * place,
        standing_moment=m * across * height,
        turning_moment=m * along * place,
        moment_unbalance=m * place * height,
        axial=m * along,
        inertia=m * abs(place) ** 2 + own_inertia(mass),
    )


def _of_force(force: TableForce) -> Terms:
    outwards, radius = direction(force.angle_deg), force.radius_mm / 1000
    across = complex(force.radial_N, force.tangential_N) * outwards
    moment = across * force.height_mm / 1000 + force.axial_N * radius * outwards
    terms = Terms(axial=force.axial_N, torque=force.tangential_N * radius)
    if force.turns:
        return terms._replace(turning_force=across, turning_moment=moment)
    return terms._replace(standing_force=across, standing_moment=moment)


def terms_of(table: TableInputs, moving: bool) -> Array:
    """A row of Terms for each mass and then each force; zeros for a force that does not act now."""
    for row, mass in enumerate(table.masses):
        if mass.inertia_kgm2 is not None and mass.disc_diameter_mm is not None:
            message = f"Mass {row + 1} has a disc diameter and an inertia of its own. Give one of them."
            raise InputError(message, field="masses", row=row)
    idle = "at_rest" if moving else "moving"
    rows = [_of_mass(mass, *gravity(table)) for mass in table.masses]
    rows += [Terms() if force.acts == idle else _of_force(force) for force in table.forces]
    return np.array(rows, dtype=complex).reshape(-1, len(Terms._fields))


def summed(rows: Array) -> Terms:
    return Terms(*net(rows))


def loads_at(table: TableInputs, terms: Terms, angle_deg: Numbers, omega: Numbers, alpha: Numbers) -> Loads:
    """`omega` in rad/s and `alpha` in rad/s². Either the terms or the instants may be arrays."""
    turn = np.exp(1j * np.radians(angle_deg))
    # Centrifugal outwards, and tangential against the acceleration.
    inertial = omega**2 - 1j * alpha

    def total(standing: Vectors, turning: Vectors, unbalance: Vectors) -> Array:
        scale = np.abs(standing) + np.abs(turning) + np.abs(unbalance * inertial)
        return denoised(standing + turn * (turning + unbalance * inertial), scale)

    weight = gravity(table)[0] * terms.unbalance
    return Loads(
        total(terms.standing_force, terms.turning_force, terms.unbalance),
        np.real(terms.axial),
        total(terms.standing_moment, terms.turning_moment, terms.moment_unbalance),
        np.real(terms.inertia * alpha - terms.torque) + denoised(np.imag(turn * weight), np.abs(weight)),
    )
