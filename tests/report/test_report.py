import subprocess
import sys
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
import typst
from pypdf import PdfReader
from PySide6.QtGui import QImage

from bearingdesk.api.options import calculation_from
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI_KN, UNIT_SYSTEMS
from bearingdesk.core.inputs.mounting_choices import MountingChoices
from bearingdesk.core.working.blocks import percent
from bearingdesk.core.working.wording import for_paper
from bearingdesk.paths import EXAMPLES
from bearingdesk.project import storage
from bearingdesk.project.document import Project, TitleBlock
from bearingdesk.report import fonts, typesetting
from bearingdesk.report.typesetting import Report
from bearingdesk.report.writing import write_report
from bearingdesk.version import VERSION

# THK's worked example for a horizontal table.
TURNTABLE = {"fr": 2450, "fa": 6860, "moment": 1372, "speed": 10, "load_factor": 1.2}
MARKUP = '#panic("x") $a^2$ *b* _c_ <d> @e \\ `f` ] // -- "g" &amp;'


@pytest.fixture
def calculation(catalog):
    def make(designation="RB25025", name="Table", **options):
        made = calculation_from(designation, options or TURNTABLE, catalog)
        return replace(made, name=name, report_mounting=False)

    return make


@pytest.fixture
def printed(catalog, tmp_path):
    """The text of each page. It has no spaces, since pypdf can only guess where they are."""

    def pages(*calculations, title=None, **options):
        assert write_report(Project(title or TitleBlock(), calculations), catalog, tmp_path / "r.pdf", **options) == []
        return [tight(page.extract_text()) for page in PdfReader(tmp_path / "r.pdf").pages]

    return pages


def tight(text):
    return "".join(text.split())


def ink(png):
    image = QImage.fromData(png).convertToFormat(QImage.Format.Format_Grayscale8)
    return np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)[:, : image.width()] < 250


def test_a_ring_from_title_block_to_plots(calculation, printed, tmp_path):
    title = TitleBlock("Index unit", "AB", "CD", "1 March 2027", "R7")
    pages = printed(replace(calculation(), notes="Loads as measured."), title=title)
    assert len(pages) <= 5
    for words in ("Index unit", "Author AB", "Checked by CD", "1 March 2027", "Revision R7", "Signature", "PASSES"):
        assert tight(words) in pages[0]
    for number, page in enumerate(pages, 1):
        assert f"Page{number}of{len(pages)}" in page
        assert f"BearingDesk{VERSION}" in page
    whole = "".join(pages)
    assert whole.count("transcribed") == 1 and tight("A language model transcribed") in pages[0]
    order = ("Source: THK", "Duty", "2.45 6.86 1372 10", "Loads as measured.", "Static safety 9.7", "rigid rings")
    order += ("Appendix A: Working", "N and mm", "69300 N (69.3 kN)", "Appendix B: All plots", "Appendix C: Tables")
    places = [whole.index(tight(words)) for words in order]
    assert places == sorted(places)
    assert not any(page.images for page in PdfReader(tmp_path / "r.pdf").pages)


@pytest.mark.parametrize(
    ("units", "paper", "rating", "size"),
    [
        ("N", "a4", "69,300N", (595, 842)),
        ("kgf", "a4", "7067kgf", (595, 842)),
        ("us", "letter", "15,580lbf", (612, 792)),
    ],
)
def test_units_and_paper(calculation, printed, tmp_path, units, paper, rating, size):
    whole = "".join(printed(calculation(), units=UNIT_SYSTEMS[units], paper=paper))
    assert rating in whole
    assert "69300N" in whole
    assert date.today().isoformat() in whole
    box = PdfReader(tmp_path / "r.pdf").pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_every_check_and_note_is_in_the_brief_report(calculation, printed, rated):
    duty = {"fr": 9000, "fa": 500, "speed": 30000, "life": 50000, "max_tilt": 1}
    front = "".join(printed(calculation("6205", **duty), brief=True))
    rating = rated("6205", **duty)
    assert {check.status for check in rating.checks} == {"pass", "warn", "fail"}
    assert "FAILS" in front.partition("Status")[0]
    for said in (*rating.checks, *rating.notes):
        assert tight(for_paper(said.text)) in front


