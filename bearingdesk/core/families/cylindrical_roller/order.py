"""What can be ordered of a cylindrical roller bearing."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families.cylindrical_roller.rating import CAGED, OTHER
from bearingdesk.core.makers.schaeffler.order import order_code
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting.order import OrderCode


def _suffixes(bearing: Bearing, tables: Tables) -> list[Row]:
    return matching(tables("cylindrical_roller_suffixes"), family=bearing.family)


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    groups = (CAGED if bearing.family == "cylindrical_roller" else OTHER).clearances
    clearances = tables("cylindrical_roller_radial_clearance")
    return order_code(bearing, tables, _suffixes(bearing, tables), clearances, groups)


def high_precision(bearing: Bearing, tables: Tables) -> OrderCode:
    clearances = tables("cylindrical_roller_high_precision_radial_clearance")
    return order_code(bearing, tables, _suffixes(bearing, tables), clearances, standard="C1NA")
