"""The sheet for the bench, and the limits of seals and oil that stand beside it."""

import math
import re

import pytest

from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import CATALOGUED
from bearingdesk.core.makers.schaeffler.lubrication import FREE_VOLUME, FULL_FILL
from bearingdesk.core.working.blocks import Table
from bearingdesk.project.mounting import mounting_pages

RUNNING = {"fr": 1000, "speed": 1500}
OIL = {"lubrication": "oil", "viscosity_40": 68}


def steps(found, title="Assembly of"):
    return [row[1] for row in found.table(title).rows]


def place(found, words, title="Assembly of"):
    """Of the first step with these words; None if there is none."""
    return next((index for index, text in enumerate(steps(found, title)) if words in text), None)


def figures(found, words, title="Assembly of"):
    """The numbers with a unit in the first step with these words."""
    text = steps(found, title)[place(found, words, title)]
    return [float(number.replace(",", "")) for number in re.findall(r"([\d,.]+) (?:°C|g|h|mm|N·m)\b", text)]


def figure(found, words, title="Assembly of"):
    return figures(found, words, title)[-1]


def titles(found):
    return [table.title for table in found.of(Table)]


@pytest.mark.parametrize("family", CATALOGUED)
@pytest.mark.parametrize("lubricant", [{}, OIL])
def test_every_family_has_a_whole_sheet(mounted, catalog, family, lubricant):
    for bearing in {b.get("variant"): b for b in catalog.family(family).bearings}.values():
        page = mounted(bearing.designation, fr=100, speed=50, **lubricant).pages["Assembly"]
        first, *others = (block for block in page.blocks if isinstance(block, Table))
        assert first.title.startswith("Assembly of ")
        assert [table.title for table in others] == ["Lubricant", "Removal", "Until it is used"]
        assert all(text.endswith(".") for table in (first, *others) for _, text in table.rows)


def test_the_tight_ring_goes_on_first_and_takes_the_force(mounted):
    shaft = mounted("6208", **RUNNING)
    assert place(shaft, "sleeve on the inner ring only") < place(shaft, "Slide the bearing with its shaft")
    assert place(shaft, "inner ring off the shaft", "Removal") is not None
    wheel = mounted("6208", **RUNNING, rotating_ring="outer")
    assert place(wheel, "sleeve on the outer ring only") < place(wheel, "Slide the shaft")
    assert place(wheel, "inner ring off the shaft", "Removal") is None


def test_a_large_bearing_is_heated_and_a_sealed_one_not_in_oil(mounted):
    # 100 m6 on a bore of 0/−20 has up to 55 µm, which takes 50 K; then the room's 20 °C and a margin of 30 K.
    large = mounted("6220", {"shaft_zone": "m6"}, **RUNNING)
    assert figure(large, "Heat the bearing") == 100
    assert place(large, "not in oil") is None
    sealed = mounted("6220-2RSR", {"shaft_zone": "n6"}, **RUNNING)
    assert figure(sealed, "not in oil") == 100
    assert place(sealed, "Heat alone will not do") is not None


def test_an_aluminium_housing_is_warmed_for_a_tight_ring(mounted):
    found = mounted("6208", {"housing_material": "aluminium", "housing_zone": "P7"}, **RUNNING, rotating_ring="outer")
    assert figure(found, "Warm the aluminium") == round(50 + 51e-3 / (23e-6 * 80))


def test_a_bearing_that_is_greased_for_life_is_not_relubricated(mounted):
    for code in ("6205-2RSR", "HK2020-2RS", "NATR20-PP"):
        found = mounted(code, fr=1000, speed=3000, temperature=70)
        items = [row[0] for row in found.table("Lubricant").rows]
        assert not {"First fill", "Refill", "Interval"} & set(items)
        rated = found.outcome.ratings[0].results["grease_life_h"]
        assert figure(found, "greased for life", "Lubricant") == pytest.approx(rated, rel=0.005)


def test_a_sealed_bearing_stays_on_its_grease_in_a_machine_with_oil(mounted):
    assert "GA14" in mounted("6205-2Z", **RUNNING, **OIL).row("Lubricant", "Grease")[0]
    assert "special fill" in mounted("6205-2Z", **RUNNING, grease="GA01").row("Lubricant", "Grease")[0]


