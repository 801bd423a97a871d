"""Worked examples from makers' catalogues and textbooks. docs/maintaining/published-examples.md names the sources.

Where a source gives no load or speed because its result does not depend on one, a placeholder stands here.
"""

import re
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

import bearingdesk
from bearingdesk.api.as_json import outcome_json
from bearingdesk.api.options import calculation_from
from bearingdesk.catalog import Catalog, shipped_catalog
from bearingdesk.catalog.own import checked_own
from bearingdesk.core.makers.schaeffler.lubrication import FREE_VOLUME, FULL_FILL
from bearingdesk.project.document import Calculation
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.order_code import with_values
from bearingdesk.project.plain import from_plain
from tests.core.mounting.conftest import Mounted

# As an allowance: the source goes by another method, so its figure is shown beside ours and not held against it.
OTHER_METHOD = None
_LABELS = {
    "equivalent_load_N": "P [N]", "life_Mrev": "L10 [10⁶ rev]", "life_h": "L10h [h]", "modified_life_h": "Lnmh [h]",
    "required_dynamic_rating_N": "required C [N]", "viscosity_mm2_per_s": "ν [mm²/s]", "viscosity_ratio": "κ",
    "a_iso": "life factor", "required_viscosity_40_mm2_per_s": "ν40 needed [mm²/s]", "power_loss_W": "power loss [W]",
    "reliability_reached_percent": "reliability [%]", "grease_life_h": "grease life [h]", "nu1": "ν1 [mm²/s]",
    "relubrication_h": "interval [h]", "thermal_speed_rpm": "thermal speed [1/min]", "system_life_h": "system life [h]",
    "permissible_axial_load_N": "permissible Fa [N]", "minimum_load": "minimum load [N]",
}  # fmt: skip
_COLUMNS = {"C": "dynamic_rating_N", "C0": "static_rating_N", "Cu": "fatigue_limit_N", "nB": "reference_speed_rpm"}
CHART, OTHER_Y = "read off a chart", "its table of Y differs from Schaeffler's"
A_SKF = "aSKF and SKF's chart of ν1 are not the formulas of ISO 281"


class Figure(NamedTuple):
    example: str
    quantity: str
    printed: str  # with the digits that the source prints; 7.47e3 has three
    ours: float
    allowance: float | None = 0.0  # relative, on top of half the last printed digit
    why: str = ""

    @property
    def held(self):
        return self.allowance is not OTHER_METHOD

    @property
    def tolerance(self):
        return 0.5 * 10.0 ** Decimal(self.printed).as_tuple().exponent + self.allowance * abs(float(self.printed))

    @property
    def shown(self):
        return f"{float(self.ours):.4g}"


def step(rating, symbol):
    return next(step["value"] for step in rating["steps"] if step["symbol"] == symbol)


def _figures(**figures):
    return {_COLUMNS.get(symbol, symbol): value for symbol, value in figures.items()}


def _rate(designation, figures=None, **options):
    return bearingdesk.rate(designation, figures=_figures(**figures or {}), **options)


def _insert(designation, sizes, figures, **options):
    row = dict(zip(("bore_mm", "outer_diameter_mm", "width_mm"), sizes, strict=True)) | _figures(**figures)
    catalog = Catalog([checked_own({"designation": designation, "family": "insert_ball", **row})])
    return outcome_json(evaluate(calculation_from(designation, options, catalog), catalog))[0]


def _compare(example, rating, allowance=0.0, why="", **printed):
    """`printed` is by the keys of the results."""
    for key, figure in printed.items():
        if key == "minimum_load":
            ours = next(check["limit"] for check in rating["checks"] if check["id"] == key)
        else:
            ours = step(rating, "ν1") if key == "nu1" else rating["results"][key]
        yield Figure(example, _LABELS[key], figure, ours, allowance, why)


