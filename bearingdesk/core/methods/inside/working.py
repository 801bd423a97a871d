"""The results of the inner model for one bearing, with their working."""

from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers, highest, over_cases
from bearingdesk.core.engine.recorder import at
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inner.equilibrium import TILT_Y, TRAVEL, X, Z
from bearingdesk.core.inner.geometry import pass_orders
from bearingdesk.core.inner.load_ratings import ROW_EXPONENTS
from bearingdesk.core.methods.inside.interior import TYPED
from bearingdesk.core.methods.inside.setting import INDUCED, Setting, row_force
from bearingdesk.core.methods.inside.solution import Inside, Loads
from bearingdesk.core.methods.life import BALL, HOURS, REVOLUTIONS, ROLLER
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.tilt import show_tilt
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

_MODEL = "ISO/TS 16281"
_REFERENCE_HOURS = HOURS._replace(
    symbol="L_10rh", title="Reference life in hours", expression="10**6 * L_10r / (60 * n_m)", origin="estimate"
)
_INDUCED = Formula("F_a", "Axial force that the partner must give", f"{INDUCED} * F_r * t", "N", "estimate")
_SHOWN = {
    "per_row": ("Z", "Number of elements in a row", ""), "diameter": ("D_w", "Diameter of an element", "mm"),
    "pitch": ("D_pw", "Pitch diameter", "mm"), "length": ("L_we", "Effective length of a roller", "mm"),
    "inner_groove": ("f_i", "Inner groove radius over Dw", ""),
    "outer_groove": ("f_e", "Outer groove radius over Dw", ""),
}  # fmt: skip
_FREQUENCIES = "outer_pass_Hz", "inner_pass_Hz", "spin_Hz", "cage_Hz"


class InsideCase(NamedTuple):
    """The load case with the highest pressure, for the tables and plots of the inside."""

    setting: Setting
    name: str
    loads: Loads
    displacement: Array
    force: Array
    stiffness: Array  # 5 × 5
    ageing: Loads  # of the case that does most damage
    outer_turns: bool
    life_scale: float  # what the user's raceways leave of the reference life


class Frequencies(NamedTuple):
    orders: tuple[float, ...]
    speed_rpm: float | None


def _estimate(sheet: Sheet, key: str, symbol: str, title: str, value: Numbers, unit: str, remark: str = "") -> None:
    sheet.results.put(key, sheet.given(symbol, title, value, unit, "estimate", remark), estimate=True)


def _elements(inside: Inside) -> None:
    sheet, geometry = inside.sheet, inside.setting.geometry
    sheet.begin("Rolling elements (estimate)")
    typed = {field for column, field in TYPED.items() if not np.isnan(sheet.bearings[column]).all()}
    for field, (symbol, title, unit) in _SHOWN.items():
        if "groove" not in field if geometry.kind != "ball" else field != "length":
            remark = "from the ratings, by ISO 76 and ISO 281" * (field == "per_row" and field not in typed)
            sheet.given(symbol, title, getattr(geometry, field), unit, "user" if field in typed else "estimate", remark)
    sheet.results.put("element_count", geometry.per_row, "per_row" not in typed)
    sheet.results.put("element_diameter_mm", geometry.diameter, "diameter" not in typed)
    if np.all(geometry.rows == 2):
        sheet.given("z", "Distance between the rows", 2 * geometry.offset, "mm", "estimate")


def _clearance(inside: Inside) -> None:
    sheet, setting = inside.sheet, inside.setting
    geometry, opposed = setting.geometry, bool((setting.takes_moment & (setting.geometry.side != 0)).all())
    if setting.spring_N:
        remark = "an axial load against the spring lifts the fixed bearing at this force"
        _estimate(sheet, "lift_off_N", "F_lift", "Lift-off force", setting.spring_N, "N", remark)
    elif opposed and not setting.radial.any():
        sheet.given("G_a", "Axial clearance", 1000 * setting.axial, "µm", "estimate", setting.basis)
    elif not geometry.thrust and not setting.one_way.any():
        sheet.given("G_r", "Radial clearance", 1000 * setting.radial, "µm", "estimate", setting.basis)
    if opposed and setting.preloaded.all() and not setting.spring_N:
        path = -setting.axial - setting.radial / np.tan(geometry.angle)
        preload, lift_off = (
            row_force(geometry, path / 2 * more - setting.axial / 2, setting.radial) for more in (0, 1)
        )
        _estimate(sheet, "preload_N", "F_V", "Preload in operation", preload, "N")
        _estimate(sheet, "lift_off_N", "F_lift", "Lift-off force", lift_off, "N", "the axial load that unloads one row")


