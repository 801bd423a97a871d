"""The axial load on one of two bearings that are adjusted against each other, from their known radial loads (HR 1)."""

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.working.formula import Formula
from bearingdesk.core.working.wording import on_screen

INDUCED = Formula("S", "Induced axial force", "0.5 * F_r / Y", "N", "catalogue", "HR 1")
INDUCED_BY_PARTNER = Formula("S_p", "Axial force that the partner induces", "0.5 * F_rp / Y_p", "N")
PUSHED = Formula("F_ap", "Outer force and the partner's together", "K_a + S_p", "N")
_NEEDS_PARTNER = (
    "One such bearing needs a second, adjusted against it, and a radial load induces an axial force in both. The shaft "
    "model includes that force in Fa. "
) + on_screen(
    "In a load case that you type, give the partner's Fr or include it yourself.",
    "A given load case must include it, or have the partner's Fr.",
)
_ONE_OF_TWO = "Fa is the outer force, positive towards this bearing; the two have no clearance and no preload."
_EXCHANGE = "Rate it too, with the two radial loads exchanged and the sign of Fa reversed."


def _load(Fr: Array, Fa: Array, Y: Array) -> Array:
    """Near enough to P to tell which of the two is the more heavily loaded."""
    return np.asarray(np.maximum(Fr, 0.4 * Fr + Y * Fa))


def take_partners_force(sheet: Sheet) -> None:
    """Puts the axial load that the bearing carries in place of the outer force. Call it before any load is read."""
    partner, typed = sheet.cases.partner_radial_N, sheet.installation.partner_Y
    if partner is None:
        sheet.note(_NEEDS_PARTNER)
        text = "Its factor Y is given but not its radial load, so no induced axial force is added."
        sheet.checks.flag("partner", "Opposed partner", bool(typed), text, "warn")
        return
    sheet.begin("Axial load between two opposed bearings")
    Y = sheet.given("Y", "Axial factor", sheet.bearings["opposed_Y"])
    if typed:
        Y_p = sheet.given("Y_p", "Axial factor of the partner", typed + 0 * Y, "", "user")
    else:
        Y_p = sheet.given("Y_p", "Axial factor of the partner", Y, remark="taken to be a bearing like this one")
    S = sheet.step(INDUCED, F_r=sheet.Fr, Y=Y)
    pushed = sheet.step(PUSHED, K_a=sheet.cases.axial_N, S_p=sheet.step(INDUCED_BY_PARTNER, F_rp=partner, Y_p=Y_p))
    remark = "that sum if it reaches S; else the bearing's own induced force holds, which P = Fr allows for"
    sheet.Fa = sheet.given("F_a", "Axial load that counts", np.where(pushed >= S, pushed, 0.0), "N", remark=remark)
    on_partner = np.where(pushed >= S, 0.0, S - sheet.cases.axial_N)
    heavier = _load(partner, on_partner, Y_p) > _load(sheet.Fr, sheet.Fa, Y) * (1 + 1e-9)
    text = f"It {'is another bearing' if typed else 'carries more than this bearing'}, and is not rated. {_EXCHANGE}"
    sheet.checks.flag("partner", "Opposed partner", (heavier | bool(typed)) & sheet.checks.suited, text, "warn")
    sheet.cases = sheet.cases._replace(axial_N=sheet.Fa)
    sheet.column("Fa that counts", "N", sheet.Fa)
    sheet.show_case(sheet.Fa, "highest axial load")
    sheet.note(_ONE_OF_TWO)
    sheet.note(
        "The partner is taken to be a bearing like this one, and is not rated. If it is another, give its factor Y.",
        where=not typed,
    )
