"""The plots of a bearing's inside."""

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.inner.elements import PLACES
from bearingdesk.core.inner.equilibrium import ElementLoads, X, Z, lamina_pressure
from bearingdesk.core.inner.load_ratings import static_rating
from bearingdesk.core.methods.curves import Study
from bearingdesk.core.methods.inside.setting import Setting, preload_path
from bearingdesk.core.methods.inside.solution import Loads, Solved, solve_loads
from bearingdesk.core.methods.inside.tables import elements_in
from bearingdesk.core.methods.inside.working import InsideCase
from bearingdesk.core.methods.life import REVOLUTIONS
from bearingdesk.core.methods.tilt import permitted_tilt_mrad, with_surroundings
from bearingdesk.core.working.plot import Axis, Curve, Limit, Mark, Plot

_ESTIMATE = "Estimate, for rigid rings."
_HERE = "this duty"
# From 0 to 1, closer near 0, where the curves bend most.
_STEPS = np.linspace(0.05, 1, 20)[None, :] ** 2


def _with(steps: Array, value: float) -> Array:
    return np.unique(np.append(steps, value))[None, :]


def _solved(case: InsideCase, loads: Loads, setting: Setting | None = None) -> Solved:
    return solve_loads(setting or case.setting, loads, outer_turns=case.outer_turns)


def loads_round_the_ring(elements: ElementLoads) -> Plot | None:
    degrees, loads = (np.degrees(elements.place) + 180) % 360 - 180, elements.laminae.sum(axis=2)
    if not loads.any():
        return None
    labels = ("row 1", "row 2") if len(loads) > 1 else ("",)
    # Side by side, so that one row does not hide the other.
    apart = 60 / len(degrees) * (np.arange(len(loads)) - (len(loads) - 1) / 2)
    row, element = np.unravel_index(loads.argmax(), loads.shape)
    return Plot(
        "element_loads",
        "Element loads (estimate)",
        Axis("Angle from the radial load", "°", span=(-190.0, 190.0)),
        Axis("Load on an element", "N"),
        tuple(Curve(*parts, "stems") for parts in zip(labels, degrees + apart[:, None], loads, strict=True)),
        marks=(Mark("largest", float(degrees[element] + apart[row]), float(loads.max())),),
        note=f"{_ESTIMATE} The case with the highest pressure.",
    )


def pressure_along_roller(case: InsideCase, elements: ElementLoads) -> Plot | None:
    geometry, laminae = case.setting.geometry, elements.laminae.reshape(-1, elements.laminae.shape[-1])
    if geometry.kind == "ball" or not laminae.any():
        return None
    inner, outer = lamina_pressure(geometry, laminae[laminae.max(axis=1).argmax()]).reshape(2, -1)
    x = PLACES * np.ravel(geometry.length) / 2
    return Plot(
        "roller_pressure",
        "Pressure along the worst roller (estimate)",
        Axis("From the roller's middle", "mm"),
        Axis("Pressure", "N/mm²"),
        (Curve("inner raceway", x, inner), Curve("outer raceway", x, outer, "other")),
        marks=(Mark("", float(x[inner.argmax()]), float(inner.max())),),
        note=f"{_ESTIMATE} The roller has the standard's profile, not the maker's, and no edge peak is shown.",
    )


def deflection_against_load(study: Study, case: InsideCase) -> Plot | None:
    (Fr, Fa, M), lift_off = case.loads, study.rating.results["lift_off_N"]
    radial, axial = float(Fr.item()), abs(float(case.setting.axial_load(Fr, Fa).item()))
    if radial or axial:
        scales, load = _with(2 * _STEPS, 1.0), max(radial, axial)
        loads, note = Loads(Fr * scales, Fa * scales, M * scales), "All loads of the worst case grow together."
    elif lift_off:
        scales, load = 1.5 * _STEPS, lift_off
        loads, note = Loads(0 * scales, load * scales, 0 * scales), "Under an axial load alone."
    else:
        return None
    solved = _solved(case, loads)
    u = np.where(solved.fault > 0, np.nan, 1000 * np.abs(solved.state.displacement).max(axis=1))[:, 0]
    shown = [("radial", u[X])] * bool(radial) + [("axial", u[Z])] * bool(axial or not radial)
    here = int(np.abs(scales - 1).argmin())
    by_axial = radial < load
    return Plot(
        "inner_deflection",
        "Deflection against load (estimate)",
        Axis("Axial load Fa" if by_axial else "Radial load Fr", "N"),
        Axis("Deflection", "µm"),
        tuple(Curve(label, load * scales[0], y, "other" if n else "main") for n, (label, y) in enumerate(shown)),
        marks=tuple(Mark(_HERE * (not n), load, float(y[here])) for n, (_, y) in enumerate(shown) if radial or axial),
        limits=(Limit("lift-off", "x", lift_off),) if lift_off and by_axial and lift_off < 2 * load else (),
        note=f"{_ESTIMATE} {note} The play is included.",
    )


