import pytest


@pytest.mark.parametrize(
    ("permitted", "grade"), [(40, "0"), (39, "P6"), (20, "P6"), (10, "P5"), (9.9, "P4"), (5, "P2")]
)
def test_the_coarsest_grade_that_meets_the_runout(mounted, permitted, grade):
    check = mounted("RB25025", {"permitted_runout_um": permitted}).check("radial_runout")
    assert check.text.endswith(f" is {grade}.")
    assert check.status == ("pass" if grade == "0" else "fail")


def test_a_runout_that_no_grade_meets(mounted):
    assert "No grade" in mounted("RB25025 P2", {"permitted_runout_um": 4}).check("radial_runout").text
    assert "Class P5 would: ask" in mounted("6205", {"permitted_runout_um": 5}).check("radial_runout").text
    assert "is P5 (on request)" in mounted("7205-B-TVP", {"permitted_runout_um": 10}).check("radial_runout").text


def test_a_runout_that_is_not_given_is_never_passed(mounted):
    assert mounted("6205", {"permitted_axial_runout_um": 100}).check("axial_runout").status == "warn"
    assert mounted("HK2020", {"permitted_runout_um": 100}).check("radial_runout").status == "warn"


@pytest.mark.parametrize(
    ("code", "status"), [("RU124", "warn"), ("RU124 R", "pass"), ("RB25025", "warn"), ("RE25025", "pass")]
)
def test_the_grade_must_hold_for_the_turning_ring(mounted, code, status):
    found = mounted(code, {"permitted_runout_um": 100}, fr=100, rotating_ring="outer")
    assert found.check("radial_runout").status == status
    assert (found.check("accuracy_ring") is None) == (status == "pass")


def test_only_pe_grades_narrow_the_diameters(mounted):
    lower = [mounted(f"RB10020 {grade}").row("Sizes", "Bore")[1] for grade in ("", "P5", "PE5")]
    assert lower == [-20, -20, -10]


@pytest.mark.parametrize(("code", "lower"), [("6206", -10), ("6207", -12), ("6210", -12), ("6211", -15)])
def test_bore_tolerance_at_the_edges_of_its_bands(mounted, code, lower):
    assert mounted(code).row("Sizes", "Bore")[:2] == (0, lower)


def test_bearings_with_tolerances_of_their_own(mounted):
    assert mounted("KLM11749-LM11710").row("Sizes", "Bore")[:2] == (13, 0)
    assert mounted("7205-B-TVP-UA").row("Sizes", "Bore")[:2] == (0, -6)
    vibratory = mounted("22311-E1-K-T41A")
    assert vibratory.row("Sizes", "Bore")[:2] == (30, 0)
    assert vibratory.row("Sizes", "Outer")[:2] == (-5, -13)
    assert [row[0] for row in vibratory.table("Radial clearance").rows] == ["C4"]


def test_usp_has_its_own_clearance(mounted):
    assert mounted("RB30035 C0").row("Radial clearance", "Least") == (30,)
    assert mounted("RB30035 C0 USP").row("Radial clearance", "Least") == (0,)


def test_usp_is_as_loose_and_as_preloaded_as_the_rating_takes_it(catalog):
    rows = [row for row in catalog.table("cross_roller_radial_clearance") if row["grades"] == "USP"]
    compared = [
        (ring.get(f"{row['clearance']}_{end}_um"), row[f"clearance_{end}_um"])
        for ring in catalog.family("cross_roller").bearings
        for row in rows
        if ring.get("usp_available") == "yes"
        and ring.get("series") == row["series"]
        and row["over_mm"] < ring.get("pitch_diameter_mm") <= row["up_to_mm"]
        for end in (("min", "max") if row["clearance"] == "CC0" else ("max",))
    ]
    assert len(compared) == 2 * 9 * 3
    assert all(rated == usp for rated, usp in compared)
