"""A bearing has one verdict: in its row, its tab and badge, the project list, the JSON and the report."""

from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PySide6.QtCore import Qt

from bearingdesk.api.as_json import outcome_json
from bearingdesk.core.basics.units import SI
from bearingdesk.core.inputs.duty import SERVICES, Duty, LoadCase
from bearingdesk.core.machines.rotary_table import RotaryTable, TableMass
from bearingdesk.core.machines.shaft import Belt, Gear, OperatingState, Shaft
from bearingdesk.core.machines.slide import Slide, SlideForce
from bearingdesk.project.document import Calculation, Position, Project
from bearingdesk.project.evaluate import evaluate, rank
from bearingdesk.report.blocks import Blocks
from bearingdesk.report.chapter import Chapter
from bearingdesk.selection.ranked_table import verdicts

some = st.sampled_from
RADIAL = ["6208", "6308-2Z", "NU208-E-TVP2", "NJ208-E-TVP2", "K40X45X17", "22208-E1", "NKIA5908", "RB15025"]
OPPOSED = ["30208-A", "33208", "7308-B-TVP", "7208-B-2RS-TVP"]


@st.composite
def calculations(draw):
    kind, size = draw(some(["typed", "table", "shaft", "adjusted", "slide"])), draw(st.floats(0.2, 2))
    machine, names = None, [draw(some(RADIAL))]
    if kind == "table":
        mass = TableMass("", 100 * size, draw(some([0, 200])), height_mm=draw(some([0, 100])))
        machine = RotaryTable(draw(some(["constant", "swing"])), draw(some([0, 90])), move_deg=8, masses=(mass,))
    elif kind == "slide":
        machine = Slide(forces=(SlideForce("", 2000 * size, 600 * size, along_mm=draw(some([0, 250]))),))
        names = [draw(some(["FTW4030V-150", "FTW5035V-250"])), draw(some(["FT4030-150", "FT5038-250"]))]
    elif kind != "typed":
        adjusted = kind == "adjusted"
        arrangement = draw(some(["adjusted_o", "adjusted_x"] if adjusted else ["a_locating", "b_locating", "floating"]))
        states = (OperatingState("run", 1, 1000, 15 * size), OperatingState("stall", 0, 0, torque_Nm=200))
        gear = Gear("", 80, helix_angle_deg=draw(some([0, 15])))
        machine = Shaft(arrangement, states=states, gears=(gear,), belts=(Belt("", -60, 300),) * draw(st.booleans()))
        names = [draw(some(OPPOSED if adjusted else RADIAL)) for _ in range(2)]
    case = LoadCase(radial_N=3000 * size * draw(some([1, 1, 1, 0])), speed_rpm=draw(some([0, 30, 3000])))
    duty = Duty((case,), service=draw(some(list(SERVICES))), temperature_C=draw(some([40, 75])))
    calculation = Calculation(duty=duty, positions=tuple(map(Position, names)), machine=machine)
    return calculation, draw(some([None, 0.2, 0.7, 0.95, 1.5]))


def near_its_life(calculation, share, catalog):
    """Assumptions and the system life turn the verdict only near the life of the weakest bearing."""
    lives = [rating.results["modified_life_h"] or 1e4 for rating in evaluate(calculation, catalog).ratings]
    return replace(calculation, duty=replace(calculation.duty, life_h=share and share * min(*lives, 1e9)))


@settings(max_examples=120, deadline=None, derandomize=True, database=None)
@given(drawn=calculations())
def test_row_json_and_report_agree(catalog, drawn):
    calculation = replace(near_its_life(*drawn, catalog), report_mounting=False)
    outcome = evaluate(calculation, catalog)
    printed = Chapter(outcome, Blocks(SI, 500)).summary()
    for position, (rating, plain, row) in enumerate(zip(outcome.ratings, outcome_json(outcome), printed, strict=True)):
        ranking = rank(calculation, position, catalog, [catalog.family(rating.bearing.family)])
        index = ranking.bearings.index(rating.bearing)
        assert verdicts(ranking)[index] == plain["verdict_text"] == row["words"]
        assert ranking.judgement(index).status == plain["verdict"] == row["status"]
        assert ranking.meets_duty[index] == plain["meets_duty"]
        assert (plain["verdict"] == "pass") == all(check["status"] == "pass" for check in plain["checks"])


@pytest.fixture
def shown(window, qtbot):
    def show(calculation):
        window.document.reset(Project(calculations=(calculation,)))
        qtbot.waitUntil(lambda: window.document.outcome is not None and window.browser.ready)
        return window

    return show


@settings(max_examples=12, deadline=None, derandomize=True, database=None, suppress_health_check=list(HealthCheck))
@given(drawn=calculations())
def test_the_window_agrees_with_the_json(shown, qtbot, catalog, drawn):
    window = shown(near_its_life(*drawn, catalog))
    plain, table = outcome_json(window.document.outcome), window.browser.shortlist.table
    qtbot.waitUntil(lambda: window.results.header.badge.words == plain[0]["verdict_text"])
    assert table.cell("verdict", table.listing.index(plain[0]["designation"])) == plain[0]["verdict_text"]
    listed = window.calculations.list.item(0).data(Qt.ItemDataRole.AccessibleDescriptionRole)
    assert listed in [rating["verdict_text"] for rating in plain]


def test_picking_a_service_sets_the_load_factor_in_one_edit(window):
    form = window.inputs.open("Requirements")
    form.form.edited.emit("service", "shock")
    assert window.document.calculation.duty.load_factor == 1.5
    window.document.undo_stack.undo()
    assert window.document.calculation.duty.service == "normal"
