"""A rotary table or joint on one bearing."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.run import MachineChecks
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.machines.location import check_seating
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.rotary_table.cycle import load_direction, table_cases
from bearingdesk.core.machines.rotary_table.inputs import TableForce, TableInputs, TableMass
from bearingdesk.core.machines.rotary_table.sketch import table_sketch
from bearingdesk.core.machines.rotary_table.working import table_working
from bearingdesk.core.working.blocks import Section
from bearingdesk.core.working.drawing import Drawing

__all__ = ["RotaryTable", "TableForce", "TableMass"]


@dataclass(frozen=True)
class RotaryTable(TableInputs):
    kind = "rotary_table"
    title = "Rotary table or joint"
    positions = ("Bearing",)
    first_bearings = ("RB25025",)
    headline = ("J", "T_max", "T_rms")

    @classmethod
    def starting(cls) -> "RotaryTable":
        return cls(masses=())

    def sketch(self, fitted: Sequence[Fitted] = (), units: Units = SI) -> Drawing:
        return table_sketch(self, fitted[0].bearing if fitted else None, units)

    def cases(self, position: int, candidates: BearingSet, fitted: Sequence[Fitted]) -> Cases:
        return table_cases(self, candidates)

    def checks(self, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables) -> MachineChecks:
        return partial(check_seating, carried="table")

    def load_direction(self, position: int, fitted: Sequence[Fitted]) -> str:
        return load_direction(self, fitted[position].bearing)

    def working(self, fitted: Sequence[Fitted], ratings: Sequence[Rating]) -> list[Section]:
        return [Section(self.title, (self.sketch(fitted),)), *table_working(self, BearingSet([fitted[0].bearing]))]
