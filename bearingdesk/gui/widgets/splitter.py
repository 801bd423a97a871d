"""A splitter whose sizes the layout keeps by its name."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget


def splitter(name: str, orientation: Qt.Orientation, *widgets: QWidget) -> QSplitter:
    made = QSplitter(orientation, handleWidth=8)
    made.setObjectName(name)
    for widget in widgets:
        made.addWidget(widget)
    return made
