"""Tilt, roller loads and the effect of clearance on the life of a cross-roller ring. All of it is an estimate."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.cross_roller.loads import equivalent_load
from bearingdesk.core.inner.contact import LINE_PRESSURE, STEEL_MODULUS
from bearingdesk.core.inner.ring_equilibrium import Equilibrium, Ring, equilibrium
from bearingdesk.core.inner.rollers import COS_45, LENGTH_RATIO
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.working.blocks import Origin
from bearingdesk.core.working.formula import Formula

CLASSES = ("CC0", "C0", "C1")
MODEL = "roller model after ISO/TS 16281"
TOTAL_TILT = Formula("theta", "Tilt with the surroundings", "theta_b + 1000 * M / k_s", "mrad", "estimate")
RIGIDITY = Formula("k", "Moment rigidity", "1000 * M / theta", "N·m/rad", "estimate")
MOVEMENT = Formula("s", "Movement of the point from tilt", "theta * a", "µm", "estimate")
# Of C0. Smaller loads are raised to this: it is the limit of a vanishing load, where the solver has digits left.
_VANISHING = 1e-6
# More cases than this are sorted into a grid of the three loads, whose edges are these shares of the largest. Of each
# cell the lightest, the heaviest and the one with the largest moment are solved.
_MOST_SOLVED = 256
_EDGES = (1 / 256, 1 / 64, 1 / 16, 1 / 6, 1 / 3, 0.55, 0.8)


class RingLoads(NamedTuple):
    """Magnitudes, as bearings × cases; the moment in N·mm."""

    Fr: Array
    Fa: Array
    M: Array


class TiltCase(NamedTuple):
    """The case that tilts the ring most."""

    loads: RingLoads
    clearance_um: float
    tilt_mrad: float


class RollerCase(NamedTuple):
    """The displacement under which a roller is loaded most."""

    clearance_um: float
    radial: float
    axial: float
    tilt: float


def ring_of(bearings: BearingSet, clearance_um: Numbers) -> Ring:
    return Ring(bearings["pitch_diameter_mm"], bearings["Dw_mm"], bearings["Z"], clearance_um / 1000)


def solve(ring: Ring, loads: RingLoads) -> Equilibrium:
    """Both ways in which the three loads can stand to one another, along a new first axis.

    The other two ways are these with the two sets of rollers exchanged.
    """
    return equilibrium(ring, loads.Fr, np.stack([loads.Fa, -loads.Fa]), loads.M)


def at_least_vanishing(bearings: BearingSet, loads: RingLoads) -> RingLoads:
    size = loads.Fr + loads.Fa + 2 * loads.M / bearings["pitch_diameter_mm"]
    least = _VANISHING * bearings["static_rating_N"]
    scale = np.where(size > 1e-100, np.maximum(least / np.maximum(size, 1e-100), 1), 0)
    return RingLoads(np.where(scale > 0, loads.Fr * scale, least), loads.Fa * scale, loads.M * scale)


def life_factor(actual: Equilibrium, at_zero: Equilibrium) -> Array:
    """Life at a clearance over life at none. The exponent keeps THK's 10/3 on the load."""
    factor: Array = ((at_zero.damage / actual.damage) ** (20 / 27)).min(axis=0)
    return factor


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
    only_C0 = np.isnan(bearings["CC0_max_um"]) & ~np.isnan(bearings["C0_max_um"])
    sheet.note(
        "No class of THK's is chosen, so zero clearance is taken: the loose end of CC0. Order CC0 to get it, "
        "and choose CC0 here to see the life under its preload.",
        where=~only_C0,
    )
    sheet.note("This size is made in C0 only, so the range of C0 is taken.", where=only_C0)
    return np.where(only_C0, bearings["C0_min_um"], 0.0), np.where(only_C0, bearings["C0_max_um"], 0.0)


class _Solved(NamedTuple):
    cases: Array  # the indices of those that are solved
    # For every case, the places among those of the two between which it lies.
    lighter: Array
    heavier: Array