@pytest.mark.parametrize(
    ("utilisation", "text"), [(1.0, "100 %"), (1.001, "101 %"), (0.07, "7 %"), (np.inf, "> 999 %")]
)
def test_an_exceeded_limit_never_reads_as_met(utilisation, text):
    assert percent(utilisation) == text


def test_markup_prints_as_typed(calculation, printed):
    cases = [{"name": f"case{MARKUP}", "fr": 9000, "speed": 10}, {"fr": 1000, "speed": 5}]
    named = replace(calculation(name=f"name{MARKUP}", loads=cases), notes=f"notes{MARKUP}\x00\r\n")
    fields = ("project", "author", "checked_by", "date", "revision", "company", "document_number")
    whole = "".join(printed(named, title=TitleBlock(**{field: field + MARKUP for field in fields})))
    for place in (*fields, "name", "notes", "Life:case"):
        assert tight(place + MARKUP) in whole


def test_korean_and_chinese_print(calculation, printed):
    if len(fonts.families(set("한"))) == len(fonts.OWN_FAMILIES) or fonts.font_warnings(set("회전台转")):
        pytest.skip("no font for Korean and Chinese")
    assert "회전转台" in printed(calculation(name="회전 转台"))[0]


def test_only_a_character_without_a_font_is_warned_of(calculation, catalog, tmp_path, monkeypatch):
    monkeypatch.setattr(fonts, "installed", lambda: typst.Fonts(include_system_fonts=False))
    project = Project(calculations=(calculation(name="Größe Ж 회"),))
    (warning,) = write_report(project, catalog, tmp_path / "r.pdf")
    assert "회 (U+D68C)" in warning
    assert warning.count("U+") == 1


def test_the_summary_gives_verdict_and_page(calculation, printed):
    pages = printed(calculation(name="First"), calculation("6205", "Second", fr=1000, moment=50))
    second = next(number for number, page in enumerate(pages, 1) if number > 1 and "FAILS" in page)
    assert "passes,lifenotchecked1" in pages[0].partition("First")[2].partition("Second")[0]
    assert f"fails{second}" in pages[0].partition("Second")[2]


def test_a_calculation_that_cannot_be_rated_is_refused_by_name(calculation, catalog, tmp_path):
    unknown = calculation(name="Lost").with_position(0, designation="RB99999")
    twofold = calculation(name="Torn", fr=1, speed=1, swing=30, cycles=2)
    with pytest.raises(InputError, match=r'"Lost".*RB99999.*\n.*"Torn".*one motion'):
        write_report(Project(calculations=(calculation(), unknown, twofold)), catalog, tmp_path / "r.pdf")
    assert not list(tmp_path.iterdir())


def test_mounting_and_comparison_follow_their_flags(calculation, printed):
    compared = calculation().with_position(0, compared=("RB25025", "RE25040"))
    without = "".join(printed(replace(compared, report_comparison=False)))
    with_both = "".join(printed(replace(compared, report_mounting=True)))
    for words in ("RE25040", "Mountingandorder"):
        assert words in with_both
        assert words not in without


def test_the_sheet_for_the_fitter_is_a_page_of_its_own(calculation, printed):
    *_, before, sheet = printed(replace(calculation("6205", fr=1000), report_mounting=True))
    assert "Assemblyof6205" in sheet
    assert "Untilitisused" in sheet
    assert "Axiallocation" in before
    assert "Axiallocation" not in sheet


def test_a_warning_of_the_mounting_is_in_the_summary_and_on_the_first_page(calculation, printed):
    # The inner ring is 60 K warmer than the outer, which takes up all the clearance.
    hot = replace(calculation("6205", fr=1000), report_mounting=True)
    hot = hot.with_position(0, mounting=MountingChoices(temperature_difference_K=60))
    summary, _, first = printed(hot, calculation("6205", moment=5))[0].partition("Itsmountingwarns")
    assert "operatingclearance" in summary
    assert "operatingclearance" in first.partition("Duty")[0]


