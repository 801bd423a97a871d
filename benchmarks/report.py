"""Time of a report against its size: python benchmarks/report.py [calculations ...]"""

import sys
import tempfile
import time
from dataclasses import replace
from itertools import product
from pathlib import Path

from pypdf import PdfReader

from bearingdesk.catalog import shipped_catalog
from bearingdesk.paths import EXAMPLES
from bearingdesk.project import storage
from bearingdesk.project.document import Project
from bearingdesk.report.writing import write_report


def project_of(count: int) -> Project:
    """The turntable under a different load each time, so that typst cannot reuse a page."""
    first = storage.load(EXAMPLES / "turntable.bdesk").calculations[0]
    loaded = (tuple(replace(case, radial_N=case.radial_N + 7 * n) for case in first.duty.cases) for n in range(count))
    return Project(calculations=tuple(replace(first, duty=replace(first.duty, cases=cases)) for cases in loaded))


def main() -> None:
    print("report  calculations  pages     MB  processor s  s a calculation")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "report.pdf"
        for brief, count in product((True, False), map(int, sys.argv[1:] or (1, 10, 50, 200))):
            project, start = project_of(count), time.process_time()
            write_report(project, shipped_catalog(), path, brief=brief)
            seconds = time.process_time() - start
            pages, size = len(PdfReader(path).pages), path.stat().st_size / 1e6
            kind = "brief" if brief else "whole"
            print(f"{kind:7} {count:12} {pages:6} {size:6.1f} {seconds:12.1f} {seconds / count:16.2f}")


if __name__ == "__main__":
    main()
