import datetime
import random
import struct
import zipfile

import openpyxl
import pytest

from bearingdesk import tables
from bearingdesk.core.basics.errors import InputError
from bearingdesk.importing.loads import read_loads
from bearingdesk.tables import Ambiguity, markings, read_grid


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Größe", "cp1252"),
        ("M [N·m]", "cp1252"),
        ("정상 운전", "cp949"),
        ("M [N·m]", "cp949"),
        ("正常运行", "gbk"),
        ("加速 减速", "gbk"),
        ("ラジアル荷重", "cp932"),
        ("啟動 正常運轉", "cp950"),
        ("Пуск", "cp1251"),
        ("Obciążenie", "cp1250"),
    ],
    ids=ascii,
)
def test_a_code_page_is_guessed_from_one_name_and_said_to_be(tmp_path, name, encoding):
    (tmp_path / "a.csv").write_bytes(f"name,Fr\n{name},1\n".encode(encoding))
    grid = read_grid(tmp_path / "a.csv")
    assert grid.head()[1].cells == [name, "1"]
    assert "guessed" in grid.notes[0]


def test_an_encoding_can_be_given(tmp_path):
    (tmp_path / "a.csv").write_bytes("Φορτίο".encode("cp1253"))
    assert read_grid(tmp_path / "a.csv", encoding="cp1253").head()[0].cells == ["Φορτίο"]
    with pytest.raises(Ambiguity, match="--encoding"):
        read_grid(tmp_path / "a.csv", encoding="utf-8")
    with pytest.raises(InputError, match="not an encoding"):
        read_grid(tmp_path / "a.csv", encoding="hex")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged"),
        (struct.pack("<hii2d", 3, 2, 6, 0, 0.05) + b"Time      RotSpeed  " + bytes(range(40)), "is binary"),
        (random.Random(1).randbytes(5000), "is binary"),
        (struct.pack("<500d", *range(500)), "is binary"),
        (struct.pack("<2000h", *range(40, 2040)), "is binary"),
        (b"#ROSBAG V2.0\n" + b" " * 4000, "binary: a ROS bag"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"<html><table>", "HTML"),
        (b"Fr\n1\x002\n3\n4\n", "Row 2 holds a zero byte"),
        ("M [N·m],name\n1,".encode() + b"\xff\n", "Row 2 is not text in the encoding utf-8"),
        (b"1" * 700_000, "Row 1 is longer"),
    ],
    ids=range(11),
)
def test_what_is_no_table_is_refused(tmp_path, content, message):
    (tmp_path / "a.csv").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_grid(tmp_path / "a.csv").head()


def test_a_missing_or_oversized_file_is_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="no such file"):
        read_grid(tmp_path / "a.csv")
    monkeypatch.setattr(tables, "MOST_BYTES", 3)
    (tmp_path / "a.csv").write_text("Fr\n1\n")
    with pytest.raises(InputError, match="larger than"):
        read_grid(tmp_path / "a.csv")


@pytest.fixture
def book():
    """A table that begins in B3."""
    workbook = openpyxl.Workbook()
    workbook.active.title = "Loads"
    for row in ([], [], [None, "Fr", "Fa"], [None, 1.125, 2], [None, 3, 4]):
        workbook.active.append(row)
    return workbook


def saved(book, folder, old=b"", new=b""):
    """With a piece of the first sheet's XML replaced."""
    book.save(folder / "plain.xlsx")
    with zipfile.ZipFile(folder / "plain.xlsx") as plain, zipfile.ZipFile(folder / "a.xlsx", "w") as changed:
        assert old in plain.read("xl/worksheets/sheet1.xml")
        for name in plain.namelist():
            changed.writestr(name, plain.read(name).replace(old, new) if "sheet1" in name else plain.read(name))
    return folder / "a.xlsx"


def loads(path, **options):
    return [(case.radial_N, case.axial_N) for case in read_loads(path, **options).cases]


def test_a_formula_is_read_by_its_stored_value(book, tmp_path):
    assert loads(saved(book, tmp_path, b"<v>4</v>", b"<f>2*2</f><v>4</v>")) == [(1.125, 2), (3, 4)]


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("#DIV/0!", "spreadsheet error #DIV/0!"),
        ("=B5*2", "no stored value"),
        (datetime.date(2024, 3, 5), "is a date"),
        (True, "not a number"),
    ],
)
def test_a_cell_without_a_figure_is_not_taken_for_zero(book, tmp_path, value, message):
    book.active["C5"] = value
    with pytest.raises(InputError, match=rf"Row 5, column C \(Fa\): .*{message}"):
        loads(saved(book, tmp_path))