def basic_life():
    koyo = {"C": 50900, "C0": 24000, "f0": 13.2}
    yield from _compare("Koyo no. 1, 6308", _rate("6308", koyo, fr=3500, speed=800), life_h="6.41e4")
    rating = _rate("6308", koyo, fr=3500, fa=1000, speed=800)
    yield from _compare("Koyo no. 2, 6308", rating, 0.04, OTHER_Y, equivalent_load_N="3.78e3", life_h="5.09e4")
    rating = _rate("6309", {"C": 61100, "C0": 29500, "f0": 13.3}, fr=4000, fa=2400, speed=1000)
    yield from _compare("Koyo no. 6, 6309", rating, 0.015, OTHER_Y, equivalent_load_N="5.94e3", life_h="1.81e4")
    figures = {"C": 26700, "C0": 15000, "f0": 13.3}
    rating = _insert("UC306", (30, 72, 43), figures, fr=1500, fa=850, speed=1000, load_factor=1.2)
    yield from _compare(
        "FYH no. 3 and 4, UC306", rating, 0.02, OTHER_Y, equivalent_load_N="2.27e3", modified_life_h="1.58e4"
    )
    yield from _compare("FYH no. 9, UC204", _uc204(), life_h="4.37e4")
    rating = _rate("6207", {"C": 25700, "C0": 15300}, fr=2800, fa=1600, speed=650)
    why = "an older table of Y, and a nomogram"
    yield from _compare("TPI no. 2, 6207", rating, 0.07, why, equivalent_load_N="3.94e3", life_h="7.0e3")
    yield from _compare(
        "DAS LAGER p. 17, NU210", _rate("NU210-E-TVP2", {"C": 63700}, fr=7700, speed=750), life_h="2.5e4"
    )
    rating = _rate("6200", {"C": 5590, "C0": 2500}, fr=1250, fa=625)
    yield from _compare("Jindal 18-2", rating, 0.005, OTHER_Y, life_Mrev="57.3")
    rating = _rate("6209", {"C": 31000, "C0": 20400}, fr=5000, fa=2000, speed=250)
    yield from _compare("BS-Wiki, 6209", rating, 0.06, "Y is rounded to 1.5", equivalent_load_N="5800", life_h="10179")


def _uc204():
    return _insert("UC204", (20, 47, 31), {"C": 12800, "C0": 6650}, fr=1000, speed=800, temperature=40)


def needed_rating():
    for example, designation, figures, options, printed, allowance, why in (
        ("FYH no. 5", "6211", {}, {"fr": 5000, "speed": 1500, "life": 5000}, "3.86e4", 0.01, "read off a nomogram"),
        ("NTN no. 3", "NU2332-E-M1", {}, {"fr": 2e5, "speed": 450, "life": 20000}, "1.313e6", 0.006, "fn is rounded"),
        ("NSK no. 6", "23160-B-MB", {"Y1": 2.1}, {"fr": 245e3, "fa": 49e3, "speed": 500, "life": 19470},
         "2.35e6", 0, ""),
        ("BS-Wiki no. 8, with no speed", "6016", {}, {"fr": 10000, "life": "100 Mrev"},
         "4.641e4", 0.0002, "cut off, not rounded"),
        ("Shigley 11-1", "6207", {}, {"fr": 2500, "speed": 350, "life": 25000, "load_factor": 1.2}, "2.43e4", 0.003,
         "its Weibull curve gives a1 = 0.993 at 90 %"),
        ("Shigley 11-3", "NU312-E-TVP2", {}, {"fr": "2235 lbf", "speed": 520, "life": 40000, "load_factor": 1.4},
         "1.18e5", 0, ""),
    ):  # fmt: skip
        rating = _rate(designation, figures, **options)
        yield from _compare(example, rating, allowance, why, required_dynamic_rating_N=printed)


def _cases(keys, *rows):
    return [dict(zip(keys.split(), row, strict=True)) for row in rows]


def duty_cycles():
    loads = _cases("share fr speed", (25, 3000, 1440), (50, 4000, 1080), (25, 5000, 720))
    yield from _compare("Jindal 18-9", _rate("6308", loads=loads, life=10000), required_dynamic_rating_N="34219")
    loads = _cases("share fr fa speed", (2, 600, 200, 1440), (1, 300, 120, 720))
    yield from _compare(
        "Jindal 18-10", _rate("625", {"C": 1430, "C0": 695}, loads=loads), 0.01, OTHER_Y, life_h="227.66"
    )
    loads = _cases("share fr", (30, 20000), (50, 25000), (20, 30000))
    yield from _compare("Course sheet 5 no. 8", _rate("NU307-E-TVP2", {"C": 44600}, loads=loads), life_Mrev="6.81912")


