"""Published examples against BearingDesk. `python -m tests.published` rewrites their tables in docs/."""

import re
from pathlib import Path

import numpy as np

import bearingdesk
from bearingdesk.catalog import shipped_catalog
from bearingdesk.core.methods.friction import POWER, SPEED_TORQUE
from bearingdesk.core.methods.modified_life import a_iso
from tests import published_examples, published_inner
from tests.published_examples import Figure, step

PAGE = Path(__file__).parents[1] / "docs" / "validation.md"
EXAMPLES_PAGE = PAGE.parent / "maintaining" / "published-examples.md"


def thk():
    ring = bearingdesk.rate("RB25025", fr=2450, fa=6860, moment=1372, load_factor=1.2)["results"]
    name, rounded = "THK, RB25025 (earlier Chinese edition)", "THK goes on with the load rounded to 15.4 kN"
    yield Figure(name, "Pc [kN]", "15.4", ring["equivalent_load_N"] / 1000)
    yield Figure(name, "L10m [10⁶ rev]", "81.9", ring["modified_life_Mrev"], 0.006, rounded)
    yield Figure(name, "P0 [kN]", "15.4", ring["static_load_N"] / 1000)
    yield Figure(name, "fs", "9.7", ring["static_safety"], 0.003, rounded)
    name = "THK 511RU B18-13, RB25025"
    yield Figure(name, "M0 [kN·m]", "20.8", ring["permissible_moment_Nm"] / 1000)
    yield Figure(name, "Fa0 [kN]", "340.9", ring["permissible_axial_load_N"] / 1000)
    table = bearingdesk.rate("RB25025", fr=240, fa=5884.2, moment="636420 N*mm", load_factor=1.2)["results"]
    name = "THK 511RU B18-11, horizontal table"
    yield Figure(name, "Pc [N]", "7474.7", table["equivalent_load_N"])
    yield Figure(name, "L10m [10⁶ rev]", "9.1e2", table["modified_life_Mrev"])
    yield Figure(name, "P0 [N]", "7415.8", table["static_load_N"], 1e-5, "THK cuts off the last digit")
    yield Figure(name, "fs", "20.2", table["static_safety"])


def nsk():
    figures = {"dynamic_rating_N": 29100, "static_rating_N": 17900, "f0": 14}
    radial = bearingdesk.rate("6208", fr=2500, speed=900, figures=figures)["results"]
    yield Figure("NSK 5.7 no. 1, 6208", "L10h [h]", "2.9e4", radial["life_h"])
    needed = bearingdesk.rate("6210", fr=3000, speed=1900, life=10000)["results"]["required_dynamic_rating_N"]
    yield Figure(
        "NSK 5.7 no. 2", "required C [N]", "3.138e4", needed, 0.002, "NSK's speed and life factors are rounded"
    )
    combined = bearingdesk.rate("6208", fr=2500, fa=1000, speed=900, figures=figures)
    name, why = "NSK 5.7 no. 3, 6208", "NSK's table of Y differs from Schaeffler's"
    yield Figure(name, "f0·Fa/C0", "0.782", step(combined, "xa"))
    yield Figure(name, "P [N]", "3.07e3", combined["results"]["equivalent_load_N"], 0.02, why)
    yield Figure(name, "L10h [h]", "1.58e4", combined["results"]["life_h"], 0.06, why)


def ntn():
    steps = ((5, 10, 2, 1200), (10, 12, 4, 1000), (60, 20, 6, 800), (15, 25, 7, 600), (10, 30, 10, 400))
    loads = [{"share": q, "fr": 1000 * fr, "fa": 1000 * fa, "speed": n} for q, fr, fa, n in steps]
    figures, name = {"dynamic_rating_N": 455000, "e": 0.17, "Y2": 5.81}, "NTN no. 5, duty cycle of a 23932"
    for case, printed in zip(loads, ("18.3", "31.3", "48.3", "57.4", "78.2"), strict=True):
        load = bearingdesk.rate("23032-E1A-M", loads=[case], figures=figures)["results"]["equivalent_load_N"]
        yield Figure(name, "P of each case [kN]", printed, load / 1000)
    mean = bearingdesk.rate("23032-E1A-M", loads=loads, figures=figures)["results"]["equivalent_load_N"]
    yield Figure(name, "mean load [kN]", "50", mean / 1000)


