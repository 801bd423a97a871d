"""What can be ordered of a spherical roller bearing."""

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families.spherical_roller.rating import SPHERICAL
from bearingdesk.core.makers.schaeffler.order import order_code
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting.order import OrderCode


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    bore = "tapered-bore" if bearing.has("tapered-bore") else "cylindrical-bore"
    clearances = matching(tables("spherical_roller_clearance"), bore_type=bore)
    return order_code(bearing, tables, tables("spherical_roller_suffixes"), clearances, SPHERICAL.clearances)
