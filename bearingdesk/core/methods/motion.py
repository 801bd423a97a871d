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
    continuous: Array  # of those, the ones that go on for a turn or more
    swept_deg: Array  # from one reversal to the other; 0 where the motion does not reverse
    peak_speed: Array | None = None  # where `speed` is the mean of swings or strokes: the most that it can peak at


def refuse_linear_motion(sheet: Sheet) -> None:
    linear = (sheet.cases.stroke_mm > 0) | (sheet.cases.travel_m_per_min > 0)
    text = "This bearing turns; it has no stroke or travel. Give a speed or a swing, or take a flat or a track roller."
    sheet.checks.unsuited("motion", "Motion", linear, text)


def rotation(sheet: Sheet, other_speed: Numbers = 0.0, other_swing_deg: Numbers = 0.0) -> Motion:
    """The `other` speed and swing are of the cases whose motion the caller has turned into revolutions itself."""
    cases = sheet.cases
    swept = cases.swept_deg + other_swing_deg
    if not cases.timed:
        sheet.unavailable("Life in hours, and all that depends on speed: no motion is given.")
        unknown, every = np.full((1, 1), np.nan), np.ones((1, cases.size), dtype=bool)
        return Motion(unknown, unknown, cases.share, every, every, swept)
    speed = cases.speed_rpm + other_speed
    if cases.swing_deg.any():
        sheet.begin("Swing")
        speed = speed + sheet.step(SWING_SPEED, n_osc=cases.cycles_per_min, phi=cases.swing_deg)
        sheet.show_case(cases.swing_deg * cases.cycles_per_min, "fastest swing")
    sheet.column("n", "1/min", speed)
    mean = speed
    if cases.size > 1:
        sheet.begin("Duty cycle")
        mean = sheet.step(MEAN_SPEED, "q is the share of the time", q_i=cases.share, n_i=speed)
        share = sheet.step(REVOLUTION_SHARE, q=cases.share, n=speed, n_m=mean)
    else:
        share = np.where(speed > 0, 1.0, np.nan)
    sheet.unavailable("Life: the bearing is at rest in every load case.", mean == 0)
    # A swing without a share of the time is there to bring in the peak speed.
    averaged = cases.cycles_per_min > 0
    peak = speed * (1 + averaged) if averaged.any() and not (averaged & (cases.share == 0)).any() else None
    return Motion(speed, mean, share, speed > 0, (speed > 0) & ((swept == 0) | (swept >= 360)), swept, peak)