def reliability():
    rating = _rate("7213-B-TVP", fr="725 lbf", speed=520, life=40000, load_factor=1.4, reliability=95)
    why = "its conversion of lbf is rounded"
    yield from _compare("Course sheet 5 no. 4, 95 %", rating, 1e-4, why, required_dynamic_rating_N="56404")
    for number, designation, C, load, life, printed in (
        (1, "6207", 25500, 3000, 525, "92.0"), (2, "6211", 55900, 4520, 1248, "94.5"),
        (3, "NU312-E-TVP2", 123000, 13920, 1248, "91.7"),
    ):  # fmt: skip
        rating = _rate(designation, {"C": C}, fr=load, life=f"{life} Mrev")
        why = "its Weibull curve is not quite that of ISO 281"
        yield from _compare(f"Shigley 11-{number}", rating, 0.005, why, reliability_reached_percent=printed)
    roller = {"designation": "22222-E1", "figures": {"C": 490000}, "fr": 98000, "speed": 500}
    yield from _compare("NACHI no. 3, 22222 at 90 %", _rate(**roller), modified_life_h="7e3")
    why = "read off a chart whose a1 is older than ISO 281:2007"
    yield from _compare(
        "NACHI no. 3 at 99 %", _rate(**roller, reliability=99), OTHER_METHOD, why, modified_life_h="1500"
    )
    for percent, printed in ((95, "15000"), (99, "4500"), (99.9, "1200")):
        rating = _rate("6012", {"C": 29400}, fr=2940, speed=800, reliability=percent)
        yield from _compare(
            "NACHI no. 2, 6012 at 95, 99 and 99.9 %", rating, OTHER_METHOD, why, modified_life_h=printed
        )
    why = "a Weibull slope of 1.17 with no least life"
    rating = _rate("6309", fr=3500, speed=1400, life=6000, reliability=98)
    yield from _compare("Jindal 18-7, 98 %", rating, OTHER_METHOD, why, required_dynamic_rating_N="44589")
    rating = _rate("6203", fr=3000, life="6 Mrev", reliability=100 * 0.83 ** (1 / 3))
    yield from _compare(
        "Jindal 18-8, 83 % for three bearings", rating, OTHER_METHOD, why, required_dynamic_rating_N="6337"
    )
    rating = _rate("6213", {"C": 55900, "C0": 34000}, fr=7000, fa=3000, speed=500, life=10000, reliability=95)
    why = "a factor of 1.2 for a turning outer ring, which ISO 281 has dropped"
    yield from _compare("Course sheet 5 no. 5", rating, OTHER_METHOD, why, required_dynamic_rating_N="73002")
    rating = _rate("6206", {"C": 19500, "C0": 10000}, fr=5000, fa=2000, speed=400, reliability=99)
    yield from _compare(
        "Course sheet 5 no. 6, 99 %", rating, OTHER_METHOD, "a1 = 0.22 for 0.25", modified_life_h="445.5"
    )


def own_factors():
    figures = {"C": 67400, "C0": 48300}
    rating = _insert("UC215", (75, 130, 77.8), figures, fr=4000, speed=800, temperature=175, temperature_factor=0.95)
    yield from _compare("FYH no. 7, UC215 at 175 °C", rating, modified_life_h="8.5e4")
    for name, designation, C, a_23, life, needed, allowance, why in (
        ("no. 2, balls", "6210", 35100, 0.7, "19326", "31490", 0.002, "probably rounding in the source"),
        ("no. 1, tapered", "30210-A", 52900, 0.6, "123152", "27579", 0.01, "probably rounding in the source"),
    ):
        rating = _rate(designation, {"C": C}, fr=5133, speed=193, life=14000, life_factor=a_23)
        example = f"Moscow Polytech {name}, a23 = {a_23}"
        yield from _compare(example, rating, allowance, why, modified_life_h=life, required_dynamic_rating_N=needed)


def _shaft(bearings, arrangement, span_mm, states, load_factor=1.0, **parts):
    machine = {"kind": "shaft", "arrangement": arrangement, "span_mm": span_mm, "states": states, **parts}
    positions = [{"designation": name, "figures": _figures(**figures)} for name, figures in bearings]
    plain = {"duty": {"load_factor": load_factor}, "positions": positions, "machine": machine}
    return outcome_json(evaluate(from_plain(Calculation, plain), shipped_catalog()))


# Moscow Polytech's spectrum: four equal shares of the time.
_SPECTRUM = (1.0, 0.7, 0.5, 0.3)


