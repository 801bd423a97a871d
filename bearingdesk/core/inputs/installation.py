"""How a bearing is built in at one position. Each family reads the inputs that apply to it."""

from dataclasses import dataclass
from typing import Any

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs import declaration as inputs
from bearingdesk.core.inputs.declaration import Inputs

INSTALLATION = "Installation"
CLEARANCES = {"": "Standard", "CC0": "CC0 (preload)"} | {c: c for c in ("C0", "C1", "C2", "CN", "C3", "C4", "C5")}
ARRANGEMENTS = {"single": "Single bearing", "O": "Pair in O", "X": "Pair in X", "tandem": "Pair in tandem"}
PAIR_INPUTS = frozenset({"spacing_mm", "preload_N", "spring_preload", "axial_clearance_um"})
PARTNER_INPUTS = frozenset({"partner_radial_N", "partner_Y"})
TILT_INPUTS = frozenset({"max_tilt_mrad", "max_deflection_um", "surroundings_rigidity_Nm_per_rad", "arm_mm"})
SUPPORTS = {
    "shoulders": "Shoulders to da and Da",
    "full": "Washers fully backed",
    "full_and_radial": "Fully backed, housing K7",
}


def _number(label: str, default: float | None, unit: str, help: str, **spec: Any) -> Any:
    return inputs.number(label, default, unit, help=help, group=INSTALLATION, **spec)


def _choice(label: str, default: str, choices: dict[str, str] | None, help: str, **spec: Any) -> Any:
    return inputs.choice(label, default, choices, help=help, group=INSTALLATION, **spec)


