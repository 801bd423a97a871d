import csv
import math

import pytest
from openpyxl import load_workbook

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import SI, SI_KN
from bearingdesk.core.working.blocks import Column, Quantity, Table
from bearingdesk.tables.export import export_table

TEXTS = ("=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "a;=1", "#REF!", "6205", "베어링")
TABLE = Table("a/b: [c]", (Column("=Name"), Column("Load", "N")), tuple((text, -2450.5) for text in TEXTS))


def csv_rows(table, tmp_path, delimiter=",", units=SI_KN):
    export_table(table, units, tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers(tmp_path):
    export_table(TABLE._replace(marked=frozenset({(1, 1)})), SI_KN, tmp_path / "t.XLSX")
    head, *rows = load_workbook(tmp_path / "t.XLSX").active.rows
    assert [(cell.value, cell.data_type) for cell in head] == [("=Name", "s"), ("Load [kN]", "s")]
    assert [(name.value, name.data_type, load.value) for name, load in rows] == [(t, "s", -2.4505) for t in TEXTS]
    assert [load.font.bold for _, load in rows[:2]] == [False, True]


@pytest.mark.parametrize("delimiter", ",;")
def test_no_csv_cell_starts_a_formula(tmp_path, delimiter):
    cells = [cell for row in csv_rows(TABLE, tmp_path, delimiter) for cell in row]
    assert {cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))} <= {"-2.4505"}
    assert any("베어링" in cell for cell in cells)


def test_figures_with_their_own_unit_get_a_unit_column(tmp_path):
    rows = (("Load", Quantity(1500, "N"), Quantity(None, "N")), ("Life", Quantity(math.inf, "h"), None))
    assert csv_rows(Table("", tuple(map(Column, "xAB")), rows), tmp_path) == [
        ["x", "A", "B", "Unit"],
        ["Load", "1.5", "not available", "kN"],
        ["Life", "∞", "", "h"],
    ]
    mixed = Table("", tuple(map(Column, "AB")), ((Quantity(1500, "N"), Quantity(3, "mm")),))
    assert csv_rows(mixed, tmp_path) == [["A", "Unit", "B", "Unit"], ["1.5", "kN", "3", "mm"]]


def test_a_control_character_does_not_stop_a_workbook(tmp_path):
    export_table(Table("\x01", (Column("A"),), (("a\x07b",),)), SI, tmp_path / "t.xlsx")
    assert load_workbook(tmp_path / "t.xlsx").active["A2"].value == "a\ufffdb"


def test_another_suffix_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.csv or \.xlsx"):
        export_table(TABLE, SI, tmp_path / "t.bdesk")
    assert not list(tmp_path.iterdir())
