"""Writes a project's report to a file."""

from pathlib import Path

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.units import SI_KN, Units
from bearingdesk.files import write_safely
from bearingdesk.project.document import Project
from bearingdesk.report import APPENDICES
from bearingdesk.report.typesetting import Report


def write_report(
    project: Project, catalog: Catalog, path: Path, *, units: Units = SI_KN, paper: str = "a4", brief: bool = False
) -> list[str]:
    """Writes the PDF and returns any warnings about it. Raises InputError if a calculation cannot be rated."""
    report = Report(project, catalog, units, paper, appendices=() if brief else APPENDICES)
    write_safely(path, report.pdf())
    return report.warnings
