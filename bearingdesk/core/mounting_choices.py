"""What the designer decides for the drawing and the order, once the bearing is chosen."""

from dataclasses import dataclass

from bearingdesk.core.inputs import Inputs


@dataclass(frozen=True)
class MountingChoices(Inputs):
    pass
