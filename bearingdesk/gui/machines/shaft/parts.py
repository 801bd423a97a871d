"""The parts of a shaft as the editor names them, and which fields each has."""

from typing import Any

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.machines.shaft import Shaft
from bearingdesk.core.machines.shaft.inputs import LoadedShaft
from bearingdesk.core.machines.shaft.sketch import Part
from bearingdesk.core.machines.shaft.sketch.body import PART_LISTS

KINDS = {
    "supports": "Bearing", "sections": "Section", "gears": "Gear", "belts": "Pulley", "loads": "Force",
    "masses": "Mass", "coupling_mm": "Coupling", "point_mm": "Point of interest",
}  # fmt: skip
# Parts that are fields of the shaft itself.
_OWN = {"coupling_mm": ("coupling_mm",), "point_mm": ("point_mm", "max_deflection_um")}
_RARE = frozenset(
    {
        "pressure_angle_deg", "power_percent", "friction", "moment_y_Nm", "moment_z_Nm", "unbalance_gmm",
        "unbalance_angle_deg", "housing_radial_N_per_um", "housing_axial_N_per_um", "offset_y_um", "offset_z_um",
    }
)  # fmt: skip
_FIRST = ("name", "kind")


def parts_of(shaft: LoadedShaft) -> list[Part]:
    parts = [Part("supports", row) for row in range(len(shaft.positions))]
    parts += [Part(name, row) for name in (*PART_LISTS, "sections") for row in range(len(getattr(shaft, name, ())))]
    return parts + [Part(name) for name in _OWN if getattr(shaft, name, None) is not None]


def inputs_of(shaft: LoadedShaft, part: Part | None) -> Inputs:
    """The part's own record, or else the shaft."""
    records: Any = getattr(shaft, part.field, None) if part else None
    found: Inputs = records[part.row] if part and isinstance(records, tuple) else shaft
    return found


def title_of(shaft: LoadedShaft, part: Part | None) -> str:
    if part is None:
        return "Whole shaft"
    if part.field in _OWN:
        return KINDS[part.field]
    name = " ".join(getattr(inputs_of(shaft, part), "name", "").split())
    return f"{KINDS[part.field]} {part.tag}" + f": {name}" * bool(name)


def fields_of(shaft: LoadedShaft, part: Part | None) -> tuple[list[str], list[str]]:
    """The usual and the rare ones."""
    if part and part.field in _OWN:
        return list(_OWN[part.field]), []
    if part and part.field == "supports" and isinstance(shaft, Shaft):
        return ["arrangement", "span_mm"], []
    elsewhere = {name for names in _OWN.values() for name in names}
    known = specs(type(inputs_of(shaft, part)))
    names = [name for name, spec in known.items() if spec.kind != "records" and name not in elsewhere]
    names.sort(key=lambda name: name not in _FIRST)
    return [name for name in names if name not in _RARE], [name for name in names if name in _RARE]


def faulty_parts(shaft: LoadedShaft, error: InputError | None) -> list[Part]:
    if error is None:
        return []
    return [
        part
        for part in parts_of(shaft)
        if error.field in _OWN.get(part.field, (part.field,)) and error.row in (None, part.row)
    ]
