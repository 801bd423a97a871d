"""A dimensioned section of any bearing, made from its figures. The axis is y = 0, the left face x = 0."""

from collections.abc import Callable

from bearingdesk.core.bearing import Bearing
from bearingdesk.core.drawing import Drawing
from bearingdesk.core.families.drawings import (
    axial,
    ball,
    combined,
    cross_roller,
    inclined,
    needle,
    roller,
    track_roller,
)
from bearingdesk.core.families.drawings.draft import Draft
from bearingdesk.core.families.drawings.figures import Figures
from bearingdesk.core.families.drawings.flat_roller import flat_roller
from bearingdesk.core.families.drawings.parts import envelope
from bearingdesk.core.units import SI, Units

_SECTIONS: dict[str, Callable[[Draft], None]] = {
    "cross_roller": cross_roller.ring,
    "deep_groove_ball": ball.deep_groove,
    "angular_contact_ball": ball.angular_contact,
    "double_row_angular_contact_ball": ball.double_row_angular_contact,
    "spindle": ball.angular_contact,
    "cylindrical_roller": roller.caged,
    "cylindrical_roller_low_friction": roller.low_friction,
    "cylindrical_roller_full_complement": roller.full_complement,
    "cylindrical_roller_double_row_full_complement": roller.double_row_full_complement,
    "cable_sheave": roller.cable_sheave,
    "cylindrical_roller_high_precision": roller.high_precision,
    "tapered_roller": inclined.tapered,
    "tapered_roller_pair": inclined.tapered_pair,
    "spherical_roller": inclined.spherical,
    "needle_cage": needle.cage_assembly,
    "drawn_cup_needle": needle.drawn_cup,
    "machined_needle": needle.machined,
    "aligning_needle": needle.aligning,
    "combined_needle": combined.combined,
    "roller_clutch": needle.clutch,
    "axial_ball": axial.ball,
    "axial_cylindrical_roller": axial.cylindrical,
    "axial_spherical_roller": axial.spherical,
    "yoke_track_roller": track_roller.yoke,
    "stud_track_roller": track_roller.stud,
    "ball_track_roller": track_roller.ball,
}


def section_drawing(bearing: Bearing, units: Units = SI) -> Drawing:
    """The bearing to scale, in mm, with its dimensions written in `units`.

    Figures from which its kind cannot be drawn give the plain envelope, and the note says so.
    """
    if bearing.family == "flat_roller":
        return flat_roller(Figures(bearing, units))
    draft = Draft(bearing, units)
    try:
        _SECTIONS.get(bearing.family, envelope)(draft)
        sound = draft.is_sound()
    except ZeroDivisionError:  # a part of no size, such as where the bore equals the outer diameter
        sound = False
    if not sound:
        draft = Draft(bearing, units)
        envelope(draft)
    return draft.finished()