def test_skf_grease_quantities(mounted):
    """SKF, Rolling bearings, C.1: a 22328 of 36.5 kg has 957 cm³ free, takes 430 g half full and 61 g as a refill."""
    volume = FREE_VOLUME.number(B=102, D=300, d=140, m=36.5)
    assert volume == pytest.approx(957, rel=0.005)
    assert FULL_FILL.number(rho=0.9, V=volume) / 2 == pytest.approx(430, rel=0.01)
    found = mounted("22328-E1", fr=186_000, speed=756)
    assert figure(found, "through the holes", "Lubricant") == pytest.approx(61, abs=0.5)
    # Schaeffler's bearing is 1.4 kg lighter: 0.9 · (957 + 1400 / 7.8) is 1020 g.
    assert figures(found, "free space", "Lubricant") == [310, 1000]
    rated = found.outcome.ratings[0].results["relubrication_h"]
    assert figure(found, "every", "Lubricant") == pytest.approx(rated, rel=0.005)


def test_a_refill_never_exceeds_the_first_fill(mounted):
    found = mounted("HK2020", **RUNNING)
    assert figure(found, "from the side", "Lubricant") < figure(found, "free space", "Lubricant") < 0.005 * 26 * 20


def test_what_a_chapter_says_of_grease_overrides_the_general_rule(mounted):
    assert "completely" in mounted("29412-E1", fa=50_000, speed=100).row("Lubricant", "First fill")[0]
    assert "not for grease" in mounted("NX20", **RUNNING).row("Lubricant", "Oil")[0]


def test_the_sheet_is_in_the_display_units(mounted):
    *_, sheet = mounting_pages(mounted("RU124", **RUNNING).outcome, 0, UNIT_SYSTEMS["us"])
    assert "Finish at 6.638 lbf·ft." in str(sheet.blocks[0].rows)


@pytest.mark.parametrize("code", ["B7008-C-T-P4S", "NN3020-AS-K-M-SP"])
def test_the_general_fill_is_kept_from_a_spindle(mounted, code):
    assert "do not hold" in mounted(code, **RUNNING).row("Lubricant", "Fill and interval")[0]


@pytest.mark.parametrize(
    ("options", "words"),
    [({}, "Once a year"), ({"temperature": 51}, "More often"), ({"cleanliness": "heavy contamination"}, "More often")],
)
def test_the_oil_change(mounted, options, words):
    assert words in mounted("6208", **RUNNING, **OIL, **options).row("Lubricant", "Oil change")[0]


def test_an_oil_bath_ends_at_its_speed(mounted):
    # dM is 60 mm, so 5000/min are the catalogue's 300,000.
    at, over = (mounted("6208", fr=500, speed=speed, **OIL) for speed in (5000, 5001))
    assert [at.row("Ways to supply", name)[1] for name in ("Bath, fully", "Bath, to")] == ["too fast", "suits"]
    assert over.row("Ways to supply", "Bath, to")[1] == "too fast"
    assert place(at, "Fill a bath", "Lubricant") is not None
    assert place(over, "Fill a bath", "Lubricant") is None
    assert "avoid" in mounted("51110", fa=5000, speed=100, **OIL).row("Ways to supply", "Oil-air")[1]
    assert "Ways to supply the oil" not in titles(mounted("6208", **RUNNING))


def test_seals_are_held_against_the_rubbing_speed(mounted):
    found = mounted("6208", fr=500, speed=5000, **OIL)
    assert found.step("v") == pytest.approx(math.pi * 0.040 * 5000 / 60)
    assert found.row("Seals for oil", "Rotary shaft seal") == (12, 45, "suits")
    assert found.row("Seals for oil", "Sealing ring") == (10, 38, "too fast")
    assert "Seals for grease" in titles(mounted("6208", **RUNNING))
    assert "Seals for grease" not in titles(mounted("6208-2RSR", **RUNNING))


