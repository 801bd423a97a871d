"""The working of a table: masses, motion, the worst instant load by load, the drive, and the load cases."""

from collections.abc import Iterator

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.quantities import GRAVITY
from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.machines.model import LOADS_TITLE
from bearingdesk.core.machines.rotary_table import motion
from bearingdesk.core.machines.rotary_table.cycle import Sampled, combined_load, cycle_of, table_cases
from bearingdesk.core.machines.rotary_table.dynamics import Terms, loads_at, own_inertia, summed, terms_of
from bearingdesk.core.machines.rotary_table.inputs import TableInputs
from bearingdesk.core.machines.sketching import tagged
from bearingdesk.core.machines.vectors import denoised, net
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Section, Step, Table
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.plot import Axis, Curve, Plot

MASS = Formula("m", "Turning mass", "total(m_i)", "kg", "derived")
INERTIA = Formula("J", "Inertia", "total(m_i * r_i**2) + total(J_i)", "kg·m²", "derived")
AXIAL_WEIGHT = Formula("G_a", "Weight along the axis", "m * g * cos(beta)", "N", "derived")
RADIAL_WEIGHT = Formula("G_r", "Weight across the axis", "m * g * sin(beta)", "N", "derived")
CENTRIFUGAL = Formula("F_c", "Centrifugal force at full speed", "U * omega**2", "N", "derived")
TANGENTIAL = Formula("F_t", "Tangential force on a ramp", "U * alpha", "N", "derived")
MEAN_SPEED = Formula("n_m", "Mean speed, dwell included", "phi / (6 * (t_m + t_d))", "1/min", "derived")
RADIAL = Formula("F_r", "Radial load", "sqrt(F_x**2 + F_y**2)", "N", "derived")
MOMENT = Formula("M", "Tilting moment", "sqrt(M_x**2 + M_y**2)", "N·m", "derived")
INERTIA_TORQUE = Formula("T_J", "Torque to accelerate", "J * alpha", "N·m", "derived")
_MOST_POINTS = 90


def _masses_and_motion(table: TableInputs, terms: Terms) -> Iterator[Block]:
    masses = [mass.mass_kg for mass in table.masses] or [0.0]
    radii = [mass.radius_mm / 1000 for mass in table.masses] or [0.0]
    own = [own_inertia(mass) for mass in table.masses] or [0.0]
    yield MASS.step(m_i=masses)
    yield INERTIA.step("r in m; a disc's own inertia is m·D²/8", m_i=masses, r_i=radii, J_i=own)
    for formula in (AXIAL_WEIGHT, RADIAL_WEIGHT):
        step = formula.step("β is the tilt in rad", m=sum(masses), g=GRAVITY, beta=np.radians(table.axis_tilt_deg))
        if denoised(step.value or 0.0, sum(masses) * GRAVITY):
            yield step
    omega, alpha, ramp_s = motion.profile(table)
    if table.motion == "constant":
        yield motion.STEADY_SPEED.step(n=table.speed_rpm)
    else:
        yield motion.PEAK_SPEED.step(phi=table.move_deg, t_m=table.move_time_s, t_a=ramp_s)
        yield MEAN_SPEED.step(phi=table.move_deg, t_m=table.move_time_s, t_d=table.dwell_s)
    if alpha:
        yield motion.ACCELERATION.step(omega=omega, t_a=ramp_s)
    if unbalance := float(np.abs(terms.unbalance)):
        yield Step("U", "Unbalance", unbalance, "kg·m", remark="the vector sum of mass × radius")
        yield CENTRIFUGAL.step(U=unbalance, omega=omega)
        if alpha:
            yield TANGENTIAL.step(U=unbalance, alpha=alpha)


def _worst_instant(table: TableInputs, parts: tuple[Sampled, ...], bearing: BearingSet) -> Section:
    def severity(part: Sampled) -> Array:
        return combined_load(part.radial.ravel(), part.moment.ravel(), bearing).ravel()

    # Of instants that are equal but for rounding, the first is shown.
    highest = max(severity(part).max() for part in parts) * (1 - 1e-12)
    part = next(part for part in parts if severity(part).max() >= highest)
    phase, index = part.phase, int((severity(part) >= highest).argmax())
    angle, omega = float(phase.angle_deg.flat[index]), float(phase.omega.flat[index])
    loads = loads_at(table, Terms(*terms_of(table, phase.moving).T), angle, omega, phase.alpha)
    # The moment as a vector lies a quarter turn ahead of the direction in which it tips.
    vectors = [(load, np.abs(load)) for load in (loads.force, 1j * loads.moment)]
    Fx, Fy, Mx, My = (denoised(half, size) for load, size in vectors for half in (load.real, load.imag))
    figures = np.column_stack([Fx, Fy, loads.axial, Mx, My])
    sums = net(figures).tolist()
    names = [tagged("m", n, mass.name) for n, mass in enumerate(table.masses)]
    names += [tagged("F", n, force.name) for n, force in enumerate(table.forces)]
    rows = (*((name, *row) for name, row in zip(names, figures.tolist(), strict=True)), ("Sum", *sums))
    columns = (
        Column("From"),
        *(Column(name, "N") for name in ("Fx", "Fy", "Fa")),
        *(Column(name, "N·m") for name in ("Mx", "My")),
    )
    where = f"{phase.name}, table at {figure(round(angle, 4))}°, {figure(omega * 30 / np.pi)} 1/min"
    return Section(
        "Loads where Fr and M are highest",
        (
            Table(where.capitalize(), columns, rows, frozenset((len(names), n) for n in range(len(columns)))),
            RADIAL.step(F_x=sums[0], F_y=sums[1]),
            MOMENT.step(M_x=sums[3], M_y=sums[4]),
            Note(
                "x points to 0° and y to 90°; both stand still. A mass's line holds its weight and its centrifugal and "
                "tangential forces. Moments are about the bearing's centre."
            ),
        ),
    )


