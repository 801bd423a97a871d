"""The inner model against published geometry and rigidity, for docs/validation.md."""

import numpy as np

import bearingdesk
from bearingdesk.catalog import shipped_catalog
from bearingdesk.core.inner.equilibrium import X, Z, solve
from bearingdesk.core.methods.deflection import DEFLECTION, STIFFNESS
from bearingdesk.core.methods.inside.interior import interior_of
from bearingdesk.core.methods.inside.setting import Setting

# Number and diameter of the elements. Balls: GMN's catalogue 4000, and for 61806 the Paderborn data set. Rollers: the
# Lenze, Saarland, UOS, BJTU and CITEF data sets.
BALLS = {
    "625": (6, 3.175), "626": (8, 3.175), "627": (7, 3.969), "608": (7, 3.969), "609": (8, 3.969), "629": (7, 4.762),
    "6000": (7, 4.762), "6200": (7, 5.556), "6001": (8, 4.762), "6201": (7, 5.953), "6002": (9, 4.762),
    "6202": (8, 5.953), "6003": (10, 4.762), "6203": (8, 6.747), "6004": (9, 6.35), "6204": (8, 7.938),
    "6005": (10, 6.35), "6205": (9, 7.938), "6006": (11, 7.144), "6206": (9, 9.525), "6207": (9, 11.112),
    "6208": (9, 11.906), "61806": (19, 3.18),
}  # fmt: skip
ROLLERS = {
    "NU204-E-TVP2": (11, 7.5), "NU2205-E-TVP2": (13, 7.5), "NU206-E-TVP2": (13, 9), "30204-A": (15, 6.2),
    "32305-A": (13, None), "22205-E1-K": (15, None),
}  # fmt: skip
# GMN's pairs of series S 60, by bore code and contact angle: preload in N and axial rigidity in N/µm.
PAIRS = {
    "00-C": ((25, 17), (80, 30), (160, 43)), "00-E": ((45, 42), (130, 65), (260, 87)),
    "02-C": ((32, 22), (100, 38), (200, 55)), "02-E": ((55, 54), (160, 82), (320, 110)),
    "06-C": ((85, 43), (250, 72), (500, 105)), "06-E": ((130, 98), (400, 150), (800, 205)),
    "08-C": ((110, 53), (330, 91), (660, 130)), "08-E": ((180, 125), (530, 190), (1100, 265)),
    "12-C": ((170, 75), (515, 124), (1030, 175)), "12-E": ((270, 180), (810, 274), (1620, 364)),
    "18-C": ((380, 110), (1130, 179), (2270, 255)), "18-E": ((600, 265), (1790, 400), (3570, 525)),
}  # fmt: skip


def _geometry(published):
    ours = [shipped_catalog().find(name) for name in published]
    load = {bearing.designation: 0.05 * bearing.get("static_rating_N") for bearing in ours}
    results = [bearingdesk.rate(name, fr=load[name])["results"] for name in published]
    pairs = list(zip(results, published.values(), strict=True))
    return (
        [found["element_count"] / count for found, (count, _) in pairs],
        [found["element_diameter_mm"] / size for found, (_, size) in pairs if size],
    )


def _rigidity():
    return [
        bearingdesk.rate(f"B70{size}-T-P4S", arrangement="O", preload=preload)["results"]["axial_stiffness_N_per_um"]
        / rigidity
        for size, classes in PAIRS.items()
        for preload, rigidity in classes
    ]


def _universal_preload():
    catalog, ratios = shipped_catalog(), []
    for row in catalog.table("angular_contact_ball_universal_clearance"):
        name = f"{row['series'].removesuffix('..-B')}{int(row['bore_code']):02}-B-TVP"
        if row.get("preload_max_N") and catalog.lookup(name):
            steps = bearingdesk.rate(name, arrangement="O", preload=row["preload_max_N"])["steps"]
            ratios.append(next(step["value"] for step in steps if step["symbol"] == "Ga") / row["axial_clearance_um"])
    return ratios


def _deflection(family, direction):
    bearings = shipped_catalog().family(family)
    load, zero = 0.1 * bearings["static_rating_N"], np.zeros((1, 1))
    loads = (load, zero, zero) if direction == X else (zero, load, zero)
    ours = solve(Setting(interior_of(bearings).geometry, zero, zero, "").problem(*loads)).displacement[direction, 0]
    ratios = 1000 * ours / DEFLECTION(F=load, c_s=STIFFNESS(K_c=bearings["stiffness_Kc"], d=bearings["bore_mm"]), s=0)
    return ratios[np.isfinite(ratios)]


def ratios():
    """Ours over the published figure."""
    (ball_counts, ball_sizes), (roller_counts, roller_sizes) = _geometry(BALLS), _geometry(ROLLERS)
    found = {
        "number of balls, deep groove": ball_counts,
        "ball diameter, deep groove": ball_sizes,
        "number of rollers": roller_counts,
        "roller diameter": roller_sizes,
        "axial rigidity of spindle pairs (GMN)": _rigidity(),
        "preload path of UL pairs (HR 1)": _universal_preload(),
        "deflection at 0.1·C0, cylindrical (HR 1)": _deflection("cylindrical_roller", X),
        "the same, machined needle": _deflection("machined_needle", X),
        "the same, axial cylindrical": _deflection("axial_cylindrical_roller", Z),
    }
    return {name: np.array(values) for name, values in found.items()}


def table(found):
    lines = ["| inner model | figures | median of ours / published | 5 % to 95 % |", "| --- | --: | --: | --: |"]
    for name, values in found.items():
        low, median, high = np.percentile(values, (5, 50, 95))
        lines.append(f"| {name} | {len(values)} | {median:.2f} | {low:.2f} to {high:.2f} |")
    return "\n".join(lines)
