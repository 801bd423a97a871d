"""Rates a moment and a preload on a pair or a double-row bearing, for which the catalogue has no method."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Mask, anywhere, highest, in_any_case
from bearingdesk.core.engine.results import LIFE_KEYS
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inner.newton import NO_CONVERGENCE
from bearingdesk.core.methods import directions
from bearingdesk.core.methods.equivalent_load import DYNAMIC_SECTION, STATIC_SECTION
from bearingdesk.core.methods.inside.setting import spacing_of
from bearingdesk.core.methods.inside.solution import REASONS, Inside, inside_of, may_depart
from bearingdesk.core.working.wording import on_screen

NO_GEOMETRY = "The rolling elements of this bearing cannot be told from its ratings." + on_screen(
    " Give roller_count and roller_diameter_mm as your own figures."
)
_ESTIMATE = (
    "The catalogue has no method for it. Life, static safety and tilt are estimates from a model of the rolling "
    "elements, with rigid rings. Confirm them with the maker."
)
MODELLED = (*LIFE_KEYS, "life_Mrev", "life_h", "equivalent_load_N", "static_load_N", "static_safety")


class TwoRows:
    """Goes on from the catalogue's equivalent loads, and leaves them as they are where its method holds.

    Make it before the rating starts: it refuses the moments that the bearings cannot hold. With `always`, every case
    is the model's.
    """

    def __init__(self, sheet: Sheet, paired: bool = False, two_rows: Mask = True, always: bool = False) -> None:
        self._sheet, self.paired, self.modelled = sheet, paired, (sheet.M > 0) | always
        self.inside: Inside | None = None
        if paired:
            text = "Two such bearings do not fit at this spacing. It is the distance between their middles."
            overlap = spacing_of(sheet.bearings, sheet.installation) < sheet.bearings["width_mm"] * (1 - 1e-9)
            sheet.checks.unsuited("spacing", "Spacing", overlap, text)
        directions.refuse_moment(sheet, where=np.logical_not(two_rows))
        needed = sheet.recorder or paired or self.modelled.any() or sheet.duty.limits_tilt or may_depart(sheet)
        if not anywhere(two_rows) or not needed:
            return
        self.inside = inside = inside_of(sheet, paired, moment=True)
        moment = in_any_case(sheet.M > 0) & two_rows
        sheet.checks.unsuited(
            "moment", "Rolling elements", (moment | always) & (inside is None or ~inside.known), NO_GEOMETRY
        )
        if inside and self.modelled.any():
            inside.governs = inside.governs | always
            self._refuse_faults(inside)
            sheet.results.estimated(in_any_case(self.modelled), *MODELLED)
            sheet.checks.flag("moment", "Moment rated by a model", moment & sheet.checks.suited, _ESTIMATE, "warn")
            text = "The model takes a moment or a misalignment, and not both. The moment is rated."
            sheet.checks.unchecked("Misalignment", moment & (inside.setting.misalignment > 0), text)

    def _refuse_faults(self, inside: Inside) -> None:
        fault = highest(inside.solved.fault * self.modelled[:, inside.cases.cases])
        checks = self._sheet.checks
        checks.unchecked("Equilibrium", fault == NO_CONVERGENCE, REASONS[NO_CONVERGENCE])
        checks.unsuited(
            "equilibrium", "Equilibrium", (fault > 0) & (fault != NO_CONVERGENCE), lambda: REASONS[fault.item()]
        )

    def _instead(self, catalogue: Array, model: Array, symbol: str, title: str, same: str) -> Array:
        sheet = self._sheet
        if self.inside and self.inside.setting.geometry.kind == "straight":
            # The ribs take the axial load, so the catalogue's share for it stays.
            model = model + catalogue - sheet.Fr
        remark = f"the radial load that gives the same {same} at zero clearance, and at least the figure before"
        load = np.where(self.modelled, np.maximum(model, catalogue), catalogue)
        return sheet.given(symbol, f"{title}, from the rolling elements", load, "N", "estimate", remark)

    def dynamic_load(self, P: Array) -> Array:
        if not (self.inside and self.modelled.any()):
            return P
        self._sheet.begin(DYNAMIC_SECTION)
        return self._instead(P, self.inside.dynamic_load(P), "P", "Dynamic equivalent load", "reference life")

    def static_load(self, P_0: Array) -> Array:
        if not (self.inside and self.modelled.any()):
            return P_0
        self._sheet.begin(STATIC_SECTION)
        return self._instead(P_0, self.inside.static_load(P_0), "P_0", "Static equivalent load", "pressure")

    def carried(self, load: Array) -> Array:
        """A load for friction or against sliding, raised to what moment and preload put on the elements."""
        inside = self.inside
        if not inside or not anywhere(counts := self.modelled | (inside.setting.preloaded & inside.governs)):
            return load
        return np.where(counts, np.fmax(load, inside.dynamic_load(load)), load)

    def friction_load(self, P_1: Array) -> Array:
        load = self.carried(P_1)
        if load is not P_1:
            self._sheet.given("P_1", "Decisive load with moment and preload", load, "N", "estimate")
            self._sheet.results.estimated(
                True, "friction_torque_Nm", "power_loss_W", "thermal_speed_rpm", "running_temperature_C"
            )
        return load
