"""Insert ball bearings: a deep groove bearing with its own locking. The catalogue has none: they are the user's own."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families.ball import deep_groove
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.makers.schaeffler.factors import Factors, ball_fill, friction_factors, grease_factor, size_factors
from bearingdesk.core.methods.friction import FRICTION_RESULTS
from bearingdesk.core.methods.inside.two_rows import TwoRows

# The deep groove series whose balls and raceways each has.
_INSIDE = {"UC2": "62", "UC3": "63"}


def factors(row: Row, tables: Tables) -> Factors:
    return (
        size_factors(row)
        | friction_factors({**row, "series": _INSIDE.get(row["series"], "")}, tables, "deep groove ball")
        | grease_factor(tables, "insert ball bearing, housing unit")
        | ball_fill(row, tables)
        # The lower of the two shares of deep groove bearings.
        | {"axial_share_of_C0": 0.25}
    )


def rate(sheet: Sheet) -> None:
    rows = TwoRows(sheet, two_rows=False)
    if not (motion := schaeffler.start(sheet)):
        return
    sheet.results.estimated(True, *FRICTION_RESULTS)
    deep_groove.rate_by_catalogue(sheet, motion, rows)
    sheet.note("It is rated as the deep groove bearing inside it.")
    sheet.unavailable("The housing's strength, and the speed that a loose shaft allows: ask the maker.")
    text = "The screws or the collar must hold it on the shaft, and that is not checked. Let it bear on a shoulder."
    sheet.checks.flag("locking", "Axial load on the locking", sheet.Fa > 0, text, "warn")


INSERT = schaeffler.rules(rate, factors, {"misalignment_arcmin"}, (), ("C2", "CN", "C3", "C4"), unprinted=("f0",))
