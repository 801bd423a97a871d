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
    QScrollArea,
    QTabBar,
    QWidget,
)

from bearingdesk import paths
from bearingdesk.gui.results.gauges import Gauge, Reading
from bearingdesk.gui.selection.family_tree import FamilyTree
from bearingdesk.gui.widgets.record_table import RecordTable
from bearingdesk.project import storage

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
    elif isinstance(widget, FamilyTree):
        index = widget.model().index(0, 0)
        while index.isValid():
            area = widget.visualRect(index).adjusted(3, 0, -3, 0)
            needed = metrics.boundingRect(area, Qt.TextFlag.TextWordWrap, index.data())
            if needed.width() > area.width() or needed.height() > area.height():
                yield index.data()
            index = widget.indexBelow(index)


def cut_by_an_edge(widget):
    """Partly hidden by what holds it. What is scrolled out of sight altogether is not cut."""
    area, holder = QRect(widget.mapToGlobal(QPoint()), widget.size()), widget
    shown = area
    while holder := holder.parentWidget():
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
        if isinstance(widget, RecordTable) and widget.view.horizontalScrollBar().isVisible():
            found.append(f"the right of {widget.view.accessibleName()}")
    return found


def bearings_in_view(window):
    view = window.browser.view
    return view.viewport().height() // view.verticalHeader().defaultSectionSize()


@pytest.fixture
def small(window):
    window.resize(1366, 768)
    settle()
    window.panes.reset()
    return window


def show(window, qtbot, path):
    window.document.reset(storage.load(path))
    qtbot.waitUntil(lambda: window.document.outcome is not None and window.browser.ready, timeout=30_000)
    settle()


def test_no_example_has_a_clipped_label_or_heading(small, user, qtbot):
    assert len(EXAMPLES) > 10
    small.browser.types.families.expandAll()
    found, tabs = {}, small.inputs.tabs
    for path in EXAMPLES:
        show(small, qtbot, path)
        for index in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(index)
            settle()
            found |= dict.fromkeys(clipped(small), f"{path.stem}, {tabs.tabText(index)}")
        assert small.size().toTuple() == (1366, 768), path.stem
        user.press("Ctrl+F")
        settle()
        assert bearings_in_view(small) >= 12, path.stem
        found |= dict.fromkeys(clipped(small), f"{path.stem}, catalogue")
    assert not found, "\n".join(f"{where}: {text}" for text, where in found.items())


def test_what_is_clipped_is_found(small):
    gauge, checkbox = small.results.header.gauges[0], small.inputs.all_inputs
    gauge.show_reading(Reading("Wide" * 20, "1"))
    checkbox.setFixedWidth(30)
    small.browser.view.setColumnWidth(0, 30)
    assert {"Wide" * 20, "All inputs", "Designation"} <= set(clipped(small))


def test_the_catalogue_takes_the_machines_room_at_a_click_and_gives_it_back(small, user, qtbot):
    show(small, qtbot, paths.EXAMPLES / "indexing-table.bdesk")
    sketch = small.loads.machine.editor.sketch
    size = sketch.size()
    assert size.width() > 380 and size.height() > 190
    user.click(small.fold_button)
    settle()
    assert bearings_in_view(small) > 20 and small.fold_button.text() == "Show the inputs"
    user.click(small.fold_button)
    settle()
    assert sketch.isVisible() and sketch.size() == size
    user.press("Ctrl+0", "Ctrl+9")
    settle()
    assert sketch.isVisible() and sketch.height() > size.height() and not small.browser.isVisible()
    user.press("Ctrl+0")
    assert small.browser.isVisible() and not sketch.isVisible()
    user.press("Ctrl+N")
    assert small.loads.cases.isVisible()