def test_the_zero_that_stands_in_for_an_uncalculated_formula_is_refused(book, tmp_path):
    with pytest.raises(InputError, match="no stored value"):
        loads(saved(book, tmp_path, b"<v>4</v>", b"<f>2*2</f><v>0</v>"))


@pytest.mark.parametrize("cells", ["C4:C5", "B5:C5"])
def test_a_merged_figure_is_refused(book, tmp_path, cells):
    book.active.merge_cells(cells)
    with pytest.raises(InputError, match=r"Row 5, column C.*merged"):
        loads(saved(book, tmp_path))


@pytest.mark.parametrize(
    ("code", "factor"),
    [
        ('0.0 "kN"', 1000),
        ('General" kN"', 1000),
        (r"#,##0.0\ \k\N_);[Red]\(#,##0.0\)", 1000),
        ('[Blue]"kN "0.0', 1000),
        ("0.0 [$kN-407]", 1000),
        ('0.00E+00"ｋＮ"', 1000),
        ('0" 千牛"', 1000),
        ('0.00," kN"', 1),
        ('0.0,," MN"', 1),
        ('"Fr = "0.0', 1),
        ("#,##0.00", 1),
    ],
    ids=ascii,
)
def test_a_unit_in_the_number_format_counts(book, tmp_path, code, factor):
    book.active["B4"].number_format = book.active["B5"].number_format = code
    assert loads(saved(book, tmp_path)) == [(1.125 * factor, 2), (3 * factor, 4)]


@pytest.mark.parametrize(("row", "text"), [(2, "载荷（kN）"), (2, "kN"), (4, "kN")], ids=ascii)
def test_a_merged_unit_holds_for_all_its_columns(book, tmp_path, row, text):
    book.active.insert_rows(4)
    book.active.cell(row, 2, text)
    book.active.merge_cells(f"B{row}:C{row}")
    assert loads(saved(book, tmp_path)) == [(1125, 2000), (3000, 4000)]


@pytest.mark.parametrize("where", ["sheet", "list", "comment", "name", "beside"])
def test_a_unit_elsewhere_in_the_workbook_is_asked_about(book, tmp_path, where):
    if where == "sheet":
        book.create_sheet("Info").append(["All values are given in kN."])
    elif where == "list":
        book.create_sheet("Units").append(["Fr", "kN"])
    elif where == "comment":
        book.active["B3"].comment = openpyxl.comments.Comment("in kN", "")
    elif where == "name":
        book.active.title = "Loads kN"
    else:
        book.active["F5"] = "Forces in kN"
    for options in ({}, {"sheet": book.active.title}):
        with pytest.raises(Ambiguity, match="speaks of kN"):
            loads(saved(book, tmp_path), **options)


def test_cells_without_addresses_are_read_and_counted(book, tmp_path, monkeypatch):
    rows = b"<row><c t='inlineStr'><is><t>Fr</t></is></c></row>" + b"<row><c><v>1</v></c></row>" * 50
    book.active.delete_rows(1, 9)
    path = saved(book, tmp_path, b"<sheetData></sheetData>", b"<sheetData>" + rows + b"</sheetData>")
    assert loads(path) == [(1, 0)] * 50
    monkeypatch.setattr(markings, "MOST_CELLS", 50)
    with pytest.raises(InputError, match="too many cells"):
        read_grid(path)


def test_further_sheets_are_told_or_asked_about(book, tmp_path):
    book.create_sheet("Cover", 0).append(["Gearbox"])
    book.create_sheet("Empty")
    assert 'Sheet "Loads" is read, and not "Cover" ' in read_loads(saved(book, tmp_path)).notes[0]
    for row in (["Fr"], [7]):
        book["Empty"].append(row)
    with pytest.raises(Ambiguity, match="--sheet"):
        loads(saved(book, tmp_path))
    assert loads(saved(book, tmp_path), sheet="empty") == [(7, 0)]


@pytest.mark.parametrize("cell", [b'r="XFD1048576"', b's="0" r="aaaaa5"'])
def test_a_cell_far_out_is_refused_before_room_is_made_for_it(book, tmp_path, cell):
    with pytest.raises(InputError, match="too many cells"):
        read_grid(saved(book, tmp_path, b'r="C5"', cell))


def test_a_run_is_read_from_a_sheet_with_times_of_day(book, tmp_path):
    for row, value in enumerate(("Time", datetime.time(9, 0, 0), datetime.time(9, 0, 30)), 3):
        book.active.cell(row, 1, value)
    assert read_loads(saved(book, tmp_path)).series.duration_s == pytest.approx(60)
