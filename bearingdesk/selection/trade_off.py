"""The trade-off between life and mass or size, as a plot."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.units import CEILINGS
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.results import RESULTS, required_key
from bearingdesk.core.working.plot import Axis, Curve, Limit, Mark, Plot
from bearingdesk.project.summary import remarks
from bearingdesk.selection.ranked_table import RankedTable

COSTS = {"mass_kg": "Mass", "outer_diameter_mm": "Outer diameter"}
# Bearings far too small would squeeze those of interest into a corner.
_LIFE_RANGE = 1e4


class TradeOff(NamedTuple):
    plot: Plot
    table: RankedTable
    points: tuple[Array, ...]  # for each curve, the index of each point's bearing

    def bearing(self, curve: int, point: int) -> Bearing:
        return self.table.listing.bearings[int(self.points[curve][point])]

    def label(self, curve: int, point: int) -> str:
        index, bearing = int(self.points[curve][point]), self.bearing(curve, point)
        said = remarks(bearing, self.table.side_by_side[index], False, self.table.tandem)
        return f"{bearing.designation} {self.table.cell('verdict', index)}" + f" ({said})" * bool(said)


def best_front(cost: Array, life: Array) -> Array:
    """The indices of the bearings that no other beats in both cost and life, the cheapest first."""
    order = np.lexsort((-life, cost))
    best_so_far = np.maximum.accumulate(life[order])
    return order[np.concatenate(([True], best_so_far[1:] > best_so_far[:-1]))[: len(order)]]


def trade_off(table: RankedTable, rows: Array, cost_key: str, life_key: str, chosen: Rating | None) -> TradeOff | None:
    """Of the bearings in `rows`; None if none of them has both figures."""
    unit = RESULTS[life_key].unit
    cost, life = table.values(cost_key), np.minimum(table.values(life_key), CEILINGS[unit])
    known = (cost > 0) & (life > 0)
    plotted = rows[known[rows]]
    if not plotted.size:
        return None
    required = chosen.results[required_key(life_key)] if chosen else None
    plotted = plotted[table.meets_duty[plotted] | (life[plotted] > life[plotted].max() / _LIFE_RANGE)]
    meeting, others = plotted[table.meets_duty[plotted]], plotted[~table.meets_duty[plotted]]
    front = meeting[best_front(cost[meeting], life[meeting])]
    # The front stands first, so that a click on one of its points is not taken for a bearing behind it.
    curves = (
        Curve("best front" * bool(front.size), cost[front], life[front], "main"),
        Curve("others" * bool(others.size), cost[others], life[others], "dots"),
        Curve("meet the duty" * bool(meeting.size), cost[meeting], life[meeting], "dots"),
    )
    index = table.listing.index(chosen.designation) if chosen else None
    here = [index] if index is not None and known[index] else []
    left_out, name = len(rows) - len(plotted), COSTS[cost_key].lower()
    notes = (
        f"On the front, no bearing that meets the duty has more life for less {name}." * bool(front.size),
        "None of these meets the duty." * (not front.size),
        "Longer lives are drawn at the top, where fatigue is no concern." * bool(life[plotted].max() == CEILINGS[unit]),
        f"{left_out} with no {name}, no life or a far shorter one are not drawn." * bool(left_out),
    )
    plot = Plot(
        "trade_off",
        f"Life against {name}",
        Axis(*column_label(cost_key), log=True),
        Axis("Modified life", unit, log=True),
        curves,
        marks=tuple(Mark(table.listing.designations[i], float(cost[i]), float(life[i])) for i in here),
        limits=(Limit("required", "y", required),) if required else (),
        note=" ".join(filter(None, notes)),
    )
    return TradeOff(plot, table, (front, others, meeting))
