"""Deflection, slope, bending moment and nominal stress along the shaft."""

from collections.abc import Collection

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.machines.elastic_shaft.solution import Solution
from bearingdesk.core.machines.shaft.forces import state_names, torques
from bearingdesk.core.working.plot import Axis, Curve, Mark, Plot

NO_FATIGUE_PROOF = "A stress in the shaft is nominal, with no notch. This is no fatigue proof of the shaft."


def torque_line(solution: Solution) -> Array:
    """In N·mm, as the places of the lines × the points. Belts and the coupling take what the gears leave over."""
    shaft, x = solution.shaft, solution.lines.x
    entering = [
        (gear.position_mm, gear.power_percent / (100 if gear.role == "driven" else -100)) for gear in shaft.gears
    ]
    for belt in shaft.belts:
        entering.append(
            (belt.position_mm, belt.power_percent / (-100 if sum(part for _, part in entering) >= 0 else 100))
        )
    entering.append((shaft.coupling_mm or 0.0, -sum(part for _, part in entering)))
    middles = x.reshape(-1, 2).mean(axis=1).repeat(2)
    share = sum(part * (middles > place) for place, part in entering)
    return np.asarray(1000 * np.outer(share, torques(shaft)[solution.points.state]))


def stress(solution: Solution) -> Array:
    """After von Mises."""
    lines = solution.lines
    normal = np.abs(lines.moment) / lines.modulus[:, None] + np.abs(lines.axial_force) / lines.area[:, None]
    return np.asarray(np.sqrt(normal**2 + 3 * (torque_line(solution) / (2 * lines.modulus[:, None])) ** 2))


def worst_point(solution: Solution, state: int | None = None) -> int:
    """Where the shaft bends most: of a state, or of all."""
    deflection = np.abs(solution.lines.deflection).max(axis=0)
    return int(np.where((solution.points.state == state) | (state is None), deflection, -1).argmax())


def line_plots(solution: Solution, state: int | None, only: Collection[str] | None) -> list[Plot]:
    lines, point = solution.lines, worst_point(solution, state)
    where = f", in {state_names(solution.shaft)[solution.points.state[point]]}" * (len(solution.shaft.states) > 1)
    shown = {
        "deflection": ("Deflection", "µm", 1000 * lines.deflection, "The bearings' play and give are in it."),
        "slope": ("Slope", "arcmin", 60 * 180 / np.pi * lines.slope, ""),
        "moment": ("Bending moment", "N·m", lines.moment / 1000, ""),
        "stress": ("Nominal stress", "N/mm²", stress(solution), NO_FATIGUE_PROOF),
    }
    plots = []
    for id, (title, unit, values, note) in shown.items():
        if only is None or id in only:
            line, size = values[:, point], np.abs(values[:, point])
            planes = {"y": line.real, "z": line.imag} if np.iscomplexobj(line) else {}
            parts = [
                Curve(label, lines.x, y, "other") for label, y in planes.items() if np.abs(y).max() > 0.01 * size.max()
            ]
            curves = [Curve("resultant" * bool(parts), lines.x, size), *parts]
            if len(parts) == 1:
                curves = [parts[0]._replace(style="main")]
            peak, x = int(size.argmax()), Axis("Position x", "mm", span=(0.0, float(lines.x[-1])))
            mark = Mark("greatest", float(lines.x[peak]), float(curves[0].y[peak]))
            plots.append(Plot(id, title + where, x, Axis(title, unit), tuple(curves), (mark,), note=note))
    return plots
