"""Exports in the layouts of common loggers. Each holds the same run: 3, 4 and 5 kN at 1500/min, 10 ms apart."""

import re

import numpy as np
import pytest

from bearingdesk.core.basics.errors import InputError
from bearingdesk.tables import Ambiguity

LABVIEW = (
    "LabVIEW Measurement|\nWriter_Version|2\nSeparator|Tab\nX_Columns|{}\nDate|2024/03/05\nTime|10:00:00.5\n"
    "***End_of_Header***|\n|\n"
)
SEGMENT = "Channels|2||\nSamples|3|3|\nY_Unit_Label|kN|rpm|\nX0|0.0E+0|0.0E+0|\nDelta_X|0.010000|0.010000|\n"
SEGMENT += "***End_of_Header***|||\nX_Value|Fr|Speed|Comment\n"
TWINCAT = (
    "Name|Axis test\nFile|C:\\scope\\axis.csv\nStarttime of export|133540000000000000|Dienstag, 5. März 2024\n\n\n"
    "Name|RadialForce|Name|ActVelo\nData-Type|REAL64|Data-Type|REAL64\nSampleTime[ms]|10|SampleTime[ms]|10\n"
    "Offset|0|Offset|0\nScaleFactor|1|ScaleFactor|1\nUnit|kN (None)|Unit|(None)\n\n"
)
CATMAN = (
    "HBM_CATMAN_DATAFILE_40\n\n05.03.2024\n10:00\nCHANNELS: 3\nSEPARATOR: 9\nMAXLINES: 3\n\n"
    "Fr|Drehzahl|Zeit  1 - Standardmessrate\nkN|1/min|s\nT0 =05.03.2024 10:00:00|T0 =05.03.2024 10:00:00|T0 =05.03.2024"
    " 10:00:00\ndt =10 ms|dt =10 ms|dt =10 ms\nU10M 50 kN|Encoder|-\n0|0|0\nfg = 20 Hz|fg = 20 Hz|-\n\n"
)
SPEED = {"given": {"speed_rpm": 1500}}
XY = {"columns": ["Fx=Fr_x", "Fy=Fr_y", "*=ignore"], **SPEED}
EXPORTS = {
    "LabVIEW": (LABVIEW.format("One") + SEGMENT + "0.00|3.0|1500.0\n0.01|4.0|1500.0|a\n0.02|5.0|1500.0\n", {}),
    "LabVIEW without time": (LABVIEW.format("No") + SEGMENT + "|3,0|1500,0\n|4,0|1500,0\n|5,0|1500,0\n", {}),
    "LabVIEW in segments": (
        LABVIEW.format("One") + SEGMENT + "0.00|3|1500\n0.01|4|1500\n|\n" + SEGMENT + "0.02|5|1500\n",
        {},
    ),
    "LabVIEW with a time each": (
        LABVIEW.format("Multi") + "Y_Unit_Label|kN||rpm|\n***End_of_Header***||||\nX_Value|Fr|X_Value|Speed|Comment\n"
        "0.00|3|0.00|1500\n0.01|4|0.01|1500\n0.02|5|0.02|1500\n",
        {},
    ),
    "TwinCAT": (TWINCAT + "0|3,0|0|1500\n10|4,0|10|1500\n20|5,0|20|1500\nEOF\n", {"columns": ["ActVelo=speed"]}),
    "TwinCAT, names only": (
        "Name,Fr [kN],Name,Speed\n0,3,0,1500\n10,4,10,1500\n20,5,20,1500\nEOF\n", {},
    ),
    "TwinCAT with one time": (
        "Name|Axis test\n\nName|Force|Velo\nData-Type|REAL64|REAL64\nSampleTime[ms]|10|10\nUnit|kN|rpm\n\n"
        "0|3|1500\n10|4|1500\n20|5|1500\nEOF\n",
        {"columns": ["#1=time [ms]", "Force=Fr", "Velo=speed"]},
    ),
    "a title like catman's": ("Rig 4\nShaft 2\nT0 = 20 °C\nt,Fr,n\n0,3000,1500\n0.01,4000,1500\n0.02,5000,1500\n", {}),
    "catman": (CATMAN + "3,0|1500|0,00|\n4,0|1500|0,01|\n5,0|1500|0,02|\n", {}),
    "catman with a rounded time": (CATMAN + "3,0|1500|0,0|\n4,0|1500|0,0|\n5,0|1500|0,0|\n", {}),
    "DynoWare": (
        "DynoWare,Version 2.6\nDate:,Tuesday\nTime:,10:00:00\nSampling rate [Hz]:,100\nMeasuring time [s]:,0.03\n"
        "Cycles:,1\nSamples per channel:,3\nCycle No:,1\nTime,Fx,Fy,Fz\ns,N,N,N\n0,1800,2400,0\n0.01,2400,3200,0\n"
        "0.02,3000,4000,0\n",
        XY,
    ),
    "ATI": (
        "Start Time: 3/5/24 10:00 AM\nRDT Sample Rate: 100\nForce Units: kN\nCounts per Unit Force: 1000.0\n"
        "Status (hex), RDT Sequence, Fx, Fy, Time\n"
        + "".join(f"0x00000000,{n},{600 * n},{800 * n},Tue Mar 05 10:00:00 CET 2024\n" for n in (3, 4, 5)),
        XY,
    ),
    "ROS": (
        "%time,field.header.frame_id,field.wrench.force.x,field.velocity0\n"
        + "".join(f"17000000000{n}0000000,tool0,{n}000.0,157.0796327\n" for n in (3, 4, 5)),
        {"columns": ["field.wrench.force.x=Fr", "field.velocity0=speed"]},
    ),
    "PlotJuggler": (
        "__time,/ft/wrench/force/x,/joint_states/j1/velocity,/imu/x\n9.00,3000,,\n9.00,,157.0796327,\n9.005,,,1\n"
        "9.01,4000,,\n9.02,5000,,\n",
        {"columns": ["#2=Fr", "#3=speed", "*=ignore"]},
    ),
    "Universal Robots": (
        "timestamp actual_q_0 actual_qd_0 actual_TCP_force_0\n"
        + "".join(f"812.0{n} 0.1 157.0796327 {n}000.0\n" for n in (3, 4, 5)),
        {"columns": ["actual_qd_0=speed", "actual_TCP_force_0=Fr", "*=ignore"]},
    ),
    "OpenFAST": (
        "\nPredictions were generated on 05-Mar-2024 at 10:00:00 using OpenFAST, compiled as 64-bit\n linked with NWTC"
        " Subroutine Library; ElastoDyn\n\nDescription from the FAST input file: 5.0 MW turbine\n\n"
        "Time      |Azimuth   |RotSpeed  |LSShftFys\n(s)       |(deg)     |(rpm)     |(kN)\n"
        + "".join(f"    0.0{n}00| 1.000E+00| 1.500E+03| {n + 3}.000E+00\n" for n in range(3)),
        {"columns": ["LSShftFys=Fr"]},
    ),
    "metadata under the headings": (
        "Time;Fr;n\nChannel;AI0;CNT1\nUnit;kN;rpm\nRange;50;6000\n0;3;1500\n0,01;4;1500\n0,02;5;1500\n", {},
    ),
    "no headings and no time": (
        "3000;1500\n4000;1500\n5000;1500\n", {"columns": ["#1=Fr", "#2=speed"], "sample_rate": "0.1 kHz"},
    ),
    "milliseconds since 1970": (
        "timestamp,Fr,n\n" + "".join(f"17000000000{n}0,{n}000,1500\n" for n in (3, 4, 5)), {},
    ),
    "an angle": ("t/s,Fr [kN],Winkel [°]\n0,3,0\n0.01,4,90\n0.02,5,180\n", {}),
    "an angle that wraps": ("t [ms],Fr [kN],Position [rev]\n0,3,0.6\n10,4,0.85\n20,5,0.1\n", {}),
}  # fmt: skip
EXPORTS["OpenFAST with spaces"] = EXPORTS["OpenFAST"][0].replace("|", " "), EXPORTS["OpenFAST"][1]


