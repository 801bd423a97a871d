from dataclasses import replace

import numpy as np
import pytest

from bearingdesk import paths
from bearingdesk.core.basics.units import SI
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.machines import MACHINES
from bearingdesk.core.machines.rotary_table import RotaryTable, TableForce
from bearingdesk.core.machines.shaft import Shaft
from bearingdesk.core.machines.slide import Slide
from bearingdesk.core.working.blocks import STATUSES, Step
from bearingdesk.core.working.notation import TEXT
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, rank
from bearingdesk.project.machines import machine_inputs, with_machine
from bearingdesk.project.plain import from_plain, to_plain
from bearingdesk.project.storage import load

LEANING = RotaryTable("index", 60, forces=(TableForce(radial_N=900, axial_N=700, radius_mm=300, angle_deg=100),))


@pytest.mark.parametrize("before", [None, *MACHINES])
@pytest.mark.parametrize("kind", MACHINES)
def test_a_new_machine_waits_for_a_load_on_its_first_bearings_and_is_saved_whole(catalog, before, kind):
    calculation = with_machine(with_machine(Calculation(), before) if before else Calculation(), kind)
    # A machine starts bare.
    assert evaluate(calculation, catalog).judgement.words.startswith("enter a load")
    assert from_plain(Calculation, to_plain(calculation)) == calculation


def test_a_table_keeps_the_chosen_ring_and_choosing_it_again_keeps_its_inputs():
    calculation = with_machine(Calculation(positions=(Position("RU124"),)), "rotary_table")
    assert calculation.positions[0].designation == "RU124"
    assert with_machine(replace(calculation, machine=LEANING), "rotary_table").machine == LEANING


def test_the_inputs_list_defaults_that_count_and_leave_out_what_does_not():
    general, masses = machine_inputs(RotaryTable("index", speed_rpm=77)).blocks
    labels = [row[0] for row in general.rows]
    assert "Dwell" in labels and "Speed" not in labels
    assert masses.texts(SI)[0][:2] == ["table", "120"]
    assert ("Acceleration time", "half the move") in general.rows and masses.texts(SI)[1][-1] == "point"
    gears = machine_inputs(Shaft()).blocks[-1]
    assert {"Right", "20", "Driven"} <= set(gears.texts(SI)[0])


@pytest.mark.parametrize(
    ("machine", "bearings"),
    [
        (LEANING, ("RB25025",)),
        (Shaft("adjusted_x", 60), ("30208-A", "7208-B-TVP")),
        (Shaft("adjusted_o"), ("6208", "6208")),
        (Shaft("floating"), ("6208", "6208")),
        (Slide(), Slide.first_bearings),
    ],
)
def test_a_ranked_candidate_has_the_figures_that_it_gets_when_chosen(catalog, machine, bearings):
    calculation = Calculation(positions=tuple(map(Position, bearings)), machine=machine)
    names = "cross_roller", "flat_roller", "tapered_roller", "angular_contact_ball", "deep_groove_ball", "spindle"
    candidates = [BearingSet(family.bearings[:: len(family) // 3]) for family in map(catalog.family, names)]
    position = len(bearings) - 1
    ranking = rank(calculation, position, catalog, candidates)
    assert np.isfinite(ranking.results["life_h"]).sum() > 1
    for index, bearing in enumerate(ranking.bearings):
        chosen = calculation.with_position(position, designation=bearing.designation)
        rating = evaluate(chosen, catalog).ratings[position]
        assert STATUSES[ranking.verdict[index]] == rating.verdict
        for key in ("life_h", "static_safety"):
            expected = np.nan if rating.results[key] is None else rating.results[key]
            assert ranking.results[key][index] == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    "machine",
    [
        RotaryTable(masses=()),
        RotaryTable(speed_rpm=0),
        RotaryTable("swing", masses=(), dwell_s=0),
        Shaft(gears=()),
        Slide(masses=()),
    ],
)
def test_a_machine_without_loads_or_motion_still_has_its_working(catalog, machine):
    outcome = evaluate(Calculation(positions=tuple(map(Position, machine.first_bearings)), machine=machine), catalog)
    steps = [block for section in outcome.load_working for block in section.blocks if isinstance(block, Step)]
    assert steps and all(step.value is not None and "nan" not in TEXT.numbers(step) for step in steps)


@pytest.mark.parametrize(
    ("name", "kind"), [("indexing-table", "rotary_table"), ("gearbox-shaft", "shaft"), ("grinder-slide", "slide")]
)
def test_each_model_has_an_example_that_passes(catalog, name, kind):
    (calculation,) = load(paths.EXAMPLES / f"{name}.bdesk").calculations
    assert (calculation.machine.kind, evaluate(calculation, catalog).verdict) == (kind, "pass")
