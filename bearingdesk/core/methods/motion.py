"""From the motion of each load case to its share of the revolutions."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.working.formula import Formula

MOTION_INPUTS = frozenset({"speed_rpm", "swing_deg", "cycles_per_min"})
SWING_SPEED = Formula("n", "Equivalent speed of the swing", "n_osc * phi / 180", "1/min")
MEAN_SPEED = Formula("n_m", "Mean speed", "total(q_i * n_i)", "1/min")
REVOLUTION_SHARE = Formula("u", "Share of the revolutions", "q * n / n_m", "", "derived")


class Motion(NamedTuple):
    speed: Array  # 1/min in each case; NaN when no motion is given
    mean_speed: Array
    share: Array  # of the revolutions; NaN when every case is at rest
    running: Array  # the cases that move, or all of them when no motion is given
    continuous: Array  # of those, the ones that do not reverse


def refuse_linear_motion(sheet: Sheet) -> None:
    linear = (sheet.cases.stroke_mm > 0) | (sheet.cases.travel_m_per_min > 0)
    text = "This bearing turns; it has no stroke or travel. Give a speed or a swing, or take a flat or a track roller."
    sheet.checks.unsuited("motion", "Motion", linear, text)


def rotation(sheet: Sheet, other_speed: Numbers = 0.0) -> Motion:
    """`other_speed` is that of the cases whose motion the caller has turned into revolutions itself."""
    cases = sheet.cases
    if not cases.timed:
        sheet.unavailable("Life in hours, and all that depends on speed: no motion is given.")
        unknown, every = np.full((1, 1), np.nan), np.ones((1, cases.size), dtype=bool)
        return Motion(unknown, unknown, cases.share, every, every)
    speed = cases.speed_rpm + other_speed
    if cases.swing_deg.any():
        sheet.begin("Swing")
        speed = speed + sheet.step(SWING_SPEED, n_osc=cases.cycles_per_min, phi=cases.swing_deg)
        sheet.show_case(cases.swing_deg * cases.cycles_per_min, "fastest swing")
        # A swing without a share of the time is there to bring in the peak speed.
        sheet.note(
            "A swing counts with its mean speed, also against the speed limits. Its peak speed is higher.",
            where=not ((cases.share == 0) & (cases.swing_deg > 0)).any(),
        )
    sheet.column("n", "1/min", speed)
    mean = speed
    if cases.size > 1:
        sheet.begin("Duty cycle")
        mean = sheet.step(MEAN_SPEED, "q is the share of the time", q_i=cases.share, n_i=speed)
        share = sheet.step(REVOLUTION_SHARE, q=cases.share, n=speed, n_m=mean)
    else:
        share = np.where(speed > 0, 1.0, np.nan)
    sheet.unavailable("Life: the bearing is at rest in every load case.", mean == 0)
    return Motion(speed, mean, share, speed > 0, (cases.speed_rpm > 0) | (cases.travel_m_per_min > 0))


def warn_of_small_swing(sheet: Sheet, least_deg: Numbers, estimate: bool = False, swing: Array | None = None) -> None:
    """`least_deg` is twice the angle between rolling elements."""
    swing = sheet.cases.swing_deg if swing is None else swing
    sheet.checks.limit(
        "small_swing", "Swing against fretting", swing, "≥", least_deg, "°",
        "The rolling elements do not reach their neighbours' tracks, so the oil film may fail and the raceway fret. "
        "The life formula does not cover that. Add an occasional long move, and consult the maker.",
        severity="warn", where=(swing > 0) & (sheet.cases.cycles_per_min > 0), estimate=estimate,
    )  # fmt: skip