def skf():
    figures = {"dynamic_rating_N": 55300, "fatigue_limit_N": 1340}
    rating = bearingdesk.rate("6309", fr=10000, speed=3000, viscosity=20, contamination=0.8, figures=figures)
    name = "SKF general catalogue p. 78, 6309"
    yield Figure(name, "L10 [10⁶ rev]", "169", rating["results"]["life_Mrev"])
    yield Figure(name, "L10h [h]", "9.4e2", rating["results"]["life_h"])
    yield Figure(name, "eC·Cu/P", "0.107", step(rating, "x"))


def iso_281():
    for kind, kappa, x, ball, printed in (
        ("radial ball", 0.4, 5, True, "16"),
        ("radial roller", 0.6, 5, False, "17"),
        ("axial ball", 0.5, 5 / 3, True, "16"),
        ("axial roller", 1, 5 / 2.5, False, "30"),
    ):
        quantity = f"aISO, {kind}, κ {kappa}"
        yield Figure(
            "ISO 281 charts at eC·Cu/P = 5", quantity, printed, a_iso(kappa, x, ball), 0.03, "read off a chart"
        )


def krw():
    # The example's kq, and its oil flow of 0.24 kW. NJ220 has its size and its f0 and f1.
    rating = bearingdesk.rate(
        "NJ220-E-TVP2", fr=30000, speed=3000, lubrication="oil", viscosity=27, temperature=70, heat_transfer=400,
        oil_flow=240 / 286, figures={"reference_speed_rpm": 3600},
    )  # fmt: skip
    name, why = "KRW catalogue p. 125, NJ220", "KRW rounds fn"
    yield Figure(name, "Ar [mm²]", "29908", step(rating, "Ar"))
    yield Figure(name, "QS [kW]", "0.6", step(rating, "QS") / 1000)
    yield Figure(name, "kL", "0.52", step(rating, "kL"))
    yield Figure(name, "kP", "0.565", step(rating, "kP"), 0.003, "KRW rounds QS to 0.6 kW")
    yield Figure(name, "thermal speed [1/min]", "3377", rating["results"]["thermal_speed_rpm"], 0.001, why)
    name, why = "KRW catalogue p. 119, 6220", "the viscosity is printed rounded"
    for viscosity, printed in ((100, "2000"), (60, "1423"), (39, "1062"), (26, "824"), (19, "660")):
        rating = bearingdesk.rate("6220", fr=10000, speed=2200, lubrication="oil", viscosity=viscosity)
        yield Figure(name, "M0 at five viscosities [N·mm]", printed, step(rating, "M0"), 0.011, why)
    for viscosity, printed in ((100, "725"), (60, "592")):
        power = POWER(M_0=SPEED_TORQUE(f_0=2, d_M=140, nu=viscosity, n=2200), M_1=1148, n=2200)
        yield Figure(name, "power at the first two, with KRW's M1 [W]", printed, power)


def schaeffler():
    rating = bearingdesk.rate("NUKR35", fr=2500, speed=100, track_radius=80)
    name, why = "Schaeffler HR 1, NUKR35 on a cam", "read off a nomogram"
    yield Figure(name, "sum of curvatures [1/mm]", "0.07", step(rating, "Σ"))
    yield Figure(name, "pH500 [N/mm²]", "1.25e3", step(rating, "pH500"), 0.015, why)
    yield Figure(name, "pH [N/mm²]", "1063", rating["results"]["track_pressure_N_per_mm2"], 0.015, why)


def figures():
    """By subject."""
    more = published_examples
    return {
        "Cross-roller rings and track rollers": [*thk(), *schaeffler()],
        "Equivalent load and basic life": [*nsk(), *skf(), *more.basic_life()],
        "The rating that a life needs": [*more.needed_rating()],
        "Duty cycles": [*ntn(), *more.duty_cycles()],
        "Reliability and own factors": [*more.reliability(), *more.own_factors()],
        "Shafts and opposed bearings": [*more.shafts(), *more.opposed_bearings()],
        "Viscosity and aISO": [*iso_281(), *more.lubricant_film()],
        "Grease": [*more.grease()],
        "Friction, speed and load limits": [*krw(), *more.limits()],
        "Fits and clearance": [*more.fits()],
    }


