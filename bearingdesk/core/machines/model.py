"""What a machine model gives the rating."""

from collections.abc import Collection, Sequence
from typing import ClassVar, NamedTuple

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.run import MachineChecks
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.working.blocks import Section
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.plot import Plot

# The title of the section of a working whose first table holds the resulting loads.
LOADS_TITLE = "Loads from the machine"
# A load of this share of another sways the direction of their sum by less than 15°.
_MINOR = 0.25


def direction_of(standing: float, turning: float) -> str:
    """Of a load with these two parts, as one of mounting_choices.LOAD_DIRECTIONS."""
    if turning <= _MINOR * standing:
        return "fixed"
    return "turning" if standing <= _MINOR * turning else "indeterminate"


class Fitted(NamedTuple):
    """The bearing that sits at a position."""

    bearing: Bearing
    installation: Installation


class Machine(Inputs):
    """Base of the frozen dataclasses that turn a machine's masses and motion into load cases."""

    kind: ClassVar[str]  # its name in the project file
    title: ClassVar[str]
    positions: ClassVar[tuple[str, ...]]  # the names of its bearing positions
    first_bearings: ClassVar[tuple[str, ...]]  # a designation for each, to start from
    headline: ClassVar[tuple[str, ...]]  # the symbols of the steps that are results in their own right
    decides: ClassVar[frozenset[str]] = frozenset({"partner_Y"})  # fields of Installation that are not the user's
    supplants: ClassVar[frozenset[str]] = frozenset()  # inputs that still count, but that it has a better way for
    yields: ClassVar[bool] = False  # its loads change with the stiffness of a candidate, once that is fitted

    @classmethod
    def starting(cls) -> "Machine":
        """As it is when the user picks it."""
        return cls()

    def applying(self) -> frozenset[str]:
        """The inputs that count, given the others."""
        return frozenset(specs(type(self)))

    def sketch(self, fitted: Sequence[Fitted] = (), units: Units = SI) -> Drawing:
        """Never raises, so that it can be shown while the inputs contradict one another."""
        raise NotImplementedError

    def plots(
        self, fitted: Sequence[Fitted], state: int | None = None, only: Collection[str] | None = None
    ) -> list[Plot]:
        """Of the machine as a whole, for an operating state or for the most telling one. `only` has the ids wanted."""
        return []

    def cases(self, position: int, candidates: BearingSet, fitted: Sequence[Fitted]) -> Cases:
        """The loads on each of the candidates at `position`, while the other positions keep their bearings."""
        raise NotImplementedError

    def checks(self, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables) -> MachineChecks:
        """What the machine asks of any bearing at `position`. It is part of that bearing's verdict and ranking."""
        raise NotImplementedError

    def check(self, fitted: Sequence[Fitted]) -> None:
        """Raises InputError where it gives no figures on these bearings. The catalogue may be ranked all the same."""

    def mounted(self, position: int, choices: MountingChoices) -> MountingChoices:
        """The choices with what the machine knows, where the user has left them open."""
        return choices

    def load_direction(self, position: int, fitted: Sequence[Fitted]) -> str:
        """Of the radial load, as one of mounting_choices.LOAD_DIRECTIONS."""
        return "fixed"

    def installed(self, position: int, installation: Installation) -> Installation:
        """The installation with what the machine itself decides, such as the loaded length."""
        return installation

    def working(self, fitted: Sequence[Fitted], ratings: Sequence[Rating]) -> list[Section]:
        """From the machine to the loads, and what holds for it as a whole."""
        raise NotImplementedError
