"""Edits of a shaft: giving it diameters, and adding, moving and removing its parts. Each may raise InputError."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft import Belt, Gear, Mass, PointLoad, Shaft
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.shaft.sketch import Part
from bearingdesk.core.machines.shaft.sketch.body import PART_LISTS, RIGID_HOLDS, body_of
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.jobs import with_stand_ins

OnShaft = TypeVar("OnShaft", Gear, Belt, PointLoad, Mass)
# A section moves by its right end, and so this is the shaft's left end.
LEFT_END = Part("sections", -1)
_MARKS = ("coupling_mm", "point_mm")
_SHORTEST_MM = 0.1
_SAME_MM = 1e-3
_FLOATING_PLAY_UM = 500.0
_OVERHANG_MM = 15.0
_SHOULDER_MM = 5.0


def _moved(parts: tuple[OnShaft, ...], by: float) -> tuple[OnShaft, ...]:
    return tuple(replace(part, position_mm=round(part.position_mm + by, 6)) for part in parts)


def _highest_shoulder(bearing: Bearing, bore: float) -> float:
    """The catalogue's, or else one that ends a quarter up the section, on the inner ring."""
    printed = (bearing.get(column) for column in ("da_max_mm", "da_h12_mm", "da_mm"))
    quarter = math.floor(bore + ((bearing.get("outer_diameter_mm") or 2 * bore) - bore) / 4)
    return float(next(filter(None, printed), max(quarter, bearing.get("da_min_mm") or bore)))


def made_elastic(calculation: Calculation, catalog: Catalog) -> Calculation:
    """The rigid shaft with first diameters: each bearing's seat out to its end, and a body between their shoulders."""
    shaft = calculation.machine
    assert isinstance(shaft, Shaft)
    bores, halves, shoulders = [], [], []
    for position in with_stand_ins(calculation).positions[:2]:
        bearing, installation = catalog.find(position.designation), position.installation
        width = bearing.get("width_mm") or 20.0
        bores.append(bearing.get("bore_mm") or 40.0)
        shoulders.append(_highest_shoulder(bearing, bores[-1]))
        halves.append((width + installation.between_middles(width)) / 2)
    if (between := shaft.span_mm - sum(halves)) < 0.1:
        raise InputError("The two bearings touch or overlap. Move them apart first.", field="span_mm")
    places = [part.position_mm for parts in (shaft.gears, shaft.belts, shaft.loads, shaft.masses) for part in parts]
    left = max(halves[0], *(_OVERHANG_MM - x for x in places), 0.0)
    right = max(halves[1], *(_OVERHANG_MM + x - shaft.span_mm for x in places), 0.0)
    body, step = round(1.2 * max(bores)), min(_SHOULDER_MM, between / 3)
    first, last = ([(step, shoulder)] * (shoulder < body) for shoulder in shoulders)
    middle = *first, (between - step * len(first + last), body), *last
    sizes = (left + halves[0], bores[0]), *middle, (right + halves[1], bores[1])
    play = -_FLOATING_PLAY_UM * (shaft.arrangement == "floating")
    holds = RIGID_HOLDS[shaft.arrangement]
    elastic = ElasticShaft(
        tuple(ShaftSection(round(length, 6), diameter) for length, diameter in sizes),
        (Support(left, holds[0]), Support(round(left + shaft.span_mm, 6), holds[1], play + 0.0)),
        shaft.states,
        _moved(shaft.gears, left),
        _moved(shaft.belts, left),
        _moved(shaft.loads, left),
        _moved(shaft.masses, left),
        shaft.axis,
    )
    return replace(calculation, machine=elastic)


def _fitting(diameter: float, catalog: Catalog) -> str:
    """An open deep groove ball bearing with the nearest bore, of series 62 if there is one."""
    bearings = (b for b in catalog.family("deep_groove_ball").bearings if b.has("open"))
    return min(bearings, key=lambda b: (abs(b.get("bore_mm") - diameter), b.get("series") != "62")).designation


