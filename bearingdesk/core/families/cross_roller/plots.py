"""The plots of a cross-roller ring."""

from collections.abc import Iterator

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.families.cross_roller.rigidity import CLASSES, RollerCase
from bearingdesk.core.families.cross_roller.ring import RingLoads, at_least_vanishing, life_factor, ring_of, solve
from bearingdesk.core.families.cross_roller.tilt import (
    MOUNTED_TILT,
    TiltCase,
    play_mrad,
)
from bearingdesk.core.inner.ring_equilibrium import Ring, roller_loads
from bearingdesk.core.makers import thk
from bearingdesk.core.methods import curves
from bearingdesk.core.methods.tilt import permitted_tilt_mrad, with_surroundings
from bearingdesk.core.working.plot import Axis, Band, Curve, Limit, Mark, Plot
from bearingdesk.core.working.wording import on_screen

PERMITTED_C = 80.0
_ESTIMATE = "Estimate, from a model of the rollers with rigid rings."
_POINTS = 28
# The plot of tilt ends at M0, or at so many times the duty, which would else lie on the axis.
_BEYOND_DUTY = 5


def _tilt(study: curves.Study, ring: Ring, loads: RingLoads) -> Array:
    tilt: Array = 1000 * np.abs(solve(ring, loads).tilt).max(axis=0)
    return with_surroundings(study.installation, tilt, loads.M / 1000)


def tilt_against_moment(study: curves.Study) -> Plot | None:
    rating = study.rating
    if not (worst := rating.kept(TiltCase)):
        return None
    (loads, clearance, tilt), bearings = worst, BearingSet([rating.bearing])
    ends = {f"{name}, {end:g} µm": end for name in CLASSES if (end := rating.bearing.get(f"{name}_max_um")) is not None}
    if clearance not in ends.values():
        ends[f"{clearance:g} µm"] = clearance
    M_0 = rating.results["permissible_moment_Nm"] or 0.0
    # The curve bends most near zero, where the play is taken up.
    reach = min(M_0, _BEYOND_DUTY * float(loads.M.item()) / 1000) or M_0
    moments = reach * np.linspace(0.02, 1, _POINTS)[None, :] ** 2
    ring = ring_of(bearings, np.array(list(ends.values()))[:, None])
    tilts = _tilt(study, ring, RingLoads(loads.Fr, loads.Fa, 1000 * moments))
    limit = permitted_tilt_mrad(study.duty, study.installation)
    lines = [
        Curve(label, moments[0], curve, "main" if end == clearance else "other")
        for (label, end), curve in zip(ends.items(), tilts, strict=True)
    ]
    marks = [Mark("this duty", float(loads.M.item()) / 1000, float(tilt))]
    if not study.installation.surroundings_rigidity_Nm_per_rad:
        alone = tilts[[list(ends.values()).index(clearance)]]
        play = play_mrad(bearings, clearance, RingLoads(loads.Fr, loads.Fa, 1000 * moments), alone)
        lines.append(Curve("mounted, up to", moments[0], MOUNTED_TILT(theta_0=play, theta=alone)[0], "dashed"))
        marks.append(Mark("", marks[0].x, rating.results["mounted_tilt_mrad"] or 0.0))
    return Plot(
        "tilt",
        "Tilt against moment (estimate)",
        Axis("Moment M", "N·m"),
        Axis("Tilt", "mrad"),
        tuple(lines),
        marks=tuple(marks),
        limits=(*[Limit("M0", "x", M_0)] * (reach == M_0), *([Limit("permitted", "y", limit)] if limit else [])),
        note=f"{_ESTIMATE} "
        + on_screen("Each class", "The class")
        + " is at its largest clearance; Fr and Fa are those of the case that tilts most.",
    )


def roller_loads_around(study: curves.Study) -> Plot | None:
    if not (worst := study.rating.kept(RollerCase)):
        return None
    clearance, *displacement = worst
    ring = Ring(*(np.asarray(value).item() for value in ring_of(BearingSet([study.rating.bearing]), clearance)))
    angle, load = roller_loads(ring, *displacement)
    degrees = (np.degrees(angle) + 180) % 360 - 180
    return Plot(
        "roller_loads",
        "Roller loads (estimate)",
        Axis("Angle from the plane of the loads", "°", span=(-180.0, 180.0)),
        Axis("Roller load", "N"),
        (Curve("one set", degrees[::2], load[::2], "stems"), Curve("crossed set", degrees[1::2], load[1::2], "stems")),
        marks=(Mark("largest", float(degrees[load.argmax()]), float(load.max())),),
        note=f"{_ESTIMATE} The case with the largest roller load, at a clearance of {clearance:g} µm.",
    )


def clearance_plots(study: curves.Study) -> list[Plot]:
    """Life and rigidity from the most preload to the most play that the size is made with."""
    rating = study.rating
    if not (worst := rating.kept(TiltCase)):
        return []
    loads, clearance, tilt = worst
    bands = tuple(
        Band(name, low, rating.bearing.get(f"{name}_max_um"))
        for name in CLASSES
        if (low := rating.bearing.get(f"{name}_min_um")) is not None and low != rating.bearing.get(f"{name}_max_um")
    )
    typed = study.installation.clearance_um or 0.0
    high = max([typed, 10.0, *(band.high for band in bands)])
    low = min([typed, -0.2 * high, *(band.low for band in bands)])
    ends = [clearance, *(end for band in bands for end in band[1:])]
    clearances = np.unique([*np.linspace(low, 0, 10), *high * np.linspace(0.1, 1, 14) ** 2, *ends])
    axis = Axis("Radial clearance (negative: preload)", "µm")
    bearings, found = BearingSet([rating.bearing]), []
    ring = ring_of(bearings, clearances[:, None])

    cases = study.cases
    if rating.damage_shares.any() and cases.size == rating.damage_shares.size:
        case = [int(rating.damage_shares.argmax())]
        heaviest = RingLoads(cases.radial_N[:, case], np.abs(cases.axial_N[:, case]), 1000 * cases.moment_Nm[:, case])
    else:
        heaviest = loads
    raised = at_least_vanishing(bearings, heaviest)
    factor = life_factor(solve(ring, raised), solve(ring_of(bearings, 0.0), raised))[:, 0]
    note = f"{_ESTIMATE} Life over that at zero clearance, for the case that does most damage."
    life = Curve("", clearances, factor)
    marks = (Mark("this duty", clearance, float(np.interp(clearance, clearances, factor))),)
    found.append(
        Plot(
            "clearance_life",
            "Life against clearance (estimate)",
            axis,
            Axis("Life factor"),
            (life,),
            marks,
            (),
            bands,
            note,
        )
    )
    if loads.M.item() > 0 and tilt > 0:
        rigidity = Curve("", clearances, loads.M.item() / _tilt(study, ring, loads)[:, 0])
        marks = (Mark("this duty", clearance, loads.M.item() / float(tilt)),)
        y, note = Axis("Moment rigidity", "N·m/rad"), f"{_ESTIMATE} For the case that tilts most."
        found.append(
            Plot(
                "clearance_rigidity",
                "Rigidity against clearance (estimate)",
                axis,
                y,
                (rigidity,),
                marks,
                (),
                bands,
                note,
            )
        )
    return found


def plots(study: curves.Study) -> Iterator[Plot]:
    return curves.present(
        lambda: study.life_against_load() or study.safety_against_load(),
        lambda: thk.temperature_plot(study.duty.temperature_C, study.installation.temperature_factor, PERMITTED_C),
        lambda: tilt_against_moment(study),
        lambda: roller_loads_around(study),
    )
