import re

import pytest

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.families import FAMILIES
from bearingdesk.importing.loads.case_table import MOST_CASES
from bearingdesk.tables import Ambiguity

CLEAN = "name,share,Fr,Fa,speed\nStart,25,1250,0.5,1500\nRun,75,12000.5,-300,-750\n"
FORMS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "decimal commas": "name;share;Fr;Fa;speed\r\nStart;25;1.250;0,5;1.500\r\nRun;75;12.000,5;-300;-750\r\n",
    "declared delimiter": "sep=|\n" + CLEAN.replace(",", "|"),
    "quoted thousands": 'name,share,Fr,Fa,speed\nStart,25,"1,250",0.5,"1,500"\nRun,75,"12,000.5",(300),−750\n',
    "spaced thousands": "name;share;Fr;Fa;speed\nStart;25;1\u202f250;0,5;1'500\nRun;75;12 000,5;-300;-750\n",
    "title and units row": "Gearbox, rev. 2\n\n,Case,Share,Fr,Fa,n\n,,%,[kN],N,rpm\n\n,Start,25,1.25,.5,1500\n,,,,,\n"
    ",Run,75,12.0005,-300,-750\n",
    "spellings": "LOAD CASE,Time [%],Radial load (kN),axial_force_N,RPM\nStart,25,1.25,0.5,1500\n"
    "Run,75,12.0005,-300,-750",
    "hours, other order": "n / 1/s,Axial load Fa in N,Fr kN,Hours,name\n25,0.5,1.25,250,Start\n"
    "-12.5,-300,12.0005,750,Run",
    "units in the cells": "name,share,Fr,Fa,speed\nStart,30 min,1.25 kN,0.5,25 Hz\nRun,1:30:00,12000.5 N,-300,-750rpm",
    "Korean": "이름,비율,경방향 하중,축방향 하중,회전수".encode("cp949") + CLEAN[CLEAN.index("\n") :].encode(),
    "Chinese": "工况,比例,径向载荷（N）,轴向载荷,转速".encode("gbk") + CLEAN[CLEAN.index("\n") :].encode(),
    "spaces": "name  share  Fr [N]  Fa [N]  speed\nStart  25  1250  0.5  1500\nRun    75 12000.5 -300 -750\n",
    "total and footer": CLEAN + "Total,100,,,\nExported from the test rig\n",
    "total without a label": CLEAN + ",100,,,\n",
    "header repeated": CLEAN.replace("Run", "name,share,Fr,Fa,speed\nRun"),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_reads_the_same_however_it_is_saved(read, form):
    cases = read(FORMS[form]).cases
    assert [(case.name, case.radial_N, case.axial_N, case.speed_rpm) for case in cases] == [
        ("Start", 1250, 0.5, 1500),
        ("Run", 12000.5, -300, -750),
    ]
    assert cases[1].share == pytest.approx(3 * cases[0].share)


