import pytest

from bearingdesk.catalog.own import read_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import CATALOGUED
from bearingdesk.importing.own import import_own, own_table, template
from bearingdesk.tables import Ambiguity
from bearingdesk.tables.export import export_table

HEAD = "designation,series,d [mm],D [mm],B [mm],C [kN],C0 [kN],f0\n"
ROW = "Müller 1,62,25,52,15,14.8,7.8,14\n"
FIGURES = {
    "designation": "Müller 1", "family": "deep_groove_ball", "series": "62", "bore_mm": 25, "outer_diameter_mm": 52,
    "width_mm": 15, "dynamic_rating_N": 14800, "static_rating_N": 7800, "f0": 14,
}  # fmt: skip


@pytest.fixture
def imported(tmp_path):
    def read(content, family="deep_groove_ball", **options):
        path = tmp_path / "list.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return import_own(path, family, **options)

    return read


@pytest.mark.parametrize(
    "content",
    [
        HEAD + ROW,
        (HEAD + ROW).encode("utf-16"),
        "Our range\n\n" + (HEAD + "\n" + ROW).replace(",", ";").replace(".", ","),
        HEAD + ROW.replace(",62,", ",62.0,").replace(" ", "\xa0"),
        "Name,Series,d,D,B,Cr,C0r,f0\n,,mm,mm,mm,kN,kN,-\n" + ROW,
        "DESIGNATION,SERIES,BORE (cm),OUTER DIAMETER,WIDTH_MM,C,STATIC_RATING_N,F0\n"
        "Müller 1,62,2.5,52,15,14.8 kN,7800,14",
    ],
)
def test_forms_of_one_list(imported, content):
    imported(content)
    assert [bearing.figures for bearing in read_own().bearings] == [FIGURES]


def test_every_bad_row_is_named_and_nothing_is_added(imported):
    rows = (
        "A,62,25,52,15,lots,7.8,14",
        "6205,62,25,52,15,14,7.8,14",
        "B,62,60,52,15,14,7.8,14",
        "C,62,25,52,15,14,7.8",
    )
    with pytest.raises(InputError) as refusal:
        imported(HEAD + ROW + "\n".join(rows) + "\n" + ROW + "D,62,25,52,15,14,7.8,14,1\n")
    first, *faults = str(refusal.value).splitlines()
    assert "list.csv" in first and "6 of its 7 rows" in first
    expected = (
        ("Row 3, column F", "not a number"),
        ("Row 4, column A", "Schaeffler bearing"),
        ("Row 5, column C", "smaller than the outer"),
        ("Row 6:", "only 7 of the 8"),
        ("Row 7:", "also in row 2"),
        ("Row 8:", "under no heading"),
    )
    for fault, (place, reason) in zip(faults, expected, strict=True):
        assert fault.startswith(place) and reason in fault
    assert read_own().bearings == []


@pytest.mark.parametrize(
    ("head", "reason"),
    [
        (HEAD.replace("C [kN]", "C"), "has no unit"),
        (HEAD.replace("C [kN]", "C [N]"), "far too low"),
        (HEAD.replace("C0 [kN]", "C0 [kg]"), "no unit of static_rating_N"),
        (HEAD.replace("D [mm]", "bore"), "both mean bore_mm"),
        (HEAD.replace("designation", "x"), "designation"),
    ],
)
def test_headings_are_never_guessed(imported, head, reason):
    with pytest.raises(InputError, match=reason):
        imported(head + ROW)


def test_a_column_that_is_not_read_is_told(imported):
    (bearing,), notes = imported(HEAD.replace("\n", ",price,d2 [mm]\n") + ROW.replace("\n", ",3,30\n"))
    assert bearing.figures == FIGURES
    assert '"price", "d2 [mm]"' in notes[-1]


@pytest.mark.parametrize(
    "content",
    [
        "Kurzzeichen;d [mm];D [mm];B [mm];Masse [kg];C [kN];C0 [kN];f0\n6205;25;52;15;0,13;14,8;7,8;14\n",
        "designation,d/mm,D/mm,B/mm,Cr/kN,C0r/kN,kg,f0\n6205,25,52,15,14.8,7.8,0.13,14\n",
        "Mass in g; load ratings in kN\ndesignation,d,D,B,mass,C,C0,f0\n6205,25,52,15,130,14.8,7.8,14\n",
        "Principal dimensions,,,Basic load ratings,,Mass,Factor,Designation\n,,,dynamic,static,,,\n"
        "d,D,B,C,C0,,f0,\nmm,,,kN,,kg,-,-\n25,52,15,14.8,7.8,0.13,14,6205\n* Preferred type\n",
        "Boundary dimensions (mm),,,Load ratings (N),,{kgf},,Factor,Bearing No.,Mass (kg)\n"
        "d,D,B,Cr,C0r,Cr,C0r,f0,,\n25,52,15,14800,7800,1510,795,14,6205,0.13\n",
        "ID,Model,Bore diameter d (cm),OD (mm),Width B,Dynamic load rating Cr (kN),Cor (kN),Weight (g),fo\n"
        "1,6205,2.5,52,15,14.8,7.8,130,14\n",
        "型号,内径 mm,外径 mm,宽度 mm,额定动载荷（kN）,额定静载荷（kN）,重量/kg,f0\n"
        "6205,25,52,15,14.8,7.8,0.13,14\n".encode("gbk"),
    ],
    ids=range(7),
)
def test_a_makers_table_goes_in_as_it_stands(imported, content):
    (bearing,), _ = imported(content, given={"maker": "Acme"})
    assert (FIGURES | {"designation": "6205 Acme", "mass_kg": 0.13}).items() <= bearing.figures.items()


