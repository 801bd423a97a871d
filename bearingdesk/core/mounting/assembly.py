"""The sheet that a fitter takes to the bench: the steps in order, the lubricant, removal and storage."""

from collections.abc import Iterable
from typing import NamedTuple

from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job
from bearingdesk.core.working.blocks import Quantity, Role

_LIFTED_BY_TWO_KG = 20.0


class Task(NamedTuple):
    text: str  # holds no figure that depends on the display units
    figure: Quantity | None = None  # ends the sentence


class Care(NamedTuple):
    """A line on the lubricant, or on keeping the bearing."""

    item: str
    text: str
    figure: Quantity | None = None


def celsius(value: float) -> Quantity:
    return Quantity(round(value), "°C", 3)


def measuring(fits: Fits) -> Task:
    zones = ", ".join(f"{part} {fit.zone}" for part, fit in fits.items() if fit.zone)
    return Task(f"Clean and deburr the seats, and measure them{f' ({zones})' * bool(zones)}.")


def lifting(job: Job) -> list[Task]:
    mass = job.bearing.get("mass_kg") or 0.0
    task = Task("Do not lift it alone: take a hoist or a second person. It weighs", Quantity(mass, "kg"))
    return [task] if mass >= _LIFTED_BY_TWO_KG else []


def _sentence(job: Job, text: str, figure: Quantity | None) -> str:
    return text if figure is None else f"{text} {job.units.text(*figure)}."


def show_tasks(job: Job, title: str, tasks: Iterable[Task]) -> None:
    rows = ((str(number), _sentence(job, *task)) for number, task in enumerate(tasks, 1))
    job.assembly.table(title, ("Step", "What to do"), rows)


def show_steps(job: Job, tasks: Iterable[Task]) -> None:
    """Its title names the bearing, since the sheet leaves the report."""
    show_tasks(job, f"Assembly of {job.code.write(job.ordered)}", tasks)


def show_care(job: Job, title: str, lines: Iterable[Care], role: Role = "") -> None:
    rows = ((item, _sentence(job, text, end)) for item, text, end in lines)
    job.assembly.table(title, ("Item", "What to do"), rows, role=role)
