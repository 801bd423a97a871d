"""A measured or simulated run: loads and motion against time."""

from bearingdesk.core.machines.measured_run.time_series import MOST_ROWS, TIME, TimeSeries, held_unit

__all__ = ["MOST_ROWS", "TIME", "TimeSeries", "held_unit"]
