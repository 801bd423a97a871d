"""What a plot's canvas needs of the widget that holds it."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget


class PlotHost(QWidget):
    """Set `point_name` to have the read-out name a point, given the index of its curve and its own."""

    picked = Signal(int, int)
    double_clicked = Signal()
    point_name: Callable[[int, int], str] | None = None
    pixel_ratio: float | None = None  # None: that of the screen