def shafts():
    running, keys = [{"speed_rpm": 1000}], "position_mm force_y_N"
    for example, span_mm, loads, printed in (
        ("FYH no. 1, an overhung load", 900, _cases(keys, (300, -1500), (1200, -4500)), ("500", "6500")),
        ("MISUMI, a rotor's weight", 450, _cases(keys, (182.2, -1115.24)), ("663.7", "451.5")),
    ):
        ratings = _shaft([("6208", {})] * 2, "a_locating", span_mm, running, loads=loads)
        for rating, load in zip(ratings, printed, strict=True):
            yield from _compare(example, rating, equivalent_load_N=load)
    # The source gives the reactions, which are put on the two supports.
    states = [{"share": 25, "speed_rpm": 193, "force_percent": 100 * part} for part in _SPECTRUM]
    loads = _cases(f"{keys} force_x_N", (0, -4435, -596), (200, -5478, 0))
    ratings = _shaft([("6210", {"C": 35100, "C0": 19800, "f0": 14.7})] * 2, "floating", 200, states, loads=loads)
    for rating, load in zip(ratings, ("3197", "3949"), strict=True):
        yield from _compare(
            "Moscow Polytech no. 2", rating, 0.001, "its mean factor is rounded", equivalent_load_N=load
        )
    # Its span lies between the pressure centres, so these are put in the bearings' middles.
    tapered = {"e": 0.35, "Y": 1.74}
    bearings = (
        ("32309-A", {"C": 183000, "a_mm": 19.125, **tapered}),
        ("32310-A", {"C": 221000, "a_mm": 21.125, **tapered}),
    )
    gears = _cases(
        "position_mm pitch_diameter_mm role mesh_angle_deg", (95, 360, "driven", 0), (245, 180, "driving", 180)
    )
    A, B = _shaft(bearings, "adjusted_x", 360, [{"speed_rpm": 1000, "power_kW": 150}], 1.8, gears=gears)
    example, why = "Koyo no. 8, two gears", "Fa/Fr of A lies just below the rounded e, and Koyo takes it as above"
    yield from _compare(example, A, 0.03, why, modified_life_h="2.73e4")
    yield from _compare(example, B, modified_life_h="2.74e4")
    yield from _compare(example, A, 0.015, why, system_life_h="1.48e4")


def opposed_bearings():
    A = _rate("30207-A", {"C": 68800, "e": 0.37, "Y": 1.6}, fr=5200, fa=-1600, partner_fr=6800, partner_y=1.48)
    B = _rate("30209-A", {"C": 83900, "e": 0.4, "Y": 1.48}, fr=6800, fa=1600, partner_fr=5200, partner_y=1.6)
    yield from _compare("Koyo no. 4, 30207", A, equivalent_load_N="5200", life_Mrev="5.48e3")
    yield from _compare("Koyo no. 4, 30209", B, equivalent_load_N="7493", life_Mrev="3.14e3")
    why = "it takes the mean of rollers with the exponent 3, and the induced force as 0.83·e·Fr"
    for fr, fa, partner, printed in ((4435, 596, 5478, "3904"), (5478, -596, 4435, "3949")):
        loads = [{"fr": part * fr, "fa": part * fa, "partner_fr": part * partner} for part in _SPECTRUM]
        rating = _rate("30210-A", {"e": 0.37, "Y": 1.6}, loads=loads)
        yield from _compare("Moscow Polytech no. 1", rating, 0.03, why, equivalent_load_N=printed)


def _screen(**options):
    """SKF's vibrating screen."""
    return _rate("22328-E1", {"C": 1357000, "Cu": 132000}, fr=186000, speed=756, contamination=0.2, **options)


def _nu311():
    options = {"lubrication": "oil", "viscosity_40": 68, "temperature": 70, "contamination": 0.2}
    return _rate("NU311-E-TVP2", {"C": 156000, "Cu": 18600}, fr=3290, speed=3000, **options)


