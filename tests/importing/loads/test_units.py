"""A unit counts wherever it stands. Every table here means Fr = 12.5 and Fa = 1.2 at 150/min."""

import pytest

from bearingdesk.tables import Ambiguity

HEAD, ROW = "name,Fr,Fa,speed\n", "A,12.5,1.2,150\n"
KIP = 4448.2216152605


def titled(title):
    return f'"{title}"\n{HEAD}{ROW}'


def figures(loads):
    (case,) = loads.cases
    return case.radial_N, case.axial_N, case.speed_rpm


@pytest.mark.parametrize(
    "text",
    [
        *map(titled, ("All forces in kN", "All loads in kilonewtons", "Units: kN, rpm", "Gearbox loads (kN)")),
        *map(titled, ("单位：kN", "载荷单位为千牛", "単位：ｋＮ", "(단위: kN)", "Kräfte/kN", "Alle Angaben in kN")),
        *map(titled, ("Charges en kN", "Нагрузки в кН", "Fr and Fa in kN", "Force unit: kN; mass in kg", "荷重[kN]")),
        "Unit,kN\n\n" + HEAD + ROW,
        HEAD + ROW + "All loads in kN\n",
        ",Loads [kN],,\n" + HEAD + ROW,
        ",kN,kN,rpm\n" + HEAD + ROW,
        "Case,Load [kN],,Speed [rpm]\n,Radial,Axial,\n" + ROW,
        "Load,Radial,Axial,Shaft\ncase,load,load,speed\n,kN,kN,rpm\n" + ROW,
        ",Bearing A,,\n,Forces (kN),,\n" + HEAD + ROW,
        HEAD + "Unit,kN,kN,rpm\n" + ROW,
        HEAD + "单位,千牛,千牛,转/分\n" + ROW,
        "工况,径向力/kN,轴向力/kN,转速/(r·min⁻¹)\n" + ROW,
        "工况,径向载荷kN,轴向载荷（千牛）,转速（转/分）\n" + ROW,
        "名前,Ｆｒ（ｋＮ）,Ｆａ（ｋＮ）,回転数\nA,１２．５,１．２,１５０\n".encode("cp932"),
        "운전조건,레이디얼 하중(kN),액시얼 하중(kN),회전속도(rpm)\n".encode("cp949") + ROW.encode(),
        "Режим,Радиальная нагрузка [кН],Осевая сила [кН],Частота вращения [об/мин]\n".encode("cp1251") + ROW.encode(),
        "Lastfall;Radialbelastung in kN;Axialkraft / kN;Drehzahl [U/min]\nA;12,5;1,2;150\n",
        "Cas;Effort radial (kN);Charge axiale en kN;Vitesse (tr/min)\nA;12,5;1,2;150\n",
        "Caso;Carico radiale [kN];Carico assiale [kN];Velocità [giri/min]\nA;12,5;1,2;150\n",
    ],
    ids=lambda text: ascii(text[:40]),
)
def test_a_plain_unit_is_used(read, text):
    loads = read(text)
    assert (figures(loads), loads.assumed_units) == ((12500, 1200, 150), ())


def test_each_column_takes_the_unit_that_a_title_gives_it(read):
    assert figures(read(titled("Units: kips"))) == pytest.approx((12.5 * KIP, 1.2 * KIP, 150))
    assert read("Moment: N mm\nFr,M\n1,2000\n").cases[0].moment_Nm == 2
    assert figures(read(titled("Fr in kN, Fa in N, speed in 1/s"))) == (12500, 1.2, 9000)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        (titled("단위: ton"), "ton"),
        (titled("单位：吨"), "ton"),
        (titled("Loads in t"), "t"),
        (titled("Loads [kg]"), "kg"),
        (titled("Units: imperial"), "imperial"),
        (titled("Loads in 1000 N"), "1000 N"),
        (titled("Forces ×10³ N"), "N"),
        (titled("Loads in thousands"), "thousands"),
        (titled("单位:10kN"), "kN"),
        (titled("All loads x1000"), "x1000"),
        (titled("Units: kN m"), "kN"),
        ("Fr in kN, Fa in N\n" + HEAD + ROW, "column B"),
        (HEAD.replace("name", "Case (loads in kN)") + ROW, "kN"),
        (HEAD.replace("name", "kN") + ROW, "kN"),
        ("Fr,Remark\n1,单位kN\n", "kN"),
        (titled("Press 50 kN"), "kN"),
        (titled("Radial loads in kN"), "kN"),
        (titled("Load ratings in kN"), "kN"),
        (titled("Loads in kN (lbf)"), "kN"),
        (titled("Loads are not in kN"), "kN"),
        (titled("Obciążenia podane w kN"), "kN"),
        (",Load (tonnes),,\n" + HEAD + ROW, "tonnes"),
        (",Load [x1000],,\n" + HEAD + ROW, "x1000"),
        (HEAD + ",kN,,rpm\n" + ROW, "kN"),
        (HEAD.replace("Fr", "Fr [kN]") + ROW, "kN"),
        ("Units: kN\nFr,M\n1,2\n", "column B"),
        ("Units: N and mm\nFr,M\n1,2\n", "column B"),
        (",Loads [kN],,\nname,Fr [N],Fa,speed\n" + ROW, "also given"),
        (HEAD + ROW * 400 + "Forces in kN\n", "kN"),
    ],
    ids=lambda text: ascii(text[:40]),
)
def test_a_unit_that_is_not_plain_is_asked_about(read, text, word):
    with pytest.raises(Ambiguity, match=word):
        read(text)


@pytest.mark.parametrize(
    "title",
    [
        "Gearbox, rev. 2",
        "Table of 50 kg at 100 Hz",
        "Made in Germany by Dan",
        "Dimensions in mm, mass in kg",
        "Load cases of line N",
        "Logged every 10 ms",
        "Units: SI",
        "Unit: 4",
    ],
)
def test_a_title_without_a_unit_leaves_it_assumed(read, title):
    loads = read(titled(title))
    assert (figures(loads), loads.assumed_units) == ((12.5, 1.2, 150), ("Fr in N", "Fa in N"))


def test_a_unit_that_the_user_or_the_cells_give_is_not_assumed(read):
    assert read("Fr,Fa,M\n1 kN,200,3\n", columns=["Fa=Fa [N]"]).assumed_units == ("M in N·m",)
