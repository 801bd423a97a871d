"""Each family's rules for the order and the drawing. The modules are imported on first use."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from bearingdesk.core.families import FAMILIES

if TYPE_CHECKING:
    from bearingdesk.core.arrays import Tables
    from bearingdesk.core.bearing import Bearing
    from bearingdesk.core.mounting.job import Job
    from bearingdesk.core.mounting.order import OrderCode, Values
    from bearingdesk.core.rating import Rating

# Their order codes start with the column `model`, which is shorter than the designation.
ORDERED_BY_MODEL = ("flat_roller",)
# A family's module of rating rules: the module here, where it has another name.
_MODULES = {
    "deep_groove_ball": "ball", "angular_contact_ball": "ball", "spindle": "ball", "combined_needle": "needle",
    "axial_spherical_roller": "axial",
}  # fmt: skip


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    maker = FAMILIES[bearing.family].catalogue.maker.lower()
    code: OrderCode = import_module(f"{__name__}.{maker}_order").order_of(bearing, tables)
    return code


class Codes(NamedTuple):
    to_order: str
    as_rated: str  # what a verdict is given for: no suggested symbol, such as a preload that was not chosen


def codes(rating: Rating, values: Values, tables: Tables) -> Codes:
    code = order_of(rating.bearing, tables)
    values = code.completed(values, rating)
    return Codes(code.write(values), code.as_rated(values))


def fill_pages(job: Job) -> None:
    module = FAMILIES[job.bearing.family].module
    import_module(f"{__name__}.{_MODULES.get(module, module)}").fill(job)
