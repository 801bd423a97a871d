"""A shaft on two bearings."""

from collections.abc import Sequence
from dataclasses import dataclass

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.run import MachineChecks
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.machines.model import Fitted, direction_of
from bearingdesk.core.machines.shaft.checks import ShaftChecks
from bearingdesk.core.machines.shaft.inputs import Belt, Gear, Mass, OperatingState, PointLoad, ShaftInputs
from bearingdesk.core.machines.shaft.reactions import fitted_seat, reactions, shaft_cases
from bearingdesk.core.machines.shaft.sketch import shaft_sketch
from bearingdesk.core.machines.shaft.working import shaft_working
from bearingdesk.core.working.blocks import Section
from bearingdesk.core.working.drawing import Drawing

__all__ = ["Belt", "Gear", "Mass", "OperatingState", "PointLoad", "Shaft"]


@dataclass(frozen=True)
class Shaft(ShaftInputs):
    kind = "shaft"
    title = "Shaft on two bearings"
    positions = ("Bearing A", "Bearing B")
    first_bearings = ("6308", "NU208-E-TVP2")
    headline = ("L_nmh",)

    @classmethod
    def starting(cls) -> "Shaft":
        return cls(gears=())

    def sketch(self, fitted: Sequence[Fitted] = (), units: Units = SI) -> Drawing:
        return shaft_sketch(self, fitted, units)

    def cases(self, position: int, candidates: BearingSet, fitted: Sequence[Fitted]) -> Cases:
        return shaft_cases(self, position, candidates, fitted)

    def checks(self, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables) -> MachineChecks:
        return ShaftChecks(self, position, fitted, duty, tables)

    def load_direction(self, position: int, fitted: Sequence[Fitted]) -> str:
        found = reactions(self, *map(fitted_seat, fitted))
        return direction_of(float(abs(found.across[position]).max()), float(found.turning[position].max()))

    def working(self, fitted: Sequence[Fitted], ratings: Sequence[Rating]) -> list[Section]:
        return [Section(self.title, (self.sketch(fitted),)), *shaft_working(self, fitted, ratings)]
