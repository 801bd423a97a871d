import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QGuiApplication

from bearingdesk.core.basics.units import SI_KN
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.working.blocks import Column, Table
from bearingdesk.gui.widgets.exports import copy_table
from bearingdesk.gui.widgets.record_table import RecordTable

COLUMNS = ("name", "share", "radial_N", "speed_rpm")
CASES = (LoadCase("=1+1", 60, 2450, speed_rpm=-10), LoadCase('dwell "A"', 40, 3000))


@pytest.fixture
def table(qtbot):
    table = RecordTable(LoadCase)
    qtbot.addWidget(table)
    table.edited.connect(lambda records, _: table.show_records(records, SI_KN, COLUMNS))
    table.show_records(CASES, SI_KN, COLUMNS)
    return table


def paste(table, text, row=0, column=0):
    table.view.setCurrentIndex(table.model.index(row, column))
    QGuiApplication.clipboard().setText(text)
    table.paste()


def test_a_copied_table_holds_no_formula_and_pastes_back_the_same(table):
    table.copy_table()
    text = QGuiApplication.clipboard().text()
    assert text.splitlines()[:2] == ["Name\tShare\tRadial load Fr [kN]\tSpeed n [1/min]", "'=1+1\t60\t2.45\t-10"]
    table.show_records((), SI_KN, COLUMNS)
    paste(table, text)
    assert table.model.records == CASES


def test_pasting_adds_rows_and_reads_units_and_decimal_commas(table):
    paste(table, "1,5\t100\r\n800 N\t\r\n", row=1, column=2)
    assert [(case.radial_N, case.speed_rpm) for case in table.model.records] == [(2450, -10), (1500, 100), (800, None)]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("a\t1\nb\t-1", "Row 2: Share must not be negative"),
        ("a\t1\t1,250", "is 1250 with a decimal point, and 1.25 with"),
        ("a\t1\t2\t3\t4", "has 5 columns; 4 fit"),
        ("Name\tRadial load Fr [N]\na\t5", "Row 1"),
        ("", "no text"),
    ],
)
def test_a_bad_paste_changes_nothing_and_says_why(table, text, reason):
    paste(table, text)
    assert table.model.records == CASES
    assert reason in table.complaint.text()


def figures(table):
    return [(case.radial_N, case.speed_rpm) for case in table.model.records]


def test_one_decimal_mark_holds_for_all_pasted_cells(table):
    paste(table, "10,5\t12.500\n", column=2)
    assert figures(table)[0] == (10500, 12500)


def test_a_doubtful_number_is_asked_about_under_the_table(table):
    paste(table, "12.500", column=3)
    assert table.model.records == CASES
    table.decimal_marks["comma"].click()
    assert (figures(table)[0], table.complaint.text()) == ((2450, 12500), "")
    assert table.decimal_marks["comma"].isHidden()


def test_an_empty_cell_in_a_pasted_column_keeps_the_others_in_line(table):
    paste(table, "7\n\n9\n", column=2)
    assert [load for load, _ in figures(table)] == [7000, 0, 9000]


@pytest.mark.parametrize(("locale", "mark"), [("de_DE", ","), ("en_US", ".")])
def test_copies_are_ungrouped_in_the_locale_and_paste_back(table, locale, mark):
    before, cases = QLocale(), (LoadCase("a.b", 1, 1125, speed_rpm=12500),)
    QLocale.setDefault(QLocale(locale))
    try:
        copy_table(Table("", (Column("n"), Column("x"), Column("y")), ((12500.0, 2.5e-7, "1.5"),)), SI_KN)
        assert QGuiApplication.clipboard().text().splitlines()[1] == f"12500\t2{mark}5e-7\t1.5"
        table.show_records(cases, SI_KN, COLUMNS)
        table.copy_table()
        assert QGuiApplication.clipboard().text().splitlines()[1] == f"a.b\t1\t1{mark}125\t12500"
        table.show_records((), SI_KN, COLUMNS)
        table.paste()
        assert table.model.records == cases
    finally:
        QLocale.setDefault(before)
        QGuiApplication.clipboard().clear()


def test_a_bad_cell_stays_marked_until_it_is_mended(table):
    cell = table.model.index(1, 2)
    table.model.setData(cell, "inf")
    assert (table.model.records, cell.data()) == (CASES, "inf")
    assert table.complaint.text().endswith("Still calculated with 3 kN.")
    table.model.setData(cell, "3")
    assert (table.model.refused, table.complaint.text()) == (None, "")


def test_rows_are_duplicated_moved_and_removed(table):
    table.view.setCurrentIndex(table.model.index(0, 1))
    table.duplicate_rows()
    table.move_down()
    assert table.model.records == (CASES[0], CASES[1], CASES[0])
    table.remove_rows()
    assert table.model.records == CASES