def test_a_machine_with_two_bearings_shows_both_and_its_own_checks(printed):
    shaft = storage.load(EXAMPLES / "gearbox-shaft.bdesk").calculations[0]
    front, _, rest = "".join(printed(replace(shaft, report_mounting=False))).partition("AppendixA")
    assert "Systemlife" in front
    assert "Shaftontwobearings" in front
    for name, position in zip(shaft.position_names, shaft.positions, strict=True):
        assert tight(position.designation) in front
        assert tight(f"Rating: {name}") in rest


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.bdesk")), ids=lambda path: path.stem)
def test_an_example_needs_no_font_of_the_system(path, catalog, monkeypatch):
    monkeypatch.setattr(fonts, "installed", lambda: typst.Fonts(include_system_fonts=False))
    assert Report(storage.load(path), catalog, SI_KN, "a4").warnings == []


def test_long_names_and_formulas_stay_within_the_margins(calculation, catalog):
    word = "W" * 300
    cases = [{"name": word, "fr": 1234.5 * n, "fa": 321.9 * n, "speed": 123.45 * n} for n in range(1, 7)]
    long = replace(calculation("6309", word, loads=cases, viscosity_40=68), notes=word)
    project = Project(TitleBlock(*[word] * 7), (long,))
    for page in map(ink, Report(project, catalog, SI_KN, "a4").pages(72)):
        assert page[:, 57:556].any()
        assert not page[:, :54].any()
        assert not page[:, 558:].any()
        assert not page[:20].any()


def test_every_row_of_a_long_table_is_printed_under_a_heading(calculation, printed):
    pages = printed(calculation(loads=[{"name": f"step-{n}-", "fr": 1000, "fa": n, "speed": 10} for n in range(130)]))
    whole = "".join(pages)
    assert all(f"step-{n}-" in whole for n in range(130))
    assert sum("RadialloadFr[kN]" in page for page in pages) >= 3


def test_pages_set_part_by_part_are_those_of_the_whole(calculation, catalog, monkeypatch):
    monkeypatch.setattr(typesetting, "_MOST_ABOVE_A_CHAPTER", 0)
    project = Project(calculations=(calculation("6205", "A", fr=1000), calculation("6206", "B", moment=5)))
    report = Report(project, catalog, SI_KN, "letter")
    assert list(report.pages(50)) == report._pictures(report._front, report._chapters, None, 50)


def test_a_long_report_joined_from_parts_reads_like_the_whole(calculation, printed, monkeypatch):
    calculations = [calculation("6205", name, moment=5) for name in ("One", "", "Three")]
    monkeypatch.setattr(typesetting, "_MOST_ABOVE_A_CHAPTER", 0)
    whole = printed(*calculations)
    monkeypatch.setattr(typesetting, "_MOST_AT_ONCE", 2)
    monkeypatch.setattr(typesetting, "_PART", 2)
    assert printed(*calculations) == whole


def test_the_package_is_cheap_to_import():
    code = (
        "import sys, bearingdesk.pictures.plot_svg; sys.exit(bool({'typst', 'sqlite3', 'PySide6'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=EXAMPLES.parent.parent, check=False).returncode == 0


def test_the_first_page_says_what_a_pass_does_not_cover(calculation, printed):
    first = printed(calculation())[0]
    assert tight("LIFE NOT CHECKED") in first and tight("RB25025 CC0 THK") in first
    with_life = printed(calculation(**TURNTABLE, life=1000))[0]
    assert tight("The tilt is not part of the verdict") in with_life and tight("LIFE NOT CHECKED") not in with_life


def test_limits_of_size_have_five_decimals_in_inches(calculation, printed):
    whole = "".join(printed(replace(calculation("6205", fr=1000), report_mounting=True), units=UNIT_SYSTEMS["us"]))
    # 25 mm and 24.99 mm
    assert "0.984250.98386" in whole
