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


def blank_calculation(name: str) -> Calculation:
    return Calculation(name, positions=(Position(""),))


def unchosen(calculation: Calculation) -> list[str]:
    """The names of the positions that have no bearing yet."""
    named = zip(calculation.position_names, calculation.positions, strict=False)
    return [name for name, position in named if not position.designation]


def new_project(job: str) -> Project:
    name, kind = JOBS[job]
    calculation = blank_calculation(name)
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
