"""The working of an elastic shaft: from power to forces, to the reactions, and what holds for it as a whole."""

from collections.abc import Iterator, Sequence

import numpy as np

from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.inner.equilibrium import TILT_X, TILT_Y, X, Y, Z
from bearingdesk.core.machines.elastic_shaft.inputs import LETTERS
from bearingdesk.core.machines.elastic_shaft.lines import NO_FATIGUE_PROOF, stress
from bearingdesk.core.machines.elastic_shaft.preload import adjustment, preload_forces
from bearingdesk.core.machines.elastic_shaft.solution import Solution
from bearingdesk.core.machines.model import LOADS_TITLE
from bearingdesk.core.machines.shaft.forces import state_names, unbalances
from bearingdesk.core.machines.shaft.system_life import system_life
from bearingdesk.core.machines.shaft.working import force_section, telling_state
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Section, Step, Table
from bearingdesk.core.working.wording import on_screen

_SCOPE = (
    "The shaft is a Timoshenko beam on the stiffness of each bearing's rolling elements, at the loose end of its "
    "clearance "
    + on_screen("unless you give one", "unless one is given")
    + ". Shocks and tooth errors go into the load factor fW."
)
_UNBALANCE = "Each bearing is rated under the unbalance in its worst direction, all the time and with no resonance."


def _reactions(solution: Solution, state: int) -> Table:
    point = int(np.argmax(solution.points.state == state))
    lateral, axial = (loads[:, point] for loads in solution.beam.nodal(solution.system.loads))
    x = np.array([support.position_mm for support in solution.shaft.supports])
    forces = np.array([force[[Z, X, Y, TILT_X, TILT_Y], point] for force in solution.forces]) / [1, 1, 1, 1000, 1000]
    about_0 = forces.sum(axis=0) + np.array([0, 0, 0, -x @ forces[:, 2], x @ forces[:, 1]]) / 1000
    force, moment = lateral[::2].sum(), (lateral[1::2].sum() + solution.beam.x @ lateral[::2]) / 1000
    loads = np.array([axial.sum(), force.real, force.imag, -moment.imag, moment.real])
    table = np.vstack([forces, about_0, loads])
    table[np.abs(table) < 1e-4 * np.abs(table).max(initial=1.0) * np.array([1, 1, 1, 0.1, 0.1])] = 0
    names = *(f"on {LETTERS[index]}" for index in range(len(x))), "their sum, about x = 0", "the loads' sum"
    units = {"": "", "Fx": "N", "Fy": "N", "Fz": "N", "My": "N·m", "Mz": "N·m"}
    rows = tuple((name, *row) for name, row in zip(names, table.tolist(), strict=True))
    return Table("What the shaft puts on each bearing, at its middle", tuple(Column(*c) for c in units.items()), rows)


def _load_cases(solution: Solution) -> Table:
    shaft, each = solution.shaft, [solution.loads_on(index) for index in range(len(solution.bearings))]
    columns = [Column("State"), Column("Bearing"), Column("Fr", "N"), Column("Fa", "N")]
    moments = any(loads.moment.any() for loads in each)
    rows: list[tuple[Cell, ...]] = [
        (name, LETTERS[index], *(float(values[state]) for n, values in enumerate(loads) if n != 2 or moments))
        for state, name in enumerate(state_names(shaft))
        for index, loads in enumerate(each)
    ]
    return Table("", (*columns, *[Column("M", "N·m")] * moments, Column("Tilt", "arcmin", 3)), tuple(rows))


def _whole(solution: Solution) -> Iterator[Block]:
    lines, shaft, stiffness = solution.lines, solution.shaft, solution.stiffness
    names = state_names(shaft)
    for symbol, title, unit, values in (
        ("w_max", "Greatest deflection", "µm", 1000 * np.abs(lines.deflection)),
        ("M_max", "Greatest bending moment", "N·m", np.abs(lines.moment) / 1000),
        ("sigma_v", "Greatest nominal stress", "N/mm²", stress(solution)),
    ):
        place, point = np.unravel_index(values.argmax(), values.shape)
        where = f"at x = {lines.x[place]:.4g} mm" + f", in {names[solution.points.state[point]]}" * (len(names) > 1)
        yield Step(symbol, title, float(values.max()), unit, origin="estimate", remark=where)
    if shaft.point_mm is not None:
        there = lines.moved_at(shaft.point_mm).max()
        yield Step("w_P", "Deflection of the point", float(there), "µm", origin="estimate", remark="of its worst state")
        remark = "the tangent in the fastest state, in its softer direction"
        yield Step("c_P", "Stiffness at the point", stiffness.at_point, "N/µm", origin="estimate", remark=remark)
    for number, speed in enumerate(stiffness.critical_rpm[:2], 1):
        title = "Lowest critical speed" if number == 1 else "Next critical speed"
        yield Step(f"n_c_{number}", title, speed, "1/min", origin="estimate", remark="undamped, in the fastest state")
    if (at := adjustment(solution)) and at.value > 0 and not at.within_pair:
        force = preload_forces(solution, at, np.array([at.value])).item()
        yield Step(
            "F_V", f"Preload at {LETTERS[at.support]}", force, "N", origin="estimate", remark="cold and unloaded"
        )
    if stiffness.assumed:
        letters = " and ".join(LETTERS[index] for index in stiffness.assumed)
        yield Note(
            f"Critical speeds and stiffness: too few elements of {letters} are loaded, so the stiffness at zero "
            "clearance under a light load is taken. A shaft that rattles in its clearance has no definite one.",
            "estimate",
        )
    yield Note(NO_FATIGUE_PROOF, "unavailable")


def shaft_working(solution: Solution, ratings: Sequence[Rating]) -> list[Section]:
    shaft = solution.shaft
    state, which = telling_state(shaft, ratings, sum(solution.loads_on(n).radial for n in range(len(ratings))))
    notes = (Note(_SCOPE), *[Note(_UNBALANCE)] * bool(unbalances(shaft)))
    return [
        force_section(shaft, state, which),
        Section(f"Reactions{which}", (_reactions(solution, state),)),
        Section(LOADS_TITLE, (_load_cases(solution), *notes)),
        Section("The shaft", tuple(_whole(solution))),
        Section("All bearings together", tuple(system_life(ratings))),
    ]