def lubricant_film():
    def in_oil(designation, speed, temperature, grade):
        return _rate(designation, fr=3000, speed=speed, temperature=temperature, lubrication="oil", viscosity_40=grade)

    rating = in_oil("22236-E1", 500, 60, 35)
    yield from _compare("ZVL p. 58", rating, 0.01, CHART, nu1="17", required_viscosity_40_mm2_per_s="35")
    rating = in_oil("6212", 3500, 70, 22)
    yield from _compare("DAS LAGER, 6212", rating, 0.06, CHART, nu1="8", required_viscosity_40_mm2_per_s="20")
    rating = in_oil("6210", 1000, 70, 68)
    yield from _compare(
        "NKE p. 270, 6210", rating, 0.08, CHART, nu1="16", viscosity_mm2_per_s="18", viscosity_ratio="1.125"
    )
    rating = _screen(temperature=75, viscosity_40=200, viscosity_100=16)
    yield from _compare("SKF C.1, 22328", rating, 0.08, CHART, viscosity_mm2_per_s="40")
    yield from _compare("SKF C.3, NU311", _nu311(), viscosity_mm2_per_s="20")
    rating = _screen(temperature=75, viscosity=40)
    yield from _compare("SKF C.1, 22328", rating, OTHER_METHOD, A_SKF, a_iso="1.3", modified_life_h="21500")
    yield from _compare("SKF C.3, NU311", _nu311(), OTHER_METHOD, A_SKF, viscosity_ratio="2.8", a_iso="50")
    for e_C, printed in ((0.5, "3.5"), (0.2, "1.2")):
        rating = _rate("6309", {"C": 55300, "Cu": 1340}, fr=10000, speed=3000, viscosity=20, contamination=e_C)
        yield from _compare("SKF general catalogue p. 79 and 80, 6309", rating, OTHER_METHOD, A_SKF, a_iso=printed)
    why = "SKF's chart of ν1 lies below the formula of ISO 281"
    yield from _compare("SKF general catalogue p. 60", in_oil("61868-M", 500, 70, 32), OTHER_METHOD, why, nu1="11")
    why = "its reading fits neither the standard nor its own 6212"
    yield from _compare("DAS LAGER, 6204", in_oil("6204", 2000, 65, 32), OTHER_METHOD, why, nu1="13")


def _mounted(designation, fields=None, **options):
    calculation = calculation_from(designation, {"fr": 4000, "speed": 100, **options}, shipped_catalog())
    position = with_values(calculation.positions[0], fields or {})
    return Mounted(evaluate(replace(calculation, positions=(position,)), shipped_catalog()))


def grease():
    yield from _compare("FYH no. 8, UC204", _uc204(), 0.001, "log t is rounded", grease_life_h="3.48e4")
    volume, why = FREE_VOLUME.number(B=102, D=300, d=140, m=36.5), "probably rounding in the source"
    yield Figure("SKF C.1, 22328", "free space [cm³]", "957", volume, 0.005, why)
    yield Figure("SKF C.1, 22328", "half a fill [g]", "4.3e2", FULL_FILL.number(rho=0.9, V=volume) / 2)
    refill = re.search(r"(\d+) g through the holes", str(_mounted("22328-E1").table("Lubricant").rows))
    yield Figure("SKF C.1, 22328", "refill [g]", "61", float(refill[1]))
    rating, why = _screen(temperature=70, viscosity_40=200, viscosity_100=16), "KRW's rule against SKF's chart"
    yield from _compare("SKF C.1, 22328", rating, OTHER_METHOD, why, relubrication_h="1700")
    rating = _rate("6207-2RSR", {"C": 27000}, fr=550, speed=2450, temperature=90, rotating_ring="outer")
    why = "JTEKT's formula against SKF's chart"
    yield from _compare("SKF C.2, 6207-2RSH", rating, OTHER_METHOD, why, grease_life_h="12500")
    why = "another formula, and its figures do not agree with one another"
    for temperature, printed in ((65, "6214"), (95, "1774")):
        rating = _rate("6210-2Z", {"C": 35200}, fr=5000, speed=3000, temperature=temperature)
        yield from _compare("DAS LAGER, 6210 at 65 and 95 °C", rating, OTHER_METHOD, why, grease_life_h=printed)


