"""The inputs of a rotary table or joint.

Heights run along the axis from the bearing's centre towards the table. Angles run anticlockwise as seen from the
table's side, the way that it turns; on a tilted or horizontal axis 0° points downhill.
"""

from dataclasses import dataclass
from typing import Any

from bearingdesk.core.inputs.declaration import Inputs, choice, flag, number, records, specs, text
from bearingdesk.core.machines.model import Machine

MOTIONS = {"constant": "Constant speed", "index": "Index, always onwards", "swing": "Swing, there and back"}
WHEN = {"always": "Always", "moving": "Moving", "at_rest": "At rest"}
_MOVE = {"move_deg", "move_time_s", "ramp_time_s", "dwell_s", "start_deg"}
_STEADY = {"speed_rpm", "run_up_s"}


def _radius() -> Any:
    return number("Radius", 0.0, "mm", minimum=0, maximum=1e6, help="Distance from the axis.")


def _angle() -> Any:
    return number(
        "Angle", 0.0, "°", minimum=-360, maximum=360,
        help="Place around the axis, anticlockwise as seen from the table's side. If the axis is not vertical, 0° is "
        "the lowest point while the table stands at 0°.",
    )  # fmt: skip


def _height() -> Any:
    return number(
        "Height", 0.0, "mm", minimum=-1e6, maximum=1e6,
        help="Distance along the axis from the bearing's centre, positive towards the table.",
    )  # fmt: skip


@dataclass(frozen=True)
class TableMass(Inputs):
    name: str = text("Name", help="Your name for this part.")
    mass_kg: float = number("Mass", 0.0, "kg", minimum=0, maximum=1e8, help="It turns with the table.")
    radius_mm: float = _radius()
    angle_deg: float = _angle()
    height_mm: float = _height()
    disc_diameter_mm: float | None = number(
        "Disc Ø", None, "mm", minimum=0, maximum=1e6, blank="point",
        help="Counts the mass as a solid disc of this diameter in the inertia. Empty: a point mass.",
    )  # fmt: skip
    inertia_kgm2: float | None = number(
        "Own inertia", None, "kg·m²", minimum=0, blank="from disc",
        help="About its own centre of gravity, parallel to the axis, as CAD gives it. In place of a disc diameter.",
    )  # fmt: skip


@dataclass(frozen=True)
class TableForce(Inputs):
    name: str = text("Name", help="Your name for this force.")
    axial_N: float = number(
        "Axial", 0.0, "N", help="Along the axis. Positive presses the table on to its bearing, negative lifts it."
    )
    radial_N: float = number("Radial", 0.0, "N", help="Along the radius at this angle. Positive points outwards.")
    tangential_N: float = number("Tangential", 0.0, "N", help="Square to the radius. Positive points anticlockwise.")
    radius_mm: float = _radius()
    angle_deg: float = _angle()
    height_mm: float = _height()
    turns: bool = flag(
        "Turns", help="The force turns with the table. Otherwise it stands still, as that of a tool or a pinion does."
    )
    acts: str = choice("Acts", "always", WHEN, help="Whether the force acts while the table moves, rests, or both.")


@dataclass(frozen=True)
class TableInputs(Machine):
    motion: str = choice("Motion", "constant", MOTIONS, help="A move accelerates, runs, brakes and then dwells.")
    axis_tilt_deg: float = number(
        "Axis tilt", 0.0, "°", minimum=0, maximum=180,
        help="Angle of the axis from the vertical: 0° with the table on top, 90° horizontal, 180° hanging.",
    )  # fmt: skip
    speed_rpm: float = number("Speed", 10.0, "1/min", minimum=0, maximum=1e6, help="Constant speed of the table.")
    run_up_s: float | None = number(
        "Run-up time", None, "s", minimum=1e-4, maximum=1e6, blank="left out",
        help="Time to reach the speed, and to stop. It enters the peak loads and the drive torque, not the life.",
    )  # fmt: skip
    move_deg: float = number(
        "Angle of a move", 90.0, "°", minimum=0.001, maximum=3600, help="From one standstill to the next."
    )
    move_time_s: float = number(
        "Time of a move", 1.0, "s", minimum=1e-3, maximum=1e6, help="From one standstill to the next, without dwell."
    )
    ramp_time_s: float | None = number(
        "Acceleration time", None, "s", minimum=1e-4, maximum=1e6, blank="half the move",
        help="Time to reach full speed at a constant acceleration. Braking takes as long.",
    )  # fmt: skip
    dwell_s: float = number(
        "Dwell", 1.0, "s", minimum=0, maximum=1e7, help="Time at rest after each move; for a swing, at each end."
    )
    start_deg: float = number(
        "Start angle", 0.0, "°", minimum=-360, maximum=360,
        help="Where the table stands before a move. It matters on a tilted axis, and with forces that stand still.",
    )  # fmt: skip
    masses: tuple[TableMass, ...] = records(
        "Masses",
        TableMass,
        (TableMass("table", 120, height_mm=50, disc_diameter_mm=600), TableMass("workpiece", 60, 200, height_mm=160)),
    )
    forces: tuple[TableForce, ...] = records("Forces", TableForce)

    def applying(self) -> frozenset[str]:
        return frozenset(specs(type(self))) - (_MOVE if self.motion == "constant" else _STEADY)