def _solved_cases(sheet: Sheet) -> _Solved:
    if sheet.cases.size <= _MOST_SOLVED:
        every = np.arange(sheet.cases.size)
        return _Solved(every, every, every)
    loads, side = [load[0] / (load[0].max() or 1.0) for load in (sheet.Fr, sheet.Fa, sheet.M)], len(_EDGES) + 1
    cell = np.ravel_multi_index([sum((load > edge).view(np.int8) for edge in _EDGES) for load in loads], (side,) * 3)
    size, chosen = loads[0] + loads[1] + loads[2], []
    for measure in (-size, size, loads[2]):
        best, index = np.full(side**3, -np.inf), np.full(side**3, -1)
        np.maximum.at(best, cell, measure)
        hits = np.flatnonzero(measure == best[cell])
        index[cell[hits]] = hits
        chosen.append(index)
    cases = np.setdiff1d(chosen, [-1])
    sheet.note(f"The rollers are solved for {len(cases)} of the cases, which span the loads of all.", "estimate")
    return _Solved(cases, *(np.searchsorted(cases, index)[cell] for index in chosen[:2]))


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


def _tilt(sheet: Sheet, loads: RingLoads, loose: Array, solved: Equilibrium, cases: Array) -> None:
    installation = sheet.installation
    # A load that was raised to the vanishing one must not show as a tilt of its own.
    tilt = 1000 * np.abs(solved.tilt).max(axis=0) * (loads.Fr + loads.M > 0)
    moment, k_s = loads.M / 1000, installation.surroundings_rigidity_Nm_per_rad
    total = TOTAL_TILT(theta_b=tilt, M=moment, k_s=k_s) if k_s else tilt
    worst = total.max(axis=1, keepdims=True)
    sheet.results.put("tilt_mrad", worst, estimate=True)
    if limit := sheet.duty.max_tilt_mrad:
        advice = "Take a larger ring or less clearance, or stiffen the surroundings."
        sheet.checks.limit("tilt", "Tilt", worst, "≤", limit, "mrad", advice, estimate=True)
    if not sheet.recorder:
        return
    case = int(np.argmax(np.nan_to_num(total)))
    sheet.begin("Tilt (estimate)")
    sheet.given(
        "G",
        "Radial clearance",
        loose,
        "µm",
        "catalogue" if installation.clearance_um is None else "user",
        "at its loose end",
    )
    name = f", in {sheet.cases.name(int(cases[case]))}" * (sheet.cases.size > 1)
    remark = f"{MODEL}, for the worst directions of the loads{name}"
    theta = sheet.given("theta_b" if k_s else "theta", "Tilt of the ring", at(tilt, case), "mrad", "estimate", remark)
    M = at(moment, case)
    if k_s:
        theta = at(sheet.step(TOTAL_TILT, "M in N·m, ks in N·m/rad", theta_b=theta, M=M, k_s=k_s), 0)
    if M > 0 and theta > 0:
        sheet.results.put(
            "moment_rigidity_Nm_per_rad", sheet.step(RIGIDITY, "M in N·m, θ in mrad", M=M, theta=theta), True
        )
    if installation.arm_mm:
        sheet.results.put("movement_at_arm_um", sheet.step(MOVEMENT, theta=theta, a=installation.arm_mm), estimate=True)
    if sheet.cases.size <= _MOST_SOLVED:
        sheet.column("Tilt (estimate)", "mrad", total)
    sheet.keep(TiltCase(RingLoads(*(load[:, case : case + 1] for load in loads)), at(loose, 0), theta))
    sheet.note(
        "Tilt, rigidity and roller loads come from a model of the rollers with rigid rings, so this is the "
        "stiffest case; "
        "it has not been compared with THK's curves. Complete actuators have been 2.6 to 3.7 times less rigid "
        "than their "
        "bearing alone"
        + (
            ", which the rigidity of the surroundings allows for."
            if k_s
            else ": give the rigidity of the surroundings."
        ),
        "estimate",
    )
    sheet.note("With clearance, the ring can also rock freely by about G/dp as the moment reverses.", where=loose > 0)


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
    sheet.step(LINE_PRESSURE, "C0 stands for 4000 N/mm²", Q_max=peak, **symbols)
    sheet.results.put("max_roller_load_N", peak, estimate=True)
    if peak > 0:
        sheet.keep(RollerCase(at(clearance, 0), *(float(part[tuple(where)]) for part in solved[:3])))


