"""Tells a row that sums up a table from a load case."""

import math
import re
from collections.abc import Sequence
from typing import Literal

import numpy as np

from bearingdesk.core.basics.arrays import Array

TOTAL = re.compile(
    r"((grand |sub-?)?totals?|sum|summe|zwischensumme|(ins)?gesamt|somme|totale|suma|totaal|razem|celkem|toplam|"
    r"итого|всего|σ|∑|합 ?계|총계|소계|계|合 ?计|总计|小计|合 ?計|総計|總計|小計|計)( ?\(.*\))? ?[:=]?",
    re.I,
)
SUMMARY = re.compile(r"(mean|average|avg|mittel(wert)?|max(imum)?|min(imum)?|rms|equivalent|평균|平均)[.:]?", re.I)


def _close(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=0.005)


def is_sum(figures: Sequence[float] | Array) -> bool:
    """Whether the last is the sum of the others."""
    return figures[-1] != 0 and _close(figures[-1], np.nansum(figures[:-1]))


def _is_mean(figures: Array, shares: Array) -> bool:
    others = np.nan_to_num(figures[:-1])
    return _close(figures[-1], others.mean()) or _close(figures[-1], others @ shares[:-1] / shares[-1])


def subtotals(shares: Array, bare: Array, percent: bool) -> list[int]:
    """The rows that can only be sums, wherever they stand. `bare` marks those with neither loads nor a motion."""
    if np.isnan(shares).any() or _close(shares.sum(), 100) or _close(shares.sum(), 1):
        return []
    whole = np.isclose(shares, 100, rtol=0.005)
    found = set(np.flatnonzero(whole).tolist()) if percent and _close(shares[~whole].sum(), 100) else set()
    total, since, count = 0.0, 0.0, 0
    for index, share in enumerate(shares):
        if bare[index] and share and ((count > 1 and _close(share, since)) or (found and _close(share, total))):
            found.add(index)
        if index in found:
            since, count = 0.0, 0
        else:
            total, since, count = total + share, since + share, count + 1
    return sorted(found)


def by_its_sum(
    shares: Array, loads: Sequence[Array], motions: Sequence[Array], percent: bool
) -> Literal["total", "maybe", "case"]:
    """What the last row is, whatever its name. An empty cell is NaN.

    Shares of 25, 25 and 50 are common enough, so a row is only left out where that cannot lengthen a life, or where it
    can be nothing else.
    """
    if len(shares) < 3 or not is_sum(shares) or np.isnan(shares).any():
        return "case"
    if percent and (_close(shares[-1], 100) or _close(shares[-1], 1)):
        return "total"
    if (percent and _close(shares.sum(), 100)) or any(figures[-1] == 0 for figures in motions):
        return "case"
    loaded = [figures for figures in loads if np.nan_to_num(figures[-1])]
    moves = any(not math.isnan(figures[-1]) for figures in motions)
    if not loaded:
        return "case" if _close(shares.sum(), 100) or _close(shares.sum(), 1) else "maybe" if moves else "total"
    if all(map(is_sum, loaded)):
        # Nobody has a load case without its speed among others that have one.
        is_sure = (motions and not moves) or _close(shares[-1], 100) or len(shares) > 4
        return "total" if is_sure else "maybe"
    if all(_is_mean(figures, shares) for figures in (*loaded, *(m for m in motions if not math.isnan(m[-1])))):
        return "total" if any(np.nanmax(figures) > 1.01 * figures[-1] for figures in loaded) else "case"
    return "maybe" if _close(shares[-1], 100) or len(shares) > 3 else "case"
