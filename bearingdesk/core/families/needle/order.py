"""What can be ordered of a needle roller bearing or a roller clutch."""

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families.needle.rating import MACHINED
from bearingdesk.core.makers.schaeffler.order import order_code
from bearingdesk.core.mounting.order import OrderCode


def without_groups(bearing: Bearing, tables: Tables) -> OrderCode:
    return order_code(bearing, tables, tables(f"{bearing.family}_suffixes"))


def machined(bearing: Bearing, tables: Tables) -> OrderCode:
    clearances = tables("machined_needle_no_ribs_clearance" if bearing.has("no-ribs") else "machined_needle_clearance")
    return order_code(bearing, tables, tables("machined_needle_suffixes"), clearances, MACHINED.clearances)


def aligning(bearing: Bearing, tables: Tables) -> OrderCode:
    return order_code(bearing, tables, (), tables("aligning_needle_clearance"))


def combined(bearing: Bearing, tables: Tables) -> OrderCode:
    return order_code(bearing, tables, tables("combined_needle_suffixes"), tables("combined_needle_clearance"))
