import threading

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QComboBox

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.machines.measured_run import TIME, TimeSeries
from bearingdesk.gui import dialogs
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.inputs.loads import LoadTable, SourceBar
from bearingdesk.gui.load_import import dialog as importing
from bearingdesk.gui.load_import.own_dialog import OwnImportDialog
from bearingdesk.gui.load_import.series_pane import SeriesPane
from bearingdesk.project.document import Calculation, Project


def settle(qtbot, dialog):
    qtbot.waitUntil(lambda: dialog.message.text() != "Reading…")
    return dialog.message.text()


@pytest.fixture
def opened(qtbot):
    def open_on(origin):
        dialog = importing.ImportDialog(origin, "the load table")
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return open_on


def test_the_preview_asks_until_the_table_is_clear(qtbot, opened):
    dialog = opened("Load [kN]\trpm\n1,250\t100\n")
    assert "What is column A (Load [kN])?" in settle(qtbot, dialog)
    assert not dialog.import_button.isEnabled()
    assert dialog.focusWidget() is dialog.preview.meanings[0]
    qtbot.keyClicks(dialog.preview.meanings[0], "r")
    assert "decimal comma" in settle(qtbot, dialog)
    assert dialog.preview.units[0].currentText() == "kN"
    qtbot.keyClicks(dialog.decimal, "c")
    assert settle(qtbot, dialog).startswith("1 load case,")
    assert dialog.loads.cases[0].radial_N == 1250
    qtbot.keyClick(dialog.preview.units[0], Qt.Key.Key_Up)
    settle(qtbot, dialog)
    assert dialog.loads.cases[0].radial_N == 1.25


def test_a_sheet_is_asked_for_and_unknown_columns_are_ignored_together(qtbot, opened, tmp_path):
    book = openpyxl.Workbook()
    for sheet, load in ((book.active, 1), (book.create_sheet("Rear"), 2)):
        sheet.append(["Fr", "U1", "U2"])
        sheet.append([load, 5, 6])
    book.save(tmp_path / "a.xlsx")
    dialog = opened(tmp_path / "a.xlsx")
    assert "Which one" in settle(qtbot, dialog)
    qtbot.keyClicks(dialog.sheet, "r")
    settle(qtbot, dialog)
    qtbot.mouseClick(dialog.ignore_rest, Qt.MouseButton.LeftButton)
    settle(qtbot, dialog)
    assert dialog.loads.cases[0].radial_N == 2
    assert "column B (U1), column C (U2)" in dialog.notes.toPlainText()


def test_a_header_row_a_factor_and_a_speed_are_given_in_the_preview(qtbot, opened):
    dialog = opened("7\t8\n7\t9\nFr [kN]\tFa [kN]\n4096\t0\n")
    assert "In which row" in settle(qtbot, dialog)
    assert dialog.preview.item(2, 0).text() == "Fr [kN]"
    dialog.header_row.setValue(3)
    settle(qtbot, dialog)
    assert dialog.given["speed_rpm"].isVisible() and not dialog.given["radial_N"].isVisible()
    qtbot.keyClicks(dialog.preview.factors[0], "1/2048")
    qtbot.keyClicks(dialog.given["speed_rpm"], "10 H")
    assert not dialog.import_button.isEnabled()
    assert "not a unit" in settle(qtbot, dialog) and not dialog.import_button.isEnabled()
    qtbot.keyClicks(dialog.given["speed_rpm"], "z")
    settle(qtbot, dialog)
    assert (dialog.loads.cases[0].radial_N, dialog.loads.cases[0].speed_rpm) == (2000, 600)


