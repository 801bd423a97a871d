"""The jobs that a new project can start with, and a calculation whose bearing is still to be chosen."""

from dataclasses import replace

from bearingdesk.project.document import Calculation, Position, Project

# By job, the name of its calculation and its kind of machine.
JOBS = {
    "check": ("Bearing check", ""),
    "find": ("Bearing selection", ""),
    "shaft": ("Shaft", "shaft"),
    "rotary_table": ("Rotary table", "rotary_table"),
    "slide": ("Slide", "slide"),
    "run": ("Measured run", ""),
}
_COMMONEST = "6205"


def new_project(job: str) -> Project:
    """The loads on a shaft's or a slide's two bearings depend on both, so those start on a usual pair."""
    name, kind = JOBS[job]
    calculation = Calculation(name, positions=(Position(""),))
    if kind:
        from bearingdesk.project.machines import with_machine

        calculation = with_machine(calculation, kind)
    return Project(calculations=(calculation,))


def stand_in(calculation: Calculation, position: int) -> str:
    """The chosen bearing or, while there is none, one of the usual kind: it says which inputs to show."""
    usual = calculation.machine.first_bearings if calculation.machine else (_COMMONEST,)
    return calculation.positions[position].designation or usual[min(position, len(usual) - 1)]


def with_stand_ins(calculation: Calculation) -> Calculation:
    """So that the catalogue can be ranked before a bearing is chosen."""
    if all(position.designation for position in calculation.positions):
        return calculation
    positions = (replace(each, designation=stand_in(calculation, n)) for n, each in enumerate(calculation.positions))
    return replace(calculation, positions=tuple(positions))
