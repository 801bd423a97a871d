"""A plot as data. pyqtgraph draws it in the window and pictures.plot_svg on paper, both in the display units."""

from typing import Literal, NamedTuple

from bearingdesk.core.basics.arrays import Array


class Axis(NamedTuple):
    title: str
    unit: str = ""
    log: bool = False
    span: tuple[float, float] | None = None  # None fits the curves, marks and limits


class Curve(NamedTuple):
    """NaN and infinite points are gaps."""

    label: str  # empty: not in the legend
    x: Array
    y: Array
    style: Literal["main", "other", "dashed", "stems", "dots"] = "main"


class Mark(NamedTuple):
    """An operating point."""

    label: str
    x: float
    y: float


class Limit(NamedTuple):
    """A line across the plot at a value of one axis."""

    label: str
    axis: Literal["x", "y"]
    value: float


class Band(NamedTuple):
    """A shaded range of x, such as the permitted temperatures."""

    label: str
    low: float
    high: float


class Plot(NamedTuple):
    id: str
    title: str
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    marks: tuple[Mark, ...] = ()
    limits: tuple[Limit, ...] = ()
    bands: tuple[Band, ...] = ()
    note: str = ""  # a caption