def with_support(calculation: Calculation, position_mm: float, catalog: Catalog) -> Calculation:
    """One more that floats, as the last. Raises InputError if there are as many as a shaft takes."""
    shaft = calculation.machine
    assert isinstance(shaft, ElasticShaft)
    count, positions = len(shaft.supports), calculation.positions
    machine = replace(shaft, supports=(*shaft.supports, Support(position_mm)))
    seat = min(shaft.diameters_at(position_mm), default=shaft.sections[-1].diameter_mm)
    added = Position(_fitting(seat, catalog))
    return replace(calculation, machine=machine, positions=(*positions[:count], added, *positions[count:]))


def without_support(calculation: Calculation, index: int) -> Calculation:
    """Its bearing goes with it. Raises InputError if fewer than two would be left."""
    shaft, positions = calculation.machine, calculation.positions
    assert isinstance(shaft, ElasticShaft)
    machine = replace(shaft, supports=(*shaft.supports[:index], *shaft.supports[index + 1 :]))
    return replace(calculation, machine=machine, positions=(*positions[:index], *positions[index + 1 :]))


def _changed(shaft: Any, **changes: Any) -> Any:
    return replace(shaft, **changes)


def _spliced(shaft: Any, field: str, start: int, stop: int, *records: Any) -> Any:
    old = getattr(shaft, field)
    return _changed(shaft, **{field: (*old[:start], *records, *old[stop:])})


def _shifted(shaft: LoadedShaft, start: float, by: float) -> Any:
    """With every part from `start` on moved along."""

    def moved(x: float) -> float:
        return round(x + by, 6) if x >= start - _SAME_MM else x

    lists = (name for name in (*PART_LISTS, "supports") if hasattr(shaft, name))
    parts = {n: tuple(replace(p, position_mm=moved(p.position_mm)) for p in getattr(shaft, n)) for n in lists}
    marks = {name: max(moved(x), 0.0) for name in _MARKS if (x := getattr(shaft, name, None)) is not None}
    return _changed(shaft, **parts, **marks)


def _with_length(shaft: ElasticShaft, row: int, length: float) -> ElasticShaft:
    changed: ElasticShaft = _spliced(
        shaft, "sections", row, row + 1, replace(shaft.sections[row], length_mm=round(length, 6))
    )
    return changed


def with_value(shaft: LoadedShaft, part: Part | None, name: str, value: Any) -> LoadedShaft:
    """Of a part's field, or else of the shaft's. What lies to the right of a section follows its length."""
    changed: LoadedShaft
    if part is None:
        changed = _changed(shaft, **{name: value})
        return changed
    old = getattr(shaft, part.field)[part.row]
    if isinstance(shaft, ElasticShaft) and name == "length_mm":
        shaft = _shifted(shaft, shaft.steps_mm[part.row + 1], value - old.length_mm)
    changed = _spliced(shaft, part.field, part.row, part.row + 1, replace(old, **{name: value}))
    return changed


def _with_step_moved(shaft: ElasticShaft, row: int, x: float, carrying: bool) -> LoadedShaft:
    steps = shaft.steps_mm
    if row < 0:
        x = min(x, steps[1] - _SHORTEST_MM)
        # x counts from this end, so the parts get new figures in order to stay. Those on the end go with it.
        return _with_length(_shifted(shaft, _SAME_MM * 2, -x), 0, steps[1] - x)
    x = max(x, steps[row] + _SHORTEST_MM)
    if carrying or row == len(shaft.sections) - 1:
        return with_value(shaft, Part("sections", row), "length_mm", round(x - steps[row], 6))
    x = min(x, steps[row + 2] - _SHORTEST_MM)
    return _with_length(_with_length(shaft, row, x - steps[row]), row + 1, steps[row + 2] - x)


