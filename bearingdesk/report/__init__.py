"""A project as a PDF, and plots and drawings as SVG. The window imports this package, so it loads nothing itself."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from bearingdesk.core.units import SI_KN, Units

if TYPE_CHECKING:
    from pathlib import Path

    from bearingdesk.catalog import Catalog
    from bearingdesk.project.document import Project

PAPERS = {"a4": "A4", "letter": "Letter"}
# Told what is going on, how much of it is done and how much there is (0 if unknown). It may raise to cancel.
Progress = Callable[[str, int, int], None]


def write_report(
    project: Project, catalog: Catalog, path: Path, *, units: Units = SI_KN, paper: str = "a4"
) -> list[str]:
    """Writes the PDF and returns any warnings about it. Raises InputError if a calculation cannot be rated."""
    from bearingdesk.project.files import write_safely
    from bearingdesk.report.typesetting import Report

    report = Report(project, catalog, units, paper)
    write_safely(path, report.pdf())
    return report.warnings
