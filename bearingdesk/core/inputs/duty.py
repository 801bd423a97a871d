"""What a bearing has to do: load cases, conditions, lubrication and requirements. The same for every candidate."""

from dataclasses import dataclass, replace
from typing import Any

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import Inputs, choice, flag, number, records, text
from bearingdesk.core.inputs.required_life import REQUIRED_LIFE

CONDITIONS, LUBRICATION, REQUIREMENTS = "Conditions", "Lubrication", "Requirements"
SERVICES = {
    "smooth": "Smooth, little vibration",
    "normal": "Normal",
    "shock": "Impacts or shock loads",
    "precision": "High running accuracy, machine tool",
    "precision_shock": "High running accuracy, with impacts",
}
# THK's range of fW in each service.
LOAD_FACTORS = {
    "smooth": (1.0, 1.2), "normal": (1.2, 1.5), "shock": (1.5, 3.0), "precision": (1.0, 1.5),
    "precision_shock": (1.5, 3.0),
}  # fmt: skip


@dataclass(frozen=True)
class LoadCase(Inputs):
    """Loads and motion that hold for a share of the time."""

    name: str = text("Name", help="Your name for this part of the cycle.")
    share: float = number(
        "Share", 1.0, minimum=0, help="Share of the running time. Shares are relative: use percent, hours or parts."
    )
    radial_N: float = number(
        "Radial load Fr", 0.0, "N", help="Force across the axis; on a flat roller or a track roller, the load on it."
    )
    axial_N: float = number(
        "Axial load Fa", 0.0, "N", help="Force along the axis. Give opposite directions opposite signs."
    )
    moment_Nm: float = number("Moment M", 0.0, "N·m", help="Moment that tilts the rings against each other.")
    speed_rpm: float | None = number(
        "Speed n", None, "1/min", maximum=1e7, minimum=-1e7, help="Speed of rotation. 0 means at rest."
    )
    swing_deg: float | None = number(
        "Swing", None, "°", minimum=0, maximum=1e7, help="Angle from one reversal to the other. Needs cycles."
    )
    stroke_mm: float | None = number(
        "Stroke", None, "mm", minimum=0, maximum=1e7, help="Travel from one reversal to the other. Needs cycles."
    )
    cycles_per_min: float | None = number(
        "Cycles", None, "1/min", minimum=0, maximum=1e7, help="Full cycles, there and back, in a minute."
    )
    travel_m_per_min: float | None = number(
        "Travel speed", None, "m/min", minimum=0, maximum=1e6, help="Mean speed of a track roller along its track."
    )
    torque_Nm: float = number(
        "Torque", 0.0, "N·m", help="Peak torque that a roller clutch transmits, inertia included."
    )
    partner_radial_N: float | None = number(
        "Partner Fr", None, "N",
        help="Radial load on the bearing that this one is adjusted against. Fa is then the outer force on the shaft: "
        "positive if this bearing takes it, negative if the partner does. The induced axial forces are added.",
    )  # fmt: skip


