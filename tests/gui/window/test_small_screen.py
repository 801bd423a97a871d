"""At 1366 × 768 every label and heading shows whole, and the catalogue has room for twelve bearings."""

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QListWidget,
    QScrollArea,
    QSplitter,
    QTabBar,
    QWidget,
)

from bearingdesk import paths
from bearingdesk.gui.results.gauges import Gauge, Reading
from bearingdesk.gui.selection.view import CatalogView
from bearingdesk.gui.widgets.fields import Choice
from bearingdesk.gui.widgets.record_table import RecordTable
from bearingdesk.project import storage
from bearingdesk.project.jobs import JOBS

SIZE = 1366, 700  # what a title bar and a task bar leave of 768
EXAMPLES = sorted(paths.EXAMPLES.glob("*.bdesk"))


def settle():
    for _ in range(4):
        QApplication.processEvents()


def cut_texts(widget):
    """Those of a widget's own texts for which it has too little room."""
    metrics = widget.fontMetrics()
    if isinstance(widget, QLabel) and widget.text():
        needed = widget.heightForWidth(widget.width()) if widget.wordWrap() else 0
        if needed > widget.height() or widget.minimumSizeHint().width() > widget.width():
            yield QTextDocumentFragment.fromHtml(widget.text()).toPlainText()
    elif isinstance(widget, QAbstractButton) and widget.text():
        icon_only = widget.property("toolButtonStyle") == Qt.ToolButtonStyle.ToolButtonIconOnly and widget.icon()
        if not icon_only and widget.sizeHint().width() > widget.width():
            yield widget.text()
    elif isinstance(widget, QTabBar):
        for index in filter(widget.isTabVisible, range(widget.count())):
            area, icon = widget.tabRect(index) & widget.rect(), 18 * (not widget.tabIcon(index).isNull())
            if metrics.horizontalAdvance(widget.tabText(index)) + icon + 4 > area.width():
                yield widget.tabText(index)
    elif isinstance(widget, QHeaderView) and widget.orientation() == Qt.Orientation.Horizontal:
        for index in range(widget.count()):
            text = widget.model().headerData(index, widget.orientation(), Qt.ItemDataRole.DisplayRole) or ""
            size = metrics.size(0, text)
            if 0 < widget.sectionSize(index) < size.width() or size.height() > widget.height():
                yield text
    elif isinstance(widget, Gauge) and widget.reading:
        for text in (*(text for text, _ in widget.captions()), widget.reading.limit):
            if type(metrics)(widget.caption_font(text)).horizontalAdvance(text) > widget.room:
                yield text
    elif isinstance(widget, Choice):
        needed = metrics.boundingRect(widget.text_area(), Qt.TextFlag.TextWordWrap, widget.currentText())
        if needed.width() > widget.text_area().width() or needed.height() > widget.height():
            yield widget.currentText()
    elif isinstance(widget, QLineEdit) and not widget.text():
        if metrics.horizontalAdvance(widget.placeholderText()) > widget.width() - 8:
            yield widget.placeholderText()
    elif isinstance(widget, QListWidget):
        for item in map(widget.item, range(widget.count())):
            area = widget.visualItemRect(item) & widget.viewport().rect()
            if not area.isEmpty() and metrics.size(0, item.text()).width() + 20 > area.width():
                yield item.text()
    elif isinstance(widget, CatalogView):
        model = widget.model()
        for column in range(widget.columnAt(widget.viewport().width() - 1) + 1):
            room = min(widget.columnWidth(column), widget.viewport().width() - widget.columnViewportPosition(column))
            if not (model.compact and model.fields[column].key == "verdict"):
                texts = (model.look(row, column).text for row in widget.rows_on_show())
                yield from (text for text in texts if metrics.horizontalAdvance(text) + 4 > room)


def cut_by_an_edge(widget):
    """Partly hidden by what holds it. What a scroll bar brings into view from above or below is not cut."""
    area, holder = QRect(widget.mapToGlobal(QPoint()), widget.size()), widget
    shown = area
    while holder := holder.parentWidget():
        scrolled = holder.parentWidget()
        if isinstance(scrolled, QScrollArea) and scrolled.verticalScrollBar().isVisible():
            return shown != area or widget.mapTo(holder, widget.rect().topRight()).x() >= holder.width()
        shown = shown & QRect(holder.mapToGlobal(QPoint()), holder.size())
    return not shown.isEmpty() and shown != area


