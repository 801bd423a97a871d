"""What a shaft asks of the bearing at one of its two positions."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.run import run
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.machines.location import check_location
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.forces import state_names, torques
from bearingdesk.core.machines.shaft.inputs import LoadedShaft, ShaftInputs
from bearingdesk.core.machines.shaft.reactions import Seat, seat_of, shaft_cases
from bearingdesk.core.machines.shaft.system_life import check_system_life


def _tensioning_state(shaft: LoadedShaft) -> str:
    """The state that sets the belts' tension, if it adds no revolutions of its own."""
    if not any(belt.pretensioned for belt in shaft.belts):
        return ""
    torque = np.abs(torques(shaft))
    turning = [bool(state.share and state.speed_rpm) for state in shaft.states]
    return state_names(shaft)[int(torque.argmax())] if torque.max() > torque[turning].max(initial=0) else ""


def tell_of_tension(sheet: Sheet, shaft: LoadedShaft) -> None:
    if not (state := _tensioning_state(shaft)):
        return
    life, required = sheet.results["modified_life_h"], sheet.results["required_life_h"]
    said = f"The belt is tensioned for the torque of {state}, and pulls as hard in every state."
    text = f"{said} If it may slip there, give that state the torque at which it slips."
    sheet.checks.flag("belt_tension", "Belt tension", sheet.checks.suited & (life < required), text, "warn")
    sheet.note(f"Life: {said[0].lower()}{said[1:]}", where=life > 0)
    if recorder := sheet.recorder:
        recorder.checks = [
            c._replace(text=f"{said} {c.text}".strip()) if c.id == "life" else c for c in recorder.checks
        ]


class ShaftChecks:
    def __init__(self, shaft: ShaftInputs, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables) -> None:
        self._shaft, self._position, self._fitted, self._duty, self._tables = shaft, position, fitted, duty, tables

    def __call__(self, sheet: Sheet) -> None:
        if sheet.checks.none_left():
            return
        shaft = self._shaft
        if shaft.arrangement == ("a_locating", "b_locating")[self._position]:
            check_location(sheet, "shaft", both_ways=True)
        elif shaft.arrangement == "floating":
            check_location(sheet, "shaft", both_ways=False)
        tell_of_tension(sheet, shaft)
        if sheet.recorder or sheet.duty.requires_life:
            # In an adjusted arrangement each candidate puts its own loads on the other bearing.
            seat = seat_of(sheet.bearings, single=True) if shaft.adjusted else None
            check_system_life(sheet, [self._other(seat) if seat else self._unchanged_other])

    @cached_property
    def _unchanged_other(self) -> Sheet:
        return self._other(None)

    def _other(self, against: Seat | None) -> Sheet:
        position = 1 - self._position
        bearing, installation = self._fitted[position]
        bearings = BearingSet([bearing]).take([0] * (len(against.Y) if against else 1))
        cases = shaft_cases(self._shaft, position, bearings, self._fitted, against)
        sheet = Sheet(bearings, cases, self._duty, installation, self._tables)
        run(sheet, FAMILIES[bearing.family].rules)
        return sheet