def _life_with_clearance(
    sheet: Sheet, motion: Motion, P: Array, strength: Array, raised: RingLoads, factors: Array, solved: _Solved
) -> None:
    """`factors` are of each end of the class and each solved case; `strength` is the life at a load of 1 N."""
    bearings = sheet.bearings
    # The load that would do the same damage at zero clearance. Under preload even a vanishing load has one.
    as_if = equivalent_load(*raised, bearings["pitch_diameter_mm"]) * factors**-0.3
    if len(solved.cases) < sheet.cases.size:
        own = P[:, solved.cases]
        low, excess = own[:, solved.lighter], as_if - own
        between = np.clip(np.nan_to_num((P - low) / (own[:, solved.heavier] - low)), 0, 1)
        as_if = np.maximum(P + excess[..., solved.lighter] * (1 - between) + excess[..., solved.heavier] * between, 0)
    damage = (motion.share * as_if ** (10 / 3)).sum(axis=2, keepdims=True).max(axis=0)
    revolutions = strength / damage
    hours = 1e6 * revolutions / (60 * motion.mean_speed)
    sheet.begin("Life with clearance or preload (estimate)")
    factor = revolutions / sheet.results["modified_life_Mrev"]
    if (factor > 0).any():
        remark = "from the roller loads against those at zero clearance, case by case, at the worse end"
        sheet.results.put(
            "clearance_life_factor", sheet.given("f_G", "Life factor", factor, "", "estimate", remark), True
        )
    if sheet.cases.timed:
        sheet.given("L_G", "Life with the clearance", hours, "h", "estimate", "the verdict stays with THK's formula")
        required = sheet.results["required_life_h"]
        sheet.checks.limit(
            "clearance_life", "Life with clearance or preload", hours, "≥", required, "h",
            "THK's formula ignores clearance and preload. Take a larger ring or another class, or ask THK.",
            severity="warn", where=sheet.results["modified_life_h"] >= required, estimate=True,
        )  # fmt: skip


def rate(sheet: Sheet, motion: Motion, P: Array, strength: Array) -> None:
    bearings, duty = sheet.bearings, sheet.duty
    _describe_rollers(sheet)
    tight, loose = _clearance_range(sheet)
    with_life = bool(np.any((tight != 0) | (loose != 0))) and bool(sheet.recorder or duty.life_h or duty.application)
    if np.isnan(tight).all() or not (sheet.recorder or duty.max_tilt_mrad or with_life):
        return
    solved = _solved_cases(sheet)
    cases = solved.cases
    loads = RingLoads(*np.broadcast_arrays(sheet.Fr[:, cases], sheet.Fa[:, cases], 1000 * sheet.M[:, cases], tight)[:3])
    raised = at_least_vanishing(bearings, loads)
    # Without a tilt limit, only the rings that reach the life by THK's formula, and have a clearance, need solving.
    wanted = ~np.isnan(tight)
    if not (sheet.recorder or duty.max_tilt_mrad):
        wanted &= sheet.results["modified_life_h"] >= sheet.results["required_life_h"]
        wanted &= (tight != 0) | (loose != 0)
    solutions: dict[bytes, Equilibrium] = {}

    def solved_at(clearance: Array) -> Equilibrium:
        key = np.where(wanted, clearance + 0.0, np.nan).tobytes()
        if key not in solutions:
            solutions[key] = solve(ring_of(bearings, np.where(wanted, clearance, np.nan)), raised)
        return solutions[key]

    if sheet.recorder or duty.max_tilt_mrad:
        _tilt(sheet, loads, loose, solved_at(loose), cases)
    if sheet.recorder:
        _roller_load(sheet, [(end, solved_at(end)) for end in (tight, loose)], loads.Fr + loads.Fa + loads.M == 0)
    if with_life and motion.running.any():
        at_zero = solved_at(np.zeros_like(tight))
        factors = np.stack([life_factor(solved_at(end), at_zero) for end in (tight, loose)])
        factors = np.where((tight != 0) | (loose != 0), factors, np.nan)
        _life_with_clearance(sheet, motion, P, strength, raised, factors, solved)
