"""The needles of a radial needle roller bearing. Their diameter is fairly sure; their number is a guess."""

import math

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.inner import inference
from bearingdesk.core.inner.inference import Inferred
from bearingdesk.core.makers.schaeffler.inner import clues, radial_rollers, with_length


def needles(row: Row, tables: Tables) -> Inferred:
    layout, E, F, pitch = radial_rollers(row)
    words, cup = variant_words(row), row["family"] == "drawn_cup_needle"
    full = "full-complement" in words
    if E and F:
        found = Inferred(layout._replace(diameter=(E - F) / 2, pitch=(E + F) / 2))
    else:
        # A drawn cup's bm is 1.
        known = clues(row, 0.985 if full else 0.6, 1 / 1.1 if cup else 1.11 if "x-life" in words else 1.0)
        known = known._replace(section=(row["outer_diameter_mm"] - (F or row["bore_mm"])) / 2)
        found = inference.rollers(layout, known, pitch, 0.7 if cup else 0.5, 0.08)
    D_w, D_pw = float(found.geometry.diameter), float(found.geometry.pitch)
    usual = inference.of_size(layout, D_w, D_pw, 1.0 if full else 0.6)
    # There are more where so few would not fit the width.
    total_length = inference.with_roller_length(usual._replace(per_row=layout.rows), row["static_rating_N"]).length
    least = math.ceil(float(total_length * layout.rows**2) / (0.85 * row["width_mm"]))
    count = min(max(float(usual.per_row), least), int(inference.most_elements(D_w, D_pw)))
    return with_length(found._replace(geometry=usual._replace(per_row=count), count_known=False), row)