@pytest.mark.parametrize(
    ("text", "flag", "options", "radial_N"),
    [
        ("Fr;Fa\n1,250;3\n", "--decimal", {"decimal": "comma"}, 1.25),
        ("Fr\tFa\n1.250\t3\n", "--decimal", {"decimal": "comma"}, 1250),
        ('Fr,Fa\n"1,250",3\n', "--decimal", {"decimal": "point"}, 1250),
        ("Fr [kg],Fa\n10,3\n", '"Fr [kg]=Fr [UNIT]"', {"columns": ["fr=Fr [kgf]"]}, 98.0665),
        ("Load [kN],speed\n2,100\n", '"Load [kN]=MEANING"', {"columns": {"Load": "Fr"}}, 2000),
        ("Fr,Mz\n2,100\n", '"Mz=ignore"', {"columns": ["Mz=ignore"]}, 2),
        ("Fr,U1,U2\n2,10,20\n", '"U1=ignore"', {"columns": ["*=ignore"]}, 2),
        ("Fx [kN],Fy [N]\n3,-4000\n", "--column", {"columns": ["Fx=Fr_x", "Fy=Fr_y"]}, 5000),
        ("Fr,Fr\n1,2\n", '"#2=ignore"', {"columns": ["#1=ignore"]}, 2),
        ("Fr,Radial load\n1,2\n", '"Radial load=ignore"', {"columns": ["Radial load=ignore"]}, 1),
        ("Rig for 50 kN\nFr,speed\n2,100\n", '"Fr=Fr [kN]"', {"columns": ["Fr=Fr [kN]"]}, 2000),
        ("Fr [N],speed\nkN,rpm\n2,100\n", "--column", {"columns": ["Fr=Fr [kN]"]}, 2000),
        ("Fr,speed\nkg,\n10,100\n", '"Fr=Fr [UNIT]"', {"columns": ["Fr=Fr [kgf]"]}, 98.0665),
        ("Fr,speed\n2,100\nSome are in kN\n", '"Fr=Fr [kN]"', {"columns": ["Fr=Fr [kN]"]}, 2000),
        ("Fr,Comment\n1,250\n", '"Comment=ignore"', {"columns": ["Comment=ignore"]}, 1),
        ("Fr,Unit\n2,kN\n", '"Fr=Fr [kN]"', {"columns": ["Fr=Fr [kN]", "Unit=ignore"]}, 2000),
        ("Fr,speed\n2,5\n3 kN,5\n", '"Fr=Fr [kN]"', {"columns": ["Fr=Fr [kN]"]}, 2000),
        ("2,100\n3,200\n", '"#1=MEANING [UNIT]"', {"columns": ["#1=Fr", "#2=speed"]}, 2),
        ("Time [h],Fr\n100,2\n700,3\n", '"Time [h]=share"', {"columns": ["Time=share"]}, 2),
        ("Time,Fr\n70,2\n30,3\n", '"Time=share"', {"columns": ["Time=share"]}, 2),
        ("Fr [kN],Speed,Time [s]\n2,1500,10\n3,1500,50\n7,1500,55\n", "duration", {"columns": ["Time=share"]}, 2000),
        ("Time,Fr\n10,2\n20,3\n30,4\n", '"Time=share"', {"columns": ["Time=share"]}, 2),
        ("Time,Fr\n0:10:00,2\n0:50:00,3\n", '"Time=share"', {"columns": ["Time=share"]}, 2),
        ("Fr,Revolutions\n2,1500\n", '"Revolutions=speed"', {"columns": ["Revolutions=speed"]}, 2),
        ("Fr,n,Time\n2,1,0.5\n3,1,1\n4,1,1.5\n", '"Time=share"', {"columns": ["Time=share"]}, 2),
        ("Shares of the revolutions\nFr,n,q\n2,1,5\n", '"q=revolutions"', {"columns": ["q=revolutions"]}, 2),
        ("Fr,ω\n2,157\n", "rad/s", {"columns": ["ω=speed [rad/s]"]}, 2),
        ("7,8\n7,9\nFr,Fa\n2,3\n", "--header-row", {"header_row": 3}, 2),
        ("T,Fr\n40,2\n60,3\n", '"T=ignore"', {"columns": ["T=ignore"]}, 2),
    ],
)
def test_what_is_ambiguous_is_asked_and_an_option_settles_it(read, text, flag, options, radial_N):
    with pytest.raises(Ambiguity, match=re.escape(flag)):
        read(text)
    assert read(text, **options).cases[0].radial_N == radial_N


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Title\n\nFr,Fa\n1,2\n\n3,abc\n", 'loads.csv: Row 6, column B (Fa): "abc" is not a number'),
        ("Fr,Fa\n1,NaN\n", "Row 2, column B"),
        ("Fr,Fa\n1,1e999\n", "too large"),
        ("Fr,Fa\n1,1e13\n", "Row 2, column B (Fa): Axial load Fa must be at most"),
        ("Fr,Fa\n1,10³\n", "Row 2, column B"),
        ("Fr,Fa\n#REF!,\n", "Row 2, column A (Fr): The cell holds the spreadsheet error #REF!"),
        ("Fr;Fa\n1;05.03.2024\n", "is a date or a time"),
        ("Fr;Fa\n1.5;2,5\n", 'Row 2, column B (Fa): "2,5" is not a number with a decimal point'),
        ("Fr,Fa\n1,2 mm\n", '"mm" is not a unit of Fa'),
        ("share,Fr\n-1,2\n", "Row 2, column A (share): Share must not be negative"),
        ("share,Fr\n1,2\n,3\n", "Row 3, column A (share): The share is empty"),
        ("share,Fr\n50%,2\n2 h,3\n", "mixes percent and time"),
        ("Fr,Fa\n5,5\n1,250,3\n", "Row 3 has 3 cells, but the table has 2 columns"),
        ("Fr,Fa\n5,5\n1,250,\n", "Row 3 has 3 cells"),
        ("Fr,Fa,speed\n5,5,5\n1,3\n", "Row 3 has 2 cells"),
        ("name,Fr,Fa\na,5,5\nb;1;3\nc,5,5", "Row 3 has 1 cell,"),
        ("Fr\n1\n\nFa,Fr,speed\n3,4,5\n", "Row"),
        ('name,Fr\n"a,1\nb,2\n', "Row 2 has a quotation mark"),
        ('name,Fr\na,1\n",2\n",3\n', "Row 3 has a quotation mark"),
        ("name,share,Fr\na,1,5\nTotal,7,9\n", 'Row 3 is called "Total"'),
        ("name,share,Fr,speed\na,30,1000,10\nb,30,2000,10\nTotal,40,5000,20\n", 'Row 4 is called "Total"'),
        ("name,Fr,speed\nidle,1000,10\ntotal,90000,10\n", 'Row 3 is called "total"'),
        ("name,share,Fr\nidle,50,1000\ntotal,50,90000\n", 'Row 3 is called "total"'),
        ("Loads in tonnes\nFr,Fa,speed\n1,2,3\n", "speaks of tonnes"),
        ("Fr,speed,swing,cycles\n1,10,,\n1,10,30,5\n", "Row 3, column C (swing)"),
        ("Fr,Fa\n1,2\n\nFa,Fr\n3,4\n", "Row 4, column A"),
        ("name,Start,Run\nFr,1,2\nFa,3,4\n", "Transpose"),
        ("name,share\na,1\n", "No column is a load or a motion"),
        ("Fr,Fa\n", "no rows under the header"),
        ("", "empty"),
        ("Fr\n" + "1\n" * (MOST_CASES + 1), "10,000 load cases"),
    ],
    ids=lambda value: ascii(value[:30]),
)
def test_what_is_wrong_is_refused_with_its_place(read, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(text)


@pytest.mark.parametrize(
    ("text", "note", "count"),
    [
        ("No.,Fr,Temp [°C],Comment\n1,5,40,x\n", "column A (No.), column C (Temp [°C]), column D (Comment)", 1),
        ("Fr,Fa\n1,\n2,3\n", "Taken as 0, since empty: column B (Fa) in row 2", 2),
        ("name,Fr,Fa\nRest,-,-\nRun,1,2\n", "column B (Fr) in row 2", 2),
        ("Fr,Fa [kN]\n1000,2\n", "the heading gives none: Fr in N.", 1),
        ("share [%],Fr\n50,1\n40,2\n", "add up to 90 %", 2),
        ("name,share,Fr\na,1,5\nb,2,6\nSum,3,11\n", "Row 4 is a total", 2),
        ("share,Fr\n1,5\n2,6\n3,11\n", "Row 4 may be a total", 3),
        ("name,Fr\na,5\nb,7\nMean,6\n", "may sum up the others: row 4", 3),
        ("name,Fr,Fa\na,5,1\nCrash,,\n", 'for want of any figure: row 3 ("Crash")', 1),
        ("Rig 4\nFr,Fa\n1,2\n", 'above the header and not read: "Rig 4"', 1),
        ("Fr;Fa\n1.250;0,5\n", '"1.250" is read as 1250', 1),
    ],
)
def test_what_is_assumed_or_left_out_is_told(read, text, note, count):
    loads = read(text)
    assert note in "\n".join(loads.notes)
    assert len(loads.cases) == count


DUTY = "name,share [%],Fr [kN],speed\nA,10,12.5,150\nB,90,2.5,1500\n"
HOURS = "name,hours,Fr,speed\nA,100,1000,10\nB,300,3000,10\n"


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (DUTY + "Yhteensä,100,,\n", "AB"),
        (DUTY + "Equivalent,100,3.7,1365\n", "AB"),
        (DUTY.replace("A,", "Whole cycle,100,,\nA,"), "AB"),
        (DUTY.replace("A,", "Total,100,,\nA,"), "AB"),
        (DUTY.replace("10,", "0.1,").replace("90,", "0.9,") + "All,1,15,1650\n", "AB"),
        (DUTY + "Yhteensä,100,,\nKeskiarvo,100,3.5,1365\n", "AB"),
        (HOURS + "Vahesumma,400,,\nC,50,10,10\nKokku,450,,\n", "ABC"),
        (HOURS + "Kokku,400,,\n", "AB"),
        (HOURS + "Kokku,400,4000,\n", "AB"),
        (HOURS + "Overall,400,2500,10\n", "AB"),
        # The last share happens to be the sum of the others.
        ("name,share [%],Fr,speed\nA,25,1000,10\nB,25,2000,20\nC,50,3000,30\n", "ABC"),
        ("name,share,Fr,speed\nA,25,1000,10\nB,25,2000,20\nC,50,,\n", "ABC"),
        ("name,share,Fr,speed\nA,1,1000,10\nB,2,2000,10\nC,3,3000,10\n", "ABC"),
        ("name,share,Fr,speed\nA,50,1000,10\nB,25,2000,10\nC,25,3000,10\n", "ABC"),
        (HOURS + "C,400,9000,10\n", "ABC"),
        (HOURS + "C,400,0,0\n", "ABC"),
    ],
    ids=range(16),
)
def test_a_total_is_known_by_its_sum_and_a_load_case_is_not_taken_for_one(read, text, names):
    loads = read(text)
    assert "".join(case.name for case in loads.cases) == names
    assert ("is a total" in " ".join(loads.notes)) == (len(text.splitlines()) > len(names) + 1)


