"""From a rated bearing to its order, its fits and the figures for the drawing."""

from collections.abc import Iterator

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.origins import typed_designation
from bearingdesk.core.families import FAMILIES, order_of
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.mounting.fits import refuse_unused_zones
from bearingdesk.core.mounting.job import Job, Page, explain_load_direction
from bearingdesk.core.working.blocks import Check, Section
from bearingdesk.project.evaluate import Outcome, study


def mounting_pages(outcome: Outcome, position: int, units: Units = SI, checks_only: bool = False) -> list[Page]:
    """One page for each subject that applies to the bearing. `units` are for figures in drawings and sentences."""
    bearing, calculation = outcome.ratings[position].bearing, outcome.calculation
    code = order_of(bearing, outcome.catalog.table)
    choices, direction = calculation.positions[position].mounting, ""
    if machine := calculation.machine:
        choices, direction = machine.mounted(position, choices), machine.load_direction(position, outcome.fitted)
    job = Job(study(outcome, position), choices, code, units, direction, checks_only)
    FAMILIES[bearing.family].fill_pages(job)
    if typed := typed_designation(calculation.positions[position].stands_for):
        job.order.note(f"These pages are for {bearing.designation}, which stands in for {typed}.")
    explain_load_direction(job)
    refuse_unused_zones(job)
    return job.pages


def mounting_sections(outcome: Outcome, position: int, units: Units = SI) -> list[Section]:
    return [Section(page.title, tuple(page.blocks)) for page in mounting_pages(outcome, position, units)]


def mounting_faults(outcome: Outcome, position: int) -> list[Check]:
    """The checks of the mounting that warn or fail. They are not in the verdict."""
    blocks = (block for page in mounting_pages(outcome, position, checks_only=True) for block in page.blocks)
    return [block for block in blocks if isinstance(block, Check) and block.status != "pass"]


def faults_to_tell(outcome: Outcome) -> Iterator[tuple[Check, bool]]:
    """Those that the report shows, and failures of a mounting that the user has chosen. Only the latter are True."""
    calculation = outcome.calculation
    for index, position in enumerate(calculation.positions[: len(outcome.ratings)]):
        chosen = position.mounting != MountingChoices()
        for check in mounting_faults(outcome, index) if chosen or calculation.report_mounting else ():
            decisive = chosen and check.status == "fail"
            if decisive or calculation.report_mounting:
                yield check, decisive
