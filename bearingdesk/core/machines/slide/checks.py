"""What a slide asks of the flat roller on one of its ways."""

import math
from collections.abc import Sequence

import numpy as np

from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.slide.inputs import SlideInputs
from bearingdesk.core.machines.slide.statics import worst_lean
from bearingdesk.core.working.blocks import Check

TIPS = (
    "The table lifts off a way, climbs out of the V or tips over an end; flat rollers cannot hold it down. Move the "
    "loads between the ways, widen or lengthen the table, or add weight."
)
_LIFTS = (
    "One end of a row of rollers is unloaded, so the table rocks. The peak load is estimated from the length that "
    "still bears. Lengthen the table, or bring the loads nearer to its middle and to the drive's line."
)


def _check_contact(sheet: Sheet, slide: SlideInputs) -> None:
    lean, where = worst_lean(slide)
    sheet.checks.flag("contact", "Contact of the ways", lean >= 3, f"It is lost in {where}.")
    sheet.checks.limit(
        "contact", "Load variation along the ways", 100 * lean, "≤", 100.0, "%", f"In {where}. {_LIFTS}",
        severity="warn", where=sheet.checks.suited,
    )  # fmt: skip


def _check_pairing(sheet: Sheet, position: int, fitted: Sequence[Fitted]) -> None:
    """On a 90° V, rollers of 0.7071 times the diameter lift the table as far as those on the flat way."""
    other = fitted[1 - position].bearing
    if other.get("unit_length_mm") is None or sheet.checks.none_left():
        return
    matching = (other.get("roller_diameter_mm") or np.nan) * math.sqrt(2) ** (1 if position else -1)
    level = np.isclose(sheet.bearings["roller_diameter_mm"], matching, rtol=1e-3)

    def text() -> str:
        names, rows = (
            (sheet.bearings.bearings[0].designation, other.designation),
            sheet.tables("flat_roller_combinations"),
        )
        pairs = [row for row in rows if row["v_designation"] in names or row["flat_designation"] in names]
        named = "; ".join(f"{row['v_designation']} with {row['flat_designation']}" for row in pairs or rows)
        return (
            "The V way's rollers are not 0.7071 times those of the flat way, so the table stands level only on ways "
            f"that are machined to suit. THK pairs {named}."
        )

    sheet.checks.flag("pair", "Matching rollers", ~level & sheet.checks.suited, text, "warn")
    if sheet.recorder and level.all():
        said = "The V way's rollers are 0.7071 times those of the flat way."
        sheet.recorder.checks.append(Check("pair", "Matching rollers", "pass", said))


def check_way(sheet: Sheet, slide: SlideInputs, position: int, fitted: Sequence[Fitted]) -> None:
    _check_contact(sheet, slide)
    _check_pairing(sheet, position, fitted)
