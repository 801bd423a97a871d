"""The rolling elements of an axial bearing, from its ratings."""

import math

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.inner import inference
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.inference import Inferred
from bearingdesk.core.makers.schaeffler.inner import clues, mean_diameter, roller_premium


def balls(row: Row, tables: Tables) -> Inferred:
    pitch = (row.get("D1_mm", row["bore_mm"]) + row.get("d1_mm", row["outer_diameter_mm"])) / 2
    layout = Geometry("ball", 0, 0, pitch, math.pi / 2, side=1.0, inner_groove=0.54, outer_groove=0.54, thrust=True)
    if "double-direction" in variant_words(row):
        layout = layout._replace(rows=2, offset=row["width_mm"] / 4, side=-1.0)
    return inference.balls(layout, clues(row, 0.8))._replace(count_known=False)


def cylindrical(row: Row, tables: Tables) -> Inferred | None:
    """The ratings do not tell the diameter, so it must be printed or given."""
    if not (D_w := row.get("roller_diameter_mm", row.get("Dw_mm"))):
        return None
    pitch = (row["Ea_mm"] + row["Eb_mm"]) / 2 if "Ea_mm" in row and "Eb_mm" in row else mean_diameter(row)
    length, C_0 = 0.93 * D_w * (1 + ("double-row" in variant_words(row))), row["static_rating_N"]
    count = max(min(round(C_0 / (220 * D_w * length)), int(0.88 * math.pi * pitch / D_w)), 3)
    geometry = Geometry("straight", count, D_w, pitch, math.pi / 2, side=1.0, thrust=True)
    return Inferred(inference.with_roller_length(geometry, C_0), count_known=False)


def spherical(row: Row, tables: Tables) -> Inferred:
    pitch = mean_diameter(row)
    layout = Geometry("barrel", 0, 0, pitch, math.radians(50), side=1.0, thrust=True)
    found = inference.rollers(layout, clues(row, 0.85, roller_premium(row)), lambda _: pitch, 0.5, 0.05, 0.05)
    geometry = inference.with_roller_length(found.geometry, row["static_rating_N"])
    return found._replace(geometry=geometry, count_known=False)
