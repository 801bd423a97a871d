"""The figures of a bearing as a drawing uses them: checked for fit, written out, and marked where in doubt."""

import math

from bearingdesk.core.basics.units import Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label


class Figures:
    def __init__(self, bearing: Bearing, units: Units) -> None:
        self.bearing = bearing
        self.units = units
        self.series = str(bearing.get("series") or "")
        self.has = bearing.has
        self.taken: dict[str, float] = {}  # the figures that fit, and so may be dimensioned
        self._misfits: list[str] = []
        self._written: dict[str, str] = {}  # column: symbol
        self._remarks: list[str] = []

    def hint(self, column: str, low: float, high: float, otherwise: float = 0) -> float:
        """A figure that shapes a schematic part, if it lies between the limits."""
        value = self.bearing.get(column)
        return float(value) if isinstance(value, float | int) and low < value <= high else otherwise

    def size(self, column: str, low: float = 0, high: float = math.inf) -> float:
        """A figure to draw and dimension; 0 if it is missing, or outside the limits, which the note then tells."""
        value = self.hint(column, max(low, 0), high)
        if value:
            self.taken[column] = value
        elif self.bearing.get(column) is not None:
            self._misfits.append(column)
        return value

    def radius(self, column: str, low: float = 0, high: float = math.inf) -> float:
        """As `size`, for a diameter, with limits and result as radii."""
        return self.size(column, 2 * low, 2 * high) / 2

    def written(self, column: str, symbol: str) -> str:
        """The length in the display units, with its marks."""
        self._written[column] = symbol
        mark = " (?)" if column in self.bearing.doubts else "*" if column in self.bearing.changed else ""
        return self._number(self.bearing.get(column)) + mark

    def _number(self, length: float) -> str:
        decimals = 3 if self.units.label("mm") == "mm" else 4
        return f"{self.units.convert(length, 'mm'):.{decimals}f}".rstrip("0").rstrip(".")

    def remark(self, text: str) -> None:
        self._remarks.append(text)

    def note(self, view: str) -> str:
        unit = self.units.label("mm")
        sentences = [f"; dimensions in {'inches' if unit == 'in' else unit}.", *self._remarks]
        sentences.append("The inner geometry, and all else without a dimension, is schematic.")
        doubts = self.bearing.doubts
        sentences += [f"(?) {name} is in doubt: {doubts[key]}" for key, name in self._written.items() if key in doubts]
        for column in dict.fromkeys(self._misfits):
            figure = f"{column_label(column)[0]} = {self._number(self.bearing.get(column))}"
            sentences.append(f"{figure}{' is in doubt,' * (column in doubts)} does not fit and is not drawn.")
        if self.bearing.own:
            sentences.append("The figures are the user's own.")
        elif self.bearing.changed & self._written.keys():
            sentences.append("* The user's figure.")
        return view + " ".join(sentences)
