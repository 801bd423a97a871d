"""The rollers of a spherical roller bearing, from its ratings."""

import math

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.inner import inference
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.inference import Inferred
from bearingdesk.core.makers.schaeffler.inner import clues, mean_diameter, roller_premium, with_length


def rollers(row: Row, tables: Tables) -> Inferred:
    angle, pitch = math.atan(0.67 / row["Y2"]), 1.02 * mean_diameter(row)
    # Both rows point at the centre of the sphere.
    layout = Geometry("barrel", 0, 0, pitch, angle, rows=2, offset=pitch / 2 * math.tan(angle), side=1.0)
    found = inference.rollers(layout, clues(row, 0.86, roller_premium(row)), lambda _: pitch, 0.5, 0.04)
    return with_length(found, row)
