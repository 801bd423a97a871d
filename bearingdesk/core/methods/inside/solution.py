"""Solves the bearings of a sheet under its load cases, once, and only if something asks."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, in_any_case
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inner.equilibrium import TILT_Y, State, solve
from bearingdesk.core.inner.newton import NO_CONVERGENCE, NO_EQUILIBRIUM
from bearingdesk.core.methods.inside.interior import Interior, interior_of
from bearingdesk.core.methods.inside.setting import Setting, moved_radially, settings, spring_yields
from bearingdesk.core.methods.solved_cases import SolvedCases, solved_cases

_MOST_SOLVED, _EDGES = 64, (1 / 32, 1 / 8, 0.3, 0.6)
# Radial displacements over the element's diameter, from a trace of load to several times C0.
_DISPLACEMENTS = np.geomspace(3e-6, 0.05, 18)
OVERLOADED, TOO_LOOSE, SPRING_YIELDS = range(NO_CONVERGENCE + 1, NO_CONVERGENCE + 4)
REASONS = {
    NO_EQUILIBRIUM: "The rolling elements find no equilibrium under these loads: the rings tip or slide apart.",
    NO_CONVERGENCE: "The calculation of the rolling elements does not converge.",
    OVERLOADED: "The loads are several times the static load rating.",
    TOO_LOOSE: "The clearance is so large that the balls leave their grooves.",
    SPRING_YIELDS: "The spring yields to the loads, and its bearing loses contact. Take a stronger spring.",
}


class Loads(NamedTuple):
    Fr: Array
    Fa: Array  # negative where it pushes against a spring
    M: Array  # N·mm


class Solved(NamedTuple):
    """As bearings × solved cases, for the worse way in which the loads can stand. NaN where there is a fault."""

    state: State  # with a first axis of the points for those ways
    fault: Array  # a key of REASONS, or 0
    life: Array
    pressure: Array
    tilt: Array


def solve_loads(
    setting: Setting, loads: Loads, wanted: Mask = True, outer_turns: bool = False, tangent: bool = False
) -> Solved:
    geometry = setting.geometry
    loose = np.asarray(geometry.kind == "ball") & (
        np.maximum(setting.radial, setting.axial / 2) > geometry.groove_distance
    )
    problem = setting.problem(*loads, outer_turns)
    state = solve(problem._replace(radial_clearance=np.where(wanted & ~loose, setting.radial, np.nan)), tangent)
    fault = np.where(loose, TOO_LOOSE, state.outcome.max(axis=0))
    if np.any(setting.spring_N):
        fault = np.where(
            spring_yields(setting, state.displacement).any(axis=0) | (fault == NO_EQUILIBRIUM), SPRING_YIELDS, fault
        )
    figures = state.life.min(axis=0), state.pressure.max(axis=(0, 1)), np.abs(state.displacement[TILT_Y]).max(axis=0)
    return Solved(state, fault, *(np.where(fault > 0, np.nan, values) for values in figures))


def _along(x: Array, known_x: Array, known_y: Array) -> Array:
    """Each row of x on its own rising curve, which is straight between its points on logarithmic axes."""
    y, rows = np.full(x.shape, np.nan), np.flatnonzero(~np.isnan(known_y).all(axis=1))
    x, known_x, known_y = np.log(x[rows]), np.log(known_x[rows]), np.log(known_y[rows])
    below = np.clip((x[:, :, None] > known_x[:, None]).sum(axis=2) - 1, 0, known_x.shape[1] - 2)
    below += known_x.shape[1] * np.arange(len(rows))[:, None]
    x_0, x_1, y_0, y_1 = (known.take(below + n) for known in (known_x, known_y) for n in (0, 1))
    y[rows] = np.exp(y_0 + (x - x_0) * (y_1 - y_0) / (x_1 - x_0))
    return y


class Inside:
    """Make one with `inside_of`."""

    def __init__(self, sheet: Sheet, interior: Interior, paired: bool, moment: bool) -> None:
        self.sheet, self.interior, self.paired = sheet, interior, paired
        self.setting, self.usual = settings(
            sheet.bearings, interior, sheet.installation, paired, moment, sheet.cases.seat
        )
        self.known: Array = ~np.isnan(interior.geometry.per_row)
        self.outer_turns = sheet.duty.rotating_ring == "outer"
        # The bearings whose results rest on the model, whether or not they can still meet the duty.
        asked = in_any_case(sheet.M > 0) | sheet.duty.limits_tilt | self.setting.preloaded
        self.governs: Array = self.setting.takes_moment & asked

    @cached_property
    def departs(self) -> Array:
        """Built in otherwise than the catalogue's life takes it, in a way that may cost life."""
        actual, usual = self.setting, self.usual
        looser = (actual.radial > usual.radial) | (actual.axial > usual.axial)
        return np.asarray(self.known & (looser | actual.preloaded | (actual.misalignment > 0)))

    @cached_property
    def wanted(self) -> Array:
        checks = self.sheet.checks
        if self.sheet.recorder:
            return self.known
        return np.asarray(self.known & np.where(self.governs, checks.suited, self.departs & checks.open))

    @cached_property
    def cases(self) -> SolvedCases:
        return solved_cases(self.sheet, _MOST_SOLVED, _EDGES, extremes=True)

    @cached_property
    def loads(self) -> Loads:
        sheet, axial = self.sheet, self.sheet.cases.axial_N
        # The larger axial load is taken to rest on the bearing that is fixed.
        Fa = axial * np.where(axial.max() < -axial.min(), -1, 1) if self.setting.spring_N else sheet.Fa
        return Loads(*(load[:, self.cases.cases] for load in (sheet.Fr, Fa, 1000 * sheet.M)))

    def solve(self, setting: Setting, wanted: Array) -> Solved:
        (Fr, Fa, M), geometry = self.loads, setting.geometry
        C_0 = self.sheet.bearings["static_rating_N"] * (1 + self.paired)
        overloaded = (
            np.maximum(Fr + np.abs(setting.axial_load(Fr, Fa)), M / (geometry.pitch / 2 + geometry.offset)) > 3 * C_0
        )
        solved = solve_loads(setting, self.loads, wanted & ~overloaded, self.outer_turns, bool(self.sheet.recorder))
        return solved._replace(fault=np.where(overloaded, OVERLOADED, solved.fault) * wanted)

    @cached_property
    def solved(self) -> Solved:
        return self.solve(self.setting, self.wanted)

    @cached_property
    def _radial(self) -> State:
        geometry = self.setting.geometry
        needed = self.wanted & (self.governs | self.setting.preloaded)
        displacements = np.where(needed, geometry.diameter, np.nan) * _DISPLACEMENTS
        return solve(moved_radially(geometry, displacements, self.outer_turns), tangent=False)

    def _spread(self, solved: Array, catalogue: Array) -> Array:
        geometry = self.setting.geometry
        centres = np.abs(geometry.offset - geometry.side * geometry.pitch / 2 * np.tan(geometry.angle))
        guide = catalogue + 1000 * self.sheet.M / np.maximum(centres, geometry.pitch / 4)
        return self.cases.spread(solved, guide)

    @cached_property
    def _of_same_life(self) -> Array:
        return _along(1 / self.solved.life, 1 / self._radial.life, self._radial.force[0])

    def dynamic_load(self, P: Array) -> Array:
        """The radial load that gives the same reference life at zero clearance. `P` is the catalogue's, as a guide."""
        return self._spread(self._of_same_life, P)

    def static_load(self, P_0: Array) -> Array:
        """The radial load that gives the same pressure at zero clearance."""
        return self._spread(_along(self.solved.pressure, self._radial.pressure.max(axis=0), self._radial.force[0]), P_0)

    def reference_load(self, solved: Solved, C: Numbers, P: Array, p: float) -> Array:
        """The load under which (C/P)^p is the reference life, for every case."""
        return self._spread(C * solved.life ** (-1 / p), P)


def inside_of(sheet: Sheet, paired: bool = False, moment: bool = False) -> Inside | None:
    """None if no bearing of the sheet has an inner geometry. With `moment`, those with two rows are rated for one."""
    interior = interior_of(sheet.bearings)
    return interior and Inside(sheet, interior, paired, moment)


def may_depart(sheet: Sheet) -> bool:
    """Spares the ranking of ordinary duties all of this."""
    installation = sheet.installation
    typed = installation.clearance_um is not None or installation.axial_clearance_um is not None
    return (
        typed
        or bool(sheet.cases.seat)
        or bool(installation.misalignment_arcmin)
        or installation.clearance in ("C3", "C4", "C5")
    )