def _drive(table: TableInputs, parts: tuple[Sampled, ...], inertia: float) -> Iterator[Block]:
    def peak(values: list[Array]) -> float:
        return max(float(np.abs(value).max()) for value in values)

    def squares(part: Sampled) -> float:
        """The square of the torque, integrated over the phase's time."""
        square = (part.drive_torque**2).mean(axis=0)
        if not part.phase.travel_deg:
            return float(square[0] * part.phase.time_s)
        return float((square[1:] + square[:-1]) / 2 @ part.phase.step_s)

    if alpha := motion.profile(table).alpha:
        yield INERTIA_TORQUE.step(J=inertia, alpha=alpha)
    moving = [part for part in parts if part.phase.moving]
    torque = peak([part.drive_torque for part in parts])
    yield Step(
        "T_max", "Peak drive torque", torque, "N·m", remark="inertia, weight and forces together, moving or holding"
    )
    effective = (sum(map(squares, parts)) / sum(part.phase.time_s for part in parts)) ** 0.5
    yield Step("T_rms", "RMS torque", effective, "N·m", remark="over the cycle, holding included")
    if holding := peak([part.drive_torque for part in parts if not part.phase.moving]):
        yield Step("T_h", "Holding torque at rest", holding, "N·m")
    yield Step("P_max", "Peak drive power", peak([part.drive_torque * part.phase.omega for part in moving]), "W")
    yield Note(
        "The friction of the bearing and its seals is not in these figures. The drive is taken as a pure torque: "
        "enter the force of a pinion, worm or belt as a force that stands still."
    )
    if table.motion == "constant" and not table.run_up_s:
        yield Note("No run-up time is given, so starting and stopping are left out of torque and loads.")


def _plot(parts: tuple[Sampled, ...], load: str, title: str, unit: str) -> Iterator[Plot]:
    """A load over the move, or the turn, in which it peaks; nothing if it is constant."""
    moving = [part for part in parts if part.phase.travel_deg]
    if not moving:
        return
    values = np.hstack([getattr(part, load) for part in moving])
    station = int(np.abs(values).max(axis=1).argmax())
    if np.ptp(values[station]) <= 1e-9 * np.abs(values).max():
        return
    x, y = [], []
    for part in moving:
        count = part.phase.angle_deg.shape[1]
        shown = np.linspace(0, count - 1, min(count, _MOST_POINTS)).astype(int)
        x.append(part.phase.angle_deg[station, shown])
        y.append(getattr(part, load)[station, shown])
    curve = Curve("", np.concatenate(x), np.concatenate(y))
    note = "For the move with the highest peak." * (len(values) > 1)
    yield Plot(
        f"table_{load}", f"{title} against angle", Axis("Table angle", "°"), Axis(title, unit), (curve,), note=note
    )


def _load_cases(table: TableInputs, bearing: BearingSet) -> Iterator[Block]:
    cases = table_cases(table, bearing)
    figures = np.vstack(
        [100 * cases.share, cases.radial_N, cases.axial_N, cases.moment_Nm, cases.turning_rpm]
    ).T.tolist()
    rows: list[tuple[Cell, ...]] = [(name, *row) for name, row in zip(cases.names, figures, strict=True)]
    units = {"Load case": "", "Time": "%", "Fr": "N", "Fa": "N", "M": "N·m", "n": "1/min"}
    yield Table("", tuple(Column(*pair) for pair in units.items()), tuple(rows))
    if cases.size > 1:
        yield Note(
            "Each part of the motion has its exact time and revolutions, and the mean of its loads to the power 10/3. "
            "A case with no time holds a peak, for the static and speed checks."
        )
    if cases.moment_Nm.any() and cases.radial_N.any():
        yield Note("Fr and M go to the rating as magnitudes; tilt is rated for their worst directions to one another.")


def table_working(table: TableInputs, bearing: BearingSet) -> list[Section]:
    parts, terms = cycle_of(table).sampled, summed(terms_of(table, moving=True))
    varying = [*_plot(parts, "moment", "Tilting moment", "N·m")] or [*_plot(parts, "radial", "Radial load", "N")]
    torque = _plot(parts, "drive_torque", "Drive torque", "N·m")
    return [
        Section("Masses and motion", tuple(_masses_and_motion(table, terms))),
        _worst_instant(table, parts, bearing),
        Section("Drive", (*_drive(table, parts, complex(terms.inertia).real), *torque)),
        Section(LOADS_TITLE, (*_load_cases(table, bearing), *varying)),
    ]
