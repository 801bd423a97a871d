"""Whether the bolts of an RU, or of the presser flanges, hold the duty's moment and axial load.

THK asks that they be considered and gives no method, so this is an estimate for a rigid flange.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.methods.lookup import row_of
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Check, Column, Status, Step
from bearingdesk.core.working.formula import Formula

PULL = Formula("F_B", "Pull on the most loaded bolt", "f_W * (F_a + 4 * M / D_B) / z", "N", "estimate")
PRELOAD = Formula("F_V", "Preload of a bolt", "T / (0.2 * d_B)", "N", "estimate")
STRESS_AREA = Formula("A_s", "Stress area", "pi / 4 * (d_B - 0.9382 * P)**2", "mm²", "standard", "ISO 898-1")
STRESS = Formula("sigma", "Stress in the bolt", "max(F_V + 0.25 * F_B, 2 * F_B) / A_s", "N/mm²", "estimate")
BOLT_CLASS, _PROOF_N_PER_MM2 = "10.9", 830.0  # ISO 898-1
# The rest is for the scatter of tightening, for settling and for prying.
_USABLE_PRELOAD = 0.5
_BASIS = (
    f"The bolts are taken as of class {BOLT_CLASS} at THK's torque, the flange as rigid, and the axial load as pulling "
    "on them. Half the preload is counted on. Fatigue, the threads in your parts, and slip under radial load or "
    "torque are not checked."
)


class Joint(NamedTuple):
    title: str
    number: int
    circle_mm: float
    bolt: str


class Strength(NamedTuple):
    joint: Joint
    steps: list[Step]
    pull_N: float
    usable_N: float
    stress: float

    @property
    def holds(self) -> bool:
        return self.pull_N <= self.usable_N and self.stress <= _PROOF_N_PER_MM2


def thread_mm(bolt: str) -> float:
    return float(bolt.removeprefix("M"))


def torques(job: Job) -> dict[str, float]:
    return {row["bolt"]: row["torque_Nm"] for row in job.tables("cross_roller_tightening_torque")}


def pull(job: Job, count: int, circle_mm: float) -> Step:
    """In the worst load case, at rest or not."""
    cases = job.study.cases
    F_a, M = (load.ravel() for load in np.broadcast_arrays(np.abs(cases.axial_N), 1000 * cases.moment_Nm))
    given = {"f_W": job.duty.load_factor, "D_B": circle_mm, "z": count}
    worst = int(np.argmax(PULL(F_a=F_a, M=M, **given)))
    return PULL.step("z bolts on the circle DB; M in N·mm", F_a=F_a[worst], M=M[worst], **given)


def strength(job: Job, joint: Joint) -> Strength:
    d_B, pitch = thread_mm(joint.bolt), row_of(job.tables("general_thread_pitch"), bolt=joint.bolt)["pitch_mm"]
    load = pull(job, joint.number, joint.circle_mm)
    preload = PRELOAD.step("T is the tightening torque in N·mm", T=1000 * torques(job)[joint.bolt], d_B=d_B)
    area = STRESS_AREA.step("P is the pitch of the thread", d_B=d_B, P=pitch)
    remark = "a closed joint passes a quarter of the pull to the bolt; an open one, with prying, twice the pull"
    stress = STRESS.step(remark, F_V=preload.value, F_B=load.value, A_s=area.value)
    figures = (load.value or 0.0, _USABLE_PRELOAD * (preload.value or 0.0), stress.value or 0.0)
    return Strength(joint, [load, preload, area, stress], *figures)


def smallest_that_holds(job: Job, joints: Sequence[Joint]) -> Joint:
    """Of joints with ever larger bolts; the last if none holds."""
    return next((joint for joint in joints if strength(job, joint).holds), joints[-1])


def show_bolt_strength(job: Job, joints: Sequence[Joint], remedy: str, proviso: str = "") -> None:
    """`proviso` is what a pass depends on."""
    page, found = job.surroundings, [strength(job, joint) for joint in joints]
    if not any(each.pull_N for each in found):
        return
    opening = max(found, key=lambda each: each.pull_N / each.usable_N)
    stressed = max(found, key=lambda each: each.stress)
    checks = (
        ("bolt_stress", "Stress in the bolts", stressed, stressed.stress, _PROOF_N_PER_MM2, "N/mm²", "They may yield."),
        ("bolt_pull", "Pull on a bolt", opening, opening.pull_N, opening.usable_N, "N", "The joint may open."),
    )
    for name, title, each, value, limit, unit, harm in checks:
        status: Status = "warn" if value > limit else "pass"
        text = f"{harm} Calculate the joint in full, or {remedy}." if value > limit else proviso * (unit == "N")
        page.lead_with(
            Check(
                name, f"{title}, {each.joint.title.lower()}", status, text, value, "≤", limit, unit,
                value / limit, estimate=True,
            )
        )  # fmt: skip
    page.table(
        "Bolts under this duty, estimate",
        ("Joint", "Bolts", Column("Circle", "mm"), Column("Pull", "N", 3), Column("Holds", "N", 3)),
        ((j.title, f"{j.number} × {j.bolt}", j.circle_mm, load, usable) for j, _, load, usable, _ in found),
        role="bolts",
    )
    first, *others = opening.steps
    page.add(first._replace(title=f"{first.title}, {opening.joint.title.lower()}"), *others)
    page.note(_BASIS, "estimate")
