"""The document: immutable, plain data. An edit makes a new one with dataclasses.replace."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs import declaration as inputs
from bearingdesk.core.inputs.declaration import Inputs, flag, number, record, records, text, texts
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.machines import machine_class
from bearingdesk.core.machines.model import Machine
from bearingdesk.project.plain import from_plain, to_plain

if TYPE_CHECKING:
    from bearingdesk.core.machines.measured_run import TimeSeries

Figures = tuple[tuple[str, float | str], ...]
MOST_COMPARED = 5


def _limit(label: str, unit: str) -> Any:
    return number(label, None, unit, minimum=0, help="Only bearings within this limit are listed.")


@dataclass(frozen=True)
class Room(Inputs):
    """The space and mass that a bearing may take."""

    min_bore_mm: float | None = _limit("Least bore", "mm")
    max_bore_mm: float | None = _limit("Largest bore", "mm")
    min_outer_mm: float | None = _limit("Least outer diameter", "mm")
    max_outer_mm: float | None = _limit("Largest outer diameter", "mm")
    max_width_mm: float | None = _limit("Largest width", "mm")
    max_mass_kg: float | None = _limit("Largest mass", "kg")


@dataclass(frozen=True)
class Position(Inputs):
    """A place for a bearing in the machine, and the bearing chosen for it."""

    designation: str = text("Bearing", "RB25025")  # the model alone; the rest of an order code is in the fields below
    figures: Figures = inputs.figures("Your figures")  # in place of the catalogue's
    installation: Installation = record("Installation", Installation())
    mounting: MountingChoices = record("Mounting", MountingChoices())
    room: Room = record("Room", Room())
    compared: tuple[str, ...] = texts("Compared bearings")
    rated_with: Figures = inputs.figures("Ratings used")  # when last saved, so that a corrected catalogue is noticed
    stands_for: str = text("Stands for")  # another maker's bearing, in whose place this one is rated


def _load_machine(plain: Any) -> Machine:
    if not isinstance(plain, dict) or not isinstance(plain.get("kind"), str):
        raise InputError("The machine has no kind.")
    return from_plain(machine_class(plain["kind"]), {key: value for key, value in plain.items() if key != "kind"})


def _load_series(plain: Any) -> TimeSeries:
    from bearingdesk.core.machines.measured_run import TimeSeries

    return TimeSeries.from_plain(plain)


@dataclass(frozen=True)
class Calculation(Inputs):
    """The loads come from the machine if there is one, else from the series if there is one, else from duty.cases."""

    name: str = text("Name", "Calculation")
    notes: str = text("Notes", help="Printed in the report.")
    duty: Duty = record("Duty", Duty())
    positions: tuple[Position, ...] = records("Bearings", Position, (Position(),))
    machine: Machine | None = inputs.custom("Machine", _load_machine, lambda m: {"kind": m.kind} | to_plain(m))
    series: TimeSeries | None = inputs.custom("Measured run", _load_series, lambda series: series.to_plain())
    report_mounting: bool = flag(
        "Mounting and order data in the report", True, help="Order code, accuracy, fits and surroundings."
    )
    report_comparison: bool = flag(
        "Comparison in the report", True, help="The bearings ticked for comparison, side by side."
    )
    # Of imported loads whose file named no unit, each as in "Fr in N". Unlikely loads then warn in the verdict.
    assumed_units: tuple[str, ...] = texts("Assumed units")

    def __post_init__(self) -> None:
        super().__post_init__()
        if len(self.positions) < len(self.position_names):
            raise InputError(f"The calculation needs {len(self.position_names)} bearing(s).", field="positions")

    @property
    def position_names(self) -> tuple[str, ...]:
        """Of the positions in use. Any further ones are kept for when their machine is chosen again."""
        return self.machine.positions if self.machine else ("Bearing",)

    def with_position(self, index: int, **changes: Any) -> Calculation:
        changed = replace(self.positions[index], **changes)
        return replace(self, positions=(*self.positions[:index], changed, *self.positions[index + 1 :]))


@dataclass(frozen=True)
class OwnBearing(Inputs):
    """A copy of one of the user's own bearings, so that the project opens anywhere."""

    figures: Figures = inputs.figures("Own bearing")


def _load_logo(plain: Any) -> str:
    if not isinstance(plain, str):
        raise InputError("The logo must be a picture's file in Base64, or null.")
    return plain


@dataclass(frozen=True)
class TitleBlock(Inputs):
    project: str = text("Project", help="The machine or the order that the calculations belong to.")
    author: str = text("Author", help="Who made the calculation.")
    checked_by: str = text("Checked by", help="Who checks and signs it.")
    date: str = text("Date", blank="the day of printing", help="Printed as you type it.")
    revision: str = text("Revision", help="Your revision mark, such as A or 02.")
    company: str = text("Company", help="Heads the report, and is remembered for new projects.")
    document_number: str = text("Document number", help="Printed on every page.")
    # The Base64 of a picture's file. The report checks it, so that a damaged one does not lock the project.
    logo: str | None = inputs.custom("Logo", _load_logo, str)


@dataclass(frozen=True)
class Project(Inputs):
    title_block: TitleBlock = record("Title block", TitleBlock())
    calculations: tuple[Calculation, ...] = records("Calculations", Calculation, (Calculation(),))
    own_bearings: tuple[OwnBearing, ...] = records("Own bearings", OwnBearing)

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.calculations:
            raise InputError("A project needs at least one calculation.", field="calculations")

    def with_calculation(self, index: int, calculation: Calculation) -> Project:
        return replace(self, calculations=(*self.calculations[:index], calculation, *self.calculations[index + 1 :]))