def test_the_letters_of_a_tapered_roller_bearing(imported):
    rows = "Bearing,d,D,T,B,C,Cr,C0r,Grease,Oil,e,Y1,Y0\n"
    rows += "XY 30210,50,90,21.75,20,17,77000,92000,4000,5300,0.42,1.4,0.79\n"
    with pytest.raises(Ambiguity, match="--force-unit"):
        imported(rows, "tapered_roller")
    (bearing,), _ = imported(rows, "tapered_roller", force_unit="N")
    expected = {"width_mm": 21.75, "B_mm": 20, "C_mm": 17, "dynamic_rating_N": 77000, "Y": 1.4}
    expected["limiting_speed_rpm"] = 4000
    assert expected.items() <= bearing.figures.items()
    # The inner ring's width B is not the bearing's, while C can only be the rating.
    rows = "Bearing,d,D,B,C,C0,e,Y,Y0\nXY 32010,50,80,20,62,88,0.42,1.4,0.78\n"
    with pytest.raises(Ambiguity, match='"B=width_mm"'):
        imported(rows, "tapered_roller", force_unit="kN")
    assert (
        imported(rows, "tapered_roller", force_unit="kN", columns=["B=width_mm"])[0][0].get("dynamic_rating_N") == 62000
    )


def test_shared_faults_are_told_once_and_all_faults_together(imported):
    rows = "".join(f"XY 3021{n},{50 + 5 * n},{'x' if n == 1 else 120},25,90,99,0.4\n" for n in range(3))
    with pytest.raises(Ambiguity) as refusal:
        imported("designation,d,D,T,Cr,C0r [kN],e\n" + rows, "tapered_roller")
    lines = str(refusal.value).splitlines()
    for words in ("(Cr) has no unit", "All rows: Y (Y) is missing", "All rows: Y0 (Y0) is missing", "Row 3, column C"):
        assert sum(words in line for line in lines) == 1
    assert len(lines) == 5


def test_a_mass_in_grams_is_not_taken_for_kilograms(imported):
    with pytest.raises(InputError, match="130 kg is far more"):
        imported(HEAD.replace("\n", ",mass\n") + ROW.replace("\n", ",130\n"))


def test_a_missing_f0_never_lengthens_a_life(imported, catalog):
    rows = HEAD.replace(",f0", "") + ROW.replace(",14\n", "\n")
    (bearing,), notes = imported(rows)
    assert all(bearing.get("f0") <= (other.get("f0") or 99) for other in catalog.family("deep_groove_ball").bearings)
    assert "With no f0 in row 2" in " ".join(notes)
    assert imported(rows, replace=True, given={"f0": "14"}).bearings[0].figures == FIGURES


def test_family_and_replacing_are_asked_for(imported):
    with pytest.raises(Ambiguity, match="--family"):
        imported(HEAD + ROW, None)
    imported(HEAD + ROW)
    stronger = HEAD + ROW.replace("14.8", "16")
    with pytest.raises(Ambiguity, match="--replace"):
        imported(stronger)
    assert read_own().bearings[0].get("dynamic_rating_N") == 14800
    imported(stronger, replace=True)
    assert [bearing.get("dynamic_rating_N") for bearing in read_own().bearings] == [16000]


@pytest.mark.parametrize("name", ["own.csv", "own.xlsx"])
def test_an_export_of_every_family_is_read_back_whatever_the_display_units(catalog, tmp_path, name):
    firsts = [family.bearings[0] for family in catalog.families()]
    bearings = [b._replace(figures={**b.figures, "designation": f"@{b.designation}"}) for b in firsts]
    export_table(own_table(bearings), UNIT_SYSTEMS["us"], tmp_path / name)
    assert [b.figures for b in import_own(tmp_path / name).bearings] == [b.figures for b in bearings]


@pytest.mark.parametrize("family", CATALOGUED)
def test_a_template_can_be_imported(tmp_path, family):
    export_table(template(family), UNIT_SYSTEMS["kN"], tmp_path / "template.csv")
    (bearing,), notes = import_own(tmp_path / "template.csv")
    assert (bearing.family, notes) == (family, [])
