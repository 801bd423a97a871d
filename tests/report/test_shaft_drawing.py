from dataclasses import replace

from pypdf import PdfReader

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.paths import EXAMPLES
from bearingdesk.project import storage
from bearingdesk.project.document import Project
from bearingdesk.report.writing import write_report


def test_the_drawing_is_printed_in_the_reports_units(catalog, tmp_path):
    shaft = replace(storage.load(EXAMPLES / "gearbox-shaft.bdesk").calculations[0], report_mounting=False)
    write_report(Project(calculations=[shaft]), catalog, tmp_path / "r.pdf", units=UNIT_SYSTEMS["us"])
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(tmp_path / "r.pdf").pages)
    assert "G1:Ø9.449" in text and "G1:Ø240" not in text
