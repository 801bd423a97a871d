"""What rating gives: one bearing with its working, or many with their verdicts."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from bearingdesk.core.arrays import Array
from bearingdesk.core.bearing import Bearing
from bearingdesk.core.working import Check, Note, Section, Status, Step, worst

# The id of the warning that a requirement could not be checked.
UNCHECKED = "unchecked"

# key: label, unit
RESULTS = {
    "equivalent_load_N": ("Equivalent load P", "N"),
    "life_Mrev": ("Basic life L10", "10⁶ rev"),
    "life_h": ("Basic life L10h", "h"),
    "life_km": ("Basic life, distance", "km"),
    "modified_life_Mrev": ("Modified life", "10⁶ rev"),
    "modified_life_h": ("Modified life, hours", "h"),
    "modified_life_km": ("Modified life, distance", "km"),
    "required_life_h": ("Required life", "h"),
    "required_dynamic_rating_N": ("Load rating C that the duty needs", "N"),
    "static_load_N": ("Static equivalent load P0", "N"),
    "static_safety": ("Static safety", ""),
    "required_static_safety": ("Required static safety", ""),
    "required_static_rating_N": ("Load rating C0 that the duty needs", "N"),
    "viscosity_mm2_per_s": ("Running viscosity ν", "mm²/s"),
    "viscosity_ratio": ("Viscosity ratio κ", ""),
    "a_iso": ("Life factor aISO", ""),
    "required_viscosity_40_mm2_per_s": ("Viscosity at 40 °C for κ = 1", "mm²/s"),
    "permissible_moment_Nm": ("Permissible static moment M0", "N·m"),
    "permissible_axial_load_N": ("Permissible axial load", "N"),
    "tilt_mrad": ("Tilt", "mrad"),
    "moment_rigidity_Nm_per_rad": ("Moment rigidity", "N·m/rad"),
    "movement_at_arm_um": ("Movement at the arm", "µm"),
    "max_roller_load_N": ("Largest roller load", "N"),
    "clearance_life_factor": ("Life factor of the clearance", ""),
    "deflection_um": ("Deflection", "µm"),
    "friction_torque_Nm": ("Friction torque", "N·m"),
    "power_loss_W": ("Power loss", "W"),
    "thermal_speed_rpm": ("Thermally safe speed", "1/min"),
    "running_temperature_C": ("Steady running temperature", "°C"),
    "cooling_oil_l_per_min": ("Cooling oil flow needed", "l/min"),
    "relubrication_h": ("Relubrication interval", "h"),
    "cage_length_mm": ("Cage length", "mm"),
    "track_pressure_N_per_mm2": ("Pressure on the track", "N/mm²"),
    "hardening_depth_mm": ("Case depth of the track", "mm"),
    "rolling_resistance_N": ("Rolling resistance", "N"),
}

# The results in which a life is told, the best first.
LIFE_KEYS = ("modified_life_h", "modified_life_km", "modified_life_Mrev")


class Rating(NamedTuple):
    bearing: Bearing
    checks: tuple[Check, ...]  # the most severe first
    results: Mapping[str, float | None]  # every key of RESULTS; None if it does not apply, infinite with no load
    estimates: frozenset[str]  # the keys of the results that are estimates
    notes: tuple[Note, ...]
    working: tuple[Section, ...]
    damage_shares: Array  # of each load case, summing to 1; all 0 where no life is calculated
    details: Mapping[str, Any]  # what the family keeps for its plots

    @property
    def designation(self) -> str:
        return self.bearing.designation

    @property
    def verdict(self) -> Status:
        return worst(check.status for check in self.checks)

    @property
    def meets_duty(self) -> bool:
        """No check fails, and every requirement could be checked."""
        return self.verdict != "fail" and all(check.id != UNCHECKED for check in self.checks)

    @property
    def steps(self) -> list[Step]:
        return [block for section in self.working for block in section.blocks if isinstance(block, Step)]


class Ranking(NamedTuple):
    """One entry of each array for each bearing."""

    bearings: Sequence[Bearing]
    verdict: Array  # an index into STATUSES
    meets_duty: Array
    governing: Array  # title of the most severe check, and among those of the most utilised; "" if there is none
    utilisation: Array  # of that check; infinite where it has no figure, as for a load that cannot be carried
    side_by_side: Array  # 2 where the bearing is rated as a pair, else 1
    # The keys of RANKED, with NaN for None. tilt_mrad is worked out only if the duty limits it.
    results: Mapping[str, Array]
    estimates: Mapping[str, Array]  # by the same keys: whether the result is an estimate


RANKED = (
    "equivalent_load_N", "life_Mrev", "life_h", "life_km", "modified_life_Mrev", "modified_life_h", "modified_life_km",
    "static_load_N", "static_safety", "tilt_mrad",
)  # fmt: skip
