"""The inputs of an elastic shaft on any number of bearings. x runs from its left end."""

from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import Inputs, choice, flag, number, records, specs
from bearingdesk.core.machines.shaft import inputs as shaft
from bearingdesk.core.machines.shaft.inputs import Belt, Gear, LoadedShaft, Mass, OperatingState, PointLoad

LETTERS = "ABCDEF"
HOLDS = {"both": "Locates", "none": "Floats", "+x": "Stops it to the right", "-x": "Stops it to the left"}
HOUSINGS = {"steel": "Steel", "cast_iron": "Cast iron", "aluminium": "Aluminium"}
MOUNTED_C = 20.0
_MOST = {"supports": len(LETTERS), "sections": 50, "states": 200}
_MOST_PARTS = 50


@dataclass(frozen=True)
class ShaftSection(Inputs):
    length_mm: float = number("Length", 100.0, "mm", minimum=0.1, maximum=1e5, help="Enter a cone as steps.")
    diameter_mm: float = number("Diameter", 40.0, "mm", minimum=0.5, maximum=1e4, help="Outside.")
    bore_mm: float = number("Bore", 0.0, "mm", minimum=0, maximum=1e4, help="0 for a solid shaft.")


def _housing_stiffness(label: str) -> Any:
    help = "Of the housing at this seat. It acts in series with the bearing's."
    return number(label, None, "N/µm", minimum=1e-3, maximum=1e6, blank="rigid", help=help)


def _offset(label: str, towards: str) -> Any:
    return number(label, 0.0, "µm", minimum=-1e4, maximum=1e4, help=f"By how much the seat is out of line, {towards}.")


@dataclass(frozen=True)
class Support(Inputs):
    position_mm: float = shaft.position()
    holds: str = choice(
        "Holds", "none", HOLDS,
        help="Which way it stops the shaft. In O, the left bearing stops it to the right, and the other to the left.",
    )  # fmt: skip
    preload_um: float = number(
        "Preload path", 0.0, "µm", minimum=-1e4, maximum=2000,
        help="By how much the seat is set towards the opposed bearing, when cold. Negative for end play.",
    )  # fmt: skip
    spring_N: float | None = number(
        "Spring", None, "N", positive=True, maximum=1e8, blank="none",
        help="A spring pushes the outer ring with this force, in place of a shoulder.",
    )  # fmt: skip
    housing_radial_N_per_um: float | None = _housing_stiffness("Housing, radial")
    housing_axial_N_per_um: float | None = _housing_stiffness("Housing, axial")
    offset_y_um: float = _offset("Offset y", "upwards")
    offset_z_um: float = _offset("Offset z", "to the right when looking from A to B")

    @property
    def side(self) -> int:
        """1 if it holds only a force along +x, −1 if only one along −x, else 0."""
        return {"+x": 1, "-x": -1}.get(self.holds, 0)

    def applying(self) -> frozenset[str]:
        unused = set() if self.side else {"preload_um", "spring_N"}
        if self.holds == "none" or (self.side and self.spring_N):
            unused |= {"preload_um", "housing_axial_N_per_um"}
        return frozenset(specs(Support)) - unused


def _temperature(label: str, follows: str) -> Any:
    help = f"When running. All is mounted at {MOUNTED_C:g} °C, and the {follows} rings are as warm as this."
    return number(label, None, "°C", minimum=-100, maximum=400, blank="as mounted", help=help)


@dataclass(frozen=True)
class ElasticInputs(LoadedShaft):
    sections: tuple[ShaftSection, ...] = records("Sections", ShaftSection, (ShaftSection(200),))
    supports: tuple[Support, ...] = records("Supports", Support, (Support(0, "both"), Support(200)))
    states: tuple[OperatingState, ...] = shaft.state_list()
    gears: tuple[Gear, ...] = records("Gears", Gear)
    belts: tuple[Belt, ...] = records("Belts and chains", Belt)
    loads: tuple[PointLoad, ...] = records("Forces and moments", PointLoad)
    masses: tuple[Mass, ...] = records("Masses", Mass)
    axis: str = shaft.axis_choice()
    own_weight: bool = flag("Own weight", True, help="The shaft is of steel.")
    shaft_temperature_C: float | None = _temperature("Shaft at", "inner")
    housing_temperature_C: float | None = _temperature("Housing at", "outer")
    housing_material: str = choice("Housing", "steel", HOUSINGS, help="Sets how much it grows between the seats.")
    coupling_mm: float | None = number(
        "Coupling at", None, "mm", minimum=0, maximum=1e6, blank="the left end",
        help="Where the torque that no gear or belt takes enters or leaves. It counts for the stress only.",
    )  # fmt: skip
    point_mm: float | None = number(
        "Point of interest", None, "mm", minimum=0, maximum=1e6, blank="none",
        help="A place whose deflection and stiffness you want to know, such as a spindle's nose.",
    )  # fmt: skip
    max_deflection_um: float | None = number(
        "Permitted deflection", None, "µm", positive=True, maximum=1e6, blank="not checked",
        help="The most that this point may move across the axis, the bearings' play included.",
    )  # fmt: skip

    def __post_init__(self) -> None:
        super().__post_init__()
        for name, spec in specs(type(self)).items():
            if spec.kind == "records" and len(getattr(self, name)) > (most := _MOST.get(name, _MOST_PARTS)):
                raise InputError(f"{spec.label}: a shaft takes at most {most}.", field=name)
        if len(self.supports) < 2 or not self.sections:
            field = "supports" if self.sections else "sections"
            raise InputError("A shaft needs a section and at least two supports.", field=field)

    def applying(self) -> frozenset[str]:
        return super().applying() - ({"max_deflection_um"} if self.point_mm is None else set())

    @property
    def steps_mm(self) -> list[float]:
        """Where each section begins, and where the last one ends."""
        return [0.0, *accumulate(section.length_mm for section in self.sections)]

    def sections_at(self, x: float) -> list[ShaftSection]:
        """Both, at a step; none, off the shaft."""
        steps = self.steps_mm
        return [part for n, part in enumerate(self.sections) if steps[n] - 0.01 <= x <= steps[n + 1] + 0.01]

    def diameters_at(self, x: float) -> list[float]:
        return [part.diameter_mm for part in self.sections_at(x)]
