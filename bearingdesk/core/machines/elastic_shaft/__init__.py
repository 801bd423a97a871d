"""An elastic shaft on two to six bearings."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from bearingdesk.core.basics.arrays import Tables
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.run import MachineChecks
from bearingdesk.core.inner.equilibrium import X, Y
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.machines.elastic_shaft.checks import ElasticChecks, shaft_cases
from bearingdesk.core.machines.elastic_shaft.faults import check_bearings, check_shape
from bearingdesk.core.machines.elastic_shaft.inputs import LETTERS, ElasticInputs, ShaftSection, Support
from bearingdesk.core.machines.elastic_shaft.lines import line_plots
from bearingdesk.core.machines.elastic_shaft.preload import life_against_preload
from bearingdesk.core.machines.elastic_shaft.solution import solution_of
from bearingdesk.core.machines.elastic_shaft.working import shaft_working
from bearingdesk.core.machines.model import Fitted, Machine, direction_of
from bearingdesk.core.machines.shaft.sketch import shaft_sketch
from bearingdesk.core.working.blocks import Section
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.plot import Plot

__all__ = ["ElasticShaft", "ShaftSection", "Support"]


@dataclass(frozen=True)
class ElasticShaft(ElasticInputs):
    kind = "elastic_shaft"
    title = "Elastic shaft"
    first_bearings = ("6308", "NU208-E-TVP2")
    headline = ("L_nmh", "w_max", "c_P", "n_c_1")
    decides = Machine.decides | {"housing_material"}
    supplants = frozenset({"max_deflection_um", "arm_mm"})  # by its point of interest
    yields = True

    @property
    def positions(self) -> tuple[str, ...]:  # type: ignore[override]
        return tuple(f"Bearing {letter}" for letter in LETTERS[: len(self.supports)])

    def sketch(self, fitted: Sequence[Fitted] = (), units: Units = SI) -> Drawing:
        return shaft_sketch(self, fitted, units)

    def check(self, fitted: Sequence[Fitted]) -> None:
        check_shape(self)
        check_bearings(self, fitted)
        if fault := solution_of(self, fitted).fault:
            raise fault

    def plots(
        self, fitted: Sequence[Fitted], state: int | None = None, only: Collection[str] | None = None
    ) -> list[Plot]:
        solution = solution_of(self, fitted)
        preload = life_against_preload(solution) if only is None or "preload" in only else None
        return [*line_plots(solution, state, only), *filter(None, [preload])]

    def cases(self, position: int, candidates: BearingSet, fitted: Sequence[Fitted]) -> Cases:
        return shaft_cases(self, position, candidates, fitted)

    def checks(self, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables) -> MachineChecks:
        return ElasticChecks(self, position, fitted, duty, tables)

    def installed(self, position: int, installation: Installation) -> Installation:
        return replace(installation, housing_material="aluminium" if self.housing_material == "aluminium" else "steel")

    def mounted(self, position: int, choices: MountingChoices) -> MountingChoices:
        bore = max(part.bore_mm for part in self.sections_at(self.supports[position].position_mm))
        if choices.shaft_bore_mm is None and bore:
            choices = replace(choices, shaft_bore_mm=bore)
        shaft_C, housing_C = self.shaft_temperature_C, self.housing_temperature_C
        if choices.temperature_difference_K is None and shaft_C is not None and housing_C is not None:
            choices = replace(choices, temperature_difference_K=min(max(shaft_C - housing_C, -100), 200))
        return choices

    def load_direction(self, position: int, fitted: Sequence[Fitted]) -> str:
        force = solution_of(self, fitted).forces[position]
        round_the_circle = (force[X] + 1j * force[Y]).reshape(len(self.states), -1)
        standing = round_the_circle.mean(axis=1, keepdims=True)
        return direction_of(float(np.abs(standing).max()), float(np.abs(round_the_circle - standing).max()))

    def working(self, fitted: Sequence[Fitted], ratings: Sequence[Rating]) -> list[Section]:
        return [Section(self.title, (self.sketch(fitted),)), *shaft_working(solution_of(self, fitted), ratings)]
