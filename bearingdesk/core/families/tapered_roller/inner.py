"""The rollers of a tapered roller bearing, from its ratings."""

import math

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.inner import inference
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.inference import Inferred
from bearingdesk.core.makers.schaeffler.inner import clues, mean_diameter, roller_premium, twin, with_length


def single(row: Row, tables: Tables) -> Inferred:
    angle, pitch, width = math.atan(0.4 / row["Y"]), mean_diameter(row), row["width_mm"]
    layout = Geometry("tapered", 0, 0, pitch, angle, side=1.0)
    found = inference.rollers(layout, clues(row, 0.87, roller_premium(row)), lambda _: pitch, 0.48, 0.04)
    # So that the load centre is the catalogue's.
    shift = row["a_mm"] - pitch / 2 * math.tan(angle) - width / 2 if "a_mm" in row else 0.0
    return with_length(found._replace(shift=min(max(shift, -0.25 * width), 0.25 * width)), row)


def matched_pair(row: Row, tables: Tables) -> Inferred:
    """In X."""
    half = {
        "Y": row["Y2"] / 1.68,
        "width_mm": row["width_mm"] / 2,
        "dynamic_rating_N": row["dynamic_rating_N"] / 1.715,
        "static_rating_N": row["static_rating_N"] / 2,
    }
    one = twin(row.get("single_designation", ""), "tapered_roller", tables) or {**row, **half}
    found = single(one, tables)
    offset = (row["width_mm"] - one["width_mm"]) / 2 - found.shift
    return found._replace(geometry=found.geometry._replace(rows=2, offset=offset), shift=0.0)
