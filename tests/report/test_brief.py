"""The pages that are signed."""

import re
import subprocess
import sys
from dataclasses import replace
from io import BytesIO

import pytest
from pypdf import PdfReader

import bearingdesk
from bearingdesk.api.options import calculation_from
from bearingdesk.core.basics.units import SI_KN, UNIT_SYSTEMS
from bearingdesk.core.families import CATALOGUED
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.rotary_table import RotaryTable, TableMass
from bearingdesk.core.mounting.job import Page
from bearingdesk.core.working.wording import for_paper
from bearingdesk.paths import EXAMPLES
from bearingdesk.project import storage
from bearingdesk.project.document import Calculation, Position, Project, TitleBlock
from bearingdesk.project.evaluate import evaluate
from bearingdesk.report import APPENDICES
from bearingdesk.report.typesetting import Report

FOR_THE_SCREEN = re.compile("Enter|youtype|yougive|youchoose|[gG]iveyour|asyourown|Chooseit|inDXF|roller_count")
DUTIES = (
    {"fr": 900, "speed": 100},
    {"fa": 900, "speed": 100},
    {"fr": 900, "stroke": 100, "cycles": 5},
    {"torque": 1, "speed": 100},
)


def tight(text):
    return "".join(text.split())


@pytest.fixture
def printed(catalog):
    """The text of each page, without spaces. Letter is the shorter paper."""

    def pages(project, appendices=(), units=SI_KN):
        project = project if isinstance(project, Project) else Project(calculations=(project,))
        pdf = Report(project, catalog, units, "letter", appendices=appendices).pdf()
        return [tight(page.extract_text()) for page in PdfReader(BytesIO(pdf)).pages]

    return pages


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.bdesk")), ids=lambda path: path.stem)
def test_an_example_has_two_pages_a_bearing_and_every_check(path, printed, catalog):
    project = storage.load(path)
    pages = printed(project, units=UNIT_SYSTEMS["us"])
    assert len(pages) <= 2 * sum(len(calculation.position_names) for calculation in project.calculations)
    assert "Signature" in pages[0] and "lbf" in pages[0]
    assert "noroomfortheplots" not in "".join(pages)
    assert not FOR_THE_SCREEN.search("".join(pages))
    for rating in evaluate(project.calculations[0], catalog).ratings:
        for check in rating.checks:
            assert tight(check.title) in ("".join(pages[:2]) if check.status == "pass" else pages[0])


def test_a_machines_parts_print_with_what_counts_for_them(printed):
    gears, spindle = (printed(storage.load(EXAMPLES / f"{name}-shaft.bdesk"))[1] for name in ("gearbox", "spindle"))
    assert "Helix" in gears and "Cone" not in gears and "Apex" not in gears
    assert "BearingA108Locates" in spindle and "F1cut00.4" in spindle


def test_an_ordinary_motor_is_signed_without_a_warning(printed):
    assert "WARNING" not in printed(storage.load(EXAMPLES / "motor-shaft.bdesk"))[0]


