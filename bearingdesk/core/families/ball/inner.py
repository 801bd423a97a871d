"""The balls of a radial ball bearing, from its ratings."""

import math

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.inner.contact import CERAMIC_MODULUS
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.inference import Inferred, balls
from bearingdesk.core.makers.schaeffler.inner import clues, mean_diameter, twin

# The ratings of a hybrid over those of the same bearing in steel.
_HYBRID_SHARE = 0.69


def deep_groove(row: Row, tables: Tables) -> Inferred:
    double = row.get("rows") == 2
    layout = Geometry("ball", 0, 0, mean_diameter(row), rows=1 + double, offset=0.22 * row["width_mm"] * double)
    known = clues(row, 0.58, premium=0.9 / 0.95 if double else 1.0)
    return balls(layout, known._replace(f_0=None if row.get("f0_status") == "doubt" else row.get("f0")))


def _angular(row: Row, rows: int, fill: float) -> Inferred:
    layout = Geometry("ball", 0, 0, mean_diameter(row), math.radians(row["contact_angle_deg"]), rows=rows, side=1.0)
    x_life = "x-life" in variant_words(row)
    # Series 32 and 33 have filling slots. X-life raises both ratings.
    known = clues(row, fill, premium=1.1 / 1.3 if row["series"] in ("32", "33") else 1.07 if x_life else 1.0)
    return balls(layout, known._replace(C_0=known.C_0 / (1.05 if x_life else 1.0)))


def angular_contact(row: Row, tables: Tables) -> Inferred:
    return _angular(row, 1, 0.86)


def double_row(row: Row, tables: Tables) -> Inferred:
    found = _angular(row, 2, 0.59 if row["series"].endswith("-B") else 0.86)
    geometry, width = found.geometry, row["width_mm"]
    apart = row["a_mm"] - geometry.pitch * math.tan(geometry.angle) if "a_mm" in row else 0.45 * width
    offset = min(max(apart / 2, 0.5 * float(geometry.diameter)), 0.3 * width)
    return found._replace(geometry=geometry._replace(offset=offset, side=-1.0))


def spindle(row: Row, tables: Tables) -> Inferred:
    if "hybrid" not in variant_words(row):
        return _angular(row, 1, 0.8)
    steel = twin(row["designation"].replace("HCB", "B").replace("HCS", "HSS"), "spindle", tables)
    ratings = {name: row[name] / _HYBRID_SHARE for name in ("dynamic_rating_N", "static_rating_N")}
    found = _angular(steel if steel and "hybrid" not in variant_words(steel) else {**row, **ratings}, 1, 0.8)
    return found._replace(geometry=found.geometry._replace(modulus=CERAMIC_MODULUS))
