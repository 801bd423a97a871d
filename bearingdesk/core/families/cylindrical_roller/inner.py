"""The rollers of a cylindrical roller bearing, from its raceways and its ratings."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.inner import inference
from bearingdesk.core.inner.inference import Inferred
from bearingdesk.core.makers.schaeffler.inner import clues, radial_rollers, roller_premium, with_length

_SPARSE_SERIES = ("NU10", "NU19", "NU4", "NJ4")


def rollers(row: Row, tables: Tables) -> Inferred:
    layout, E, F, pitch = radial_rollers(row)
    full = "full-complement" in variant_words(row)
    caged = 0.9 if row["family"].endswith("low_friction") else 0.72 if row["series"] in _SPARSE_SERIES else 0.8
    if E and F:
        return with_length(Inferred(inference.of_size(layout, (E - F) / 2, (E + F) / 2, 1.0 if full else caged)), row)
    found = inference.rollers(layout, clues(row, 0.985 if full else caged, roller_premium(row)), pitch, 0.5, 0.1)
    geometry = found.geometry
    if full and (E or F):
        geometry = inference.full_complement(geometry, pitch)
    elif full:
        geometry = inference.of_size(layout, float(geometry.diameter), float(geometry.pitch), 1.0)
    return with_length(found._replace(geometry=geometry), row)
