"""The tilt of a bearing under a moment, with its surroundings, against the duty's limits. It is an estimate."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

TOTAL_TILT = Formula("theta", "Tilt with the surroundings", "theta_b + 1000 * M / k_s", "mrad", "estimate")
RIGIDITY = Formula("k", "Moment rigidity", "1000 * M / theta", "N·m/rad", "estimate")
MOVEMENT = Formula("s", "Movement of the point from tilt", "theta * a", "µm", "estimate")


def permitted_tilt_mrad(duty: Duty, installation: Installation) -> float | None:
    """The stricter of the permitted tilt and the permitted deflection at the arm."""
    at_arm = duty.max_deflection_um / installation.arm_mm if duty.max_deflection_um and installation.arm_mm else None
    return min(filter(None, (duty.max_tilt_mrad, at_arm)), default=None)


def with_surroundings(installation: Installation, tilt_mrad: Array, moment_Nm: Numbers) -> Array:
    k_s = installation.surroundings_rigidity_Nm_per_rad
    return TOTAL_TILT(theta_b=tilt_mrad, M=moment_Nm, k_s=k_s) if k_s else tilt_mrad


def check_tilt_limits(sheet: Sheet, tilt: Array, mounted: Numbers, advice: str) -> None:
    """Sets the results too. `mounted` is the soft end of the band; NaN where there is none."""
    duty, arm = sheet.duty, sheet.installation.arm_mm or 0.0
    sheet.results.put("tilt_mrad", tilt, estimate=True)
    sheet.results.put("mounted_tilt_mrad", mounted, estimate=True)
    soft = "The ring alone meets the limit, but may not in its housing. "
    soft += on_screen("Give", "Confirm") + " that rigidity, or take a larger ring."
    for id, title, limit, scale, unit in (
        ("tilt", "Tilt", duty.max_tilt_mrad, 1.0, "mrad"),
        ("deflection", "Deflection from tilt", duty.max_deflection_um, arm, "µm"),
    ):
        if limit:
            missed = sheet.checks.limit(id, title, tilt * scale, "≤", limit, unit, advice, estimate=True)
            sheet.checks.limit(
                f"mounted_{id}", f"{title} when mounted", mounted * scale, "≤", limit, unit, soft, severity="warn",
                where=np.logical_not(missed) & (not sheet.installation.surroundings_rigidity_Nm_per_rad), estimate=True,
            )  # fmt: skip


def show_tilt(sheet: Sheet, title: str, theta: float, M: float, remark: str) -> float:
    """From the bearing's own tilt in the worst case to the whole, which is returned."""
    installation, results = sheet.installation, sheet.results
    k_s = installation.surroundings_rigidity_Nm_per_rad
    sheet.given("theta_b" if k_s else "theta", title, theta, "mrad", "estimate", remark)
    if k_s:
        theta = at(sheet.step(TOTAL_TILT, "M in N·m, ks in N·m/rad", theta_b=theta, M=M, k_s=k_s), 0)
    if M > 0 and theta > 0:
        results.put("moment_rigidity_Nm_per_rad", sheet.step(RIGIDITY, "M in N·m, θ in mrad", M=M, theta=theta), True)
    if installation.arm_mm:
        results.put("movement_at_arm_um", sheet.step(MOVEMENT, theta=theta, a=installation.arm_mm), estimate=True)
        results.put("mounted_movement_at_arm_um", results["mounted_tilt_mrad"] * installation.arm_mm, estimate=True)
    return theta
