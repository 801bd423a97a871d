"""Declares each result once, and holds those of a sheet."""

from typing import Literal, NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Mask, Numbers, anywhere

Basis = Literal["", "ratings", "friction"]


class Result(NamedTuple):
    label: str
    unit: str
    rests_on: Basis = ""  # it is withheld, or is an estimate, together with all else that rests on this
    ranked: bool = False  # the ranking keeps it for every bearing
    compared: bool = False  # a row of the comparison, beside the life
    ceiling: float | None = None  # beyond this it is shown only as "more than"
    inside: bool = False  # it is shown with the inside of the bearing, not among the main results


# The keys are public: they are those of the JSON.
RESULTS = {
    "radial_load_N": Result("Radial load from the machine, at most", "N"),
    "axial_load_N": Result("Axial load from the machine, at most", "N"),
    "misalignment_arcmin": Result("Misalignment from the machine, at most", "arcmin"),
    "equivalent_load_N": Result("Equivalent load P", "N", ranked=True, compared=True),
    "life_Mrev": Result("Basic life L10", "10⁶ rev", "ratings", ranked=True),
    "life_h": Result("Basic life L10h", "h", "ratings", ranked=True, compared=True),
    "life_km": Result("Basic life, distance", "km", "ratings", ranked=True),
    "modified_life_Mrev": Result("Modified life", "10⁶ rev", "ratings", ranked=True),
    "modified_life_h": Result("Modified life, hours", "h", "ratings", ranked=True),
    "modified_life_km": Result("Modified life, distance", "km", "ratings", ranked=True),
    "reference_life_Mrev": Result("Reference life L10r", "10⁶ rev", "ratings", inside=True),
    "reference_life_h": Result("Reference life, hours", "h", "ratings", compared=True),
    "system_life_h": Result("Life of the shaft's bearings together", "h", "ratings"),
    # SKF's bound on any interval: beyond it grease ages by the calendar, and no formula holds.
    "grease_life_h": Result("Grease life", "h", compared=True, ceiling=30_000.0),
    "required_life_h": Result("Required life", "h"),
    "required_life_Mrev": Result("Required life, revolutions", "10⁶ rev"),
    "required_life_km": Result("Required life, distance", "km"),
    # The end of ISO 281's table.
    "reliability_reached_percent": Result("Reliability at the required life", "%", "ratings", ceiling=99.95),
    "system_reliability_percent": Result("Reliability of the shaft's bearings together", "%", "ratings"),
    "required_dynamic_rating_N": Result("Load rating C that the duty needs", "N", "ratings"),
    "static_load_N": Result("Static equivalent load P0", "N", ranked=True),
    "static_safety": Result("Static safety", "", "ratings", ranked=True, compared=True),
    "required_static_safety": Result("Required static safety", ""),
    "required_static_rating_N": Result("Load rating C0 that the duty needs", "N", "ratings"),
    "viscosity_mm2_per_s": Result("Running viscosity ν", "mm²/s"),
    "viscosity_ratio": Result("Viscosity ratio κ", "", compared=True),
    "a_iso": Result("Life factor aISO", "", compared=True),
    "required_viscosity_40_mm2_per_s": Result("Viscosity at 40 °C for κ = 1", "mm²/s"),
    "permissible_moment_Nm": Result("Permissible static moment M0", "N·m"),
    "permissible_axial_load_N": Result("Permissible axial load", "N"),
    "tilt_mrad": Result("Tilt", "mrad", ranked=True, compared=True),
    "mounted_tilt_mrad": Result("Tilt when mounted, up to", "mrad", ranked=True, compared=True),
    "moment_rigidity_Nm_per_rad": Result("Moment rigidity", "N·m/rad", compared=True),
    "movement_at_arm_um": Result("Movement at the arm", "µm"),
    "mounted_movement_at_arm_um": Result("Movement at the arm when mounted, up to", "µm"),
    "max_roller_load_N": Result("Largest load on a rolling element", "N", inside=True),
    "max_contact_pressure_N_per_mm2": Result("Highest contact pressure", "N/mm²", compared=True, inside=True),
    "radial_stiffness_N_per_um": Result("Radial stiffness", "N/µm", compared=True, inside=True),
    "axial_stiffness_N_per_um": Result("Axial stiffness", "N/µm", compared=True, inside=True),
    "preload_N": Result("Preload in operation", "N"),
    "lift_off_N": Result("Lift-off force", "N", compared=True),
    "element_count": Result("Rolling elements in a row", "", inside=True),
    "element_diameter_mm": Result("Diameter of a rolling element", "mm", inside=True),
    "outer_pass_Hz": Result("Pass frequency, outer ring", "Hz", inside=True),
    "inner_pass_Hz": Result("Pass frequency, inner ring", "Hz", inside=True),
    "spin_Hz": Result("Spin of a rolling element", "Hz", inside=True),
    "cage_Hz": Result("Cage frequency", "Hz", inside=True),
    "clearance_life_factor": Result("Life factor of clearance and setting", "", "ratings"),
    "oscillation_life_factor": Result("Life factor of the swing", "", "ratings"),
    "deflection_um": Result("Deflection", "µm", compared=True),
    "friction_torque_Nm": Result("Friction torque", "N·m", "friction", compared=True),
    "power_loss_W": Result("Power loss", "W", "friction", compared=True),
    "thermal_speed_rpm": Result("Thermally safe speed", "1/min", "friction"),
    "running_temperature_C": Result("Steady running temperature", "°C", "friction", compared=True),
    "cooling_oil_l_per_min": Result("Cooling oil flow needed", "l/min", "friction"),
    "relubrication_h": Result("Relubrication interval", "h", compared=True),
    "shaft_deflection_um": Result("Greatest deflection of the shaft", "µm"),
    "critical_speed_rpm": Result("Lowest critical speed", "1/min"),
    "cage_length_mm": Result("Cage length", "mm"),
    "track_pressure_N_per_mm2": Result("Pressure on the track", "N/mm²", compared=True),
    "hardening_depth_mm": Result("Case depth of the track", "mm"),
    "rolling_resistance_N": Result("Rolling resistance", "N"),
}
RANKED = tuple(key for key, result in RESULTS.items() if result.ranked)
# The results in which a life is told, the best first.
LIFE_KEYS = ("modified_life_h", "modified_life_km", "modified_life_Mrev")


def required_key(life_key: str) -> str:
    """The requirement in the unit of one of LIFE_KEYS."""
    return life_key.replace("modified", "required")


def resting_on(basis: Basis) -> tuple[str, ...]:
    return tuple(key for key, result in RESULTS.items() if result.rests_on == basis)


class Results(dict[str, Numbers]):
    """Those found so far, each as bearings × 1. One that is not there reads as NaN."""

    def __init__(self) -> None:
        self.estimates: dict[str, Mask] = {}  # for which bearings a result is one

    def __missing__(self, key: str) -> Numbers:
        if key not in RESULTS:
            raise KeyError(key)
        return np.nan

    def put(self, key: str, value: Numbers, estimate: Mask = False) -> None:
        if key not in RESULTS:
            raise KeyError(key)
        self[key] = value
        self.estimated(estimate, key)

    def estimated(self, estimate: Mask, *keys: str) -> None:
        """Marks results as estimates, whether or not they are there yet."""
        for key in keys if anywhere(estimate) else ():
            self.estimates[key] = self.estimates.get(key, False) | estimate
