"""Static safety of the worst load case, moving or not."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, Numbers, highest
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.duty import SERVICES
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.working.formula import Formula

STATIC_INPUTS = frozenset({"service", "static_safety"})
STATIC_SAFETY = Formula("S_0", "Static safety", "C_0 / P_0")
# Each service as a row of HR 1's table: smooth, normal, shock, high accuracy.
_GUIDE_ROWS = {"smooth": 0, "normal": 1, "shock": 2, "precision": 3, "precision_shock": 3}


def guide_safety(sheet: Sheet, ball: Mask) -> Array:
    """Schaeffler's guide value for the duty's service."""
    rows, row = sheet.tables("general_static_safety"), _GUIDE_ROWS[sheet.duty.service]
    of_ball, of_roller = (matching(rows, bearing_type=kind)[row]["S0_min"] for kind in ("ball", "roller"))
    return np.asarray(np.where(ball, of_ball, of_roller))


def required_safety(sheet: Sheet, guide: Numbers, least: Numbers = 0.0) -> Numbers:
    """The user's figure or the guide value, but never less than what the family needs in any service."""
    typed = sheet.duty.static_safety
    required = np.maximum(typed or guide, least)
    if sheet.recorder:
        floor = bool(np.all(least > (typed or guide)))
        remark = (
            "the least for this family"
            if floor
            else ""
            if typed
            else f"service: {SERVICES[sheet.duty.service].lower()}"
        )
        sheet.given(
            "S_0_req", "Required static safety", required, "", "user" if typed and not floor else "catalogue", remark
        )
    return required


def check_static_safety(
    sheet: Sheet,
    ratings: LoadRatings,
    P_0: Array,
    guide: Numbers,
    least: Numbers = 0.0,
    part: str = "",
    symbol: str = "S_0",
) -> Array:
    """Closes the open sections on the worst case. Of several parts, the results are those of the least safe."""
    sheet.column("P0" + f", {part}" * bool(part), "N", P_0)
    C_0, worst = ratings.C_0, highest(P_0)
    safety = sheet.step(STATIC_SAFETY._replace(symbol=symbol), C_0=C_0, P_0=worst)
    required = required_safety(sheet, guide, least)
    sheet.show_case(P_0, "highest static load")
    title = "Static safety" + f", {part}" * bool(part)
    advice = "The raceways may be dented. Take a bearing with a higher static load rating, or lower the peak load."
    by_case, estimate = C_0 / P_0 if sheet.recorder else safety, "static_safety" in sheet.results.estimates
    sheet.checks.limit("static_safety", title, by_case, "≥", required, "", advice, estimate=estimate)
    sheet.results.estimated(estimate, "required_static_rating_N")
    so_far = sheet.results.get("static_safety")
    # A part that cannot be rated leaves the whole bearing unrated.
    governs = True if so_far is None else safety < so_far
    for key, value in (
        ("static_safety", safety),
        ("static_load_N", np.where(np.isnan(safety), np.nan, worst)),
        ("required_static_safety", required),
        ("required_static_rating_N", required * worst / ratings.static_derating),
    ):
        sheet.results.put(key, np.where(governs, value, sheet.results[key]))
    return safety
