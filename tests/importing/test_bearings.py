import pytest

from bearingdesk.catalog.own import read_own
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.core.families import FAMILIES
from bearingdesk.importing.bearings import import_own, own_table, template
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


@pytest.mark.parametrize("family", FAMILIES)
def test_a_template_can_be_imported(tmp_path, family):
    export_table(template(family), UNIT_SYSTEMS["kN"], tmp_path / "template.csv")
    (bearing,), notes = import_own(tmp_path / "template.csv")
    assert (bearing.family, notes) == (family, [])
