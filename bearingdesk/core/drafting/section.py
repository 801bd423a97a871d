"""A dimensioned section of a bearing, made from its figures. The axis is y = 0, the left face x = 0."""

from collections.abc import Callable

from bearingdesk.core.basics.units import Units
from bearingdesk.core.drafting.draft import Draft
from bearingdesk.core.drafting.parts import envelope
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.working.drawing import Drawing


def drafted(draw: Callable[[Draft], None]) -> Callable[[Bearing, Units], Drawing]:
    """Figures from which `draw` makes no sound section give the plain envelope, and the note says so."""

    def section(bearing: Bearing, units: Units) -> Drawing:
        draft = Draft(bearing, units)
        try:
            draw(draft)
            sound = draft.is_sound()
        except ZeroDivisionError:  # a part of no size, such as where the bore equals the outer diameter
            sound = False
        if not sound:
            draft = Draft(bearing, units)
            envelope(draft)
        return draft.finished()

    return section


@drafted
def envelope_only(draft: Draft) -> None:
    envelope(draft, "a section of this type is not available")
