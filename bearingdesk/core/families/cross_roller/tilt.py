"""The tilt of a cross-roller ring, as a band from the ring alone to the ring in its housing. It is an estimate."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.cross_roller.ring import RingLoads, at_least_vanishing, ring_of, solve
from bearingdesk.core.inner.ring_equilibrium import Equilibrium
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.working.formula import Formula

# Published gear units with such rings are 1.4 to 2.5 times softer than the model of the ring alone.
MOUNTED_TILT = Formula("theta_m", "Tilt when mounted, up to", "theta_0 + 2.5 * (theta - theta_0)", "mrad", "estimate")
_MOST_TABULATED = 256
MODEL = "roller model after ISO/TS 16281"
TOTAL_TILT = Formula("theta", "Tilt with the surroundings", "theta_b + 1000 * M / k_s", "mrad", "estimate")
RIGIDITY = Formula("k", "Moment rigidity", "1000 * M / theta", "N·m/rad", "estimate")
MOVEMENT = Formula("s", "Movement of the point from tilt", "theta * a", "µm", "estimate")


class TiltCase(NamedTuple):
    """The case that tilts the ring most."""

    loads: RingLoads
    clearance_um: float
    tilt_mrad: float


def permitted_tilt_mrad(duty: Duty, installation: Installation) -> float | None:
    """The stricter of the permitted tilt and the permitted deflection at the arm."""
    at_arm = duty.max_deflection_um / installation.arm_mm if duty.max_deflection_um and installation.arm_mm else None
    return min(filter(None, (duty.max_tilt_mrad, at_arm)), default=None)


def play_mrad(bearings: BearingSet, clearance_um: Numbers, loads: RingLoads, tilt: Array) -> Array:
    """The part of the tilt that takes no force: that under loads of the same directions and a vanishing size."""
    if not np.any(clearance_um > 0):
        return np.zeros_like(tilt)
    ring = ring_of(bearings, np.where(clearance_um > 0, clearance_um, np.nan))
    free = 1000 * np.abs(solve(ring, at_least_vanishing(bearings, loads, exactly=True)).tilt).max(axis=0)
    return np.asarray(np.minimum(np.nan_to_num(free), tilt))


def _check(sheet: Sheet, tilt: Array, mounted: Array) -> None:
    duty, arm = sheet.duty, sheet.installation.arm_mm or 0.0
    advice = "Take a larger ring or less clearance, or stiffen the surroundings."
    soft = "The ring alone meets the limit, but may not in its housing. Give that rigidity, or take a larger ring."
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


def check_tilt(sheet: Sheet, loads: RingLoads, loose: Array, solved: Equilibrium, cases: Array) -> None:
    """`cases` are the indices of the load cases that `loads` stand for."""
    installation, results = sheet.installation, sheet.results
    # A load that was raised to the vanishing one must not show as a tilt of its own.
    tilt = 1000 * np.abs(solved.tilt).max(axis=0) * (loads.Fr + loads.M > 0)
    moment, k_s = loads.M / 1000, installation.surroundings_rigidity_Nm_per_rad
    total = TOTAL_TILT(theta_b=tilt, M=moment, k_s=k_s) if k_s else tilt
    play = tilt if k_s else play_mrad(sheet.bearings, loose, loads, tilt)
    mounted = total if k_s else MOUNTED_TILT(theta_0=play, theta=tilt)
    worst, softest = total.max(axis=1, keepdims=True), mounted.max(axis=1, keepdims=True)
    results.put("tilt_mrad", worst, estimate=True)
    results.put("mounted_tilt_mrad", softest, estimate=True)
    _check(sheet, worst, softest)
    if not sheet.recorder:
        return
    case = int(np.argmax(np.nan_to_num(total)))
    sheet.begin("Tilt (estimate)")
    typed = installation.clearance_um is not None
    sheet.given("G", "Radial clearance", loose, "µm", "user" if typed else "catalogue", "at its loose end")
    name = f", in {sheet.cases.name(int(cases[case]))}" * (sheet.cases.size > 1)
    remark = f"{MODEL}, for the worst directions of the loads{name}"
    theta = sheet.given("theta_b" if k_s else "theta", "Tilt of the ring", at(tilt, case), "mrad", "estimate", remark)
    M = at(moment, case)
    if k_s:
        theta = at(sheet.step(TOTAL_TILT, "M in N·m, ks in N·m/rad", theta_b=theta, M=M, k_s=k_s), 0)
    else:
        soft = int(np.argmax(np.nan_to_num(mounted)))
        sheet.step(MOUNTED_TILT, "θ0 is the play, which is not scaled", theta_0=at(play, soft), theta=at(tilt, soft))
    if M > 0 and theta > 0:
        results.put("moment_rigidity_Nm_per_rad", sheet.step(RIGIDITY, "M in N·m, θ in mrad", M=M, theta=theta), True)
    if installation.arm_mm:
        results.put("movement_at_arm_um", sheet.step(MOVEMENT, theta=theta, a=installation.arm_mm), estimate=True)
        results.put("mounted_movement_at_arm_um", softest * installation.arm_mm, estimate=True)
    if len(cases) == sheet.cases.size:
        sheet.column("Tilt (estimate)", "mrad", total)
    sheet.keep(TiltCase(RingLoads(*(load[:, case : case + 1] for load in loads)), at(loose, 0), theta))
    sheet.note(
        "Tilt, rigidity and roller loads come from a model of the rollers with rigid rings, the stiffest case. "
        + (
            "The rigidity of your surroundings acts in series."
            if k_s
            else "Mounted, such rings have been 1.4 to 2.5 times softer."
        ),
        "estimate",
    )
    sheet.note("With clearance, the ring can also rock freely by about G/dp as the moment reverses.", where=loose > 0)
