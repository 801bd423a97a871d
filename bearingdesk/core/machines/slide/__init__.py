"""A table that slides on flat rollers, on a 90° V way and a flat way."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.run import MachineChecks
from bearingdesk.core.inputs.cases import Cases, cases_of
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.model import Fitted, Machine
from bearingdesk.core.machines.slide.checks import TIPS, check_way
from bearingdesk.core.machines.slide.inputs import SlideForce, SlideInputs, SlideMass
from bearingdesk.core.machines.slide.sketch import slide_sketch
from bearingdesk.core.machines.slide.statics import stretches, worst_lean
from bearingdesk.core.machines.slide.working import WAYS, slide_working
from bearingdesk.core.working.blocks import Section
from bearingdesk.core.working.drawing import Drawing

__all__ = ["Slide", "SlideForce", "SlideMass"]

_OWN_SPEED = "Each part of the stroke counts with the cycles a minute that give its own speed."
_WRONG_CAGE = (
    "The V way needs a cage that is folded to 90°, with a row of rollers on each flank. Take an FTW.",
    "The flat way needs a flat cage with one row of rollers. Take an FT.",
)


@dataclass(frozen=True)
class Slide(SlideInputs):
    kind = "slide"
    title = "Slide on flat rollers"
    positions = WAYS
    first_bearings = ("FTW4030V-150", "FT4030-150")
    headline = ("L_c",)
    decides = Machine.decides | {"loaded_length_mm", "bed_length_mm"}

    @classmethod
    def starting(cls) -> "Slide":
        return cls(masses=())

    def sketch(self, fitted: Sequence[Fitted] = (), units: Units = SI) -> Drawing:
        return slide_sketch(self, units)

    def cases(self, position: int, candidates: BearingSet, fitted: Sequence[Fitted]) -> Cases:
        found = stretches(self)
        cases = cases_of(
            [stretch.share / stretch.pace for stretch in found],
            [stretch.name for stretch in found],
            (_OWN_SPEED,) if self.acceleration_m_per_s2 else (),
            radial_N=[stretch.load(position) for stretch in found],
            stroke_mm=self.stroke_mm,
            cycles_per_min=[self.cycles_per_min * stretch.pace for stretch in found],
        )
        folded = candidates.has("90-degree-v")
        wrong = np.isnan(candidates["unit_length_mm"]) | (folded if position else ~folded)
        tips = np.full(wrong.shape, worst_lean(self)[0] >= 3)
        return cases._replace(
            unsuited=(("Kind of way", wrong, _WRONG_CAGE[position]), ("Table on its ways", tips, TIPS))
        )

    def checks(self, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables) -> MachineChecks:
        return partial(check_way, slide=self, position=position, fitted=fitted)

    def installed(self, position: int, installation: Installation) -> Installation:
        return replace(installation, loaded_length_mm=self.table_length_mm, bed_length_mm=self.bed_length_mm)

    def working(self, fitted: Sequence[Fitted], ratings: Sequence[Rating]) -> list[Section]:
        return [Section(self.title, (self.sketch(),)), *slide_working(self, ratings)]
