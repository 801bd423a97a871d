"""What loads a shaft, and the inputs of a rigid one on two bearings.

x runs along the shaft from A towards B: from the middle of A, or from the end of an elastic shaft. Looking that
way, y points up and z to the right, angles run clockwise from the top, and so does positive rotation.
"""

from dataclasses import dataclass
from typing import Any

from bearingdesk.core.inputs.declaration import Inputs, choice, flag, number, records, specs, text
from bearingdesk.core.machines.model import Machine

ARRANGEMENTS = {
    "a_locating": "A locating, B non-locating",
    "b_locating": "B locating, A non-locating",
    "floating": "Floating",
    "adjusted_o": "Adjusted, O (back to back)",
    "adjusted_x": "Adjusted, X (face to face)",
}
GEARS = {"external": "Spur or helical", "internal": "Internal", "bevel": "Bevel", "worm": "Worm", "wheel": "Worm wheel"}
AXES = {"level": "Level", "a_down": "Upright, A below", "b_down": "Upright, B below"}
_SEEN = "looking along the shaft from A to B"


def position() -> Any:
    return number(
        "Position", 0.0, "mm", minimum=-1e6, maximum=1e6,
        help="Towards B: from the middle of bearing A, or from the shaft's left end once it has diameters.",
    )  # fmt: skip


def _diameter() -> Any:
    return number(
        "Pitch Ø", 100.0, "mm", minimum=0.1, maximum=1e6, help="Diameter at which the force acts; mid-face for a bevel."
    )


def _power_share() -> Any:
    return number(
        "Power", 100.0, "%", minimum=0, maximum=1000, help="The part of the shaft's power that passes through here."
    )


@dataclass(frozen=True)
class OperatingState(Inputs):
    name: str = text("Name", help="Your name for this part of the duty.")
    share: float = number(
        "Share", 1.0, minimum=0, help="Share of the running time. With 0 the state counts in the static check only."
    )
    speed_rpm: float = number("Speed", 1000.0, "1/min", minimum=0, maximum=1e7, help="Of the shaft. 0 means at rest.")
    power_kW: float | None = number(
        "Power", None, "kW", minimum=-1e7, maximum=1e7,
        help="Negative while the load drives the motor. Give the power or the torque.",
    )  # fmt: skip
    torque_Nm: float | None = number(
        "Torque", None, "N·m", help="In place of the power, as for a start or a stall. Negative while the load drives."
    )
    rotation: str = choice(
        "Rotation", "clockwise", {"clockwise": "Clockwise", "anticlockwise": "Anticlockwise"}, help=f"When {_SEEN}."
    )
    force_percent: float = number(
        "Forces", 100.0, "%", minimum=-1e5, maximum=1e5,
        help="Scales the point forces and moments that are marked as scaled. Negative reverses them.",
    )  # fmt: skip


@dataclass(frozen=True)
class Gear(Inputs):
    name: str = text("Name", help="Your name for this gear.")
    position_mm: float = position()
    pitch_diameter_mm: float = _diameter()
    role: str = choice(
        "Role", "driven", {"driven": "Driven", "driving": "Driving"},
        help="Power enters the shaft through a driven gear and leaves it through a driving one.",
    )  # fmt: skip
    mesh_angle_deg: float = number(
        "Mesh at", 0.0, "°", minimum=-360, maximum=360,
        help=f"Where the mating gear lies: clockwise from the top, {_SEEN}.",
    )  # fmt: skip
    helix_angle_deg: float = number(
        "Helix",
        0.0,
        "°",
        minimum=0,
        maximum=60,
        help="Helix or spiral angle; 0 for straight teeth. Of a worm or its wheel: the worm's lead angle.",
    )
    hand: str = choice(
        "Hand", "right", {"right": "Right", "left": "Left"},
        help="Of this gear's teeth. Right-hand teeth wind like an ordinary screw.",
    )  # fmt: skip
    pressure_angle_deg: float = number(
        "Angle α", 20.0, "°", minimum=0, maximum=45, help="Normal pressure angle of the teeth."
    )
    power_percent: float = _power_share()
    kind: str = choice("Kind", "external", GEARS, help="An internal gear has the hand of its pinion.")
    cone_angle_deg: float = number("Cone", 45.0, "°", minimum=0, maximum=90, help="Pitch cone angle of a bevel gear.")
    apex: str = choice(
        "Apex", "+x", {"+x": "To the right", "-x": "To the left"}, help="Where the cone of a bevel gear points."
    )
    friction: float = number("Friction", 0.05, minimum=0, maximum=1, help="Between a worm and its wheel.")

    def applying(self) -> frozenset[str]:
        """The inputs that count for this kind."""
        own = {"bevel": {"cone_angle_deg", "apex"}, "worm": {"friction"}, "wheel": {"friction"}}.get(self.kind, set())
        return frozenset(specs(Gear)) - ({"cone_angle_deg", "apex", "friction"} - own)


