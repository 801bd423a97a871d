"""A shaft on the bearings that are fitted, solved in each of its states."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import GRAVITY
from bearingdesk.core.inner.equilibrium import TILT_X, TILT_Y, Problem, State, X, Y, Z, element_loads, solve
from bearingdesk.core.inner.newton import NO_CONVERGENCE
from bearingdesk.core.inputs.cases import Seat
from bearingdesk.core.machines.elastic_shaft import faults
from bearingdesk.core.machines.elastic_shaft.beam import Beam, BeamLoads, Lines, Material
from bearingdesk.core.machines.elastic_shaft.inputs import MOUNTED_C, ElasticInputs
from bearingdesk.core.machines.elastic_shaft.mounts import EXPANSION, Heat, Installed, installed
from bearingdesk.core.machines.elastic_shaft.system import Balance, BearingState, System
from bearingdesk.core.machines.elastic_shaft.whirl import Disc, critical_speeds
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.forces import DOWN, applied_loads, unbalances

# By how much a shaft is usually warmer than its housing, where no temperature is given.
USUAL_WARMER_K = 10.0
_DIRECTIONS = 8
# Of a bearing's loads: what the solver leaves of a zero.
_NOISE = 2e-5
# A moment of less than this share of the forces, on the pitch radius, is not worth the model's estimate.
_MINOR_MOMENT = 0.1
_MINOR_DAMAGE = 0.05


class Points(NamedTuple):
    """What is solved, with an entry for each point."""

    state: Array  # its index; −1 for no load at all
    turn: Array  # the direction of the unbalances
    shaft_K: Array  # above the temperature of mounting
    housing_K: Array


class BearingLoads(NamedTuple):
    """Of each state, each in the worst direction of the unbalances."""

    radial: Array
    axial: Array
    moment: Array  # N·m; 0 where it is minor, and for a single row
    misalignment: Array  # arcmin


class Stiffness(NamedTuple):
    """About the fastest state."""

    critical_rpm: list[float]
    at_point: float | None  # N/µm, in the softer direction
    assumed: list[int]  # the bearings that are too lightly loaded to have a stiffness of their own


def _worst(values: Array, states: int) -> Array:
    table = values.reshape(states, -1)
    return np.asarray(table[np.arange(states), np.abs(table).argmax(axis=1)])


class Solution:
    """Make one with `solution_of`. A bearing that does not suit its support has a stand-in."""

    def __init__(self, shaft: ElasticInputs, fitted: Sequence[Fitted]) -> None:
        faults.check_shape(shaft)
        self.shaft, self.applied = shaft, applied_loads(shaft)
        self.bearings = [installed(shaft, *pair) for pair in zip(shaft.supports, fitted, strict=True)]
        places = [*(load.position_mm for load in self.applied), shaft.coupling_mm or 0.0, shaft.point_mm or 0.0]
        sections = [(part.length_mm, part.diameter_mm, part.bore_mm) for part in shaft.sections]
        self.beam = Beam(sections, [support.position_mm for support in shaft.supports], places, Material())
        self.rises = [
            (MOUNTED_C if T is None else T) - MOUNTED_C
            for T in (shaft.shaft_temperature_C, shaft.housing_temperature_C)
        ]
        directions = _DIRECTIONS if unbalances(shaft) else 1
        state, turn = np.divmod(np.arange(len(shaft.states) * directions), directions)
        self.points = Points(
            state, np.exp(2j * np.pi * turn / directions), *(rise + 0.0 * state for rise in self.rises)
        )
        self.fault: InputError | None = None
        try:
            self.system, self.balance = self._solved()
        except InputError as error:
            # So that the catalogue can still be ranked for a bearing that mends it.
            self.fault = error
            self.bearings = [Installed(each.support, None, None, True, np.nan) for each in self.bearings]
            try:
                self.system, self.balance = self._solved()
            except InputError:
                raise error from None

    def _solved(self) -> tuple[System, Balance]:
        system = self.system_for(self.points)
        faults.check_held(self.bearings, self.beam.nodal(system.loads)[1].sum(axis=0), self.shaft.axis == "level")
        balance = system.solve()
        if (balance.outcome == NO_CONVERGENCE).any():
            raise self._in_state(balance.outcome == NO_CONVERGENCE, "the calculation of the shaft does not converge.")
        if balance.outcome.any():
            raise self._in_state(balance.outcome > 0, faults.why_unbalanced(self.bearings))
        for index, (each, state) in enumerate(zip(self.bearings, balance.bearings, strict=True)):
            if each.setting and self._slid(each, state).any():
                raise faults.at_support(
                    index, "Its rings slide apart under these loads. Give it less play, or a preload."
                )
        return system, balance

    def _in_state(self, where: Array, text: str) -> InputError:
        row = int(self.points.state[where.argmax()])
        return InputError(f"Operating state {row + 1}: {text}", field="states", row=row)

    @staticmethod
    def _slid(each: Installed, state: BearingState) -> Array:
        """The equations find a balance far beyond where the elements leave their raceways."""
        assert each.setting
        geometry, radial = each.setting.geometry, np.hypot(state.force[X], state.force[Y])
        # Below this, the balls of one row run at the bottom of their grooves.
        flat = each.one_way & (np.abs(state.force[Z]) < 0.3 * radial * np.ravel(np.tan(geometry.angle)))
        far = np.hypot(state.displacement[X], state.displacement[Y]) > 0.3 * np.ravel(geometry.diameter)
        return np.asarray(far | (flat & (radial > 0.01 * each.C_0) & (not geometry.thrust)))

    def _loads(self, points: Points) -> BeamLoads:
        beam, loaded = self.beam, points.state >= 0
        loads = beam.no_loads(len(loaded))
        for load in self.applied:
            node = beam.node(load.position_mm)
            loads.axial[node] += load.axial[points.state] * loaded
            loads.lateral[2 * node : 2 * node + 2] += np.stack([load.across, load.couple])[:, points.state] * loaded
        for load in unbalances(self.shaft):
            loads.lateral[2 * beam.node(load.position_mm)] += load.across[points.state] * points.turn * loaded
        loads.weight[:] = np.outer(DOWN[self.shaft.axis], loaded) * 1000 * GRAVITY * self.shaft.own_weight
        return loads

    def heat(self, points: Points) -> Heat:
        strain = EXPANSION[self.shaft.housing_material] * points.housing_K - EXPANSION["steel"] * points.shaft_K
        return Heat(points.shaft_K - points.housing_K, strain)

    def system_for(self, points: Points, adjusted: tuple[int, Array] | None = None) -> System:
        """`adjusted` is a support and its preload at each point."""
        heat = self.heat(points)
        middle = np.mean([support.position_mm for support in self.shaft.supports])
        mounts = [
            each.mount(
                heat.housing_strain * (each.support.position_mm - middle),
                heat,
                adjusted[1] if adjusted and adjusted[0] == index else None,
            )
            for index, each in enumerate(self.bearings)
        ]
        return System(self.beam, mounts, self._loads(points))

    def inside(self, index: int, points: Points, balance: Balance, tighter: Array | float = 0.0) -> State:
        """Life and pressure of a bearing in the place that the shaft gives it."""
        each = self.bearings[index]
        assert each.setting
        geometry = each.setting.geometry.with_numbers([np.ravel(number) for number in each.setting.geometry.numbers])
        clearances = each.clearances(self.heat(points), tighter)
        held = np.where(balance.outcome > 0, np.nan, balance.bearings[index].displacement)
        return solve(Problem(geometry, held, np.zeros(6, dtype=bool), *clearances), tangent=False)

    def by_state(self, values: Array) -> Array:
        """The value furthest from zero, of each state."""
        return _worst(values, len(self.shaft.states))

    @cached_property
    def forces(self) -> list[Array]:
        """On each bearing, in its own coordinates."""
        scale = _NOISE * sum(np.abs(state.force[: Z + 1]).sum(axis=0) for state in self.balance.bearings) + 1e-3
        cleaned = []
        for each, mount, state in zip(self.bearings, self.system.mounts, self.balance.bearings, strict=True):
            force = np.where(np.abs(state.force) > scale, state.force, 0.0)
            force[[X, Y]] *= mount.radial
            force[Z] *= each.support.holds != "none"
            cleaned.append(force)
        return cleaned

    def loads_on(self, index: int) -> BearingLoads:
        force, q, setting = self.forces[index], self.balance.bearings[index].displacement, self.bearings[index].setting
        radial, moment = (self.by_state(np.hypot(*force[both])) for both in ([X, Y], [TILT_X, TILT_Y]))
        axial, tilt = self.by_state(force[Z]), self.by_state(np.hypot(q[TILT_X], q[TILT_Y]))
        radius = np.ravel(setting.geometry.pitch) / 2 if setting and setting.takes_moment.all() else np.inf
        major = moment / radius > _MINOR_MOMENT * (radial + np.abs(axial))
        return BearingLoads(radial, axial, moment * major / 1000, 60 * np.degrees(tilt))

    @cached_property
    def lines(self) -> Lines:
        return self.system.lines(self.balance)

    def _tangent(self, index: int, point: int) -> tuple[Array, bool]:
        """A bearing's, and whether it is assumed: one or two loaded elements would give a false, low critical speed."""
        each, state = self.bearings[index], self.balance.bearings[index]
        if not (each.setting and each.usual) or each.setting.geometry.thrust:
            return state.stiffness[..., point], False
        radial, axial = each.clearances(self.heat(self.points), 0.0)
        loads = element_loads(each.setting.geometry, state.displacement[:, point], radial[point], axial[point]).laminae
        carrying = np.count_nonzero(loads.sum(axis=2))
        # One that floats in its clearance, while a pair holds the shaft, lends it no stiffness.
        held = any(other is not each and other.is_preloaded_pair for other in self.bearings)
        if carrying >= 3 or (held and not carrying):
            return state.stiffness[..., point], False
        zero = np.zeros((1, 1))
        load = zero + max(float(np.hypot(*state.force[:2, point])), 0.002 * each.C_0)
        tight = each.usual._replace(radial=zero, axial=zero, spring_N=0.0)
        k = solve(tight.problem(load, zero, zero)).stiffness[Y, Y].max()
        return np.diag([k, k, 0, 0, 0, 0]), True

    @cached_property
    def stiffness(self) -> Stiffness:
        shaft, beam = self.shaft, self.beam
        point = int(np.argmax([shaft.states[index].speed_rpm for index in self.points.state]))
        tangents = [self._tangent(index, point) for index in range(len(self.bearings))]
        whole = self.system.tangent(self.balance, point, [K for K, _ in tangents])
        discs = [
            Disc(m.position_mm, m.mass_kg / 1000, *(m.mass_kg / 1000 * m.diameter_mm**2 / n for n in (16, 8)))
            for m in shaft.masses
        ]
        assumed = [index for index, (_, guessed) in enumerate(tangents) if guessed]
        try:
            speeds = [speed * 30 / np.pi for speed in critical_speeds(beam, whole, discs)]
        except np.linalg.LinAlgError:
            return Stiffness([], None, assumed)
        if shaft.point_mm is None:
            return Stiffness(speeds, None, assumed)
        there = 2 * beam.node(shaft.point_mm) + np.array([0, len(beam.stiffness)])
        compliance = np.linalg.solve(whole, np.eye(len(whole))[:, there])[there]
        return Stiffness(speeds, float(1e-3 / np.linalg.eigvalsh(compliance).max()), assumed)

    def opposes_rigidly(self, index: int) -> bool:
        """Whether it and another bearing stop the shaft against one another, with no spring."""
        own = self.bearings[index]
        rigid = [each for each in self.bearings if not (each.support.side and each.support.spring_N)]
        others = [each for each in rigid if each is not own]
        return len(others) < len(rigid) and any(own.holds(s) and b.holds(-s) for b in others for s in (1, -1))

    @property
    def is_tied(self) -> bool:
        """Whether heat can set bearings against one another."""
        return any(self.opposes_rigidly(index) or each.is_rigid_pair for index, each in enumerate(self.bearings))

    def seat(self, index: int) -> Seat:
        """The misalignment is the largest in the states that age the bearing."""
        loads, supports = self.loads_on(index), self.shaft.supports
        turns = np.array([state.share * state.speed_rpm for state in self.shaft.states])
        damage = turns * (loads.radial + np.abs(loads.axial)) ** 3
        misalignment = loads.misalignment[damage >= _MINOR_DAMAGE * damage.max()].max()
        preloaded = supports[index].holds != "none" and any(
            other.side and (other.spring_N or other.preload_um > 0) for other in supports
        )
        heat = (float(values[0]) for values in self.heat(self.points))
        return Seat(next(heat), next(heat), float(misalignment), preloaded, self.opposes_rigidly(index))


class _Same:
    """Fitted bearings as the key of a cache: their figures are dicts, which have no hash."""

    def __init__(self, fitted: Sequence[Fitted]) -> None:
        self.fitted = tuple(fitted)

    def __hash__(self) -> int:
        return hash(tuple((place.bearing.designation, place.installation) for place in self.fitted))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and self.fitted == other.fitted


@lru_cache(maxsize=8)
def _solution(shaft: ElasticInputs, same: _Same) -> Solution:
    return Solution(shaft, same.fitted)


def solution_of(shaft: ElasticInputs, fitted: Sequence[Fitted]) -> Solution:
    """Raises InputError where no bearings could mend the shaft."""
    return _solution(shaft, _Same(fitted))
