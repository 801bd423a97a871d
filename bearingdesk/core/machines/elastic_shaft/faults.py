"""Why a shaft cannot be solved, each told at the part concerned."""

from collections.abc import Sequence
from itertools import pairwise

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines.elastic_shaft.inputs import LETTERS, ElasticInputs
from bearingdesk.core.machines.elastic_shaft.mounts import Installed, misfits
from bearingdesk.core.machines.model import Fitted

_PARTS = {"supports": "", "gears": "Gear G", "belts": "Pulley P", "loads": "Force F", "masses": "Mass M"}
_CLOSEST_MM = 0.1


def at_support(index: int, text: str) -> InputError:
    return InputError(f"Bearing {LETTERS[index]}: {text[0].lower()}{text[1:]}", field="supports", row=index)


def _neighbours(shaft: ElasticInputs) -> list[tuple[int, int]]:
    return list(pairwise(sorted(range(len(shaft.supports)), key=lambda index: shaft.supports[index].position_mm)))


def check_shape(shaft: ElasticInputs) -> None:
    """What no choice of bearings can mend."""
    length = shaft.steps_mm[-1]
    off = f"lies off the shaft, which runs from 0 to {figure(length, 6)} mm."
    for row, section in enumerate(shaft.sections):
        if section.bore_mm > 0.99 * section.diameter_mm:
            raise InputError(f"Section {row + 1}: the bore leaves no wall.", field="sections", row=row)
    for field, title in _PARTS.items():
        for row, part in enumerate(getattr(shaft, field)):
            if not shaft.diameters_at(part.position_mm):
                name = f"{title}{row + 1}" if title else f"Bearing {LETTERS[row]}"
                raise InputError(f"{name} {off}", field=field, row=row)
    for field in ("coupling_mm", "point_mm"):
        if (x := getattr(shaft, field)) is not None and not shaft.diameters_at(x):
            raise InputError(f"{specs(type(shaft))[field].label}: that {off}", field=field)
    if (shaft.shaft_temperature_C is None) != (shaft.housing_temperature_C is None):
        part = "shaft" if shaft.shaft_temperature_C is None else "housing"
        raise InputError(f"Give the temperature of the {part} as well, or neither.", field=f"{part}_temperature_C")
    for left, right in _neighbours(shaft):
        if shaft.supports[right].position_mm - shaft.supports[left].position_mm < _CLOSEST_MM:
            raise at_support(max(left, right), f"It sits where {LETTERS[min(left, right)]} does. Move it along.")


def check_bearings(shaft: ElasticInputs, fitted: Sequence[Fitted]) -> None:
    halves = []
    for index, (support, (bearing, installation)) in enumerate(zip(shaft.supports, fitted, strict=True)):
        installation.check()
        for title, mask, text in misfits(shaft, support, BearingSet([bearing]), installation):
            if mask.any() and title == "Seat":
                seat = " or ".join(dict.fromkeys(figure(d, 6) for d in shaft.diameters_at(support.position_mm)))
                bore, remedy = figure(bearing.get("bore_mm"), 6), text.partition(". ")[2]
                sizes = f"The bore of {bearing.designation} is {bore} mm, and the seat {seat} mm."
                raise at_support(index, f"{sizes} {remedy}")
            if mask.any():
                raise at_support(index, text)
        width = bearing.get("width_mm")
        halves.append((width + installation.between_middles(width)) / 2)
    for left, right in _neighbours(shaft):
        if shaft.supports[right].position_mm - shaft.supports[left].position_mm < halves[left] + halves[right] - 0.01:
            raise at_support(right, f"It overlaps {LETTERS[left]}. Move them apart.")


def check_held(bearings: Sequence[Installed], thrust: Array, level: bool) -> None:
    """`thrust` is the axial force on the shaft in each state. It may seat the shaft where nothing holds it back."""
    if sum(each.carries_radially for each in bearings) < 2:
        axial = next(index for index, each in enumerate(bearings) if not each.carries_radially)
        raise at_support(axial, "It takes no radial load, and the shaft needs two bearings that do. Add a support.")
    for side, way in ((1, "right"), (-1, "left")):
        holders = [index for index, each in enumerate(bearings) if each.holds(side)]
        sprung = [index for index in holders if bearings[index].support.side and bearings[index].support.spring_N]
        pushes = sum(-each.support.side * (each.support.spring_N or 0) for each in bearings)
        facing = [index for index, each in enumerate(bearings) if each.one_way]
        # Only on an upright shaft can a load be trusted to seat bearings that face the same way.
        same_way = level and len(facing) > 1 and not holders
        if len(holders) > len(sprung) or ((side * (thrust + pushes) < 0).all() and not same_way):
            continue
        if sprung:
            raise at_support(sprung[0], f"Only its spring stops the shaft to the {way}, and the loads overcome it.")
        if len(facing) > 1:
            raise at_support(
                facing[-1], f"It faces the same way as {LETTERS[facing[0]]}, so the shaft is not held. Turn one round."
            )
        idle = [index for index, each in enumerate(bearings) if each.support.holds != "none" and not each.holds_axially]
        advice = "This bearing floats in itself; take one with ribs or balls." if idle else "Let one bearing locate it."
        raise at_support((idle or facing or [0])[0], f"The shaft is not held: nothing stops it to the {way}. {advice}")


def why_unbalanced(bearings: Sequence[Installed]) -> str:
    for index, each in enumerate(bearings):
        if each.support.spring_N or (each.setting and each.setting.spring_N):
            return (
                f"the loads overcome the spring of {LETTERS[index]}. Take a stronger one, or let it push the other way."
            )
    for index, each in enumerate(bearings):
        if each.one_way and not any(other.holds(-each.support.side) for other in bearings):
            return f"the radial load on {LETTERS[index]} lifts the shaft out of it. Set another bearing against it."
    return "the shaft is not held, or bends far beyond what it could stand."