def tilt_against_moment(study: Study, case: InsideCase) -> Plot | None:
    (Fr, Fa, M), geometry = case.loads, case.setting.geometry
    if not case.setting.takes_moment.all() or not (M.any() or case.setting.preloaded.any()):
        return None
    moment = float(M.item())
    moments = _with(2 * moment * _STEPS, moment) if moment else static_rating(geometry) * geometry.pitch / 50 * _STEPS
    tilts = with_surroundings(study.installation, 1000 * _solved(case, Loads(Fr, Fa, moments)).tilt, moments / 1000)[0]
    limit = permitted_tilt_mrad(study.duty, study.installation)
    return Plot(
        "tilt",
        "Tilt against moment (estimate)",
        Axis("Moment M", "N·m"),
        Axis("Tilt", "mrad"),
        (Curve("", moments[0] / 1000, tilts),),
        marks=(Mark(_HERE, moment / 1000, float(np.interp(moment, moments[0], tilts))),) if moment else (),
        limits=(Limit("permitted", "y", limit),) if limit else (),
        note=f"{_ESTIMATE} Fr and Fa are those of the case with the highest pressure.",
    )


def life_against_setting(study: Study, case: InsideCase) -> Plot | None:
    setting, geometry, loads = case.setting, case.setting.geometry, case.ageing
    if geometry.thrust or setting.one_way.all() or not any(load.any() for load in (*loads, setting.preloaded)):
        return None
    opposed, diameter = bool((setting.takes_moment & (geometry.side != 0)).all()), float(np.ravel(geometry.diameter)[0])
    if opposed and (setting.preloaded.all() or study.rating.opposed) and not (setting.axial > 0).any():
        here = float(setting.spring_N) or study.rating.results["preload_N"] or 0.0
        x = _with(max(3 * here, float(static_rating(geometry).item()) / 20) * _STEPS, here)
        title, axis = "preload", Axis("Preload", "N")
        varied = setting._replace(radial=0 * x, axial=-preload_path(geometry, x))
        if setting.spring_N:
            varied = setting._replace(spring_N=x)
    else:
        axial = opposed and not setting.radial.any()
        here = 1000 * float((setting.axial if axial else setting.radial).item())
        loose, tight = max(2 * here, 4 * diameter), min(2 * here, -1.5 * diameter)
        x = _with(np.append(tight * np.linspace(0, 1, 12), loose * _STEPS), here)
        title, axis = "clearance", Axis(f"{'Axial' if axial else 'Radial'} clearance (negative: preload)", "µm")
        varied = setting._replace(axial=x / 1000) if axial else setting._replace(radial=x / 1000)
    life = case.life_scale * _solved(case, loads, varied).life[0]
    if not np.isfinite(life).any():
        return None
    value = float(life[np.abs(x - here).argmin()])
    return Plot(
        f"{title}_life",
        f"Life against {title} (estimate)",
        axis,
        Axis("Reference life", REVOLUTIONS, log=True),
        (Curve("", x[0], life),),
        marks=(Mark(_HERE, here, value),) if np.isfinite(value) else (),
        note=f"{_ESTIMATE} Under the loads of the case that does most damage.",
    )


def inside_plots(study: Study) -> list[Plot]:
    if not (case := study.rating.kept(InsideCase)):
        return []
    elements = elements_in(case)
    with np.errstate(all="ignore"):
        plots = (
            loads_round_the_ring(elements),
            pressure_along_roller(case, elements),
            deflection_against_load(study, case),
            tilt_against_moment(study, case),
            life_against_setting(study, case),
        )
    return [plot for plot in plots if plot]