def clipped(window):
    found = []
    for widget in filter(QWidget.isVisible, window.findChildren(QWidget)):
        found += cut_texts(widget)
        if isinstance(widget, QLabel | QLineEdit | QComboBox | QAbstractButton) and cut_by_an_edge(widget):
            found.append(widget.accessibleName() or widget.property("text"))
        if isinstance(widget, QScrollArea) and widget.horizontalScrollBar().isVisible():
            found.append(f"the right of {type(widget.widget()).__name__}")
        # The table of gears is for pasting, and has thirteen columns.
        if (
            isinstance(widget, RecordTable)
            and widget.view.horizontalScrollBar().isVisible()
            and widget.view.accessibleName() != "Gears"
        ):
            found.append(f"the right of {widget.view.accessibleName()}")
    return found


def bearings_in_view(window):
    view = window.browser.view
    return view.viewport().height() // view.verticalHeader().defaultSectionSize()


@pytest.fixture
def small(window):
    window.resize(*SIZE)
    settle()
    window.panes.reset()
    return window


def show(window, qtbot, path):
    window.document.reset(storage.load(path))
    qtbot.waitUntil(lambda: window.document.outcome is not None and window.browser.ready, timeout=30_000)
    settle()


def views(window):
    """Brings up each tab under the drawing, each group of inputs and each tab of the results."""
    yield "as it opens"
    bars = [window.loads.machine.stage.bar] if window.loads.drawn else []
    for bar in (*bars, window.results.tabs):
        for index in filter(bar.isTabVisible, range(1, bar.count())):
            bar.setCurrentIndex(index)
            yield bar.tabText(index)
    for title in window.inputs.groups:
        window.inputs.groups[title].open()
    yield "all inputs unfolded"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_example_has_a_clipped_label_or_heading(small, qtbot, path):
    show(small, qtbot, path)
    assert bearings_in_view(small) >= 12
    found = {}
    for view in views(small):
        settle()
        found = dict.fromkeys(clipped(small), view) | found
    small.set_units("us")
    settle()
    found = dict.fromkeys(clipped(small), "in inches") | found
    assert not found, "\n".join(f"{where}: {text}" for text, where in found.items())
    assert small.size().toTuple() == SIZE


@pytest.mark.parametrize("job", [job for job in JOBS if job != "run"])
def test_no_new_job_has_a_clipped_label_or_heading(small, job):
    small.commands[f"new_{job}"].trigger()
    settle()
    assert not clipped(small)


def test_the_inputs_cannot_be_squeezed_until_they_scroll_sideways(small, qtbot):
    show(small, qtbot, paths.EXAMPLES / "indexing-table.bdesk")
    small.findChild(QSplitter, "areas").setSizes([1, 10_000, 8000])
    small.inputs.open("Installation")
    settle()
    settle()
    assert not any(area.horizontalScrollBar().isVisible() for area in small.inputs.findChildren(QScrollArea))


def test_what_is_clipped_is_found(small, qtbot):
    show(small, qtbot, paths.EXAMPLES / "turntable.bdesk")
    gauge, checkbox = small.results.header.gauges[0], small.inputs.all_inputs
    gauge.show_reading(Reading("Wide" * 20, "1"))
    checkbox.setFixedWidth(30)
    small.browser.view.setColumnWidth(0, 30)
    small.browser.seal.setFixedWidth(40)
    assert {"Wide" * 20, "All inputs", "Designation", "RB25025", "Any seal"} <= set(clipped(small))


def test_a_machine_is_drawn_larger_over_its_own_tables(small, user, qtbot):
    show(small, qtbot, paths.EXAMPLES / "indexing-table.bdesk")
    sketch = small.loads.machine.editor.sketch
    size = sketch.size()
    assert size.width() > 560 and size.height() > 150
    user.click_tab(small.loads.machine.stage.bar, "Masses (5)")
    settle()
    assert sketch.height() > 290 and not small.browser.isVisible()
    user.press("Ctrl+0")
    settle()
    assert small.browser.isVisible() and sketch.size() == size
    user.press("Ctrl+N")
    assert small.loads.cases.isVisible() and not sketch.isVisible()
