import pytest
from PySide6.QtGui import QGuiApplication

from bearingdesk.core.basics.units import SI_KN
from bearingdesk.core.inputs.duty import LoadCase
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
        ("a\t1\t1,250", "could mean 1250 or 1.250"),
        ("a\t1\t2\t3\t4", "has 5 columns; 4 fit"),
        ("Name\tRadial load Fr [N]\na\t5", "Row 1"),
        ("", "no text"),
    ],
)
def test_a_bad_paste_changes_nothing_and_says_why(table, text, reason):
    paste(table, text)
    assert table.model.records == CASES
    assert reason in table.complaint.text()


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