@pytest.fixture
def run(read):
    return lambda text, **options: read(text.replace("|", "\t"), **options).series


def column(series, name):
    return getattr(series.cases(), name)[0].tolist()


@pytest.mark.parametrize("name", EXPORTS)
def test_an_export_gives_the_run(run, name):
    text, options = EXPORTS[name]
    series = run(text, **options)
    assert column(series, "radial_N") == pytest.approx([3000, 4000, 5000])
    assert column(series, "speed_rpm") == pytest.approx([1500] * 3)
    assert series.duration_s == pytest.approx(0.03, rel=1e-4)


@pytest.mark.parametrize("name", ["DynoWare", "ROS", "Universal Robots", "OpenFAST", "PlotJuggler", "ATI"])
def test_axes_are_asked_about_by_their_headings(run, name):
    with pytest.raises(Ambiguity, match=r'--column "[A-Za-z/].*=MEANING'):
        run(EXPORTS[name][0])


@pytest.mark.parametrize("answers", [[], ["#3=ignore"]])
def test_channels_at_different_rates_each_go_by_their_own_time(run, answers):
    rows = "0|1|0|100\n10|2|20|200\n20|3||\n30|4\n"
    series = run(TWINCAT + rows, columns=["ActVelo=speed", *answers])
    assert (column(series, "radial_N"), column(series, "speed_rpm")) == ([1e3, 2e3, 3e3, 4e3], [100, 100, 200, 200])
    series = run("time,Fr,time,speed\n" + rows.replace("|", ","))
    assert column(series, "speed_rpm") == [100, 100, 200, 200]
    series = run(CATMAN.replace("dt =10 ms|dt =10", "dt =10 ms|dt =20") + "1|100|0|\n2|200|0,01|\n3||0,02|\n4||0,03|\n")
    assert column(series, "speed_rpm") == [100, 100, 200, 200]


