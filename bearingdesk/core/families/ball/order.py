"""What can be ordered of a ball bearing."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families.ball.angular_contact import DOUBLE_ROW
from bearingdesk.core.families.ball.deep_groove import DEEP_GROOVE
from bearingdesk.core.makers.schaeffler.order import by_suffix, order_code
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting.order import Choice, OrderCode

_UNIVERSAL = {"UA": "small clearance", "UO": "no clearance", "UL": "light preload"}
_PRELOADS = {"L": "light", "M": "medium", "H": "heavy"}


def universal_rows(bearing: Bearing, tables: Tables) -> list[Row]:
    rows = tables("angular_contact_ball_universal_clearance")
    return matching(rows, series=bearing.get("series"), bore_mm=bearing.get("bore_mm"))


def deep_groove(bearing: Bearing, tables: Tables) -> OrderCode:
    clearances = tables("deep_groove_ball_radial_clearance")
    return order_code(bearing, tables, tables("deep_groove_ball_suffixes"), clearances, DEEP_GROOVE.clearances)


def angular_contact(bearing: Bearing, tables: Tables) -> OrderCode:
    suffixes, made = tables("angular_contact_ball_suffixes"), {row["design"] for row in universal_rows(bearing, tables)}
    known, refusal = by_suffix(suffixes), f"The catalogue lists no such universal design of {bearing.designation}."
    matched = [
        Choice(name, name, f"{name} ({label})", known[name]["meaning"], refusal="" if name in made else refusal)
        for name, label in _UNIVERSAL.items()
    ]
    return order_code(bearing, tables, suffixes, matched=matched)


def double_row(bearing: Bearing, tables: Tables) -> OrderCode:
    ring = "split" if bearing.has("split-inner-ring") else "one_piece"
    clearances = matching(tables("double_row_angular_contact_ball_axial_clearance"), inner_ring=ring)
    suffixes = tables("double_row_angular_contact_ball_suffixes")
    return order_code(bearing, tables, suffixes, clearances, DOUBLE_ROW.clearances)


def spindle(bearing: Bearing, tables: Tables) -> OrderCode:
    sets = {"U": "universal bearing"} | {
        row["suffix"].removesuffix("L"): f"set of {row['bearings']:g}, {row['arrangement']}"
        for row in tables("spindle_sets")
    }
    matched = [
        Choice(stem + mark, stem + mark, f"{stem}{mark} ({kind}, {preload})", f"{kind}, with {preload} preload")
        for mark, preload in _PRELOADS.items()
        for stem, kind in sets.items()
    ]
    return order_code(bearing, tables, tables("spindle_suffixes"), matched=matched)
