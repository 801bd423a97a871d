"""What the fits add to the preload of two opposed bearings, told as the axial clearance that they take."""

import math

from bearingdesk.core.mounting.clearance import Losses
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Column
from bearingdesk.core.working.formula import Formula

_TITLE = "Axial clearance that a pair loses"
BY_CONTACT_ANGLE = Formula("Delta__s_a", _TITLE, "Delta__s / tan(alpha)", "µm", "derived")
BY_AXIAL_FACTOR = Formula("Delta__s_a", _TITLE, "4.6 * Y_0 * Delta__s", "µm", "derived")


def show_pair_loss(job: Job, lost: Losses, matched: bool) -> None:
    """`matched` bearings are clamped face to face; others are adjusted against each other once they are seated."""
    if angle := job.bearing.get("contact_angle_deg"):
        formula, given, remark = BY_CONTACT_ANGLE, {"alpha": math.radians(angle)}, f", and α is {angle:g}° in radians"
    elif job.bearing.get("Y0"):
        formula, given, remark = BY_AXIAL_FACTOR, {"Y_0": job.bearing.get("Y0")}, ""
    else:
        return
    if lost.estimate:
        formula = formula._replace(origin="estimate")
    radial = {
        "By the probable fits": lost.probable_um - lost.thermal_um,
        "By the tightest fits": lost.tightest_um - lost.thermal_um,
        "By the warmer inner ring": lost.thermal_um,
    }
    job.fits.table(
        f"{_TITLE}, or preload that it gains" + ", estimate" * lost.estimate,
        ("Loss", Column("Radial", "µm"), Column("Axial", "µm")),
        ((cause, round(um, 1), round(formula.number(Delta__s=um, **given), 1)) for cause, um in radial.items()),
        role="sizes",
    )
    job.fits.add(formula.step(f"Δs is the sum of the losses{remark}", Delta__s=lost.probable_um, **given))
    if not matched:
        job.fits.note(
            "Adjusting the pair after mounting leaves only the loss by temperature. The shaft's growth in length comes "
            "on top."
        )
