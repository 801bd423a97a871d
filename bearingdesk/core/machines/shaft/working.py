"""The working of a shaft: from power to tooth forces, to the reactions, to the loads that are rated."""

from collections.abc import Iterator, Sequence

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.machines.model import LOADS_TITLE, Fitted
from bearingdesk.core.machines.shaft import forces
from bearingdesk.core.machines.shaft.forces import state_names
from bearingdesk.core.machines.shaft.inputs import LoadedShaft, ShaftInputs
from bearingdesk.core.machines.shaft.reactions import (
    Reactions,
    Seat,
    fitted_seat,
    o_sign,
    reactions,
    resultant,
    shaft_cases,
)
from bearingdesk.core.machines.shaft.system_life import system_life
from bearingdesk.core.machines.sketching import tagged
from bearingdesk.core.machines.vectors import denoised
from bearingdesk.core.methods.partner import INDUCED
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Section, Step, Table
from bearingdesk.core.working.formula import Formula

_ON_B = {
    "y": Formula("B_y", "On B, along y", "(total(F_y * (x - x_A)) + 1000 * M_z) / (x_B - x_A)", "N", "derived"),
    "z": Formula("B_z", "On B, along z", "(total(F_z * (x - x_A)) - 1000 * M_y) / (x_B - x_A)", "N", "derived"),
}
_AXIAL_NOTES = {
    "a_locating": "A takes the whole axial force. B must be free to move along the shaft, in itself or in its seat.",
    "b_locating": "B takes the whole axial force. A must be free to move along the shaft, in itself or in its seat.",
    "floating": "The shaft has end play, and each bearing takes the axial force that points towards it.",
}
_ADJUSTED_NOTE = (
    "The bearings are adjusted to no clearance and no preload. The axial force of the bearing that is not pressed is "
    "not counted: it stands as 0, and P is Fr. HR 1 gives this rule for P; it is used for P0 too."
)
_SCOPE = (
    "The shaft is rigid, and the bearings take no moment. Its own weight counts only where it is entered as a "
    "mass. Shocks and tooth errors go into the load factor fW."
)


def _titled(step: Step, name: str) -> Step:
    return step._replace(title=f"{name}: {step.title.lower()}")


def _wheels(shaft: LoadedShaft, state: int) -> Iterator[Block]:
    torque, given = forces.torques(shaft), shaft.states[state]
    if not (shaft.gears or shaft.belts):
        if torque.any():
            yield Note("There is no gear and no belt, so power and torque put no load on the bearings.")
        return
    if given.power_kW:
        yield forces.TORQUE.step("P in kW", P=given.power_kW, n=given.speed_rpm)
    else:
        yield Step("T", "Torque", float(torque[state]), "N·m", origin="user")
    names = (load.name for load in forces.applied_loads(shaft))
    for gear in shaft.gears:
        name, d = next(names), gear.pitch_diameter_mm
        every = forces.tooth_symbols(gear, torque, forces.rotations(shaft))
        symbols = {symbol: at(values, state) for symbol, values in every.items()}
        separating, thrust = forces.tooth_formulas(gear)
        signs = "s is 1 if a right-hand tooth is pushed clockwise, or a left-hand one the other way; else −1"
        steps = [
            forces.TANGENTIAL.step("k is its part of the power", k=gear.power_percent / 100, T=abs(torque[state]), d=d),
            separating.step("angles in rad" + "; a is 1 with the apex towards B" * (gear.kind == "bevel"), **symbols),
        ]
        if (axial := thrust.step(signs, **symbols)).value:
            steps += [axial, forces.THRUST_MOMENT.step(F_x=abs(axial.value), d=d)]
        yield from (_titled(step, name) for step in steps)
    for belt in shaft.belts:
        name, T = next(names), forces.belt_torque(belt, torque)[state]
        remark = "tensioned for the highest torque of all states" * belt.pretensioned
        tangential = forces.TANGENTIAL.step(remark, k=belt.power_percent / 100, T=T, d=belt.pitch_diameter_mm)
        yield _titled(tangential, name)
        yield _titled(forces.PULL.step(f_b=belt.belt_factor, F_t=tangential.value), name)


def _unbalances(shaft: LoadedShaft, state: int) -> Iterator[Step]:
    for index, mass in enumerate(shaft.masses):
        if mass.unbalance_gmm:
            step = forces.UNBALANCE.step("U in g·mm", U=mass.unbalance_gmm, n=shaft.states[state].speed_rpm)
            yield _titled(step, tagged("M", index, mass.name))


def _components(shaft: LoadedShaft, state: int) -> Array:
    """x, Fx, Fy, Fz, My and Mz of each load."""
    rows = []
    for load in forces.applied_loads(shaft):
        force, couple = load.across[state], load.couple[state] / 1000
        rows.append((load.position_mm, load.axial[state], force.real, force.imag, -couple.imag, couple.real))
    return np.array(rows, dtype=float).reshape(-1, 6) + 0.0


def _load_table(shaft: LoadedShaft, state: int) -> Table:
    units = {"Load": "", "x": "mm", "Fx": "N", "Fy": "N", "Fz": "N", "My": "N·m", "Mz": "N·m"}
    pairs = zip(forces.applied_loads(shaft), _components(shaft, state).tolist(), strict=True)
    rows = tuple((load.name, *figures) for load, figures in pairs)
    return Table("Looking from A to B: x ahead, y up, z to the right", tuple(Column(*c) for c in units.items()), rows)


