"""What can be ordered of a track roller."""

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.makers.schaeffler.order import order_code
from bearingdesk.core.mounting.order import OrderCode


def _standard_group(bearing: Bearing) -> str:
    return "CN" if bearing.has("no-axial-guidance") else "C2"


def yoke(bearing: Bearing, tables: Tables) -> OrderCode:
    suffixes, clearances = tables("yoke_track_roller_suffixes"), tables("track_roller_clearance")
    return order_code(bearing, tables, suffixes, clearances, standard=_standard_group(bearing))


def stud(bearing: Bearing, tables: Tables) -> OrderCode:
    return order_code(bearing, tables, tables("stud_track_roller_suffixes"), standard=_standard_group(bearing))


def ball(bearing: Bearing, tables: Tables) -> OrderCode:
    return order_code(bearing, tables, tables("ball_track_roller_suffixes"), tables("ball_track_roller_clearance"))
