"""What the inner model warns of. Where the catalogue has a method, that keeps the verdict."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, highest, in_any_case, over_cases
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.inside.solution import REASONS, Inside
from bearingdesk.core.methods.life import BALL, judged_life, judged_unit, meets_life, required_life
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.tilt import check_tilt_limits, with_surroundings

# A roller's reference load is well below the catalogue's P. This bounds their ratio, and stands in where there is none.
_MOST_RATIO = 2.0


class BuiltInLife(NamedTuple):
    """With clearance, preload and misalignment, in the unit of the required life. NaN where it is not worked out."""

    life: Array


def built_in_life(sheet: Sheet) -> Array:
    """The lower of that and the modified life."""
    kept = sheet.records.get(BuiltInLife)
    return np.asarray(np.fmin(judged_life(sheet), kept.life if isinstance(kept, BuiltInLife) else np.nan))


def _tell(sheet: Sheet, judged: Mask, id: str, title: str, where: Mask, text: str | Callable[[], str]) -> None:
    """A warning where the model has a part in the verdict, and a note elsewhere."""
    sheet.checks.flag(id, title, where & judged, text, "warn")
    sheet.note(
        lambda: f"{title}: {text if isinstance(text, str) else text()}", "estimate", where & np.logical_not(judged)
    )


def _over_shoulder(inside: Inside) -> Array:
    geometry, bearings = inside.setting.geometry, inside.sheet.bearings
    heights = (
        np.stack([bearings["d1_mm"] - geometry.pitch, geometry.pitch - bearings["D1_mm"]]) / geometry.diameter / 2 + 0.5
    )
    grooves = np.stack([geometry.inner_groove, geometry.outer_groove])
    # Beyond these, the printed diameter is not that of the shoulder.
    edges = np.where((heights > 0.05) & (heights < 0.5), np.arccos(1 - heights / grooves), np.nan)
    return in_any_case(np.logical_or.reduce(inside.solved.state.reach > edges[:, None], axis=(0, 1)))


def check_contacts(inside: Inside) -> None:
    sheet, solved, geometry = inside.sheet, inside.solved, inside.setting.geometry
    judged, fault = inside.wanted & (inside.governs | inside.departs), highest(solved.fault)
    sheet.checks.flag("equilibrium", "Equilibrium", judged & (fault > 0), lambda: REASONS[fault.item()], "warn")
    sheet.unavailable(lambda: f"Element loads, pressure and stiffness: {REASONS[fault.item()]}", fault > 0)
    text = "They do not fit the ratings as such bearings usually do, so the model is less sure than usual."
    _tell(sheet, inside.governs, "rollers", "Rolling elements", inside.interior.doubtful & inside.wanted, text)
    if geometry.thrust:
        return
    if geometry.kind == "ball":
        text = "A ball's contact runs over the edge of its groove, where the stress peaks. Take a larger bearing."
        _tell(sheet, judged, "shoulder", "Contact at the shoulder", _over_shoulder(inside), text)
    elif geometry.kind != "barrel":
        text = "The end of a roller carries load, and the model only approximates the stress there."
        ends = in_any_case(np.logical_or.reduce(solved.state.reach > 0, axis=(0, 1)))
        _tell(
            sheet,
            judged & (inside.governs | (inside.setting.misalignment > 0)),
            "edge",
            "Edge of the rollers",
            ends,
            text,
        )


def check_tilt(inside: Inside) -> Array | None:
    """Returns the tilt of each solved case, with the surroundings, if the loads or the duty ask for one."""
    sheet, setting, M = inside.sheet, inside.setting, inside.loads.M
    if not setting.takes_moment.any() or not (sheet.M.any() or sheet.duty.limits_tilt):
        return None
    free = setting.takes_moment & ((M > 0) | (setting.misalignment == 0))
    tilt = with_surroundings(sheet.installation, np.where(free, 1000 * inside.solved.tilt, np.nan), M / 1000)
    worst = over_cases(np.maximum, tilt)
    advice = "Take a larger bearing, more preload or a wider spacing in O, or stiffen the surroundings."
    check_tilt_limits(sheet, worst, worst if sheet.installation.surroundings_rigidity_Nm_per_rad else np.nan, advice)
    return tilt


def check_warm_clearance(inside: Inside) -> None:
    setting, seat = inside.setting, inside.sheet.cases.seat
    if seat and seat.warmer_K > 0:
        cold = setting.radial + setting.closed_by(seat.warmer_K, seat.housing_strain)[0]
        text = (
            "The warm inner ring takes up all of it, even at the loose end of the group. The preload makes more heat, "
            "and the bearing can seize. Take a larger clearance class."
        )
        closed = inside.wanted & (setting.radial < 0) & (cold > -1e-9)
        inside.sheet.checks.flag("warm_clearance", "Clearance when warm", closed, text, "warn")


def check_preloaded_safety(inside: Inside, C_0: Array) -> None:
    """The catalogue's static load leaves the preload out."""
    sheet = inside.sheet
    required = sheet.results["required_static_safety"]
    if not (where := inside.setting.preloaded & inside.wanted & (sheet.results["static_safety"] >= required)).any():
        return
    sheet.checks.limit(
        "preload_safety", "Static safety with preload", C_0 / highest(inside.static_load(sheet.Fr + sheet.Fa)), "≥",
        required, "", "The preload adds to the pressure on the raceways. Take less of it, or a larger bearing.",
        severity="warn", where=where, estimate=True, quiet=True,
    )  # fmt: skip


def check_life_loss(
    inside: Inside, motion: Motion, part: Part, hours_under: Callable[[Array], Numbers], modelled: Mask
) -> None:
    """`hours_under` rates the life for other equivalent loads; those of the `modelled` cases hold the loss already."""
    sheet, p = inside.sheet, float(np.max(part.p))
    where = inside.departs & inside.wanted & (bool(sheet.recorder) or meets_life(sheet))
    if not where.any() or not motion.running.any() or np.all(modelled):
        return
    C, P = part.printed_C, part.P
    actual = inside.reference_load(inside.solved, C, P, p)
    usual = inside.reference_load(inside.solve(inside.usual, where), C, P, p)
    ratio = np.where(usual > 0, np.minimum(P / usual, _MOST_RATIO), 1.0 if p == BALL else _MOST_RATIO)
    hours = hours_under(np.where(modelled, P, np.maximum(P, actual * ratio)))
    sheet.keep(BuiltInLife(np.where(where, hours, np.nan)))
    if sheet.recorder:
        sheet.begin("Life as built in (estimate)")
        factor = over_cases(np.add, motion.share * usual**p) / over_cases(np.add, motion.share * actual**p)
        remark = (
            "the reference life over that of the aligned bearing at "
            + ("standard" if inside.usual.radial.any() or inside.usual.axial.any() else "zero")
            + " clearance"
        )
        if (factor > 0).any():
            sheet.results.put(
                "clearance_life_factor", sheet.given("f_G", "Life factor", factor, "", "estimate", remark), True
            )
        if sheet.cases.timed:
            sheet.given(
                "L_G",
                "Life as built in",
                hours,
                judged_unit(sheet),
                "estimate",
                "the verdict stays with the catalogue's formula",
            )
    sheet.checks.limit(
        "clearance_life", "Life with clearance, preload and misalignment", hours, "≥", required_life(sheet),
        judged_unit(sheet),
        "The catalogue's formula leaves them out. Take a larger bearing, or align it and set it nearer to zero.",
        severity="warn", where=where & meets_life(sheet), estimate=True,
    )  # fmt: skip
