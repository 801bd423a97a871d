"""What can be ordered of a tapered roller bearing."""

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.makers.schaeffler.order import order_code
from bearingdesk.core.mounting.order import OrderCode


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    return order_code(bearing, tables, tables("tapered_roller_suffixes"))
