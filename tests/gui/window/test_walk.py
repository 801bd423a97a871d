"""The designer's walk, by keys and clicks alone."""

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from bearingdesk.project import storage


def number(text):
    return float(text.split()[0].replace(",", ""))


def test_from_the_catalogue_to_the_printed_report(start, user, qtbot, tmp_path):
    window = start()
    user.press("Ctrl+N", "Ctrl+L")
    user.type("6205\n")
    assert window.document.position.designation == "6205"

    user.press("Ctrl+F")
    user.type("rb 25025")
    qtbot.waitUntil(lambda: window.browser.ready and window.browser.view.model().rowCount() == 1, timeout=20_000)
    user.click_cell(window.browser.view, 0, 1)
    user.press("Return")
    assert window.results.header.code.text().startswith("RB25025")

    user.click_cell(window.loads.cases.table.view, 0, 0)
    user.type("turning\t100\t2,45\t6860 N\t1372\t10\n")
    user.fill(user.field(window, "Conditions", "load_factor"), "1.2\t")
    user.fill(user.field(window, "Requirements", "life_h"), "20000\t")

    # THK's formulas, with C, C0 and dp from its table.
    radial = 2450 + 2 * 1372e3 / 277.5
    hours = (69_300 / (1.2 * (radial + 0.45 * 6860))) ** (10 / 3) * 1e6 / (60 * 10)
    life, safety, tilt = (gauge.reading for gauge in window.results.header.gauges)
    assert (life.title, life.limit, life.status) == ("Life", "≥ 20,000 h", "pass")
    assert number(life.value) == pytest.approx(hours, rel=1e-3)
    assert number(safety.value) == pytest.approx(150_000 / (radial + 0.44 * 6860), rel=1e-3)
    assert (tilt.title, tilt.value.split()[1]) == ("Tilt (estimate)", "mrad")
    assert window.results.header.badge.words == "passes"

    plots = window.results.plots
    plots.choice.setFocus()
    for key, x, y in (("Home", "N", "h"), ("Down", "°C", ""), ("Down", "N·m", "mrad")):
        user.press(key)
        plot = plots.views[0].plot
        assert (plot.x.unit, plot.y.unit, plots.views[0].isVisible()) == (x, y, True)
    assert plot.marks[0][1:] == pytest.approx((1372, number(tilt.value)), rel=5e-3)

    path = tmp_path / "회전 table.bdesk"
    user.paths.append(path)
    assert window.isWindowModified()
    user.press("Ctrl+S")
    assert not window.isWindowModified()
    assert storage.load(path).calculations[0].duty.cases[0].radial_N == 2450
    assert window.close()

    window = start()
    user.paths.append(path)
    user.press("Ctrl+O")
    assert "회전 table" in window.windowTitle()
    assert [gauge.reading for gauge in window.results.header.gauges] == [life, safety, tilt]

    report = tmp_path / "report.pdf"
    user.paths.append(report)
    accept = QTimer(window, interval=20)  # presses Enter in the dialog that asks for the paper

    def press_enter():
        if dialog := QApplication.activeModalWidget():
            accept.stop()
            qtbot.keyClick(dialog, Qt.Key.Key_Return)

    accept.timeout.connect(press_enter)
    accept.start()
    user.press("Ctrl+E")
    qtbot.waitUntil(report.exists, timeout=30_000)
    text = " ".join(page.extract_text() for page in PdfReader(report).pages)
    assert "RB25025" in text
    assert life.value.split()[0] in text
    assert not user.errors
