"""Edits of a shaft that touch its bearings too: giving it diameters, and adding or removing a support."""

from dataclasses import replace
from typing import TypeVar

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.shaft import Belt, Gear, Mass, PointLoad, Shaft
from bearingdesk.project.document import Calculation, Position

Part = TypeVar("Part", Gear, Belt, PointLoad, Mass)
_HOLDS = {
    "a_locating": ("both", "none"), "b_locating": ("none", "both"), "floating": ("-x", "+x"),
    "adjusted_o": ("+x", "-x"), "adjusted_x": ("-x", "+x"),
}  # fmt: skip
_FLOATING_PLAY_UM = 500.0
_OVERHANG_MM = 15.0


def _moved(parts: tuple[Part, ...], by: float) -> tuple[Part, ...]:
    return tuple(replace(part, position_mm=round(part.position_mm + by, 6)) for part in parts)


def made_elastic(calculation: Calculation, catalog: Catalog) -> Calculation:
    """The rigid shaft with first diameters: each bearing's seat out to its end, and a shoulder between them."""
    shaft = calculation.machine
    assert isinstance(shaft, Shaft)
    bores, halves = [], []
    for position in calculation.positions[:2]:
        bearing, installation = catalog.find(position.designation), position.installation
        width = bearing.get("width_mm") or 20.0
        bores.append(bearing.get("bore_mm") or 40.0)
        halves.append((width + (installation.spacing_mm or width) * (installation.arrangement != "single")) / 2)
    if (between := shaft.span_mm - sum(halves)) < 0.1:
        raise InputError("The two bearings touch or overlap. Move them apart first.", field="span_mm")
    places = [part.position_mm for parts in (shaft.gears, shaft.belts, shaft.loads, shaft.masses) for part in parts]
    left = max(halves[0], *(_OVERHANG_MM - x for x in places), 0.0)
    right = max(halves[1], *(_OVERHANG_MM + x - shaft.span_mm for x in places), 0.0)
    sizes = (left + halves[0], bores[0]), (between, round(1.2 * max(bores))), (right + halves[1], bores[1])
    play = -_FLOATING_PLAY_UM * (shaft.arrangement == "floating")
    holds = _HOLDS[shaft.arrangement]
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


def _fitting(diameters: list[float], catalog: Catalog) -> str | None:
    """An open deep groove ball bearing of series 62, or failing that of any, for this seat."""
    bearings = [
        b for b in catalog.family("deep_groove_ball").bearings if b.get("bore_mm") in diameters and b.has("open")
    ]
    return min(bearings, key=lambda b: b.get("series") != "62").designation if bearings else None


def with_support(calculation: Calculation, position_mm: float, catalog: Catalog) -> Calculation:
    """One more that floats, as the last. Raises InputError if there are as many as a shaft takes."""
    shaft = calculation.machine
    assert isinstance(shaft, ElasticShaft)
    count, positions = len(shaft.supports), calculation.positions
    machine = replace(shaft, supports=(*shaft.supports, Support(position_mm)))
    added = Position(_fitting(shaft.diameters_at(position_mm), catalog) or positions[count - 1].designation)
    return replace(calculation, machine=machine, positions=(*positions[:count], added, *positions[count:]))


def without_support(calculation: Calculation, index: int) -> Calculation:
    """Its bearing goes with it. Raises InputError if fewer than two would be left."""
    shaft, positions = calculation.machine, calculation.positions
    assert isinstance(shaft, ElasticShaft)
    machine = replace(shaft, supports=(*shaft.supports[:index], *shaft.supports[index + 1 :]))
    return replace(calculation, machine=machine, positions=(*positions[:index], *positions[index + 1 :]))
