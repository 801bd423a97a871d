"""Shows a run: its figures, its plots, and the part of it that does the damage."""

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Quantity, Section, Table
from bearingdesk.core.working.plot import Axis, Band, Curve, Plot

DAMAGE_PLOT = "run_damage"
_SLICES = 600
_PARTS = 10
# id, title, title of the axis, columns
_PLOTS = (
    ("run_forces", "Forces over the run", "Force", ("radial_N", "axial_N")),
    ("run_moments", "Moment over the run", "Moment", ("moment_Nm", "torque_Nm")),
    ("run_speed", "Speed over the run", "Speed", ("speed_rpm", "cycles_per_min")),
    ("run_swing", "Swing over the run", "Swing", ("swing_deg",)),
    ("run_stroke", "Stroke over the run", "Stroke", ("stroke_mm",)),
    ("run_travel", "Travel speed over the run", "Travel speed", ("travel_m_per_min",)),
)
_WEIGHTING = (
    "Every row is rated as a load case. It holds until the next row, and the last as long as the one before it. The "
    "run is taken to repeat for the whole life. The axial load keeps its sign, and that of the speed tells swings."
)


class Trace(NamedTuple):
    """A column as it is shown."""

    spec: Spec
    recorded_unit: str
    time_s: Array
    values: Array
    mean: float  # of the magnitude, over time


class Run(NamedTuple):
    source: str
    time_s: Array
    duration_s: float
    usual_step_s: float
    traces: Mapping[str, Trace]
    notes: tuple[str, ...]


def trace(spec: Spec, recorded_unit: str, time_s: Array, end_s: float, values: Array, share: Array) -> Trace:
    """A short run is drawn as the steps that are rated; a long one by the lowest and highest row of each slice."""
    mean = float((np.abs(values) * share).sum())
    if len(values) <= _SLICES:
        return Trace(spec, recorded_unit, np.append(time_s, end_s).repeat(2)[1:-1], values.repeat(2), mean)
    edges = np.unique(np.append(np.searchsorted(time_s, np.linspace(time_s[0], end_s, _SLICES)), len(values))).tolist()
    rows = {0, len(values) - 1}
    for start, end in pairwise(edges):
        rows |= {start + int(values[start:end].argmin()), start + int(values[start:end].argmax()), end - 1}
    kept = sorted(rows)
    return Trace(spec, recorded_unit, time_s[kept], values[kept], mean)


def _figures(run: Run) -> list[Block]:
    facts = (run.source, f"{len(run.time_s):,}", run.duration_s, run.usual_step_s)
    heads = (Column("Source"), Column("Rows"), Column("Duration", "s", 6), Column("Usual step", "s"))
    rows: list[tuple[Cell, ...]] = []
    for spec, recorded_unit, time_s, values, mean in run.traces.values():
        figures = (Quantity(float(value), spec.unit) for value in (values.min(), values.max(), mean))
        rows.append((spec.label, recorded_unit, *figures, float(time_s[np.abs(values).argmax()])))
    titles = ("Column", "Read in", "Lowest", "Highest", "Mean magnitude")
    columns = (*map(Column, titles), Column("Peak at", "s", 7))
    return [Table("", heads, (facts,)), Table("", columns, tuple(rows))]


def _plots(run: Run, bands: tuple[Band, ...]) -> list[Plot]:
    plots = []
    for id, title, axis, names in _PLOTS:
        if traces := [run.traces[name] for name in names if name in run.traces]:
            curves = tuple(
                Curve(shown.spec.label, shown.time_s, shown.values, "other" if index else "main")
                for index, shown in enumerate(traces)
            )
            note = "Thinned for drawing, with every peak kept." * (len(run.time_s) > _SLICES)
            y = Axis(axis, traces[0].spec.unit)
            plots.append(Plot(id, title, Axis("Time", "s"), y, curves, bands=bands, note=note))
    return plots


def _damage(run: Run, shares: Array) -> tuple[Band, list[Block]]:
    start, end = run.time_s[0], run.time_s[0] + run.duration_s
    edges = np.append(run.time_s, end)
    done = np.append(0.0, 100 * np.cumsum(shares))
    times = np.linspace(start, end, _SLICES + 1)
    summed = np.interp(times, edges, done)
    # The shortest stretch that does half of the damage.
    ends = np.searchsorted(summed, summed + 50 - 1e-9)
    first = int(np.where(ends <= _SLICES, ends - np.arange(_SLICES + 1), _SLICES + 1).argmin())
    low, high = float(times[first]), float(times[ends[first]])
    band = Band(f"{summed[ends[first]] - summed[first]:.0f} % of the damage", low, high)
    note = (
        f"Half of the damage is done in the shaded {100 * (high - low) / run.duration_s:.3g} % of the run, from "
        f"{low:.5g} to {high:.5g} s."
    )
    y, curve = Axis("Damage so far", "%", span=(0.0, 105.0)), Curve("", times, summed)
    plot = Plot(DAMAGE_PLOT, "Damage over the run", Axis("Time", "s"), y, (curve,), bands=(band,), note=note)
    bounds, parts = times[:: _SLICES // _PARTS].tolist(), np.diff(summed[:: _SLICES // _PARTS])
    table = Table(
        "Damage in each tenth of the run",
        (Column("From", "s", 6), Column("To", "s", 6), Column("Damage", "%", 3)),
        tuple(zip(bounds, bounds[1:], parts.round(2).tolist(), strict=False)),
        frozenset((int(parts.argmax()), column) for column in range(3)),
    )
    return band, [plot, table]


def run_sections(run: Run, damage_shares: Array | None) -> list[Section]:
    bands: tuple[Band, ...] = ()
    damage: list[Section] = []
    if damage_shares is not None:
        blocks: list[Block] = [Note("Damage over the run: this bearing has no fatigue life under it.", "unavailable")]
        if damage_shares.any():
            band, blocks = _damage(run, damage_shares)
            bands = (band,)
        damage = [Section("Where the damage is done", tuple(blocks))]
    described = (*_figures(run), Note(_WEIGHTING), *map(Note, run.notes), *_plots(run, bands))
    return [Section("Measured run", described), *damage]
