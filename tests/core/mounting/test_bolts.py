"""The bolts of an RU and of presser flanges."""

import numpy as np
import pytest

from bearingdesk.core.families.cross_roller.bolts import STRESS_AREA


def worst_bolt(count, circle_mm, axial_N, moment_Nm):
    """A rigid flange on equal springs, bolt by bolt."""
    arms = circle_mm / 2 * np.cos(2 * np.pi * np.arange(count) / count)
    return max(axial_N / count + 1000 * moment_Nm * arms / np.sum(arms**2))


@pytest.mark.parametrize(("bolt", "area"), [("M3", 5.03), ("M5", 14.2), ("M8", 36.6), ("M12", 84.3), ("M22", 303)])
def test_the_stress_areas_of_iso_898(catalog, bolt, area):
    pitch = next(row["pitch_mm"] for row in catalog.table("general_thread_pitch") if row["bolt"] == bolt)
    assert STRESS_AREA.number(d_B=float(bolt[1:]), P=pitch) == pytest.approx(area, rel=0.002)


@pytest.mark.parametrize("axial", [5000, -5000])
def test_the_pull_on_the_bolts_of_an_ru(mounted, axial):
    found = mounted("RU124", fa=axial, moment=600, speed=10, load_factor=1.2)
    for ring, circle in (("Inner", 97), ("Outer", 148)):
        assert found.row("Bolts under", ring)[2] == pytest.approx(1.2 * worst_bolt(10, circle, 5000, 600))


@pytest.mark.parametrize(
    ("moment", "pull", "stress"), [(1000, "pass", "pass"), (1200, "warn", "pass"), (1500, "warn", "warn")]
)
def test_the_joint_opens_before_the_bolts_yield(mounted, moment, pull, stress):
    # M5 at 9 N·m counts for 4.5 kN, which ten bolts on 97 mm reach at 1091 N·m. 830 N/mm² are 11.8 kN.
    found = mounted("RU124", moment=moment, speed=10)
    assert (found.check("bolt_pull").status, found.check("bolt_stress").status) == (pull, stress)
    assert found.check("bolt_pull").estimate


def test_the_worst_case_counts_and_cases_are_not_mixed(mounted):
    cases = [{"fa": 20_000, "speed": 10}, {"moment": 900, "speed": 0}]
    assert mounted("RU124", loads=cases).check("bolt_pull").value == pytest.approx(worst_bolt(10, 97, 0, 900))


def test_a_presser_flange_gets_the_smallest_bolt_that_holds(mounted):
    # Twelve bolts on 80 mm: 800 N·m pull with 3.3 kN, beyond the 2.5 kN of M4. On 150 mm they pull with 1.8 kN.
    found = mounted("RB10020", moment=800, speed=10)
    assert [found.row("Bolts under", name)[0] for name in ("Outer", "Inner")] == ["12 × M4", "12 × M5"]
    assert found.check("bolt_pull").status == "pass"
    assert "at least M5 for the inner flange" in found.check("bolt_pull").text
    assert any("Inner flange: 12 × M5" in row[1] for row in found.table("Assembly of").rows)
    overloaded = mounted("RB10020", moment=2400, speed=10)
    assert overloaded.check("bolt_pull").status == "warn"
    assert ["may not hold" in str(each.table("Assembly of")) for each in (found, overloaded)] == [False, True]


def test_every_ring_holds_at_the_static_safety_that_thk_advises(mounted, catalog):
    for ring in catalog.family("cross_roller").bearings:
        # The largest RB needs more than the 24 bolts that are THK's least.
        if ring.get("series") in ("RU", "RB", "RE") and ring.designation != "RB1250110":
            moment = ring.get("static_rating_N") * ring.get("pitch_diameter_mm") / 2000 / 7
            found = mounted(ring.designation, moment=moment, speed=1)
            assert found.check("bolt_pull").status == found.check("bolt_stress").status == "pass", ring.designation


def test_a_thin_ring_gets_no_verdict_on_bolts_that_are_not_known(mounted):
    found = mounted("RA8008", moment=100, speed=10)
    assert found.check("bolt_pull") is None
    assert found.step("F_B") == pytest.approx(12 * worst_bolt(12, 64, 0, 100))