@pytest.mark.parametrize("family", CATALOGUED)
def test_every_family_has_two_pages_with_its_warnings_on_the_first(family, printed, catalog):
    bearings = catalog.family(family).bearings
    designation = bearings[len(bearings) // 2].designation
    made = (calculation_from(designation, duty | {"life": 1e7, "temperature": 110}, catalog) for duty in DUTIES)
    outcome = max((evaluate(each, catalog) for each in made), key=lambda outcome: len(outcome.ratings[0].checks))
    pages = printed(outcome.calculation)
    assert len(pages) <= 2
    assert not FOR_THE_SCREEN.search("".join(pages))
    for check in outcome.ratings[0].checks:
        assert tight(for_paper(check.text)) in ("".join(pages) if check.status == "pass" else pages[0])


def test_the_first_page_has_what_is_signed_and_the_second_what_is_ordered(printed, catalog):
    calculation = calculation_from("6205-2RSR", {"fr": 2125, "speed": 3000, "life": 1234}, catalog)
    title = TitleBlock(company="Works & Co", document_number="BC-17")
    first, second = printed(Project(title, (calculation,)))
    for words in ("Works & Co", "BC-17", "2.125 3000", "Required life 1234 h", "Dynamic load rating C", "Signature"):
        assert tight(words) in first
    for words in ("BC-17", "Order code 6205-2RSR", "Shaft fit", "greased for life", "Life against load"):
        assert tight(words) in second


def test_nothing_prints_that_does_not_apply(printed, catalog):
    sealed = calculation_from("6205-2RSR", {"fr": 2000, "speed": 3000, "life": 1000}, catalog)
    brief, whole = "".join(printed(sealed)), "".join(printed(sealed, APPENDICES))
    for words in ("oil flow", "Oil warming", "P4", "Also made with", "Choose it under", "Give a hollow"):
        assert tight(words) not in whole
    assert brief.count("Basiclife") == 1 and "Referencelife" not in brief
    cooled = {"fr": 2000, "speed": 3000, "lubrication": "oil", "viscosity_40": 68, "oil_flow": 1.5}
    assert "oilflow1.5" in printed(calculation_from("6205", cooled, catalog))[0]


def test_a_table_is_picked_by_its_role_whatever_its_title(printed, catalog, monkeypatch):
    add = Page.table
    monkeypatch.setattr(Page, "table", lambda page, _, *others, **named: add(page, "Reworded", *others, **named))
    second = printed(calculation_from("RB25025 UU", {"moment": 500, "speed": 10}, catalog))[1]
    for words in ("UU = seal", "Shaft fit", "Shaft shoulder ds", "Operating, radial", "Outer flange 16 ×"):
        assert tight(words) in second
    for words in ("Bearing bore", "Order, for 16", "Greasing holes"):
        assert tight(words) not in second


def test_a_long_table_is_summarised_with_its_peaks_and_says_so(printed, catalog):
    cases = [{"name": f"step-{n}-", "fr": 1000 + n, "fa": 100, "speed": 10} for n in range(130)]
    cases[7] |= {"fa": -777, "share": 1e-6}
    cases[9] |= {"fr": 10, "speed": 55}
    first, _ = printed(calculation_from("6205", {"loads": cases}, catalog))
    for words in ("step-7-", "step-9-", "step-129-", "The other 125, at most", "Summarised: of 130 load cases"):
        assert tight(words) in first


def test_what_is_too_long_runs_on_and_is_not_cut(printed, catalog):
    notes = "\n".join(f"line-{n}-" for n in range(150))
    pages = printed(replace(calculation_from("6205", {"fr": 1000}, catalog), notes=notes))
    assert len(pages) > 2 and all(f"line-{n}-" in "".join(pages) for n in range(150))


def test_a_third_bearing_has_its_loads_its_checks_and_its_page(printed):
    shaft = storage.load(EXAMPLES / "motor-shaft.bdesk").calculations[0]
    supports = (*shaft.machine.supports, replace(shaft.machine.supports[0], position_mm=90, holds="none"))
    three = replace(
        shaft, machine=replace(shaft.machine, supports=supports), positions=(*shaft.positions, Position("6008"))
    )
    pages = printed(three)
    assert len(pages) <= 6 and "Fr,C" in pages[0] and "BearingC:6008" in pages[-1]
    assert "BearingCLimitUsed" in "".join(pages)


def test_a_figure_of_the_users_is_marked_on_the_first_page(printed, catalog):
    calculation = calculation_from("6205", {"fr": 1000}, catalog).with_position(0, figures={"dynamic_rating_N": 99e3})
    assert tight("(user's figure) 99 kN") in printed(calculation)[0]


def test_the_stored_flags_hold_without_appendices(printed, catalog):
    compared = calculation_from("6205", {"fr": 1000, "speed": 10}, catalog).with_position(0, compared=("6305",))
    with_both = "".join(printed(compared))
    without = "".join(printed(replace(compared, report_mounting=False, report_comparison=False)))
    for words in ("6305", "Shaftfit", "Governingcheck", "(+)isbetterthan6205", "11.4(+)"):
        assert words in with_both and words not in without


@pytest.mark.parametrize(
    ("name", "words"),
    [("working", "N and mm"), ("plots", "aISO against"), ("tables", "Along the shaft"), ("assembly", "Until it is")],
)
def test_each_appendix_prints_alone(name, words, printed):
    shaft = storage.load(EXAMPLES / "motor-shaft.bdesk")
    assert tight(words) in "".join(printed(shaft, [name])).partition("AppendixA")[2]
    assert tight(words) not in "".join(printed(shaft, set(APPENDICES) - {name})).partition("AppendixA")[2]


def test_the_api_prints_the_appendices_unless_brief(tmp_path):
    for name, options in (("all", {}), ("brief", {"brief": True})):
        bearingdesk.write_report(EXAMPLES / "cam-follower.bdesk", tmp_path / f"{name}.pdf", **options)
    assert len(PdfReader(tmp_path / "brief.pdf").pages) == 2 < len(PdfReader(tmp_path / "all.pdf").pages)


def test_the_command_takes_brief(tmp_path):
    command = ["report", str(EXAMPLES / "cam-follower.bdesk"), "-o", str(tmp_path / "r.pdf"), "--brief"]
    subprocess.run([sys.executable, "-m", "bearingdesk", *command], cwd=EXAMPLES.parent.parent, check=True)
    assert len(PdfReader(tmp_path / "r.pdf").pages) == 2


def test_a_check_of_the_whole_shaft_stands_once(printed):
    spindle = storage.load(EXAMPLES / "spindle-shaft.bdesk").calculations[0]
    front = printed(replace(spindle, machine=replace(spindle.machine, max_deflection_um=5)))[0]
    assert front.count("Takeathickershaft") == 1 and front.count("Speedagainstthecriticalone") == 1


def test_a_life_that_only_the_lubricant_meets_says_so_on_the_first_page(printed, catalog):
    # L10h = (14/2)³ · 10⁶ / (60 · 3000) = 1,906 h.
    def front(life):
        options = {"fr": 2000, "speed": 3000, "life": life, "grease": "GA14"}
        return printed(calculation_from("6205-2RSR", options, catalog))[0]

    assert "itsL10his1910h" in front(10_000) and "L10h" not in front(1000)


def test_a_joint_has_its_speeds_its_tilt_plot_and_no_bolts_that_nobody_chose(printed, catalog):
    arm = RotaryTable("swing", 90, move_deg=110, masses=(TableMass("load", 20, 1300, 0, 90),))
    place = Position("RAU17013", installation=Installation(arm_mm=1300))
    front, second = printed(Calculation(duty=Duty(max_deflection_um=120), machine=arm, positions=(place,)))
    assert "Speedn" in front and "Cycles" not in front
    assert "Tiltagainstmoment" in second and "M22" not in second


def test_the_first_page_tells_what_heat_does_to_a_preload(printed):
    spindle = storage.load(EXAMPLES / "spindle-shaft.bdesk").calculations[0]

    def front(shaft_C):
        heat = {"shaft_temperature_C": shaft_C, "housing_temperature_C": 20}
        return printed(replace(spindle, machine=replace(spindle.machine, **heat)))[0]

    assert "Heattakesitspreloadfrom0.45kNto" in front(60) and "Heattakes" not in front(20)


def test_a_flat_roller_has_the_ratings_of_its_loaded_length(printed, catalog):
    options = {"fr": 5000, "stroke": 100, "cycles": 10, "loaded_length": 600}
    # Four units of 150 mm, with 220 kN each.
    assert "oftheloadedlength880kN" in "".join(printed(calculation_from("FTW4030V-150", options, catalog)))
