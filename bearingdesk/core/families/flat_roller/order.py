"""THK's order code of a flat roller, as in FT5038 P1 -750L."""

import math
import re
from typing import Any

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.mounting.order import Choice, Option, OrderCode, Values

_LENGTH = re.compile(r"(\d{1,7}(?:\.\d{1,9})?)L")


class _FlatCode(OrderCode):
    def __init__(self, bearing: Bearing, tables: Tables) -> None:
        grades = (
            Choice(
                symbol := row.get("symbol", ""),
                symbol,
                f"{symbol} ({row['grade']})" if symbol else "Normal",
                f"{row['grade']} grade",
            )
            for row in tables("flat_roller_grades")
        )
        model = bearing.designation if bearing.own else bearing.get("model")
        super().__init__(model, [Option("accuracy", tuple(grades))])
        self._bearing = bearing

    @property
    def fields(self) -> list[str]:
        return ["accuracy", "cage_length_mm"]

    def completed(self, values: Values, rating: Rating) -> Values:
        needed, bearing = rating.results["cage_length_mm"] or 0, self._bearing
        joined = needed > bearing.get("unit_length_mm") and bearing.get("joint") != "not joinable"
        if joined and values["cage_length_mm"] is None:
            return {**values, "cage_length_mm": float(math.ceil(needed - 1e-9))}
        return values

    def write(self, values: Values) -> str:
        code, length = super().write(values), values["cage_length_mm"]
        if length is None and code == self.model:
            return self._bearing.designation
        return f"{code} -{length or self._bearing.get('unit_length_mm'):.10g}L"

    def problems(self, values: Values) -> dict[str, str]:
        found, unit = super().problems(values), self._bearing.get("unit_length_mm")
        if (values["cage_length_mm"] or 0) > unit and self._bearing.get("joint") == "not joinable":
            found["cage_length_mm"] = f"{self.model} cannot be joined, so its cage is at most {unit:g} mm long."
        return found

    def read(self, symbols: str) -> dict[str, Any]:
        grade, dash, length = symbols.rpartition("-")
        if not dash:
            # Without the dash, P1750L is still P1 and 750 mm.
            written = (choice.symbol for choice in self.options["accuracy"].choices if choice.symbol)
            grade = next((symbol for symbol in written if symbols.startswith(symbol)), "")
            length = symbols.removeprefix(grade)
        if match := _LENGTH.fullmatch(length):
            if dash or grade:
                return super().read(grade) | {"cage_length_mm": float(match[1])}
        elif dash and length.isdecimal():
            raise InputError(f"A cage length ends in L, as in {self.model} -{length}L.")
        return super().read(symbols)


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    return _FlatCode(bearing, tables)