@dataclass(frozen=True)
class Duty(Inputs):
    cases: tuple[LoadCase, ...] = records("Load cases", LoadCase, (LoadCase(),))

    load_factor: float = number(
        "Load factor fW", 1.0, minimum=1, maximum=100, group=CONDITIONS, guide="load_factor",
        help="Raises the load in the modified life, for vibration and impacts. It does not enter static safety.",
    )  # fmt: skip
    temperature_C: float = number(
        "Temperature", 40.0, "°C", minimum=-100, maximum=500, group=CONDITIONS,
        help="Temperature of the bearing while it runs.",
    )  # fmt: skip
    ambient_C: float = number(
        "Ambient temperature", 20.0, "°C", minimum=-100, maximum=500, group=CONDITIONS,
        help="Temperature of the surroundings, to which the bearing gives off its friction heat.",
    )  # fmt: skip
    rotating_ring: str = choice(
        "Turning ring", "inner", {"inner": "Inner ring (shaft)", "outer": "Outer ring (housing)"}, group=CONDITIONS,
        help="Which ring turns. It decides the fits, and the speed limit of a roller clutch.",
    )  # fmt: skip

    lubrication: str = choice(
        "Lubrication", "grease", {"grease": "Grease", "oil": "Oil"}, group=LUBRICATION,
        help="Decides the friction factors and, for some bearings, the limiting speed. Sealed bearings run on grease.",
    )  # fmt: skip
    grease: str = choice(
        "Catalogue grease", "", guide="grease", blank="none, or the factory's", group=LUBRICATION,
        help="A Schaeffler grease, with its temperature limits and the lowest viscosity of its base oil. A sealed "
        "bearing has its factory grease; choose that to let it raise the life, or another as a special fill.",
    )  # fmt: skip
    viscosity_40: float | None = number(
        "Viscosity at 40 °C", None, "mm²/s", minimum=2, maximum=50_000, guide="iso_vg", blank="ISO VG",
        group=LUBRICATION, help="The ISO VG of the oil, or of the base oil of the grease.",
    )  # fmt: skip
    viscosity_100: float | None = number(
        "Viscosity at 100 °C", None, "mm²/s", minimum=1, maximum=5_000, blank="mineral oil, VI 95", group=LUBRICATION,
        help="From the lubricant's data sheet. Left empty, a mineral oil of viscosity index 95 is assumed.",
    )  # fmt: skip
    viscosity: float | None = number(
        "Running viscosity ν", None, "mm²/s", minimum=0.1, maximum=1e6, blank="from the grade", group=LUBRICATION,
        help="Viscosity at the running temperature, if you know it. Give this or the grade, not both.",
    )  # fmt: skip
    cleanliness: str = choice(
        "Cleanliness", "standard cleanliness", guide="cleanliness", group=LUBRICATION,
        help="Solid particles in the lubricant. The lower contamination factor of the catalogue's range is taken.",
    )  # fmt: skip
    contamination: float | None = number(
        "Contamination eC", None, minimum=0, maximum=1, blank="from cleanliness", group=LUBRICATION,
        help="ISO 281 contamination factor: 1 is perfectly clean, 0 very dirty. It does not cover water.",
    )  # fmt: skip
    ep_additives: bool = flag(
        "Proven EP additives", group=LUBRICATION,
        help="Extreme-pressure additives of proven effect let a thin but clean film count as κ = 1, up to aISO = 3.",
    )  # fmt: skip
    surroundings: str = choice(
        "Damp, vibration, shock", "slight", {"slight": "Slight", "moderate": "Moderate", "severe": "Severe"},
        group=LUBRICATION, help="Shortens the estimated relubrication interval (factor KU).",
    )  # fmt: skip
    vertical_shaft: bool = flag(
        "Vertical shaft", group=LUBRICATION, help="Grease drains from a vertical shaft, which halves the interval (KS)."
    )
    oil_flow_l_per_min: float = number(
        "Cooling oil flow", 0.0, "l/min", minimum=0, maximum=1e5, group=LUBRICATION,
        help="Circulating oil that carries heat away from the bearing.",
    )  # fmt: skip
    oil_warming_K: float = number(
        "Oil warming", 10.0, "K", positive=True, maximum=200, group=LUBRICATION,
        help="Outlet less inlet temperature of the cooling oil.",
    )  # fmt: skip

    life_h: float | None = number(
        "Required life", None, "h", positive=True, blank="none", group=REQUIREMENTS, notation=REQUIRED_LIFE,
        help="What the modified rating life must reach: operating hours, or as in 100 Mrev, 5000 km, "
        "200000 km on 600 mm (a wheel), 5 years at 8 h/day, or 5 years at 16 h/day, 250 days/year.",
    )  # fmt: skip
    application: str = choice(
        "Life by application", "", guide="application", blank="none", group=REQUIREMENTS,
        help="With no life typed, requires the lower end of Schaeffler's guide range for this kind of machine.",
    )  # fmt: skip
    reliability_percent: float = number(
        "Reliability", 90.0, "%", minimum=90, maximum=99.95, guide="reliability", group=REQUIREMENTS,
        help="Share of a large group of equal bearings that reaches the modified life.",
    )  # fmt: skip
    service: str = choice(
        "Service", "normal", SERVICES, group=REQUIREMENTS,
        help="Sets the least load factor and, with no static safety typed, requires the maker's guide value.",
    )  # fmt: skip
    static_safety: float | None = number(
        "Required static safety", None, positive=True, maximum=1e4, blank="by service", group=REQUIREMENTS,
        help="Least ratio of the static load rating to the worst static equivalent load.",
    )  # fmt: skip
    max_tilt_mrad: float | None = number(
        "Permitted tilt", None, "mrad", positive=True, maximum=1e3, blank="none", group=REQUIREMENTS,
        help="Largest tilt of a ring or a pair under a moment, play included. 1 mrad is 0.1 mm at an arm of 100 mm.",
    )  # fmt: skip
    max_deflection_um: float | None = number(
        "Permitted deflection", None, "µm", positive=True, maximum=1e6, blank="none", group=REQUIREMENTS,
        help="The tilt limit as the movement of a point. Give the arm of that point under Installation.",
    )  # fmt: skip

    # The other ways to require a life. They are typed into the field of life_h.
    life_Mrev: float | None = number("Required life", None, "10⁶ rev", positive=True)
    life_km: float | None = number("Required life", None, "km", positive=True)
    life_wheel_mm: float | None = number("Diameter of the wheel", None, "mm", minimum=0.1, maximum=1e6)
    life_years: float | None = number("Required life", None, "years", positive=True, maximum=1000)
    life_h_per_day: float | None = number("Running time a day", None, "h", positive=True, maximum=24)
    life_days_per_year: float | None = number("Running days a year", None, positive=True, maximum=366)

    @property
    def requires_life(self) -> bool:
        return bool(self.life_h or self.life_Mrev or self.life_km or self.life_years or self.application)

    @property
    def life_measure(self) -> str:
        """What the life is judged in, as the keys of the results end."""
        return "Mrev" if self.life_Mrev else "km" if self.life_km else "h"

    def without_requirements(self) -> "Duty":
        blank: dict[str, Any] = dict.fromkeys(("life_h", "life_Mrev", "life_km", "life_years"))
        return replace(self, application="", max_tilt_mrad=None, max_deflection_um=None, **blank)

    @property
    def limits_tilt(self) -> bool:
        return bool(self.max_tilt_mrad or self.max_deflection_um)

    def with_service(self, service: str) -> "Duty":
        """As when the service is picked: fW moves to the start of THK's range for it, unless it lies within."""
        least, most = LOAD_FACTORS[service]
        return replace(
            self, service=service, load_factor=self.load_factor if least <= self.load_factor <= most else least
        )

    def check(self) -> None:
        """Raises InputError where fields contradict one another."""
        if sum(map(bool, (self.life_h, self.life_Mrev, self.life_km, self.life_years))) > 1:
            raise InputError("Give the required life in one unit only.", field="life_h")
        if self.life_years and not self.life_h_per_day:
            raise InputError("A life in years needs the running time a day.", field="life_h")
        if self.viscosity and (self.viscosity_40 or self.viscosity_100):
            raise InputError("Give the running viscosity or the viscosity at 40 °C, not both.", field="viscosity")
        if self.viscosity_100 and not self.viscosity_40:
            raise InputError("The viscosity at 100 °C needs the one at 40 °C beside it.", field="viscosity_40")
        if self.viscosity_100 and self.viscosity_40 and self.viscosity_100 >= self.viscosity_40:
            raise InputError("The viscosity at 100 °C must be below the one at 40 °C.", field="viscosity_100")
        if self.grease and self.lubrication == "oil":
            raise InputError("A catalogue grease is chosen, but the lubrication is oil.", field="grease")
