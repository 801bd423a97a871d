"""Tilt, roller loads and the effect of clearance on the life of a cross-roller ring. All of it is an estimate."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.cross_roller.loads import equivalent_load
from bearingdesk.core.families.cross_roller.ring import (
    RingLoads,
    at_least_vanishing,
    life_factor,
    most_load_under_preload,
    ring_of,
    solve,
)
from bearingdesk.core.families.cross_roller.tilt import check_tilt
from bearingdesk.core.inner.contact import LINE_PRESSURE, STEEL_MODULUS
from bearingdesk.core.inner.ring_equilibrium import Equilibrium
from bearingdesk.core.inner.rollers import COS_45, LENGTH_RATIO
from bearingdesk.core.methods.life import as_judged, check_other_life, judged_unit, required_life
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.solved_cases import SolvedCases, solved_cases
from bearingdesk.core.working.blocks import Origin
from bearingdesk.core.working.wording import on_screen

CLASSES = ("CC0", "C0", "C1")
# Rollers that fill less of the pitch circle than this have probably been inferred too large.
_SPARSE = 0.5
_MOST_SOLVED = 256
_EDGES = (1 / 256, 1 / 64, 1 / 16, 1 / 6, 1 / 3, 0.55, 0.8)


class RollerCase(NamedTuple):
    """The displacement under which a roller is loaded most."""

    clearance_um: float
    radial: float
    axial: float
    tilt: float


def _clearance_range(sheet: Sheet) -> tuple[Array, Array]:
    """The tight and the loose end, in µm."""
    bearings, installation = sheet.bearings, sheet.installation
    chosen, zero = installation.clearance, np.zeros((len(bearings), 1))
    if installation.clearance_um is not None:
        return zero + installation.clearance_um, zero + installation.clearance_um
    if chosen in CLASSES:
        tight, loose = bearings[f"{chosen}_min_um"], bearings[f"{chosen}_max_um"]
        sheet.checks.flag(
            "clearance",
            "Clearance class",
            np.isnan(tight),
            f"THK lists no {chosen} for this size. Choose another class.",
        )
        text = "THK defines the CC0 of an RU by its starting torque, not as a length. It is taken as zero clearance."
        sheet.note(text, where=(tight == 0) & (loose == 0))
        return tight, loose
    # The order code then has the tightest class that the size is made in.
    tight, loose = zero * np.nan, zero * np.nan
    for name in reversed(CLASSES):
        made = ~np.isnan(bearings[f"{name}_min_um"])
        tight, loose = (
            np.where(made, bearings[f"{name}_min_um"], tight),
            np.where(made, bearings[f"{name}_max_um"], loose),
        )
    if sheet.recorder:
        name = next((name for name in CLASSES if not np.isnan(bearings[f"{name}_min_um"]).all()), "")
        sheet.note(f"No class is chosen, so the ring is rated in {name}, which its order code has.", where=bool(name))
        sheet.note("No class is chosen and none is known for this size, so zero clearance is taken.", where=not name)
    return np.nan_to_num(tight), np.nan_to_num(loose)


def _describe_rollers(sheet: Sheet) -> None:
    bearings = sheet.bearings
    sheet.begin("Rollers (estimate)")
    for symbol, title, factor, column, unit in (
        ("D_w", "Roller diameter", "Dw_mm", "roller_diameter_mm", "mm"),
        ("Z", "Number of rollers", "Z", "roller_count", ""),
    ):
        known = not np.isnan(bearings[column]).all()
        origin: Origin = "user" if known else "estimate"
        sheet.given(
            symbol, title, bearings[factor], unit, origin, "" if known else "from C and C0, by ISO 281 and ISO 76"
        )
    diameter, section = bearings["Dw_mm"], (bearings["outer_diameter_mm"] - bearings["bore_mm"]) / 2
    crowded = np.pi * bearings["pitch_diameter_mm"] / bearings["Z"] < diameter
    too_large = (1 + LENGTH_RATIO) * COS_45 * diameter > np.minimum(section, bearings["width_mm"])
    text = "The rollers do not fit this ring, so its tilt and roller loads are less sure than usual."
    sheet.checks.flag("rollers", "Estimated rollers", crowded | too_large, text, "warn")
    inferred = np.isnan(bearings["roller_diameter_mm"]) | np.isnan(bearings["roller_count"])
    sparse = inferred & (bearings["Z"] * diameter < _SPARSE * np.pi * bearings["pitch_diameter_mm"])
    text = "The rollers that the ratings suggest leave the ring sparse, so its tilt is less sure."
    text += on_screen(" Give yours.")
    if sheet.duty.limits_tilt:
        sheet.checks.flag("rollers", "Estimated rollers", sparse, text, "warn")
    else:
        sheet.note(text, "estimate", sparse)


def _roller_load(sheet: Sheet, ends: list[tuple[Array, Equilibrium]], unloaded: Array) -> None:
    bearings = sheet.bearings
    peaks = np.stack([solved.max_roller_load * ~(unloaded & (clearance >= 0)) for clearance, solved in ends])
    end, *where = np.unravel_index(np.argmax(peaks), peaks.shape)
    clearance, solved = ends[end]
    sheet.begin("Roller load (estimate)")
    peak = sheet.given(
        "Q_max", "Largest roller load", peaks.max(), "N", "estimate", f"at a clearance of {at(clearance, 0):g} µm"
    )
    D_w = bearings["Dw_mm"]
    gamma = D_w * COS_45 / bearings["pitch_diameter_mm"]
    symbols: dict[str, Numbers] = {"E_red": STEEL_MODULUS, "L_we": LENGTH_RATIO * D_w, "D_w": D_w, "gamma": gamma}
    pressure = sheet.step(LINE_PRESSURE, "C0 stands for 4000 N/mm²", Q_max=peak, **symbols)
    sheet.results.put("max_roller_load_N", peak, estimate=True)
    sheet.results.put("max_contact_pressure_N_per_mm2", pressure, estimate=True)
    if peak > 0:
        sheet.keep(RollerCase(at(clearance, 0), *(float(part[tuple(where)]) for part in solved[:3])))


def _life_with_clearance(
    sheet: Sheet, motion: Motion, P: Array, strength: Array, raised: RingLoads, factors: Array, solved: SolvedCases
) -> None:
    """`factors` are of each end of the class and each solved case; `strength` is the life at a load of 1 N."""
    bearings = sheet.bearings
    # The load that would do the same damage at zero clearance. Under preload even a vanishing load has one.
    as_if = equivalent_load(*raised, bearings["pitch_diameter_mm"]) * factors**-0.3
    as_if = solved.spread(as_if, P)
    damage = (motion.share * as_if ** (10 / 3)).sum(axis=2, keepdims=True).max(axis=0)
    revolutions = strength / damage
    life = as_judged(sheet, revolutions, motion)
    sheet.begin("Life with clearance or preload (estimate)")
    factor = revolutions / sheet.results["modified_life_Mrev"]
    if (factor > 0).any():
        remark = "from the roller loads against those at zero clearance, case by case, at the worse end"
        sheet.results.put(
            "clearance_life_factor", sheet.given("f_G", "Life factor", factor, "", "estimate", remark), True
        )
    if sheet.cases.timed or sheet.duty.life_measure != "h":
        remark = "the verdict stays with THK's formula"
        sheet.given("L_G", "Life with the clearance", life, judged_unit(sheet), "estimate", remark)
        text = "THK's formula ignores clearance and preload. Take a larger ring or another class, or ask THK."
        check_other_life(sheet, "clearance_life", "Life with clearance or preload", life, text, True, quiet=False)


def rate(sheet: Sheet, motion: Motion, P: Array, strength: Array) -> None:
    bearings, duty = sheet.bearings, sheet.duty
    _describe_rollers(sheet)
    tight, loose = _clearance_range(sheet)
    with_life = bool(np.any((tight != 0) | (loose != 0))) and bool(sheet.recorder or duty.requires_life)
    if np.isnan(tight).all() or not (sheet.recorder or duty.limits_tilt or with_life):
        return
    solved = solved_cases(sheet, _MOST_SOLVED, _EDGES)
    cases = solved.cases
    loads = RingLoads(*np.broadcast_arrays(sheet.Fr[:, cases], sheet.Fa[:, cases], 1000 * sheet.M[:, cases], tight)[:3])
    raised = at_least_vanishing(bearings, loads)
    # Without a tilt limit, only the rings whose class could change the verdict need solving.
    wanted = ~np.isnan(tight)
    if not (sheet.recorder or duty.limits_tilt):
        wanted &= sheet.checks.open & ((tight != 0) | (loose != 0))
        damage = (motion.share * most_load_under_preload(bearings, P, tight) ** (10 / 3)).sum(axis=1, keepdims=True)
        wanted &= (loose > 0) | (as_judged(sheet, strength / damage, motion) < required_life(sheet))
        if not wanted.any():
            return
    solutions: dict[bytes, Equilibrium] = {}

    def solved_at(clearance: Array) -> Equilibrium:
        key = np.where(wanted, clearance + 0.0, np.nan).tobytes()
        if key not in solutions:
            solutions[key] = solve(ring_of(bearings, np.where(wanted, clearance, np.nan)), raised)
        return solutions[key]

    if sheet.recorder or duty.limits_tilt:
        check_tilt(sheet, loads, loose, solved_at(loose), cases)
    if sheet.recorder:
        _roller_load(sheet, [(end, solved_at(end)) for end in (tight, loose)], loads.Fr + loads.Fa + loads.M == 0)
    if with_life and motion.running.any():
        at_zero = solved_at(np.zeros_like(tight))
        factors = np.stack([life_factor(solved_at(end), at_zero) for end in (tight, loose)])
        factors = np.where((tight != 0) | (loose != 0), factors, np.nan)
        _life_with_clearance(sheet, motion, P, strength, raised, factors, solved)
