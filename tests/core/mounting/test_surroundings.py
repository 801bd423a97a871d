import numpy as np
import pytest

from bearingdesk.core.families.cross_roller.surroundings import crosswise
from bearingdesk.core.working.drawing import Circle, Drawing
from bearingdesk.core.working.plot import Plot

TURNTABLE = {"fr": 2450, "fa": 6860, "moment": 1372, "speed": 10}


def test_form_of_the_seats(mounted):
    # At 40 mm IT4 is 7 µm; at 68 mm IT5 is 13 and IT6 is 19.
    found = mounted("6008")
    assert found.row("Form of the seats", "Roundness") == (3.5, 9.5)
    assert found.row("Form of the seats", "Runout") == (7, 13)
    assert found.row("Form of the seats", "Roughness") == (0.8, 1.6)


@pytest.mark.parametrize(("code", "roughness"), [("6016", 0.8), ("6017", 1.6)])
def test_roughness_at_the_edge_of_its_band(mounted, code, roughness):
    assert mounted(code).row("Form of the seats", "Roughness")[0] == roughness


def test_a_doubtful_shoulder_is_flagged(mounted):
    found = mounted("6405")
    assert found.texts("Shoulders")[0][0].endswith("(in doubt)")
    assert "da min" in found.notes("doubt")
    assert mounted("RE10020").notes("doubt") == ""
    assert "USP" in mounted("RE10020 USP").notes("doubt")


@pytest.mark.parametrize(("zone", "celsius", "status"), [("m6", 100, "pass"), ("p6", 121.8, "warn")])
def test_heating(mounted, zone, celsius, status):
    # The bore of 100 mm is up to 20 µm small; m6 is up to 35 µm large and p6 up to 59.
    check = mounted("NU220-E-TVP2", {"shaft_zone": zone}).check("heating")
    assert (check.value, check.status, check.estimate) == (pytest.approx(celsius, abs=0.05), status, True)


def test_hardening_depth(mounted):
    found = mounted("K81206-TV", {"core_strength_N_per_mm2": 700}, fa=100)  # rollers of 7.5 mm
    assert (found.step("CHD"), found.step("SHD")) == pytest.approx((0.585, 1.5))
    assert mounted("K20X26X17").step("CHD") == 0.3


def test_housing_and_flange_of_a_ring(mounted):
    found = mounted("RB25025")
    assert (found.step("T"), found.step("c")) == pytest.approx((18, 0.24))
    assert [float(row[1].split()[0]) for row in found.texts("Presser flange")] == [12.5, 30, 25, 24.9, 0.5]
    assert found.table("Tightening torque").rows == (("M5", 9), ("M6", 14), ("M8", 30), ("M10", 70), ("M12", 120))
    assert "RB and RE only" in mounted("RA8008").notes("unavailable")


@pytest.mark.parametrize(("code", "count"), [("RB7013", "8 or more"), ("RB8016", "12 or more")])
def test_bolts_at_the_edge_of_their_band(mounted, code, count):
    assert mounted(code).row("Presser bolts", "Number") == (count,)


@pytest.mark.parametrize("count", [6, 8, 10, 12, 16, 24])
def test_every_bolt_is_tightened_once_and_then_its_opposite(count):
    order = [int(bolt) for bolt in crosswise(count).split(",")]
    assert sorted(order) == list(range(1, count + 1))
    assert {second - first for first, second in zip(order[::2], order[1::2], strict=True)} == {count // 2}


def test_hole_pattern(mounted):
    found = mounted("RU148 X")
    assert found.row("Mounting holes", "Tapped") == ("M8", None)
    assert found.row("Mounting holes", "Tightening") == (30, 30)
    holes = [shape for shape in found.of(Drawing)[-1].shapes if isinstance(shape, Circle) and shape.style == "accent"]
    assert [2 * np.hypot(*hole.centre) for hole in holes] == pytest.approx([112] * 12 + [187] * 12)


@pytest.mark.parametrize(("place", "name"), list(enumerate(["CC0", "C0", "C1"])))
def test_each_class_shows_what_ordering_it_would_give(mounted, rated, place, name):
    options = {**TURNTABLE, "arm": 500, "surroundings_rigidity": 2e7}
    found, results = mounted("RB25025 C0", **options), rated(f"RB25025 {name}", **options).results
    assert found.row("The classes", "Tilt")[place] == results["tilt_mrad"]
    assert found.row("The classes", "Life factor")[place] == results["clearance_life_factor"]
    assert found.row("The classes", "Movement")[place] == pytest.approx(500 * results["tilt_mrad"])


def test_surroundings_act_in_series(mounted):
    alone = mounted("RB25025 CC0", **TURNTABLE).row("The classes", "Moment rigidity")[0]
    both = mounted("RB25025 CC0", **TURNTABLE, surroundings_rigidity=2e7).row("The classes", "Moment rigidity")[0]
    assert 1 / both == pytest.approx(1 / alone + 1 / 2e7)


def test_the_plots_agree_with_the_table_of_classes(mounted):
    found = mounted("RB25025 CC0", **TURNTABLE)
    life, rigidity = (plot.curves[0] for plot in found.of(Plot))
    assert np.interp([0, 80, 150], rigidity.x, rigidity.y) == pytest.approx(
        found.row("The classes", "Moment"), rel=1e-3
    )
    assert np.interp([-15, 80, 150], life.x, life.y) == pytest.approx(found.row("The classes", "Life factor"), rel=1e-3)
    assert (np.diff(rigidity.y) < 0).all()
