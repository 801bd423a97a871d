"""A slide in section across its ways, and from the side."""

import math
from collections.abc import Iterator

from bearingdesk.core.basics.units import Units
from bearingdesk.core.machines.sketching import box, labels, line, point, pushing
from bearingdesk.core.machines.slide.inputs import SlideInputs
from bearingdesk.core.working.drawing import Arrow, Circle, Dimension, Drawing, Label, Shape

_NOTE = (
    "Left across the ways, right from the side at mid-stroke, with forward to the right. Each view has its own scale, "
    "and heights a third; the ways are schematic. D is the drive."
)
# The sketch's own units.
_WIDTH, _LENGTH, _HEIGHT, _SIDE_AT = 100.0, 150.0, 70.0, 210.0


def _section(slide: SlideInputs, scale: float, units: Units) -> Iterator[Shape]:
    b = slide.way_distance_mm * scale
    r = min(2.0, b / 25)

    def face(lift: float) -> list[complex]:
        corners = (-9 * r, 4 * r), (-4 * r, 4 * r), (0, 0), (4 * r, 4 * r), (b - 8 * r, 4 * r), (b - 8 * r, 2 * r)
        return [complex(x, y - 2 * r + lift) for x, y in (*corners, (b + 7 * r, 2 * r))]

    yield line([*face(-r), complex(b + 7 * r, -12), complex(-9 * r, -12)], "section", closed=True)
    yield line([*face(r), complex(b + 7 * r, 12), complex(-9 * r, 12)], "outline", closed=True)
    for flank in (-1, 1):
        yield line([complex(flank * 0.7 * r, -1.3 * r), complex(flank * 3.6 * r, 1.6 * r)], "accent")
    yield box(b, 8 * r, r, "accent")
    yield Dimension((0.0, -12.0), (b, -12.0), "x", -28.0, units.text(slide.way_distance_mm, "mm", 5))


def _side(slide: SlideInputs, scale: float, units: Units) -> Iterator[Shape]:
    table, stroke = slide.table_length_mm * scale, slide.stroke_mm * scale
    yield box(
        complex(_SIDE_AT, -7), scale * (slide.bed_length_mm or slide.table_length_mm + slide.stroke_mm), 10, "section"
    )
    yield box(_SIDE_AT, table + stroke / 2, 2.5, "accent")
    yield box(complex(_SIDE_AT + stroke / 2, 7), table, 10, "hidden")
    yield box(complex(_SIDE_AT, 7), table, 10)
    ends = (_SIDE_AT - table / 2, 2.0), (_SIDE_AT + table / 2, 2.0)
    yield Dimension(*ends, "x", -28.0, units.text(slide.table_length_mm, "mm", 5))
    yield Arrow((ends[1][0], 17.0), (ends[1][0] + stroke / 2, 17.0), "", "accent")
    yield Label((ends[1][0], 26.0), f"stroke {units.text(slide.stroke_mm, 'mm', 5)}", "middle", "accent")


def slide_sketch(slide: SlideInputs, units: Units) -> Drawing:
    places = [(mass.along_mm, slide.across(mass.across_mm), mass.height_mm) for mass in slide.masses]
    places += [(force.along_mm, slide.across(force.across_mm), force.height_mm) for force in slide.forces]
    places.append((0.0, slide.across(slide.drive_across_mm), slide.drive_height_mm))
    along, across, heights = zip(*places, strict=True)
    wide = _WIDTH / (max(slide.way_distance_mm, *across) - min(0.0, *across))
    reach = max(slide.table_length_mm + slide.stroke_mm, slide.bed_length_mm or 0.0, *(2 * abs(x) for x in along))
    long = _LENGTH / reach
    high = _HEIGHT / max(1.0, *map(abs, heights))
    shapes = [*_section(slide, wide, units), *_side(slide, long, units)]
    views = [(complex(y * wide, z * high), complex(_SIDE_AT + x * long, z * high)) for x, y, z in places]
    marks = []
    for number, (mass, seen) in enumerate(zip(slide.masses, views, strict=False), 1):
        shapes += [Circle(point(at), 4, "solid") for at in seen]
        # A label keeps off the table's outline.
        section, side = (complex(at.real - 6, max(at.imag, 19) if at.imag >= 0 else at.imag) for at in seen)
        marks += [(section, f"m{number} {units.text(mass.mass_kg, 'kg')}"), (side, f"m{number}")]
    shapes += [label._replace(anchor="end") for label in labels(marks, 10)]
    for number, (force, seen) in enumerate(zip(slide.forces, views[len(slide.masses) : -1], strict=True), 1):
        text = f"F{number} {units.text(math.hypot(force.down_N, force.side_N, force.feed_N), 'N', 3)}"
        for at, level in zip(seen, (force.side_N, force.feed_N), strict=True):
            shapes += pushing(at, complex(level, -force.down_N), 22, text)
    drive = views[-1][0]
    shapes += [Circle(point(drive), 2.5, "accent"), Label(point(drive + 5), "D", "start", "accent")]
    return Drawing("Slide on flat rollers", tuple(shapes), _NOTE)