def test_an_assumed_unit_holds_until_the_loads_are_the_users_own(qtbot, monkeypatch):
    def imported(text):
        QGuiApplication.clipboard().setText(text)
        importing.import_clipboard(document, None)
        table.refresh()
        return document.calculation.assumed_units

    def typed(name, text):
        model = table.table.model
        model.setData(model.index(0, model.names.index(name)), text)
        table.refresh()
        return document.calculation.assumed_units

    monkeypatch.setattr(importing.ImportDialog, "exec", lambda dialog: bool(settle(qtbot, dialog)))
    monkeypatch.setattr(dialogs, "confirm", lambda *_: True)
    document = Document(Project())
    table, bar = LoadTable(document), SourceBar(document)
    qtbot.addWidget(table)
    qtbot.addWidget(bar)
    assert imported("Fr\tFa\n3\t1\n4\t2\n") == typed("share", "2") == ("Fr in N", "Fa in N")
    assert typed("radial_N", "3 kN") == ("Fa in N",)
    assert imported("Fr [N]\n3\n") == ()
    assert imported("time\tM\n0\t1\n1\t2\n") == ("M in N·m",)
    bar.switch_to("table")
    assert document.calculation.assumed_units == ()


def test_the_cage_that_a_list_lacks_is_chosen_for_all_its_rows(qtbot, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text(
        "designation,family,d,D,B,C [kN],C0 [kN],e,Y1,Y2,Y0\n"
        "XY 22210,spherical_roller,50,90,23,107,108,0.24,2.8,4.2,2.8\n"
    )
    dialog = OwnImportDialog(path)
    qtbot.addWidget(dialog)
    assert "(cage) is missing" in settle(qtbot, dialog)
    (box,) = (box for box in dialog.findChildren(QComboBox) if box.accessibleName() == "Cage")
    qtbot.keyClick(box, Qt.Key.Key_Down)
    settle(qtbot, dialog)
    assert dialog.imported.bearings[0].get("cage") == box.currentText()


def test_a_long_read_shows_progress_and_is_cancelled(qtbot, opened, monkeypatch):
    go_on, stopped = threading.Event(), threading.Event()

    def slow(grid, layout, source, decimal, progress):
        progress(0.5)
        go_on.wait(10)
        with pytest.raises(InputError):
            progress(0.6)
        stopped.set()

    monkeypatch.setattr(importing, "loads_of", slow)
    dialog = opened("time,Fr\n0,1\n1,2\n")
    qtbot.waitUntil(lambda: dialog.bar.isVisible() and dialog.bar.value() > 0)
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    go_on.set()
    assert stopped.wait(10)
    assert dialog.loads is None


def test_a_run_and_then_a_table_replace_the_loads_and_are_undone(qtbot, monkeypatch, tmp_path):
    def press_enter(dialog):
        dialog.show()
        settle(qtbot, dialog)
        qtbot.keyClick(dialog, Qt.Key.Key_Return)
        return dialog.result()

    document = Document(Project())
    (tmp_path / "run.csv").write_text("time,Fr\n0,1\n1,2\n")
    monkeypatch.setattr(importing.ImportDialog, "exec", press_enter)
    monkeypatch.setattr(dialogs, "open_path", lambda *_: tmp_path / "run.csv")
    importing.import_file(document, None)
    QGuiApplication.clipboard().setText("Fa [kN]\n3\n")
    importing.import_clipboard(document, None)
    assert (document.calculation.series, document.calculation.duty.cases[0].axial_N) == (None, 3000)
    document.undo_stack.undo()
    assert document.calculation.series.source == "run.csv"
    document.undo_stack.undo()
    assert document.project == Project()


def test_the_pane_shows_the_damage_to_the_chosen_bearing(qtbot):
    series = TimeSeries({TIME: [0, 1, 2], "moment_Nm": [1, 500, 1], "speed_rpm": [5, 5, 5]}, source="<b>a.csv")
    document = Document(Project(calculations=(Calculation(series=series),)))
    pane = SeriesPane(document)
    qtbot.addWidget(pane)
    pane.show()
    qtbot.waitUntil(lambda: "Half of the damage" in pane.summary.text())
    assert pane.summary.text().startswith("<b>a.csv: 3 rows, 3 s.")
    pane.tabs.setCurrentIndex(2)
    assert 1 <= pane.plot.plot.bands[0].low < pane.plot.plot.bands[0].high <= 2
    document.choose_bearing("6205")
    qtbot.waitUntil(lambda: "no fatigue life" in pane.summary.text())
    assert [pane.tabs.tabText(index) for index in range(pane.tabs.count())] == ["Moment", "Speed", "Figures"]