def test_no_sample_is_lost_when_channels_take_turns(run):
    series = run("time,Fr,speed\n0,,10\n1,5,\n1,9,\n2,,20\n3,7,\n")
    assert (column(series, "radial_N"), column(series, "speed_rpm")) == ([5, 5, 9, 9, 7], [10, 10, 10, 20, 20])


@pytest.mark.parametrize("time", ["", "NaN", "inf", "about 0.0", "#REF!"])
def test_a_first_row_with_a_broken_time_is_not_taken_for_metadata(run, time):
    with pytest.raises(InputError, match="Row 2, column A"):
        run(f"time,Fr,speed\n{time},9000,10\n1,2,10\n2,3,10\n")


def test_a_later_segment_in_another_unit_is_refused(run):
    with pytest.raises(InputError, match="Row 20"):
        run(LABVIEW.format("One") + SEGMENT + "0|3|1\n1|4|1\n" + SEGMENT.replace("kN", "N") + "2|5|1\n")


def test_a_factor_in_the_metadata_is_asked_about(run):
    text, options = TWINCAT.replace("Factor|1|", "Factor|0,5|") + "0|3|0|1\n10|4|10|1\n", {"columns": ["*=ignore"]}
    with pytest.raises(Ambiguity, match=re.escape('--scale "RadialForce=FACTOR"')):
        run(text, **options)
    assert column(run(text, scales=["RadialForce=0.5"], **options), "radial_N") == [1500, 2000]


def stored_speed(series):
    from bearingdesk.core.machines.measured_run.packing import unpacked

    return unpacked(series.to_plain()["columns"]["speed_rpm"], len(series), "speed").tolist()


def test_the_speed_from_an_angle_keeps_its_sign(run):
    # 6° a second is 1/min. The swing of 270° is no wrapping, since its other steps are as large.
    assert stored_speed(run("time,Fr,angle [deg]\n0,1,0\n1,1,6\n3,1,-18\n4,1,-18\n")) == [1, -2, 0, 0]
    assert stored_speed(run("time,Fr,angle [deg]\n0,1,0\n1,1,270\n2,1,270\n3,1,0\n4,1,6\n")) == [45, 0, -45, 1, 1]
    assert stored_speed(run("time,Fr,angle [deg]\n0,1,0\n1,2,\n2,3,12\n3,4,\n4,5,0\n")) == [1, 1, -1, -1, -1]
    assert stored_speed(run("time,Fr,speed,angle [deg]\n0,1,-7,0\n1,1,7,6\n")) == [-7, 7]
    with pytest.raises(Ambiguity, match="degrees or in rad"):
        run("time,Fr,angle\n0,1,0\n1,1,6\n")


@pytest.mark.parametrize(("times", "unit"), [((0, 10), "ms"), ((45688.5, 45688.50001), "d")])
def test_a_speed_is_not_worked_out_from_a_time_whose_unit_is_in_doubt(run, times, unit):
    with pytest.raises(Ambiguity, match=rf"time \[{unit}\]"):
        run("time,Fr,angle [deg]\n{},1,0\n{},1,6\n".format(*times))


def test_a_position_gives_the_travel_speed(run):
    series = run("time,Fr,x [mm]\n0,1,0\n1,1,100\n2,1,50\n", columns=["x=position"])
    assert np.allclose(column(series, "travel_m_per_min"), [6, 3, 3])
