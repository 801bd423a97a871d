import json
import subprocess
import sys

import pytest
from pypdf import PdfReader

import bearingdesk
from bearingdesk import paths
from bearingdesk.api.options import OPTIONS
from bearingdesk.cli import main
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.required_life import LIFE_FIELDS

THK = "RB25025 --fr 2.45kN --fa 6.86kN --moment 1372kN*mm --load-factor 1.2 --speed 10"
PUBLIC_RESULTS = {
    "equivalent_load_N", "life_Mrev", "life_h", "life_km", "modified_life_Mrev", "modified_life_h", "modified_life_km",
    "static_load_N", "static_safety", "viscosity_ratio", "a_iso", "permissible_moment_Nm", "permissible_axial_load_N",
    "tilt_mrad", "moment_rigidity_Nm_per_rad", "max_roller_load_N", "friction_torque_Nm", "power_loss_W",
    "thermal_speed_rpm",
}  # fmt: skip


@pytest.fixture
def run(capsys):
    def command(line, *more):
        status = main([*line.split(), *map(str, more)])
        return status, *capsys.readouterr()

    return command


@pytest.fixture
def answer(run):
    return lambda line, *more: json.loads(run(line, *more, "--json")[1])


def test_list_and_show(run, answer):
    assert len(answer("list")) == 5297
    rings = answer("list --family cross_roller")
    assert len(rings) == 169
    assert [ring["doubt"] for ring in rings if ring["designation"] == "RE30025"] == ["dynamic_rating_N"]
    shown = answer("show rb 25025 uu cc0")
    assert (shown["designation"], shown["pitch_diameter_mm"], shown["fatigue_limit_N"]) == ("RB25025", 277.5, None)
    assert "in doubt: Dynamic load rating C" in run("list --family cross_roller")[1]
    assert "RB30025 has 76.3 kN" in " ".join(run("show RE30025")[1].split())


def test_calc_prints_thks_example(run, answer):
    rating = answer(f"calc {THK}")
    assert rating["results"].keys() >= PUBLIC_RESULTS
    assert (rating["verdict"], rating["results"]["life_km"]) == ("pass", None)
    assert rating["results"]["modified_life_Mrev"] == pytest.approx(81.5, abs=0.05)
    status, text, _ = run(f"calc {THK} --working --units kgf")
    assert status == 0
    assert "Pc = X·R + Y·Fa = 1·12338 + 0.45·6860 = 15425 N = 1573 kgf" in text


def test_a_failed_check_exits_with_1_and_no_load_gives_null(run, answer):
    assert run(f"calc {THK} --life 200000")[0] == 1
    assert run("calc HK1616 --fa 100")[0] == 1
    assert answer("calc RB25025 --speed 10")["results"]["life_h"] is None


def test_values_that_start_with_a_minus(answer):
    rating = answer("calc RU124 UU CC0 P2 B G -N --fa -2kN --temperature -4F --clearance -5um")
    assert rating["order_code"] == "RU124 UU CC0 P2 B G -N"
    assert rating["results"]["static_load_N"] == pytest.approx(880)
    assert [step["value"] for step in rating["steps"] if step["symbol"] == "G"] == [-5]


def test_a_figure_that_is_set_is_marked_as_the_users(answer):
    rating = answer("calc 6309 --fr 10kN --set dynamic_rating_N=55.3kN")
    assert rating["user_figures"] == {"dynamic_rating_N": 55300}
    assert [step["origin"] for step in rating["steps"] if step["symbol"] == "C"] == ["user"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("calc RB25025 --fr nan", "not a number"),
        ("calc RB25025 --fr -inf", "not a number"),
        ("calc RB25025 --fr 1e400", "too large"),
        ("calc RB25025 --fr 5kg", "not a unit of force"),
        ("calc RB25025 --fr 1,250", "could mean"),
        ("calc RB25052", "Did you mean RB25025"),
        ("calc RB25025 --life 1000", "needs a motion"),
        ("calc RB25025 --life 1000 --speed 0", "needs a motion"),
        ("calc RB25025 --swing 90", "needs the cycles"),
        ("calc RB25025 --cycles 9", "no swing or stroke"),
        ("calc RB25025 --speed 1 --swing 90 --cycles 9", "one motion only"),
        ("calc RB25025 --reliability 50", "at least 90"),
        ("calc RB25025 --clearance C9", "one of CC0"),
        ("calc RB25025CC0 --clearance C0", "order code has the clearance CC0"),
        ("calc RB25025 --set dynamic_rating_N", "COLUMN=VALUE"),
        ("calc 6205 --viscosity 9 --viscosity-40 68", "not both"),
        ("calc 6205 --viscosity-40 9 --viscosity-100 68", "must be below"),
        ("calc 6205 --grease GA99", "GA01"),
        ("calc 6205 --loads missing.csv", "missing.csv"),
        ("calc 6205 --force 1", "--force"),
        ("calc", "designation"),
        ("list --family wheel", "no family"),
        ("select --bore 60..40", "backwards"),
        ("select --bore 60-40", "backwards"),
        ("select --limit 0", "limit"),
        ("check missing.bdesk", "no such file"),
        ("drawing 6205 -o drawing.png", ".svg or .dxf"),
        ("frobnicate", "neither a project file nor a command"),
    ],
)
def test_bad_input_gets_one_plain_message(run, line, cause):
    status, out, error = run(line)
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert cause in error


