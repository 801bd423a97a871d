"""The tolerance-zone diagram: each seat's zone beside that of its ring, against the nominal size."""

from collections.abc import Sequence
from typing import NamedTuple

from bearingdesk.core.basics.units import Units
from bearingdesk.core.mounting.zones import Limits
from bearingdesk.core.working.drawing import Drawing, Label, Polyline, Shape, Style

_HEIGHT, _BOX, _PITCH, _PANEL, _LINE = 100.0, 40.0, 62.0, 142.0, 10.0


class Pair(NamedTuple):
    seat_title: str
    seat: Limits
    ring_title: str
    ring: Limits | None
    size_mm: float


def _deviation(value_um: float, units: Units) -> str:
    return "+" * (value_um > 0) + units.number(value_um, "µm").replace("-", "−")


def zone_diagram(pairs: Sequence[Pair], units: Units) -> Drawing:
    ends = [0.0, *(end for pair in pairs for zone in (pair.seat, pair.ring) if zone for end in (zone.upper, zone.low))]
    scale = _HEIGHT / (max(ends) - min(ends))
    foot = scale * min(ends) - 2.6 * _LINE
    shapes: list[Shape] = []
    for panel, pair in enumerate(pairs):
        left = panel * _PANEL
        zones: list[tuple[str, Limits, Style]] = [(pair.seat_title, pair.seat, "accent")]
        if pair.ring:
            zones.insert(0, (pair.ring_title, pair.ring, "solid"))
        right = left + _PITCH * (len(zones) - 1) + _BOX
        for place, (title, limits, style) in enumerate(zones):
            x, top, bottom = left + place * _PITCH, scale * limits.upper, scale * limits.low
            middle = x + _BOX / 2
            shapes += [
                Polyline(((x, bottom), (x + _BOX, bottom), (x + _BOX, top), (x, top)), style, closed=True),
                # A figure that would fall on the zero line stands clear of it.
                Label((middle, (0 if -1.4 * _LINE < top < 0 else top) + 0.7 * _LINE), _deviation(limits.upper, units)),
                Label(
                    (middle, (0 if 0 < bottom < 1.4 * _LINE else bottom) - 0.7 * _LINE), _deviation(limits.low, units)
                ),
                Label((middle, foot), title.replace(" ", "\n", 1)),
            ]
        shapes.append(Polyline(((left - 8, 0), (right + 8, 0)), "centre"))
        shapes.append(
            Label(((left + right) / 2, scale * max(ends) + 2.2 * _LINE), "Ø " + units.text(pair.size_mm, "mm", 8))
        )
    note = f"Deviations in {units.label('µm')} from the nominal diameter, which is the broken line."
    return Drawing("Diagram of the tolerance zones", tuple(shapes), note)
