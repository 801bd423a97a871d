"""The inputs of a table that slides on a 90° V way and a flat way.

Along runs with the stroke from the table's middle, across from the V way towards the flat way, and height upwards
from the rollers.
"""

from dataclasses import dataclass
from typing import Any

from bearingdesk.core.inputs.declaration import Inputs, flag, number, records, text
from bearingdesk.core.machines.model import Machine


def _place(label: str, default: float | None, help: str, **spec: Any) -> Any:
    return number(label, default, "mm", minimum=-1e6, maximum=1e6, help=help, **spec)


def _length(label: str, default: float | None, help: str, **spec: Any) -> Any:
    return number(label, default, "mm", minimum=0.1, maximum=1e6, help=help, **spec)


def _along() -> Any:
    return _place("Along", 0.0, "From the middle of the table, in the line of the stroke, at mid-stroke.")


def _across() -> Any:
    return _place("Across", None, "From the middle of the V way towards the flat way.", blank="midway")


def _height() -> Any:
    return _place("Height", 0.0, "Above the rollers.")


@dataclass(frozen=True)
class SlideMass(Inputs):
    name: str = text("Name", help="Your name for this part.")
    mass_kg: float = number("Mass", 0.0, "kg", minimum=0, maximum=1e8, help="It travels with the table.")
    along_mm: float = _along()
    across_mm: float | None = _across()
    height_mm: float = _height()


@dataclass(frozen=True)
class SlideForce(Inputs):
    name: str = text("Name", help="Your name for this force.")
    down_N: float = number("Down", 0.0, "N", help="Positive presses the table on to its ways.")
    side_N: float = number("Sideways", 0.0, "N", help="Positive points from the V way towards the flat way.")
    feed_N: float = number("Lengthwise", 0.0, "N", help="In the line of the stroke. The drive takes it.")
    along_mm: float = _along()
    across_mm: float | None = _across()
    height_mm: float = _height()
    travels: bool = flag(
        "Travels", help="The force travels with the table. Otherwise it stands still, as that of a grinding wheel does."
    )


@dataclass(frozen=True)
class SlideInputs(Machine):
    table_length_mm: float = _length("Table length", 600.0, "Length of the table's ways, which is the loaded length.")
    way_distance_mm: float = _length("Way distance", 300.0, "From the middle of the V way to that of the flat way.")
    stroke_mm: float = _length("Stroke", 300.0, "Travel from one reversal to the other.")
    cycles_per_min: float = number(
        "Cycles", 10.0, "1/min", minimum=1e-6, maximum=1e5, help="Full cycles, there and back, in a minute."
    )
    acceleration_m_per_s2: float | None = number(
        "Acceleration", None, "m/s²", minimum=1e-6, maximum=1e4, blank="left out",
        help="At the reversals. The masses then pitch the table about its drive.",
    )  # fmt: skip
    working_percent: float = number(
        "Forces act on", 100.0, "%", minimum=0, maximum=100, help="Share of the strokes on which the forces act."
    )
    drive_across_mm: float | None = _place(
        "Drive, across", None, "Line of the screw or cylinder, from the V way towards the flat way.", blank="midway"
    )
    drive_height_mm: float = _place("Drive, height", 0.0, "Line of the screw or cylinder, above the rollers.")
    bed_length_mm: float | None = _length(
        "Bed length", None, "Length of the bed's ways. It must hold the table and its stroke.", blank="not checked"
    )
    masses: tuple[SlideMass, ...] = records(
        "Masses", SlideMass, (SlideMass("table", 250, height_mm=60), SlideMass("workpiece", 100, height_mm=200))
    )
    forces: tuple[SlideForce, ...] = records("Forces", SlideForce)

    def across(self, given: float | None) -> float:
        return self.way_distance_mm / 2 if given is None else given