def test_a_tapered_bore_is_driven_up_by_its_clearance(mounted):
    """Timken's example 1 takes 0.064 to 0.089 mm from a 22328 K."""
    found = mounted("22328-E1-K", fr=100_000, speed=500)
    assert figures(found, "fallen by") == pytest.approx([0.064, 0.089], abs=0.0015)
    assert place(mounted("22210-E1-K + AHX310"), "withdrawal nut", "Removal") is not None


def test_a_stud_has_its_torque_and_its_grease(mounted):
    found = mounted("NUKR47", fr=2500, speed=100)
    assert (figure(found, "nut of grade 8"), figure(found, "central system", "Lubricant")) == (120, 2.4)


def test_a_clutch_takes_the_oil_for_its_temperature(mounted):
    assert "ISO VG 32 or 100." in mounted("HF1616", torque=5, temperature=80, **OIL).row("Lubricant", "Oil")[0]


def test_the_thin_clutch_housings_of_hr1(mounted):
    assert mounted("HF0612", torque=1).row("A thinner housing", "Torque") == pytest.approx((1.056,))
    light = mounted("HF1616", {"housing_material": "aluminium"}, torque=1)
    assert light.row("A thinner housing", "Outside") == (31.5,)
    assert light.row("A thinner housing", "Torque") == pytest.approx((10,), abs=0.3)


def test_a_cross_roller_ring_is_tapped_in_by_its_standing_ring(mounted):
    split = mounted("RE10020", fr=1000, speed=10, rotating_ring="outer")
    assert place(split, "split inner ring") < place(split, "round the inner ring") < place(split, "presser flange")
    whole = mounted("RU124", fr=1000, speed=10)
    assert place(whole, "round the outer ring") is not None
    assert place(whole, "split") is place(whole, "presser") is None
    assert figure(whole, "Inner ring: 10 × M5") == 9


def test_a_flat_roller_is_joined_only_if_it_is_longer_than_a_unit(mounted):
    assert figure(mounted("FT5038 -750L", fr=100), "join its units") == 750
    assert place(mounted("FT5038", fr=100), "join its units") is None


@pytest.mark.parametrize(
    ("code", "suffix", "words"),
    [
        ("HK2020-AS1", "AS1", "lubrication hole"),
        ("HK2020-GA08", "GA08", "filled with grease"),
        ("HF1616-RR", "RR", "Corrotect"),
        ("SL045010-PP-2NR-C3", "2NR", "snap rings"),
        ("LSL192320-TB-BIR", "BIR", "crowned"),
    ],
)
def test_a_special_design_is_ordered_and_explained(mounted, code, suffix, words):
    assert words in mounted(code).row(f"Order code: {code}", suffix)[0]


def test_a_special_design_that_the_size_lacks_is_refused(mounted):
    assert "does not list HK0306-TV with AS1" in mounted("HK0306-TV", {"special": "AS1"}).check("order_special").text


def test_a_bearing_that_stands_in_for_another_says_so(mounted):
    assert "6205-2Z, which stands in for 6205-Z" in mounted("6205-Z").notes("note")


def test_a_cup_that_is_ordered_with_grease_needs_no_first_fill(mounted):
    assert place(mounted("HK2020", **RUNNING), "Grease it") is not None
    assert place(mounted("HK2020-GA08", **RUNNING), "Grease it") is None


def test_the_other_seals_are_explained(mounted):
    assert [row[0] for row in mounted("6205").table("Also made").rows] == ["Z", "RSR", "BRS", "2BRS"]
    assert [row[0] for row in mounted("B7008-C-T-P4S").table("Also made").rows] == ["2RSD"]


def test_sets_and_an_nus_ring_are_told_to_the_buyer_and_the_fitter(mounted):
    for code in ("7208-B-TVP", "30208-A"):
        assert place(mounted(code, **RUNNING, arrangement="tandem"), "of the tandem face") is not None
        assert place(mounted(code, **RUNNING), "of the tandem face") is None
    assert "suffix DF" in str(mounted("6208", **RUNNING, arrangement="X").pages["Order"].blocks)
    ringed = mounted("NU208-E-TVP2 + HJ208-E", **RUNNING)
    assert None not in (place(ringed, "Set the ring HJ208-E"), place(ringed, "ribs take the axial load"))
    assert place(mounted("NU208-E-TVP2", **RUNNING), "ribs take the axial load") is None
