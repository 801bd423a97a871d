"""The options that the command line and the Python API share, and the calculation that they describe."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from typing import Any, NamedTuple

from bearingdesk.api.arguments import as_path, as_text_or_none
from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.families import family_named
from bearingdesk.core.inputs import guides
from bearingdesk.core.inputs.cases import MOTIONS
from bearingdesk.core.inputs.declaration import Inputs, Spec, checked, noted, parsed, specs
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.installation import CLEARANCES, Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.project.document import Calculation, Position, Room
from bearingdesk.project.order_code import read_position

# Between the ends of a range, but not the dash in 1-1/2.
_UP_TO = r"\.\.|(?<=\d) *[-–] *(?=\d[^/]*$)"


class Option(NamedTuple):
    kind: type[Inputs]
    field: str

    @property
    def spec(self) -> Spec:
        return specs(self.kind)[self.field]


def _options(kind: type[Inputs], same: str = "", **renamed: str) -> dict[str, Option]:
    return {name: Option(kind, field) for name, field in (renamed | {name: name for name in same.split()}).items()}


# These names are public. On the command line, load_factor is --load-factor.
CASE_OPTIONS = _options(
    LoadCase, fr="radial_N", fa="axial_N", moment="moment_Nm", torque="torque_Nm", speed="speed_rpm",
    swing="swing_deg", stroke="stroke_mm", cycles="cycles_per_min", travel_speed="travel_m_per_min",
    partner_fr="partner_radial_N",
)  # fmt: skip
DUTY_OPTIONS = _options(
    Duty,
    "load_factor rotating_ring lubrication grease viscosity viscosity_40 viscosity_100 cleanliness contamination "
    "ep_additives surroundings vertical_shaft application service static_safety",
    life="life_h", reliability="reliability_percent", max_tilt="max_tilt_mrad", max_deflection="max_deflection_um",
    temperature="temperature_C", ambient="ambient_C", oil_flow="oil_flow_l_per_min", oil_warming="oil_warming_K",
)  # fmt: skip
INSTALLATION_OPTIONS = _options(
    Installation,
    "arrangement temperature_factor contact_factor hardness_factor din617_raceway hj_ring axial_heat_factor "
    "life_factor spring_preload axial_friction_factor support track_material housing_material",
    partner_y="partner_Y", preload="preload_N", spacing="spacing_mm", axial_clearance="axial_clearance_um",
    clearance="clearance", misalignment="misalignment_arcmin", arm="arm_mm",
    surroundings_rigidity="surroundings_rigidity_Nm_per_rad", loaded_length="loaded_length_mm",
    bed_length="bed_length_mm", hardness="hardness_HRC", track_radius="track_radius_mm", skew="skew_deg",
    housing_diameter="housing_diameter_mm", heat_transfer="heat_transfer_W_per_m2K", external_heat="external_heat_W",
)  # fmt: skip
ROOM_OPTIONS = _options(
    Room, min_outer="min_outer_mm", max_outer="max_outer_mm", max_width="max_width_mm", max_mass="max_mass_kg"
)
MOUNTING_OPTIONS = _options(
    MountingChoices,
    "load_direction load_level raceway_clearance sleeve matching",
    runout="permitted_runout_um", axial_runout="permitted_axial_runout_um", shaft="shaft_zone", housing="housing_zone",
    temperature_difference="temperature_difference_K", core_strength="core_strength_N_per_mm2",
    shaft_bore="shaft_bore_mm",
)  # fmt: skip
OPTIONS = CASE_OPTIONS | DUTY_OPTIONS | INSTALLATION_OPTIONS | ROOM_OPTIONS | MOUNTING_OPTIONS
# How to read a file of loads.
READING = ("decimal", "encoding", "sheet", "columns", "scales", "header_row", "sample_rate")
_CASE_KEYS = CASE_OPTIONS | _options(LoadCase, "name share")


def _value(spec: Spec, given: Any, catalog: Catalog) -> Any:
    if not isinstance(given, str):
        return checked(spec, given)
    if spec.kind == "choice" and spec.guide:
        return guides.picked(spec.guide, given, catalog.table)
    if spec.kind == "number" and not given.strip():
        raise InputError(f"{spec.label} needs a value.")
    words = {word.lower(): word for word in spec.choices or ()}
    return parsed(spec, words.get(given.strip().lower().replace("-", "_"), words.get(given.strip().lower(), given)))


def _clearance(given: Any, catalog: Catalog) -> dict[str, Any]:
    """A class or a length; a bare number is in µm."""
    if isinstance(given, str) and not any(character.isdigit() for character in given.strip(" +-−.")[:1]):
        if given.strip().upper() not in CLEARANCES:
            classes = ", ".join(filter(None, CLEARANCES))
            raise InputError(f"The clearance must be one of {classes} or a length such as -5um, not {quoted(given)}.")
        return {"clearance": given.strip().upper()}
    return {"clearance_um": _value(specs(Installation)["clearance_um"], given, catalog)}


def _fields(given: Mapping[str, Any], known: Mapping[str, Option], catalog: Catalog) -> dict[type, dict[str, Any]]:
    fields: dict[type, dict[str, Any]] = {option.kind: {} for option in known.values()}
    for name, value in given.items():
        if name not in known:
            raise InputError(f"There is no option {quoted(name)}. The options are: {', '.join(known)}.")
        if value is not None:
            kind, field = option = known[name]
            if name == "clearance":
                fields[kind] |= _clearance(value, catalog)
            elif option.spec.notation and isinstance(value, str) and value.strip():
                fields[kind] |= noted(kind, field, value)
            else:
                fields[kind][field] = _value(option.spec, value, catalog)
    return fields


def _bore_range(given: Any, catalog: Catalog) -> dict[str, float]:
    """One size, "A..B" with either end open, "A-B", or a pair."""
    is_range = isinstance(given, Sequence) and not isinstance(given, bytes)
    typed = re.split(_UP_TO, given) if isinstance(given, str) else given if is_range else [given]
    ends = [None if isinstance(end, str) and not end else end for end in typed]
    if not 1 <= len(ends) <= 2 or all(end is None for end in ends):
        raise InputError(f"The bore must be a size or a range such as 40..60, not {quoted(given)}.")
    named = {"min_bore_mm": ends[0], "max_bore_mm": ends[-1]}
    sizes = {name: _value(specs(Room)[name], end, catalog) for name, end in named.items() if end is not None}
    if len(sizes) == 2 and sizes["min_bore_mm"] > sizes["max_bore_mm"]:
        raise InputError(f"The bore range {quoted(given)} runs backwards.")
    return sizes


def _partner_factor(designation: Any, catalog: Catalog) -> float:
    position = read_position(designation, catalog) if isinstance(designation, str) else None
    if not position or position.installation.opposed or not (Y := catalog.find(position.designation).get("opposed_Y")):
        raise InputError(
            f"The partner must be a single tapered roller or angular contact ball bearing, not {quoted(designation)}."
        )
    return float(Y)


def _position(designation: str | None, fields: Mapping[type, dict[str, Any]], catalog: Catalog) -> Position:
    position = Position() if designation is None else read_position(designation, catalog)
    coded, given = position.installation.clearance, fields[Installation].get("clearance")
    if coded and given and coded != given:
        raise InputError(f"The order code has the clearance {coded}, but the option says {given}.")
    return replace(
        position,
        installation=replace(position.installation, **fields[Installation]),
        mounting=replace(position.mounting, **fields.get(MountingChoices, {})),
        room=Room(**fields[Room]),
    )


def _listed_cases(loads: Sequence[Any], given: Mapping[str, Any], catalog: Catalog) -> tuple[LoadCase, ...]:
    if not all(isinstance(case, Mapping) for case in loads):
        raise InputError("Each load case must be a dict of options, such as {'fr': 1000, 'speed': 100}.")
    cases = [_fields(case, _CASE_KEYS, catalog)[LoadCase] for case in loads]
    for field in given.keys() & {field for case in cases for field in case}:
        raise InputError(f"{specs(LoadCase)[field].label} is given both in a load case and for all. Leave out one.")
    return tuple(LoadCase(**case, **given) for case in cases)


def _checked_reading(reading: Any) -> Mapping[str, Any]:
    if not isinstance(reading, Mapping) or not reading.keys() <= set(READING):
        raise InputError(f"The reading must be a dict with any of {', '.join(READING)}, not {quoted(reading)}.")
    for name in ("decimal", "encoding", "sheet"):
        as_text_or_none(name, reading.get(name))
    if not isinstance(reading.get("header_row"), int | None):
        raise InputError("The header row is a row's number, or 0 if the table has no headings.")
    return reading


def _with_file(calculation: Calculation, loads: Any, **reading: Any) -> Calculation:
    if not isinstance(loads, str | PathLike):
        raise InputError(f"The loads must be a file or a list of load cases, not {quoted(loads)}.")
    from bearingdesk.importing.loads import read_loads

    imported = read_loads(as_path(loads), **reading)
    calculation = replace(calculation, assumed_units=imported.assumed_units, series=imported.series)
    if imported.cases is None:
        return calculation
    return replace(calculation, duty=replace(calculation.duty, cases=imported.cases), notes="\n".join(imported.notes))


def import_notes(calculation: Calculation) -> list[str]:
    """What was assumed or left out in reading the loads of a calculation that `calculation_from` has just made."""
    return [*calculation.notes.splitlines(), *(calculation.series.notes if calculation.series else ())]


def _has_motion(calculation: Calculation) -> bool:
    if calculation.series is not None:
        cases = calculation.series.cases()
        return any(getattr(cases, name).any() for name in MOTIONS)
    return any(getattr(case, name) for case in calculation.duty.cases for name in MOTIONS)


def calculation_from(
    designation: str | None, options: Mapping[str, Any], catalog: Catalog, family: str | None = None
) -> Calculation:
    """A value is a number in the option's unit or a text with any unit; None is the same as leaving it out.

    Besides the options above there are `bore`, `partner` (a designation), `figures` (by catalogue column), `loads` (a
    file, or a list of dicts) and `reading` (how to read that file). `family` is that to select from, where there is no
    designation.
    """
    plain = dict(options)
    bore, figures, loads, reading = (plain.pop(name, None) for name in ("bore", "figures", "loads", "reading"))
    partner, reading = plain.pop("partner", None), {} if reading is None else _checked_reading(reading)
    fields = _fields(plain, OPTIONS, catalog)
    if partner is not None:
        if "partner_Y" in fields[Installation]:
            raise InputError("Give the partner's designation or its factor Y, not both.")
        fields[Installation]["partner_Y"] = _partner_factor(partner, catalog)
    if bore is not None:
        fields[Room] |= _bore_range(bore, catalog)
    position = _position(designation, fields, catalog)
    if not isinstance(figures, Mapping | None):
        raise InputError(f"The figures must be a dict of catalogue columns, not {quoted(figures)}.")
    if figures:
        changed = catalog.find(position.designation, figures)
        position = replace(position, figures=tuple((column, changed.figures[column]) for column in figures))
    given = fields[LoadCase]
    duty = Duty(cases=(LoadCase(**given) if loads is None else LoadCase(),), **fields[Duty])
    calculation = Calculation(name=position.designation, duty=duty, positions=(position,))
    if isinstance(loads, list | tuple):
        calculation = replace(calculation, duty=replace(duty, cases=_listed_cases(loads, given, catalog)))
    elif loads is not None:
        family = catalog.find(position.designation).family if designation else family
        inputs = family_named(family).rules.inputs if family else frozenset()
        calculation = _with_file(calculation, loads, given=given, inputs=inputs, **reading)
    if duty.requires_life and duty.life_measure == "h" and not _has_motion(calculation):
        raise InputError(
            "A required life needs a motion: give a speed, or a swing or a stroke with its cycles. Or give the life in "
            "revolutions, as in 100Mrev."
        )
    return calculation