def _life(inside: Inside, motion: Motion, ratings: LoadRatings, P: Array) -> tuple[Array, float]:
    """The damage of each solved case, and what the raceways leave of the life."""
    sheet, geometry = inside.sheet, inside.setting.geometry
    p, scale = (BALL, 3) if geometry.kind == "ball" else (ROLLER, 4)
    left = at(ratings.dynamic_derating, 0) ** scale
    C = geometry.row_rating * (1 if geometry.thrust else geometry.rows) ** ROW_EXPONENTS[geometry.kind]
    damage = motion.share * (inside.reference_load(inside.solved, C, P, p) / C) ** p
    life = left / over_cases(np.add, damage)
    if np.isfinite(life).all():
        rollers = geometry.kind != "ball"
        remark = _MODEL + "; for rollers it has no published check" * rollers
        _estimate(sheet, "reference_life_Mrev", "L_10r", "Basic reference life", life, REVOLUTIONS, remark)
        if sheet.cases.timed:
            sheet.results.put("reference_life_h", sheet.step(_REFERENCE_HOURS, L_10r=life, n_m=motion.mean_speed), True)
        text = "The reference life of rollers is often several times L10, and has no published check."
        sheet.note(on_screen(f"{text} It decides nothing."), "estimate", rollers)
    return np.nan_to_num(np.broadcast_to(damage, (1, sheet.cases.size))[0, inside.cases.cases]), left


def _stiffness(inside: Inside, K: Array) -> Array:
    """Without the travel of a spring, which gives way at a constant force."""
    sheet, setting = inside.sheet, inside.setting
    if setting.spring_N:
        K = K - np.outer(K[TRAVEL], K[TRAVEL]) / K[TRAVEL, TRAVEL]
    free = np.asarray(setting.problem(*inside.loads).free.reshape(6, -1).any(axis=1))
    sheet.unavailable("Stiffness: no rolling element is in contact.", not K.any())
    for freedom, key, title in ((X, "radial", "Radial"), (Z, "axial", "Axial")):
        if free[freedom] and K[freedom, freedom] > 0:
            symbol, value = f"c_{key[0]}", K[freedom, freedom] / 1000
            _estimate(sheet, f"{key}_stiffness_N_per_um", symbol, f"{title} stiffness", value, "N/µm", "the tangent")
    if free[TILT_Y] and K[TILT_Y, TILT_Y] > 0 and not sheet.M.any():
        k_s = sheet.installation.surroundings_rigidity_Nm_per_rad or np.inf
        rigidity = 1 / (1000 / K[TILT_Y, TILT_Y] + 1 / k_s)
        _estimate(sheet, "moment_rigidity_Nm_per_rad", "k", "Moment rigidity", rigidity, "N·m/rad", "the tangent")
    return K[:TRAVEL, :TRAVEL]


def _frequencies(inside: Inside, motion: Motion) -> None:
    sheet = inside.sheet
    if not inside.interior.count_known.all():
        return
    orders = tuple(order.item() for order in pass_orders(inside.setting.geometry, inside.outer_turns))
    speed = at(highest(motion.speed, motion.continuous), 0)
    sheet.keep(Frequencies(orders, speed if speed > 0 else None))
    for key, order in zip(_FREQUENCIES, orders, strict=True):
        sheet.results.put(key, order * speed / 60, estimate=True)


def _loads_of(loads: Loads, case: int) -> Loads:
    return Loads(*(load[:1, case : case + 1] for load in loads))


def show_inside(inside: Inside, motion: Motion, ratings: LoadRatings, P: Array, tilt: Array | None) -> None:
    """`P` is the catalogue's equivalent load, and `tilt` that of each solved case."""
    sheet, solved, loads = inside.sheet, inside.solved, inside.loads
    sheet.show_case(sheet.Fr + sheet.Fa, "highest load")
    _elements(inside)
    _clearance(inside)
    _frequencies(inside, motion)
    if solved.fault.any():
        return
    state = solved.state
    ring, way, _, case = map(int, np.unravel_index(np.argmax(state.pressure), state.pressure.shape))
    name = sheet.cases.name(int(inside.cases.cases[case])) * (sheet.cases.size > 1)
    sheet.begin("Inside the bearing (estimate)" + f": {name} (highest pressure)" * bool(name))
    worst = _loads_of(loads, case)
    raised = (inside.setting.axial_load(worst.Fr, worst.Fa) > worst.Fa).all()
    if raised and inside.setting.one_way.all() and not sheet.cases.seat:
        sheet.step(
            _INDUCED, "t is tan α; the load case has less", F_r=worst.Fr, t=np.tan(inside.setting.geometry.angle)
        )
    _estimate(sheet, "max_roller_load_N", "Q_max", "Largest load on an element", state.element_load.max(), "N")
    remark = f"on the {('inner', 'outer')[ring]} raceway"
    _estimate(
        sheet, "max_contact_pressure_N_per_mm2", "p_max", "Highest pressure", state.pressure.max(), "N/mm²", remark
    )
    stiffness = _stiffness(inside, state.stiffness[..., way, 0, case])
    damage, left = _life(inside, motion, ratings, P)
    ageing = _loads_of(loads, int(damage.argmax()) if damage.any() else case)
    u, force = (values[:, way, 0, case] for values in (state.displacement, state.force))
    sheet.keep(InsideCase(inside.setting, name, worst, u, force, stiffness, ageing, inside.outer_turns, left))
    if tilt is not None and not np.isnan(tilt).any():
        case = int(tilt.argmax())
        sheet.begin("Tilt (estimate)")
        where = f", in {sheet.cases.name(int(inside.cases.cases[case]))}" * (sheet.cases.size > 1)
        remark = f"play included, for the worse direction of the loads{where}"
        show_tilt(sheet, "Tilt of the bearing", 1000 * at(solved.tilt, case), at(loads.M, case) / 1000, remark)