def test_shares_of_revolutions_become_shares_of_time(read):
    # 2,000,000 revolutions take 20,000 minutes at 100/min, and 8,000,000 take 4,000 at 2000/min.
    for heading in ("Revolutions", "% revs", "Share [rev]", "N1"):
        answers = ["N1=revolutions"] * (heading == "N1")
        cases = read(f"Fr,speed,{heading}\n8,100,2000000\n2,-2000,8000000\n", columns=answers).cases
        assert [case.share for case in cases] == pytest.approx([100 * 20 / 24, 100 * 4 / 24])
    with pytest.raises(InputError, match=r"Row 3.*no speed"):
        read("Fr,speed,revs\n8,100,5\n2,0,5\n")


def test_a_torque_beside_the_loads_is_read_only_for_a_clutch(read):
    text = "Drehmoment [Nm];Fr [kN]\n120;5\n"
    for family, torque in (("deep_groove_ball", 0), ("roller_clutch", 120)):
        loads = read(text, inputs=FAMILIES[family].rules.inputs)
        assert (loads.cases[0].torque_Nm, "torque of a shaft" in " ".join(loads.notes)) == (torque, not torque)
    with pytest.raises(Ambiguity, match="tilts"):
        read(text, inputs=FAMILIES["cross_roller"].rules.inputs)


def test_what_the_file_lacks_is_given_for_all_rows_and_a_column_is_scaled(read):
    loads = read("Fr,Fa\n9,1\n", given={"speed_rpm": 600}, scales=["Fr=0.001", "Fa=1/4"])
    assert (loads.cases[0].radial_N, loads.cases[0].axial_N, loads.cases[0].speed_rpm) == (0.009, 0.25, 600)
    with pytest.raises(InputError, match="given twice"):
        read("Fr,speed\n9,1\n", given={"speed_rpm": 600})
    for factor in ("0", "1/0", "x", "1e999"):
        with pytest.raises(InputError):
            read("Fr\n9\n", scales={"Fr": factor})


def test_a_unit_chooses_between_turning_and_travel(read):
    case = read("Fr,M (kN·m),Speed [m/s]\n1,2,3\n").cases[0]
    assert (case.moment_Nm, case.speed_rpm, case.travel_m_per_min) == (2000, None, 180)


@pytest.mark.parametrize("column", ["Fz=Fr", "Fr=weight", "Fr=Fr [mm]", "Fr", "*=Fr"])
def test_an_answer_that_fits_nothing_is_refused(read, column):
    with pytest.raises(InputError):
        read(CLEAN, columns=[column])
