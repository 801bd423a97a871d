"""Cylindrical roller bearings: caged, low friction, full complement and cable sheave."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables, anywhere, in_any_case, lowest
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.installation import TILT_INPUTS
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import (
    Factors,
    friction_factors,
    grease_factor,
    sealed_fill,
    size_factors,
    stiffness_factor,
    temperature_range,
)
from bearingdesk.core.makers.schaeffler.inner import twin
from bearingdesk.core.methods import directions, limits
from bearingdesk.core.methods.deflection import deflection
from bearingdesk.core.methods.equivalent_load import (
    LoadFactors,
    dynamic_load,
    static_load_from,
)
from bearingdesk.core.methods.friction import FrictionLoad
from bearingdesk.core.methods.inside.two_rows import TwoRows
from bearingdesk.core.methods.life import ROLLER
from bearingdesk.core.methods.lookup import matching, row_of
from bearingdesk.core.methods.lubricant import greased
from bearingdesk.core.methods.modified_life import Part
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.methods.static_safety import check_static_safety, guide_safety
from bearingdesk.core.working.blocks import Origin
from bearingdesk.core.working.formula import Formula

MAX_AXIAL_LOAD = Formula("F_a_max", "Largest axial load, for the rib pressure", "0.075 * k_B * d_M**2.1", "N")
PERMISSIBLE_AXIAL_LOAD = Formula(
    "F_a_per", "Permissible axial load, for the heat", "min(t * k_S * k_B * d_M**1.5 * n**-0.6, F_a_max)", "N"
)
TILTED_AXIAL_LOAD = Formula("F_as", "Largest axial load on tilted rings", "20 * d_M**1.42", "N")
RIB_TORQUE = Formula("M_2", "Friction torque of the ribs", "f_2 * F_a * d_M", "N·mm")
# The highest f2 of SKF's table: full complement, on grease.
_MOST_F2 = 0.015
_STEADY_THRUST = "cylindrical roller, single row, constant axial load"


def _grease_type(row: Row) -> str:
    if "full-complement" in variant_words(row):
        return "cylindrical roller, full complement"
    if "SL" in row["series"]:
        return "cylindrical roller LSL, ZSL"
    return "cylindrical roller, single row, alternating or no axial load"


def _with_ring(row: Row, tables: Tables) -> Factors:
    """An HJ ring makes an NU work as the NJ of its size. The catalogue has the ring and the factors for that only."""
    if row.get("design") != "NU":
        return {}
    NJ = twin(row["designation"].replace("NU", "NJ", 1), row["family"], tables)
    if not NJ.get("hj_ring"):
        return {}
    of_NJ = factors(NJ, tables)
    return {f"ringed_{symbol}": of_NJ[symbol] for symbol in ("e", "X", "Y", "kB")} | {"ring_for_NU": NJ["hj_ring"]}


def _factor(sheet: Sheet, symbol: str) -> Array:
    own = sheet.bearings[symbol]
    return (
        np.where(directions.ringed_nu(sheet), sheet.bearings[f"ringed_{symbol}"], own)
        if sheet.installation.hj_ring
        else own
    )


def factors(row: Row, tables: Tables) -> Factors:
    def of_series(table: str) -> Row:
        return row_of(tables(f"cylindrical_roller_{table}"), family=row["family"], series=row["series"])

    kind = (
        "full complement cylindrical roller"
        if "full-complement" in variant_words(row)
        else "cylindrical roller with cage"
    )
    by_cage = matching(tables("cylindrical_roller_temperature"), family=row["family"])
    temperatures = [limit for limit in by_cage if limit.get("cage") in (None, row.get("cage"))]
    return (
        size_factors(row)
        | friction_factors(row, tables, kind)
        | stiffness_factor(row, tables)
        | grease_factor(tables, _grease_type(row))
        | temperature_range(row, temperatures)
        | sealed_fill(row, tables, "GA08")
        | {symbol: of_series("load_factors").get(symbol) for symbol in ("e", "X", "Y")}
        | _with_ring(row, tables)
        | {
            "floats": 1 if row.get("axial_function") == "non-locating" else None,
            "holds_one_way": 1 if row.get("axial_function") == "semi-locating" else None,
            "kB": of_series("kB").get("kB"),
            "misalignment_arcmin": of_series("misalignment").get("misalignment_max_arcmin"),
            "lasting_temperature_C": next(iter(temperatures), {}).get("ask_maker_above_C"),
        }
    )


def check_lasting_heat(sheet: Sheet) -> None:
    limit = sheet.bearings["lasting_temperature_C"]
    text = "Ask the maker before running this bearing above 120 °C for long."
    sheet.checks.flag("lasting_temperature", "Lasting temperature", sheet.temperature > limit, text, "warn")


def _refuse_loads(sheet: Sheet) -> None:
    bearings = sheet.bearings
    ringed, k_B = directions.ringed_nu(sheet), _factor(sheet, "kB")
    floating = bearings.is_a("axial_function", "non-locating") & np.logical_not(ringed)
    text = "This bearing floats: it carries no axial load. Take an NJ or NUP, or give that load to a second bearing."
    directions.refuse_axial_load(sheet, floating, text)
    text = "The catalogue gives no axial capacity for cable sheave bearings. Ask the maker, or take an SL1850."
    directions.refuse_axial_load(sheet, ~floating & np.isnan(k_B), text)
    with_ring = directions.ringed_nj(sheet)
    one_way = bearings.is_a("axial_function", "semi-locating") & ~with_ring | ringed
    directions.check_one_direction(sheet, one_way, "an NUP, an NJ with its HJ ring, or an SL01")
    advice = "The rollers need radial load to run straight. Take a tapered roller bearing, or add an axial bearing."
    ratio = np.where(bearings.is_a("tb_design", "yes"), 0.6, 0.4)
    directions.check_axial_ratio(sheet, ratio, ~np.isnan(k_B) & ~floating, advice)
    text = "The catalogue lists none for this bearing, so it is rated without one."
    lacking = np.logical_not(ringed) & ~with_ring & sheet.installation.hj_ring & sheet.checks.suited
    sheet.checks.flag("hj_ring", "HJ ring", lacking & ~bearings.is_a("axial_function", "locating"), text, "warn")
    if anywhere(ringed):

        def ring() -> str:
            return f"Order the ring {bearings.text('ring_for_NU').item()} as well. Never fit two: the bearing may jam."

        sheet.note(ring, where=ringed)
        text = "The catalogue prints no factors for it, so those of the NJ of its size are taken. Confirm them."
        sheet.checks.flag("hj_ring", "NU with an HJ ring", ringed & (sheet.Fa > 0) & sheet.checks.suited, text, "warn")


def _check_axial_load(sheet: Sheet, motion: Motion) -> None:
    bearings, installation, loaded = sheet.bearings, sheet.installation, sheet.Fa > 0
    if np.isnan(k_B := _factor(sheet, "kB")).all() or not (sheet.recorder or loaded.any()):
        return
    sheet.begin("Axial load on the ribs")
    d_M, tb = bearings["mean_diameter_mm"], bearings.is_a("tb_design", "yes")
    sheet.given("k_B", "Factor of the series", k_B)
    permissible = largest = sheet.step(MAX_AXIAL_LOAD, k_B=k_B, d_M=d_M)
    guessed = False
    if sheet.cases.timed:
        lowest_k_S = min(row["kS_min"] for row in sheet.tables("cylindrical_roller_kS"))
        guessed = not installation.axial_heat_factor and bool(greased(sheet).any())
        origin: Origin = "user" if installation.axial_heat_factor else "estimate" if guessed else "catalogue"
        k_S = sheet.given("k_S", "Heat factor", installation.axial_heat_factor or lowest_k_S, "", origin)
        sheet.note("kS: the catalogue has it for oil only. Its lowest figure is taken for grease.", "estimate", guessed)
        t, remark = np.where(tb, 1.5, 1.0), "t is 1.5 for the TB design"
        permissible = sheet.step(
            PERMISSIBLE_AXIAL_LOAD, remark, t=t, k_S=k_S, k_B=k_B, d_M=d_M, n=motion.speed, F_a_max=largest
        )
    else:
        sheet.checks.flag(
            "axial_heat",
            "Permissible axial load",
            loaded,
            "It falls with speed, and none is given: only the limit at rest is checked.",
            "warn",
        )
    if installation.misalignment_arcmin:
        permissible = np.minimum(permissible, sheet.step(TILTED_AXIAL_LOAD, d_M=d_M))
        limits.check_rib_tilt(sheet, installation.misalignment_arcmin, in_any_case(loaded))
    sheet.show_case(np.where(loaded, sheet.Fa, 1e-9) / permissible, "nearest to its limit")
    sheet.results.put("permissible_axial_load_N", lowest(permissible), guessed)
    advice = "The ribs run too hot or are overloaded. Cool them with oil, or take a tapered roller bearing."
    sheet.checks.limit(
        "axial_load", "Axial load", sheet.Fa, "≤", permissible, "N", advice, where=loaded, estimate=guessed
    )
    sheet.note(
        "Back the loaded ribs over their full height. Axial load does not enter the static safety.", where=loaded
    )


def _friction_load(sheet: Sheet, rows: TwoRows, P_0: Array, C_0: Array) -> FrictionLoad:
    P_1, f_2 = rows.friction_load(schaeffler.decisive_load(sheet, "F_r")), sheet.installation.axial_friction_factor
    if f_2 and sheet.Fa.any():
        return FrictionLoad(
            P_1, P_0, C_0, sheet.step(RIB_TORQUE, f_2=f_2, F_a=sheet.Fa, d_M=sheet.bearings["mean_diameter_mm"])
        )
    sheet.unavailable("The ribs' friction: it needs f2 from the catalogue's chart, and is left out.", sheet.Fa > 0)
    most = RIB_TORQUE(f_2=_MOST_F2, F_a=sheet.Fa, d_M=sheet.bearings["mean_diameter_mm"])
    return FrictionLoad(P_1, P_0, C_0, most_rib_torque=most if sheet.Fa.any() else None)


def _grease_factor(sheet: Sheet) -> Array:
    axial = sheet.cases.axial_N
    steady = (in_any_case(axial > 0) != in_any_case(axial < 0)) & (sheet.bearings.text("design") != "")
    return np.where(steady, grease_factor(sheet.tables, _STEADY_THRUST)["grease_kf"], sheet.bearings["grease_kf"])


def rate(sheet: Sheet) -> None:
    _refuse_loads(sheet)
    rows = TwoRows(sheet, two_rows=sheet.bearings["rows"] == 2)
    if not (motion := schaeffler.start(sheet)):
        return
    bearings = sheet.bearings
    ratings = schaeffler.load_ratings(sheet)
    C_0 = ratings.C_0
    # A bearing without factors suits the duty only if it has no axial load, and then P = Fr.
    P = rows.dynamic_load(
        dynamic_load(sheet, LoadFactors(*(np.nan_to_num(_factor(sheet, symbol)) for symbol in ("e", "X", "Y"))))
    )
    rated = schaeffler.life(sheet, motion, Part(ratings, P, ROLLER))
    P_0 = rows.static_load(static_load_from(sheet, "F_r", sheet.Fr))
    check_static_safety(sheet, ratings, P_0, guide_safety(sheet, ball=False))
    _check_axial_load(sheet, motion)
    check_lasting_heat(sheet)
    limits.check_minimum_load(sheet, motion, rows.carried(sheet.Fr), C_0 / 60)
    limits.check_misalignment(sheet, bearings["misalignment_arcmin"])
    limits.check_speed(sheet, motion, limits.catalogue_speed(sheet, motion))
    k_f = _grease_factor(sheet) if sheet.recorder else None
    schaeffler.running(sheet, motion, rated, lambda: _friction_load(sheet, rows, P_0, C_0), k_f)
    deflection(sheet)
    schaeffler.look_inside(sheet, motion, rated, rows)


_AXIAL = {"misalignment_arcmin", "axial_heat_factor", "axial_friction_factor"}
_FUNCTION = ("axial_function",)
CAGED = schaeffler.rules(rate, factors, _AXIAL | {"hj_ring"}, (*_FUNCTION, "cage"), ("CN", "C3", "C4"))
# Low-friction and full complement bearings.
OTHER = schaeffler.rules(rate, factors, _AXIAL, _FUNCTION, ("CN", "C3", "C4", "C5"))
DOUBLE_ROW = OTHER._replace(inputs=OTHER.inputs | TILT_INPUTS)
SHEAVE = schaeffler.rules(rate, factors, TILT_INPUTS | {"misalignment_arcmin"}, _FUNCTION, ("CN", "C3", "C4", "C5"))