@dataclass(frozen=True)
class Belt(Inputs):
    name: str = text("Name", help="Your name for this pulley or sprocket.")
    position_mm: float = position()
    pitch_diameter_mm: float = _diameter()
    pull_angle_deg: float = number(
        "Pulls to", 180.0, "°", minimum=-360, maximum=360,
        help=f"Where the other pulley lies: clockwise from the top, {_SEEN}.",
    )  # fmt: skip
    belt_factor: float = number(
        "Belt factor", 2.0, minimum=1, maximum=20,
        help="Pull on the shaft over the tangential force. Usual: toothed belt 1.1 to 1.3, chain 1.2 to 1.5, V-belt "
        "1.5 to 2, flat belt 2.5 to 4.",
    )  # fmt: skip
    pretensioned: bool = flag(
        "Pretensioned", True,
        help="A belt is tensioned for the highest torque and pulls as hard in every state. Clear this for a chain.",
    )  # fmt: skip
    power_percent: float = _power_share()


@dataclass(frozen=True)
class PointLoad(Inputs):
    name: str = text("Name", help="Your name for this load.")
    position_mm: float = position()
    force_x_N: float = number("Axial Fx", 0.0, "N", help="Along the shaft, positive from A towards B.")
    force_y_N: float = number("Fy", 0.0, "N", help="Across the shaft, positive upwards. A weight is negative.")
    force_z_N: float = number("Fz", 0.0, "N", help=f"Across the shaft, positive to the right when {_SEEN}.")
    moment_y_Nm: float = number("My", 0.0, "N·m", help="Bending moment about y: positive turns z towards x.")
    moment_z_Nm: float = number("Mz", 0.0, "N·m", help="Bending moment about z: positive turns x towards y.")
    scaled: bool = flag("Scaled", True, help="Follows the Forces column of each state. Clear this for a weight.")


@dataclass(frozen=True)
class Mass(Inputs):
    name: str = text("Name", help="Your name for this rotor, disc or coupling half.")
    position_mm: float = position()
    mass_kg: float = number("Mass", 10.0, "kg", minimum=0, maximum=1e7, help="Its weight loads the shaft.")
    diameter_mm: float = number(
        "Disc Ø", 0.0, "mm", minimum=0, maximum=1e6,
        help="Of a thin disc with the same inertia, for the critical speeds. 0 for a point mass.",
    )  # fmt: skip
    unbalance_gmm: float = number(
        "Unbalance", 0.0, "g·mm", minimum=0, maximum=1e12, help="Mass times radius. Its force turns with the shaft."
    )
    unbalance_angle_deg: float = number(
        "Unbalance at", 0.0, "°", minimum=-360, maximum=360, help="Its direction against the other unbalances."
    )


def state_list() -> Any:
    return records("Operating states", OperatingState, (OperatingState("rated", 100, 1000, 15),))


def axis_choice() -> Any:
    return choice("Axis", "level", AXES, help="Which way the weights act.")


class LoadedShaft(Machine):
    """What a rigid and an elastic shaft both have."""

    states: tuple[OperatingState, ...]
    gears: tuple[Gear, ...]
    belts: tuple[Belt, ...]
    loads: tuple[PointLoad, ...]
    masses: tuple[Mass, ...]
    axis: str


@dataclass(frozen=True)
class ShaftInputs(LoadedShaft):
    arrangement: str = choice(
        "Arrangement", "a_locating", ARRANGEMENTS,
        help="Which bearing takes the axial force. Floating: each takes the force that points towards it. Adjusted: "
        "two tapered roller or angular contact bearings, set against each other.",
    )  # fmt: skip
    span_mm: float = number(
        "Bearing distance", 200.0, "mm", minimum=0.1, maximum=1e6,
        help="From the middle of bearing A to the middle of B. Pressure centres are worked out from the bearings.",
    )  # fmt: skip
    states: tuple[OperatingState, ...] = state_list()
    gears: tuple[Gear, ...] = records("Gears", Gear, (Gear("gear", 80, 100, helix_angle_deg=15),))
    belts: tuple[Belt, ...] = records("Belts and chains", Belt)
    loads: tuple[PointLoad, ...] = records("Forces and moments", PointLoad)
    masses: tuple[Mass, ...] = records("Masses", Mass)
    axis: str = axis_choice()

    def applying(self) -> frozenset[str]:
        return super().applying() - (set() if self.masses else {"axis"})

    @property
    def adjusted(self) -> bool:
        return self.arrangement.startswith("adjusted")
