"""What the engine needs to know of a family of bearings."""

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.installation import PAIR_INPUTS, PARTNER_INPUTS, TILT_INPUTS, Installation


class Catalogue(NamedTuple):
    maker: str
    title: str  # as it is cited, with its edition
    short: str


class Rules(NamedTuple):
    """How a family is rated."""

    rate: Callable[[Sheet], None]
    factors: Callable[[Row, Tables], dict[str, Any]]  # joins to a catalogue row what its series needs
    inputs: frozenset[str]  # the fields of LoadCase, Duty and Installation that apply
    required: tuple[str, ...]  # the figures without which a bearing cannot be rated
    clearances: tuple[str, ...] = ()  # the classes that it is made in
    unprinted: tuple[str, ...] = ()  # figures that the catalogue lacks and the user may give

    def applying(self, installation: Installation) -> frozenset[str]:
        """The inputs, without those that the arrangement has no use for."""
        if "arrangement" not in self.inputs:
            return self.inputs
        if installation.opposed:
            # A pair is set along its axis, but a radial clearance that is typed counts too.
            typed = installation.clearance_um is not None and not installation.preload_N
            return (self.inputs | ({"clearance_um"} if typed else set())) - PARTNER_INPUTS
        return self.inputs - PAIR_INPUTS - TILT_INPUTS

    def side_by_side(self, installation: Installation) -> int:
        """How many bearings are rated together."""
        return 2 if installation.paired and "arrangement" in self.inputs else 1


class RatedFamily(Protocol):
    @property
    def title(self) -> str: ...
    @property
    def catalogue(self) -> Catalogue: ...
    @property
    def rules(self) -> Rules: ...
