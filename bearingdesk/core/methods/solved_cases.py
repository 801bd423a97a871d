"""Condenses many load cases to those for which the rolling elements are solved."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.sheet import Sheet


class SolvedCases(NamedTuple):
    cases: Array  # their indices
    # For every case, the places among those of the two between which it lies.
    lighter: Array
    heavier: Array

    def spread(self, solved: Array, guide: Array) -> Array:
        """A load of every case, from that of the solved ones. `guide` is a rough figure of it, for every case."""
        if len(self.cases) == len(self.lighter):
            return solved
        own = guide[:, self.cases]
        low, excess = own[:, self.lighter], solved - own
        between = np.clip(np.nan_to_num((guide - low) / (own[:, self.heavier] - low)), 0, 1)
        spread: Array = guide + excess[..., self.lighter] * (1 - between) + excess[..., self.heavier] * between
        return np.asarray(np.maximum(spread, 0))


def solved_cases(sheet: Sheet, most: int, edges: Sequence[float], extremes: bool = False) -> SolvedCases:
    """More than `most` cases are sorted into a grid of the three loads, whose `edges` are shares of the largest.

    Of each cell the lightest, the heaviest and the one with the largest moment are solved.
    """
    if sheet.cases.size <= most:
        every = np.arange(sheet.cases.size)
        return SolvedCases(every, every, every)
    loads, side = [load[0] / (load[0].max() or 1.0) for load in (sheet.Fr, sheet.Fa, sheet.M)], len(edges) + 1
    cell = np.ravel_multi_index([sum((load > edge).view(np.int8) for edge in edges) for load in loads], (side,) * 3)
    size, chosen = loads[0] + loads[1] + loads[2], []
    for measure in (-size, size, loads[2]):
        best, index = np.full(side**3, -np.inf), np.full(side**3, -1)
        np.maximum.at(best, cell, measure)
        hits = np.flatnonzero(measure == best[cell])
        index[cell[hits]] = hits
        chosen.append(index)
    cases, axial = np.setdiff1d(chosen, [-1]), sheet.cases.axial_N[0]
    if extremes:
        cases = np.union1d(cases, [loads[0].argmax(), axial.argmax(), axial.argmin()])
    text = f"The rolling elements are solved for a condensed form of the loads: {len(cases)} cases that span them all."
    sheet.note(text, "estimate")
    return SolvedCases(cases, *(np.searchsorted(cases, index)[cell] for index in chosen[:2]))