def limits():
    why = "HR 1's heat balance against SKF's charts"
    rating = _rate("22222-E1", fr=90000, speed=1000, viscosity_40=220, temperature=70)
    yield from _compare("SKF, reference speed no. 2, 22222", rating, OTHER_METHOD, why, thermal_speed_rpm="1520")
    rating = _rate("6210", {"C0": 23200}, fr=5568, speed=5000, lubrication="oil", viscosity_40=68, temperature=70)
    why = "SKF's reference speed is 15,000 and Schaeffler's 8200"
    yield from _compare("SKF general catalogue p. 109, 6210", rating, OTHER_METHOD, why, thermal_speed_rpm="8030")
    rating = _screen(temperature=75, viscosity_40=200, viscosity_100=16)
    yield from _compare("SKF C.1, 22328", rating, OTHER_METHOD, "SKF's own model of friction", power_loss_W="1900")
    rating = _rate("NU208-E-TVP2", fr=16000, speed=1440, viscosity=20)
    why = "a fixed coefficient of friction; ours is at 20 mm²/s"
    yield from _compare("Jindal 18-1", rating, OTHER_METHOD, why, power_loss_W="53.08")
    rating = _rate("6207-2RSR", {"C": 27000}, fr=550, speed=2450, viscosity=210, temperature=20)
    why = "SKF's goes by speed and viscosity, and is higher at a cold start"
    yield from _compare("SKF C.2, 6207-2RSH", rating, OTHER_METHOD, why, minimum_load="440")
    yield from _compare("SKF C.3, NU311", _nu311(), OTHER_METHOD, "HR 1 asks C0/60", minimum_load="940")
    rating = _rate("NUP310-E-TVP2", fr=20000, fa=3000, speed=1500, lubrication="oil")
    why = "another formula for the ribs, for a load that comes and goes"
    yield from _compare("Koyo no. 7, NUP310", rating, OTHER_METHOD, why, permissible_axial_load_N="7780")


def _row(example, quantity, found, printed, allowance=0.0, why=""):
    for ours, figure in zip(found, printed, strict=True):
        yield Figure(example, quantity, figure, ours, allowance, why)


def _cells(mounted, title, name, *columns):
    heads = [column.title for column in mounted.table(title).columns[1:]]
    return [dict(zip(heads, mounted.row(title, name), strict=True))[column] for column in columns]


def advised_zones():
    """Of shaft and housing, for SKF's examples C.1 and C.3."""
    screen = _mounted("22328-E1", fr=186000, speed=756, load_direction="turning", service="shock")
    return screen.zones(), _mounted("NU311-E-TVP2", fr=3290, speed=3000, load_direction="indeterminate").zones()


def fits():
    ends = "Least", "Greatest"
    sizes = _cells(_mounted("6030", shaft="m6"), "Limits of size", "Shaft", "Least", "Largest")
    yield from _row("SKF B.6, 6030 on m6", "seat over 150 mm [µm]", [1000 * (mm - 150) for mm in sizes], ("15", "40"))
    hollow = _mounted("6208", {"shaft_bore_mm": 32}, service="precision")
    yield Figure("SKF B.6, 6208 on a hollow shaft", "interference needed [µm]", "23", hollow.step("U_h"))
    found, example = _mounted("22230-E1", shaft="p6", housing="H8", temperature_difference=0), "Timken no. 2, 22230"
    yield from _row(example, "shaft fit [µm]", _cells(found, "Interference", "Shaft", *ends), ("43", "93"))
    yield from _row(example, "loosest housing fit [µm]", _cells(found, "Interference", "Housing", "Least"), ("-116",))
    yield from _row(example, "clearance [µm]", _cells(found, "Clearance (neg", "CN", *ends), ("110", "170"))
    loss = _cells(_mounted("22328-E1-K", clearance="C3"), "Driving up", "Loss of radial", *ends)
    yield from _row("Timken no. 1, 22328K", "loss of clearance [mm]", loss, ("0.064", "0.089"), 0.01, "from inches")
    travel = _cells(_mounted("22252-B-K-MB"), "Driving up", "Axial travel", "Least")
    yield from _row("DAS LAGER, 22252K", "drive-up [mm]", travel, ("1.9",))
    why = "SKF adds up the extremes of clearance and fits; our range is for the probable fits"
    for example, designation, options, printed in (
        ("SKF C.2, 6207-2RSH", "6207-2RSR",
         {"shaft": "g6", "housing": "N6", "rotating_ring": "outer", "temperature_difference": 0}, ("-19", "-2")),
        ("SKF C.3, NU311", "NU311-E-TVP2",
         {"shaft": "k6", "housing": "K7", "temperature_difference": 10}, ("-13", "30")),
    ):  # fmt: skip
        found = _cells(_mounted(designation, **options), "Clearance (neg", "Operating", "Least", "Mean")
        yield from _row(example, "least and mean operating clearance [µm]", found, printed, OTHER_METHOD, why)
