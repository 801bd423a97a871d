"""What the look-up tables give for a Schaeffler series. It is joined to each row when the catalogue is built."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.methods.grease import factory_fill
from bearingdesk.core.methods.lookup import matching, row_of

Factors = dict[str, Any]


def size_factors(row: Row, spacing: float = 0.55) -> Factors:
    """`spacing`, from one rolling element to the next, is a cautious estimate as a share of D − d."""
    d, D = row["bore_mm"], row["outer_diameter_mm"]
    return {
        "mean_diameter_mm": (d + D) / 2,
        "least_swing_deg": round(2 * 360 * spacing * (D - d) / (np.pi * (d + D) / 2)),
    }


def friction_factors(row: Row, tables: Tables, bearing_type: str, axial_area: float | None = None) -> Factors:
    """f0 and f1 of the series, and the heat that the seats carry off under the reference conditions."""
    d, D, B = row["bore_mm"], row["outer_diameter_mm"], row["width_mm"]
    area = axial_area or np.pi * B * (D + d)
    k_q, exponent = (400, -0.16) if axial_area else (320, -0.34)
    factors = {"seat_area_mm2": round(area, 2), "heat_transfer": round(k_q * max(area / 50_000, 1) ** exponent, 4)}
    for printed in matching(tables("general_friction_factors"), bearing_type=bearing_type, series=row["series"]):
        factors |= {"friction_f1": printed["f1_coefficient"], "friction_f1_exponent": printed["f1_exponent"]}
        if f_0 := printed.get("f0_coefficient"):
            by_size = B / (33 + d) if "f0_multiplier" in printed else 1
            factors[f"friction_f0_{printed['lubrication'].split()[0]}"] = round(f_0 * by_size, 6)
    return factors


def grease_factor(tables: Tables, bearing_type: str) -> Factors:
    return {"grease_kf": matching(tables("general_grease_life_kf"), bearing_type=bearing_type)[0]["kf"]}


def stiffness_factor(row: Row, tables: Tables) -> Factors:
    if not (printed := row_of(tables("general_stiffness_kc"), series=row["series"])):
        return {}
    width = row.get(f"{printed.get('width_symbol')}_mm", row["width_mm"])
    K_c = printed["Kc_coefficient"] * width ** printed["width_exponent"] * row["bore_mm"] ** printed["bore_exponent"]
    return {"stiffness_Kc": round(K_c, 6)}


def temperature_range(row: Row, limits: Iterable[Row]) -> Factors:
    """The narrowest range of the rows whose variant words the bearing has."""
    words = {"", *variant_words(row)}
    rows = [limit for limit in limits if words.issuperset(variant_words(limit))]
    return {
        "temperature_min_C": max((limit["min_C"] for limit in rows if "min_C" in limit), default=None),
        "temperature_max_C": min((limit["max_C"] for limit in rows if "max_C" in limit), default=None),
    }


def sealed_fill(row: Row, tables: Tables, grease: str) -> Factors:
    """Of a bearing that is greased for life if it is sealed."""
    return factory_fill(grease, tables, for_life=True) if {"sealed", "sealed-one-side"} & {*variant_words(row)} else {}


def ball_fill(row: Row, tables: Tables) -> Factors:
    fill = sealed_fill(row, tables, "GA14" if row["outer_diameter_mm"] <= 62 else "GA13")
    return fill | {"sealed_ball": 1} if fill else {}


def opposed_factors(row: Row, Y: float | None) -> Factors:
    """For a shaft's adjusted arrangement: Y of the induced axial force, and the pressure centre from the mid-plane."""
    offset = round(row["a_mm"] - row["width_mm"] / 2, 6) if "a_mm" in row else None
    return {"opposed_Y": Y, "pressure_centre_offset_mm": offset, "needs": "partner"}
