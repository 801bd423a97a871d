"""What is known of the inside of a bearing: joined to its row as one factor, and read back as arrays."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple, get_args

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.inner.geometry import Geometry, Kind
from bearingdesk.core.inner.load_ratings import ROW_EXPONENTS, static_rating

if TYPE_CHECKING:
    from bearingdesk.core.inner.inference import Inferred

# The figures that the user may give, and the numbers of the geometry that they replace.
TYPED = {
    "roller_count": "per_row", "roller_diameter_mm": "diameter", "pitch_diameter_mm": "pitch",
    "roller_length_mm": "length", "inner_groove_ratio": "inner_groove", "outer_groove_ratio": "outer_groove",
}  # fmt: skip
BALL_FIGURES = tuple(column for column in TYPED if column != "roller_length_mm")
ROLLER_FIGURES = tuple(column for column in TYPED if "groove" not in column)
GROUPS = ("C2", "CN", "C3", "C4", "C5")
_KINDS: tuple[Kind, ...] = get_args(Kind)
_NUMBERS = len(Geometry._fields) - 2
_WIDTH = 2 + _NUMBERS + 4 + len(GROUPS)


class Interior(NamedTuple):
    """Of some bearings, as bearings × 1; NaN where one has no inner geometry."""

    geometry: Geometry
    doubtful: Array
    count_known: Array  # well enough for the pass frequencies
    shift: Array  # of a single row from the middle of its bearing, away from the partner in an O
    loosest_um: dict[str, Array]  # the greatest clearance of each group, and under "" of the standard one


def _check_typed(geometry: Geometry) -> None:
    from bearingdesk.core.inner.inference import most_elements

    if geometry.per_row != round(float(geometry.per_row)) or not 3 <= geometry.per_row <= 2000:
        raise InputError("The number of rolling elements must be a whole number from 3 to 2000.", field="roller_count")
    if (
        geometry.diameter > 0.6 * geometry.pitch
        or geometry.per_row > most_elements(geometry.diameter, geometry.pitch) + 0.05
    ):
        raise InputError(
            f"{geometry.per_row:g} rolling elements of {geometry.diameter:.4g} mm do not fit on a pitch diameter of "
            f"{geometry.pitch:.4g} mm.",
            field="roller_count",
        )
    for column in ("inner_groove_ratio", "outer_groove_ratio"):
        if not 0.505 <= getattr(geometry, TYPED[column]) <= 0.7:
            raise InputError("A groove's radius over the ball diameter must lie from 0.505 to 0.7.", field=column)


def _with_typed(found: "Inferred", row: Row) -> "Inferred":
    """The user's figures win. The others follow from the same static rating."""
    from bearingdesk.core.inner import inference

    typed = {field: row[column] for column, field in TYPED.items() if column in row}
    if not typed:
        return found
    before, geometry = found.geometry, found.geometry._replace(**typed)
    C_0, ball = float(static_rating(before)), before.kind == "ball"
    if "diameter" in typed and "per_row" not in typed:
        each = float(static_rating(geometry._replace(per_row=1)))
        count = C_0 / each if ball else before.per_row * before.fill / geometry.fill
        most = int(inference.most_elements(geometry.diameter, geometry.pitch))
        geometry = geometry._replace(per_row=max(min(round(float(count)), most), 3))
    elif "diameter" not in typed and ball:
        geometry = inference.with_ball_size(geometry, C_0)
    elif "diameter" not in typed:
        largest = geometry.pitch * math.sin(math.pi / max(float(geometry.per_row), 3))
        geometry = geometry._replace(diameter=min(geometry.diameter, largest))
    _check_typed(geometry)
    if not ball and "length" not in typed:
        geometry = inference.with_roller_length(geometry, C_0)
    sized = bool(typed.keys() & {"per_row", "diameter"})
    inside = row["bore_mm"] < geometry.pitch < row["outer_diameter_mm"]
    plausible = (found.plausible or sized) and inside and 2 / 3 < static_rating(geometry) / C_0 < 1.5
    return found._replace(
        geometry=geometry, plausible=bool(plausible), count_known=found.count_known or "per_row" in typed
    )


def interior_factor(
    found: "Inferred | None", row: Row, groups: Mapping[str, tuple[float, float]], standard: str
) -> list[float | None] | None:
    """`groups` are the ranges of clearance that the size is made in."""
    if found is None:
        return None
    found = _with_typed(found, row)
    geometry = found.geometry
    if not (geometry.per_row >= 3 and geometry.diameter > 0):
        return None
    rows = 1 if geometry.thrust else geometry.rows
    geometry = geometry._replace(row_rating=row["dynamic_rating_N"] / rows ** ROW_EXPONENTS[geometry.kind])
    loosest = [groups[name][1] if name in groups else None for name in (standard, *GROUPS)]
    loosest[0] = row.get("axial_clearance_max_um", loosest[0])
    numbers = _KINDS.index(geometry.kind), geometry.thrust, *geometry.numbers, not found.plausible, found.count_known
    # Rounded, so that the catalogue is built alike on every computer.
    rounded = [float(f"{float(number):.6g}") for number in (*numbers, found.shift)]
    return [int(number) if number.is_integer() else number for number in rounded] + loosest


def _read(bearing: Bearing) -> list[float | None]:
    factor: list[float | None] | None = bearing.factors.get("interior")
    # An own bearing's ratings may follow other rules than the standards', and then tell nothing.
    guessed = bearing.own and not {"roller_count", "roller_diameter_mm"} <= bearing.figures.keys()
    return [None] * _WIDTH if factor is None or (guessed and factor[2 + _NUMBERS]) else factor


def interior_of(bearings: BearingSet) -> Interior | None:
    """None if no bearing of the set has an inner geometry."""
    table = bearings.records(_read)
    known = table[~np.isnan(table[:, 0])]
    if not len(known):
        return None
    numbers, (doubtful, count_known, shift, *loosest) = np.split(table.T[2:, :, None], [_NUMBERS])
    geometry = Geometry(_KINDS[int(known[0, 0])], 0, 0, 0, thrust=bool(known[0, 1])).with_numbers(numbers)
    return Interior(geometry, doubtful == 1, count_known == 1, shift, dict(zip(("", *GROUPS), loosest, strict=True)))