def reference_speed_ratios():
    """Our thermally safe speed under the reference conditions of ISO 15312, over the printed nB, by family."""
    from bearingdesk.core.engine import run as engine
    from bearingdesk.core.families import FAMILIES
    from bearingdesk.core.inputs.cases import cases_of
    from bearingdesk.core.inputs.duty import Duty
    from bearingdesk.core.inputs.installation import Installation

    catalog, ratios = shipped_catalog(), {}
    axial_viscosity = {"axial_cylindrical_roller": 48, "axial_spherical_roller": 24}
    for bearing in catalog.bearings:
        # A sealed bearing is rated on grease, while its nB is for an oil bath.
        if not bearing.get("reference_speed_rpm") or bearing.has("sealed") or bearing.family == "combined_needle":
            continue
        C0, axial = bearing.get("static_rating_N"), bearing.family in axial_viscosity
        cases = cases_of([1], speed_rpm=100, **({"axial_N": 0.02 * C0} if axial else {"radial_N": 0.05 * C0}))
        duty = Duty(temperature_C=70, lubrication="oil", viscosity=axial_viscosity.get(bearing.family, 12))
        speed = engine.rate(
            FAMILIES[bearing.family], bearing, lambda _, cases=cases: cases, duty, Installation(), catalog.table
        ).results["thermal_speed_rpm"]
        if speed:
            ratios.setdefault(bearing.family, []).append(speed / bearing.get("reference_speed_rpm"))
    return {family: np.array(values) for family, values in ratios.items()}


def _by_example(rows):
    examples = {}
    for row in rows:
        examples.setdefault(row.example, []).append(row)
    return examples


def _largest(rows):
    return f"{100 * max((row.ours / float(row.printed) - 1 for row in rows), key=abs):+.1f} %".replace("-0.0", "+0.0")


def summary_table(subjects):
    lines = ["| subject | examples that are met | figures | largest difference | by another method |"]
    lines.append("| --- | --: | --: | --: | --: |")
    for subject, rows in subjects.items():
        held = [row for row in rows if row.held]
        others = len(_by_example(row for row in rows if not row.held))
        link = f"[{subject}](maintaining/{EXAMPLES_PAGE.name}#{subject.lower().replace(',', '').replace(' ', '-')})"
        lines.append(f"| {link} | {len(_by_example(held))} | {len(held)} | {_largest(held)} | {others} |")
    return "\n".join(lines)


def _line(example, rows):
    quantities = "; ".join(dict.fromkeys(row.quantity for row in rows))
    printed, ours = ("; ".join(f"{float(getattr(row, side)):.8g}" for row in rows) for side in ("printed", "shown"))
    why = "; ".join(dict.fromkeys(row.why for row in rows if row.why))
    return f"| {example} | {quantities} | {printed} | {ours} | {why} |"


def example_tables(subjects):
    lines = []
    for subject, rows in subjects.items():
        lines += [f"## {subject}", "", "| example | quantity | published | ours | why it differs |"]
        lines.append("| --- | --- | --- | --- | --- |")
        for held in (True, False):
            examples = _by_example(row for row in rows if row.held == held)
            lines += [_line(example + " †" * (not held), its) for example, its in examples.items()]
        lines.append("")
    return "\n".join(lines)


def speed_table(ratios):
    lines = ["| family | bearings | median of ours / printed nB | within 10 % |", "| --- | --: | --: | --: |"]
    for family, values in ratios.items():
        lines.append(
            f"| `{family}` | {len(values)} | {np.median(values):.2f} | {np.mean(abs(values - 1) <= 0.1):.0%} |"
        )
    return "\n".join(lines)


if __name__ == "__main__":
    subjects, page = figures(), EXAMPLES_PAGE.read_text(encoding="utf-8")
    page = re.sub(r"^## .*?(?=\n## Sources)", lambda _: example_tables(subjects), page, count=1, flags=re.M | re.S)
    EXAMPLES_PAGE.write_text(page, encoding="utf-8", newline="\n")
    page = PAGE.read_text(encoding="utf-8")
    tables = {"subject": summary_table(subjects), "family": speed_table(reference_speed_ratios())}
    for start, table in (tables | {"inner model": published_inner.table(published_inner.ratios())}).items():
        page = re.sub(rf"^\| {start} \|.*?(?=\n\n)", lambda _, table=table: table, page, flags=re.M | re.S)
    PAGE.write_text(page, encoding="utf-8", newline="\n")