def with_moved(shaft: LoadedShaft, part: Part, x: float, carrying: bool = False) -> LoadedShaft:
    """A part stays on the shaft, and a step between its neighbours unless `carrying` all that is right of it."""
    if isinstance(shaft, ElasticShaft):
        if part.field == "sections":
            return _with_step_moved(shaft, part.row, x, carrying)
        x = min(max(x, 0.0), round(shaft.steps_mm[-1], 6))
    elif isinstance(shaft, Shaft) and part.field == "supports":
        if (span := round(x if part.row else shaft.span_mm - x, 6)) < _SHORTEST_MM:
            raise InputError("Bearing A stays to the left of B.")
        # x counts from A.
        return with_value(shaft if part.row else _shifted(shaft, -math.inf, -x), None, "span_mm", span)
    return with_value(shaft, None, part.field, x) if part.field in _MARKS else with_value(shaft, part, "position_mm", x)


def _with_step(shaft: ElasticShaft, x: float) -> tuple[ElasticShaft, int]:
    """And the row of the section that begins at x."""
    steps = shaft.steps_mm
    for row, section in enumerate(shaft.sections):
        lengths = round(x - steps[row], 6), round(steps[row + 1] - x, 6)
        if min(lengths) >= _SHORTEST_MM:
            return _spliced(shaft, "sections", row, row + 1, *(replace(section, length_mm=n) for n in lengths)), row + 1
    raise InputError("The shaft has a step or an end there already.")


def with_seat(shaft: ElasticShaft, index: int, fitted: Sequence[Fitted]) -> LoadedShaft:
    """The section under a support gets its bearing's bore; only over the bearing's width, if it carries another too."""
    seats = body_of(shaft, fitted).seats
    seat = seats[index]

    def row_at(x: float) -> int:
        return sum(step < x for step in shaft.steps_mm[1:-1])

    if sum(row_at(other.x) == row_at(seat.x) for other in seats) > 1:
        for x in (seat.x - seat.reach, seat.x + seat.reach):
            row, steps = row_at(seat.x), shaft.steps_mm
            if steps[row] + _SHORTEST_MM < x < steps[row + 1] - _SHORTEST_MM:
                shaft = _with_step(shaft, x)[0]
    return with_value(shaft, Part("sections", row_at(seat.x)), "diameter_mm", fitted[index].bearing.get("bore_mm"))


def with_part(calculation: Calculation, field: str, x: float, catalog: Catalog) -> tuple[Calculation, Part]:
    """With a new part at x, and that part. A new section comes of a step in the one that is there."""
    shaft = calculation.machine
    assert isinstance(shaft, LoadedShaft)
    diameter = 0.0
    if isinstance(shaft, ElasticShaft):
        x = min(max(x, 0.0), round(shaft.steps_mm[-1], 6))
        diameter = max(shaft.diameters_at(x))
        if field == "supports":
            return with_support(calculation, x, catalog), Part(field, len(shaft.supports))
        if field == "sections":
            stepped, row = _with_step(shaft, x)
            return replace(calculation, machine=stepped), Part(field, row)
        if field in _MARKS:
            return replace(calculation, machine=with_value(shaft, None, field, x)), Part(field)
    wheel = max(100.0, round(2 * diameter, -1))
    new = {"gears": Gear("", x, wheel), "belts": Belt("", x, wheel), "loads": PointLoad("", x), "masses": Mass("", x)}
    row = len(getattr(shaft, field))
    return replace(calculation, machine=_spliced(shaft, field, row, row, new[field])), Part(field, row)


def without(calculation: Calculation, part: Part) -> Calculation:
    """A section's length goes to its neighbour, so that nothing else moves."""
    shaft, row = calculation.machine, part.row
    assert isinstance(shaft, LoadedShaft)
    if part.field == "supports":
        if len(shaft.positions) == 2:
            raise InputError("A shaft needs two bearings.")
        return without_support(calculation, row)
    if part.field in _MARKS:
        return replace(calculation, machine=with_value(shaft, None, part.field, None))
    if isinstance(shaft, ElasticShaft) and part.field == "sections":
        if len(shaft.sections) == 1:
            raise InputError("A shaft needs a section.")
        heir = row - 1 if row else 1
        shaft = _with_length(shaft, heir, shaft.sections[heir].length_mm + shaft.sections[row].length_mm)
    return replace(calculation, machine=_spliced(shaft, part.field, row, row + 1))
