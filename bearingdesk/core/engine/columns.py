"""Names and units of the catalogue's columns."""

import re

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.working.blocks import Note

_UNITS = {"N_rpm": "N/min", "mm": "mm", "um": "µm", "N": "N", "Nm": "N·m", "kg": "kg", "rpm": "1/min", "deg": "°"}
_LABELS = {
    "bore": "Bore d",
    "outer_diameter": "Outer diameter D",
    "largest_diameter": "Outer diameter D",
    "width": "Width B",
    "dynamic_rating": "Dynamic load rating C",
    "static_rating": "Static load rating C0",
    "fatigue_limit": "Fatigue limit load Cu",
    "axial_dynamic_rating": "Axial dynamic load rating Ca",
    "axial_static_rating": "Axial static load rating C0a",
    "axial_fatigue_limit": "Axial fatigue limit load Cua",
    "limiting_speed": "Limiting speed nG",
    "reference_speed": "Reference speed nB",
    "pitch_diameter": "Pitch diameter dp",
    "Fr_per": "Permissible dynamic load Fr,per",
    "F0r_per": "Permissible static load F0r,per",
    "nDG": "Guide speed nDG",
    "nGW": "Limiting speed, shaft turning",
    "nGA": "Limiting speed, outer ring turning",
    "MA": "Tightening torque MA",
    "f0": "Factor f0",
    "e": "Limit ratio e",
    "A": "Minimum load factor A",
    "ka": "Minimum load factor ka",
}
_ABBREVIATIONS = re.compile(r"\b(usp|pcd|hj|tb|wre|din|iso)(?=\b|\d)")


def column_label(column: str) -> tuple[str, str]:
    """The label and the unit of a column. A drawing dimension keeps its symbol, in its own case.

    >>> column_label("static_rating_N"), column_label("Da_max_mm"), column_label("grease_hole_count")
    (('Static load rating C0', 'N'), ('Da max', 'mm'), ('Grease hole count', ''))
    """
    units = _UNITS | {"C": "°C"} if column.startswith("temperature") else _UNITS
    suffix = next((suffix for suffix in units if column.endswith(f"_{suffix}")), "")
    stem = column.removesuffix(f"_{suffix}") if suffix else column
    # A and e are factors; A_mm and e_mm are unrelated lengths.
    if stem in _LABELS and not (suffix and len(stem) == 1):
        return _LABELS[stem], units.get(suffix, "")
    label = _ABBREVIATIONS.sub(lambda match: match[0].upper(), stem.replace("_", " "))
    is_word = re.match(r"(?!db1)[a-z]{3}", label)
    return label[0].upper() + label[1:] if is_word else label, units.get(suffix, "")


def doubt_notes(bearing: Bearing) -> list[Note]:
    return [Note(f"{column_label(column)[0]}: {reason}", "doubt") for column, reason in bearing.doubts.items()]