def _radial(shaft: ShaftInputs, seats: Sequence[Seat], found: Reactions, state: int) -> Iterator[Block]:
    x_A, x_B = (float(np.ravel(centre)[0]) for centre in found.centres_mm)
    if sign := o_sign(shaft):
        remark = "h is its distance from the bearing's middle, a − B/2"
        h_A, h_B = (seat.offset_mm.item() for seat in seats)
        to_A, to_B = ("-h_A", "l + h_B") if sign > 0 else ("h_A", "l - h_B")
        yield Formula("x_A", "Pressure centre of A", to_A, "mm", "derived").step(remark, h_A=h_A)
        yield Formula("x_B", "Pressure centre of B", to_B, "mm", "derived").step(l=shaft.span_mm, h_B=h_B)
    x, _, F_y, F_z, M_y, M_z = _components(shaft, state).T
    on_A, on_B = (complex(np.ravel(load)[state]) for load in found.across)
    for plane, F, A, B in (("y", F_y, on_A.real, on_B.real), ("z", F_z, on_A.imag, on_B.imag)):
        symbols = {f"F_{plane}": F, f"B_{plane}": B, "x": x, "x_A": x_A, "x_B": x_B, "M_y": M_y.sum(), "M_z": M_z.sum()}
        yield _ON_B[plane].step(**symbols)
        step = Formula(f"A_{plane}", f"On A, along {plane}", f"total(F_{plane}) - B_{plane}", "N", "derived")
        yield step.step(**symbols)._replace(value=float(denoised(A, abs(B))))
    for name, load, turning in zip("AB", (on_A, on_B), found.turning, strict=True):
        F_u = at(turning, state)
        expression = f"sqrt({name}_y**2 + {name}_z**2)" + " + F_u" * bool(F_u)
        formula = Formula(f"F_r{name}", f"Radial load on {name}", expression, "N", "derived")
        remark = "Fu is its part of the unbalances, in the worst direction" * bool(F_u)
        yield formula.step(remark, F_u=F_u, **{f"{name}_y": load.real, f"{name}_z": load.imag})


def _axial(shaft: ShaftInputs, seats: Sequence[Seat], found: Reactions, state: int) -> Iterator[Block]:
    K = float(resultant(shaft)[0][state])
    yield Step("K", "Axial force on the shaft", K, "N", remark="the sum of Fx; positive from A towards B")
    if not (sign := o_sign(shaft)):
        yield Note(_AXIAL_NOTES[shaft.arrangement])
        return
    induced = {}
    for position, (name, seat) in enumerate(zip("AB", seats, strict=True)):
        formula = INDUCED._replace(symbol=f"S_{name}", title=f"Induced axial force of {name}")
        step = formula.step(F_r=at(found.radial(position), state), Y=seat.Y.item())
        induced[step.symbol] = step.value
        yield step
    pressed, other = "BA" if found.axial[1][0, state] else "AB"
    expression = f"S_{other} {'+' if (sign > 0) == (pressed == 'A') else '-'} K"
    formula = Formula(f"F_a{pressed}", f"Axial load on {pressed}", expression, "N", "catalogue", "HR 1")
    yield formula.step(f"not less than its own induced force; that of {other} is not counted", K=K, **induced)


def _load_cases(shaft: ShaftInputs, both: Sequence[Cases], known: Sequence[bool]) -> Table:
    units = {"State": "", "Time": "%", "n": "1/min", "Fr A": "N", "Fa A": "N", "Fr B": "N", "Fa B": "N"}
    columns: list[Sequence[Cell]] = [state_names(shaft), (100 * both[0].share[0]).tolist()]
    columns.append([state.speed_rpm for state in shaft.states])
    for cases, shown in zip(both, known, strict=True):
        columns += [load[0].tolist() if shown else [None] * cases.size for load in (cases.radial_N, cases.axial_N)]
    return Table("", tuple(Column(*pair) for pair in units.items()), tuple(zip(*columns, strict=True)))


def telling_state(shaft: LoadedShaft, ratings: Sequence[Rating], loads: Numbers) -> tuple[int, str]:
    """The one whose working is shown, and how a heading names it."""
    damage = sum(rating.damage_shares for rating in ratings)
    state, why = (np.argmax(damage), "most damage") if np.any(damage) else (np.argmax(loads), "highest load")
    return int(state), f": {state_names(shaft)[state]} ({why})" * (len(shaft.states) > 1)


def force_section(shaft: LoadedShaft, state: int, which: str) -> Section:
    blocks = *_wheels(shaft, state), *_unbalances(shaft, state), _load_table(shaft, state)
    return Section(f"Forces on the shaft{which}", blocks)


def shaft_working(shaft: ShaftInputs, fitted: Sequence[Fitted], ratings: Sequence[Rating]) -> list[Section]:
    both = [shaft_cases(shaft, index, BearingSet([place.bearing]), fitted) for index, place in enumerate(fitted)]
    suited = [not any(mask.any() for _, mask, _ in cases.unsuited) for cases in both]
    state, which = telling_state(shaft, ratings, sum(cases.radial_N[0] for cases in both))
    seats = [fitted_seat(place) for place in fitted]
    steps: tuple[Block, ...] = (Note("The reactions: a bearing does not suit this arrangement.", "unavailable"),)
    if all(suited):
        found = reactions(shaft, *seats)
        steps = (*_radial(shaft, seats, found, state), *_axial(shaft, seats, found, state))
    scope = (_ADJUSTED_NOTE, _SCOPE) if shaft.adjusted else (_SCOPE,)
    notes = dict.fromkeys(Note(text) for cases in both for text in (*cases.notes, *scope))
    return [
        force_section(shaft, state, which),
        Section(f"Reactions{which}", steps),
        Section(LOADS_TITLE, (_load_cases(shaft, both, suited), *notes)),
        Section("Both bearings together", tuple(system_life(ratings))),
    ]
