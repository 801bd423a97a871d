"""The tilt of a cross-roller ring, as a band from the ring alone to the ring in its housing. It is an estimate."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.cross_roller.ring import RingLoads, at_least_vanishing, ring_of, solve
from bearingdesk.core.inner.ring_equilibrium import Equilibrium
from bearingdesk.core.methods.tilt import check_tilt_limits, show_tilt, with_surroundings
from bearingdesk.core.working.formula import Formula

# Published gear units with such rings are 1.4 to 2.5 times softer than the model of the ring alone.
MOUNTED_TILT = Formula("theta_m", "Tilt when mounted, up to", "theta_0 + 2.5 * (theta - theta_0)", "mrad", "estimate")
MODEL = "roller model after ISO/TS 16281"


class TiltCase(NamedTuple):
    """The case that tilts the ring most."""

    loads: RingLoads
    clearance_um: float
    tilt_mrad: float


def play_mrad(bearings: BearingSet, clearance_um: Numbers, loads: RingLoads, tilt: Array) -> Array:
    """The part of the tilt that takes no force: that under loads of the same directions and a vanishing size."""
    if not np.any(clearance_um > 0):
        return np.zeros_like(tilt)
    ring = ring_of(bearings, np.where(clearance_um > 0, clearance_um, np.nan))
    free = 1000 * np.abs(solve(ring, at_least_vanishing(bearings, loads, exactly=True)).tilt).max(axis=0)
    return np.asarray(np.minimum(np.nan_to_num(free), tilt))


def check_tilt(sheet: Sheet, loads: RingLoads, loose: Array, solved: Equilibrium, cases: Array) -> None:
    """`cases` are the indices of the load cases that `loads` stand for."""
    installation = sheet.installation
    # A load that was raised to the vanishing one must not show as a tilt of its own.
    tilt = 1000 * np.abs(solved.tilt).max(axis=0) * (loads.Fr + loads.M > 0)
    moment, k_s = loads.M / 1000, installation.surroundings_rigidity_Nm_per_rad
    total = with_surroundings(installation, tilt, moment)
    play = tilt if k_s else play_mrad(sheet.bearings, loose, loads, tilt)
    mounted = total if k_s else MOUNTED_TILT(theta_0=play, theta=tilt)
    worst, softest = total.max(axis=1, keepdims=True), mounted.max(axis=1, keepdims=True)
    advice = "Take a larger ring" + " or less clearance" * bool(np.any(loose > 0))
    check_tilt_limits(sheet, worst, softest, advice + ", or stiffen the surroundings" * bool(k_s) + ".")
    if not sheet.recorder:
        return
    case = int(np.argmax(np.nan_to_num(total)))
    sheet.begin("Tilt (estimate)")
    typed = installation.clearance_um is not None
    sheet.given("G", "Radial clearance", loose, "µm", "user" if typed else "catalogue", "at its loose end")
    name = f", in {sheet.cases.name(int(cases[case]))}" * (sheet.cases.size > 1)
    remark = f"{MODEL}, for the worst directions of the loads{name}"
    theta = show_tilt(sheet, "Tilt of the ring", at(tilt, case), at(moment, case), remark)
    if not k_s:
        soft = int(np.argmax(np.nan_to_num(mounted)))
        sheet.step(MOUNTED_TILT, "θ0 is the play, which is not scaled", theta_0=at(play, soft), theta=at(tilt, soft))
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
