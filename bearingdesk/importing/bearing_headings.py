"""Which column of a family the heading of an imported list means."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import known_unit
from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.tables import Cell, cell_text

# Case tells the bore d from the outer diameter D.
_SYMBOLS = {
    "d": "bore_mm", "D": "outer_diameter_mm", "B": "width_mm", "T": "width_mm", "H": "width_mm", "m": "mass_kg",
    "C": "dynamic_rating_N", "Cr": "dynamic_rating_N", "C0": "static_rating_N", "C0r": "static_rating_N",
    "Cu": "fatigue_limit_N", "Cur": "fatigue_limit_N", "Pu": "fatigue_limit_N",
    "nG": "limiting_speed_rpm", "nB": "reference_speed_rpm", "dp": "pitch_diameter_mm",
}  # fmt: skip
_WORDS = {
    "designation": ("name", "bearing", "partnumber", "partno"),
    "maker": ("manufacturer", "brand"),
    "bore_mm": ("borediameter", "innerdiameter", "insidediameter"),
    "outer_diameter_mm": ("outsidediameter",),
    "mass_kg": ("weight",),
    "dynamic_rating_N": ("dynamicloadrating", "basicdynamicloadrating"),
    "static_rating_N": ("staticloadrating", "basicstaticloadrating"),
    "fatigue_limit_N": ("fatiguelimitload", "fatigueloadlimit"),
}
_WITH_UNIT = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")


def plain_word(text: str) -> str:
    """Without case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]", "", text).casefold()


def _stem(column: str, spec: Spec) -> str:
    return column.rpartition("_")[0] if spec.unit else column


def _is_drawing_symbol(column: str, spec: Spec) -> bool:
    """These differ by case alone: d1 is on the inner ring, and D1 on the outer."""
    return spec.unit == "mm" and not re.match("[a-z]{3}", column)


class Heading(NamedTuple):
    text: str
    name: str
    unit: str

    def with_unit(self, cell: Cell) -> "Heading":
        """With the unit that a row of units has under it."""
        unit = cell_text(cell).strip("[]() -–")
        if unit and self.unit and plain_word(unit) != plain_word(self.unit):
            raise InputError(f"The heading {quoted(self.text)} has the unit {quoted(unit)} under it.")
        return self._replace(unit=self.unit or unit)

    def names(self, column: str) -> bool:
        return plain_word(self.name) in (plain_word(column), *_WORDS.get(column, ()))

    def column(self, columns: Mapping[str, Spec]) -> str | None:
        """None if the family has no such figure. A heading's unit tells the width C [mm] from the rating C [kN]."""
        word = plain_word(self.name)
        # Without a unit, A and e are factors, though a family may have lengths of these names.
        is_factor = not self.unit and len(self.name) == 1 and self.name not in _SYMBOLS
        readings = (
            [column for column in columns if column == self.name],
            [column for column, spec in columns.items() if _stem(column, spec) == self.name and not is_factor],
            [column for column in columns if column == _SYMBOLS.get(self.name.replace("_", ""))],
            [
                column
                for column, spec in columns.items()
                if not _is_drawing_symbol(column, spec)
                and (self.names(column) or word in (plain_word(spec.label), plain_word(_stem(column, spec))))
            ],
            [
                column
                for symbol, column in _SYMBOLS.items()
                if column in columns and word == symbol.lower() and (len(symbol) > 1 or symbol in "BC")
            ],
        )
        for reading in readings:
            fitting = [column for column in reading if self._suits(columns[column])]
            if len(fitting) > 1:
                raise InputError(f"The heading {quoted(self.text)} could mean {' or '.join(fitting)}. Write one.")
            if fitting:
                return fitting[0]
        for column in (column for reading in readings for column in reading):
            like = f"such as {columns[column].unit}" if columns[column].unit else "which has none"
            raise InputError(f"{quoted(self.unit)} in the heading {quoted(self.text)} is no unit of {column}, {like}.")
        return None

    def _suits(self, spec: Spec) -> bool:
        return not self.unit or spec.kind != "number" or known_unit(self.unit, spec.unit) is not None

    def unit_for(self, column: str, spec: Spec) -> str | None:
        """The unit of the bare numbers under it; None if it does not say."""
        if self.unit:
            return known_unit(self.unit, spec.unit)
        return spec.unit if not spec.unit or plain_word(self.name) == plain_word(column) else None


def read_heading(cell: Cell) -> Heading:
    text = cell_text(cell)
    name = unicodedata.normalize("NFKC", text).strip(" *:")
    match = _WITH_UNIT.fullmatch(name) if len(name) < 200 else None
    return Heading(text, match[1], match[2].strip(" -")) if match else Heading(text, name, "")