def test_loads_from_a_table(run, answer, tmp_path):
    table = tmp_path / "loads.csv"
    table.write_text("name,share,Fr [kN],speed\nrun,1,6.93,10\nrest,3,50,0\n", encoding="utf-8")
    assert answer("calc RB25025 --loads", table)["results"]["life_h"] == pytest.approx(4e6 * 10 ** (10 / 3) / 600)
    assert "given twice" in run("calc RB25025 --fr 1 --loads", table)[2]
    table.write_text("share,Fr\n-1,100\n", encoding="utf-8")
    assert "negative" in run("calc RB25025 --loads", table)[2]


def test_save_check_and_report(run, answer, tmp_path):
    project, pdf = tmp_path / "회전 table.bdesk", tmp_path / "report.pdf"
    rating = answer(f"calc {THK} --clearance C0 --set static_rating_N=140000 --save", project)
    assert answer("check", project) == [rating]
    assert run("report", project, "-o", pdf)[0] == 0
    assert "RB25025" in PdfReader(pdf).pages[0].extract_text()
    before = project.read_bytes()
    assert run("report", project, "-o", project)[0] == 2
    assert project.read_bytes() == before


def test_select_is_lightest_first_and_agrees_with_calc(run, answer):
    duty = "--fr 3000 --speed 1900 --life 10000"
    found = answer(f"select {duty} --family deep_groove_ball --bore 50..50 --max-outer 100")
    # NSK's example chooses the 6210.
    assert found[0]["designation"].startswith("6210")
    assert (masses := [rating["bearing"]["mass_kg"] for rating in found]) == sorted(masses)
    assert "steps" not in found[0]
    assert found[0]["results"] == answer(f"calc {found[0]['designation']} {duty}")["results"]
    assert len(answer(f"select {duty}")) == 20
    status, out, error = run(f"select {duty} --max-outer 10 --json")
    assert (status, out) == (1, "[]\n")
    assert "Nearest is" in error


def test_select_rates_a_ring_that_is_sealed_to_order_with_its_seals(run, answer):
    # RB25025 has dp = 277.5 mm, and IKO allows n·dp of 60,000 with seals and 75,000 without: 216 and 270 1/min.
    rings = "select --family cross_roller --bore 250 --fr 5kN --speed"

    def notes(line):
        return next((r["notes"] for r in answer(line) if r["designation"] == "RB25025"), None)

    assert notes(f"{rings} 240 --open") is not None
    assert notes(f"{rings} 240 --sealed") is None
    assert "as RB25025 UU" in notes(f"{rings} 200 --sealed")[0]["text"]
    assert "order with seals (UU)" in run(f"{rings} 200 --sealed")[1]
    assert not answer("calc RB25025 --set variant=sealed --fr 5kN --speed 240")["meets_duty"]


def test_select_gives_the_width_and_mass_of_a_pair(run, answer):
    line = "select --family tapered_roller --arrangement O --fr 5kN --speed 1000 --limit 1"
    one, row = answer(line)[0]["bearing"], run(line)[1].splitlines()[-1]
    assert list(map(float, row.split()[4:6])) == pytest.approx([2 * one["width_mm"], 2 * one["mass_kg"]])
    assert "width and mass of two" in row


def test_select_takes_any_limit(answer):
    assert answer("select --fr 500 --bore 10 --limit", 10**30) == answer("select --fr 500 --bore 10 --limit 999")


def test_mounting_drawing_compare_and_export(run, answer, tmp_path):
    assert answer("mounting RB25025 UU CC0 P5 --moment 1372")["order_code"] == "RB25025 UU CC0 P5"
    assert "k5" in run("mounting 6008 --fr 1000 --shaft k5 --housing J6")[1]
    assert run("drawing 6205 -o", tmp_path / "a.svg")[0] == 0
    assert (tmp_path / "a.svg").read_text(encoding="utf-8").count("<svg") == 1
    assert [r["designation"] for r in answer("compare RB25025UU 6305 --fr 1000")] == ["RB25025", "6305"]
    assert "fails (−)" in run("compare 6305 6205 --fr 2000 --speed 1000 --life 10000")[1]
    run("list --family flat_roller --export", tmp_path / "a.csv")
    assert len((tmp_path / "a.csv").read_text(encoding="utf-8-sig").splitlines()) == 22