@dataclass(frozen=True)
class Installation(Inputs):
    clearance: str = _choice(
        "Clearance class", "", CLEARANCES,
        "Internal clearance as ordered; each result is for the worse end of the class. Standard is CN, and the "
        "tightest class made for a cross-roller ring.",
    )  # fmt: skip
    clearance_um: float | None = _number(
        "Operating clearance", None, "µm", "Radial clearance when mounted, if you know it; negative for preload.",
        minimum=-1000, maximum=5000, blank="from the class",
    )  # fmt: skip
    arrangement: str = _choice(
        "Arrangement", "single", ARRANGEMENTS,
        "Two equal bearings: back to back (O), face to face (X), or facing the same way (tandem), which holds one way "
        "only. The loads are those on the pair.",
    )  # fmt: skip
    spacing_mm: float | None = _number(
        "Spacing", None, "mm", "Distance between the middles of the two bearings of a pair.",
        positive=True, maximum=1e5, blank="side by side",
    )  # fmt: skip
    preload_N: float | None = _number(
        "Preload", None, "N",
        "Axial force that sets the two bearings of a pair against one another, or seats an axial roller bearing.",
        minimum=0, maximum=1e9, blank="none",
    )  # fmt: skip
    spring_preload: bool = inputs.flag(
        "Preload by a spring", group=INSTALLATION,
        help="The spring keeps the preload of one bearing constant. The larger axial load rests on the other.",
    )  # fmt: skip
    axial_clearance_um: float | None = _number(
        "Axial clearance", None, "µm", "Of two opposed rows when mounted. Negative for a preload set by a path.",
        minimum=-5000, maximum=10_000, blank="as ordered",
    )  # fmt: skip
    misalignment_arcmin: float = _number(
        "Misalignment", 0.0, "arcmin", "Angle between the rings from shaft bending and seat errors.",
        minimum=0, maximum=5400,
    )  # fmt: skip
    surroundings_rigidity_Nm_per_rad: float | None = _number(
        "Rigidity of surroundings", None, "N·m/rad",
        "Moment rigidity of housing, flanges and bolts, which acts in series with the bearing's.",
        minimum=1e-3, blank="rigid",
    )  # fmt: skip
    arm_mm: float | None = _number(
        "Arm of a point", None, "mm", "Distance from the bearing's centre to a point whose movement you want to know.",
        positive=True, maximum=1e6, blank="none",
    )  # fmt: skip
    temperature_factor: float | None = _number(
        "Temperature factor fT", None, "",
        "Lowers C in the modified life, for heat. Left empty it is 1, and for THK's bearings estimated above 100 °C.",
        minimum=0.01, maximum=1, blank="by the maker",
    )  # fmt: skip
    life_factor: float | None = _number(
        "Own life factor", None, "",
        "Multiplies the modified life, on top of a1 and aISO: for a works standard or a special steel.",
        minimum=0.001, maximum=50, blank="none",
    )  # fmt: skip
    loaded_length_mm: float | None = _number(
        "Loaded length", None, "mm", "Length of the cage that lies under the table; never the whole cage.",
        minimum=0.1, maximum=1e6, blank="unit length",
    )  # fmt: skip
    bed_length_mm: float | None = _number(
        "Bed length", None, "mm", "Length of the way. It must hold the table and its stroke.",
        positive=True, maximum=1e6, blank="not checked",
    )  # fmt: skip
    contact_factor: float = _number(
        "Contact factor fC", 1.0, "", "Share of the two raceways that is really in contact: 0.5 at 50 %.",
        minimum=0.01, maximum=1,
    )  # fmt: skip
    hardness_HRC: float = _number(
        "Raceway hardness", 60.0, "HRC", "Hardness of a raceway on your own part. Full ratings need 58 HRC.",
        minimum=0, maximum=72,
    )  # fmt: skip
    hardness_factor: float | None = _number(
        "Hardness factor fH", None, "", "Factor on the load ratings for a raceway below 58 HRC.",
        minimum=0.01, maximum=1, blank="from hardness",
    )  # fmt: skip
    din617_raceway: bool = inputs.flag(
        "Shaft raceway to DIN 617", group=INSTALLATION, help="Such a raceway lowers the dynamic load rating by 15 %."
    )
    hj_ring: bool = inputs.flag(
        "With HJ ring",
        group=INSTALLATION,
        help="An L-section ring lets an NJ take axial load both ways, and an NU one way.",
    )
    axial_heat_factor: float | None = _number(
        "Heat factor kS", None, "", "How well the lubricant cools the ribs; it sets the permissible axial load.",
        minimum=1, maximum=24, blank="7.5, the lowest", guide="axial_heat_factor",
    )  # fmt: skip
    axial_friction_factor: float | None = _number(
        "Rib friction factor f2", None, "", "From the chart in Schaeffler's catalogue, for the friction at the ribs.",
        positive=True, maximum=1, blank="left out",
    )  # fmt: skip
    support: str = _choice(
        "Support of the washers", "shoulders", SUPPORTS, "The better the support, the less static safety is needed."
    )
    track_material: str = _choice(
        "Track material", "", None, "Material of the track or cam, for its permissible contact pressure.",
        guide="track_material", blank="not checked",
    )  # fmt: skip
    track_radius_mm: float | None = _number(
        "Track radius", None, "mm", "Radius of the track where the roller runs: positive on a cam, negative if hollow.",
        minimum=-1e7, maximum=1e7, blank="straight",
    )  # fmt: skip
    skew_deg: float = _number(
        "Skew", 0.0, "°", "Angle between the roller's direction and that of the track.", minimum=0, maximum=45
    )
    housing_diameter_mm: float | None = _number(
        "Housing outside diameter", None, "mm", "A thin housing yields to the fit, and costs a clutch its torque.",
        positive=True, maximum=1e5, blank="stiff",
    )  # fmt: skip
    housing_material: str = _choice(
        "Housing material", "steel", {"steel": "Steel", "aluminium": "Aluminium"},
        "Aluminium yields to a fit and loosens it when warm: see Mounting, Fits. It also sets a clutch's wall.",
    )  # fmt: skip
    heat_transfer_W_per_m2K: float | None = _number(
        "Heat transfer kq", None, "W/(m²·K)",
        "Heat flow through the seats, per area and kelvin. Empty: that of the reference speed's conditions.",
        positive=True, maximum=1e5, blank="reference",
    )  # fmt: skip
    external_heat_W: float = _number(
        "Heat from outside", 0.0, "W", "Heat that flows into the bearing from the machine.", minimum=0, maximum=1e7
    )
    partner_Y: float | None = _number(
        "Partner's factor Y", None, "",
        "Axial factor of the bearing that this one is adjusted against: 0.57 at 40°. Give its Fr in the load cases.",
        minimum=0.1, maximum=10, blank="as this bearing",
    )  # fmt: skip

    @property
    def paired(self) -> bool:
        """Two bearings stand side by side, whichever way they face."""
        return self.arrangement != "single"

    @property
    def opposed(self) -> bool:
        """A pair in O or X: it holds both ways, and needs no partner."""
        return self.arrangement in ("O", "X")

    @property
    def tandem(self) -> bool:
        return self.arrangement == "tandem"

    def between_middles(self, width_mm: float) -> float:
        """Of the two bearings of a pair; 0 for a single one."""
        return (self.spacing_mm or width_mm) * self.paired

    def check(self) -> None:
        """Raises InputError where fields contradict one another."""
        given = {
            "a preload": self.preload_N,
            "an axial clearance": self.axial_clearance_um,
            "a radial clearance": self.clearance_um,
        }
        if len(named := [name for name, value in given.items() if value]) > 1:
            field = "preload_N" if self.preload_N else "axial_clearance_um"
            raise InputError(f"Give {named[0]} or {named[1]}, not both: one follows from the other.", field=field)
        if self.spring_preload and not self.preload_N:
            raise InputError("A spring needs its force. Give the preload.", field="preload_N")