def test_the_fitters_sheet_fits_the_terminal_and_follows_the_units(run, answer):
    sheet = run("mounting RU124 --moment 500 --speed 10 --units us")[1].partition("Assembly and maintenance")[2]
    assert "6.638 lbf·ft" in " ".join(sheet.split())
    assert max(map(len, sheet.splitlines())) <= 110
    assert "Finish at 9 N·m." in str(answer("mounting RU124 --moment 500 --speed 10 --units us")["tables"])
    assert "shaft k6" in run("mounting 6208 --fr 1kN --speed 100 --shaft-bore 32mm")[1]
    assert run("mounting 6208 --fr 1kN --speed 100 --shaft-bore 40")[0] == 1


def test_an_output_never_replaces_the_loads(run, tmp_path):
    table = tmp_path / "loads.csv"
    table.write_bytes(b"Fr\n100\n")
    assert (
        run("calc 6210 --loads", table, "--save", table)[0] == run("select --loads", table, "--export", table)[0] == 2
    )
    assert table.read_bytes() == b"Fr\n100\n"


def test_a_cage_that_is_ordered_too_short_fails(run):
    duty = "--fr 20kN --loaded-length 200 --stroke 100 --cycles 5"
    assert [run(f"calc FT5038 -{length}L {duty}")[0] for length in (250, 249)] == [0, 1]


def test_check_tells_a_failed_mounting(run, tmp_path):
    run("mounting 6210 --fr 3kN --speed 10 --runout 2 --save", tmp_path / "p.bdesk")
    status, _, error = run("check", tmp_path / "p.bdesk")
    assert (status, "runout" in error) == (1, True)


def test_check_tells_the_failure_of_a_mounting_that_is_not_chosen_and_keeps_its_status(run, tmp_path):
    run("calc ZL5205-DRS --fr 1kN --speed 100 --clearance C2 --save", tmp_path / "p.bdesk")
    status, _, error = run("check", tmp_path / "p.bdesk")
    assert (status, "its mounting fails. Order code" in error) == (0, True)


def test_calc_tells_the_mountings_warnings_and_keeps_its_status(run):
    status, _, error = run("calc 6220 --fr 10kN --speed 300 --clearance C2")
    assert (status, "its mounting has a warning. Least operating clearance" in error) == (0, True)
    assert run("calc 6205 --fr 1kN --speed 300")[2] == ""


def test_own_bearings(run, answer, tmp_path):
    table = tmp_path / "own.csv"
    head = "designation,series,bore_mm,outer_diameter_mm,width_mm,dynamic_rating_N,static_rating_N,f0"
    table.write_text(f"{head}\nMY-1,62,25,52,15,15000,8000,14\n", encoding="utf-8")
    assert [bearing["designation"] for bearing in answer("own import", table, "--family", "deep_groove_ball")] == [
        "MY-1"
    ]
    assert answer("calc my-1 --fr 1500")["results"]["life_Mrev"] == pytest.approx(1000)
    assert answer("own remove MY-1") == []


def test_every_input_has_an_option():
    fields = {(kind, name) for kind in (LoadCase, Duty, Installation) for name in specs(kind)}
    without = {name for _, name in fields - set(OPTIONS.values())}
    assert without == {"name", "share", "cases", "clearance_um", *LIFE_FIELDS[1:]}


def test_the_api_gives_what_the_commands_print(answer):
    assert bearingdesk.rate("RB25025", fr="2.45kN", fa=6860, moment=1372, load_factor=1.2, speed=10) == answer(
        f"calc {THK}"
    )
    assert bearingdesk.find_bearing("6205") == answer("show 6205")
    assert bearingdesk.list_bearings("flat_roller") == answer("list --family flat_roller")
    assert bearingdesk.select(fr=500, bore=(20, None), limit=3) == answer("select --fr 500 --bore 20.. --limit 3")
    example = paths.EXAMPLES / "turntable.bdesk"
    assert bearingdesk.check_project(example) == answer("check", example)
    for bad in ({"fr": float("nan")}, {"force": 1}, {"fr": [1]}, {"loads": [1]}):
        with pytest.raises(bearingdesk.InputError):
            bearingdesk.rate("6205", **bad)


def test_a_command_loads_neither_qt_nor_the_report():
    script = "import sys; from bearingdesk.cli import main; main(['calc', '6205', '--json']); print(*sys.modules)"
    output = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, check=True, cwd=paths.DATA
    ).stdout.split()
    assert b"numpy" in output
    assert not {b"PySide6", b"typst", b"sqlite_utils", b"openpyxl", b"ezdxf"} & set(output)
